"""What a result owes to the factor set, kept so that the effect of a changed factor needs no new calculation."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from factors.factor import Factor, Factors
from factors.flows import BIOGENIC, GWP
from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.ledger import Ledger, Line, add_up
from pcrs.engine.model import Definition
from pcrs.engine.sheet import Sheet

Way = tuple[str, str, bool]  # a use's key, only and biogenic


class Use(NamedTuple):
    """One way in which the lines count a factor of the set."""

    key: str
    only: str  # the flows that count, with spaces between; empty for all
    biogenic: bool
    gwp: str
    quantity: float  # per declared unit; zero for a factor that was only asked about, or serves only a figure

    def rate(self, factor: Factor) -> float:
        """kg CO2e for one of the factor's units."""
        weights, only = GWP[self.gwp], self.only.split()
        return math.fsum(
            value * weights.get(BIOGENIC.get(flow, flow) if self.biogenic else flow, 0)
            for flow, value in factor.flows.items()
            if not only or flow in only
        )


class Traced(NamedTuple):
    sheet: Sheet
    ledger: Ledger
    uses: list[Use]


class _Watched(Mapping[str, Factor]):
    """Notes every key that is asked for, found or not: a density or a gap shapes a result as a value does."""

    def __init__(self, factors: Factors) -> None:
        self.factors, self.asked = factors, set[str]()

    def __getitem__(self, key: str) -> Factor:
        if key:
            self.asked.add(key)
        return self.factors[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.factors)

    def __len__(self) -> int:
        return len(self.factors)


def trace(definition: Definition, answers: Mapping[str, Any], factors: Factors) -> Traced:
    """Calculates. Own factors, and those that the PCR prints, are not the set's and make no use."""
    watched = _Watched(factors)
    sheet = Sheet(definition, answers, watched)
    ledger = calculate_sheet(sheet)
    quantities = {way: quantity for way, quantity in _quantities(sheet, ledger).items() if way[0] in watched.asked}
    quantities |= {(key, "", False): 0.0 for key in watched.asked - {way[0] for way in quantities}}
    # What no set can hold as a key needs no watching.
    uses = [Use(*way, ledger.gwp, it) for way, it in quantities.items() if len(way[0]) <= 200 and way[0].isprintable()]
    return Traced(sheet, ledger, sorted(uses))


def _quantities(sheet: Sheet, ledger: Ledger) -> dict[Way, float]:
    lines = {line.id: line for line in ledger.all_lines}
    made: dict[str, dict[Way, float]] = {}
    shares: list[tuple[Line, frozenset[str]]] = []
    for record in sheet.root.walk():
        for rule in record.block.lines:
            line = lines.get(f"{record.place}.{rule.name}")
            if line and rule.spec.share_of:
                shares.append((line, frozenset(rule.spec.share_of)))
            elif line and line.factor:
                made[line.id] = {
                    (line.factor, " ".join(rule.spec.only), rule.spec.biogenic): line.quantity * line.scale
                }
    for line, tags in shares:  # as in the engine, a share takes in the shares that were made before it
        base = [ways for name, ways in made.items() if tags <= lines[name].tags]
        made[line.id] = add_up((way, quantity * line.quantity) for ways in base for way, quantity in ways.items())
    counted = add_up(item for line in ledger.lines for item in made.get(line.id, {}).items())
    return {way: counted.get(way, 0.0) for ways in made.values() for way in ways}
