"""Removing an upload and discarding a draft, by page and by API."""

import pytest
from django.core.files.storage import default_storage
from django.db import transaction
from django.urls import reverse

from declarations.documents.file_specs import DocumentFileSpec, DocumentKind
from declarations.documents.models import Preview
from declarations.editing import _removing
from declarations.editing.analysis.copying import copy_declaration
from declarations.editing.spreadsheets import actions as importing
from declarations.editing.spreadsheets.models import Import
from declarations.exchange.pact import actions as sharing
from declarations.management import auditing
from declarations.management.auditing import audit
from declarations.models import AuditEntry, Calculation, Declaration, Evidence, Purpose, Supply
from declarations.review.verifying import actions as verifying
from declarations.services import drafts
from declarations.workflow import RefusedError
from tests.declarations.exchange.api.client import Api, at
from tests.suppliers import footprint, take_footprint


@pytest.fixture
def committed(django_capture_on_commit_callbacks):
    return lambda: django_capture_on_commit_callbacks(execute=True)


def is_on_disk(evidence):
    return default_storage.exists(evidence.file.name)


def test_an_upload_is_detached_everywhere_and_deleted_after_a_confirmation(world, committed):
    declaration, client = world.draft(), world.client()
    wrong, right = world.upload(declaration, b"a payslip", "payslip.txt"), world.upload(declaration)
    world.answer(
        declaration, {"mills.evidence": [wrong.sha256, right.sha256], "farms.sites.1.evidence": [wrong.sha256]}
    )
    address = reverse("remove-evidence", args=[declaration.pk, wrong.sha256])
    assert address in client.get(reverse("evidence", args=[declaration.pk])).text
    assert "This cannot be undone." in client.get(address).text
    assert is_on_disk(wrong)
    with committed():
        client.post(address)
    draft = drafts.draft_of(declaration)
    assert wrong.sha256 not in draft.answers_json
    assert draft.read_answers()["mills"]["evidence"] == [right.sha256]
    assert (list(declaration.evidence.all()), is_on_disk(wrong), is_on_disk(right)) == ([right], False, True)
    assert declaration.history.values_list("action", "detail")[0] == ("evidence.removed", "payslip.txt")
    assert audit().differences == []
    with pytest.raises(RefusedError, match="has been removed"):
        drafts.describe_evidence(world.applicant, wrong, "Us", "")


def test_a_file_stays_while_a_copy_has_it_or_if_the_removal_is_rolled_back(world, committed):
    original = world.empty()
    file = world.upload(original)
    copy = copy_declaration(world.applicant, original, "A copy")
    with committed():
        _removing.discard_draft(world.applicant, original)
    with committed(), transaction.atomic():
        _removing.remove_evidence(world.applicant, copy.evidence.get())
        transaction.set_rollback(True)
    assert is_on_disk(file)
    with committed():
        _removing.remove_evidence(world.applicant, copy.evidence.get())
    assert not is_on_disk(file)


def test_the_audit_does_not_miss_a_file_that_is_removed_while_it_runs(world, committed, monkeypatch):
    file, check = world.upload(world.empty()), auditing._file

    def removed_meanwhile(*stored):
        with committed():
            _removing.remove_evidence(world.applicant, file)
        return check(*stored)

    monkeypatch.setattr(auditing, "_file", removed_meanwhile)
    assert (audit().differences, is_on_disk(file)) == ([], False)


def test_a_submitted_file_is_kept_even_once_it_is_detached(world):
    declaration, api = world.draft(), Api(world.applicant, world.company)
    held, spare = world.upload(declaration), world.upload(declaration, b"never attached")
    world.answer(declaration, {"mills.evidence": [held.sha256]})
    revision = world.in_review(declaration)
    api.ok("delete", at(declaration, f"evidence/{spare.sha256}/"))
    verifying.send_back(world.verifier, revision, "Try again.")
    world.answer(declaration, {"mills.evidence": []})
    assert api.error("delete", at(declaration, f"evidence/{held.sha256}/")) == (409, [])
    page = world.client().post(reverse("remove-evidence", args=[declaration.pk, held.sha256]), follow=True).text
    assert "was submitted with revision 1" in page
    assert "/remove/" not in page
    assert list(declaration.evidence.all()) == [held]


