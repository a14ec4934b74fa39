import pytest
from django.core.exceptions import PermissionDenied
from django.template.loader import render_to_string
from django.urls import reverse

from declarations.editing.versions.moving import DraftMove, move_draft
from declarations.services import drafts
from declarations.workflow import Action, RefusedError
from factors.models import FactorSet
from pcrs import library, publishing
from pcrs.models import PcrVersion
from tests.editions import LONGER_HAUL, SLUG, WATER_RENAMED, edited, reworded

TOTAL = 0.0994518312
# 300 km more at 0.18 kg a tonne-kilometre: 34 g of packaging, and 75 % of 8 t of sugar over 8 million bottles.
LONGER = TOTAL + (0.034 / 1000 + 0.75 * 8 / 8e6) * 300 * 0.18


@pytest.fixture
def declaration(world):
    return world.draft(SLUG)


def address(declaration):
    return reverse("move-draft", args=[declaration.pk])


def plan(declaration, pcr):
    draft = drafts.draft_of(declaration)
    return DraftMove(draft, pcr, draft.factor_set)


def test_the_total_before_and_after_is_shown_and_then_holds(world, declaration):
    newer, client = PcrVersion.publish(edited(LONGER_HAUL)), world.client()
    page = client.get(address(declaration))
    assert [side.ledger.total for side in page.context["sides"]] == pytest.approx([TOTAL, LONGER])
    assert "800 km" in page.text
    assert drafts.draft_of(declaration).pcr.number == 1

    client.post(address(declaration), {"seen": page.context["move"].seen})
    assert drafts.draft_of(declaration).pcr == newer
    assert world.snapshot(declaration).ledger.total == pytest.approx(LONGER)
    entry = declaration.history.first()
    assert (entry.action, entry.actor) == (Action.MOVED, world.applicant)


def test_answers_with_no_place_are_shown_first_and_nothing_else_is_dropped(world, declaration):
    expected = drafts.draft_of(declaration).read_answers()
    amounts = [row["amount"] for site in expected["factories"]["sites"] for row in site.pop("water")]
    PcrVersion.publish(edited(*WATER_RENAMED))
    page = world.client().get(address(declaration))
    assert [text for where, text in page.context["dropped"] if where.endswith("Amount")] == amounts
    assert page.context["sides"][1].ledger.total is None  # the new table is unanswered, not zero

    world.client().post(address(declaration), {"seen": page.context["move"].seen})
    assert drafts.draft_of(declaration).read_answers() == expected


def test_rows_are_dropped_where_their_id_now_names_a_question(declaration):
    question = (
        "definition.yaml",
        "              country:",
        "              water: {title: W, type: text}\n              country:",
    )
    move = plan(declaration, PcrVersion.publish(edited(*WATER_RENAMED, question)))

    assert "factories.sites.1.water.1.amount" in [it.place for it in move.dropped]


def test_an_answer_that_is_no_longer_asked_or_allowed_is_kept_and_pointed_out(declaration):
    unasked = ("definition.yaml", "not measured_in(amount, 'kg')", "measured_in(amount, 'MJ')")
    narrowed = ("definition.yaml", "                type: text", "                options: {XX: Nowhere}")
    move = plan(declaration, PcrVersion.publish(edited(unasked, narrowed)))

    assert (move.dropped, [it.place for it in move.idle]) == ([], ["product.weighs"])
    assert ("factories.sites.1.country", "invalid") in [(it.place, it.code) for it in move.new_obstacles]


def test_a_move_is_refused_after_a_colleague_has_changed_the_answers(world, declaration):
    newer = PcrVersion.publish(reworded())
    seen = plan(declaration, newer).seen
    world.answer(declaration, {"product.description": "another"})

    with pytest.raises(RefusedError, match="have changed"):
        move_draft(world.applicant, declaration, seen, pcr=newer)


def test_only_editors_move_a_draft_and_only_to_the_current_version(world, declaration):
    second, third = PcrVersion.publish(reworded()), PcrVersion.publish(edited(LONGER_HAUL))
    with pytest.raises(RefusedError, match="only to the current"):
        move_draft(world.applicant, declaration, plan(declaration, second).seen, pcr=second)
    with pytest.raises(PermissionDenied):
        move_draft(world.member("reader", "reader"), declaration, plan(declaration, third).seen, pcr=third)
    rival = world.client(world.competitor)
    assert {rival.get(address(declaration)).status_code, rival.post(address(declaration)).status_code} == {404}


def test_a_submitted_revision_never_moves(world, declaration):
    newer = PcrVersion.publish(edited(LONGER_HAUL))
    seen = plan(declaration, newer).seen
    revision = world.submitted(declaration)

    with pytest.raises(RefusedError, match="submitted"):
        move_draft(world.applicant, declaration, seen, pcr=newer)
    assert world.client().post(address(declaration), {"seen": seen}).url == declaration.get_absolute_url()
    revision.refresh_from_db()
    assert revision.pcr.number == 1


def test_the_same_action_moves_a_draft_to_a_newer_factor_set(world, declaration):
    draft, newer = drafts.draft_of(declaration), FactorSet.publish(library.example_factors(), "Next year")
    move_draft(world.applicant, declaration, DraftMove(draft, draft.pcr, newer).seen, factor_set=newer)

    moved = drafts.draft_of(declaration)
    assert (moved.factor_set, moved.pcr, moved.answers_json) == (newer, draft.pcr, draft.answers_json)


def test_the_banner_offers_a_move_only_while_there_is_one(world, declaration):
    def banner(may_edit=True):
        context = {"declaration": declaration, "may_edit": may_edit}
        return render_to_string("editing/_newer_version.html", context).strip()

    assert not banner()
    newer = PcrVersion.publish(reworded())
    assert address(declaration) in banner()
    assert address(declaration) not in banner(may_edit=False)
    publishing.retire(world.administrator, newer)
    assert not banner()
