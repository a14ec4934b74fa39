"""A Celery worker and its scheduler as threads of this process, for running without Redis."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from celery.beat import Scheduler
from celery.worker import state

from cfpsite.celery import app

START_SECONDS = 30
STOP_SECONDS = 10


@contextmanager
def embedded_worker() -> Iterator[None]:
    """Perform jobs and the entries of CELERY_BEAT_SCHEDULE, one at a time, until the block ends."""
    ready, stopping = threading.Event(), threading.Event()
    worker = app.WorkController(
        pool_cls="solo",
        concurrency=1,
        use_eventloop=False,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
        ready_callback=lambda consumer: ready.set(),
    )
    # Daemons, so that a long job cannot hold up the exit: its row is recovered at the next start.
    threads = [
        threading.Thread(target=worker.start, name="worker", daemon=True),
        threading.Thread(target=keep_schedule, args=[stopping], name="scheduler", daemon=True),
    ]
    state.should_stop = None
    for thread in threads:
        thread.start()
    try:
        if not ready.wait(START_SECONDS):
            raise RuntimeError("The embedded Celery worker did not start.")
        yield
    finally:
        stopping.set()
        state.should_stop = 0  # the exit code; this is how Celery's own signal handler asks for a warm shutdown
        for thread in threads:
            thread.join(STOP_SECONDS)


def keep_schedule(stopping: threading.Event) -> None:
    scheduler = Scheduler(app)
    while not stopping.wait(scheduler.tick()):
        pass
