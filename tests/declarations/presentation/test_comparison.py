import math

import pytest

from declarations.presentation.comparison import Comparison
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from tests.programme import RICE_TOTAL, worked


@pytest.fixture
def compare(world):
    def snapshot(answers, slug="rice"):
        return world.snapshot(drafts.start(world.applicant, world.company, world.pcr(slug), "Product", answers))

    return lambda new, slug="rice", old=None: Comparison(snapshot(old or worked()), snapshot(new, slug))


def in_words(comparison):
    return [(it.kind, it.question, it.old, it.new) for it in comparison.answers]


def test_a_changed_amount_moves_its_lines_in_proportion(compare):
    comparison = compare(worked(changes={"farms.sites.1.energy.1.amount": "780 L"}))
    before = sum(it.co2e for it in comparison.old.ledger.lines if it.place == "farms.sites.1.energy.1")
    assert in_words(comparison) == [("changed", "Amount", "260 L", "780 L")]
    assert comparison.answers[0].where == "Rice cultivation › Farm 1 › Light oil (diesel)"
    assert [(it.line.name, comparison.causes(it)) for it in comparison.lines] == [
        ("combustion", ["Amount"]),
        ("supply", ["Amount"]),
    ]
    assert comparison.effect == pytest.approx(2 * before)
    assert comparison.effect_near(comparison.answers[0]) == pytest.approx(2 * before)
    assert [it.effect for it in comparison.stages] == pytest.approx([2 * before, 0, 0, 0, 0])
    assert [it.title for it in comparison.sources] == ["Light oil (diesel)"]


def test_rows_in_another_order_are_the_same_rows(compare):
    answers = worked()
    answers["farms"]["sites"].reverse()
    comparison = compare(answers)
    assert (comparison.lines, comparison.answers, comparison.effect, comparison.cautions) == ([], [], 0, [])


def test_the_order_of_a_chain_is_an_answer(world):
    answers = worked("wood")
    answers["making"]["steps"].reverse()
    old, new = (
        drafts.start(world.applicant, world.company, world.pcr("wood"), "W", it) for it in (worked("wood"), answers)
    )
    assert "Steps" in [it.question for it in Comparison(world.snapshot(old), world.snapshot(new)).answers]


def test_a_new_farm_is_one_answer_and_the_effects_of_the_lines_add_up(compare):
    answers = worked()
    answers["farms"]["sites"].insert(0, answers["farms"]["sites"][0] | {"name": "Farm 0"})
    comparison = compare(answers)
    assert [(it.kind, it.where) for it in comparison.answers] == [("added", "Rice cultivation › Farm 0")]
    assert {it.kind for it in comparison.lines} == {"added", "changed"}
    assert {cause for it in comparison.lines for cause in comparison.causes(it)} == {"Yield, weight or allocation"}
    assert math.fsum(it.effect for it in comparison.lines) == pytest.approx(comparison.new.ledger.total - RICE_TOTAL)


def test_a_removed_row_takes_its_haul_along(compare):
    comparison = compare(worked(changes={"farms.sites.2.pesticides": []}))
    assert [(it.kind, it.line.name) for it in comparison.lines] == [("removed", "made"), ("removed", "freight")]
    (change,) = comparison.answers
    assert "60 kg" in change.old
    assert comparison.effect_near(change) == pytest.approx(comparison.new.ledger.total - RICE_TOTAL)


def test_another_basis_is_named_as_the_cause(compare):
    comparison = compare(worked(changes={"product.gwp": "AR6"}))
    methane = comparison.lines[0]
    assert methane.effect == pytest.approx(methane.old.co2e * (27 / 21 - 1))
    assert comparison.causes(methane) == ["Global warming potentials"]
    assert in_words(comparison)[0][2:] == ("Second assessment report (1995)", "Sixth assessment report (2021)")


def test_a_class_that_changes_is_listed_though_no_figure_moves(compare):
    comparison = compare(worked(changes={"farms.sites.1.methane.data_class": "secondary"}))
    assert [(it.effect, comparison.causes(it)) for it in comparison.lines] == [(0, ["Class of data"])]


def test_an_answer_that_does_not_apply_is_no_difference(compare):
    assert compare(worked(changes={"farms.sites.1.methane.measured": "5 kg"})).answers == []


def test_a_missing_answer_is_not_a_saving(compare):
    comparison = compare(worked(changes={"farms.sites.1.energy.1.amount": ""}))
    assert comparison.effect is None
    assert "incomplete" in comparison.cautions[0]
    assert in_words(comparison) == [("changed", "Amount", "260 L", "Not answered")]


def test_different_pcrs_share_no_line(compare):
    comparison = compare(worked("potato-chips"), "potato-chips")
    assert len(comparison.lines) == len(comparison.old.ledger.lines) + len(comparison.new.ledger.lines)
    assert comparison.answers == []
    assert any("different PCRs" in text for text in comparison.cautions)


def test_a_resubmission_shows_new_evidence_and_reasons(world):
    revision = world.submitted()
    declaration = revision.declaration
    drafts.restore(revision)
    file = world.upload(declaration, b"new", "meter.txt")
    world.answer(declaration, {"mills.evidence": [file.sha256], "mills.reasons": {"period_age": "A fire"}})
    comparison = Comparison(Snapshot(declaration, revision), world.snapshot(declaration))
    assert [(it.question, it.new) for it in comparison.answers] == [
        ("Evidence", f"meter.txt ({file.sha256[:6]})"),
        ("Reason", "A fire"),
    ]
