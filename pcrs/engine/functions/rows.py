"""Functions over the rows of a table. Rows that do not apply, and optional answers left blank, are passed over."""

import ast
import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from pcrs.engine.expressions import (
    NOTHING,
    NUMBER,
    TEXT,
    YES_NO,
    ExpressionError,
    Node,
    Type,
    common_type,
    expect,
)
from pcrs.engine.functions.registry import function
from pcrs.engine.model import Block, Reference, Value
from pcrs.engine.operators import dimension_of
from pcrs.engine.scaling import scale_of
from pcrs.engine.sheet import Record

if TYPE_CHECKING:
    from pcrs.engine.binding import Scope


def _over(name: str, column: Node, type_: Type, fold: Callable[[list[tuple[Record, Any]]], Any]) -> Node:
    """Worked out once where the table stands, however many of its rows ask."""
    reference: Reference = column.subject
    key = (name, reference.path)

    def run(record: Record) -> Any:
        start = reference.start(record)
        return start[key] if key in start else start.remember(key, lambda _start: fold(column.run(record)))

    return Node(name, type_, run, (column,))


@function
def sum_(scope: "Scope", column: ast.expr) -> Node:
    cells = expect(scope.column(column), "number")
    return _over("sum", cells, cells.type, lambda found: math.fsum(value for _row, value in found))


@function
def count(scope: "Scope", rows: ast.expr) -> Node:
    return _over("count", scope.column(rows), NUMBER, lambda found: float(len(found)))


@function
def any_(scope: "Scope", column: ast.expr) -> Node:
    return _over("any", expect(scope.column(column), "yes_no"), YES_NO, lambda found: any(v for _row, v in found))


@function
def per_unit(scope: "Scope", column: ast.expr) -> Node:
    """The sum for one declared unit: each value is scaled as its site's lines are."""
    cells = scope.column(column)
    dimension = dimension_of(cells)
    holder: Block = cells.subject.target.parent
    scope.context.complete_scale(holder)
    type_ = Type("number", dimension * holder.scale_dimension)
    return _over("per_unit", cells, type_, lambda found: math.fsum(v * scale_of(row).factor for row, v in found))


def _typed_texts(scope: "Scope", column: ast.expr) -> Node:
    texts = expect(scope.column(column), "text")
    if texts.subject.target.options:
        raise ExpressionError(_("join() takes text that is typed, not a choice"))
    return texts


@function
def join(scope: "Scope", column: ast.expr, remarks: ast.expr | None = None) -> Node:
    """The different texts in one, each with its row's remark in brackets. None where there are none."""
    texts = _typed_texts(scope, column)
    beside = _typed_texts(scope, remarks) if remarks else None
    remark = _beside("join", texts, beside) if beside else ""

    def fold(found: list[tuple[Record, Any]]) -> str | None:
        entries = (f"{text} ({row[remark]})" if remark and row[remark] else text for row, text in found)
        return ", ".join(dict.fromkeys(entries)) or None

    joined = _over(f"join {remark}", texts, TEXT, fold)
    return Node("join", TEXT, joined.run, (texts, beside) if beside else (texts,))


def _beside(name: str, column: Node, other: Node) -> str:
    """The name of a second column of the same table."""
    if (other.subject.ups, other.subject.path[:-1]) != (column.subject.ups, column.subject.path[:-1]):
        raise ExpressionError(_("{name}() needs two columns of one table"), name=name)
    return str(other.subject.target.name)


def _group(key: Any) -> Any:
    return tidy(key).casefold() if isinstance(key, str) else key


def _grouped(name: str, values: Node, keys: Node, key: Node, type_: Type) -> Node:
    common_type(expect(keys, "text", "factor", "yes_no").type, key.type)
    reference: Reference = values.subject
    key_name = _beside(name, values, keys)

    def totals(record: Record) -> dict[Any, float]:
        groups: dict[Any, list[float]] = {}
        for row, value in values.run(record):
            groups.setdefault(_group(row[key_name]), []).append(value if name == "sum_if" else 1.0)
        return {group: math.fsum(numbers) for group, numbers in groups.items()}

    def run(record: Record) -> Any:
        by_group = reference.start(record).remember((name, reference.path, key_name), lambda _start: totals(record))
        return by_group.get(_group(key.run(record)), 0.0)

    return Node(name, type_, run, (values, keys, key))


@function
def sum_if(scope: "Scope", column: ast.expr, keys: ast.expr, key: ast.expr) -> Node:
    values = expect(scope.column(column), "number")
    return _grouped("sum_if", values, scope.column(keys), scope.bind(key), values.type)


@function
def count_if(scope: "Scope", keys: ast.expr, key: ast.expr) -> Node:
    column = scope.column(keys)
    return _grouped("count_if", column, column, scope.bind(key), NUMBER)


@function
def next_row(scope: "Scope", name: ast.expr, after_the_last: ast.expr) -> Node:
    """For a chain of steps, each of which makes what the next one takes in."""
    block, last = scope.block, scope.bind(after_the_last)
    member = block.members.get(name.id) if isinstance(name, ast.Name) else None
    if not block.repeats or not isinstance(member, Value):
        raise ExpressionError(_("next_row() takes the name of a value in the same row"))
    # The value may be the one that is being defined, so its type is taken on trust here and checked at the end.
    declared = Type("number", member.unit.dimension) if member.unit else NOTHING
    type_ = common_type(last.type, declared)
    if type_.kind not in ("number", "measure", "yes_no", "date"):
        raise ExpressionError(_("after the last row, give next_row() a number, a date, or yes or no"))
    type_ = NUMBER if type_ == Type("number", None) else type_
    scope.context.check_later(member, type_)

    def run(record: Record) -> Any:
        assert record.parent is not None
        rows = record.parent[block.name]
        return rows[record.number][member.name] if record.number < len(rows) else last.run(record)

    return Node("next_row", type_, run, (last,), subject=Reference(0, (member,)))
