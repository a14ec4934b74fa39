"""PCR definition + answers + factors -> ledger."""

import difflib
import gc
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from typing import Any, TypeVar

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.factor import SUPPLY_PREFIX, Factors
from factors.flows import GWP
from pcrs.engine import ENGINE_VERSION, checks
from pcrs.engine.expressions import Measure
from pcrs.engine.ledger import Indicator, Ledger, Line, Statement, add_up
from pcrs.engine.lines import LineMaker
from pcrs.engine.model import OWN_FACTORS, PRODUCT, Definition, DocumentRule, LineRule, Named
from pcrs.engine.problems import Problem, Severity, UnavailableError
from pcrs.engine.schema import IndicatorSpec
from pcrs.engine.sheet import FAULTS, OWN_PREFIX, Record, Sheet, _own_key
from pcrs.engine.supplies import Supplied, supply_problems
from pcrs.engine.wording import factor_name, fill_in, listing, state

T = TypeVar("T")

MAX_STRAYS = 20  # listed for one record

_ORDER = {severity: number for number, severity in enumerate(Severity)}


def calculate(definition: Definition, answers: Mapping[str, Any], factors: Factors) -> Ledger:
    """Never raises over answers: what is missing or wrong comes back among the ledger's problems."""
    return calculate_sheet(Sheet(definition, answers, factors))


def calculate_sheet(sheet: Sheet) -> Ledger:
    """For a caller that shows the sheet too, and need not have it worked out twice."""
    with no_garbage_collection():
        return _Calculation(sheet).run()


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """For laying out a definition or a declaration. All of that stays in use, so searching it only takes time."""
    if was_collecting := gc.isenabled():
        gc.disable()  # only then, or it could stay off for good if another thread has just turned it back on
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


def problems_near(record: Record) -> list[Problem]:
    """What one record's own answers, lines and checks bring up. For a form in a declaration too large to redo whole."""
    calculation = _Calculation(record.sheet)
    calculation.visit(record, descend=False)
    calculation.check_supplies()
    checks.check_records([record], calculation.report)
    return list(calculation.problems.values())


