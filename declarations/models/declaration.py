"""A declaration, and what belongs to it while it is being filled in."""

import json
import uuid
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.domain.progress import DraftSummary, summarise
from declarations.models.organisation import Organisation
from declarations.models.supply import Supply
from factors.common.canonical import canonical, digest
from factors.common.immutable import Immutable
from factors.common.jobs import Job
from factors.factor import SUPPLY_PREFIX, Factor, Factors
from factors.models import FactorSet
from pcrs.engine import ENGINE_VERSION
from pcrs.engine.calculation import calculate, no_garbage_collection
from pcrs.engine.ledger import Ledger
from pcrs.engine.ledger_json import pack, unpack
from pcrs.engine.model import DECLARED_ON
from pcrs.models import PcrVersion


class Purpose(models.TextChoices):
    NEW = "new", _("First verification")
    RENEWAL = "renewal", _("Renewal")
    CORRECTION = "correction", _("Correction")


class Declaration(models.Model):
    """A product's lasting record. It has at most one draft, and a revision for each submission."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    organisation = models.ForeignKey(
        Organisation, models.PROTECT, related_name="declarations", verbose_name=_("company")
    )
    name = models.CharField(_("product name"), max_length=200, help_text=_("As it should stand on the label."))
    pcr_slug = models.SlugField()
    # Whoever has acted on it for the company may never verify or decide on it. See `workflow.begin_as_member`.
    editors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="edited_declarations", editable=False)
    purpose = models.CharField(max_length=12, choices=Purpose, default=Purpose.NEW)  # of its next submission
    trail_digest = models.CharField(max_length=64, blank=True, editable=False)  # of its last audit entry
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-updated_at"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("declaration", args=[self.pk])

    def evidence_hashes(self) -> dict[str, str]:
        """Each file's stored hash, under that and under any that it was sent with."""
        files = self.evidence.values_list("sha256", "sent_as")
        return {name: sha256 for sha256, sent_as in files for name in [sha256, *sent_as]}


def read_supplies(supplies_json: str) -> dict[str, Factor]:
    return {factor["key"]: Factor.from_json(factor) for factor in json.loads(supplies_json)}


def write_supplies(factors: Iterable[Factor]) -> str:
    return canonical([factor.to_json() for factor in factors])


def supply_key(factor: Factor) -> str:
    """That of the supply which the factor is a part of."""
    return SUPPLY_PREFIX + factor.key.removeprefix(SUPPLY_PREFIX).partition(".")[0]


class Inputs(models.Model):
    """All that a result depends on. JSON is kept as text, which no database reorders or rounds."""

    pcr = models.ForeignKey(PcrVersion, models.PROTECT, related_name="+")
    factor_set = models.ForeignKey(FactorSet, models.PROTECT, related_name="+")
    answers_json = models.TextField(default="{}")
    supplies_json = models.TextField(default="[]")  # the factors of suppliers' results, out of the answers' reach

    class Meta:
        abstract = True

    def read_answers(self) -> dict[str, Any]:
        answers: dict[str, Any] = json.loads(self.answers_json)
        return answers

    def read_supplies(self) -> dict[str, Factor]:
        return read_supplies(self.supplies_json)

    @property
    def factors(self) -> Factors:
        """What every sheet of a declaration is given."""
        return self.with_supplies(self.factor_set.factors)

    def with_supplies(self, factors: Factors) -> Factors:
        """For trying another factor set."""
        supplies = self.read_supplies()
        return {**supplies, **factors} if supplies else factors


class Result(Inputs):
    ledger_json = models.TextField(blank=True)

    class Meta:
        abstract = True

    @cached_property
    def ledger(self) -> Ledger:
        with no_garbage_collection():
            return unpack(json.loads(self.ledger_json))


