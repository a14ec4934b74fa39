"""A declaration with many farms, from its table to its report. Pages and jobs run in this one process."""

import time
from collections.abc import Iterator
from functools import cache
from typing import Any

import time_machine
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from benchmarks import samples
from benchmarks.figures import memory_of
from benchmarks.inside.programme import world
from declarations.documents.file_specs import DocumentFileSpec, DocumentKind
from declarations.documents.models import Document, Preview
from declarations.editing.spreadsheets.models import Import
from declarations.models import Calculation
from declarations.review.verifying import actions
from factors.common.jobs import Job
from tests.conftest import EXAMPLE_DAY
from tests.declarations.editing.spreadsheets.sheets import farms_csv
from tests.programme import settle_everything


def _ask(client: Any, path: str, **sent: Any) -> Any:
    response = (client.post if sent else client.get)(path, sent, secure=True, headers={"Host": "localhost"})
    assert response.status_code in (200, 202, 302), f"{response.status_code} from {path}"
    return response


def _perform(job: Job) -> None:
    job.perform()
    assert job.status == Job.Status.DONE, job.error


@cache
def _steps(farms: int) -> Iterator[str]:
    """Yields the name of what it has just done, or nothing for what is not measured."""
    applicant, verifier = world().client(), world().client(world().verifier)
    pk = world().draft(samples.PCR).pk
    table = SimpleUploadedFile("farms.csv", farms_csv(farms))
    yield ""
    preview = _ask(applicant, reverse("table-import", args=[pk, "farms.sites"]), file=table, others="remove").url
    Import.objects.get(declaration=pk).perform()
    _ask(applicant, preview, action="apply")
    yield "read, preview and apply their table as CSV"
    _ask(applicant, reverse("workbook-download", args=[pk]))
    yield "download the workbook of answers"
    declaration = world().draft(samples.PCR, {"farms.sites": samples.farms(farms)})
    yield ""
    Calculation.of(declaration.draft).perform()
    yield "calculate and store"
    _ask(applicant, reverse("result", args=[declaration.pk]))
    yield "the result page"
    revision = world().in_review(declaration)
    review = reverse("review", args=[declaration.pk, revision.number])
    yield ""
    _ask(verifier, review)
    yield "the review table, first time"
    _ask(verifier, f"{review}?q=member+1999&order=share")
    yield "the review table, searched and sorted"
    _ask(verifier, reverse("calculation-workbook", args=[declaration.pk, revision.number]))
    yield "ask for the calculation workbook"
    _perform(Preview.objects.get(revision=revision))
    yield "write the calculation workbook"
    settle_everything(world().verifier, revision)
    actions.recommend(world().verifier, revision)
    verification = world().approve(revision)
    yield ""
    _perform(Document.of(verification, DocumentFileSpec(DocumentKind.REPORT), "en"))
    yield "the calculation report as PDF"


def next_step(farms: int) -> tuple[str, float, float] | None:
    with time_machine.travel(EXAMPLE_DAY):
        start = time.perf_counter()
        for work in _steps(farms):
            if work:
                return work, time.perf_counter() - start, memory_of().peak
            start = time.perf_counter()
    return None
