"""The electricity PCR's worked example and Exhibit 4, worked out again by plain arithmetic."""

import random
from dataclasses import replace

import pytest

from declarations.management.printout import render
from factors.starter import starter_factors
from pcrs import library
from pcrs.engine.calculation import calculate, calculate_sheet
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.examples import changed
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import Sheet

SLUG = "grid-electricity"
SOLD = 50_000e6
COMPLETION = (45_000 + 6000 + 3000) / (45_000 + 6000)
WARMING = {"CO2e": 1, "CO2": 1, "CH4": 21, "SF6": 23_900}

# Exhibit 4 (1), in tonnes: the cable's steel, aluminium and insulant; the tower's steel, concrete and insulant.
TRANSMISSION = {
    "kv500_tacsr_810x4": (6, 27, 10, 110, 740, 8.5),
    "kv500_tacsr_410x4": (7, 14, 10, 44.2, 334.1, 2.3),
    "kv275_acsr_410x4": (7, 14, 6, 44.2, 334.1, 2.3),
    "kv275_acsr_410x2": (3, 7, 6, 14.9, 121.4, 0.7),
    "kv154_tacsr_810x2": (3, 13.5, 4, 18.2, 154.5, 0.6),
    "kv154_tacsr_410x1": (2, 3.5, 4, 5, 50, 0.1),
    "kv77_acsr_410x1": (2, 3.5, 2, 5, 50, 0.1),
    "kv77_acsr_240x1": (1.3, 2, 2, 1.4, 16.2, 0),
    "kv33_acsr_160x1": (1, 2, 2, 0.9, 11.6, 0),
}


def utility(factors, changes=None):
    path = library.folders()[SLUG] / "examples/worked.yaml"
    answers = read_declaration(path.read_bytes(), path.name).answers
    return calculate(library.shipped(SLUG), changed(answers, changes or {}), factors)


def random_factors(seed):
    rng = random.Random(seed)
    return {
        key: replace(factor, flows={flow: value * rng.uniform(0.2, 5) for flow, value in factor.flows.items()})
        for key, factor in library.example_factors().items()
    }


def by_hand(factors, weights):
    """The stages for one kWh, with the flows weighed as given."""

    def weigh(**flows):
        return sum(weights.get(flow, 0) * value for flow, value in flows.items())

    def f(key):
        return weigh(**factors[key].flows)

    steel, copper, aluminium = f("material.steel"), f("material.copper"), f("material.aluminium")
    concrete, insulant = f("material.cement") / 5, f("material.ldpe")
    fuel = (
        150e6 * weigh(CO2=0.78, SOx=0.0026, NOx=0.0024)
        + 90e6 * weigh(CO2=0.46, SOx=0.0025, NOx=0.0012)
        + weigh(CO2=200e6 * 2.74, CH4=18e6)
        + 120e6 * (f("fuel.heavy_oil_c.supply") + f("fuel.heavy_oil_c.combustion"))
    )
    burnt = 6e9 * factors["fuel.coal.combustion"].flows["energy"] + 3e9 * factors["fuel.lng.combustion"].flows["energy"]
    operation = 5e6 * f("water.industrial") + 8e6 * f("material.ammonia") + 100e6 * f("material.quicklime") / 2
    transformers = 100 * 275**0.7 * 300**0.75
    network = (
        1000e3 * (6 * steel + 27 * aluminium + 10 * insulant)
        + 2500e3 * (110 * steel + 740 * concrete + 8.5 * insulant)
        + transformers * 1000 * (0.0297 * steel + 0.00532 * copper + 0.0532 * concrete + 0.0126 * insulant)
        + 100_000 * (46.6 * steel + 255.2 * copper + 215.6 * aluminium + 126.6 * insulant)
        + 2e6 * (85.3 * steel + 1033.3 * concrete + 9.9 * insulant)
    )
    return {
        "fuel_procurement": fuel * COMPLETION / SOLD,
        "construction": (900e6 * steel + 9e9 * concrete) / 40 * COMPLETION / SOLD,
        "generation": weigh(CO2=22e9, SOx=6e6, NOx=8e6, energy=burnt) * COMPLETION / SOLD,
        "operation": operation * COMPLETION / SOLD,
        "distribution": (network / 50 + weigh(SF6=2000)) / SOLD,
    }


def listed(ledger, *tags):
    """What the product data sheet would show: each item's amount for one kWh."""
    items = {}
    for line in ledger.lines:
        if line.tags.issuperset(tags):
            name = (line.factor or next(iter(line.flows))) if "chosen_item" in line.tags else line.title
            items[name] = items.get(name, 0) + line.quantity * line.scale
    return items


