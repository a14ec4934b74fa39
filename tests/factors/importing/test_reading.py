from dataclasses import replace

import pytest

from factors.common.messages import FileError, InputError
from factors.importing.mapping import Mapping
from factors.importing.measures import converted, measure
from factors.importing.rates import ParsedHeading, rate_in
from factors.importing.reading import SourceFile
from factors.starter import starter_factors
from tests.factor_files import FOODS, exported, flat_file, stacked

SHORT_TON, MILE = 907.18474, 1.609344


def read(content, name="list.csv", header_row=None, **changes):
    file = SourceFile(content.encode() if isinstance(content, str) else content, name)
    return file.read(file.guess(None, header_row).but(**changes))


def values(result):
    assert not result.errors
    return {key: (dict(factor.flows), factor.per) for key, factor in result.factors.items()}


def reasons(result):
    return {skip.row: str(skip.reason) for skip in result.skipped}


@pytest.mark.parametrize(
    ("value", "unit", "per", "expected", "symbol"),
    [
        (401, "kg", "MWh", 0.401, "kWh"),
        (0.000401, "t", "kWh", 0.401, "kWh"),
        (2.5, "t", "kl", 2.5, "L"),
        (50, "g", "100 g", 0.5, "kg"),
        (1000, "lb", "MWh", 0.45359237, "kWh"),
        (907.18474, "kg", "short ton", 1, "kg"),
        (1016.0469088, "kg", "long tons", 1, "kg"),
        (3.785411784, "kg", "US gallon", 1, "L"),
        (4.54609, "kg", "imperial gallons", 1, "L"),
        (1055.05585262, "kg", "mmBtu", 1, "MJ"),
        (0.028316846592, "kg", "scf", 1, "m3"),
        (1.609344, "kg", "vehicle-mile", 1, "km"),
        (1.45997231821056, "kg", "short ton-mile", 1, "t-km"),
        (150, "kg", "million litres", 0.00015, "L"),
        (7, "E-03 kg", "10a", 0.007, "10a"),
    ],
)
def test_units_convert_exactly_and_the_right_way(value, unit, per, expected, symbol):
    assert (converted(value, measure(unit), measure(per)), measure(per).symbol) == (expected, symbol)


@pytest.mark.parametrize("unit", ["kg N", "passenger.km", "MT", "MBtu", "%", "kg/kg", "ton", "gallon", "ton-mile"])
def test_an_unclear_unit_is_not_guessed(unit):
    with pytest.raises(InputError):
        measure(unit)


@pytest.mark.parametrize(
    ("heading", "rate"),
    [
        ("排出係数（t-CO₂／kl）", ParsedHeading("CO2", "t", "kl")),
        ("co2e_g_per_kwh", ParsedHeading("CO2e", "g", "kwh")),
        ("CO2e (kg) per tonne", ParsedHeading("CO2e", "kg", "tonne")),
        ("Biogenic CO2 (kg/L)", ParsedHeading("CO2_biogenic", "kg", "L")),
        ("CH4 (kg CO2e/kg)", ParsedHeading("CO2e", "kg", "kg", "CH4")),
        ("kg CO2-C/kg", ParsedHeading("CO2", "", "kg")),
        ("Factor x1000 (kg CO2/kWh)", ParsedHeading("CO2")),
    ],
)
def test_what_a_heading_says(heading, rate):
    assert rate_in(heading) == rate


@pytest.mark.parametrize("write", [exported, lambda it: exported(it, "f.xlsx")])
def test_our_export_reads_back_unchanged(write):
    factors = dict(starter_factors())
    factors["secret"] = replace(next(iter(factors.values())), key="secret", restricted=True)
    result = read(write(factors))
    assert (result.factors, result.skipped, result.lacking) == (factors, [], [])


def test_a_fault_in_our_own_format_stops_the_import():
    result = read("key,flow,value,unit,per\na,CO2e,1,kg,kg\nb,CO2e,,kg,kg\n")
    assert not result.factors
    assert [fault.place for fault in result.errors] == ["list.csv, line 3, column C"]


@pytest.mark.parametrize(
    ("column", "cell", "cause"),
    [
        ("density_kg_per_l", "830", "kg/m³"),
        ("category", "own", "kept for factors from outside"),
        ("category", "supply/verified", "kept for factors from outside"),
    ],
)
def test_our_own_format_is_held_to_the_rules_of_the_form(column, cell, cause):
    result = read(f"key,flow,value,unit,per,{column}\na,CO2e,1,kg,kg,\nb,CO2e,2,kg,L,{cell}\n")
    [fault] = result.errors
    assert (result.factors, fault.place.startswith("list.csv, line 3"), cause in str(fault)) == ({}, True, True)


