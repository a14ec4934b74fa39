"""Every function and operator of the definition language, in one small PCR."""

import json
from datetime import date
from functools import cache

import pytest

from declarations.documents.workbook.trees import WRITERS
from pcrs.engine.expressions import OPERATORS
from pcrs.engine.functions import FUNCTIONS
from tests.declarations.documents.workbook import calc
from tests.declarations.documents.workbook.test_library import assert_excel_can_read
from tests.pcrs.engine import tiny


def either_way(condition):
    return f"p.a if {condition} else p.b"


USES = {
    "+": "p.a + p.b",
    "-": "p.a - (p.b - p.a) + (p.end - p.start) / unit('day')",
    "*": "(p.a + 1) * (p.b - -2)",
    "/": "p.a / (p.b / 3) / (p.a * 7)",
    "**": "-p.a ** 2 + p.b ** p.a ** 0.5",
    "neg": "-(p.a + p.b) * -p.a",
    **{sign: either_way(f"p.a {sign} 2") for sign in ("==", "!=", "<", "<=", ">", ">=")},
    "not": either_way("not p.a > 2"),
    "and": either_way("p.a > 1 and p.b > 4 and p.end > p.start"),
    "or": either_way("p.a > 2 or p.b < 4"),
    "in": either_way("p.stuff in ('oil', 'steel')"),
    "not in": either_way("p.stuff not in ('oil', 'steel')"),
    "sum": "sum(p.items.mass)",
    "count": "p.a * count(p.items)",
    "any": either_way("any(p.items.heavy)"),
    "per_unit": "per_unit(p.items.mass)",
    "sum_if": "sum_if(p.items.mass, p.items.name, 'A*') + sum_if(p.items.mass, p.items.name, 'none')",
    "count_if": "p.a * count_if(p.items.name, 'a*')",
    "next_row": "sum(p.items.onward)",
    "min": "min(p.a, p.b, 2.5)",
    "max": f"max({', '.join(map(str, range(40)))}, 20 * p.a, p.b - 2)",
    "abs": "abs(p.a - p.b)",
    "exp": "exp(p.a)",
    "ln": "ln(p.b)",
    "known": either_way("known(p.blank)"),
    "either": "either(p.blank, p.a)",
    "meanwhile": "meanwhile(p.a, 2 * p.a)",
    "has_evidence": either_way("has_evidence()"),
    "reason": "p.excused",
    "join": either_way("known(join(p.items.name))"),
    "unit": "p.a * unit('t')",
    "convert": "convert(p.amount, 'kg', 0.5 * unit('kg/L')) * convert(sum(p.items.mass), 'L', unit('kg/L') * p.a)",
    "measured_in": either_way("measured_in(p.amount, 'L')"),
    "measure": "convert(measure(p.a * unit('t')) if p.a < 9 else measure(p.b * unit('kg')), 'kg')",
    "ratio": "ratio(p.amount, 3 * unit('L'))",
    "density_of": "p.a * density_of(p.stuff)",
    "region_of": either_way("region_of(p.stuff) == 'JP'"),
    "category_is": either_way("category_is(p.stuff, 'oil')"),
    "factor_is_per": either_way("factor_is_per(p.stuff, 'L')"),
    "supplier_part": either_way("known(supplier_part(p.stuff, 'delivery'))"),
    "emissions": "emissions() + 2 * emissions('heavy')",
}
LONG = " + ".join(["(" + " + ".join(["per_unit(p.few.m)"] * 6) + ")"] * 5)

