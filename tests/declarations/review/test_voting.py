import re
from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from declarations import access
from declarations.models import Programme, Revision, Verification
from declarations.programme import people
from declarations.review import assigning, voting
from declarations.review.verifying import actions as verifying
from declarations.services import drafts
from declarations.workflow import RefusedError
from factors.common.numbers import format_mass
from factors.common.roles import Role
from tests.programme import settle_everything


def seat(world, size, quorum):
    Programme.objects.update_or_create(pk=1, defaults={"quorum": quorum})
    return [world.user(f"member{number}", Role.PANEL) for number in range(size)]


@pytest.mark.parametrize(
    ("size", "quorum", "choices", "state"),
    [
        (3, 3, "approve approve", "recommended"),
        (3, 3, "approve reject approve", "approved"),
        (3, 2, "approve reject", "recommended"),
        (3, 2, "approve reject reject", "rejected"),
        (2, 2, "approve reject", "returned"),
        (3, 3, "approve reject return", "returned"),
        (1, 2, "approve", "recommended"),
    ],
)
def test_more_than_half_of_a_quorum_decide_and_a_final_split_returns_it(world, size, quorum, choices, state):
    members, revision = seat(world, size, quorum), world.recommended()
    for member, choice in zip(members, choices.split(), strict=False):
        voting.vote(member, revision, choice, "Because.", "Mend it.")
    assert Revision.objects.get().state == state
    assert Verification.objects.exists() is (state == "approved")
    assert bool(drafts.draft_of(revision.declaration)) is (state == "returned")


def test_a_vote_needs_its_reasons_and_is_cast_once(world):
    (member, _other), revision = seat(world, 2, 2), world.recommended()
    for choice, reason, message in ("approve", " ", ""), ("reject", "Why", " "), ("abstain", "Why", "Why"):
        with pytest.raises(RefusedError):
            voting.vote(member, revision, choice, reason, message)
    world.approve(revision, member)
    with pytest.raises(RefusedError, match="already"):
        world.approve(revision, member)
    assert revision.votes.count() == 1


@pytest.mark.parametrize("how", ["revoked", "joined", "stood aside"])
def test_a_vote_stops_counting_when_its_voter_may_no_longer_vote(world, how):
    (first, second, third), revision = seat(world, 3, 2), world.recommended()
    world.approve(revision, first)
    if how == "revoked":
        people.revoke(world.secretariat, first, Role.PANEL, "Retired.")
    elif how == "joined":
        world.member("member0", "reader")
    else:
        voting.stand_aside(first, revision, "My sister works there.")
    assert world.approve(revision, second) is None
    assert world.approve(revision, third).code == "CFP-2026-0001"
    assert [vote.has_counted for vote in revision.votes.all()] == [False, True, True]


def test_a_lower_quorum_decides_nothing_until_the_secretariat_closes_the_vote(world):
    (member, _other), revision = seat(world, 2, 2), world.recommended()
    world.approve(revision, member)
    with pytest.raises(RefusedError, match="do not decide"):
        voting.close_vote(world.secretariat, revision)
    Programme.objects.update(quorum=1)
    page = reverse("panel-summary", args=[revision.declaration_id, 1])
    assert "Close the vote" in world.client(world.secretariat).get(page).text
    assert voting.close_vote(world.secretariat, revision).valid_until == date(2029, 5, 31)


def test_whoever_verified_any_round_neither_sees_the_votes_nor_votes(world):
    first = world.user("first", Role.VERIFIER, Role.PANEL)
    revision = world.submitted()
    assigning.assign(world.secretariat, revision, first)
    assigning.confirm(first, revision)
    verifying.send_back(first, revision, "Again.")
    second = world.recommended(revision.declaration)
    assert second not in access.queue_of(first)
    for user in (first, world.user("verifier", Role.PANEL)):
        assert not access.revisions_to_decide(user)
        with pytest.raises(PermissionDenied):
            world.approve(second, user)


