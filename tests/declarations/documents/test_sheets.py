import math

import pytest
from django.utils import translation

from benchmarks import samples
from declarations.documents import disclosure, inventory, report
from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import file_specs_of
from declarations.models import Programme
from declarations.presentation.wording import figure_rows, subscripts
from factors.templatetags.figures import adds_up, scientific
from pcrs import library
from tests.declarations.documents.printing import Pdf, example, printed


def test_the_disclosure_sheet_has_every_field_of_annex_e(world):
    verification = world.verified(world.draft("glass-container", {"product.sheet.remarks": "Ask for more."}))
    sheet, stages = Pdf(printed(verification, "disclosure-sheet")), verification.revision.ledger.stages
    bought = stages["raw_materials"] + stages["production"] + stages["transport"]
    assert not sheet.lacking(
        *("Date of disclosure: 2026-06-01", "Intermediate goods", "1.1 Verification ID CFP-2026-0001"),
        *("Registration date 2026-06-01", "1.2 Product name Test product", "1.3 Product specifications Amber"),
        "Holder of the verification Maker, as the holder states it",
        *("2.1 Company name Name Example Foods Example Glass Works", "Department — Environment Office"),
        *("2.2 Contact information Address — 1-1 Example Street", "Phone number — 00-0000-0000"),
        *("3.1 Unit to be labelled 1 × 470 g glass bottle", "3.2 Subtotal of each stage"),
        f"production and transport of the bottles) {bought:.3f} kg-CO2e",
        f"Disposal and recycling stage {stages['disposal']:.4f} kg-CO2e",
        *("3.3 Total value 0.388 kg-CO2e", "3.4 Accessories included in calculation (label, cap, etc.) Steel crown"),
        *("3.5 Life cycle stages included in calculation Glass bottle raw material", "Glass bottle transport"),
        *("3.6 Additional information to be labelled 136 g CO2e per use", "3.7 Remarks Ask for more."),
        *("4.1 PCR name Glass container", "4.2 PCR ID PA-BE-02", "factor database Test factors, version 1"),
    )
    assert len(sheet.pages) == 1


def test_another_pcrs_sheet_takes_the_companys_details_and_its_own_stages(world):
    world.company.address, world.company.phone = "2 Mill Lane", "03-1234"
    world.company.save()
    sheet = Pdf(printed(world.verified(world.draft("general-product")), "disclosure-sheet"))
    assert not sheet.lacking("Name Example Foods", "Address 2 Mill Lane", "number 03-1234", "Production 0.0377 kg-CO2e")


@pytest.mark.parametrize("slug", ["glass-container", "wood"])
@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (
            "Other Works",
            {"company": ("Example Foods", "Other Works"), "address": ("2 Mill Lane", ""), "phone": ("", "1")},
        ),
        ("EXAMPLE ＦＯＯＤＳ.", {"company": ("Example Foods", ""), "address": ("2 Mill Lane", ""), "phone": ("1", "")}),
    ],
)
def test_the_holder_is_always_named_and_never_lends_its_address_to_a_maker(world, slug, typed, expected):
    world.company.address = "2 Mill Lane"
    world.company.save()
    changes = {"product.goods": "intermediate"} if slug == "wood" else {}
    changes |= {"product.sheet": {"specifications": "Plain", "company": typed, "phone": "1"}}
    found = disclosure.contents(DocumentContext(world.snapshot(world.draft(slug, changes)), Programme()))
    columns = found["fields"], found["maker"]
    assert {at: tuple("".join(it.text for it in held.get(at, ())) for held in columns) for at in expected} == expected


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("slug", library.folders())
def test_every_document_has_every_statement_that_its_definition_declares(slug, language):
    source = example(slug)
    with translation.override(language):
        snapshot = source()
        editions = [it for it in file_specs_of(snapshot) if not it.is_artwork]
        assert {it.kind for it in editions} == {*snapshot.ledger.documents, "calculation_report"}
        for edition in editions:
            pdf = Pdf(printed(source, edition.name, language))
            statements = snapshot.ledger.documents.get(edition.kind, ())
            texts = [it.text.render(snapshot.translate) for it in statements if it.clause != "E 3.2"]
            assert not pdf.lacking(*texts, translation.gettext("No stand-in emission factor is used."))
            assert all(translation.gettext("DRAFT") in page for page in pdf.pages)
            assert any("Noto-Sans-CJK-JP" in font for font in pdf.fonts)


def test_the_declaration_has_three_impacts_and_carbon_dioxide_by_stage():
    declaration = Pdf(printed(example("grid-electricity"), "declaration"))
    assert not declaration.lacking(
        *("Global warming 502 g CO2e", "Acidification 0.333 g SO2e", "Energy consumption 6.88 MJ", "Frequency: 50 Hz"),
        *("CO2 by life-cycle stage, in kg CO2", "0.481", "Acidification may be understated: 2 factors"),
        *("also counts the other greenhouse gases", "kg CO2e from factors that are not split by gas"),
    )
    assert "0.493" not in declaration


