"""Tokens. A row is never deleted, so the table is also the record of who made and who revoked each."""

import hashlib

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.models import Organisation
from factors.common.immutable import Immutable


class TokenScope(models.TextChoices):
    READ = "read", _("Read")
    WRITE = "write", _("Edit drafts")
    SUBMIT = "submit", _("Submit and publish")
    REVIEW = "review", _("Review")


class TokenQuerySet(models.QuerySet["Token"]):
    def live(self) -> "TokenQuerySet":
        return self.filter(revoked_at=None, expires_at__gt=timezone.now())


class Token(Immutable):
    """It acts as its maker: within one company, or with no company as a reviewer."""

    mutable = frozenset({"revoked_at", "revoked_by", "last_used_at"})

    name = models.CharField(max_length=100)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    company = models.ForeignKey(Organisation, models.PROTECT, null=True, blank=True, related_name="+")
    roles = models.JSONField()  # those that its maker had then, and must keep
    scopes = models.JSONField()
    secret_hash = models.CharField(max_length=64, unique=True)
    hint = models.CharField(max_length=12)  # how the secret starts
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField()
    last_used_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)
    # Nobody, where it went with its maker's role.
    revoked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")

    objects = TokenQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def hash_of(secret: str) -> str:
        """A secret has 256 random bits, so a slow hash would add nothing."""
        return hashlib.sha256(secret.encode(errors="replace")).hexdigest()

    @property
    def is_live(self) -> bool:
        return self.revoked_at is None and self.expires_at > timezone.now()

    @property
    def scope_titles(self) -> list[str]:
        return [str(TokenScope(scope).label) for scope in self.scopes]
