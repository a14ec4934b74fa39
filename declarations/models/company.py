"""Who has been asked to join a company, and the record of who let whom in."""

import hashlib
import uuid
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.models.mail import Mail
from declarations.models.organisation import Membership, Organisation
from factors.common.immutable import Immutable


class Invitation(models.Model):
    """It is deleted once accepted, declined or revoked. Its token is known only to the mail's reader."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="invitations")
    email = models.EmailField(_("e-mail address"))
    role = models.CharField(_("role"), max_length=8, choices=Membership.Role)
    language = models.CharField(max_length=8, blank=True)  # of the mail, for someone with no account
    token_hash = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    expires_at = models.DateTimeField()
    mail = models.ForeignKey(Mail, models.SET_NULL, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["email"]
        constraints = [models.UniqueConstraint(fields=["organisation", "email"], name="one_invitation_per_address")]

    def __str__(self) -> str:
        return self.email

    def get_absolute_url(self) -> str:
        return reverse("invitation", args=[self.pk])

    @staticmethod
    def hash_of(token: str) -> str:
        return hashlib.sha256(token.encode()).hexdigest()

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


def _actions() -> list[tuple[str, Any]]:
    return CompanyEntry.Action.choices  # a function, so that a new action needs no migration


class CompanyEntry(Immutable):
    """A company's own audit trail. Entries are only ever added."""

    class Action(models.TextChoices):
        CHANGED = "company.changed", _("Changed the company's details")
        INVITED = "invitation.sent", _("Sent an invitation")
        REVOKED = "invitation.revoked", _("Revoked an invitation")
        DECLINED = "invitation.declined", _("Declined an invitation")
        JOINED = "member.joined", _("Joined the company")
        ROLE_CHANGED = "member.role_changed", _("Changed a role")
        REMOVED = "member.removed", _("Removed a member")
        LEFT = "member.left", _("Left the company")
        DISCARDED = "declaration.discarded", _("Discarded a declaration that was never submitted")

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="history")
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    action = models.CharField(max_length=40, choices=_actions)
    detail = models.TextField(blank=True)
    role = models.CharField(max_length=8, choices=Membership.Role, blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.action
