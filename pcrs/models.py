"""Published versions of the PCR definitions. One never changes, and stays loadable after it is retired."""

import json
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any, Literal

from django.conf import settings
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy as _

from factors.common.canonical import canonical, digest
from factors.common.immutable import Immutable
from factors.common.jobs import Job
from factors.common.messages import Fault, FileError, Message, Translate
from factors.models import FactorSet
from pcrs.engine import ENGINE_VERSION
from pcrs.engine.checking import check_definition
from pcrs.engine.loading import SHARED, Sources, examples_in, load, read_folder, rules_in, with_shared_kinds
from pcrs.engine.model import Definition
from pcrs.library import example_factors, folders

MAX_LISTED = 200  # faults, or warnings, kept for one upload


def translator(definition: Definition) -> Translate:
    """Into the active language."""
    return definition.translator(translation.get_language() or "en", translation.gettext)


def own_files(sources: Sources) -> dict[str, str]:
    return {name: text for name, text in sources.items() if not name.startswith(SHARED)}


class PcrVersionQuerySet(models.QuerySet["PcrVersion"]):
    def current(self) -> "PcrVersionQuerySet":
        """The newest version of each PCR that is not retired: what a new declaration starts under."""
        newer = PcrVersion.objects.filter(
            slug=models.OuterRef("slug"), number__gt=models.OuterRef("number"), retired_at=None
        )
        return self.filter(~models.Exists(newer), retired_at=None).defer("files").order_by("slug")


class PcrVersion(Immutable):
    mutable = frozenset({"retired_at", "retired_by"})

    slug = models.SlugField()
    number = models.PositiveIntegerField(_("version"))
    files = models.TextField()  # canonical JSON of the definition's files, with the shared kinds of that day
    digest = models.CharField(max_length=64)
    is_shipped = models.BooleanField(default=False)
    published_at = models.DateTimeField(default=timezone.now)
    published_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    retired_at = models.DateTimeField(null=True, blank=True)
    retired_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")

    objects = PcrVersionQuerySet.as_manager()

    class Meta:
        ordering = ["slug", "-number"]
        constraints = [models.UniqueConstraint(fields=["slug", "number"], name="one_pcr_version_per_number")]

    def __str__(self) -> str:
        return f"{self.title} ({self.code})"

    def get_absolute_url(self) -> str:
        return reverse("pcr", args=[self.slug, self.number])

    @classmethod
    def next_number(cls, slug: str) -> int:
        return int(cls.objects.filter(slug=slug).aggregate(last=models.Max("number"))["last"] or 0) + 1

    @classmethod
    @transaction.atomic
    def publish(cls, sources: Sources, **fields: Any) -> "PcrVersion":
        rules = rules_in(sources)
        slug = _load(canonical(rules)).slug
        version = cls.objects.create(
            slug=slug, number=cls.next_number(slug), files=canonical(rules), digest=digest(rules), **fields
        )
        PcrExamples.objects.create(version=version, files=canonical(examples_in(sources)))
        return version

    def successor(self) -> "PcrVersion | None":
        """The version that new declarations start under, if that is another one."""
        return PcrVersion.objects.current().filter(slug=self.slug).exclude(pk=self.pk).first()

    def folder(self) -> dict[str, str]:
        """The files as their author wrote them."""
        examples = PcrExamples.objects.filter(version=self).values_list("files", flat=True).first()
        return own_files(json.loads(self.files) | json.loads(examples or "{}"))

    @property
    def definition(self) -> Definition:
        return _definition(self.digest)

    def _as_corrected(self) -> Definition | None:
        """These rules with what the software has mended since. None if nothing has changed, or they do not load."""
        if self.is_shipped and self.slug in folders():
            rules = rules_in(read_folder(folders()[self.slug]))
        else:
            rules = with_shared_kinds(own_files(json.loads(self.files)))
        with suppress(FileError):
            return None if digest(rules) == self.digest else _load(canonical(rules))
        return None

    @property
    def translate(self) -> Translate:
        return translator(self.definition)

    @property
    def title(self) -> str:
        return self.translate(self.definition.spec.title)

    @property
    def summary(self) -> str:
        return self.translate(self.definition.spec.summary)

    @property
    def notice(self) -> str:
        return self.translate(self.definition.spec.notice)

    @property
    def code(self) -> str:
        return str(self.definition.spec.code)


class PcrExamples(Immutable):
    """Kept for whoever writes the next version. They are no part of the rules, nor of their digest."""

    version = models.OneToOneField(PcrVersion, models.PROTECT, primary_key=True, related_name="+")
    files = models.TextField()

    def __str__(self) -> str:
        return str(self.version)


class PcrUpload(Job):
    """A definition that an administrator has sent in, and what a worker's check made of it."""

    name = models.CharField(max_length=200)
    files = models.TextField()  # canonical JSON, with the examples and the shared kinds of that day
    ignored = models.JSONField(default=list)  # the names of the files that are no part of a definition
    factor_set = models.ForeignKey(FactorSet, models.PROTECT, related_name="+")
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    version = models.OneToOneField(PcrVersion, models.PROTECT, null=True, blank=True, related_name="+")
    # What the check found:
    engine = models.CharField(max_length=40, blank=True)
    slug = models.SlugField(blank=True)  # empty unless the definition loads
    cases = models.PositiveIntegerField(default=0)
    fault_count = models.PositiveIntegerField(default=0)
    warning_count = models.PositiveIntegerField(default=0)
    report = models.TextField(default="{}")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("pcr-upload", args=[self.pk])

    @cached_property
    def sources(self) -> dict[str, str]:
        sources: dict[str, str] = json.loads(self.files)
        return sources

    @cached_property
    def definition(self) -> Definition:
        """Only for an upload that has a slug."""
        return _load(canonical(rules_in(self.sources)))

    @property
    def holds(self) -> bool:
        return self.status == self.Status.DONE and not self.fault_count

    @property
    def is_stale(self) -> bool:
        """Whether the engine, the shared kinds or the factor set have changed since the check."""
        return (
            self.engine != ENGINE_VERSION
            or self.factor_set_id != FactorSet.current().pk
            or self.sources != with_shared_kinds(own_files(self.sources))
        )

    def listed(self, kind: Literal["faults", "warnings"]) -> list[Fault]:
        return [Fault(place, Message.from_json(text)) for place, text in json.loads(self.report).get(kind, ())]

    def run(self) -> None:
        report = check_definition(self.sources, self.factor_set.factors, example_factors())
        found = {"faults": report.faults, "warnings": [*report.warnings, *report.unreached]}
        PcrUpload.objects.filter(pk=self.pk).update(
            engine=ENGINE_VERSION,
            slug=report.definition.slug if report.definition else "",
            cases=report.cases,
            fault_count=len(found["faults"]),
            warning_count=len(found["warnings"]),
            report=canonical(
                {kind: [[it.place, it.message.to_json()] for it in found[kind][:MAX_LISTED]] for kind in found}
            ),
        )


@lru_cache(maxsize=32)
def _definition(content_digest: str) -> Definition:
    return _load(PcrVersion.objects.filter(digest=content_digest).values_list("files", flat=True)[0])


@lru_cache(maxsize=32)
def _load(files: str) -> Definition:
    return load(json.loads(files))
