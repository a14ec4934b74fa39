"""The result of a calculation. Every total, chart, check and document is a view of it."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

from factors.common.messages import Message
from factors.factor import Factor
from factors.flows import GWP
from pcrs.engine.problems import Problem, Severity

K = TypeVar("K", bound=Hashable)


class Step(NamedTuple):
    """One step towards the declared unit: a yield, a supplier's weight, an allocation share."""

    title: str
    value: float
    unit: str
    divides: bool


class Line(NamedTuple):
    place: str  # the row or process that it came from
    name: str  # among that row's lines
    title: str
    stage: str
    process: str
    tags: frozenset[str]  # with the stage and the process
    entered: str  # the amount as it was typed, where it was typed
    quantity: float  # the site's total, in `unit`
    unit: str  # the one that the factor is per
    steps: tuple[Step, ...]
    scale: float  # the steps multiplied out
    factor: str  # a key in Ledger.factors; empty for a direct emission or a share of other lines
    flows: Mapping[str, float]  # per declared unit
    co2e: float  # kg per declared unit
    amount_class: str
    factor_class: str
    clause: str
    shares: Mapping[str, float] | None = None  # for a share of other lines: its quantity of each of their factors

    @property
    def id(self) -> str:
        return f"{self.place}.{self.name}"

    @property
    def factor_quantities(self) -> Mapping[str, float]:
        return self.shares or ({self.factor: self.quantity * self.scale} if self.factor else {})


class Indicator(NamedTuple):
    value: float
    by_stage: Mapping[str, float]
    lacking: tuple[str, ...]  # the factors that list none of its flows


class Statement(NamedTuple):
    name: str
    text: Message
    clause: str
    additional: bool
    table: str


@dataclass(frozen=True)
class Ledger:
    engine: str
    gwp: str
    declared_unit: Message
    stage_ids: tuple[str, ...]
    lines: tuple[Line, ...]
    asides: tuple[Line, ...]  # for figures alone, such as the washing of a returned bottle
    problems: tuple[Problem, ...]
    factors: Mapping[str, Factor]
    figures: Mapping[str, float | None]  # in base units
    indicators: Mapping[str, Indicator]
    product: Mapping[str, float | None]  # amount, mass and carbon content of the declared unit
    documents: Mapping[str, tuple[Statement, ...]]
    amount_unit: str = ""  # the base unit that product["amount"] is in, which tells its dimension

    @cached_property
    def complete(self) -> bool:
        return all(problem.severity is not Severity.BLOCKS_CALCULATION for problem in self.problems)

    @cached_property
    def partial_total(self) -> float:
        """What the lines so far come to. It is the footprint only when the ledger is complete."""
        return math.fsum(line.co2e for line in self.lines)

    @property
    def total(self) -> float | None:
        return self.partial_total if self.complete else None

    @property
    def all_lines(self) -> tuple[Line, ...]:
        return self.lines + self.asides

    @property
    def stages(self) -> dict[str, float]:
        return dict.fromkeys(self.stage_ids, 0.0) | self.by(lambda line: line.stage)

    @property
    def obstacles(self) -> list[Problem]:
        """The problems that stop a submission."""
        return [problem for problem in self.problems if problem.stops_submission]

    def by(self, key: Callable[[Line], K]) -> dict[K, float]:
        return add_up((key(line), line.co2e) for line in self.lines)

    @cached_property
    def flows(self) -> dict[str, float]:
        return add_up(item for line in self.lines for item in line.flows.items())

    @property
    def gases(self) -> dict[str, float]:
        """The total by gas, in kg CO2e."""
        weights = GWP[self.gwp]
        return {gas: mass * weights[gas] for gas, mass in self.flows.items() if weights.get(gas)}

    @property
    def biogenic_co2(self) -> float:
        """Reported beside the total, never in it."""
        return self.flows.get("CO2_biogenic", 0.0)

    @property
    def factor_quantities(self) -> dict[str, float]:
        return add_up(item for line in self.lines for item in line.factor_quantities.items())

    @property
    def primary_share(self) -> float | None:
        """Weighted by emissions. A line is primary where both its amount and its factor are."""
        return self._share(self._primary_part)

    def _primary_part(self, line: Line) -> float:
        """A supplier's result brings its own share."""
        if line.amount_class != "primary":
            return 0.0
        supplier = self.factors[line.factor].supplier if line.factor else None
        return supplier.primary_share if supplier else float(line.factor_class == "primary")

    @property
    def primary_amount_share(self) -> float | None:
        return self._share(lambda line: line.amount_class == "primary")

    def _share(self, counts: Callable[[Line], float]) -> float | None:
        whole = math.fsum(abs(line.co2e) for line in self.lines)
        return math.fsum(counts(line) * abs(line.co2e) for line in self.lines) / whole if whole else None


def add_up(items: Iterable[tuple[K, float]]) -> dict[K, float]:
    """Exact sums, so that the order of rows cannot move the last digit."""
    groups: dict[K, list[float]] = {}
    for key, value in items:
        groups.setdefault(key, []).append(value)
    return {key: math.fsum(values) for key, values in groups.items()}
