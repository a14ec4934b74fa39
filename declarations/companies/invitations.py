"""Inviting someone by e-mail, and their answer."""

import secrets
from datetime import timedelta

from allauth.account.models import EmailAddress
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations import mail
from declarations.companies.members import ROLE_HELP, Action, lock, lock_as_owner, record, require_known
from declarations.models import CompanyEntry, Invitation, Membership, Organisation
from declarations.workflow import RefusedError
from factors.common._users import User

VALID_FOR = timedelta(days=14)
MAX_A_DAY = 100  # for each person, since anyone may sign up and found a company


@transaction.atomic
def invite(user: User, company: Organisation, email: str, role: str, language: str = "") -> Invitation:
    lock_as_owner(user, company)
    require_known(role)
    email = email.lower()
    if company.memberships.filter(user__email=email).exists():
        raise RefusedError(_("%(address)s is a member already.") % {"address": email})
    if company.invitations.filter(email=email, expires_at__gt=timezone.now()).exists():
        raise RefusedError(
            _("%(address)s has been invited already. You can send that invitation again, or revoke it.")
            % {"address": email}
        )
    company.invitations.filter(email=email).delete()
    return _send(user, Invitation(organisation=company, email=email, role=role, language=language))


@transaction.atomic
def resend(user: User, invitation: Invitation) -> Invitation:
    """With a new link and a new term. The earlier link stops working."""
    lock_as_owner(user, invitation.organisation)
    return _send(user, _still_there(invitation))


@transaction.atomic
def revoke(user: User, invitation: Invitation) -> None:
    lock_as_owner(user, invitation.organisation)
    invitation = _still_there(invitation)
    _call_off_mail(invitation)
    invitation.delete()
    record(user, invitation.organisation, Action.REVOKED, invitation.email)


def _send(user: User, invitation: Invitation) -> Invitation:
    now = timezone.now()
    if CompanyEntry.objects.filter(actor=user, action=Action.INVITED, at__gt=now - timedelta(1)).count() >= MAX_A_DAY:
        raise RefusedError(_("You can send %(limit)s invitations a day. Try again tomorrow.") % {"limit": MAX_A_DAY})
    _call_off_mail(invitation)
    token = secrets.token_urlsafe(32)
    invitation.token_hash, invitation.invited_by = Invitation.hash_of(token), user
    invitation.expires_at = now + VALID_FOR
    context = {"invitation": invitation, "token": token, "role_help": ROLE_HELP[invitation.role]}
    invitation.mail = mail.send(
        invitation.email, "invitation", context, language=invitation.language, confidential=True
    )
    invitation.save()
    record(user, invitation.organisation, Action.INVITED, invitation.email, invitation.role)
    return invitation


def _call_off_mail(invitation: Invitation) -> None:
    """One that has not gone out yet would bring a link that no longer works."""
    if invitation.mail:
        invitation.mail._forget_body()


def _still_there(invitation: Invitation) -> Invitation:
    if current := Invitation.objects.filter(pk=invitation.pk).first():
        return current
    raise RefusedError(_("This invitation has been answered or revoked."))


def addressed_to(user: User, token_hash: str = "") -> QuerySet[Invitation]:
    """Anyone can sign up under any address, so it counts only once confirmed, or with the link that was sent to it."""
    confirmed = EmailAddress.objects.filter(user=user, verified=True).values("email")
    theirs = Q(email__in=confirmed) | Q(email=user.email, token_hash=token_hash)
    return Invitation.objects.filter(theirs).select_related("organisation", "invited_by")


@transaction.atomic
def accept(user: User, invitation: Invitation, token_hash: str = "") -> None:
    """Someone who is a member already, under another address, keeps their role."""
    invitation = _use_up(user, invitation, token_hash)
    membership, _is_new = Membership.objects.get_or_create(
        organisation=invitation.organisation, user=user, defaults={"role": invitation.role}
    )
    record(user, invitation.organisation, Action.JOINED, invitation.email, membership.role)


@transaction.atomic
def decline(user: User, invitation: Invitation, token_hash: str = "") -> None:
    _use_up(user, invitation, token_hash)
    record(user, invitation.organisation, Action.DECLINED, invitation.email)


def _use_up(user: User, invitation: Invitation, token_hash: str) -> Invitation:
    lock(invitation.organisation)
    invitation = _still_there(invitation)
    if not addressed_to(user, token_hash).filter(pk=invitation.pk).exists():
        raise PermissionDenied(_("This invitation is for another e-mail address."))
    if invitation.has_expired:
        raise RefusedError(_("This invitation has expired. Ask the company to send it again."))
    invitation.delete()
    return invitation
