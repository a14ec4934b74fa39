"""Keeps what is worked out from a revision. A revision never changes, and a large one takes seconds to lay out."""

import threading
from collections.abc import Callable, Hashable
from functools import wraps
from typing import TypeVar

from django.utils import translation

from declarations.domain.audience import Audience
from declarations.models import Revision
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.calculation import no_garbage_collection

T = TypeVar("T")

# Of each kind, in each process. Memory goes by ledger lines, and this many are two cooperatives of 2,000 farms.
KEPT, KEPT_LINES = 24, 60_000


def snapshot_of(pk: int) -> Snapshot:
    """From a fresh copy, so that no caller's revision is left holding the whole ledger."""
    revision = Revision.objects.select_related("declaration", "pcr", "factor_set").defer("pcr__files").get(pk=pk)
    return Snapshot(revision.declaration, revision, Audience.REVIEWER)


def cached_per_revision(work_out: Callable[..., T]) -> Callable[..., T]:
    """Turns a function of snapshots into one of revisions. Callers share its result, so must not change it."""
    kept: dict[Hashable, tuple[T, int]] = {}  # with its number of lines; the last used comes last
    lock = threading.Lock()

    @wraps(work_out)
    def get(*revisions: Revision) -> T:
        key = (translation.get_language(), *((it.pk, it.declaration_id, it.digest, it.digits) for it in revisions))
        if (found := kept.get(key)) is None:
            with no_garbage_collection():
                snapshots = [snapshot_of(it.pk) for it in revisions]
                found = work_out(*snapshots), sum(len(it.ledger.lines) for it in snapshots)
        with lock:
            kept.pop(key, None)
            while kept and (len(kept) >= KEPT or found[1] + sum(lines for _it, lines in kept.values()) > KEPT_LINES):
                del kept[next(iter(kept))]
            kept[key] = found
        return found[0]

    return get
