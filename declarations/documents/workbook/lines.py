"""The ledger's lines as rows: amount × scale × factor."""

import math
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaContext
from declarations.documents.workbook.grid import GridColumn, GridRow, Span
from declarations.documents.workbook.rates import FOOTPRINT, RateRow
from declarations.documents.workbook.terms import FormulaTerm
from declarations.documents.workbook.trees import converted, dimension_of
from factors.common.units import PLAIN, parse_unit
from pcrs.engine.ledger import Line
from pcrs.engine.model import PRODUCT, LineRule

if TYPE_CHECKING:
    from declarations.documents.workbook.values import Values


class LineEntry(NamedTuple):
    line: Line
    row: GridRow
    site: FormulaContext
    rule: LineRule


class Lines:
    def __init__(self, values: "Values") -> None:
        self.values, self.desk, self.rates = values, values.desk, values.rates
        self.entries: list[LineEntry] = []  # as they stand on their sheets

    def add_all(self) -> None:
        writer, sheets, ledger = self.desk, self.desk.sheets, self.desk.snapshot.ledger
        gauges = {name: GridColumn(gauge.heading, 14, "number") for name, gauge in self.rates.gauges.items()}
        gauges[FOOTPRINT] = GridColumn(_("kg CO2e per declared unit"), 14, "strong result")
        records = {record.place: record for record in writer.records}
        for table, lines in ((sheets.lines, ledger.lines), (sheets.asides, ledger.asides)):
            table.columns |= gauges | sheets.line_notes
            for line in sorted(lines, key=lambda line: ledger.stage_ids.index(line.stage)):
                record = records[line.place]
                rule = next(rule for rule in record.block.lines if rule.name == line.name)
                stage = writer.title(writer.snapshot.definition.stages[line.stage])
                row = table.add(stage=stage, where=writer.where(record), title=writer.title(rule), unit=line.unit)
                for column, text in (("clause", line.clause), ("place", line.id)):
                    row.put(column, text)
                for column, name in (("amount_class", line.amount_class), ("factor_class", line.factor_class)):
                    row.put(column, writer.classes[name])
                for name in gauges:
                    row.put(name, None)
                self.entries.append(LineEntry(line, row, FormulaContext(record, rule), rule))
        for entry in self.entries:
            if not entry.rule.spec.share_of:
                self._line(entry)
        # As in the engine, a share takes in the shares that were made before it, and no others.
        shares = [entry for entry in self.entries if entry.rule.spec.share_of]
        position = {place: number for number, place in enumerate(records)}
        shares.sort(key=lambda it: (position[it.line.place], it.site.record.block.lines.index(it.rule)))
        for number, entry in enumerate(shares):
            self._share(entry, {later.row for later in shares[number:]})

    def _line(self, entry: LineEntry) -> None:
        (line, row, site, rule), writer, values = entry, self.desk, self.values
        source = rule.factor or rule.flow
        assert source is not None
        key = values.term(source, site)
        rate = self.rates.for_line(site, rule, key)
        for column, term in (("factor", rate.name), ("note", rate.marks)):
            # Names are written out, unless a number can choose another factor.
            writer.put(row, column, term if len(term.parts) > 1 else terms.fixed(term.value))
        quantity = writer.put(row, "quantity", self._quantity(entry, rate))
        scale = writer.put(row, "scale", values.scale(site.record) or terms.fixed(1.0))
        needed = terms.infix("*", line.quantity * line.scale, quantity, scale)
        if line.factor and self.rates.is_hidden(key.value, rule.parent):
            row.put("note", " · ".join((writer.licensed, rate.marks.value)))
            writer.pin(site, needed, _("The line is a constant, so its amount × its scale must stay as it is."))
            if basis := values.inputs.terms.get((PRODUCT, "gwp")):
                writer.pin(
                    site, basis, _("Lines with licensed data are constants, so the GWP basis must stay as it is.")
                )
            for name in self.rates.gauges:
                row.put(name, self._recorded(line, name), style="licensed")
            return
        gauged = {FOOTPRINT: terms.fixed(0.0)} | rate.gauged  # such as a line of sulphur oxides alone
        gauged[FOOTPRINT] = writer.put(row, "rate", gauged[FOOTPRINT])
        for name, each in gauged.items():
            writer.put(row, name, terms.infix("*", self._recorded(line, name), needed, each))

    def _quantity(self, entry: LineEntry, rate: RateRow) -> FormulaTerm:
        """In the unit that the factor is per."""
        (line, _row, site, rule), writer = entry, self.desk
        amount, per = self.values.term(rule.amount, site), parse_unit(line.unit)
        given = dimension_of(amount.value, rule.amount) or PLAIN
        if given != per.dimension:
            stated = self.values.term(rule.density, site) if rule.density else terms.fixed(None)
            if not stated.value:
                writer.pin(site, stated)
            density = stated if stated.value else rate.density
            amount = converted(writer, site, line.quantity * per.size, amount, given, density)
        elif amount.secret:
            amount = writer.sealed(site, amount.value, [amount])
        if per.size == 1:
            return amount._replace(value=line.quantity)
        return terms.infix("/", line.quantity, amount, rate.size)

    def _share(self, entry: LineEntry, not_yet_made: set[GridRow]) -> None:
        (line, row, site, rule), writer = entry, self.desk
        wanted = frozenset(rule.spec.share_of)
        title = _("A share of the lines of: %(names)s") % {"names": ", ".join(map(self._selector, rule.spec.share_of))}
        row.put("factor", title)
        amount = self.values.term(rule.amount, site)
        share = writer.put(row, "quantity", amount)
        row.put("scale", 1.0)
        base = {it.row for it in self.entries if wanted <= it.line.tags} - not_yet_made
        for name in self.rates.gauges:
            whole = self.sum(site, title, base, name)
            whole = writer.put(row, "rate", whole) if name == FOOTPRINT else whole
            writer.put(row, name, terms.infix("*", self._recorded(line, name), share, whole))

    def _selector(self, name: str) -> str:
        definition = self.desk.snapshot.definition
        element = definition.stages.get(name) or definition.root.members.get(name)
        return self.desk.title(element) if element else name

    def _recorded(self, line: Line, gauge: str) -> float:
        if gauge == FOOTPRINT:
            return line.co2e
        weights = self.rates.gauges[gauge].weights
        return math.fsum(amount * weights[flow].value for flow, amount in line.flows.items() if flow in weights)

    def sum(self, site: FormulaContext, title: str, rows: set[GridRow], gauge: str = FOOTPRINT) -> FormulaTerm:
        """Neighbouring lines are taken as one range."""
        addends = []
        for (_table, is_wanted), run in groupby(self.entries, lambda it: (it.row.table, it.row in rows)):
            if is_wanted:
                entries = list(run)
                cells = [entry.row.cells[gauge] for entry in entries]
                value = math.fsum(cell.value or 0 for cell in cells)
                term = terms.call("SUM", value, terms.over(Span(cells)))
                addends.append((self.desk.where(entries[0].site.record), term))
        return self.desk.add_up(site, title, addends, _("kg CO2e") if gauge == FOOTPRINT else "")

    def emissions(self, site: FormulaContext, title: str, tags: frozenset[str]) -> FormulaTerm:
        chosen = [it for it in self.entries if tags <= it.line.tags and (tags or not it.rule.aside)]
        return self.sum(site, title, {entry.row for entry in chosen})
