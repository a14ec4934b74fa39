"""Every table against every kind of tampering by SQL, with checksums and with the trails alone."""

import json
from contextlib import contextmanager
from datetime import timedelta

import pytest
from django.apps import apps
from django.db import connection, models, transaction
from django.utils import translation

from declarations.companies import members
from declarations.documents.file_specs import WORKBOOK
from declarations.documents.models import Preview
from declarations.editing import _removing
from declarations.editing.analysis import copying
from declarations.exchange.pact import actions as pact
from declarations.exchange.pact import events
from declarations.management import auditing
from declarations.models import Mark, _checksums
from declarations.presentation.snapshot import Snapshot
from declarations.programme import people
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.checklist import checklist_of
from declarations.services import drafts, findings, submission
from factors import drafting
from tests.declarations.exchange.pact.partner import event
from tests.suppliers import FIRST, powder, take_footprint

# Checked by a digest or worked out again, with no checksum. `test_audit.py` and `OF_ANY_AGE` tamper with each.
DERIVED = """
    declarations.AuditEntry declarations.Checksum declarations.Declaration_editors
    declarations.FactorUse declarations.ProgrammeEntry factors.StoredFactor pact.Term
"""
NOT_AUDITED = {
    "work in progress, which a submission or a publication freezes": """
        declarations.Draft declarations.Organisation factors.DraftChange factors.FactorDraft pcrs.PcrUpload
        factor_changes.Proposal factor_importing.FactorImport factor_importing.SavedMapping workbook.Import
    """,
    "worked out again when its inputs change, or only a message": """
        declarations.Calculation declarations.Mail factor_changes.Announcement factor_changes.DraftTrace
        factor_changes.DraftUse factor_changes.ImpactReport factor_changes.Movement factor_changes.Notice
        factor_changes.Threshold pact.Delivery pact.Delivery_footprints
    """,
    "who may do what today, which is no part of the record": """
        api.Token cfpsite.User cfpsite.User_groups cfpsite.User_user_permissions declarations.Invitation
        declarations.Membership factors.RestrictedSource pact.Callback pact.Client pact.Client_products
    """,
}


def test_every_table_is_audited_or_listed_as_needing_none():
    parts = ("cfpsite", "declarations", "pcrs", "factors")
    ours = [it for it in apps.get_models(include_auto_created=True) if it._meta.app_config.name.startswith(parts)]
    listed = [*_checksums.TABLES, *" ".join([DERIVED, *NOT_AUDITED.values()]).split()]
    assert sorted(it._meta.label for it in ours) == sorted(listed)


@pytest.fixture
def record(world):
    """A row in every audited table, by way of two rounds, a withdrawal and a buyer."""
    applicant, verifier = world.applicant, world.verifier
    declaration = powder(world, "Powder")
    world.answer(declaration, {"product.evidence": [world.upload(declaration).sha256], "product.fossil_carbon": "0 %"})
    first = world.in_review(declaration)
    places = list(checklist_of(first).items)
    verifying.accept(verifier, first, places)
    verifying.take_back(verifier, first, places[:1])
    finding = verifying.raise_finding(verifier, first, places[1], "Which bill shows this?")
    verifying.raise_finding(verifier, first, "", "The records are orderly.", for_panel_only=True)
    verifying.send_back(verifier, first, "A bill is missing.")
    findings.answer(applicant, declaration, finding.pk, "The one attached.")
    second = world.in_review(declaration)
    verifying.close_finding(verifier, second, finding.pk)
    with translation.override("ja"):
        verifying.accept(verifier, second, places)
        for key in checklist_of(second).points:
            verifying.give_verdict(verifier, second, key, "satisfied")
    verifying.recommend(verifier, second)
    verification = world.approve(second)
    submission.publish(applicant, verification)
    pact.identify_company(applicant, world.company, ["urn:example:company:1"])
    pact.describe_product(applicant, declaration, cpc="12345")
    buyer = powder(world, "Mixture", verification)
    take_footprint(world, buyer)
    other = powder(world, "Other powder")
    world.answer(other, {"product.fossil_carbon": "0 %"})
    submission.withdraw(applicant, world.published(other), "The recipe has changed.")
    Preview.of(Snapshot(declaration, second), WORKBOOK, "en").perform()
    client, _secret = pact.add_client(applicant, world.company, "Example Retail")
    events.receive(client, json.dumps(event("Published", {"pfIds": [FIRST]})).encode())
    members.change_details(applicant, world.company, {"phone": "03 0000 0000"})
    people.apply(world.user("expert"), "Example Audits", "Ten years.")
    drafting.restrict(world.administrator, ["Example LCI"])
    Mark.keep(b"<svg/>", "image/svg+xml")
    assert auditing.audit().differences == []


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def sql(statement):
    with connection.cursor() as cursor:
        cursor.execute(statement)
        assert cursor.rowcount, statement


