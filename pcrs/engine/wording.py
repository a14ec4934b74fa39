"""Values and statements as people read them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import format_mass, format_number
from factors.common.units import MASS, parse_unit
from factors.factor import Factor
from pcrs.engine.expressions import Measure, Node
from pcrs.engine.model import Named, Template, Value
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record

UNKNOWN = "…"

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
        return with_unit(format_number(value / size, digits), label)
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


def with_unit(number: str, label: str) -> str | Message:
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
