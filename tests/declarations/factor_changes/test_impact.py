import csv
import io
import random
from dataclasses import replace
from decimal import Decimal

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from declarations.domain.factor_uses import trace
from declarations.factor_changes import impact, tracing
from declarations.factor_changes.effects import FactorSetSwitch
from declarations.factor_changes.models import ImpactReport, Threshold
from declarations.models import Draft, Revision
from declarations.services import submission
from factors import drafting
from factors.common.units import units_like
from factors.factor import Factor
from factors.flows import GWP
from factors.models import FactorSet
from pcrs import library
from pcrs.engine.calculation import calculate
from tests.pcrs.engine.shipped import outcomes
from tests.programme import RICE_TOTAL, worked

GRID = "electricity.grid"
OWN = {"name": "Our power", "co2e": "100 g", "per": "kWh", "factor_class": "secondary", "source": "A bill"}
GASES = ("CO2e", "CO2", "CO2_biogenic", "CH4", "CH4_biogenic", "N2O", "SF6", "energy", "SOx")


def revalued(factor, dice):
    """Other gases and another unit of the same kind: all that needs no new calculation."""
    flows = {gas: dice.uniform(0.001, 3) for gas in {"CH4", *dice.sample(GASES, 4)}}
    return replace(factor, flows=dict(sorted(flows.items())), per=dice.choice(units_like(factor.unit)).symbol)


RESHAPINGS = [
    lambda it: None,
    lambda it: replace(it, density=(it.density or 1) * 1.3),
    lambda it: replace(it, density=None),
    lambda it: replace(it, per="L" if it.per == "kg" else "kg"),
    lambda it: replace(it, flows={"SOx": 1.0}),
    lambda it: replace(it, category="material/resin", region="FR"),
]


def changed(factors, changes):
    return {key: factor for key, factor in {**factors, **changes}.items() if factor}


def never():
    raise AssertionError("The uses should have been enough.")


def check(definition, answers, old, dice):
    _sheet, ledger, uses = trace(definition, answers, old)
    keys = sorted({use.key for use in uses} & old.keys())
    new = changed(old, {key: revalued(old[key], dice) for key in keys})
    if ledger.complete:
        total = calculate(definition, answers, new).total
        # Only a total that falls a thousandfold may be calculated again.
        effect = FactorSetSwitch(old, new).effect(
            ledger.total, uses, (lambda: total) if total < ledger.total / 1000 else never
        )
        assert effect.new == pytest.approx(total, rel=1e-11)
    for key in dice.sample(keys, min(len(keys), 2)):
        other = changed(new, {key: dice.choice(RESHAPINGS)(new[key])})
        for before, after in ((old, other), (other, old)):
            _sheet, ledger, uses = trace(definition, answers, before)
            expected = calculate(definition, answers, after).total
            effect = FactorSetSwitch(before, after).effect(ledger.total, uses, lambda total=expected: total)
            assert effect.new == (None if expected is None else pytest.approx(expected, rel=1e-11)), key
            if ledger.complete and expected is not None:
                parts = [ledger.total, *(it.effect for it in effect.causes)]
                assert sum(parts) == pytest.approx(expected, abs=1e-11 * max(map(abs, parts)))


@pytest.mark.parametrize("slug", library.folders())
def test_the_effect_equals_a_full_recalculation_under_every_basis(slug):
    for basis in GWP:
        answers = worked(slug, {"product.gwp": basis})
        check(library.shipped(slug), answers, library.example_factors(), random.Random(slug + basis))


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_the_effect_equals_a_full_recalculation_in_every_shipped_case(slug):
    definition = library.shipped(slug)
    for case in outcomes(slug):
        check(definition, case.sheet.root.answers, case.sheet.factors, random.Random(case.name))


def test_the_examples_have_lines_of_every_kind():
    """Without them the tests above would prove less than they say."""
    traced = [trace(library.shipped(slug), worked(slug), library.example_factors()) for slug in library.folders()]
    assert any(use.biogenic and use.quantity for it in traced for use in it.uses)
    assert any(use.only and use.quantity for it in traced for use in it.uses)
    assert any(line.shares for it in traced for line in it.ledger.lines)


