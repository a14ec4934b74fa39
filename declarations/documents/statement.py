"""The verification statement. It quotes findings, so it is confidential; the registry's page is the public proof.

The applicant reads it, so it holds no note for the panel, no vote, and nothing that a verifier wrote with a verdict.
"""

from collections import Counter
from typing import Any

from django.utils import timezone

from declarations.documents.context import DocumentContext
from declarations.models import Finding, Verdict
from declarations.presentation import results
from declarations.review.verifying.checklist import ReviewProgress
from declarations.workflow import Action, R

FINAL = (Action.APPROVED, Action.REJECTED)
STEPS = (Action.SUBMITTED, Action.CONFIRMED, Action.RECOMMENDED, Action.RETURNED, *FINAL)


def contents(imprint: DocumentContext) -> dict[str, Any]:
    """As things stood at the decision, however late a worker comes to it."""
    snapshot, revision = imprint.snapshot, imprint.snapshot.revision
    assert revision is not None
    history = revision.declaration.history.filter(revision__number__lte=revision.number)
    earlier = history.filter(action__in=FINAL).exclude(revision=revision).first()  # this review began after it
    steps = history.filter(action__in=STEPS, pk__gt=earlier.pk if earlier else 0).order_by("pk")
    decision = history.filter(revision=revision, action__in=(*FINAL, Action.RETURNED)).first()
    until = decision.at if decision else timezone.now()

    findings = Finding.objects.for_applicant().up_to(revision).with_threads()
    threads = []
    for finding in findings.exclude(closed_at__lte=earlier.at) if earlier else findings:
        replies = [reply for reply in finding.replies.all() if reply.at <= until]
        state = Finding.State(replies[-1].state if replies else Finding.State.OPEN)
        threads.append({"finding": finding, "replies": replies, "state": state.label})

    work = None
    if revision.state == R.APPROVED:
        progress = ReviewProgress(revision)
        outcomes = Counter(verdict.outcome for verdict in progress.verdicts.values())
        work = {
            "items": len(progress.dossier.items),
            "accepted": len(progress.accepted),
            "share": progress.checked_share,
            "satisfied": outcomes[Verdict.Outcome.SATISFIED],
            "not_applicable": outcomes[Verdict.Outcome.NOT_APPLICABLE],
        }
    additional = (it for held in snapshot.ledger.documents.values() for it in held if it.additional)
    return {
        "revision": revision,
        "steps": [
            (step["at"], Action(step["action"]).label, step["revision__number"])
            for step in steps.values("at", "action", "revision__number")
        ],
        "decision": decision,
        "work": work,
        "threads": threads,
        "additional": list(dict.fromkeys(imprint.stated(it).text for it in additional)),
        "stand_ins": [name for name, _factor in results.stand_ins(snapshot)],
    }
