"""The operator's settings, its mark, and those who ask to verify for it."""

import base64
import hashlib
import re
from datetime import date
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.templatetags.static import static
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from factors.common.immutable import Immutable
from factors.common.messages import fill


class Mark(Immutable):
    """A checked picture, known by its hash. One that a label has carried is kept for good."""

    sha256 = models.CharField(max_length=64, primary_key=True)
    media_type = models.CharField(max_length=20)
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.sha256

    @classmethod
    def keep(cls, content: bytes, media_type: str) -> "Mark":
        defaults = {"content": content, "media_type": media_type}
        return cls.objects.get_or_create(sha256=hashlib.sha256(content).hexdigest(), defaults=defaults)[0]

    @property
    def data_uri(self) -> str:
        """For documents, which fetch nothing."""
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


def validate_id_pattern(pattern: str) -> None:
    if pattern.count("{serial}") != 1:
        raise ValidationError(_("Put {serial} in the pattern exactly once. It is what makes each ID unique."))
    if not re.fullmatch(r"(?![-_])(\{year\}|\{serial\}|[A-Za-z0-9_-])+", pattern):
        raise ValidationError(
            _("An ID is part of a web address. Use only A to Z, digits, {year} and {serial}, joined by - or _.")
        )


def _count(title: Any, default: int, most: int, help_text: Any = "") -> models.PositiveSmallIntegerField:
    limits = [MinValueValidator(1), MaxValueValidator(most)]
    return models.PositiveSmallIntegerField(title, default=default, validators=limits, help_text=help_text)


class Programme(models.Model):
    """The operator's settings: one row."""

    name = models.CharField(_("name in English"), max_length=120, blank=True)
    name_ja = models.CharField(_("name in Japanese"), max_length=120, blank=True)
    mark = models.ForeignKey(Mark, models.PROTECT, null=True, blank=True, related_name="+")
    id_pattern = models.CharField(
        _("verification ID pattern"),
        max_length=60,
        default="CFP-{year}-{serial}",
        validators=[validate_id_pattern],
        help_text=_("{year} is the year of approval. {serial} counts up from 0001 and never starts again."),
    )
    validity_months = _count(_("validity in months"), 36, 120)
    significant_digits = _count(_("significant digits"), 3, 6, _("Of the figure on the label."))
    quorum = _count(_("panel quorum"), 1, 25, _("How many votes a decision needs. More than half of them must agree."))
    days_to_assign = _count(_("days to assign a verifier"), 7, 365)
    days_to_verify = _count(_("days to verify"), 21, 365)
    days_to_decide = _count(_("days for the panel to decide"), 14, 365)
    notices = models.TextField(
        _("legal notices in English"),
        max_length=20_000,
        blank=True,
        help_text=_("Plain text for the public About page: who runs the programme, its terms, and how to reach it."),
    )
    notices_ja = models.TextField(_("legal notices in Japanese"), max_length=20_000, blank=True)
    last_serial = models.PositiveIntegerField(default=0, editable=False)
    trail_digest = models.CharField(max_length=64, blank=True, editable=False)  # of its last entry
    restored_as_of = models.DateTimeField(null=True, editable=False)  # the backup's time, while the site is on hold

    def __str__(self) -> str:
        return _in_language(self.name, self.name_ja) or str(_("Carbon Footprint Programme"))

    @classmethod
    def load(cls) -> "Programme":
        return cls.objects.filter(pk=1).first() or cls(pk=1)

    @classmethod
    def locked(cls) -> "Programme":
        return cls.objects.select_for_update(no_key=True).get_or_create(pk=1)[0]

    @property
    def legal_notices(self) -> str:
        return _in_language(self.notices, self.notices_ja)

    @property
    def mark_url(self) -> str:
        return reverse("mark", args=[self.mark_id]) if self.mark_id else static("mark.svg")

    def code(self, day: date, serial: int) -> str:
        return fill(self.id_pattern, {"year": str(day.year), "serial": f"{serial:04}"})


def _in_language(english: str, japanese: str) -> str:
    return (japanese or english) if (get_language() or "").startswith("ja") else (english or japanese)


class VerifierApplication(models.Model):
    class State(models.TextChoices):
        PENDING = "pending", _("Waiting")
        APPROVED = "approved", _("Approved")
        DECLINED = "declined", _("Declined")

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="verifier_applications")
    organisation = models.CharField(_("organisation"), max_length=200, help_text=_("Whom you work for."))
    qualifications = models.TextField(
        _("qualifications"),
        max_length=5000,
        help_text=_("Your training and experience in life cycle assessment, and the products that you know."),
    )
    state = models.CharField(max_length=8, choices=State, default=State.PENDING)
    reason = models.TextField(blank=True)
    applied_at = models.DateTimeField(default=timezone.now)
    answered_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.user)

    def get_absolute_url(self) -> str:
        return reverse("verifier-application", args=[self.pk])
