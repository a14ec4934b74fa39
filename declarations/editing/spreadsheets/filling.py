"""Writes a spreadsheet's cells into a copy of the answers, noting every fault on the way.

A cell that says what the draft already holds changes nothing, so a round trip keeps each answer as it was typed. What
the spreadsheet has no column for stays as it is.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from declarations.domain.answers import Answers, new_row
from declarations.editing.spreadsheets.columns import NAME, AnswerColumn, ColumnKind, ColumnStep, is_named
from declarations.editing.spreadsheets.headings import Heading
from declarations.editing.spreadsheets.spelling import Names, Spelling, as_read, read_quantity, read_unit
from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import Comma, tidy
from factors.common.tables import Cell, Faults
from pcrs.engine.answers import as_typed, is_blank, read_yes_no
from pcrs.engine.model import PRODUCT, Block, Member
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import ROW_ID, Record, Sheet
from pcrs.engine.yaml_file import Located, place_of, plain

Cells = Mapping[str, Cell] | Any  # by the column's key: a dictionary, or a row of a table
Progress = Callable[[int, int], None]

TOTAL_WORDS = ("total", "totals", "subtotal", "grandtotal", "sum", "合計", "小計", "総計", "計")
NONE_WORDS = ("none", "なし", "該当なし", "無")


@dataclass
class ColumnTree:
    """A table's columns as a tree: a group's own, and those of its parts and numbered rows."""

    block: Block
    own: dict[str, Heading] = field(default_factory=dict)
    inner: dict[ColumnStep, "ColumnTree"] = field(default_factory=dict)
    telling: list[str] = field(default_factory=list)  # the keys of the cells that show that a row is there
    named: dict[str, str] = field(default_factory=dict)  # the keys of its id and its name

    @classmethod
    def of(cls, block: Block, headings: Iterable[Heading]) -> "ColumnTree":
        top = cls(block)
        for heading in headings:
            column, way = heading.column, [top]
            for step in column.steps:
                way.append(way[-1].inner.setdefault(step, cls(step.block)))
            if column.kind is not ColumnKind.OWNER:
                way[-1].own[column.key] = heading
            if column.kind is ColumnKind.ID or (column.kind, column.name) == (ColumnKind.ANSWER, NAME):
                way[-1].named[column.name or ColumnKind.ID] = column.key
            for layout in (
                () if column.kind in (ColumnKind.UNIT, ColumnKind.OWNER) else way
            ):  # people fill those down in advance
                layout.telling.append(column.key)
        return top

    def first_filled(self, cells: Cells) -> Cell | None:
        return next((cell for key in self.telling if not (cell := cells[key]).is_blank), None)


class Filler:
    def __init__(self, spelling: Spelling, progress: Progress | None = None) -> None:
        self.before = spelling  # knows the answers as they were
        self.answers: Answers = plain(spelling.answers)
        self.faults = Faults()
        self.notes: list[tuple[str, Message]] = []  # for the preview, each with its place
        self.progress, self.rows_done, self.rows_in_all = progress, 0, 0
        self._blanks: dict[int, list[tuple[str, Cell]]] = defaultdict(list)  # by the id() of their group
        self._changed: dict[int, Answers] = {}  # rows and processes, likewise
        self._nones: list[tuple[Answers, AnswerColumn, Cell]] = []
        self.catch_up()

    def catch_up(self) -> None:
        """Own factors and the meaning of a comma bear on how other cells are read."""
        before, product = self.before, self.answers.get(PRODUCT) or {}
        self.spelling = Spelling(before.definition, before.factors, self.answers, None, before.language)
        self.spelling.evidence, self.spelling.listed = before.evidence, before.listed
        self.comma: Comma | None = product.get("comma") if product.get("comma") in ("thousands", "decimal") else None

    def fill(self, group: Answers, layout: ColumnTree, cells: Cells, owner: Answers | None = None) -> None:
        """`owner` is the row or process that a part belongs to."""
        owner = group if owner is None else owner
        for key, heading in layout.own.items():
            column, cell = heading.column, cells[key]
            if column.kind is ColumnKind.NONE:
                self._nones.append((group, column, cell))
            elif column.is_quantity:
                self._quantity(group, owner, heading, cell, cells[it] if (it := f"{key}.unit") in layout.own else None)
            elif column.kind not in (ColumnKind.ID, ColumnKind.UNIT):
                self._answer(group, owner, column, cell)
        tables: dict[Block, dict[int, ColumnTree]] = defaultdict(dict)
        for (block, number), inner in layout.inner.items():
            if number:
                tables[block][number] = inner
            else:
                self.fill(group_in(group, block.name), inner, cells, owner)
        for block, slots in tables.items():
            self._numbered_rows(group, block, slots, cells)

    def _answer(self, group: Answers, owner: Answers, column: AnswerColumn, cell: Cell) -> None:
        holder = group_in(group, "reasons") if column.kind is ColumnKind.REASON else group
        name = column.name or column.kind.value
        stored = holder.get(name)
        if cell.shown != as_read(self.spelling.write(column, stored)):
            value = None if cell.is_blank else self.faults.read(cell, partial(self.spelling.read, column))
            if self.spelling.write(column, value) != self.spelling.write(column, stored) or not value:
                self._store(holder, owner, name, value, cell)

    def _quantity(self, group: Answers, owner: Answers, heading: Heading, cell: Cell, beside: Cell | None) -> None:
        column, question = heading.column, heading.column.question
        assert question is not None
        stored = group.get(column.name)
        if cell.is_blank:
            self._blanks[id(group)].append((column.name, cell))
            if not is_blank(stored):
                self._store(group, owner, column.name, None, cell)
            return

        def spelt(answer: Any) -> tuple[str, str]:
            return as_read(self.spelling.write(column, answer)), as_read(
                self.spelling.write(column.unit_column, answer)
            )

        def read(_cell: Cell) -> Any:
            unit = self.faults.read(beside, partial(read_unit, question)) if beside and not beside.is_blank else ""
            value = read_quantity(question, cell, unit or "", heading.unit, self.comma)
            if unit is not None:
                question.read(value, self.comma)
            return value

        was = spelt(stored) if stored else None
        is_as_written = len(question.units) == 1 and heading.unit in ("", question.units[0].symbol) and not beside
        if was and was[0] == cell.shown and (is_as_written or (beside and beside.shown == was[1] and not heading.unit)):
            return
        value = self.faults.read(cell, read) or cell.shown  # a faulty cell must not count as a blank too
        if not was or spelt(value) != was:
            self._store(group, owner, column.name, value, cell)

    def _store(self, group: Answers, owner: Answers, name: str, value: Any, cell: Cell) -> None:
        group.pop(name, None)
        if value is not None:
            group[Located(name, cell.place)] = value  # so that a problem with this answer can name its cell
        self._changed[id(owner)] = owner

    def rows(self, group: Answers, layout: ColumnTree, rows: Sequence[Cells], keep_others: bool) -> None:
        """A line is the row that has its id, or else the site that has its name, or else a new row."""
        block = layout.block
        present = {row["id"]: row for row in group.get(block.name) or ()}
        lines = [(cells, first) for cells in rows if (first := layout.first_filled(cells))]
        ids = self._ids([(layout, cells) for cells, _first in lines])
        by_name = self._by_name(layout, [cells for cells, _first in lines], ids, present)
        filled = []
        for (cells, first), row_id, namesake in zip(lines, ids, by_name, strict=True):
            row = present.get(row_id) or namesake
            if not (row or row_id) and NAME in layout.named:
                self._refuse_total(cells[layout.named[NAME]])
            filled.append(row := row or self._new_row(row_id, first))
            self.fill(row, layout, cells)
            self.rows_done += 1
            if self.progress and not self.rows_done % 250:
                self.progress(self.rows_done, self.rows_in_all)
        if keep_others:
            filled = list((present | {row["id"]: row for row in filled}).values())
        self._set_rows(group, block, filled, lines[-1][1] if lines else None)

    def _by_name(
        self, layout: ColumnTree, lines: Sequence[Cells], ids: list[str], present: dict[str, Answers]
    ) -> list[Answers | None]:
        """For each line without an id, the row that its name stands for."""
        if not (is_named(layout.block) and NAME in layout.named):
            return [None] * len(lines)
        unclaimed: dict[str, list[Answers]] = defaultdict(list)
        for row_id in present.keys() - set(ids):
            unclaimed[Names.fold(as_typed(present[row_id].get(NAME)))].append(present[row_id])
        cells = [line[layout.named[NAME]] for line in lines]
        names = ["" if row_id else Names.fold(cell.shown) for cell, row_id in zip(cells, ids, strict=True)]
        times, found = Counter(names), list[Answers | None]()
        # A farm with a line for each fertiliser would be several farms, each with its harvest and a part of its inputs.
        holds_rows = any(child.repeats for child in layout.block.children)
        for cell, name in zip(cells, names, strict=True):
            namesakes = unclaimed.get(name, []) if name else []
            if name and times[name] > 1 and (namesakes or holds_rows):
                text = _(
                    "“{name}” is on several lines. Put all its figures on one, "
                    "or give each line a row ID or a name of its own."
                )
                self.faults.add(cell.place, text, name=cell.shown[:60])
            elif len(namesakes) > 1:
                text = _("Several rows are called “{name}”. Give each its row ID, or a name of its own.")
                self.faults.add(cell.place, text, name=cell.shown[:60])
            found.append(namesakes[0] if namesakes else None)
        return found

    def _refuse_total(self, name: Cell) -> None:
        if Names.fold(name.shown) in TOTAL_WORDS:
            text = _("This looks like a line of totals, which would count twice. Delete it, or give it another name.")
            self.faults.add(name.place, text)

    def _numbered_rows(self, group: Answers, block: Block, slots: dict[int, ColumnTree], cells: Cells) -> None:
        """Without an id, the columns of number 2 are the second row."""
        present = list(group.get(block.name) or ())
        used = {number: first for number in sorted(slots) if (first := slots[number].first_filled(cells))}
        ids = self._ids([(slots[number], cells) for number in used])
        by_id = {row["id"]: row for row in present}
        rows = {number: row for number, row in enumerate(present, 1) if row["id"] not in ids}
        for number, row_id in zip(used, ids, strict=True):
            known = by_id.get(row_id) if row_id else rows.get(number)
            rows[number] = known or self._new_row(row_id, used[number])
            self.fill(rows[number], slots[number], cells)
        kept = [rows[number] for number in sorted(rows) if number in used or number not in slots]
        self._set_rows(group, block, kept, used[max(used)] if used else None)

    def _ids(self, lines: Sequence[tuple[ColumnTree, Cells]]) -> list[str]:
        """Empty where a line has none, or a faulty one."""
        ids, seen = [], dict[str, Cell]()
        for layout, cells in lines:
            cell = cells[layout.named[ColumnKind.ID]] if ColumnKind.ID in layout.named else None
            row_id = tidy(self.faults.read(cell, lambda it: it.text) or "") if cell else ""
            if cell and row_id and not ROW_ID.fullmatch(row_id):
                self.faults.add(cell.place, _("A row ID is made of up to 40 letters from A to Z, digits, - and _."))
                row_id = ""
            elif cell and row_id and seen.setdefault(row_id, cell) is not cell:
                text = _("The row ID “{id}” is also in {place}. Leave it blank for a new row.")
                self.faults.add(cell.place, text, id=row_id, place=seen[row_id].place)
                row_id = ""
            ids.append(row_id)
        return ids

    def _new_row(self, row_id: str, first: Cell) -> Answers:
        row: Answers = {Located("id", first.row.place): row_id or new_row()["id"]}
        self._changed[id(row)] = row
        return row

    def _set_rows(self, group: Answers, block: Block, rows: list[Answers], last: Cell | None) -> None:
        if last and len(rows) > block.spec.at_most:
            self.faults.add(last.place, _("At most {count} rows fit here."), count=block.spec.at_most)
        if rows:
            group[block.name] = rows
        elif group.get(block.name):
            del group[block.name]  # unanswered again: having none is for the applicant to say

    def finish(self) -> Answers:
        """The new answers, or a FileError with every fault."""
        with self.faults:
            for group, column, cell in self._nones:
                self._none(group, column, cell)
            if self._changed:
                records = list(Sheet(self.before.definition, self.answers, self.before.factors).root.walk())
                self._refuse_blanks(records)
                self._note_idle(records)
        _drop_empty_groups(self.answers, self.before.answers)
        return self.answers

    def _none(self, group: Answers, column: AnswerColumn, cell: Cell) -> None:
        def says_none(it: Cell) -> bool:
            return not it.is_blank and (tidy(it.text).lower() in NONE_WORDS or read_yes_no(it.text))

        if not self.faults.read(cell, says_none):
            if group.get(column.name) == []:
                del group[column.name]
        elif group.get(column.name):
            title = Message(column.block.members[column.name].title)
            text = _("This says that there is none, but “{title}” has rows. Clear this cell, or remove the rows.")
            self.faults.add(cell.place, text, title=title)
        else:
            group[column.name] = []

    def _refuse_blanks(self, records: list[Record]) -> None:
        """Only the engine knows which numbers are needed. Rows and processes that stay as they were may stay open."""
        for record in records if self._blanks else ():
            owner = next(it for it in record.lineage() if it.block.repeats or not (it.parent and it.parent.parent))
            is_changed = id(owner.answers) in self._changed
            # The engine gives an empty part answers of its own making.
            group = record.answers or (record.parent and record.parent.answers.get(record.block.name))
            for name, cell in self._blanks.get(id(group), ()) if is_changed else ():
                try:
                    record[name]
                except UnavailableError as error:
                    if error.problem and error.problem.place == record.place_of(name):
                        self.faults.read(cell, Cell.number)

    def _note_idle(self, records: list[Record]) -> None:
        """A form hides what does not apply. A spreadsheet cannot, so someone may fill it in and think it counted."""
        first: dict[Member, str] = {}
        for record in records:
            for name, answer in record.answers.items():
                member = record.block.members.get(name)
                with suppress(UnavailableError):  # or it is not known yet
                    if member and not record.applies(member) and (place := _first_cell({name: answer})):
                        first.setdefault(member, place)
        text = _("“{title}” is filled in, but does not apply to your other answers. It is kept, and counts nothing.")
        self.notes += [(place, Message(text, {"title": Message(it.title)})) for it, place in first.items()]


def _first_cell(answers: Any) -> str:
    """The place of the first answer among these that the spreadsheet has given."""
    if isinstance(answers, dict):
        places = (place_of(name) or _first_cell(answer) for name, answer in answers.items())
        return next(filter(None, places), "")
    return next(filter(None, map(_first_cell, answers)), "") if isinstance(answers, list) else ""


def group_in(group: Answers, name: str) -> Answers:
    """It comes into being if it is not there."""
    if not isinstance(group.get(name), dict):
        group[name] = {}
    inner: Answers = group[name]
    return inner


def _drop_empty_groups(after: Answers, before: Answers) -> None:
    """Those that reading made on its way."""
    for name, value in list(after.items()):
        was = before.get(name)
        if isinstance(value, list):
            rows = {row["id"]: row for row in was if isinstance(row, dict)} if isinstance(was, list) else {}
            for row in value:
                if isinstance(row, dict):
                    _drop_empty_groups(row, rows.get(row["id"], {}))
        elif isinstance(value, dict):
            _drop_empty_groups(value, was if isinstance(was, dict) else {})
            if not value and was != {}:
                del after[name]
