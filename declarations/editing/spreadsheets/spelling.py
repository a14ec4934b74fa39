"""An answer as it stands in a cell, and a cell as an answer."""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from declarations.domain.answers import Answers
from declarations.editing.fields import typed
from declarations.editing.spreadsheets.columns import NAME, AnswerColumn, ColumnKind, held
from declarations.editing.spreadsheets.headings import in_japanese, unit_symbol
from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import Comma, parse_date, parse_number, split_quantity, tidy
from factors.common.tables import Cell
from factors.common.tables.values import text_value
from factors.common.units import parse_unit
from factors.factor import Factors
from pcrs.engine.answers import as_typed, read_text, read_yes_no
from pcrs.engine.model import OWN_FACTORS, Definition, Question
from pcrs.engine.sheet import OWN_PREFIX

Written = str | float

YES_NO = {"yes": ("Yes", "はい"), "no": ("No", "いいえ")}

_PLAIN = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?")
_KEYED = re.compile(r".*\[([^\[\]]+)\]", re.DOTALL)


def as_read(written: Written) -> str:
    """What the table reader shows for a cell that we wrote."""
    if not isinstance(written, str):
        return f"{written:.15g}"
    value = text_value(written.replace("\r\n", "\n"))
    return value if isinstance(value, str) else value.shown


class Names:
    """Things that people call by a name in either language, or by their key."""

    def __init__(self, names: Mapping[str, Iterable[str]]) -> None:
        self.names = {key: [name for name in each if name] for key, each in names.items()}
        self.keys: dict[str, dict[str, None]] = defaultdict(dict)
        for key, each in self.names.items():
            for name in (key, *each):
                self.keys[self.fold(name)][key] = None

    @staticmethod
    def fold(name: str) -> str:
        return re.sub(r"[ _]", "", tidy(name).casefold())

    def write(self, key: str) -> str:
        name = next(iter(self.names.get(key, ())), key)
        is_clear = len(self.keys.get(self.fold(name), ())) < 2 and isinstance(text_value(name), str)  # not "#N/A"
        return name if is_clear else f"{name} [{key}]"

    def find(self, text: str) -> list[str]:
        if found := self.keys.get(self.fold(text)):
            return list(found)
        keyed = _KEYED.fullmatch(text)
        return [keyed[1]] if keyed and keyed[1] in self.names else []

    def read(self, text: str, unknown: str) -> str:
        """`unknown` is the message for a name that nothing has, with {text} and {choices}."""
        found = self.find(text)
        if len(found) == 1:
            return found[0]
        if found:
            choices = "; ".join(map(self.write, found[:5]))
            raise InputError(_("“{text}” could be any of these. Write one: {choices}."), text=text, choices=choices)
        near = difflib.get_close_matches(self.fold(text[:60]), list(self.keys)[:500], 8, 0)
        keys = list(dict.fromkeys(key for name in near for key in self.keys[name]))[:4]
        raise InputError(unknown, text=text[:60], choices="; ".join(map(self.write, keys)) or "—")


