"""A footprint from cradle to gate, which is the part that a buyer adds to their own."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from factors.flows import GWP
from pcrs.engine.ledger import Ledger
from pcrs.engine.model import Definition
from pcrs.engine.scaling import scale_of
from pcrs.engine.sheet import Record, Sheet

PACKAGING, OUTBOUND = "packaging", "outbound"  # tags that a definition gives its lines
WEIGHED, BIOGENIC_METHANE = "CO2e", "CH4_biogenic"

_BASIS = re.compile(r"(?<![A-Z])(SAR|TAR|AR ?[1-9])(?![A-Z0-9])", re.IGNORECASE)
_ALIASES = {"AR2": "SAR", "AR3": "TAR"}


@dataclass(frozen=True)
class CradleToGate:
    """Emissions are kg CO2e per declared unit. `fossil` and `biogenic_methane` make up the total."""

    ledger: Ledger  # with only the stages and lines before the gate
    fossil: float
    biogenic_methane: float
    weighed: float  # the part of `fossil` that came as CO2e, and so cannot be told apart by gas
    packaging: float | None  # None where the definition does not say which lines are packaging
    bases: frozenset[str]  # the declaration's GWP basis, and those that its CO2e factors name
    has_unstated_basis: bool

    @property
    def total(self) -> float:
        return self.ledger.partial_total


def cradle_to_gate(definition: Definition, ledger: Ledger) -> CradleToGate:
    """It needs a complete ledger with all its flows: from a snapshot, take `whole().ledger`."""
    if not ledger.complete:
        raise ValueError("An incomplete ledger has no figure at the gate.")
    stages = tuple(name for name in ledger.stage_ids if definition.stages[name].spec.before_gate)
    lines = tuple(line for line in ledger.lines if line.stage in stages)
    part = replace(ledger, stage_ids=stages, lines=lines, asides=(), figures={}, indicators={}, documents={})
    gases = part.gases
    if not math.isclose(math.fsum(gases.values()), part.partial_total, rel_tol=1e-6, abs_tol=1e-12):
        raise ValueError("The ledger's gases do not come to its total: some lines have had their flows withheld.")
    stated = list(_stated_bases(part))
    packaging = math.fsum(line.co2e for line in lines if PACKAGING in line.tags)
    marks_packaging = any(PACKAGING in rule.tags for block in definition.root.walk() for rule in block.lines)
    return CradleToGate(
        ledger=part,
        fossil=math.fsum(co2e for gas, co2e in gases.items() if gas != BIOGENIC_METHANE),
        biogenic_methane=gases.get(BIOGENIC_METHANE, 0.0),
        weighed=gases.get(WEIGHED, 0.0),
        packaging=packaging if marks_packaging or ledger.product["mass"] == 0 else None,
        bases=frozenset({ledger.gwp, *(_basis(name) for text in stated for name in _BASIS.findall(text))}),
        has_unstated_basis=any(map(_is_unstated, stated)),
    )


def _stated_bases(ledger: Ledger) -> Iterator[str]:
    """What each figure that came as CO2e says of its basis. A factor that is a sum says it for each part."""
    for line in ledger.lines:
        if line.flows.get(WEIGHED):
            factors = [ledger.factors[key] for key in line.factor_quantities]
            texts = [factor.gwp_basis for factor in factors if WEIGHED in factor.flows]
            yield from "+".join(texts).split("+")


def _basis(name: str) -> str:
    name = name.upper().replace(" ", "")
    return _ALIASES.get(name, name)


def _is_unstated(text: str) -> bool:
    return "not stated" in text.lower() or not (_BASIS.search(text) or "co2 only" in text.lower())


def report_number(basis: str) -> int:
    """SAR is the IPCC's second assessment report, and AR6 its sixth."""
    return int(basis[2:]) if basis.startswith("AR") else list(GWP).index(basis) + 2


def outbound_processes(definition: Definition) -> dict[str, str]:
    """The titles, by id, of the processes after the gate that deliver the product."""
    later = (stage for stage in definition.stages.values() if not stage.spec.before_gate)
    return {it.name: it.title for stage in later for it in stage.processes if OUTBOUND in it.tags}


class CutOff(NamedTuple):
    name: str
    co2e: float | None  # per declared unit; None where it has no estimate


class GateScope(NamedTuple):
    """What the answers before the gate say of time, place and omissions. None of it is a line of the ledger."""

    period: tuple[date, date] | None  # the first and the last day of any data period
    country: str  # empty unless every site is in the same one
    cut_offs: list[CutOff]


def scope_of(sheet: Sheet) -> GateScope:
    gate = {name for name, stage in sheet.definition.stages.items() if stage.spec.before_gate}
    records = [record for record in sheet.root.walk() if record.block.stage in gate]

    def of_kind(kind: str) -> list[Record]:
        return [record for record in records if kind in record.block.spec.kind]

    days = [period.peek(name) for period in of_kind("period") for name in ("start", "end")]
    usual = str(sheet.definition.spec.country)
    countries = {site.peek("country") or ("" if site.peek("abroad") else usual) for site in of_kind("site")} or {usual}
    country = str(countries.pop()).strip().upper() if len(countries) == 1 else ""
    return GateScope(
        period=(min(days), max(days)) if days and all(isinstance(day, date) for day in days) else None,
        country=country if re.fullmatch("[A-Z]{2}", country) else "",
        cut_offs=[_cut_off(row) for row in of_kind("cut_off")],
    )


def _cut_off(row: Record) -> CutOff:
    estimate = row.peek("exempted" if "exempted" in row.block.members else "estimate")
    is_mass = isinstance(estimate, int | float) and estimate >= 0
    return CutOff(str(row.peek("name") or row.place), estimate * scale_of(row).factor if is_mass else None)
