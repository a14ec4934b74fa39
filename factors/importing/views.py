"""The administrator's screens for importing a file of factors."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.downloads import attachment, table_download
from factors.common.roles import Role, role_required
from factors.drafting import DraftError, StaleError
from factors.factor import Factor
from factors.importing import actions
from factors.importing.forms import FactorUploadForm, MappingForm, TableMappingForm
from factors.importing.models import FactorImport, SavedMapping
from factors.importing.report import by_reason

administrators = role_required(Role.ADMINISTRATOR)

REASONS_SHOWN = 30
ERRORS_SHOWN = 100


@administrators
@require_http_methods(["GET", "POST"])
def start(request: SignedInRequest) -> HttpResponse:
    form = FactorUploadForm(request.POST, request.FILES) if request.method == "POST" else FactorUploadForm()
    if form.is_valid():
        file, given = form.cleaned_data["file"], form.cleaned_data
        return redirect(actions.upload(request.user, file.name, file.read(), given["encoding"], given["saved"]))
    earlier = FactorImport.objects.select_related("user").defer("content", "report_json", "mapping_json")
    page = page_of(request, earlier, 20)
    context = {"form": form, "page": page, "mappings": SavedMapping.objects.all()}
    return render(request, "factors/importing/start.html", context)


@administrators
@require_http_methods(["GET", "POST"])
def file(request: SignedInRequest, pk: UUID) -> HttpResponse:
    job = _job(pk)
    if request.method == "GET":
        return _page(request, job)
    try:
        if request.POST.get("seen") != job.updated_at.isoformat():
            raise StaleError(
                _("This import has moved on since you opened the page. Nothing was done: look again first.")
            )
        return _act(request, job, request.POST.get("do", ""))
    except DraftError as error:
        messages.error(request, str(error))
        return redirect(job)


def _act(request: SignedInRequest, job: FactorImport, action: str) -> HttpResponse:
    if action == "discard":
        actions.discard(request.user, job)
        messages.success(request, _("The file was discarded."))
        return redirect("factor-import")
    if action == "retry":
        job.retry()
    elif action == "table":
        table = TableMappingForm(job.report.get("sheets", []), request.POST)
        if not table.is_valid():
            return _page(request, job, table=table)
        sheet, row = table.cleaned_data["sheet"], table.cleaned_data["header_row"]
        is_left_over = job.mapping and sheet != job.mapping.sheet and row == job.mapping.header_row
        actions.choose_table(request.user, job, sheet, None if is_left_over and "found" not in request.POST else row)
    elif job.mapping and job.report:
        form = MappingForm(job.mapping, job.report, request.POST, asks=action == "import")
        if not form.is_valid():
            return _page(request, job, form=form)
        _follow(request, job, form, action == "import")
    return redirect(job)


def _follow(request: SignedInRequest, job: FactorImport, form: MappingForm, imports: bool) -> None:
    if imports and form.reads_as_previewed():
        actions.start_import(request.user, job, form.entered(), may_take_keys=form.cleaned_data["may_take_keys"])
    else:
        actions.preview(request.user, job, form.entered())
        if imports:
            text = _("The mapping has changed, so nothing is imported yet. Check the new preview, then import.")
            messages.warning(request, text)
    if name := form.cleaned_data["save_as"]:
        actions.save_mapping(request.user, name, form.entered())
        messages.success(request, _("The mapping is saved as “%(name)s”.") % {"name": name})


def _page(
    request: HttpRequest, job: FactorImport, form: MappingForm | None = None, table: TableMappingForm | None = None
) -> HttpResponse:
    if job.is_pending or job.status == job.Status.FAILED:
        return render(request, "factors/importing/waiting.html", {"job": job})
    report, mapping = job.report, job.mapping
    reasons = by_reason(report["skipped"])
    context: dict[str, Any] = {
        "job": job,
        "report": report,
        "mapping": mapping,
        "errors": report["errors"][:ERRORS_SHOWN],
        "more_errors": max(len(report["errors"]) - ERRORS_SHOWN, 0),
        "reasons": reasons[:REASONS_SHOWN],
        "has_more_reasons": len(reasons) > REASONS_SHOWN,
        "skipped_rows": len({skip["row"] for skip in report["skipped"]}),
        "samples": [it | {"factor": Factor.from_json(it["factor"])} for it in report.get("samples", [])],
    }
    if job.imported_at:
        return render(request, "factors/importing/done.html", context)
    if "sheets" in report:
        context["table"] = table or TableMappingForm(
            report["sheets"], initial=mapping.model_dump() if mapping else None
        )
        context["form"] = form or (MappingForm(mapping, report) if mapping else None)
    return render(request, "factors/importing/mapping.html", context)


@administrators
@require_GET
def progress(request: SignedInRequest, pk: UUID) -> HttpResponse:
    job = _job(pk)
    if job.is_pending:
        return render(request, "factors/importing/_progress.html", {"job": job})
    return HttpResponse(headers={"HX-Refresh": "true"})


@administrators
@require_GET
def skipped(request: SignedInRequest, pk: UUID) -> HttpResponse:
    rows = [[it["row"], it["place"], it["name"], it["reason"]] for it in _job(pk).report.get("skipped", [])]
    return table_download([[_("Row"), _("Place"), _("Name"), _("Reason")], *rows], "skipped-rows.csv")


@administrators
@require_GET
def mapping_file(request: SignedInRequest, pk: int) -> HttpResponse:
    saved = get_object_or_404(SavedMapping, pk=pk)
    return attachment(saved.mapping.model_dump_json(indent=2).encode(), "application/json", "mapping.json")


@administrators
@require_POST
def forget(request: SignedInRequest, pk: int) -> HttpResponse:
    actions.forget_mapping(request.user, get_object_or_404(SavedMapping, pk=pk))
    messages.success(request, _("The mapping was deleted."))
    return redirect("factor-import")


def _job(pk: UUID) -> FactorImport:
    return get_object_or_404(FactorImport.objects.defer("content", "report_json"), pk=pk)
