"""The administrator's register of callback addresses."""

from uuid import UUID

from django.contrib import messages
from django.db.models import Count, Q, QuerySet
from django.forms.models import model_to_dict
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations.exchange.pact import actions
from declarations.exchange.pact.company_views import PER_PAGE
from declarations.exchange.pact.forms import CallbackForm
from declarations.exchange.pact.models import Client, Delivery
from declarations.workflow import RefusedError
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.roles import Role, role_required


def _clients() -> QuerySet[Client]:
    return Client.objects.exclude(application=None).select_related("organisation", "application", "callback")


@role_required(Role.ADMINISTRATOR)
@require_GET
def register(request: SignedInRequest) -> HttpResponse:
    failing = Count("deliveries", filter=Q(deliveries__status=Delivery.Status.FAILED, deliveries__is_abandoned=False))
    rows = _clients().annotate(failing=failing).order_by("organisation__name", "name", "pk")
    return render(request, "exchange/pact/callbacks.html", {"page": page_of(request, rows, PER_PAGE)})


@role_required(Role.ADMINISTRATOR)
@sensitive_post_parameters("secret")
@require_http_methods(["GET", "POST"])
def callback(request: SignedInRequest, client: UUID) -> HttpResponse:
    found = get_object_or_404(_clients(), pk=client)
    stored = getattr(found, "callback", None)
    initial = model_to_dict(stored, list(CallbackForm.base_fields)) if stored else {}
    if stored and stored.token_url == f"{stored.base_url}/auth/token":
        del initial["token_url"]  # so that it follows a new base address
    form = CallbackForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        try:
            actions.register_callback(request.user, found, **form.cleaned_data)
        except RefusedError as refusal:
            form.add_error("secret", str(refusal))
        else:
            messages.success(request, _("The callback address of “%(client)s” is registered.") % {"client": found})
            return redirect("pact-callbacks")
    lead = _("This site will send the footprints of %(company)s there. Make sure that the address is the buyer's.")
    context = {
        "title": _("Callback address of “%(client)s”") % {"client": found},
        "lead": lead % {"company": found.organisation},
        "form": form,
        "button": _("Register the address"),
        "back": reverse("pact-callbacks"),
    }
    return render(request, "simple_form.html", context)


@role_required(Role.ADMINISTRATOR)
@require_POST
def remove(request: SignedInRequest, client: UUID) -> HttpResponse:
    found = get_object_or_404(_clients(), pk=client)
    actions.remove_callback(request.user, found)
    messages.success(request, _("The callback address of “%(client)s” is removed.") % {"client": found})
    return redirect("pact-callbacks")
