import pytest
from django.urls import reverse
from playwright.sync_api import expect

from tests.browser.usability import assert_usable
from tests.declarations.editing.spreadsheets.sheets import Edited, farms_csv, spelling, written
from tests.programme import RICE_TOTAL


def upload(page, name, content):
    page.set_input_files("[name=file]", {"name": name, "mimeType": "application/octet-stream", "buffer": content})
    page.get_by_role("button", name="Preview the changes").click()


def test_a_declaration_is_filled_from_a_workbook(world, sign_in):
    declaration, page = world.empty(), sign_in(world.applicant)
    page.goto(reverse("workbook", args=[declaration.pk]))
    assert_usable(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the workbook").click()
    upload(page, download.value.suggested_filename, download.value.path().read_bytes())
    expect(page.get_by_role("heading", name="Nothing would change")).to_be_visible()
    page.get_by_role("link", name="Go back").click()

    filled = written(spelling())
    spoilt = Edited(filled)
    places = spoilt.line("farms.sites", 1, {"Area planted": "#N/A", "Harvest": ""})
    upload(page, "rice.xlsx", spoilt.save())
    expect(page.locator("tbody th")).to_have_text(places)
    assert_usable(page)
    page.get_by_role("link", name="Upload the file again").click()
    upload(page, "rice.xlsx", filled)
    expect(page.locator(".total").last).to_contain_text("9.70")
    assert_usable(page)
    page.get_by_role("button", name="Apply these changes").click()
    expect(page.get_by_text("“rice.xlsx” has been imported.")).to_be_visible()
    assert world.snapshot(declaration).ledger.total == pytest.approx(RICE_TOTAL)


def test_rows_are_pasted_on_a_narrow_screen(world, sign_in):
    declaration = world.draft()
    page = sign_in(world.applicant, viewport={"width": 390, "height": 800})
    page.goto(reverse("form", args=[declaration.pk, "farms.sites.1"]))
    page.get_by_role("link", name="Paste rows : Fuel and electricity").click()
    page.fill("[name=cells]", "Kerosene\t40\tL\nLPG\t\tkg")
    assert_usable(page)
    page.get_by_role("button", name="Preview the changes").click()
    expect(page.locator("tbody th")).to_have_text(["Pasted cells, line 2, column B"])
    page.get_by_role("link", name="Change what you pasted").click()
    page.fill("[name=cells]", page.input_value("[name=cells]").replace("\t\t", "\t12\t"))
    page.get_by_role("button", name="Preview the changes").click()
    expect(page.get_by_text("2 added")).to_be_visible()
    assert_usable(page)
    page.get_by_role("button", name="Apply these changes").click()
    expect(page.get_by_role("group", name="LPG").locator("[name$='.amount'][name^='value:']")).to_have_value("12")


@pytest.mark.slow
def test_a_worker_imports_two_thousand_farms(world, sign_in):
    declaration, page = world.draft(), sign_in(world.applicant)
    page.goto(reverse("form", args=[declaration.pk, "farms"]))
    page.get_by_role("link", name="Import or export : Farms").click()
    page.get_by_label("Remove them").check()
    assert_usable(page)
    upload(page, "members.csv", farms_csv(2000))
    expect(page.get_by_text("2,000 added")).to_be_visible(timeout=120_000)
    assert_usable(page)
    page.get_by_role("button", name="Apply these changes").click()
    page.get_by_role("link", name="Next", exact=True).click()
    expect(page.get_by_role("link", name="Member 26", exact=True)).to_be_visible()
    page.goto(reverse("result", args=[declaration.pk]))
    expect(page.locator(".total.large")).to_be_visible(timeout=120_000)
