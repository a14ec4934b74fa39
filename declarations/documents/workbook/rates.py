"""The sheets of factors and global warming potentials: from a factor's flows to what one of its units counts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaContext
from declarations.documents.workbook.grid import GridColumn, GridRow, WholeColumn
from declarations.documents.workbook.terms import FormulaTerm
from factors.common.units import parse_unit
from factors.factor import Factor
from factors.flows import BIOGENIC, FLOWS, GREENHOUSE_GASES, GWP
from pcrs.engine.model import PRODUCT, Block, LineRule
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import OWN_PREFIX, Record
from pcrs.engine.wording import unit_label

if TYPE_CHECKING:
    from declarations.documents.workbook.values import Values

# Keys of columns. No id in a definition has a space.
FOOTPRINT, BIOGENIC_CO2 = "the footprint", "biogenic CO2"


class Weighting(NamedTuple):
    """One way to weigh flows: the footprint, the biogenic CO2 beside it, or one of the PCR's indicators."""

    heading: str
    weights: Mapping[str, FormulaTerm]


@dataclass
class RateRow:
    """A factor's row, or a direct emission."""

    name: FormulaTerm
    size: FormulaTerm
    flows: dict[str, FormulaTerm] = field(default_factory=dict)
    gauged: dict[str, FormulaTerm] = field(default_factory=dict)  # only by the gauges that weigh one of its flows
    density: FormulaTerm = field(default_factory=lambda: terms.fixed(None))
    marks: FormulaTerm = field(default_factory=lambda: terms.fixed(""))


