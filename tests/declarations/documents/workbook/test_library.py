"""The workbooks of the definitions that ship, against the engine."""

import os
import re

import pytest

from declarations.documents.workbook import write_workbook
from pcrs import library
from tests.declarations.documents.workbook import calc
from tests.pcrs.engine.shipped import SLUGS, outcomes
from tests.programme import RICE_TOTAL, worked

# Those that Excel 2007 and LibreOffice 7.4 both have.
PORTABLE = re.compile("ABS|AND|COUNTIF|DATE|EXP|IF|IFERROR|INDEX|ISNUMBER|LN|MATCH|MAX|MIN|NA|NOT|OR|POWER|SUM")
EVERY = int(os.environ.get("WORKBOOK_EVERY", "24"))  # of the examples' cases; 1 takes them all


def example(slug, changes=None):
    return calc.snapshot_of(library.shipped(slug), worked(slug, changes), outcomes(slug)[0].sheet.factors)


def formulas(book):
    return [cell.value for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def assert_excel_can_read(book):
    for formula in formulas(book):
        bare = re.sub('"[^"]*"', "", formula)
        assert len(formula) <= 8192
        assert bare.count(",") < 255
        assert all(map(PORTABLE.fullmatch, re.findall(r"([\w.]+)\(", bare)))


@pytest.mark.slow
@calc.needs_calc
@pytest.mark.parametrize("slug", SLUGS)
def test_a_worked_example_recalculates_before_and_after_changes(slug, tmp_path):
    snapshot = example(slug)
    content = write_workbook(snapshot)
    same, inputs, factors, both = trials = [calc.Trial(snapshot, content=content) for _ in range(4)]
    inputs.vary_inputs(1)
    factors.vary_factors(2)
    both.vary_inputs(3).vary_factors(4)
    assert len({round(trial.engine.ledger.total / snapshot.ledger.total, 6) for trial in trials}) == 4
    assert_excel_can_read(same.book)
    calc.assert_agrees(calc.opened(content, cached=True), snapshot)
    books = calc.recalculated([trial.book for trial in trials], tmp_path)
    for trial, book in zip(trials, books, strict=True):
        calc.assert_agrees(book, trial.engine)
    assert_every_cached_value_is_right(content, books[0])


def assert_every_cached_value_is_right(content, recalculated):
    def values(book):
        cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
        return {(it.parent.title, it.coordinate): it.value for it in cells if it.value not in (None, "")}

    cached = values(calc.opened(content, cached=True))
    near = {at: pytest.approx(it, rel=1e-9, abs=1e-15) if type(it) in (int, float) else it for at, it in cached.items()}
    assert values(recalculated) == near


@pytest.mark.slow
@calc.needs_calc
@pytest.mark.parametrize("slug", SLUGS)
def test_the_other_cases_agree_or_say_that_they_have_left_their_branch(slug, tmp_path):
    cases = []
    for number, outcome in enumerate(outcomes(slug)[::EVERY]):
        snapshot = calc.snapshot_of(outcome.sheet.definition, outcome.sheet.root.answers, outcome.sheet.factors)
        same = calc.Trial(snapshot)
        varied = calc.Trial(snapshot, content=same.content).vary_factors(number)
        cases.append((outcome.name, same, varied.vary_inputs(number, recklessly=number % 2)))
    books = iter(calc.recalculated([trial.book for _name, *trials in cases for trial in trials], tmp_path))
    on_their_branch = 0
    for name, same, varied in cases:
        before, after = next(books), next(books)
        calc.assert_agrees(before, same.engine, name)
        assert_every_cached_value_is_right(same.content, before)
        if same.engine.ledger.complete and calc.named(after)["warnings"] == 0:
            calc.assert_agrees(after, varied.engine, name)
            on_their_branch += 1
    assert on_their_branch >= len(cases) / 3


def covering(cases):
    """A few that between them have every process, kind of line and figure, and a ledger with no total."""

    def traits(ledger):
        lines = {it for line in ledger.all_lines for it in (line.process, (str(line.title), line.unit))}
        return {ledger.complete, *lines, *(name for name, value in ledger.figures.items() if value is not None)}

    left = [(traits(it.ledger), it) for it in cases]
    while left:
        covered, case = max(left, key=lambda it: len(it[0]))
        yield case
        left = [(new, it) for own, it in left if (new := own - covered)]


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_every_kind_of_line_is_stored_as_the_ledger_has_it_and_no_cell_holds_an_error(slug):
    for outcome in outcomes(slug) if EVERY == 1 else covering(outcomes(slug)):
        snapshot = calc.snapshot_of(outcome.sheet.definition, outcome.sheet.root.answers, outcome.sheet.factors)
        book = calc.opened(write_workbook(snapshot), cached=True)
        calc.assert_agrees(book, snapshot, outcome.name)
        cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
        assert [it for it in cells if it.data_type == "e"] == [], outcome.name


@pytest.mark.slow
@calc.needs_calc
def test_a_wrong_formula_is_noticed_though_its_cached_value_is_right(tmp_path):
    right, wrong = calc.Trial(example("rice")), calc.Trial(example("rice"))
    weight = next(row for row in calc.rows(wrong.book, "Workings") if row[calc.PLACE].value == "farms.sites.1.weight")
    assert "/" in weight["In base units"].value
    weight["In base units"].value = weight["In base units"].value.replace("/", "*")
    good, bad = calc.recalculated([right.book, wrong.book], tmp_path)
    assert calc.named(good)["total"] == pytest.approx(RICE_TOTAL)
    assert calc.agrees(good, right.engine)
    assert not calc.agrees(bad, wrong.engine)


@pytest.mark.slow
@calc.needs_calc
def test_a_load_moves_to_another_row_of_the_table_and_is_flagged_below_it(tmp_path):
    leg = {"method": "ton_km", "vehicle": "truck_10t", "distance": "320 km", "load": "80 %"}
    snapshot = example("rice", {"dryer_to_mill.sites.1.legs": [leg]})
    trials = [calc.Trial(snapshot).enter("dryer_to_mill.sites.1.legs.1.load", load) for load in (100, 75, 74, 25, 24)]
    *within, below = calc.recalculated([trial.book for trial in trials], tmp_path)
    for trial, book in zip(trials, within, strict=False):
        calc.assert_agrees(book, trial.engine)
    assert len({calc.named(book)["total"] for book in within}) == 4
    assert trials[-1].engine.ledger.total is None
    assert calc.named(below)["warnings"] > 0
    assert below["Summary"]["A3"].value.startswith("These figures no longer hold")


@pytest.mark.slow
@calc.needs_calc
def test_many_farms_stay_within_excels_limits(tmp_path):
    count = int(os.environ.get("WORKBOOK_FARMS", "300"))  # more than a function has arguments
    farms = worked()["farms"]["sites"]
    many = [farms[number % 2] | {"name": f"Farm {number}", "volume": f"{5000 + number} kg"} for number in range(count)]
    trial = calc.Trial(example("rice", {"farms.sites": many})).enter(f"farms.sites.{count}.volume", 900_000)
    assert_excel_can_read(trial.book)
    assert max(map(len, formulas(trial.book))) < 500
    calc.assert_agrees(*calc.recalculated([trial.book], tmp_path), trial.engine)
