"""The result of a draft or a revision: total, chart and ledger, with each line's workings."""

from functools import partial
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.editing.playback import playback
from declarations.models import Calculation, Draft
from declarations.pages import draft_or_404, revision_or_404
from declarations.presentation import results
from declarations.presentation.answer_words import evidence_names
from declarations.presentation.snapshot import Snapshot
from declarations.presentation.wording import figure_rows
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.numbers import format_number
from factors.flows import FLOWS, GWP
from pcrs.engine.workings import explain

LINES_PER_PAGE = 100
PROBLEMS_SHOWN = 20


def stored_result(request: SignedInRequest, pk: UUID, number: int | None) -> Snapshot:
    """A revision, or the worker's calculation of the draft as it stands, which may not be done yet."""
    if number is not None:
        revision = revision_or_404(request, pk, number)
        return Snapshot(revision.declaration, revision, access.audience_of(request.user, revision))
    snapshot = draft_or_404(request, pk)
    assert isinstance(snapshot.source, Draft)
    return Snapshot(snapshot.declaration, Calculation.of(snapshot.source))


def unfinished(snapshot: Snapshot) -> Calculation | None:
    job = snapshot.source
    return job if isinstance(job, Calculation) and job.status != Calculation.Status.DONE else None


def page_context(request: SignedInRequest, snapshot: Snapshot) -> dict[str, object]:
    is_member = access.role_in(request.user, snapshot.declaration.organisation_id) is not None
    return {"declaration": snapshot.declaration, "snapshot": snapshot, "as_reviewer": not is_member}


@login_required
@require_http_methods(["GET", "POST"])
def result(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponse:
    snapshot = stored_result(request, pk, number)
    job = unfinished(snapshot)
    if request.method == "POST":
        if job:
            job.retry()
        return redirect(request.path)
    if job:
        return render(request, "editing/calculating.html", {**page_context(request, snapshot), "job": job})
    ledger = snapshot.ledger
    order = {stage: position for position, stage in enumerate(ledger.stage_ids)}
    by_size = request.GET.get("order") == "size"
    lines = sorted(ledger.lines, key=lambda line: -line.co2e if by_size else order[line.stage])
    page = page_of(request, lines, LINES_PER_PAGE)
    context = {
        **page_context(request, snapshot),
        "ledger": ledger,
        "stages": results.stage_bars(snapshot),
        "figures": figure_rows(snapshot.definition, ledger, snapshot.translate),
        "problems": results.problem_rows(snapshot, ledger.problems[:PROBLEMS_SHOWN]),
        "more_problems": max(len(ledger.problems) - PROBLEMS_SHOWN, 0),
        "stand_in_share": results.stand_in_share(snapshot),
        "by_size": by_size,
        "page": page,
        "rows": results.line_rows(snapshot, page),
        "asides": results.line_rows(snapshot, ledger.asides[:LINES_PER_PAGE]),
    }
    return render(request, "editing/result.html", context)


@login_required
@require_GET
def line(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponse:
    snapshot = stored_result(request, pk, number)
    wanted = request.GET.get("id")
    found = None if unfinished(snapshot) else next((it for it in snapshot.ledger.all_lines if it.id == wanted), None)
    # The page may be older than the answers, and its line must not open to another calculation's workings.
    if found is None or request.GET.get("of", "") not in ("", getattr(snapshot.source, "inputs_digest", "")):
        if request.headers.get("HX-Request"):
            return render(request, "editing/_line_stale.html")
        raise Http404
    block = snapshot.sheet.nearest(found.place)[0].block
    context = {
        **page_context(request, snapshot),
        "row": results.line_rows(snapshot, [found])[0],
        "explanation": explain(snapshot.sheet, found, partial(snapshot.namer.factor_key, block=block)),
        "flows": [
            (_(FLOWS[flow].title), format_number(amount), FLOWS[flow].unit, weight if weight != 1 else None)
            for flow, amount in found.flows.items()
            for weight in [GWP[snapshot.ledger.gwp].get(flow)]
        ],
        "weights": [
            (flow.partition("_")[0], weight)
            for flow, weight in GWP[snapshot.ledger.gwp].items()
            if flow in found.flows and weight != 1
        ],
        "form_url": "" if snapshot.revision else snapshot.form_url(found.place),
    }
    return render(request, "editing/_line.html" if request.headers.get("HX-Request") else "editing/line.html", context)


@login_required
@require_GET
def answers(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    snapshot = stored_result(request, pk, number)
    context = {**page_context(request, snapshot), "groups": playback(snapshot), "files": evidence_names(snapshot)}
    return render(request, "editing/answers.html", context)