class _Calculation:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.definition = sheet.definition
        self.problems: dict[tuple[str, str], Problem] = {}
        self.records: list[Record] = []  # those with something to check
        self.lines: list[Line] = []
        self.rules: list[LineRule] = []  # one for each of those lines
        self.asides: list[Line] = []
        self.shares: list[tuple[Record, LineRule]] = []
        self.supplied: list[Supplied] = []
        root = sheet.root
        self.gwp = self.attempt(lambda: root[PRODUCT]["gwp"], essential=True) or self.definition.spec.gwp
        self.maker = LineMaker(GWP[self.gwp])
        self.stages = [name for name, stage in self.definition.stages.items() if self.may_apply(stage)]

    def run(self) -> Ledger:
        definition, root = self.definition, self.sheet.root
        self.visit(root)
        for record, rule in self.shares:
            self.add_line(record, rule)
        self.refuse_idle_replacements()
        self.check_supplies()
        checks.check_blocking(self.records, self.report)
        if not self.blocked:
            self.sheet.lines, self.sheet.asides = self.lines, self.asides
        checks.check_records(self.records, self.report)
        indicators = {name: self.indicator(name, spec) for name, spec in definition.spec.indicators.items()}
        figures = self.figures() | {name: indicator.value for name, indicator in indicators.items()}
        product = {
            name: self.attempt(root.evaluate, node, definition.root) for name, node in definition.product_facts.items()
        }
        amount, declared = product["amount"], definition.product_facts["amount"].type
        dimension = amount.dimension if isinstance(amount, Measure) else declared.dimension
        documents = {
            name: self.statements(document)
            for name, document in definition.documents.items()
            if self.attempt(root.applies, document)
        }
        return Ledger(
            engine=ENGINE_VERSION,
            gwp=self.gwp,
            declared_unit=fill_in(definition.declared_unit, root, definition.root, digits=6),
            stage_ids=tuple(self.stages),
            lines=tuple(self.lines),
            asides=tuple(self.asides),
            problems=tuple(sorted(self.problems.values(), key=lambda problem: _ORDER[problem.severity])),
            factors=self.maker.factors,
            figures=dict.fromkeys(figures) if self.blocked else figures,
            indicators={} if self.blocked else indicators,
            product=product,
            documents=documents,
            amount_unit=str(dimension or ""),
        )

    @property
    def blocked(self) -> bool:
        return any(problem.severity is Severity.BLOCKS_CALCULATION for problem in self.problems.values())

    def report(self, problem: Problem | None, essential: bool = False) -> None:
        """`essential` is for what a line needed: without that line there is no total."""
        if problem is None:
            return
        if essential:
            problem = replace(problem, severity=Severity.BLOCKS_CALCULATION)
        earlier = self.problems.get((problem.place, problem.code))
        if earlier is None or _ORDER[problem.severity] < _ORDER[earlier.severity]:
            self.problems[problem.place, problem.code] = problem

    def attempt(self, get: Callable[..., T], *args: Any, essential: bool = False) -> T | None:
        try:
            return get(*args)
        except UnavailableError as error:
            self.report(error.problem, essential)
            return None

    def may_apply(self, stage: Named) -> bool:
        return self.attempt(self.sheet.root.applies, stage, essential=True) is not False

    def visit(self, record: Record, descend: bool = True) -> None:
        block = record.block
        if block.checks or block.questions:
            self.records.append(record)
        if not block.answer_keys.issuperset(record.answers):
            self.refuse_strays(record)
        if block.entries:
            record.read_answers()
        if record.failures:
            for question in block.questions:
                self.report(record.failures.get(question.name))
        for rule in block.lines:
            if rule.is_share:
                self.shares.append((record, rule))
            else:
                self.add_line(record, rule)
        for child in block.children:
            try:
                held = record[child.name]
            except UnavailableError as error:
                self.report(error.problem, child.feeds_result)
                continue
            if held is None or not descend:
                continue
            if child.repeats:
                for row in held:
                    self.visit(row)
            else:
                self.visit(held)

    def refuse_strays(self, record: Record) -> None:
        """A misspelt name would otherwise drop its answer without a word."""
        asked = record.block.answer_keys
        for key in islice((str(key) for key in record.answers if key not in asked), MAX_STRAYS):
            near = difflib.get_close_matches(key[:60], sorted(asked), 1, 0)
            text = _("The PCR does not ask for “{name}” here. Did you mean “{near}”?")
            message = Message(text, {"name": key[:60], "near": near[0]})
            self.report(Problem(record.place_of(key), "unknown", Severity.BLOCKS_CALCULATION, message))

    def refuse_idle_replacements(self) -> None:
        """With a misspelt key, the set's factor would stay in use and the applicant's own would count for nothing."""
        sheet, definition = self.sheet, self.definition
        used = {key for _rule, key in self.maker.rates}
        counted = self.maker.factors
        for row in sheet.root.peek(OWN_FACTORS) or ():
            key = row.peek("replaces")
            known = (used, sheet.factors, definition.printed_factors, definition.factor_uses)
            if key and not any(key in keys for keys in known):
                message = Message(_("There is no factor “{key}” to replace. Check its spelling."), {"key": key[:60]})
                self.report(Problem(row.place_of("replaces"), "invalid", Severity.BLOCKS_CALCULATION, message))
            elif key in counted and not key.startswith(OWN_PREFIX) and _own_key(row) not in counted:
                text = _("This factor counts nowhere. “{key}” serves only lines that keep the programme's factor.")
                message = Message(text, {"key": key[:60]})
                self.report(Problem(row.place_of("replaces"), "nothing_replaced", Severity.NOTE, message))

    def check_supplies(self) -> None:
        for problem in supply_problems(self.supplied, self.gwp, self.stages):
            self.report(problem)

    def add_line(self, record: Record, rule: LineRule) -> None:
        condition = rule.condition
        try:
            if rule.stage not in self.stages or (condition and not condition(record)):
                return
            if rule.is_share:
                line = self.maker.make_share(record, rule, [*self.lines, *self.asides])
            else:
                line = self.maker.make(record, rule)
        except (UnavailableError, *FAULTS) as fault:
            self.report(record.problem_from(fault, rule), essential=True)
            return
        if rule.aside:
            self.asides.append(line)
        else:
            self.lines.append(line)
            self.rules.append(rule)
        key = line.factor
        if key and line.factor_class not in rule.factor_classes:
            self.report(checks.factor_class_problem(record, rule, line))
        if key.startswith(SUPPLY_PREFIX) and (factor := self.maker.rates[rule, key].factor):
            self.supplied += [Supplied(record, rule, factor)] if factor.supplier else []

    def figures(self) -> dict[str, float | None]:
        figures: dict[str, float | None] = {}
        for name in self.definition.figures:
            try:
                if (value := self.sheet.root[name]) is not None:
                    figures[name] = value
            except UnavailableError as error:
                self.report(error.problem)
                figures[name] = None
        return figures

    def indicator(self, name: str, spec: IndicatorSpec) -> Indicator:
        self.sheet.spend(len(self.lines))
        weighed = add_up(
            (line.stage, line.flows[flow] * weight)
            for line in self.lines
            for flow, weight in spec.weights.items()
            if flow in line.flows
        )
        lacking = self.lacking(set(spec.weights))
        if lacking:
            text = _("“{title}” leaves out the lines with these factors, which list none of its flows: {factors}.")
            factors = self.maker.factors
            names = listing([factor_name(factors[key]) for key in lacking])
            message = Message(text, {"title": Message(str(spec.title)), "factors": names})
            self.report(Problem("", f"indicator:{name}", Severity.NOTE, message, str(spec.clause)))
        return Indicator(math.fsum(weighed.values()), dict.fromkeys(self.stages, 0.0) | weighed, lacking)

    def lacking(self, flows: set[str]) -> tuple[str, ...]:
        """The factors that should bring one of these flows and do not.

        A line's `only` may leave them out on purpose. It may also bring them for another line of the same amount,
        as an own factor's energy does for a printed factor that has none.
        """
        factors = self.maker.factors
        made = [
            (line, rule, (line.place, line.stage, rule.spec.amount))
            for line, rule in zip(self.lines, self.rules, strict=True)
            if line.factor
        ]
        supplied = {activity for line, rule, activity in made if rule.spec.only and not flows.isdisjoint(line.flows)}
        keys = (
            line.factor
            for line, rule, activity in made
            if (wanted := flows.intersection(rule.spec.only or flows))
            and wanted.isdisjoint(factors[line.factor].flows)
            and activity not in supplied
        )
        return tuple(dict.fromkeys(keys))

    def statements(self, document: DocumentRule) -> tuple[Statement, ...]:
        root = self.sheet.root
        statements = [statement for statement in document.statements if self.attempt(root.applies, statement)]
        for statement in statements:
            for node in statement.text.names.values():
                self.attempt(root.evaluate, node, statement)
        return tuple(
            Statement(s.name, state(s.text, root, s), s.clause, s.spec.additional, s.spec.table) for s in statements
        )
