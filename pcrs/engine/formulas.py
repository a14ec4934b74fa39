"""A formula in words, as far as a record's answers used it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import reduce

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import format_number
from factors.common.units import VOLUME
from pcrs.engine.expressions import Measure, Node
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import FAULTS, Record
from pcrs.engine.wording import listing, with_unit

_SIGNS = {
    "+": "+",
    "-": "−",
    "*": "×",
    "/": "÷",
    "**": "^",
    "<": "<",
    ">": ">",
    "<=": "≤",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}
_PHRASES = {
    "sum": _("sum of {a}"),
    "sum_if": _("sum of {a} with the same {b}"),
    "count": _("number of {a}"),
    "count_if": _("number with the same {a}"),
    "per_unit": _("{a}, scaled to the declared unit"),
    "join": _("list of {a}"),
    "density_of": _("density of {a}"),
    "next_row": _("{b} of the next row"),
    "region_of": _("region of {a}"),
    "any": _("any row with “{a}”"),
    "has_evidence": _("evidence is attached"),
}
# Tests of one value: as they hold, and as they do not.
_TESTS = {
    "known": (_("“{a}” is given"), _("“{a}” is not given")),
    "in": (_("“{a}” is one of: {b}"), _("“{a}” is none of: {b}")),
    "measured_in": (_("“{a}” is in a unit like {b}"), _("“{a}” is not in a unit like {b}")),
    "factor_is_per": (_("“{a}” is a factor per {b}"), _("“{a}” is not a factor per {b}")),
    "category_is": (_("“{a}” is of the category {b}"), _("“{a}” is not of the category {b}")),
}
_LISTS = {"and": _("{a} and {b}"), "or": _("{a} or {b}"), "either": _("{a}, or else {b}")}


def row_after(record: Record) -> Record | None:
    rows = record.parent.children(record.block) if record.parent else []
    return rows[record.number] if record.number < len(rows) else None


def taken(node: Node, record: Record) -> Node:
    """The node, less the branches that these answers did not take."""
    try:
        if node.op == "if":
            return taken(node.args[1] if node.args[0].run(record) else node.args[2], record)
        if node.op == "either":
            return next((taken(arg, record) for arg in node.args if arg.run(record) is not None), node)
        if node.op == "meanwhile":
            with suppress(UnavailableError):
                node.args[0].run(record)
                return taken(node.args[0], record)
            return taken(node.args[1], record)
        if node.op == "measure" or (node.op == "next_row" and row_after(record) is None):
            return taken(node.args[0], record)
        if node.op == "convert":
            source = node.args[0]
            value = source.run(record)
            given = value.dimension if isinstance(value, Measure) else source.type.dimension
            if given == node.type.dimension:
                return taken(source, record)
            return replace(node, op="*" if given == VOLUME else "/")
    except (UnavailableError, *FAULTS):
        pass  # shown whole
    return node


def formula(node: Node, record: Record, outer: float = 0) -> Message:
    """`outer` says how tightly the operator around it binds."""
    node = taken(node, record)
    if node.op in ("name", "column"):
        return Message(str(node.subject.target.title))
    if node.op == "literal":
        return _constant(node)
    if node.op == "*" and [(arg.op, bool(arg.subject)) for arg in node.args] == [("literal", False), ("literal", True)]:
        quantity = with_unit(format_number(node.args[0].constant), node.args[1].subject.removeprefix("1 "))
        return Message("({a})" if outer >= _BINDING["**"] else "{a}", {"a": quantity})
    if node.op in (*_TESTS, "not in", "not"):
        return _test(node, record)
    if node.op in _LISTS:
        return _list(node, record, outer) if node.args else Message("—")
    if node.op == "cell":
        return Message("{a} ({b})", {"a": formula(node.args[0], record), "b": Message(node.subject.title)})
    if node.op == "emissions":
        return (
            Message(_("emissions ({a})"), {"a": ", ".join(sorted(node.subject))})
            if node.subject
            else Message(_("Total"))
        )
    if node.op == "neg":
        return Message("(−{a})" if outer >= _BINDING["**"] else "−{a}", {"a": formula(node.args[0], record, 2)})
    if node.op in _SIGNS:
        binding = _BINDING.get(node.op, 0)
        left = formula(node.args[0], record, binding + 0.5 if node.op == "**" else binding)
        right = _option(*node.args) or formula(node.args[1], record, binding + 0.5)
        text = f"{{a}} {_SIGNS[node.op]} {{b}}"
        return Message(f"({text})" if binding < outer else text, {"a": left, "b": right})
    names = ["a", "b", *(f"c{number}" for number in range(len(node.args)))]
    args: dict[str, str | Message] = {name: formula(arg, record) for name, arg in zip(names, node.args, strict=False)}
    if node.op == "next_row":
        args["b"] = Message(str(node.subject.target.title))
    return Message(_PHRASES.get(node.op) or f"{node.op}({', '.join(f'{{{name}}}' for name in args)})", args)


def _constant(node: Node) -> Message:
    value = node.constant
    if isinstance(value, bool):
        return Message(_("Yes") if value else _("No"))
    return Message("{a}", {"a": node.subject or (format_number(value) if isinstance(value, float) else str(value))})


def _options(choice: Node) -> Mapping[str, str]:
    return choice.subject.target.options if choice.op == "name" else {}


def _option(choice: Node, text: Node) -> Message | None:
    title = _options(choice).get(text.constant) if text.op == "literal" else None
    return Message(title) if title else None


def _test(node: Node, record: Record, holds: bool = True) -> Message:
    if node.op == "not":
        return _test(taken(node.args[0], record), record, not holds)
    if node.op == "not in":
        return _test(replace(node, op="in"), record, not holds)
    if node.op not in _TESTS:
        return formula(node, record) if holds else Message(_("not: {a}"), {"a": formula(node, record, 0.5)})
    against = node.subject or ""
    if node.op == "in":
        titles = _options(node.args[0])
        against = listing(
            [Message(titles[it]) if it in titles else it or Message(_("blank")) for it in sorted(against)]
        )
    return Message(_TESTS[node.op][not holds], {"a": formula(node.args[0], record), "b": against})


def _list(node: Node, record: Record, outer: float) -> Message:
    first, last = node.args[0], node.args[-1]
    is_range = len(node.args) == 2 and {first.op, last.op} <= {"<", "<=", ">", ">="} and first.args[1] is last.args[0]
    if node.op == "and" and is_range:
        ends = {"a": formula(first, record), "b": formula(last.args[1], record, 0.5)}
        whole = Message(f"{{a}} {_SIGNS[last.op]} {{b}}", ends)
    else:
        # Only another list needs brackets here.
        parts = [formula(arg, record, 0.5 * (taken(arg, record).op in _LISTS)) for arg in node.args]
        whole = reduce(lambda a, b: Message(_LISTS[node.op], {"a": a, "b": b}), parts)
    return Message("({a})", {"a": whole}) if outer else whole
