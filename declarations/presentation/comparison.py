"""What differs between two drafts or revisions: totals, stages, lines and answers. It reads their stored ledgers."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.utils.translation import gettext as _

from declarations.presentation.answer_changes import AnswerChange, Pairing
from declarations.presentation.contributors import contributors
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.ledger import Line, add_up


def _same(old: float, new: float) -> bool:
    """Leaves out only the noise of floating-point sums."""
    return math.isclose(old, new, rel_tol=1e-12)


def _difference(old: float | None, new: float | None) -> float:
    return 0.0 if _same(old or 0, new or 0) else (new or 0) - (old or 0)


class Difference(NamedTuple):
    """A sum on both sides, in kg CO2e. None is a side that has no such thing."""

    title: str
    old: float | None
    new: float | None

    @property
    def effect(self) -> float:
        return _difference(self.old, self.new)


class LineChange(NamedTuple):
    old: Line | None
    new: Line | None

    @property
    def kind(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    @property
    def line(self) -> Line:
        line = self.new or self.old
        assert line is not None
        return line

    @property
    def effect(self) -> float:
        return _difference(self.old.co2e if self.old else None, self.new.co2e if self.new else None)


@dataclass
class Comparison:
    old: Snapshot
    new: Snapshot

    @property
    def is_same_pcr(self) -> bool:
        """In any version. Otherwise no question or line of one stands for one of the other."""
        return self.old.pcr.slug == self.new.pcr.slug

    @property
    def effect(self) -> float | None:
        """On the total. There is none while either side is incomplete."""
        old, new = self.old.ledger.total, self.new.ledger.total
        return None if old is None or new is None else _difference(old, new)

    @property
    def size_of_effect(self) -> float | None:
        """As a share of the old total, without its sign."""
        old = self.old.ledger.total
        return abs(self.effect) / old if old and self.effect is not None else None

    @property
    def cautions(self) -> list[str]:
        """What sets the two apart besides their answers."""
        old, new = self.old, self.new
        units = [side.ledger.declared_unit.render(side.translate) for side in (old, new)]
        pcr_text = (
            _("They are under different versions of the PCR.")
            if self.is_same_pcr
            else _("They are under different PCRs, which count different things. Neither total is the better one.")
        )
        found = [
            (self.effect is None, _("One or both are incomplete. A missing line there does not mean no emissions.")),
            (old.pcr.pk != new.pcr.pk, pcr_text),
            (units[0] != units[1], _("The declared units differ, so the figures are not for the same thing.")),
            (old.factor_set.pk != new.factor_set.pk, _("They use different factor sets.")),
            (old.ledger.gwp != new.ledger.gwp, _("They weigh the gases by different global warming potentials.")),
            (old.ledger.engine != new.ledger.engine, _("They were calculated by different versions of the engine.")),
        ]
        return [text for applies, text in found if applies]

    @property
    def stages(self) -> list[Difference]:
        old, new = self.old.ledger.stages, self.new.ledger.stages
        titles = {
            name: side.translate(side.definition.stages[name].title)
            for side in (self.old, self.new)
            for name in side.ledger.stage_ids
        }
        return [Difference(title, old.get(name), new.get(name)) for name, title in titles.items()]

    @cached_property
    def sources(self) -> list[Difference]:
        """Electricity, transport, methane and so on, wherever they arise: those that differ, the largest first."""
        old, new = (add_up((it.source.title, it.co2e) for it in contributors(side)) for side in (self.old, self.new))
        every = (Difference(title, old.get(title), new.get(title)) for title in old | new)
        return sorted((it for it in every if it.effect), key=lambda it: -abs(it.effect))

    @cached_property
    def lines(self) -> list[LineChange]:
        """The largest effect first. Their effects add up to the difference between the two sums."""
        return self._changes(self.old.ledger.lines, self.new.ledger.lines)

    @cached_property
    def asides(self) -> list[LineChange]:
        """Of the lines outside the total."""
        return self._changes(self.old.ledger.asides, self.new.ledger.asides)

    @property
    def answers(self) -> list[AnswerChange]:
        """In the order of the forms."""
        return self._pairing.changes

    def effect_near(self, change: AnswerChange) -> float | None:
        """How far the lines of the answer's own row or process moved, from all causes. None where none did."""
        return self._effects_by_place.get(change.holder)

    def causes(self, change: LineChange) -> list[str]:
        """Why a line that both sides have differs."""
        old, new = change
        if old is None or new is None:
            return []
        factors = self.old.ledger.factors.get(old.factor), self.new.ledger.factors.get(new.factor)
        rates = [factor and (factor.key, factor.unit.label, factor.flows) for factor in factors]
        is_other_factor = rates[0] != rates[1] or (not old.factor and old.flows.keys() != new.flows.keys())
        is_reweighed = _same_flows(old.flows, new.flows)
        if not (old.flows and new.flows):  # licensed, so only the results tell whether one unit counts as before
            moved = not _same(old.co2e * new.quantity * new.scale, new.co2e * old.quantity * old.scale)
            is_reweighed = moved and self.old.ledger.gwp != self.new.ledger.gwp
            is_other_set = bool(old.factor) and self.old.factor_set != self.new.factor_set
            is_other_factor = old.factor != new.factor or (moved and is_other_set)
        found = [
            (old.unit != new.unit or not _same(old.quantity, new.quantity), _("Amount")),
            (is_other_factor, _("Factor")),
            (not _same(old.scale, new.scale), _("Yield, weight or allocation")),
            (old.shares is not None and bool(change.effect), _("The lines that it is a share of")),
            (is_reweighed and bool(change.effect), _("Global warming potentials")),
            ((old.amount_class, old.factor_class) != (new.amount_class, new.factor_class), _("Class of data")),
            (old.stage != new.stage, _("Stage")),
        ]
        return [text for applies, text in found if applies]

    @cached_property
    def _pairing(self) -> Pairing:
        pairing = Pairing(self.old, self.new)
        if self.is_same_pcr:
            pairing.pair(self.old.sheet.root, self.new.sheet.root)
        return pairing

    def _changes(self, old_lines: tuple[Line, ...], new_lines: tuple[Line, ...]) -> list[LineChange]:
        unmatched = {(line.place, line.name): line for line in new_lines}
        changes = []
        for old in old_lines:
            new = unmatched.pop((self._pairing.new_place.get(old.place, "?"), old.name), None)
            change = LineChange(old, new)
            if new is None or change.effect or _basis(old) != _basis(new):
                changes.append(change)
        changes += [LineChange(None, line) for line in unmatched.values()]
        return sorted(changes, key=lambda change: -abs(change.effect))

    @cached_property
    def _effects_by_place(self) -> dict[tuple[str, str], float]:
        def holders(change: LineChange) -> Iterator[tuple[str, str]]:
            place = change.line.place
            while place:
                yield ("new", place) if change.new else self._pairing.holder_of_old(place)
                place = place.rpartition(".")[0]

        return add_up((holder, change.effect) for change in self.lines for holder in holders(change))


def _basis(line: Line) -> tuple[object, ...]:
    """What a verifier wants to hear of even where the figure stays."""
    return f"{line.quantity:.10e}", line.unit, line.factor, line.amount_class, line.factor_class, line.stage


def _same_flows(old: Mapping[str, float], new: Mapping[str, float]) -> bool:
    return old.keys() == new.keys() and all(_same(old[flow], new[flow]) for flow in old)
