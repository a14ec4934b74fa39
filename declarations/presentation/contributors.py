"""A ledger's lines in groups that a reader can take in: the methane of 2,000 farms is one contributor."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache, cached_property
from typing import NamedTuple

from django.utils.translation import gettext as _

from declarations.presentation.snapshot import Snapshot
from pcrs.engine.ledger import Line
from pcrs.engine.model import Block, Question, Value
from pcrs.engine.sheet import Record

RESOURCES = frozenset({"energy", "coal", "crude_oil", "natural_gas", "uranium", "limestone", "concrete", "water"})


class ContributorKind(StrEnum):
    INPUT = "input"
    HAUL = "haul"
    OUTPUT = "output"  # waste, or a gas that is given off on the spot


class ContributorSource(NamedTuple):
    """What the lines of one contributor have in common."""

    stage: str
    process: str
    step: str  # the place of a step, where the process is a chain
    topic: str  # the table or part of the process that holds the lines
    title: str
    kind: ContributorKind


@dataclass
class Contributor:
    source: ContributorSource
    where: str
    lines: list[Line] = field(default_factory=list)
    sites: set[str] = field(default_factory=set)  # their places

    @cached_property
    def co2e(self) -> float:
        return math.fsum(line.co2e for line in self.lines)

    @property
    def largest(self) -> Line:
        return max(self.lines, key=lambda line: line.co2e)


def contributors(snapshot: Snapshot, lines: Iterable[Line] | None = None) -> list[Contributor]:
    """The largest first. Each line is in exactly one."""
    found: dict[ContributorSource, Contributor] = {}
    settings: dict[str, _Setting] = {}
    translate, transport = cache(snapshot.translate), _("Transport")
    for line in snapshot.ledger.lines if lines is None else lines:
        if line.place not in settings:
            settings[line.place] = _setting(snapshot.sheet.nearest(line.place)[0])
        record, step, site, topic, is_leg = settings[line.place]
        kind = ContributorKind.HAUL if is_leg else _kind(snapshot, record, line)
        title = transport if is_leg else _chosen_title(snapshot, record, line) or translate(_own_title(record, line))
        source = ContributorSource(line.stage, line.process, step.place if step else "", translate(topic), title, kind)
        if source not in found:
            process = translate(snapshot.definition.root.members[line.process].title)
            trail = [process, snapshot.namer.record(step) if step else "", source.topic]
            found[source] = Contributor(source, " › ".join(name for name in trail if name and name != title))
        found[source].lines.append(line)
        if site:
            found[source].sites.add(site)
    return sorted(found.values(), key=lambda contributor: -contributor.co2e)


@cache
def is_chain(block: Block) -> bool:
    """Whether each row passes its output to the next, as a sawmill does to a treatment plant."""
    formulas = (member.formula for member in block.members.values() if isinstance(member, Value) and member.formula)
    return block.repeats and any(node.op == "next_row" for formula in formulas for node in formula.walk())


class _Setting(NamedTuple):
    record: Record
    step: Record | None
    site: str
    topic: str
    is_leg: bool


def _setting(record: Record) -> _Setting:
    step, site, topic, is_leg = None, "", "", False
    for outer in reversed(list(record.lineage())[:-2]):  # downwards, from below the process
        block = outer.block
        if is_chain(block):
            step, topic = outer, ""
        elif block.name == "sites" or block.spec.own_page:
            site, topic = outer.place, ""
        elif "leg" in block.spec.kind or block.scenario_of == "transport":
            is_leg = True
        elif not (topic or is_leg or block.scenario_of):
            topic = block.title
    return _Setting(record, step, site, topic, is_leg)


def _kind(snapshot: Snapshot, record: Record, line: Line) -> ContributorKind:
    factor = snapshot.ledger.factors.get(line.factor)
    if not line.tags.isdisjoint({"waste", "emission"}) or "waste_shares" in record.block.spec.kind:
        return ContributorKind.OUTPUT
    if factor is None:
        return (
            ContributorKind.INPUT
            if line.shares is not None or line.flows.keys() <= RESOURCES
            else ContributorKind.OUTPUT
        )
    is_waste = factor.category.startswith("waste") or factor.key == "water.sewage"
    # Making anything takes fuel. A factor with no CO2 in it is for a gas that a field or a tank gives off.
    is_gas = bool(factor.flows) and factor.flows.keys() <= {"CH4", "CH4_biogenic", "N2O", "SF6"}
    return ContributorKind.OUTPUT if is_waste or is_gas else ContributorKind.INPUT


def _chosen_title(snapshot: Snapshot, record: Record, line: Line) -> str:
    """A row goes by what was chosen for it. Its description would differ from farm to farm."""
    block = record.block
    if not block.repeats or block.spec.own_page:
        return ""
    for name in ("source", "gas"):
        question = block.members.get(name)
        if isinstance(question, Question) and record.peek(name) in question.options and not record.peek("factor"):
            return snapshot.namer.answer(question, record[name])
    return snapshot.namer.factor(snapshot.ledger.factors[line.factor]) if line.factor else ""


def _own_title(record: Record, line: Line) -> str:
    """A part is one thing, such as a paddy's methane, however many lines work it out."""
    block = record.block
    is_part = not (block.repeats or block.scenario_of) and block.parent is not None and block.parent.parent is not None
    return block.title if is_part else line.title
