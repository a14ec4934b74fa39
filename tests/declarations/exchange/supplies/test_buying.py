"""Rows that take a supplier's result, against separate arithmetic."""

import json
from dataclasses import replace

import pytest
from django.urls import reverse

from declarations.documents.workbook import write_workbook
from declarations.editing.analysis.copying import copy_declaration
from declarations.editing.versions.moving import DraftMove
from declarations.exchange.pact.export import export
from declarations.exchange.pact.footprints import identity_of
from declarations.exchange.supplies import actions
from declarations.factor_changes.impact import ImpactSurvey
from declarations.management.auditing import audit
from declarations.models import Calculation, Draft, Revision, Supply
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from declarations.workflow import RefusedError
from tests.declarations.documents.workbook import calc
from tests.suppliers import buy, example, footprint, powder, take_footprint

BOTTLE_KG = 0.470 + 0.0021 + 0.001  # with its cap and label
HAUL = 500 * 0.18 / 1000  # for each kg, by the template's scenario


def public(verification):
    """The stages as the public page has them."""
    return {name: float(f"{co2e:.3g}") for name, co2e in verification.revision.ledger.stages.items()}


def codes(ledger):
    return {problem.code for problem in ledger.problems if problem.code.startswith("supply")}


@pytest.fixture
def glass(world):
    return world.published(world.draft("glass-container", name="Bottle"))


def test_a_drinks_maker_takes_a_verified_bottle(world, glass):
    stages, drink = public(glass), powder(world, "Drink")
    gate = stages["raw_materials"] + stages["production"]
    buy(world, drink, glass, amount="473.1 g", delivered_by="supplier")
    ledger = world.snapshot(drink).ledger
    assert ledger.total == pytest.approx(0.48 + gate + stages["transport"], rel=1e-12)
    assert [(it.name, it.factor_class) for it in ledger.lines[:2]] == [("made", "primary"), ("delivered", "primary")]
    assert codes(ledger) == {"supply_gwp", "supply_disposal"}
    assert not ledger.obstacles

    world.answer(drink, {"packaging.components.1.delivered_by": "own"})
    ledger = world.snapshot(drink).ledger
    assert ledger.total == pytest.approx(0.48 + gate + BOTTLE_KG * HAUL, rel=1e-12)
    upstream = [it for it in glass.revision.ledger.lines if it.stage in ("raw_materials", "production")]
    primary = sum(it.co2e for it in upstream if it.amount_class == it.factor_class == "primary")
    share = round(primary / sum(it.co2e for it in upstream), 3)
    assert share > 0
    assert ledger.primary_share == pytest.approx(share * gate / ledger.total)


def test_a_bottles_disposal_takes_the_place_of_the_buyers_own(world, glass):
    stages, rice = public(glass), world.draft()
    before = world.snapshot(rice).ledger.stages
    bag = world.snapshot(rice).source.read_answers()["package"]["components"][0]
    key = actions.take_published(world.applicant, rice, glass.code).key
    jar = {"id": "2", "factor": key, "amount": f"{2 * BOTTLE_KG} kg", "delivered_by": "supplier"}
    world.answer(rice, {"package.components": [bag, jar]})
    ledger = world.snapshot(rice).ledger
    upstream = stages["raw_materials"] + stages["production"] + stages["transport"]
    assert ledger.stages["raw_materials"] - before["raw_materials"] == pytest.approx(2 * upstream)
    assert ledger.stages["disposal"] - before["disposal"] == pytest.approx(2 * stages["disposal"])
    assert not codes(ledger)


@pytest.mark.parametrize("amount", [{"amount": "1300 m3"}, {"amount": "494 t", "density": "380 kg/m3"}], ids=str)
def test_a_glulam_maker_takes_verified_lumber(world, amount):
    def start(name, changes=None):
        return drafts.start(
            world.applicant, world.company, world.pcr("wood"), name, example("sawmill", "wood", changes)
        )

    lumber = world.published(start("Lumber"))
    site = "making.steps.1.sites.1"
    glulam = start("Glulam", {"product.category": "glulam", "product.fossil_carbon": "1 %", f"{site}.logs": []})
    key = actions.take_published(world.applicant, glulam, lumber.code).key
    row = {"id": "1", "factor": key, "species": "cedar_shizuoka", "transport": "none", **amount}
    world.answer(glulam, {f"{site}.wood": [row]})
    ledger = world.snapshot(glulam).ledger
    assert ledger.stages == pytest.approx(
        {"raw_materials": 1.3 * sum(public(lumber).values()), "production": 50 * 0.48}
    )
    assert ledger.complete
    assert not codes(ledger)


def test_an_upload_is_a_secondary_factor_that_needs_a_reason_and_keeps_its_share(world):
    buyer = powder(world, "Buyer")
    supply = take_footprint(world, buyer)
    row = {"factor": supply.key, "amount": "100 g", "transport": "supply_haul"}
    world.answer(buyer, {"packaging.components": [row]})
    snapshot = world.snapshot(buyer)
    ledger = snapshot.ledger
    assert ledger.total == pytest.approx(0.48 + 0.15 + 0.1 * HAUL)
    assert ledger.primary_share == pytest.approx(0.4 * 0.15 / ledger.total)
    assert (ledger.lines[0].factor_class, [it.code for it in ledger.obstacles]) == ("secondary", ["supply_unverified"])

    world.answer(buyer, {"product.fossil_carbon": "0 %"})
    snapshot = world.snapshot(buyer)
    assert "Polymers" not in json.dumps(export(snapshot, identity_of(snapshot)))


