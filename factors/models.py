"""Versions of the programme's factor set, and the draft of the next. A published one never changes."""

from functools import cached_property, lru_cache
from typing import Any

from django.conf import settings
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from factors.common.canonical import digest
from factors.common.immutable import Immutable
from factors.factor import Factor, Factors

DEFAULT_NAME = gettext_noop("Programme factors")


class FactorSet(Immutable):
    number = models.PositiveIntegerField(_("version"), unique=True)
    name = models.CharField(_("name"), max_length=200)
    note = models.TextField(_("note"), blank=True)
    is_starter = models.BooleanField(default=False)
    digest = models.CharField(max_length=64)
    published_at = models.DateTimeField(default=timezone.now)
    published_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["-number"]

    def __str__(self) -> str:
        return _("%(name)s, version %(number)s") % {
            "name": _(self.name) if self.is_starter or self.name == DEFAULT_NAME else self.name,
            "number": self.number,
        }

    def get_absolute_url(self) -> str:
        return reverse("factors", args=[self.number])

    @classmethod
    def current(cls) -> "FactorSet":
        return cls.objects.latest("number")

    @classmethod
    @transaction.atomic
    def publish(cls, factors: Factors, name: str, **fields: Any) -> "FactorSet":
        number = (cls.objects.aggregate(last=models.Max("number"))["last"] or 0) + 1
        version = cls.objects.create(number=number, name=name, digest=digest_of(factors), **fields)
        StoredFactor.objects.bulk_create(
            (StoredFactor(factor_set=version, key=key, content=factor.to_json()) for key, factor in factors.items()),
            batch_size=2000,
        )
        return version

    @property
    def factors(self) -> Factors:
        return _factors(self.pk, self.digest)


class StoredFactor(Immutable):
    factor_set = models.ForeignKey(FactorSet, models.PROTECT, related_name="stored")
    key = models.CharField(max_length=200)
    content = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["factor_set", "key"], name="one_factor_per_key")]

    def __str__(self) -> str:
        return self.key


class FactorDraft(models.Model):
    """The next version, as changes to the current one. It is kept once closed, to say who changed what."""

    is_open = models.BooleanField(default=True)
    edits = models.CharField(max_length=64, blank=True)  # a digest over every edit so far
    published_as = models.OneToOneField(FactorSet, models.PROTECT, null=True, blank=True, related_name="draft")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["is_open"], condition=models.Q(is_open=True), name="one_open_factor_draft")
        ]

    def __str__(self) -> str:
        return _("Draft of version %(number)s") % {"number": self.base.number + 1}

    @cached_property
    def base(self) -> FactorSet:
        """Always the current version, so that a draft cannot undo an upgrade that was loaded beneath it."""
        return FactorSet.current()

    @property
    def digest(self) -> str:
        """It changes with every edit. Until the first, it is that of the base."""
        return digest([self.base.digest, self.edits]) if self.edits else self.base.digest

    @property
    def factors(self) -> Factors:
        return _drafted(self.pk, self.base, self.digest) if self.edits else self.base.factors


class DraftChange(models.Model):
    draft = models.ForeignKey(FactorDraft, models.PROTECT, related_name="changes")
    key = models.CharField(max_length=200)
    content = models.JSONField(null=True)  # null takes the factor out
    changed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    changed_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["key", "draft"], name="one_change_per_key")]

    def __str__(self) -> str:
        return self.key


class RestrictedSource(models.Model):
    """Licensed data. It stands outside the versions, since it holds for all of them."""

    name = models.TextField()

    def __str__(self) -> str:
        return self.name


class FactorEvent(Immutable):
    """Who did what to the factor database."""

    class Action(models.TextChoices):
        OPENED = "opened", _("Started a draft")
        PUT = "put", _("Added or changed factors")
        REMOVED = "removed", _("Removed factors")
        REVERTED = "reverted", _("Undid changes")
        STARTER = "starter", _("Reviewed a newer starter set")
        DISCARDED = "discarded", _("Discarded the draft")
        PUBLISHED = "published", _("Published a version")
        RESTRICTED = "restricted", _("Restricted a source")
        LIFTED = "lifted", _("Lifted a restriction")

    action = models.CharField(max_length=20, choices=Action)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    draft = models.ForeignKey(FactorDraft, models.PROTECT, null=True, blank=True, related_name="events")
    subjects = models.JSONField(default=list)  # keys or sources
    detail = models.TextField(blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.get_action_display()


def digest_of(factors: Factors) -> str:
    return digest({key: factor.to_json() for key, factor in factors.items()})


@lru_cache(maxsize=8)
def _factors(pk: int, _digest: str) -> Factors:
    stored = StoredFactor.objects.filter(factor_set=pk).order_by("pk").values_list("key", "content")
    return {key: Factor.from_json(content) for key, content in stored}


@lru_cache(maxsize=2)
def _drafted(pk: int, base: FactorSet, _digest: str) -> Factors:
    factors = dict(base.factors)
    for key, content in DraftChange.objects.filter(draft=pk).order_by("pk").values_list("key", "content"):
        if content is None:
            factors.pop(key, None)
        else:
            factors[key] = Factor.from_json(content)
    return factors