def test_a_declaration_that_was_never_submitted_goes_entirely(world, committed):
    declaration, client = world.draft(name="A mistake"), world.client()
    file = world.upload(declaration)
    importing.preview(world.applicant, declaration, "farms.csv", b"Name\nA\n", place="farms.sites")
    sharing.describe_product(world.applicant, declaration, cpc="23161")
    Calculation.of(drafts.draft_of(declaration)).perform()
    address = reverse("discard", args=[declaration.pk])
    assert address in client.get(declaration.get_absolute_url()).text
    assert "the whole declaration will be deleted" in client.get(address).text
    with committed():
        assert client.post(address).url == reverse("dashboard")
    assert [it.objects.count() for it in (Declaration, Evidence, Import, Calculation, AuditEntry)] == [0] * 5
    assert not is_on_disk(file)
    entry = world.company.history.first()
    assert (entry.actor, entry.action, entry.detail) == (world.applicant, "declaration.discarded", "A mistake")
    assert audit().differences == []
    with pytest.raises(RefusedError, match="has been discarded"):
        drafts.rename(world.applicant, declaration, "Too late")


def test_a_buyer_keeps_a_footprint_that_names_a_discarded_declaration(world):
    supplier, buyer = world.empty(), world.draft()
    take_footprint(world, buyer, content=footprint() | {"productIds": [f"urn:uuid:{supplier.pk}"]})
    assert Supply.objects.get().product == supplier
    _removing.discard_draft(world.applicant, supplier)
    assert Supply.objects.get().product is None
    assert audit().differences == []


def test_a_declaration_with_revisions_loses_only_its_draft(world):
    verification = world.published()
    declaration = verification.revision.declaration
    drafts.reopen(world.applicant, declaration, Purpose.CORRECTION, "A slip")
    drafts.rename(world.applicant, declaration, "Another name")
    importing.preview(world.applicant, declaration, "farms.csv", b"Name\nA\n", place="farms.sites")
    page = world.client().post(reverse("discard", args=[declaration.pk]), follow=True).text
    assert "Renew or correct" in page
    declaration.refresh_from_db()
    verification.refresh_from_db()
    assert (drafts.draft_of(declaration), declaration.name, verification.state) == (None, "Test product", "published")
    assert (declaration.history.first().action, Import.objects.count()) == ("draft.discarded", 0)
    assert audit().differences == []


def test_no_preview_outlives_what_it_was_made_from(world):
    declaration = world.verified().revision.declaration
    drafts.reopen(world.applicant, declaration)
    wrong = world.upload(declaration, b"a payslip")
    for remove, subject in ((_removing.remove_evidence, wrong), (_removing.discard_draft, declaration)):
        Preview.of(world.snapshot(declaration), DocumentFileSpec(DocumentKind.REPORT), "en")
        remove(world.applicant, subject)
        assert not Preview.objects.exists()


def test_a_returned_draft_that_is_discarded_waits_for_nobody_and_can_be_opened_again(world):
    revision = world.in_review()
    verifying.send_back(world.verifier, revision, "Try again.")
    _removing.discard_draft(world.applicant, revision.declaration)
    response = world.client().get(reverse("dashboard"))
    assert [(it.step, it.waits_for) for it in response.context["page"]] == [("discarded", "")]
    drafts.reopen(world.applicant, revision.declaration)
    assert world.submitted(revision.declaration).number == 2


def test_the_api_removes_only_what_its_caller_has_seen(world):
    declaration, api = world.empty(), Api(world.applicant, world.company)
    file = at(declaration, f"evidence/{world.upload(declaration).sha256}/")
    for read, removed in ((file, file), (at(declaration), at(declaration, "draft/"))):
        assert api.error("delete", removed, etag="") == (428, ["If-Match"])
        assert api.error("delete", removed, etag='"older"') == (412, ["If-Match"])
        api.ok("delete", removed, etag=api.send("get", read)["ETag"])
        assert api.error("get", read) == (404, [])
