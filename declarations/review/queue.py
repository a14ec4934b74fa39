"""The lists that reviewers work from: submissions, and the verifications that came of them."""

from typing import Any, NamedTuple

from django import forms
from django.contrib.auth import get_user_model
from django.db.models import Count, Exists, F, OuterRef, Q, QuerySet, Value
from django.db.models.fields.json import KT
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_GET

from declarations import access
from declarations.models import Revision, Verification, Vote
from declarations.review.assigning import ASSIGNABLE
from declarations.workflow import R, V
from factors.common._folding import Search
from factors.common._paging import page_of
from factors.common._users import SignedInRequest, User
from factors.common.roles import Role, role_required, roles_of
from pcrs.models import PcrVersion

PAGE_SIZE = 25
# All that a row shows.
READ = (
    *("declaration", "number", "product_name", "company", "purpose", "state", "submitted_at", "due_on"),
    *("pcr__digest", "verifier__name", "verifier__email"),
    *(f"verification__{name}" for name in ("code", "state", "valid_until", "published_at", "withdrawal_reason")),
)
EARLIEST_DUE = F("due_on").asc(nulls_last=True)


class QueueSearchForm(forms.Form):
    q = forms.CharField(required=False, max_length=200, widget=forms.SearchInput)
    pcr = forms.ChoiceField(required=False)
    verifier: forms.Field = forms.ModelChoiceField(None, required=False, empty_label=_("All verifiers"))

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        fields: Any = self.fields
        titles = {it.slug: it.title for it in PcrVersion.objects.only("slug", "digest").order_by("slug", "number")}
        fields["pcr"].choices = [("", _("All PCRs")), *titles.items()]
        has_verified = Exists(Revision.objects.filter(verifier=OuterRef("pk")))
        fields["verifier"].queryset = get_user_model().objects.filter(has_verified).order_by("name")
        fields["q"].widget.attrs["placeholder"] = _("Product, company or verification ID")
        for name, label in ("q", _("Search")), ("pcr", _("PCR")), ("verifier", _("Verifier")):
            fields[name].widget.attrs["aria-label"] = label

    def narrow(self, revisions: QuerySet[Revision]) -> QuerySet[Revision]:
        """By the names that a row shows, which are those of the day of submission."""
        if not self.is_valid():
            return revisions.none()
        sent = self.cleaned_data
        chosen = {"pcr__slug": sent["pcr"], "verifier": sent["verifier"]}
        found = revisions.filter(**{field: value for field, value in chosen.items() if value})
        return Search(sent["q"])._among(
            found, "product_name", KT("company__name"), "verification__code", "verifier__name"
        )


def _waiting_for(user: User, roles: set[str]) -> Q:
    turn = Q(verifier=user, state__in=ASSIGNABLE)
    if Role.SECRETARIAT in roles:
        turn |= Q(state=R.SUBMITTED, verifier=None)
    if Role.PANEL in roles:
        has_voted = Exists(Vote.objects.filter(revision=OuterRef("pk"), voter=user))
        turn |= Q(state=R.RECOMMENDED) & ~access.verified_by(user) & ~Q(has_voted)
    return turn


class QueueTab(NamedTuple):
    title: Any
    within: Q
    order: tuple[Any, ...]
    is_archive: bool = False  # it only ever grows, so is counted only when it is looked into


def _listing(
    request: HttpRequest, template: str, revisions: QuerySet[Revision], lists: dict[str, QueueTab], **more: Any
) -> HttpResponse:
    """Keys first, so that only the page's own rows are joined, and given `more`."""
    form = QueueSearchForm(request.GET)
    shown = name if (name := request.GET.get("show", "")) in lists else next(iter(lists))
    counted = {
        name: it.within for name, it in lists.items() if form.has_changed() or name == shown or not it.is_archive
    }
    found = form.narrow(revisions)
    counts = found.filter(Q(*counted.values(), _connector=Q.OR)).aggregate(
        **{f"in_{name}": Count("pk", filter=within) for name, within in counted.items()}
    )
    page: Any = page_of(request, range(counts[f"in_{shown}"]), PAGE_SIZE)
    listed = found.filter(lists[shown].within).order_by(*lists[shown].order)
    keys = list(listed.values_list("pk", flat=True)[page.object_list.start : page.end_index()])
    rows = Revision.objects.filter(pk__in=keys).select_related("pcr", "verifier", "verification")
    page.object_list = sorted(rows.only(*READ).annotate(**more), key=lambda it: keys.index(it.pk))
    tabs = [(name, it.title, counts.get(f"in_{name}")) for name, it in lists.items()]
    return render(request, template, {"form": form, "shown": shown, "lists": tabs, "page": page})


@role_required(Role.SECRETARIAT, Role.VERIFIER, Role.PANEL)
@require_GET
def queue(request: SignedInRequest) -> HttpResponse:
    user, roles = request.user, roles_of(request.user)
    is_open, waiting, by_due_date = Q(state__in=Revision.OPEN), _waiting_for(user, roles), (EARLIEST_DUE, "pk")
    lists = {
        "open": QueueTab(_("Open"), is_open, by_due_date),
        "you": QueueTab(_("Waiting for you"), waiting, by_due_date),
        "overdue": QueueTab(_("Overdue"), is_open & Q(due_on__lt=timezone.localdate()), by_due_date),
        "verifier": QueueTab(_("With a verifier"), Q(state__in=ASSIGNABLE, verifier__isnull=False), by_due_date),
        "panel": QueueTab(_("With the panel"), Q(state=R.RECOMMENDED), by_due_date),
        "closed": QueueTab(_("Closed"), ~is_open, ("-pk",), is_archive=True),
    }
    votes = Vote.objects.filter(revision=OuterRef("pk")).values("revision").annotate(count=Count("pk"))
    more = {
        "is_yours": waiting,
        "has_summary": Value(False) if roles.isdisjoint(access.DECIDERS) else access.before_panel(user),
        "vote_count": Coalesce(votes.order_by().values("count"), 0),
    }
    return _listing(request, "review/queue.html", access.queue_of(user), lists, **more)


@role_required(Role.SECRETARIAT)
@require_GET
def verifications(request: SignedInRequest) -> HttpResponse:
    current = Q(verification__state__in=Verification.LIVE, verification__valid_until__gte=timezone.localdate())
    soonest, latest = ("verification__valid_until", "pk"), ("-verification__valid_until", "pk")
    lists = {
        "valid": QueueTab(_("Valid"), current, soonest),
        "unpublished": QueueTab(_("Not yet published"), current & Q(verification__state=V.VERIFIED), soonest),
        "ended": QueueTab(_("Expired, superseded or withdrawn"), ~current, latest, is_archive=True),
    }
    approved = access.queue_of(request.user).filter(verification__isnull=False)
    return _listing(request, "review/verifications.html", approved, lists)
