"""The manual, the method page and the JSON Schema keep up with the language."""

import inspect
import json
import re

import pytest
import yaml
from jsonschema import Draft202012Validator

from factors.common.units import UNITS
from factors.flows import FLOWS, GWP
from factors.starter import starter_factors
from pcrs import library
from pcrs.engine import examples, schema
from pcrs.engine.calculation import calculate
from pcrs.engine.checking import check_definition
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.functions import FUNCTIONS
from pcrs.engine.loading import JAPANESE, SHARED_FOLDER, read_spec, with_shared_kinds
from pcrs.engine.problems import Severity
from tests.paths import DOCS

GUIDE = (DOCS / "writing-a-pcr.md").read_text(encoding="utf-8")
REFERENCE = (DOCS / "pcr-language.md").read_text(encoding="utf-8")
METHOD = (DOCS / "method.md").read_text(encoding="utf-8")
SCHEMA = json.loads((DOCS / "pcr.schema.json").read_text(encoding="utf-8"))

SHARED_FILES = [path for path in sorted(SHARED_FOLDER.glob("*.yaml")) if path.name != JAPANESE]
SHIPPED_FILES = [path for path in sorted(library.FOLDER.glob("*/*.yaml")) if path.name != JAPANESE]


def section(*headings, page=REFERENCE):
    return "\n".join(page.split(f"\n## {heading}\n")[1].split("\n## ")[0] for heading in headings)


def unnamed(names, text):
    """Those that do not stand in backticks, alone or before a colon."""
    return sorted(name for name in names if not re.search(f"`{re.escape(name)}[`:]", text))


def words_in(module):
    specs = [it for _name, it in inspect.getmembers(module, inspect.isclass) if issubclass(it, schema.Spec)]
    return {word for spec in specs for word in spec.model_fields}


def test_the_manual_names_every_word():
    assert not unnamed(words_in(schema), section("Words", "The clause map"))
    assert not unnamed(words_in(examples) - {"format"}, section("Cases"))


def test_the_manual_names_every_function():
    assert set(re.findall(r"`(\w+)\(", section("Functions"))) == set(FUNCTIONS)


@pytest.mark.parametrize("path", SHARED_FILES, ids=lambda path: path.name)
def test_the_manual_names_every_shared_kind_with_what_it_asks_makes_and_checks(path):
    spec, text = read_spec(path.read_text(encoding="utf-8"), path.name), section("Shared kinds")

    assert not [name for name in (*spec.kinds, *spec.tables) if f"\n| `{name}` |" not in text]
    for kind in spec.kinds.values():
        assert not unnamed([*kind.questions, *kind.parts, *kind.rows, *kind.lines, *kind.checks], text)
    for table in spec.tables.values():
        assert not unnamed([*table.columns, *table.rows], text)


@pytest.mark.parametrize(("heading", "names"), [("Units", UNITS), ("Flows", FLOWS), ("Problems", Severity)])
def test_the_manual_lists_all(heading, names):
    assert not unnamed(filter(None, names), section(heading))


def files_before(step):
    """The guide's example as a reader has it on reaching that step. A file that is named again is added to."""
    text, _rest = GUIDE.split(f"\n## {step}\n")
    blocks = re.findall(r"`([\w/.]+)`:\n\n```yaml\n(.*?)```", text, re.DOTALL)
    assert len(blocks) == text.count("```yaml")
    return {name: "".join(lines for other, lines in blocks if other == name) for name, _lines in blocks}


def checked(files):
    return check_definition(with_shared_kinds(files), starter_factors(), library.example_factors())


@pytest.mark.parametrize(("step", "cases"), [("Checking", 1), ("Adding a check and a statement", 2), ("Publishing", 4)])
def test_the_guides_example_passes_the_check_at_every_step(step, cases):
    report = checked(files_before(step))

    assert (report.faults, report.unreached, report.cases) == ([], [], cases)


