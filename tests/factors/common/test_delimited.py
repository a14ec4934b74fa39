import contextlib
import csv
import io
import random
from datetime import date

import pytest

from factors.common.messages import FileError
from factors.common.tables import Cell, Faults, find_table, limits, read_sheets, read_text, write_csv
from factors.common.units import parse_unit


def sheets(text):
    return read_sheets(text.encode(), "farms.csv")


def grid(sheet):
    return [[cell.text for cell in row] for row in sheet.rows]


def farms(text, **options):
    return find_table(sheets(text), ["farm", "area"], ["note"], **options).rows


def areas(*cells, delimiter="\t"):
    rows = farms("\n".join(f'x{delimiter}"{cell}"' for cell in ["area", *cells]).replace("x", "farm", 1))
    return [row["area"] for row in rows]


@pytest.mark.parametrize(
    "text",
    [
        "farm,area\nSato,1.5\nIto,2",
        "farm;area\r\nSato;1,5\r\nIto;2,0\r\n",
        "farm\tarea\rSato\t1,5\rIto\t2\r",
        "sep=|\nfarm|area\nSato|1.5\nIto|2\n",
        '"farm" , "area"\n"Sato" , "1,5"\n Ito ,　２\n',
        "Survey, north, 2024\nBy Abe, Jun\n\nFarm\n;AREA ;;Ｆａｒｍ\n;1,5;;Sato\n;;;\n;2,0;;Ito\n;;;\n",
        "farm,area,remark\nSato,1.5,wet; low\nIto,2,dry; high\n,,see overleaf\n",
        "farm,area\nSato,1.5,\nIto,2,\n",
        "farm,area\nSato,1.5\nfarm,area\nIto,2\n",
    ],
)
def test_every_dialect_gives_the_clean_result(text):
    assert [(row["farm"].text, row["area"].number()) for row in farms(text)] == [("Sato", 1.5), ("Ito", 2)]


def test_places_count_the_lines_of_the_file():
    rows = farms('sep=,\nfarm,area\n"two\nlines",1\n\nIto,2\n')
    assert [row["area"].place for row in rows] == ["farms.csv, line 3, column B", "farms.csv, line 6, column B"]
    assert rows[1]["note"].is_blank
    assert rows[1]["note"].place == "farms.csv, line 6"


def test_columns_are_found_by_their_aliases():
    [row] = farms("農家,面積（ａ）\n佐藤,3", aliases={"farm": ["農家"], "area": ["面積 (a)"]})
    assert (row["farm"].text, row["area"].number()) == ("佐藤", 3)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Title\nfarm,size\nSato,1", "line 2: These columns are missing: area"),
        ("Sato,1", "farms.csv: No row has the headings farm, area"),
        ("farm,area,Area\nSato,1,2", "line 1, column C: The column “area” is there twice"),
        ('farm,area\nSato,1\n"Ito,2\nAbe,3', "line 3, column A: A quotation mark opens here"),
        ("", "empty"),
        (" \n,,\n", "empty"),
        ("<html><table><tr><td>1", "Save it as xlsx"),
        ("%PDF-1.7\n", "Save it as xlsx"),
    ],
)
def test_a_file_that_holds_no_table_says_why(text, said):
    with pytest.raises(FileError, match=said):
        farms(text)


@pytest.mark.parametrize("line", ["Sato,1,234,wet", "Sato,1,234,", "Sato, Jun,5,wet"])
def test_a_stray_comma_spoils_its_line_only(line):
    spoiled, sound = farms(f"farm,area,note\n{line}\nIto,2,")
    with pytest.raises(FileError, match="line 2: This line has more cells than the header"):
        spoiled["area"].number()
    assert sound["area"].number() == 2


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (["1,234", "0.5"], 1234),
        (["1,234", "1,000,000"], 1234),
        (["１，２３４", "2,500.5"], 1234),
        (["1,234", "0,5"], 1.234),
        (["-1,234", "12,5 %"], -1.234),
        (["1.234", "2.500,5"], 1234),
        (["1.234", "0.5"], 1.234),
        (["1.234", "7"], 1.234),
    ],
)
def test_clear_cells_settle_an_unclear_one(cells, first):
    assert areas(*cells)[0].number() == first


@pytest.mark.parametrize(
    ("cells", "delimiter"),
    [
        (["1,234", "2,345", "7"], "\t"),
        (["1,234", "0,5", "0.5"], "\t"),
        (["1.234", "0,5"], "\t"),
        (["1.234", "0,5", "0.5"], "\t"),
        (["1.234", "7"], ";"),
    ],
)
def test_an_unsettled_number_is_refused(cells, delimiter):
    with pytest.raises(FileError, match=r"line 2, column B: “1.234” could be 1234 or 1.234"):
        areas(*cells, delimiter=delimiter)[0].number()


def test_the_user_can_say_what_a_comma_means():
    [cell] = areas("1,234")
    assert (cell.number(comma="thousands"), cell.number(comma="decimal")) == (1234, 1.234)


