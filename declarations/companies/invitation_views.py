"""The invited person's pages."""

from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_POST

from declarations.companies import invitations
from declarations.companies.members import ROLE_HELP
from declarations.models import Invitation
from declarations.pages import refusals_shown
from factors.common._users import SignedInRequest

SESSION_KEY = "invitation"


def opened_link(request: HttpRequest) -> str:
    """The hash of the last link that this browser opened."""
    return str(request.session.get(SESSION_KEY, ""))


@require_GET
def link(request: HttpRequest, token: str) -> HttpResponse:
    """Leaves the token behind at once: signing in would carry it along in `next`, and into the stored session."""
    found = Invitation.objects.filter(token_hash=Invitation.hash_of(token)).first()
    if found is None:
        return _gone(request)
    request.session[SESSION_KEY] = found.token_hash
    return redirect(found)


@require_GET
def invitation(request: HttpRequest, pk: UUID) -> HttpResponse:
    found, is_theirs = _find(request, pk)
    if found is None:
        return _gone(request)
    context = {"invitation": found, "is_theirs": is_theirs, "role_help": ROLE_HELP[found.role]}
    return render(request, "companies/invitation.html", context)


@login_required
@require_POST
def answer(request: SignedInRequest, pk: UUID, accepts: bool) -> HttpResponse:
    found, _is_theirs = _find(request, pk)
    if found is None:
        return _gone(request)
    joined = _("You are now a member of “%(company)s”.") % {"company": found.organisation}
    with refusals_shown(request, joined if accepts else _("You have declined the invitation.")):
        (invitations.accept if accepts else invitations.decline)(request.user, found, opened_link(request))
    return redirect("dashboard")


def _find(request: HttpRequest, pk: UUID) -> tuple[Invitation | None, bool]:
    """The invitation, if the visitor may see it, and whether they may answer it."""
    user, token_hash = request.user, opened_link(request)
    if user.is_authenticated and (theirs := invitations.addressed_to(user, token_hash).filter(pk=pk).first()):
        return theirs, True
    return Invitation.objects.filter(pk=pk, token_hash=token_hash).first(), False


def _gone(request: HttpRequest) -> HttpResponse:
    return render(request, "companies/invitation_gone.html", status=404)
