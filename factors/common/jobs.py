"""Background jobs. A job is a database row first and a Celery message second, so a lost message loses no work."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

from celery import shared_task
from django.apps import apps
from django.conf import settings
from django.db import Error, InterfaceError, OperationalError, connection, models, transaction
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from factors.common import _watchdog
from factors.common._sweeps import sweep

logger = logging.getLogger("factors.jobs")  # the name that operators filter by

MAX_ATTEMPTS = 3
PRESUME_HUNG_AFTER = timedelta(minutes=10)  # without a report of progress
INTERRUPTED = gettext_noop("The job was interrupted too many times.")


class Job(models.Model):
    """Work for a worker. A subclass adds its inputs and results as fields, and implements `run`."""

    class Status(models.TextChoices):
        QUEUED = "queued", _("Queued")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")

    status = models.CharField(_("status"), max_length=8, choices=Status, default=Status.QUEUED, db_index=True)
    progress = models.PositiveSmallIntegerField(_("progress in per cent"), default=0)
    attempts = models.PositiveSmallIntegerField(_("attempts"), default=0)
    error = models.TextField(_("error"), blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    updated_at = models.DateTimeField(auto_now=True)
    started_at = models.DateTimeField(null=True, blank=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        abstract = True

    def run(self) -> None:
        """Do the work and save its results. If a worker dies half way, this is called again."""
        raise NotImplementedError

    @property
    def is_pending(self) -> bool:
        return self.status in (self.Status.QUEUED, self.Status.RUNNING)

    @property
    def is_repeatable(self) -> bool:
        """False once the job has dropped the inputs that another try would need."""
        return True

    def enqueue(self) -> None:
        """Save the job if it is new, and tell a worker once the transaction commits."""
        if self._state.adding:
            self.save()
        transaction.on_commit(self._send)

    def perform(self) -> bool:
        """Run the job here and now, recording success or failure. Return False if it was not waiting to run."""
        self.refresh_from_db()
        if self.status != self.Status.QUEUED or not self._advance(
            status=self.Status.RUNNING, attempts=self.attempts + 1, started_at=timezone.now()
        ):
            return False
        self._progressed_at = time.monotonic()
        try:
            # A savepoint keeps a caller's transaction usable after a failure. A worker opens no transaction:
            # it would hide the progress and hold SQLite's write lock for the whole job.
            guard = transaction.atomic() if connection.in_atomic_block else self._signs_of_life()
            with guard, translation.override(settings.LANGUAGE_CODE):
                self.run()
        except Exception as error:
            logger.exception("%s %s failed", self._meta.label, self.pk)
            # A database that went away is no fault of the job, which falls silent and is recovered.
            if connection.in_atomic_block or not isinstance(error, OperationalError | InterfaceError):
                self._fail(str(error) or type(error).__name__)
        else:
            self._advance(status=self.Status.DONE, progress=100, finished_at=timezone.now())
        self._log("job")
        return True

    def report_progress(self, done: int, total: int) -> None:
        """Show how far `run` is. A long job must, or it is presumed to hang."""
        _watchdog.note_progress()
        self._progressed_at = time.monotonic()
        self._advance(progress=100 * done // total if total else 100)

    def retry(self) -> bool:
        """Queue a failed job afresh. Return False if it has not failed, or cannot be repeated."""
        self.refresh_from_db()
        if self.status != self.Status.FAILED or not self.is_repeatable:
            return False
        return self._requeue(attempts=0, error="", finished_at=None)

    def recover(self) -> None:
        """Deal with a pending job that the broker forgot or whose worker died."""
        self._log("job stalled")
        if self.attempts >= MAX_ATTEMPTS:
            self._fail(INTERRUPTED)
        else:
            self._requeue()

    @contextmanager
    def _signs_of_life(self) -> Iterator[None]:
        """A thread keeps the row fresh, so a dead worker shows within a minute however long its job is."""
        ended = threading.Event()
        row = type(self)._base_manager.filter(pk=self.pk, status=self.Status.RUNNING, attempts=self.attempts)

        def keep_fresh() -> None:
            while not ended.wait(settings.JOB_PATIENCE.total_seconds() / 6):
                try:
                    if time.monotonic() - self._progressed_at < PRESUME_HUNG_AFTER.total_seconds():
                        row.update(updated_at=timezone.now())
                except Error as error:
                    logger.warning("%s %s could give no sign of life: %s", self._meta.label, self.pk, error)
                finally:
                    connection.close()

        threading.Thread(target=keep_fresh, name="signs of life", daemon=True).start()
        try:
            yield
        finally:
            ended.set()

    def _log(self, event: str) -> None:
        facts = {"kind": self._meta.label, "id": self.pk, "status": self.status, "attempts": self.attempts}
        logger.info(event, extra={"facts": facts})

    def _requeue(self, **changes: Any) -> bool:
        if requeued := self._advance(status=self.Status.QUEUED, progress=0, **changes):
            self.enqueue()
        return requeued

    def _fail(self, error: str) -> None:
        self._advance(status=self.Status.FAILED, error=error, finished_at=timezone.now())

    def _advance(self, **changes: Any) -> bool:
        """Change the row unless someone else has moved it on. Of two rivals, exactly one gets True."""
        changes["updated_at"] = timezone.now()
        unmoved = type(self)._base_manager.filter(pk=self.pk, status=self.status, attempts=self.attempts)
        if not unmoved.update(**changes):
            return False
        for field, value in changes.items():
            setattr(self, field, value)
        return True

    def _send(self) -> None:
        try:
            perform_job.delay(self._meta.label, str(self.pk))
        except Exception as error:
            logger.warning("%s %s stays queued, as it could not be sent: %s", self._meta.label, self.pk, error)


# Queued messages hold a task's name, so it stays when the module moves.
@shared_task(name="factors.jobs.perform_job")
def perform_job(model: str, pk: str) -> None:
    if job := apps.get_model(model)._base_manager.filter(pk=pk).first():
        job.perform()


@shared_task(name="factors.jobs.recover_jobs")
def recover_jobs(*, at_once: bool = False) -> None:
    """Queue stalled jobs again. `at_once` is for a start-up at which no other worker can exist."""
    patience = timedelta(0) if at_once else settings.JOB_PATIENCE
    _recover(Job.Status.QUEUED, 2 * patience)
    _recover(Job.Status.RUNNING, patience)


def recover_running_jobs() -> None:
    """The half that must not wait for a worker. Sending queued jobs again would only lengthen the queue."""
    _recover(Job.Status.RUNNING, settings.JOB_PATIENCE)


def _recover(status: str, silent_for: timedelta) -> None:
    for model in job_models():
        stalled = model._base_manager.filter(status=status, updated_at__lte=timezone.now() - silent_for)
        sweep(stalled.only("status", "attempts"), model.recover)  # a row may hold a whole upload


def job_models() -> list[type[Job]]:
    return [model for model in apps.get_models() if issubclass(model, Job)]
