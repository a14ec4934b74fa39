"""The page of a draft's or a revision's suppliers' results."""

import json
from typing import Any, NamedTuple
from uuid import UUID

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations import access
from declarations.domain.offer import Offer
from declarations.editing.result_views import page_context
from declarations.exchange.pact.export import as_file
from declarations.exchange.supplies import actions
from declarations.exchange.supplies.json_file import MAX_BYTES
from declarations.models import Supply
from declarations.pages import declaration_or_404, draft_or_404, refusals_shown, revision_or_404
from declarations.presentation.snapshot import Snapshot
from declarations.registry.models import Entry
from declarations.registry.status import Status
from declarations.services.supply_chain import supplies_of
from declarations.workflow import RefusedError
from factors.common._users import SignedInRequest
from factors.common.downloads import attachment
from factors.common.messages import FileError, Message
from factors.templatetags.figures import mass

MAX_FOUND = 10
MAX_FAULTS = 10
PLACES_SHOWN = 5


class FootprintUploadForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("PACT file"),
        help_text=gettext_lazy("JSON in version 3 or 2, with one footprint or a list, up to 2 MB."),
        widget=forms.FileInput({"accept": ".json,application/json"}),
    )


class Card(NamedTuple):
    supply: Supply
    warnings: list[str]
    places: list[tuple[str, str]]  # the first rows that take it, each in words and with its form
    more: int
    successor: Offer | None


def _snapshot(request: SignedInRequest, pk: UUID, number: int | None) -> Snapshot:
    if number is None:
        return draft_or_404(request, pk)
    revision = revision_or_404(request, pk, number)
    return Snapshot(revision.declaration, revision)


@login_required
@require_http_methods(["GET", "POST"])
def supplies(request: SignedInRequest, pk: UUID) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    form = FootprintUploadForm(request.POST, request.FILES) if request.method == "POST" else FootprintUploadForm()
    if form.is_bound:
        access.require_editor(request.user, snapshot.declaration.organisation_id)
    if form.is_valid() and _upload(request, snapshot, form):
        return redirect("supplies", pk)
    query = request.GET.get("q", "").strip()[:200]
    valid = Entry.objects.all().containing("words", query).filter(Status.VALID.condition())
    found = valid.exclude(verification__revision__declaration=pk).select_related("verification")
    entries = list(found[: MAX_FOUND + 1]) if query else []
    context = {
        "form": form,
        "query": query,
        "entries": entries[:MAX_FOUND],
        "has_more": len(entries) > MAX_FOUND,
        "may_edit": access.may_edit(request.user, snapshot.declaration),
    }
    return _page(request, snapshot, context)


@login_required
@require_GET
def frozen_supplies(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    return _page(request, _snapshot(request, pk, number), {})


def _page(request: SignedInRequest, snapshot: Snapshot, context: dict[str, Any]) -> HttpResponse:
    held = supplies_of(snapshot.declaration, snapshot.source)
    places, newer = actions.places_of(snapshot) if held else {}, actions.successors(held)

    def card(supply: Supply) -> Card:
        used = places.get(supply.key, [])
        return Card(
            supply,
            [Message.from_json(it).render(_) for it in json.loads(supply.warnings_json)],
            [
                (snapshot.namer.place(it), "" if snapshot.revision else snapshot.form_url(it))
                for it in used[:PLACES_SHOWN]
            ],
            max(len(used) - PLACES_SHOWN, 0),
            newer.get(supply.key),
        )

    context |= {"cards": list(map(card, held)), "taken": {it.offer.reference for it in held}}
    context["gwp"] = snapshot.ledger.gwp if held else ""
    return render(request, "exchange/supplies/supplies.html", page_context(request, snapshot) | context)


def _upload(request: SignedInRequest, snapshot: Snapshot, form: FootprintUploadForm) -> bool:
    file = form.cleaned_data["file"]
    try:
        count = len(actions.upload(request.user, snapshot.declaration, file.read(MAX_BYTES + 1), file.name))
    except FileError as error:
        for fault in error.faults[:MAX_FAULTS]:
            form.add_error("file", f"{fault.place}: {fault.message.render(_)}")
    except RefusedError as refusal:
        form.add_error("file", str(refusal))
    else:
        text = ngettext(
            "%(count)s footprint was read. Choose it in a row, in place of a factor.",
            "%(count)s footprints were read. Choose one in a row, in place of a factor.",
            count,
        )
        messages.success(request, text % {"count": count})
    return not form.errors


@login_required
@require_POST
def take(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    with refusals_shown(request, _("Added. Choose it in a row, in place of a factor.")):
        actions.take_published(request.user, declaration, request.POST.get("code", "").strip())
    return redirect("supplies", pk)


@login_required
@require_POST
def remove(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    with refusals_shown(request, _("Removed.")):
        actions.remove(request.user, declaration, request.POST.get("key", ""))
    return redirect("supplies", pk)


@login_required
@require_POST
def move(request: SignedInRequest, pk: UUID) -> HttpResponse:
    before = draft_or_404(request, pk)
    old = before.ledger.total
    with refusals_shown(request):
        key, seen = (request.POST.get(name, "") for name in ("key", "seen"))
        actions.move_to_successor(request.user, before.declaration, key, seen)
        text = _("The draft now takes the newer result.")
        if old is not None and (new := draft_or_404(request, pk).ledger.total) is not None:
            text = _("The draft now takes the newer result. Its footprint was %(old)s CO2e, and is now %(new)s.")
            text %= {"old": mass(old), "new": mass(new)}
        messages.success(request, text)
    return redirect("supplies", pk)


@login_required
@require_GET
def footprint_file(request: SignedInRequest, pk: UUID, key: str, number: int | None = None) -> HttpResponse:
    """The one footprint, without the others that came in its file."""
    snapshot = _snapshot(request, pk, number)
    for supply in supplies_of(snapshot.declaration, snapshot.source):
        if supply.key == key and supply.footprint_id:
            content = as_file(json.loads(supply.footprint_json))
            return attachment(content, "application/json", f"{supply.footprint_id}.json")
    raise Http404
