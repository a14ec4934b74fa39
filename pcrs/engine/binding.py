"""Binds an expression's names to the members of a definition, and checks its types and dimensions."""

import ast
import difflib
import math
import operator
from functools import lru_cache
from typing import Any, Protocol

from factors.common.messages import gettext_noop as _
from pcrs.engine import operators
from pcrs.engine.expressions import (
    NOTHING,
    NUMBER,
    OPERATORS,
    VARIES,
    YES_NO,
    ExpressionError,
    Node,
    Run,
    Type,
    always,
    expect,
    literal,
    parse,
)
from pcrs.engine.functions import FUNCTIONS
from pcrs.engine.model import Block, Member, Reference, Value, climb
from pcrs.engine.tables import LookupTable


class Context(Protocol):
    """What binding needs from the definition that is being built."""

    tables: dict[str, LookupTable]
    selectors: set[str]

    def complete(self, member: Member) -> None: ...

    def complete_scale(self, block: Block) -> None: ...

    def check_later(self, member: Value, type_: Type) -> None: ...

    def count_node(self) -> None: ...


class Scope:
    """Names are looked for in a block and then in each that holds it. A member never sees itself."""

    def __init__(self, context: Context, block: Block, hidden: Member | None = None) -> None:
        self.context = context
        self.block = block
        self.hidden = hidden

    def bind_text(self, text: str) -> Node:
        return self.bind(parse(text))

    def bind(self, tree: ast.expr) -> Node:
        self.context.count_node()
        return self.build(tree)

    def build(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Constant(value):
                return _constant(value)
            case ast.Name() | ast.Attribute():
                return self.name(tree)
            case ast.BinOp(left, op, right):
                return operators.arithmetic(OPERATORS[type(op)], self.bind(left), self.bind(right))
            case ast.UnaryOp(ast.Not(), operand):
                return operators.pure("not", YES_NO, operator.not_, expect(self.bind(operand), "yes_no"))
            case ast.UnaryOp(ast.USub(), operand):
                number = expect(self.bind(operand), "number")
                return operators.pure("neg", number.type, operator.neg, number)
            case ast.BoolOp(op, values):
                return operators.logic(OPERATORS[type(op)], [self.bind(value) for value in values])
            case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.Tuple(options)]):
                return operators.membership(OPERATORS[type(op)], self.bind(left), [self.bind(o) for o in options])
            case ast.Compare(left, ops, others) if not any(isinstance(op, ast.In | ast.NotIn) for op in ops):
                terms = [self.bind(term) for term in (left, *others)]
                pairs = [operators.comparison(OPERATORS[type(op)], *terms[n : n + 2]) for n, op in enumerate(ops)]
                return pairs[0] if len(pairs) == 1 else operators.logic("and", pairs)
            case ast.IfExp(test, body, orelse):
                return operators.conditional(self.bind(test), self.bind(body), self.bind(orelse))
            case ast.Call(ast.Name(name), args):
                if name not in FUNCTIONS:
                    text = _("there is no function {name}(); there are {known}")
                    raise ExpressionError(text, name=name, known=", ".join(FUNCTIONS))
                return FUNCTIONS[name](self, args)
        raise ExpressionError(_("{syntax} is not part of the language"), syntax=f"`{ast.unparse(tree)}`")

    def name(self, tree: ast.expr) -> Node:
        reference, rest = self.resolve(tree)
        target = reference.target
        if not isinstance(target, Value) or any(isinstance(step, Block) and step.repeats for step in reference.path):
            text = _("{name} is not one value; use sum(), count() or per_unit()")
            raise ExpressionError(text, name=ast.unparse(tree))
        constant, names = _constant_at(reference), tuple(step.name for step in reference.path)
        run = _getter(reference.ups, names) if constant is VARIES else always(constant)
        node = Node("name", target.type, run, subject=reference, constant=constant)
        for column in rest:
            if not node.type.table:
                text = _("{name} is not a row of a table, so it has no {column}")
                raise ExpressionError(text, name=target.name, column=column)
            node = self.context.tables[node.type.table].cell(node, column)
        return node

    def column(self, tree: ast.expr) -> Node:
        """A name in every row of a table, or the rows themselves. Its `run` gives (record, value) pairs."""
        reference, rest = self.resolve(tree)
        if rest:
            text = _("give {name} a name under `values` in its row, and use that here")
            raise ExpressionError(text, name=ast.unparse(tree))
        target = reference.target
        type_ = target.type if isinstance(target, Value) else NOTHING
        return Node("column", type_, _column_getter(reference), subject=reference)

    def resolve(self, tree: ast.expr) -> tuple[Reference, list[str]]:
        first, *rest = _dotted(tree)
        for ups, block in enumerate(self.block.lineage()):  # noqa: B007
            member = block.members.get(first)
            if member and member is not self.hidden:
                break
        else:
            raise _no_such(first, [name for block in self.block.lineage() for name in block.members])
        self.context.count_node()
        path = [member]
        while rest and isinstance(inner := path[-1], Block):
            if rest[0] not in inner.members:
                raise _no_such(rest[0], list(inner.members), inside=inner.name)
            path.append(inner.members[rest.pop(0)])
        for step in path:
            self.context.complete(step)
        return Reference(ups, tuple(path)), rest


