"""One row that fails holds up no other."""

from datetime import timedelta

from declarations import mail
from declarations.factor_changes import tracing
from declarations.factor_changes.models import DraftTrace
from declarations.models import AuditEntry, Mail, Verification
from declarations.review import deadlines
from declarations.workflow import Action


def fail_at_first(monkeypatch, owner, name, times=1):
    real, calls = getattr(owner, name), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) <= times:
            raise ValueError("A bad row")
        return real(*arguments)

    monkeypatch.setattr(owner, name, failing)
    return calls


def test_deadlines(world, time_machine, monkeypatch, caplog):
    world.verified(), world.verified(), world.submitted(), world.submitted()
    time_machine.move_to("2030-01-01T12:00Z")
    fail_at_first(monkeypatch, deadlines, "move")
    fail_at_first(monkeypatch, deadlines, "record")
    for done in 1, 2:
        deadlines.keep_deadlines()
        assert Verification.objects.filter(state="expired").count() == done
        assert AuditEntry.objects.filter(action=Action.OVERDUE).count() == done
    assert "Timed work failed on Verification" in caplog.text


def test_mail(db, monkeypatch):
    for _ in range(2):
        Mail.objects.create(address="a@test.example", subject="Hello", body="Hello", status="failed")
    fail_at_first(monkeypatch, Mail, "retry")
    mail.retry_mail()
    assert sorted(Mail.objects.values_list("status", flat=True)) == ["failed", "queued"]


def test_failing_drafts_take_no_turn_from_the_rest_and_wait_an_hour(world, monkeypatch, time_machine):
    for _ in range(5):
        world.empty()
    monkeypatch.setattr(tracing, "AT_A_TIME", 2)
    calls = fail_at_first(monkeypatch, tracing, "retrace", 2)
    for wait, tries, traced in (0, 4, 2), (2, 5, 3), (2, 5, 3), (60, 7, 5):
        time_machine.shift(timedelta(minutes=wait))
        tracing.trace_drafts()
        assert (len(calls), DraftTrace.objects.count()) == (tries, traced)
