import json

from playwright.sync_api import expect

from declarations.services import submission
from tests.browser.test_insight import assert_usable
from tests.suppliers import footprint, powder


def test_a_drinks_maker_takes_a_bottle_and_hears_of_its_withdrawal(world, sign_in):
    glass = world.published(world.draft("glass-container", name="Amber bottle"))
    drink = powder(world, "Drink")
    world.answer(drink, {"packaging.components": [{"id": "1"}]})
    page = sign_in(world.applicant, viewport={"width": 390, "height": 800})
    page.goto(drink.get_absolute_url())
    page.get_by_role("link", name="Suppliers").click()
    page.get_by_label("Product, company or verification ID").fill("amber")
    page.get_by_role("button", name="Search").click()
    page.get_by_role("button", name="Add Amber bottle").click()
    expect(page.get_by_role("region", name="Amber bottle")).to_contain_text("weighs 0.4731 kg")

    for content, words in ((footprint(declaredUnitAmount="two"), "is not a decimal"), (footprint(), "Not verified")):
        file = {"name": "resin.json", "mimeType": "application/json", "buffer": json.dumps(content).encode()}
        page.get_by_label("PACT file").set_input_files(file)
        page.get_by_role("button", name="Upload").click()
        expect(page.locator("main")).to_contain_text(words)
    assert_usable(page)

    page.goto(f"/declarations/{drink.pk}/form/packaging/")
    expect(page.get_by_text("Scenario: 500 km")).to_be_visible()
    page.get_by_label("Material", exact=True).select_option(index=1)
    page.get_by_label("Its delivery to you").select_option("supplier")
    expect(page.get_by_text("Scenario: 500 km")).to_be_hidden()
    page.get_by_label("Amount", exact=True).fill("0.4731")
    page.keyboard.press("Tab")
    stages = glass.revision.ledger.stages
    bottle = sum(float(f"{stages[name]:.3g}") for name in ("raw_materials", "production", "transport"))
    expect(page.locator(".running-total")).to_contain_text(f"{(0.48 + bottle) * 1000:.0f}\u00a0g")

    submission.withdraw(world.applicant, glass, "A meter was misread.")
    page.goto(drink.get_absolute_url())
    page.get_by_role("link", name="See the suppliers' results").click()
    expect(page.get_by_role("region", name="Amber bottle")).to_contain_text("A meter was misread.")
    assert_usable(page)
