"""The applicant's first page: what waits for whom."""

from collections.abc import Callable

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_GET

from declarations import access
from declarations.companies.invitation_views import opened_link
from declarations.companies.invitations import addressed_to
from declarations.companies.status import DeclarationStatus, standings
from factors.common._folding import Search
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.roles import Role, roles_of
from pcrs.models import PcrVersion

PAGE_SIZE = 25

# A published label that is being renewed is in two of them.
LISTS: dict[str, tuple[Promise, Callable[[DeclarationStatus], bool]]] = {
    "all": (_("All"), lambda it: True),
    "you": (_("Waiting for you"), lambda it: it.waits_for == "you"),
    "others": (_("Waiting for others"), lambda it: it.waits_for in ("programme", "colleagues")),
    "published": (_("Published"), lambda it: it.published is not None),
}


@login_required
@require_GET
def dashboard(request: SignedInRequest) -> HttpResponse:
    user = request.user
    companies = list(access.organisations_of(user))
    invitations = list(addressed_to(user, opened_link(request)).filter(expires_at__gt=timezone.now()))
    if not companies and not invitations and (roles := roles_of(user)):
        return redirect("queue" if roles - {Role.ADMINISTRATOR} else "factors")
    everything = standings(user)
    used = PcrVersion.objects.filter(slug__in={it.declaration.pcr_slug for it in everything})
    newest = {pcr.slug: pcr for pcr in used.defer("files").order_by("number")}
    pcrs = {slug: str(pcr) for slug, pcr in newest.items()}
    query = request.GET.get("q", "").strip()
    search = Search(query)
    company = next((it for it in companies if str(it.pk) == request.GET.get("company")), None)
    found = [it for it in everything if company in (None, it.declaration.organisation) and _matches(it, search, pcrs)]
    lists = {name: list(filter(belongs, found)) for name, (_title, belongs) in LISTS.items()}
    shown = name if (name := request.GET.get("show", "")) in LISTS else "all"
    context = {
        "companies": companies,
        "company": company,
        "invitations": invitations,
        "may_start": access.organisations_of(user, access.EDITORS).exists(),
        "has_declarations": bool(everything),
        "query": query,
        "tabs": [(name, title, len(lists[name])) for name, (title, _belongs) in LISTS.items()],
        "shown": shown,
        "page": page_of(request, lists[shown], PAGE_SIZE),
        "pcrs": pcrs,
    }
    return render(request, "editing/dashboard.html", context)


def _matches(status: DeclarationStatus, search: Search, pcrs: dict[str, str]) -> bool:
    declaration = status.declaration
    return search.finds(declaration.name, pcrs.get(declaration.pcr_slug), *(it.code for it in status.verifications))
