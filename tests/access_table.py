"""Who may open each address of the site. A new URL needs a row here, or test_access.py fails.

A row is an address, then who may GET it and who may POST to it. Everyone else must be turned away, and another company
must not even find a company's things. `{name}` is a property of `Things`: add one for a new kind of object.
"""

import re
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple
from urllib.parse import quote

from django.core.files.base import ContentFile

from declarations.companies import invitations
from declarations.documents.models import Document
from declarations.editing.spreadsheets import actions as importing
from declarations.exchange.api import tokens
from declarations.exchange.pact import actions as sharing
from declarations.exchange.pact.models import ReceivedEvent
from declarations.factor_changes import proposals
from declarations.models import Calculation, Invitation, Mark
from declarations.programme import people
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.checklist import checklist_of
from factors.common.roles import Role
from factors.importing import actions as factor_importing
from factors.importing.models import SavedMapping
from pcrs import archive, publishing
from pcrs.engine import ENGINE_VERSION
from tests.own_factor import verified_with_own_factor
from tests.suppliers import take_footprint

OWNER = {"owner"}
EDITORS = {*OWNER, "editor"}
COMPANY = {*EDITORS, "reader"}
SECRETARIAT, VERIFIER, PANEL, ADMINISTRATOR = {"secretariat"}, {"verifier"}, {"panel"}, {"administrator"}
REVIEWERS = SECRETARIAT | VERIFIER  # the assigned one; the panel joins them once it is recommended
SIGNED_IN = COMPANY | REVIEWERS | PANEL | ADMINISTRATOR | {"other_verifier", "competitor"}
ANYONE = {*SIGNED_IN, "stranger"}
NOBODY = set()


class Row(NamedTuple):
    address: str
    get: set[str]
    post: set[str] = NOBODY
    sent: Callable[[], dict] = dict  # for a form that checks what was sent before it checks who sent it


