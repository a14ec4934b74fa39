"""Publishers' own files, where they are at hand. Expected values come from another reader and plain arithmetic."""

import csv
import os
from pathlib import Path

import openpyxl
import pytest

from factors.importing.reading import SourceFile
from tests.paths import SHARED

PUBLIC = Path(os.environ.get("PUBLISHERS_FILES") or SHARED / "factors/public")

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not PUBLIC.is_dir(), reason="The publishers' files are not at hand; see PUBLISHERS_FILES."),
    pytest.mark.filterwarnings("ignore::UserWarning:openpyxl"),
]


def read(name, header_row=None):
    file = SourceFile((PUBLIC / name).read_bytes(), name)
    result = file.read(file.guess(None, header_row))
    assert not result.errors
    return result


def cells(name, sheet):
    book = openpyxl.load_workbook(PUBLIC / name, read_only=True, data_only=True)
    rows = dict(enumerate(book.worksheets[sheet].iter_rows(values_only=True), 1))
    book.close()
    return rows


def test_desnz():
    name = "desnz-2025-flat-file.xlsx"
    result, rows = read(name), cells(name, 1)
    sizes = {"tonnes": 1000, "miles": 1.609344, "GJ": 1000, "million litres": 1e6}
    foreign = ("passenger.km", "Room per night", "per FTE Working Hour")
    expected = {
        f"desnz.{row[0]}": row[9] / sizes.get(row[7], 1)
        for row in rows.values()
        if row[8] == "kg CO2e" and row[9] is not None and row[7] not in foreign
    }
    assert {key: it.flows["CO2e"] for key, it in result.factors.items()} == pytest.approx(expected, rel=1e-14, abs=0)
    told = [skip.row for skip in result.skipped] + [it.rows[0] for it in result.origins.values()]
    assert sorted(told) == [number for number, row in rows.items() if number > 6 and any(row)]


def test_agribalyse():
    result = read("Agribalyse_Synthese.csv")
    _header, *rows = csv.reader((PUBLIC / "Agribalyse_Synthese.csv").read_text("utf-8").splitlines())
    expected = {f"agribalyse.{row[0]}": ({"CO2e": float(row[13])}, "kg") for row in rows}
    assert {key: (it.flows, it.per) for key, it in result.factors.items()} == expected


@pytest.mark.parametrize(
    ("header", "row", "per", "first", "sizes", "denominator"),
    [
        (14, 17, "kg", 7, (1, 1e-3, 1e-3), 2000 * 0.45359237),
        (14, 17, "MJ", 4, (1, 1e-3, 1e-3), 1055.05585262),
        (14, 38, "m3", 7, (1, 1e-3, 1e-3), 0.3048**3),
        (14, 55, "L", 7, (1, 1e-3, 1e-3), 231 * 0.254**3),
        (337, 366, "kWh", 4, (0.45359237,) * 3, 1000),
        (421, 426, "t-km", 3, (1, 1e-3, 1e-3), 2 * 0.45359237 * 1.609344),
    ],
)
def test_epa(header, row, per, first, sizes, denominator):
    name = "ghg-emission-factors-hub-2025.xlsx"
    result, given = read(name, header), cells(name, 0)[row][first : first + 3]
    factor = next(it for key, it in result.factors.items() if result.origins[key].rows == (row,) and it.per == per)
    expected = [value * size / denominator for value, size in zip(given, sizes, strict=True)]
    assert [factor.flows[gas] for gas in ("CO2", "CH4", "N2O")] == pytest.approx(expected, rel=1e-12, abs=0)
