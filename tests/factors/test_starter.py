import csv
from itertools import product

import pytest

from factors.starter import build


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


ROWS = read(build.FACTORS)
BY_FLOW = {(row["key"], row["flow"]): row for row in ROWS}
BY_KEY = {row["key"]: row for row in ROWS}


def value(key, flow="CO2e"):
    return float(BY_FLOW[key, flow]["value"])


def test_the_committed_set_is_what_the_build_gives():
    assert build.FACTORS.read_text(encoding="utf-8") == build.build(), "run python -m factors.starter.build"


@pytest.mark.parametrize(
    ("key", "flow", "per", "expected", "quality"),
    [
        ("electricity.grid", "CO2e", "kWh", 0.4584, "sum"),
        ("steam.purchased", "CO2e", "MJ", 0.0671, "stand_in sum"),
        ("freight.container_ship", "CO2e", "t*km", 0.01977, "stand_in sum"),
        ("fuel.light_oil.combustion", "CO2", "L", 2.62, ""),
        ("fuel.heavy_oil_c.combustion", "energy", "L", 41.8, ""),
        ("fuel.lng.supply", "CO2e", "kg", 912.22817 / 1000, "stand_in"),
        ("fuel.city_gas.supply", "CO2e", "m3", 0.3356667, "stand_in derived"),
        ("fuel.crude_oil.supply", "CO2e", "L", 0.2394, "stand_in derived"),
        ("freight.truck_2t.load_25", "CO2e", "t*km", 15.029276 * 4**0.812 / 2000**0.654 * 3.24409, "stand_in derived"),
        ("freight.truck_10t.load_100", "CO2e", "t*km", 15.029276 / 10**2.616 * 3.24409, "stand_in derived"),
        ("material.ammonia", "CO2e", "kg", 2.443412, "stand_in derived"),
        ("material.fertiliser", "CO2e", "kg", 0.71064 + 0.0651 + 0.06552, "stand_in weak derived"),
        ("material.logs", "CO2", "m3", 4, "stand_in weak"),
        ("water.industrial", "CO2e", "m3", 0.000102 * 1000, "stand_in weak"),
        ("material.wood_preservative", "CO2e", "kg", 6.1, "stand_in weak"),
        ("biomass.wood", "CO2e", "kg", 43.43964 / 1000, "stand_in"),
        ("paddy.methane", "CH4", "m2", 0.016, "stand_in"),
        ("paddy.nitrous_oxide", "N2O", "kg", 0.00782 * 11 / 7, "stand_in derived"),
        ("paddy.nitrous_oxide.direct", "N2O", "kg", 0.00487143, "derived"),
    ],
)
def test_a_factor_agrees_with_separate_arithmetic(key, flow, per, expected, quality):
    assert value(key, flow) == pytest.approx(expected, rel=1e-6)
    assert (BY_KEY[key]["per"], BY_KEY[key]["quality"]) == (per, quality)


def test_the_two_parts_of_paddy_methane_give_the_published_formula():
    grams_per_m2 = (0.1521 * 2000 + 70.6) * 16.01 / 12.01 / 10  # 2,000 kg of carbon on one hectare
    base, organic = (value(f"paddy.methane.tohoku.intermittent.{part}", "CH4") for part in ("base", "organic"))
    assert base * 10_000 + organic * 2000 == pytest.approx(grams_per_m2 * 10)


def test_resin_and_moulding_add_up_to_the_published_formed_figure():
    assert value("material.ldpe") + value("material.film_moulding") == pytest.approx(2.9650779)


def test_every_truck_and_paddy_has_its_row():
    regions = ("hokkaido", "tohoku", "hokuriku", "kanto", "tokai_kinki", "chugoku_shikoku", "kyushu_okinawa")
    for parts in product(regions, ("continuous", "intermittent"), ("base", "organic")):
        assert ".".join(("paddy.methane", *parts)) in BY_KEY
    for tonnes, load in product((2, 4, 10, 20), (25, 50, 75, 100)):
        assert f"freight.truck_{tonnes}t.load_{load}" in BY_KEY


@pytest.mark.parametrize("fuel", build.FUELS)
def test_a_fuels_supply_and_combustion_can_be_added(fuel):
    supply, burnt = BY_FLOW[f"fuel.{fuel}.supply", "CO2e"], BY_FLOW[f"fuel.{fuel}.combustion", "CO2"]
    assert (supply["per"], supply["density_kg_per_l"]) == (burnt["per"], burnt["density_kg_per_l"])
    assert burnt["density_kg_per_l"] or burnt["per"] != "L"
    assert value(f"fuel.{fuel}.combustion", "energy") > 0


def test_every_factor_is_named_and_credited():
    for row in ROWS:
        for column in ("name", "name_ja", "category", "boundary", "source", "region", "licence", "url"):
            assert row[column], (row["key"], column)
        assert row["year"].isdigit() or row["year"] == "not stated", row["key"]


def test_every_mark_is_explained_in_both_languages():
    for row in ROWS:
        assert set(row["quality"].split()) <= {"stand_in", "weak", "sum", "derived"}, row["key"]
        assert row["note"] or not row["quality"], row["key"]
        assert bool(row["note"]) == bool(row["note_ja"]), row["key"]


def test_a_foreign_figure_is_a_stand_in_unless_it_is_meant_for_abroad():
    for row in ROWS:
        if row["region"] not in ("JP", "World") and not row["key"].startswith("electricity."):
            assert "stand_in" in row["quality"], row["key"]


def test_rows_are_well_formed_and_agree_within_a_key():
    assert len(BY_FLOW) == len(ROWS)
    for row in ROWS:
        assert row["flow"] in ("CO2e", "CO2", "CH4", "N2O", "energy"), row["key"]
        assert row["unit"] == ("MJ" if row["flow"] == "energy" else "kg"), row["key"]
        assert row["per"] in ("kg", "L", "m3", "kWh", "MJ", "m2", "t*km"), row["key"]
        assert float(row["value"]) > 0, row["key"]
        assert {column for column in row if row[column] != BY_KEY[row["key"]][column]} <= {"flow", "value", "unit"}


def test_each_published_figure_is_held_once_with_its_credit():
    figures = read(build.FIGURES)
    assert len({figure["key"] for figure in figures}) == len(figures)
    assert len({(figure["dataset"], figure["as_printed"], figure["value"]) for figure in figures}) == len(figures)
    for figure in figures:
        assert all(figure[column] for column in ("publisher", "dataset", "as_printed", "licence", "year", "region"))
