"""What must hold for every example of every shipped definition, and for whatever can be made of them."""

import json
import math
import random
import re
from collections import Counter
from functools import cached_property

import pytest

from factors.common.numbers import parse_number
from factors.common.units import MASS, PLAIN, VOLUME, parse_unit, units_like
from pcrs.engine.answers import is_blank, number_and_unit
from pcrs.engine.calculation import calculate, calculate_sheet, problems_near
from pcrs.engine.items import items
from pcrs.engine.ledger_json import pack, spell_out, unpack
from pcrs.engine.model import OWN_FACTORS, Value
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import Sheet
from pcrs.engine.workings import explain
from tests.pcrs.engine.shipped import SLUGS, outcomes

pytestmark = pytest.mark.parametrize("slug", SLUGS)


class Copy:
    """An example's answers, to be changed in place through its records."""

    def __init__(self, outcome):
        self.name, self.before = outcome.name, outcome.ledger
        self.answers = json.loads(json.dumps(outcome.sheet.root.answers))
        self.sheet = Sheet(outcome.sheet.definition, self.answers, outcome.sheet.factors)

    @cached_property
    def records(self):
        return list(self.sheet.root.walk())

    def calculate(self):
        return calculate(self.sheet.definition, self.answers, self.sheet.factors)

    def assert_same_result(self, what=""):
        after = self.calculate()
        assert after.total == pytest.approx(self.before.total, rel=1e-9), (self.name, what)
        assert after.stages == pytest.approx(self.before.stages, rel=1e-9), (self.name, what)
        assert after.flows == pytest.approx(self.before.flows, rel=1e-9), (self.name, what)


def complete(slug):
    return [outcome for outcome in outcomes(slug) if outcome.ledger.complete]


def some(slug, count=12):
    """The first example and a few more, the same ones every time."""
    first, *others = complete(slug)
    return [Copy(outcome) for outcome in (first, *random.Random(1).sample(others, min(count, len(others))))]


def smallest_first(slug):
    """For what concerns one field, where the rest of the declaration only takes time."""
    return sorted(complete(slug), key=lambda outcome: len(outcome.ledger.all_lines))


def each_once(examples, find):
    """Whatever `find` gives for a record, in the first example that has it at that place of the definition."""
    seen = set()
    for outcome in examples:
        for record in outcome.sheet.root.walk():
            for name in find(record):
                if (record.block, name) not in seen:
                    seen.add((record.block, name))
                    copy = Copy(outcome)
                    yield copy, copy.sheet.find(record.place), name


def answered(record):
    return [it for it in record.block.questions if not is_blank(record.answers.get(it.name)) and record.is_shown(it)]


def quantity(record, name):
    digits, symbol = number_and_unit(record.answers[name])
    return parse_number(digits, record.sheet.comma), parse_unit(symbol)


def multiply(record, name, by):
    number, unit = quantity(record, name)
    record.answers[name] = {"value": number * by, "unit": unit.symbol}


def leaves(node):
    """The questions that a formula of one record rests on, in that record."""
    for leaf in node.walk():
        if leaf.op == "name" and not leaf.subject.ups and len(leaf.subject.path) == 1:
            target = leaf.subject.target
            yield from leaves(target.formula) if target.formula else [target]


# Views of the ledger.


def test_lines_sum_to_stages_gases_and_total(slug):
    for outcome in complete(slug):
        ledger = outcome.ledger
        for stage, subtotal in ledger.stages.items():
            assert subtotal == pytest.approx(sum(line.co2e for line in ledger.lines if line.stage == stage))
        assert tuple(ledger.stages) == ledger.stage_ids
        assert sum(ledger.stages.values()) == pytest.approx(ledger.total)
        assert sum(ledger.gases.values()) == pytest.approx(ledger.total)
        assert len({line.id for line in ledger.all_lines}) == len(ledger.all_lines)


