import io
import json
import os
import shutil
import subprocess
import sys

import pytest
from django.core.management import CommandError, call_command

from pcrs import library
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.loading import SHARED
from tests.paths import ROOT
from tests.pcrs.engine.tiny import SOUND, STEEL, sources

MANAGE = ROOT / "manage.py"
DECLARATION = "format: 1\npcr: tiny\nname: 釘 1本\nanswers:\n  p:\n    mass: 3 kg\n"
AS_JSON = {"format": 1, "pcr": "tiny", "name": "𠮷田\\ud842", "answers": {"p": {"mass": {"value": 3.0, "unit": "kg"}}}}
KEYS = {"total", "stages", "figures", "lines", "problems"}


@pytest.fixture
def arguments(tmp_path):
    """For a declaration with this content, under a PCR whose one line is 2 kg CO2e per kg."""
    (tmp_path / "examples").mkdir()
    for name, text in (sources(STEEL) | SOUND).items():
        if not name.startswith(SHARED):
            (tmp_path / name).write_text(text)
    (tmp_path / "factors.csv").write_text("key,flow,value,unit,per\nsteel,CO2e,2,kg,kg\n")

    def arguments(content=DECLARATION):
        path = tmp_path / "examples" / "mine.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return [str(path), "--factors", str(tmp_path / "factors.csv")]

    return arguments


def calculate(*args):
    """What it printed, and the error that it ended in."""
    out = io.StringIO()
    try:
        call_command("calculate", *map(str, args), stdout=out)
    except CommandError as error:
        return out.getvalue(), str(error)
    return out.getvalue(), ""


def test_the_table(arguments):
    table, error = calculate(*arguments())
    assert not error
    assert [" ".join(row.split()) for row in table.splitlines() if row] == [
        "釘 1本 (T-1, GWP SAR)",
        "kg CO2e per one piece",
        "6.000 Making",
        "6.000 Process: Made",
        "6.000 Total (6.00 kg CO2e)",
    ]


def test_the_json(arguments):
    result = json.loads(calculate(*arguments(), "--json", "--language", "ja")[0])
    assert result.keys() >= KEYS
    assert (result["total"], result["stages"], result["problems"]) == (6, {"make": 6}, [])
    assert [(it["id"], it["title"], it["entered"]) for it in result["lines"]] == [("p.made", "製品", "3 kg")]


def test_a_blocked_calculation_has_no_total_and_says_where(arguments):
    args = arguments(DECLARATION.replace("3 kg", "3 L"))
    text, error = calculate(*args, "--json")
    result = json.loads(text)
    assert "no total" in error
    assert (result["total"], result["stages"]) == (None, {"make": None})
    assert [(it["place"], it["source"]) for it in result["problems"]] == [("p.mass", f"{args[0]}:6")]
    table, _error = calculate(*args)
    assert f"{args[0]}:6: Blocks the calculation: p.mass" in table
    assert "Total" not in table


def test_a_missing_process_is_placed_where_the_answers_start(arguments):
    args = arguments("format: 1\npcr: tiny\nanswers: {}")
    assert f"{args[0]}:3: Blocks the calculation: p.mass" in calculate(*args)[0]


@pytest.mark.parametrize(
    "content",
    [
        DECLARATION.encode("utf-8-sig"),
        DECLARATION.encode("utf-16"),
        DECLARATION.encode("cp932"),
        DECLARATION.replace("\n", "\r\n"),
        DECLARATION.replace("\n", "\r"),
        f"---\n{DECLARATION}...\n",
        DECLARATION.replace("3 kg", "３，０００．０　ｇ"),
        DECLARATION.replace(" ", "\xa0"),
        DECLARATION.replace("tiny", "ＴＩＮＹ").replace("format: 1", "format: 1.0"),
        json.dumps(AS_JSON),
        json.dumps(AS_JSON, separators=(",", ":")),
        "\t" + json.dumps(AS_JSON, indent="\t") + "\n\t\n",
    ],
    ids=[
        "mark",
        "utf-16",
        "cp932",
        "crlf",
        "cr",
        "markers",
        "full width",
        "nbsp",
        "header",
        "json",
        "minified",
        "tabs",
    ],
)
def test_a_file_as_people_save_it(arguments, content):
    assert json.loads(calculate(*arguments(content), "--json")[0])["total"] == 6


def test_json_s_escapes_give_the_name_back():
    assert read_declaration(json.dumps(AS_JSON).encode(), "a.json").name == AS_JSON["name"]


