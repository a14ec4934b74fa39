"""The samples are one small workbook of ours as LibreOffice saves it in each format."""

import io
import random
import zipfile
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter

from factors.common.messages import FileError
from factors.common.tables import find_table, limits, read_sheets

FORMATS = ["xlsx", "xls", "ods"]
SHEET = "xl/worksheets/sheet1.xml"


def sample(extension):
    return (Path(__file__).parent / "workbooks" / f"kinds.{extension}").read_bytes()


def workbook(fill, **options):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True, **options}) as book:
        fill(book, book.add_worksheet("Farms"))
    return out.getvalue()


def repacked(data, parts):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for name, content in ({name: old.read(name) for name in old.namelist()} | parts).items():
            new.writestr(name, content)
    return out.getvalue()


def xlsx(cells):
    return repacked(sample("xlsx"), {SHEET: f"<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"})


def ods(cell, rows=1):
    row = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'
    content = f'<office:spreadsheet><table:table table:name="Farms">{row}</table:table></office:spreadsheet>'
    return repacked(sample("ods"), {"content.xml": content})


def first_cell(data):
    return read_sheets(data, "f")[0].rows[0][1]


@pytest.fixture(params=FORMATS)
def cells(request):
    table = find_table(read_sheets(sample(request.param), "misnamed.csv"), ["kind", "value"])
    return {row["kind"].text: row["value"] for row in table.rows}


def test_values_are_read_as_they_were_saved(cells):
    assert [cells[kind].text for kind in ("text", "lines", "empty formula")] == ["山田  農場", "one\ntwo", ""]
    assert [cells[kind].number() for kind in ("number", "formula", "zero", "with unit")] == [1234.5678, 6, 0, 12]
    assert cells["date"].date() == cells["era"].date() == date(2024, 4, 1)
    assert cells["percentage"].number(percent=True) == 14


@pytest.mark.parametrize(
    ("kind", "said"),
    [
        ("percentage", "Farms!C6: “14%” is a percentage"),
        ("date", "Farms!C7: “2024-04-01” is not a number"),
        ("time", "Farms!C9: “12:00.*” is not a number"),
        ("missing", "Farms!C10: This cell holds the error #N/A"),
        ("division", "Farms!C11: This cell holds the error #DIV/0!"),
        ("empty formula", "Farms!C13: A number is needed"),
    ],
)
def test_what_is_no_plain_number_is_refused_as_one(cells, kind, said):
    with pytest.raises(FileError, match=said):
        cells[kind].number()


@pytest.mark.parametrize("extension", FORMATS)
def test_sheets_keep_their_names_order_and_visibility(extension):
    sheets = read_sheets(sample(extension), "f")
    assert [(sheet.name, sheet.hidden) for sheet in sheets] == [("Farms", False), ("Lists", True)]


def test_a_formula_with_no_saved_value_is_an_error():
    for data in (
        xlsx("<c><f>1+1</f></c>"),
        xlsx('<c t="str"><f>1+1</f></c>'),
        workbook(lambda _book, sheet: sheet.write_formula("A1", "=1+1", None, "")),
        workbook(lambda _book, sheet: sheet.write_formula("A1", "=1+1")),  # saved with a stand-in zero
        ods('<table:table-cell table:formula="of:=1+1"/>'),
    ):
        with pytest.raises(FileError, match="Farms!A1: This formula has no saved value"):
            first_cell(data).number()


@pytest.mark.parametrize(
    ("form", "value", "text"),
    [
        (10, 0.07, "7%"),
        ("0.0%;[Red]-0.0%", 0.145, "14.5%"),
        ('0"%"', 14, "14"),
        ("0\\%", 14, "14"),
        ("0.00E+00", 1500, "1500"),
        ('[Red]#,##0_);"days"', 1500, "1500"),
        ("General", 1500, "1500"),
        (14, 45383, "2024-04-01"),
        (57, 45383, "2024-04-01"),
        ("yyyy-mm-dd hh:mm", 45383.75, "2024-04-01 18:00:00"),
        (14, -1, "####"),
    ],
)
def test_number_formats(form, value, text):
    data = workbook(lambda book, sheet: sheet.write("A1", value, book.add_format({"num_format": form})))
    assert first_cell(data).shown == text


def test_dates_of_the_1904_system():
    def fill(book, sheet):
        sheet.write("A1", date(2024, 4, 1), book.add_format({"num_format": 14}))

    assert first_cell(workbook(fill, date_1904=True)).date() == date(2024, 4, 1)


def test_native_numbers_are_exact_and_never_ambiguous():
    [row] = read_sheets(xlsx('<c><v>1.234</v></c><c><v>0.30000000000000004</v></c><c t="str"><v>0,5</v></c>'), "f")[
        0
    ].rows
    assert [cell.number() for cell in row] == [1.234, 0.1 + 0.2, 0.5]


@pytest.mark.parametrize("value", ["NaN", "INF", "1e300"])
def test_native_numbers_must_be_real_figures(value):
    with pytest.raises(FileError, match="too large or too small"):
        first_cell(xlsx(f"<c><v>{value}</v></c>")).number()