def test_a_ledger_survives_json(slug):
    for outcome in (*outcomes(slug)[::8], *(it for it in outcomes(slug) if it.ledger.asides)):
        stored = json.dumps(pack(outcome.ledger), allow_nan=False, sort_keys=True)
        assert unpack(json.loads(stored)) == outcome.ledger


def test_every_line_is_in_exactly_one_item(slug):
    for outcome in outcomes(slug):
        found = items(outcome.sheet, outcome.ledger)
        assert Counter(line.id for item in found for line in item.lines) == Counter(
            line.id for line in outcome.ledger.all_lines
        )
        assert sum(item.co2e for item in found) == pytest.approx(outcome.ledger.partial_total)


@pytest.mark.slow
def test_every_line_is_explained_by_its_own_steps(slug):
    for outcome in outcomes(slug):
        for line in outcome.ledger.all_lines:
            explanation = explain(outcome.sheet, line)
            assert [it.title for it in explanation.steps] == [step.title for step in line.steps], line.id
            for working, step in zip(explanation.steps, line.steps, strict=True):
                if working.origin != "answer":  # which is shown in the unit that it was typed in
                    assert float(str(working.value).split()[0].replace(",", "")) == pytest.approx(step.value, rel=1e-5)


# Changes that must change nothing.


def test_the_unit_changes_nothing(slug):
    chance = random.Random(2)
    for copy in some(slug):
        for record in copy.records:
            for question in answered(record):
                if question.units:
                    number, unit = quantity(record, question.name)
                    other = chance.choice(units_like(unit))
                    record.answers[question.name] = {"value": number * unit.size / other.size, "unit": other.symbol}
        copy.assert_same_result()


def test_the_order_of_rows_changes_nothing(slug):
    for copy in some(slug):
        for record in copy.records:
            for block in record.block.children:
                formulas = [it.formula for it in block.members.values() if isinstance(it, Value) and it.formula]
                is_chain = any(node.op == "next_row" for formula in formulas for node in formula.walk())
                if block.repeats and not is_chain and (rows := record.answers.get(block.name)):
                    for number, row in enumerate(rows, 1):
                        row.setdefault("id", str(number))  # an own factor is chosen by it
                    rows.reverse()
        copy.assert_same_result()


def is_an_amount_row(record):
    """One whose lines all grow with its `amount`, which a haul's own fuel or a second total would not."""
    return record.block.repeats and [(it.place, name) for it, name in totals_under(record)] == [
        (record.place, "amount")
    ]


def test_splitting_a_row_changes_nothing(slug):
    split = 0
    for copy in some(slug):
        for record in [record for record in copy.records if is_an_amount_row(record)]:
            twin = json.loads(json.dumps(record.answers)) | {"id": f"twin{record.number}"}
            number, unit = quantity(record, "amount")
            twin["amount"] = {"value": number * 0.7, "unit": unit.symbol}
            multiply(record, "amount", 0.3)
            record.parent.answers[record.block.name].append(twin)
            split += 1
        copy.assert_same_result()
    assert split


def totals_under(site):
    """Its figures for the whole period: not rates, distances, a vehicle's load or its weight among the sites."""
    weighs = {it for step in site.block.steps if not step.divides for it in leaves(step.node) if it.name == "volume"}
    weighs -= {it for step in site.block.steps if step.divides for it in leaves(step.node)}
    for record in site.walk():
        for question in answered(record):
            if question.units and question not in weighs:
                dimension = quantity(record, question.name)[1].dimension
                if "leg" in record.block.spec.kind:
                    grows = question.name in ("fuel_used", "distance") and record.peek("fuel_covers") == "cargo"
                else:
                    is_rate = any(power < 0 for _name, power in dimension.powers)
                    grows = not is_rate and dimension not in (PLAIN, parse_unit("km").dimension)
                if grows:
                    yield record, question.name


