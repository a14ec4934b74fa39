"""Expressions: a small whitelist of Python's syntax, and the typed tree that a bound one becomes."""

import ast
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from factors.common.messages import InputError, Message, alternatives
from factors.common.messages import gettext_noop as _
from factors.common.units import PLAIN, Dimension, Unit

MAX_LENGTH = 1500
MAX_NODES = 400
MAX_DEPTH = 40

OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_ALLOWED = (
    *OPERATORS,
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call),
    *(ast.Name, ast.Attribute, ast.Constant, ast.Tuple, ast.Load),
)


class ExpressionError(InputError):
    """A fault in a definition's expression, worded for the PCR's author."""


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(_("an expression may have at most {limit} characters"), limit=MAX_LENGTH)
    # YAML folds a long formula into one line, where a comment would swallow all that follows it.
    if "\\" in text or "#" in re.sub("'[^']*'|\"[^\"]*\"", "", text):
        raise ExpressionError(_("# and \\ are not part of the language; put a comment above the expression"))
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(_("this is not a valid expression")) from None
    level: list[ast.AST] = [tree]
    nodes = 0
    for _depth in range(MAX_DEPTH):
        for node in level:
            if not isinstance(node, _ALLOWED):
                raise ExpressionError(_("{syntax} is not part of the language"), syntax=type(node).__name__)
        nodes += len(level)
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level or nodes > MAX_NODES:
        raise ExpressionError(_("this expression is too long; name its parts under `values`"))
    return tree


class Measure(float):
    """An amount whose dimension the applicant chose, such as litres or kilograms of fuel. In base units."""

    __slots__ = ("dimension", "unit")
    dimension: Dimension
    unit: Unit | None  # to show it in: the one that was typed

    @classmethod
    def of(cls, value: float, dimension: Dimension, unit: Unit | None = None) -> "Measure":
        measure = cls(value)
        measure.dimension, measure.unit = dimension, unit
        return measure


Kind = Literal["number", "measure", "yes_no", "text", "date", "factor", "nothing"]

_KIND_WORDS = {
    "number": _("a plain number"),
    "measure": _("an amount in any unit"),
    "yes_no": _("yes or no"),
    "text": _("text"),
    "date": _("date"),
    "factor": _("factor"),
    "nothing": _("nothing"),
}


@dataclass(frozen=True, slots=True)
class Type:
    kind: Kind
    dimension: Dimension | None = PLAIN  # None for a bare 0, which fits any
    options: frozenset[str] | None = None  # the texts that it can be, where they are known
    table: str = ""

    @property
    def words(self) -> Message:
        unit = str(self.dimension or "") if self.kind == "number" else ""
        return Message("{unit}", {"unit": unit}) if unit else Message(_KIND_WORDS[self.kind])


NUMBER, YES_NO, TEXT, DATE = Type("number"), Type("yes_no"), Type("text"), Type("date")
MEASURE, FACTOR, NOTHING = Type("measure"), Type("factor"), Type("nothing")

VARIES: Any = object()
Run = Callable[[Any], Any]  # from a record to a value


@dataclass(frozen=True, slots=True, eq=False)
class Node:
    """One tree gives the value (`run`) and the explanation (`op` and `args`)."""

    op: str  # an operator, a function's name, "literal", "name", "column" or "cell"
    type: Type
    run: Run
    args: tuple["Node", ...] = ()
    subject: Any = None  # the Reference of a name or column; the column of a cell; what a test asks for
    constant: Any = VARIES

    @property
    def is_constant(self) -> bool:
        return self.constant is not VARIES

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()


def always(value: Any) -> Run:
    """Most constants are one of three, and a definition has tens of thousands."""
    return _USUAL[value] if value is None or isinstance(value, bool) else lambda _record: value


_USUAL: dict[Any, Run] = {None: lambda _record: None, True: lambda _record: True, False: lambda _record: False}


def literal(value: Any, type_: Type, shown: str = "") -> Node:
    return Node("literal", type_, always(value), subject=shown, constant=value)


def common_type(first: Type, second: Type) -> Type:
    """The type of something that may be either."""
    if NOTHING in (first, second):
        return second if first == NOTHING else first
    kinds = {first.kind, second.kind}
    if kinds == {"number"} and (None in (first.dimension, second.dimension) or first.dimension == second.dimension):
        return first if second.dimension is None else second
    if kinds <= {"text", "factor"}:
        known = first.options is not None and second.options is not None
        options = (first.options or frozenset()) | (second.options or frozenset()) if known else None
        table = first.table if first.table == second.table else ""
        return Type("factor" if "factor" in kinds else "text", options=options, table=table)
    if len(kinds) == 1 and kinds != {"number"}:
        return first
    raise ExpressionError(_("{a} does not go with {b}"), a=first.words, b=second.words)


def expect(node: Node, *kinds: Kind) -> Node:
    if node.type.kind not in kinds:
        wanted = alternatives([Type(kind).words for kind in kinds])
        raise ExpressionError(_("expected {wanted}, not {found}"), wanted=wanted, found=node.type.words)
    return node
