"""What happens when a source ends, and the refusal of cycles."""

import json
from datetime import timedelta

import pytest
from django.urls import reverse

from declarations.exchange.pact.models import Footprint
from declarations.exchange.supplies import actions
from declarations.exchange.supplies.notices import tell_buyers
from declarations.management.auditing import audit
from declarations.models import Mail
from declarations.services import drafts, submission
from declarations.workflow import RefusedError
from tests.suppliers import FIRST, SECOND, buy, footprint, powder, take_footprint


def told():
    return sorted(Mail.objects.filter(subject__contains="supplier's result").values_list("address", flat=True))


def obstacles(world, declaration):
    return [problem.code for problem in world.snapshot(declaration).ledger.obstacles]


def renewed(world, verification, changes=None):
    declaration = verification.revision.declaration
    drafts.reopen(world.applicant, declaration)
    world.answer(declaration, changes or {})
    return declaration


@pytest.fixture
def source(world):
    return world.published(powder(world, "Source"))


def test_a_superseded_source_changes_nothing_until_the_buyer_moves(world, source):
    buyer = powder(world, "Buyer", source)
    before, digest = world.snapshot(buyer).ledger.total, drafts.draft_of(buyer).inputs_digest
    world.published(renewed(world, source, {"factories.sites.1.energy.1.amount": "500 kWh"}))

    assert world.snapshot(buyer).ledger.total == before
    assert drafts.draft_of(buyer).inputs_digest != digest
    assert obstacles(world, buyer) == ["supply_superseded"]
    assert "has been superseded" in world.client().get(buyer.get_absolute_url()).text

    (card,) = world.client().get(reverse("supplies", args=[buyer.pk])).context["cards"]
    with pytest.raises(RefusedError, match="has changed"):
        actions.move_to_successor(world.applicant, buyer, card.supply.key, "supply.other")
    actions.move_to_successor(world.applicant, buyer, card.supply.key, card.successor.key)
    assert world.snapshot(buyer).ledger.total == pytest.approx(before - 0.1 * 0.24)
    assert obstacles(world, buyer) == []


def test_a_superseded_source_may_stay_with_a_reason(world, source):
    buyer = powder(world, "Buyer", source, reasons={"supply_superseded": "We bought it in the earlier year."})
    world.published(renewed(world, source))
    assert [it.code for it in world.submitted(buyer).ledger.problems if it.reason] == ["supply_superseded"]
    assert not audit().differences


def test_a_withdrawal_reaches_buyers_and_their_verifier_once(world, source, django_capture_on_commit_callbacks):
    draft = powder(world, "Draft", source, reasons={"supply_withdrawn": "We like it."})
    revision = world.in_review(powder(world, "In review", source))
    world.assigned(powder(world, "Not taken on yet", source))
    actions.take_published(world.applicant, powder(world, "Unused"), source.code)
    with django_capture_on_commit_callbacks(execute=True):
        submission.withdraw(world.applicant, source, "A meter was misread.")
    expected = ["applicant@test.example"] * 3 + ["verifier@test.example"]
    assert told() == expected
    tell_buyers()
    assert told() == expected

    with pytest.raises(RefusedError, match="1 problem"):
        world.submitted(draft)
    review = world.client(world.verifier).get(reverse("review", args=[revision.declaration_id, 1]))
    assert "has been withdrawn" in review.text
    assert revision.history.filter(action="declaration.supply_withdrawn").count() == 1
    assert not audit().differences


def test_expiry_shows_from_the_next_day_and_the_timed_work_tells(world, source, time_machine):
    buyer = powder(world, "Buyer", source)
    time_machine.shift(timedelta(source.days_left))
    tell_buyers()
    assert "supply_expired" not in obstacles(world, buyer)
    assert not told()
    time_machine.shift(timedelta(1))
    assert "supply_expired" in obstacles(world, buyer)
    tell_buyers()
    tell_buyers()
    assert told() == ["applicant@test.example"]


@pytest.mark.parametrize(
    ("later", "has_successor"),
    [
        (footprint({"id": SECOND, "precedingPfIds": [FIRST]}, pcfExcludingBiogenicUptake="2"), True),
        (footprint({"version": 2}, pcfExcludingBiogenicUptake="2"), True),
        (footprint({"status": "Deprecated"}), False),
    ],
    ids=["successor", "new version", "deprecated"],
)
def test_a_later_upload_supersedes_an_earlier_one(world, later, has_successor):
    rice = world.draft()
    old = take_footprint(world, rice, "package.components.1")
    take_footprint(world, powder(world, "Other"), content=later)
    take_footprint(world, rice)  # the first file again revives nothing
    assert obstacles(world, rice) == ["supply_superseded"]
    old.refresh_from_db()
    assert bool(actions.successors([old])) == has_successor
    assert not has_successor or old.replaced_by.standing == "valid"


def test_a_product_is_not_its_own_input(world, source):
    with pytest.raises(RefusedError, match="this very product"):
        buy(world, renewed(world, source), source)


def test_a_cycle_through_a_chain_is_refused_without_naming_its_links(world, source):
    last = world.published(powder(world, "Last", world.published(powder(world, "Middle", source))))
    with pytest.raises(RefusedError, match="made from this product") as refusal:
        buy(world, renewed(world, source), last)
    assert "Middle" not in str(refusal.value)


def test_a_cycle_that_closes_later_is_refused_at_submission(world, source):
    other = world.published(powder(world, "Other"))
    first, second = renewed(world, source), renewed(world, other)
    buy(world, first, other, reasons={"supply_superseded": "It is the one that we bought."})
    buy(world, second, source)
    world.published(second)
    with pytest.raises(RefusedError, match="made from this product"):
        world.submitted(first)


def test_a_file_exported_from_this_registry_follows_its_source(world):
    declaration = powder(world, "Source")
    world.answer(declaration, {"product.fossil_carbon": "0 %"})
    source, rice = world.published(declaration), world.draft()
    content = json.loads(Footprint.objects.get().content_json)
    supply = take_footprint(world, rice, "package.components.1", content)
    assert (supply.offer.parts[0].co2e, supply.offer.is_verified) == (0.48, False)
    with pytest.raises(RefusedError, match="this very product"):
        take_footprint(world, renewed(world, source), content=content)
    submission.withdraw(world.applicant, source, "A meter was misread.")
    assert obstacles(world, rice) == ["supply_withdrawn"]
