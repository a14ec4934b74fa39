from django import template

from declarations.models import Revision
from factors.templatetags.figures import mass, rounded
from pcrs.engine.model import OWN_FACTORS

register = template.Library()


def _sign(value: float) -> str:
    return "+" if value > 0 else "−" if value < 0 else ""


@register.filter
def signed_mass(kilograms: float) -> str:
    return _sign(kilograms) + mass(abs(kilograms))


@register.filter
def signed_percent(share: float | None) -> str:
    return "—" if share is None else f"{_sign(share)}{rounded(abs(share) * 100)}\u00a0%"


@register.filter
def has_own_factors(revision: Revision) -> bool:
    return bool(revision.read_answers().get(OWN_FACTORS))