class Draft(Inputs):
    declaration = models.OneToOneField(Declaration, models.CASCADE, primary_key=True, related_name="draft")
    version = models.PositiveIntegerField(default=1)  # rises with every change
    last_summary = models.JSONField(default=dict, editable=False)  # for lists, which calculate nothing
    updated_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return str(self.declaration)

    def answers_today(self) -> dict[str, Any]:
        """Whether data are the latest depends on the day, and the engine has no clock."""
        return self.read_answers() | {DECLARED_ON: timezone.localdate().isoformat()}

    def read_supplies(self) -> dict[str, Factor]:
        """Each with its source's standing today, for the same reason. A calculation or a revision freezes that."""
        if not (factors := super().read_supplies()):
            return {}
        sources = Supply.objects.with_sources().filter(organisation__declarations=self.pk, key__in=list(factors))
        standings = {it.key: it.standing.value for it in sources}
        return {
            key: replace(it, supplier=it.supplier._replace(standing=standings[supply_key(it)]))
            for key, it in factors.items()
            if it.supplier
        }

    @property
    def inputs_digest(self) -> str:
        day, supplies = timezone.localdate().isoformat(), write_supplies(self.read_supplies().values())
        return digest([ENGINE_VERSION, self.pcr.digest, self.factor_set.digest, self.answers_json, supplies, day])

    @property
    def _summary_key(self) -> list[int]:
        return [self.version, self.pcr_id, self.factor_set_id]

    @property
    def summary(self) -> DraftSummary | None:
        """As last worked out, unless the draft has changed since."""
        return (
            DraftSummary(**self.last_summary["summary"]) if self.last_summary.get("of") == self._summary_key else None
        )

    def remember(self, summary: DraftSummary) -> None:
        """Keeps a summary of the answers as this object holds them. It is no edit, and takes no lock."""
        if summary != self.summary:
            self.last_summary = {"of": self._summary_key, "summary": summary._asdict()}
            Draft.objects.filter(pk=self.pk, version=self.version).update(last_summary=self.last_summary)


class Calculation(Job, Result):
    """A worker's calculation of a draft. It is current only while the draft has the same inputs."""

    declaration = models.ForeignKey(Declaration, models.CASCADE, related_name="calculations")
    inputs_digest = models.CharField(max_length=64)
    summary = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["declaration", "inputs_digest"], name="one_calculation_per_inputs")
        ]

    def __str__(self) -> str:
        return f"{self.declaration} ({self.status})"

    @classmethod
    def of(cls, draft: Draft) -> "Calculation":
        """The one for the draft as it stands, which is queued if it is new."""
        inputs = {
            "pcr": draft.pcr,
            "factor_set": draft.factor_set,
            "answers_json": lambda: canonical(draft.answers_today()),
            "supplies_json": lambda: write_supplies(draft.read_supplies().values()),
        }
        calculation, is_new = cls.objects.defer("answers_json", "ledger_json").get_or_create(
            declaration=draft.declaration, inputs_digest=draft.inputs_digest, defaults=inputs
        )
        if is_new:
            cls.objects.filter(declaration=draft.declaration, pk__lt=calculation.pk, status=cls.Status.QUEUED).delete()
            calculation.enqueue()
            calculation = (
                cls.objects.defer("answers_json", "ledger_json").filter(pk=calculation.pk).first() or calculation
            )
        return calculation

    def run(self) -> None:
        pcr = PcrVersion.objects.defer("files").get(pk=self.pcr_id)
        ledger = calculate(pcr.definition, self.read_answers(), self.factors)
        summary = summarise(ledger)
        others = Calculation.objects.filter(declaration=self.declaration_id)
        others.filter(pk=self.pk).update(ledger_json=canonical(pack(ledger)), summary=summary._asdict())
        others.filter(pk__lt=self.pk).exclude(status=self.Status.RUNNING).delete()
        drafts = Draft.objects.select_related("pcr", "factor_set").defer("pcr__files")
        draft = drafts.filter(declaration=self.declaration_id).first()
        if draft and draft.inputs_digest == self.inputs_digest:
            draft.remember(summary)


def _evidence_path(evidence: "Evidence", _name: str) -> str:
    return f"evidence/{evidence.declaration_id}/{evidence.sha256}"


class Evidence(Immutable):
    """A file that backs answers. Answers name it by its hash, so a revision's digest covers its content."""

    mutable = frozenset({"source", "period", "sent_as"})

    declaration = models.ForeignKey(Declaration, models.PROTECT, related_name="evidence")
    sha256 = models.CharField(max_length=64)
    # The hashes that a photo had with its location, by which a program may name it. Never shown to anyone.
    sent_as = models.JSONField(default=list, editable=False)
    file = models.FileField(upload_to=_evidence_path, max_length=200)
    name = models.CharField(_("file name"), max_length=200)
    size = models.PositiveIntegerField()
    source = models.CharField(
        _("source"), max_length=200, blank=True, help_text=_("Who issued it, such as the power company.")
    )
    period = models.CharField(_("period"), max_length=100, blank=True, help_text=_("The time that it covers."))
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["declaration", "sha256"], name="one_copy_of_evidence")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("evidence-file", args=[self.declaration_id, self.sha256])

    @property
    def version(self) -> list[str]:
        """What someone must have seen to change or remove it."""
        return [self.sha256, self.source, self.period]
