"""The checks on one record: the definition's own, its class of data, and figures far from the usual."""

from collections.abc import Callable, Sequence

from factors.common.messages import Message, alternatives
from factors.common.messages import gettext_noop as _
from factors.common.numbers import LARGEST, format_number, significant
from pcrs.engine.expressions import Measure
from pcrs.engine.ledger import Line
from pcrs.engine.model import DATA_CLASS, Check, LineRule, Question
from pcrs.engine.problems import Problem, Severity, UnavailableError
from pcrs.engine.sheet import FAULTS, Record, answer_behind
from pcrs.engine.wording import fill_in

# A slip of the unit is a thousandfold, and honest figures vary about tenfold.
FAR_FROM_USUAL = 100

CLASS_TITLES = {"primary": _("primary"), "secondary": _("secondary"), "scenario": _("scenario")}

Report = Callable[[Problem | None, bool], None]


def check_blocking(records: Sequence[Record], report: Report) -> None:
    """The checks that can take the total away. They come before any that reads it."""
    for record in records:
        if blocking := record.block.blocking_checks:
            _run(record, blocking, report)


def _run(record: Record, checks: list[Check], report: Report) -> None:
    for check in checks:
        condition = check.condition
        try:
            if (condition is None or condition(record)) and not check.require.run(record):
                report(_failed(record, check), False)
        except (UnavailableError, *FAULTS) as fault:
            if check.spec.severity != "note":
                report(record.problem_from(fault, check), check.spec.severity == "blocks_calculation")


def check_records(records: Sequence[Record], report: Report) -> None:
    """Their answers have been read, so one that a record lacks is a problem already."""
    for record in records:
        block = record.block
        _run(record, block.checks, report)
        for question in block.watched:
            if value := record.get(question.name):
                problem = _unusual(record, question, value) if question.usual else _amount_class_problem(record, value)
                if problem:
                    report(problem, False)


def _problem(record: Record, at: str, code: str, severity: str, message: Message, clause: str) -> Problem:
    reason, reason_place = record.reason_for(code) if severity == Severity.NEEDS_REASON else ("", "")
    place = record.place_of(at) if at else record.place
    return Problem(place, code, Severity(severity), message, clause, reason, reason_place)


def _failed(record: Record, check: Check) -> Problem:
    message = fill_in(check.message, record, check)
    return _problem(record, str(check.spec.at), check.name, check.spec.severity, message, check.clause)


def _amount_class_problem(record: Record, given: str) -> Problem | None:
    rule = record.block.data_rule
    if rule is None or given in rule.amount:
        return None
    if rule.otherwise == "needs_reason":
        text = _("The PCR asks for {allowed} data here. Say why {given} data are used.")
    elif given == "scenario" and _rests_on_scenarios(record):
        return None
    else:
        text = _("The PCR allows only {allowed} data here, not {given} data.")
    message = Message(text, {"allowed": class_list(rule.amount), "given": Message(CLASS_TITLES[given])})
    return _problem(record, DATA_CLASS, DATA_CLASS, rule.otherwise, message, str(rule.clause) or record.block.clause)


def _rests_on_scenarios(record: Record) -> bool:
    """Whether scenarios are chosen here, and there is no line or amount beside them for the class to speak of."""
    inside = list(record.walk())
    rest = [it for it in inside if not any(block.scenario_of for block in it.block.lineage())]
    return len(rest) < len(inside) and not any(
        it.block.lines or any(question.units and it.is_shown(question) for question in it.block.questions)
        for it in rest
    )


def factor_class_problem(record: Record, rule: LineRule, line: Line) -> Problem | None:
    if not line.factor_class or not rule.factor:
        return None  # an own factor whose class is still to be given
    text = _("The PCR allows only a {allowed} factor here, not a {given} one.")
    message = Message(text, {"allowed": class_list(rule.factor_classes), "given": class_list([line.factor_class])})
    return Problem(answer_behind(record, rule.factor), "factor_class", Severity.BLOCKS_SUBMISSION, message, rule.clause)


def class_list(classes: Sequence[str]) -> Message:
    return alternatives([Message(CLASS_TITLES[name]) for name in classes])


def _unusual(record: Record, question: Question, value: float) -> Problem | None:
    node = question.usual_by_dimension.get(value.dimension if isinstance(value, Measure) else question.type.dimension)
    try:
        usual = node.run(record) if node and value > 0 else None
    except (UnavailableError, *FAULTS):
        return None
    if usual is None or not 1 / LARGEST < usual < LARGEST or 1 / FAR_FROM_USUAL < value / usual < FAR_FROM_USUAL:
        return None
    if value > usual:
        text = _("This is about {times} times the usual figure. Check the number and its unit.")
    else:
        text = _("The usual figure is about {times} times this. Check the number and its unit.")
    times = format_number(float(significant(max(value / usual, usual / value), 1)))
    return Problem(record.place_of(question.name), "unusual", Severity.NOTE, Message(text, {"times": times}))
