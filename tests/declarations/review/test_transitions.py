"""Every action in every state. What the table does not allow is refused, and leaves no trace."""

import pytest
from django.core.exceptions import PermissionDenied
from django.db import transaction

from declarations.models import AuditEntry, Revision, Verification
from declarations.review import assigning, voting
from declarations.review.deadlines import keep_deadlines
from declarations.review.verifying import actions as verifying
from declarations.services import drafts, submission
from declarations.workflow import RefusedError
from factors.common.roles import Role
from tests.programme import settle_everything


def recommend(world, revision):
    settle_everything(world.verifier, revision)
    verifying.recommend(world.verifier, revision)


VERIFIED = {"verified", "published", "superseded", "expired", "lapsed", "withdrawn"}
WITH_VERIFIER = {"assigned", "in review"}

ACTIONS = {
    "submit": (lambda w, r: w.submitted(r.declaration), {"returned"}),
    "reopen": (lambda w, r: drafts.reopen(w.applicant, r.declaration), {"rejected", *VERIFIED}),
    "assign": (
        lambda w, r: assigning.assign(w.secretariat, r, w.user("other", Role.VERIFIER)),
        {"submitted", *WITH_VERIFIER},
    ),
    "confirm": (lambda w, r: assigning.confirm(w.verifier, r), {"assigned"}),
    "decline": (lambda w, r: assigning.decline(w.verifier, r, "No."), WITH_VERIFIER),
    "find": (lambda w, r: verifying.raise_finding(w.verifier, r, "", "Why?"), {"in review"}),
    "recommend": (recommend, {"in review"}),
    "send back": (lambda w, r: verifying.send_back(w.verifier, r, "No."), {"in review"}),
    "reject": (lambda w, r: assigning.reject(w.secretariat, r, "No."), {"in review"}),
    "vote to approve": (lambda w, r: w.approve(r), {"recommended"}),
    "vote to return": (lambda w, r: voting.vote(w.panel, r, "return", "No.", "No."), {"recommended"}),
    "vote to reject": (lambda w, r: voting.vote(w.panel, r, "reject", "No.", "No."), {"recommended"}),
    "stand aside": (lambda w, r: voting.stand_aside(w.panel, r, "No."), {"recommended"}),
    "close the vote": (lambda w, r: voting.close_vote(w.secretariat, r), set()),
    "publish": (lambda w, r: submission.publish(w.applicant, r.verification), {"verified"}),
    "withdraw": (lambda w, r: submission.withdraw(w.applicant, r.verification, "No."), {"verified", "published"}),
}


def reach(world, state, time_machine):
    direct = {
        "submitted": world.submitted,
        "assigned": world.assigned,
        "in review": world.in_review,
        "recommended": world.recommended,
    }
    if state in direct:
        return direct[state]()
    if state not in VERIFIED:
        revision = world.in_review()
        ACTIONS["send back" if state == "returned" else "reject"][0](world, revision)
        return revision
    revision = (world.verified if state in ("verified", "lapsed") else world.published)().revision
    if state == "superseded":
        drafts.reopen(world.applicant, revision.declaration)
        world.published(revision.declaration)
    elif state == "withdrawn":
        ACTIONS["withdraw"][0](world, revision)
    elif state in ("expired", "lapsed"):
        time_machine.move_to("2029-06-01T12:00Z")
        if state == "expired":
            keep_deadlines()
    return revision


def traces():
    states = [list(model.objects.values_list("state")) for model in (Revision, Verification)]
    return AuditEntry.objects.count(), states


@pytest.mark.parametrize(
    "state", ["submitted", "assigned", "in review", "recommended", "returned", "rejected", *sorted(VERIFIED)]
)
def test_only_the_allowed_actions_go_through(world, time_machine, state):
    pk = reach(world, state, time_machine).pk
    before, went_through = traces(), set()
    for name, (act, _allowed) in ACTIONS.items():
        if name in ("publish", "withdraw") and state not in VERIFIED:
            continue  # there is no verification to name
        with transaction.atomic():
            try:
                act(world, Revision.objects.get(pk=pk))
            except (RefusedError, PermissionDenied):
                assert traces() == before, name
            else:
                assert traces() != before, name
                went_through.add(name)
            transaction.set_rollback(True)
    assert went_through == {name for name, (_act, allowed) in ACTIONS.items() if state in allowed}
