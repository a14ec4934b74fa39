"""Who gets which document, and that an issued one never changes."""

import hashlib
from dataclasses import replace

import pytest
from django.urls import reverse

from declarations.documents import models
from declarations.documents.file_specs import edition_named
from declarations.documents.models import Document, Preview
from declarations.models import Finding, Programme, Verification
from declarations.review import voting
from declarations.review.verifying import actions as verifying
from declarations.services import findings, submission
from factors.models import FactorSet
from pcrs import library
from pcrs.models import PcrVersion
from tests.declarations.documents.printing import Pdf, printed
from tests.programme import settle_everything, sources


@pytest.fixture
def fetch(django_capture_on_commit_callbacks):
    """Asks, lets the worker do what that queued, and asks again."""

    def fetch(client, url):
        with django_capture_on_commit_callbacks(execute=True):
            client.get(url)
        with django_capture_on_commit_callbacks(execute=True):
            return client.get(url)

    return fetch


@pytest.fixture
def quick(monkeypatch):
    """For tests of access, to which the content does not matter."""
    monkeypatch.setattr(models, "render_document", lambda imprint, edition: f"{edition} of {imprint.total}".encode())


def address(verification, name, suffix="pdf"):
    return reverse("document", args=[verification.code, name, "en", suffix])


def preview_address(declaration, *number, name="label"):
    return reverse("document-preview", args=[declaration.pk, *number, name, "en", "pdf"])


@pytest.mark.parametrize(
    ("slug", "kinds"),
    [
        ("wood", ["label"]),  # final goods
        ("glass-container", ["label", "disclosure_sheet"]),
        ("grid-electricity", ["label", "declaration", "peids", "product_data_sheet"]),
    ],
)
def test_approval_queues_what_the_definition_declares_and_the_statement(world, slug, kinds):
    queued = world.verified(world.draft(slug)).documents.values_list("kind", "language")
    assert list(queued) == [
        (kind, language) for kind in [*kinds, "verification_statement"] for language in ("en", "ja")
    ]


def test_confidential_documents_are_for_the_company_and_its_reviewers_alone(world, client, fetch, quick):
    verification = world.verified()
    names = ["label", "calculation-report", "verification-statement"]
    for document in verification.documents.all():
        document.perform()

    def opened(client):
        return [name for name in names if fetch(client, address(verification, name)).status_code == 200]

    for user in (world.applicant, world.verifier, world.panel, world.secretariat):
        assert opened(world.client(user)) == names
    assert opened(client) == opened(world.client(world.competitor)) == []
    submission.publish(world.applicant, verification)
    assert opened(client) == opened(world.client(world.competitor)) == ["label"]
    assert {it.kind for it in verification.documents.public()} == {"label"}
    assert "no-store" in world.client().get(address(verification, "calculation-report"))["Cache-Control"]


def test_artwork_is_made_when_the_company_asks_and_only_while_the_verification_holds(world, client, fetch, quick):
    verification = world.published()
    url = address(verification, "label-small", "svg")
    assert fetch(client, url).status_code == 404
    assert not verification.documents.filter(format="svg")
    response = fetch(world.client(), url)
    assert response["Content-Disposition"] == 'attachment; filename="CFP-2026-0001-label-small-en.svg"'
    assert client.get(url).status_code == 200
    Verification.objects.update(state="withdrawn")
    for name, suffix in [("label", "svg"), ("peids", "pdf"), ("calculation-report", "svg"), ("nothing", "pdf")]:
        assert fetch(world.client(), address(verification, name, suffix)).status_code == 404


