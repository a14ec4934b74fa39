import json
import math

import pytest

from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.expressions import ExpressionError, parse
from pcrs.engine.formulas import formula
from pcrs.engine.functions import FUNCTIONS
from pcrs.engine.problems import UnavailableError
from tests.pcrs.engine.tiny import define, faults, problems, run, sheet

PROCESS = """
    values:
      it: {title: It, formula: %s}
    questions:
      mass: {title: Mass, unit: kg}
      share: {title: Share, unit: "%%"}
      fuel: {title: Fuel, unit: [kg, L]}
      blank: {title: Blank, unit: kg, optional: true}
      gap: {title: Gap, type: yes_no}
      start: {title: Start, type: date}
      colour: {title: Colour, options: {red: Red, blue: Blue}}
      metal: {title: Metal, table: metals}
    rows:
      lots:
        title: Lots
        scale: half
        questions:
          weight: {title: Weight, unit: kg, optional: true}
          origin: {title: Origin, type: text}
          wet: {title: Wet, type: yes_no}
        values: {half: {title: Half, formula: "0.5"}}
"""
TOP = """
    constants: {heat: {title: Heat, value: 2 kWh/kg}}
    tables:
      metals:
        title: Metals
        columns: {density: t/m3, factor: factor, rusts: yes_no}
        headings: {density: Bulk density}
        rows: {iron: {title: Iron, density: 7.9, factor: steel, rusts: "yes"}, tin: {title: Tin}}
"""
ANSWERS = """
{mass: 2 t, share: 25 %, fuel: 10 L, start: 2026-03-20, colour: red, metal: iron, evidence: bill.pdf,
 lots: [{weight: 1 kg, origin: North, wet: no}, {weight: 2 kg, origin: " ｎorth", wet: yes},
        {weight: 4 kg, origin: South, wet: no}, {origin: South, wet: no}]}
"""

VALUES = {
    "1 + 2 * 3 - 4 / 8": 6.5,
    "-share ** 2": -0.0625,
    "mass * heat": 2000 * 2 * 3.6,
    "declared_on - start": 73 / 365,
    "0.1 + 0.2 == 0.3 and 0.1 + 0.2 <= 0.3 and not 0.1 + 0.2 > 0.3": True,
    "0.2 < share < 0.25": False,
    "share >= 0.25 and share != 0.26": True,
    "colour in ('red',) and colour not in ('blue',)": True,
    "mass if colour == 'blue' else 0": 0,
    "share > 0 or gap": True,
    "share < 0 and gap": False,
    "metal.density": 7.9,
    "metal.rusts": True,
    "sum(lots.weight)": 7,
    "count(lots)": 4,
    "count(lots.weight)": 3,
    "any(lots.wet)": True,
    "per_unit(lots.weight)": 3.5,
    "sum_if(lots.weight, lots.origin, 'NORTH')": 3,
    "sum_if(lots.weight, lots.wet, False)": 5,
    "count_if(lots.origin, 'south') + 10 * count_if(lots.origin, 'west')": 2,
    "min(mass, 3 * unit('t'), 5 * unit('kg'))": 5,
    "max(share, 0.1)": 0.25,
    "abs(0.1 - share)": 0.15,
    "exp(share)": math.e**0.25,
    "ln(share)": -math.log(4),
    "known(blank)": False,
    "either(blank, None, mass)": 2000,
    "meanwhile(mass, 2 * mass)": 2000,
    "meanwhile(mass if gap else mass, 2 * mass)": 4000,
    "has_evidence()": True,
    "join(lots.origin)": "North, ｎorth, South",
    "join(lots.origin, lots.origin)": "North (North), ｎorth (ｎorth), South (South)",
    "convert(fuel * 2, 'kg', density_of('oil'))": 16,
    "convert(mass, 'L', metal.density)": 2000 / 7.9,
    "measured_in(fuel, 'm3') and not measured_in(fuel, 'kg') and measured_in(mass, 'g')": True,
    "measured_in(measure(mass) if share > 0 else fuel, 'kg')": True,
    "known(measure(blank))": False,
    "ratio(fuel, unit('m3'))": 0.01,
    "density_of('no such')": None,
    "region_of('steel')": "",
    "category_is('freight.rail', 'freight') and not category_is('steel', 'freight')": True,
    "factor_is_per(metal.factor, 't')": True,
    "known(supplier_part(metal.factor, 'delivery'))": False,
    "'#1' == '#1'": True,
}


def record_with(expression):
    return sheet(define(PROCESS % json.dumps(expression), TOP), ANSWERS).find("p")


@pytest.mark.parametrize(("expression", "expected"), VALUES.items())
def test_value(expression, expected):
    assert record_with(expression)["it"] == pytest.approx(expected)


