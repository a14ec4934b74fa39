"""The verifier's pages besides the data items: verdicts, checks, findings, comparisons and the conclusion."""

from typing import Any

from django.contrib import messages
from django.utils.translation import gettext as _

from declarations import access
from declarations.models import Finding, Revision, Verdict
from declarations.review.verifying import actions
from declarations.review.verifying import changes as comparing
from declarations.review.verifying.checklist import ReviewProgress
from declarations.review.verifying.checks import checks_of
from declarations.review.verifying.pages import review_page
from declarations.review.verifying.peer_comparison import CROWD, compare_with_peers
from declarations.services.findings import posted_id
from declarations.workflow import RefusedError
from factors.common._paging import page_of
from factors.common._users import SignedInRequest

PER_PAGE = 50

# What the form offers as one choice.
KINDS_OF_FINDING: dict[str, dict[str, Any]] = {
    "major": {"severity": Finding.Severity.MAJOR},
    "minor": {"severity": Finding.Severity.MINOR},
    "amount": {"dispute": Finding.Dispute.AMOUNT},
    "factor": {"dispute": Finding.Dispute.FACTOR},
    "panel": {"for_panel_only": True},
}


def act_on_findings(request: SignedInRequest, revision: Revision) -> None:
    user, sent, text = request.user, request.POST, request.POST.get("text", "")
    match sent.get("action"):
        case "raise" if kind := KINDS_OF_FINDING.get(sent.get("kind", "")):
            actions.raise_finding(user, revision, sent.get("place", ""), text, clause=sent.get("clause", ""), **kind)
        case "follow_up":
            actions.follow_up(user, revision, posted_id(sent.get("finding", "")), text)
        case "close":
            actions.close_finding(user, revision, posted_id(sent.get("finding", "")), text)
        case _other:
            raise RefusedError(_("Choose what to do."))
    messages.success(request, _("Saved."))


@review_page("review/findings.html", act_on_findings)
def findings(request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    """Those that wait for the verifier come first."""
    order = [Finding.State.ANSWERED, Finding.State.OPEN, Finding.State.CLOSED]
    every = sorted(
        Finding.objects.up_to(progress.revision).with_threads(),
        key=lambda it: (it.for_panel_only, order.index(Finding.State(it.state)), it.severity),
    )
    page = page_of(request, every, PER_PAGE)
    return {"page": page, "findings": [(it, progress.dossier.item_at(it.place)) for it in page]}


def _give_verdict(request: SignedInRequest, revision: Revision) -> str:
    key, outcome = request.POST.get("point", ""), request.POST.get("outcome", "")
    actions.give_verdict(request.user, revision, key, outcome, request.POST.get("note", ""))
    is_negative = outcome == Verdict.Outcome.NOT_SATISFIED
    messages.success(request, _("Saved, and raised as a major finding.") if is_negative else _("Saved."))
    return f"{request.get_full_path()}#point-{key}"


@review_page("review/verdicts.html", _give_verdict)
def verdicts(request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    revision, given = progress.revision, progress.verdicts
    before = Verdict.objects.filter(revision__declaration=revision.declaration_id, revision__number=revision.number - 1)
    earlier = {verdict.point: verdict for verdict in before if verdict.given_by_id == revision.verifier_id}
    rows = [(point, given.get(key), earlier.get(key)) for key, point in progress.dossier.points.items()]
    if request.GET.get("show") == "open":
        rows = [row for row in rows if row[1] is None or row[1].outcome == Verdict.Outcome.NOT_SATISFIED]
    return {"page": page_of(request, rows, PER_PAGE)}


@review_page("review/checks.html")
def checks(_request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    return {"checks": checks_of(progress.revision)}


@review_page("review/changes.html")
def changes(request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    revision = progress.revision
    if (old := comparing.previous(revision)) is None:
        return {}
    shift, answers = comparing.changes_between(old, revision)
    page = page_of(request, answers, PER_PAGE)
    return {
        "old": old,
        "shift": shift,
        "page": page,
        "answers": [(it, None if it.kind == "removed" else progress.dossier.item_at(it.place)) for it in page],
        "carried": sum(number != revision.number for number in progress.accepted.values()),
    }


@review_page("review/benchmarks.html")
def benchmarks(_request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    revision = progress.revision
    earlier = comparing.earlier_verification(revision)
    return {
        "earlier": earlier,
        "shift": earlier and comparing.shift_between(earlier.revision, revision),
        "spread": compare_with_peers(revision),
        "crowd": CROWD,
    }


def _conclude(request: SignedInRequest, revision: Revision) -> None:
    text = request.POST.get("text", "")
    match request.POST.get("action"):
        case "recommend":
            actions.recommend(request.user, revision, text)
            messages.success(request, _("Recommended to the panel."))
        case "return":
            actions.send_back(request.user, revision, text)
            messages.success(request, _("Returned to the applicant."))
        case _other:
            raise RefusedError(_("Choose what to do."))


@review_page("review/conclusion.html", _conclude)
def conclusion(request: SignedInRequest, progress: ReviewProgress) -> dict[str, Any]:
    entries = access.history_for_reviewer(request.user, progress.revision)
    page = page_of(request, entries, 15)
    return {"page": page, "history": page}