def another(field, value):
    """A value that the column can hold, and does not."""
    if isinstance(field, models.JSONField):
        return ["other"]
    if isinstance(field, models.BooleanField):
        return not value
    if isinstance(field, models.DateField):
        return value + timedelta(1) if value else "2030-01-01T00:00Z"
    if isinstance(field.target_field if field.is_relation else field, models.UUIDField):
        return FIRST
    if isinstance(field, models.BinaryField):
        return b"other"
    is_number = isinstance(field.target_field if field.is_relation else field, models.IntegerField | models.FloatField)
    return (value or 0) + 1000 if is_number else "x"


def test_each_changed_column_and_each_deleted_or_inserted_row_is_named(record):
    for label, left_out in _checksums.TABLES.items():
        model = apps.get_model(label)
        row = model._base_manager.order_by("pk").values().first()
        assert row, label
        key = row.pop(model._meta.pk.attname)
        this = model._base_manager.filter(pk=key)
        for column in row.keys() - set(left_out):
            with undone():
                this.update(**{column: another(model._meta.get_field(column), row[column])})
                assert list(_checksums.faults(model)) == [f"row {key} was changed in: {column}"], label
        with undone():
            this._raw_delete("default")
            assert list(_checksums.faults(model)) == [f"row {key} was deleted"], label
        with undone():  # under another key it is both
            other = another(model._meta.pk, key)
            this.update(**{model._meta.pk.attname: other})
            assert list(_checksums.faults(model)) == [f"row {other} was inserted", f"row {key} was deleted"], label
    sql("UPDATE declarations_verification SET significant_digits = 1 WHERE code = 'CFP-2026-0002'")
    [difference] = auditing.audit().differences
    assert difference.startswith("Table declarations_verification: row ")


def copy(table, columns, **values):
    chosen = ", ".join(values.get(it, it) for it in columns.split(", "))
    return f"INSERT INTO {table} ({columns}) SELECT {chosen} FROM {table} ORDER BY id LIMIT 1"


