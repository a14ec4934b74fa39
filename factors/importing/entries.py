"""Gathering single figures into factors. A factor is imported whole or not at all."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.common.tables import Cell
from factors.factor import Factor
from factors.flows import GREENHOUSE_GASES
from factors.importing.result import BLANK, ImportResult, Origin, say, some


@dataclass(slots=True)
class CellFigure:
    """One cell's figure, or the reason why there is none."""

    cell: Cell
    key: str
    name: str
    flow: str = ""
    part: str = ""
    per: str = ""
    value: float = 0.0  # in our units; meaningless if there is a problem
    given: str = ""
    stem: str = ""  # the part of the key that names the thing, whatever its unit
    problem: Message | None = None
    details: dict[str, Any] = field(default_factory=dict)


def gather(entries: Iterable[CellFigure], result: ImportResult) -> None:
    groups: dict[str, list[CellFigure]] = defaultdict(list)
    for entry in entries:
        groups[entry.key].append(entry)
    for key, group in groups.items():
        if used := _usable(group, result):
            flows: dict[str, float] = {}
            for entry in used:
                flows[entry.flow] = flows.get(entry.flow, 0.0) + entry.value
            factor = Factor(key, used[0].per, flows, name=used[0].name)
            result.factors[key] = replace(factor, **used[0].details)
            rows = tuple(dict.fromkeys(entry.cell.row.number for entry in used))
            result.origins[key] = Origin(rows, "; ".join(entry.given for entry in used))


def _usable(group: list[CellFigure], result: ImportResult) -> list[CellFigure]:
    def drop(entries: Iterable[CellFigure], reason: Message) -> None:
        for entry in entries:
            result.skip(entry.cell, entry.problem or reason, entry.name)

    firsts: dict[tuple[str, str], CellFigure] = {}
    repeats = []
    for entry in group:
        first = firsts.setdefault((entry.flow, entry.part), entry)
        differs = (first.value, first.problem) != (entry.value, entry.problem)
        if differs or entry.name != group[0].name or len({entry.per, group[0].per} - {""}) > 1:
            text = _(
                "Rows {rows} would all get the key “{key}”, but they differ, so none is imported. "
                "Map the column that tells them apart as the identifier or as a part of the name."
            )
            drop(group, say(text, rows=some(it.cell.row.number for it in group), key=entry.key))
            return []
        if first is not entry:
            repeats.append(entry)
    drop(repeats, say(_("This repeats an earlier row.")))
    entries = list(firsts.values())
    if total := firsts.get(("CO2e", "")):
        parts = [it for it in entries if it is not total and it.flow in GREENHOUSE_GASES - {"CO2_biogenic"}]
        elsewhere = [it for it in parts if it.cell.row.number != total.cell.row.number]
        drop(elsewhere, say(_("This is one gas's part of a total, not a further factor.")))
        entries = [it for it in entries if all(it is not part for part in parts)]
    faulty = [it for it in entries if it.problem]
    # Without one of its greenhouse gases a factor would be too low, and nothing would show it.
    if any(it.flow in GREENHOUSE_GASES or not it.flow for it in faulty):
        by_row = {it.cell.row.number: it for it in [*entries, *reversed(faulty)]}
        drop(by_row.values(), say(_("Another gas of this factor could not be read.")))
        return []
    drop(faulty, say(BLANK))
    return [it for it in entries if not it.problem]
