from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from declarations import access
from declarations.models import Membership, Revision
from declarations.review import assigning
from declarations.review.verifying import actions as verifying
from declarations.workflow import RefusedError
from factors.common.roles import Role


def url(name, revision):
    return reverse(name, args=[revision.declaration_id, revision.number])


def test_a_verifier_sees_no_data_before_confirming_whatever_other_role_they_hold(world):
    revision = world.assigned()
    client = world.client(world.user("verifier", Role.SECRETARIAT))
    page = client.get(url("assignment", revision)).text
    assert all(text in page for text in ("Test product", "Example Foods", "PA-AA-01", "2026-06-22"))
    assert "9.70" not in page + client.get(reverse("queue")).text
    assert client.get(url("result", revision)).status_code == 404
    assert "Tick the box" in client.post(url("confirm-assignment", revision)).text
    assert client.post(url("confirm-assignment", revision), {"is_independent": "on"}).url == url("review", revision)
    assert "9.70" in client.get(url("result", revision)).text


def test_reassignment_needs_a_new_confirmation_also_from_the_first_verifier(world):
    revision, other = world.in_review(), world.user("other", Role.VERIFIER)
    assigning.assign(world.secretariat, revision, other)
    assert not access.queue_of(world.verifier)
    assert not access.revisions_to_review(other)
    with pytest.raises(PermissionDenied):
        assigning.confirm(world.verifier, revision)
    assigning.assign(world.secretariat, revision, world.verifier)
    assert not access.revisions_to_review(world.verifier)
    with pytest.raises(PermissionDenied):
        verifying.send_back(world.verifier, revision, "No.")


def test_a_new_due_date_keeps_the_confirmation(world):
    revision = world.in_review()
    with pytest.raises(RefusedError, match="passed"):
        assigning.assign(world.secretariat, revision, world.verifier, date(2026, 5, 31))
    assigning.assign(world.secretariat, revision, world.verifier, date(2026, 8, 1))
    assert Revision.objects.values_list("state", "due_on").get() == ("in_review", date(2026, 8, 1))


@pytest.mark.parametrize("has_conflict", [False, True])
def test_declining_hands_it_back_and_a_conflict_closes_it_for_good(world, has_conflict):
    revision = world.assigned()
    assigning.decline(world.verifier, revision, "I cannot.", has_conflict)
    assert Revision.objects.values_list("state", "verifier", "due_on").get() == ("submitted", None, date(2026, 6, 8))
    assert (world.verifier in assigning.eligible_verifiers(revision)) is not has_conflict
    assert access.queue_of(world.user("verifier", Role.SECRETARIAT)).exists() is not has_conflict


def test_members_and_past_editors_take_no_part_in_any_role(world):
    declaration, leaver = world.draft(), world.member("leaver")
    world.answer(declaration, {"product.wash_free": "yes"}, leaver)
    Membership.objects.filter(user=leaver).delete()
    world.member("reader", "reader")
    revision = world.submitted(declaration)
    for name in ("leaver", "reader"):
        user = world.user(name, Role.VERIFIER, Role.SECRETARIAT, Role.PANEL)
        assert not access.queue_of(user)
        assert user not in access.panel_for(declaration)
        with pytest.raises(RefusedError, match="may not verify"):
            assigning.assign(world.secretariat, revision, user)
        with pytest.raises(PermissionDenied):
            assigning.assign(user, revision, world.verifier)


def test_the_queue_searches_filters_and_puts_the_earliest_due_first(world, time_machine, django_assert_max_num_queries):
    world.in_review(world.draft(name="Koshihikari"))  # due on 22 June
    world.submitted(world.draft(name="新米"))  # due on 8 June
    time_machine.move_to("2026-06-10T12:00Z")
    client = world.client(world.secretariat)

    def listed(**query):
        return [it.product_name for it in client.get(reverse("queue"), query).context["page"]]

    with django_assert_max_num_queries(16):
        assert listed() == ["新米", "Koshihikari"]
    assert "9 days ago" in client.get(reverse("queue")).text
    assert listed(show="overdue") == listed(show="you") == listed(q="新米 foods") == ["新米"]
    assert listed(q="ＫＯＳＨＩ") == listed(verifier=world.verifier.pk) == listed(show="verifier") == ["Koshihikari"]
    assert listed(show="closed") == listed(q="\0") == listed(q="%") == listed(pcr="none") == listed(verifier="x") == []


def test_closed_submissions_are_counted_only_when_they_are_looked_into(world):
    code, client = world.verified().code, world.client(world.secretariat)

    def closed(**query):
        return client.get(reverse("queue"), query).context["lists"][-1][2]

    assert (closed(), closed(show="closed"), closed(q=code), closed(q="verifier"), closed(q="9999")) == (
        None,
        1,
        1,
        1,
        0,
    )
