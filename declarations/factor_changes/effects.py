"""How far one result moves from one set of factors to another, and which factors move it."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from declarations.domain.factor_uses import Use
from factors.factor import Factor, Factors
from factors.flows import GREENHOUSE_GASES

NOISE = 1e-12  # the same figure in another unit differs in its last digits
CANCELLED = 1e-3  # a total that falls further, as when a wrong unit is mended, would lose digits in the subtraction

REASONS = {
    "value": _("Value changed"),
    "removed": _("Removed"),
    "added": _("Added"),
    "dimension": _("Unit of another kind"),
    "density": _("Density changed"),
    "kind": _("Category or region changed"),
    "flows": _("Other flows listed"),
}


class Cause(NamedTuple):
    key: str
    reason: str
    effect: float | None  # kg CO2e per declared unit; None where it cannot be told apart from the others'

    @property
    def why(self) -> str:
        return str(REASONS[self.reason])

    @property
    def line(self) -> str:
        """A key is printable, so it holds no tab and no line break."""
        return f"{self.key}\t{self.reason}\t{'' if self.effect is None else self.effect}"

    @classmethod
    def of_line(cls, line: str) -> "Cause":
        key, reason, effect = line.split("\t")
        return cls(key, reason, float(effect) if effect else None)


class Effect(NamedTuple):
    old: float | None
    new: float | None
    causes: list[Cause]  # the largest first

    @property
    def moves(self) -> bool:
        if self.old is None or self.new is None:
            return self.old != self.new
        return not math.isclose(self.old, self.new, rel_tol=NOISE)

    @property
    def share(self) -> float | None:
        """Of the old total."""
        return (self.new - self.old) / abs(self.old) if self.old and self.new is not None else None


class FactorSetSwitch:
    """From one set to another. A total is linear in the factors' flows, and in nothing else about them."""

    def __init__(self, old: Factors, new: Factors) -> None:
        self.old, self.new = old, new
        self._steps: dict[tuple[object, ...], tuple[str, float]] = {}

    def touches(self, key: str) -> bool:
        old, new = self.old.get(key), self.new.get(key)
        if old is None or new is None:
            return old is not new
        return bool(_reshaped(old, new)) or (old.per, old.flows) != (new.per, new.flows)

    def effect(
        self, total: float | None, uses: Iterable[Use], recalculate: Callable[[], float | None], trust: bool = True
    ) -> Effect:
        """`recalculate` is called only where the uses cannot tell, or where they are not to be trusted."""
        moved: dict[str, float] = {}
        reshaped: dict[str, str] = {}
        for use in uses:
            way = (*use[:-1], total is None)
            reason, step = self._steps.get(way) or self._steps.setdefault(way, self._step(use, total is None))
            if reason:
                reshaped[use.key] = reason
            if step and use.quantity and total is not None:
                moved[use.key] = moved.get(use.key, 0.0) + step * use.quantity
        causes = [Cause(key, "value", effect) for key, effect in moved.items()]
        new = None if total is None else math.fsum([total, *moved.values()])
        is_cancelled = total is not None and new is not None and abs(new) < abs(total) * CANCELLED
        if reshaped or is_cancelled or not trust:
            linear, new = new, recalculate()
            if new is None or linear is None:
                causes = [Cause(key, reason, None) for key, reason in reshaped.items()]
            elif not math.isclose(linear, new, rel_tol=NOISE):
                rest = new - linear if len(reshaped) == 1 else None
                causes += [Cause(key, reason, rest) for key, reason in reshaped.items()]
        causes.sort(key=lambda it: (it.reason != "removed", -math.inf if it.effect is None else -abs(it.effect)))
        return Effect(total, new, causes)

    def _step(self, use: Use, is_incomplete: bool) -> tuple[str, float]:
        """Why only a calculation can tell, if so, and the kg CO2e that new values add to each of the old units."""
        old, new = self.old.get(use.key), self.new.get(use.key)
        if old is None or new is None:
            return "removed" if old else "added" if new else "", 0.0
        if (reason := _reshaped(old, new)) == "dimension":
            return reason, 0.0
        gases = GREENHOUSE_GASES.intersection(use.only.split() or GREENHOUSE_GASES)
        lacks_gases = gases and (gases.isdisjoint(old.flows) or gases.isdisjoint(new.flows))
        if old.flows.keys() != new.flows.keys() and (is_incomplete or lacks_gases):
            reason = "flows"  # a line whose factor lists no gas blocks the total, or takes an own factor
        before, after = use.rate(old), use.rate(new) * old.unit.size / new.unit.size
        return reason, 0.0 if math.isclose(before, after, rel_tol=NOISE) else after - before


def _reshaped(old: Factor, new: Factor) -> str:
    """What a definition can ask about a factor, and so change amounts or lines."""
    if old.unit.dimension != new.unit.dimension:
        return "dimension"
    if old.density != new.density:
        return "density"
    return "kind" if (old.category, old.region) != (new.category, new.region) else ""