def test_a_density_in_kilograms_per_cubic_metre_is_not_imported():
    result = read("Name,kg CO2e/L,Density (kg/L)\nOil,2.6,830\nPetrol,2.3,0.75\nGas,1.5,0\n")
    assert [(it.name, it.density) for it in result.factors.values()] == [("Petrol", 0.75)]
    assert ("kg/m³" in reasons(result)[2], "above zero" in reasons(result)[4]) == (True, True)


def test_the_flat_files_categories_are_those_that_the_forms_ask_for():
    """A formed plastic that passed for a resin would have applicants add its moulding a second time."""
    kinds = {
        "material/moulded": ["Material use", "Plastic", "Test plastic (incl. forming)"],
        "material/wood": ["Material use", "Construction", "Wood", "Primary material production"],
        "waste/landfill": ["Waste disposal", "Paper", "Test paper", None, "Landfill"],
        "waste/recycling": ["Waste disposal", "Paper", "Test paper", None, "Closed-loop"],
        "waste": ["Waste disposal", "Paper", "Test paper", None, "Composting"],
    }
    factors = read(flat_file(more=kinds.values())).factors
    assert [factors[f"desnz.10_{number}"].category for number in range(len(kinds))] == list(kinds)


def test_the_flat_file_gives_its_totals_and_a_reason_for_every_other_row():
    result = read(flat_file())
    assert values(result) == {
        "desnz.7_1_1": ({"CO2e": 3.1}, "kg"),
        "desnz.7_2_1": ({"CO2e": 0.27}, "kWh"),
        "desnz.7_3_1": ({"CO2e": 0.25}, "kWh"),
        "desnz.8_1_1": ({"CO2e": pytest.approx(0.4 / MILE)}, "km"),
    }
    net, gross = result.factors["desnz.7_2_1"], result.factors["desnz.7_3_1"]
    assert (net.name, gross.name) == ("Fuels, Liquid, Test oil (net CV)", "Fuels, Liquid, Test oil (gross CV)")
    assert (net.category, net.year, net.region) == ("fuel", "2031", "GB")
    expected = {5: "part of a total", 8: "blank", 10: "kWh", 11: "passengers", 12: "biogenic", 14: "no value"}
    assert reasons(result).keys() == expected.keys()
    assert all(words in reasons(result)[row] for row, words in expected.items())


def test_keys_hold_from_one_edition_to_the_next():
    assert read(flat_file(2032, 3200)).factors.keys() == read(flat_file()).factors.keys()
    table = "Name,kg CO2e/kg\n{}\n{}\n"
    first = read(table.format("軽油,1", "灯油,2"), "fuels-2030.csv").factors
    second = read(table.format("灯油,3", "軽油,4"), "fuels 2031 (1).csv").factors
    assert {key: it.name for key, it in first.items()} == {key: it.name for key, it in second.items()}
    assert len(first) == 2


def test_a_unit_in_the_header():
    result = read(FOODS, gwp_basis="AR6", restricted=True)
    assert values(result) == {"agribalyse.901": ({"CO2e": 0.75}, "kg"), "agribalyse.901_1": ({"CO2e": 2.5}, "kg")}
    fruit = result.factors["agribalyse.901"]
    assert (fruit.name, fruit.gwp_basis, fruit.restricted) == ("Test fruit, raw", "AR6", True)


def test_stacked_tables_with_gases_apart_and_units_that_change_on_the_way():
    result = read(stacked(), "hub.xlsx", biogenic=["Test wood"])
    assert values(result) == {
        "hub.boiler_fuels.test_coal.kg": (pytest.approx({"CO2": 2000 / SHORT_TON, "CH4": 0.25 / SHORT_TON}), "kg"),
        "hub.boiler_fuels.test_wood.kg": (
            pytest.approx({"CO2_biogenic": 1500 / SHORT_TON, "CH4_biogenic": 0.1 / SHORT_TON}),
            "kg",
        ),
        "hub.boiler_fuels.test_gas.m3_at_60_f": (
            pytest.approx({"CO2": 0.05 / 0.3048**3, "CH4": 2e-6 / 0.3048**3}),
            "m3",
        ),
    }
    assert "blank" in reasons(result)[8]  # without its methane, the coke would be too low
    assert "header in row 14" in reasons(result)[15]
    assert reasons(result).keys() == {5, 8, 9, 11, 13, 14, 15, 16, 18, 19, 20, 21, 22}


