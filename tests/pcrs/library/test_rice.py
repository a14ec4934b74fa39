"""The rice PCR against arithmetic that shares nothing with the engine."""

import math
import random
from dataclasses import replace

import pytest

from factors.starter import starter_factors
from pcrs.engine import reach
from pcrs.engine.calculation import calculate
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.examples import changed
from pcrs.library import FOLDER, example_factors, shipped
from tests.pcrs.engine.shipped import outcomes

RICE = FOLDER / "rice"


@pytest.fixture(scope="module")
def worked():
    return read_declaration((RICE / "examples/worked.yaml").read_bytes(), "worked.yaml").answers


def by_arithmetic(factors):
    """The worked example's stages, and milled rice's share at the mill."""
    potentials = {"CO2e": 1, "CO2": 1, "CH4": 21, "N2O": 310}

    def f(key):
        return sum(value * potentials.get(flow, 0) for flow, value in factors[key].flows.items())

    def fuel(name):
        return f(f"fuel.{name}.supply") + f(f"fuel.{name}.combustion")

    def truck(kg, km, size="10t"):
        return kg / 1000 * km * f(f"freight.truck_{size}.load_50")  # loads of 58 % and 62 % alike

    def farm(hectares, seed, fertiliser, nitrogen, pesticide, energy):
        field = hectares * 10_000 * f("paddy.methane") + fertiliser * nitrogen * f("paddy.nitrous_oxide")
        made = seed * 0.403 + fertiliser * f("material.fertiliser") + pesticide * f("material.pesticide")
        return field + made + truck(seed + fertiliser + pesticide, 500) + energy

    power, tap, sewage, landfill = f("electricity.grid"), f("water.tap"), f("water.sewage"), f("waste.landfill")
    rice, bag = 5, 0.022
    share = 890_000 / (890_000 + 10_000 + 0.052 * 95_000)
    of_mill = rice * share / 890_000
    husked = of_mill * 1_000_000
    harvested = husked * 100_000 / 95_000

    first = farm(2.0, 70, 900, 0.14, 40, 260 * fuel("light_oil") + 300 * power) / 10_600
    second = farm(3.5, 120, 1400, 0.12, 60, 430 * fuel("light_oil") + 80 * fuel("gasoline")) / 17_500
    dryer = 1800 * fuel("kerosene") + 4000 * power + 700 * f("material.paper") + truck(700, 500)
    raw_materials = [
        harvested * (9000 * first + 16_000 * second) / 25_000,
        truck(harvested, 50, "2t"),
        husked * dryer / 95_000,
        husked / 9500 * 320 / 3.2 * fuel("light_oil"),
        bag * (f("material.ldpe") + f("material.film_moulding")) + truck(bag, 500),
    ]
    stages = {
        "raw_materials": sum(raw_materials),
        "production": of_mill * (52_000 * power + 120 * tap + 100 * sewage + 5000 * landfill),
        "distribution": truck(rice + bag, 1000) + 2000 * 0.556 / 1000,
        "use": rice * (0.62 * power + (1.3 + 10) / 1000 * tap + 10 / 1000 * sewage),
        "disposal": truck(bag, 50) + bag * (0.92 * (f("waste.incineration") + 0.857 * 44 / 12) + 0.14 * landfill),
    }
    return stages, share


def assert_agrees(answers, factors):
    ledger = calculate(shipped("rice"), answers, factors)
    stages, share = by_arithmetic(factors)
    total = math.fsum(stages.values())
    assert ledger.obstacles == []
    assert ledger.stages == pytest.approx(stages, rel=1e-9)
    assert ledger.total == pytest.approx(total, rel=1e-9)
    assert ledger.figures == pytest.approx({"milled_rice_share": share, "footprint_per_kg": total / 5}, rel=1e-9)


@pytest.mark.parametrize("seed", range(8))
def test_worked_example_agrees_for_any_factor_values(worked, seed):
    chance = random.Random(seed)
    factors = {
        key: replace(factor, flows={flow: value * chance.uniform(0.1, 10) for flow, value in factor.flows.items()})
        for key, factor in example_factors().items()
    }
    assert_agrees(worked, factors)


def test_worked_example_agrees_on_the_starter_set(worked):
    assert_agrees(worked, starter_factors())


@pytest.mark.parametrize("paddy", shipped("rice").spec.tables["paddies"].rows)
def test_each_paddy_takes_its_own_factors_from_the_starter_set(worked, paddy):
    methane = {"method": "regional", "paddy": paddy, "organic_input": "2000 kg/ha"}
    ledger = calculate(shipped("rice"), changed(worked, {"farms.sites.1.methane": methane}), starter_factors())
    region, water = paddy.rsplit("_", 1)
    assert ledger.obstacles == []
    assert {line.factor: line.quantity for line in ledger.lines if line.place == "farms.sites.1.methane"} == {
        f"paddy.methane.{region}.{water}.base": pytest.approx(20_000),
        f"paddy.methane.{region}.{water}.organic": pytest.approx(4000),
    }


def test_label_statements_carry_their_figures(worked):
    changes = {
        "farms.all_listed": "no",
        "farms.sampling": "other",
        "farms.sites.1.district": "North",
        "farms.sites.2.district": "North",
        "farms.unlisted": [{"district": "North", "volume": "75 t"}],
        "product.label": {
            "by_part": "yes",
            "shows_coverage": "yes",
            "shows_reduction": "yes",
            "earlier_declaration": "the first one",
            "earlier_footprint": "12 kg",
            "shows_farming_reduction": "yes",
            "farming_practice": "longer drainage",
            "conventional_footprint": "11 kg",
        },
    }
    label = calculate(shipped("rice"), changed(worked, changes), example_factors()).documents["label"]
    texts = {statement.name: str(statement.text) for statement in label}
    assert "from 2025-04-01 to 2025-10-31" in texts["period"]
    assert texts["reduction"].startswith(f"{1 - 9.70251646 / 12:.2%}".replace("%", " %"))
    assert texts["farming_reduction"].startswith(f"{1 - 9.70251646 / 11:.1%}".replace("%", " %"))
    assert f" {47.08 + 64.8469067:.0f} g CO2e" in texts["by_part"]
    assert "25 %" in texts["coverage"]
    assert [statement.name for statement in label if not statement.additional] == ["period", "cooking"]


def test_cases_reach_every_branch_of_the_shared_kinds_too():
    """check_pcr asks this only of a definition's own files."""
    definition = shipped("rice")
    assert reach.branches(definition) - reach.reached(definition, outcomes("rice")) == set()
