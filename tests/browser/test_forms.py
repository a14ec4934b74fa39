"""What only a browser can show about the forms: saving while typing, colleagues, a lost connection, the keyboard."""

import pytest
from playwright.sync_api import expect

from cfpsite.operations import limits
from declarations.review.verifying import actions as verifying
from declarations.services import drafts
from tests.browser.typist import at, named, put, saved

MILL = "mills.sites.1"


@pytest.fixture
def declaration(world):
    return world.draft()


def open_mill(sign_in, user, declaration):
    page = sign_in(user)
    page.goto(f"{declaration.get_absolute_url()}form/{MILL}/")
    return page


def mill(declaration):
    return drafts.draft_of(declaration).read_answers()["mills"]["sites"][0]


def next_save_held(page):
    held = []
    page.route("**/form/**", lambda route: held.append(route), times=1)
    return held


def saved_after(page, held):
    while not held:  # Playwright tells of a request before it hands over the route
        page.wait_for_timeout(10)
    held[0].continue_()
    saved(page)


def test_typing_goes_on_undisturbed_while_a_save_is_under_way(world, sign_in, declaration):
    page = open_mill(sign_in, world.applicant, declaration)
    held = next_save_held(page)
    name = named(page, f"value:{MILL}.name")
    with page.expect_request("**/form/**"):
        name.fill("North")
    name.press_sequentially(" mill")
    saved_after(page, held)
    expect(name).to_be_focused()
    expect(name).to_have_value("North mill")
    expect(page.get_by_role("heading", level=1)).to_contain_text("North mill")
    expect(page.get_by_role("alert")).to_have_count(0)
    assert mill(declaration)["name"] == "North mill"


def test_a_save_that_comes_back_moves_nothing_from_under_the_pointer(world, sign_in, declaration):
    page = open_mill(sign_in, world.applicant, declaration)
    target = at(page, f"more:{MILL}").or_(at(page, f"evidence:{MILL}")).first
    for figure, notices in (("a lot", 1), ("95000", 0)):
        held = next_save_held(page)
        put(page, f"{MILL}.bran", figure)
        page.evaluate("scrollTo(0, 0)")  # from where the page cannot scroll up to make good a loss of height
        target.hover()
        before = target.bounding_box()["y"]
        saved_after(page, held)
        expect(at(page, f"{MILL}.bran").locator(".notice")).to_have_count(notices)
        assert target.bounding_box()["y"] == pytest.approx(before, abs=1)


@pytest.mark.parametrize("is_shown_first", [False, True], ids=["after the click", "just before it"])
def test_colleagues_see_each_others_answers_and_settle_a_clash(world, sign_in, declaration, is_shown_first):
    mine, theirs = (open_mill(sign_in, user, declaration) for user in (world.applicant, world.member("colleague")))
    put(theirs, f"{MILL}.bran", "90000")
    put(theirs, f"{MILL}.name", "North mill")
    saved(theirs)
    mine.clock.set_fixed_time(0)
    held = next_save_held(mine)
    with mine.expect_request("**/form/**"):
        put(mine, f"{MILL}.bran", "80", "t")
    if is_shown_first:
        saved_after(mine, held)
    mine.get_by_role("button", name="Save and go back to the list").click()  # which must not lead past the clash
    if not is_shown_first:
        saved_after(mine, held)
    expect(mine.get_by_role("alert").first).to_contain_text("changed this to “90000 kg”")
    saved(mine)
    expect(named(mine, f"value:{MILL}.name")).to_have_value("North mill")
    assert mill(declaration)["bran"] == {"value": "90000", "unit": "kg"}
    mine.get_by_role("button", name="Use mine").last.click()
    saved(mine)
    assert mill(declaration)["bran"] == {"value": "80", "unit": "t"}


def test_a_lost_connection_is_shown_and_the_answer_is_saved_afterwards(world, sign_in, declaration, console_errors):
    page = open_mill(sign_in, world.applicant, declaration)
    page.context.set_offline(True)
    put(page, f"{MILL}.name", "North mill")
    expect(page.locator("#save-state")).to_contain_text("Not saved")
    page.context.set_offline(False)
    expect(page.locator("#save-state")).to_have_text("Saved")
    assert mill(declaration)["name"] == "North mill"
    console_errors.clear()


