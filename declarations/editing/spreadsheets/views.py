"""Downloading and uploading spreadsheets, pasting rows, and the preview that they all lead to."""

import io
import re
from collections.abc import Iterator
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.domain.answers import Answers, locate
from declarations.editing.spreadsheets import actions
from declarations.editing.spreadsheets.book_writing import write_workbook
from declarations.editing.spreadsheets.forms import PasteForm, TableForm, WorkbookForm
from declarations.editing.spreadsheets.guidance import Guidance
from declarations.editing.spreadsheets.models import Import, spelling_of
from declarations.editing.spreadsheets.spelling import Spelling
from declarations.editing.spreadsheets.table_reading import pasted_columns
from declarations.editing.spreadsheets.table_writing import FlatTable
from declarations.models import Draft
from declarations.pages import draft_or_404, refusals_shown
from declarations.presentation.snapshot import Snapshot
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.messages import InputError
from pcrs.engine.model import Block
from pcrs.engine.sheet import Record

PER_PAGE = 100


def _draft(snapshot: Snapshot) -> Draft:
    assert isinstance(snapshot.source, Draft)
    return snapshot.source


def _spelling(snapshot: Snapshot) -> Spelling:
    return spelling_of(_draft(snapshot), _draft(snapshot).answers_today())


def _page(request: SignedInRequest, snapshot: Snapshot, template: str, **context: Any) -> HttpResponse:
    declaration = snapshot.declaration
    context |= {
        "declaration": declaration,
        "snapshot": snapshot,
        "may_edit": access.may_edit(request.user, declaration),
    }
    return render(request, f"editing/spreadsheets/{template}.html", context)


def _table_or_404(snapshot: Snapshot, place: str) -> tuple[Block, list[Answers]]:
    holder, _dot, name = place.rpartition(".")
    node = locate(snapshot.definition, snapshot.source.read_answers(), holder)
    block = node.block.members.get(name) if node else None
    if node is None or not isinstance(block, Block) or not block.repeats:
        raise Http404(_("This part of the form has been removed, or does not apply to your answers."))
    return block, node.answers.get(name) or []


def _language(request: HttpRequest) -> str:
    asked = request.GET.get("language", "")
    return asked if asked in dict(settings.LANGUAGES) else translation.get_language() or "en"


def _attachment(content: bytes, name: str, extension: str) -> FileResponse:
    stem = re.sub(r'[\x00-\x1f\x7f\\/:*?"<>|]', " ", name)[:100].strip()
    return FileResponse(io.BytesIO(content), as_attachment=True, filename=f"{stem}.{extension}")


@login_required
@require_http_methods(["GET", "POST"])
def workbook(request: SignedInRequest, pk: UUID) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    form = WorkbookForm(request.POST, request.FILES) if request.method == "POST" else WorkbookForm()
    if form.is_valid():
        with refusals_shown(request):
            file = form.cleaned_data["file"]
            return redirect(actions.preview(request.user, snapshot.declaration, file.name, file.read()))
    tables, url = list(_outer_tables(snapshot, snapshot.sheet.root)), reverse("workbook-download", args=[pk])
    return _page(request, snapshot, "workbook", form=form, tables=tables, download_url=url)


def _outer_tables(snapshot: Snapshot, record: Record) -> Iterator[tuple[str, str, int]]:
    """Those that apply and lie in no row: each one's place, name and number of rows."""
    for block in record.block.children:
        if not block.repeats:
            for part in record.children(block):
                yield from _outer_tables(snapshot, part)
        elif record.is_shown(block):
            place = record.place_of(block.name)
            yield place, snapshot.namer.place(place), len(record.answers.get(block.name) or ())


@login_required
@require_GET
def download_workbook(request: SignedInRequest, pk: UUID) -> FileResponse:
    snapshot = draft_or_404(request, pk)
    with translation.override(_language(request)):
        return _attachment(write_workbook(_spelling(snapshot), snapshot.product_name), snapshot.product_name, "xlsx")


