"""From an answer as it was typed to a value in base units."""

import difflib
from collections.abc import Callable, Mapping
from datetime import date
from functools import lru_cache
from typing import Any

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import Comma, format_number, parse_date, parse_number, split_quantity, tidy
from factors.common.units import PLAIN, Unit, parse_unit
from pcrs.engine.expressions import Measure
from pcrs.engine.model import Question

MAX_TEXT = 5000

YES = frozenset({"yes", "true", "y", "はい"})
NO = frozenset({"no", "false", "n", "いいえ"})
_QUANTITY = frozenset({"value", "unit"})


def is_blank(answer: Any) -> bool:
    if isinstance(answer, dict) and _QUANTITY.issuperset(answer):
        answer = answer.get("value")
    return answer is None or (isinstance(answer, str) and not answer.strip())


def number_and_unit(answer: Any) -> tuple[str, str]:
    """A quantity is written "900 kg", or as {value: "900", unit: kg}, which is how the forms keep it."""
    if isinstance(answer, str):
        return split_quantity(answer)
    if isinstance(answer, dict) and _QUANTITY.issuperset(answer):
        return as_text(answer.get("value")), as_text(answer.get("unit")).strip()
    return split_quantity(as_text(answer))


def as_text(answer: Any) -> str:
    if isinstance(answer, str):
        return answer
    if isinstance(answer, bool):
        return "yes" if answer else "no"
    if isinstance(answer, int | float | date):
        return str(answer)
    if answer is None:
        return ""
    raise InputError(_("One answer is expected here, not a list or a group of answers."))


def as_typed(answer: Any) -> str:
    if isinstance(answer, str):
        return answer.strip()
    if isinstance(answer, dict):
        value, unit = answer.get("value"), answer.get("unit")
        return f"{'' if value is None else value} {'' if unit is None else unit}".strip()
    return str(answer) if isinstance(answer, list) else as_text(answer).strip()


def reader(question: Question) -> Callable[[Any, Comma | None], Any]:
    kind = question.type.kind
    if kind in ("number", "measure"):
        return _quantity_reader(question)
    if kind == "yes_no":
        return lambda answer, _comma: read_yes_no(as_text(answer))
    if kind == "date":
        return lambda answer, _comma: parse_date(as_text(answer))
    if question.options:
        return lambda answer, _comma: _read_choice(as_text(answer), question.options)
    return lambda answer, _comma: read_text(answer)


def read_yes_no(text: str) -> bool:
    word = tidy(text).lower()
    if word not in YES and word not in NO:
        raise InputError(_("Answer yes or no, not “{text}”."), text=text[:40])
    return word in YES


def read_text(answer: Any) -> str:
    text = as_text(answer).strip()
    if len(text) > MAX_TEXT:
        raise InputError(_("This is longer than {limit} characters."), limit=MAX_TEXT)
    return str(text)


def _read_choice(text: str, options: Mapping[str, str]) -> str:
    if text in options:
        return str(text)
    by_word = {option.lower(): option for option in options}
    word = tidy(text).lower()
    if word in by_word:
        return by_word[word]
    near = difflib.get_close_matches(word[:60], options, 8, 0) if len(options) > 8 else options
    raise InputError(
        _("“{text}” is not one of the choices, such as {choices}."), text=text[:40], choices=", ".join(near)
    )


def _quantity_reader(question: Question) -> Callable[[Any, Comma | None], float]:
    dimensions = {unit.dimension for unit in question.units}
    offered = ", ".join(unit.label for unit in question.units)
    bare = not offered
    is_measure = question.type.kind == "measure"
    positive, lowest, highest = question.spec.positive, question.at_least, question.at_most

    @lru_cache(maxsize=16)
    def unit_for(symbol: str) -> Unit:
        if not symbol and not bare:
            raise InputError(_("Give the unit: {units}."), units=offered)
        unit = parse_unit(symbol)
        if bare and unit.dimension != PLAIN:
            raise InputError(_("This is a plain number, with no unit."))
        if unit.dimension not in dimensions:
            raise InputError(_("{unit} does not fit here. Use {units}."), unit=unit.label, units=offered)
        return unit

    def read(answer: Any, comma: Comma | None) -> float:
        digits, symbol = number_and_unit(answer)
        if comma and isinstance(answer.get("value") if isinstance(answer, dict) else answer, float):
            comma = None  # the point of a JSON number is never in doubt
        number, unit = parse_number(digits, comma), unit_for(symbol)
        value = number * unit.size
        if value < 0 <= lowest:
            raise InputError(_("This cannot be negative."))
        if positive and value <= 0:
            raise InputError(_("This must be more than zero."))
        if value < lowest - abs(lowest) * 1e-12:
            raise InputError(_("This cannot be less than {limit}."), limit=show_quantity(lowest, unit))
        if highest is not None and value > highest + abs(highest) * 1e-12:
            raise InputError(_("This cannot be more than {limit}."), limit=show_quantity(highest, unit))
        return Measure.of(value, unit.dimension, unit) if is_measure else value

    return read


def show_quantity(value: float, unit: Unit, digits: int = 6) -> str:
    return f"{format_number(value / unit.size, digits)} {unit.label}".strip()
