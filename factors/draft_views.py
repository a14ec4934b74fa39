"""The administrator's pages: the draft, one factor's form, a newer starter set, restrictions and the record."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from factors import drafting, upgrade
from factors.catalogue import catalogue_of, sources_of
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.roles import Role, role_required
from factors.difference import FactorChange
from factors.flows import GWP
from factors.forms import FactorForm
from factors.licensing import Restrictions, words_of
from factors.models import FactorEvent, FactorSet
from factors.views import MOST_CHOICES, listed_changes

administrator = role_required(Role.ADMINISTRATOR)


@contextmanager
def refusals_shown(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except drafting.DraftError as error:
        messages.error(request, str(error))


@administrator
@require_GET
def draft(request: SignedInRequest) -> HttpResponse:
    found = drafting.current_draft()
    context: dict[str, object] = {"draft": found, "current": FactorSet.current(), "has_offers": bool(upgrade.offers())}
    if found:
        listed = listed_changes(request, found.base.factors, found.factors)
        edits = found.changes.filter(key__in=[change.factor.key for change in listed["changes"]])
        context |= listed | {"edits": {edit.key: edit for edit in edits.select_related("changed_by")}}
    return render(request, "factors/draft.html", context)


@administrator
@require_http_methods(["GET", "POST"])
def edit(request: SignedInRequest, key: str | None = None) -> HttpResponse:
    working, data = drafting.working_set(), request.POST if request.method == "POST" else None
    old = working.factors.get(key) if key else None
    if key and not old and not data:  # what was typed is kept even if someone has removed the factor meanwhile
        raise Http404(_("The draft has no factor “%(key)s”.") % {"key": key})
    form, conflict = FactorForm(data, old, working.factors), None
    mark = data.get("mark", "") if data else drafting.mark_of(old)
    if data and "remove" in data:
        with refusals_shown(request):
            drafting.edit(request.user, key or "", None, mark)
            messages.success(request, _("“%(key)s” is removed from the draft.") % {"key": key})
        return redirect("factor-draft")
    if form.is_valid():
        factor = form.factor()
        try:
            drafting.edit(request.user, factor.key, factor, mark)
        except drafting.DraftError as error:
            form.add_error(None, str(error))
            if isinstance(error, drafting.StaleError):
                conflict, mark = FactorChange(old, factor), drafting.mark_of(old)  # once told, they may save again
        else:
            messages.success(request, _("“%(key)s” is saved in the draft.") % {"key": factor.key})
            return redirect("factor-draft")
    catalogue = catalogue_of(working)
    known = {"category": catalogue.categories, "source": catalogue.sources, "gwp_basis": list(GWP)}
    context = {
        "form": form,
        "old": old,
        "mark": mark,
        "conflict": conflict,
        "known": {name: values[:MOST_CHOICES] for name, values in known.items()},
        "restricted_as": old and Restrictions().covering(old.source),
    }
    return render(request, "factors/edit.html", context)


@administrator
@require_POST
def revert(request: SignedInRequest) -> HttpResponse:
    key = request.POST.get("key", "")
    with refusals_shown(request):
        drafting.revert(request.user, [key], request.POST.get("seen", ""))
        messages.success(request, _("The change to “%(key)s” is undone.") % {"key": key})
    return redirect("factor-draft")


@administrator
@require_POST
def discard(request: SignedInRequest) -> HttpResponse:
    with refusals_shown(request):
        drafting.discard(request.user, request.POST.get("seen", ""))
        messages.success(request, _("The draft is discarded."))
    return redirect("factor-draft")


@administrator
@require_http_methods(["GET", "POST"])
def starter(request: SignedInRequest) -> HttpResponse:
    if request.method == "POST":
        with refusals_shown(request):
            count = upgrade.take(request.user, request.POST.getlist("keys"), request.POST.get("seen", ""))
            text = ngettext(
                "%(count)s change is put into the draft.", "%(count)s changes are put into the draft.", count
            )
            messages.success(request, text % {"count": count})
            return redirect("factor-draft")
    return render(request, "factors/starter.html", {"seen": drafting.state(), "offers": upgrade.offers()})


@administrator
@require_http_methods(["GET", "POST"])
def restriction(request: SignedInRequest) -> HttpResponse:
    """Shows what restricting a name, or lifting its restriction, would touch, and then does it."""
    name = request.GET.get("source", "").strip()
    if not words_of(name) or "\0" in name:
        messages.error(request, _("Give the name of a source."))
        return redirect("factor-sources")
    if request.method == "POST":
        with refusals_shown(request):
            if "lift" not in request.POST:
                drafting.restrict(request.user, [name])
                messages.success(request, _("The source is restricted in every version."))
            elif drafting.lift(request.user, name):
                text = _("Some factors of this source came marked as restricted. Publish the draft to show them too.")
                messages.warning(request, text)
            else:
                messages.success(request, _("The restriction is lifted."))
        return redirect("factor-sources")
    named = Restrictions([name])
    touched = [it for it in sources_of(drafting.working_set(), with_earlier=True) if named.covering(it.name)]
    context = {"name": name, "touched": touched, "lifting": "lift" in request.GET}
    return render(request, "factors/restriction.html", context)


@administrator
@require_GET
def record(request: SignedInRequest) -> HttpResponse:
    return render(
        request, "factors/record.html", {"page": page_of(request, FactorEvent.objects.select_related("user"))}
    )
