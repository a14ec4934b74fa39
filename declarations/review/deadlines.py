"""Timed work: verifications expire, and people are reminded. Running it twice changes nothing."""

from datetime import date, timedelta

from celery import shared_task
from django.db import transaction
from django.db.models import Exists, OuterRef
from django.utils import timezone

from declarations.models import Revision, Verification
from declarations.workflow import Action, lock, lock_revision, move, record
from factors.common._sweeps import sweep

REMIND_DAYS_BEFORE = (7, 30, 90)


@shared_task
def keep_deadlines() -> None:
    today = timezone.localdate()
    ending = Verification.objects.filter(
        state__in=Verification.LIVE, valid_until__lte=today + timedelta(days=max(REMIND_DAYS_BEFORE))
    )
    sweep(ending.only("pk"), lambda verification: _follow_up(verification.pk, today))
    late = Revision.objects.filter(state__in=Revision.OPEN, due_on__lt=today)
    sweep(late.defer("answers_json", "ledger_json"), _chase)


@transaction.atomic
def _follow_up(pk: int, today: date) -> None:
    found = Verification.objects.select_related("revision__declaration")
    verification = found.defer("revision__answers_json", "revision__ledger_json").get(pk=pk)
    revision = verification.revision
    lock(revision.declaration)
    live = Verification.objects.filter(pk=pk, state__in=Verification.LIVE)
    if verification.valid_until < today:
        if live.exists():
            move(None, verification, Action.EXPIRED, verification.code)
        return
    renewals = Verification.objects.current().filter(
        revision__declaration=OuterRef("revision__declaration"), pk__gt=OuterRef("pk")
    )
    days = min(it for it in REMIND_DAYS_BEFORE if it >= (verification.valid_until - today).days)
    since = verification.valid_until - timedelta(days=days)
    is_told = revision.history.filter(action__in=[Action.REMINDED, Action.ISSUED], at__date__gte=since).exists()
    if not is_told and live.exclude(Exists(renewals)).exists():
        record(None, revision.declaration, Action.REMINDED, revision, str(verification.valid_until))


@transaction.atomic
def _chase(revision: Revision) -> None:
    lock_revision(revision)
    if revision.is_overdue and not revision.history.filter(action=Action.OVERDUE, at__date__gt=revision.due_on):
        record(None, revision.declaration, Action.OVERDUE, revision, str(revision.due_on))