def test_every_function_is_tried():
    tried_below = {"next_row", "emissions", "reason"}
    assert {name for name in FUNCTIONS if not any(f"{name}(" in text for text in VALUES)} == tried_below


@pytest.mark.parametrize(
    ("expression", "place", "words"),
    [
        ("share if gap else 0", "p.gap", "needs an answer"),
        ("either(mass if gap else None, mass)", "p.gap", "needs an answer"),
        ("mass + blank", "p", "not given"),
        ("1 / (share - 0.25)", "p", "divides by zero"),
        ("1 / 0", "p", "divides by zero"),
        ("ln(-share)", "p", "from these figures"),
        ("(-share) ** 0.5", "p", "from these figures"),
        ("exp(1e9 * share)", "p", "from these figures"),
        ("1e99 * 1e99 * 1e99 * 1e99", "p", "from these figures"),
        ("fuel * 1e99 * 1e99 * 1e99 * 1e99", "p", "from these figures"),
        ("1 / (share * 1e99 * 1e99 * 1e99 * 1e99)", "p", "from these figures"),
        ("convert(fuel, 'kg')", "p.fuel", "no density is known"),
        ("ratio(fuel, mass)", "p.fuel", "needed in kg"),
    ],
)
def test_what_cannot_be_worked_out_is_a_problem_and_never_a_number(expression, place, words):
    with pytest.raises(UnavailableError) as caught:
        record_with(expression)["it"]
    assert caught.value.problem.place == place
    assert words in str(caught.value.problem.message)


@pytest.mark.parametrize(
    "text",
    [
        *("a[0]", "[a]", "{a}", "{a: b}", "lambda: 1", "(a := 1)", "f'{a}'", "f(a=1)", "f(*a)", "(x for x in a)"),
        *("a % 2", "a // 2", "a @ b", "a | b", "a << 1", "~a", "+a", "a is None", "await a", "import os", "a = 1"),
        *("", "a b", "1 +", "\0", "'\\ud800'", "a # and a comment\n + b"),
        "1" + " + 1" * 45,
        "(" * 500 + "1" + ")" * 500,
        "-" * 1400 + "1",
        "f(" + "a, " * 300 + ")",
        "a" * 1501,
    ],
    ids=lambda text: repr(text[:20]),
)
def test_the_parser_refuses(text):
    with pytest.raises(ExpressionError):
        parse(text)


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("mas", "did you mean mass?"),
        ("lots.wait", "nothing is called wait in lots"),
        ("mass.__class__", "not a row of a table"),
        ("__import__('os')", "no function __import__"),
        ("mass.real()", "not part of the language"),
        ("b'x'", "not a number"),
        ("1e100", "not a number"),
        ("mass + share", "kg does not go with a plain number"),
        ("mass > 1", "does not go with"),
        ("mass if gap else share", "does not go with"),
        ("exp(mass)", "expected a plain number"),
        ("mass ** 2", "expected a plain number"),
        ("fuel + fuel", "not an amount in any unit"),
        ("fuel == fuel", "convert an amount"),
        ("colour < 'red'", "compares numbers or dates"),
        ("colour == 'green'", "not one of blue, red"),
        ("colour in ('green',)", "not one of blue, red"),
        ("not mass", "expected yes or no"),
        ("lots.weight", "is not one value"),
        ("metal.colour", "has no column colour"),
        ("sum(lots.origin)", "not text"),
        ("sum_if(lots.weight, colour, 'red')", "two columns of one table"),
        ("sum_if(heat, colour, 'red')", "two columns of one table"),
        ("min(mass)", "write min("),
        ("unit('stone')", "not a unit"),
        ("convert(fuel, 'kg', mass)", "does not go with"),
        ("emissions('nowhere')", "no stage, process or tag"),
        ("next_row(mass, 0)", "in the same row"),
    ],
)
def test_a_faulty_expression_is_reported_at_its_line(expression, words):
    [fault] = faults(PROCESS % json.dumps(expression), TOP)
    assert fault.startswith("process.yaml:6: p.it: ")
    assert words in fault


def test_a_circle_is_named_once():
    [fault] = faults("""
        values:
          a: {title: A, formula: b}
          b: {title: B, formula: a + 1}
          c: {title: C, formula: b}
    """)
    assert fault == "process.yaml:7: p.b: these depend on one another in a circle: p.a → p.b → p.a"


def test_a_circle_through_a_scale_is_found():
    [fault] = faults("""
        scale: a
        questions: {mass: {title: Mass, type: number}}
        values: {a: {title: A, formula: per_unit(mass)}}
    """)
    assert "circle" in fault


def test_a_value_with_the_name_of_an_outer_one_reads_the_outer_one():
    definition = define("values: {heat: {title: Twice, formula: 2 * heat}}", TOP)
    assert sheet(definition).find("p")["heat"] == pytest.approx(2 * 2 * 3.6)


