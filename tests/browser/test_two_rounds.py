"""Two rounds of review, with a disputed class and a corrected amount, and then a vote of two."""

import pytest
from playwright.sync_api import expect

from declarations.management.auditing import audit
from declarations.models import Revision
from tests.browser.reviewers import accept_all, assign, confirm, open_case, recommend, vote
from tests.browser.typist import put, saved
from tests.browser.usability import assert_usable

FIRST, SECOND = "Test product, revision 1", "Test product, revision 2"
POWER = "mills.sites.1.energy.1"
PHONE = {"viewport": {"width": 390, "height": 800}}


@pytest.mark.slow
def test_two_rounds_and_a_panel_vote(world, sign_in):
    declaration = world.submitted(world.draft(changes={f"{POWER}.amount": "520000 kWh"})).declaration
    applicant, verifier = sign_in(world.applicant), sign_in(world.verifier)
    secretariat, first_member = sign_in(world.secretariat, **PHONE), sign_in(world.panel, **PHONE)
    assert_usable(secretariat)

    # The secretariat enlarges the panel, and assigns the review.
    newcomer = world.user("newcomer")
    secretariat.get_by_role("link", name="Verifiers and panel").click()
    secretariat.get_by_label("E-mail address of the new member").fill(newcomer.email)
    secretariat.get_by_role("button", name="Name to the panel").click()
    expect(secretariat.get_by_role("status")).to_contain_text("Newcomer is now on the panel")
    assert_usable(secretariat)
    secretariat.get_by_role("link", name="Settings").click()
    assert_usable(secretariat)
    secretariat.get_by_label("Panel quorum").fill("2")
    secretariat.get_by_role("button", name="Save the settings").click()
    expect(secretariat.get_by_role("status")).to_contain_text("Saved")
    assign(secretariat, FIRST)

    # First round: no figure before the confirmation, then a disputed class and a note for the panel.
    open_case(verifier, FIRST)
    expect(verifier.locator("main")).not_to_contain_text("CO₂e")
    assert_usable(verifier)
    confirm(verifier, FIRST)
    verifier.locator(f'[id="{POWER}"]').get_by_role("link", name="Dispute or query").click()
    for text, kind in (
        ("This is an estimate, not a meter reading.", "I dispute the class of the amount"),
        ("Their bookkeeping is weak.", "A note for the panel only"),
    ):
        verifier.get_by_label("What you found").fill(text)
        verifier.get_by_label(kind).check()
        verifier.get_by_role("button", name="Save the finding").click()
        expect(verifier.locator("article", has_text=text)).to_be_visible()
    accept_all(verifier)
    verifier.get_by_role("link", name="Label and conclusion").click()
    expect(verifier.get_by_role("button", name="Recommend to the panel")).to_be_disabled()
    verifier.get_by_label("Reason or comment").fill("Use the meter readings.")
    verifier.get_by_role("button", name="Return to the applicant").click()
    expect(verifier.locator(".band")).to_contain_text("Returned")

    # The applicant answers, corrects the amount beside the finding, and submits again.
    applicant.goto(declaration.get_absolute_url())
    expect(applicant.locator("main")).to_contain_text("Use the meter readings.")
    applicant.get_by_role("link", name="Read and answer").click()
    applicant.get_by_label("Your answer").fill("It is now the meter reading.")
    applicant.get_by_role("button", name="Send the answer").click()
    expect(applicant.locator("article")).to_contain_text("Answered")
    expect(applicant.locator("main")).not_to_contain_text("bookkeeping")
    applicant.goto(world.snapshot(declaration).form_url(POWER))
    expect(applicant.locator(".notice.finding")).to_contain_text("This is an estimate")
    put(applicant, f"{POWER}.amount", "52", "MWh")
    expect(applicant.locator("#running-total")).to_contain_text("9.70 kg")
    saved(applicant)
    applicant.get_by_role("link", name="Check and submit").first.click()
    applicant.get_by_role("button", name="Submit for verification").click()
    expect(applicant.get_by_text("Waiting for the secretariat")).to_be_visible()

    # Second round: only the corrected item is left to accept.
    assign(secretariat, SECOND)
    confirm(verifier, SECOND)
    expect(verifier.locator("#standing")).to_contain_text("1 data item is not accepted")
    verifier.get_by_role("link", name="What changed", exact=True).click()
    expect(verifier.locator("main")).to_contain_text("52 MWh")
    verifier.locator("#parts").get_by_role("link", name="Findings").click()
    verifier.get_by_role("button", name="Close the finding").click()
    expect(verifier.get_by_role("button", name="Reopen")).to_be_visible()
    recommend(verifier)

    # One vote is not the quorum, and the second is.
    open_case(first_member, SECOND)
    expect(first_member.locator("main")).to_contain_text("Their bookkeeping is weak.")
    assert_usable(first_member)
    vote(first_member, SECOND)
    expect(first_member.locator(".band")).to_contain_text("With the panel")
    second_member = sign_in(newcomer)
    vote(second_member, SECOND)
    expect(second_member.locator("#votes")).to_contain_text("CFP-2026-0001")
    applicant.reload()
    expect(applicant.locator("section", has_text="Verification CFP-2026-0001").first).to_contain_text("9.70 kg")
    expect(applicant.locator("main")).not_to_contain_text("thorough")
    assert [it.state for it in Revision.objects.all()] == ["approved", "returned"]
    assert audit().differences == []
