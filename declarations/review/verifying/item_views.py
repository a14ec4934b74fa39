"""The table of data items, and one item with its evidence."""

from typing import Any, NamedTuple

from django.contrib import messages
from django.http import Http404, HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from declarations.models import Finding, Revision
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import ReviewProgress
from declarations.review.verifying.data_items import DataItem
from declarations.review.verifying.listing import ItemFilter
from declarations.review.verifying.pages import review_page
from declarations.review.verifying.views import act_on_findings
from declarations.workflow import RefusedError
from factors.common._paging import page_of
from factors.common._users import SignedInRequest

ITEMS_PER_PAGE = 50


class ItemRow(NamedTuple):
    item: DataItem
    accepted_in: int | None  # a revision's number
    findings: list[Finding]
    is_held_up: bool

    @property
    def disputes(self) -> set[str]:
        return {finding.dispute for finding in self.findings}


def _row(progress: ReviewProgress, item: DataItem) -> ItemRow:
    place = item.place
    return ItemRow(
        item, progress.accepted.get(place), progress.findings_by_item.get(place, []), progress.is_held_up(place)
    )


def _accept(request: SignedInRequest, revision: Revision, places: list[str]) -> None:
    left_out = len(actions.accept(request.user, revision, places))
    if count := len(set(places)) - left_out:
        text = ngettext("%(count)s item is accepted.", "%(count)s items are accepted.", count)
        messages.success(request, text % {"count": f"{count:,}"})
    if left_out:
        text = ngettext(
            "%(count)s item is left out, because a major finding on it is not closed.",
            "%(count)s items are left out, because major findings on them are not closed.",
            left_out,
        )
        messages.warning(request, text % {"count": f"{left_out:,}"})


def _act_on_items(request: SignedInRequest, revision: Revision) -> None:
    """A row's own button sends its place. The others act on what is ticked, or on all that the filter finds."""
    sent = request.POST
    if "accept" in sent or sent.get("action") == "accept":
        _accept(request, revision, sent.getlist("accept") or sent.getlist("place"))
    elif "take_back" in sent or sent.get("action") == "take_back":
        actions.take_back(request.user, revision, sent.getlist("take_back") or sent.getlist("place"))
        messages.success(request, _("The acceptance is taken back."))
    elif sent.get("action") == "accept_matching":
        places = [item.place for item in ItemFilter(request.GET, ReviewProgress(revision)).items()]
        if sent.get("matching") != str(len(places)):
            raise RefusedError(_("Other items match now than when you looked. Look at them again."))
        _accept(request, revision, places)
    else:
        raise RefusedError(_("Choose what to do."))


@review_page("review/review.html", _act_on_items)
def table(request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    form = ItemFilter(request.GET, progress)
    found = form.items()
    page = page_of(request, found, ITEMS_PER_PAGE)
    query = request.GET.copy()
    query.pop("place", None)
    return {
        "filter": form,
        "query": f"{query.urlencode()}&" if query else "",  # an item's page keeps the filter
        "page": page,
        "rows": [_row(progress, item) for item in page],
        "matching_weight": sum(item.weight for item in found),
    }


def _item(request: HttpRequest, progress: ReviewProgress) -> DataItem:
    if found := progress.dossier.item_at(request.GET.get("place", "")):
        return found
    raise Http404(_("There is no such item."))


def _act_on_item(request: SignedInRequest, revision: Revision) -> str | None:
    if request.POST.get("action") == "accept_and_next":
        progress, query = ReviewProgress(revision), request.GET.copy()
        current = _item(request, progress)
        following = _next_waiting(request, progress, current)
        _accept(request, revision, [current.place])
        del query["place"]
        if following:
            query["place"] = following.place
        page = reverse("review-item" if following else "review", args=[revision.declaration_id, revision.number])
        return f"{page}?{query.urlencode()}"
    (_act_on_items if "take_back" in request.POST else act_on_findings)(request, revision)
    return None


def _next_waiting(request: HttpRequest, progress: ReviewProgress, current: DataItem) -> DataItem | None:
    """In the order, and within the filter, of the table that the verifier came from."""
    found = ItemFilter(request.GET, progress).items()
    start = next((number + 1 for number, it in enumerate(found) if it is current), 0)
    return next((it for it in found[start:] if it.place not in progress.accepted), None)


@review_page("review/item.html", _act_on_item)
def item(request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    current, checklist = _item(request, progress), progress.dossier
    near = Finding.objects.up_to(progress.revision).filter(place__startswith=current.place).with_threads()
    standing = progress.acceptances.filter(
        place=current.place, revision__number=progress.accepted.get(current.place, 0)
    )
    return {
        "row": _row(progress, current),
        "item": current,
        "following": _next_waiting(request, progress, current),
        "acceptance": standing.select_related("accepted_by").first(),
        "findings": [finding for finding in near if checklist.item_at(finding.place) is current],
    }
