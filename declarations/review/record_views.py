"""A revision's timeline, and the withdrawal of its verification."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.models import Verification
from declarations.pages import revision_or_404
from declarations.presentation.snapshot import Snapshot
from declarations.review.forms import ReasonForm, ask, posted, succeeds
from declarations.services import submission
from factors.common._paging import page_of
from factors.common._users import SignedInRequest


@login_required
@require_GET
def timeline(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision = get_object_or_404(access.revisions_to_review(request.user), declaration=pk, number=number)
    context = {
        "declaration": revision.declaration,
        "snapshot": Snapshot(revision.declaration, revision),
        "as_reviewer": True,
        "page": page_of(request, access.history_for_reviewer(request.user, revision), 100),
    }
    return render(request, "review/timeline.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def withdraw(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision, user = revision_or_404(request, pk, number), request.user
    verification = get_object_or_404(Verification, revision=revision)
    if not submission.may_withdraw(user, revision):
        raise PermissionDenied(_("Only the company's owners and the secretariat may withdraw a verification."))
    is_own = access.role_in(user, revision.declaration.organisation_id)
    back = revision.declaration.get_absolute_url() if is_own else reverse("verifications")
    form = ReasonForm(posted(request), help_text=_("If it has been published, anyone may read this reason."))
    names = {"code": verification.code, "product": revision.product_name}
    if succeeds(form, lambda sent: submission.withdraw(user, verification, sent["reason"])):
        messages.success(request, _("%(code)s is withdrawn.") % names)
        return redirect(back)
    lead = _("The label of “%(product)s” may then no longer be used. This cannot be undone.") % names
    return ask(request, form, _("Withdraw %(code)s") % names, lead, back, _("Withdraw the verification"))
