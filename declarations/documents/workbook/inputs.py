"""The sheet of answers: each number as it was typed, in its unit, and the choices that decided the branches."""

from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaContext, FormulaWriter
from declarations.documents.workbook.grid import GridCell, GridRow
from declarations.documents.workbook.terms import FormulaTerm
from factors.common.units import PLAIN, Unit, parse_unit
from pcrs.engine.answers import as_typed, is_blank, number_and_unit
from pcrs.engine.expressions import Measure
from pcrs.engine.model import DATA_CLASS, PRODUCT, Question
from pcrs.engine.sheet import Record
from pcrs.engine.wording import unit_label


class InputsSheet:
    def __init__(self, desk: FormulaWriter) -> None:
        self.desk, self.table = desk, desk.sheets.inputs
        self.terms: dict[tuple[str, str], FormulaTerm] = {}
        self.basis: GridCell | None = None  # of global warming potentials, where the applicant may choose it
        self.bases: list[str] = []
        self._editable: list[GridRow] = []
        self._default, self._words = _("The PCR's default"), {True: _("Yes"), False: _("No")}
        self._verdicts = terms.fixed(desk.ok), terms.fixed(desk.out_of_range)
        for record in desk.records:
            for question in record.block.questions:
                if (value := record.peek(question.name)) is not None:
                    self._add(record, question, value)

    def _add(self, record: Record, question: Question, value: Any) -> None:
        answer = record.answers.get(question.name)
        is_default = is_blank(answer)
        if is_default and not (question.default and question.default.is_constant):
            return  # it follows other values, so it is one of the workings
        is_basis = (record.place, question.name) == (PRODUCT, "gwp")
        is_editable = is_basis or isinstance(value, float | date)
        if is_default and not is_editable:
            return
        row = self.desk.row(self.table, FormulaContext(record, question), place=record.place_of(question.name))
        if not is_editable:
            row.put("input", self._words[value] if isinstance(value, bool) else self._named(question, value))
            return
        row.put("typed", self._default if is_default else as_typed(answer))
        if isinstance(value, float):
            unit = _default_unit(question, value) if is_default else parse_unit(number_and_unit(answer)[1])
            term = self._quantity(row, question, value, unit)
            holder = next((outer for outer in record.lineage() if DATA_CLASS in outer.block.members), None)
            if holder and (data_class := holder.peek(DATA_CLASS)) in self.desk.classes:
                row.put("class", self.desk.classes[data_class])
        else:
            term = terms.at(row.put("input", value, style="input" if is_basis else "input date"))
            if is_basis:
                self.basis, self.bases = row.cells["input"], list(question.options)
                term = term._replace(options=frozenset(self.bases))
        self.terms[record.place, question.name] = term
        self._editable.append(row)

    def _named(self, question: Question, value: str) -> str:
        return self.desk.snapshot.namer.answer(question, value)

    def _quantity(self, row: GridRow, question: Question, value: float, unit: Unit) -> FormulaTerm:
        writer = self.desk
        # Fifteen digits are all that a cell holds, and they undo the rounding of the way to base units and back.
        number = terms.at(row.put("input", float(f"{value / unit.size:.15g}"), style="input"))
        size = terms.at(row.put("size", unit.size))
        row.put("unit", unit_label(unit.label, question.of))
        row.put("base", str(unit.dimension))
        base = writer.put(row, "value", terms.spelled("IF(ISNUMBER({0}),{0}*{1},NA())", value, number, size))
        limits = [(">" if question.spec.positive and not question.at_least else ">=", question.at_least)]
        limits += [("<=", question.at_most)] if question.at_most is not None else []
        tests = [terms.infix(sign, True, base, terms.fixed(limit)) for sign, limit in limits]
        within = terms.call("AND", True, *tests) if len(tests) > 1 else tests[0]
        writer.put(row, "check", terms.spelled("IFERROR(IF({0},{1},{2}),{2})", writer.ok, within, *self._verdicts))
        return base

    def note_unused(self) -> None:
        note = _("No formula here uses it.")
        for row in self._editable:
            if not row.used:
                row.put("note", note)
                row.cells["input"].style = "date" if isinstance(row.cells["input"].value, date) else ""


def _default_unit(question: Question, value: float) -> Unit:
    dimension = value.dimension if isinstance(value, Measure) else question.type.dimension
    fitting = (unit for unit in question.units if unit.dimension == dimension)
    return next(fitting, None) or Unit(str(dimension or ""), dimension or PLAIN, 1.0)
