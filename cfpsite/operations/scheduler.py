"""Celery beat's scheduler, which also notices dead workers."""

import logging
from typing import Any

from celery.beat import PersistentScheduler, ScheduleEntry
from django.db import Error, connection

from factors.common.jobs import recover_jobs, recover_running_jobs

logger = logging.getLogger(__name__)


class Scheduler(PersistentScheduler):
    def apply_entry(self, entry: ScheduleEntry, producer: Any = None) -> None:
        # Left to a worker, this would never happen once the last one has died, and pages would say "running".
        if entry.task == recover_jobs.name:
            try:
                recover_running_jobs()
            except Error as error:
                logger.warning("Cannot look for stalled jobs: %s", error)
            finally:
                connection.close()
        super().apply_entry(entry, producer)
