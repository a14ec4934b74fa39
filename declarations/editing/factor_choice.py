"""Which factors fit a question, and which units fit a factor."""

from collections.abc import Iterator
from contextlib import suppress

from factors.common._folding import Search
from factors.common.units import MASS, VOLUME, Dimension, Unit
from factors.factor import GATE, Factor
from factors.flows import GREENHOUSE_GASES
from pcrs.engine.model import OWN_FACTORS, LineRule, Question
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import OWN_PREFIX, Record

MAX_LISTED = 60  # more are found by searching
OWN_CATEGORIES = ("own", "supply")


def _convertible(dimensions: set[Dimension]) -> set[Dimension]:
    return dimensions | {MASS, VOLUME} if dimensions & {MASS, VOLUME} else dimensions


def _names(rule: LineRule, question: Question) -> bool:
    nodes = rule.factor.walk() if rule.factor else ()
    return any(node.op == "name" and node.subject.target is question for node in nodes)


def _dimensions(record: Record, question: Question) -> set[Dimension]:
    """Those that the amounts multiplied by this factor can have. None known means that any fits."""
    dimensions: set[Dimension] = set()
    for rule in record.block.lines:
        if _names(rule, question):
            amount = record.block.members.get(rule.entered)
            dimensions |= (
                {unit.dimension for unit in amount.units} if isinstance(amount, Question) else {rule.dimension}
            )
    return _convertible(dimensions)


def _all_factors(record: Record) -> Iterator[Factor]:
    sheet = record.sheet
    if record.block.name != OWN_FACTORS:
        with suppress(UnavailableError):
            for key in sheet.own_factors:
                with suppress(UnavailableError):
                    if key.startswith(OWN_PREFIX) and (found := sheet.factor(key)):
                        yield found[0]
    yield from sheet.definition.printed_factors.values()
    parts = () if record.block.name == OWN_FACTORS else (GATE,)  # a row finds a supplier's other parts by itself
    yield from (it for it in sheet.factors.values() if not it.supplier or it.supplier.part in parts)


def fitting_factors(record: Record, question: Question) -> Iterator[Factor]:
    dimensions = _dimensions(record, question)
    for factor in _all_factors(record):
        if (not dimensions or factor.unit.dimension in dimensions) and not GREENHOUSE_GASES.isdisjoint(factor.flows):
            yield factor


def offered_factors(record: Record, question: Question) -> list[Factor]:
    """The short list in the form: own factors, suppliers' results, and those of the question's categories."""

    def choose(_root: Record) -> list[Factor]:
        if record.block.name == OWN_FACTORS:  # what it may replace: first of all, what the set lacks
            sheet = record.sheet
            known = {**sheet.factors, **sheet.definition.printed_factors}
            return [Factor(key, "", {}) for key in sheet.definition.factor_uses if key not in known]
        categories = [*OWN_CATEGORIES, *question.spec.category]
        return [it for it in fitting_factors(record, question) if any(map(it.is_in, categories))][:MAX_LISTED]

    offered: list[Factor] = record.sheet.root.remember((question, "offered"), choose)
    return offered


def search_factors(record: Record, question: Question, query: str) -> list[Factor]:
    """By English or Japanese name, or by key. Those of the question's categories come first."""
    search, japanese = Search(query), record.sheet.definition.japanese

    def matches(factor: Factor) -> bool:
        return search.finds(factor.name, factor.name_ja, japanese.get(factor.name), factor.key)

    found = filter(matches, fitting_factors(record, question))
    return sorted(found, key=lambda factor: not any(map(factor.is_in, [*OWN_CATEGORIES, *question.spec.category])))


def fitting_units(record: Record, question: Question) -> list[Unit]:
    """The question's units that fit the row's factor, the factor's own first. All of them until it has one."""
    units = list(question.units)
    for rule in record.block.lines if question.type.kind == "measure" else ():
        with suppress(UnavailableError):
            if rule.entered == question.name and rule.factor and record.applies(rule):
                found = record.sheet.factor(record.evaluate(rule.factor, rule), record.block)
                if found:
                    per = found[0].unit
                    has_density = found[0].density or "density" in record.block.members
                    dimensions = _convertible({per.dimension}) if has_density else {per.dimension}
                    fitting = [unit for unit in units if unit.dimension in dimensions] or units
                    return (
                        fitting
                        if fitting[0].dimension == per.dimension == MASS
                        else sorted(fitting, key=lambda unit: unit != per)
                    )
    return units
