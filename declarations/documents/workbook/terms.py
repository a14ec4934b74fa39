"""A piece of a spreadsheet formula, with the value that the engine gives it."""

from collections.abc import Sequence
from datetime import date
from functools import cache
from string import Formatter
from typing import Any, NamedTuple

from declarations.documents.workbook.grid import GridCell, Parts, Span, WholeColumn

# How tightly a term binds.
COMPARISON, SUM, PRODUCT, ATOM = range(4)
_BINDING = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}


class FormulaTerm(NamedTuple):
    value: Any
    parts: Parts
    binding: int = ATOM
    live: bool = False  # whether an input cell can change it
    secret: bool = False  # a licensed figure, which may never be written
    words: str = ""  # for a condition
    options: frozenset[str] = frozenset()  # all that a text can become


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def fixed(value: Any) -> FormulaTerm:
    if value is None:
        return FormulaTerm(None, ("NA()",))  # never a silent zero
    if isinstance(value, bool):
        return FormulaTerm(value, ("TRUE" if value else "FALSE",))
    if isinstance(value, str):
        return FormulaTerm(value, (quoted(value),), options=frozenset({value}))
    if isinstance(value, date):
        return FormulaTerm(value, (f"DATE({value.year},{value.month},{value.day})",))
    digits = repr(float(value)).removesuffix(".0").upper()
    return FormulaTerm(value, (f"({digits})" if value < 0 else digits,))


def secret(value: float) -> FormulaTerm:
    return fixed(None)._replace(value=value, secret=True)


def at(cell: GridCell, live: bool = True) -> FormulaTerm:
    return FormulaTerm(cell.value, (cell,), live=live)


def over(cells: Span | WholeColumn) -> FormulaTerm:
    return FormulaTerm(None, (cells,), live=True)


def _of(value: Any, parts: Sequence[Any], terms: Sequence[FormulaTerm], binding: int = ATOM) -> FormulaTerm:
    assert not any(term.secret for term in terms)
    return FormulaTerm(value, tuple(parts), binding, any(term.live for term in terms))


def infix(sign: str, value: Any, left: FormulaTerm, right: FormulaTerm) -> FormulaTerm:
    binding = _BINDING.get(sign, COMPARISON)
    before = left.parts if left.binding >= max(binding, SUM) else ("(", *left.parts, ")")
    after = right.parts if right.binding > binding else ("(", *right.parts, ")")
    return _of(value, (*before, sign, *after), (left, right), binding)


def call(name: str, value: Any, *args: FormulaTerm) -> FormulaTerm:
    listed = [part for arg in args for part in (",", *arg.parts)]
    return _of(value, (f"{name}(", *listed[1:], ")"), args)


def spelled(pattern: str, value: Any, *args: FormulaTerm, binding: int = ATOM) -> FormulaTerm:
    """A formula with {0}, {1} and so on for its terms, which must need no brackets there."""
    parts: list[Any] = []
    for text, index in _pieces(pattern):
        parts += [text, *(args[int(index)].parts if index else ())]
    return _of(value, parts, args, binding)


@cache
def _pieces(pattern: str) -> list[tuple[str, str | None]]:
    return [(text, index) for text, index, _format, _conversion in Formatter().parse(pattern)]