class Things:
    """What the addresses name, made on first use. Each declaration has one revision, number 1."""

    def __init__(self, world):
        self.world = world
        self.people = {
            "owner": world.applicant,
            "editor": world.member("editor"),
            "reader": world.member("reader", "reader"),
            "competitor": world.competitor,
            "secretariat": world.secretariat,
            "verifier": world.verifier,
            "other_verifier": world.user("other", Role.VERIFIER),
            "panel": world.panel,
            "administrator": world.administrator,
            "stranger": None,
        }
        self.company, self.number, self.place, self.table = world.company.pk, 1, "mills", "farms.sites"
        self.pcr, self.kind, self.language, self.suffix = world.pcr().slug, "label", "en", "pdf"
        self.role, self.verifier = "verifier", world.verifier.pk
        self.any_id, self.document = self.company, "label.en.pdf"
        self.key, self.csv = "electricity.grid", "csv"
        self.answers, self.process = "empty", "product"
        self.factor_place = "package.components.1.factor"

    def __getitem__(self, name):
        return getattr(self, name)

    @cached_property
    def _draft(self):
        declaration = self.world.draft()
        Calculation.of(self.world.snapshot(declaration).source).perform()
        return declaration

    @cached_property
    def draft(self):
        return self._draft.pk

    @cached_property
    def line(self):
        return quote(self.world.snapshot(self._draft).ledger.lines[0].id)

    @cached_property
    def file(self):
        """The same content is in every declaration."""
        return self.world.upload(self._draft).sha256

    @cached_property
    def assigned(self):
        return self.world.assigned().declaration_id

    @cached_property
    def _in_review(self):
        declaration = self.world.draft()
        self.world.answer(declaration, {"mills.evidence": [self.world.upload(declaration).sha256]})
        self.frozen_key = take_footprint(self.world, declaration, "package.components.1").key
        return self.world.in_review(declaration)

    @property
    def frozen_supply(self):
        return self._in_review and self.frozen_key

    @cached_property
    def supply(self):
        return take_footprint(self.world, self._draft).key

    @cached_property
    def in_review(self):
        return self._in_review.declaration_id

    @cached_property
    def frozen_line(self):
        return self._in_review.ledger.lines[0]

    @cached_property
    def recommended(self):
        return self.world.recommended().declaration_id

    def _with_label(self, verification):
        label = verification.documents.filter(kind=self.kind, language=self.language, format=self.suffix).first()
        label.sha256, label.status = "0" * 64, Document.Status.DONE
        label.file.save("label.pdf", ContentFile(b"%PDF-"))
        return verification

    @cached_property
    def unpublished(self):
        return self._with_label(self.world.verified())

    @cached_property
    def verified(self):
        return self.unpublished.revision.declaration_id

    @cached_property
    def published(self):
        return self._with_label(self.world.published())

    @cached_property
    def membership(self):
        return self.world.member("colleague").memberships.get().pk

    @cached_property
    def invitation(self):
        invitation = invitations.invite(self.world.applicant, self.world.company, "guest@test.example", "reader")
        return invitation.pk

    @cached_property
    def token(self):
        Invitation.objects.filter(pk=self.invitation).update(token_hash=Invitation.hash_of("secret"))
        return "secret"

    @cached_property
    def spreadsheet(self):
        return importing.preview(self.world.applicant, self._draft, "farms.csv", b"Name\nA\n", place=self.table).pk

    @cached_property
    def upload(self):
        packed = ContentFile(archive.write_zip(self.pcr, self.world.pcr().folder()), name="pcr.zip")
        upload = publishing.upload(self.world.administrator, [packed])
        type(upload).objects.filter(pk=upload.pk).update(slug=self.pcr, status="done", engine=ENGINE_VERSION)
        return upload.pk

    @cached_property
    def factor_import(self):
        job = factor_importing.upload(self.world.administrator, "list.csv", b"Name,kg CO2e/kg\nSand,1\n")
        job.perform()
        return job.pk

    @cached_property
    def saved_mapping(self):
        return SavedMapping.objects.create(name="Lists", content="{}").pk

    @cached_property
    def factor_file(self):
        return factor_importing.upload(self.world.administrator, "factors.csv", b"name\n").pk

    @cached_property
    def mapping(self):
        return SavedMapping.objects.create(name="Example", content="{}").pk

    @cached_property
    def application(self):
        return people.apply(self.world.user("hopeful"), "Example", "Much").pk

    @cached_property
    def proposal(self):
        revision = verified_with_own_factor(self.world).revision
        return proposals.propose(self.world.applicant, revision, "own.sack", "Paper", "A mill", consents=True).pk

    @cached_property
    def footprint(self):
        return self.published.footprints.get()

    @cached_property
    def pact_client(self):
        return sharing.add_client(self.world.applicant, self.world.company, "Buyer")[0].pk

    @cached_property
    def pact_event(self):
        return ReceivedEvent.objects.create(client_id=self.pact_client, content_json="{}").pk

    @cached_property
    def company_token(self):
        return tokens.issue(self.people["editor"], self.world.company, "Test", [], 1)[0].pk

    @cached_property
    def reviewer_token(self):
        return tokens.issue(self.world.verifier, None, "Test", [], 1)[0].pk

    @cached_property
    def finding(self):
        return verifying.raise_finding(self.world.verifier, self._in_review, "", "Why?", "minor").pk

    @cached_property
    def point(self):
        return next(iter(checklist_of(self._in_review).points))

    @cached_property
    def mark(self):
        return Mark.keep(b"<svg/>", "image/svg+xml").pk


def under(prefix, *ends):
    return [Row(prefix + address, *rest) for address, *rest in ends]


def rows():
    return {"file": ContentFile(b"Name\nA\n", name="farms.csv"), "cells": "Name\nA", "others": "keep"}


READERS = COMPANY | REVIEWERS  # of a revision in review
DECIDERS = SECRETARIAT | PANEL


class ApiRow(NamedTuple):
    """Each person comes with a token of all the scopes open to them: their company's, or else a reviewer's."""

    method: str
    address: str
    who: set[str]
    sent: dict | None = None


def api(prefix, *ends):
    return [ApiRow(method, f"/api/v1/{prefix}{address}", *rest) for method, address, *rest in ends]


HOLDERS = SIGNED_IN - ADMINISTRATOR  # of a token
REASON, TEXT = {"reason": "Because"}, {"text": "Because"}
API_READING = (
    *("answers/", "answers/{place}/", "evidence/", "evidence/{file}/file", "findings/", "history/"),
    *("ledger/", "ledger/lines/", "ledger/problems/", "ledger/factors/"),
    *("documents/", "documents/{document}", "calculation.xlsx"),
)

