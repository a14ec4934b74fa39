"""Functions on single values, which may be absent, and on the result."""

import ast
import math
from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING, Any

from factors.common.messages import gettext_noop as _
from factors.common.units import MASS
from pcrs.engine.expressions import (
    NUMBER,
    TEXT,
    YES_NO,
    ExpressionError,
    Node,
    Type,
    common_type,
    expect,
)
from pcrs.engine.functions.registry import function, quoted
from pcrs.engine.operators import plain, pure, shortened
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record

if TYPE_CHECKING:
    from pcrs.engine.binding import Scope


def _extreme(scope: "Scope", pick: Callable[..., Any], trees: tuple[ast.expr, ...]) -> Node:
    args = [expect(scope.bind(tree), "number", "date") for tree in trees]
    return pure(pick.__name__, reduce(common_type, (arg.type for arg in args)), pick, *args)


@function
def min_(scope: "Scope", first: ast.expr, second: ast.expr, *more: ast.expr) -> Node:
    return _extreme(scope, min, (first, second, *more))


@function
def max_(scope: "Scope", first: ast.expr, second: ast.expr, *more: ast.expr) -> Node:
    return _extreme(scope, max, (first, second, *more))


@function
def abs_(scope: "Scope", number: ast.expr) -> Node:
    arg = expect(scope.bind(number), "number")
    return pure("abs", arg.type, abs, arg)


@function
def exp(scope: "Scope", number: ast.expr) -> Node:
    return pure("exp", NUMBER, math.exp, plain(scope.bind(number)))


@function
def ln(scope: "Scope", number: ast.expr) -> Node:
    return pure("ln", NUMBER, math.log, plain(scope.bind(number)))


# Values that may be absent.


@function
def known(scope: "Scope", value: ast.expr) -> Node:
    arg = scope.bind(value)
    node, get = pure("known", YES_NO, lambda found: found is not None, arg), arg.run
    return shortened(node, lambda record: get(record) is not None)


@function
def either(scope: "Scope", first: ast.expr, second: ast.expr, *more: ast.expr) -> Node:
    """The first that applies and is given."""
    args = [scope.bind(tree) for tree in (first, second, *more)]
    type_ = reduce(common_type, (arg.type for arg in args))
    args = [arg for arg in args if arg.constant is not None]
    if not args or args[0].is_constant:
        return pure("either", type_, lambda value=None: value, *args[:1])
    runs = [arg.run for arg in args]

    def run(record: Record) -> Any:
        for each in runs:
            if (value := each(record)) is not None:
                return value
        return None

    return Node("either", type_, run, tuple(args))


@function
def meanwhile(scope: "Scope", value: ast.expr, stand_in: ast.expr) -> Node:
    """The stand-in while the value waits for an answer, which then stops only the submission."""
    first, second = scope.bind(value), scope.bind(stand_in)

    def run(record: Record) -> Any:
        try:
            return first.run(record)
        except UnavailableError as error:
            if error.problem is None:  # it waits for the lines, and not for an answer
                raise
            return second.run(record)

    return Node("meanwhile", common_type(first.type, second.type), run, (first, second))


@function
def has_evidence(_scope: "Scope") -> Node:
    return Node("has_evidence", YES_NO, lambda record: bool(record.evidence))


@function
def reason(scope: "Scope", check: ast.expr) -> Node:
    code = quoted(check)
    if code not in scope.block.spec.checks:
        raise ExpressionError(_("no check here is called '{name}'"), name=code)
    return Node("reason", TEXT, lambda record: record.reason_for(code)[0] or None)


# The result.


@function
def emissions(scope: "Scope", *stage_process_or_tag: ast.expr) -> Node:
    """kg CO2e per declared unit, of the lines that have all the names given."""
    wanted = frozenset(quoted(tree) for tree in stage_process_or_tag)
    for name in wanted - scope.context.selectors:
        raise ExpressionError(_("no stage, process or tag is called '{name}'"), name=name)

    def total(root: Record) -> float:
        if root.sheet.lines is None:
            raise UnavailableError(None)
        lines = [*root.sheet.lines, *(root.sheet.asides if wanted else ())]
        return math.fsum(line.co2e for line in root.sheet.lines_with(wanted, lines))

    return Node("emissions", Type("number", MASS), lambda r: r.sheet.root.remember(wanted, total), subject=wanted)
