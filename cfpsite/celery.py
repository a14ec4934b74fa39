"""The Celery app: `celery --app cfpsite worker` and `celery --app cfpsite beat`."""

import logging
import os
import sys
from typing import Any

import django
from celery import Celery, bootsteps, signals
from celery.utils.log import current_process_index
from django.core.management import CommandError
from django.db import Error, close_old_connections, connections

from cfpsite.operations import heartbeat
from cfpsite.operations.production import require_fitness
from factors.common import _watchdog

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cfpsite.settings")

app = Celery("cfpsite")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


class WatchChildrenAgain(bootsteps.StartStopStep):
    """Celery 5.7 stops watching a child as it exits, and dies if it reconnects to Redis before the child is reaped."""

    def start(self, consumer: Any) -> None:
        processes = getattr(consumer.pool, "_pool", None)  # the embedded worker has none
        for child in getattr(processes, "_pool", ()):
            if vars(child).get("_sentinel_poll", 0) is None:
                del child._sentinel_poll


app.steps["consumer"].add(WatchChildrenAgain)


@signals.setup_logging.connect
def keep_the_sites_logging(**_signal: Any) -> None:
    """Celery sets up no logging of its own once this signal has a receiver."""


@signals.celeryd_init.connect
@signals.beat_init.connect
def start_only_if_fit(**_signal: Any) -> None:
    django.setup()
    logging.captureWarnings(True)
    try:
        require_fitness()
    except (CommandError, Error) as error:
        sys.exit(str(error))  # Celery would log an ordinary exception and carry on
    connections.close_all()


@signals.task_prerun.connect
def check_the_connection(task: Any, **_signal: Any) -> None:
    """As Django does before a request: the one kept from the last job may have gone with a restart of the database."""
    if not task.request.is_eager:
        close_old_connections()


@signals.task_prerun.connect
def _watch_the_task(task: Any, **_signal: Any) -> None:
    from factors.common.jobs import PRESUME_HUNG_AFTER  # a module of models, which cannot be loaded before Django is

    if not task.request.is_eager:
        # Only the children of a worker have an index. The embedded worker's process is also the web server.
        _watchdog.begin(PRESUME_HUNG_AFTER, may_end_process=current_process_index() is not None)


@signals.task_postrun.connect
def _stop_watching(task: Any, **_signal: Any) -> None:
    if not task.request.is_eager:
        _watchdog.end()


@signals.heartbeat_sent.connect
def show_that_the_worker_lives(**_signal: Any) -> None:
    if not _watchdog.is_hung():
        heartbeat.beat("worker")


@signals.beat_init.connect
def show_that_the_scheduler_lives(**_signal: Any) -> None:
    signals.after_task_publish.connect(lambda **_signal: heartbeat.beat("scheduler"), weak=False)
