"""A definition's examples: declarations with the results that the PCR's text calls for."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from factors.common.messages import Fault, FileError, Message
from factors.common.messages import gettext_noop as _
from factors.factor import DELIVERY, DISPOSAL, GATE, SUPPLY_PREFIX, Factor, Factors, Supplier, part_key
from factors.factor_file import read_factors
from pcrs.engine.binding import work_out
from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.expressions import ExpressionError
from pcrs.engine.faults import MAX_FAULTS
from pcrs.engine.ledger import Ledger
from pcrs.engine.model import Definition
from pcrs.engine.schema import FORMAT, Id, Number, Spec, String, Strings
from pcrs.engine.sheet import Sheet, TooMuchWorkError
from pcrs.engine.validation import validate
from pcrs.engine.yaml_file import MAX_DEPTH, Located, fault_at, place_of, read_yaml

TOLERANCE = 1e-6
MAX_CASES = 1000
MAX_STEPS = 5_000_000  # for all the cases together: a few seconds
FACTORS = "examples/factors.csv"


class CaseSpec(Spec):
    """Expected figures may be arithmetic, such as 5 * 0.62 * 0.48, so that the working stands beside the case."""

    base: String = "worked"
    """A declaration file in examples/, or an earlier case."""
    set: dict[String, Any] = {}
    """Answers to change, by place. Nothing after the colon removes one."""
    total: String | None = None
    """None, or nothing after the colon, where there must be no total."""
    emissions: dict[String, String] = {}
    """By stage, process or tag; several, with spaces between, must all fit."""
    lines: dict[String, String] = {}
    """By line id, or by the place of a row for all the lines in it."""
    flows: dict[String, String] = {}
    figures: dict[String, String] = {}
    product: dict[String, String] = {}
    statements: dict[String, Strings] = {}
    """By document: the ids of all the statements that it carries."""
    problems: Strings = []
    """All of them, each as its code or as "code at place"."""


class SupplySpec(Spec):
    """An invented supplier's result, in kg CO2e for one kg, on the definition's own GWP basis."""

    gate: Number
    delivery: Number | None = None
    disposal: Number | None = None
    verified: bool = True

    def factors(self, key: str, gwp: str) -> Iterator[Factor]:
        category = "supply/verified" if self.verified else "supply/uploaded"
        for part in (GATE, DELIVERY, DISPOSAL):
            if (co2e := getattr(self, part)) is not None:
                supplier = Supplier(part, 0.0, self.verified)
                yield Factor(
                    part_key(key, part), "kg", {"CO2e": co2e}, category=category, gwp_basis=gwp, supplier=supplier
                )


class CasesSpec(Spec):
    format: int = FORMAT
    supplies: dict[Id, SupplySpec] = {}
    """A row takes one as the factor supply.ID."""
    cases: dict[String, CaseSpec]


@dataclass(frozen=True)
class CaseOutcome:
    name: str
    sheet: Sheet
    ledger: Ledger
    faults: list[Fault]


def run_examples(definition: Definition, files: Mapping[str, str], factors: Factors) -> Iterator[CaseOutcome]:
    """`files` are those under examples/. Those whose name starts with "cases" hold cases."""
    factors = dict(example_factors(files, factors))
    bases: dict[str, dict[str, Any]] = {}
    cases: dict[str, CaseSpec] = {}
    for path, text in sorted(files.items()):
        stem = path.removeprefix("examples/").removesuffix(".yaml")
        if stem.startswith("cases"):
            spec = validate(CasesSpec, read_yaml(text, path), path)
            for name, supply in spec.supplies.items():
                factors |= {it.key: it for it in supply.factors(SUPPLY_PREFIX + name, definition.spec.gwp)}
            for name, case in spec.cases.items():
                if name in cases or len(cases) >= MAX_CASES:
                    raise fault_at(
                        name, _("Each case needs a name of its own, and there may be {n} at most."), n=MAX_CASES
                    )
                cases[name] = case
        elif path.endswith(".yaml"):
            bases[stem] = read_declaration(text.encode(), path).answers
    if not cases:
        raise fault_at(
            Located("", "examples/cases.yaml"), _("A definition needs at least one case with an expected result.")
        )
    allowance: float = MAX_STEPS
    for name, case in cases.items():
        if case.base not in bases:
            raise fault_at(name, _("There is no declaration file or earlier case called “{base}”."), base=case.base)
        bases[name] = answers = changed(bases[case.base], case.set)
        try:
            sheet = Sheet(definition, answers, factors, allowance)
            ledger = calculate_sheet(sheet)
            # Laying out the rows that the calculation refused, and comparing, are work too.
            sheet.spend(sum(len(record.answers) for record in sheet.root.walk()) + 20 * len(ledger.problems))
            sheet.spend(len(ledger.all_lines) * (len(case.emissions) + len(case.lines)))
        except TooMuchWorkError:
            raise fault_at(
                name, _("With “{case}”, the examples take too long. Make them smaller."), case=name
            ) from None
        allowance, sheet.allowance = sheet.allowance, math.inf
        faults = [fault for error in islice(_differences(name, case, ledger), MAX_FAULTS) for fault in error.faults]
        yield CaseOutcome(str(name), sheet, ledger, faults)


def example_factors(files: Mapping[str, str], factors: Factors) -> Factors:
    return {**factors, **read_factors(files[FACTORS].encode(), FACTORS)} if FACTORS in files else factors


def changed(answers: dict[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A copy with answers set by place. Rows go by their position, and the next free one adds a row."""
    for place, value in changes.items():
        try:
            answers = _with(answers, place.split("."), value)
        except (ValueError, LookupError):
            raise fault_at(place, _("The declaration has no place “{place}”."), place=place) from None
    return answers


