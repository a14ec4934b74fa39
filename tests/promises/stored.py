"""Fills an installation, describes it, and finishes its open work. Each runs through `Installation.call`.

This is a program written against the first release, so it keeps that release's import paths.
"""

import hashlib
from datetime import UTC, datetime

import time_machine
from allauth.account.models import EmailAddress
from allauth.mfa.models import Authenticator
from allauth.mfa.totp.internal.auth import TOTP
from allauth.mfa.utils import decrypt
from django.apps import apps
from django.core.files.base import ContentFile
from django.test import Client

from cfpsite.models import User
from declarations import drafts, findings, submission
from declarations.answers import locate
from declarations.documents.models import Document
from declarations.editing.company import invitations
from declarations.exchange.api import tokens
from declarations.exchange.pact import actions as pact
from declarations.exchange.pact.models import Footprint
from declarations.exchange.supplies import actions as supplies
from declarations.models import Calculation, Declaration, Draft, Evidence, Finding, Organisation, Revision, Verification
from declarations.review import assigning, voting
from declarations.review.programme import people
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.dossier import dossier_of
from declarations.snapshot import Snapshot
from factors.models import FactorSet
from factors.roles import Role
from pcrs import archive, library, publishing
from pcrs.engine.calculation import calculate
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.loading import read_folder
from pcrs.models import PcrVersion, own_files

MADE = datetime(2026, 6, 1, 3, tzinfo=UTC)  # the day of the worked examples
OPENED = datetime(2026, 6, 8, 3, tzinfo=UTC)
PASSWORD = "a long test password"
UPLOADED = "uploaded-product"
MISSING = {"water.industrial": "m3", "material.wood_preservative": "kg"}  # from the first starter set


def person(role):
    return User.objects.get(email=f"{role}@test.example")


def snapshot(declaration):
    return Snapshot(declaration, drafts.draft_of(declaration))


def own_definition():
    """The template under another id, as an administrator's own."""
    files = own_files(read_folder(library.folders()["general-product"]))
    return {name: text.replace(": general-product", f": {UPLOADED}") for name, text in files.items()}


def fill():
    """Returns the secret of an API token."""
    with time_machine.travel(MADE):
        for role in "applicant", *Role:
            user = User.objects.create_user(f"{role}@test.example", PASSWORD, name=role.capitalize())
            EmailAddress.objects.create(user=user, email=user.email, verified=True, primary=True)
            user.groups.set([role.group] if isinstance(role, Role) else [])
        applicant, administrator = person("applicant"), person(Role.ADMINISTRATOR)
        TOTP.activate(administrator, "JBSWY3DPEHPK3PXP")
        company = drafts.create_company(applicant, Organisation(name="例示食品 Example Foods", address="Tokyo"))
        pact.add_client(applicant, company, "Example Buyer", reads_all=True)
        upload = publishing.upload(administrator, [ContentFile(archive.write_zip("it", own_definition()), "it.zip")])
        upload.perform()
        upload.refresh_from_db()
        publishing.publish(administrator, upload)
        for slug in *library.folders(), UPLOADED:
            finish(start(slug, "published"))
            query(start(slug, "in review"))
            start(slug, "draft")
        fill_other_states()
        # The others stay queued, which keeps the record small and leaves jobs for the next release.
        for document in Document.objects.filter(status=Document.Status.QUEUED):
            if (document.is_public and document.language == "en") or document.verification.code.endswith("0005"):
                document.perform()
        return tokens.issue(applicant, company, "Test", ["write"], 365)[1]


def fill_other_states():
    applicant, verifier = person("applicant"), person(Role.VERIFIER)
    invitations.invite(applicant, Organisation.objects.get(), "colleague@test.example", "editor")
    people.apply(User.objects.create_user("candidate@test.example"), "Example Consulting", "Five years of LCA.")
    Calculation.of(Draft.objects.get(declaration__name="rice, draft")).perform()
    submission.submit(applicant, start("rice", "submitted"))
    review(take_on(submission.submit(applicant, start("rice", "recommended"))))
    verifying.send_back(verifier, query(start("rice", "returned")), "One figure needs its bill.")
    drafts.reopen(applicant, Declaration.objects.get(name="rice, published"))
    submission.withdraw(applicant, finish(start("general-product", "withdrawn")), "The recipe has changed.")
    buyer = start("general-product", "with a supplier's result")
    glass = Verification.objects.get(revision__declaration__pcr_slug="glass-container")
    bottle = supplies.take_published(applicant, buyer, glass.code)
    with drafts.editing(applicant, buyer) as (_draft, answers):
        row = {"factor": bottle.key, "amount": f"{bottle.offer.mass} kg", "delivered_by": "supplier"}
        answers["packaging"]["components"][0] = {"id": "1", "name": "Bottle", **row}
    drafts.reopen(applicant, finish(buyer).revision.declaration)


def start(slug, state):
    """The worked example, with a file for its evidence and an own factor for each that the set lacks."""
    applicant, pcr = person("applicant"), PcrVersion.objects.current().get(slug=slug)
    text = (library.folders().get(slug, library.folders()["general-product"]) / "examples/worked.yaml").read_text()
    answers = read_declaration(text.encode(), "worked.yaml").answers
    problems = {it.code for it in calculate(pcr.definition, answers, FactorSet.current().factors).problems}
    for key in (key for key in MISSING if f"factor:{key}" in problems):
        own = {"name": key, "replaces": key, "co2e": "1 kg", "per": MISSING[key], "factor_class": "secondary"}
        answers.setdefault("own_factors", []).append(own | {"source": "Invented for a test", "evidence": ["it"]})
    declaration = drafts.start(applicant, Organisation.objects.get(), pcr, f"{slug}, {state}", answers)
    bill = drafts.upload_evidence(applicant, declaration, ContentFile(f"A bill: {state}".encode(), "請求書.txt"))
    records = list(snapshot(declaration).sheet.root.walk())
    with drafts.editing(applicant, declaration) as (_draft, answers):
        for record in (it for it in records if it.evidence or it.place == "product"):
            locate(pcr.definition, answers, record.place).answers["evidence"] = [bill.sha256]
    return declaration


