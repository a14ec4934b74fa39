"""What the views of every part share: finding what the user may see, and showing a refusal."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.deprecation import MiddlewareMixin
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext as _

from declarations import access
from declarations.models import Declaration, Programme, Revision
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from declarations.workflow import RefusedError
from factors.common._users import SignedInRequest
from factors.common.roles import roles_of


def site(request: HttpRequest) -> dict[str, Any]:
    """For every template. Lazy, since most fragments need neither."""
    return {"programme": SimpleLazyObject(Programme.load), "roles": SimpleLazyObject(lambda: roles_of(request.user))}


def declaration_or_404(request: SignedInRequest, pk: UUID) -> Declaration:
    return get_object_or_404(access.declarations_of(request.user), pk=pk)


def revision_or_404(request: SignedInRequest, pk: UUID, number: int) -> Revision:
    return get_object_or_404(access.revisions_of(request.user), declaration=pk, number=number)


def draft_or_404(request: SignedInRequest, pk: UUID) -> Snapshot:
    declaration = declaration_or_404(request, pk)
    if draft := drafts.draft_of(declaration):
        return Snapshot(declaration, draft)
    raise Http404(_("This declaration has been submitted, so it has no draft."))


@contextmanager
def refusals_shown(request: HttpRequest, success: str = "") -> Iterator[None]:
    """Ends the block at a refusal, and puts the outcome on the next page."""
    try:
        yield
    except RefusedError as refusal:
        messages.error(request, str(refusal))
    else:
        if success:
            messages.success(request, success)


class _RefusalMiddleware(MiddlewareMixin):
    """A refusal that its view did not expect, such as one after someone else's action, still gets its reason shown."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, RefusedError):
            return None
        return render(request, "refused.html", {"reason": str(error)}, status=409)
