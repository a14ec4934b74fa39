"""What a factor says of itself. One that the set lacks says nothing; the line that needs it reports that."""

import ast
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from factors.common.messages import gettext_noop as _
from factors.factor import DELIVERY, DISPOSAL, Factor, part_key
from pcrs.engine.expressions import (
    FACTOR,
    TEXT,
    YES_NO,
    ExpressionError,
    Node,
    Type,
    expect,
)
from pcrs.engine.functions.registry import DENSITY, function, quoted, quoted_unit
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record

if TYPE_CHECKING:
    from pcrs.engine.binding import Scope


def _about_factor(name: str, key: Node, type_: Type, read: Callable[[Factor], Any], asked: str = "") -> Node:
    expect(key, "factor", "text")

    def run(record: Record) -> Any:
        found = record.sheet.factor(key.run(record), record.block)
        return read(found[0]) if found else None

    return Node(name, type_, run, (key,), asked)


@function
def density_of(scope: "Scope", factor: ast.expr) -> Node:
    return _about_factor("density_of", scope.bind(factor), DENSITY, lambda found: found.density)


@function
def region_of(scope: "Scope", factor: ast.expr) -> Node:
    return _about_factor("region_of", scope.bind(factor), TEXT, lambda found: found.region)


@function
def category_is(scope: "Scope", factor: ast.expr, category: ast.expr) -> Node:
    name = quoted(category)
    return _about_factor("category_is", scope.bind(factor), YES_NO, lambda found: found.is_in(name), name)


@function
def factor_is_per(scope: "Scope", factor: ast.expr, symbol: ast.expr) -> Node:
    key, per = scope.bind(factor), quoted_unit(symbol)
    return _about_factor("factor_is_per", key, YES_NO, lambda found: found.unit.dimension == per.dimension, per.label)


@function
def supplier_part(scope: "Scope", factor: ast.expr, part: ast.expr) -> Node:
    """The factor of the delivery or disposal that comes with a supplier's result. None for any other factor."""
    key, name = expect(scope.bind(factor), "factor", "text"), quoted(part)
    if name not in (DELIVERY, DISPOSAL):
        raise ExpressionError(_("the parts of a supplier's result are '{a}' and '{b}'"), a=DELIVERY, b=DISPOSAL)

    def run(record: Record) -> str | None:
        try:
            found = record.sheet.factor(key.run(record), record.block)
        except UnavailableError:
            return None  # its question says so, and the rest of the row can be filled in meanwhile
        wanted = part_key(found[0].key, name) if found and found[0].supplier else None
        return wanted if wanted and wanted in record.sheet.factors else None

    return Node("supplier_part", FACTOR, run, (key,))