def test_a_density_moves_the_haul_of_a_material_given_by_volume():
    row = {"factor": "syrup", "amount": "2 L", "transport": "mill_inputs"}
    old = {**library.example_factors(), "syrup": Factor("syrup", "L", {"CO2e": 1.0}, 1.0, category="material")}
    new = {**old, "syrup": replace(old["syrup"], density=1.5)}
    definition, answers = library.shipped("rice"), worked("rice", {"mills.sites.1.materials": [row]})
    _sheet, ledger, uses = trace(definition, answers, old)
    after = calculate(definition, answers, new)
    assert after.factor_quantities["syrup"] == ledger.factor_quantities["syrup"]
    effect = FactorSetSwitch(old, new).effect(ledger.total, uses, lambda: after.total)
    assert effect.new == after.total > ledger.total
    assert effect.causes == [("syrup", "density", pytest.approx(after.total - ledger.total))]


def test_a_new_value_is_named_as_the_cause_though_the_region_changed_too():
    old, definition = library.example_factors(), library.shipped("rice")
    _sheet, ledger, uses = trace(definition, worked(), old)
    new = {**old, GRID: replace(old[GRID], flows={"CO2e": 1.48}, region="JP")}
    effect = FactorSetSwitch(old, new).effect(ledger.total, uses, lambda: calculate(definition, worked(), new).total)
    assert effect.causes == [(GRID, "value", pytest.approx(ledger.factor_quantities[GRID]))]


def test_the_same_figure_in_another_unit_moves_nothing():
    old = library.example_factors()
    _sheet, ledger, uses = trace(library.shipped("rice"), worked(), old)
    new = {**old, GRID: replace(old[GRID], per="MWh", flows={"CO2e": 480.0})}
    effect = FactorSetSwitch(old, new).effect(ledger.total, uses, never)
    assert (effect.moves, effect.causes) == (False, [])


def grid(world, value, **more):
    drafting.put(world.administrator, [replace(drafting.working_set().factors[GRID], flows={"CO2e": value}, **more)])


def report(world, **query):
    impact.report_for(world.administrator).perform()
    return world.client(world.administrator).get(reverse("factor-impact"), query)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(len(RESHAPINGS)))
