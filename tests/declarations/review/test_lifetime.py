"""A verification from its ID to its end, and the mail on the way."""

from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from declarations.models import AuditEntry, Mail, Programme, Verification
from declarations.review.deadlines import keep_deadlines
from declarations.review.issuing import last_day
from declarations.services import drafts, submission
from declarations.workflow import Action, RefusedError


def subjects(user):
    return list(Mail.objects.filter(address=user.email).order_by("pk").values_list("subject", flat=True))


def test_each_hand_over_is_mailed_to_whoever_is_next(world):
    panel, secretariat, reader = world.panel, world.secretariat, world.member("reader", "reader")
    world.published(world.draft(name="Rice & <co>"))
    assert subjects(world.applicant) == [
        "We have received “Rice & <co>”",
        "“Rice & <co>”: In review",
        "“Rice & <co>”: With the panel",
        "“Rice & <co>” is verified",
    ]
    assert subjects(secretariat) == [
        "“Rice & <co>” needs a verifier",
        "“Rice & <co>”: Approved",
        "CFP-2026-0001 is published",
    ]
    assert subjects(world.verifier) == ["You are asked to verify “Rice & <co>”", "“Rice & <co>”: Approved"]
    assert subjects(panel) == ["Please vote on “Rice & <co>”"]
    assert subjects(reader) == []


def test_a_mail_server_that_is_down_undoes_nothing(world, monkeypatch, django_capture_on_commit_callbacks):
    def refuse(_message):
        raise ConnectionRefusedError

    monkeypatch.setattr("django.core.mail.EmailMessage.send", refuse)
    with django_capture_on_commit_callbacks(execute=True):
        revision = world.in_review()
    revision.refresh_from_db()
    assert (revision.state, {mail.status for mail in Mail.objects.all()}) == ("in_review", {"failed"})


def test_a_changed_pattern_never_gives_an_id_twice(world):
    Programme.objects.create(pk=1, id_pattern="A{serial}2")
    assert world.verified().code == "A00012"
    Programme.objects.update(id_pattern="a0{serial}", last_serial=11)
    assert world.verified().code == "a00013"


@pytest.mark.parametrize(
    ("today", "months", "last"),
    [("2026-06-01", 36, "2029-05-31"), ("2028-02-29", 12, "2029-02-28"), ("2026-12-15", 1, "2027-01-14")],
)
def test_the_last_valid_day(world, time_machine, today, months, last):
    revision = world.submitted()
    time_machine.move_to(f"{today}T12:00Z")
    assert str(last_day(revision, Programme(validity_months=months))) == last


def test_a_correction_keeps_the_last_day_and_a_renewal_starts_afresh(world, time_machine):
    declaration = world.published().revision.declaration
    time_machine.move_to("2026-07-01T12:00Z")
    with pytest.raises(RefusedError, match="reason"):
        drafts.reopen(world.applicant, declaration, "correction")
    world.client().post(reverse("reopen", args=[declaration.pk]), {"purpose": "correction", "reason": "A typo."})
    assert world.published(declaration).valid_until == date(2029, 5, 31)
    drafts.reopen(world.applicant, declaration, "renewal")
    assert world.verified(declaration).valid_until == date(2029, 6, 30)
    assert [it.state for it in Verification.objects.all()] == ["verified", "published", "superseded"]


def test_a_verification_that_has_been_corrected_can_no_longer_be_published(world):
    first = world.verified()
    drafts.reopen(world.applicant, first.revision.declaration, "correction", "A typo.")
    world.verified(first.revision.declaration)
    with pytest.raises(RefusedError, match="CFP-2026-0002 has taken its place"):
        submission.publish(world.applicant, first)


def test_it_reads_as_expired_before_the_task_runs_and_reminders_go_once(world, time_machine):
    verification = world.published()
    Mail.objects.all().delete()
    for day, reminders in ("03-01", 0), ("03-02", 1), ("04-30", 1), ("05-01", 2), ("05-24", 3), ("05-31", 3):
        time_machine.move_to(f"2029-{day}T12:00Z")
        keep_deadlines()
        keep_deadlines()
        assert subjects(world.applicant) == ["CFP-2026-0001 ends on 2029-05-31"] * reminders
    assert Verification.objects.current().get().state == "published"
    time_machine.move_to("2029-06-01T00:00Z")
    assert (Verification.objects.get().state, Verification.objects.current().count()) == ("expired", 0)
    assert "It has expired" in world.client().get(verification.revision.declaration.get_absolute_url()).text
    with pytest.raises(RefusedError, match="expired"):
        submission.withdraw(world.applicant, verification, "Late.")
    keep_deadlines()
    keep_deadlines()
    assert Verification.objects.values_list("state", flat=True).get() == "expired"
    assert subjects(world.applicant)[3:] == ["CFP-2026-0001 has expired"]


def test_an_overdue_review_is_chased_once(world, time_machine):
    world.in_review()  # due on 22 June
    for day, chased in (22, 0), (23, 1), (24, 1):
        time_machine.move_to(f"2026-06-{day}T12:00Z")
        keep_deadlines()
        assert subjects(world.verifier).count("“Test product” is overdue") == chased


def test_an_owner_or_the_secretariat_withdraws_with_a_reason(world):
    verification = world.published()
    for user in (world.member("editor"), world.verifier, world.panel, world.competitor):
        with pytest.raises(PermissionDenied):
            submission.withdraw(user, verification, "No.")
    with pytest.raises(RefusedError, match="reason"):
        submission.withdraw(world.applicant, verification, " ")
    page = reverse("withdraw", args=[verification.revision.declaration_id, 1])
    world.client(world.secretariat).post(page, {"reason": "The mill's data were false."})
    assert "This cannot be done now" in world.client().post(page, {"reason": "Again."}).text
    assert Verification.objects.values_list("state", "withdrawal_reason").get() == (
        "withdrawn",
        "The mill's data were false.",
    )
    assert "The mill's data were false." in Mail.objects.filter(address=world.applicant.email).last().body
    assert AuditEntry.objects.get(action=Action.WITHDRAWN).actor == world.secretariat
