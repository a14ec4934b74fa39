"""Making, finding and revoking tokens."""

import secrets
from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.core.exceptions import PermissionDenied
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations import access
from declarations.exchange.api.models import Token, TokenQuerySet, TokenScope
from declarations.models import Membership, Organisation
from declarations.workflow import RefusedError
from factors.common._users import User
from factors.common.roles import Role, roles_of

PREFIX = "cfp_"  # so that a scanner can tell one that has leaked
MAX_DAYS = 365
USE_NOTED_EVERY = timedelta(minutes=5)
REVIEWERS = (Role.SECRETARIAT, Role.VERIFIER, Role.PANEL)
RANKS = [Membership.Role.READER.value, Membership.Role.EDITOR.value, Membership.Role.OWNER.value]


def roles_held(user: User, company_id: Any) -> set[str]:
    """A company role takes in those below it, so a promotion loses nothing."""
    if company_id is None:
        return roles_of(user).intersection(REVIEWERS)
    role = access.role_in(user, company_id) if user.is_active else None
    return set(RANKS[: RANKS.index(role) + 1]) if role else set()


def scopes_open_to(user: User, company: Organisation | None) -> list[TokenScope]:
    if company is None:
        return [TokenScope.READ, TokenScope.REVIEW]
    may_edit = access.role_in(user, company.pk) in access.EDITORS
    return [TokenScope.READ, TokenScope.WRITE, TokenScope.SUBMIT] if may_edit else [TokenScope.READ]


def issue(user: User, company: Organisation | None, name: str, scopes: Iterable[str], days: int) -> tuple[Token, str]:
    """The token, and its secret, which is kept nowhere. Every token may read."""
    roles, wanted = roles_held(user, company and company.pk), {TokenScope.READ, *scopes}
    if not roles or not wanted <= set(scopes_open_to(user, company)):
        raise PermissionDenied(_("A token cannot do more than the person who makes it."))
    if not 1 <= days <= MAX_DAYS:
        raise RefusedError(_("A token lasts from 1 to %(limit)s days.") % {"limit": MAX_DAYS})
    secret = PREFIX + secrets.token_urlsafe(32)
    token = Token.objects.create(
        name=name,
        user=user,
        company=company,
        roles=sorted(roles),
        scopes=[scope for scope in TokenScope.values if scope in wanted],
        secret_hash=Token.hash_of(secret),
        hint=secret[: len(PREFIX) + 4],
        expires_at=timezone.now() + timedelta(days),
    )
    return token, secret


def managed_by(user: User, company: Organisation | None) -> TokenQuerySet:
    """Their own, and for an owner all of the company's."""
    tokens = Token.objects.filter(company=company)
    is_owner = company is not None and access.role_in(user, company.pk) == Membership.Role.OWNER
    return tokens if is_owner else tokens.filter(user=user)


def revoke(user: User, token: Token) -> None:
    found = managed_by(user, token.company).filter(pk=token.pk)
    if not found.exists():
        raise PermissionDenied(_("Only its maker and the company's owners may revoke a token."))
    found.live().update(revoked_at=timezone.now(), revoked_by=user)


def find(secret: str) -> Token | None:
    """The live token with this secret. The role is checked each time, since not every change sends a signal."""
    token = Token.objects.live().select_related("user", "company").filter(secret_hash=Token.hash_of(secret)).first()
    if token is None or not _outlives_check(token):
        return None
    if token.last_used_at is None or timezone.now() - token.last_used_at > USE_NOTED_EVERY:
        token.last_used_at = timezone.now()
        token.save(update_fields=["last_used_at"])
    return token


def _outlives_check(token: Token) -> bool:
    """Revokes it if its maker has lost a role, so that it does not come back with the role."""
    if roles_held(token.user, token.company_id).issuperset(token.roles):
        return True
    token.revoked_at = timezone.now()
    token.save(update_fields=["revoked_at"])
    return False


def _check(**whose: Any) -> None:
    for token in Token.objects.live().filter(**whose).select_related("user"):
        _outlives_check(token)


def on_membership(instance: Membership, **_signal: Any) -> None:
    _check(company=instance.organisation_id)


def on_account(instance: User, **_signal: Any) -> None:
    if not instance.is_active:
        _check(user=instance)


def on_roles(instance: Any, action: str, reverse: bool, **_signal: Any) -> None:
    if action in ("post_remove", "post_clear"):
        _check(company=None, **({} if reverse else {"user": instance}))
