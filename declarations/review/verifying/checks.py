"""The definition's checks as they came out on a revision, those that passed too. The ledger lists only failures."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from declarations.presentation.results import ProblemRow, problem_rows
from declarations.presentation.snapshot import Snapshot
from declarations.review.verifying.caching import cached_per_revision
from factors.common.messages import Message, in_words
from pcrs.engine.expressions import Node
from pcrs.engine.formulas import formula
from pcrs.engine.model import Check, Value
from pcrs.engine.problems import Severity, UnavailableError
from pcrs.engine.sheet import Record
from pcrs.engine.wording import fill_in, show

FAILURES_SHOWN = 5
NOTES_SHOWN = 100
SUMS = ("sum", "+", "emissions")  # a side of a comparison that is worth a figure of its own


@dataclass
class CheckRow:
    """One check, over all the rows of a process that it ran on."""

    process: str
    subject: str
    rule: str
    complaint: str  # what it says on failing, without figures
    clause: str
    needs_reason: bool
    weighs_amounts: bool = False  # as a coverage or a cut-off does, and not only choices or the order of two days
    passed: int = 0
    failed: int = 0
    unknown: int = 0  # which only a mere note can be
    failures: list[tuple[str, str]] = field(default_factory=list)  # place and message
    figures: list[tuple[str, str]] = field(default_factory=list)  # title, and the value or its range

    @property
    def more(self) -> int:
        return self.failed - len(self.failures)


class Checks(NamedTuple):
    rows: list[CheckRow]
    notes: list[ProblemRow]
    more_notes: int


Seen = dict[tuple[str, object], dict[Any, Any]]  # by title and dimension: each value, and what gives its unit or words


@cached_per_revision
def checks_of(snapshot: Snapshot) -> Checks:
    rows: dict[object, tuple[CheckRow, Seen]] = {}
    for record in snapshot.sheet.root.walk():
        for check in filter(record.is_shown, record.block.checks):
            key = record.place.partition(".")[0], check.name, check.clause, check.message.text
            if key not in rows:
                rows[key] = _row(snapshot, record, check), {}
            _run(snapshot, record, check, *rows[key])
    for row, seen in rows.values():
        row.figures = [(title, _range(snapshot, values)) for (title, _dimension), values in seen.items()]
        row.weighs_amounts = any(isinstance(value, float) for values in seen.values() for value in values)
    notes = [problem for problem in snapshot.ledger.problems if problem.severity is Severity.NOTE]
    return Checks(
        sorted(
            (row for row, _seen in rows.values()),
            key=lambda row: (not row.failed, not row.unknown, not row.weighs_amounts),
        ),
        problem_rows(snapshot, notes[:NOTES_SHOWN]),
        max(len(notes) - NOTES_SHOWN, 0),
    )


def _spelt_out(node: Node, record: Record) -> tuple[Node, Record]:
    """A named condition, such as "Coverage is enough", gives way to the comparison behind it."""
    while node.op == "name" and len(node.subject.path) == 1:
        behind = getattr(node.subject.target, "formula", None)
        if behind is None or behind.is_constant:
            break
        node, record = behind, node.subject.start(record)
    return node, record


def _row(snapshot: Snapshot, record: Record, check: Check) -> CheckRow:
    translate, blocks = snapshot.translate, list(record.block.lineage())[:-1]
    node, holder = _spelt_out(check.require, record)
    rule = "" if node.is_constant else formula(node, holder).render(translate)
    return CheckRow(
        process=translate(blocks[-1].title) if blocks else "",
        subject=translate(check.title or (check.require.subject.target.title if check.require.op == "name" else "")),
        rule=rule,
        complaint=Message(str(check.message.text), dict.fromkeys(check.message.names, "…")).render(translate),
        clause=check.clause,
        needs_reason=check.spec.severity == "needs_reason",
    )


def _run(snapshot: Snapshot, record: Record, check: Check, row: CheckRow, seen: Seen) -> None:
    try:
        holds = record.evaluate(check.require, check)
    except UnavailableError:
        row.unknown += 1
        return
    row.passed, row.failed = row.passed + bool(holds), row.failed + (not holds)
    if not holds and len(row.failures) < FAILURES_SHOWN:
        message = fill_in(check.message, record, check).render(snapshot.translate)
        row.failures.append((snapshot.namer.place(record.place), message))
    rule, holder = _spelt_out(check.require, record)
    for node, at in [*((it, holder) for it in rule.walk()), *((it, record) for it in check.message.names.values())]:
        is_named = node.op == "name" and isinstance(node.subject.target, Value)
        if is_named or (node.op in SUMS and node in rule.args):
            try:
                value = at.evaluate(node, check)
            except UnavailableError:
                continue  # on a branch that the check did not take
            if isinstance(value, float | date | bool | str):
                key = formula(node, at).render(snapshot.translate), getattr(value, "dimension", type(value))
                seen.setdefault(key, {})[value] = node.subject.target if is_named else node


def _range(snapshot: Snapshot, values: dict[Any, Any]) -> str:
    def words(value: Any) -> str:
        member = values[value]
        is_factor = member.type.kind == "factor"
        shown = snapshot.namer.factor_key(value, member.parent) if is_factor else show(value, member, 4)
        return in_words(shown, snapshot.translate)

    ordered = sorted(values)
    if isinstance(ordered[0], float | date):
        return " – ".join(dict.fromkeys(map(words, (ordered[0], ordered[-1]))))
    return ", ".join([*map(words, ordered[:FAILURES_SHOWN]), *("…" if ordered[FAILURES_SHOWN:] else "")])
