"""Any two drafts or revisions that the user may see, side by side."""

import re
from collections import Counter
from typing import Any, NamedTuple
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from declarations import access
from declarations.editing.analysis.views import waiting_page
from declarations.editing.result_views import stored_result
from declarations.presentation import results
from declarations.presentation.comparison import Comparison, LineChange
from declarations.presentation.snapshot import Snapshot
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from pcrs.engine.ledger import Line

PER_PAGE, SOURCES_SHOWN, CHOICES = 50, 10, 500
KINDS = ("changed", "added", "removed")
_KEY = re.compile(r"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:\.([0-9]{1,9}))?")


def key_of(pk: UUID, number: int | None = None) -> str:
    """How the address names a draft, or with its number a revision."""
    return f"{pk}.{number}" if number else str(pk)


def _find(request: SignedInRequest, key: str) -> Snapshot | None:
    if not key:
        return None
    if not (match := _KEY.fullmatch(key)):
        raise Http404
    return stored_result(request, UUID(match[1]), int(match[2]) if match[2] else None)


def _number(snapshot: Snapshot) -> int | None:
    return snapshot.revision.number if snapshot.revision else None


def _label(product: str, number: int | None) -> str:
    text = _("%(product)s, revision %(number)s") if number else _("%(product)s, draft")
    return text % {"product": product, "number": number}


def _choices(request: SignedInRequest, chosen: list[Snapshot]) -> dict[str, list[tuple[str, str]]]:
    """By company: the most recent, and those already chosen."""
    drafts = access.declarations_of(request.user).filter(draft__isnull=False)
    revisions = access.revisions_of(request.user).order_by("-submitted_at")
    found: list[tuple[Any, ...]] = [
        *((*it, None) for it in drafts.values_list("organisation__name", "name", "pk")[:CHOICES]),
        *revisions.values_list("declaration__organisation__name", "product_name", "declaration", "number")[:CHOICES],
        *((it.declaration.organisation.name, it.product_name, it.declaration.pk, _number(it)) for it in chosen),
    ]
    groups: dict[str, list[tuple[str, str]]] = {}
    for company, product, pk, number in sorted(set(found), key=lambda it: (*it[:3], it[3] is None, it[3])):
        groups.setdefault(company, []).append((key_of(pk, number), _label(product, number)))
    return groups


def _earlier(request: SignedInRequest, pk: UUID, number: int | None) -> str:
    revisions = access.revisions_of(request.user).filter(declaration=pk)
    found = (revisions.filter(number__lt=number) if number else revisions).values_list("number", flat=True).first()
    return key_of(pk, found) if found else ""


@login_required
@require_http_methods(["GET", "POST"])
def compare(request: SignedInRequest, pk: UUID | None = None, number: int | None = None) -> HttpResponse:
    """Under a declaration's address, it starts with that one against the revision before it."""
    keys = {
        "a": request.GET.get("a", _earlier(request, pk, number) if pk else ""),
        "b": request.GET.get("b", key_of(pk, number) if pk else ""),
    }
    old, new = _find(request, keys["a"]), _find(request, keys["b"])
    chosen = [side for side in (old, new) if side]
    if waiting := waiting_page(request, *(chosen if old and new else ())):
        return waiting
    context: dict[str, Any] = {"keys": keys, "choices": _choices(request, chosen)}
    if new:
        context |= {"product": new.product_name, "back": new.url("analysis")}
    if old and new:
        context |= _differences(request, Comparison(old, new))
    return render(request, "editing/analysis/compare.html", context)


class Side(NamedTuple):
    row: results.LineRow
    url: str


def _side(snapshot: Snapshot, line: Line | None) -> Side | None:
    if line is None:
        return None
    return Side(results.line_rows(snapshot, [line])[0], f"{snapshot.url('line')}?{urlencode({'id': line.id})}")


def _line_row(comparison: Comparison, change: LineChange) -> dict[str, Any]:
    old, new = _side(comparison.old, change.old), _side(comparison.new, change.new)
    return {"change": change, "sides": [old, new], "named": new or old, "causes": comparison.causes(change)}


def _differences(request: HttpRequest, comparison: Comparison) -> dict[str, Any]:
    shown = request.GET.get("show", "")
    lines = [*comparison.lines, *comparison.asides]
    context: dict[str, Any] = {
        "comparison": comparison,
        "sides": [
            (letter, side, _label(side.product_name, _number(side)), side.url("result"))
            for letter, side in (("A", comparison.old), ("B", comparison.new))
        ],
        "sources": comparison.sources[:SOURCES_SHOWN],
        "counts": dict(Counter(change.kind for change in lines), lines=len(lines)),
        "shown": shown if shown in (*KINDS, "answers") else "",
    }
    if shown == "answers":
        page = page_of(request, comparison.answers, PER_PAGE)
        return context | {"page": page, "answers": [(change, comparison.effect_near(change)) for change in page]}
    wanted = [change for change in lines if shown not in KINDS or change.kind == shown]
    line_page = page_of(request, wanted, PER_PAGE)
    return context | {"page": line_page, "lines": [_line_row(comparison, change) for change in line_page]}