class Rates:
    def __init__(self, values: "Values", hidden: frozenset[str]) -> None:
        self.values, self.desk, self.hidden = values, values.desk, hidden
        self.sheet, self.table = self.desk.snapshot.sheet, self.desk.sheets.factors
        self.gauges: dict[str, Weighting] = {}

    def add_gauges(self) -> None:
        writer, ledger = self.desk, self.desk.snapshot.ledger
        self.gauges[FOOTPRINT] = Weighting(_("kg CO2e"), self._potentials())
        if any("CO2_biogenic" in line.flows for line in ledger.all_lines):
            self.gauges[BIOGENIC_CO2] = Weighting(_("Biogenic CO2, kg"), {"CO2_biogenic": terms.fixed(1.0)})
        for name, spec in writer.snapshot.definition.spec.indicators.items():
            title, weights = writer.translate(spec.title), {}
            for flow, weight in spec.weights.items():
                named = _("Weight of: %(flow)s") % {"flow": _(FLOWS[flow].title)}
                row = writer.sheets.constants.add(2, where=title, title=named, clause=str(spec.clause))
                weights[str(flow)] = writer.put(row, "value", terms.fixed(float(weight)))
            base = unit_label(str(parse_unit(str(spec.unit)).dimension), spec.of)
            self.gauges[f"indicator {name}"] = Weighting(f"{title}, {base}" if base else title, weights)

    def _potentials(self) -> dict[str, FormulaTerm]:
        writer, table, basis = self.desk, self.desk.sheets.gwp, self.desk.snapshot.ledger.gwp
        chosen = self.values.inputs.terms.get((PRODUCT, "gwp"))
        product: Record | None = self.sheet.root.peek(PRODUCT)
        if chosen is None and product and product.peek("gwp"):
            writer.pin(FormulaContext(product, product.block), self.values.named(product, "gwp"))
        table.columns |= {name: GridColumn(name, 12, "number") for name in GWP}
        head = table.add(title=_("Basis"), **{name: name for name in GWP})
        in_use = writer.put(head, "value", chosen or terms.fixed(basis))
        first, *_between, last = GWP
        weights = {}
        for gas, weight in GWP[basis].items():
            row = table.add(title=_(FLOWS[gas].title), **{name: float(GWP[name][gas]) for name in GWP})
            ends = [terms.at(it.cells[name]) for it in (row, head) for name in (first, last)]
            pattern = "INDEX({1}:{2},MATCH({0},{3}:{4},0))"
            weights[gas] = writer.put(row, "value", terms.spelled(pattern, float(weight), in_use, *ends))
        return weights

    def factor(self, key: str, block: Block | None = None) -> Factor:
        found = self.sheet.factor(key, block)
        assert found is not None
        return found[0]

    def is_hidden(self, key: str, block: Block | None = None) -> bool:
        """An own factor that replaces a licensed one is the applicant's."""
        return self.factor(key, block).key in self.hidden

    def density(self, key: str, block: Block | None = None) -> FormulaTerm:
        return self.listed(key, block).density

    def direct(self, flow: str) -> RateRow:
        gauged = {name: gauge.weights[flow] for name, gauge in self.gauges.items() if flow in gauge.weights}
        return RateRow(terms.fixed(_(FLOWS[flow].title)), terms.fixed(parse_unit(FLOWS[flow].unit).size), gauged=gauged)

    def for_line(self, site: FormulaContext, rule: LineRule, key: FormulaTerm) -> RateRow:
        if rule.flow:
            flow = self.desk.pin(site, key)
            return self.direct(BIOGENIC.get(flow, flow) if rule.spec.biogenic else flow)
        block = site.record.block
        if rule.spec.only or rule.spec.biogenic:
            named, way = self.desk.pin(site, key), (tuple(rule.spec.only), rule.spec.biogenic)
            variant = ("variant", self.factor(named, block).key, *way)
            return self.values.once(variant, lambda: self._variant(named, block, *way))
        if key.live and self._are_alike(key, block):
            return self._looked_up(site, key)
        return self.listed(self.desk.pin(site, key), block)

    def listed(self, key: str, block: Block | None = None) -> RateRow:
        return self.values.once(("factor", self.factor(key, block).key), lambda: self._list(key, block))

    def _list(self, key: str, block: Block | None) -> RateRow:
        writer, namer, found = self.desk, self.desk.snapshot.namer, self.sheet.factor(key, block)
        assert found is not None
        factor, factor_class = found
        row = self.table.add(per=factor.unit.label, key=factor.key, **{"class": writer.classes[factor_class]})
        rate = RateRow(terms.at(row.put("title", namer.factor(factor))), terms.at(row.put("size", factor.unit.size)))
        rate.marks = terms.at(row.put("marks", _marks(factor, self.is_hidden(key, block))))
        about = (factor.source, factor.year, factor.region, factor.boundary, factor.gwp_basis, factor.url)
        row.put("source", " · ".join(filter(None, about)))
        if self.is_hidden(key, block):  # its note may quote its figures
            row.put("note", _("Its values are licensed, and are left out of this copy."))
            rate.density = terms.secret(factor.density) if factor.density else rate.density
            return rate
        row.put("note", (namer.japanese and factor.note_ja) or factor.note)
        own = self.sheet.own_factors.get(factor.key) if factor.key.startswith(OWN_PREFIX) else None
        if own:
            rate.flows = {flow: writer.put(row, flow, term) for flow, term in self._own_flows(own).items()}
        else:
            rate.flows = {flow: terms.at(row.put(flow, float(it), style="input")) for flow, it in factor.flows.items()}
        if factor.density and own:
            rate.density = writer.put(row, "density", self.values.named(own, "density"))
        elif factor.density:
            rate.density = terms.at(row.put("density", float(factor.density), style="input"))
        self._gauge(row, rate)
        return rate

    def _own_flows(self, own: Record) -> dict[str, FormulaTerm]:
        named = self.values.named
        flows = [("CO2e", named(own, "co2e"))]
        for other in own["flows"] or ():
            flows.append((other["flow"], named(other, "mass" if other["energy"] is None else "energy")))
        return _by_flow(flows)

    def _variant(self, key: str, block: Block | None, only: tuple[str, ...], biogenic: bool) -> RateRow:
        """A factor as one rule uses it: some of its flows, or its carbon taken as biogenic."""
        whole = self.listed(key, block)
        if self.is_hidden(key, block):
            return whole
        notes = [_("Only some flows of the factor count for these lines.")] if only else []
        notes += [_("These lines count the factor's carbon as biogenic.")] if biogenic else []
        title = _("%(factor)s, as the PCR counts it") % {"factor": whole.name.value}
        row = self.table.add(title=title, per=self.factor(key, block).unit.label, note=" ".join(notes))
        kept = [(flow, term) for flow, term in whole.flows.items() if not only or flow in only]
        flows = _by_flow([(BIOGENIC.get(flow, flow) if biogenic else flow, term) for flow, term in kept])
        rate = RateRow(whole.name, whole.size, density=whole.density, marks=whole.marks)
        rate.flows = {flow: self.desk.put(row, flow, term) for flow, term in flows.items()}
        self._gauge(row, rate)
        return rate

    def _gauge(self, row: GridRow, rate: RateRow) -> None:
        for name, gauge in self.gauges.items():
            pairs = [(term, gauge.weights[flow]) for flow, term in rate.flows.items() if flow in gauge.weights]
            if products := [terms.infix("*", flow.value * weight.value, flow, weight) for flow, weight in pairs]:
                rate.gauged[name] = self.desk.put(row, name, _added(products))

    def _are_alike(self, key: FormulaTerm, block: Block) -> bool:
        """Whether a line can move among these factors with nothing else in it changing."""
        try:
            found = [self.sheet.factor(option, block) for option in key.options]
        except UnavailableError:
            return False
        factors = [it[0] for it in found if it and not GREENHOUSE_GASES.isdisjoint(it[0].flows)]
        keys = {factor.key for factor in factors} - self.hidden
        return keys == key.options and len({(factor.per, factor.density) for factor in factors}) == 1

    def _looked_up(self, site: FormulaContext, key: FormulaTerm) -> RateRow:
        """A factor that a number chooses, such as the row for a truck's load."""
        block = site.record.block
        rates, now = [self.listed(option, block) for option in sorted(key.options)], self.listed(key.value, block)
        keys = terms.over(WholeColumn(self.table, "key"))
        position = terms.spelled("MATCH({0},{1},0)", None, *self.desk.fitted(site, [key]), keys)

        def look_up(column: str, value: object) -> FormulaTerm:
            return terms.call("INDEX", value, terms.over(WholeColumn(self.table, column)), position)

        rate = RateRow(look_up("title", now.name.value), now.size, density=now.density)
        rate.marks = terms.spelled('{0}&""', now.marks.value, look_up("marks", None))
        if now.density.live:
            rate.density = look_up("density", now.density.value)
        for name in self.gauges:
            if any(name in other.gauged for other in rates):
                rate.gauged[name] = look_up(name, now.gauged[name].value if name in now.gauged else 0.0)
        return rate

    def add_columns(self) -> None:
        listed = {column for row in self.table.rows for column in row.cells}
        gauges = {name: GridColumn(gauge.heading, 14, "strong number") for name, gauge in self.gauges.items()}
        flows = {
            name: GridColumn(f"{_(it.title)}, {it.unit}", 15, "number") for name, it in FLOWS.items() if name in listed
        }
        self.table.columns |= gauges | flows | self.desk.sheets.factor_notes


def _added(addends: list[FormulaTerm]) -> FormulaTerm:
    total = reduce(lambda left, right: terms.infix("+", None, left, right), addends)
    return total._replace(value=math.fsum(term.value for term in addends))


def _by_flow(flows: list[tuple[str, FormulaTerm]]) -> dict[str, FormulaTerm]:
    return {flow: _added([term for other, term in flows if other == flow]) for flow in dict(flows)}


def _marks(factor: Factor, hidden: bool) -> str:
    qualities = {"stand_in": _("Stand-in"), "weak": _("Weak match"), "sum": _("Sum"), "derived": _("Derived")}
    marks = [title for quality, title in qualities.items() if quality in factor.quality]
    marks += [_("Own factor")] if factor.category == "own" else []
    marks += [_("Supplier's result")] if factor.supplier else []
    return ", ".join([*marks, _("Licensed")] if hidden else marks)
