"""Finding a table in a sheet by the names of its columns."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from factors.common.messages import Fault, FileError, Message
from factors.common.messages import gettext_noop as _
from factors.common.tables.notation import Notation
from factors.common.tables.sheet import Row, Worksheet
from factors.common.tables.values import UnreadableValue

SEARCHED_ROWS = 100
LONGEST_HEADING = 300


@dataclass(frozen=True, slots=True)
class Table:
    header: Row
    columns: Mapping[str, int]  # those that were found
    rows: list[Row]  # with cells by column name


def find_table(
    sheets: Sequence[Worksheet],
    required: Collection[str],
    optional: Collection[str] = (),
    *,
    aliases: Mapping[str, Iterable[str]] | None = None,
    numbers: Collection[str] | None = None,
) -> Table:
    """The one table in these sheets that has the required columns.

    `aliases` gives other headings for a column, such as its Japanese title. `numbers` names the columns that hold
    figures, so that a code such as 3.2 in another column has no say in what 1,234 means.
    """
    expected = [*required, *optional]
    names = {_fold(alias): name for name in expected for alias in (aliases or {}).get(name, ())}
    names |= {_fold(name): name for name in expected}

    def headings(row: Row) -> dict[int, str]:
        texts = {c: v for c, v in row.values.items() if isinstance(v, str) and len(v) <= LONGEST_HEADING}
        return {column: name for column, text in texts.items() if (name := names.get(_fold(text)))}

    def likeness(row: Row) -> tuple[int, int]:
        found = set(headings(row).values())
        return len(found.intersection(required)), len(found)

    nearest = [max(sheet.rows[:SEARCHED_ROWS], key=likeness) for sheet in sheets if sheet.values]
    headers = [row for row in nearest if headings(row) and likeness(row)[0] == len(required)]
    headers = [row for row in headers if not row.sheet.hidden] or headers
    if len(headers) > 1:
        message = Message(_("More than one sheet has this table. Keep only the one that is meant."))
        raise FileError(*(Fault(row.place, message) for row in headers))
    if headers:
        return table_under(headers[0], headings(headers[0]), expected if numbers is None else numbers, expected)
    closest = max(nearest, key=likeness, default=None)
    if closest is None or not headings(closest):
        message = Message(_("No row has the headings {columns}."), {"columns": ", ".join(required or optional)})
        raise FileError(Fault(", ".join(sheet.name for sheet in sheets), message))
    missing = ", ".join(name for name in required if name not in headings(closest).values())
    raise FileError(Fault(closest.place, Message(_("These columns are missing: {columns}."), {"columns": missing})))


def _fold(heading: str) -> str:
    return re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", heading).casefold())


def table_under(
    header: Row,
    headings: dict[int, str],
    numbers: Collection[str],
    expected: Collection[str] = (),
    body: Iterable[Row] | None = None,
) -> Table:
    """For a caller that has named the columns itself. Without `body`, the table runs to the end of the sheet."""
    sheet = header.sheet
    columns = {name: column for column, name in reversed(headings.items())}
    faults = [
        Fault(header[column].place, Message(_("The column “{column}” is there twice."), {"column": name}))
        for column, name in headings.items()
        if columns[name] != column
    ]
    if faults:
        raise FileError(*faults)
    below = (row for row in sheet.rows if row.number > header.number) if body is None else body
    body = [row for row in below if row.values != header.values]  # it comes again in joined files
    figures = [columns[name] for name in numbers if name in columns]
    notation = Notation(lambda: (row.values.get(c, "") for row in body for c in figures), sheet.delimiter == ";")
    by_name = {name: columns.get(name) for name in expected or columns}
    rows = [
        Row(sheet, row.number, _spoiled(row, headings) if _is_shifted(row, header) else row.values, notation, by_name)
        for row in body
        if not headings.keys().isdisjoint(row.values)
    ]
    return Table(replace(header, columns=by_name), columns, rows)


def _is_shifted(row: Row, header: Row) -> bool:
    """Whether a stray delimiter has moved the line along, as 1,234 without quotes does between commas."""
    widths = row.sheet.widths
    if not widths or widths[row.number] <= widths[header.number]:
        return False
    if max(row.values) > widths[header.number]:
        return True
    # The extra cells are empty: harmless, unless a number may have been split and a blank pushed out.
    line = ",".join(cell.shown for cell in row)
    return row.sheet.delimiter == "," and bool(re.search(r"(^|,)[+-]?[0-9]+,[0-9]", line))


def _spoiled(row: Row, columns: Iterable[int]) -> dict[int, UnreadableValue]:
    message = Message(
        _("This line has more cells than the header. Put quotes round any value that holds “{delimiter}”."),
        {"delimiter": row.sheet.delimiter or ""},
    )
    return {column: UnreadableValue(row[column].shown, message, row.place) for column in columns}