API = [
    *api(
        "",
        ("get", "token/", HOLDERS),
        *(("get", it, ANYONE) for it in ("pcrs/", "pcrs/{pcr}/{number}/", "pcrs/{pcr}/{number}/schema/")),
        *(("get", f"factor-sets/{it}", HOLDERS) for it in ("", "{number}/factors/", "{number}/factors/{key}/")),
        ("get", "registry/", ANYONE),
        ("get", "registry/{published}/", ANYONE),
        ("get", "registry/{unpublished}/", NOBODY),
        ("get", "revisions/", HOLDERS),
        ("get", "declarations/", {*COMPANY, "competitor"}),
        ("post", "declarations/", {*EDITORS, "competitor"}, {"name": "Rice", "pcr": "rice"}),
        ("post", "declarations/{in_review}/findings/{finding}/answer/", EDITORS, TEXT),
        *(("get", it, NOBODY) for it in ("", "{place}")),
    ),
    *api(
        "declarations/{draft}/",
        *(("get", it, COMPANY) for it in ("", "evidence/{file}/", "calculation/", *API_READING)),
        ("patch", "", EDITORS, {"name": "Rice"}),
        ("put", "answers/", EDITORS, {"answers": {}}),
        ("put", "answers/{place}/", EDITORS, {"answer": {}}),
        ("post", "answers/{table}/", EDITORS, {"answer": {}}),
        ("delete", "answers/{place}/", EDITORS),
        ("post", "evidence/", EDITORS),
        ("patch", "evidence/{file}/", EDITORS, {"source": "Us"}),
        ("delete", "evidence/{file}/", EDITORS),
        ("delete", "draft/", EDITORS),
        ("post", "calculation/", COMPANY),
        *(("post", it, COMPANY) for it in ("documents/{document}", "calculation.xlsx")),
        ("post", "submit/", EDITORS),
        ("post", "reopen/", EDITORS, {}),
    ),
    *api(
        "declarations/{assigned}/revisions/{number}/",
        ("get", "", READERS),
        *(("get", it, COMPANY | SECRETARIAT) for it in ("answers/", "ledger/", "evidence/", "findings/", "history/")),
        ("get", "items/", SECRETARIAT),
        ("get", "verifiers/", SECRETARIAT),
        ("post", "assign/", SECRETARIAT, {"verifier": "{verifier}"}),
        ("post", "confirm/", VERIFIER, {"is_independent": True}),
        ("post", "decline/", VERIFIER, REASON),
    ),
    *api(
        "declarations/{in_review}/revisions/{number}/",
        *(("get", it, READERS) for it in API_READING),
        *(("get", it, REVIEWERS) for it in ("progress/", "items/", "points/")),
        *(("post", it, READERS) for it in ("documents/{document}", "calculation.xlsx")),
        *(("post", f"findings/{it}", VERIFIER, TEXT) for it in ("", "{finding}/follow-up/", "{finding}/close/")),
        *(("post", f"items/{it}/", VERIFIER, {"places": ["{frozen_line.place}"]}) for it in ("accept", "take-back")),
        ("post", "points/{point}/verdict/", VERIFIER, {"outcome": "satisfied"}),
        ("post", "recommend/", VERIFIER, {}),
        ("post", "return/", VERIFIER, REASON),
        ("post", "reject/", SECRETARIAT, REASON),
        ("get", "votes/", NOBODY),
    ),
    *api(
        "declarations/{recommended}/revisions/{number}/",
        ("get", "votes/", DECIDERS),
        ("post", "votes/", PANEL, {"choice": "approve", **REASON}),
        ("post", "stand-aside/", PANEL, REASON),
        ("post", "close-vote/", SECRETARIAT),
    ),
    *api(
        "declarations/{verified}/revisions/{number}/",
        ("post", "publish/", EDITORS),
        ("post", "withdraw/", OWNER | SECRETARIAT, REASON),
    ),
]

