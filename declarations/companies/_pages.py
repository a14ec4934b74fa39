"""Finding the company that a page is about."""

from uuid import UUID

from django.shortcuts import get_object_or_404

from declarations import access
from declarations.models import Organisation
from factors.common._users import SignedInRequest


def company_or_404(request: SignedInRequest, pk: UUID) -> Organisation:
    return get_object_or_404(access.organisations_of(request.user), pk=pk)


def owned_company_or_404(request: SignedInRequest, pk: UUID) -> Organisation:
    """A member who is not an owner is refused."""
    company = company_or_404(request, pk)
    access.require_owner(request.user, pk)
    return company