def submit(declaration):
    """A later release may ask for reasons that the first did not."""
    applicant, seen = person("applicant"), snapshot(declaration)
    with drafts.editing(applicant, declaration) as (_draft, answers):
        for problem in (it for it in seen.ledger.obstacles if it.reason_place):
            reasons = locate(seen.definition, answers, problem.reason_place).answers.setdefault("reasons", {})
            reasons[problem.code] = "These figures are invented for a test."
    return submission.submit(applicant, declaration)


def take_on(revision):
    assigning.assign(person(Role.SECRETARIAT), revision, person(Role.VERIFIER))
    assigning.confirm(person(Role.VERIFIER), revision)
    return revision


def query(declaration):
    """Leaves its review half done."""
    revision, verifier = take_on(submit(declaration)), person(Role.VERIFIER)
    first, second, *_rest = dossier_of(revision).items
    verifying.accept(verifier, revision, [first])
    finding = verifying.raise_finding(verifier, revision, second, "Which bill shows this? 請求書はどれですか。")
    findings.answer(person("applicant"), declaration, finding.pk, "The one attached.")
    verifying.raise_finding(verifier, revision, "", "The records are orderly.", for_panel_only=True)
    return revision


def review(revision):
    verifier = person(Role.VERIFIER)
    for finding in Finding.objects.up_to(revision).for_applicant():
        verifying.close_finding(verifier, revision, finding.pk)
    verifying.accept(verifier, revision, dossier_of(revision).items)
    for key in dossier_of(revision).points:
        verifying.give_verdict(verifier, revision, key, "satisfied")
    verifying.recommend(verifier, revision, "The data agree with the evidence.")


def finish(declaration):
    """From wherever it stands to a published label."""
    revision = submit(declaration) if drafts.draft_of(declaration) else declaration.revisions.first()
    if revision.state == Revision.State.SUBMITTED:
        take_on(revision)
    if revision.state == Revision.State.IN_REVIEW:
        review(revision)
    statements = voting.additional_statements(revision)
    verification = voting.vote(person(Role.PANEL), revision, "approve", "It is sound.", statements=statements)
    submission.publish(person("applicant"), verification)
    return verification


def finish_all(start=""):
    """The ID and the total that each open declaration comes to, of those whose name starts so."""
    with time_machine.travel(OPENED):
        named = Declaration.objects.filter(name__startswith=start).order_by("name")
        waiting = [it for it in named if drafts.draft_of(it) or it.revisions.first().is_open]
        return {it.name: (done.code, done.revision.total) for it in waiting for done in [finish(it)]}


def make_a_queued_document():
    with time_machine.travel(OPENED):
        document = Document.objects.filter(status=Document.Status.QUEUED).first()
        document.perform()
        document.refresh_from_db()
        return document.open().read(5)


def describe():
    """What no upgrade may change."""
    with time_machine.travel(OPENED):
        return {
            "drafts": {it.declaration.name: snapshot(it.declaration).ledger.total for it in Draft.objects.all()},
            "revisions": {
                f"{it.declaration.name} {it.number}": [it.state, it.digest, it.ledger.total, it.ledger.stages]
                for it in Revision.objects.all()
            },
            "verifications": {it.code: [it.state, it.terms] for it in Verification.objects.all()},
            "documents": {it.get_absolute_url(): digest_of(it.file) for it in Document.objects.exclude(sha256="")},
            "evidence": {f"{it.declaration.name} {it.name}": digest_of(it.file) for it in Evidence.objects.all()},
            "findings": {str(it.pk): [it.state, it.text] for it in Finding.objects.all()},
            "footprints": sorted(str(it.pk) for it in Footprint.objects.all()),
            "authenticators": [decrypt(it.data["secret"]) for it in Authenticator.objects.all()],
        }


def digest_of(file):
    with file.open() as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


def count_rows():
    ours = (it for it in apps.get_models() if it.__module__.startswith(("cfpsite", "declarations", "pcrs", "factors")))
    return {it._meta.db_table: it._base_manager.count() for it in ours}


def visit(role, addresses, token=None):
    """Each address's status, and the SHA-256 of what it gave."""
    client, headers = Client(HTTP_HOST="localhost"), {"Authorization": f"Bearer {token}"} if token else {}
    with time_machine.travel(OPENED):
        if role:
            assert client.login(email=f"{role}@test.example", password=PASSWORD)
        responses = {address: client.get(address, headers=headers, follow=True) for address in addresses}
        return {key: (it.status_code, hashlib.sha256(it.getvalue()).hexdigest()) for key, it in responses.items()}


def pages():
    """By who opens them, the pages that lead to everything stored."""
    waiting = Revision.objects.filter(state=Revision.State.IN_REVIEW)
    return {
        None: ["/registry/", *(f"/registry/{it.code}/" for it in Verification.objects.all())],
        "applicant": ["/declarations/", *(it.get_absolute_url() for it in Declaration.objects.all())],
        "verifier": ["/review/", *(f"/review/{it.declaration_id}/{it.number}/" for it in waiting)],
    }
