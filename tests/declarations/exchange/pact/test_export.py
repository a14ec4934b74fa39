import io
import json
import re
from dataclasses import replace
from datetime import date
from fractions import Fraction

import pytest
from django.core.exceptions import ValidationError
from django.core.management import CommandError, call_command
from django.utils import translation

from declarations.domain.cradle_to_gate import cradle_to_gate
from declarations.exchange.pact.export import ExportError, export
from declarations.exchange.pact.identifiers import Identity, read_gtin, read_urns
from declarations.models import Verification
from declarations.presentation.snapshot import FileSnapshot
from factors.factor import Factor
from pcrs import library
from pcrs.engine.sheet import Sheet
from tests.declarations.exchange.pact.partner import complaints, needs_schema
from tests.pcrs.engine.shipped import SLUGS, outcomes
from tests.programme import worked

US = Identity("Example Foods", ["urn:example:us"], ["urn:example:it"], [], [])
SITE = "factories.sites.1."
FIGURE = re.compile("Emissions$|Uptake$|Content$|Percent$|Share$|Amount$|^productMass")

# The stages before the gate, and the declared unit, read from each PCR.
EXPECTED = {
    "general-product": (["raw_materials", "production"], "0.5", "liter", "0.5"),
    "glass-container": (["raw_materials", "production"], "1", "piece", "0.4731"),
    "grid-electricity": (None, "1", "kilowatt hour", "0"),
    "potato-chips": (["raw_materials", "production"], "0.06", "kilogram", "0.06"),
    "rice": (["raw_materials", "production"], "5", "kilogram", "5"),
    "wood": (["raw_materials", "production"], "1", "cubic meter", "380"),
}


def snapshot(slug, changes=None, factors=None):
    sheet = Sheet(library.shipped(slug), worked(slug, changes), {**library.example_factors(), **(factors or {})})
    return FileSnapshot("Test product", sheet, "Test factors")


def pcf(slug, changes=None, identity=US, factors=None):
    return export(snapshot(slug, changes, factors), identity)["pcf"]


def powder(**site):
    """1,000 kg a year, from 1,000 kg of something that brings 2 kg CO2e per kg."""
    energy = {"source": "other", "factor": "material.stuff", "amount": "1000 kg"}
    empty = {"co_products": [], "materials": [], "water": [], "waste": [], "gases": []}
    return {
        "product": {"description": "powder", "amount": "1 kg", "fossil_carbon": "60 %", "biogenic_carbon": "30 %"},
        "packaging.components": [],
        "factories.sites": [
            {"name": "Works", "country": "GB", "output": "1000 kg", "energy": [energy], **empty, **site}
        ],
    }


def stuff(basis=""):
    return {"material.stuff": Factor("material.stuff", "kg", {"CO2e": 2.0}, gwp_basis=basis, source="A book")}


def assert_sound(footprint):
    """What the schema cannot check."""
    pcf = footprint["pcf"]
    assert not re.search(r'": (null|\[\]|"")', json.dumps(footprint))
    for name in filter(FIGURE.search, pcf):
        sign = {"biogenicCO2Uptake": "(?:-|(?=0$))", "pcfIncludingBiogenicUptake": "-?"}.get(name, "")
        assert re.fullmatch(sign + r"\d+(\.\d+)?", pcf[name]), name
    excluding = Fraction(pcf["fossilGhgEmissions"]) + Fraction(pcf.get("biogenicNonCO2Emissions", 0))
    assert Fraction(pcf["pcfExcludingBiogenicUptake"]) == excluding
    assert Fraction(pcf["pcfIncludingBiogenicUptake"]) == excluding + Fraction(pcf.get("biogenicCO2Uptake", 0))
    for moment in (footprint["created"], pcf["referencePeriodStart"], pcf["referencePeriodEnd"]):
        assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ", moment)
    assert all(urn.startswith("urn:") for urn in footprint["companyIds"] + footprint["productIds"])
    assert all(re.fullmatch(r"AR\d", basis) for basis in pcf["ipccCharacterizationFactors"])
    assert pcf.get("packagingEmissionsIncluded") or "packagingGhgEmissions" not in pcf
    assert not {"verification", "dqi"} & pcf.keys()
    assert "PACT" not in str(pcf["crossSectoralStandards"])


