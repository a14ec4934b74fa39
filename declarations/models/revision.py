"""What a submission freezes, and what an approval makes of it."""

import json
from collections.abc import Collection
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.models.declaration import Declaration, Purpose, Result
from declarations.models.programme import Mark, Programme
from factors.common.canonical import digest
from factors.common.immutable import Immutable

FORMAT = 1  # of what a revision's digest is taken over


class Revision(Immutable, Result):
    class State(models.TextChoices):
        SUBMITTED = "submitted", _("Submitted")
        IN_REVIEW = "in_review", _("In review")
        RECOMMENDED = "recommended", _("With the panel")
        APPROVED = "approved", _("Approved")
        RETURNED = "returned", _("Returned")
        REJECTED = "rejected", _("Rejected")

    OPEN = (State.SUBMITTED, State.IN_REVIEW, State.RECOMMENDED)
    mutable = frozenset({"state", "verifier", "due_on"})

    declaration = models.ForeignKey(Declaration, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    product_name = models.CharField(max_length=200)
    company = models.JSONField()  # name and contact details on the day
    evidence = models.JSONField()  # by hash: the name, source and period of each file attached
    engine = models.CharField(max_length=20)
    total = models.FloatField()
    digest = models.CharField(max_length=64)
    purpose = models.CharField(max_length=12, choices=Purpose, default=Purpose.NEW)
    submitted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField(default=timezone.now)
    state = models.CharField(_("status"), max_length=12, choices=State, default=State.SUBMITTED, db_index=True)
    due_on = models.DateField(null=True, blank=True)  # of the step that it is at
    # It stays "submitted" until this person has confirmed having no conflict of interest.
    verifier = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="assignments"
    )

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["declaration", "number"], name="one_revision_per_number")]

    def __str__(self) -> str:
        return _("%(product)s, revision %(number)s") % {"product": self.product_name, "number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("result", args=[self.declaration_id, self.number])

    @property
    def is_open(self) -> bool:
        return self.state in self.OPEN

    @property
    def is_overdue(self) -> bool:
        return self.is_open and self.due_on is not None and self.due_on < timezone.localdate()

    @property
    def age_in_days(self) -> int:
        return (timezone.localdate() - timezone.localdate(self.submitted_at)).days

    @property
    def digits(self) -> int:
        """Those that its label has, or would have if it were approved today."""
        return (getattr(self, "verification", None) or Programme.load()).significant_digits

    def content(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "product": self.product_name,
            "company": self.company,
            "pcr": self.pcr.digest,
            "factors": self.factor_set.digest,
            "engine": self.engine,
            "answers": self.read_answers(),
            "evidence": self.evidence,
            "ledger": json.loads(self.ledger_json),
            **({"supplies": supplies} if (supplies := json.loads(self.supplies_json)) else {}),
        }

    def compute_digest(self) -> str:
        return digest(self.content())


class StoredUse(models.Model):
    """How much of a factor one declared unit takes, which makes the effect of a changed factor a query.

    The fields are those of `factor_uses.Use`.
    """

    key = models.CharField(max_length=200, db_index=True)
    only = models.TextField(default="")
    biogenic = models.BooleanField(default=False)
    gwp = models.CharField(max_length=8, default="")
    quantity = models.FloatField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.key


class FactorUse(Immutable, StoredUse):
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="factor_uses")


class Vote(Immutable):
    class Choice(models.TextChoices):
        APPROVE = "approve", _("Approve")
        RETURN = "return", _("Return to the applicant")
        REJECT = "reject", _("Reject")

    mutable = frozenset({"has_counted"})

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="votes")
    voter = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    choice = models.CharField(max_length=8, choices=Choice)
    reason = models.TextField()  # never for the applicant
    message = models.TextField(blank=True)  # for the decision's stated reason
    statements = models.JSONField(default=list)  # the additional ones that it approves
    has_counted = models.BooleanField(default=False)  # towards the decision, once there is one
    cast_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["revision", "voter"], name="one_vote_per_member")]

    def __str__(self) -> str:
        return self.choice


class VerificationQuerySet(models.QuerySet["Verification"]):
    def current(self) -> "VerificationQuerySet":
        """Valid today. The stored status alone may be behind the calendar."""
        return self.filter(state__in=Verification.LIVE, valid_until__gte=timezone.localdate())


class Verification(Immutable):
    class State(models.TextChoices):
        VERIFIED = "verified", _("Verified")
        PUBLISHED = "published", _("Published")
        SUPERSEDED = "superseded", _("Superseded")
        EXPIRED = "expired", _("Expired")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    LIVE = (State.VERIFIED, State.PUBLISHED)
    mutable = frozenset({"state", "published_at", "withdrawn_at", "withdrawal_reason"})

    revision = models.OneToOneField(Revision, models.PROTECT, related_name="verification")
    code = models.CharField(_("verification ID"), max_length=80, unique=True)
    programme_name = models.CharField(max_length=120, blank=True)
    programme_name_ja = models.CharField(max_length=120, blank=True)
    mark = models.ForeignKey(Mark, models.PROTECT, null=True, blank=True, related_name="+")
    significant_digits = models.PositiveSmallIntegerField()
    valid_from = models.DateField()
    valid_until = models.DateField()
    state = models.CharField(_("status"), max_length=12, choices=State, default=State.VERIFIED, db_index=True)
    published_at = models.DateTimeField(null=True, blank=True)
    withdrawn_at = models.DateTimeField(null=True, blank=True)
    withdrawal_reason = models.TextField(blank=True)  # public, if the verification ever was

    objects = VerificationQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        return reverse("registry-entry", args=[self.code])

    @classmethod
    def from_db(
        cls, db: str | None, field_names: Collection[str], values: Collection[Any], **more: Any
    ) -> "Verification":
        """Past its last day it reads as expired, whether or not the timed work has recorded that yet."""
        it = super().from_db(db, field_names, values, **more)
        if {"state", "valid_until"} <= set(field_names) and it.state in cls.LIVE and it.days_left < 0:
            it.state = cls.State.EXPIRED
        return it

    @property
    def days_left(self) -> int:
        return (self.valid_until - timezone.localdate()).days

    @property
    def is_live(self) -> bool:
        return self.state in self.LIVE and self.days_left >= 0

    @property
    def operator(self) -> Programme:
        """The programme's name and mark on the day of approval."""
        return Programme(name=self.programme_name, name_ja=self.programme_name_ja, mark_id=self.mark_id)

    @property
    def terms(self) -> str:
        """As the audit trail has them."""
        return f"{self.code}, {self.valid_from} – {self.valid_until}"
