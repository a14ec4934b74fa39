from dataclasses import replace

from playwright.sync_api import expect

from declarations.factor_changes.models import Notice
from declarations.models import Revision
from factors.models import FactorSet
from tests.browser.usability import assert_fits, assert_usable
from tests.factor_files import exported
from tests.own_factor import verified_with_own_factor


def check(page):
    for width in (390, 1280):
        page.set_viewport_size({"width": width, "height": 900})
        assert_fits(page)
    assert_usable(page)


def test_a_file_is_imported_reviewed_and_published_and_an_issued_declaration_stays(world, sign_in):
    verification, draft = world.published(world.draft(name="Issued rice")), world.draft(name="Next rice")
    public, label = verification.get_absolute_url(), f"{verification.get_absolute_url()}label.en.pdf"
    applicant = sign_in(world.applicant)
    applicant.goto(public)
    expect(applicant.locator("main")).to_contain_text("9.70")
    while (issued := applicant.request.get(label)).status == 202:
        applicant.wait_for_timeout(200)

    grid = world.factor_set.factors["electricity.grid"]
    grid = replace(grid, flows={**grid.flows, "CO2e": 0.9}, name="Grid", source="Ministry")
    file = {"name": "grid.csv", "mimeType": "text/csv", "buffer": exported({grid.key: grid})}
    page = sign_in(world.administrator)
    page.goto("/factors/import/")
    page.set_input_files("[name=file]", file)
    page.get_by_role("button", name="Read the file").click()
    for name in ("licence", "region", "year", "gwp_basis"):
        page.fill(f"[name={name}]", "not stated")
    page.get_by_role("button", name="Import 1 factor").click()
    expect(page.get_by_role("heading", name="1 factor was imported")).to_be_visible()
    page.get_by_role("link", name="Draft", exact=True).click()
    expect(page.locator("tbody")).to_contain_text("0.48")
    expect(page.locator("tbody")).to_contain_text("0.9")

    page.get_by_role("link", name="Effect on declarations").click()
    revision = verification.revision
    new = f"{revision.total + (0.9 - 0.48) * revision.ledger.factor_quantities[grid.key]:.2f}"
    for text in ("9.703", new, "Grid"):
        expect(page.get_by_role("row", name="Issued rice")).to_contain_text(text)
    page.get_by_role("link", name="Product").click()
    expect(page.get_by_role("columnheader", name="Product")).to_have_attribute("aria-sort", "ascending")
    check(page)
    page.get_by_role("link", name="Review and publish").click()
    page.get_by_label("Note").fill("This year's grid figure")
    page.get_by_label("I have read the warnings").check()  # the examples' set lacks some keys
    page.get_by_role("button", name="Publish version 2").click()
    expect(page.get_by_role("status")).to_have_text("Version 2 is published.")
    page.goto(f"/factors/key/{grid.key}")
    page.get_by_role("link", name="Where it is used").click()
    expect(page.locator("tbody")).to_contain_text("Issued rice")
    check(page)

    applicant.goto(public)
    expect(applicant.locator("main")).to_contain_text("9.70")
    assert issued.body().startswith(b"%PDF")
    assert applicant.request.get(label).body() == issued.body()
    assert Revision.objects.get().compute_digest() == revision.digest
    for _attempt in range(300):
        if not Notice.objects.exists():
            applicant.wait_for_timeout(200)
    applicant.goto(revision.declaration.get_absolute_url())
    expect(applicant.locator("main")).to_contain_text("The verified result and its label stay valid.")
    check(applicant)

    applicant.goto(draft.get_absolute_url())
    applicant.get_by_role("link", name="See what version 2 would do").click()
    expect(applicant.get_by_role("row", name="Footprint")).to_contain_text(new)
    check(applicant)
    applicant.get_by_role("button", name="Move to version 2").click()
    expect(applicant.locator("main")).to_contain_text("now uses version 2")
    assert world.snapshot(draft).factor_set == FactorSet.current()


def test_an_owner_proposes_a_factor_and_an_administrator_accepts_it(world, sign_in):
    declaration = verified_with_own_factor(world).revision.declaration
    owner, page = sign_in(world.applicant), sign_in(world.administrator)
    owner.goto(declaration.get_absolute_url())
    owner.get_by_role("link", name="Propose own factors").click()
    check(owner)
    owner.get_by_label("Name to publish").fill("Sack paper")
    owner.get_by_label("consents").check()
    owner.get_by_role("button", name="Propose this factor").click()
    expect(owner.locator("main")).to_contain_text("Waiting")
    page.goto("/factors/proposals/")
    check(page)
    page.get_by_role("link", name="Sack paper").click()
    check(page)
    page.get_by_label("Key").fill("material.sack_paper")
    page.get_by_role("button", name="Accept into the draft").click()
    expect(page.locator("tbody")).to_contain_text("material.sack_paper")
