"""A revision's data items in words, each with what makes it matter and a fingerprint of what it rests on."""

import hashlib
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from declarations.presentation.answer_words import answer_in_words
from declarations.presentation.snapshot import Snapshot
from factors.factor import Factor
from pcrs.engine.answers import as_typed, is_blank
from pcrs.engine.items import Item, items
from pcrs.engine.ledger import Line, Step
from pcrs.engine.model import DECLARED_ON, OWN_FACTORS, PRODUCT, Question
from pcrs.engine.problems import Severity
from pcrs.engine.sheet import Record

LARGE = 0.05  # of the footprint

# In the order in which they put an item before others.
FLAGS = {
    "basis": _("Basis of the calculation"),
    "large": _("Large contribution"),
    "departs": _("Departs from the PCR"),
    "cut_off": _("Cut off"),
    "own": _("Own factor"),
    "supplier": _("Supplier's result"),
    "stand_in": _("Stand-in"),
    "no_evidence": _("No evidence"),
    "note": _("Has a note"),
}


class Answer(NamedTuple):
    place: str
    title: str
    value: str
    is_amount: bool


class UsedFactor(NamedTuple):
    name: str
    data_class: str
    factor: Factor


class ItemLine(NamedTuple):
    id: str
    title: str
    quantity: float
    unit: str
    steps: tuple[Step, ...]
    co2e: float


class File(NamedTuple):
    sha256: str
    name: str
    source: str
    period: str


@dataclass(slots=True)
class DataItem:
    place: str
    position: int  # in the order of the forms
    trail: tuple[str, ...]
    clause: str
    answers: tuple[Answer, ...]
    period: str
    amount_class: str
    amount_classes: tuple[str, ...]
    factors: tuple[UsedFactor, ...]
    factor_classes: tuple[str, ...]
    evidence: tuple[File, ...]
    lines: tuple[ItemLine, ...]
    remarks: tuple[tuple[str, str, str], ...]  # the engine's message, its clause, and the applicant's reason
    share: float  # of the total
    weight: float  # its part of the footprint, where a credit counts by its size
    reach: float  # with the items below it, which a site's harvest or output scales
    flags: tuple[str, ...]
    fingerprint: str

    @property
    def name(self) -> str:
        return " › ".join(self.trail)

    @property
    def process(self) -> str:
        return self.place.partition(".")[0]

    @property
    def amounts(self) -> list[Answer]:
        return [answer for answer in self.answers if answer.is_amount]

    @property
    def quantities(self) -> list[ItemLine]:
        """For an item with no amount typed. A fuel's supply and its burning have the same one."""
        first: dict[tuple[float, str], ItemLine] = {}
        for line in self.lines:
            first.setdefault((line.quantity, line.unit), line)
        return list(first.values())

    @property
    def flag_titles(self) -> list[tuple[str, str]]:
        return [(flag, str(FLAGS[flag])) for flag in self.flags]

    @property
    def importance(self) -> tuple[int, float, int]:
        rank = list(FLAGS).index(self.flags[0]) if self.flags else len(FLAGS)
        return rank, -self.reach, self.position


def short_digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def outwards(place: str) -> Iterator[str]:
    """A place, then each that holds it."""
    while place:
        yield place
        place = place.rpartition(".")[0]


def data_items(snapshot: Snapshot) -> dict[str, DataItem]:
    """By place, in the order of the forms."""
    describer = _Describer(snapshot)
    return {place: describer.describe(item, position) for position, (place, item) in enumerate(describer.items.items())}


