import io
import json
from datetime import date
from pathlib import Path

import pytest
from django.core.files.base import ContentFile
from django.core.management import CommandError, call_command
from django.db import transaction

from declarations.documents.models import Document
from declarations.management import auditing
from declarations.models import AuditEntry, Evidence, FactorUse, ProgrammeEntry, Revision, Verification
from declarations.programme import people
from factors.common.immutable import ImmutableError
from factors.models import StoredFactor
from pcrs.models import PcrVersion


def run():
    """The exit code and what was printed."""
    out = io.StringIO()
    try:
        call_command("audit", stdout=out)
    except CommandError as error:
        return error.returncode, out.getvalue()
    return 0, out.getvalue()


def change_an_answer():
    answers = Revision.objects.get().read_answers()
    answers["product"]["wash_free"] = "yes"
    Revision.objects.update(answers_json=json.dumps(answers))


def change_a_factor():
    factor = StoredFactor.objects.first()
    StoredFactor.objects.filter(pk=factor.pk).update(content=factor.content | {"name": "Other"})


DAMAGE = [
    (change_an_answer, "its content differs from its digest"),
    (change_a_factor, "Factor set 1: its factors differ"),
    (lambda: PcrVersion.objects.update(files="{}"), "PCR rice 1: its files differ"),
    (lambda: Revision.objects.update(total=9.0), "its total is 9.0 kg"),
    (lambda: Revision.objects.update(ledger_json="{"), "cannot be read"),
    (lambda: Revision.objects.update(state="rejected"), "its trail ends at approved"),
    (lambda: FactorUse.objects.update(quantity=1), "they differ in: uses of factors"),
    (lambda: Verification.objects.update(valid_until=date(2040, 1, 1)), "2040-01-01”, which was not issued"),
    (lambda: Verification.objects.update(state="verified"), "its trail ends at published"),
    (lambda: AuditEntry.objects.filter(action="panel.voted_for").update(detail="x"), "(panel.voted_for) was changed"),
    (lambda: AuditEntry.objects.filter(action="revision.assigned").delete(), "the one before it was removed"),
    (lambda: AuditEntry.objects.filter(action="verification.published").delete(), "its last entries were removed"),
    (lambda: ProgrammeEntry.objects.all().delete(), "Trail of the programme"),
]


def test_a_sound_record_passes_and_each_kind_of_damage_is_named(world):
    world.published()
    people.name_to_panel(world.secretariat, world.user("expert"))
    code, text = run()
    assert (code, "revisions 1" in text) == (0, True), text
    for damage, words in DAMAGE:
        with transaction.atomic():
            damage()
            code, text = run()
            assert (code, words in text) == (1, True), (words, text)
            transaction.set_rollback(True)


def test_changed_and_missing_files_are_named(world):
    declaration = world.draft()
    evidence = world.upload(declaration, b"kWh", "power.txt")
    world.verified(declaration)
    document = Document.objects.first()
    document.sha256 = evidence.sha256
    document.file.save("label.pdf", ContentFile(b"kWh"))
    assert run()[0] == 0
    Path(document.file.path).write_bytes(b"other")
    Path(Evidence.objects.get(name="power.txt").file.path).unlink()
    [changed, lost] = auditing.audit().differences
    assert ("power.txt" in lost, "is missing" in lost) == (True, True)
    assert ("Document CFP-2026-0001" in changed, "differs" in changed) == (True, True)


@pytest.mark.parametrize(
    ("engine", "code", "heading"), [("1000", 0, "Drift"), ("0", 1, "Differences"), (None, 1, "Differences")]
)
def test_another_result_is_drift_only_under_a_later_engine(world, monkeypatch, engine, code, heading):
    world.submitted()
    calculate = auditing.trace

    def corrected(definition, answers, factors):
        return calculate(definition, answers | {"product": answers["product"] | {"wash_free": "yes"}}, factors)

    monkeypatch.setattr(auditing, "trace", corrected)
    monkeypatch.setattr(auditing, "ENGINE_VERSION", engine or auditing.ENGINE_VERSION)
    found, text = run()
    assert found == code
    assert "gave 9.7025" in text.partition(heading)[2]


def test_an_entry_cannot_be_changed_or_deleted(world):
    entry = world.empty().history.get()
    for attempt in (entry.save, entry.delete):
        with pytest.raises(ImmutableError):
            attempt()
