"""An xlsx file in the product's look: styles, drop-downs and tables. Rows and columns count from 1."""

import io
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import xlsxwriter  # type: ignore[import-untyped, unused-ignore]
from django.utils.translation import gettext as _

from declarations.editing.spreadsheets import marks
from declarations.editing.spreadsheets.columns import AnswerColumn, ColumnKind
from declarations.editing.spreadsheets.guidance import Guidance
from declarations.editing.spreadsheets.headings import Headings
from declarations.editing.spreadsheets.spelling import Written, as_read
from factors.common.tables.limits import MAX_ROWS
from factors.common.tables.sheet import column_letters

WIDTH = 20  # of a column, in digits
BRAND, QUIET = "#14584f", "#52615c"

_INPUT = {"bg_color": "#fffdf2", "border": 1, "border_color": "#c9d1cd", "text_wrap": True}
_HEADING = {"bold": True, "text_wrap": True, "border": 1, "border_color": "#ffffff", "valign": "vcenter"}
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16, "font_color": BRAND},
    "section": {"bold": True, "font_size": 12, "font_color": BRAND, "valign": "bottom"},
    "plain": {},
    "text": {"text_wrap": True},
    "label": {"text_wrap": True, "bottom": 1, "bottom_color": "#dbe2df"},
    "link": {"text_wrap": True, "bottom": 1, "bottom_color": "#dbe2df", "font_color": BRAND, "underline": 1},
    "help": {"text_wrap": True, "font_size": 9, "font_color": QUIET},
    "side": {"align": "left", "text_wrap": True, "font_size": 9, "font_color": QUIET, "indent": 1},
    "need": {"text_wrap": True, "font_size": 9, "font_color": QUIET, "valign": "bottom"},
    "heading": _HEADING | {"bg_color": BRAND, "font_color": "#ffffff"},
    "rare heading": _HEADING | {"bg_color": "#d9e8e4", "font_color": BRAND},
    "number": _INPUT | {"align": "right", "indent": 1},
    "words": _INPUT | {"num_format": "@"},  # or Excel would make 1-2 a date, and 007 a seven
}


@lru_cache(maxsize=1024)
def height(text: str, width: float, size: int = 10) -> float:
    """Excel does not fit a row to merged cells, nor to text that it has not seen typed."""
    lengths = (
        sum(1.9 if unicodedata.east_asian_width(it) in "WF" else 1.05 for it in line) for line in text.split("\n")
    )
    lines = sum(max(math.ceil(length * size / 10 / (width - 1)), 1) for length in lengths)
    return min(lines * (size + 3.5) + 4, 400)


class CollectionBookWriter:
    def __init__(self, guidance: Guidance, title: str) -> None:
        self.guidance, self.out = guidance, io.BytesIO()
        font = "Yu Gothic" if guidance.spelling.language.startswith("ja") else "Arial"
        self.book = xlsxwriter.Workbook(self.out, {"in_memory": True})
        self.book.set_properties({"title": title})
        base = {"font_name": font, "font_size": 10, "valign": "top"}
        self.styles = {name: self.book.add_format(base | style) for name, style in STYLES.items()}
        self.taken = {"lists", "history"}  # ours, and one that Excel keeps for itself
        self.lists: dict[tuple[str, ...], str] = {}
        self.listed: list[str] = []

    def page(self, title: str, marked: bool = True) -> "SheetWriter":
        stem = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", title).split()).strip("'") or "Sheet"
        name, number = stem[:31].strip("' "), 1
        while name.casefold() in self.taken:
            number += 1
            name = f"{stem[:27]} {number}"
        self.taken.add(name.casefold())
        return SheetWriter(self, self.book.add_worksheet(name), marked)

    def source(self, choices: Sequence[str]) -> str:
        """A range that holds them: a list within the rule itself may have 255 characters, and no comma."""
        if (key := tuple(choices)) not in self.lists:
            self.lists[key] = f"=Lists!$B${len(self.listed) + 1}:$B${len(self.listed) + len(key)}"
            self.listed += choices
        return self.lists[key]

    def close(self, factor_names: Iterable[tuple[str, str]] = ()) -> bytes:
        lists = self.book.add_worksheet("Lists")
        lists.hide()
        rows = [*(("list", text) for text in self.listed), *((f"factor {key}", name) for key, name in factor_names)]
        for number, (mark, text) in enumerate(rows):
            lists.write_string(number, 0, mark)
            lists.write_string(number, 1, text)
        self.book.close()
        return self.out.getvalue()


