"""An uploaded file of factors, which a job previews as often as its mapping changes and then imports."""

import json
import uuid
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext

from factors.common.jobs import Job
from factors.common.messages import FileError
from factors.drafting import DraftError
from factors.importing.effect import put_in_draft
from factors.importing.mapping import Mapping
from factors.importing.preview import outline_of, preview_of
from factors.importing.reading import SourceFile
from factors.importing.report import report_of
from factors.importing.result import ImportResult

_ROWS_PER_REPORT = 1000


class SavedMapping(models.Model):
    name = models.CharField(max_length=100, unique=True)
    content = models.TextField()
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def mapping(self) -> Mapping:
        return Mapping.model_validate_json(self.content)


class FactorImport(Job):
    class Step(models.TextChoices):
        GUESS = "guess"
        FIT = "fit"  # a saved mapping to this file
        PREVIEW = "preview"
        IMPORT = "import"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    language = models.CharField(max_length=8)
    name = models.CharField(max_length=200)
    sha256 = models.CharField(max_length=64)
    content = models.BinaryField()  # emptied by the import, since it may be licensed data
    encoding = models.CharField(max_length=20, blank=True)
    step = models.CharField(max_length=8, choices=Step, default=Step.GUESS)
    sheet = models.TextField(blank=True)  # where to guess
    header_row = models.PositiveIntegerField(null=True, blank=True)
    may_take_keys = models.BooleanField(default=False)
    # JSON is kept as text, since PostgreSQL's own type refuses some characters that a cell can hold.
    mapping_json = models.TextField(blank=True)
    report_json = models.TextField(default="{}")
    imported = models.PositiveIntegerField(default=0)
    imported_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("factor-import-file", args=[self.pk])

    @property
    def mapping(self) -> Mapping | None:
        return Mapping.model_validate_json(self.mapping_json) if self.mapping_json else None

    @cached_property
    def report(self) -> dict[str, Any]:
        report: dict[str, Any] = json.loads(self.report_json)
        return report

    def run(self) -> None:
        if self.imported_at:  # the worker died after the import and before saying so
            return
        with translation.override(self.language):
            mapping, result, outline = self._read()
            report = report_of(result, mapping, gettext) | outline | preview_of(result, mapping)
            with transaction.atomic():
                mine = FactorImport.objects.select_for_update(no_key=True).filter(pk=self.pk, imported_at=None)
                if not mine.values_list("pk").first():
                    return
                done = self._import(result, mapping, report) if mapping and self.step == self.Step.IMPORT else {}
                content = mapping.model_dump_json() if mapping else ""
                mine.update(mapping_json=content, report_json=json.dumps(report), **done)

    def _read(self) -> tuple[Mapping | None, ImportResult, dict[str, Any]]:
        file, mapping = None, self.mapping
        try:
            file = SourceFile(bytes(self.content), self.name, self.encoding or None)
            self.report_progress(3, 10)
            if self.step == self.Step.GUESS or mapping is None:
                mapping = file.guess_again(mapping, self.sheet, self.header_row)
            elif self.step == self.Step.FIT:
                saved, mapping = mapping, None
                mapping = file.fit(saved)
            result = file.read(mapping, self._progress)
        except FileError as error:
            result = ImportResult(errors=list(error.faults))
        return mapping, result, outline_of(file, mapping) if file else {}

    def _progress(self, done: int, total: int) -> None:
        if done % _ROWS_PER_REPORT == 0:
            self.report_progress(3 * total + 5 * done, 10 * total)

    def _import(self, result: ImportResult, mapping: Mapping, report: dict[str, Any]) -> dict[str, Any]:
        if result.errors:
            return {}
        try:
            effect = put_in_draft(
                self.user,
                result.factors,
                mapping,
                self.name,
                may_take_keys=self.may_take_keys,
                is_whole=result.is_whole,
            )
        except DraftError as error:
            report["refusal"] = str(error)
            return {}
        report["effect"] = effect.counts
        return {"imported": len(result.factors), "imported_at": timezone.now(), "content": b""}
