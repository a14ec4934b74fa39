"""A company's own pages: its details, members and invitations."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations import access
from declarations.companies import invitations, members
from declarations.companies._pages import company_or_404, owned_company_or_404
from declarations.companies.forms import CompanyForm, InvitationForm, RoleForm
from declarations.companies.members import ROLE_HELP, Role
from declarations.models import Membership, Organisation
from declarations.pages import refusals_shown
from declarations.services import drafts
from declarations.workflow import RefusedError
from factors.common._paging import page_of
from factors.common._users import SignedInRequest

ROLES = [(role.value, role.label, ROLE_HELP[role]) for role in Role]


@login_required
@require_GET
def companies(request: SignedInRequest) -> HttpResponse:
    memberships = (
        Membership.objects.filter(user=request.user)
        .select_related("organisation")
        .annotate(declarations=Count("organisation__declarations"))
        .order_by("organisation__name")
    )
    return render(request, "companies/list.html", {"memberships": memberships})


@login_required
@require_http_methods(["GET", "POST"])
def new_company(request: SignedInRequest) -> HttpResponse:
    form = CompanyForm(request.POST if request.method == "POST" else None)
    is_first = not access.organisations_of(request.user).exists()
    if form.is_valid():
        organisation = drafts.create_company(request.user, form.instance)
        return redirect("new-declaration" if is_first else organisation)
    context = {
        "title": _("Your company") if is_first else _("Another company"),
        "lead": _("Declarations belong to a company. Only its members see them until you submit one."),
        "form": form,
        "button": _("Create the company"),
    }
    return render(request, "simple_form.html", context)


@login_required
@require_GET
def company(request: SignedInRequest, pk: UUID) -> HttpResponse:
    organisation = company_or_404(request, pk)
    own = get_object_or_404(organisation.memberships, user=request.user)
    context = {
        "company": organisation,
        "own": own,
        "is_last_owner": members.is_last_owner(own),
        "memberships": organisation.memberships.select_related("user").order_by("user__name", "pk"),
        "role_choices": ROLES,
    }
    if own.role == Role.OWNER:
        context |= {
            "is_owner": True,
            "invitations": organisation.invitations.select_related("mail"),
            "page": page_of(request, organisation.history.select_related("actor"), 10),
        }
    return render(request, "companies/company.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def details(request: SignedInRequest, pk: UUID) -> HttpResponse:
    organisation = owned_company_or_404(request, pk)
    form = CompanyForm(request.POST if request.method == "POST" else None, initial=organisation.details)
    if form.is_valid():
        members.change_details(request.user, organisation, form.cleaned_data)
        messages.success(request, _("The company's details are saved."))
        return redirect(organisation)
    context = {
        "title": _("Company details"),
        "lead": _("They apply to later submissions. What has been submitted or verified keeps the details of its day."),
        "form": form,
        "button": _("Save"),
        "back": organisation.get_absolute_url(),
    }
    return render(request, "simple_form.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def invite(request: SignedInRequest, pk: UUID) -> HttpResponse:
    organisation = owned_company_or_404(request, pk)
    form = InvitationForm(request.POST if request.method == "POST" else None, initial={"language": get_language()})
    if form.is_valid():
        try:
            invitation = invitations.invite(request.user, organisation, **form.cleaned_data)
        except RefusedError as refusal:
            form.add_error("email", str(refusal))
        else:
            messages.success(request, _("%(address)s is invited.") % {"address": invitation.email})
            return redirect(organisation)
    context = {"company": organisation, "form": form, "role_choices": ROLES, "days": invitations.VALID_FOR.days}
    return render(request, "companies/invite.html", context)


@login_required
@require_POST
def resend_invitation(request: SignedInRequest, pk: UUID, invitation: UUID) -> HttpResponse:
    organisation = owned_company_or_404(request, pk)
    with refusals_shown(request, _("A new link is on its way. The earlier one no longer works.")):
        invitations.resend(request.user, get_object_or_404(organisation.invitations, pk=invitation))
    return redirect(organisation)


@login_required
@require_POST
def revoke_invitation(request: SignedInRequest, pk: UUID, invitation: UUID) -> HttpResponse:
    organisation = owned_company_or_404(request, pk)
    with refusals_shown(request, _("The invitation is revoked.")):
        invitations.revoke(request.user, get_object_or_404(organisation.invitations, pk=invitation))
    return redirect(organisation)


@login_required
@require_http_methods(["GET", "POST"])
def member(request: SignedInRequest, pk: UUID, membership: int) -> HttpResponse:
    organisation = owned_company_or_404(request, pk)
    found = get_object_or_404(organisation.memberships, pk=membership)
    form = RoleForm(request.POST if request.method == "POST" else None, initial={"role": found.role})
    if form.is_valid():
        with refusals_shown(request, _("The role of %(person)s is saved.") % {"person": found.user}):
            members.change_role(request.user, organisation, found.user, form.cleaned_data["role"])
        return redirect(organisation)
    context = {"company": organisation, "membership": found, "form": form, "role_choices": ROLES}
    return render(request, "companies/member.html", context)


@login_required
@require_POST
def remove_member(request: SignedInRequest, pk: UUID, membership: int) -> HttpResponse:
    organisation = owned_company_or_404(request, pk)
    person = get_object_or_404(organisation.memberships, pk=membership).user
    with refusals_shown(request, _("%(person)s is no longer a member.") % {"person": person}):
        members.remove(request.user, organisation, person)
    return _back(request, organisation)


@login_required
@require_POST
def leave(request: SignedInRequest, pk: UUID) -> HttpResponse:
    organisation = company_or_404(request, pk)
    with refusals_shown(request, _("You have left “%(company)s”.") % {"company": organisation}):
        members.remove(request.user, organisation, request.user)
    return _back(request, organisation)


def _back(request: SignedInRequest, organisation: Organisation) -> HttpResponse:
    return redirect(organisation if access.role_in(request.user, organisation.pk) else "dashboard")
