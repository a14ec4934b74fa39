"""The banners about suppliers' results whose source has ended."""

from typing import Any

from django import template
from django.urls import reverse

from declarations.exchange.supplies.notices import standing_revisions
from declarations.models import Declaration, Draft, Revision, Supply
from declarations.services.supply_chain import supplies_of

register = template.Library()


@register.inclusion_tag("exchange/supplies/_ended.html")
def ended_supplies(declaration: Declaration, revision: Revision | None = None) -> dict[str, Any]:
    """Of one revision, for its reviewers; or else of the draft and of each revision that still stands."""
    sources: list[Draft | Revision] = [revision] if revision else []
    if not revision:
        sources += Draft.objects.filter(declaration=declaration).exclude(supplies_json="[]")
        standing = standing_revisions().filter(declaration=declaration).exclude(supplies_json="[]")
        sources += standing.defer("answers_json", "ledger_json")
    ended = []
    for source in sources:
        number = source.number if isinstance(source, Revision) else None
        url = reverse("supplies", args=[declaration.pk, *([number] if number else [])])
        for supply in supplies_of(declaration, source):
            if supply.standing != Supply.Standing.VALID and (number or supply.key in source.answers_json):
                ended.append({"supply": supply, "number": number, "url": url})
    return {"ended": ended}
