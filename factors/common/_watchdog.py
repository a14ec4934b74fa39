"""Notices a task that hangs. A worker's child process then ends, and Celery starts another in its place."""

import logging
import signal
import threading
import time
from datetime import timedelta
from functools import cache

from django.conf import settings

logger = logging.getLogger(__name__)

_tasks: dict[int, tuple[float, timedelta]] = {}  # by thread: the last progress, and how long it may go without


def begin(limit: timedelta, *, may_end_process: bool) -> None:
    _tasks[threading.get_ident()] = time.monotonic(), limit
    if may_end_process:
        _guard_process()
        _set_alarm()


def note_progress() -> None:
    if task := _tasks.get(threading.get_ident()):
        begin(task[1], may_end_process=False)


def end() -> None:
    _tasks.pop(threading.get_ident(), None)


def is_hung() -> bool:
    """Whether any task of this process is."""
    return any(time.monotonic() - at > limit.total_seconds() for at, limit in list(_tasks.values()))


def _set_alarm() -> None:
    """It rings when the job's row has been silent long enough to go to another worker."""
    signal.setitimer(signal.ITIMER_REAL, settings.JOB_PATIENCE.total_seconds() if _tasks else 0)


@cache
def _guard_process() -> None:
    """The kernel ends the process unless a thread keeps putting it off, so this works even if no Python can run."""

    def put_off() -> None:
        while True:
            time.sleep(settings.JOB_PATIENCE.total_seconds() / 6)
            if is_hung():
                logger.error("A job hangs, so its process is about to be replaced.")
            else:
                _set_alarm()

    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    threading.Thread(target=put_off, name="watchdog", daemon=True).start()
