"""Timed work goes through many rows, and one bad row must not hold up those behind it."""

import logging
from collections.abc import Callable, Iterable
from typing import TypeVar

from factors.common import _watchdog

T = TypeVar("T")

logger = logging.getLogger(__name__)


def attempt(action: Callable[[T], object], item: T) -> bool:
    """Whether it worked. A failure is logged, and left for a later round."""
    _watchdog.note_progress()
    try:
        action(item)
    except Exception:
        logger.exception("Timed work failed on %s %s", type(item).__name__, getattr(item, "pk", item))
        return False
    return True


def sweep(items: Iterable[T], action: Callable[[T], object]) -> None:
    for item in items:
        attempt(action, item)
