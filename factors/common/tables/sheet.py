"""Sheets, rows and cells that know their place. Rows and columns count from 1."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import Comma, check_magnitude, parse_date
from factors.common.tables.limits import MAX_COLUMNS, MAX_ROWS, MAX_TEXT, Budget
from factors.common.tables.notation import Notation
from factors.common.tables.values import Percentage, UnreadableValue, Value


def column_letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + last)


def column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


@dataclass(eq=False)
class Worksheet:
    name: str  # the file's, for CSV and pasted text
    budget: Budget = field(repr=False)
    hidden: bool = False
    delimiter: str | None = None  # None in a workbook
    values: dict[int, dict[int, Value]] = field(default_factory=dict, repr=False)  # by row and column, with no blanks
    widths: dict[int, int] = field(default_factory=dict, repr=False)  # fields in each line of delimited text

    def __post_init__(self) -> None:
        self.budget.add_sheet()

    def put(self, row: int, column: int, value: Value) -> None:
        if value == "":
            return
        if not (0 < row <= MAX_ROWS and 0 < column <= MAX_COLUMNS):
            raise self.too_large(row, column)
        if isinstance(value, str) and len(value) > MAX_TEXT:
            message = Message(_("This cell has more than {limit} characters."), {"limit": f"{MAX_TEXT:,}"})
            raise FileError(Fault(self.place(row, column), message))
        self.budget.add_cells(1)
        self.values.setdefault(row, {})[column] = value

    def too_large(self, row: int, column: int | None = None) -> FileError:
        message = Message(
            _("This lies beyond the {rows} rows and {columns} columns that we read. Delete it, or split the file."),
            {"rows": f"{MAX_ROWS:,}", "columns": str(MAX_COLUMNS)},
        )
        return FileError(Fault(self.place(row, column), message))

    def place(self, row: int, column: int | None = None) -> str:
        if self.delimiter is None:
            return f"{self.name}!{column_letters(column)}{row}" if column else f"{self.name}!{row}:{row}"
        return f"{self.name}, line {row}" + (f", column {column_letters(column)}" if column else "")

    @property
    def rows(self) -> list["Row"]:
        """Those that are not empty, with cells by column number."""
        notation = Notation(lambda: (v for row in self.values.values() for v in row.values()), self.delimiter == ";")
        return [Row(self, number, values, notation, {}) for number, values in sorted(self.values.items())]


@dataclass(slots=True)
class Row:
    sheet: Worksheet
    number: int
    values: Mapping[int, Value]
    notation: Notation = field(repr=False)
    columns: Mapping[str, int | None] = field(repr=False)  # None for an optional column that the table lacks

    @property
    def place(self) -> str:
        return self.sheet.place(self.number)

    def __getitem__(self, key: str | int) -> "Cell":
        column = self.columns[key] if isinstance(key, str) else key
        return Cell(self, column, self.values.get(column, "") if column else "")

    def __iter__(self) -> Iterator["Cell"]:
        """From column A to the last cell that holds something."""
        return (self[column] for column in range(1, max(self.values) + 1))


@dataclass(slots=True)
class Cell:
    """`text`, `number()` and `date()` raise a FileError that names the cell. The other members never raise."""

    row: Row = field(repr=False)
    column: int | None
    value: Value

    @property
    def place(self) -> str:
        return self.row.sheet.place(self.row.number, self.column)

    @property
    def is_blank(self) -> bool:
        return self.value == ""

    @property
    def is_percentage(self) -> bool:
        return isinstance(self.value, Percentage) or (isinstance(self.value, str) and self.value.endswith(("%", "％")))

    @property
    def shown(self) -> str:
        """For previews: an error value is given as such."""
        match self.value:
            case str(text):
                return text
            case UnreadableValue(shown):
                return shown
            case Percentage(points):
                return f"{points:.15g}%"
            case number:
                return f"{number:.15g}"  # the digits that a spreadsheet keeps

    @property
    def text(self) -> str:
        if isinstance(self.value, UnreadableValue):
            raise FileError(Fault(self.value.place or self.place, self.value.message))
        return self.shown

    def number(self, *, percent: bool = False, comma: Comma | None = None) -> float:
        """`percent` says that the figure is wanted in per cent: 14 and 14 % both give 14. Otherwise 14 % is refused."""
        text = self.text
        try:
            if not text:
                raise InputError(_("A number is needed here. A blank is not taken as zero."))
            if self.is_percentage and not percent:
                raise InputError(_("“{text}” is a percentage, but a plain number is needed here."), text=text[:40])
            if isinstance(self.value, float | Percentage):
                number = self.value.points if isinstance(self.value, Percentage) else self.value
                return check_magnitude(number, text) if number else 0.0
            return self.row.notation.parse(text.rstrip("%％") or text, comma)
        except InputError as error:
            raise self.error(error.message) from error

    def date(self) -> datetime.date:
        try:
            if self.is_blank:
                raise InputError(_("A date is needed here."))
            return parse_date(self.text)
        except InputError as error:
            raise self.error(error.message) from error

    def error(self, message: Message) -> FileError:
        return FileError(Fault(self.place, message))
