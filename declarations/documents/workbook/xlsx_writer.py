"""Lays the tables out as an xlsx file: addresses, styles and names."""

import io
import math
import re
from collections.abc import Mapping, Sequence
from datetime import date
from functools import lru_cache
from typing import Any

import xlsxwriter  # type: ignore[import-untyped, unused-ignore]
from django.utils import translation

from declarations.documents.workbook.grid import Grid, GridCell, GridRow, Span, WholeColumn
from declarations.editing.spreadsheets.xlsx_writer import BRAND, QUIET, height
from factors.common.tables.sheet import column_letters

HEAD_ROWS = 3  # above a table's rows: its name, its purpose and its headings
RED = {"font_color": "#9c1c1c", "bg_color": "#fde3e1", "bold": True}

_RULE = {"bottom": 1, "bottom_color": "#dbe2df"}
_NUMBER = {"align": "right", "text_wrap": False}
# A cell's look is the sum of its column's words, its row's and its own.
STYLES: dict[str, dict[str, Any]] = {
    "ruled": _RULE,
    "text": {},
    "quiet": {"font_color": QUIET, "font_size": 9},
    "place": {"font_color": QUIET, "font_size": 8, "text_wrap": False},
    "caution": {"font_color": "#8a5a00", "font_size": 9},
    "number": _NUMBER,
    "answer": {"align": "right"},
    "date": {"num_format": "yyyy-mm-dd"},
    "status": {"font_color": QUIET, "font_size": 9},
    "strong": {"bold": True},
    "input": {"bg_color": "#fff6c8", "font_color": "#1238a8", "border": 1, "border_color": "#d8c46a", "locked": False},
    "licensed": {"bg_color": "#e2e5e4", "italic": True},
    "key": {},
    "title": {"bold": True, "font_size": 16, "font_color": BRAND, "valign": "vcenter"},
    "standing": {"bold": True, "font_size": 11, "font_color": "#8a5a00"},
    "section": {"bold": True, "font_size": 12, "font_color": BRAND, "valign": "bottom"},
    "alarm": {"bg_color": "#e6f1ee", "font_color": BRAND, "valign": "vcenter"},
    "paragraph": {},
    "remark": {"font_color": QUIET, "font_size": 9},
    "purpose": {"font_color": QUIET, "text_wrap": False},
    "fact": {},
    "total": {"bold": True, "font_size": 11, "top": 1, "bg_color": "#e6f1ee"},
    "heading": {"bold": True, "bg_color": BRAND, "font_color": "#ffffff", "text_wrap": True, "font_size": 10},
    "unwrapped": {"text_wrap": False},
    "tiny": {"num_format": "0.00000E+00"},
    **{f"decimals-{count}": {"num_format": f"0.{'0' * count}"} for count in range(1, 10)},
}
ACROSS = ("title", "standing", "section", "alarm", "paragraph", "remark")  # rows of one text

_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


