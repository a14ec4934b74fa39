"""A product's footprints and their downloads."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.forms.models import model_to_dict
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.domain.cradle_to_gate import outbound_processes
from declarations.exchange.pact import actions, footprints
from declarations.exchange.pact.export import ExportError, Json, as_file, export
from declarations.exchange.pact.forms import ProductForm
from declarations.models import Declaration
from declarations.pages import declaration_or_404
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from factors.common._users import SignedInRequest
from factors.common.downloads import attachment


def _latest(declaration: Declaration) -> Snapshot:
    return Snapshot(declaration, drafts.draft_of(declaration) or declaration.revisions.all()[0])


def _is_unpublished(snapshot: Snapshot) -> bool:
    verification = getattr(snapshot.revision, "verification", None)
    return not (verification and verification.published_at)


def _as_draft(snapshot: Snapshot) -> Json:
    return export(snapshot, footprints.identity_of(snapshot))


def _published(declaration: Declaration) -> dict[str, Any]:
    stored = list(declaration.footprints.select_related("verification").order_by("-pk"))
    context: dict[str, Any] = {"stored": stored}
    if stored and not stored[0].deprecated_at:
        context["active"] = stored[0]
    elif verification := footprints.published_verification(declaration):
        try:
            footprints.export_published(declaration, verification)
            context["is_overdue"] = True  # it was published under an earlier release
        except ExportError as refusal:
            context["gaps"] = refusal.reasons
    return context


@login_required
@require_http_methods(["GET", "POST"])
def product(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    snapshot = _latest(declaration)
    deliveries = {name: snapshot.translate(title) for name, title in outbound_processes(snapshot.definition).items()}
    is_sent = request.method == "POST"
    if is_sent:
        access.require_editor(request.user, declaration.organisation_id)
    initial = model_to_dict(footprints.product_details(declaration))
    form = ProductForm(request.POST if is_sent else None, initial=initial, deliveries=deliveries)
    if form.is_valid():
        actions.describe_product(request.user, declaration, **form.cleaned_data)
        messages.success(request, _("The product's details are saved."))
        return redirect("pact-product", pk)
    context = _published(declaration) | {"declaration": declaration, "company": declaration.organisation, "form": form}
    if _is_unpublished(snapshot):
        try:
            context["draft"] = _as_draft(snapshot)
        except ExportError as refusal:
            context["draft_gaps"] = refusal.reasons
    context |= {"snapshot": snapshot, "may_edit": access.may_edit(request.user, declaration)}
    return render(request, "exchange/pact/product.html", context)


@login_required
@require_GET
def draft_file(request: SignedInRequest, pk: UUID) -> HttpResponse:
    snapshot = _latest(declaration_or_404(request, pk))
    if not _is_unpublished(snapshot):
        raise Http404(_("This declaration has been published, so it has no draft."))
    try:
        return attachment(as_file(_as_draft(snapshot)), "application/json", "pact-draft.json")
    except ExportError as refusal:
        messages.error(request, str(refusal))
        return redirect("pact-product", pk)


@login_required
@require_GET
def footprint_file(request: SignedInRequest, pk: UUID, footprint: UUID) -> HttpResponse:
    found = get_object_or_404(declaration_or_404(request, pk).footprints, uuid=footprint)
    return attachment(as_file(found.content), "application/json", f"pact-{found.uuid}.json")
