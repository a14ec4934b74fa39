"""Two requests at once, each on a connection of its own. PostgreSQL's row locks are what these are for."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from declarations.management.auditing import audit
from declarations.models import AuditEntry, Declaration, Programme, Revision, Verification, Vote
from declarations.review import voting
from declarations.services import submission
from declarations.workflow import Action, RefusedError
from factors.common.roles import Role

pytestmark = pytest.mark.usefixtures("broker")


def at_once(*actions):
    """How many went through. The record must be sound afterwards."""
    start = Barrier(len(actions))

    def run(action):
        try:
            connection.ensure_connection()
            start.wait(30)
            action()
        except RefusedError:
            return False
        finally:
            connection.close()
        return True

    with ThreadPoolExecutor(len(actions)) as pool:
        done = sum(pool.map(run, actions))
    assert audit().differences == []
    return done


def votes(user, revision, choice="approve"):
    own_copy = Revision.objects.get(pk=revision.pk)
    return lambda: voting.vote(user, own_copy, choice, "Because.", "Because.")


def test_a_double_click_gives_one_vote_and_one_id(world):
    revision = world.recommended()
    assert at_once(votes(world.panel, revision), votes(world.panel, revision)) == 1
    assert (Vote.objects.count(), Verification.objects.get().code, Programme.load().last_serial) == (
        1,
        "CFP-2026-0001",
        1,
    )


def test_opposite_decisions_give_one_outcome(world):
    revision, other = world.recommended(), world.user("other", Role.PANEL)
    assert at_once(votes(world.panel, revision), votes(other, revision, "reject")) == 1
    outcome = AuditEntry.objects.get(action__in=[Action.APPROVED, Action.REJECTED])
    assert Verification.objects.count() == (outcome.action == Action.APPROVED)


def test_two_votes_that_make_the_quorum_together_decide_it(world):
    Programme.objects.create(pk=1, quorum=2)
    revision, other = world.recommended(), world.user("other", Role.PANEL)
    assert at_once(votes(world.panel, revision), votes(other, revision)) == 2
    assert Verification.objects.get().code == "CFP-2026-0001"


def test_approvals_of_different_products_draw_different_ids(world):
    assert at_once(*[votes(world.panel, world.recommended()) for _ in range(3)]) == 3
    assert sorted(it.code for it in Verification.objects.all()) == [f"CFP-2026-000{n}" for n in (1, 2, 3)]


def test_a_double_click_submits_and_publishes_once(world):
    pk = world.draft().pk
    assert at_once(*[lambda: submission.submit(world.applicant, Declaration.objects.get(pk=pk))] * 2) == 1
    world.verified()
    assert at_once(*[lambda: submission.publish(world.applicant, Verification.objects.get())] * 2) == 1