def test_scaling_a_site_s_inputs_and_output_together_changes_nothing(slug):
    def sites(record):
        outputs = [it for step in record.block.steps if step.divides for it in leaves(step.node)]
        has_output = any(it.name != "volume" and it.units and it.units[0].dimension != PLAIN for it in outputs)
        return ["site"] if record.block.repeats and has_output else []

    scaled = 0
    for copy, site, _name in each_once(complete(slug), sites):
        # A site with no volume of its own is weighed by its output, so the others must grow with it.
        together = [site] if "volume" in site.block.members else site.parent.children(site.block)
        for record, name in [total for each in together for total in totals_under(each)]:
            multiply(record, name, 3)
        copy.assert_same_result(site.place)
        scaled += 1
    if not scaled:
        pytest.skip("No site here is divided by an output of its own.")


def test_allocation_shares_and_site_weights_sum_to_one(slug):
    sums = []
    for outcome in complete(slug):
        for record in outcome.sheet.root.walk():
            kinds, members = record.block.spec.kind, record.block.members
            if "many_sites" in kinds:
                sums.append((outcome.name, record.place, sum(site["weight"] for site in record["sites"])))
            if "joint_production" in kinds and record["co_products"] and "share" in members["co_products"].members:
                shares = [record["allocation"], *(other["share"] for other in record["co_products"])]
                sums.append((outcome.name, record.place, sum(shares)))
    assert [it for it in sums if not math.isclose(it[-1], 1)] == []
    if not sums:
        pytest.skip("Nothing here is weighed or allocated by the shared kinds.")


# Gaps and nonsense.


@pytest.mark.slow
def test_removing_an_answer_never_lowers_the_total_in_silence(slug):
    def removable(record):
        tables = [it.name for it in record.block.children if record.answers.get(it.name) and record.is_shown(it)]
        return [*(question.name for question in answered(record)), *tables]

    for copy, record, name in each_once(complete(slug), removable):
        member, place = record.block.members[name], record.place_of(name)
        value = record.peek(name)
        del record.answers[name]
        sheet = Sheet(copy.sheet.definition, copy.answers, copy.sheet.factors)
        ledger = calculate_sheet(sheet)  # also without an optional answer, which must not make it raise
        if isinstance(member, Value) and (default := sheet.find(record.place).peek(name)) is not None:
            assert member.default, place
            assert default != value or ledger.total == pytest.approx(copy.before.total), place
        elif not member.spec.optional and (isinstance(member, Value) or member.repeats):
            assert any(it.place == place and it.stops_submission for it in ledger.problems), place
            if member.feeds_result:
                assert ledger.total is None, place
            elif not place.startswith(OWN_FACTORS):
                assert ledger.total == pytest.approx(copy.before.total), place
            assert ledger.total in (None, pytest.approx(copy.before.total)), place


NONSENSE = [
    *(None, "", " ", "x", "yes", "no", "other", "none", "measured", "own.1", "{a}", "\0", "\ud800", "9" * 6000),
    *(True, False, 0, -1, 10**40, 1e308, 1e-320, math.nan, math.inf, "0001-01-01", "9999-12-31"),
    *("0 kg", "1 L", "5 kWh", "0 %", "100 %", "1e30 kt", "1e-30 mg", "1,500 kg", "1e999 kg"),
    *([], [None], [[]], [{}], [{}, {}], [{"id": []}], [{"id": "a"}, {"id": "a"}], ["a"], {}, {"a": {"b": []}}),
    *({"value": [], "unit": {}}, {"value": 1}, {"value": 0, "unit": "kg"}, {"unit": "kg"}),
]


def spoil(copy, chance):
    record = chance.choice([record for record in copy.records if record.answers])
    name = chance.choice(sorted(record.block.answer_keys) if chance.random() < 0.3 else list(record.answers))
    answer = record.answers.get(name)
    if chance.random() < 0.2:
        record.answers.pop(name, None)
    elif isinstance(answer, str) and answer[:1].isdigit() and chance.random() < 0.7:
        record.answers[name] = f"{chance.choice(['0', '1e30', '1e-30'])} {answer.partition(' ')[2]}"
    elif (options := getattr(record.block.members.get(name), "options", None)) and chance.random() < 0.7:
        record.answers[name] = chance.choice(list(options))
    else:
        record.answers[name] = chance.choice(NONSENSE)