CHAIN = """
    rows:
      steps:
        title: Steps
        questions: {loss: {title: Loss, type: number}}
        values:
          takes: {title: Takes, formula: "loss * next_row(takes, unit('kg'))"}
          %s
        lines: {made: {title: Made, amount: takes, factor: "'steel'"}}
"""


def test_next_row_chains_the_rows_in_their_order():
    ledger = run(define(CHAIN % ""), "steps: [{loss: 2}, {loss: 3}, {loss: 5}]")
    assert [line.quantity for line in ledger.lines] == [30, 15, 5]


def test_a_chain_too_long_to_follow_blocks_the_total():
    assert run(define(CHAIN % ""), {"steps": [{"loss": "1"}] * 2000}).total is None


@pytest.mark.parametrize("expression", ["next_row(takes, 0) + unit('L')", "either(next_row(takes, None), unit('L'))"])
def test_next_row_cannot_smuggle_a_dimension(expression):
    assert faults(CHAIN % f'wrong: {{title: Wrong, formula: "{expression}"}}')


TOTAL = """
    questions: {mass: {title: Mass, unit: kg}, limit: {title: Limit, unit: kg, default: 5 kg}}
    values: {total: {title: Total, formula: emissions()}}
    lines:
      made: {title: Made, amount: mass, factor: "'steel'", tags: metal}
      leak: {title: Leak, amount: mass, flow: "'CO2'"}
    checks:
      high: {require: total <= limit, message: "It is {total}."}
      huge: {require: "mass < unit('t')", severity: blocks_calculation, message: Too much.}
"""


def test_emissions_selects_the_lines_that_have_every_name():
    top = """
        figures:
          metal: {title: Metal, formula: "emissions('make', 'metal')"}
          process: {title: Process, formula: "emissions('p')"}
    """
    assert run(define(TOTAL, top), "mass: 10 kg").figures == {"metal": 20, "process": 30}


def test_a_value_read_before_the_lines_were_made_is_still_checked():
    early = sheet(define(TOTAL), "mass: 10 kg")
    assert early.find("p").peek("total") is None
    assert [str(problem.message) for problem in calculate_sheet(early).problems] == ["It is 30 kg."]


def test_no_check_reads_a_total_that_another_has_taken_away():
    assert problems(run(define(TOTAL), "mass: 2 t")) == {("p", "huge"): "blocks_calculation"}


@pytest.mark.parametrize(
    ("process", "top"),
    [
        ("""lines: {a: {title: A, amount: emissions(), flow: "'CO2'"}}""", ""),
        ("questions: {a: {title: A, type: yes_no, applies_when: emissions() > 0}}", ""),
        ("""given: {data_class: "='primary' if emissions() > 0 else 'scenario'"}""", ""),
        ("", """kinds: {own_factor: {given: {density: "=emissions() / unit('L')"}}}"""),
        ("", """product: {given: {gwp: "='SAR' if emissions() > 0 else 'AR6'"}}"""),
    ],
)
def test_nothing_that_the_lines_rest_on_may_read_the_total(process, top):
    [fault] = faults(process, top)
    assert "cannot use emissions()" in fault


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("(mass - mass) * share / (share * 2)", "(Mass − Mass) × Share ÷ (Share × 2)"),
        ("-(share + 1)", "−(Share + 1)"),
        ("(share ** 2) ** 3 + (-share) ** 2", "(Share ^ 2) ^ 3 + (−Share) ^ 2"),
        ("mass if share > 1 else either(blank, sum(lots.weight))", "sum of Weight"),
        ("convert(fuel, 'kg', metal.density)", "Fuel × Metal (Bulk density)"),
        ("max(1, 2, 3, 4, 5, 6, 7, 8, share)", "max(1, 2, 3, 4, 5, 6, 7, 8, Share)"),
        ("10 * unit('kg') <= mass < 2 * mass", "10 kg ≤ Mass < 2 × Mass"),
        ("share > 1 or share < 2 and not known(blank)", "Share > 1 or (Share < 2 and “Blank” is not given)"),
        ("not (share > 1 or share < 0)", "not: (Share > 1 or Share < 0)"),
        ("colour != 'red' and colour not in ('red', 'blue')", "Colour ≠ Red and “Colour” is none of: Blue; Red"),
        ("not measured_in(fuel, 'm3')", "“Fuel” is not in a unit like m³"),
        ("factor_is_per(metal.factor, 'kg')", "“Metal (Factor)” is a factor per kg"),
    ],
)
def test_a_formula_in_words_means_what_was_worked_out(expression, words):
    record = record_with(expression)
    assert str(formula(record.block.members["it"].formula, record)) == words