def test_rich_text_is_joined_and_its_furigana_left_out():
    text = "<x:r><x:t>山田</x:t></x:r><x:r><x:t>_x0009_農場</x:t></x:r><x:rPh><x:t>ヤマダ</x:t></x:rPh>"
    assert first_cell(xlsx(f'<x:c t="inlineStr"><x:is>{text}</x:is></x:c>')).text == "山田\t農場"


def test_repeated_cells_of_an_ods_file_are_all_there():
    cell = '<table:table-cell office:value-type="float" office:value="5" table:number-columns-repeated="3"/>'
    assert [[cell.number() for cell in row] for row in read_sheets(ods(cell, 2), "f")[0].rows] == [[5] * 3] * 2


def test_a_table_on_two_sheets_is_not_picked_by_chance():
    def fill(book, sheet):
        sheet.write("A1", "farm")
        book.add_worksheet("Copy").write("B2", "farm")

    with pytest.raises(FileError, match=r"(?s)Farms!1:1: More than one sheet.*Copy!2:2"):
        find_table(read_sheets(workbook(fill), "f"), ["farm"])


def circular_xls():
    """The workbook is moved into short sectors, the first of which leads to itself."""
    data = bytearray(sample("xls"))
    entry = data.index("Workbook".encode("utf-16-le"))
    data[entry + 116 : entry + 124] = bytes(4) + (100).to_bytes(4, "little")
    table = 512 * (int.from_bytes(data[60:64], "little") + 1)
    data[table : table + 4] = bytes(4)
    return bytes(data)


def renamed_xls(name):
    data = bytearray(sample("xls"))
    entry = data.index("Workbook".encode("utf-16-le"))
    data[entry : entry + 66] = name.encode("utf-16-le").ljust(64, b"\0") + (2 * len(name) + 2).to_bytes(2, "little")
    return bytes(data)


FILLED = "<table:table-cell><text:p>x</text:p></table:table-cell>"
REFUSALS = {
    "far corner": (lambda: xlsx('<c r="XFD1048576"><v>1</v></c>'), "Farms!XFD1048576: This lies beyond"),
    "ods to the last row": (lambda: ods(FILLED, 10**9), "Farms!A200001: This lies beyond"),
    "zip bomb": (lambda: xlsx(" " * 6 * limits.MEGABYTE), "unpacks to more than"),
    "entities": (lambda: repacked(sample("xlsx"), {SHEET: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
    "nesting": (lambda: xlsx("<a>" * 200 + "</a>" * 200), "damaged"),
    "circular xls": (circular_xls, "damaged"),
    "cut xlsx": (lambda: sample("xlsx")[:4000], "damaged or cut short"),
    "cut xls": (lambda: sample("xls")[:4000], "damaged or cut short"),
    "cut ods": (lambda: sample("ods")[:4000], "damaged or cut short"),
    "empty": (lambda: workbook(lambda _book, _sheet: None), "empty"),
    "xlsx with a password": (lambda: renamed_xls("EncryptedPackage"), "password"),
    "ods with a password": (
        lambda: repacked(sample("ods"), {"META-INF/manifest.xml": "<m><manifest:encryption-data/></m>"}),
        "password",
    ),
    "doc": (lambda: renamed_xls("WordDocument"), "cannot be read as a table"),
    "odt": (lambda: repacked(sample("ods"), {"content.xml": "<office:text/>"}), "cannot be read as a table"),
}


@pytest.mark.parametrize(("make", "said"), REFUSALS.values(), ids=REFUSALS)
def test_refusals_name_the_cause(make, said):
    with pytest.raises(FileError, match=said):
        read_sheets(make(), "f")


@pytest.mark.parametrize("extension", FORMATS)
@pytest.mark.parametrize(("limit", "value", "said"), [("MAX_CELLS", 20, "20 cells"), ("MAX_SHEETS", 1, "1 sheets")])
def test_limits_hold_for_the_whole_file(monkeypatch, extension, limit, value, said):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(FileError, match=f"more than {said}"):
        read_sheets(sample(extension), "f")


@pytest.mark.parametrize(("extension", "part"), [("xlsx", SHEET), ("ods", "content.xml"), ("xls", None)])
def test_fuzz_damage_gives_cells_or_a_file_error(extension, part):
    chance = random.Random(4)
    whole = sample(extension)
    original = zipfile.ZipFile(io.BytesIO(whole)).read(part) if part else whole
    digits = [at for at, byte in enumerate(original) if not part or chr(byte).isdigit()]  # so that the XML stays sound
    outcomes = set()
    for _ in range(100):
        data = bytearray(original)
        for at in chance.sample(digits, 3):
            data[at] = chance.choice(b"09-eZ. ") if part else chance.randrange(256)
        try:
            sheets = read_sheets(repacked(whole, {part: bytes(data)}) if part else bytes(data), "f")
            outcomes.add(any(cell.shown and cell.place for row in sheets[0].rows for cell in row))
        except FileError:
            outcomes.add(False)
    assert outcomes == {True, False}
