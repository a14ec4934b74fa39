"""A bag of rice goes from an empty form to a verified, published label."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.reviewers import assign, confirm, recommend, vote
from tests.browser.typist import Typist, saved
from tests.programme import PASSWORD, worked

PRODUCT = "Koshihikari <5 kg> & 新米"
FIGURE = "9.70 kg"  # 9.70251646 in the worked example


@pytest.mark.slow
def test_from_sign_up_to_the_published_label(world, page, sign_in, new_page):
    pcr = world.pcr("rice")
    secretariat, verifier, panel = (sign_in(user) for user in (world.secretariat, world.verifier, world.panel))

    # An applicant signs up, creates a company and starts a declaration.
    page.goto("/")
    page.get_by_role("link", name="Create an account").click()
    page.get_by_label("Your name").fill("Miller")
    page.fill("[name=email]", "miller@test.example")
    page.fill("[name=password1]", PASSWORD)
    page.fill("[name=password2]", PASSWORD)
    page.get_by_role("button", name="Sign Up").click()
    page.get_by_role("link", name="Set up your company").click()
    page.get_by_label("Company name").fill("Example Rice Mill")
    page.get_by_role("button", name="Create the company").click()
    page.get_by_label("Product name").fill(PRODUCT)
    page.get_by_label("Non-glutinous rice").check()
    page.get_by_role("button", name="Start", exact=True).click()
    expect(page.locator("#running-total")).to_contain_text("incomplete")
    overview = page.url

    # The forms, with one answer left out.
    answers = worked("rice", {"mills.evidence": "bills", "mills.sites.1.energy.1.amount": None})
    Typist(page, pcr.definition, answers, world.factor_set.factors).fill_in()
    page.get_by_role("link", name="Result").click()
    expect(page.get_by_text("There is no footprint yet")).to_be_visible()

    # The gap stops the submission, and its link leads to the field.
    page.get_by_role("link", name="Check and submit").click()
    expect(page.get_by_role("button", name="Submit for verification")).to_have_count(0)
    page.get_by_role("link", name="Milling › Main mill › Purchased electricity › Amount").click()
    expect(page.locator(":focus")).to_have_attribute("name", re.compile(r"^value:mills\.sites\..*\.amount$"))
    page.keyboard.type("５２ ０００")
    expect(page.locator("#running-total")).to_contain_text(FIGURE)
    saved(page)
    amount = page.locator(":focus").get_attribute("name").removeprefix("value:")

    # A worker calculates, and a line opens to its workings.
    page.get_by_role("link", name="Result").click()
    expect(page.locator("#total")).to_contain_text(FIGURE)
    shown = page.locator("#total").inner_text()
    expect(page.locator(".bars").first).to_contain_text("5.96 kg")
    page.locator("summary", has_text="Rice cooker").click()
    workings = page.locator("details[open] > .workings")
    for text in ("3.1 kWh", "0.62 kWh/kg", "0.48 kg CO2e / kWh", "4.4.3.2.1", "1.488 kg"):
        expect(workings).to_contain_text(text)

    def submit():
        page.get_by_role("link", name="Check and submit").first.click()
        page.get_by_role("button", name="Submit for verification").click()
        expect(page.get_by_text("Waiting for the secretariat")).to_be_visible()

    # The verifier sees each item's class beside what the PCR allows. See test_two_rounds.py for a review with findings.
    submit()
    assign(secretariat, f"{PRODUCT}, revision 1")
    confirm(verifier, f"{PRODUCT}, revision 1")
    row = verifier.locator(f'[id="{amount.removesuffix(".amount")}"]')
    expect(row).to_contain_text(re.compile(r"Primary\s*Allowed: Primary"))
    expect(row.get_by_role("link", name="records.txt")).to_be_visible()
    recommend(verifier)

    # The panel decides, and the applicant publishes.
    vote(panel, f"{PRODUCT}, revision 1")
    expect(panel.locator(".band")).to_contain_text("Verified")
    stranger = new_page()
    stranger.goto("/registry/")
    expect(stranger.get_by_text(PRODUCT)).to_have_count(0)
    page.goto(overview)
    label_link = page.locator('#documents a[href$="/label.en.pdf"]')
    for _attempt in range(300):  # until the worker has made it
        if page.request.get(label_link.get_attribute("href")).status != 202:
            break
        page.wait_for_timeout(200)
    page.get_by_role("button", name="Publish in the registry").click()
    expect(page.get_by_role("link", name="See the public page")).to_be_visible()

    # Anyone finds it, and its label has the result page's figure and the statements of clause 5.1.
    stranger.reload()
    stranger.get_by_role("link", name=PRODUCT).click()
    response = stranger.request.get(stranger.locator('a[href$="/label.en.pdf"]').first.get_attribute("href"))
    label = " ".join(PdfReader(io.BytesIO(response.body())).pages[0].extract_text().split())
    assert " ".join(shown.split()[:2]) == FIGURE
    for text in (FIGURE, PRODUCT, "from 2025-04-01 to 2025-10-31", "includes the emissions from cooking", "PA-AA-01"):
        assert text in label