def show_everything(sheet, chance):
    ledger = calculate_sheet(sheet)
    namer = Namer(sheet, chance.choice(["en", "ja"]))
    json.dumps([spell_out(ledger, namer.translate), pack(ledger)], allow_nan=False)
    assert ledger.complete or ledger.total is None
    for problem in ledger.problems:
        namer.place(problem.place)
    found = items(sheet, ledger)
    assert sum(len(item.lines) for item in found) == len(ledger.all_lines)
    for item in found:
        assert namer.place(item.place)
        assert math.isfinite(item.co2e)
        json.dumps([item.amount_class, item.amount_classes, item.evidence])
    for line in chance.sample(ledger.all_lines, min(10, len(ledger.all_lines))):
        assert str(explain(sheet, line).formula)
    problems_near(chance.choice(list(sheet.root.walk())))


@pytest.mark.parametrize("rounds", [10, pytest.param(200, marks=pytest.mark.slow)])
def test_no_answers_make_the_engine_raise_or_give_nan(slug, rounds):
    chance = random.Random(rounds)
    for _round in range(rounds):
        copy = Copy(chance.choice(outcomes(slug)))
        for _change in range(chance.choice([1, 2, 5, 20])):
            spoil(copy, chance)
        show_everything(Sheet(copy.sheet.definition, copy.answers, copy.sheet.factors), chance)


def assert_refused(copy, record, name, answer, words):
    record.answers[name] = answer
    ledger = copy.calculate()
    place = record.place_of(name)
    assert any(it.place == place and re.search(words, str(it.message)) for it in ledger.obstacles), (copy.name, place)
    assert ledger.total is None or not record.block.members[name].feeds_result, place


def test_a_zero_output_is_refused_at_its_field(slug):
    def outputs(record):
        divisors = [step.node for step in record.block.steps if step.divides]
        return [it.name for it in answered(record) if any(node.subject.target is it for node in divisors)]

    for copy, record, name in each_once(smallest_first(slug), outputs):
        assert_refused(copy, record, name, f"0 {quantity(record, name)[1].symbol}", "more than zero|less than")


@pytest.mark.slow
def test_a_negative_amount_is_refused_at_its_field(slug):
    def amounts(record):
        return [it.name for it in answered(record) if it.units and it.at_least >= 0]

    for copy, record, name in each_once(smallest_first(slug), amounts):
        assert_refused(copy, record, name, f"-1 {quantity(record, name)[1].symbol}", "cannot be negative")


@pytest.mark.slow
def test_a_load_or_share_above_the_whole_is_refused_at_its_field(slug):
    def shares(record):
        return [it.name for it in answered(record) if it.unit and it.unit.symbol == "%" and not it.spec.at_most]

    def parts_of_a_whole(record):
        return ["ours"] if "sharing" in record.block.spec.kind else []

    for copy, record, name in each_once(smallest_first(slug), shares):
        assert_refused(copy, record, name, "100.1 %", "more than 100 %")
    for copy, record, name in each_once(smallest_first(slug), parts_of_a_whole):
        number, unit = quantity(record, "whole")
        assert_refused(copy, record, name, {"value": number * 1.001, "unit": unit.symbol}, "more than all")


def test_litres_against_a_factor_per_kg_with_no_density_are_refused_at_their_field(slug):
    def masses(record):
        members = record.block.members
        rules = [rule for rule in record.block.lines if rule.entered and rule.factor and record.is_shown(rule)]
        for rule in rules:
            factor, _class = record.sheet.factor(rule.factor.run(record))
            takes_litres = any(unit.dimension == VOLUME for unit in members[rule.entered].units)
            has_density = factor.density or (rule.density and rule.density.run(record))
            must_be_given = "density" in members and not members["density"].spec.optional
            if takes_litres and factor.unit.dimension == MASS and not has_density and not must_be_given:
                yield rule.entered

    for copy, record, name in each_once(complete(slug), masses):
        assert_refused(copy, record, name, "5 L", "no density is known")
