"""Our own table of factors: one row for each flow of a factor."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from factors.common.tables import Cell, Faults, Row, find_table, read_sheets
from factors.common.units import Unit, parse_unit
from factors.factor import DETAILS, Factor, Factors
from factors.flows import FLOWS
from factors.validation import check_density

FORMAT = 1

DENSITY = "density_kg_per_l"
REQUIRED = ("key", "flow", "value", "unit", "per")
OPTIONAL = (DENSITY, *DETAILS, "restricted", "format")

_FLOWS = {flow.lower(): flow for flow in FLOWS}
_YES, _NO = ("yes", "true", "1", "はい"), ("no", "false", "0", "いいえ", "")


def read_factors(data: bytes, name: str, encoding: str | None = None) -> dict[str, Factor]:
    sheets = read_sheets(data, name, encoding)
    table = find_table(sheets, REQUIRED, OPTIONAL, aliases={"licence": ["license"]}, numbers=["value", DENSITY])
    for row in table.rows:  # first and alone, since the rest of a later format cannot be judged
        _check_format(row["format"])
    with Faults() as faults:
        if not table.rows:
            faults.add(table.header.place, _("There are no factors below this header."))
        groups: dict[str | int, list[Row]] = defaultdict(list)
        for row in table.rows:
            groups[tidy(row["key"].shown) or row.number].append(row)  # a row with no key stands alone
        return {factor.key: factor for rows in groups.values() if (factor := _factor(rows, faults))}


def factor_rows(factors: Factors) -> Iterator[list[str | float | None]]:
    """With the header. A factor whose values are withheld keeps one row, so that it is not thought to be missing."""
    yield [*REQUIRED, *OPTIONAL]
    for factor in factors.values():
        details = [" ".join(factor.quality) if name == "quality" else getattr(factor, name) for name in DETAILS]
        rest = [factor.per, factor.density, *details, "yes" if factor.restricted else None, FORMAT]
        for flow, value in factor.flows.items():
            yield [factor.key, flow, value, FLOWS[flow].unit, *rest]
        if not factor.flows:
            yield [factor.key, None, None, None, *rest]


def _factor(rows: list[Row], faults: Faults) -> Factor | None:
    """The factor is given per the unit of its first row."""
    key = faults.read(rows[0]["key"], _key) or ""
    restricted = True in [faults.read(row["restricted"], _yes) for row in rows]
    if restricted and all(row["flow"].is_blank and row["value"].is_blank for row in rows):
        text = _("The values of “{key}” are restricted and were left out of this copy. Use an administrator's copy.")
        faults.add(rows[0]["value"].place, text, key=key)
        return None
    per: Unit | None = None
    flows: dict[str, float] = {}
    seen = set()
    for row in rows:
        flow = faults.read(row["flow"], _flow)
        value = faults.read(row["value"], Cell.number)
        unit = faults.read(row["unit"], _unit)
        row_per = faults.read(row["per"], _unit)
        per = per or row_per
        if per and row_per and per.dimension != row_per.dimension:
            text = _("“{key}” is per {unit} here but per {other} in an earlier row.")
            faults.add(row["per"].place, text, key=key, unit=row_per.label, other=per.label)
        if flow is None:
            continue
        if flow in seen:
            faults.add(row["flow"].place, _("“{key}” already has a row for {flow}."), key=key, flow=flow)
        seen.add(flow)
        wanted = parse_unit(FLOWS[flow].unit)
        if unit and unit.dimension != wanted.dimension:
            text = _("{flow} is measured in a unit such as {wanted}, not in {unit}.")
            faults.add(row["unit"].place, text, flow=flow, wanted=wanted.label, unit=unit.label)
        elif value is not None and unit and per and row_per:
            flows[flow] = _scaled(value, unit.size * per.size / (wanted.size * row_per.size))
    density = _density(key, rows, faults)
    details = _details(rows, faults)
    return Factor(key, per.symbol, flows, density, restricted=restricted, **details) if per else None


def _scaled(value: float, ratio: float) -> float:
    """In decimal, so that 480 g is 0.48 kg to the last digit."""
    return value if ratio == 1 else float(Decimal(repr(value)) * Decimal(f"{ratio:.15g}"))


def _density(key: str, rows: list[Row], faults: Faults) -> float | None:
    """One row may state it for all."""
    first = None
    for cell in (row[DENSITY] for row in rows):
        if cell.is_blank or (density := faults.read(cell, _kg_per_litre)) is None:
            continue
        if first is None:
            first = density
        elif not math.isclose(density, first):
            text = _("“{key}” has the density {density} here but {other} in an earlier row.")
            faults.add(cell.place, text, key=key, density=density, other=first)
    return first


def _kg_per_litre(cell: Cell) -> float:
    check_density(density := cell.number())
    return density


def _details(rows: list[Row], faults: Faults) -> dict[str, Any]:
    """Where the rows differ, the first to give a detail wins; but every row's notes, sources and marks are kept."""
    details: dict[str, Any] = {}
    for name in DETAILS:
        cells = [cell for row in rows if not (cell := row[name]).is_blank]
        texts = list(dict.fromkeys(faults.read(cell, lambda cell: cell.text) or "" for cell in cells))
        if name == "quality":
            details[name] = tuple(dict.fromkeys(re.findall(r"[^\s,;]+", " ".join(texts).lower())))
        elif texts:
            details[name] = "; ".join(texts) if name in ("source", "licence", "note", "note_ja") else texts[0]
    return details


def _check_format(cell: Cell) -> None:
    if not cell.is_blank and cell.number() != FORMAT:
        text = _("This file is in format {found}, and this version of the program reads format {known}.")
        raise cell.error(InputError(text, found=cell.text, known=FORMAT).message)


def _key(cell: Cell) -> str:
    if cell.is_blank:
        raise InputError(_("The factor's key is missing."))
    return tidy(cell.text)


def _flow(cell: Cell) -> str:
    if cell.is_blank:
        raise InputError(_("A flow is needed here, such as CO2e."))
    if flow := _FLOWS.get(tidy(cell.text).lower().replace(" ", "_")):
        return flow
    text = _("“{flow}” is not a flow that we know. Choose from {known}.")
    raise InputError(text, flow=cell.text[:40], known=", ".join(FLOWS))


def _yes(cell: Cell) -> bool:
    word = "" if cell.is_blank else tidy(cell.text).lower()
    if word not in _YES + _NO:
        raise InputError(_("Write “yes” or “no” here, not “{text}”."), text=cell.text[:40])
    return word in _YES


def _unit(cell: Cell) -> Unit:
    if cell.is_blank:
        raise InputError(_("A unit is needed here."))
    return parse_unit(cell.text)
