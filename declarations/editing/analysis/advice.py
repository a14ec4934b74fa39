"""Measure this next: where data of the applicant's own would replace the largest assumptions."""

from typing import NamedTuple

from declarations.presentation.contributors import Contributor, contributors
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.items import Item, items
from pcrs.engine.ledger import Line
from pcrs.engine.model import DATA_CLASS, Block, Question


class Advice(NamedTuple):
    contributor: Contributor
    gap: str  # scenario, amount or factor
    place: str  # of the answer to change, for its largest line


def measure_next(snapshot: Snapshot) -> list[Advice]:
    """The largest first, without what the PCR fixes."""
    lines: dict[str, list[Line]] = {}
    places: dict[str, str] = {}
    for item in items(snapshot.sheet, snapshot.ledger):
        for line in item.lines:
            if line.stage in line.tags and line.co2e > 0 and (found := _gap(snapshot, item, line)):
                gap, places[line.id] = found
                lines.setdefault(gap, []).append(line)
    advice = [
        Advice(group, gap, places[group.largest.id]) for gap in lines for group in contributors(snapshot, lines[gap])
    ]
    return sorted(advice, key=lambda it: -it.contributor.co2e)


def _gap(snapshot: Snapshot, item: Item, line: Line) -> tuple[str, str] | None:
    record = item.record
    if record.block.scenario_of and record.parent:
        can_leave = _has_measured_option(record.parent.block, record.block.scenario_of)
        return ("scenario", record.parent.place_of(record.block.scenario_of)) if can_leave else None
    if line.amount_class in ("secondary", "scenario"):
        return ("amount", record.place) if "primary" in item.amount_classes else None
    if line.factor and line.factor_class == "secondary":
        rules = snapshot.sheet.nearest(line.place)[0].block.lines
        if any(rule.name == line.name and "primary" in rule.factor_classes for rule in rules):
            return "factor", record.place
    return None


def _has_measured_option(holder: Block, name: str) -> bool:
    """Whether the question that offers a scenario is asked, and can lead to primary data instead."""
    question = holder.members[name]
    if not isinstance(question, Question) or question not in holder.questions:
        return False
    scenarios = [child for child in holder.children if child.scenario_of == name]
    if not question.options.keys() - {"none", *(child.name for child in scenarios)}:
        return False
    own = [holder, *(block for child in holder.children if child not in scenarios for block in child.walk())]
    return any(block.lines and _takes_primary(block) for block in own)


def _takes_primary(block: Block) -> bool:
    classed = next((outer for outer in block.lineage() if DATA_CLASS in outer.members), block)
    question = classed.members.get(DATA_CLASS)
    if isinstance(question, Question) and question.formula is not None and question.formula.is_constant:
        return bool(question.formula.constant == "primary")
    return block.data_rule is None or "primary" in block.data_rule.amount
