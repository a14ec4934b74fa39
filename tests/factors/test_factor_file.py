import io
import random

import pytest
import xlsxwriter

from factors.common.messages import FileError
from factors.factor import Factor
from factors.factor_file import read_factors
from factors.flows import FLOWS
from tests.factor_files import exported


def read(*lines, extra=""):
    return read_factors("\n".join([f"key,flow,value,unit,per{extra}", *lines]).encode(), "f.csv")


def faults(*lines, extra=""):
    with pytest.raises(FileError) as caught:
        read(*lines, extra=extra)
    return [str(fault).removeprefix("f.csv, ") for fault in caught.value.faults]


def test_rows_of_a_key_make_one_factor_in_the_flows_own_units():
    factors = read(
        "oil,CO2e,480,g,ℓ,0.83,x", "rail,co2,0.002,t,t*km,,", "oil,energy,10,kWh,L,,", extra=",density_kg_per_l,z"
    )
    assert factors == {
        "oil": Factor("oil", "L", {"CO2e": 0.48, "energy": 36}, 0.83),
        "rail": Factor("rail", "t-km", {"CO2": 2}),
    }


def test_a_row_per_another_unit_is_brought_to_the_first():
    assert read("grid,CH4,1,g,kWh", "grid,CO2,401,kg,MWh")["grid"].flows == {"CH4": 0.001, "CO2": 0.401}


def test_no_rows_mark_or_note_is_lost():
    factor = read("a,CO2,1,kg,kg,,weak,one", "a,CH4,1,kg,kg,A,stand_in weak,two", extra=",name,quality,note")["a"]
    assert (factor.name, factor.quality, factor.note) == ("A", ("weak", "stand_in"), "one; two")


def test_every_fault_is_listed_with_its_place():
    lines = [
        "a,CO2e,,kg,L,0.8",
        "a,CO2e,1,kg,kg,0.9",
        "b,CO3,#N/A,stone,,0",
        ",energy,5%,kg,kg,",
    ]
    found = faults(*lines, extra=",density_kg_per_l")
    expected = [
        "line 2, column C: A number is needed",
        "line 3, column E: “a” is per kg here but per L",
        "line 3, column B: “a” already has a row for CO2e",
        "line 3, column F: “a” has the density 0.9 here but 0.8",
        "line 4, column B: “CO3” is not a flow",
        "line 4, column C: This cell holds the error #N/A",
        "line 4, column D: “stone” is not a unit",
        "line 4, column E: A unit is needed",
        "line 4, column F: A density must be above zero",
        "line 5, column A: The factor's key is missing",
        "line 5, column C: “5%” is a percentage",
        "line 5, column D: energy is measured in a unit such as MJ, not in kg",
    ]
    assert [fault[: len(start)] for fault, start in zip(found, expected, strict=True)] == expected


def test_a_later_format_is_refused_and_nothing_else_is_judged():
    [fault] = faults("a,new,1,kg,kg,2", extra=",format")
    assert fault.startswith("line 2, column F: This file is in format 2")


def test_a_header_alone_is_refused():
    assert faults() == ["line 1: There are no factors below this header."]


def test_a_workbook_is_read_from_the_sheet_that_has_the_table():
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.add_worksheet("About").write("A1", "Our factors")
        sheet = book.add_worksheet("Factors")
        sheet.write_row("B3", ["Per", "Unit", "Value", "Flow", "Key", "Year"])
        sheet.write_row("B4", ["kWh", "kg", 1.234, "CO2e", "grid", 2024])
    assert read_factors(out.getvalue(), "f.xlsx") == {"grid": Factor("grid", "kWh", {"CO2e": 1.234}, year="2024")}


def test_fuzz_written_factors_read_back_unchanged():
    chance = random.Random(5)
    texts = ["", "=1+1", "-", "'@", "#N/A", "1,5", "軽油", 'a "b"; c,\nd', "2024"]

    def factor(key):
        values = [0.0, 1.234, chance.uniform(-1, 1) * 10 ** chance.randint(-20, 20)]
        flows = {flow: chance.choice(values) for flow in chance.sample(list(FLOWS), 3)}
        details = {name: chance.choice(texts) for name in ("name", "name_ja", "year", "source", "note")}
        per = chance.choice(["kWh", "10a", "t-km", "1000m3"])
        return Factor(key, per, flows, chance.choice([None, 0.835]), quality=("weak", "sum"), **details)

    factors = {key: factor(key) for key in map("material.m{}".format, range(200))}
    assert read_factors(exported(factors), "f.csv") == factors