def test_a_declaration_is_written_as_it_is_read():
    first = read_declaration(b"{format: 1, pcr: a, answers: {b: [4.10, no, 'null', null, 007]}}", "a.yaml")
    assert read_declaration(first.to_yaml().encode(), "b.yaml").answers == {"b": ["4.10", "no", "null", None, "007"]}


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        ("", ":1", "must hold one set"),
        ("- a\n- b", ":1", "must hold one set"),
        (f"{DECLARATION}---\n{DECLARATION}", ":1", "must hold one set"),
        (bytes(range(256)) * 4, "", "binary data"),
        (DECLARATION + "    mass: 4 kg", ":7", "twice"),
        (DECLARATION.replace("    mass", "\tmass"), ":6", "a tab"),
        (DECLARATION.replace("3 kg", "3\x7f kg"), ":6", "not text"),
        (DECLARATION.replace("3 kg", "{value: 3"), ":7", "not valid YAML"),
        (DECLARATION.replace("pcr: ", "pcr："), ":2", "full-width colon"),
        (DECLARATION.replace("name: ", "name:\u3000"), ":3", "full-width colon or space"),
        (DECLARATION.replace("answers", "answer"), ":4", "does not belong"),
        (DECLARATION.replace("format: 1", "format: [1]"), ":1", "format: 1"),
        (DECLARATION.replace("tiny", "[tiny]"), ":2", "which PCR"),
        (DECLARATION.replace("tiny", "other"), ":2", "the folder holds “tiny”"),
        ("format: 1\npcr: tiny\nanswers: [a]", ":3", "needs “answers”"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_bad_file_is_refused_with_its_place(arguments, content, line, words):
    args = arguments(content)
    text, error = calculate(*args, "--json")
    assert error.startswith(f"{args[0]}{line}: ")
    assert words in error
    result = json.loads(text)
    assert result.keys() >= KEYS
    assert (result["total"], result["problems"][0]["source"]) == (None, f"{args[0]}{line}")


def test_what_cannot_be_opened_is_named(arguments, tmp_path):
    file = arguments()[0]
    assert calculate(tmp_path / "none.yaml")[1].startswith(f"{tmp_path}/none.yaml: The file cannot be read")
    assert calculate(tmp_path)[1].startswith(f"{tmp_path}: The file cannot be read")
    assert calculate(file, "--factors", tmp_path / "none.csv")[1].startswith(f"{tmp_path}/none.csv: ")
    assert calculate(file, "--factors", file)[1].startswith(file)
    assert "There is no definition.yaml" in calculate(file, "--pcr", tmp_path / "examples")[1]
    (tmp_path / "more.yaml").mkdir()
    assert calculate(file)[1].startswith(f"{tmp_path}/more.yaml: The file cannot be read")


def test_a_pcr_that_does_not_ship_must_be_named(arguments, tmp_path_factory, tmp_path):
    _file, *factors = arguments()
    file = tmp_path_factory.mktemp("elsewhere") / "mine.yaml"
    file.write_text(DECLARATION)
    assert calculate(file, *factors)[1].startswith(f"{file}:2: There is no PCR “tiny”")
    assert calculate(file, *factors, "--pcr", tmp_path)[1] == ""


def test_a_name_cannot_steer_the_terminal_or_forge_a_row(arguments):
    table, _error = calculate(*arguments(DECLARATION.replace("釘 1本", r'"a\e[2J\n 1.0 Total"')))
    assert table.startswith("a?[2J  1.0 Total (T-1")
    assert "\x1b" not in calculate(*arguments(DECLARATION + r'"\e[2J": 1'))[1]


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_a_shipped_example_prints(slug):
    file, factors = library.folders()[slug] / "examples/worked.yaml", library.FOLDER / "example-factors.csv"
    table, error = calculate(file, "--factors", factors)
    assert (error, table.count(" Total (")) == ("", 1)


def manage(tmp_path, *args, stdout=subprocess.PIPE, **variables):
    environment = {"PATH": os.environ["PATH"], "CFP_DATA_DIR": str(tmp_path / "data"), **variables}
    command = [sys.executable, MANAGE, "calculate", *args]
    return subprocess.run(command, env=environment, stdout=stdout, stderr=subprocess.PIPE, cwd=tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize(("content", "code"), [(DECLARATION, 0), (DECLARATION.replace("3 kg", ""), 1), ("[", 1)])
def test_the_exit_code_with_no_set_up_and_a_console_that_knows_only_ascii(arguments, tmp_path, content, code):
    done = manage(tmp_path, *arguments(content), "--json", PYTHONIOENCODING="ascii")
    assert (done.returncode, json.loads(done.stdout)["total"]) == (code, None if code else 6)
    assert b"Traceback" not in done.stderr
    assert not (tmp_path / "data").exists()


@pytest.mark.slow
def test_a_reader_that_has_gone_is_no_error(arguments, tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    done = manage(tmp_path, *arguments(), stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")


def test_an_example_in_a_copy_of_a_shipped_definition_follows_the_copy(tmp_path):
    folder = shutil.copytree(library.folders()["general-product"], tmp_path / "mine")
    example, rules = folder / "examples" / "worked.yaml", folder / "definition.yaml"

    def energy():
        lines = json.loads(calculate(example, "--json")[0])["lines"]
        return sum(line["co2e"] for line in lines if ".sites.1.energy." in line["place"])

    before = energy()
    rules.write_text(rules.read_text().replace("scale: allocation * weight", "scale: weight"))
    assert energy() == pytest.approx(before * 4000 / 3000) != 0  # it no longer shares with the 1000 t in bulk
    rules.write_text(rules.read_text().replace("id: general-product", "id: mine"))
    assert "the folder holds “mine”" in calculate(example)[1]
