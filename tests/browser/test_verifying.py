"""The verifier works through the table by keyboard, reads evidence in place, and gives verdicts."""

from django.urls import reverse
from playwright.sync_api import expect

from declarations.review.verifying.checklist import ReviewProgress


def test_reviewing_by_keyboard(world, sign_in):
    declaration = world.draft()
    world.answer(declaration, {"product.evidence": [world.upload(declaration, b"Net mass: 5 kg").sha256]})
    revision = world.in_review(declaration)
    places = list(ReviewProgress(revision).dossier.items)
    page = sign_in(world.verifier)
    page.goto(reverse("review", args=[declaration.pk, 1]))

    page.locator("#item-table").focus()
    page.keyboard.press("j")
    page.keyboard.press("e")
    expect(page.frame_locator("#viewer iframe").locator("body")).to_contain_text("Net mass: 5 kg")
    page.keyboard.press("Escape")
    for key in "aajxa":  # without waiting for the server
        page.keyboard.press(key)
    expect(page.locator("#standing")).to_contain_text("3 of 43 items accepted")
    assert ReviewProgress(revision).accepted.keys() == {places[0], places[1], places[3]}
    expect(page.locator(f'[id="tick:{places[4]}"]')).to_be_focused()

    page.keyboard.press("f")
    expect(page.get_by_label("What you found")).to_be_focused()
    page.keyboard.type("This is not primary data.")
    page.get_by_label("I dispute the class of the amount").check()
    page.get_by_role("button", name="Save the finding").click()
    page.get_by_role("link", name="Back to the table").click()
    expect(page.locator(f'[id="{places[4]}"]')).to_contain_text("Disputed")

    page.get_by_role("link", name="Verdicts", exact=True).click()
    first, second = page.locator(".point").nth(0), page.locator(".point").nth(1)
    second.get_by_label("Note", exact=True).fill("Half a thought")
    first.get_by_role("button", name="Not satisfied").click()
    expect(page.locator("#toast")).to_contain_text("Say why you are not satisfied")
    first.get_by_role("button", name="Satisfied", exact=True).click()
    expect(page.locator("#standing")).to_contain_text("1 of 25 verdicts given")
    expect(second.get_by_label("Note", exact=True)).to_have_value("Half a thought")