def _with(holder: Any, steps: list[str], value: Any) -> Any:
    """Copies only what lies on the way, so a row that a YAML alias repeats changes in the one place."""
    if not steps:
        return value
    step, *rest = steps
    removes = value is None and not rest
    if isinstance(holder, dict) and len(steps) <= MAX_DEPTH:
        if removes and step in holder:
            return {key: held for key, held in holder.items() if key != step}
        if not removes:
            return holder | {step: _with(holder.get(step, {}), rest, value)}
    elif isinstance(holder, list) and 1 <= (number := int(step)) <= len(holder) + (not rest and not removes):
        row = [] if removes else [_with(holder[number - 1], rest, value) if rest else value]
        return [*holder[: number - 1], *row, *holder[number:]]
    raise LookupError


def _differences(name: str, case: CaseSpec, ledger: Ledger) -> Iterator[FileError]:
    def of_lines(chosen: list[float]) -> float | None:
        return math.fsum(chosen) if ledger.complete and chosen else None

    stages = ledger.stages if ledger.complete else {}
    found: list[tuple[str, str, float | None]] = []
    if "total" in case.model_fields_set:
        found.append(("total", case.total or Located("None", place_of(name)), ledger.total))
    for names, expected in case.emissions.items():
        chosen = [line.co2e for line in ledger.all_lines if line.tags.issuperset(names.split())]
        found.append((names, expected, stages.get(names, of_lines(chosen))))
    for place, expected in case.lines.items():
        found.append(
            (place, expected, of_lines([it.co2e for it in ledger.all_lines if f"{it.id}.".startswith(f"{place}.")]))
        )
    for section, actual in ((case.flows, ledger.flows), (case.figures, ledger.figures), (case.product, ledger.product)):
        found += [(key, expected, actual.get(key)) for key, expected in section.items()]
    for what, expected, value in found:
        try:
            wanted = work_out(expected)
        except ExpressionError as error:
            yield fault_at(expected, "{case}: {cause}", case=name, cause=error.message)
            continue
        if wanted != value and (wanted is None or value is None or not math.isclose(wanted, value, rel_tol=TOLERANCE)):
            yield fault_at(
                expected, _("{case}: {what} should be {a} but is {b}."), case=name, what=what, a=wanted, b=value
            )
    for document, statements in case.statements.items():
        carried = [statement.name for statement in ledger.documents.get(document, ())]
        if carried != statements:
            yield fault_at(
                document,
                _("{case}: the statements are {found}."),
                case=name,
                found=", ".join(carried) or Message(_("none")),
            )
    listed = set(case.problems)
    for problem in ledger.problems:
        if listed.isdisjoint([problem.code, f"{problem.code} at {problem.place}"]):
            text = _("{case}: not expected: {code} at {place}: {message}")
            yield fault_at(name, text, case=name, code=problem.code, place=problem.place, message=problem.message)
    raised = {word for problem in ledger.problems for word in (problem.code, f"{problem.code} at {problem.place}")}
    for expected in case.problems:
        if expected not in raised:
            yield fault_at(expected, _("{case}: the problem “{problem}” did not arise."), case=name, problem=expected)
