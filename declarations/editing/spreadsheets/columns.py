"""What a column of a spreadsheet stands for, and which columns a row or a process has."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from declarations.domain.answers import Answers
from pcrs.engine.model import DATA_CLASS, OWN_FACTORS, Block, Named, Question

NAME = "name"  # the question that tells one site from another


class ColumnKind(StrEnum):
    ANSWER = "answer"
    UNIT = "unit"
    ID = "id"
    NONE = "none"  # says that a table has no rows
    EVIDENCE = "evidence"
    REASON = "reason"
    OWNER = "owner"  # the row that a nested row belongs to


class ColumnStep(NamedTuple):
    block: Block
    number: int = 0  # of a nested row, from 1; a part has none


@dataclass(frozen=True)
class AnswerColumn:
    steps: tuple[ColumnStep, ...]  # from the table's row down to the group that holds the answer
    block: Block  # that group's; for OWNER, the owning table's
    kind: ColumnKind
    name: str = ""  # of the question, the table or the problem

    @cached_property
    def key(self) -> str:
        """Its heading in ids, such as fertilisers.1.amount."""
        way = [f"{block.name}.{number}" if number else block.name for block, number in self.steps]
        ends = {
            ColumnKind.ANSWER: self.name,
            ColumnKind.UNIT: f"{self.name}.unit",
            ColumnKind.NONE: f"{self.name}.none",
            ColumnKind.REASON: f"reasons.{self.name}",
            ColumnKind.OWNER: f"owner.{self.block.path}",
        }
        return ".".join([*way, ends.get(self.kind, self.kind)])

    @cached_property
    def question(self) -> Question | None:
        member = self.block.members.get(self.name) if self.kind in (ColumnKind.ANSWER, ColumnKind.UNIT) else None
        return member if isinstance(member, Question) else None

    @cached_property
    def is_quantity(self) -> bool:
        return self.kind is ColumnKind.ANSWER and bool(self.question and self.question.units)

    @cached_property
    def unit_column(self) -> "AnswerColumn":
        return replace(self, kind=ColumnKind.UNIT)

    @cached_property
    def is_rare(self) -> bool:
        """Whether most applicants can leave it alone."""
        if self.kind is ColumnKind.EVIDENCE or any(step.block.applies and not step.number for step in self.steps[-1:]):
            return True
        question = self.question
        if question is None:
            return False
        if question.spec.detail or (question.name == DATA_CLASS and question.default):
            return True
        opener, answer = opened_by(question) or (None, None)  # by a detail, and not by its default
        return bool(opener and opener.spec.detail and opener.default and opener.default.constant != answer)

    def stored(self, row: Answers) -> Any:
        """What a row or a process holds for this column."""
        group: Any = row
        for block, number in self.steps:
            group = group.get(block.name)
            if number:
                group = group[number - 1] if isinstance(group, list) and number <= len(group) else None
            if not isinstance(group, dict):
                return None
        if self.kind is ColumnKind.REASON:
            reasons = group.get("reasons")
            return reasons.get(self.name) if isinstance(reasons, dict) else None
        return group.get(self.name or self.kind)


def opened_by(element: Named) -> tuple[Question, Any] | None:
    """The question and the answer to it, where the element's condition is no more than that."""
    node, answer = element.applies, True
    if node and node.op == "not":
        node, answer = node.args[0], False
    elif node and node.op == "==" and node.args[1].is_constant:
        node, answer = node.args[0], node.args[1].constant
    question = node.subject.target if node and node.op == "name" else None
    return (question, answer) if isinstance(question, Question) and not question.formula else None


def is_named(table: Block) -> bool:
    return any(it.name == NAME and not it.spec.optional and not it.options for it in table.questions)


def can_be_none(table: Block) -> bool:
    return not (table.spec.optional or table.spec.at_least)


def way_to(table: Block) -> list[Block]:
    """The process, parts and tables that hold this one, the outermost first."""
    return list(table.lineage())[-2:0:-1]


def owners(table: Block) -> list[Block]:
    return [block for block in way_to(table) if block.repeats]


def held(block: Block, groups: Sequence[Answers]) -> list[Answers]:
    """The rows of a table, or the answers of a part, in all these groups."""
    found = [group.get(block.name) for group in groups]
    return [it for each in found for it in (each if isinstance(each, list) else [each]) if isinstance(it, dict)]


def own_columns(block: Block, groups: Sequence[Answers], steps: tuple[ColumnStep, ...] = ()) -> Iterator[AnswerColumn]:
    """Those of one group, without its parts. Evidence and reasons have one where `groups` hold any."""
    if block.repeats:
        yield AnswerColumn(steps, block, ColumnKind.ID)
    for question in block.questions:
        column = AnswerColumn(steps, block, ColumnKind.ANSWER, question.name)
        yield from (column, column.unit_column) if len(question.units) > 1 else (column,)
    yield from (
        AnswerColumn(steps, block, ColumnKind.NONE, it.name) for it in block.children if it.repeats and can_be_none(it)
    )
    is_item = DATA_CLASS in block.answer_keys and (block.repeats or not steps)
    if is_item or block.name == OWN_FACTORS or any(group.get("evidence") for group in groups):
        yield AnswerColumn(steps, block, ColumnKind.EVIDENCE)
    always = [it.name for it in block.checks if it.spec.severity == "needs_reason" and it.require.is_constant]
    given = [code for group in groups if isinstance(group.get("reasons"), dict) for code in group["reasons"]]
    needed = [it.name for it in block.checks if it.name in always and not it.applies]
    yield from (AnswerColumn(steps, block, ColumnKind.REASON, code) for code in dict.fromkeys([*needed, *given]))


def columns_with_parts(
    block: Block, groups: Sequence[Answers], steps: tuple[ColumnStep, ...] = ()
) -> Iterator[AnswerColumn]:
    yield from own_columns(block, groups, steps)
    for part in block.children:
        if not part.repeats and part.parent and part.parent.parent:  # a process is no part of the declaration's own
            yield from columns_with_parts(part, held(part, groups), (*steps, ColumnStep(part)))


def flat_columns(block: Block, groups: Sequence[Answers], steps: tuple[ColumnStep, ...] = ()) -> Iterator[AnswerColumn]:
    """With nested rows in numbered columns: as many as any row has, and a spare one of each usual kind."""
    own = list(own_columns(block, groups, steps))
    yield from (column for column in own if column.kind is not ColumnKind.NONE)
    for child in block.children:
        if not child.repeats:
            yield from flat_columns(child, held(child, groups), (*steps, ColumnStep(child)))
            continue
        yield from (column for column in own if column.kind is ColumnKind.NONE and column.name == child.name)
        lists = [rows for group in groups if isinstance(rows := group.get(child.name), list)]
        is_usual = not (child.applies or child.spec.optional or any(step.number for step in steps))
        for number in range(1, min(max(map(len, lists), default=0) + is_usual, child.spec.at_most) + 1):
            rows = [it[number - 1] for it in lists if number <= len(it)]
            yield from flat_columns(child, rows, (*steps, ColumnStep(child, number)))
