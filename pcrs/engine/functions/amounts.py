"""Functions on amounts and their units."""

import ast
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from factors.common import units
from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.common.units import MASS, PLAIN, VOLUME, Dimension
from pcrs.engine.expressions import (
    MEASURE,
    YES_NO,
    Measure,
    Node,
    Type,
    common_type,
    expect,
    literal,
)
from pcrs.engine.functions.registry import DENSITY, function, quoted_unit
from pcrs.engine.operators import dimension_of, pure
from pcrs.engine.problems import Problem, Severity, UnavailableError
from pcrs.engine.sheet import Record, answer_behind

if TYPE_CHECKING:
    from pcrs.engine.binding import Scope


@function
def unit(_scope: "Scope", symbol: ast.expr) -> Node:
    one = quoted_unit(symbol)
    return literal(one.size, Type("number", one.dimension), shown=f"1 {one.label}")


def dimension_reader(amount: Node) -> Callable[[Any], Dimension]:
    """From a value of this node to its dimension, which for a measure is the applicant's choice."""
    if expect(amount, "number", "measure").type.kind == "number":
        fixed = dimension_of(amount)
        return lambda _value: fixed

    def read(value: Any) -> Dimension:
        if not isinstance(value, Measure):
            raise TypeError
        return value.dimension

    return read


def mismatch(record: Record, amount: Node, given: Dimension, wanted: Dimension) -> UnavailableError:
    if {given, wanted} == {MASS, VOLUME}:
        text = _(
            "This is in {given} but is needed in {wanted}, and no density is known. Use {wanted}, or give a density."
        )
    else:
        text = _("This is in {given} but is needed in {wanted}. Change the unit, or what it is an amount of.")
    message = Message(text, {"given": str(given), "wanted": str(wanted)})
    place = answer_behind(record, amount)
    return UnavailableError(Problem(place, "unit", Severity.BLOCKS_SUBMISSION, message, record.block.clause))


@function
def convert(scope: "Scope", amount: ast.expr, symbol: ast.expr, density: ast.expr | None = None) -> Node:
    source, wanted = scope.bind(amount), quoted_unit(symbol).dimension
    dimension = dimension_reader(source)
    by = scope.bind(density or ast.Constant(None))
    common_type(by.type, DENSITY)

    def run(record: Record) -> Any:
        value = source.run(record)
        given = dimension(value)
        if given == wanted:
            return float(value)
        converted = units.convert(value, given, wanted, by.run(record))
        if converted is None:
            raise mismatch(record, source, given, wanted)
        return converted

    return Node("convert", Type("number", wanted), run, (source, by))


@function
def measured_in(scope: "Scope", amount: ast.expr, symbol: ast.expr) -> Node:
    source, wanted = scope.bind(amount), quoted_unit(symbol).dimension
    if source.type.kind == "number":
        return literal(dimension_of(source) == wanted, YES_NO)
    dimension = dimension_reader(source)

    def is_so(value: Any) -> bool:
        return value is not None and dimension(value) == wanted

    return pure("measured_in", YES_NO, is_so, source, subject=quoted_unit(symbol).label)


@function
def measure(scope: "Scope", number: ast.expr) -> Node:
    """Lets the branches of an `if` differ in dimension."""
    return as_measure(scope.bind(number))


def as_measure(source: Node) -> Node:
    dimension = dimension_reader(source)
    shown_in = source.subject.target.unit if source.op == "name" else None

    def wrap(value: float | None) -> Measure | None:
        return value if value is None or isinstance(value, Measure) else Measure.of(value, dimension(value), shown_in)

    return pure("measure", MEASURE, wrap, source)


@function
def ratio(scope: "Scope", part: ast.expr, whole: ast.expr) -> Node:
    above, below = scope.bind(part), scope.bind(whole)
    above_in, below_in = dimension_reader(above), dimension_reader(below)

    def run(record: Record) -> Any:
        a, b = above.run(record), below.run(record)
        if above_in(a) != below_in(b):
            raise mismatch(record, above, above_in(a), below_in(b))
        return a / b

    return Node("/", Type("number", PLAIN), run, (above, below))