def test_a_promotion_is_approved_as_a_statement_of_its_parent(world):
    plain = world.draft("potato-chips", {"product.promotion": {"planned": "no"}})
    grams = world.snapshot(plain).ledger.product["mass"] * 1000
    promotion = {"planned": "yes", "larger_mass": f"{grams * 1.5} g"}
    revision = world.recommended(world.draft("potato-chips", {"product.promotion": promotion}))
    statements = voting.additional_statements(revision)
    with pytest.raises(RefusedError, match="each additional statement"):
        voting.vote(world.panel, revision, "approve", "Fine.", statements=set(statements) - {"label.promotion"})
    page = reverse("panel-summary", args=[revision.declaration_id, 1])
    world.client(world.panel).post(page, {"choice": "approve", "reason": "Fine.", "statements": list(statements)})
    [verification] = Verification.objects.all()
    assert "label.promotion" in revision.votes.get().statements
    [printed] = [it for it in verification.revision.ledger.documents["label"] if it.name == "promotion"]
    assert format_mass(revision.total * 1.5, 3)[0] in str(printed.text)


def test_the_summary_tells_like_statements_apart_and_shows_how_a_finding_ended(world):
    revision, verifier = world.in_review(world.draft("glass-container")), world.verifier
    finding = verifying.raise_finding(verifier, revision, "", "Which furnace?")
    verifying.close_finding(verifier, revision, finding.pk, "I saw it on site.")
    settle_everything(verifier, revision)
    verifying.recommend(verifier, revision)
    Programme(pk=1, significant_digits=5).save()
    page = world.client(world.panel).get(reverse("panel-summary", args=[revision.declaration_id, 1]))
    on_label, on_sheet = (text for _key, text in page.context["form"].fields["statements"].choices)
    assert on_label.removesuffix("(Carbon footprint label)") == on_sheet.removesuffix("(Information Disclosure Sheet)")
    assert on_label != on_sheet
    per_use = re.match(r"\d{3}\.\d\d\sg CO2e per use", on_label)[0]  # with the digits that will be printed
    assert any(point.quote.startswith(per_use) for point in page.context["progress"].dossier.points.values())
    assert "I saw it on site." in page.text
    assert "This is a secondary factor." in page.text  # what the reason is a reason for


def test_the_applicant_gets_the_stated_reason_and_nothing_said_within_the_programme(
    world, mailoutbox, django_capture_on_commit_callbacks
):
    members = seat(world, 2, 2)
    with django_capture_on_commit_callbacks(execute=True):
        revision = world.assigned()
        assigning.decline(world.verifier, revision, "SECRET workload")
        assigning.assign(world.secretariat, revision, world.verifier)
        assigning.confirm(world.verifier, revision)
        verifying.raise_finding(world.verifier, revision, "", "SECRET note", for_panel_only=True)
        settle_everything(world.verifier, revision)
        verifying.recommend(world.verifier, revision, "SECRET advice")
        voting.vote(members[0], revision, "approve", "SECRET praise", "SECRET draft")
        voting.vote(members[1], revision, "return", "SECRET doubt", "Name the mill.")
    client, pk = world.client(), revision.declaration_id
    pages = [client.get(reverse("declaration", args=[pk]), {"page": page}) for page in (1, 2)]
    pages += [client.get(reverse("findings", args=[pk])), client.get(reverse("dashboard"))]
    mails = "".join(it.subject + it.body for it in mailoutbox if it.to == [world.applicant.email])
    for text in ("".join(page.text for page in pages), mails):
        assert "Name the mill." in text
        assert [word for word in ("SECRET", "Member0", "Member1", "Voted") if word in text] == []
    summary = world.client(members[0]).get(reverse("panel-summary", args=[pk, 1])).text
    assert all(f"SECRET {word}" in summary for word in ("note", "advice", "praise", "doubt"))
