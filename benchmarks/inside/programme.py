"""Fills the database: real declarations of every PCR, and copies of them up to 10,000."""

from copy import copy
from datetime import timedelta
from functools import cache
from itertools import count, cycle, islice
from typing import Any
from uuid import uuid4

import time_machine
from django.db import connection
from django.urls import resolve, reverse
from django.utils import timezone

from benchmarks import samples
from declarations.documents.models import Document, DocumentKind
from declarations.domain.answers import locate
from declarations.factor_changes import tracing
from declarations.factor_changes.models import DraftTrace, DraftUse
from declarations.models import Declaration, Draft, FactorUse, Organisation, Revision, Verification
from declarations.registry.folding import searchable
from declarations.registry.models import Entry
from factors.models import FactorSet
from pcrs import library
from tests.conftest import EXAMPLE_DAY
from tests.programme import World

PUBLISHED, IN_REVIEW, DRAFTS, COMPANIES = 8000, 1000, 1000, 500
COPY = "COPY-"

_numbers = count(1)


@cache
def world() -> World:
    """The tests' programme, set up by the first process that asks."""
    if not Organisation.objects.exists():
        return World()
    found = World.__new__(World)
    found.factor_set, found.applicant = FactorSet.current(), found.user("applicant")
    found.company = Organisation.objects.get(memberships__user=found.applicant)
    return found


def hundred_lines() -> Declaration:
    return world().draft(samples.PCR, {"farms.sites": samples.farms(samples.FARMS_FOR_100_LINES)})


def fill() -> None:
    with time_machine.travel(EXAMPLE_DAY):  # when the examples' data were the latest
        published = [world().published(world().draft(slug)) for slug in library.folders()]
        in_review = world().in_review(hundred_lines())
        for slug in library.folders():
            world().draft(slug)
    tracing.trace_drafts()
    Organisation.objects.bulk_create(Organisation(name=f"Company {n}") for n in range(COMPANIES))
    _copy_published([Verification.objects.get(pk=it.pk) for it in published], PUBLISHED - len(published))
    _copy_revisions([Revision.objects.get(pk=in_review.pk)] * (IN_REVIEW - 1))
    _copy_drafts(list(Draft.objects.all()), DRAFTS - len(published))
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")


def _like(original: Any, **changes: Any) -> Any:
    made = copy(original)
    made.pk, made._state.adding = None, True
    for name, value in changes.items():
        setattr(made, name, value)
    return made


def _copy_declarations(originals: list[Any]) -> list[Declaration]:
    companies = cycle(Organisation.objects.filter(memberships=None))
    return Declaration.objects.bulk_create(
        _like(it.declaration, pk=uuid4(), name=f"Product {next(_numbers)}", organisation=next(companies))
        for it in originals
    )


def _copy_revisions(originals: list[Revision]) -> list[Revision]:
    """With no ledger, which lists never read and PostgreSQL keeps apart from the row."""
    pairs = zip(originals, _copy_declarations(originals), strict=True)
    made = (_like(it, declaration=own, product_name=own.name, ledger_json="") for it, own in pairs)
    revisions = Revision.objects.bulk_create(made, 500)
    with connection.cursor() as cursor:  # some 200,000 rows, which would take the ORM ten times as long
        cursor.execute(
            f"""INSERT INTO {FactorUse._meta.db_table} (revision_id, key, "only", biogenic, gwp, quantity)
            SELECT made, key, "only", biogenic, gwp, quantity FROM {FactorUse._meta.db_table}
            JOIN unnest(%s::bigint[], %s::bigint[]) AS copies (original, made) ON revision_id = original""",
            [[it.pk for it in originals], [it.pk for it in revisions]],
        )
    return revisions


def _copy_published(models: list[Verification], number: int) -> None:
    originals, until = list(islice(cycle(models), number)), timezone.localdate() + timedelta(365)
    pairs = zip(originals, _copy_revisions([it.revision for it in originals]), strict=True)
    made = (_like(it, revision=own, code=f"{COPY}{own.pk}", valid_until=until) for it, own in pairs)
    entries, labels = [], []
    held = {
        it: (Entry.objects.get(verification=it), list(it.documents.filter(kind=DocumentKind.LABEL))) for it in models
    }
    for original, own in zip(originals, Verification.objects.bulk_create(made, 1000), strict=True):
        (entry, documents), name = held[original], own.revision.product_name
        words = searchable(name, entry.company, own.code, *(it["pcr"] for it in entry.wording.values()))
        entries.append(_like(entry, verification=own, product=name, words=words))
        labels += [_like(it, verification=own, sha256=f"{own.pk:064x}", status="done") for it in documents]
    Entry.objects.bulk_create(entries, 1000)
    Document.objects.bulk_create(labels, 2000)


def _copy_drafts(models: list[Draft], number: int) -> None:
    originals, uses = list(islice(cycle(models), number)), {it: list(it.trace.factor_uses.all()) for it in models}
    pairs = list(zip(originals, _copy_declarations(originals), strict=True))
    Draft.objects.bulk_create(_like(it, pk=own.pk) for it, own in pairs)
    DraftTrace.objects.bulk_create(_like(it.trace, pk=own.pk) for it, own in pairs)
    DraftUse.objects.bulk_create((_like(use, trace_id=own.pk) for it, own in pairs for use in uses[it]), 2000)


def session(user: str) -> dict[str, str]:
    """The cookies of someone who has signed in."""
    return {name: it.value for name, it in world().client(world().user(user)).cookies.items()}


def paths() -> dict[str, str]:
    revision = Revision.objects.filter(state=Revision.State.IN_REVIEW).earliest("pk")
    review = reverse("review", args=[revision.declaration_id, revision.number])
    return {"review": review, "queue": reverse("queue"), "registry": reverse("registry")}


def editors(people: int) -> list[tuple[str, str, str]]:
    """Each person's name, form and answer. Two colleagues share a draft, and have a farm each."""
    found = []
    for number in range(people):
        if number % 2 == 0:
            declaration = hundred_lines()
        name, farm = f"editor-{number}", f"farms.sites.{number % 2 + 1}"
        world().member(name)
        found.append((name, reverse("form", args=[declaration.pk, farm]), f"{farm}.area"))
    return found


def stored(places: list[tuple[str, str]]) -> tuple[int, list[Any]]:
    """The number of changes that these forms' drafts have had in all, and the figure at each place."""
    drafts, answers = set(), []
    for path, place in places:
        draft = Draft.objects.get(pk=resolve(path).kwargs["pk"])
        drafts.add(draft)
        holder, _dot, name = place.rpartition(".")
        answer = locate(draft.pcr.definition, draft.read_answers(), holder).answers[name]
        answers.append(answer["value"] if isinstance(answer, dict) else answer)
    return sum(it.version for it in drafts), answers
