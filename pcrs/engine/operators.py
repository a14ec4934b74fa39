"""The operators of an expression: what types each takes, and what it does."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any

from factors.common.messages import gettext_noop as _
from factors.common.units import PLAIN, TIME, Dimension
from pcrs.engine.expressions import (
    MEASURE,
    NUMBER,
    YES_NO,
    ExpressionError,
    Measure,
    Node,
    Run,
    Type,
    always,
    common_type,
    expect,
    literal,
)

DAYS_IN_YEAR = 365


def pure(op: str, type_: Type, function: Callable[..., Any], *args: Node, subject: Any = None) -> Node:
    """A node that depends on its arguments alone. Constant arguments are worked out once, here."""
    if all(arg.is_constant for arg in args):
        try:
            value = function(*(arg.constant for arg in args))
            if not isinstance(value, float) or math.isfinite(value):
                return Node(op, type_, always(value), args, subject, value)
        except (ArithmeticError, TypeError, ValueError):
            pass  # perhaps in a branch that is never taken; if it is, the failure becomes a problem
    runs = [arg.run for arg in args]
    if len(runs) == 1:
        only = runs[0]
        return Node(op, type_, lambda record: function(only(record)), args, subject)
    if len(runs) == 2:
        left, right = runs
        if args[1].is_constant:
            fixed = args[1].constant
            return Node(op, type_, lambda record: function(left(record), fixed), args, subject)
        return Node(op, type_, lambda record: function(left(record), right(record)), args, subject)
    return Node(op, type_, lambda record: function(*[run(record) for run in runs]), args, subject)


def shortened(node: Node, run: Run) -> Node:
    """The same node, run in one call where `pure` takes two. For those that most conditions are made of."""
    return node if node.is_constant else replace(node, run=run)


def arithmetic(op: str, left: Node, right: Node) -> Node:
    if op == "-" and left.type.kind == right.type.kind == "date":
        return pure(op, Type("number", TIME), _years_between, left, right)
    if op in "+-":
        type_ = common_type(expect(left, "number").type, expect(right, "number").type)
        return pure(op, type_, operator.add if op == "+" else operator.sub, left, right)
    if op == "**":
        return pure(op, NUMBER, math.pow, plain(left), plain(right))
    function = operator.mul if op == "*" else _divide
    if left.type.kind == "measure":
        return pure(op, MEASURE, lambda a, b: Measure.of(function(a, b), a.dimension, a.unit), left, plain(right))
    above, below = dimension_of(left), dimension_of(right)
    return pure(op, Type("number", above * below if op == "*" else above / below), function, left, right)


def _divide(above: float, below: float) -> float:
    if math.isinf(below):
        raise OverflowError  # the quotient would pass for a zero
    return above / below


def _years_between(later: date, earlier: date) -> float:
    return (later - earlier).days / DAYS_IN_YEAR


def dimension_of(node: Node) -> Dimension:
    return expect(node, "number").type.dimension or PLAIN


def plain(node: Node) -> Node:
    if dimension_of(node) != PLAIN:
        raise ExpressionError(_("expected a plain number, not {found}; divide by unit('...')"), found=node.type.words)
    return node


def _same(a: Any, b: Any) -> bool:
    # 0.1 + 0.4 must not miss a threshold of 50 % by the last bit.
    return bool(a == b) or (isinstance(a, float) and isinstance(b, float) and math.isclose(a, b, rel_tol=1e-12))


_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": _same,
    "!=": lambda a, b: not _same(a, b),
    "<": lambda a, b: a < b and not _same(a, b),
    "<=": lambda a, b: a <= b or _same(a, b),
    ">": lambda a, b: a > b and not _same(a, b),
    ">=": lambda a, b: a >= b or _same(a, b),
}


def comparison(op: str, left: Node, right: Node) -> Node:
    type_ = common_type(left.type, right.type)
    if op not in ("==", "!=") and type_.kind not in ("number", "date"):
        raise ExpressionError(_("{op} compares numbers or dates, not {found}"), op=op, found=type_.words)
    if type_.kind == "measure":
        raise ExpressionError(_("convert an amount to one unit before comparing it"))
    _refuse_unknown_option(left, right)
    _refuse_unknown_option(right, left)
    function = _COMPARISONS[op] if type_.kind in ("number", "date") else operator.eq if op == "==" else operator.ne
    node, get, fixed = pure(op, YES_NO, function, left, right), left.run, right.constant
    if function is operator.eq and right.is_constant:
        return shortened(node, lambda record: get(record) == fixed)
    return node


def membership(op: str, subject: Node, options: list[Node]) -> Node:
    expect(subject, "text", "factor")
    for option in options:
        if not expect(option, "text").is_constant:
            raise ExpressionError(_("`in` takes a list of texts in quotes"))
        _refuse_unknown_option(subject, option)
    listed, wanted = frozenset(option.constant for option in options), op == "in"
    node, get = pure(op, YES_NO, lambda value: (value in listed) == wanted, subject, subject=listed), subject.run
    return shortened(node, lambda record: (get(record) in listed) == wanted)


def _refuse_unknown_option(choice: Node, text: Node) -> None:
    options = choice.type.options
    if text.op == "literal" and choice.op != "literal" and options and text.constant not in {*options, None}:
        known = ", ".join(sorted(options))
        raise ExpressionError(_("'{text}' is not one of {known}"), text=text.constant, known=known)


def logic(op: str, args: list[Node]) -> Node:
    """Reads no further than it must, so `a and b` does not need an answer to b while a is no."""
    decisive = op == "or"
    for arg in args:
        expect(arg, "yes_no")
    if any(arg.is_constant and bool(arg.constant) == decisive for arg in args):
        return literal(decisive, YES_NO)
    open_ = [arg for arg in args if not arg.is_constant]
    if not open_:
        return literal(not decisive, YES_NO)
    runs = [arg.run for arg in open_]
    if len(runs) == 2:
        first, second = runs
        if decisive:
            return Node(op, YES_NO, lambda record: bool(first(record) or second(record)), tuple(open_))
        return Node(op, YES_NO, lambda record: bool(first(record) and second(record)), tuple(open_))

    def run(record: Any) -> bool:
        for each in runs:
            if bool(each(record)) is decisive:
                return decisive
        return not decisive

    return Node(op, YES_NO, run, tuple(open_))


def conditional(condition: Node, then: Node, otherwise: Node) -> Node:
    type_ = common_type(then.type, otherwise.type)
    if expect(condition, "yes_no").is_constant:
        return replace(then if condition.constant else otherwise, type=type_)
    test, yes, no = condition.run, then.run, otherwise.run
    return Node("if", type_, lambda record: yes(record) if test(record) else no(record), (condition, then, otherwise))