def test_the_stored_report_equals_a_full_recalculation_of_every_pcr_and_version(world, seed):
    dice = random.Random(seed)
    for number, slug in enumerate(library.folders()):
        world.submitted(world.draft(slug, name=slug))
        world.draft(slug, {"product.gwp": dice.choice(list(GWP))})
        if number == 2:
            grid(world, 0.9)
            drafting.publish(world.administrator, "Between", drafting.state())
    world.draft("rice", {"own_factors": [OWN | {"replaces": GRID}]})
    old = FactorSet.current().factors
    drafting.put(world.administrator, [revalued(old[key], dice) for key in dice.sample(sorted(old), len(old) // 2)])
    key = "fuel.light_oil.combustion"
    present = drafting.working_set().factors[key]
    drafting.edit(world.administrator, key, RESHAPINGS[seed](present), drafting.mark_of(present))
    new = drafting.working_set().factors
    inputs = [(it, it.read_answers()) for it in Revision.objects.order_by("pk")]
    inputs += [(it, it.answers_today()) for it in Draft.objects.order_by("pk")]
    expected = [
        calculate(it.pcr.definition, answers, factors).total
        for it, answers in inputs
        for factors in (it.factor_set.factors, new)
    ]
    report(world)
    found = ImpactReport.objects.get().movements.order_by("pk").values_list("old", "new")
    close = [None if total is None else pytest.approx(total, rel=1e-11) for total in expected]
    assert [total for pair in found for total in pair] == close


def test_the_report_covers_what_is_current_and_keeps_drafts_private(world):
    verified = world.verified(world.draft(name="=Verified rice"))
    submission.withdraw(world.applicant, world.verified(world.draft(name="Withdrawn rice")), "Sold out")
    world.submitted(world.draft(name="Submitted rice"))
    world.draft(name="Secret rice")
    world.draft(changes={"own_factors": [OWN | {"replaces": GRID}]})
    world.empty()
    grid(world, 0.58)
    page = report(world, order="-product")
    gain = 0.1 * verified.revision.ledger.factor_quantities[GRID]
    rows = list(page.context["page"])
    assert [it.product for it in rows] == ["Submitted rice", "=Verified rice", "", ""]
    # With an own tariff only the household's cooking, 5 kg at 0.62 kWh, still follows the grid.
    assert sorted(it.new - it.old for it in rows) == pytest.approx([0.1 * 5 * 0.62, gain, gain, gain])
    assert [it.new for it in rows[:2]] == pytest.approx([RICE_TOTAL + gain] * 2)
    assert rows[0].causes == [(GRID, "value", pytest.approx(gain))]
    done = ImpactReport.objects.get()
    assert (done.examined, done.recalculated, done.incomplete) == (5, 0, 1)
    assert "Secret" not in page.text

    client = world.client(world.administrator)
    text = client.get(reverse("factor-impact-csv"), {"status": "verified"}).content.decode("utf-8-sig")
    _header, row = csv.reader(io.StringIO(text))
    assert (row[0], row[2], float(row[7])) == ("'=Verified rice", verified.code, pytest.approx(RICE_TOTAL + gain))
    sheet = openpyxl.load_workbook(io.BytesIO(client.get(reverse("factor-impact-xlsx")).content)).active
    assert (sheet["A2"].data_type, sheet["G2"].value, sheet.max_row) == ("s", pytest.approx(RICE_TOTAL), 5)

    uses = client.get(reverse("factor-uses", args=[GRID]))
    assert [it.product for it in uses.context["subjects"]] == ["=Verified rice", "Submitted rice"]
    assert "Secret" not in uses.text


def test_a_removed_factor_leaves_no_total_and_never_a_zero(world):
    world.submitted()
    drafting.remove(world.administrator, [GRID])
    (row,) = report(world).context["page"]
    assert (row.new, row.share, row.causes) == (None, None, [(GRID, "removed", None)])
    assert b",No total,," in world.client(world.administrator).get(reverse("factor-impact-csv")).content


def test_a_report_is_never_shown_for_another_draft_and_says_when_declarations_have_changed(world):
    client, url = world.client(world.administrator), reverse("factor-impact")
    assert "no effect to show" in client.get(url).text
    declaration = world.draft("general-product")  # it has no scenario that keeps the grid's factor
    grid(world, 0.58)
    assert not report(world).context["is_behind"]
    world.answer(declaration, {"own_factors": [OWN | {"replaces": GRID}]})
    assert client.get(url).context["is_behind"]
    client.post(url, {"afresh": ""})
    assert report(world).context["counts"]["moved"] == 0
    grid(world, 0.7)
    assert "Working out the effect" in client.get(url).text
    assert client.get(reverse("factor-impact-csv")).status_code == 302


def test_a_result_of_an_earlier_engine_is_calculated_again(world):
    world.submitted()
    Revision.objects.update(engine="0.0")
    grid(world, 0.58)
    report(world)
    assert ImpactReport.objects.get().recalculated == 1


def test_timed_work_counts_drafts_among_the_uses(world):
    world.draft()
    client, url = world.client(world.administrator), reverse("factor-uses", args=[GRID])
    assert "not counted yet" in client.get(url).text
    tracing.trace_drafts()
    context = client.get(url).context
    assert (list(context["drafts"]), context["untraced"]) == ([(world.pcr().pk, 1)], 0)
    assert client.get(reverse("factor-uses", args=["no.such"])).status_code == 404


def test_queries_do_not_grow_with_declarations(world):
    def count():
        world.submitted()
        world.draft()
        tracing.trace_drafts()
        job = impact.report_for(world.administrator, afresh=True)
        with CaptureQueriesContext(connection) as queries:
            job.perform()
            client.get(reverse("factor-impact"))
        return len(queries)

    grid(world, 0.58)
    client = world.client(world.administrator)
    count()
    assert count() == count()


@pytest.mark.parametrize("typed", ["", "-1", "101", "NaN", "lots", "1.234"])
def test_a_bad_threshold_changes_nothing(world, typed):
    client = world.client(world.administrator)
    client.post(reverse("factor-threshold"), {"percent": "2.5"})
    assert "is not saved" in client.post(reverse("factor-threshold"), {"percent": typed}, follow=True).text
    assert Threshold.load().percent == Decimal("2.5")


@pytest.mark.parametrize("was_traced", [False, True])
def test_a_draft_that_cannot_be_calculated_is_counted_and_the_report_goes_on(world, monkeypatch, was_traced):
    broken, _sound = world.draft().draft, world.draft()
    if was_traced:
        tracing.retrace(broken.pk)
    Draft.objects.filter(pk=broken.pk).update(answers_json="{", version=broken.version + 1)
    grid(world, 0.58)
    (row,) = report(world).context["page"]
    done = ImpactReport.objects.get()
    assert (row.old, done.examined, done.incomplete) == (pytest.approx(RICE_TOTAL), 2, 1)

    monkeypatch.setattr(impact, "calculate", lambda *inputs: 1 / 0)
    grid(world, 0.58, region="FR")
    (row,) = report(world).context["page"]
    assert (row.old, row.new) == (pytest.approx(RICE_TOTAL), None)
