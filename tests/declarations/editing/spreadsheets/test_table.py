import pytest

from declarations.domain.answers import walk
from declarations.editing.spreadsheets.columns import flat_columns
from declarations.editing.spreadsheets.headings import Headings
from declarations.editing.spreadsheets.table_writing import FlatTable
from factors.common.messages import FileError
from factors.starter import starter_factors
from pcrs import library
from pcrs.engine.calculation import calculate
from pcrs.engine.sheet import Sheet
from tests.declarations.editing.spreadsheets.sheets import farms_csv, imported, pasted, spelling

ENERGY = "farms.sites.1.energy"


def farms(content, changes=None, **options):
    return imported(content, spelling(changes=changes), **options)["farms"]["sites"]


def faults(content):
    with pytest.raises(FileError) as caught:
        farms(content)
    return [str(fault) for fault in caught.value.faults]


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("slug", list(library.folders()))
def test_every_heading_reads_back_and_every_table_goes_round(slug, language):
    source = spelling(slug, language=language)
    for block in source.definition.root.walk():
        headings = Headings(source.definition, block, language)
        for column in flat_columns(block, []) if block.repeats else ():
            assert headings.read(headings.write(column)).column == headings.read(column.key).column == column
    total = calculate(source.definition, source.answers, source.factors).total
    for record in Sheet(source.definition, source.answers, source.factors).root.walk():
        for block in record.block.children:
            if block.repeats and (rows := record.answers.get(block.name)):
                flat, place = FlatTable(source, block, rows), record.place_of(block.name)
                assert imported(flat.xlsx(), source, place, keep_others=False) == source.answers
                emptied = spelling(slug, {place: []})
                again = imported(flat.csv(), emptied, place)
                assert calculate(source.definition, again, source.factors).total == total
                ids = [
                    [it.get("id") for _, it in walk(source.definition.root, each)] for each in (again, source.answers)
                ]
                assert list(filter(None, ids[0])) == list(filter(None, ids[1]))


def test_a_cooperatives_flat_table_makes_farms_with_parts_and_nested_rows():
    (farm,) = farms(farms_csv(1), keep_others=False)
    assert (farm["name"], farm["area"]) == ("Member 1", {"value": "2", "unit": "ha"})
    assert (farm["methane"], farm["water"]) == ({"method": "average"}, [])
    assert farm["fertilisers"][0]["amount"] == {"value": "800", "unit": "kg"}
    assert farm["fertilisers"][0]["nitrogen"] == {"value": "14", "unit": "%"}
    assert farm["energy"][0]["amount"] == {"value": "240", "unit": "L"}


def test_a_name_updates_its_farm_and_leaves_the_rest():
    before = spelling().answers["farms"]["sites"]
    first, second = farms("Harvest (t);FARM\n18,5;farm 2\n")
    assert first == before[0]
    assert second == before[1] | {"name": "farm 2", "harvest": {"value": "18,5", "unit": "t"}}


def test_a_unit_in_the_heading_counts_even_where_the_number_is_the_same():
    assert farms("name,harvest (t)\nFarm 1,10600")[0]["harvest"] == {"value": "10600", "unit": "t"}


def test_a_grouped_number_is_stored_so_that_the_engine_reads_it_alike():
    assert farms('name,harvest (kg),area (ha)\nA,"1,200",2.5')[2]["harvest"]["value"] == "1200"
    stored = farms("name;harvest (t);area (ha)\nA;1.234,5;2,5", {"product.comma": "decimal"})[2]
    assert stored["harvest"]["value"] == "1.234,5"


def test_a_numbered_unit_is_the_amounts_wherever_it_stands():
    farm = farms("fertiliser 1 nitrogen,fertiliser 1 unit,name,fertiliser 1 amount\n14,t,A,2")[2]
    assert farm["fertilisers"][0]["amount"] == {"value": "2", "unit": "t"}


def test_an_unused_numbered_row_may_have_its_unit_filled_down():
    farm = farms("name,energy 1 source,energy 1 amount,unit,energy 2 source,energy 2 amount,unit\nA,lpg,3,kg,,,L")[2]
    assert [row["amount"] for row in farm["energy"]] == [{"value": "3", "unit": "kg"}]


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        ("name,harvest (kg)\nA,", "line 2, column B", "A blank is not taken as zero"),
        ("name,harvest\nA,5", "line 2, column B", "Give the unit"),
        ("name,harvest (bushel),area (ha)\nA,5,1", "line 1, column B", "“bushel” is not a unit"),
        ("name,harvest,unit\nA,5 t,kg", "line 2, column B", "its unit column says kg"),
        ("name,harvest (kg)\nA,5%", "line 2, column B", "does not fit"),
        ("name,harvest (kg)\nA,1,200", "line 2", "more cells than the header"),
        ("name,area (ha),Fertilizer 2 amount\nA,1,5", "line 1, column C", "Did you mean “Fertiliser 1: Amount”"),
        ("name,area (ha),\nA,1,5", "line 2, column C", "no heading"),
        ("name,area (ha),Area planted (a)\nA,1,5", "line 1, column C", "twice"),
        ("name,area (ha)\nFarm 1,1\nB,2\nC,#NUM!", "line 4, column B", "#NUM!"),
        ("id,name\n7,A\n7,B", "line 3, column A", "also in farms.csv, line 2"),
        ("name,energy 1 source,energy 1 amount\nA,lpg,", "line 2, column C", "A blank is not taken as zero"),
        ("name,area (ha)\nA,1\n合 計,1", "line 3, column A", "line of totals"),
        ("name,area (ha)\n", "line 1", "no rows"),
        ("Aoki,2\nname,area (ha)\nSato,1", "line 1", "above the headings"),
        ("name,area (ha),id\nAoki,2,6\nname,area (ha),id,evidence\nSato,1,7,", "line 2", "above the headings"),
    ],
)
def test_a_fault_names_its_cell(content, place, cause):
    (fault,) = faults(content)
    assert fault.startswith(f"farms.csv, {place}:")
    assert cause in fault


def test_a_title_with_a_year_is_not_taken_for_a_line():
    assert len(farms("Season,2025\nname,area (ha),harvest (t)\nSato,1,5", keep_others=False)) == 1


def test_a_farm_with_a_line_for_each_fertiliser_is_not_taken_for_several_farms():
    content = "id,name,harvest (t),fertiliser 1 amount (kg)\n{},Sato,5,300\n{},Sato,5,200"
    assert ["is on several lines" in fault for fault in faults(content.format("", ""))] == [True, True]
    assert len(farms(content.format("a", "b"), keep_others=False)) == 2


@pytest.mark.parametrize(
    "text",
    [
        "Kerosene\t40\tL\r\n",
        "灯油\t４０ リットル",
        "Amount (L)\tFuel or power\n40\tkerosene",
    ],
)
def test_rows_are_pasted_with_or_without_headings(text):
    energy = pasted(text, spelling(), ENERGY)["farms"]["sites"][0]["energy"]
    assert len(energy) == 3
    assert (energy[2]["source"], energy[2]["amount"]) == ("kerosene", {"value": "40", "unit": "L"})


def test_factors_are_found_by_key_or_by_name_in_either_language():
    source = spelling()
    source.factors = starter_factors()
    factor = next(it for it in source.factors.values() if it.is_in("material") and it.name_ja)
    text = "\n".join(f"{name}\t1 kg" for name in (factor.key, factor.name.upper(), factor.name_ja))
    rows = pasted(text, source, "farms.sites.1.materials")["farms"]["sites"][0]["materials"]
    assert [row["factor"] for row in rows] == [factor.key] * 3