def test_names_repeat_downwards_and_columns_can_be_variants():
    carriers = read(stacked(), "hub.xlsx", 14).factors["hub.carriers.barge_new.t_km"]
    assert carriers.flows == pytest.approx({"CO2": 0.06 / (0.90718474 * MILE)})
    disposal = read(stacked(), "hub.xlsx", 20)
    assert {it.name: it.flows["CO2e"] for it in disposal.factors.values()} == pytest.approx(
        {
            "Test film, Buried": 30 / SHORT_TON,
            "Test film, Burnt": 2500 / SHORT_TON,
            "Test brick, Buried": 20 / SHORT_TON,
        }
    )
    assert "“NA”" in reasons(disposal)[22]


def test_the_last_row_cuts_a_table_but_cannot_join_two():
    short = read(stacked(), last_row=6)
    assert ([it.name for it in short.factors.values()], reasons(short)[7]) == (
        ["Test coal"],
        "This lies outside the chosen table.",
    )
    assert "Another table" in str(read(stacked(), last_row=16).errors[0])


def test_a_bare_ton_is_asked_about():
    table = "Name,Unit,kg CO2e per unit\nSand,ton,9\nClay,kg,1\n"
    asked = read(table)
    assert (asked.questions, asked.factors) == ({"ton"}, {})
    assert read(table, ton="metric").factors["list.sand.kg"].flows == {"CO2e": 0.009}
    assert read(table, ton="short").factors["list.sand.kg"].flows == pytest.approx({"CO2e": 9 / SHORT_TON})


def test_rows_that_share_a_key_are_listed():
    result = read("Name,kg CO2e/kg\nSand,1\nClay,2\nsand!,3\nClay,2\nLime,0\nSalt,\nTotal,8\n")
    assert values(result) == {"list.clay.kg": ({"CO2e": 2}, "kg"), "list.lime.kg": ({"CO2e": 0}, "kg")}
    assert reasons(result).keys() == {2, 4, 5, 7, 8}
    assert "Rows 2, 4 would all get the key “list.sand.kg”" in reasons(result)[2]


@pytest.mark.parametrize(
    ("table", "flows"),
    [
        ("Name,kg CO2e/L,kg CO2/L,g CH4/L\nOil,2.6,2.5,3\n", {"CO2e": 2.6}),
        ("Name,CO2 (kg CO2e/L),CH4 (kg CO2e/L)\nOil,2.5,0.25\n", {"CO2e": 2.75}),
        ("Name,Gas,Value,Unit\nOil,CO2,2.5,kg/L\nOil,CH4,3,g/L\n", {"CO2": 2.5, "CH4": 0.003}),
        ("Name,Gas,Value,Unit\nOil,CO2,2.5,kg CO2e/L\nOil,CH4,0.25,kg CO2e/L\n", {"CO2e": 2.75}),
        ("Nom;Valeur;Unité\nOil;2,5;kgCO2e/litre\n", {"CO2e": 2.5}),
    ],
)
def test_no_gas_is_counted_or_weighed_twice(table, flows):
    assert values(read(table)) == {"list.oil.l": (flows, "L")}


@pytest.mark.parametrize(
    "table",
    [
        "Name,Gas,Value,Unit\nOil,CO2,2.5,kg/L\nOil,HFC-23,3,g/L\n",
        "Name,Gas,Value,Unit\nOil,CO2,2.5,kg/L\nOil,CH4,,g/L\n",
        "Name,Gas,Value,Unit\nOil,CO2,2.5,kg/L\nOil,CH4,3,g/drum\n",
        "Name,Gas,Value,Unit\nOil,CO2,2.5,kg/L\nOil,CH4,3,g/kg\n",
    ],
)
def test_a_factor_never_comes_without_one_of_its_gases(table):
    result = read(table + "Tar,CO2,3,kg/kg\n")
    assert (list(result.factors), reasons(result).keys()) == (["list.tar.kg"], {2, 3})


def test_a_unit_that_is_missing_or_contradicted_is_not_made_up():
    assert "unit of column B" in str(read("Name,Factor\nSand,1\n").errors[0])
    assert "both per kg and per L" in reasons(read("Name,Unit,kg CO2e/kg\nSand,kg,1\nOil,L,2\n"))[3]


def test_a_saved_mapping_follows_its_headings():
    saved = SourceFile(stacked(), "hub.xlsx").guess(None, 14).but(prefix="mine")
    saved = Mapping.model_validate_json(saved.model_dump_json())
    later = SourceFile(stacked(rows_above=3), "next.xlsx")
    assert list(later.read(later.fit(saved)).factors) == ["mine.barge_old.t_km", "mine.barge_new.t_km"]
    grams = SourceFile(b"Name,g CO2e/kg\nSand,5\n", "a.csv")
    with pytest.raises(FileError, match="No table in this file"):
        grams.fit(SourceFile(b"Name,kg CO2e/kg\nSand,5\n", "a.csv").guess())
