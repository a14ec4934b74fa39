"""Values and formulas as people read them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import reduce
from typing import Any

from factors.factor import Factor
from factors.messages import Message
from factors.messages import gettext_noop as _
from factors.numbers import format_mass, format_number
from factors.units import MASS, VOLUME, parse_unit
from pcrs.engine.expressions import Measure, Node
from pcrs.engine.model import Named, Template, Value
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record

UNKNOWN = "…"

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
# Units that are words: for one, and for any other number.
_COUNTED = {
    "year": (_("{number} year"), _("{number} years")),
    "day": (_("{number} day"), _("{number} days")),
    "piece": (_("{number} piece"), _("{number} pieces")),
}


def unit_of(node: Node) -> tuple[float, str]:
    """The size and label of the unit that a node's value is shown in."""
    subject = node.subject.target if node.op in ("name", "column") else node.subject if node.op == "cell" else None
    return _unit(subject, node.type.dimension)


def _unit(subject: Any, dimension: object) -> tuple[float, str]:
    unit = getattr(subject, "unit", None)
    size, label = (unit.size, unit.label) if unit and unit.dimension == dimension else (1.0, str(dimension or ""))
    return size, unit_label(label, getattr(subject, "of", ""))


def unit_label(label: str, of: str) -> str:
    """kg/ha of C is kg C/ha."""
    above, slash, below = label.partition("/")
    return f"{above} {of}".strip() + slash + below


def show(value: Any, member: Value, digits: int = 6) -> str | Message:
    if isinstance(value, bool):
        return Message(_("Yes") if value else _("No"))
    if isinstance(value, float):
        size, label = _unit(member, value.dimension if isinstance(value, Measure) else member.type.dimension)
        if isinstance(value, Measure) and value.unit:
            size, label = value.unit.size, unit_label(value.unit.label, member.of)
        return _with_unit(format_number(value / size, digits), label)
    if isinstance(value, date):
        return value.isoformat()
    if value is None:
        return "—"
    return Message(member.options[value]) if value in member.options else str(value)


def factor_name(factor: Factor) -> str | Message:
    """Only a printed one's is the definition's own wording."""
    return Message(factor.name) if factor.category == "printed" else factor.name or factor.key


def listing(parts: Sequence[str | Message]) -> Message:
    values = {f"n{number}": part for number, part in enumerate(parts)}
    return Message("; ".join(f"{{{name}}}" for name in values) or "—", values)


def _with_unit(number: str, label: str) -> str | Message:
    if label in _COUNTED:
        return Message(_COUNTED[label][number != "1"], {"number": number})
    return f"{number} {label}".strip()


def fill_in(template: Template, record: Record, owner: Named, digits: int = 4) -> Message:
    return _filled(template, record, owner, lambda value, member: show(value, member, digits))


def state(template: Template, record: Record, owner: Named) -> Message:
    """For a document, where a mass of CO2e, CO2 or carbon is rounded as the footprint is."""
    return _filled(template, record, owner, lambda value, member: _footprint(value, member) or show(value, member, 4))


def _filled(template: Template, record: Record, owner: Named, word: Callable[[Any, Value], str | Message]) -> Message:
    values = {}
    for name, node in template.names.items():
        try:
            values[name] = word(record.evaluate(node, owner), node.subject.target)
        except UnavailableError:
            values[name] = UNKNOWN
    return Message(str(template.text), values)


def _footprint(value: Any, member: Value) -> Message | None:
    if not (isinstance(value, float) and member.of and member.unit):
        return None
    mass = parse_unit(member.unit.symbol.partition("/")[0])
    if mass.dimension != MASS:
        return None
    of = unit_label(member.unit.label.removeprefix(mass.label), member.of)  # such as CO2e/year
    per = Message(_("{of}/year"), {"of": of.removesuffix("/year")}) if of.endswith("/year") else of
    return rounded(Message("{mass} {of}", {"kilograms": repr(value * (mass.size / member.unit.size)), "of": per}))


def rounded(message: Message, digits: int = 3) -> Message:
    """A statement with its masses rounded afresh, from the unrounded kilograms that it keeps beside them."""
    if message.text == "{mass} {of}" and isinstance(kilograms := message.values.get("kilograms"), str):
        return replace(message, values={**message.values, "mass": " ".join(format_mass(float(kilograms), digits))})
    values = {name: rounded(it, digits) if isinstance(it, Message) else it for name, it in message.values.items()}
    return replace(message, values=values)


def title_of(node: Node) -> str:
    return str(node.subject.target.title) if node.op == "name" else ""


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
        if node.op == "measure" or (node.op == "next_row" and row_after(record) is None):
            return taken(node.args[0], record)
        if node.op == "convert":
            source = node.args[0]
            value = source.run(record)
            given = value.dimension if isinstance(value, Measure) else source.type.dimension
            if given == node.type.dimension:
                return taken(source, record)
            return replace(node, op="*" if given == VOLUME else "/")
    except (UnavailableError, ArithmeticError, TypeError, ValueError):
        pass  # shown whole
    return node


def formula(node: Node, record: Record, outer: float = 0) -> Message:
    """The formula in words, as far as these answers used it."""
    node = taken(node, record)
    if node.op in ("name", "column"):
        return Message(str(node.subject.target.title))
    if node.op == "literal":
        return _constant(node)
    if node.op == "*" and [(arg.op, bool(arg.subject)) for arg in node.args] == [("literal", False), ("literal", True)]:
        quantity = _with_unit(format_number(node.args[0].constant), node.args[1].subject.removeprefix("1 "))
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
