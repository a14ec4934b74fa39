"""For the banner that offers a draft the current versions of its PCR and of the factors."""

from typing import Any

from django import template

from declarations.models import Declaration
from declarations.services.drafts import draft_of
from factors.models import FactorSet

register = template.Library()


@register.simple_tag
def pcr_versions(declaration: Declaration) -> dict[str, Any]:
    """The draft's own version of the PCR, the one to move to, and newer factors. Empty where there is no draft."""
    draft = draft_of(declaration)
    if draft is None:
        return {}
    newer_factors = FactorSet.objects.filter(number__gt=draft.factor_set.number).first()
    return {"own": draft.pcr, "offered": draft.pcr.successor(), "factors": newer_factors}
