"""The forms made from a definition: one page for each process, and for each site."""

from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.domain.answers import new_row
from declarations.editing.factor_choice import search_factors
from declarations.editing.outline import is_large, outline
from declarations.editing.saving import SaveOutcome, blank_rows, save_form
from declarations.editing.sections import FormBuilder, Section
from declarations.models import Calculation, Draft
from declarations.pages import declaration_or_404, draft_or_404
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts, findings
from declarations.workflow import RefusedError
from factors.common._users import SignedInRequest
from pcrs.engine.calculation import no_garbage_collection
from pcrs.engine.model import PRODUCT, Block, Question
from pcrs.engine.sheet import Record

MAX_FOUND = 30
FROM_THE_CHECK = "checking"
SETTINGS = (f"{PRODUCT}.gwp", f"{PRODUCT}.comma")  # few need them, so they are not the first thing that anyone is asked


@login_required
@require_http_methods(["GET", "POST"])
@no_garbage_collection()
def form(request: SignedInRequest, pk: UUID, place: str) -> HttpResponse:
    if request.method == "GET":
        return _page(request, draft_or_404(request, pk), place)
    declaration = declaration_or_404(request, pk)
    try:
        outcome = save_form(request.user, declaration, request.POST, request.FILES)
    except RefusedError as refusal:
        return render(request, "refused.html", {"reason": refusal, "back": declaration.get_absolute_url()}, status=409)
    snapshot = Snapshot(declaration, outcome.draft)
    target = _next_page(request, snapshot, place, outcome)
    if target and not outcome.conflicts and not outcome.refusals:
        return JsonResponse({"go": target}) if _is_autosave(request) else redirect(target)
    return _page(request, snapshot, place, outcome)


def from_the_check(url: str) -> str:
    """A form's address that leads back to "Check your answers" once it is saved."""
    address, mark, anchor = url.partition("#")
    return f"{address}{'&' if '?' in address else '?'}{FROM_THE_CHECK}{mark}{anchor}"


def _is_autosave(request: HttpRequest) -> bool:
    return "X-Autosave" in request.headers


def _next_page(request: HttpRequest, snapshot: Snapshot, place: str, outcome: SaveOutcome) -> str:
    pk = snapshot.declaration.pk
    if outcome.added:
        url = snapshot.form_url(outcome.added)
        return "" if _is_autosave(request) and url.startswith(f"{request.path}?") else url
    if request.POST.get("action") != "continue":
        return ""
    if FROM_THE_CHECK in request.GET:
        return reverse("check", args=[pk])
    if "." in place:  # back to the table that lists this site
        return snapshot.form_url(place.rpartition(".")[0])
    following = outline(snapshot).after(place)
    return following.url if following else reverse("result", args=[pk])


def _page(request: SignedInRequest, snapshot: Snapshot, place: str, outcome: SaveOutcome | None = None) -> HttpResponse:
    draft, declaration = snapshot.source, snapshot.declaration
    assert isinstance(draft, Draft)
    evidence = list(declaration.evidence.all())
    may_edit = access.may_edit(request.user, declaration)
    offered = blank_rows(request.POST)  # which keep their ids, or a save would take the focus from them
    builder = FormBuilder(
        snapshot.namer,
        None if is_large(draft) else snapshot.ledger,
        evidence,
        findings.shown_to_applicant(declaration).unsettled().with_threads(),
        page_number=lambda table: (request.POST or request.GET).get(f"page:{table}"),
        at=outcome.added if outcome else request.GET.get("at", ""),
        blank_row_id=(lambda table: offered.get(table) or new_row()["id"]) if may_edit else None,
    )
    section = page_section(builder, place)
    if section is None and outcome is None:
        raise Http404(_("This part of the form has been removed, or does not apply to your answers."))
    record = snapshot.sheet.find(place)
    stage = snapshot.definition.stage_of(place)
    pages_above = [it for it in record.lineage() if it is not record and _has_page(it)] if record else []
    context: dict[str, Any] = {
        "declaration": declaration,
        "snapshot": snapshot,
        "outline": outline(snapshot),
        "current": place.partition(".")[0],
        "section": section,
        "stage": snapshot.translate(stage.title) if stage else "",
        "above": [(snapshot.namer.record(it), snapshot.form_url(it.place)) for it in reversed(pages_above)],
        "holder": snapshot.translate(record.block.spec.ask) if record else "",
        "is_automatic": bool(record and not record.block.asks),
        "evidence": evidence,
        "evidence_limit": drafts.MAX_EVIDENCE_BYTES,
        "may_edit": may_edit,
        "outcome": outcome,
        "is_from_the_check": FROM_THE_CHECK in request.GET,
        "conflicts": [(snapshot.namer.place(it.place), it) for it in outcome.conflicts] if outcome else [],
    }
    return render(request, "editing/form.html", context)


def _has_page(record: Record) -> bool:
    return record.parent is not None and (
        record.block.spec.own_page if record.block.repeats else record.parent.parent is None
    )


def page_section(builder: FormBuilder, place: str) -> Section | None:
    sheet = builder.namer.sheet
    root = sheet.root
    table = root.block.members.get(place)
    if isinstance(table, Block) and table.repeats:  # own factors: a table that stands alone
        section = Section(
            "", builder.translate(table.title), "", table.clause, "", "", children=[builder.table(root, table)]
        )
        builder.pin_notices(root, Section("", "", "", "", "", ""), section.children)
        return section
    record = sheet.find(place)
    if record is None or not _has_page(record):
        return None
    section = builder.section(record)
    if place == PRODUCT:  # which also shows what concerns the whole
        builder.pin_notices(root, section, [])
        section.fields.sort(key=lambda field: field.place in SETTINGS)
    return section


@login_required
@require_GET
def running_total(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """Asked for every second while a worker catches up, so it lays out no answers until there is news."""
    snapshot = draft_or_404(request, pk)
    assert isinstance(snapshot.source, Draft)
    if is_large(snapshot.source) and Calculation.of(snapshot.source).is_pending:
        return HttpResponse(status=204)
    context = {"declaration": snapshot.declaration, "snapshot": snapshot, "outline": outline(snapshot)}
    return render(request, "editing/_outline.html", context | {"current": request.GET.get("current")})


@login_required
@require_GET
def find_factor(request: SignedInRequest, pk: UUID) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    place = request.GET.get("place", "")
    holder, _dot, name = place.rpartition(".")
    record = snapshot.sheet.find(holder)
    question = record.block.members.get(name) if record else None
    if record is None or not isinstance(question, Question) or question.type.kind != "factor":
        raise Http404
    found = search_factors(record, question, request.GET.get("q", "")[:200])
    context = {
        "place": place,
        "factors": [(snapshot.namer.factor(factor), snapshot.shown(factor)) for factor in found[:MAX_FOUND]],
        "more": max(len(found) - MAX_FOUND, 0),
    }
    return render(request, "editing/_found_factors.html", context)