def test_codes_outside_the_number_columns_settle_nothing():
    [row] = farms("farm;area\n3.2;1,234", numbers=["area"])
    with pytest.raises(FileError, match="could be"):
        row["area"].number()


@pytest.mark.parametrize("text", ["14%", "14 %", "１４％"])
def test_a_percentage_is_given_only_to_those_who_ask_for_one(text):
    marked, plain = areas(text, "14")
    assert marked.number(percent=True) == plain.number(percent=True) == 14
    with pytest.raises(FileError, match="is a percentage"):
        marked.number()


@pytest.mark.parametrize("code", ["#N/A", "#NUM!", "#DIV/0!", "#NAME?", "#WERT!", "Err:502", "#####"])
def test_error_values_are_neither_text_nor_blank(code):
    [cell] = areas(code)
    assert (cell.shown, cell.is_blank) == (code, False)
    with pytest.raises(FileError, match="column B: This cell holds the error"):
        _ = cell.text


def test_dates():
    assert {cell.date() for cell in areas("2024/4/1", "2024年4月1日", "令和6年4月1日")} == {date(2024, 4, 1)}


def test_names_that_look_alike_are_alike_but_old_kanji_stay():
    [sheet] = sheets('Cafe\u0301,カ\u3099ス\u200b,\ufa19田,="007",#12')
    assert grid(sheet) == [["Café", "ガス", "\ufa19田", "007", "#12"]]


def test_all_faults_are_told_at_once():
    def check():
        with Faults() as faults:
            for row in farms("farm,area,note\nA,,kg\nB,x,stone"):
                faults.read(row["area"], Cell.number)
                faults.read(row["note"], lambda cell: parse_unit(cell.text))

    with pytest.raises(FileError) as caught:
        check()
    assert [str(fault).removeprefix("farms.csv, ") for fault in caught.value.faults] == [
        "line 2, column B: A number is needed here. A blank is not taken as zero.",
        "line 3, column B: “x” is not a number.",
        "line 3, column C: “stone” is not a unit that we know.",
    ]


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("Sato\t1,5\r\n\t2\r\n", [["Sato", "1,5"], ["", "2"]]),
        ("1,234\n2,5\n", [["1,234"], ["2,5"]]),
        ("Sato, Inc.\nIto, Ltd.", [["Sato, Inc."], ["Ito, Ltd."]]),
        ('"A" grade\t"two\nlines"\n"open\t5', [['"A" grade', "two\nlines"], ['"open', "5"]]),
        ("farm,area\nSato,2", [["farm", "area"], ["Sato", "2"]]),
    ],
)
def test_pasted_cells(text, cells):
    assert grid(read_text(text, "Pasted")) == cells


def test_written_text_cannot_become_a_formula_and_reads_back():
    texts = ["=1+1", "+81 3", "-x", "@a", "＝1", "#N/A", "'=kept", "'tis", '="007"']
    written = write_csv([[*texts, "\t=2", -1.5]])
    *fields, number = next(csv.reader(io.StringIO(written)))
    assert {field[0] for field in fields} == {"'"}
    assert number == "-1.5"
    assert grid(sheets(written)[0]) == [[*texts, "=2", "-1.5"]]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        pytest.param("x" * (limits.MAX_BYTES + 1), "larger than 20 MB", id="bytes"),
        pytest.param("\n" * limits.MAX_ROWS + "x", "line 200001: This lies beyond", id="rows"),
        pytest.param("x," * 501, "column SG: This lies beyond", id="columns"),
        pytest.param('"x",' * 20_000, "line 1: This lies beyond", id="fields"),
        pytest.param("x" * 40_000, "more than 32,767 characters", id="text"),
    ],
)
def test_limits(text, said):
    with pytest.raises(FileError, match=said):
        sheets(text)


@pytest.mark.parametrize("delimiter", ",;\t")
def test_fuzz_what_the_csv_module_writes_reads_back(delimiter):
    chance = random.Random(2)
    for _ in range(200):
        texts = ["a" + "".join(chance.choices(',;\t"\n |1米', k=chance.randrange(5))) + "z" for _ in range(9)]
        rows = [texts[:3], texts[3:6], texts[6:]]
        out = io.StringIO()
        csv.writer(out, delimiter=delimiter).writerows([["a", "b", "c"], *rows])
        assert grid(sheets(out.getvalue())[0])[1:] == rows


def test_fuzz_nothing_but_a_file_error_comes_out():
    chance = random.Random(3)
    pieces = [*",;\t\"\n\r\\ .1%='#米", "farm", "area", "234", "sep=", "e9", "farm,area\n"]
    tables = 0
    for _ in range(3000):
        with contextlib.suppress(FileError), Faults() as faults:
            for row in farms("".join(chance.choices(pieces, k=chance.randrange(30)))):
                tables += 1
                faults.read(row["area"], Cell.number)
                faults.read(row["farm"], Cell.date)
    assert tables > 100
