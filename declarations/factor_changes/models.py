"""The drafts' uses of factors, reports of impact, notices to owners, and proposed factors."""

from decimal import Decimal
from functools import cached_property

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.module_loading import import_string
from django.utils.translation import gettext_lazy as _

from declarations.factor_changes.effects import Cause
from declarations.models import Draft, Revision, Verification
from declarations.models.revision import StoredUse
from factors.common.jobs import Job
from factors.factor import Factor
from factors.models import FactorSet
from pcrs.models import PcrVersion


class DraftTrace(models.Model):
    """A draft as it was last calculated. It is to a draft what the frozen ledger is to a revision."""

    draft = models.OneToOneField(Draft, models.CASCADE, primary_key=True, related_name="trace")
    version = models.PositiveIntegerField()
    day = models.DateField()
    engine = models.CharField(max_length=20)
    total = models.FloatField(null=True)

    def __str__(self) -> str:
        return str(self.draft)


class DraftUse(StoredUse):
    trace = models.ForeignKey(DraftTrace, models.CASCADE, related_name="factor_uses")


class ResultStatus(models.TextChoices):
    PUBLISHED = "published", _("Published")
    VERIFIED = "verified", _("Verified")
    IN_REVIEW = "in_review", _("In review")
    DRAFT = "draft", _("Draft")


class ImpactReport(Job):
    """What the draft of the factor set would do to every current declaration."""

    factors_digest = models.CharField(max_length=64, unique=True)
    examined = models.PositiveIntegerField(default=0)
    recalculated = models.PositiveIntegerField(default=0)
    incomplete = models.PositiveIntegerField(default=0)  # drafts with no total on either side

    def __str__(self) -> str:
        return self.factors_digest

    def run(self) -> None:
        import_string(f"{__package__}.impact.write_report")(self)


class Movement(models.Model):
    """A row of a report. A draft is the company's own affair, so its row names neither product nor company."""

    report = models.ForeignKey(ImpactReport, models.CASCADE, related_name="movements")
    product = models.CharField(max_length=200)
    company = models.CharField(max_length=200)
    code = models.CharField(max_length=80)
    standing = models.CharField(max_length=12, choices=ResultStatus)
    pcr = models.ForeignKey(PcrVersion, models.CASCADE, related_name="+", db_index=False, db_constraint=False)
    version = models.PositiveIntegerField()  # of the factor set that it is calculated with
    old = models.FloatField(null=True)
    new = models.FloatField(null=True)
    share = models.FloatField(null=True)
    # A line for each. As JSON, the driver would take longer to escape the quotes than all the rest of the report.
    cause_lines = models.TextField()

    def __str__(self) -> str:
        return self.product

    @cached_property
    def causes(self) -> list[Cause]:
        return [Cause.of_line(line) for line in self.cause_lines.splitlines()]


class Threshold(models.Model):
    """The administrator's setting: one row."""

    percent = models.DecimalField(
        _("Threshold in per cent"),
        max_digits=5,
        decimal_places=2,
        default=Decimal(5),
        validators=[MinValueValidator(0), MaxValueValidator(100)],
    )

    def __str__(self) -> str:
        return f"{self.percent.normalize():f}"

    @classmethod
    def load(cls) -> "Threshold":
        return cls.objects.filter(pk=1).first() or cls(pk=1)

    @property
    def share(self) -> float:
        return float(self.percent) / 100


class Announcement(Job):
    """Tells owners what the current version would do to their verified results, or to one that is just approved."""

    revision = models.ForeignKey(Revision, models.CASCADE, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return self.status

    def run(self) -> None:
        import_string(f"{__package__}.notices.tell_owners")(self)


class Notice(models.Model):
    """That the owners have been told. Later versions bring its figure up to date, and send no more mail."""

    verification = models.OneToOneField(Verification, models.CASCADE, primary_key=True, related_name="factor_notice")
    factor_set = models.ForeignKey(FactorSet, models.PROTECT, related_name="+")
    new = models.FloatField(null=True)
    share = models.FloatField(null=True)
    stands = models.BooleanField(default=True)  # until a version brings the result back within the threshold

    def __str__(self) -> str:
        return str(self.verification)


class Proposal(models.Model):
    """An own factor that a company offers as reference data. `content` is all that it consented to publish."""

    class State(models.TextChoices):
        OPEN = "open", _("Waiting")
        ACCEPTED = "approved", _("Accepted")
        DECLINED = "rejected", _("Declined")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="proposals")
    own_key = models.CharField(max_length=200)
    content = models.JSONField()
    proposed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=12, choices=State, default=State.OPEN)
    key = models.CharField(max_length=200, blank=True)  # in the set
    reason = models.TextField(blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.factor.name

    def get_absolute_url(self) -> str:
        return reverse("factor-proposal", args=[self.pk])

    @cached_property
    def factor(self) -> Factor:
        return Factor.from_json(self.content)
