"""A column's heading, and the way back from a heading in either language, or in ids, to its column."""

import difflib
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from django.utils import translation

from declarations.editing.spreadsheets.columns import NAME, AnswerColumn, ColumnKind, ColumnStep, flat_columns, owners
from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from factors.common.tables.header import LONGEST_HEADING
from factors.common.units import parse_unit
from pcrs.engine.model import Block, Definition, Question
from pcrs.engine.wording import unit_label

# In English and Japanese. They belong to the file format, so a change in the site's translations must not move them.
WORDS = {
    ColumnKind.UNIT: ("unit", "単位"),
    ColumnKind.ID: ("Row ID", "行ID"),
    ColumnKind.NONE: ("there is none", "該当なし"),
    ColumnKind.EVIDENCE: ("Evidence", "根拠資料"),
    ColumnKind.REASON: ("Reason", "理由"),
    ColumnKind.OWNER: ("Belongs to", "所属先"),
}
MISSPELT = 0.85  # how like a known heading an unknown one must be to count as a slip

_BRACKETED = re.compile(r"(.+?) ?[(\[]([^()\[\]]+)[)\]]")
_REASON = re.compile(r"(.*?)(?:reasons?|理由)[:.] ?(\S{1,200})", re.IGNORECASE)
_NUMBERED = re.compile(r"([1-9][0-9]{0,2})?(.*)")

Steps = tuple[ColumnStep, ...]


class Heading(NamedTuple):
    column: AnswerColumn
    unit: str = ""  # for cells that give none


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


def in_japanese(definition: Definition, text: str) -> str:
    """Whatever the active language. The few titles that the engine itself gives are in the site's catalogue."""
    return definition.japanese.get(text) or (_site_japanese(text) if text else "")


@lru_cache(maxsize=4096)
def _site_japanese(text: str) -> str:
    with translation.override("ja"):
        return translation.gettext(text)


def unit_symbol(question: Question, text: str) -> str:
    """Takes "kg CO2e" as well as "kg", where the question is about CO2e."""
    text = tidy(text)
    return parse_unit(text.replace(f" {question.of}", "") if question.of else text).symbol