PROCESS = """
    questions:
      a: {title: A, type: number}
      b: {title: B, type: number}
      blank: {title: Blank, type: number, optional: true}
      start: {title: Start, type: date}
      end: {title: End, type: date}
      amount: {title: Amount, unit: [kg, L, kL]}
      stuff: {title: Stuff, type: factor}
    values: {excused: {title: Excused, formula: "a if known(reason('small')) else b"}}
    checks: {small: {require: a < 1000, severity: needs_reason, message: Say why.}}
    lines:
      used: {title: Used, amount: amount, factor: stuff}
      some: {title: Some, amount: "a * unit('t')", factor: "'gases'", only: [CO2, CH4], biogenic: true}
      direct: {title: Direct, amount: "b * unit('g')", flow: "'N2O'"}
      extra: {title: Extra, amount: "unit('kg')", factor: "'steel'", applies_when: b > 100}
      first_share: {title: First share, amount: a / 100, share_of: make}
      second_share: {title: Second share, amount: b / 100, share_of: make}
    rows:
      few:
        title: Few
        questions: {m: {title: M, type: number}}
        scale: a
      items:
        title: Items
        tags: heavy
        questions: {name: {title: Name, type: text}, mass: {title: Mass, unit: [kg, t]}}
        values:
          heavy: {title: Heavy, formula: "mass > 9 * unit('t')"}
          onward: {title: Onward, formula: "next_row(onward, b) * a"}
        scale: a / b
        lines: {made: {title: Made, amount: mass, factor: "'oil'"}}
"""


@cache
def definition():
    figures = {f"f{n}": {"title": name, "formula": text} for n, (name, text) in enumerate(USES.items())}
    figures["long"] = {"title": "Long", "formula": LONG}
    indicator = {"title": "Acid", "unit": "g", "weights": {"SOx": 1.5, "N2O": 0.7}}
    return tiny.define(PROCESS, f"figures: {json.dumps(figures)}\nindicators: {json.dumps({'acid': indicator})}")


def snapshot():
    items = [{"name": name, "mass": f"{n} t"} for n, name in enumerate(["a*", "A* ", "ab", *"cdefg"], 1)]
    given = {"a": 2, "b": 5, "start": "2025-01-01", "end": "2025-03-01", "amount": "3 kL", "stuff": "oil"}
    answers = {"p": given | {"items": items, "few": [{"m": m} for m in range(1, 7)]}}
    return calc.snapshot_of(definition(), answers, tiny.FACTORS)


def test_the_workbook_can_write_every_function_and_operator():
    assert set(USES) == {*FUNCTIONS, *OPERATORS.values()}, "add a use of it here, and a writer in trees.py"
    trees = [value.formula for value in definition().figures.values()]
    trees += [value.formula for value in definition().root.members["p"].members["items"].members.values()]
    assert {node.op for tree in trees if tree for node in tree.walk()} - {"column"} <= set(WRITERS)
    assert None not in snapshot().ledger.figures.values()
    trial = calc.Trial(snapshot())
    calc.assert_agrees(calc.opened(trial.content, cached=True), snapshot())
    assert_excel_can_read(trial.book)


@pytest.mark.slow
@calc.needs_calc
def test_each_follows_its_inputs_across_branches(tmp_path):
    trials = [
        calc.Trial(snapshot()),
        calc.Trial(snapshot()).enter("p.a", 3).enter("p.items.2.mass", 11).vary_factors(1),
        calc.Trial(snapshot()).enter("p.a", 0.5).enter("p.b", 3).enter("p.end", date(2026, 2, 2)),
        calc.Trial(snapshot()).enter("p.a", 10).vary_inputs(2),
    ]
    for trial, book in zip(trials, calc.recalculated([trial.book for trial in trials], tmp_path), strict=True):
        calc.assert_agrees(book, trial.engine)


@pytest.mark.slow
@calc.needs_calc
def test_an_input_that_brings_in_a_line_or_is_no_amount_is_flagged(tmp_path):
    changes = [("p.b", 101), ("p.amount", -1), ("p.amount", None), ("p.amount", "three")]
    books = calc.recalculated([calc.Trial(snapshot()).enter(*change).book for change in changes], tmp_path)
    new_line, _negative, blank, text = results = [calc.named(book) for book in books]
    assert all(result["warnings"] > 0 for result in results)
    failed = [row for row in calc.rows(books[0], "Conditions") if row["Check"].value == "Changed"]
    assert [(row["What rests on it"].value, row["Condition"].value) for row in failed] == [("Extra", "B > 100")]
    assert new_line["warnings"] == 1
    assert blank["total"] == text["total"] == "#N/A"