def test_the_chart_of_carbon_dioxide_is_the_peids_row():
    snapshot = example("grid-electricity")()
    imprint, ledger = DocumentContext(snapshot, Programme()), snapshot.ledger
    chart, (_title, groups) = inventory.declaration(imprint), inventory.peids(imprint)["parts"][0]
    rows = {row.title: row for _group, rows in groups for row in rows}
    row = rows["Fossil carbon dioxide"]
    assert [bar.co2e for bar in chart["columns"]] == pytest.approx([*(it or 0 for it in row.cells), row.total])
    assert [bar.title in chart["unlisted"] for bar in chart["stages"]] == [it is None for it in row.cells]
    assert chart["weighed"] == pytest.approx(sum(line.flows.get("CO2e", 0) for line in ledger.lines))
    figures = {it.name: it.value for it in figure_rows(snapshot.definition, ledger, snapshot.translate)}
    assert figures["carbon_dioxide"] == f"{row.total + chart['weighed']:.3f} kg CO2e"


def test_the_peids_has_the_inventory_by_stage_and_no_silent_zero():
    source = example("grid-electricity")
    peids, megajoules = Pdf(printed(source, "peids")), source().ledger.indicators["energy"].value
    assert not peids.lacking(
        *("Document control no. F-02-01", "PSC name Grid electricity", "Product vendor", "Facility construction"),
        *("6.88E+00 Energy Mcal", f"{megajoules / 4.184:.2E} Resource consumption"),
        *("Coal kg — — 1.27E-01 — — 1.27E-01", "Sulphur hexafluoride kg — — — — 4.00E-08 4.00E-08"),
        *("Landfilled waste kg — — — 1.06E-03 0 1.06E-03", "Chemical oxygen demand kg — — 8.47E-07"),
        *("Global warming kg CO2e 3.11E-02 1.62E-03 4.66E-01 1.55E-03 1.80E-03 5.02E-01", "Acidification kg SO2e"),
    )


def test_the_product_data_sheet_lists_each_item_once():
    sheet = Pdf(printed(example("grid-electricity"), "product-data-sheet"))
    assert not sheet.lacking(
        *("F-03-01", "1. Fuel procurement", "2. Production (1) Facility construction", "(2) Power generation"),
        *("(3) Facility operation", "3. Power distribution", "4. Others", "Nuclear fuel for one kWh"),
        *("Energy Heavy oil C 2.54E-03 L", "Material Limestone 2.12E-03 kg", "Material Steel 1.87E-04 kg"),
    )
    assert "quicklime" not in sheet


@pytest.mark.slow
def test_the_report_has_every_part():
    changes = {"mills.sites.1.cut_offs": [{"name": "Grease", "mass": "2 kg", "estimate": "5 kg"}]}
    changes["mills.sites.1.cut_offs"][0]["reasons"] = {"cut_off": "Nobody weighs it."}
    pdf = Pdf(printed(example("rice", changes), "calculation-report"))
    assert not pdf.lacking(
        *(
            "1 Scope",
            "2025-04-01 – 2025-10-31 Rice cultivation",
            "Rice cultivation 5.17 kg",
            "Life-cycle flow chart of",
        ),
        *("Harvest: 10600 kg", "Amount: 260 L Primary Secondary", "0.48 kg CO2e / kWh", "PA-AA-01 4.3.3.1"),
        *("98.3 %", "Grease", "Nobody weighs it.", "Readings of the PCR", "Subtotal 5.96 kg"),
    )
    assert all("Confidential" in page for page in pdf.pages)


@pytest.mark.slow
def test_a_long_ledger_says_what_it_leaves_out_and_still_adds_up(monkeypatch):
    monkeypatch.setattr(report, "MAX_LINES", 100)
    monkeypatch.setattr(report, "MAX_ROWS", 60)
    source = example("rice", {"farms.sites": samples.farms(12)})  # each is larger than the one before
    lines = source().ledger.lines
    farms = sorted((int(line.place.split(".")[2]), line.co2e) for line in lines if line.process == "farms")
    smallest = [co2e for _farm, co2e in farms[: len(lines) - 60]]
    pdf = Pdf(printed(source, "calculation-report"))
    assert len(lines) - len(farms) < 30
    assert f"together: {len(smallest)}. The calculation workbook lists each. {math.fsum(smallest):.2f} kg" in pdf
    assert not pdf.lacking("Water for washing 0.05 m³", "Rows left out of this table")
    first = next(n for n, page in enumerate(pdf.pages) if "LineAmountScale" in page)
    assert all("LineAmountScale" in page for page in pdf.pages[first:])


@pytest.mark.parametrize(
    ("value", "shown"), [(0.00012345, "1.23E-04"), (9.995, "1.00E+01"), (-2.5, "-2.50E+00"), (0.0, "0"), (None, "—")]
)
def test_scientific_figures_round_half_up(value, shown):
    assert scientific(value) == shown


@pytest.mark.parametrize(("parts", "expected"), [((1.234, 0.0456), True), ((1.004, 1.004), False), ((), True)])
def test_whether_rounded_parts_add_up(parts, expected):
    assert adds_up([type("Bar", (), {"co2e": part}) for part in parts]) is expected


def test_only_formulae_get_subscripts():
    assert subscripts("ECO2 CO2-2026 NO25 のCO2e、SO2.") == "ECO2 CO2-2026 NO25 のCO₂e、SO₂."
