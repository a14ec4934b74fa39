"""A declaration with several impacts, and its two data sheets. All amounts are for one declared unit."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import DocumentKind
from declarations.presentation import results
from declarations.presentation.snapshot import Snapshot
from declarations.presentation.wording import class_list
from factors.flows import FLOWS, GREENHOUSE_GASES
from pcrs.engine.ledger import Line, add_up
from pcrs.engine.model import Question

MJ_PER_MCAL = 4.184

DIRECTIONS = {"consumption": gettext_lazy("Consumption"), "emission": gettext_lazy("Emission")}
CLASSES = {
    "energy": gettext_lazy("Energy"),
    "material": gettext_lazy("Material"),
    "water": gettext_lazy("Water"),
    "to_air": gettext_lazy("To the atmosphere"),
    "to_water": gettext_lazy("To the water system"),
    "waste": gettext_lazy("Waste"),
}
FUELS, MINERALS = ("coal", "crude_oil", "natural_gas", "uranium"), ("limestone", "concrete")
TO_WATER = ("COD",)
TO_SOIL = tuple(flow for flow in FLOWS if flow.endswith("_waste"))
TO_AIR = tuple(flow for flow in FLOWS if flow not in (*FUELS, *MINERALS, *TO_WATER, *TO_SOIL, "water", "energy"))


class InventoryItem(NamedTuple):
    """What a line consumes or discharges."""

    direction: str
    group: str
    title: str
    unit: str


class InventoryRow(NamedTuple):
    title: str
    unit: str
    cells: list[float | None]  # by stage; None where no line lists it, which is not a zero

    @property
    def total(self) -> float | None:
        known = [cell for cell in self.cells if cell is not None]
        return math.fsum(known) if known else None


def declaration(imprint: DocumentContext) -> dict[str, Any]:
    snapshot = imprint.snapshot
    charts = _charts(snapshot)
    carbon = next((it for flows, it in charts if "CO2" in flows and flows <= {"CO2", "CO2e"}), None)
    stages, total, weighed, unlisted = imprint.stages, imprint.total, 0.0, []
    if carbon:  # the inventory's own row, even where the indicator adds the figures that came as CO2e
        flows, ids = snapshot.stage_flows(), snapshot.ledger.stage_ids
        stages = results.bars((bar.title, flows.get((it, "CO2"), 0.0)) for it, bar in zip(ids, stages, strict=True))
        total, weighed = math.fsum(bar.co2e for bar in stages), math.fsum(flows.get((it, "CO2e"), 0.0) for it in ids)
        unlisted = [bar.title for it, bar in zip(ids, stages, strict=True) if (it, "CO2") not in flows]
    return {
        "impacts": [chart for _flows, chart in charts if chart is not carbon],
        "chart_title": carbon.title if carbon else _("Global warming"),
        "chart_unit": "kg CO2" if carbon else "kg CO2e",
        "weighed": weighed,
        "unlisted": unlisted,  # a dash, as in the inventory, and not a zero
        "omits_gases": not math.isclose(total, imprint.total),
        "stages": stages,
        "columns": results.bars([*((bar.title, bar.co2e) for bar in stages), (_("Total"), total)]),
        "lacking": [chart for _flows, chart in charts if chart.lacking],
        "required": imprint.wording(DocumentKind.DECLARATION, additional=False),
        "additional": imprint.wording(DocumentKind.DECLARATION, additional=True),
    }


def peids(imprint: DocumentContext) -> dict[str, Any]:
    snapshot = imprint.snapshot
    ledger, items, charts = snapshot.ledger, _items(snapshot), _charts(snapshot)

    def row(title: str, unit: str, amounts: Iterable[tuple[str, float]]) -> InventoryRow:
        by_stage = add_up(amounts)
        return InventoryRow(title, unit, [by_stage.get(stage) for stage in ledger.stage_ids])

    def flows(names: Iterable[str], title: str = "%(flow)s", upstream: bool = False) -> Iterator[InventoryRow]:
        sums = snapshot.stage_flows(upstream=upstream)
        for name in names:
            if amounts := [(stage, amount) for (stage, flow), amount in sums.items() if flow == name]:
                yield row(title % {"flow": _(FLOWS[name].title)}, FLOWS[name].unit, amounts)

    def resources(group: str, names: Iterable[str]) -> list[InventoryRow]:
        """What the producer takes in, then what the factors say was drawn further upstream."""
        taken = [
            row(item.title, item.unit, ((line.stage, line.quantity * line.scale) for line in lines))
            for item, lines in items.items()
            if (item.direction, item.group) == ("consumption", group)
        ]
        return [*taken, *flows(names, _("%(flow)s, upstream"), upstream=True)]

    energy = [(stage, amount) for (stage, flow), amount in snapshot.stage_flows().items() if flow == "energy"]
    calories = [(stage, megajoules / MJ_PER_MCAL) for stage, megajoules in energy]
    warming = InventoryRow(_("Global warming"), "kg CO2e", list(ledger.stages.values()))

    def impacts(of: Iterable[str]) -> list[InventoryRow]:
        """By the first flow that each weighs. Energy and single greenhouse gases stand in the inventory."""
        return [
            InventoryRow(chart.title, chart.unit, [bar.co2e for bar in chart.bars])
            for weighed, chart in charts
            if min(weighed, default="") in of and not weighed <= GREENHOUSE_GASES
        ]

    inventory = [
        (_("Energy consumption"), [row(_("Energy"), "MJ", energy), row(_("Energy"), "Mcal", calories)]),
        (_("Resource consumption: exhaustible, energy"), resources("energy", FUELS)),
        (_("Resource consumption: exhaustible, material"), resources("material", MINERALS)),
        (_("Resource consumption: renewable"), resources("water", ["water"])),
        (_("Emission to the atmosphere"), list(flows(TO_AIR))),
        (_("Discharge to the water system"), list(flows(TO_WATER))),
        (_("Discharge to the soil system, and other waste"), list(flows(TO_SOIL))),
    ]
    assessment = [
        (_("By resource consumption: exhaustible resources"), impacts([*FUELS, *MINERALS, "water"])),
        (_("By emission to the atmosphere"), [warming, *impacts(TO_AIR)]),
        (_("By discharge to the water or soil system"), impacts([*TO_WATER, *TO_SOIL])),
    ]
    return {
        "parts": [(_("Inventory analysis"), inventory), (_("Impact assessment"), assessment)],
        "stages": [bar.title for bar in imprint.stages],
        "lacking": [chart for _flows, chart in charts if chart.lacking],
        "mj_per_mcal": MJ_PER_MCAL,
        **_form(imprint, DocumentKind.PEIDS),
    }


def product_data_sheet(imprint: DocumentContext) -> dict[str, Any]:
    snapshot = imprint.snapshot
    items = sorted(_items(snapshot).items(), key=lambda it: [*CLASSES, ""].index(it[0].group))

    def rows(stage: str, direction: str) -> Iterator[dict[str, Any]]:
        for item, lines in items:
            if item.direction == direction and (held := [line for line in lines if line.stage == stage]):
                yield {
                    "group": CLASSES.get(item.group, "—"),
                    "item": item,
                    "quantity": math.fsum(line.quantity * line.scale for line in held),
                    "classes": class_list(sorted({line.amount_class for line in held})),
                }

    stages = [
        (bar.title, [(title, found) for name, title in DIRECTIONS.items() if (found := list(rows(stage, name)))])
        for stage, bar in zip(snapshot.ledger.stage_ids, imprint.stages, strict=True)
    ]
    return {"stages": stages, **_form(imprint, DocumentKind.PRODUCT_DATA_SHEET)}


def _form(context: DocumentContext, kind: DocumentKind) -> dict[str, Any]:
    statements = context.statements(kind)
    return {
        "control_number": context.snapshot.definition.documents[kind].clause,
        "form": [context.stated(it).text for it in statements if it.name == "form"],
        "notes": [context.stated(it) for it in statements if it.name != "form"],
    }


def _charts(snapshot: Snapshot) -> list[tuple[frozenset[str], results.IndicatorChart]]:
    """Each with the flows that it weighs."""
    specs = snapshot.definition.spec.indicators
    flows = (frozenset(specs[name].weights) for name in snapshot.ledger.indicators)
    return list(zip(flows, results.indicator_charts(snapshot), strict=True))


def _items(snapshot: Snapshot) -> Mapping[InventoryItem, list[Line]]:
    found: dict[InventoryItem, list[Line]] = {}
    for line in snapshot.ledger.lines:
        if direction := next((it for it in DIRECTIONS if it in line.tags), None):
            group = next((it for it in CLASSES if it in line.tags), "")
            title = _chosen(snapshot, line) if "chosen_item" in line.tags else ""
            item = InventoryItem(direction, group, title or snapshot.translate(line.title), line.unit)
            found.setdefault(item, []).append(line)
    return found


def _chosen(snapshot: Snapshot, line: Line) -> str:
    """Never by words that the applicant typed: an own factor's name may be a supplier's."""
    record, factor = snapshot.sheet.nearest(line.place)[0], snapshot.ledger.factors.get(line.factor)
    is_listed = factor is not None and factor.category != "own" and not factor.supplier
    for name in ("source", "gas"):
        question = record.block.members.get(name)
        is_option = isinstance(question, Question) and record.peek(name) in question.options
        if isinstance(question, Question) and is_option and not (is_listed and record.peek("factor")):
            return snapshot.namer.answer(question, record[name])
    if factor:
        return snapshot.namer.factor(factor) if is_listed else ""
    return ", ".join(_(FLOWS[flow].title) for flow in line.flows)
