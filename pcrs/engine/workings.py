"""How a line's figures came about: each value with its formula, down to the answers and the PCR's constants."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from factors.common.messages import Message
from pcrs.engine.answers import as_typed, is_blank
from pcrs.engine.expressions import Node
from pcrs.engine.formulas import formula, row_after, taken
from pcrs.engine.ledger import Line
from pcrs.engine.model import LineRule, Question, Value
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record, Sheet
from pcrs.engine.wording import show

ROWS_SHOWN = 5  # of a sum over many


@dataclass(frozen=True)
class Working:
    place: str
    title: str
    value: str | Message
    origin: Literal["answer", "default", "pcr", "formula"]
    clause: str
    reading: str
    formula: Message | None
    inputs: tuple["Working", ...]
    more: int  # inputs not listed


@dataclass(frozen=True)
class Explanation:
    rule: LineRule
    formula: Message
    inputs: tuple[Working, ...]
    steps: tuple[Working, ...]  # one for each of the line's steps
    readings: tuple[tuple[str, str], ...]  # clause and reading


def explain(sheet: Sheet, line: Line, name_factor: Callable[[str], str] = str) -> Explanation:
    record = sheet.find(line.place)
    assert record is not None
    rule = next(rule for rule in record.block.lines if rule.name == line.name)
    tracer = _Tracer(name_factor)
    inputs = [*tracer.inputs(rule.amount, record)[0]]
    for node in (rule.factor, rule.flow):
        inputs += [working for working in tracer.inputs(node, record)[0] if working.origin != "formula"] if node else []
    steps = [
        working
        for holder in (record.lineage() if line.steps else ())
        for step in holder.block.steps
        for working in tracer.inputs(step.node, holder)[0]
    ]
    elements = [rule, *(holder.block for holder in record.lineage())]
    readings = tuple((element.clause, str(element.spec.reading)) for element in elements if element.spec.reading)
    return Explanation(rule, formula(rule.amount, record), tuple(inputs), tuple(steps), readings)


class _Tracer:
    def __init__(self, name_factor: Callable[[str], str]) -> None:
        self.name_factor = name_factor
        self.opened: set[str] = set()

    def inputs(self, node: Node, record: Record) -> tuple[tuple[Working, ...], int]:
        workings, more = {}, 0
        for leaf in _leaves(node, record):
            cells = _cells(leaf, record)
            more += max(len(cells) - ROWS_SHOWN, 0)
            for holder, member in cells[:ROWS_SHOWN]:
                if (place := holder.place_of(member.name)) not in workings:
                    workings[place] = self.working(holder, member)
        return tuple(workings.values()), more

    def working(self, record: Record, member: Value) -> Working:
        place = record.place_of(member.name)
        held = record.peek(member.name)
        value = self.name_factor(held) if held and member.type.kind == "factor" else show(held, member)
        origin: Literal["answer", "default", "pcr", "formula"] = "formula"
        node = member.formula
        if isinstance(member, Question) and node is None:
            answer = record.answers.get(member.name)
            origin = "default" if is_blank(answer) else "answer"
            if origin == "answer" and member.units:
                value = as_typed(answer)
        elif node is not None and node.op == "literal":
            origin = "pcr"
        inputs: tuple[Working, ...] = ()
        shown, more = None, 0
        if origin == "formula" and node is not None:
            shown = formula(node, record)
            if place not in self.opened:  # each value is opened once, or a chain of sites would multiply out
                self.opened.add(place)
                inputs, more = self.inputs(node, record)
        return Working(place, member.title, value, origin, member.clause, str(member.spec.reading), shown, inputs, more)


def _leaves(node: Node, record: Record) -> Iterator[Node]:
    node = taken(node, record)
    if node.op in ("name", "column", "next_row"):
        yield node
    else:
        for arg in node.args:
            yield from _leaves(arg, record)


def _cells(leaf: Node, record: Record) -> list[tuple[Record, Value]]:
    reference, target = leaf.subject, leaf.subject.target
    try:
        if not isinstance(target, Value):
            return []
        if leaf.op == "next_row":
            return [(row_after(record) or record, target)]
        if leaf.op == "column":
            return [(holder, target) for holder, _value in leaf.run(record)]
        if leaf.run(record) is None:
            return []
    except UnavailableError:
        return []
    holder = reference.start(record)
    for part in reference.path[:-1]:
        holder = holder[part.name]
    return [(holder, target)]
