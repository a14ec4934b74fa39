"""A page of the form, described apart from any HTML: sections that hold fields, further sections and tables."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.core.paginator import Page, Paginator
from django.utils.translation import gettext as _

from declarations.editing.fields import Field, TypedAnswer, describe
from declarations.models import Evidence, Finding
from declarations.presentation.wording import SEVERITIES
from factors.common.canonical import digest
from pcrs.engine.calculation import problems_near
from pcrs.engine.ledger import Ledger
from pcrs.engine.model import DATA_CLASS, OWN_FACTORS, Block
from pcrs.engine.naming import Namer
from pcrs.engine.problems import Problem, Severity
from pcrs.engine.sheet import Record

ROWS_PER_PAGE = 25


@dataclass
class FormNotice:
    """A problem, or a verifier's finding, beside what it is about."""

    tone: str  # todo, error, reason, given, note or finding
    label: str
    text: str
    clause: str = ""
    reason: Field | None = None
    quoted_reason: str = ""
    can_spread: bool = False  # to the whole process
    lacking_factor: str = ""
    finding: Finding | None = None


@dataclass
class Section:
    place: str
    title: str
    help: str
    clause: str
    reading: str
    version: str  # of a row's content, so that it is not removed after a colleague has changed it
    fields: list[Field] = field(default_factory=list)
    children: list["Section | FormTable"] = field(default_factory=list)
    notices: list[FormNotice] = field(default_factory=list)
    takes_evidence: bool = False
    lacks_evidence: bool = False  # that a check asks for
    evidence: list[tuple[str, Evidence | None]] = field(default_factory=list)
    is_table = False

    @property
    def main_fields(self) -> list[Field]:
        return [it for it in self.fields if not it.is_detail]

    @property
    def detail_fields(self) -> list[Field]:
        return [it for it in self.fields if it.is_detail]

    @property
    def is_begun(self) -> bool:
        return bool(self.evidence) or any(it.typed.value for it in self.fields)

    @property
    def details_matter(self) -> bool:
        return any(it.typed.value or it.notices for it in self.detail_fields)


@dataclass
class RowLink:
    """A row that has a page of its own."""

    place: str
    title: str
    version: str
    left: int
    co2e: float | None


@dataclass
class FormTable:
    place: str
    title: str
    noun: str
    help: str
    clause: str
    reading: str
    optional: bool
    own_page: bool
    can_be_none: bool
    can_add: bool
    none: TypedAnswer
    page: Page
    rows: list[Any] = field(default_factory=list)
    blank_row: Section | None = None  # of an empty table that needs one; it is stored once something is typed in it
    notices: list[FormNotice] = field(default_factory=list)
    is_table = True


def row_version(answers: Mapping[str, Any]) -> str:
    return digest(answers)[:12]


def takes_evidence(block: Block) -> bool:
    """Whatever has a class of data does, and whatever a check wants evidence for."""
    return block.wants_evidence or any(question.name == DATA_CLASS for question in block.questions)