@pytest.mark.parametrize("slug", SLUGS)
def test_an_export_stops_at_the_gate_and_adds_up(slug):
    stages, *unit = EXPECTED[slug]
    ledger, footprint = snapshot(slug).ledger, export(snapshot(slug), US)
    pcf = footprint["pcf"]

    assert_sound(footprint)
    expected = sum(ledger.stages[name] for name in stages) if stages else ledger.total
    assert float(pcf["pcfExcludingBiogenicUptake"]) == pytest.approx(expected, rel=1e-10)
    assert [pcf["declaredUnitAmount"], pcf["declaredUnitOfMeasurement"], pcf["productMassPerDeclaredUnit"]] == unit
    assert (pcf["referencePeriodStart"], pcf["referencePeriodEnd"]) == ("2025-04-01T00:00:00Z", "2026-04-01T00:00:00Z")
    assert pcf["packagingEmissionsIncluded"] is (slug != "grid-electricity")
    assert "outboundLogisticsGhgEmissions" not in pcf
    assert footprint["comment"].startswith("DRAFT")


@needs_schema
@pytest.mark.parametrize("slug", SLUGS)
def test_an_export_is_valid_by_the_schema(slug):
    verification = Verification(code="A-1", valid_from=date(2026, 6, 1), valid_until=date(2029, 5, 31))
    draft = export(snapshot(slug), US)

    assert not complaints("ProductFootprint", draft)
    assert not complaints("ProductFootprint", export(snapshot(slug), US, verification))
    assert complaints("ProductFootprint", draft | {"pcf": draft["pcf"] | {"ipccCharacterizationFactors": ["SAR"]}})


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_every_example_is_exported_soundly_or_refused(slug):
    exported = 0
    for outcome in outcomes(slug):
        try:
            assert_sound(export(FileSnapshot("It", outcome.sheet, ""), US))
            exported += 1
        except ExportError:
            pass
    assert exported


def test_gases_uptake_and_primary_share_on_paper():
    gases = [{"gas": "CH4_biogenic", "amount": "10 kg"}, {"gas": "N2O", "amount": "1 kg"}]
    footprint = export(snapshot("general-product", powder(gases=gases), stuff()), US)

    assert footprint["pcf"].items() >= {
        "fossilGhgEmissions": "2.273",  # 2 + 0.001 × 273
        "biogenicNonCO2Emissions": "0.27",
        "pcfExcludingBiogenicUptake": "2.543",
        "fossilCarbonContent": "0.6",
        "biogenicCO2Uptake": "-1.1",
        "pcfIncludingBiogenicUptake": "1.443",
        "geographyCountry": "GB",
        "packagingEmissionsIncluded": False,
        "secondaryEmissionFactorSources": [{"name": "A book", "version": "Not stated"}],
    }.items()  # fmt: skip
    assert float(footprint["pcf"]["primaryDataShare"]) == pytest.approx(100 * 0.543 / 2.543)
    assert "2 kg came already weighed" in footprint["comment"]


def test_very_small_and_very_large_figures_have_no_exponent():
    for output in ("0.000001 g", "900000000 t"):
        gases = [{"gas": "CH4_biogenic", "amount": "0.001 g"}]
        assert_sound(export(snapshot("general-product", powder(output=output, gases=gases), stuff()), US))


def test_wood_can_be_negative_with_its_uptake():
    wood = pcf("wood")
    assert wood["biogenicCO2Uptake"] == "-605"  # 165 kg of carbon
    assert float(wood["pcfIncludingBiogenicUptake"]) == pytest.approx(97.272 - 605, abs=0.001)


