"""Template filters that show numbers, clauses and factors. All rounding is that of factors.common.numbers."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.translation import get_language, gettext

from factors.common.numbers import _to_places, format_mass, format_number, significant
from factors.factor import Factor
from factors.flows import FLOWS

register = template.Library()


@register.filter
def clause(number: str) -> str:
    markup = '<span class="clause" title="{}">§&nbsp;{}</span>'
    return format_html(markup, gettext("Clause of the PCR"), number) if number else ""


@register.filter
def mass(kilograms: float, digits: int = 3) -> str:
    return "\u00a0".join(format_mass(kilograms, digits))


@register.filter
def mass_parts(kilograms: float, digits: int = 3) -> tuple[str, str]:
    return format_mass(kilograms, digits)


@register.filter
def rounded(value: float, digits: int = 3) -> str:
    return format_number(value, digits) if value and abs(value) < 1e-7 else f"{significant(value, digits):,f}"


@register.filter
def scientific(value: float | None, digits: int = 3) -> str:
    """As inventory tables have it, such as 4.66E-01. A dash is a figure that is not known."""
    if not value:
        return "—" if value is None else "0"
    mantissa, exponent = f"{significant(value, digits):E}".split("E")
    return f"{mantissa}E{int(exponent):+03}"


@register.filter
def adds_up(bars: Iterable[Any], digits: int = 3) -> bool:
    """Whether a reader who adds the rounded parts, and rounds, comes to the rounded total."""
    parts = [bar.co2e for bar in bars]
    shown = float(sum(significant(part, digits) for part in parts))
    return significant(shown, digits) == significant(math.fsum(parts), digits)


@register.filter
def number(value: float) -> str:
    return format_number(value)


@register.filter
def percent(share: float | None) -> str:
    if share is None:
        return "—"
    points = _to_places(share * 100, 1)
    return "<\u00a00.1\u00a0%" if share > 0 and not points else f"{points:f}\u00a0%"


@register.filter
def svg_width(share: float) -> str:
    return f"{share * 100:.2f}%"


@register.filter
def factor_value(factor: Factor) -> str:
    def amount(flow: str, value: float) -> str:
        return f"{format_number(value)}\u00a0{FLOWS[flow].unit} {flow if FLOWS[flow].unit == 'kg' else ''}".strip()

    if factor.restricted and not factor.flows:
        return gettext("licensed value per %(unit)s") % {"unit": factor.unit.label}
    return f"{', '.join(amount(flow, value) for flow, value in factor.flows.items())} / {factor.unit.label}"


@register.filter
def factor_name(factor: Factor) -> str:
    return (_is_japanese() and factor.name_ja) or factor.name or factor.key


@register.filter
def factor_note(factor: Factor) -> str:
    return (_is_japanese() and factor.note_ja) or factor.note


@register.filter
def starts_with(text: str, start: str) -> bool:
    return text.startswith(start)


@register.filter
def get(mapping: Mapping[Any, Any], key: Any) -> Any:
    return mapping.get(key)


def _is_japanese() -> bool:
    return (get_language() or "").startswith("ja")
