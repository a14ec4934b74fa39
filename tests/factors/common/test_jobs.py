import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.utils import timezone, translation

from cfpsite.celery import app
from cfpsite.operations.worker import embedded_worker
from factors.common.jobs import INTERRUPTED, MAX_ATTEMPTS, perform_job, recover_jobs
from tests.factors.sample.models import Division
from tests.services.harness import eventually

pytestmark = pytest.mark.django_db(transaction=True)


def stored(job):
    return Division.objects.get(pk=job.pk)


def stalled(status, minutes, attempts=0):
    job = Division.objects.create(status=status, attempts=attempts)
    Division.objects.filter(pk=job.pk).update(updated_at=timezone.now() - timedelta(minutes=minutes))
    return stored(job)


def finished(job):
    deadline = time.monotonic() + 20
    while stored(job).is_pending and time.monotonic() < deadline:
        time.sleep(0.02)
    return stored(job)


def test_a_job_is_sent_only_after_commit():
    job = Division(divisor=4)
    with transaction.atomic():
        job.enqueue()
        assert stored(job).status == "queued"
    job = stored(job)
    assert (job.status, job.quotient, job.progress, job.attempts) == ("done", 3, 100, 1)
    assert job.created_at <= job.started_at <= job.finished_at


def test_a_second_delivery_does_nothing():
    job = Division.objects.create()
    duplicate = stored(job)
    assert job.perform()
    assert not duplicate.perform()
    assert stored(job).runs == 1


def test_of_workers_that_all_saw_the_job_waiting_one_gets_it(monkeypatch):
    job = Division.objects.create()
    barrier = threading.Barrier(4, timeout=20)
    refresh = Division.refresh_from_db
    monkeypatch.setattr(Division, "refresh_from_db", lambda self: (refresh(self), barrier.wait()))

    def work(copy):
        try:
            return copy.perform()
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(work, [stored(job) for _ in range(4)])) == 1
    assert stored(job).runs == 1


def test_a_failure_is_recorded_and_can_be_retried():
    job = Division.objects.create(divisor=0)
    job.perform()
    assert (stored(job).status, stored(job).error, stored(job).progress) == ("failed", "division by zero", 25)

    Division.objects.update(divisor=6)
    assert job.retry()
    assert (stored(job).status, stored(job).error, stored(job).quotient) == ("done", "", 2)
    assert not job.retry()


def test_a_database_error_leaves_the_callers_transaction_usable():
    with transaction.atomic():
        job = Division.objects.create(sql="SELECT * FROM nowhere")
        job.perform()
    assert stored(job).status == "failed"
    assert "nowhere" in stored(job).error


def test_a_result_does_not_depend_on_the_callers_language():
    job = Division.objects.create()
    with translation.override("ja"):
        job.perform()
    assert stored(job).language == "en"


def test_a_message_for_a_deleted_job_is_dropped():
    assert perform_job.apply(["sample.Division", "404"]).successful()


def test_a_broker_that_is_down_leaves_the_job_queued(broker, monkeypatch, caplog):
    job = Division()
    with socket.socket() as closed:  # bound but not listening, so it refuses connections
        closed.bind(("127.0.0.1", 0))
        url = f"redis://127.0.0.1:{closed.getsockname()[1]}"
        with app.connection_for_write(url, transport_options={"max_retries": 0}) as down:
            monkeypatch.setattr(perform_job, "delay", lambda *args: perform_job.apply_async(args, connection=down))
            job.enqueue()
    assert stored(job).status == "queued"
    assert "stays queued" in caplog.text


@pytest.mark.parametrize(
    ("status", "minutes", "at_once", "runs"),
    [
        ("queued", 1, False, 0),
        ("queued", 3, False, 1),
        ("running", 0.5, False, 0),
        ("running", 1.5, False, 1),
        ("queued", 0, True, 1),
        ("running", 0, True, 1),
        ("failed", 60, True, 0),
        ("done", 60, True, 0),
    ],
)
def test_only_stalled_jobs_are_recovered(status, minutes, at_once, runs):
    job = stalled(status, minutes)
    recover_jobs(at_once=at_once)
    assert stored(job).runs == runs


