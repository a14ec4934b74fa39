"""The reader of PACT files."""

import json

import pytest

from declarations.exchange.supplies import actions
from declarations.exchange.supplies.reading import read_footprints
from factors.common.messages import FileError
from tests.paths import SHARED
from tests.suppliers import FIRST, SECOND, footprint, powder

SAMPLES = SHARED / "pact" / "examples"

VERSION_2 = {
    "id": FIRST,
    "specVersion": "2.2.0",
    "version": 1,
    "companyName": "Example Fuels",
    "productNameCompany": "Ethanol",
    "pcf": {
        "declaredUnit": "liter",
        "unitaryProductAmount": "12",
        "pCfExcludingBiogenic": "1.6",
        "fossilGhgEmissions": "1.6",
        "characterizationFactors": "AR5",
        "referencePeriodEnd": "2024-02-29T12:00:00Z",
        "primaryDataShare": 12.5,
    },
}


def read(content):
    return read_footprints(content if isinstance(content, bytes) else json.dumps(content).encode(), "file.json")


def rates(content):
    return [(it.per, it.flows["CO2e"], it.density) for it in read(content)[0].offer.factors()]


@pytest.mark.parametrize(
    "content", [footprint(), [footprint()], {"data": footprint()}, {"data": [footprint()]}], ids=range(4)
)
def test_version_3_is_for_the_whole_amount_and_earns_no_credit_for_uptake(content):
    (found,) = read(content)
    assert rates(content) == [("kg", 3 / 2, None)]
    assert (found.offer.parts[0].primary_share, found.offer.valid_until, found.warnings) == (0.4, "2028-12-31", [])


def test_version_2_is_for_one_unit_however_many_the_product_holds():
    (found,) = read(VERSION_2)
    assert rates(VERSION_2) == [("m3", pytest.approx(1600), None)]
    assert (found.offer.gwp_bases, found.offer.valid_until, found.warnings) == (("AR5",), "2027-02-28", [])
    assert found.offer.parts[0].primary_share == 0.125


@pytest.mark.parametrize(
    ("unit", "mass", "rate"),
    [
        ("piece", "0.5", ("kg", 3 / 0.5, None)),
        ("piece", "0", ("piece", 3 / 2, None)),
        ("square meter", "8", ("kg", 3 / 8, None)),
        ("cubic meter", "800", ("m3", 3 / 2, 0.4)),
        ("kilowatt hour", "0", ("kWh", 3 / 2, None)),
        ("megajoule", "0", ("kWh", 3 / 2 * 3.6, None)),
        ("ton kilometer", "0", ("t-km", 3 / 2, None)),
    ],
)
def test_a_declared_unit_converts(unit, mass, rate):
    assert rates(footprint(declaredUnitOfMeasurement=unit, productMassPerDeclaredUnit=mass)) == [pytest.approx(rate)]


def test_outbound_logistics_are_the_delivery():
    assert rates(footprint(outboundLogisticsGhgEmissions="0.2")) == [("kg", 1.5, None), ("kg", 0.1, None)]


def test_nulls_unknown_keys_and_plain_numbers_are_forgiven():
    content = footprint({"validityPeriodEnd": None, "x-ours": {"a": [None]}}, dqi=None, declaredUnitAmount=2, more=1)
    assert read(content)[0].offer == read(footprint())[0].offer


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"fossilGhgEmissions": "2"}, "pcfExcludingBiogenicUptake come to 2 kg CO2e, but it is given as 3"),
        ({"pcfIncludingBiogenicUptake": "3"}, "pcfIncludingBiogenicUptake come to 2.5"),
        ({"primaryDataShare": "0.65"}, "read as 0.65 %"),
        ({"primaryDataShare": None}, "no primary-data share"),
        ({"fossilGhgEmissions": "4", "technologicalCO2Removals": "-1"}, "removals"),
        ({"packagingEmissionsIncluded": False}, "packaging"),
        ({"pcfExcludingBiogenicUptake": "0", "fossilGhgEmissions": "0", "biogenicCO2Uptake": None}, "is zero"),
    ],
)
def test_a_doubt_is_a_warning(changes, words):
    (warning,) = read(footprint(**changes))[0].warnings
    assert words in str(warning)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b" ", "empty"),
        (b"name,co2e\nResin,3", "line 1: This is not JSON"),
        (b"[" * 100_000, "nested"),
        (b"[" * 30 + b"]" * 30, "nested"),
        (b" " * (2 << 20) + b"{}", "larger than 2 MB"),
        (b'{"id": 1, "id": 2}', "“id” is given twice"),
        ({"data": []}, "this one has 0"),
        ([footprint()] * 101, "this one has 101"),
        ([footprint(), 7], "footprint 2: A PACT footprint has an object here"),
        ({"name": "Resin"}, "specVersion: This is missing"),
        (footprint({"specVersion": "1.0.1"}), "not “1.0.1”"),
        (footprint({"id": "7"}), "not a UUID"),
        (footprint({"pcf": None}), "pcf: This is missing"),
        (footprint({"companyName": ["A"]}), "companyName: One text"),
        (footprint({"validityPeriodEnd": "31/12/2027"}), "is not a time"),
        (footprint(pcfExcludingBiogenicUptake=None), "pcfExcludingBiogenicUptake: This is missing"),
        (footprint(pcfExcludingBiogenicUptake="1,500"), "“1,500” is not a decimal"),
        (footprint(pcfExcludingBiogenicUptake=float("nan")), "“NaN” is not a decimal"),
        (footprint(pcfExcludingBiogenicUptake=True), "One text or number"),
        (footprint(pcfExcludingBiogenicUptake="1e99"), "too large"),
        (footprint(pcfExcludingBiogenicUptake="-1"), "below zero"),
        (footprint(declaredUnitAmount="0"), "more than zero"),
        (footprint(declaredUnitOfMeasurement="megabit second"), "No row can be counted in “megabit second”"),
        (footprint(primaryDataShare="101"), "more than 100 %"),
        (footprint(ipccCharacterizationFactors=["GWP20"]), "not an IPCC report"),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_anything_else_is_refused_with_the_reason(content, words):
    with pytest.raises(FileError) as refusal:
        read(content)
    assert words in str(refusal.value)


def test_a_file_with_one_fault_adds_nothing(world):
    declaration = powder(world, "Buyer")
    data = json.dumps([footprint(), footprint({"id": SECOND}, declaredUnitAmount="-2")]).encode()
    with pytest.raises(FileError):
        actions.upload(world.applicant, declaration, data, "file.json")
    assert not world.company.supplies.exists()


@pytest.mark.skipif(not SAMPLES.is_dir(), reason=f"PACT's sample footprints are not in {SAMPLES}")
def test_wbcsds_samples_import_and_calculate(world):
    declaration, rows, expected = powder(world, "Buyer"), [], 0.48
    for path in sorted(SAMPLES.glob("*.json")):
        supplies = actions.upload(world.applicant, declaration, path.read_bytes(), path.name)
        rows += [{"factor": it.key, "amount": "1 kg", "transport": "none"} for it in supplies]
        for pcf in (it["pcf"] for it in json.loads(path.read_bytes())):
            expected += float(pcf["pcfExcludingBiogenicUptake"]) / float(pcf["productMassPerDeclaredUnit"])
    world.answer(declaration, {"packaging.components": rows})
    assert len(rows) == 20
    assert world.snapshot(declaration).ledger.total == pytest.approx(expected)
