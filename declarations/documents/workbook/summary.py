"""The first sheet: what was calculated, the stages, the total and the PCR's figures, and whether they still hold."""

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaContext
from declarations.documents.workbook.grid import GridCell, WholeColumn
from declarations.documents.workbook.rates import BIOGENIC_CO2, FOOTPRINT
from declarations.documents.workbook.terms import FormulaTerm
from declarations.documents.workbook.values import Values
from declarations.presentation import results
from declarations.presentation.snapshot import Snapshot
from declarations.presentation.wording import _substance
from factors.common.numbers import format_number
from factors.common.units import parse_unit
from pcrs.engine import ENGINE_VERSION
from pcrs.engine.problems import Severity
from pcrs.engine.wording import unit_label

PROBLEMS_SHOWN = 20


def standing(snapshot: Snapshot) -> str:
    revision = snapshot.revision
    if revision is None:
        return _("Draft: not submitted, not verified")
    facts = {"number": revision.number, "state": revision.get_state_display()}
    if verification := getattr(revision, "verification", None):
        facts |= {"code": verification.code, "state": verification.get_state_display()}
        return _("Revision %(number)s, verification ID %(code)s (%(state)s)") % facts
    return _("Draft: revision %(number)s, not verified (%(state)s)") % facts


class SummarySheet:
    def __init__(self, values: Values) -> None:
        self.values, self.desk, self.snapshot = values, values.desk, values.desk.snapshot
        self.table, self.ledger = self.desk.sheets.summary, self.snapshot.ledger
        self.site = FormulaContext(self.snapshot.sheet.root, self.snapshot.definition.root)
        self.counted = [entry for entry in values.lines.entries if not entry.rule.aside]
        self.names: dict[str, GridCell] = {}
        self.say(self.snapshot.product_name, "title")
        self.say(_("Calculation workbook") + f" · {standing(self.snapshot)}", "standing")
        self.alarm = self.table.add(style="alarm")
        self._stages()
        if self.ledger.complete:
            self._figures()
        else:
            self._problems()
        self._facts()
        self._guide()

    def say(self, text: str, style: str = "paragraph") -> None:
        self.table.add(style=style, title=text)

    def _heading(self, title: str) -> None:
        columns = {"value": _("In this workbook"), "unit": _("Unit"), "recorded": _("As declared")}
        self.table.add(style="heading", title=title, change=_("Difference"), clause=_("Clause"), **columns)

    def _result(
        self, name: str, title: str, term: FormulaTerm, unit: str, clause: str = "", style: str = ""
    ) -> FormulaTerm:
        row = self.table.add(style=style, title=title, unit=unit, clause=clause)
        cell = row.put("value", term.value, term.parts)
        if name:
            self.names[name] = cell
        pair = terms.at(cell), terms.at(row.put("recorded", float(term.value)))
        # The last digits of a sum depend on its order, and are no difference.
        self.desk.put(row, "change", terms.spelled("IF(ABS({0}-{1})>1E-9*ABS({1}),{0}-{1},0)", 0.0, *pair))
        return pair[0]

    def _stages(self) -> None:
        ledger, unit, stages = self.ledger, _("kg CO2e"), []
        self.say(_("Per %(unit)s") % {"unit": ledger.declared_unit.render(self.snapshot.translate)}, "section")
        self._heading(_("Stage") if ledger.complete else _("Stage (incomplete)"))
        for name, value in ledger.stages.items():
            stage = self.snapshot.definition.stages[name]
            rows = {entry.row for entry in self.counted if entry.line.stage == name}
            term = self.values.lines.sum(self.site, self.desk.title(stage), rows)._replace(value=value)
            known_as = f"stage_{name}" if ledger.complete else ""
            stages.append(self._result(known_as, self.desk.title(stage), term, unit, stage.clause))
        total = terms.fixed(0.0)
        if stages:
            total = terms.spelled("SUM({0}:{1})", ledger.partial_total, stages[0], stages[-1])
        if ledger.complete:
            self._result("total", _("Carbon footprint"), total, unit, style="total")
        else:
            self._result("partial_total", _("Incomplete: only the sum of the lines so far"), total, unit, style="total")

    def _figures(self) -> None:
        definition, rows = self.snapshot.definition, {entry.row for entry in self.counted}
        for figure in definition.figures.values():
            self.values.applies(self.site.record, figure)
        figures = {name: value for name, value in self.ledger.figures.items() if value is not None}
        if figures or self.ledger.biogenic_co2:
            self.say(_("Other figures"), "section")
            self._heading(_("Figure"))
        for name, value in figures.items():
            spec = definition.spec.figures.get(name) or definition.spec.indicators[name]
            title, unit = self.desk.translate(spec.title), parse_unit(str(spec.unit))
            label = unit.label
            if name in definition.figures:
                term = self.values.named(self.site.record, name)
                term = self.desk.sealed(self.site, value, []) if term.secret else term
                label = label if spec.unit else str(definition.figures[name].type.dimension or "")
            else:
                term = self.values.lines.sum(self.site, title, rows, f"indicator {name}")
            term = term if unit.size == 1 else terms.infix("/", None, term, terms.fixed(unit.size))
            shown = term._replace(value=value / unit.size)
            self._result(f"figure_{name}", title, shown, unit_label(label, _substance(spec)), str(spec.clause))
        if self.ledger.biogenic_co2:
            title = _("Biogenic CO₂, not in the total")
            term = self.values.lines.sum(self.site, title, rows, BIOGENIC_CO2)
            self._result("biogenic_co2", title, term._replace(value=self.ledger.biogenic_co2), "kg")
        for problem in self.ledger.problems:
            if problem.code.startswith("indicator:"):
                self.say(problem.message.render(self.snapshot.translate), "remark")

    def _problems(self) -> None:
        self.say(_("There is no footprint yet"), "section")
        blocking = [problem for problem in self.ledger.problems if problem.severity is Severity.BLOCKS_CALCULATION]
        for row in results.problem_rows(self.snapshot, blocking[:PROBLEMS_SHOWN]):
            self.say(f"{row.where}: {row.text}")
        if len(blocking) > PROBLEMS_SHOWN:
            self.say(_("And %(count)s more.") % {"count": len(blocking) - PROBLEMS_SHOWN})

    def _facts(self) -> None:
        snapshot, revision = self.snapshot, self.snapshot.revision
        self.say(_("What was declared"), "section")
        facts = {
            _("Company"): snapshot.company.get("name"),
            _("PCR"): snapshot.pcr_name,
            _("Factor set"): snapshot.factor_set_name,
            _("Global warming potentials"): f"IPCC {self.ledger.gwp}",
            _("Share that rests on stand-in factors"): f"{format_number(100 * results.stand_in_share(snapshot), 3)} %",
            _("Engine version"): self.ledger.engine,
            _("Digest of the revision"): revision.digest if revision else "",
        }
        for title, text in facts.items():
            if text:
                self.table.add(style="fact", title=title, value=text)
        if self.ledger.engine != ENGINE_VERSION:
            text = _("The formulas are those of engine version %(version)s. Recalculating may show a difference.")
            self.say(text % {"version": ENGINE_VERSION}, "remark")

    def _guide(self) -> None:
        self.say(_("How to use this workbook"), "section")
        key = self.table.add(style="fact", value=_("An answer or a factor that you can change."))
        key.put("title", _("Yellow cell"), style="input key")
        if any(entry.row.cells[FOOTPRINT].style == "licensed" for entry in self.values.lines.entries):
            text = _("A constant. It rests on licensed data that this copy leaves out, so it does not follow a change.")
            self.table.add(style="fact", value=text).put("title", _("Grey cell"), style="licensed key")
        self._raise_alarm()
        self.say(
            _(
                "The formulas hold for the branches that this declaration took: its rows, choices and units are fixed. "
                "If a number that you change would take the calculation down another branch, or is out of range, "
                "a red warning appears at the top of this sheet. Changes here never reach the declaration."
            )
        )
        self.say(_("Filter the sheets as you like, but do not sort them: sorting breaks formulas."))
        self.say(_("This workbook is confidential to the applicant and the reviewers."))

    def _raise_alarm(self) -> None:
        writer, sheets = self.desk, self.desk.sheets
        watched = [(sheets.conditions, "check", writer.changed), (sheets.inputs, "check", writer.out_of_range)]
        watched += [
            (table, column, "<0") for table in (sheets.lines, sheets.asides) for column in ("quantity", "scale")
        ]
        faults = terms.call(
            "SUM",
            0.0,
            terms.fixed(0.0),
            *(
                terms.call("COUNTIF", 0.0, terms.over(WholeColumn(table, column)), terms.fixed(sign))
                for table, column, sign in watched
                if table.rows
            ),
        )
        holds = _("Every input is in range and on the branch that the declaration took.")
        fails = _(
            "These figures no longer hold: an input is out of range or has left its branch. "
            "See the checks on the sheets of inputs and conditions."
        )
        row = self.table.add(style="fact", title=_("Inputs out of range and conditions that fail"))
        self.names["warnings"] = count = row.put("value", 0.0, faults.parts)
        verdict = terms.spelled("IF({0}=0,{1},{2})", holds, terms.at(count), terms.fixed(holds), terms.fixed(fails))
        writer.put(self.alarm, "title", verdict)