@pytest.mark.parametrize("seed", range(5))
def test_worked_example_with_any_factors(seed):
    factors = random_factors(seed)
    ledger = utility(factors)
    stages = by_hand(factors, WARMING)
    assert ledger.stages == pytest.approx(stages, rel=1e-9)
    assert ledger.total == pytest.approx(sum(stages.values()), rel=1e-9)
    for name, weights in {
        "acidification": {"SOx": 1, "NOx": 0.7},
        "energy": {"energy": 1},
        "carbon_dioxide": {"CO2": 1, "CO2e": 1},
    }.items():
        stages = by_hand(factors, weights)
        assert ledger.indicators[name].by_stage == pytest.approx(stages, rel=1e-9)
        assert ledger.figures[name] == pytest.approx(sum(stages.values()), rel=1e-9)


def test_worked_example_can_be_submitted():
    assert utility(library.example_factors()).obstacles == []


@pytest.mark.parametrize(("item", "severity"), [("fuels.1", "blocks_submission"), ("nox", "needs_reason")])
def test_a_design_value_may_stand_for_a_discharge_but_not_for_fuel(item, severity):
    (problem,) = utility(library.example_factors(), {f"generation.{item}.data_class": "scenario"}).obstacles
    assert (problem.code, problem.severity) == ("data_class", severity)


def test_the_example_can_be_submitted_with_the_starter_set():
    assert utility(starter_factors()).obstacles == []


@pytest.mark.parametrize(("kind", "weights"), TRANSMISSION.items())
def test_every_transmission_line(kind, weights):
    steel, aluminium, insulant, tower_steel, tower_concrete, tower_insulant = weights
    changes = {f"network.{rows}": [] for rows in ("substations", "main_lines", "poles")}
    changes["network.transmission"] = [{"type": kind, "length": "7 km", "towers": "19"}]
    tonnes = {
        "Steel": 7 * steel + 19 * tower_steel,
        "Concrete": 19 * tower_concrete,
        "Aluminium": 7 * aluminium,
        "Insulating material": 7 * insulant + 19 * tower_insulant,
    }
    found = listed(utility(library.example_factors(), changes), "network", "consumption")
    assert {name: kg * 50 * SOLD / 1000 for name, kg in found.items()} == pytest.approx(tonnes)


def test_low_voltage_down_leads():
    changes = {f"network.{rows}": [] for rows in ("transmission", "substations", "main_lines", "poles")}
    changes["network.down_leads"] = [{"type": "low_voltage", "size": "1"}]
    found = listed(utility(library.example_factors(), changes), "network", "consumption")
    expected = {"Steel": 4.0, "Copper": 3.5, "Insulating material": 2.0}
    assert {name: kg * 50 * SOLD for name, kg in found.items()} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("tags", "totals"),
    [
        (
            ("fuel_procurement", "consumption"),
            {
                "Power used abroad for coal": 150e6,
                "Power used abroad for nuclear fuel": 90e6,
                "Associated gas": 200e6,
                "fuel.heavy_oil_c.supply": 120e6,
            },
        ),
        (("fuel_procurement", "emission"), {"CH4": 18e6}),
        (("construction", "consumption"), {"Steel": 900e6 / 40, "Concrete": 9e9 / 40}),
        (("generation", "consumption"), {"fuel.coal.combustion": 6e9, "fuel.lng.combustion": 3e9}),
        (("operation", "consumption"), {"Industrial water": 5e6, "Ammonia": 8e6, "Limestone": 100e6}),
    ],
)
def test_data_sheet_lists_each_item_once_as_it_was_used(tags, totals):
    found = listed(utility(library.example_factors()), *tags)
    assert {name: amount * SOLD / COMPLETION for name, amount in found.items()} == pytest.approx(totals)


def test_every_listed_line_has_one_class():
    classes = {"consumption": {"energy", "material", "water"}, "emission": {"to_air", "to_water", "waste"}}
    for block in library.shipped(SLUG).root.walk():
        for rule in block.lines:
            for side in rule.tags & classes.keys():
                assert len(rule.tags & classes[side]) == 1, rule.path


def test_nuclear_fuel_is_stated_for_one_kwh():
    statements = utility(library.example_factors()).documents["product_data_sheet"]
    text = next(statement.text for statement in statements if statement.name == "nuclear_fuel")
    assert f"{20e9 * COMPLETION / SOLD:.4f} mg" in text.render(str)


def test_cut_offs_are_published_with_their_reasons():
    declaration = utility(library.example_factors(), {"product.notes": None}).documents["declaration"]
    assert [str(it.text) for it in declaration if it.name == "cut_offs"] == [
        "Left out: Energy for construction and decommissioning (No records of the works remain.)"
    ]


def test_a_problem_with_no_place_is_printed_without_one():
    path = library.folders()[SLUG] / "examples/worked.yaml"
    declaration = read_declaration(path.read_bytes(), path.name)
    sheet = Sheet(library.shipped(SLUG), declaration.answers, library.example_factors())
    assert "\nNote\n  “Energy consumption” leaves out" in render(declaration, calculate_sheet(sheet), Namer(sheet))