def test_the_guide_quotes_the_fault_for_a_misspelt_name():
    files = files_before("Checking")
    files["definition.yaml"] = files["definition.yaml"].replace("amount: power", "amount: powr")

    (fault,) = checked(files).faults

    assert f"\n{fault}\n" in GUIDE


def test_the_references_example_of_many_sites_averages_them():
    files = files_before("Checking")
    (process,) = re.findall(r"```yaml\n(.*?)```", section("Shared kinds"), re.DOTALL)
    files["definition.yaml"] += process
    files["examples/worked.yaml"] += """
  laundries:
    all_listed: yes
    data_class: primary
    sites:
      - {name: A, volume: 3 t, output: 10 t, energy: [{source: electricity, amount: 1000 kWh}]}
      - {name: B, volume: 1 t, output: 10 t, energy: [{source: electricity, amount: 5000 kWh}]}
"""
    files["examples/cases.yaml"] = (
        "{format: 1, cases: {two: {emissions: {laundries: (0.75 * 0.1 + 0.25 * 0.5) * 0.48}}}}"
    )

    report = checked(files)

    assert (report.faults, report.cases) == ([], 1)


def test_the_walk_quotes_the_template_as_it_is():
    files = library.folders()["general-product"].rglob("*.yaml")
    written = {line for path in files for line in path.read_text(encoding="utf-8").splitlines()}
    quoted = "".join(
        re.findall(r"```yaml\n(.*?)```", section("A walk through the template", page=GUIDE), re.DOTALL)
    ).splitlines()

    assert quoted
    assert not [line for line in quoted if line not in written]


@pytest.mark.parametrize("page", [GUIDE, REFERENCE, METHOD], ids=["guide", "reference", "method"])
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([\w.-]*)(?:#([\w-]+))?\)", page):
        text = (DOCS / name).read_text(encoding="utf-8") if name else page
        headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
        assert not anchor or anchor in {re.sub(r"[^\w -]", "", it).lower().replace(" ", "-") for it in headings}


@pytest.mark.parametrize("basis", GWP)
def test_the_method_gives_the_potentials_in_use(basis):
    values = [f"{GWP[basis][gas]:,g}" for gas in ("CH4", "CH4_biogenic", "N2O", "SF6")]

    assert f"| {' | '.join([basis, *values])} |" in METHOD


def test_the_method_gives_the_current_figure_for_rice():
    path = library.folders()["rice"] / "examples/worked.yaml"
    answers = read_declaration(path.read_bytes(), path.name).answers

    ledger = calculate(library.shipped("rice"), answers, starter_factors())

    for figure in (ledger.total, *ledger.stages.values()):
        assert f"| {figure / 5:.3f} |" in METHOD


class EditorLoader(yaml.SafeLoader):
    """YAML 1.2, as editors read it: `yes` and dates are text, while `true` and numbers are not."""

    yaml_implicit_resolvers = {}


for tag, pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "float": r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?",
}.items():
    EditorLoader.add_implicit_resolver(f"tag:yaml.org,2002:{tag}", re.compile(f"(?:{pattern})$"), None)


def complaints(text):
    errors = Draft202012Validator(SCHEMA).iter_errors(yaml.load(text, EditorLoader))
    return [f"{error.json_path}: {error.message}" for error in errors]


def test_the_committed_schema_is_current():
    Draft202012Validator.check_schema(SCHEMA)
    assert schema.json_schema() == SCHEMA, "run: python manage.py check_pcr --schema > docs/pcr.schema.json"


@pytest.mark.parametrize("path", SHARED_FILES + SHIPPED_FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_the_schema_accepts_every_shipped_file(path):
    assert not complaints(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("summary:", "sumary:"), ("positive:", "postive:"), ("scale:", "scales:"), ("severity: note", "severity: notes")],
)
def test_the_schema_rejects_a_misspelt_word(right, wrong):
    text = (library.folders()["general-product"] / "definition.yaml").read_text(encoding="utf-8")

    assert complaints(text.replace(right, wrong, 1))
