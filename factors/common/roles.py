"""The programme's roles, which are Django groups. Applicants need none: they belong to a company."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import Group
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import HttpRequest, HttpResponseBase
from django.utils.translation import gettext_lazy as _

from factors.common._users import Visitor

View = Callable[..., HttpResponseBase]


class Role(models.TextChoices):
    SECRETARIAT = "secretariat", _("Secretariat")
    VERIFIER = "verifier", _("Verifier")
    PANEL = "panel", _("Panel member")
    ADMINISTRATOR = "administrator", _("Administrator")

    @property
    def group(self) -> Group:
        return Group.objects.get_or_create(name=self.value)[0]


def roles_of(user: Visitor) -> set[str]:
    return {group.name for group in user.groups.all()}.intersection(Role.values) if user.is_active else set()


def require_role(user: Visitor, *roles: Role) -> None:
    if roles_of(user).isdisjoint(roles):
        raise PermissionDenied(
            _("This needs another role: %(roles)s.") % {"roles": " / ".join(str(r.label) for r in roles)}
        )


def role_required(*roles: Role) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            require_role(request.user, *roles)
            return view(request, *args, **kwargs)

        return login_required(guarded)

    return decorate
