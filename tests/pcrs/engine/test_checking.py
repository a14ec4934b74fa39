"""Each fault of a definition, its translation, its clause map or its examples is reported by file and line."""

import pytest

from factors.common.messages import FileError
from factors.factor import Factor
from pcrs.engine.checking import check_definition
from pcrs.engine.clause_map import checklist, readings
from pcrs.engine.examples import changed
from pcrs.engine.loading import load
from pcrs.engine.yaml_file import read_yaml
from tests.pcrs.engine.tiny import BASE, FACTORS, SOUND, STEEL, define, faults, sources

LINE = """lines: {a: {title: A, amount: "unit('kg')", %s}}"""


@pytest.mark.parametrize(
    ("process", "words"),
    [
        ("question: {}", "did you mean “questions”?"),
        ("title: [a]", "must be text"),
        ("at_least: some", "must be a whole number"),
        ("optional: maybe", "must be true or false"),
        ("tags: {a: b}", "must be a list"),
        ("questions: a", "“name: value” lines"),
        ("data: primary", "“name: value” lines"),
        ("data: {otherwise: note}", "one of 'blocks_submission', 'needs_reason'"),
        ("values: {Mass: '1'}", "an id is made of"),
        ("kind: nothing", "no kind “nothing”"),
        ("stage: nothing", "no stage “nothing”"),
        ("tags: make", "is a stage"),
        ("parts: {make: {title: A, aside: true}}", "is a stage"),
        ("data: {amount: []}", "at least one class"),
        ("given: {nothing: 1}", "no question “nothing”"),
        ("values: {a: '1'}", "needs a title"),
        ("values: {a: {title: A}}", "needs a formula"),
        ("values: {a: {title: A, formula: '1', unit: kg}}", "does not go with"),
        ("values: {id: {title: A, formula: '1'}}", "is taken"),
        ("questions: {a: {title: A}}", "needs a type"),
        ("questions: {a: {title: A, unit: stone}}", "not a unit"),
        ("questions: {a: {title: A, table: nothing}}", "no table"),
        ("questions: {a: {title: A, options: {b: B}, only: c}}", "no option"),
        ("questions: {a: {title: A, type: text, after: b}}", "no earlier question"),
        ("questions: {a: {title: A, unit: kg, default: 1 L}}", "does not fit"),
        ("questions: {a: {title: A, unit: kg, at_most: 1 L}}", "in the question's unit"),
        ("questions: {a: {title: A, type: text, usual: '1'}}", "only a number"),
        ("questions: {a: {title: A, type: text}, b: {title: B, options: {c: C}, default: =a}}", "must be one of c"),
        ("questions: {data_class: {options: {guessed: Guessed}}}", "the engine reads this"),
        ("parts: {a: {title: A, preset: {}, questions: {b: {title: B, type: text}}}}", "must be preset too"),
        ("parts: {a: {kind: haul, title: A, scenarios: {transport: nothing}}}", "no scenario"),
        ("scale: 1 + 1", "names joined by"),
        ("checks: {a: {require: 'False'}}", "needs `require` and `message`"),
        ("checks: {a: {require: 'False', message: M, at: b}}", "no question or table"),
        ("checks: {a: {require: 'False', message: 'It is {b}.'}}", "nothing is called b"),
        (LINE % "tags: b", "one of factor, flow and share_of"),
        (LINE % "flow: \"'smoke'\"", "not a flow"),
        (LINE % "flow: \"'CO2'\", density: '1'", "does not go with"),
        (LINE % "share_of: make", "expected a plain number"),
        ("lines: {a: {title: A, amount: '1', share_of: nothing}}", "share_of takes"),
    ],
)
def test_a_fault_in_a_process(process, words):
    [fault] = faults(f"help: On line 5.\n{process}")
    assert fault.startswith("process.yaml:6: ")
    assert words in fault


