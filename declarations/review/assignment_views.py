"""A revision's assignment. These pages show its product, company and PCR, and none of its data."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations import access
from declarations.models import Revision
from declarations.review import assigning
from declarations.review.forms import AssignForm, ConfirmForm, DeclineForm, ReasonForm, ask, posted, succeeds
from declarations.workflow import Action, R
from factors.common._users import SignedInRequest
from factors.common.roles import Role, require_role, roles_of


def _revision(request: SignedInRequest, pk: UUID, number: int) -> Revision:
    return get_object_or_404(access.queue_of(request.user), declaration=pk, number=number)


def _page(request: HttpRequest, revision: Revision, **forms: Any) -> HttpResponse:
    context = {"revision": revision}
    if revision.state == R.SUBMITTED and revision.verifier == request.user:
        return render(request, "review/confirm.html", {**context, "form": forms.get("confirm") or ConfirmForm()})
    if Role.SECRETARIAT not in roles_of(request.user) or revision.state not in assigning.ASSIGNABLE:
        return redirect("review", revision.declaration_id, revision.number)
    refusals = revision.history.filter(action=Action.DECLINED).select_related("actor")
    form = forms.get("assign") or AssignForm(revision)
    return render(request, "review/assignment.html", {**context, "form": form, "history": refusals})


def _outcome(request: HttpRequest, revision: Revision, name: str, form: Any) -> HttpResponse:
    """The page again with the form's errors, which become messages if the page has since lost the form."""
    revision.refresh_from_db(fields=list(Revision.mutable))
    response = _page(request, revision, **{name: form})
    if response.status_code == 302:
        for error in form.non_field_errors():
            messages.error(request, error)
    return response


@login_required
@require_GET
def assignment(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    return _page(request, _revision(request, pk, number))


@login_required
@require_POST
def assign(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision = _revision(request, pk, number)
    require_role(request.user, Role.SECRETARIAT)
    form = AssignForm(revision, request.POST)
    if not succeeds(form, lambda sent: assigning.assign(request.user, revision, sent["verifier"], sent["due_on"])):
        return _outcome(request, revision, "assign", form)
    names = {"product": revision, "person": revision.verifier, "day": revision.due_on}
    messages.success(request, _("%(product)s is assigned to %(person)s, and due on %(day)s.") % names)
    return redirect("queue")


def _own_revision(request: SignedInRequest, pk: UUID, number: int) -> Revision:
    revision = _revision(request, pk, number)
    if revision.verifier != request.user:
        raise PermissionDenied(_("Only the assigned verifier may do this."))
    return revision


@login_required
@require_POST
def confirm(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision, form = _own_revision(request, pk, number), ConfirmForm(request.POST)
    if revision.state == R.IN_REVIEW or succeeds(form, lambda sent: assigning.confirm(request.user, revision)):
        return redirect("review", pk, number)
    return _outcome(request, revision, "confirm", form)


@login_required
@require_http_methods(["GET", "POST"])
def decline(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision = _own_revision(request, pk, number)
    form = DeclineForm(posted(request), help_text=_("For the secretariat. The applicant does not see it."))
    if succeeds(form, lambda sent: assigning.decline(request.user, revision, sent["reason"], sent["has_conflict"])):
        messages.success(request, _("You have declined. The secretariat will find another verifier."))
        return redirect("queue")
    back = reverse("assignment", args=[pk, number])
    return ask(request, form, _("Decline the assignment"), f"{revision} · {revision.company['name']}", back)


@login_required
@require_http_methods(["GET", "POST"])
def reject(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision = _revision(request, pk, number)
    require_role(request.user, Role.SECRETARIAT)
    form = ReasonForm(posted(request), help_text=_("The applicant is told, and may start a new draft."))
    if succeeds(form, lambda sent: assigning.reject(request.user, revision, sent["reason"])):
        messages.success(request, _("%(product)s is rejected.") % {"product": revision})
        return redirect("queue")
    back = reverse("assignment", args=[pk, number])
    return ask(request, form, _("Reject the submission"), f"{revision} · {revision.company['name']}", back)