class _Describer:
    def __init__(self, snapshot: Snapshot) -> None:
        assert snapshot.revision is not None
        self.snapshot, self.ledger, self.namer = snapshot, snapshot.ledger, snapshot.namer
        self.items = {item.place: item for item in items(snapshot.sheet, self.ledger)}
        self.files = {
            sha256: File(sha256, file["name"], file["source"], file["period"])
            for sha256, file in snapshot.revision.evidence.items()
        }
        self.factor_digests = {
            key: short_digest(factor.key, factor.per, sorted(factor.flows.items()), factor.density, factor.source)
            for key, factor in self.ledger.factors.items()
        }
        self.settings: dict[str, tuple[tuple[str, ...], str, str]] = {}
        self.chains: dict[tuple[Step, ...], tuple[Step, ...]] = {}  # translated once, since a site's lines share one
        self.problems = defaultdict(list)
        for problem in self.ledger.problems:
            self.problems[next((it for it in outwards(problem.place) if it in self.items), None)].append(problem)
        self.sizes = {place: abs(item.co2e) for place, item in self.items.items()}
        self.whole = math.fsum(self.sizes.values()) or 1.0
        self.reaches: dict[str, float] = defaultdict(float)
        for place, size in self.sizes.items():
            for outer in outwards(place):
                if outer in self.items:
                    self.reaches[outer] += size / self.whole

    def describe(self, item: Item, position: int) -> DataItem:
        ledger, translate = self.ledger, self.namer.translate
        trail, period, setting = self.setting(item.record)
        records = list(self.own_records(item.record))
        asked = [(record, question) for record in records for question in _asked(record)]
        used = {line.factor: line.factor_class for line in item.lines if line.factor}
        factors = tuple(
            UsedFactor(self.namer.factor(ledger.factors[key]), name, ledger.factors[key]) for key, name in used.items()
        )
        own_evidence = [name for record in records for name in record.evidence]
        evidence = tuple(self.files[name] for name in dict.fromkeys([*item.evidence, *own_evidence]))
        amount_class, amount_classes, problems = item.amount_class, item.amount_classes, self.problems[item.place]
        severities = {problem.severity for problem in problems}
        flags = {
            "basis": item.place == PRODUCT,
            "cut_off": "cut_off" in item.record.block.spec.kind,
            "large": self.reaches[item.place] >= LARGE,
            "departs": amount_class not in amount_classes
            or (Severity.NEEDS_REASON in severities and not item.is_own_factor),
            "own": item.is_own_factor or any(it.factor.category == "own" for it in factors),
            "supplier": any(it.factor.supplier for it in factors),
            "stand_in": any(it.factor.is_stand_in for it in factors),
            "no_evidence": bool(item.amounts) and amount_class != "scenario" and not evidence,
            "note": Severity.NOTE in severities,
        }
        fingerprint = short_digest(
            setting,
            [(record.place_of(it.name), _given(record, it)) for record, it in asked],
            [tuple(file) for file in evidence],
            [
                (line.id, f"{line.quantity:.10e}", line.unit, self.factor_digests.get(line.factor))
                for line in item.lines
            ],
            (amount_class, [*map(str, amount_classes)], [*map(str, used.values())], str(ledger.gwp)),
        )
        return DataItem(
            place=item.place,
            position=position,
            trail=trail or (self.snapshot.product_name,),
            clause=item.record.block.clause,
            answers=tuple(self.answers(item, asked)),
            period=period,
            amount_class=amount_class,
            amount_classes=amount_classes,
            factors=factors,
            factor_classes=tuple(item.factor_classes),
            evidence=evidence,
            lines=tuple(map(self.line, item.lines)),
            remarks=tuple((it.message.render(translate), it.clause, it.reason) for it in problems),
            share=item.co2e / ledger.partial_total if ledger.partial_total else 0.0,
            weight=self.sizes[item.place] / self.whole,
            reach=self.reaches[item.place],
            flags=tuple(flag for flag in FLAGS if flags[flag]),
            fingerprint=fingerprint,
        )

    def line(self, line: Line) -> ItemLine:
        translate = self.namer.translate
        if line.steps not in self.chains:
            self.chains[line.steps] = tuple(step._replace(title=translate(step.title)) for step in line.steps)
        return ItemLine(line.id, translate(line.title), line.quantity, line.unit, self.chains[line.steps], line.co2e)

    def own_records(self, record: Record) -> Iterator[Record]:
        """The item's record and its parts, down to where another item starts."""
        yield record
        for block in record.block.children:
            for child in record.children(block):
                if child.place not in self.items:
                    yield from self.own_records(child)

    def answers(self, item: Item, asked: list[tuple[Record, Question]]) -> Iterator[Answer]:
        for record, question in asked:
            is_given = not is_blank(record.answers.get(question.name))
            if is_given or not (question.spec.optional or question.spec.detail):
                title = self.namer.translate(question.title)
                yield Answer(
                    record.place_of(question.name),
                    title if record is item.record else f"{self.namer.record(record)}: {title}",
                    answer_in_words(self.snapshot, record, question),
                    is_given and bool(question.units),
                )

    def setting(self, record: Record) -> tuple[tuple[str, ...], str, str]:
        """The trail, the period, and a digest of what the record and those above it say besides their amounts."""
        if record.parent is None:  # a period that the product asks for is that of all its data
            return (), _period(record[PRODUCT]), ""
        if record.place not in self.settings:
            trail, period, above = self.setting(record.parent)
            period = "" if record.block.name == OWN_FACTORS else _period(record) or period
            said = [(str(it.name), _given(record, it)) for it in _asked(record) if not it.units]
            self.settings[record.place] = (*trail, self.namer.record(record)), period, short_digest(above, period, said)
        return self.settings[record.place]


def _asked(record: Record) -> list[Question]:
    return [it for it in record.block.questions if it.name != DECLARED_ON and record.is_shown(it)]


def _given(record: Record, question: Question) -> str:
    """As typed. A default counts by its value, which may come from elsewhere."""
    answer = record.answers.get(question.name)
    return str(record.peek(question.name) if is_blank(answer) else as_typed(answer))


def _period(record: Record) -> str:
    """From a part that asks for a first and a last day."""
    for block in record.block.children:
        days = [question.name for question in block.questions if question.type.kind == "date"]
        if len(days) == 2 and not block.repeats:
            for part in record.children(block):
                if all(dates := [part.peek(name) for name in days]):
                    return " – ".join(day.isoformat() for day in dates)
    return ""