@pytest.mark.parametrize(
    ("top", "words"),
    [
        ("id: Tiny", "The id is made of"),
        ("gwp: AR7", "'SAR', 'TAR'"),
        ("code: a: b", "not valid YAML"),
        ("format: 1", "stands here twice"),
        ("code: *nothing", "refers to nothing"),
        ("code: \x07", "not text"),
        ("constants: {a: {title: A, value: many}}", "not a number"),
        ("factors: {a: {title: A, per: kg, flows: {CO2: 1 L}}}", "measured in kg"),
        ("tables: {a: {title: A, columns: {b: kg}, rows: {c: {title: C, d: 1}}}}", "no column “d”"),
        ("tables: {a: {title: A, columns: {b: kg}, rows: {c: {title: C, b: x}}}}", "not a number"),
        ("figures: {a: {title: A, formula: 'True'}}", "must be a number"),
        ("indicators: {a: {title: A, unit: kg, weights: {SOx: nan}}}", "weights.SOx"),
        ("indicators: {a: {title: A, unit: kg, weights: {smoke: 1}}}", "not a flow"),
        ("indicators: {a: {unit: kg, weights: {SOx: 1}}}", "needs a title"),
        ("indicators: {a: {title: A, unit: kg, weights: {}, applies_when: 'False'}}", "has no effect"),
        ("scenarios: {a: {title: A, applies_when: 'False'}}", "has no effect"),
        ("kinds: {product: {kind: product}}", "contains itself"),
        ("stages: {make: {processes: {own_factors: {title: A}}}}", "is taken"),
        ("product: {applies_when: 'False'}", "the engine reads this"),
        ("product: {questions: {gwp: {options: {AR9: Ninth}}}}", "the engine reads this"),
        ("kinds: {own_factor: {questions: {co2e: {unit: L}}}}", "the engine reads this"),
        ("kinds: {own_factor: {questions: {co2e: {applies_when: 'False'}}}}", "the engine reads this"),
        ("kinds: {own_factor: {questions: {per: {options: {bag: Bag}}}}}", "not a unit"),
    ],
)
def test_a_fault_in_the_definition_s_own_sections(top, words):
    [fault] = faults(top=f"notice: On line 2.\n{top}")
    assert fault.startswith("top.yaml:3: ")
    assert words in fault


def test_scales_that_leave_a_unit_are_refused():
    [fault] = faults(STEEL + "    scale: mass")
    assert fault.startswith("process.yaml:6: p.made: the scales above this line leave kg")


def test_an_indicator_cannot_hide_a_figure():
    [fault] = faults(top="figures: {a: {title: A, formula: '1'}}\nindicators: {a: {title: A, unit: kg, weights: {}}}")
    assert "a name that no figure has" in fault


def test_faults_that_do_not_depend_on_one_another_are_listed_together():
    found = faults("values:\n  a: {title: A, formula: x}\n  b: {title: B, formula: a}\n  c: {title: C, formula: y}")
    assert [fault.split(": ")[0] for fault in found] == ["process.yaml:6", "process.yaml:8"]


@pytest.mark.parametrize("files", [{}, {"definition.yaml": BASE}, {"definition.yaml": "format: 2"}])
def test_a_definition_without_its_basics_is_refused_with_a_place(files):
    with pytest.raises(FileError, match=r"^definition\.yaml:\d+: "):
        load(files)


def check(changes=None, factors=FACTORS, test_factors=FACTORS):
    return check_definition(sources(STEEL) | SOUND | (changes or {}), factors, test_factors)


def replaced(name, old, new):
    assert old in SOUND[name]
    return [str(fault) for fault in check({name: SOUND[name].replace(old, new)}).faults]


def test_a_sound_definition_has_no_fault():
    report = check()
    assert (report.faults, report.warnings, report.unreached, report.cases) == ([], [], [], 1)
    assert report.definition.translator("ja")("Mass") == "質量"
    assert report.definition.translator("en")("Mass") == "Mass"


