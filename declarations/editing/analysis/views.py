"""The analysis of a result, its flow chart as a file, and copying."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header, urlencode
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.editing.analysis.advice import measure_next
from declarations.editing.analysis.copying import copy_declaration
from declarations.editing.result_views import page_context, stored_result, unfinished
from declarations.editing.views import NameForm
from declarations.pages import declaration_or_404, draft_or_404, refusals_shown, revision_or_404
from declarations.presentation import results
from declarations.presentation.contributors import Contributor, contributors
from declarations.presentation.flow_chart import flow_chart
from declarations.presentation.flow_drawing import draw
from declarations.presentation.snapshot import Snapshot
from factors.common._users import SignedInRequest
from pcrs.models import PcrVersion

SHOWN = 10  # contributors, and things to measure


def waiting_page(request: SignedInRequest, *snapshots: Snapshot) -> HttpResponse | None:
    """Until the worker's calculation is there. A POST is that page's “Try again”."""
    jobs = [(snapshot, job) for snapshot in snapshots if (job := unfinished(snapshot))]
    if request.method == "POST":
        for _snapshot, job in jobs:
            job.retry()
        return redirect(request.get_full_path())
    if not jobs:
        return None
    snapshot, job = jobs[0]
    context = {**page_context(request, snapshot), "job": job, "is_comparison": len(snapshots) > 1}
    return render(request, "editing/analysis/calculating.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def analysis(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponse:
    snapshot = stored_result(request, pk, number)
    if waiting := waiting_page(request, snapshot):
        return waiting
    ledger, parts = snapshot.ledger, contributors(snapshot)
    chart, advice = flow_chart(snapshot, parts), measure_next(snapshot)

    def row(part: Contributor, place: str = "", gap: str = "") -> dict[str, object]:
        workings = f"{snapshot.url('line')}?{urlencode({'id': part.largest.id})}"
        return {
            "part": part,
            "share": part.co2e / ledger.partial_total if ledger.partial_total else 0,
            "url": snapshot.form_url(place) if place and not snapshot.revision else workings,
            "gap": gap,
        }

    rest = sum(part.co2e for part in parts[SHOWN:])
    context = {
        **page_context(request, snapshot),
        "ledger": ledger,
        "stages": results.stage_bars(snapshot),
        "processes": results.process_bars(snapshot),
        "gases": results.gas_bars(snapshot),
        "has_weighed_gases": bool(ledger.gases.get("CO2e")),
        "indicators": results.indicator_charts(snapshot),
        "largest": [row(part) for part in parts[:SHOWN]],
        "rest": {"count": len(parts[SHOWN:]), "co2e": rest, "share": rest and rest / ledger.partial_total},
        "advice": [row(it.contributor, it.place, it.gap) for it in advice[:SHOWN]],
        "chart": chart,
        "drawing": draw(chart),
        "urls": {name: snapshot.url(name) for name in ("result", "copy", "compare")},
        "chart_url": snapshot.url("flow-chart"),
        "may_edit": access.may_edit(request.user, snapshot.declaration),
    }
    return render(request, "editing/analysis/analysis.html", context)


@login_required
@require_GET
def flow_chart_file(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponse:
    snapshot = stored_result(request, pk, number)
    if unfinished(snapshot):
        return redirect(snapshot.url("analysis"))
    context = {"drawing": draw(flow_chart(snapshot)), "is_file": True}
    response = render(request, "declarations/flow_chart.svg", context, content_type="image/svg+xml; charset=utf-8")
    name = slugify(f"{snapshot.product_name[:60]} flow chart", allow_unicode=True)
    response["Content-Disposition"] = str(content_disposition_header(as_attachment=True, filename=f"{name}.svg"))
    return response


@login_required
@require_http_methods(["GET", "POST"])
def copy(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    access.require_editor(request.user, declaration.organisation_id)
    if number is None:
        snapshot = draft_or_404(request, pk)
    else:
        snapshot = Snapshot(declaration, revision_or_404(request, pk, number))
    suggestion = _("%(product)s (copy)") % {"product": snapshot.product_name[:180]}
    form = NameForm(request.POST if request.method == "POST" else None, initial={"name": suggestion})
    if form.is_valid():
        with refusals_shown(request):
            made = copy_declaration(request.user, declaration, form.cleaned_data["name"], snapshot.revision)
            messages.success(
                request, _("This is the copy. Change what differs, such as amounts, periods and evidence.")
            )
            return redirect(made)
        return redirect(declaration)
    context = {
        **page_context(request, snapshot),
        "form": form,
        "is_current": PcrVersion.objects.current().filter(pk=snapshot.pcr.pk).exists(),
        "back": reverse("declaration", args=[pk]),
    }
    return render(request, "editing/analysis/copy.html", context)