def test_unknown_is_not_zero():
    changes = powder()
    del changes["product"]["biogenic_carbon"]
    footprint = export(snapshot("general-product", changes, stuff()), US)
    assert not {"biogenicCarbonContent", "biogenicCO2Uptake", "biogenicNonCO2Emissions"} & footprint["pcf"].keys()
    assert "no uptake taken off" in footprint["comment"]


@pytest.mark.parametrize(
    ("basis", "reports", "is_stated"),
    [
        ("CO2 only + AR5", ["AR5", "AR6"], True),
        ("IPCC SAR + ar 4", ["AR2", "AR4", "AR6"], True),
        ("TAR + not stated", ["AR3", "AR6"], False),
        ("Qatar's standard", ["AR6"], False),
        ("", ["AR6"], False),
    ],
)
def test_the_factors_own_bases_are_listed(basis, reports, is_stated):
    footprint = export(snapshot("general-product", powder(), stuff(basis)), US)
    assert footprint["pcf"]["ipccCharacterizationFactors"] == reports
    assert ("do not state their GWP basis" not in footprint["comment"]) is is_stated


def test_an_own_source_is_not_named():
    factors = {key: replace(it, category="own", source="Secret Ltd") for key, it in stuff().items()}
    assert "Secret" not in str(export(snapshot("general-product", powder(), factors), US))


def test_what_lies_after_the_gate_brings_no_basis():
    ledger = snapshot("rice").ledger
    before = {line.factor for line in ledger.lines if line.stage in ("raw_materials", "production")}
    later = {key: replace(it, gwp_basis="AR4") for key, it in ledger.factors.items() if key not in before}
    assert any("CO2e" in it.flows for it in later.values())
    assert pcf("rice", factors=later)["ipccCharacterizationFactors"] == ["AR2"]


@pytest.mark.parametrize(("estimate", "percent", "is_over"), [("48 kg", "2.34375", False), ("500 kg", "20", True)])
def test_cut_offs_are_exempted_at_their_true_share(estimate, percent, is_over):
    cut_offs = [{"name": "Secret additive", "mass": "5 kg", "estimate": estimate}]
    found = pcf("general-product", powder(cut_offs=cut_offs), factors=stuff())
    assert found["exemptedEmissionsPercent"] == percent
    assert ("above the 3 %" in found["exemptedEmissionsDescription"]) is is_over
    assert "Secret" not in str(found)


def test_cut_offs_that_are_made_up_or_lie_after_the_gate_are_not_exempted():
    assert pcf("potato-chips")["exemptedEmissionsPercent"] == "0"
    assert "makes up" in pcf("potato-chips")["exemptedEmissionsDescription"]
    row = {"name": "Ink", "mass": "1 g", "estimate": "3 g"}
    later, before = (
        pcf("glass-container", {"product.cut_offs": [row | {"belongs_to": it}]})["exemptedEmissionsPercent"]
        for it in ("later_stage", "other_material")
    )
    assert (later, float(before)) == ("0", pytest.approx(100 * 3 / (292.0 + 3), rel=1e-3))


def test_delivery_is_apart_and_only_where_the_company_pays():
    paid = pcf("glass-container", identity=US._replace(outbound=["delivery", "bottle_waste", "plants"]))
    assert float(paid.pop("outboundLogisticsGhgEmissions")) == pytest.approx(0.0831, abs=0.00005)
    assert paid == pcf("glass-container")


def test_a_country_is_given_only_if_all_sites_share_it():
    assert pcf("rice")["geographyCountry"] == "JP"
    assert "geographyCountry" not in pcf("rice", {"mills.sites.1.abroad": "yes"})
    assert "geographyCountry" not in pcf("general-product", {f"{SITE}country": "GB"})


@pytest.mark.parametrize(
    ("slug", "changes", "reason"),
    [
        ("general-product", {"product.fossil_carbon": ""}, "fossil carbon content"),
        ("general-product", {"factories.period.end": ""}, "reference period"),
        ("general-product", {f"{SITE}output": ""}, "block the calculation"),
        ("grid-electricity", {"product.cut_offs": [{"name": "Offices"}]}, "Estimate them for “Offices”"),
    ],
)
def test_what_pact_requires_is_never_made_up(slug, changes, reason):
    with pytest.raises(ExportError, match=reason):
        pcf(slug, changes)