@login_required
@require_http_methods(["GET", "POST"])
def table(request: SignedInRequest, pk: UUID, place: str) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    _block, rows = _table_or_404(snapshot, place)
    form = TableForm(request.POST, request.FILES) if request.method == "POST" else TableForm()
    if form.is_valid():
        with refusals_shown(request):
            file, others, encoding = (form.cleaned_data[name] for name in ("file", "others", "encoding"))
            options = {"place": place, "keep_others": others == "keep", "encoding": encoding}
            return redirect(actions.preview(request.user, snapshot.declaration, file.name, file.read(), **options))
    url = reverse("table-xlsx", args=[pk, place])
    return _page(request, snapshot, "table", form=form, count=len(rows), download_url=url, **_about(snapshot, place))


def _about(snapshot: Snapshot, place: str) -> dict[str, str]:
    return {"place": place, "where": snapshot.namer.place(place), "back": snapshot.form_url(place)}


@login_required
@require_GET
def download_table(request: SignedInRequest, pk: UUID, place: str, extension: str) -> HttpResponseBase:
    snapshot = draft_or_404(request, pk)
    block, rows = _table_or_404(snapshot, place)
    try:
        with translation.override(_language(request)):
            flat = FlatTable(_spelling(snapshot), block, rows)
            name = f"{snapshot.product_name} - {flat.headings.translate(block.title)}"
            return _attachment(flat.csv() if extension == "csv" else flat.xlsx(), name, extension)
    except InputError as error:
        messages.error(request, error.message.render(_))
        return redirect("workbook", pk)


@login_required
@require_http_methods(["GET", "POST"])
def paste(request: SignedInRequest, pk: UUID, place: str) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    access.require_editor(request.user, snapshot.declaration.organisation_id)
    block, _rows = _table_or_404(snapshot, place)
    form = PasteForm(request.POST) if request.method == "POST" else PasteForm(initial=_pasted_before(request, snapshot))
    if form.is_valid():
        with refusals_shown(request):
            options = {"place": place, "keep_others": form.cleaned_data["others"] == "keep", "is_pasted": True}
            content = form.cleaned_data["cells"].encode()
            return redirect(actions.preview(request.user, snapshot.declaration, _("Pasted cells"), content, **options))
    guidance = Guidance(_spelling(snapshot))
    columns = [
        (
            snapshot.translate(column.block.members[column.name].title),
            guidance.need(column),
            guidance.choices(column.unit_column if column.is_quantity else column),
        )
        for column in pasted_columns(guidance.spelling, place, block)
    ]
    return _page(request, snapshot, "paste", form=form, columns=columns, **_about(snapshot, place))


def _pasted_before(request: HttpRequest, snapshot: Snapshot) -> dict[str, str]:
    """For someone who comes back from the preview to mend it."""
    try:
        job = snapshot.declaration.imports.get(pk=UUID(request.GET.get("from", "")), is_pasted=True)
    except (ValueError, Import.DoesNotExist):
        return {}
    return {"cells": bytes(job.content).decode(), "others": "keep" if job.keep_others else "remove"}


@login_required
@require_http_methods(["GET", "POST"])
def preview(request: SignedInRequest, pk: UUID, job_id: UUID) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    job = get_object_or_404(snapshot.declaration.imports.defer("content"), pk=job_id)
    onward = snapshot.form_url(job.place) if job.place else snapshot.declaration.get_absolute_url()
    if request.method == "POST":
        with refusals_shown(request):
            if request.POST.get("action") == "again":
                return redirect(actions.preview_again(request.user, job))
            actions.apply(request.user, job)
            messages.success(request, _("“%(name)s” has been imported.") % {"name": job.name})
            return redirect(onward.partition("#")[0])  # the top of the page, where the message is
        return redirect(job)
    found, draft = job.preview, _draft(snapshot)
    if job.is_pasted:
        back = f"{reverse('paste', args=[pk, job.place])}?from={job.pk}"
    else:
        back = reverse("table-import", args=[pk, job.place]) if job.place else reverse("workbook", args=[pk])
    return _page(
        request,
        snapshot,
        "preview",
        job=job,
        preview=found,
        page=page_of(request, found.get("faults") or found.get("changes") or [], PER_PAGE),
        unlisted=sum(found.get("counts", {}).values()) - len(found.get("changes", ())),
        is_stale=bool(job.basis) and not job.applied_at and not job.is_current(draft, draft.read_answers()),
        where=snapshot.namer.place(job.place) if job.place else "",
        back=back,
        onward=onward,
    )
