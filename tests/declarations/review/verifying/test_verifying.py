"""The verifier's actions, and what carries over to the next revision."""

from dataclasses import replace

import pytest
from django.core.exceptions import PermissionDenied

from declarations.models import Draft
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import ReviewProgress, checklist_of
from declarations.services import drafts, findings
from declarations.workflow import RefusedError
from factors.common.roles import Role
from factors.models import FactorSet
from pcrs import library
from tests.programme import RICE_TOTAL, settle_everything

OIL, POWER = "farms.sites.1.energy.1", "farms.sites.1.energy.2"


def left(revision):
    return {point.kind: point.number for point in actions.open_points(revision)}


def not_accepted(revision):
    progress = ReviewProgress(revision)
    return progress.dossier.items.keys() - progress.accepted.keys()


def returned(world):
    revision = world.in_review()
    actions.accept(world.verifier, revision, checklist_of(revision).items)
    actions.send_back(world.verifier, revision, "Look again.")
    return revision


def test_progress_is_the_share_of_the_footprint(world):
    revision = world.in_review()
    methane = [line for line in revision.ledger.lines if line.place.startswith("farms.sites.2.methane")]
    actions.accept(world.verifier, revision, [checklist_of(revision).item_at(methane[0].place).place])
    assert ReviewProgress(revision).checked_share == pytest.approx(
        sum(it.co2e for it in methane) / RICE_TOTAL, abs=0.001
    )
    smallest = min((it for it in checklist_of(revision).items.values() if it.weight), key=lambda it: it.weight)
    settle_everything(world.verifier, revision)
    assert ReviewProgress(revision).checked_share == 1
    actions.take_back(world.verifier, revision, [smallest.place])
    assert (ReviewProgress(revision).checked_share, left(revision)) == (0.999, {"items": 1})
    actions.accept(world.verifier, revision, [smallest.place])
    actions.take_back(world.verifier, revision, ["farms.sites.2"])  # it has no lines, but its harvest scales many
    assert ReviewProgress(revision).checked_share == 0.999


def test_a_major_finding_holds_up_its_item_until_it_is_closed(world):
    revision, verifier = world.in_review(), world.verifier
    settle_everything(verifier, revision)
    actions.raise_finding(verifier, revision, POWER, "Round?", "minor")
    finding = actions.raise_finding(verifier, revision, f"{OIL}.amount", "Not primary.", "minor", dispute="amount")
    assert actions.raise_finding(verifier, revision, f"{OIL}.amount", "Not primary.", dispute="amount") == finding
    assert actions.accept(verifier, revision, [OIL]) == [OIL]
    findings.answer(world.applicant, revision.declaration, finding.pk, "It is from the bills.")
    assert left(revision) == {"items": 1, "findings": 1}
    with pytest.raises(RefusedError, match="1 major finding is not closed"):
        actions.recommend(verifier, revision)
    actions.follow_up(verifier, revision, finding.pk, "Which?")
    actions.close_finding(verifier, revision, finding.pk)
    with pytest.raises(RefusedError, match="closed"):
        findings.answer(world.applicant, revision.declaration, finding.pk, "Late.")
    assert [reply.state for reply in finding.replies.all()] == ["answered", "open", "closed"]
    actions.accept(verifier, revision, [OIL])
    actions.recommend(verifier, revision)
    assert revision.state == "recommended"


def test_a_negative_verdict_reaches_the_applicant_and_stops_a_recommendation(world):
    revision, verifier = world.in_review(world.draft("general-product")), world.verifier
    settle_everything(verifier, revision)
    reason = next(point for point in checklist_of(revision).points.values() if point.kind == "reason")
    for outcome, refusal in [("not_satisfied", "Say why"), ("not_applicable", "Choose"), ("maybe", "Choose")]:
        with pytest.raises(RefusedError, match=refusal):
            actions.give_verdict(verifier, revision, reason.key, outcome)
    actions.give_verdict(verifier, revision, reason.key, "not_satisfied", "Too vague.")
    finding = findings.shown_to_applicant(revision.declaration).get()
    assert (finding.text, finding.severity, finding.place) == ("Too vague.", "major", reason.place)
    actions.close_finding(verifier, revision, finding.pk)
    actions.accept(verifier, revision, checklist_of(revision).items)
    assert left(revision) == {"negative": 1}