class Headings:
    """Those of one table, or of one process's questions."""

    def __init__(self, definition: Definition, base: Block, language: str = "en") -> None:
        self.base = base
        self.definition = definition
        self.is_japanese = language.startswith("ja")
        self.translate = definition.translator(language, _site_japanese if self.is_japanese else str)
        self._ends = cache(lambda steps, block: list(self._list_ends(steps, block)))

    def word(self, kind: ColumnKind) -> str:
        return WORDS[kind][self.is_japanese]

    def noun(self, block: Block) -> str:
        return self.translate(block.spec.noun or block.title or block.name)

    def title(self, column: AnswerColumn, depth: int = 0) -> str:
        """`depth` leaves out so many steps, where a line above has named them."""
        way = [f"{self.noun(block)} {number or ''}".strip() for block, number in column.steps[depth:]]
        if column.kind in (ColumnKind.ANSWER, ColumnKind.UNIT, ColumnKind.NONE):
            way.append(self.translate(column.block.members[column.name].title))
        if column.kind is not ColumnKind.ANSWER:
            way.append(self.word(column.kind))
        way += {ColumnKind.REASON: [column.name], ColumnKind.OWNER: [self.noun(column.block)]}.get(column.kind, [])
        return ": ".join(way)

    def write(self, column: AnswerColumn) -> str:
        """One that reads back as this column: where two have the same title, it carries its id too."""
        title, question = self.title(column), column.question
        if len(title) > LONGEST_HEADING // 2 or self._titled(title) != [column]:
            title = f"{title[: LONGEST_HEADING // 2]} [{column.key}]"
        if question and column.is_quantity and len(question.units) == 1 and question.units[0].symbol:
            return f"{title} ({unit_label(question.units[0].label, question.of)})"
        return title

    def read(self, text: str, before: AnswerColumn | None = None) -> Heading | None:
        """None for a heading that is not ours. `before` is the column on its left, which a bare "unit" refers to."""
        text = tidy(text)
        if len(text) > LONGEST_HEADING:
            return None
        split = _BRACKETED.fullmatch(text)
        stem = self._column(split[1], before, strict=False) if split else None
        if split and stem and stem.question and stem.is_quantity:
            try:
                return Heading(stem, unit_symbol(stem.question, split[2]))
            except InputError:
                if not self._column(text, before):
                    raise
        column = self._column(text, before)
        return Heading(column) if column else None

    def meant(self, text: str) -> str:
        """The heading that an unknown one is probably a slip for."""
        digits = re.compile(r"[0-9]+")
        columns = list(flat_columns(self.base, []))
        known = {digits.sub("", fold(name)): it for it in columns for name in (it.key, self.title(it))}
        split = _BRACKETED.fullmatch(tidy(text[:LONGEST_HEADING]))
        near = difflib.get_close_matches(digits.sub("", fold(split[1] if split else text[:100])), known, 1, MISSPELT)
        return self.title(known[near[0]]) if near else ""

    def _column(self, text: str, before: AnswerColumn | None, strict: bool = True) -> AnswerColumn | None:
        split = _BRACKETED.fullmatch(text)
        if found := self.keyed(text) or (split and text.endswith("]") and self.keyed(split[2])):
            return found
        columns = self._titled(text) or self._bare_unit(text, before)
        if len(columns) > 1 and strict:
            raise InputError(
                _("The heading “{text}” fits several columns. Write one of these in its place: {keys}."),
                text=text,
                keys=", ".join(column.key for column in columns),
            )
        return columns[0] if len(columns) == 1 else None

    def keyed(self, key: str) -> AnswerColumn | None:
        """The column with exactly this key."""
        block, steps, words = self.base, list[ColumnStep](), key.split(".")
        while len(words) > 1 and (child := next((it for it in block.children if it.name == words[0]), None)):
            if child.repeats and not re.fullmatch("[1-9][0-9]{0,2}", words[1]):
                break
            steps.append(ColumnStep(child, int(words[1]) if child.repeats else 0))
            block, words = child, words[1 + child.repeats :]
        if len(words) > 1 and words[0] == "reasons":
            return AnswerColumn(tuple(steps), block, ColumnKind.REASON, ".".join(words[1:]))
        return next((column for column, _names in self._ends(tuple(steps), block) if column.key == key), None)

    def _titled(self, text: str) -> list[AnswerColumn]:
        if reason := _REASON.fullmatch(text):
            groups = self._groups(fold(reason[1]), (), self.base)
            if found := [
                AnswerColumn(steps, block, ColumnKind.REASON, reason[2]) for steps, block, rest in groups if not rest
            ]:
                return list(dict.fromkeys(found))
        found = [
            column
            for steps, block, rest in self._groups(fold(text), (), self.base)
            for column, names in self._ends(steps, block)
            if rest in names
        ]
        nearest = min((len(column.steps) for column in found), default=0)
        return list(dict.fromkeys(column for column in found if len(column.steps) == nearest))

    def _bare_unit(self, text: str, before: AnswerColumn | None) -> list[AnswerColumn]:
        for steps, block, rest in self._groups(fold(text), (), self.base):
            if rest in WORDS[ColumnKind.UNIT]:
                amounts = [it for it in block.questions if len(it.units) > 1 and not it.applies]
                if before and before.question and before.is_quantity and steps in ((), before.steps):
                    has_choice = len(before.question.units) > 1
                    if has_choice or not (steps and amounts):  # "Fertiliser 1 unit" is not its nitrogen content's
                        return [before.unit_column]
                return [AnswerColumn(steps, block, ColumnKind.UNIT, it.name) for it in amounts]
        return []

    def _names(self, *titles: str) -> set[str]:
        return {fold(name) for title in titles for name in (title, in_japanese(self.definition, title))} - {""}

    def _groups(self, text: str, steps: Steps, block: Block) -> Iterator[tuple[Steps, Block, str]]:
        """Each way to read the start of a heading as parts and numbered rows, with what is left of it."""
        yield steps, block, text
        for child in block.children:
            for name in sorted(self._names(child.name, child.title, child.spec.noun)):
                if text.startswith(name):
                    rest, number = text[len(name) :], 0
                    if child.repeats and (numbered := _NUMBERED.fullmatch(rest)):
                        rest, number = numbered[2], int(numbered[1] or 1)
                        if not numbered[0]:
                            continue
                    yield from self._groups(rest, (*steps, ColumnStep(child, number)), child)

    def _list_ends(self, steps: Steps, block: Block) -> Iterator[tuple[AnswerColumn, set[str]]]:
        """A group's columns, each with the ways that its heading can end."""

        def followed(names: set[str], kind: ColumnKind) -> set[str]:
            return {name + fold(word) for name in names for word in (*WORDS[kind], kind)}

        for position, question in enumerate(block.questions):
            column, names = (
                AnswerColumn(steps, block, ColumnKind.ANSWER, question.name),
                self._names(question.name, question.title),
            )
            if question.name == NAME and block.spec.noun and not question.spec.optional:
                names |= {noun + end for noun in self._names(block.spec.noun) for end in ("", "名", *names)}
            if question.units:
                yield column.unit_column, followed(names, ColumnKind.UNIT)
            elif steps and not position:
                names.add("")  # "Fertiliser 1" says which fertiliser
            yield column, names
        for table in block.children:
            if table.repeats:
                names = self._names(table.name, table.title, table.spec.noun)
                yield AnswerColumn(steps, block, ColumnKind.NONE, table.name), followed(names, ColumnKind.NONE)
        yield AnswerColumn(steps, block, ColumnKind.EVIDENCE), followed({""}, ColumnKind.EVIDENCE)
        if block.repeats:
            yield AnswerColumn(steps, block, ColumnKind.ID), followed({""}, ColumnKind.ID)
        for owner in () if steps else owners(block):
            nouns = self._names(owner.spec.noun or owner.title)
            yield (
                AnswerColumn((), owner, ColumnKind.OWNER),
                {word + noun for word in followed({""}, ColumnKind.OWNER) for noun in nouns},
            )