class CalculationBookWriter:
    def __init__(self, title: str, standing: str, total: float) -> None:
        self.out, self.standing = io.BytesIO(), standing
        self.book = xlsxwriter.Workbook(self.out, {"constant_memory": True})  # so rows are written in order
        self.book.set_properties({"title": _writable(title), "subject": standing})
        japanese = (translation.get_language() or "").startswith("ja")
        self.base = {"font_name": "Yu Gothic" if japanese else "Arial", "font_size": 10, "valign": "top"}
        # Results share their decimals, so that they line up; one too small for them still does not show as 0.
        decimals = min(max(7 - math.floor(math.log10(abs(total) or 1)), 2), 12)
        plain = f"#,##0.{'0' * decimals}"
        self.styles = STYLES | {
            "result": _NUMBER | {"num_format": f"[=0]0;[<{10**-decimals:.{decimals}f}]0.000E+00;{plain}"},
            "change": _NUMBER | {"num_format": f"+{plain};-{plain};0"},
        }
        self.height = lru_cache(1000)(height)  # most texts stand in many rows
        self.formats: dict[str, Any] = {}
        self.pages: dict[Grid, Any] = {}
        self.columns: dict[Grid, dict[str, int]] = {}

    def lay_out(self, summary: Grid, tables: Sequence[Grid]) -> None:
        for table in (summary, *tables):
            table.rows.sort(key=lambda row: row.order)
            for number, row in enumerate(table.rows, 1 if table is summary else HEAD_ROWS + 1):
                row.number = number
            self.columns[table] = {column: number for number, column in enumerate(table.columns)}
            self.pages[table] = self._page(table)
        self.pages[summary].set_portrait()
        for row in summary.rows:
            self._summary_row(row)
        for table in tables:
            self._table(table)

    def name(self, names: Mapping[str, GridCell]) -> None:
        for name, cell in names.items():
            self.book.define_name(name, f"={self._sheet(cell.row.table)}${self._letters(cell)}${cell.row.number}")

    def offer(self, cell: GridCell, choices: Sequence[str]) -> None:
        self.pages[cell.row.table].data_validation(self._address(cell), {"validate": "list", "source": list(choices)})

    def redden(self, cell: GridCell, count: GridCell) -> None:
        """While the count is not zero. Both are on one sheet."""
        rule = {"type": "formula", "criteria": f"=${self._letters(count)}${count.row.number}<>0"}
        page = self.pages[cell.row.table]
        page.conditional_format(self._address(cell), rule | {"format": self.book.add_format(RED)})

    def redden_checks(self, table: Grid, ok: str) -> None:
        if table in self.pages:
            column, first = self.columns[table]["check"], HEAD_ROWS
            top = f"{column_letters(column + 1)}{first + 1}"
            rule = {"type": "formula", "criteria": f'=AND({top}<>"",{top}<>{ok})', "format": self.book.add_format(RED)}
            self.pages[table].conditional_format(first, column, first + len(table.rows) - 1, column, rule)

    def close(self) -> bytes:
        self.book.close()
        return self.out.getvalue()

    def _page(self, table: Grid) -> Any:
        page = self.book.add_worksheet(table.name)
        page.hide_gridlines(2)
        page.set_landscape()
        page.set_paper(9)  # A4
        page.fit_to_pages(1, 0)
        page.set_margins(0.5, 0.5)
        page.set_footer(f"&L{self.standing.replace('&', '&&')}&R&A  &P / &N")
        for number, column in enumerate(table.columns.values()):
            page.set_column(number, number, column.width)
        return page

    def _format(self, words: str) -> Any:
        if words not in self.formats:
            look = self.base | {"text_wrap": True, "align": "left", "indent": 1}
            for word in words.split():
                look |= self.styles[word]
            self.formats[words] = self.book.add_format(look)
        return self.formats[words]

    def _table(self, table: Grid) -> None:
        page, columns = self.pages[table], table.columns.values()
        for number, tall in enumerate((28, 22, 4 + max(height(it.heading, it.width - 1) for it in columns))):
            page.set_row(number, tall)
        page.write_string(0, 0, table.name, self._format("title unwrapped"))
        page.write_string(1, 0, f"{table.purpose} · {self.standing}", self._format("purpose"))
        for number, column in enumerate(columns):
            page.write_string(2, number, _writable(column.heading), self._format(f"{column.style} heading"))
        page.freeze_panes(HEAD_ROWS, 0)
        page.repeat_rows(HEAD_ROWS - 1)
        page.autofilter(HEAD_ROWS - 1, 0, HEAD_ROWS - 1 + len(table.rows), len(columns) - 1)
        for row in table.rows:
            self._row(row)

    def _row(self, row: GridRow) -> None:
        page, tall = self.pages[row.table], 17.5
        for number, (name, column) in enumerate(row.table.columns.items()):
            cell, words = row.cells.get(name), f"ruled {column.style} {row.style}"
            if cell:
                words += f" {cell.style or (_digits(cell.value) if 'number' in column.style else '')}"
            look = self._format(words)
            self._write(page, row.number - 1, number, cell, look)
            if cell and isinstance(cell.value, str) and look.text_wrap:  # not every program fits a row to its text
                tall = max(tall, self.height(cell.value, column.width, look.font_size))
        page.set_row(row.number - 1, tall)

    def _summary_row(self, row: GridRow) -> None:
        page, at = self.pages[row.table], row.number - 1
        widths = [column.width for column in row.table.columns.values()]
        if row.style not in (*ACROSS, "fact"):
            self._row(row)
            return
        first, cell = (1, row.cells["value"]) if row.style == "fact" else (0, row.cells["title"])
        look = self._format(f"ruled {row.style}" if first else row.style)
        page.merge_range(at, first, at, len(widths) - 1, "", look)
        self._write(page, at, first, cell, look)
        tall = height(str(cell.value), sum(widths[first:]), STYLES[row.style].get("font_size", 10))
        if first:
            label = row.cells["title"]
            self._write(page, at, 0, label, self._format(f"ruled {label.style}"))
            tall = max(tall, height(label.value, widths[0]))
        page.set_row(at, tall + {"section": 14, "alarm": 16, "title": 6}.get(row.style, 0))

    def _write(self, page: Any, row: int, column: int, cell: GridCell | None, look: Any) -> None:
        value = cell.value if cell else None
        if isinstance(value, str):
            value = _writable(value)
        elif isinstance(value, date):
            value = (value - date(1899, 12, 30)).days
        elif isinstance(value, float):
            value = float(value)
        if cell and cell.formula:
            page.write_formula(row, column, self._formula(cell), look, value)
        elif value is None or value == "":
            page.write_blank(row, column, None, look)
        elif isinstance(value, str):
            page.write_string(row, column, value, look)  # never as a formula or a link
        elif isinstance(value, bool):
            page.write_boolean(row, column, value, look)
        else:
            page.write_number(row, column, value, look)

    def _formula(self, cell: GridCell) -> str:
        text, home = "=", cell.row.table
        for part in cell.formula:
            if isinstance(part, str):
                text += part
                continue
            if isinstance(part, WholeColumn):
                table, letters = part.table, column_letters(self.columns[part.table][part.column] + 1)
                address = f"${letters}${HEAD_ROWS + 1}:${letters}${HEAD_ROWS + len(table.rows)}"
            elif isinstance(part, Span):
                table, ends = part.cells[0].row.table, dict.fromkeys((part.cells[0], part.cells[-1]))
                address = ":".join(map(self._address, ends))
            else:
                table, address = part.row.table, self._address(part)
            text += address if table is home else self._sheet(table) + address
        return text

    def _sheet(self, table: Grid) -> str:
        return f"{table.name}!" if re.fullmatch("[A-Z][a-z]{3,}", table.name) else f"'{table.name}'!"

    def _letters(self, cell: GridCell) -> str:
        return column_letters(self.columns[cell.row.table][cell.column] + 1)

    def _address(self, cell: GridCell) -> str:
        assert cell.row.number
        return f"{self._letters(cell)}{cell.row.number}"


def _digits(value: object) -> str:
    """The style that shows about six digits of a number that has more."""
    if not isinstance(value, float) or math.isclose(value, float(f"{value:.6g}"), rel_tol=1e-12):
        return ""
    decimals = 5 - math.floor(math.log10(abs(value)))
    return "tiny" if decimals > 9 else f"decimals-{max(decimals, 1)}"


def _writable(text: str) -> str:
    text = _UNWRITABLE.sub(" ", text)
    # Some releases of XlsxWriter copy a text of this shape into the file as XML.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