class _Arithmetic(Scope):
    def __init__(self) -> None:
        pass

    def bind(self, tree: ast.expr) -> Node:
        is_call = isinstance(tree, ast.Call) and ast.unparse(tree.func) in ("exp", "ln")
        if not is_call and not isinstance(tree, ast.Constant | ast.BinOp | ast.UnaryOp):
            raise ExpressionError(_("only numbers, + - * / **, exp() and ln() may stand here"))
        return self.build(tree)


def work_out(text: str) -> float | None:
    """Arithmetic on numbers alone, or None."""
    node = expect(_Arithmetic().bind_text(str(text)), "number", "nothing")
    if not node.is_constant:
        raise ExpressionError(_("this cannot be worked out"))
    value: float | None = node.constant
    return value


def _dotted(tree: ast.expr) -> list[str]:
    if isinstance(tree, ast.Name):
        return [tree.id]
    if isinstance(tree, ast.Attribute):
        return [*_dotted(tree.value), tree.attr]
    raise ExpressionError(_("expected a name, not `{found}`"), found=ast.unparse(tree))


def _no_such(name: str, known: list[str], inside: str = "") -> ExpressionError:
    near = [other for other in difflib.get_close_matches(name, known, 2) if other != name]
    text = _("nothing is called {name} in {block}") if inside else _("nothing is called {name} here")
    error = ExpressionError(text, name=name, block=inside)
    return ExpressionError(_("{cause}; did you mean {near}?"), cause=error.message, near=near[0]) if near else error


@lru_cache(maxsize=4096, typed=True)
def _constant(value: object) -> Node:
    if value is None:
        return literal(None, NOTHING)
    if isinstance(value, bool):
        return literal(value, YES_NO)
    if isinstance(value, str):
        return literal(value, Type("text", options=frozenset({value})))
    if isinstance(value, int | float) and abs(value) < 1e100 and math.isfinite(value):
        return literal(float(value), NUMBER if value else Type("number", None))
    raise ExpressionError(_("this is not a number that can be used"))


def _constant_at(reference: Reference) -> Any:
    if any(step.never_applies for step in reference.path):
        return None
    if any(step.applies and not step.applies.is_constant for step in reference.path):
        return VARIES
    target = reference.target
    return target.formula.constant if isinstance(target, Value) and target.formula else VARIES


@lru_cache(maxsize=4096)
def _getter(ups: int, names: tuple[str, ...]) -> Run:
    name = names[0]
    if len(names) == 1 and ups == 0:
        return operator.itemgetter(name)
    if len(names) == 1 and ups == 1:
        return lambda record: record.parent[name]
    holder = climb(ups)
    if len(names) == 1:
        return lambda record: holder(record)[name]

    def get(record: Any) -> Any:
        found = holder(record)
        for step in names:
            found = found[step]
            if found is None:
                break
        return found

    return get


def _column_getter(reference: Reference) -> Run:
    steps = [(step.name, isinstance(step, Block) and step.repeats) for step in reference.path]

    def cells(record: Any) -> list[tuple[Any, Any]]:
        found = [(None, reference.start(record))]
        for name, repeats in steps:
            found = [(holder, value) for _above, holder in found if (value := holder[name]) is not None]
            if repeats:
                found = [(holder, row) for holder, rows in found for row in rows]
            record.sheet.spend(len(found))
        return found

    return cells
