"""Who a ledger is taken for, and what is taken out of it for them. Only `Snapshot` applies this."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property
from typing import Any

from factors.factor import Factor
from pcrs.engine.ledger import Ledger, Line


class Audience(Enum):
    """What the public is shown is a selection from the applicant's."""

    APPLICANT = "applicant"
    REVIEWER = "reviewer"


@dataclass(frozen=True)
class RedactedLedger(Ledger):
    """A ledger without licensed values. Every result is whole, but some lines do not say which flows make theirs."""

    all_flows: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def flows(self) -> dict[str, float]:
        return dict(self.all_flows)


def abridge(ledger: Ledger, shown: Callable[[Factor], Factor]) -> Ledger:
    factors = {key: shown(factor) for key, factor in ledger.factors.items()}
    withheld = withheld_keys(factors)
    if not withheld:
        return replace(ledger, factors=factors) if factors != ledger.factors else ledger

    def abridged(line: Line) -> Line:
        return line if withheld.isdisjoint(line.factor_quantities) else line._replace(flows={})

    parts: dict[str, Any] = {name: getattr(ledger, name) for name in Ledger.__dataclass_fields__}
    parts |= {"lines": tuple(map(abridged, ledger.lines)), "asides": tuple(map(abridged, ledger.asides))}
    parts["factors"] = factors
    return RedactedLedger(**parts, all_flows=ledger.flows)


def withheld_keys(factors: Mapping[str, Factor]) -> frozenset[str]:
    """Of factors as they are shown."""
    return frozenset(key for key, factor in factors.items() if factor.restricted and not factor.flows)