TABLE = {
    # Being signed in opens nothing of the API, so no answer may depend on whose declaration an address names.
    "API without a token": [
        Row(address, ANYONE if who == ANYONE else NOBODY)
        for address, who in {re.sub(r"(?<=declarations/)\{\w+\}", "{any_id}", it.address): it.who for it in API}.items()
    ],
    "API tokens": [
        Row("/api/schema/", ANYONE),
        Row("/companies/{company}/tokens/", COMPANY, COMPANY),
        Row("/companies/{company}/tokens/{company_token}/revoke/", NOBODY, EDITORS),
        Row("/review/tokens/", HOLDERS - COMPANY - {"competitor"}, HOLDERS - COMPANY - {"competitor"}),
        Row("/review/tokens/{reviewer_token}/revoke/", NOBODY, VERIFIER),
    ],
    "public": [
        Row("/", ANYONE),
        Row("/i18n/setlang/", ANYONE, ANYONE),
        Row("/registry/", ANYONE),
        Row("/registry/check/", ANYONE, ANYONE),
        Row("/registry/{published}/", ANYONE),
        Row("/registry/{unpublished}/", NOBODY),
        Row("/about/", ANYONE),
        Row("/marks/{mark}/", ANYONE),
    ],
    "documents": [
        Row("/registry/{published}/{kind}.{language}.{suffix}", ANYONE, ANYONE),
        Row("/registry/{unpublished}/{kind}.{language}.{suffix}", READERS | PANEL, READERS | PANEL),
        Row("/declarations/{verified}/revisions/{number}/documents/issued/", READERS | PANEL),
        *(
            Row(f"/declarations/{of}/documents/{file}", who, who)
            for of, who in (("{draft}", COMPANY), ("{in_review}/revisions/{number}", READERS))
            for file in ("", "{kind}.{language}.{suffix}")
        ),
    ],
    "companies": [
        Row("/companies/", SIGNED_IN),
        Row("/companies/new/", SIGNED_IN, SIGNED_IN),
        *under(
            "/companies/{company}/",
            ("", COMPANY),
            ("details/", OWNER, OWNER),
            ("leave/", NOBODY, COMPANY),
            ("members/{membership}/", OWNER, OWNER),
            ("members/{membership}/remove/", NOBODY, OWNER),
            ("invite/", OWNER, OWNER),
            ("invitations/{invitation}/resend/", NOBODY, OWNER),
            ("invitations/{invitation}/revoke/", NOBODY, OWNER),
        ),
        Row("/join/{token}/", ANYONE),
        *under("/invitations/{invitation}/", ("", NOBODY), ("accept/", NOBODY), ("decline/", NOBODY)),
    ],
    "drafts": [
        Row("/declarations/", SIGNED_IN),
        Row("/declarations/new/", SIGNED_IN, SIGNED_IN),
        Row("/compare/", SIGNED_IN, SIGNED_IN),
        *under(
            "/declarations/{draft}/",
            ("", COMPANY),
            ("rename/", EDITORS, EDITORS),
            ("form/{place}/", COMPANY, EDITORS),
            ("running-total/", COMPANY),
            ("find-factor/?place={factor_place}", COMPANY),
            ("evidence/", COMPANY, EDITORS),
            ("evidence/{file}/", COMPANY),
            ("evidence/{file}/view/", COMPANY),
            ("evidence/{file}/describe/", EDITORS, EDITORS),
            ("evidence/{file}/remove/", EDITORS, EDITORS),
            ("discard/", EDITORS, EDITORS),
            ("findings/", COMPANY, EDITORS),
            ("check/", COMPANY),
            ("submit/", NOBODY, EDITORS),
            ("reopen/", NOBODY, EDITORS),
            ("move/", EDITORS, EDITORS),
            ("move/factors/", EDITORS, EDITORS),
            ("copy/", EDITORS, EDITORS),
        ),
    ],
    "suppliers' results": [
        *under(
            "/declarations/{draft}/suppliers/",
            ("", COMPANY, EDITORS),
            *((f"{action}/", NOBODY, EDITORS) for action in ("take", "move", "remove")),
            ("{supply}/footprint.json", COMPANY),
        ),
        *under(
            "/declarations/{in_review}/revisions/{number}/suppliers/",
            ("", COMPANY | REVIEWERS),
            ("{frozen_supply}/footprint.json", COMPANY | REVIEWERS),
        ),
    ],
    "results of drafts": under(
        "/declarations/{draft}/",
        ("result/", COMPANY, COMPANY),
        ("result/line/?id={line}", COMPANY),
        ("result/calculation.xlsx", COMPANY, COMPANY),
        ("analysis/", COMPANY, COMPANY),
        ("flow-chart.svg", COMPANY),
        ("compare/", COMPANY, COMPANY),
    ),
    "spreadsheets": under(
        "/declarations/{draft}/spreadsheets/",
        ("", COMPANY, EDITORS, rows),
        ("workbook.xlsx", COMPANY),
        ("tables/{table}/", COMPANY, EDITORS, rows),
        ("tables/{table}/table.xlsx", COMPANY),
        ("tables/{table}/table.csv", COMPANY),
        ("tables/{table}/paste/", EDITORS, EDITORS, rows),
        ("imports/{spreadsheet}/", COMPANY, EDITORS),
    ),
    "revisions": [
        *under(
            "/declarations/{in_review}/revisions/{number}/",
            ("answers/", READERS),
            ("result/", READERS, READERS),
            ("result/line/?id={frozen_line.id}", READERS),
            ("result/calculation.xlsx", READERS, READERS),
            ("analysis/", READERS, READERS),
            ("flow-chart.svg", READERS),
            ("compare/", READERS, READERS),
            ("copy/", EDITORS, EDITORS),
        ),
        Row("/declarations/{in_review}/evidence/{file}/", READERS),
        Row("/declarations/{in_review}/evidence/{file}/view/", READERS),
        Row("/declarations/{assigned}/revisions/{number}/answers/", COMPANY | SECRETARIAT),
        Row("/declarations/{verified}/revisions/{number}/publish/", NOBODY, EDITORS),
    ],
    "verifying": [
        Row("/review/{assigned}/{number}/", SECRETARIAT),
        Row("/review/{recommended}/{number}/checks/", REVIEWERS | PANEL),
        *under(
            "/review/{in_review}/{number}/",
            ("", REVIEWERS, VERIFIER),
            ("item/?place={frozen_line.place}", REVIEWERS, VERIFIER),
            ("verdicts/", REVIEWERS, VERIFIER),
            ("checks/", REVIEWERS),
            ("findings/", REVIEWERS, VERIFIER),
            ("changes/", REVIEWERS),
            ("benchmarks/", REVIEWERS),
            ("conclusion/", REVIEWERS, VERIFIER),
            ("history/", REVIEWERS),
        ),
    ],
    "deciding": [
        *under(
            "/review/{assigned}/{number}/assignment/",
            ("", REVIEWERS),
            ("assign/", NOBODY, SECRETARIAT),
            ("confirm/", NOBODY, VERIFIER),
            ("decline/", VERIFIER, VERIFIER),
        ),
        Row("/review/{in_review}/{number}/reject/", SECRETARIAT, SECRETARIAT),
        Row("/review/{in_review}/{number}/panel/", NOBODY),
        *under(
            "/review/{recommended}/{number}/panel/",
            ("", DECIDERS, PANEL),
            ("stand-aside/", PANEL, PANEL),
            ("close/", NOBODY, SECRETARIAT),
        ),
        Row("/review/{verified}/{number}/withdraw/", OWNER | SECRETARIAT, OWNER | SECRETARIAT),
    ],
    "programme": under(
        "/review/",
        ("", REVIEWERS | PANEL | {"other_verifier"}),
        ("apply/", SIGNED_IN, SIGNED_IN),
        ("verifications/", SECRETARIAT),
        ("people/", SECRETARIAT, SECRETARIAT),
        ("people/applications/{application}/", SECRETARIAT, SECRETARIAT),
        ("people/{role}/{verifier}/revoke/", SECRETARIAT, SECRETARIAT),
        ("settings/", SECRETARIAT, SECRETARIAT),
        ("record/", SECRETARIAT),
    ),
    "PCRs": under(
        "/pcrs/",
        ("", ANYONE),
        *(
            (f"{version}{page}", ANYONE)
            for version in ("{pcr}/", "{pcr}/{number}/")
            for page in ("", "collect/", "versions/")
        ),
        ("{pcr}/{number}/retire/", ADMINISTRATOR, ADMINISTRATOR),
        ("{pcr}/{number}/download/", ADMINISTRATOR),
        ("-/manage/", ADMINISTRATOR, ADMINISTRATOR),
        ("-/uploads/{upload}/", ADMINISTRATOR),
        ("-/uploads/{upload}/page/", ADMINISTRATOR),
        ("-/uploads/{upload}/forms/", ADMINISTRATOR),
        ("-/uploads/{upload}/forms/{answers}/{process}/", ADMINISTRATOR),
        ("-/uploads/{upload}/check/", NOBODY, ADMINISTRATOR),
        ("-/uploads/{upload}/publish/", NOBODY, ADMINISTRATOR),
    ),
    "factors": under(
        "/factors/",
        *(
            (f"{version}{page}", who)
            for version, who in (("", SIGNED_IN), ("{number}/", SIGNED_IN), ("draft/all/", ADMINISTRATOR))
            for page in ("", "key/{key}", "factors.{csv}")
        ),
        ("versions/", SIGNED_IN),
        ("versions/{number}/", SIGNED_IN),
        ("sources/", SIGNED_IN),
        ("sources/restriction/?source=Example", ADMINISTRATOR, ADMINISTRATOR),
        ("activity/", ADMINISTRATOR),
        ("import/", ADMINISTRATOR, ADMINISTRATOR),
        ("import/{factor_file}/", ADMINISTRATOR, ADMINISTRATOR),
        ("import/{factor_file}/progress/", ADMINISTRATOR),
        ("import/{factor_file}/skipped.csv", ADMINISTRATOR),
        ("import/mappings/{mapping}.json", ADMINISTRATOR),
        ("import/mappings/{mapping}/delete/", NOBODY, ADMINISTRATOR),
        ("draft/", ADMINISTRATOR),
        ("draft/add/", ADMINISTRATOR, ADMINISTRATOR),
        ("draft/edit/{key}", ADMINISTRATOR, ADMINISTRATOR),
        ("draft/undo/", NOBODY, ADMINISTRATOR),
        ("draft/discard/", NOBODY, ADMINISTRATOR),
        ("draft/starter/", ADMINISTRATOR, ADMINISTRATOR),
        ("draft/publish/", ADMINISTRATOR, ADMINISTRATOR),
    ),
    "importing factors": under(
        "/factors/import/",
        ("", ADMINISTRATOR, ADMINISTRATOR),
        ("{factor_import}/", ADMINISTRATOR, ADMINISTRATOR),
        ("{factor_import}/progress/", ADMINISTRATOR),
        ("{factor_import}/skipped.csv", ADMINISTRATOR),
        ("mappings/{saved_mapping}.json", ADMINISTRATOR),
        ("mappings/{saved_mapping}/delete/", NOBODY, ADMINISTRATOR),
    ),
    "changes to factors": [
        *under(
            "/factors/",
            ("draft/impact/", ADMINISTRATOR, ADMINISTRATOR),
            ("draft/impact.csv", ADMINISTRATOR),
            ("draft/impact.xlsx", ADMINISTRATOR),
            ("threshold/", NOBODY, ADMINISTRATOR),
            ("uses/{key}", ADMINISTRATOR),
            ("proposals/", ADMINISTRATOR),
            ("proposals/{proposal}/", ADMINISTRATOR, ADMINISTRATOR),
        ),
        Row("/declarations/{verified}/revisions/{number}/own-factors/", COMPANY, OWNER),
    ],
    "PACT": [
        *under(
            "/companies/{company}/pact/",
            *((page, COMPANY) for page in ("", "clients/", "received/", "sent/", "history/")),
            ("received/{pact_event}.json", COMPANY),
            *((page, OWNER, OWNER) for page in ("identifiers/", "clients/new/", "clients/{pact_client}/")),
            ("clients/{pact_client}/secret/", NOBODY, OWNER),
            ("clients/{pact_client}/revoke/", NOBODY, OWNER),
        ),
        Row("/declarations/{draft}/pact/", COMPANY, EDITORS),
        Row("/declarations/{draft}/pact/draft.json", COMPANY),
        Row("/declarations/{footprint.declaration_id}/pact/{footprint}.json", COMPANY),
        Row("/callbacks/", ADMINISTRATOR),
        Row("/callbacks/{pact_client}/", ADMINISTRATOR, ADMINISTRATOR),
        Row("/callbacks/{pact_client}/remove/", NOBODY, ADMINISTRATOR),
        # The host takes a client's token, and no person's session.
        Row("/pact/auth/token", NOBODY, ANYONE),
        Row("/pact/.well-known/openid-configuration", ANYONE),
        *(Row(f"/pact/{path}", NOBODY) for path in ("3/footprints", "3/footprints/{footprint}", "3/events", "{key}")),
    ],
    "operations": [Row("/healthz", ANYONE), Row("/jobs/", ADMINISTRATOR, ADMINISTRATOR)],
    "accounts": [
        Row("/admin/", NOBODY),
        Row("/accounts/2fa/", SIGNED_IN),
        Row("/accounts/email/", SIGNED_IN, SIGNED_IN),
    ],
}
