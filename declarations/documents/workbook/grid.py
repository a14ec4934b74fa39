"""Tables of cells whose formulas point at one another. A cell gets its address only when all of them are there."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class GridColumn(NamedTuple):
    heading: str
    width: float
    style: str = "text"


class Span(NamedTuple):
    """Neighbours in one column."""

    cells: Sequence["GridCell"]


class WholeColumn(NamedTuple):
    """A column of a table, below its heading."""

    table: "Grid"
    column: str


Parts = tuple["str | GridCell | Span | WholeColumn", ...]


@dataclass(eq=False, slots=True)
class GridCell:
    row: "GridRow"
    column: str
    value: Any  # of a formula: what the engine found, for viewers that do not recalculate
    formula: Parts = ()
    style: str = ""


@dataclass(eq=False, slots=True)
class GridRow:
    table: "Grid"
    order: float = 0
    cells: dict[str, GridCell] = field(default_factory=dict)
    style: str = ""
    used: bool = False
    number: int = 0  # from 1

    def put(self, column: str, value: Any, formula: Parts = (), style: str = "") -> GridCell:
        cell = self.cells[column] = GridCell(self, column, value, formula, style)
        return cell


@dataclass(eq=False)
class Grid:
    """One sheet."""

    name: str
    purpose: str
    columns: dict[str, GridColumn]
    rows: list[GridRow] = field(default_factory=list)

    def add(self, order: float = 0, /, **fixed: Any) -> GridRow:
        """A row with these plain values, by column, and perhaps a `style`."""
        row = GridRow(self, order, style=fixed.pop("style", ""))
        for column, value in fixed.items():
            if value is not None and value != "":
                row.put(column, value)
        self.rows.append(row)
        return row

    def drop_unused(self) -> None:
        self.rows = [row for row in self.rows if row.used]


def mark_used(rows: Iterable[GridRow]) -> None:
    """These rows, and all that their formulas lead to."""
    waiting = list(rows)
    while waiting:
        row = waiting.pop()
        if not row.used:
            row.used = True
            for part in (part for cell in row.cells.values() for part in cell.formula):
                if isinstance(part, GridCell):
                    waiting.append(part.row)
                elif isinstance(part, Span):
                    waiting += [cell.row for cell in part.cells]
