"""The administrator's pages: what the draft would do to declarations, and where a factor is used."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, F, Func, Q, QuerySet
from django.db.models.functions import Abs, Lower
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import pgettext
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations.factor_changes import export, impact, notices, tracing
from declarations.factor_changes.models import Announcement, DraftUse, ImpactReport, Movement, ResultStatus, Threshold
from declarations.models import Declaration, Draft, FactorUse
from declarations.pages import refusals_shown
from factors import drafting
from factors.catalogue import history
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.downloads import table_download
from factors.draft_views import administrator
from factors.models import FactorSet
from pcrs.models import PcrVersion

ORDERS: dict[str, F | Func] = {
    "product": Lower("product"),
    "company": Lower("company"),
    "standing": F("standing"),
    "old": F("old"),
    "new": F("new"),
    "change": Abs("share"),
}
USUAL_ORDER = "-change"


def _order(request: HttpRequest) -> str:
    order = request.GET.get("order", "")
    return order if order.removeprefix("-") in ORDERS else USUAL_ORDER


def _sorted(request: HttpRequest, report: ImpactReport) -> QuerySet[Movement]:
    """A total that is lost counts as the largest change."""
    order, status = _order(request), request.GET.get("status")
    by = ORDERS[order.removeprefix("-")]
    found = report.movements.filter(standing=status) if status in ResultStatus.values else report.movements.all()
    return found.order_by(by.desc(nulls_first=True) if order.startswith("-") else by.asc(nulls_last=True), "pk")


def _pcr_names() -> dict[int, str]:
    return {pcr.pk: str(pcr) for pcr in PcrVersion.objects.defer("files")}


def _headings(order: str) -> list[dict[str, Any]]:
    titles = (_("Product"), _("Company"), _("Status"), _("Old total"), _("New total"), pgettext("difference", "Change"))
    headings = []
    for name, title in zip(ORDERS, titles, strict=True):
        is_figure = name in ("old", "new", "change")
        state = {name: "ascending", f"-{name}": "descending"}.get(order)
        descends_next = state == "ascending" if state else is_figure
        headings.append({"title": title, "is_figure": is_figure, "state": state, "next": "-" * descends_next + name})
    return headings


def _findings(request: HttpRequest, report: ImpactReport, threshold: Threshold) -> dict[str, Any]:
    is_past = Q(share=None) | Q(share__gt=threshold.share) | Q(share__lt=-threshold.share)
    is_verified = Q(standing__in=[ResultStatus.VERIFIED, ResultStatus.PUBLISHED])
    return {
        "counts": report.movements.aggregate(
            moved=Count("pk"), lost=Count("pk", filter=Q(new=None)), past=Count("pk", filter=is_past & is_verified)
        ),
        "is_behind": Declaration.objects.filter(updated_at__gt=report.started_at).exists(),
        "page": page_of(request, _sorted(request, report)),
        "order": _order(request),
        "headings": _headings(_order(request)),
        "standings": ResultStatus.choices,
        "pcrs": _pcr_names(),
        "factors": {**FactorSet.current().factors, **drafting.working_set().factors},
    }


@administrator
@require_http_methods(["GET", "POST"])
def impact_report(request: SignedInRequest) -> HttpResponse:
    failed = Announcement.objects.filter(status=Announcement.Status.FAILED)
    if "announce" in request.POST:
        for job in failed:
            job.retry()
    report = impact.report_for(request.user, afresh="afresh" in request.POST)
    if request.method == "POST":
        return redirect("factor-impact")
    if report and report.is_pending:
        report = ImpactReport.objects.filter(pk=report.pk).first() or report  # a quick worker may be done
    threshold = Threshold.load()
    context = {"report": report, "threshold": threshold, "current": FactorSet.current(), "failed": failed.last()}
    if report and report.status == ImpactReport.Status.DONE:
        context |= _findings(request, report, threshold)
    return render(request, "factor_changes/impact.html", context)


@administrator
@require_GET
def download(request: SignedInRequest, kind: str) -> HttpResponse:
    report = impact.report_for(request.user)
    if report is None or report.status != ImpactReport.Status.DONE:
        return redirect("factor-impact")
    name = f"impact-of-version-{FactorSet.current().number + 1}.{kind}"
    return table_download(export.rows(_sorted(request, report), _pcr_names()), name)


@administrator
@require_POST
def threshold(request: SignedInRequest) -> HttpResponse:
    form = forms.modelform_factory(Threshold, fields=["percent"])(request.POST)
    if form.is_valid():
        with refusals_shown(request, _("The threshold is saved.")):
            notices.set_threshold(request.user, form.cleaned_data["percent"])
    else:
        messages.error(
            request, _("The threshold is not saved. Give a number from 0 to 100, with two decimals at most.")
        )
    return redirect("factor-impact")


@administrator
@require_GET
def uses(request: SignedInRequest, key: str) -> HttpResponse:
    steps = history(key, drafting.current_draft()) if key.isprintable() else []
    if not steps:
        raise Http404(_("No version has a factor with this key."))
    users = impact.current_revisions().filter(pk__in=FactorUse.objects.filter(key=key).values("revision"))
    page = page_of(request, impact.revision_rows(users).order_by(Lower("product_name"), "pk"))
    drafts = Draft.objects.filter(pk__in=DraftUse.objects.filter(key=key).values("trace"))
    context = {
        "factor": steps[0].change.factor,
        "naming": [pcr for pcr in PcrVersion.objects.current() if _names(pcr, key)],
        "page": page,
        "subjects": [impact.AffectedResult(*row) for row in page],
        "standings": dict(ResultStatus.choices),
        "drafts": drafts.values_list("pcr").annotate(count=Count("pk")).order_by("-count", "pcr"),
        "untraced": tracing.untraced(today=False).count(),
        "pcrs": _pcr_names(),
        "versions": dict(FactorSet.objects.values_list("pk", "number")),
    }
    return render(request, "factor_changes/uses.html", context)


def _names(pcr: PcrVersion, key: str) -> bool:
    return key in pcr.definition.factor_uses and key not in pcr.definition.printed_factors
