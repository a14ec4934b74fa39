"""A verifier signs only for their own work."""

import pytest

from declarations.review import assigning
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import ReviewProgress
from declarations.workflow import RefusedError
from factors.common.roles import Role
from tests.programme import settle_everything


@pytest.mark.parametrize("is_resubmitted", [False, True])
def test_a_successor_accepts_and_judges_everything_afresh(world, is_resubmitted):
    revision, successor = world.in_review(), world.user("successor", Role.VERIFIER)
    settle_everything(world.verifier, revision)
    assert not actions.open_points(revision)
    if is_resubmitted:
        actions.send_back(world.verifier, revision, "Once more.")
        revision = world.submitted(revision.declaration)
    assigning.assign(world.secretariat, revision, successor)
    assigning.confirm(successor, revision)

    progress = ReviewProgress(revision)
    assert (progress.accepted, progress.verdicts) == ({}, {})
    with pytest.raises(RefusedError, match=r"not accepted.*still to be given"):
        actions.recommend(successor, revision)

    settle_everything(successor, revision)
    actions.recommend(successor, revision)
    assert {verdict.given_by for verdict in ReviewProgress(revision).verdicts.values()} == {successor}
