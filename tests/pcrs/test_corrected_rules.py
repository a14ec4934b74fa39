"""An own factor and the PCR's scenarios: in every definition, in the views of a ledger, and in earlier versions."""

import pytest
from django.urls import reverse

from declarations.domain.factor_uses import trace
from declarations.editing.versions.moving import DraftMove, move_draft
from declarations.services import submission
from declarations.workflow import RefusedError
from pcrs import library
from pcrs.engine.calculation import calculate
from pcrs.engine.sheet import Sheet
from pcrs.models import PcrVersion
from tests.declarations.documents.workbook import calc
from tests.pcrs.engine.shipped import SLUGS, outcomes
from tests.programme import RICE_TOTAL, sources, worked

GRID = "electricity.grid"
GREEN = {
    "name": "Green tariff",
    "replaces": GRID,
    "co2e": "0.1 kg",
    "per": "kWh",
    "factor_class": "secondary",
    "source": "The contract",
    "reasons": {"own_factor": "It is our tariff."},
}
COOKING = 5 * 0.62  # kWh for the worked example's bag


@pytest.mark.parametrize("slug", SLUGS)
def test_no_scenario_moves_when_every_factor_is_replaced(slug):
    definition, factors = library.shipped(slug), outcomes(slug)[0].sheet.factors
    before = calculate(definition, worked(slug), factors)
    own = [
        GREEN | {"replaces": key, "co2e": "777 kg", "per": factor.unit.label.replace("³", "3").replace("²", "2")}
        for key, factor in before.factors.items()
        if not key.startswith("own.")
    ]
    answers = worked(slug)
    answers["own_factors"] = [*answers.get("own_factors", []), *own]
    after = {line.id: line for line in calculate(definition, answers, factors).all_lines}
    sheet = Sheet(definition, answers, factors)
    for line in before.all_lines:
        blocks = sheet.find(line.place).block.lineage()
        if line.factor and (line.stage in ("use", "disposal") or any(block.scenario_of for block in blocks)):
            assert after[line.id] == line
    assert any(line.factor.startswith("own.") for line in after.values())


def test_the_sets_factor_is_still_traced_for_the_cooking():
    traced = trace(library.shipped("rice"), worked("rice", {"own_factors": [GREEN]}), library.example_factors())
    assert [use.quantity for use in traced.uses if use.key == GRID] == [pytest.approx(COOKING)]


@pytest.mark.slow
@calc.needs_calc
def test_the_workbook_counts_seasons_and_both_factors_as_the_engine_does(tmp_path):
    truck = GREEN | {"replaces": "freight.truck_10t.load_50", "per": "t-km"}
    changes = {
        "own_factors": [GREEN, truck],
        "dryer_to_mill.sites.1.legs": [{"method": "ton_km", "vehicle": "truck_10t", "distance": "320 km"}],
        "farms.period": {"start": "2021-04-01", "end": "2023-10-31", "crop_index": "90", "seasons": "3"},
    }
    snapshot = calc.snapshot_of(library.shipped("rice"), worked("rice", changes), library.example_factors())
    trials = [calc.Trial(snapshot), calc.Trial(snapshot).enter("farms.period.seasons", 2)]
    trials.append(calc.Trial(snapshot).enter("own_factors.1.co2e", 0.3))
    for trial, book in zip(trials, calc.recalculated([it.book for it in trials], tmp_path), strict=True):
        calc.assert_agrees(book, trial.engine)
    assert {trial.engine.ledger.stages["use"] > COOKING * 0.48 for trial in trials} == {True}
    assert len({trial.engine.ledger.total for trial in trials}) == 3


def on_earlier_rules(world, own_factors, **fields):
    """A draft under shared kinds from before `replaceable`."""
    files = dict(sources("rice"))
    files["shared/declaration.yaml"] = files["shared/declaration.yaml"].replace("    replaceable: true\n", "")
    PcrVersion.publish(files, **fields)
    declaration = world.draft()
    evidence = [world.upload(declaration).sha256]
    world.answer(declaration, {"own_factors": [it | {"evidence": evidence} for it in own_factors]})
    return declaration


def test_a_draft_whose_total_is_corrected_must_move_before_it_is_submitted(world):
    declaration = on_earlier_rules(world, [GREEN], is_shipped=True)
    wrong = world.snapshot(declaration).ledger.total
    newer = PcrVersion.publish(sources("rice"), is_shipped=True)
    with pytest.raises(RefusedError, match=f"Move the draft to version {newer.number}"):
        submission.submit(world.applicant, declaration)
    page = world.client().get(reverse("check", args=[declaration.pk])).text
    assert (f"Move the draft to version {newer.number}" in page, "Ready to submit" in page) == (True, False)
    draft = world.snapshot(declaration).source
    move_draft(world.applicant, declaration, DraftMove(draft, newer, draft.factor_set).seen, pcr=newer)
    assert submission.submit(world.applicant, declaration).total == pytest.approx(wrong + COOKING * (0.48 - 0.1))


def test_an_uploaded_pcr_is_held_against_todays_shared_kinds(world):
    with pytest.raises(RefusedError, match="Ask the secretariat"):
        submission.submit(world.applicant, on_earlier_rules(world, [GREEN]))


def test_a_draft_that_no_correction_touches_is_submitted_where_it_is(world):
    declaration = on_earlier_rules(world, [], is_shipped=True)
    newer = PcrVersion.publish(sources("rice"), is_shipped=True)
    assert "Ready to submit" in world.client().get(reverse("check", args=[declaration.pk])).text
    revision = submission.submit(world.applicant, declaration)
    assert (revision.pcr.number, revision.total) == (newer.number - 1, pytest.approx(RICE_TOTAL))
