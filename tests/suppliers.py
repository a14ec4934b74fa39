"""Invented suppliers' footprints, and buyers of them."""

import json

from declarations.exchange.supplies import actions
from declarations.services import drafts
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.examples import changed
from pcrs.engine.yaml_file import plain
from tests.programme import sources

FIRST, SECOND = "11111111-1111-4111-8111-111111111111", "22222222-2222-4222-8222-222222222222"


def footprint(top=None, **pcf):
    """PACT 3: 3 kg CO2e for 2 kg of resin."""
    return {
        "id": FIRST,
        "specVersion": "3.0.3",
        "created": "2026-02-01T00:00:00Z",
        "status": "Active",
        "companyName": "Example Polymers",
        "companyIds": ["urn:pact:polymers.example:supplier-id:1"],
        "productDescription": "Pellets",
        "productIds": ["urn:pact:polymers.example:product-id:7"],
        "productNameCompany": "Resin",
        "pcf": {
            "declaredUnitOfMeasurement": "kilogram",
            "declaredUnitAmount": "2",
            "productMassPerDeclaredUnit": "2",
            "referencePeriodStart": "2025-01-01T00:00:00Z",
            "referencePeriodEnd": "2026-01-01T00:00:00Z",
            "pcfExcludingBiogenicUptake": "3",
            "pcfIncludingBiogenicUptake": "2.5",
            "fossilGhgEmissions": "3",
            "biogenicCO2Uptake": "-0.5",
            "fossilCarbonContent": "1.7",
            "ipccCharacterizationFactors": ["AR6"],
            "crossSectoralStandards": ["ISO14067"],
            "exemptedEmissionsPercent": "0",
            "primaryDataShare": "40",
            **pcf,
        },
        **(top or {}),
    }


def take_footprint(world, declaration, row="", content=None):
    """Uploads it. The row, if one is named, then takes it with a reason."""
    data = json.dumps(content or footprint()).encode()
    (supply,) = actions.upload(world.applicant, declaration, data, "resin.json")
    if row:
        reasons = {"supply_unverified": "The supplier sent it for this very grade."}
        world.answer(declaration, {f"{row}.factor": supply.key, f"{row}.reasons": reasons})
    return supply


def powder(world, name, factor=None, **row):
    """A general product of 0.48 kg CO2e per kg, and of 0.1 kg of `factor` if one is given."""
    declaration = drafts.start(world.applicant, world.company, world.pcr("general-product"), name, example("simple"))
    if factor:
        buy(world, declaration, factor, **row)
    return declaration


def example(name, slug="general-product", changes=None):
    answers = read_declaration(sources(slug)[f"examples/{name}.yaml"].encode(), name).answers
    return changed(plain(answers), changes or {})


def buy(world, declaration, verification, **row):
    supply = actions.take_published(world.applicant, declaration, verification.code)
    part = {"id": "1", "factor": supply.key, "amount": "100 g", "transport": "supply_haul", **row}
    world.answer(declaration, {"packaging.components": [part]})
    return supply