def test_a_changed_wording_shows_as_missing_and_as_stale():
    assert replaced("ja.yaml", "Made:", "Built:") == [
        "process.yaml:6: ja.yaml has no Japanese for: Made",
        "ja.yaml:7: This wording is no longer in the definition.",
    ]


def test_a_translation_must_keep_the_names_in_braces():
    assert replaced("ja.yaml", "製品", "製品{x}") == [
        "process.yaml:6: The Japanese has other names in braces than: Made"
    ]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("p.made", "p.gone", "“p.gone” points at nothing."),
        ("calculated", "stated", "A clause cannot be stated by “p.made”."),
        (", by: p.made", "", "Say with `by` what this clause is calculated by."),
    ],
)
def test_an_entry_of_the_clause_map_must_point_at_what_meets_it(old, new, fault):
    assert replaced("clauses.yaml", old, new) == [f"clauses.yaml:3: {fault}"]


def test_the_checklist_and_the_readings():
    definition = define(
        "clause: '4.10'\nreading: Read so.\nvalues: {a: {title: A, formula: '1', reading: Read so.}}",
        "clauses: [{clause: '1', text: A, how: judged}, {clause: '2', text: B, how: calculated, by: p}]",
    )
    assert [entry.clause for entry in checklist(definition)] == ["1"]
    own, shared = readings(definition)
    assert own == ("4.10", "Process", "Read so.")
    assert shared.text.startswith("An own factor serves")


def test_factor_keys_are_checked_against_the_set():
    assert [it.place for it in check(factors={}).warnings] == ["process.yaml:6"]
    assert "process.yaml:6: Neither the factor set" in str(check(factors={}, test_factors={}).faults[0])
    [fault] = check(factors={"steel": Factor("steel", "kWh", {"CO2e": 1})}).faults
    assert str(fault) == "process.yaml:6: “steel” is per kWh, but the amount is in kg."


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("total: 6.00001", "total should be 6.00001 but is 6.0"),
        ("total: null", "total should be None but is 6.0"),
        ("total: mass", "only numbers"),
        ("emissions: {make: 5}", "make should be 5.0"),
        ("emissions: {nothing: 0}", "nothing should be 0.0 but is None"),
        ("lines: {p.mad: 6}", "but is None"),
        ("flows: {CO2e: 5}", "CO2e should be 5.0"),
        ("statements: {label: a}", "the statements are none"),
        ("problems: missing", "did not arise"),
        ("set: {p.mass: }", "not expected: missing at p.mass"),
        ("set: {p.mas: }", "has no place"),
        ("base: nothing", "no declaration file or earlier case"),
    ],
)
def test_a_case_that_does_not_hold_is_reported_at_its_line(case, words):
    [fault] = replaced("examples/cases.yaml", "total: 3 * 2", case)
    assert fault.startswith("examples/cases.yaml:3: ")
    assert words in fault


def test_what_no_example_reaches_is_listed():
    process = STEEL + """    checks: {heavy: {require: "mass < unit('t')", message: Mass}}"""
    assert [str(it) for it in check(sources(process)).unreached] == [
        "process.yaml:7: No example reaches the check heavy."
    ]


def test_a_case_changes_one_row_although_an_alias_repeats_it():
    base = read_yaml("rows: [&row {a: x}, *row]", "base")
    assert changed(base, {"rows.2.a": "y", "rows.3": {}}) == {"rows": [{"a": "x"}, {"a": "y"}, {}]}
    assert changed(base, {"rows.1": None}) == {"rows": [{"a": "x"}]}
    assert base == {"rows": [{"a": "x"}, {"a": "x"}]}


@pytest.mark.parametrize("change", [{"rows.0.a": "y"}, {"rows.3": {}}, {"rows.2": None}, {"rows.1.a.b": "y"}])
def test_a_case_cannot_change_a_row_that_is_not_there(change):
    with pytest.raises(FileError, match="has no place"):
        changed({"rows": [{"a": "x"}]}, change)
