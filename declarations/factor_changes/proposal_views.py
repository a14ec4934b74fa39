"""The company's page for proposing its own factors, and the administrator's pages for deciding on them."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.factor_changes import proposals
from declarations.factor_changes.models import Proposal
from declarations.models import Membership, Revision
from declarations.pages import declaration_or_404, refusals_shown
from declarations.presentation.snapshot import Snapshot
from declarations.services.findings import posted_id
from declarations.workflow import RefusedError
from factors import drafting
from factors.catalogue import catalogue_of
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.draft_views import administrator
from factors.forms import FactorForm
from factors.views import MOST_CHOICES

ASKED = ("key", "category", "name", "name_ja", "source", "licence", "region", "year", "boundary", "note")


@login_required
@require_http_methods(["GET", "POST"])
def own_factors(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    declaration, sent = declaration_or_404(request, pk), request.POST
    revision = get_object_or_404(declaration.revisions, number=number, state=Revision.State.APPROVED)
    refusal = None
    if "withdraw" in sent:
        with refusals_shown(request, _("The proposal is withdrawn.")):
            proposals.withdraw(request.user, get_object_or_404(revision.proposals, pk=posted_id(sent["withdraw"])))
        return redirect(request.path)
    if request.method == "POST":
        key, name, source = (sent.get(field, "") for field in ("key", "name", "source"))
        try:
            proposals.propose(request.user, revision, key, name, source, consents="consent" in sent)
        except RefusedError as error:
            refusal = error
        else:
            messages.success(request, _("The factor is proposed. You will hear by mail what becomes of it."))
            return redirect(request.path)
    latest = {proposal.own_key: proposal for proposal in revision.proposals.reverse()}
    factors = {key: it.factor for key, it in latest.items()} | (may_propose := proposals.proposable(revision))
    context = {
        "declaration": declaration,
        "snapshot": Snapshot(declaration, revision),
        "factors": [(key, factor, latest.get(key)) for key, factor in factors.items()],
        "may_propose": bool(may_propose),
        "is_owner": access.role_in(request.user, declaration.organisation_id) == Membership.Role.OWNER,
        "refusal": refusal,
        "sent": sent,
    }
    return render(request, "factor_changes/own_factors.html", context)


def _offered() -> QuerySet[Proposal]:
    """With the consent goes the administrator's sight of it."""
    found = Proposal.objects.exclude(state=Proposal.State.WITHDRAWN)
    found = found.select_related("revision__declaration__organisation", "revision__verification")
    return found.defer("revision__answers_json", "revision__ledger_json")


@administrator
@require_GET
def proposal_list(request: SignedInRequest) -> HttpResponse:
    found = _offered().alias(is_open=Q(state=Proposal.State.OPEN)).order_by("-is_open", "-pk")
    context = {"page": page_of(request, found), "factors": drafting.working_set().factors}
    return render(request, "factor_changes/proposals.html", context)


class AcceptForm(FactorForm):
    """The figures are the verified ones, so only the words are asked for."""

    def __init__(self, data: Any, proposal: Proposal) -> None:
        super().__init__(data, proposal.factor, drafting.working_set().factors)
        self.old = None  # it is a new factor, which only starts from the proposal
        self.fields["key"].widget.attrs["readonly"] = False
        for name, field in self.fields.items():
            field.disabled = name not in ASKED

    def asked(self) -> list[Any]:
        return [self[name] for name in ASKED]


@administrator
@require_http_methods(["GET", "POST"])
def proposal(request: SignedInRequest, pk: int) -> HttpResponse:
    found, sent = get_object_or_404(_offered(), pk=pk), request.POST
    if "decline" in sent:
        with refusals_shown(request, _("The proposal is declined, and the company is told why.")):
            proposals.decline(request.user, found, sent.get("reason", ""))
        return redirect(found)
    form = AcceptForm(sent if request.method == "POST" else None, found)
    if form.is_valid():
        try:
            proposals.accept(request.user, found, form.factor())
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("“%(key)s” is saved in the draft.") % {"key": found.key})
            return redirect("factor-draft")
    context = {
        "proposal": found,
        "form": form,
        "is_waiting": proposals.is_waiting(found),
        "categories": catalogue_of(drafting.working_set()).categories[:MOST_CHOICES],
    }
    return render(request, "factor_changes/proposal.html", context)
