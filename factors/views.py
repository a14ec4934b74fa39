"""The pages that everyone who is signed in can read: factors, versions and sources."""

from collections import Counter
from typing import Any

from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from factors import drafting, upgrade
from factors.catalogue import SetOrDraft, catalogue_of, history, sources_of
from factors.common._folding import Search
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.downloads import table_download
from factors.common.roles import Role, require_role, roles_of
from factors.difference import FactorChange, difference
from factors.factor import Factors
from factors.factor_file import factor_rows
from factors.flows import FLOWS
from factors.licensing import Restrictions, sees_restricted, shown_to
from factors.models import FactorDraft, FactorSet
from factors.wording import LABELS, detail_of

MOST_CHOICES = 300


def is_administrator(request: HttpRequest) -> bool:
    return Role.ADMINISTRATOR in roles_of(request.user)


def listed_changes(request: SignedInRequest, old: Factors, new: Factors) -> dict[str, Any]:
    """The context of factors/_changes.html."""
    changes, kind = difference(old, new), request.GET.get("kind", "")
    # What can move a result comes first, or an import's thousands of new factors would bury it.
    changes.sort(key=lambda change: ("removed", "changed", "added").index(change.kind))
    page = page_of(request, [change for change in changes if kind in ("", change.kind)])
    restrictions, whole = Restrictions(), sees_restricted(request.user)
    return {
        "counts": dict(Counter(change.kind for change in changes)),
        "kind": kind,
        "page": page,
        "changes": [change.shown(restrictions, whole) for change in page],
    }


def _set_or_draft(request: HttpRequest, number: int | None, in_draft: bool) -> SetOrDraft:
    if in_draft:
        require_role(request.user, Role.ADMINISTRATOR)
        return drafting.working_set()
    return FactorSet.current() if number is None else get_object_or_404(FactorSet, number=number)


@login_required
@require_GET
def factor_list(request: SignedInRequest, number: int | None = None, in_draft: bool = False) -> HttpResponse:
    set_or_draft = _set_or_draft(request, number, in_draft)
    catalogue = catalogue_of(set_or_draft)
    asked = {name: request.GET.get(name, "") for name in ("q", "category", "source", "stand_ins")}
    page = page_of(request, catalogue.find(*asked.values()))
    may_edit = is_administrator(request)
    context = {
        "edition": set_or_draft,
        "is_draft": isinstance(set_or_draft, FactorDraft),
        "current": FactorSet.current(),
        "draft": drafting.current_draft() if may_edit else None,
        "has_offers": may_edit and bool(upgrade.offers()),
        "asked": asked,
        "is_filtered": any(asked.values()),
        "categories": _choices(catalogue.categories, asked["category"]),
        "sources": _choices(catalogue.sources, asked["source"]),
        "page": page,
        "factors": shown_to(request.user, {factor.key: factor for factor in page}).values(),
    }
    return render(request, "factors/list.html", context)


def _choices(known: list[str], chosen: str) -> list[str]:
    """Too many for a menu are left to the search box."""
    listed = known if len(known) <= MOST_CHOICES else []
    return [*listed, chosen] if chosen and chosen not in listed else listed


@login_required
@require_GET
def factor(request: SignedInRequest, key: str, number: int | None = None, in_draft: bool = False) -> HttpResponse:
    set_or_draft = _set_or_draft(request, number, in_draft)
    draft = drafting.current_draft() if is_administrator(request) else None
    steps = history(key, draft) if key.isprintable() else []
    if not steps:
        raise Http404(_("No version has a factor with this key."))
    restrictions, whole = Restrictions(), sees_restricted(request.user)
    found = set_or_draft.factors.get(key)
    shown = FactorChange(None, found or steps[0].change.factor).shown(restrictions, whole).factor
    details = ("name", "name_ja", "category", "boundary", "region", "year", "gwp_basis")
    context = {
        "edition": set_or_draft,
        "is_draft": isinstance(set_or_draft, FactorDraft),
        "current": FactorSet.current(),
        "factor": shown,
        "is_present": found is not None,
        "is_editable": key in (draft or FactorSet.current()).factors,
        "flows": [(_(FLOWS[flow].title), value, FLOWS[flow].unit) for flow, value in shown.flows.items()],
        "details": [(LABELS[name], detail_of(shown, name)) for name in details],
        "is_link": shown.url.startswith(("https://", "http://")),
        "steps": [step._replace(change=step.change.shown(restrictions, whole)) for step in steps],
    }
    return render(request, "factors/factor.html", context)


@login_required
@require_GET
def export(request: SignedInRequest, kind: str, number: int | None = None, in_draft: bool = False) -> HttpResponse:
    set_or_draft = _set_or_draft(request, number, in_draft)
    name = f"factors-{set_or_draft.number if isinstance(set_or_draft, FactorSet) else 'draft'}.{kind}"
    return table_download(factor_rows(shown_to(request.user, set_or_draft.factors)), name, str(set_or_draft))


@login_required
@require_GET
def versions(request: SignedInRequest) -> HttpResponse:
    found = FactorSet.objects.select_related("published_by").annotate(size=Count("stored")).order_by("-number")
    return render(request, "factors/versions.html", {"page": page_of(request, found), "current": FactorSet.current()})


@login_required
@require_GET
def version_changes(request: SignedInRequest, number: int) -> HttpResponse:
    version = get_object_or_404(FactorSet, number=number)
    earlier = FactorSet.objects.filter(number__lt=number).first()
    context = listed_changes(request, earlier.factors if earlier else {}, version.factors)
    return render(request, "factors/version.html", {**context, "version": version, "earlier": earlier})


@login_required
@require_GET
def sources(request: SignedInRequest) -> HttpResponse:
    may_edit, query = is_administrator(request), request.GET.get("q", "")
    set_or_draft = drafting.working_set() if may_edit else FactorSet.current()
    search = Search(query[:200])
    found = [source for source in sources_of(set_or_draft, with_earlier=may_edit) if search.finds(source.name)]
    context = {"edition": set_or_draft, "is_draft": isinstance(set_or_draft, FactorDraft), "query": query}
    return render(request, "factors/sources.html", {**context, "page": page_of(request, found)})
