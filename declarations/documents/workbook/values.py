"""Gives each of a record's values a cell, when a formula first asks for it."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaContext, FormulaWriter
from declarations.documents.workbook.grid import GridRow
from declarations.documents.workbook.inputs import InputsSheet
from declarations.documents.workbook.lines import Lines
from declarations.documents.workbook.rates import Rates
from declarations.documents.workbook.terms import FormulaTerm
from declarations.documents.workbook.trees import WRITERS
from factors.common.units import Unit
from pcrs.engine.answers import is_blank
from pcrs.engine.expressions import Measure, Node
from pcrs.engine.model import Block, Named, Question, Reference, Value
from pcrs.engine.problems import UnavailableError
from pcrs.engine.scaling import scale_of
from pcrs.engine.sheet import Record
from pcrs.engine.wording import title_of, unit_label

T = TypeVar("T")


class Values:
    def __init__(self, desk: FormulaWriter, hidden_factors: frozenset[str]) -> None:
        self.desk = desk
        self._made: dict[Hashable, Any] = {}
        self.inputs = InputsSheet(desk)
        self.rates = Rates(self, hidden_factors)
        self.lines = Lines(self)

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self._made:
            self._made[key] = make()
        made: T = self._made[key]
        return made

    def term(self, node: Node, site: FormulaContext) -> FormulaTerm:
        """Raises what the engine raises, where it has no value."""
        return WRITERS[node.op](self, node, site, node.run(site.record))

    def attempt(self, node: Node, site: FormulaContext) -> FormulaTerm | None:
        """For a branch that the engine did not take, or a declaration that is incomplete."""
        try:
            site.record.evaluate(node, site.owner)
        except UnavailableError:
            return None
        return self.term(node, site)

    def applies(self, record: Record, element: Named) -> bool:
        """As declared. Where a number decides it, that becomes one of the workbook's conditions."""
        if element.applies is None:
            return True
        site = FormulaContext(record, element)
        condition = self.attempt(element.applies, site)
        return bool(self.desk.pin(site, condition)) if condition else False

    def holders(self, reference: Reference, record: Record) -> list[Record]:
        """The records at the end of a reference's way, past every part and table on it."""
        found = [reference.start(record)]
        for step in reference.path:
            if isinstance(step, Block):
                found = [child for holder in found if self.applies(holder, step) for child in holder.children(step)]
        return found

    def named(self, record: Record, name: str) -> FormulaTerm:
        member = record.block.members[name]
        assert isinstance(member, Value)
        return self.once((record.place, member), lambda: self._value(FormulaContext(record, member), member))

    def _value(self, site: FormulaContext, member: Value) -> FormulaTerm:
        record = site.record
        value = record[member.name]
        if not self.applies(record, member):
            return terms.fixed(None)
        if entered := self.inputs.terms.get((record.place, member.name)):
            return entered
        node = member.formula
        if node is None and isinstance(member, Question):
            node = member.default if is_blank(record.answers.get(member.name)) else None
        if node is None:
            return terms.fixed(value)
        term = self.term(node, site)
        if term.secret or not (term.live or isinstance(value, float)):
            return term
        if node.op == "literal":  # the same for every row
            return self.once(member, lambda: self._constant(member, term))
        if len(term.parts) == 1 and not isinstance(term.parts[0], str) and not member.title:
            return term  # only another name for a cell
        words = term.words or self.desk.words(node, record)
        row = self.desk.row(self.desk.sheets.workings, site, words=words, place=record.place_of(member.name))
        dimension = value.dimension if isinstance(value, Measure) else member.type.dimension
        return self.measured(row, term, dimension, member.unit, member.of)._replace(words=self.desk.title(member))

    def _constant(self, member: Value, term: FormulaTerm) -> FormulaTerm:
        writer = self.desk
        blocks = list(member.parent.lineage())[-2::-1] if member.parent else []
        where = " › ".join(writer.title(block) for block in blocks) or _("The declaration")
        row = writer.sheets.constants.add(where=where, title=writer.title(member), clause=member.clause)
        dimension = term.value.dimension if isinstance(term.value, Measure) else member.type.dimension
        return self.measured(row, term, dimension, member.unit, member.of)

    def measured(
        self, row: GridRow, term: FormulaTerm, dimension: object, unit: Unit | None, of: str = ""
    ) -> FormulaTerm:
        """Puts a value in base units, and beside it in the unit that the PCR thinks in."""
        cell = self.desk.put(row, "value", term)
        if isinstance(term.value, float):
            row.put("base", unit_label(str(dimension or ""), of))
            if unit and unit.dimension == dimension and unit.size != 1:
                self.desk.put(row, "shown", terms.infix("/", term.value / unit.size, cell, terms.fixed(unit.size)))
                row.put("unit", unit_label(unit.label, of))
        return cell

    def scale(self, record: Record) -> FormulaTerm | None:
        """The steps from a record to the declared unit, multiplied out. None where there are none."""
        holder = next((outer for outer in record.lineage() if outer.block.steps), None)
        return self.once((holder.place, "$scale"), lambda: self._scale(holder)) if holder else None

    def _scale(self, record: Record) -> FormulaTerm | None:
        writer, site = self.desk, FormulaContext(record, record.block)
        scale = outer = self.scale(record.parent) if record.parent else None
        words = _("the scale above") if outer else ""
        for node, divides in record.block.steps:
            step = self.term(node, site)
            if step.value is not None:
                step = writer.sealed(site, step.value, [step]) if step.secret else step
                left = scale or terms.fixed(1.0)
                value = left.value / step.value if divides else left.value * step.value
                scale = terms.infix("/" if divides else "*", value, left, step) if scale or divides else step
                title = writer.translate(title_of(node)) or writer.title(node.subject.target)
                words = f"{words or 1} ÷ {title}" if divides else f"{words} × {title}".removeprefix(" × ")
        if scale is None or scale is outer:
            return outer
        scale = scale._replace(value=scale_of(record).factor)
        title, base = _("Scale to the declared unit"), str(record.block.scale_dimension)
        return writer.working(site, scale, title=title, words=words, base=base, place=record.place)

    def pin_structure(self) -> None:
        """An input can also bring in a line that is not there now, or fail a check that takes the total away."""
        writer = self.desk
        for stage in writer.snapshot.definition.stages.values():
            self.applies(writer.snapshot.sheet.root, stage)
        for record in writer.records:
            block = record.block
            for element in (*block.lines, *(child for child in block.children if child.feeds_result)):
                self.applies(record, element)
            for check in block.checks:
                if check.spec.severity == "blocks_calculation" and self.applies(record, check):
                    site = FormulaContext(record, check)
                    if required := self.attempt(check.require, site):
                        writer.pin(site, required)