def test_what_is_typed_after_the_session_has_ended_is_saved_after_signing_in_again(world, sign_in, declaration):
    page = open_mill(sign_in, world.applicant, declaration)
    page.context.clear_cookies(name="sessionid")
    put(page, f"{MILL}.name", "North mill")
    expect(page.locator("#save-state")).to_contain_text("signed out")
    page.context.add_cookies(sign_in(world.applicant).context.cookies())
    named(page, f"value:{MILL}.name").press("Enter")
    expect(page.locator("#save-state")).to_have_text("Saved")
    assert mill(declaration)["name"] == "North mill"


def test_files_too_large_for_one_request_cost_neither_the_others_nor_the_answers(
    world, sign_in, declaration, monkeypatch
):
    monkeypatch.setattr(drafts, "MAX_EVIDENCE_BYTES", 100_000)
    monkeypatch.setattr(limits, "MAX_REQUEST_BYTES", 150_000)
    page, sizes = open_mill(sign_in, world.applicant, declaration), {"a": 90_000, "b": 200_000, "c": 100_000}
    files = [{"name": it, "mimeType": "text/plain", "buffer": it.encode() * size} for it, size in sizes.items()]
    named(page, f"upload:{MILL}").set_input_files(files)
    put(page, f"{MILL}.name", "North mill")
    expect(page.get_by_role("alert")).to_contain_text("“b” is larger than")
    saved(page)
    assert dict(declaration.evidence.values_list("name", "size")) == {"a": 90_000, "c": 100_000}
    assert (mill(declaration)["name"], len(mill(declaration)["evidence"])) == ("North mill", 2)


def test_an_ambiguous_number_is_asked_about(world, sign_in, declaration):
    page = open_mill(sign_in, world.applicant, declaration)
    put(page, f"{MILL}.bran", "95,000")
    expect(page.locator("#running-total")).to_contain_text("incomplete")
    at(page, f"{MILL}.bran").get_by_role("button", name="95000").click()
    expect(page.locator("#running-total")).to_contain_text("9.70 kg")


def test_a_row_is_added_filled_in_and_left_by_keyboard_alone(world, sign_in, declaration):
    page = open_mill(sign_in, world.applicant, declaration)
    at(page, f"add:{MILL}.energy").focus()
    page.keyboard.press("Enter")
    expect(
        page.locator(f'[id="rows:{MILL}.energy"] > .row').last.get_by_role("combobox", name="Fuel or power")
    ).to_be_focused()
    page.keyboard.type("Kerosene")
    saved(page)
    page.keyboard.press("Tab")
    page.keyboard.type("1000")
    page.keyboard.press("Enter")  # saves, and neither adds nor removes a row
    saved(page)
    _power, kerosene = mill(declaration)["energy"]
    assert (kerosene["source"], kerosene["amount"]) == ("kerosene", {"value": "1000", "unit": "L"})
    page.get_by_role("button", name="Save and go back to the list").press("Enter")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Milling")


def test_sending_one_answer_to_the_verifier_keeps_those_begun_for_other_findings(world, sign_in, declaration):
    revision = world.in_review(declaration)
    first, second = (verifying.raise_finding(world.verifier, revision, "", text) for text in ("Why?", "When?"))
    page = sign_in(world.applicant)
    page.goto(f"{declaration.get_absolute_url()}findings/")
    first, second = at(page, f"finding-{first.pk}"), at(page, f"finding-{second.pk}")
    second.get_by_label("Your answer").fill("In the spring")
    first.get_by_label("Your answer").fill("It was dry.")
    first.get_by_role("button").click()
    expect(first).to_contain_text("Answered")
    expect(first.get_by_label("Your answer")).to_have_value("")
    expect(second.get_by_label("Your answer")).to_have_value("In the spring")