def test_one_reason_for_many_rows_is_one_verdict(world):
    rows = {f"factories.sites.{site}.water.1.data_class": "secondary" for site in (1, 2)}
    declaration = world.draft("general-product", rows | {"factories.reasons": {"data_class": "The meters broke."}})
    reasons = [it for it in checklist_of(world.submitted(declaration)).points.values() if it.kind == "reason"]
    assert [(it.quote, len(it.cases), it.place) for it in reasons if "meters" in it.quote] == [
        ("The meters broke.", 2, "factories")
    ]


def test_only_what_is_unchanged_stays_accepted(world):
    first = returned(world)
    declaration = first.declaration
    world.answer(declaration, {f"{OIL}.amount": "261 L", "mills.evidence": [world.upload(declaration).sha256]})
    world.answer(declaration, {"dryers.period.start": "2025-03-31"})
    second = world.in_review(declaration)
    below = {place for place in checklist_of(second).items if place.partition(".")[0] in ("mills", "dryers")}
    assert not_accepted(second) == {OIL} | below
    actions.take_back(world.verifier, second, [POWER])
    assert POWER in not_accepted(second)
    assert not not_accepted(first)


def test_a_changed_factor_ends_an_acceptance(world):
    declaration = returned(world).declaration
    factors = dict(library.example_factors())
    factors["material.pesticide"] = replace(factors["material.pesticide"], flows={"CO2e": 99.0})
    Draft.objects.filter(declaration=declaration).update(factor_set=FactorSet.publish(factors, "Newer"))
    assert not_accepted(world.in_review(declaration)) == {f"farms.sites.{farm}.pesticides.1" for farm in (1, 2)}


def test_a_period_that_the_product_gives_is_that_of_every_item(world):
    first = world.in_review(world.draft("grid-electricity"))
    items = checklist_of(first).items
    assert {item.period for item in items.values()} == {"2025-04-01 – 2026-03-31"}
    actions.accept(world.verifier, first, items)
    actions.send_back(world.verifier, first, "Look again.")
    world.answer(first.declaration, {"product.period.start": "2025-03-31"})
    assert not ReviewProgress(world.in_review(first.declaration)).accepted


def test_the_record_of_a_recommendation_outlives_a_change_in_fingerprints(world):
    first = returned(world)
    second = world.recommended(first.declaration)
    first.acceptances.update(fingerprint="of an earlier release")
    assert ReviewProgress(second).accepted == dict.fromkeys(checklist_of(second).items, 1)


def test_a_renewal_is_verified_afresh(world):
    declaration = world.verified().revision.declaration
    drafts.reopen(world.applicant, declaration)
    assert not ReviewProgress(world.in_review(declaration)).accepted


def test_a_finding_follows_the_declaration_even_when_its_row_is_removed(world):
    first = world.in_review()
    finding = actions.raise_finding(world.verifier, first, POWER, "Whose meter?")
    actions.send_back(world.verifier, first, "One finding.")
    world.answer(first.declaration, {"farms.sites.1.energy": [{"id": "1", "source": "light_oil", "amount": "260 L"}]})
    second = world.in_review(first.declaration)
    assert left(second)["findings"] == 1
    assert finding.place_name.endswith("Farm 1 › Purchased electricity")
    actions.close_finding(world.verifier, second, finding.pk)
    assert "findings" not in left(second)


def test_bad_input_other_people_and_other_times_are_refused(world):
    revision, verifier = world.in_review(), world.verifier
    foreign = actions.raise_finding(verifier, world.in_review(), "", "Another product's.")
    for refused in (
        lambda: actions.accept(verifier, revision, []),
        lambda: actions.accept(verifier, revision, [OIL, "nowhere"]),
        lambda: actions.raise_finding(verifier, revision, "farms.sites.9", "Where?"),
        lambda: actions.raise_finding(verifier, revision, OIL, " \0"),
        lambda: actions.raise_finding(verifier, revision, OIL, "x" * 5001),
        lambda: actions.raise_finding(verifier, revision, "", "No class here.", dispute="amount"),
        lambda: actions.close_finding(verifier, revision, foreign.pk),
        lambda: actions.send_back(verifier, revision, ""),
    ):
        with pytest.raises(RefusedError):
            refused()
    assert not revision.findings.exists()
    assert not revision.acceptances.exists()
    for user in (world.applicant, world.secretariat, world.panel, world.user("other", Role.VERIFIER)):
        with pytest.raises(PermissionDenied):
            actions.accept(user, revision, [OIL])
    with pytest.raises(PermissionDenied):
        actions.accept(verifier, world.assigned(), [OIL])
    actions.send_back(verifier, revision, "Done.")
    with pytest.raises(RefusedError, match="over"):
        actions.accept(verifier, revision, [OIL])
