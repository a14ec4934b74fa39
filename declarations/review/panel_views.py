"""The panel's one-page summary of a recommended revision, and its vote."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import OuterRef, Subquery
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from declarations import access
from declarations.models import Finding, Programme, Reply, Revision, Verification
from declarations.pages import refusals_shown
from declarations.presentation import results
from declarations.presentation.contributors import contributors
from declarations.presentation.snapshot import Snapshot
from declarations.review import voting
from declarations.review.forms import ReasonForm, VoteForm, ask, posted, succeeds
from declarations.review.issuing import last_day
from declarations.review.verifying.checklist import ReviewProgress
from declarations.workflow import Action, R
from factors.common._users import SignedInRequest
from factors.common.roles import Role, require_role
from pcrs.engine.wording import rounded

LARGEST_SHOWN = 5
LISTED = 8  # of findings and of reasons, so that it stays one page


def _revision(request: SignedInRequest, pk: UUID, number: int) -> Revision:
    return get_object_or_404(access.revisions_to_decide(request.user), declaration=pk, number=number)


@login_required
@require_http_methods(["GET", "POST"])
def summary(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision, user = _revision(request, pk, number), request.user
    snapshot = Snapshot(revision.declaration, revision)
    form = VoteForm(_statements(revision), posted(request))
    if form.is_bound:
        require_role(user, Role.PANEL)
    if succeeds(form, lambda sent: voting.vote(user, revision, **sent)):
        messages.success(request, _("Your vote is recorded."))
        return redirect("panel-summary", pk, number)
    tally, is_open = voting.Tally.of(revision), revision.state == R.RECOMMENDED
    counted = tally.counted
    context = {
        "declaration": revision.declaration,
        "revision": revision,
        "snapshot": snapshot,
        "as_reviewer": True,
        "form": form,
        "tally": tally,
        "votes": [(vote, vote in counted if is_open else vote.has_counted) for vote in tally.votes],
        "may_vote": is_open and user in tally.awaited,
        "decision": None if is_open else revision.history.filter(action=f"revision.{revision.state}").first(),
        **_result(revision, snapshot),
        **_review(revision),
    }
    return render(request, "review/summary.html", context)


def _statements(revision: Revision) -> dict[str, str]:
    """Each with its document, since the same words may stand on several."""
    documents, translate, digits = revision.pcr.definition.documents, revision.pcr.translate, revision.digits
    return {
        key: f"{rounded(it.text, digits).render(translate)} ({translate(documents[key.partition('.')[0]].title)})"
        for key, it in voting.additional_statements(revision).items()
    }


def _result(revision: Revision, snapshot: Snapshot) -> dict[str, Any]:
    ledger = snapshot.ledger
    earlier = Verification.objects.filter(
        revision__declaration=revision.declaration_id, revision__number__lt=revision.number
    ).first()
    verification = Verification.objects.filter(revision=revision).first()
    largest = sorted(contributors(snapshot), key=lambda it: -it.co2e)[:LARGEST_SHOWN]
    reopened = revision.declaration.history.filter(
        action__in=[Action.CORRECTING, Action.RENEWING], revision__number__lt=revision.number
    )
    return {
        "verification": verification,
        "digits": revision.digits,
        "last_day": last_day(revision, Programme.load()),
        "earlier": earlier,
        "purpose_note": reopened.values_list("detail", flat=True).first(),
        "stages": results.stage_bars(snapshot),
        "largest": [(it, it.co2e / revision.total if revision.total else None) for it in largest],
        "stand_in_share": results.stand_in_share(snapshot),
        "primary_amount_share": ledger.primary_amount_share,
    }


def _review(revision: Revision) -> dict[str, Any]:
    progress = ReviewProgress(revision)
    last_word = Reply.objects.filter(finding=OuterRef("pk")).exclude(text="").order_by("-pk").values("text")[:1]
    findings = list(Finding.objects.up_to(revision).annotate(last_word=Subquery(last_word)))
    notable = [it for it in findings if not it.for_panel_only]
    notable.sort(key=lambda it: (it.state == Finding.State.CLOSED, it.severity != Finding.Severity.MAJOR))
    reasons = [(it, progress.verdicts.get(key)) for key, it in progress.dossier.points.items() if it.kind == "reason"]
    return {
        "progress": progress,
        "recommendation": revision.history.filter(action=Action.RECOMMENDED).select_related("actor").first(),
        "unevidenced": sum("no_evidence" in item.flags for item in progress.dossier.items.values()),
        "notes": [it for it in findings if it.for_panel_only],
        "findings": notable[:LISTED],
        "more_findings": len(notable[LISTED:]),
        "reasons": reasons[:LISTED],
        "more_reasons": len(reasons[LISTED:]),
    }


@login_required
@require_http_methods(["GET", "POST"])
def stand_aside(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision = _revision(request, pk, number)
    require_role(request.user, Role.PANEL)
    form = ReasonForm(posted(request), help_text=_("For the secretariat. You will not see this declaration again."))
    if succeeds(form, lambda sent: voting.stand_aside(request.user, revision, sent["reason"])):
        messages.success(request, _("You have stood aside."))
        return redirect("queue")
    lead, back = f"{revision} · {revision.company['name']}", reverse("panel-summary", args=[pk, number])
    return ask(request, form, _("Stand aside for a conflict of interest"), lead, back, _("Stand aside"))


@login_required
@require_POST
def close_vote(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    revision = _revision(request, pk, number)
    with refusals_shown(request, _("The vote is closed.")):
        voting.close_vote(request.user, revision)
    return redirect("panel-summary", pk, number)
