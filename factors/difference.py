"""How one set of factors differs from another, and which of the changes look like mistakes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from factors.common.numbers import format_number
from factors.common.units import convert
from factors.factor import Factor, Factors
from factors.flows import FLOWS, GREENHOUSE_GASES, GWP
from factors.licensing import Restrictions
from factors.wording import LABELS, detail_of

# Low enough to catch pounds for kilograms (2.2) and MJ for kWh (3.6).
IMPLAUSIBLE_RATIO = 2
_WEIGHTS = GWP["AR5"]  # only to compare a factor with itself, where its gases are listed in another way


class Detail(NamedTuple):
    label: str
    old: str
    new: str


@dataclass(frozen=True, slots=True)
class FactorChange:
    old: Factor | None
    new: Factor | None

    @property
    def factor(self) -> Factor:
        factor = self.new or self.old
        assert factor
        return factor

    @property
    def kind(self) -> str:
        return "changed" if self.old and self.new else "added" if self.new else "removed"

    @property
    def details(self) -> list[Detail]:
        """All that differs but the flows and their unit."""
        if not (self.old and self.new):
            return []
        every = (Detail(str(LABELS[name]), detail_of(self.old, name), detail_of(self.new, name)) for name in LABELS)
        return [detail for detail in every if detail.old != detail.new]

    @property
    def ratio(self) -> float | None:
        """Of the greenhouse gases, new to old, for the same amount of activity."""
        old, new = (_weighed(self.old), _weighed(self.new)) if self.old and self.new else (None, None)
        return new * self._scale / old if old and new is not None and self._scale else None

    @property
    def movement(self) -> str:
        ratio = self.ratio
        if ratio is None or abs(ratio - 1) < 1e-12:
            return ""
        if not 0.1 < ratio < 10:
            return f"\u00d7\u00a0{format_number(ratio, 3)}"
        return f"{'+' if ratio > 1 else '−'}{format_number(abs(ratio - 1) * 100, 3)}\u00a0%"

    @property
    def _scale(self) -> float | None:
        """How many of the new unit make one of the old."""
        assert self.old
        assert self.new
        old, new = self.old.unit, self.new.unit
        amount = convert(old.size, old.dimension, new.dimension, self.new.density)
        return amount / new.size if amount else None

    def shown(self, restrictions: Restrictions, whole: bool) -> "FactorChange":
        return FactorChange(*(factor and restrictions.shown(factor, whole) for factor in (self.old, self.new)))

    def doubts(self, restrictions: Restrictions) -> Iterator[str]:
        """Why an administrator should look twice."""
        old, new = self.old, self.new
        if not (old and new):
            return
        if old in restrictions and new not in restrictions:
            yield _("It is no longer restricted, so applicants will see its values.")
        if old.density and not new.density:
            yield _("It no longer has a density, so mass and volume will not convert.")
        elif old.density and new.density:
            yield from _moved(str(LABELS["density"]), old.density, new.density)
        if (scale := self._scale) is None:
            text = _("It was per %(old)s and is now per %(new)s, which do not convert.")
            yield text % {"old": old.unit.label, "new": new.unit.label}
            return
        before, after, moved = _weighed(old), _weighed(new), []
        if before is not None and after is None:
            yield _("It no longer lists any greenhouse gas.")
        elif before is not None and after is not None:
            yield from (moved := list(_moved(_("Greenhouse gases"), before, after * scale)))
        for flow, value in old.flows.items():
            if flow not in new.flows:
                if flow not in GREENHOUSE_GASES:
                    yield _("%(what)s: no longer listed.") % {"what": _(FLOWS[flow].title)}
            elif not (moved and flow in GREENHOUSE_GASES):
                yield from _moved(_(FLOWS[flow].title), value, new.flows[flow] * scale)


def difference(old: Factors, new: Factors) -> list[FactorChange]:
    pairs = ((old.get(key), new.get(key)) for key in sorted(old.keys() | new.keys()))
    return [FactorChange(before, after) for before, after in pairs if before is not after and before != after]


def _weighed(factor: Factor) -> float | None:
    gases = [value * _WEIGHTS[flow] for flow, value in factor.flows.items() if flow in _WEIGHTS]
    return sum(gases) if gases else None


def _moved(what: str, old: float, new: float) -> Iterator[str]:
    if old and not new:
        yield _("%(what)s: now zero.") % {"what": what}
    elif new and not old:
        yield _("%(what)s: was zero.") % {"what": what}
    elif old * new < 0:
        yield _("%(what)s: the sign has changed.") % {"what": what}
    elif old and not 1 / IMPLAUSIBLE_RATIO < new / old < IMPLAUSIBLE_RATIO:
        yield _("%(what)s: %(ratio)s times the last value.") % {"what": what, "ratio": format_number(new / old, 3)}
