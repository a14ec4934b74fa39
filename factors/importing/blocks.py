"""Finding the tables of factors in a sheet, which may hold several, one above the other."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from factors.common.numbers import tidy
from factors.common.tables import Row, Worksheet
from factors.common.tables.values import Value
from factors.importing.rates import rate_in

VALUE_HEADING = re.compile(
    r"\b(factors?|value|ef|gwp|footprint|emissions?|valeur|facteur|wert)\b|faktor|係数|原単位|排出量|^値$",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"[-+]?[0-9.,' ]*[0-9]([eE][-+]?[0-9]+)?")
_LOOK_AHEAD = 12


def is_figure(value: Value) -> bool:
    return isinstance(value, float) or (isinstance(value, str) and bool(_FIGURE.fullmatch(tidy(value[:40]))))


@dataclass
class TableRegion:
    """A header and the rows under it. The header may have a band above it, and a row of units below."""

    header: Row
    band: Row | None = None
    units: Row | None = None
    title: str = ""
    label_row: int | None = None  # "Table 2" with the title beside it, which is no row of the table above
    body: list[Row] = field(default_factory=list)

    @property
    def sheet(self) -> Worksheet:
        return self.header.sheet

    @property
    def top(self) -> int:
        return (self.band or self.header).number

    @property
    def bottom(self) -> int:
        return (self.units or self.header).number

    @cached_property
    def headings(self) -> dict[int, list[str]]:
        """Each column's texts from the top down. A text in the band spans the columns as far as the next one."""
        filled = {column for row in self.body[:50] for column in row.values if column > min(self.header.values) - 2}
        headings = {}
        for column in sorted({*self.header.values, *(self.units.values if self.units else ()), *filled}):
            texts = [row[column].shown for row in (self.header, self.units) if row]
            if self.band and any(texts) and (starts := [start for start in self.band.values if start <= column]):
                texts.insert(0, self.band[max(starts)].shown)
            headings[column] = [tidy(text) for text in texts if text]
        return headings

    def heading(self, column: int) -> str:
        return " · ".join(self.headings.get(column, ()))


def find_blocks(sheet: Worksheet, header_row: int | None = None) -> list[TableRegion]:
    """`header_row` is a header whatever it looks like."""
    rows = sheet.rows
    blocks: list[TableRegion] = []
    for index, row in enumerate(rows):
        last = blocks[-1] if blocks else None
        if row.number == header_row:
            blocks.append(_block(rows, index))
        elif last and row.number <= last.bottom:
            continue
        elif row.number + 1 != header_row and _starts_table(rows, index, last):
            blocks.append(_block(rows, index))
        elif last:
            last.body.append(row)
    if not blocks:
        widest = max(range(min(len(rows), 30)), key=lambda index: len(rows[index].values), default=None)
        return [] if widest is None else find_blocks(sheet, rows[widest].number)
    for block, following in pairwise(blocks):
        block.body = [row for row in block.body if row.number < (following.label_row or following.top)]
    return blocks


def holds_factors(block: TableRegion) -> bool:
    """False for a cover sheet, whose widest row passes for a header for want of a better one."""
    return any(_names_values(text) for texts in block.headings.values() for text in texts) and any(
        not _is_words(row) for row in block.body
    )


def _names_values(heading: str) -> bool:
    return bool(rate_in(heading).flow or VALUE_HEADING.search(heading.replace("_", " ")))


def _is_words(row: Row) -> bool:
    return not any(map(is_figure, row.values.values()))


def _starts_table(rows: list[Row], index: int, last: TableRegion | None) -> bool:
    """Whether words such as "factor" or "kg CO2" stand over a column of figures."""
    row = rows[index]
    if len(row.values) < 2 or not _is_words(row):
        return False
    if last and (row.values == last.header.values or _changes_units(row, rows[index - 1])):
        return False
    below = rows[index + 1 : index + _LOOK_AHEAD]
    if not below or _is_band(row, below[0]):
        return False
    if len(row.values) == 2 < len(below[0].values) and _is_words(below[0]):  # "Table 2", and its title
        return False
    block = _block(rows, index)
    for column, texts in block.headings.items():
        if any(map(_names_values, texts)):
            values = [it.values[column] for it in below if it.number > block.bottom and column in it.values]
            # A title has the real header under it, where a header has a figure or a mark such as "n/a".
            if any(map(is_figure, values)) and (is_figure(values[0]) or len(str(values[0])) <= 3):
                return True
    return False


def _changes_units(row: Row, above: Row) -> bool:
    is_units = all(rate_in(cell.shown).per for cell in row if not cell.is_blank)
    return is_units and above.number + 1 == row.number and not _is_words(above)


def _is_band(row: Row, below: Row) -> bool:
    return (
        row.number + 1 == below.number
        and _is_words(row)
        and _is_words(below)
        and min(row.values) > min(below.values)
        and len(row.values) < len(below.values)
    )


def _block(rows: list[Row], index: int) -> TableRegion:
    header = rows[index]
    block = TableRegion(header)
    if index and _is_band(rows[index - 1], header):
        block.band = rows[index - 1]
    for below in rows[index + 1 : index + 2]:
        is_apart = min(below.values) > min(header.values)  # a row of data with no value still has its name
        if is_apart and _is_words(below) and any(rate_in(cell.shown).unit for cell in below):
            block.units = below
    for row in reversed(rows[max(index - 4, 0) : index]):
        text = tidy(row[max(row.values)].shown)
        if row is not block.band and len(row.values) <= 2 and _is_words(row) and len(text) <= 150:
            block.title = "" if text.endswith(".") or "://" in text else text
            block.label_row = row.number if min(row.values) < min(header.values) else None
            break
    return block
