"""Reads one table, from a file or from the clipboard."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache

from declarations.domain.answers import Answers, locate
from declarations.editing.spreadsheets.columns import AnswerColumn, ColumnKind
from declarations.editing.spreadsheets.filling import ColumnTree, Filler
from declarations.editing.spreadsheets.headings import Heading, Headings
from declarations.editing.spreadsheets.spelling import Spelling, read_quantity
from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.tables import Cell, Row, Worksheet, table_under
from factors.common.tables.header import SEARCHED_ROWS
from factors.common.units import parse_unit
from pcrs.engine import sheet as engine
from pcrs.engine.model import Block


def read_headings(filler: Filler, headings: Headings, header: Row, skip: int = 0) -> dict[int, Heading]:
    """By column number. `skip` is the number of columns on the left that are not the table's."""
    found: dict[int, Heading] = {}
    for cell in list(header)[skip:]:
        if cell.column and not cell.is_blank:
            left = found.get(cell.column - 1)
            try:
                if heading := headings.read(cell.shown, left.column if left else None):
                    found[cell.column] = heading
                elif meant := headings.meant(cell.shown):
                    text = _("There is no column “{text}”. Did you mean “{meant}”?")
                    raise InputError(text, text=cell.shown[:60], meant=meant)
            except InputError as error:
                filler.faults.add(cell.place, error.message.text, **error.message.values)
    return found


def strays(body: Sequence[Row], found: dict[int, Heading]) -> list[Cell]:
    """The first cell of each column that holds something and is not read."""
    firsts = {number: row for row in reversed(body) for number in row.values if number not in found}
    return [firsts[number][number] for number in sorted(firsts)]


def lines_under(filler: Filler, header: Row, found: dict[int, Heading], body: Iterable[Row]) -> list[Row]:
    keys = {number: heading.column.key for number, heading in found.items()}
    numbers = [heading.column.key for heading in found.values() if heading.column.is_quantity]
    table = filler.faults.read(header[1], lambda _cell: table_under(header, keys, numbers, body=body))
    return table.rows if table else []


def read_table(
    filler: Filler, sheets: Sequence[Worksheet], place: str, keep_others: bool, pasted: bool = False
) -> Answers:
    definition = filler.before.definition
    holder, _dot, name = place.rpartition(".")
    node = locate(definition, filler.answers, holder)
    block = node.block.members.get(name) if node else None
    if node is None or not isinstance(block, Block):
        raise FileError(Fault(sheets[0].name, Message(_("The row that held this table has been removed."))))
    headings = Headings(definition, block, filler.before.language)
    header = _find_header(headings, sheets)
    if header:
        found = read_headings(filler, headings, header)
        above = [row for row in header.sheet.rows if row.number < header.number]
        body = header.sheet.rows[len(above) + 1 :]
        for row in above:
            if _looks_like_a_line(row, found):
                filler.faults.add(row.place, _("This line is above the headings, so it would not be read. Move it."))
    elif pasted:
        body = sheets[0].rows
        header = Row(sheets[0], 0, {}, body[0].notation, {})
        found = _by_position(pasted_columns(filler.before, place, block), body)
        sheets[0].widths.clear()  # there is no header to hold the lines' lengths against
    else:
        text = _("No row has the headings of “{title}”. Download the table to see them.")
        raise FileError(Fault(sheets[0].name, Message(text, {"title": Message(block.title)})))
    found = {number: heading for number, heading in found.items() if heading.column.kind is not ColumnKind.OWNER}
    for cell in strays(body, found):
        number = cell.column or 0
        if not header[number].is_blank:
            message = Message(
                _("The column “{text}” is not one of ours, and is not read."), {"text": header[number].shown[:60]}
            )
            filler.notes.append((header[number].place, message))
        elif not header.sheet.widths or number <= header.sheet.widths[header.number]:  # or else the line is shifted
            filler.faults.add(cell.place, _("This column has no heading, so we cannot tell what it holds."))
    lines = lines_under(filler, header, found, body)
    layout = ColumnTree.of(block, found.values())
    if not filler.faults.found and not any(map(layout.first_filled, lines)):
        filler.faults.add(header.place, _("There are no rows under the headings."))
    filler.rows_in_all = len(lines)
    filler.rows(node.answers, layout, lines, keep_others)
    return filler.finish()


def _find_header(headings: Headings, sheets: Sequence[Worksheet]) -> Row | None:
    """The first row in which most of our headings stand. One heading among other words is more likely an answer."""

    @cache
    def is_ours(text: str) -> bool:
        try:
            return headings.read(text) is not None
        except InputError:
            return True

    def likeness(row: Row) -> int:
        count = sum(is_ours(value) for value in row.values.values() if isinstance(value, str))
        return count if count > 1 or len(row.values) == 1 else 0

    visible = [sheet for sheet in sheets if sheet.values and not sheet.hidden]
    nearest = [max(sheet.rows[:SEARCHED_ROWS], key=likeness) for sheet in visible]
    best = max(map(likeness, nearest), default=0)
    headers = [row for row in nearest if likeness(row) >= min(max(best, 1), 2)]
    if len(headers) > 1:
        message = Message(_("More than one sheet has this table. Keep only the one that is meant."))
        raise FileError(*(Fault(row.place, message) for row in headers))
    return headers[0] if headers else None


def _looks_like_a_line(row: Row, found: dict[int, Heading]) -> bool:
    """And not like a title. Sorting can put the headings among the lines, and so can joining two files."""
    if len(found.keys() & row.values.keys()) < min(len(found), 3):
        return False
    for number, heading in found.items():
        with suppress(InputError, FileError):
            if heading.column.is_quantity and (question := heading.column.question):
                return bool(read_quantity(question, row[number], "", "", "thousands"))
    return False


def pasted_columns(spelling: Spelling, place: str, block: Block) -> list[AnswerColumn]:
    """The order of cells that come with no headings: first what the form asks of a new row, then what may follow."""
    sheet = engine.Sheet(spelling.definition, spelling.answers, spelling.factors)
    holder = sheet.find(place.rpartition(".")[0])
    row = engine.Record(sheet, block, holder, f"{place}.new", {}) if holder else None
    questions = sorted(block.questions, key=lambda question: bool(row and not row.is_shown(question)))
    return [
        it for question in questions if not (it := AnswerColumn((), block, ColumnKind.ANSWER, question.name)).is_rare
    ]


def _by_position(columns: Sequence[AnswerColumn], rows: Sequence[Row]) -> dict[int, Heading]:
    """A column of units may follow an amount."""

    def has_units(number: int) -> bool:
        for row in rows:
            with suppress(InputError):
                if not row[number].is_blank and parse_unit(row[number].shown):
                    return True
        return False

    found, number = {}, 1
    width = max(rows[0].sheet.widths.values())
    for column in columns:
        for each in (column, column.unit_column) if column.is_quantity and has_units(number + 1) else (column,):
            found[number], number = Heading(each), number + 1
    return {number: heading for number, heading in found.items() if number <= width}
