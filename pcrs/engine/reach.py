"""Which of a definition's lines, checks, scenarios and choices its examples reach.

A kind is used in many places but written once, so things are told apart by where they are written.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from factors.common.messages import Fault, Message
from factors.common.messages import gettext_noop as _
from pcrs.engine.examples import CaseOutcome
from pcrs.engine.model import Definition, Named, Question
from pcrs.engine.yaml_file import place_of

_UNREACHED = {
    "line": _("No example reaches the line {name}."),
    "check": _("No example reaches the check {name}."),
    "statement": _("No example reaches the statement {name}."),
    "figure": _("No example reaches the figure {name}."),
    "scenario": _("No example reaches the scenario {name}."),
    "answer": _("No example reaches the answer {answer} to {name}."),
}


class Branch(NamedTuple):
    place: str  # file and line
    what: str
    name: str
    answer: str = ""

    @property
    def warning(self) -> Fault:
        return Fault(self.place, Message(_UNREACHED[self.what], {"name": self.name, "answer": self.answer}))


def branches(definition: Definition) -> set[Branch]:
    found = set()
    for block in definition.root.walk():
        found |= {_branch(rule, "line") for rule in block.lines} | {_branch(check, "check") for check in block.checks}
        found |= {_scenario(definition, block.name)} if block.scenario_of else set()
        found |= {_choice(question, value) for question in block.questions for value in _choices(question)}
    found |= {_branch(it, "statement") for document in definition.documents.values() for it in document.statements}
    return found | {_branch(figure, "figure") for figure in definition.figures.values()}


def reached(definition: Definition, outcomes: Iterable[CaseOutcome]) -> set[Branch]:
    return {branch for outcome in outcomes for branch in _reached(definition, outcome)}


def _reached(definition: Definition, outcome: CaseOutcome) -> Iterator[Branch]:
    ledger = outcome.ledger
    lines = {line.id for line in ledger.all_lines}
    problems = {(problem.place, problem.code) for problem in ledger.problems}
    for record in outcome.sheet.root.walk():
        block = record.block
        yield from (_branch(rule, "line") for rule in block.lines if record.place_of(rule.name) in lines)
        for check in block.checks:
            if (record.place_of(check.spec.at) if check.spec.at else record.place, check.name) in problems:
                yield _branch(check, "check")
        if block.scenario_of:
            yield _scenario(definition, block.name)
        yield from (_choice(question, record.peek(question.name)) for question in block.questions if _choices(question))
    for name, document in definition.documents.items():
        carried = {statement.name for statement in ledger.documents.get(name, ())}
        yield from (_branch(statement, "statement") for statement in document.statements if statement.name in carried)
    yield from (
        _branch(it, "figure") for name, it in definition.figures.items() if ledger.figures.get(name) is not None
    )


def _branch(element: Named, what: str) -> Branch:
    return Branch(place_of(element.source), what, element.name)


def _scenario(definition: Definition, name: str) -> Branch:
    return Branch(next(place_of(key) for key in definition.spec.scenarios if key == name), "scenario", name)


def _choices(question: Question) -> list[object]:
    """A table's rows are data, not branches."""
    if question.type.kind == "yes_no":
        return [True, False]
    return [option for option in question.options if option in question.spec.options]


def _choice(question: Question, value: object) -> Branch:
    shown = ("yes" if value else "no") if isinstance(value, bool) else value
    return Branch(place_of(question.source), "answer", question.name, str(shown))