def test_validity_ends_three_years_after_the_data():
    def validity(start, end):
        found = export(snapshot("rice"), US, Verification(code="A-1", valid_from=start, valid_until=end))
        return found["validityPeriodStart"][:10], found["validityPeriodEnd"][:10]

    assert validity(date(2026, 6, 1), date(2029, 5, 31)) == ("2026-06-01", "2029-04-01")
    assert validity(date(2026, 3, 31), date(2027, 3, 30)) == ("2026-04-01", "2027-03-31")
    with pytest.raises(ExportError, match="three years"):
        validity(date(2029, 4, 1), date(2032, 3, 31))


def test_validity_ends_at_the_programmes_midnight_and_never_starts_within_the_data(settings):
    settings.TIME_ZONE = "Asia/Tokyo"
    verification = Verification(code="A-1", valid_from=date(2026, 4, 1), valid_until=date(2027, 3, 31))
    found = export(snapshot("rice"), US, verification)
    assert found["validityPeriodStart"] == found["pcf"]["referencePeriodEnd"] == "2026-04-01T00:00:00Z"
    assert found["validityPeriodEnd"] == "2027-03-31T15:00:00Z"


def test_the_export_is_the_same_in_any_language():
    with translation.override("ja"):
        japanese = pcf("wood")
    assert japanese == pcf("wood")


def test_a_ledger_without_its_flows_gives_no_smaller_figure():
    ledger = snapshot("rice").ledger
    abridged = replace(ledger, lines=(ledger.lines[0]._replace(flows={}), *ledger.lines[1:]))
    with pytest.raises(ValueError, match="withheld"):
        cradle_to_gate(library.shipped("rice"), abridged)


def test_gtins_and_urns():
    for gtin in ("20000004", "200000000004", "2000000000015", "12000000000012"):
        assert read_gtin(gtin) == gtin
    assert read_gtin(" ２０ 00000-000015") == "2000000000015"
    assert read_urns("URN:Example:A\n\n urn:example:A ") == ["urn:example:A"]
    for gtin in ("2000000000016", "2000000000105", "20000", "-", "٢٠٠٠٠٠٠٤"):
        with pytest.raises(ValidationError):
            read_gtin(gtin)
    for urn in ("4711", "urn:pact", "urn:pact:a b", "urn:pact:米", "urn:pact:%2", "urn:uuid:1", "urn:gtin:20000005"):
        with pytest.raises(ValidationError):
            read_urns(urn)


def calculate(slug, *arguments):
    call_command("calculate", library.folders()[slug] / arguments[0], *map(str, arguments[1:]), stdout=io.StringIO())


def test_the_command_writes_a_draft_with_no_database(tmp_path):
    out = tmp_path / "out.json"
    calculate("rice", "examples/worked.yaml", "--pact", out, "--company", "米屋", "--product-id", "urn:gtin:20000004")

    footprint = json.loads(out.read_bytes())
    assert_sound(footprint)
    assert (footprint["companyName"], footprint["productIds"]) == ("米屋", ["urn:gtin:20000004"])
    assert footprint["productDescription"].startswith("DRAFT")
    assert footprint["pcf"]["crossSectoralStandards"] == ["TS Q 0010"]
    assert {"AR2", "AR5"} <= set(footprint["pcf"]["ipccCharacterizationFactors"])


def test_the_command_writes_nothing_when_it_refuses(tmp_path):
    out, factors = tmp_path / "out.json", library.FOLDER / "example-factors.csv"
    with pytest.raises(CommandError, match=r"simple\.yaml: PACT requires the product's fossil carbon"):
        calculate("general-product", "examples/simple.yaml", "--pact", out, "--factors", factors)
    with pytest.raises(CommandError, match="not a URN"):
        calculate("rice", "examples/worked.yaml", "--pact", out, "--company-id", "4711")
    assert not out.exists()
