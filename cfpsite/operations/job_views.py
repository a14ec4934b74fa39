"""The administrator's view of background work of every kind, with a way to retry what failed."""

from django.contrib import messages
from django.db.models import BinaryField, Count, Min, Q, QuerySet, TextField
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext, pgettext
from django.views.decorators.http import require_http_methods

from cfpsite.operations import health
from factors.common._users import SignedInRequest
from factors.common.jobs import Job, job_models
from factors.common.roles import Role, role_required

FAILURES_SHOWN = 10  # of each kind
KINDS = {
    "declarations.Calculation": gettext_lazy("Calculations"),
    "declarations.Mail": gettext_lazy("Outgoing mail"),
    "documents.Document": gettext_lazy("Issued documents"),
    "documents.Preview": gettext_lazy("Previews and workbooks"),
    "workbook.Import": gettext_lazy("Imports of answers"),
    "factor_importing.FactorImport": gettext_lazy("Imports of factors"),
    "factor_changes.ImpactReport": gettext_lazy("Effect on declarations"),
    "factor_changes.Announcement": gettext_lazy("Notices of new factors"),
    "pcrs.PcrUpload": gettext_lazy("Checks of uploaded PCRs"),
    "pact.Delivery": gettext_lazy("PACT callbacks"),
}


@role_required(Role.ADMINISTRATOR)
@require_http_methods(["GET", "POST"])
def jobs(request: SignedInRequest) -> HttpResponse:
    if request.method == "POST":
        if "kind" in request.POST:
            _retry(request)
        return redirect("jobs")
    titles = {
        "database": _("Database"),
        "broker": pgettext("service", "Queue"),
        "workers": _("Workers"),
        "scheduler": _("Scheduler"),
    }
    context = {
        "parts": [(titles[part], is_up) for part, is_up in health.parts().items()],
        "kinds": [kind for kind in map(_kind, job_models()) if kind["queued"] or kind["running"] or kind["failed"]],
    }
    return render(request, "operations/jobs.html", context)


def _kind(model: type[Job]) -> dict[str, object]:
    unfinished = [Job.Status.QUEUED, Job.Status.RUNNING, Job.Status.FAILED]
    counts = model._base_manager.filter(status__in=unfinished).aggregate(
        since=Min("created_at", filter=Q(status=Job.Status.QUEUED)),
        **{status.value: Count("pk", filter=Q(status=status)) for status in unfinished},
    )
    failures = _failed(model).order_by("-finished_at")[:FAILURES_SHOWN]
    label = model._meta.label
    return {"label": label, "name": KINDS.get(label, label), "failures": failures, **counts}


def _failed(model: type[Job]) -> QuerySet:
    heavy = [it.name for it in model._meta.fields if isinstance(it, BinaryField | TextField) and it.name != "error"]
    return model._base_manager.filter(status=Job.Status.FAILED).defer(*heavy)


def _retry(request: HttpRequest) -> None:
    model = next((it for it in job_models() if it._meta.label == request.POST["kind"]), None)
    if model is None:
        raise Http404
    failed = list(_failed(model))
    if count := sum(job.retry() for job in failed):
        text = ngettext("%(count)s job is queued again.", "%(count)s jobs are queued again.", count)
        messages.success(request, text % {"count": count})
    # They would stay on the page for good, and hide the failures that matter.
    spent = [job.pk for job in failed if job.status == Job.Status.FAILED and not job.is_repeatable]
    if count := _failed(model).filter(pk__in=spent).delete()[0]:
        text = ngettext(
            "%(count)s job cannot be repeated, and is taken off this page. Whoever started it must do so again.",
            "%(count)s jobs cannot be repeated, and are taken off this page. Whoever started them must do so again.",
            count,
        )
        messages.warning(request, text % {"count": count})
