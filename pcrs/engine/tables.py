"""A definition's printed data: look-up tables, constants and factors."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import parse_number, split_quantity
from factors.common.units import Unit, parse_unit
from factors.factor import Factor
from factors.flows import FLOWS
from pcrs.engine.answers import read_yes_no
from pcrs.engine.expressions import FACTOR, TEXT, YES_NO, ExpressionError, Node, Type
from pcrs.engine.kinds import unknown
from pcrs.engine.operators import pure
from pcrs.engine.schema import FactorSpec, TableSpec
from pcrs.engine.yaml_file import fault_at

MAX_COLUMNS = 100

_WORDS = {"text": TEXT, "factor": FACTOR, "yes_no": YES_NO}


@dataclass(frozen=True, eq=False)
class LookupColumn:
    name: str
    title: str
    type: Type
    unit: Unit | None
    cells: Mapping[str, Any]  # by row; None where the table is blank


class LookupTable:
    def __init__(self, name: str, spec: TableSpec) -> None:
        self.name = name
        self.spec = spec
        if len(spec.columns) > MAX_COLUMNS:
            raise fault_at(name, _("A table may have {count} columns at most."), count=MAX_COLUMNS)
        for column in spec.headings:
            if column not in spec.columns:
                raise unknown(column, _("column"), spec.columns)
        for key, row in spec.rows.items():
            if not row.get("title"):
                raise fault_at(key, _("The row “{row}” needs a title."), row=key)
            for column in row.keys() - {"title", "help", *spec.columns}:
                raise unknown(next(name for name in row if name == column), _("column"), spec.columns)
        self.titles = {str(key): str(row["title"]) for key, row in spec.rows.items()}
        self.columns = {name: self._column(name, holds) for name, holds in spec.columns.items()}

    def _column(self, name: str, holds: str) -> LookupColumn:
        unit = None if holds in _WORDS else unit_at("" if holds == "number" else holds)
        cells = {str(key): _cell(row.get(name), holds, unit) for key, row in self.spec.rows.items()}
        type_ = Type("number", unit.dimension) if unit else _WORDS[holds]
        if holds == "text":
            type_ = Type("text", options=frozenset(cell for cell in cells.values() if cell))
        return LookupColumn(
            name, str(self.spec.headings.get(name) or name.replace("_", " ").capitalize()), type_, unit, cells
        )

    def cell(self, row: Node, name: str) -> Node:
        if name not in self.columns:
            text = _("the table {table} has no column {name}; it has {known}")
            raise ExpressionError(text, table=self.name, name=name, known=", ".join(self.columns))
        column = self.columns[name]
        return pure("cell", column.type, column.cells.get, row, subject=column)


def _cell(text: str | None, holds: str, unit: Unit | None) -> Any:
    if text is None:
        return None
    try:
        if unit:
            return parse_number(text, "thousands") * unit.size
        return read_yes_no(text) if holds == "yes_no" else str(text)
    except InputError as error:
        raise fault_at(text, "{cause}", cause=error.message) from None


def unit_at(text: str) -> Unit:
    try:
        return parse_unit(str(text))
    except InputError as error:
        raise fault_at(text, "{cause}", cause=error.message) from None


def quantity_at(text: str) -> tuple[float, Unit]:
    """A number and its unit from a definition, in base units."""
    try:
        digits, symbol = split_quantity(str(text))
        unit = parse_unit(symbol)
        return parse_number(digits, "thousands") * unit.size, unit
    except InputError as error:
        raise fault_at(text, "{cause}", cause=error.message) from None


def printed_factor(key: str, spec: FactorSpec, source: str) -> Factor:
    flows = {}
    for flow, text in spec.flows.items():
        if flow not in FLOWS:
            raise unknown(flow, _("flow"), FLOWS)
        flows[str(flow)], unit = quantity_at(text)
        if unit.dimension != parse_unit(FLOWS[flow].unit).dimension:
            raise fault_at(text, _("{flow} is measured in {unit}."), flow=flow, unit=FLOWS[flow].unit)
    if not spec.title:
        raise fault_at(key, _("The factor “{key}” needs a title."), key=key)
    per = unit_at(spec.per).symbol
    return Factor(str(key), per, flows, name=str(spec.title), category="printed", source=f"{source} {spec.clause}")
