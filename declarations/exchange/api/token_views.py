"""The screen on which a member or a reviewer makes and revokes tokens."""

from typing import Any
from uuid import UUID

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from declarations.companies._pages import company_or_404
from declarations.exchange.api import tokens
from declarations.exchange.api.models import TokenScope
from declarations.models import Organisation
from declarations.review.forms import posted
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.roles import require_role

PER_PAGE = 25
SCOPE_HELP = {
    TokenScope.WRITE: _("start declarations, change answers and upload evidence"),
    TokenScope.SUBMIT: _("also answer findings, renew and withdraw"),
    TokenScope.REVIEW: _("take the steps of a review that your roles allow"),
}


class TokenForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=100, help_text=_("The program that will use it."))
    scopes = forms.MultipleChoiceField(
        label=_("Besides reading, it may"), required=False, widget=forms.CheckboxSelectMultiple
    )
    days = forms.TypedChoiceField(
        label=_("Expires after"),
        coerce=int,
        initial=90,
        choices=[(7, _("7 days")), (30, _("30 days")), (90, _("90 days")), (tokens.MAX_DAYS, _("1 year"))],
    )

    def __init__(self, data: Any, scopes: list[TokenScope]) -> None:
        super().__init__(data)
        field: Any = self.fields["scopes"]
        field.choices = [(it, format_lazy("{}: {}", it.label, SCOPE_HELP[it])) for it in scopes if it in SCOPE_HELP]
        if not field.choices:
            field.widget = forms.MultipleHiddenInput()


def _company(request: SignedInRequest, pk: UUID | None) -> Organisation | None:
    if pk is not None:
        return company_or_404(request, pk)
    require_role(request.user, *tokens.REVIEWERS)
    return None


def _address(pk: UUID | None) -> str:
    return reverse("api-tokens", args=[pk] if pk else [])


@login_required
@never_cache
@require_http_methods(["GET", "POST"])
def token_list(request: SignedInRequest, pk: UUID | None = None) -> HttpResponse:
    """A new secret is in this one response. A redirect would have to keep it in the session."""
    user, company = request.user, _company(request, pk)
    scopes = tokens.scopes_open_to(user, company)
    form, made, secret = TokenForm(posted(request), scopes), None, ""
    if form.is_valid():
        made, secret = tokens.issue(user, company, **form.cleaned_data)
        form = TokenForm(None, scopes)
    listed = tokens.managed_by(user, company).select_related("user", "revoked_by")
    live_first = listed.alias(live=Q(revoked_at=None, expires_at__gt=timezone.now())).order_by("-live", "-pk")
    context = {
        "company": company,
        "form": form,
        "made": made,
        "secret": secret,
        "page": page_of(request, live_first, PER_PAGE),
        "address": _address(pk),
        "first_call": settings.SITE_URL + reverse("api:current_token"),
    }
    return render(request, "exchange/api/tokens.html", context)


@login_required
@require_POST
def revoke_token(request: SignedInRequest, token: int, pk: UUID | None = None) -> HttpResponse:
    found = get_object_or_404(tokens.managed_by(request.user, _company(request, pk)), pk=token)
    tokens.revoke(request.user, found)
    messages.success(request, _("“%(name)s” is revoked. It no longer works.") % {"name": found})
    return redirect(_address(pk))
