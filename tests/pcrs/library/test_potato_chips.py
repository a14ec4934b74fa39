"""The bag of potato chips, worked out again by plain arithmetic."""

import random
from dataclasses import replace

import pytest

from factors.starter import starter_factors
from pcrs import library
from pcrs.engine.calculation import calculate
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.examples import changed

SLUG = "potato-chips"


def bag(factors, changes=None):
    path = library.folders()[SLUG] / "examples/worked.yaml"
    answers = read_declaration(path.read_bytes(), path.name).answers
    return calculate(library.shipped(SLUG), changed(answers, changes or {}), factors)


def random_factors(seed):
    draw = random.Random(seed)
    values = {key: draw.uniform(0.01, 5) for key in library.example_factors()}
    return values, {key: replace(it, flows={"CO2e": values[key]}) for key, it in library.example_factors().items()}


def by_hand(f, one_factor=False):
    """The stages for one bag, and the share of the raw materials left out."""
    of_the_year = 0.06 / 250_000
    light_oil = f["fuel.light_oil.supply"] + f["fuel.light_oil.combustion"]
    haul = 500 / 1000 * f["freight.truck_10t.load_50"]

    delivered = 1_000_000 * of_the_year
    harvested = delivered * 1_000_000 / 940_000
    farm = 11_000 * (0.08 * 3.02 + f["material.fertiliser"] + haul) + 150 * (f["material.pesticide"] + haul)
    mulch = 0.3 * 36.42 / 3000 * (f["material.lldpe"] + haul)
    cultivation = 1.1 * harvested * ((farm + 2400 * light_oil) / 350_000 + mulch)
    storage = delivered * 30_000 * f["electricity.grid"] / 940_000
    counted = (
        (delivered * f["material.potato"] if one_factor else cultivation + storage)
        + delivered * (0.7 * 21_000 * light_oil / 700_000 + 0.3 * 2000 / 1000 * f["freight.truck_20t.load_50"])
        + of_the_year * (90_000 * (f["material.vegetable_oil"] + haul) + 3000 * (f["material.salt"] + haul))
        + 0.0032 * (f["material.pp"] + f["material.film_moulding"] + haul)
        + 0.025 * (f["material.cardboard"] + haul)
    )
    counted_mass = delivered + 93_000 * of_the_year + 0.0032 + 0.025

    plant = (
        95_000 * (f["fuel.city_gas.supply"] + f["fuel.city_gas.combustion"])
        + 210_000 * f["electricity.grid"]
        + 6000 * f["water.industrial"]
        + 12_000 * f["waste.incineration"]
    )
    per_tonne = (
        1000 * f["freight.truck_10t.load_25"]
        + 500 * f["freight.truck_10t.load_50"]
        + 500 * f["freight.truck_2t.load_50"]
    )
    per_kg_of_film = (
        50 / 1000 * f["freight.truck_10t.load_50"]
        + 0.92 * (f["waste.incineration"] + 0.857 * 44 / 12)
        + 0.14 * f["waste.landfill"]
    )
    stages = {
        "raw_materials": counted * (counted_mass + 2000 * of_the_year) / counted_mass,
        "production": plant * of_the_year,
        "distribution": 0.0882 / 1000 * per_tonne + 120 * (0.0000430 * f["electricity.grid"] + 0.000556),
        "use": 0,
        "disposal": 0.0032 * per_kg_of_film,
    }
    return stages, 5000 * of_the_year / (counted + 5000 * of_the_year)


@pytest.mark.parametrize("method", ["cultivation", "factor"])
@pytest.mark.parametrize("seed", range(5))
def test_the_bag_agrees_with_plain_arithmetic_for_any_factor_values(seed, method):
    values, factors = random_factors(seed)
    stages, cut_off_share = by_hand(values, one_factor=method == "factor")
    total = sum(stages.values())

    ledger = bag(factors, {"potatoes.method": method})

    assert ledger.stages == pytest.approx(stages, rel=1e-9)
    assert ledger.total == pytest.approx(total, rel=1e-9)
    assert ledger.figures == pytest.approx(
        {"cut_off_share": cut_off_share, "promotion_footprint": total * 75 / 60}, rel=1e-9
    )


def test_the_bag_can_be_submitted():
    assert bag(library.example_factors()).obstacles == []


def test_the_example_can_be_submitted_with_the_starter_set():
    assert bag(starter_factors()).obstacles == []


def test_the_promotion_needs_approval_with_its_parent():
    (statement,) = bag(library.example_factors()).documents["label"]

    assert (statement.name, statement.additional) == ("promotion", True)
    assert "75 g" in str(statement.text)
    assert "436" in str(statement.text)


def test_seed_potatoes_and_the_making_up_keep_gases_apart():
    ledger = bag(library.example_factors(), {"cultivation.sites.1.measured_nitrous_oxide": "9 kg"})
    from_the_field = 9 / 350_000 * 0.24 / 0.94

    assert ledger.flows["N2O"] == pytest.approx(from_the_field * 1.1 * 0.291 / 0.29052)
