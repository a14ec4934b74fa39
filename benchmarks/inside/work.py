"""Gives workers their jobs, and reads the times from the jobs' own rows."""

import time
from dataclasses import replace

from django.db.models import Max, Min, QuerySet

from benchmarks import samples
from benchmarks.inside.programme import COPY, world
from cfpsite.celery import app
from declarations.documents.models import Document, DocumentKind, Format
from declarations.factor_changes import impact, tracing
from declarations.models import Calculation, Declaration
from factors import drafting
from factors.common.canonical import canonical
from factors.common.jobs import Job
from tests.programme import worked
from tests.services.harness import eventually


def workers_ready() -> int:
    return len(app.control.ping(timeout=0.5))


def _await(jobs: QuerySet) -> None:
    eventually(lambda: not jobs.filter(status__in=[Job.Status.QUEUED, Job.Status.RUNNING]).exists(), 200)
    assert not (failed := jobs.exclude(status=Job.Status.DONE).first()), failed.error


def make_labels() -> list[float]:
    labels = Document.objects.filter(kind=DocumentKind.LABEL, format=Format.PDF).exclude(
        verification__code__startswith=COPY
    )
    labels = Document.objects.filter(pk__in=list(labels.values_list("pk", flat=True)))
    labels.update(status=Job.Status.QUEUED, sha256="", attempts=0)
    for label in labels:
        label.enqueue()
    _await(labels)
    return [(it.finished_at - it.started_at).total_seconds() for it in labels.all()]


def queue_recalculations(count: int) -> None:
    """One for each declaration. The workers take nothing until all are queued, so sending takes no core from them."""
    app.control.cancel_consumer("celery", reply=True)
    Calculation.objects.all().delete()
    inputs = {"pcr": world().pcr(samples.PCR), "factor_set": world().factor_set}
    answers = canonical(worked(samples.PCR, {"farms.sites.1.area": "AREA"}))
    made = (
        Calculation(declaration_id=pk, answers_json=answers.replace("AREA", f"2.{number:04} ha"), **inputs)
        for number, pk in enumerate(Declaration.objects.values_list("pk", flat=True)[:count])
    )
    for job in Calculation.objects.bulk_create(made, 500):
        job.enqueue()
    app.control.add_consumer("celery", reply=True)


def time_of_recalculations() -> float:
    _await(Calculation.objects.all())
    assert not Calculation.objects.filter(ledger_json="").exists()
    span = Calculation.objects.aggregate(start=Min("started_at"), end=Max("finished_at"))
    return (span["end"] - span["start"]).total_seconds()


def report_impact(of_every_factor: bool) -> tuple[float, int, int]:
    """Raises values by a tenth. Gives the seconds, and the number of declarations examined and moved."""
    tracing.trace_drafts()
    user, factors = world().administrator, world().factor_set.factors
    chosen = factors.values() if of_every_factor else [factors["electricity.grid"]]
    drafting.put(user, [replace(it, flows={flow: v * 1.1 for flow, v in it.flows.items()}) for it in chosen])
    report = impact.report_for(user, afresh=True)
    start = time.perf_counter()
    report.perform()
    seconds = time.perf_counter() - start
    report.refresh_from_db()
    assert report.status == Job.Status.DONE, report.error
    return seconds, report.examined, report.movements.count()