def test_reporting_progress_keeps_a_long_job_alive():
    job = stalled("running", 60, attempts=1)
    job.report_progress(1, 2)
    recover_jobs()
    assert (stored(job).status, stored(job).progress) == ("running", 50)


@pytest.mark.parametrize(("hangs_after", "status"), [(timedelta(minutes=10), "running"), (timedelta(0), "queued")])
def test_a_living_worker_keeps_its_job_unless_it_hangs(broker, monkeypatch, settings, hangs_after, status):
    seen = []

    def be_slow(self):
        Division.objects.update(updated_at=timezone.now() - timedelta(hours=1))
        for _ in range(1000 if hangs_after else 20):
            if stored(self).updated_at > self.started_at:
                break
            time.sleep(0.02)
        settings.JOB_PATIENCE = timedelta(minutes=1)
        recover_jobs()
        seen.append(stored(self).status)

    settings.JOB_PATIENCE = timedelta(seconds=0.3)
    monkeypatch.setattr("factors.common.jobs.PRESUME_HUNG_AFTER", hangs_after)
    monkeypatch.setattr(Division, "run", be_slow)
    Division.objects.create().perform()
    assert seen == [status]


def test_a_job_that_cannot_be_recovered_does_not_hold_up_the_others(monkeypatch):
    first, _second = stalled("queued", 3), stalled("queued", 3)
    recover = Division.recover
    monkeypatch.setattr(Division, "recover", lambda job: 1 / 0 if job == first else recover(job))
    recover_jobs()
    assert list(Division.objects.order_by("pk").values_list("status", flat=True)) == ["queued", "done"]


def test_health_says_when_the_embedded_worker_hangs(worker, client, monkeypatch, settings):
    began, may_end = threading.Event(), threading.Event()
    settings.REDIS_URL = ""
    monkeypatch.setattr("factors.common.jobs.PRESUME_HUNG_AFTER", timedelta(0))
    monkeypatch.setattr(Division, "run", lambda self: (began.set(), may_end.wait(60)))
    assert client.get("/healthz").json()["status"] == "ok"
    Division().enqueue()
    try:
        assert began.wait(60)
        assert client.get("/healthz").json().items() >= {"status": "degraded", "workers": "down"}.items()
    finally:
        may_end.set()
    eventually(lambda: client.get("/healthz").json()["status"] == "ok")


def test_a_job_that_keeps_killing_its_worker_fails():
    job = stalled("running", 11, attempts=MAX_ATTEMPTS)
    recover_jobs()
    assert (stored(job).status, stored(job).error, stored(job).runs) == ("failed", INTERRUPTED, 0)


def test_a_worker_presumed_dead_cannot_overwrite_its_successor(monkeypatch):
    def be_overtaken_then_fail(self):
        Division.objects.update(attempts=2)
        raise OSError("too late")

    monkeypatch.setattr(Division, "run", be_overtaken_then_fail)
    job = Division.objects.create()
    job.perform()
    assert (stored(job).status, stored(job).error) == ("running", "")


def test_a_real_worker_performs_jobs_and_outlives_a_failure(worker):
    bad, good = Division(divisor=0), Division(divisor=3)
    bad.enqueue()
    good.enqueue()
    assert finished(bad).status == "failed"
    assert (finished(good).quotient, stored(good).thread) == (4, "worker")


def test_the_embedded_scheduler_finds_a_forgotten_job(broker, settings):
    entry = settings.CELERY_BEAT_SCHEDULE["recover-jobs"]
    settings.CELERY_BEAT_SCHEDULE = {"recover-jobs": entry | {"schedule": 0.2}}
    job = stalled("queued", 3)
    with embedded_worker():
        assert finished(job).status == "done"
    assert not {"worker", "scheduler"} & {thread.name for thread in threading.enumerate()}
