"""A table as a file that our reader, or a spreadsheet, reads back unchanged. Text never becomes a formula."""

import csv
import io
from collections.abc import Iterable

import xlsxwriter  # type: ignore[import-untyped, unused-ignore]

from factors.common.tables.delimited import ACTIVE

Rows = Iterable[Iterable[str | float | None]]


def write_csv(rows: Rows) -> str:
    out = io.StringIO()
    csv.writer(out).writerows([_inert(value) if isinstance(value, str) else value for value in row] for row in rows)
    return out.getvalue()


def _inert(text: str) -> str:
    text = text.strip()
    return f"'{text}" if ACTIVE.match(text) else text


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, and a float can need 17."""

    def __format__(self, _spec: str) -> str:
        return repr(self)


def write_xlsx(rows: Rows, title: str = "") -> bytes:
    """The first row is the header."""
    out, table = io.BytesIO(), [list(row) for row in rows]
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        sheet, bold = book.add_worksheet(), book.add_format({"bold": True, "bottom": 1})
        for column, values in enumerate(zip(*table[:200], strict=True)):
            sheet.set_column(column, column, min(max(len(str(value)) for value in values) + 4, 50))
        for number, row in enumerate(table):
            for column, value in enumerate(row):
                if isinstance(value, int | float):
                    sheet.write_number(number, column, _Exact(value))
                elif value:
                    # XlsxWriter takes <r>…</r> for its own markup. A space stops that, and reading drops it.
                    text = f"{value} " if value.endswith("</r>") else value
                    sheet.write_string(number, column, text, None if number else bold)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(table) - 1, len(table[0]) - 1)
    return out.getvalue()