def test_a_rule_that_allows_only_secondary_factors_holds(world):
    source, rice = world.published(powder(world, "Landfill")), world.draft()
    key = actions.take_published(world.applicant, rice, source.code).key
    shares = {"incinerated": "90 %", "landfilled": "10 %", "landfill_factor": key}
    world.answer(rice, {"package_waste.treatment": "measured", "package_waste.shares": shares})
    assert "factor_class" in {it.code for it in world.snapshot(rice).ledger.obstacles}


def test_a_key_in_the_answers_brings_nothing_with_it(world):
    supply = take_footprint(world, powder(world, "First"))
    other = powder(world, "Second")
    world.answer(other, {"packaging.components": [{"factor": supply.key, "amount": "1 kg", "transport": "none"}]})
    assert world.snapshot(other).ledger.total is None


def test_only_what_is_published_and_valid_can_be_taken(world):
    with pytest.raises(RefusedError, match="no valid declaration"):
        actions.take_published(world.applicant, powder(world, "Buyer"), world.verified(powder(world, "Secret")).code)


def test_every_way_of_calculating_has_the_same_supplies(world):
    buyer = powder(world, "Buyer", world.published(powder(world, "Source")))
    unused = take_footprint(world, buyer)
    total = pytest.approx(0.48 + 0.048 + 0.1 * HAUL)
    draft = drafts.draft_of(buyer)
    job = Calculation.of(draft)
    job.perform()
    assert Calculation.objects.get(pk=job.pk).ledger.total == total
    assert DraftMove(draft, draft.pcr, draft.factor_set).after.ledger.total == total
    assert world.snapshot(copy_declaration(world.applicant, buyer, "Copy")).ledger.total == total

    revision = world.verified(buyer).revision
    assert revision.total == total
    assert unused.key not in revision.supplies_json
    assert Snapshot(buyer, drafts.reopen(world.applicant, buyer)).ledger.total == total
    assert not audit().differences

    # A factor with another region makes the survey calculate afresh. The supplier's own electricity stays as it was.
    factors = dict(world.factor_set.factors)
    factors["electricity.grid"] = replace(factors["electricity.grid"], flows={"CO2e": 1.0}, region="GB")
    survey = ImpactSurvey(factors, lambda *_progress: None)
    effects = survey.effects(Revision.objects.filter(pk=revision.pk), Draft.objects.filter(pk=buyer.pk))
    assert [effect.new for _subject, effect in effects] == [pytest.approx(1 + 0.048 + 0.1 * HAUL)] * 2
    assert survey.recalculated == 2

    Supply.objects.filter(verification__isnull=False).update(offer_json=unused.offer_json)
    assert "differs from the record" in audit().differences[0]


def test_a_result_is_removed_only_once_no_row_takes_it(world):
    rice = world.draft()
    supply = take_footprint(world, rice, "package.components.1")
    with pytest.raises(RefusedError, match="The retail package"):
        actions.remove(world.applicant, rice, supply.key)
    world.answer(rice, {"package.components.1.factor": "material.ldpe"})
    actions.remove(world.applicant, rice, supply.key)
    assert drafts.draft_of(rice).supplies_json == "[]"


def test_the_buyer_and_its_verifier_get_no_more_than_the_public_page(world, glass, client):
    drink = powder(world, "Drink")
    offer = buy(world, drink, glass, delivered_by="supplier").offer
    page = client.get(glass.get_absolute_url()).text.partition('id="for-buyers"')[2]
    for part in offer.parts:
        assert f">{part.co2e:g}<" in page
        assert f">{part.primary_share * 100:.1f}\u00a0%<" in page
    assert f"weighs {offer.mass} kg" in page

    search = {"place": "packaging.components.1.factor", "q": "bottle"}
    found = world.client().get(reverse("find-factor", args=[drink.pk]), search).context["factors"]
    assert [factor.key for _name, factor in found if factor.supplier] == [offer.key]

    revision = world.in_review(drink)
    assert "soda" not in revision.supplies_json + revision.ledger_json
    for name in ("supplies", "review", "review-verdicts", "result", "analysis", "answers"):
        assert world.client(world.verifier).get(reverse(name, args=[drink.pk, 1])).status_code == 200


def test_a_piece_without_a_mass_says_why_no_row_takes_it(world):
    buyer = powder(world, "Buyer")
    content = footprint(declaredUnitOfMeasurement="piece", productMassPerDeclaredUnit="0")
    key = take_footprint(world, buyer, content=content).key
    world.answer(buyer, {"packaging.components": [{"factor": key, "amount": "1 kg", "transport": "none"}]})
    assert world.snapshot(buyer).ledger.total is None
    assert "has no mass, so a row in kg or L cannot" in world.client().get(reverse("supplies", args=[buyer.pk])).text


@pytest.mark.slow
@calc.needs_calc
def test_the_live_workbook_agrees(world, glass, tmp_path):
    rice = world.draft()
    key = actions.take_published(world.applicant, rice, glass.code).key
    jar = {"id": "1", "factor": key, "amount": "400 g", "delivered_by": "supplier"}
    world.answer(rice, {"package.components": [jar]})
    snapshot = world.snapshot(rice)
    same, varied = (calc.Trial(snapshot, content=write_workbook(snapshot)) for _ in range(2))
    varied.enter("package.components.1.amount", 900).vary_factors(1)
    for trial, book in zip((same, varied), calc.recalculated([same.book, varied.book], tmp_path), strict=True):
        calc.assert_agrees(book, trial.engine)
    assert {"delivered", "disposed"} <= {line.name for line in snapshot.ledger.lines}