APPLICANT = "(SELECT MIN(id) FROM cfpsite_user)"
OF_ANY_AGE = {
    "UPDATE registry_entry SET total = total / 2": "differs from its revision in: total",
    "UPDATE registry_entry SET product = 'A', company = 'B', pcr_slug = 'c'": "in: product, company, pcr_slug",
    "UPDATE registry_entry SET words = '', company_words = ''": "in: words, company_words",
    """UPDATE registry_entry SET wording = '{"en": {"pcr": "A", "unit": "1 t"}}'""": "in: wording",
    "DELETE FROM registry_entry": "its registry entry is missing",
    "UPDATE declarations_verification SET published_at = NULL": "the time of its publication",
    "UPDATE declarations_verification SET withdrawn_at = NULL": "the time of its withdrawal",
    "UPDATE declarations_verification SET withdrawal_reason = 'None'": "the reason for its withdrawal",
    "DELETE FROM documents_document WHERE kind = 'label'": "its document label en is missing",
    """UPDATE pact_footprint SET content_json = REPLACE(content_json, 'Uptake": "0.', 'Uptake": "0.0')""": "pcfExcl",
    "UPDATE pact_footprint SET content_json = REPLACE(content_json, 'Example Foods', 'B')": "in: companyName",
    """UPDATE pact_footprint SET content_json = REPLACE(content_json, 'End": "20', 'End": "21')""": "valid for longer",
    "UPDATE pact_footprint SET valid_until = valid_from": "differ in the id or the validity",
    "UPDATE pact_footprint SET deprecated_at = created_at": "nothing has ended it",
    "UPDATE pact_footprint SET deprecated_at = NULL WHERE id = (SELECT MAX(id) FROM pact_footprint)": "not deprecated",
    "DELETE FROM pact_term WHERE value = 'urn:cpc:12345'": "the terms that filters find it by",
    "DELETE FROM declarations_vote": "a vote of the trail is missing",
    "UPDATE declarations_vote SET choice = 'reject'": "a vote is not in the trail (panel.voted_against",
    "UPDATE declarations_vote SET has_counted = FALSE": "do not give the panel's decision",
    """UPDATE declarations_vote SET statements = '["label.claim"]'""": "other additional statements",
    "UPDATE declarations_finding SET text = 'All is well.'": "a finding is not in the trail (finding.raised “All is",
    "UPDATE declarations_finding SET for_panel_only = TRUE": "a finding of the trail is missing",
    "DELETE FROM declarations_finding WHERE for_panel_only": "a finding of the trail is missing (panel.noted",
    "UPDATE declarations_finding SET state = 'closed'": "is closed, but its thread leaves it open",
    "UPDATE declarations_reply SET text = 'Other'": "a reply is not in the trail",
    "DELETE FROM declarations_reply WHERE state = 'answered'": "a reply of the trail is missing",
    copy("declarations_reply", "finding_id, state, text, author_id, at"): "a reply is not in the trail",
    "UPDATE declarations_verdict SET outcome = 'not_applicable'": "(Powder) a verdict differs",
    "DELETE FROM declarations_verdict": "it has 0 verdicts",
    "DELETE FROM declarations_acceptance WHERE taken_back_in_id IS NOT NULL": "are not those of the trail",
    f"UPDATE declarations_acceptance SET accepted_by_id = {APPLICANT}": "are not those of the trail",
    f"UPDATE declarations_revision SET verifier_id = {APPLICANT}": "its verifier is not the one",
    "UPDATE declarations_revision SET submitted_by_id = verifier_id": "its submission by this person",
    "DELETE FROM declarations_declaration_editors": "is not among its editors",
    "UPDATE declarations_evidence SET name = 'a', source = 'b', period = 'c'": "another name, source, period",
    "UPDATE declarations_evidence SET size = 1": "its size is not that of its file",
    "UPDATE declarations_supply SET valid_until = '2040-01-01'": "its key or its last day",
    "UPDATE declarations_supply SET offer_json = REPLACE(offer_json, 'gate\",', 'gate\",-')": "its source in: parts",
    "UPDATE declarations_supply SET verification_id = NULL": "its source is missing",
    "UPDATE declarations_supply SET is_deprecated = TRUE": "which only an upload can be",
    "UPDATE declarations_supply SET replaced_by_id = id": "superseded, but is not marked so",
    "UPDATE declarations_programme SET last_serial = 1": "its last serial is 1, but 2 IDs were given",
    "UPDATE declarations_declaration SET trail_digest = ''": "entries were inserted at its end",
}


def test_what_was_changed_before_there_were_checksums_is_found_from_the_trail(record, monkeypatch):
    monkeypatch.setattr(_checksums, "TABLES", {})
    monkeypatch.setattr(auditing, "_recalculation", lambda _revision: ())  # slow, and tested by itself
    for statement, words in OF_ANY_AGE.items():
        with undone():
            sql(statement)
            found = auditing.audit().differences
            if words.startswith("(Powder) "):  # whose verdicts were given in Japanese
                found, words = [it for it in found if "“Powder”" in it], words.removeprefix("(Powder) ")
            assert any(words in it for it in found), (statement, found)


def test_saving_one_column_does_not_vouch_for_another(world):
    verification = world.verified(powder(world, "Powder"))
    sql("UPDATE declarations_verification SET programme_name = 'Another programme'")
    verification.refresh_from_db()
    submission.publish(world.applicant, verification)
    assert auditing.audit().differences == [
        f"Table declarations_verification: row {verification.pk} was changed in: programme_name"
    ]


def test_evidence_may_be_described_anew_copied_and_removed_but_not_by_sql(world):
    declaration = powder(world, "Powder")
    evidence = world.upload(declaration)
    world.answer(declaration, {"product.evidence": [evidence.sha256]})
    verifying.send_back(world.verifier, world.in_review(declaration), "Say who issued the bill.")
    drafts.describe_evidence(world.applicant, evidence, "Example Power", "2025")
    copying.copy_declaration(world.applicant, declaration, "Copy")
    _removing.discard_draft(world.applicant, copying.copy_declaration(world.applicant, declaration, "Abandoned"))
    _removing.remove_evidence(world.applicant, world.upload(declaration, b"the wrong file"))
    assert auditing.audit().differences == []
    sql(f"UPDATE declarations_evidence SET source = 'Other' WHERE id = {evidence.pk}")
    assert auditing.audit().differences == [f"Table declarations_evidence: row {evidence.pk} was changed in: source"]
