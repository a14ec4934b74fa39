"""Keeps the drafts' uses of factors up to date, away from the forms, which must stay quick."""

import logging
from uuid import UUID

from celery import shared_task
from django.core.cache import cache
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from declarations.domain.factor_uses import trace
from declarations.factor_changes.models import DraftTrace, DraftUse
from declarations.models import Draft
from declarations.workflow import lock
from factors.common._sweeps import attempt
from factors.drafting import current_draft
from pcrs.engine import ENGINE_VERSION

logger = logging.getLogger(__name__)

AT_A_TIME = 200
_REST_SECONDS = 3600  # for a draft that failed, unless it changes


def untraced(*, today: bool) -> QuerySet[Draft]:
    """Drafts that have changed since they were traced. A definition may ask for the date, hence `today`."""
    fresh = Q(trace__version=F("version"), trace__engine=ENGINE_VERSION)
    fresh &= Q(trace__day=timezone.localdate()) if today else Q()
    return Draft.objects.exclude(pk__in=Draft.objects.filter(fresh).values("pk"))


def retrace(pk: UUID) -> None:
    drafts = Draft.objects.filter(pk=pk)
    if not (draft := drafts.select_related("declaration", "pcr", "factor_set").defer("pcr__files").first()):
        return
    day = timezone.localdate()
    _sheet, ledger, uses = trace(draft.pcr.definition, draft.answers_today(), draft.factors)
    with transaction.atomic():
        lock(draft.declaration)
        # If it was submitted meanwhile it is gone, and may have come back as a new draft with the same version.
        if drafts.filter(Q(version__gt=draft.version) | Q(updated_at=draft.updated_at)).exists():
            fields = {"version": draft.version, "day": day, "engine": ENGINE_VERSION, "total": ledger.total}
            stored, _is_new = DraftTrace.objects.update_or_create(draft=draft, defaults=fields)
            stored.factor_uses.all().delete()
            DraftUse.objects.bulk_create(DraftUse(trace=stored, **use._asdict()) for use in uses)


@shared_task(name="declarations.editing.factor_changes.tracing.trace_drafts")  # as queued messages have it
def trace_drafts() -> None:
    """Timed work. Untouched drafts are done again each day only while a report of impact may be asked for."""
    waiting = untraced(today=current_draft() is not None).order_by("-updated_at")
    traced = 0
    for pk, version in list(waiting.values_list("pk", "version")):
        tried = f"tracing:{pk}:{version}"  # noted first, as the draft may take the process down with it
        if traced < AT_A_TIME and cache.add(tried, True, _REST_SECONDS) and attempt(retrace, pk):
            cache.delete(tried)
            traced += 1
