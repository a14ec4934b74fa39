"""A spreadsheet on its way into a draft: read by a job, looked at as a preview, then applied."""

import json
import re
import uuid
from collections import Counter
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone, translation

from declarations.domain.answers import Answers
from declarations.editing.spreadsheets.book_reading import CollectionBook
from declarations.editing.spreadsheets.changes import changes
from declarations.editing.spreadsheets.filling import Filler
from declarations.editing.spreadsheets.spelling import Spelling
from declarations.editing.spreadsheets.table_reading import read_table
from declarations.models import Declaration, Draft
from declarations.services import drafts
from factors.common.canonical import canonical, digest
from factors.common.jobs import Job
from factors.common.messages import Fault, FileError, Message, gettext_noop, place_in_words
from factors.common.tables import read_sheets, read_text
from pcrs.engine.calculation import calculate, calculate_sheet
from pcrs.engine.model import DECLARED_ON, OWN_FACTORS, PRODUCT
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import Sheet
from pcrs.engine.yaml_file import find_place

CHANGES_KEPT = 10_000  # for the preview; all of them are counted
PROBLEMS_KEPT = 10


def spelling_of(draft: Draft, answers: Answers) -> Spelling:
    """In the active language."""
    evidence = dict(draft.declaration.evidence.values_list("sha256", "name"))
    language = translation.get_language() or "en"
    return Spelling(draft.pcr.definition, draft.factors, answers, evidence, language)


def _basis(draft: Draft, answers: Answers, processes: list[str]) -> str:
    """All that a preview of changes to these processes rests on. A colleague may go on working in the others."""
    comma = (answers.get(PRODUCT) or {}).get("comma")
    watched = {name: answers.get(name) or None for name in [*processes, OWN_FACTORS]}
    return digest([draft.pcr_id, draft.factor_set_id, draft.supplies_json, comma, watched])


class Import(Job):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    declaration = models.ForeignKey(Declaration, models.CASCADE, related_name="imports")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    language = models.CharField(max_length=8)
    name = models.CharField(max_length=200)
    content = models.BinaryField()
    place = models.TextField(blank=True)  # of the table; blank for the whole workbook
    is_pasted = models.BooleanField(default=False)
    keep_others = models.BooleanField(default=True)  # the table's rows that the file does not have
    encoding = models.CharField(max_length=20, blank=True)
    # Results. JSON is kept as text, since PostgreSQL's own type refuses some characters that a cell can hold.
    preview_json = models.TextField(default="{}")
    processes_json = models.TextField(default="{}")  # the new answers of each process that changes
    basis = models.CharField(max_length=64, blank=True)
    applied_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.declaration_id, self.pk])

    @property
    def preview(self) -> dict[str, Any]:
        preview: dict[str, Any] = json.loads(self.preview_json)
        return preview

    def is_current(self, draft: Draft, answers: Answers) -> bool:
        return self.basis == _basis(draft, answers, list(json.loads(self.processes_json)))

    def run(self) -> None:
        draft = drafts.draft_of(self.declaration)
        if draft is None:
            raise ValueError(gettext_noop("This declaration has been submitted, so it has no draft."))
        with translation.override(self.language):
            results = self._read(draft)
        Import.objects.filter(pk=self.pk).update(**results)

    def _read(self, draft: Draft) -> dict[str, str]:
        before = draft.read_answers()
        filler = Filler(spelling_of(draft, before), lambda done, rows: self.report_progress(rows + 6 * done, 10 * rows))
        translate = draft.pcr.translate

        def worded(place: str, message: Message) -> tuple[str, str]:
            quoted = {"place": place_in_words(str(message.values.get("place", "")), translate)}
            return place_in_words(place, translate), Message(message.text, {**message.values, **quoted}).render(
                translate
            )

        try:
            after = self._fill(filler)
        except FileError as error:
            faults = [worded(it.place, it.message) for it in sorted(error.faults, key=_position)]
            return {"preview_json": canonical({"faults": faults}), "processes_json": "{}", "basis": ""}
        after.pop(DECLARED_ON, None)
        self.report_progress(7, 10)
        changed = {
            name: after.get(name) for name in before.keys() | after.keys() if before.get(name) != after.get(name)
        }
        found = changes(filler.before, spelling_of(draft, after))
        preview = {
            "notes": [worded(*note) for note in filler.notes] if found or self.place else [],
            "counts": Counter(change.kind for change in found),
            "changes": found[:CHANGES_KEPT],
            **(self._totals(draft, after) if found else {}),
        }
        return {
            "preview_json": canonical(preview),
            "processes_json": canonical(changed),
            "basis": _basis(draft, before, list(changed)) if found else "",
        }

    def _fill(self, filler: Filler) -> Answers:
        content = bytes(self.content)
        if not self.place:
            return CollectionBook.open(content, self.name).fill(filler)
        if self.is_pasted:
            return read_table(filler, [read_text(content.decode(), self.name)], self.place, self.keep_others, True)
        return read_table(filler, read_sheets(content, self.name, self.encoding or None), self.place, self.keep_others)

    def _totals(self, draft: Draft, answers: Answers) -> dict[str, Any]:
        definition, factors = draft.pcr.definition, draft.factors
        before = calculate(definition, draft.answers_today(), factors)
        self.report_progress(8, 10)
        sheet = Sheet(definition, answers | {DECLARED_ON: timezone.localdate().isoformat()}, factors)
        after, namer = calculate_sheet(sheet), Namer(sheet, self.language, translation.gettext)
        known = {(problem.place, problem.code) for problem in before.problems}
        new = [it for it in after.problems if (it.place, it.code) not in known]
        return {
            "totals": [{"complete": it.complete, "co2e": it.partial_total} for it in (before, after)],
            "problem_count": len(new),
            "problems": [
                (namer.place(it.place), it.message.render(namer.translate), place_in_words(cell, namer.translate))
                for it in new[:PROBLEMS_KEPT]
                for cell in [find_place(answers, it.place.split("."))]
            ],
        }


def _position(fault: Fault) -> tuple[str, int]:
    """Sheet by sheet, from the top."""
    found = re.fullmatch(r"(.*)(?:![A-Z]*|, line )([0-9]+).*", fault.place)
    return (found[1], int(found[2])) if found else (fault.place, 0)
