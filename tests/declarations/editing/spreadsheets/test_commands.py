import io
import json
import shutil
import subprocess

import pytest
from django.core.management import CommandError, call_command

from pcrs import library
from tests.declarations.editing.spreadsheets.sheets import Edited

FACTORS = ["--factors", str(library.FOLDER / "example-factors.csv")]


def example(slug):
    return str(library.folders()[slug] / "examples" / "worked.yaml")


def calculated(path):
    out = io.StringIO()
    call_command("calculate", str(path), "--json", *FACTORS, stdout=out)
    result = json.loads(out.getvalue())
    lines = [(line["place"], line["co2e"]) for line in result["lines"]]
    return result["name"], result["total"], result["figures"], lines, [it["code"] for it in result["problems"]]


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("slug", list(library.folders()))
def test_calculate_reads_the_workbook_back_to_the_same_result(slug, language, tmp_path):
    out = tmp_path / "out.xlsx"
    call_command("collection_workbook", example(slug), str(out), "--language", language)  # with the starter's names
    assert calculated(out) == calculated(example(slug))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_it_survives_being_saved_by_another_program(kind, tmp_path):
    out = tmp_path / "out.xlsx"
    call_command("collection_workbook", example("rice"), str(out), "--language", "ja")
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    subprocess.run(
        [*office, "--convert-to", kind, "--outdir", tmp_path / "saved", out], check=True, capture_output=True
    )
    assert calculated(tmp_path / "saved" / f"out.{kind}") == calculated(example("rice"))


def test_a_problem_names_its_cell(tmp_path):
    out, printed = tmp_path / "out.xlsx", io.StringIO()
    call_command("collection_workbook", example("rice"), str(out))
    book = Edited(out.read_bytes())
    (place,) = book.line("farms.sites", 1, {"Supplied for this product": 99000.0})
    out.write_bytes(book.save())
    call_command("calculate", str(out), *FACTORS, stdout=printed)
    assert f"{place}: Blocks submission: farms.sites.1.volume" in printed.getvalue()


@pytest.mark.parametrize("answers", ["{product: {net_mas: 5 kg}}", "{farms: {sites: 3}}", "{farms: none}"])
def test_what_the_workbook_has_no_cell_for_is_refused(answers, tmp_path):
    path, out = tmp_path / "mine.yaml", tmp_path / "out.xlsx"
    path.write_text(f"format: 1\npcr: rice\nanswers: {answers}\n")
    with pytest.raises(CommandError, match=r"mine\.yaml:3"):
        call_command("collection_workbook", str(path), str(out))
    assert not out.exists()
