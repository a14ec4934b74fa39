"""What the verifier's pages share: finding the revision, taking an action, and the progress at the top."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from declarations import access
from declarations.models import Revision
from declarations.presentation.snapshot import Snapshot
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import ReviewProgress
from declarations.workflow import RefusedError
from factors.common._users import SignedInRequest

Act = Callable[[SignedInRequest, Revision], str | None]
Show = Callable[[SignedInRequest, ReviewProgress], dict[str, Any]]


def review_page(template: str, act: Act | None = None) -> Callable[[Show], Callable[..., HttpResponse]]:
    """Makes a view of a function that gives a page's context.

    `act` takes what is posted, and may return where to go next. After a refusal the page is shown with `sent`, so that
    nothing typed is lost.
    """

    def decorate(show: Show) -> Callable[..., HttpResponse]:
        @login_required
        @require_http_methods(["GET", "POST"] if act else ["GET"])
        @wraps(show)
        def view(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
            revision = get_object_or_404(access.revisions_to_review(request.user), declaration=pk, number=number)
            if act and request.method == "POST":
                actions.require_verifier(request.user, revision)
                try:
                    return redirect(act(request, revision) or request.get_full_path())
                except RefusedError as refusal:
                    messages.error(request, str(refusal))
            progress = ReviewProgress(revision)
            context = {
                "declaration": revision.declaration,
                "revision": revision,
                "snapshot": Snapshot(revision.declaration, revision),
                "as_reviewer": True,
                "digits": progress.dossier.digits,
                "progress": progress,
                "checklist": progress.dossier,
                "may_verify": actions.may_verify(request.user, revision),
                "sent": request.POST,
            }
            return render(request, template, context | show(request, progress))

        return view

    return decorate