def test_a_failed_document_says_why_and_can_be_tried_again(world, quick, django_capture_on_commit_callbacks):
    verification, client = world.verified(), world.client()
    url = address(verification, "label")
    assert b"waiting for its turn" in client.get(url).content
    verification.documents.update(status="running")
    assert b"being made" in client.get(url).content
    verification.documents.update(status="failed", error="The disk is full.")
    assert b"The disk is full." in client.get(url).content
    with django_capture_on_commit_callbacks(execute=True):
        client.post(url)
    assert client.get(url, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    assert client.get(url).getvalue().startswith(b"Label of 9.70")


def test_a_published_document_stays_the_same_byte_for_byte(world, client):
    verification = world.published()
    label = Document.of(verification, edition_named("label", "pdf"), "en")
    label.perform()
    before = client.get(label.get_absolute_url()).getvalue()

    doubled = {
        key: replace(it, flows={flow: 2 * value for flow, value in it.flows.items()})
        for key, it in library.example_factors().items()
    }
    FactorSet.publish(doubled, "Doubled")
    changed = sources("rice")["definition.yaml"].replace("code: PA-AA-01", "code: PA-AA-02")
    PcrVersion.publish({**sources("rice"), "definition.yaml": changed})
    world.company.name = "Renamed Foods"
    world.company.save()
    Programme.objects.update(name="Renamed programme", significant_digits=5)
    Document.objects.update(status="queued")
    label.perform()

    assert client.get(label.get_absolute_url()).getvalue() == before
    assert hashlib.sha256(before).hexdigest() == Document.objects.get(pk=label.pk).sha256
    assert printed(Verification.objects.get(), "label") == before  # so what is made later shows the same


@pytest.mark.slow
def test_public_documents_hold_nothing_confidential(world):
    own = {
        "name": "MARKER supplier",
        "source": "MARKER source",
        "co2e": "2 kg",
        "per": "kg",
        "factor_class": "secondary",
    }
    own |= {"replaces": "fuel.coal.combustion", "flows": [{"flow": "energy", "energy": "25 MJ"}], "evidence": ["a"]}
    declaration = world.draft("grid-electricity", {"own_factors": [own]})
    reasons = {it.code: "MARKER reason" for it in world.snapshot(declaration).ledger.obstacles}
    world.answer(declaration, {"own_factors.1.reasons": reasons})
    verification = world.verified(declaration)
    for name in ("label", "declaration", "peids", "product-data-sheet"):
        pdf = Pdf(printed(verification, name))
        about = str(dict(pdf.reader.metadata)) + str(pdf.reader.outline)
        assert [it for it in ("MARKER", "bill.txt", "Applicant", "Verifier") if it in pdf or it in about] == []
    assert "Energy Coal 1.27E-01 kg" in pdf
    assert not Pdf(printed(verification, "calculation-report")).lacking("MARKER supplier", "MARKER source", "bill.txt")


def test_the_statement_has_findings_as_they_stood_and_nothing_meant_for_the_panel(world, time_machine):
    revision = world.in_review()
    verifying.raise_finding(world.verifier, revision, "farms.sites.1", "Is the <area> right?", severity="minor")
    finding = Finding.objects.get()
    Finding.objects.create(revision=revision, text="SECRET note", for_panel_only=True, raised_by=world.verifier)
    findings.answer(world.applicant, revision.declaration, finding.pk, "It is, by the map.")
    settle_everything(world.verifier, revision)
    verifying.recommend(world.verifier, revision, "SECRET recommendation")
    verification = voting.vote(world.panel, revision, "approve", "SECRET vote")
    time_machine.shift(60)
    findings.answer(world.applicant, revision.declaration, finding.pk, "An afterthought.")
    statement = Pdf(printed(verification, "verification-statement"))
    assert not statement.lacking(
        *("Decision: Approved", "CFP-2026-0001", "9.70 kg CO2e", "PA-AA-01", revision.digest, "Verifier Verifier"),
        *("Rice cultivation › Farm 1 Minor Answered", "Is the <area> right?", "It is, by the map.", "100.0 %"),
    )
    assert [it for it in ("SECRET", "afterthought", "Panel", "Voted") if it in statement] == []


def test_a_preview_follows_the_draft_and_is_not_made_twice(world, fetch):
    declaration, client = world.draft(), world.client()
    url = preview_address(declaration)
    fetch(client, url)  # the calculation comes first
    first = Pdf(fetch(client, url).getvalue())
    assert not first.lacking("DRAFT: not verified", "None yet", "Example Foods", "5 kg of milled rice")
    made = Preview.objects.get().pk
    fetch(client, url)
    assert Preview.objects.get().pk == made
    world.company.name = "Renamed Foods"
    world.company.save()
    assert "Renamed Foods" in Pdf(fetch(client, url).getvalue())
    assert Preview.objects.get().pk != made


def test_a_preview_that_an_edit_overtook_is_dropped(world, quick):
    declaration = world.draft()
    preview = Preview.of(world.snapshot(declaration), edition_named("label", "pdf"), "en")
    world.answer(declaration, {"product.gwp": "AR6"})
    preview.perform()
    assert not Preview.objects.exists()


def test_previews_go_when_their_draft_is_submitted(world):
    declaration = world.draft()
    Preview.of(world.snapshot(declaration), edition_named("label", "pdf"), "en")
    world.submitted(declaration)
    assert not Preview.objects.exists()


def test_an_incomplete_draft_has_no_documents(world, fetch):
    declaration, client = world.empty(), world.client()
    page = reverse("document-previews", args=[declaration.pk])
    assert b"never shows an incomplete figure" in fetch(client, page).content
    assert client.get(preview_address(declaration)).url == page
    assert not Preview.objects.exists()


def test_reviewers_preview_a_revision_and_others_do_not(world, fetch, quick):
    declaration = world.in_review().declaration
    page, url = reverse("document-previews", args=[declaration.pk, 1]), preview_address(declaration, 1)
    assert url.encode() in world.client(world.verifier).get(page).content
    assert fetch(world.client(world.verifier), url).getvalue().startswith(b"Label of 9.70")
    for user in (world.competitor, world.panel):
        assert [world.client(user).get(it).status_code for it in (page, url)] == [404, 404]