class FormBuilder:
    """`ledger` is None for a declaration too large to recalculate on each save: only what is shown is then checked."""

    def __init__(
        self,
        namer: Namer,
        ledger: Ledger | None,
        evidence: Iterable[Evidence] = (),
        findings: Iterable[Finding] = (),
        page_number: Callable[[str], Any] = lambda _table: 1,
        at: str = "",
        blank_row_id: Callable[[str], str] | None = None,
    ) -> None:
        self.namer, self.translate, self.ledger = namer, namer.translate, ledger
        self.evidence = {file.sha256: file for file in evidence}
        self.page_number, self.at, self.blank_row_id = page_number, at, blank_row_id
        self.reasons_asked: set[str] = set()
        self.problems: dict[str, list[Problem]] = defaultdict(list)
        self.findings: dict[str, list[Finding]] = defaultdict(list)
        for problem in ledger.problems if ledger else ():
            self.problems[self.shown_on(problem.place)].append(problem)
        for finding in findings:
            self.findings[self.shown_on(finding.place)].append(finding)

    def shown_on(self, place: str) -> str:
        """The place of the section that shows it. What asks nothing, such as a scenario, has no section."""
        lineage = self.namer.sheet.nearest(place)[0].lineage()
        shown = (it for it in lineage if it.parent is None or it.parent.parent is None or it.block.asks)
        return next(shown).place

    def problems_on(self, record: Record) -> list[Problem]:
        if self.ledger:
            return self.problems[record.place]
        return [problem for problem in problems_near(record) if self.shown_on(problem.place) == record.place]

    def section(self, record: Record, in_row: bool = False) -> Section:
        block, translate = record.block, self.translate
        section = Section(
            place=record.place,
            title=self.namer.record(record),
            help="" if block.repeats else translate(block.spec.help),
            clause=block.clause,
            reading="" if block.repeats else translate(block.spec.reading),
            version=row_version(record.answers) if block.repeats else "",
            fields=[
                describe(record, question, self.namer, in_row)
                for question in block.questions
                if record.is_shown(question)
            ],
            takes_evidence=takes_evidence(block),
            evidence=[(name, self.evidence.get(name)) for name in record.evidence],
        )
        for child in block.children:
            if child.repeats and record.is_shown(child):
                section.children.append(self.table(record, child))
            elif child.asks or (child.scenario_of and child.spec.reading):
                section.children += [self.section(part, in_row) for part in record.children(child)]
        self.pin_notices(record, section, [*section.fields, *section.children])
        section.lacks_evidence = block.wants_evidence and any(it.tone == "error" for it in section.notices)
        return section

    def pin_notices(self, record: Record, section: Section, parts: Iterable[Field | Section | FormTable]) -> None:
        holders = {part.place: part.notices for part in parts}
        for problem in self.problems_on(record):
            holders.get(problem.place, section.notices).append(self.notice(problem, record))
        for finding in self.findings[record.place]:
            notice = FormNotice("finding", _("The verifier asks"), finding.text, finding=finding)
            holders.get(finding.place, section.notices).append(notice)

    def table(self, record: Record, block: Block) -> FormTable:
        spec, place, rows = block.spec, record.place_of(block.name), record.children(block)
        position = next((n for n, row in enumerate(rows) if f"{self.at}.".startswith(f"{row.place}.")), None)
        page = Paginator(rows, ROWS_PER_PAGE).get_page(
            self.page_number(place) if position is None else position // ROWS_PER_PAGE + 1
        )
        table = FormTable(
            place=place,
            title=self.translate(block.title),
            noun=self.translate(spec.noun or block.title),
            help=self.translate(spec.help),
            clause=block.clause,
            reading=self.translate(spec.reading),
            optional=spec.optional,
            own_page=spec.own_page,
            can_be_none=not (rows or spec.optional or spec.at_least),
            can_add=len(rows) < spec.at_most,
            none=TypedAnswer("none" if record.answers.get(block.name) == [] else ""),
            page=page,
            rows=[self.link(row) if spec.own_page else self.section(row, in_row=True) for row in page],
        )
        is_stored = not any(it.block.repeats and not it.answers for it in record.lineage())
        if self.blank_row_id and is_stored and spec.at_least and not (rows or spec.optional or spec.own_page):
            blank = Record(record.sheet, block, record, f"{place}.{self.blank_row_id(place)}", {})
            table.blank_row = self.section(blank, in_row=True)
        return table

    def link(self, row: Record) -> RowLink:
        shown = [record for record in row.walk() if record.block.asks]
        left = sum(problem.stops_submission for record in shown for problem in self.problems_on(record))
        co2e = None
        if self.ledger and self.ledger.complete:
            within = f"{row.place}."
            co2e = math.fsum(
                it.co2e for it in self.ledger.lines if it.place == row.place or it.place.startswith(within)
            )
        return RowLink(row.place, self.namer.record(row), row_version(row.answers), left, co2e)

    def notice(self, problem: Problem, record: Record) -> FormNotice:
        tones = {Severity.NEEDS_REASON: "reason", Severity.NOTE: "note"}
        tone = "todo" if problem.code == "missing" else tones.get(problem.severity, "error")
        notice = FormNotice(
            tone, str(SEVERITIES[problem.severity]), problem.message.render(self.translate), problem.clause
        )
        if problem.code.startswith("factor:"):
            notice.lacking_factor = problem.code.removeprefix("factor:")
        if problem.severity is Severity.NEEDS_REASON:
            self.ask_for_reason(notice, problem, record)
        return notice

    def ask_for_reason(self, notice: FormNotice, problem: Problem, record: Record) -> None:
        """A reason that serves several rows can be edited at the first of them, and is quoted at the others."""
        if problem.reason:
            notice.tone, notice.label = "given", _("Reason given")
        holder = next((it for it in record.lineage() if problem.reason and it.place == problem.reason_place), record)
        place = holder.place_of(f"reasons.{problem.code}")
        if place in self.reasons_asked:
            notice.quoted_reason = problem.reason
            return
        self.reasons_asked.add(place)
        reasons = holder.answers.get("reasons")
        text = str(reasons.get(problem.code) or "") if isinstance(reasons, dict) else ""
        title = (
            _("Your reason")
            if holder is record
            else _("Your reason, for all of “%(part)s”") % {"part": self.namer.record(holder)}
        )
        notice.reason = Field(place, "text", title, TypedAnswer(text))
        notice.can_spread = (
            bool(problem.reason) and holder.place.count(".") > 1 and not holder.place.startswith(OWN_FACTORS)
        )
