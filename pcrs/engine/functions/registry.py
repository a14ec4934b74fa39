"""The table of functions, and what their definitions share."""

import ast
import inspect
from collections.abc import Callable
from typing import TYPE_CHECKING

from factors.common import units
from factors.common.messages import gettext_noop as _
from factors.common.units import MASS, VOLUME, Unit
from pcrs.engine.expressions import (
    ExpressionError,
    Node,
    Type,
)

if TYPE_CHECKING:
    from pcrs.engine.binding import Scope

DENSITY = Type("number", MASS / VOLUME)

FUNCTIONS: dict[str, Callable[["Scope", list[ast.expr]], Node]] = {}


def function(define: Callable[..., Node]) -> Callable[..., Node]:
    name, signature = define.__name__.rstrip("_"), inspect.signature(define)

    def call(scope: "Scope", args: list[ast.expr]) -> Node:
        try:
            signature.bind(scope, *args)
        except TypeError:
            parameters = ", ".join(list(signature.parameters)[1:])
            raise ExpressionError(_("write {call}"), call=f"{name}({parameters})") from None
        return define(scope, *args)

    FUNCTIONS[name] = call
    return define


def quoted(tree: ast.expr) -> str:
    if not (isinstance(tree, ast.Constant) and isinstance(tree.value, str)):
        raise ExpressionError(_("expected text in quotes, not `{found}`"), found=ast.unparse(tree))
    return tree.value


def quoted_unit(tree: ast.expr) -> Unit:
    return units.parse_unit(quoted(tree))
