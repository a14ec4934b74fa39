"""A company's PACT pages: its footprints, identifiers, clients and events."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Exists, OuterRef, Prefetch
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations import access
from declarations.companies._pages import company_or_404, owned_company_or_404
from declarations.exchange.pact import actions, addresses, footprints
from declarations.exchange.pact.forms import ClientForm, CompanyIdentifiersForm, SharingForm
from declarations.exchange.pact.models import Client, Delivery, Footprint, ReceivedEvent
from declarations.models import Membership, Organisation, Verification
from declarations.pages import refusals_shown
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.downloads import attachment

PER_PAGE = 25


def _own_client(request: SignedInRequest, pk: UUID, client: UUID) -> Client:
    return get_object_or_404(owned_company_or_404(request, pk).pact_clients, pk=client)


def _show(request: SignedInRequest, company: Organisation, template: str, **context: Any) -> HttpResponse:
    is_owner = access.role_in(request.user, company.pk) == Membership.Role.OWNER
    context |= {"company": company, "is_owner": is_owner, "base_url": addresses.base_url()}
    return render(request, f"exchange/pact/{template}.html", context)


@login_required
@require_GET
def products(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = company_or_404(request, pk)
    published = Verification.objects.current().filter(state=Verification.State.PUBLISHED)
    rows = (
        company.declarations.order_by("name", "created_at")
        .annotate(is_published=Exists(published.filter(revision__declaration=OuterRef("pk"))))
        .prefetch_related(Prefetch("footprints", Footprint.objects.order_by("-pk")[:1], to_attr="newest"))
    )
    return _show(
        request, company, "products", page=page_of(request, rows, PER_PAGE), urns=footprints.company_ids(company)
    )


@login_required
@require_http_methods(["GET", "POST"])
def identifiers(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = owned_company_or_404(request, pk)
    initial = {"urns": footprints.company_details(company).urns}
    form = CompanyIdentifiersForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        actions.identify_company(request.user, company, form.cleaned_data["urns"])
        messages.success(request, _("The company's identifiers are saved."))
        return redirect("pact", pk)
    context = {
        "title": _("Company identifiers"),
        "lead": _("A published footprint never changes, so each active one is replaced by a new version with these."),
        "form": form,
        "button": _("Save"),
        "back": reverse("pact", args=[pk]),
    }
    return render(request, "simple_form.html", context)


@login_required
@require_GET
def clients(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = company_or_404(request, pk)
    rows = company.pact_clients.select_related("callback", "application")
    rows = rows.annotate(shared=Count("products")).order_by("name", "pk")
    return _show(request, company, "clients", page=page_of(request, rows, PER_PAGE))


@login_required
@never_cache
@require_http_methods(["GET", "POST"])
def new_client(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = owned_company_or_404(request, pk)
    form = ClientForm(request.POST if request.method == "POST" else None, company=company)
    if form.is_valid():
        added, secret = actions.add_client(request.user, company, **form.cleaned_data)
        return _show(request, company, "secret", client=added, secret=secret)
    context = {
        "title": _("Add a client"),
        "lead": _("A client is a buyer's system that fetches your footprints. Give each buyer its own."),
        "form": form,
        "button": _("Add the client and show its secret"),
        "back": reverse("pact-clients", args=[pk]),
    }
    return render(request, "simple_form.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def client(request: SignedInRequest, pk: UUID, client: UUID) -> HttpResponse:
    found = _own_client(request, pk, client)
    initial = {"reads_all": found.reads_all, "products": found.products.all()}
    form = SharingForm(request.POST if request.method == "POST" else None, company=found.organisation, initial=initial)
    if form.is_valid():
        with refusals_shown(request, _("What “%(client)s” may read is saved.") % {"client": found}):
            actions.share(request.user, found, **form.cleaned_data)
        return redirect("pact-clients", pk)
    return _show(request, found.organisation, "client", client=found, form=form)


@login_required
@never_cache
@require_POST
def renew_secret(request: SignedInRequest, pk: UUID, client: UUID) -> HttpResponse:
    found = _own_client(request, pk, client)
    with refusals_shown(request):
        secret = actions.renew_secret(request.user, found)
        return _show(request, found.organisation, "secret", client=found, secret=secret)
    return redirect(found)


@login_required
@require_POST
def revoke(request: SignedInRequest, pk: UUID, client: UUID) -> HttpResponse:
    found = _own_client(request, pk, client)
    with refusals_shown(request, _("“%(client)s” is revoked.") % {"client": found}):
        actions.revoke(request.user, found)
    return redirect("pact-clients", pk)


@login_required
@require_GET
def received(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = company_or_404(request, pk)
    rows = ReceivedEvent.objects.filter(client__organisation=company).select_related("client", "answer")
    rows = rows.defer("content_json").annotate(found=Count("answer__footprints")).order_by("-pk")
    return _show(request, company, "received", page=page_of(request, rows, PER_PAGE))


@login_required
@require_GET
def event_file(request: SignedInRequest, pk: UUID, event: int) -> HttpResponse:
    found = get_object_or_404(ReceivedEvent, client__organisation=company_or_404(request, pk), pk=event)
    return attachment(found.content_json.encode(), "application/json", f"pact-event-{found.pk}.json")


@login_required
@require_GET
def sent(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = company_or_404(request, pk)
    rows = Delivery.objects.filter(client__organisation=company).select_related("client")
    return _show(
        request,
        company,
        "sent",
        page=page_of(request, rows.annotate(found=Count("footprints")).order_by("-pk"), PER_PAGE),
    )


@login_required
@require_GET
def history(request: SignedInRequest, pk: UUID) -> HttpResponse:
    company = company_or_404(request, pk)
    return _show(
        request, company, "history", page=page_of(request, company.exchange_history.select_related("actor"), PER_PAGE)
    )
