"""What a verifier says about a revision: acceptances, verdicts, and findings with their threads."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from declarations.models.revision import Revision
from factors.common.immutable import Immutable


class Acceptance(models.Model):
    """It also holds in a resubmission, as long as the item has the same fingerprint and nobody takes it back."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="acceptances")
    place = models.CharField(max_length=600)
    fingerprint = models.CharField(max_length=32, default="")  # of the item's answers, evidence and factors
    accepted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    accepted_at = models.DateTimeField(default=timezone.now)
    taken_back_in = models.ForeignKey(Revision, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["revision", "place"], condition=models.Q(taken_back_in=None), name="one_standing_acceptance"
            )
        ]

    def __str__(self) -> str:
        return self.place


class Verdict(Immutable):
    """On a reason, additional label text or an entry of the checklist. The latest on a point is the one that counts."""

    class Outcome(models.TextChoices):
        SATISFIED = "satisfied", _("Satisfied")
        NOT_SATISFIED = "not_satisfied", _("Not satisfied")
        NOT_APPLICABLE = "not_applicable", _("Does not apply")

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="verdicts")
    point = models.CharField(max_length=32)
    outcome = models.CharField(max_length=16, choices=Outcome)
    note = models.TextField(blank=True)
    given_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    given_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.outcome


class FindingQuerySet(models.QuerySet["Finding"]):
    def for_applicant(self) -> "FindingQuerySet":
        """Whatever goes to the company, by page, mail, API or document, starts from here."""
        return self.filter(for_panel_only=False)

    def up_to(self, revision: Revision) -> "FindingQuerySet":
        """A finding follows its declaration from one revision to the next."""
        return self.filter(revision__declaration=revision.declaration_id, revision__number__lte=revision.number)

    def unsettled(self) -> "FindingQuerySet":
        """Open or answered. A note for the panel waits for nobody."""
        return self.for_applicant().exclude(state=Finding.State.CLOSED)

    def blocking(self) -> "FindingQuerySet":
        return self.unsettled().filter(severity=Finding.Severity.MAJOR)

    def with_threads(self) -> "FindingQuerySet":
        replies = models.Prefetch("replies", Reply.objects.select_related("author"))
        return self.select_related("raised_by").annotate(number=models.F("revision__number")).prefetch_related(replies)


class Finding(Immutable):
    """Pinned to an answer, to a row or process, or with no place to the whole."""

    class Severity(models.TextChoices):
        MAJOR = "major", _("Major")
        MINOR = "minor", _("Minor")

    class State(models.TextChoices):
        OPEN = "open", _("Open")
        ANSWERED = "answered", _("Answered")
        CLOSED = "closed", _("Closed")

    class Dispute(models.TextChoices):
        AMOUNT = "amount", _("Class of amount disputed")
        FACTOR = "factor", _("Class of factor disputed")

    mutable = frozenset({"state", "closed_at"})

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="findings")  # on which it was raised
    place = models.CharField(max_length=600, blank=True)
    where = models.JSONField(default=dict)  # the place in words, by language, since its row may be removed
    text = models.TextField()
    severity = models.CharField(max_length=8, choices=Severity, default=Severity.MAJOR)
    clause = models.CharField(max_length=100, blank=True)
    dispute = models.CharField(max_length=8, choices=Dispute, blank=True)
    for_panel_only = models.BooleanField(default=False)
    state = models.CharField(max_length=8, choices=State, default=State.OPEN)
    raised_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    raised_at = models.DateTimeField(default=timezone.now)
    closed_at = models.DateTimeField(null=True, blank=True)

    objects = FindingQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def place_name(self) -> str:
        return str(self.where.get(get_language()) or self.where.get("en") or _("The whole declaration"))


class Reply(Immutable):
    """One turn in a finding's thread."""

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="replies")
    state = models.CharField(max_length=8, choices=Finding.State)  # in which it left the finding
    text = models.TextField(blank=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text