class SheetWriter:
    """A sheet that is written from the top down."""

    def __init__(self, paper: CollectionBookWriter, sheet: Any, marked: bool) -> None:
        self.paper, self.sheet, self.marked = paper, sheet, marked
        self.row, self.first = 1, marks.FIRST if marked else 1
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.ignore_errors({"number_stored_as_text": f"A1:SZ{MAX_ROWS}"})
        sheet.set_column(self.first - 1, 80, WIDTH)
        if marked:
            sheet.set_column(0, 0, WIDTH, None, {"hidden": True})
            sheet.set_selection(0, 1, 0, 1)

    @property
    def name(self) -> str:
        return str(self.sheet.name)

    def put(self, column: int, value: Written, style: str, span: int = 1) -> None:
        """Text is always written as text, never as a formula or a link."""
        row, look = self.row - 1, self.paper.styles[style]
        if span > 1:
            self.sheet.merge_range(row, column - 1, row, column + span - 2, "", look)
        if value == "":
            self.sheet.write_blank(row, column - 1, None, look)
        elif isinstance(value, str):
            self.sheet.write_string(row, column - 1, value, look)
        else:
            self.sheet.write_number(row, column - 1, value, look)

    def end_row(self, mark: str = "", tall: float | None = None) -> None:
        if mark and self.marked:
            self.sheet.write_string(self.row - 1, 0, mark)
        if tall:
            self.sheet.set_row(self.row - 1, tall, self.paper.styles["plain"])  # hides the look of a table's columns
        self.row += 1

    def say(self, text: str, style: str = "text", mark: str = "") -> None:
        if text:
            is_heading = style in ("title", "section")
            self.put(self.first, text, style, span=1 if is_heading else 6)
            tall = 28 if is_heading else height(text, 6 * WIDTH, STYLES[style].get("font_size", 10))
            self.end_row(mark or marks.text_mark([as_read(text)]), tall)

    def offer(self, column: AnswerColumn, number: int, first: int, last: int, source: str = "") -> None:
        """A drop-down, and the help that shows while a cell is chosen."""
        guidance = self.paper.guidance
        choices, prompt = guidance.choices(column), guidance.help(column)
        rule: dict[str, Any] = {"validate": "any"}
        if source or choices:
            # Other answers are right too, such as any factor or a name in the other language: the upload judges.
            rule = {"validate": "list", "source": source or self.paper.source(choices), "show_error": False}
        if prompt:
            rule["input_message"] = prompt if len(prompt) <= 250 else f"{prompt[:249]}…"
        if len(rule) > 1:
            self.sheet.data_validation(first - 1, number - 1, last - 1, number - 1, rule)

    def table(
        self,
        headings: Headings,
        columns: Sequence[AnswerColumn],
        rows: Sequence[Sequence[Written]],
        spare: int,
        sources: dict[AnswerColumn, str] | None = None,
        alone: bool = False,
    ) -> dict[AnswerColumn, str]:
        """Gives the range of each column. A table that is `alone` on its sheet keeps its headings in view."""
        numbered = list(enumerate(columns, self.first))
        titles = [headings.write(column) for column in columns]
        needs = [self.paper.guidance.need(column) for column in columns]
        for (number, _column), need in zip(numbered, needs, strict=True):
            self.put(number, need, "need")
        self.end_row(marks.text_mark(map(as_read, needs)), max(height(need, WIDTH, 9) for need in needs))
        for (number, column), title in zip(numbered, titles, strict=True):
            self.put(number, title, "rare heading" if column.is_rare or column.kind is ColumnKind.ID else "heading")
        self.end_row(f"table {headings.base.path}", max(height(title, WIDTH - 2) for title in titles))
        first = self.row
        styles = ["number" if column.is_quantity else "words" for column in columns]
        for values in [*rows, *[[""] * len(columns)] * (0 if alone else spare)]:
            for number, (value, style) in enumerate(zip(values, styles, strict=True), self.first):
                if value != "" or not alone:
                    self.put(number, value, style)
            longest = max((it for it in values if isinstance(it, str)), key=len, default="")
            self.sheet.set_row(self.row - 1, height(longest, WIDTH))
            self.end_row()
        last = self.row - 1 + (spare if alone else 0)
        for (number, column), style in zip(numbered, styles, strict=True):
            self.offer(column, number, first, last, (sources or {}).get(column, ""))
            if alone:
                self.sheet.set_column(number - 1, number - 1, WIDTH, self.paper.styles[style])
        if alone:
            self.sheet.freeze_panes(first - 1, self.first + 1)
        else:
            self.say(_("For more rows, insert them above this line."), "help")
        sheet = self.name.replace("'", "''")
        return {it: f"='{sheet}'!${column_letters(n)}${first}:${column_letters(n)}${last}" for n, it in numbered}
