"""One name means one thing, and the project uses none of the old ones that it keeps for others."""

import ast
import importlib
import re
import subprocess
import sys
from collections import Counter

import pytest

from factors.common._moved import MODULES, NAMES
from tests.paths import ROOT

PACKAGES = ("cfpsite", "declarations", "pcrs", "factors")
SOURCE = [path for package in PACKAGES for path in (ROOT / package).rglob("*.py") if path.name != "_moved.py"]
OTHERS = [path for it in ("tests", "benchmarks") for path in (ROOT / it).rglob("*.py") if "promises" not in path.parts]


def test_no_two_public_classes_share_a_name():
    public = (path for path in SOURCE if not re.match(r"_[a-z]|\d", path.name))
    found = (it for path in public for it in ast.parse(path.read_text("utf-8")).body if isinstance(it, ast.ClassDef))
    names = Counter(it.name for it in found if not it.name.startswith("_"))
    assert [name for name, count in names.items() if count > 1] == ["Command"]  # which Django asks for


def test_the_project_imports_no_old_name():
    old = {*MODULES, *(f"{module}.{name}" for module, names in NAMES.items() for name in names)}
    used = []
    for path in *SOURCE, *OTHERS:
        for module, names in re.findall(r"^\s*from ([\w.]+) import (\([^)]*\)|.*)", path.read_text("utf-8"), re.M):
            for steps in (f"{module}.{name}".split(".") for name in re.findall(r"(?<!as )\b\w+", names)):
                used += [(path.name, it) for n in range(len(steps)) if (it := ".".join(steps[: n + 1])) in old]
    assert used == []


def test_an_old_path_gives_the_very_same_module():
    for old, new in MODULES.items():
        assert importlib.import_module(old) is importlib.import_module(new)
        assert importlib.import_module(new).__spec__.name == new
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("declarations.editing.company.never_there")


@pytest.mark.parametrize(
    "program",
    [
        "import factors.tables.sheet; assert factors.tables.sheet.Sheet is factors.tables.Worksheet",
        "from factors.tables import *; assert read_sheets and Sheet",
        "from pcrs.engine.tables import *; assert Table is LookupTable",
        "from declarations import answers; assert answers.Spot is answers.AnswerNode",
    ],
)
def test_an_old_name_works_as_a_program_s_first_import(program):
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
