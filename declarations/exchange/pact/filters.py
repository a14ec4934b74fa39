"""PACT's filters, for a list and for a request alike: OR within one, AND between them, and case is ignored."""

import re
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from difflib import get_close_matches

from django.db.models import Q, QuerySet

from declarations.exchange.pact.export import ACTIVE, DEPRECATED, Json
from declarations.exchange.pact.models import Footprint, Term

TERMS = ("productId", "companyId", "geography", "classification")
MOMENTS = {
    "validOn": lambda at: Q(valid_from__lte=at, valid_until__gte=at),
    "validAfter": lambda at: Q(valid_from__gt=at),
    "validBefore": lambda at: Q(valid_until__lt=at),
}
NAMES = (*TERMS, "status", *MOMENTS)
STATUSES = {ACTIVE.lower(): Q(deprecated_at=None), DEPRECATED.lower(): Q(deprecated_at__isnull=False)}
MAX_VALUES = 500


class BadRequestError(Exception):
    """What a client's program sent cannot be used. The text is for its programmer, and stays in English."""


def terms_of(content: Json) -> set[tuple[str, str]]:
    values = (
        content["productIds"],
        content["companyIds"],
        [value for name, value in content["pcf"].items() if name.startswith("geography")],
        content.get("productClassifications", []),
    )
    return {(name, value.lower()) for name, listed in zip(TERMS, values, strict=True) for value in listed}


def _by_name(given: Iterable[tuple[str, list[str]]], *others: str) -> dict[str, list[str]]:
    """Under PACT's spelling of each name. To pass over a misspelt filter would answer with everything."""
    known = {name.lower(): name for name in (*NAMES, *others)}
    found: dict[str, list[str]] = {}
    for name, values in given:
        if spelt := known.get(name.lower()):
            found.setdefault(spelt, []).extend(values)
        elif _is_meant_to_narrow(name.lower()[:60], known):
            raise BadRequestError(f"{name[:60]}: there is no such filter. The filters are {', '.join(NAMES)}.")
    return found


def _is_meant_to_narrow(name: str, known: Iterable[str]) -> bool:
    """Other names, such as a client's own token against caching, are passed over. So are PACT's `x-` extensions."""
    return not name.startswith("x-") and bool(get_close_matches(name, [*known, "$filter", "offset", "page"]))


def matching(footprints: QuerySet[Footprint], criteria: Mapping[str, list[str]]) -> QuerySet[Footprint]:
    """A blank value is ignored. One that nothing has, such as an unknown status, is no error."""
    for name in NAMES:
        values = [value.strip() for value in criteria.get(name, ()) if value.strip()]
        if len(values) > (most := 1 if name in MOMENTS else MAX_VALUES):
            raise BadRequestError(f"{name}: too many values; the most is {most}.")
        if values:
            footprints = footprints.filter(_condition(name, values))
    return footprints


def _condition(name: str, values: list[str]) -> Q:
    if name in MOMENTS:
        return MOMENTS[name](read_moment(name, values[0]))
    wanted = {value.lower() for value in values if value.isprintable()}  # PostgreSQL refuses a NUL
    if name == "status":
        return Q(Q(pk__in=[]), *(STATUSES[it] for it in wanted & STATUSES.keys()), _connector=Q.OR)
    return Q(pk__in=Term.objects.filter(filter=name, value__in=wanted).values("footprint"))


def read_moment(name: str, text: str) -> datetime:
    """UTC unless it says otherwise."""
    mended = re.sub(r"(T[\d:.]+) (?=\d\d:?\d\d$)", r"\1+", text.upper())  # an unescaped + arrives as a space
    try:
        moment = datetime.fromisoformat(mended)
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        raise BadRequestError(f"{name}: a date and time is expected, such as 2026-01-31T00:00:00Z.") from None
