"""The user's type, for the packages below `cfpsite`. They reach the model itself through `get_user_model()`."""

from typing import TYPE_CHECKING, Any, TypeAlias

from django.contrib.auth.models import AnonymousUser
from django.http import HttpRequest

if TYPE_CHECKING:
    from django.contrib.auth.models import _User

    User: TypeAlias = _User  # django-stubs makes this AUTH_USER_MODEL, so no import runs upward
else:
    User = Any

Visitor = User | AnonymousUser


class SignedInRequest(HttpRequest):
    """For annotations only: the request of a view behind `login_required` or `role_required`."""

    user: User
