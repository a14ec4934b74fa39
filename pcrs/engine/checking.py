"""Everything that must hold before a definition is published."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from factors.common.messages import PLACEHOLDER, Fault, FileError
from factors.common.messages import gettext_noop as _
from factors.common.units import MASS, VOLUME
from factors.factor import Factors
from pcrs.engine import reach
from pcrs.engine.clause_map import check_clause_map
from pcrs.engine.examples import example_factors, run_examples
from pcrs.engine.loading import (
    JAPANESE,
    MAIN,
    SHARED,
    Sources,
    examples_in,
    load,
    read_spec,
    read_translations,
    specs_in,
)
from pcrs.engine.model import Definition
from pcrs.engine.schema import wordings
from pcrs.engine.yaml_file import Located, fault_at, place_of


@dataclass
class DefinitionReport:
    definition: Definition | None = None
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    cases: int = 0
    unreached: list[Fault] = field(default_factory=list)  # by the examples


def check_definition(sources: Sources, factors: Factors, test_factors: Factors) -> DefinitionReport:
    """`factors` are those that applicants will have. The examples run on `test_factors` and on their own."""
    report = DefinitionReport()
    try:
        report.definition = definition = load(sources)
        report.faults += [*check_translations(sources, definition), *check_clause_map(definition)]
        _check_factor_keys(report, sources, factors, example_factors(examples_in(sources), test_factors))
        outcomes = list(run_examples(definition, examples_in(sources), test_factors))
    except FileError as error:
        report.faults += error.faults
        return report
    report.cases = len(outcomes)
    report.faults += [fault for outcome in outcomes for fault in outcome.faults]
    missed = reach.branches(definition) - reach.reached(definition, outcomes)
    report.unreached = [it.warning for it in sorted(missed) if it.place and not it.place.startswith(SHARED)]
    return report


def check_translations(sources: Sources, definition: Definition) -> Iterator[Fault]:
    texts = {text: text for name in specs_in(sources) for text in wordings(read_spec(sources[name], name))}
    for text in texts:
        japanese = definition.japanese.get(text)
        if not japanese:
            yield from fault_at(text, _("{file} has no Japanese for: {text}"), file=JAPANESE, text=text).faults
        elif set(PLACEHOLDER.findall(japanese)) != set(PLACEHOLDER.findall(text)):
            yield from fault_at(text, _("The Japanese has other names in braces than: {text}"), text=text).faults
    for name in (JAPANESE, SHARED + JAPANESE):
        for english in read_translations(sources[name], name) if name in sources else ():
            if english not in texts:
                yield from fault_at(english, _("This wording is no longer in the definition.")).faults


def _check_factor_keys(report: DefinitionReport, sources: Sources, factors: Factors, test_factors: Factors) -> None:
    assert report.definition is not None
    mention = _mentions(sources)
    for key, dimensions in report.definition.factor_uses.items():
        factor = report.definition.printed_factors.get(key) or factors.get(key)
        if factor is None and (key in test_factors or place_of(mention(key)).startswith(SHARED)):
            text = _("The factor set has no “{key}”, so applicants who need it must bring an own factor.")
            report.warnings += fault_at(mention(key), text, key=key).faults
        elif factor is None:
            text = _("Neither the factor set nor the examples know “{key}”.")
            report.faults += fault_at(mention(key), text, key=key).faults
        else:
            per = factor.unit.dimension
            for brought in dimensions - {per}:
                if {brought, per} != {MASS, VOLUME}:
                    text = _("“{key}” is per {per}, but the amount is in {brought}.")
                    report.faults += fault_at(mention(key), text, key=key, per=factor.per, brought=brought).faults


def _mentions(sources: Sources) -> Callable[[str], str]:
    """From a factor's key to the first line that names it, in the definition's own files if they do."""
    places: dict[str, str] = {}
    for name in reversed(specs_in(sources)):
        for number, line in enumerate(sources[name].split("\n"), 1):
            for word in re.findall(r"[\w.-]+", line):
                places.setdefault(word, f"{name}:{number}")
    return lambda key: Located(key, places.get(key, f"{MAIN}:1"))