class Spelling:
    """`evidence` names the files by their hashes. Without it, as for a declaration file, any name passes."""

    def __init__(
        self,
        definition: Definition,
        factors: Factors,
        answers: Answers,
        evidence: Mapping[str, str] | None = None,
        language: str = "en",
    ) -> None:
        self.definition, self.factors, self.answers, self.language = definition, factors, answers, language
        self.evidence = None if evidence is None else Names({key: [name] for key, name in evidence.items()})
        self.listed: dict[str, str] = {}  # factors' keys, by the names that a workbook was written with
        self._options: dict[Question, Names] = {}

    def preferred(self, english: str, japanese: str) -> tuple[str, str]:
        return (japanese, english) if self.language.startswith("ja") else (english, japanese)

    @cached_property
    def factor_names(self) -> Names:
        definition = self.definition
        names: dict[str, Iterable[str]] = dict.fromkeys(definition.factor_uses, ())
        for key, factor in {**self.factors, **definition.printed_factors}.items():
            names[key] = self.preferred(factor.name, factor.name_ja or definition.japanese.get(factor.name, ""))
        table = next(block for block in definition.root.children if block.name == OWN_FACTORS)
        for row in held(table, [self.answers]):
            names[f"{OWN_PREFIX}{row['id']}"] = [as_typed(row.get(NAME))]
        return Names(names)

    def options(self, question: Question) -> Names:
        if question not in self._options:
            definition = self.definition
            titles = {key: (title, in_japanese(definition, title)) for key, title in question.options.items()} or YES_NO
            self._options[question] = Names({key: self.preferred(*both) for key, both in titles.items()})
        return self._options[question]

    def write(self, column: AnswerColumn, stored: Any) -> Written:
        question = column.question
        if stored is None:
            return ""
        if column.kind is ColumnKind.NONE:
            return self.preferred(*YES_NO["yes"])[0] if stored == [] else ""
        if column.kind is ColumnKind.EVIDENCE:
            keys = map(str, stored if isinstance(stored, list) else [stored])
            return "\n".join(map(self.evidence.write, keys) if self.evidence else keys)
        if question is None:
            return as_typed(stored)
        value, unit = typed(question, stored)
        if column.kind is ColumnKind.UNIT:
            return _label(unit)
        if question.units:
            if len(question.units) == 1 and unit != question.units[0].symbol:
                return f"{value} {unit}".strip()
            is_plain = _PLAIN.fullmatch(value) and len(value) <= 15
            return float(value) if is_plain else value
        if question.type.kind == "factor":
            return self.factor_names.write(value)
        return self.options(question).write(value) if question.options or question.type.kind == "yes_no" else value

    def in_words(self, column: AnswerColumn, stored: Any) -> str:
        """For the preview."""
        if column.question and column.is_quantity:
            value, unit = typed(column.question, stored)
            return f"{value} {_label(unit)}".strip() if value else ""
        return as_read(self.write(column, stored))

    def read(self, column: AnswerColumn, cell: Cell) -> Any:
        """For a cell that is not blank, and is no quantity."""
        text, question = cell.text, column.question
        if column.kind is ColumnKind.EVIDENCE:
            return self._evidence(text)
        kind = question.type.kind if question else "text"
        if kind == "factor":
            return self._factor(text)
        if kind == "date":
            return parse_date(text).isoformat()
        if kind == "yes_no":
            return "yes" if read_yes_no(text) else "no"
        if question and question.options:
            if text in question.options:
                return text
            return self.options(question).read(text, _("“{text}” is not one of the choices, such as {choices}."))
        return read_text(text.replace("\0", ""))

    def _factor(self, text: str) -> str:
        key = self.listed.get(text, "")
        if key and not (key.startswith(OWN_PREFIX) and self.factor_names.find(text)):
            return key
        if text in self.factor_names.names:
            return text
        return self.factor_names.read(text, _("There is no factor “{text}”. The nearest are: {choices}."))

    def _evidence(self, text: str) -> list[str]:
        lines = [line.strip() for line in text.split("\n") if line.strip()]
        if self.evidence is None:
            return lines
        names = [it.strip() for line in lines for it in ([line] if self.evidence.find(line) else line.split(";"))]
        unknown = _("No evidence called “{text}” has been uploaded. Upload it first, or choose from: {choices}.")
        return list(dict.fromkeys(self.evidence.read(name, unknown) for name in names if name))


def read_unit(question: Question, cell: Cell) -> str:
    return unit_symbol(question, cell.text)


def read_quantity(question: Question, cell: Cell, beside: str, above: str, comma: Comma | None) -> dict[str, str]:
    """The unit is the cell's own, the one in the cell `beside` it, or the one in the heading `above` it."""
    digits, own = cell.text, ""
    if isinstance(cell.value, str):
        digits, own = split_quantity(digits)
        cell = replace(cell, value=digits)
    elif cell.is_percentage:
        digits, own = digits.removesuffix("%"), "%"
    number = cell.number(percent=True, comma=comma)
    own = unit_symbol(question, own) if own else ""
    if own and beside and own != beside:
        raise InputError(_("This says {one}, but its unit column says {other}."), one=own, other=beside)
    unit = own or beside or above or (question.units[0].symbol if len(question.units) == 1 else "")
    # It stays as it was typed, unless the engine, which does not see the table, would read that otherwise.
    plain = f"{number:.15g}"
    value = next((it for it in (digits, plain, f"{plain}0") if _means(it, number, comma)), f"{number:.16e}")
    return {"value": value, "unit": unit}


def _means(text: str, number: float, comma: Comma | None) -> bool:
    with suppress(InputError):
        return parse_number(text, comma) == float(f"{number:.15g}") or parse_number(text, comma) == number
    return False


def _label(unit: str) -> str:
    try:
        return parse_unit(unit).label
    except InputError:
        return unit
