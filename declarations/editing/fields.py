"""A question as a form field, described apart from any HTML."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from declarations.editing.factor_choice import fitting_units, offered_factors
from declarations.presentation.answer_words import replaced_factor, value_in_words
from declarations.presentation.wording import class_list
from factors.common.messages import InputError
from factors.common.numbers import AmbiguousNumberError, parse_number
from factors.common.units import parse_unit
from factors.factor import Factor
from pcrs.engine.answers import NO, YES, as_typed, is_blank, number_and_unit
from pcrs.engine.model import DATA_CLASS, OWN_FACTORS, Question
from pcrs.engine.naming import Namer
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record
from pcrs.engine.wording import unit_label

MAX_RADIOS = 4
MAX_SCENARIO_RADIOS = 8  # so that a scenario is one click


class Option(NamedTuple):
    value: str
    title: str


class TypedAnswer(NamedTuple):
    """An answer as it stands in the form's controls."""

    value: str = ""
    unit: str = ""

    def seen(self, shown_unit: str = "") -> str:
        """Sent back with the form, to tell what this person changed from what a colleague did."""
        return json.dumps([self.value, self.unit, shown_unit])


@dataclass
class Field:
    place: str
    widget: str  # quantity, radios, select, factor, date or text
    title: str
    typed: TypedAnswer
    help: str = ""
    clause: str = ""
    reading: str = ""
    optional: bool = False
    is_detail: bool = False
    default: str = ""
    unit: str = ""
    options: list[Option] = field(default_factory=list)  # or units
    allowed: str = ""
    is_inherited: bool = False  # its default is the answer of the site or process above
    figures: list[str] = field(default_factory=list)  # of the scenario chosen
    factor: Factor | None = None
    readings: tuple[str, ...] = ()  # of an ambiguous number
    notices: list[Any] = field(default_factory=list)

    @property
    def seen(self) -> str:
        return self.typed.seen(self.unit)

    @property
    def is_invalid(self) -> bool:
        return any(notice.tone == "error" for notice in self.notices)

    @property
    def is_wide(self) -> bool:
        longest = max((len(option.title) for option in self.options), default=0)
        has_long_words = len(self.title) > 48 or len(self.help) > 140
        return self.widget == "factor" or (self.widget in ("radios", "select") and longest > 28) or has_long_words


def typed(question: Question, answer: Any) -> TypedAnswer:
    """A file may spell a unit or a choice in another way than the form's lists do."""
    try:
        if question.units:
            number, unit = number_and_unit(answer)
            return TypedAnswer(number, _symbol(unit))
    except InputError:
        pass
    text = answer if isinstance(answer, str) else as_typed(answer)
    if question.type.kind == "yes_no":
        return TypedAnswer("yes" if text.lower() in YES else "no" if text.lower() in NO else text)
    return TypedAnswer(text)


def _symbol(unit: str) -> str:
    try:
        return parse_unit(unit).symbol
    except InputError:
        return unit


def describe(record: Record, question: Question, namer: Namer, in_row: bool) -> Field:
    spec, translate = question.spec, namer.translate
    described = Field(
        place=record.place_of(question.name),
        widget="date" if question.type.kind == "date" else "text",
        title=translate(question.title),
        help=translate(spec.help),
        clause=str(spec.clause),  # otherwise it is the section's
        reading=translate(spec.reading),
        optional=spec.optional,
        is_detail=spec.detail,
        typed=typed(question, record.answers.get(question.name)),
        default=_default(record, question, namer),
    )
    if question.units:
        _describe_quantity(described, record, question)
    elif question.type.kind == "factor":
        _describe_factor(described, record, question, namer)
    elif question.type.kind == "yes_no" or question.options:
        options = question.options or {"yes": _("Yes"), "no": _("No")}
        described.options = _with_current(
            [Option(key, translate(title)) for key, title in options.items()], described.typed.value
        )
        is_short = len(options) <= MAX_RADIOS and not (spec.optional or question.default)
        is_short = is_short and (not in_row or question.type.kind == "yes_no")
        scenarios = [block for block in record.block.children if block.scenario_of == question.name]
        described.widget = "radios" if is_short or (scenarios and len(options) <= MAX_SCENARIO_RADIOS) else "select"
        described.figures = [
            text for block in scenarios for it in record.children(block) for text in _figures(it, namer)
        ]
    if question.name == DATA_CLASS and (rule := record.block.data_rule):
        described.widget, described.clause = "select", str(rule.clause)
        described.help = "" if question.default else described.help
        described.is_inherited = bool(question.default)
        described.allowed = class_list(rule.amount)
    return described


def _with_current(options: list[Option], current: str) -> list[Option]:
    """What is stored stays in the list, so that showing a form never changes an answer."""
    return (
        options
        if not current or any(option.value == current for option in options)
        else [*options, Option(current, current)]
    )


def _figures(scenario: Record, namer: Namer) -> Iterator[str]:
    """What the scenario sets, a line for each of its legs or parts."""
    for record in scenario.walk():
        given = record.block.spec.given | (record.block.spec.preset or {})
        values = [(record.block.members[name], record.peek(name)) for name in given]
        words = [
            f"{namer.translate(question.title)}: {value_in_words(value, question, namer)}"
            for question, value in values
            if isinstance(question, Question) and value is not None and (question.units or question.spec.table)
        ]
        if words:
            yield " · ".join(words)


def _default(record: Record, question: Question, namer: Namer) -> str:
    try:
        value = record.evaluate(question.default, question) if question.default else None
    except UnavailableError:
        return ""
    return "" if value is None else value_in_words(value, question, namer)


def _describe_quantity(described: Field, record: Record, question: Question) -> None:
    units = fitting_units(record, question)
    described.widget = "quantity"
    described.unit = described.typed.unit or units[0].symbol
    # A number that came with no unit gets none until someone chooses it.
    lacks_unit = bool(described.typed.value and described.unit and not described.typed.unit)
    options = [Option(unit.symbol, unit_label(_(unit.label) if unit.label else "", question.of)) for unit in units]
    if lacks_unit:
        described.unit, options = "", [Option("", ""), *options]
    described.options = _with_current(options, described.unit)
    if not is_blank(described.typed.value):
        try:
            parse_number(described.typed.value, record.sheet.comma)
        except AmbiguousNumberError as error:
            described.readings = error.readings
        except InputError:
            pass  # the engine's problem says what is wrong


def _describe_factor(described: Field, record: Record, question: Question, namer: Namer) -> None:
    described.widget = "factor"
    key = described.typed.value
    described.options = [Option(it.key, namer.factor(it)) for it in offered_factors(record, question)]
    factor = _chosen_factor(record, record.peek(question.name) or "")
    if key and all(option.value != key for option in described.options):
        described.options.append(Option(key, namer.factor(factor) if factor else key))
    described.factor = namer.shown(factor) if factor else None


def _chosen_factor(record: Record, key: str) -> Factor | None:
    if record.block.name == OWN_FACTORS:
        return replaced_factor(record, key)
    try:
        found = record.sheet.factor(key, record.block)
    except UnavailableError:
        return None
    return found[0] if found else None
