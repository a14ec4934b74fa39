"""A supplier's result that a company has taken as an input."""

import json
from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.domain.offer import Offer
from declarations.models.organisation import Organisation
from factors.common.immutable import Immutable


class SupplyQuerySet(models.QuerySet["Supply"]):
    def with_sources(self) -> "SupplyQuerySet":
        return self.select_related("verification").defer("footprint_json")


class Supply(Immutable):
    """The record of a pinned source. Drafts and revisions hold its factors, under its key."""

    class Standing(models.TextChoices):
        VALID = "valid", _("Valid")
        SUPERSEDED = "superseded", _("Superseded")
        EXPIRED = "expired", _("Expired")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    mutable = frozenset({"is_deprecated", "replaced_by", "told", "product"})

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="supplies")  # the buyer
    key = models.CharField(max_length=40)  # from the digest of the offer
    offer_json = models.TextField()
    valid_until = models.DateField()
    # An upload has these two where it names something of this registry. That does not make it verified.
    product = models.ForeignKey("Declaration", models.PROTECT, null=True, blank=True, related_name="+")
    verification = models.ForeignKey("Verification", models.PROTECT, null=True, blank=True, related_name="+")
    footprint_id = models.CharField(max_length=36, blank=True)
    footprint_json = models.TextField(blank=True)
    footprint_version = models.FloatField(default=0)
    warnings_json = models.TextField(default="[]")
    is_deprecated = models.BooleanField(default=False)
    replaced_by = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    told = models.CharField(max_length=12, choices=Standing, default=Standing.VALID)  # what its buyers last heard
    added_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)

    objects = SupplyQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["organisation", "key"], name="one_supply_per_key")]

    def __str__(self) -> str:
        return self.offer.name

    @cached_property
    def offer(self) -> Offer:
        return Offer.from_json(json.loads(self.offer_json))

    @property
    def standing(self) -> "Supply.Standing":
        """Today, whether or not the timed work has run."""
        state = self.verification.state if self.verification else ""
        if state in (self.Standing.WITHDRAWN, self.Standing.SUPERSEDED):
            return self.Standing(state)
        if self.is_deprecated:
            return self.Standing.SUPERSEDED
        has_ended = state == self.Standing.EXPIRED or self.valid_until < timezone.localdate()
        return self.Standing.EXPIRED if has_ended else self.Standing.VALID
