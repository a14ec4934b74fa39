"""What the product's life-cycle flow chart shows: stages, their processes, and what goes into and out of each."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from declarations.presentation.contributors import Contributor, ContributorKind, contributors, is_chain
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.ledger import add_up

SITES_NAMED = 3


class ChartEntry(NamedTuple):
    title: str
    co2e: float


@dataclass
class ChartProcess:
    title: str
    note: str = ""
    follows: bool = False  # it takes in the output of the one before it
    sites: str = ""
    parts: list[Contributor] = field(default_factory=list)

    @property
    def co2e(self) -> float:
        return math.fsum(part.co2e for part in self.parts)

    @property
    def is_haul(self) -> bool:
        return bool(self.parts) and all(
            it.source.kind is ContributorKind.HAUL and not it.source.topic for it in self.parts
        )

    @property
    def lists(self) -> list[tuple[ContributorKind, str, list[ChartEntry]]]:
        titles = {
            ContributorKind.INPUT: _("Inputs"),
            ContributorKind.HAUL: _("Transport"),
            ContributorKind.OUTPUT: _("Waste and emissions"),
        }
        found = ((kind, title, self._entries(kind)) for kind, title in titles.items())
        return [] if self.is_haul else [it for it in found if it[2]]

    def _entries(self, kind: ContributorKind) -> list[ChartEntry]:
        sums = add_up(
            ((part.source.topic or self.title) if kind is ContributorKind.HAUL else part.source.title, part.co2e)
            for part in self.parts
            if part.source.kind is kind
        )
        return sorted((ChartEntry(*it) for it in sums.items()), key=lambda entry: -entry.co2e)


@dataclass
class ChartStage:
    title: str
    processes: list[ChartProcess]
    is_counted: bool = True

    @property
    def co2e(self) -> float:
        return math.fsum(process.co2e for process in self.processes)


@dataclass
class FlowChart:
    title: str
    caption: str
    stages: list[ChartStage]


def flow_chart(snapshot: Snapshot, parts: list[Contributor] | None = None) -> FlowChart:
    """`parts` saves grouping the ledger again, where the caller has done so."""
    ledger, translate = snapshot.ledger, snapshot.translate
    parts = contributors(snapshot) if parts is None else parts
    stages = [
        ChartStage(
            translate(snapshot.definition.stages[name].title),
            _processes(snapshot, [part for part in parts if part.source.stage == name], name),
        )
        for name in ledger.stage_ids
    ]
    if ledger.asides:
        aside = _processes(snapshot, contributors(snapshot, ledger.asides), None)
        stages.append(ChartStage(_("Outside the total"), aside, is_counted=False))
    caption = _("Figures are emissions in CO₂e, not amounts used. A dash adds none. Declared unit: %(unit)s.")
    if not ledger.complete:
        caption = _("Incomplete: only the lines so far are drawn.") + f" {caption}"
    title = _("Life-cycle flow chart of %(product)s") % {"product": snapshot.product_name}
    return FlowChart(title, caption % {"unit": ledger.declared_unit.render(translate)}, stages)


def _processes(snapshot: Snapshot, parts: list[Contributor], stage: str | None) -> list[ChartProcess]:
    """What a stage supplies to a process of another stage, such as a sawmill's logs, has a box of its own."""
    supplies: list[ChartProcess] = []
    own: list[ChartProcess] = []
    for block in snapshot.definition.root.children:
        held = [part for part in parts if part.source.process == block.name]
        is_home = stage is None or block.stage == stage
        steps = _steps(snapshot, block.name)
        for place, process in (steps | {"": ChartProcess(snapshot.translate(block.title))}).items():
            process.parts = [part for part in held if part.source.step == place]
            if not is_home:
                supplies += _supplies(process)
            elif process.parts or (place and stage):  # a step with no lines still passes the wood on
                process.sites = _sites(snapshot, process.parts)
                own.append(process)
    return supplies + own


def _steps(snapshot: Snapshot, process: str) -> dict[str, ChartProcess]:
    holder = snapshot.sheet.find(process)
    if holder is None:
        return {}
    steps = {}
    for chain in filter(is_chain, holder.block.children):
        rows = holder.children(chain)
        for row in rows:
            note = _("Step %(number)s of %(count)s") % {"number": row.number, "count": len(rows)}
            steps[row.place] = ChartProcess(snapshot.namer.record(row), note, follows=row.number > 1)
    return steps


def _supplies(user: ChartProcess) -> list[ChartProcess]:
    note = _("For: %(process)s") % {"process": user.title}
    return [
        ChartProcess(
            topic or user.title, note if topic else "", parts=[it for it in user.parts if it.source.topic == topic]
        )
        for topic in dict.fromkeys(part.source.topic for part in user.parts)
    ]


def _sites(snapshot: Snapshot, parts: list[Contributor]) -> str:
    places = sorted({place for part in parts for place in part.sites})
    if len(places) > SITES_NAMED:
        text = ngettext("%(count)s site or route", "%(count)s sites or routes", len(places))
        return text % {"count": f"{len(places):,}"}
    records = sorted((snapshot.sheet.nearest(place)[0] for place in places), key=lambda record: record.number)
    return " · ".join(snapshot.namer.record(record) for record in records if record.peek("name"))
