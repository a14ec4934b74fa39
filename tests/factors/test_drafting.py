from dataclasses import replace

import pytest
from django.core.exceptions import PermissionDenied

from factors import drafting, licensing, upgrade
from factors.common.messages import FileError
from factors.common.roles import Role
from factors.difference import FactorChange
from factors.factor import Factor
from factors.factor_file import read_factors
from factors.models import FactorEvent, FactorSet
from factors.starter import starter_factors
from tests.factor_files import exported

STEEL = Factor("steel", "kg", {"CO2e": 2.0}, name="Steel", source="Acme LCI v3")
OIL = Factor("oil", "L", {"CO2": 3.0, "energy": 40.0}, 0.8, source="Ministry")
TIN = Factor("tin", "kg", {"CO2e": 9.0}, source="Ministry")


@pytest.fixture
def first(world):
    return FactorSet.publish({"steel": STEEL, "oil": OIL}, "Ours")


@pytest.fixture
def admin(world, first):
    return world.administrator


def test_a_draft_counts_only_once_it_is_published(admin, first):
    drafting.put(admin, [TIN])
    draft = drafting.remove(admin, ["oil"])
    assert FactorSet.current() == draft.base == first
    version = drafting.publish(admin, "Tin for oil", draft.digest)
    assert (FactorSet.current(), drafting.current_draft()) == (version, None)
    assert (version.factors, version.published_by, version.name) == ({"steel": STEEL, "tin": TIN}, admin, "Ours")
    assert set(first.stored.values_list("key", flat=True)) == {"steel", "oil"}
    assert list(FactorEvent.objects.reverse().values_list("action", "subjects")) == [
        ("opened", []),
        ("put", ["tin"]),
        ("removed", ["oil"]),
        ("published", []),
    ]


def test_json_from_before_restrictions_loads_and_keeps_its_digest():
    assert "restricted" not in STEEL.to_json()
    assert Factor.from_json(STEEL.to_json()) == STEEL
    assert Factor.from_json(replace(STEEL, restricted=True).to_json()).restricted


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"flows": {}}, "at least one flow"),
        ({"flows": {"CO2e": float("nan")}}, "too large or too small"),
        ({"flows": {"CO3": 1}}, "not a flow"),
        ({"per": "stone"}, "not a unit"),
        ({"per": ""}, "unit .* is missing"),
        ({"density": 0}, "above zero"),
        ({"key": "k" * 201}, "1 to 200"),
        ({"key": "own.1"}, "own factors"),
        ({"key": "tin"}, "twice"),
        ({"note": "a\0"}, "not plain text"),
    ],
)
def test_one_bad_factor_stops_them_all(admin, fault, cause):
    with pytest.raises(drafting.DraftError, match=cause):
        drafting.put(admin, [TIN, replace(STEEL, **fault)])
    assert drafting.current_draft() is None


def test_only_administrators_act(world, admin):
    seen, user = drafting.put(admin, [TIN]).digest, world.secretariat
    for action, *arguments in [
        (drafting.open_draft,),
        (drafting.put, [OIL]),
        (drafting.remove, ["oil"]),
        (drafting.revert, ["tin"]),
        (drafting.discard,),
        (drafting.publish, "Note", seen),
        (drafting.restrict, ["Acme"]),
        (drafting.lift, "Acme"),
    ]:
        with pytest.raises(PermissionDenied):
            action(user, *arguments)


def test_nobody_acts_on_a_draft_that_they_have_not_seen(world, admin):
    seen = drafting.put(admin, [TIN], drafting.state()).digest
    drafting.remove(world.user("other", Role.ADMINISTRATOR), ["oil"])
    for action, *arguments in [(drafting.put, [OIL]), (drafting.discard,), (drafting.publish, "Note")]:
        with pytest.raises(drafting.StaleError):
            action(admin, *arguments, seen)
    drafting.edit(admin, "steel", replace(STEEL, year="2025"), drafting.mark_of(STEEL))  # which nobody else touched
    with pytest.raises(drafting.StaleError):
        drafting.edit(admin, "oil", OIL, drafting.mark_of(OIL))


def test_a_draft_does_not_undo_a_version_published_beneath_it(admin):
    seen = drafting.put(admin, [TIN]).digest
    FactorSet.publish({"steel": replace(STEEL, year="2026")}, "Upgrade")
    assert drafting.current_draft().factors == {"steel": replace(STEEL, year="2026"), "tin": TIN}
    assert drafting.state() != seen


def test_publishing_needs_a_note_and_a_change(admin):
    with pytest.raises(drafting.DraftError, match="note"):
        drafting.publish(admin, " ", drafting.put(admin, [TIN]).digest)
    with pytest.raises(drafting.DraftError, match="nothing to publish"):
        drafting.publish(admin, "Note", drafting.revert(admin, ["tin"]).digest)


def test_the_signal_is_sent_inside_the_transaction(admin, first):
    def fail(factor_set, previous, user, **_):
        raise RuntimeError(f"{previous.number} to {factor_set.number} by {user.name}")

    seen = drafting.put(admin, [TIN]).digest
    drafting.published.connect(fail)
    try:
        with pytest.raises(RuntimeError, match="2 to 3 by Administrator"):
            drafting.publish(admin, "Note", seen)
    finally:
        drafting.published.disconnect(fail)
    assert (FactorSet.current(), drafting.state()) == (first, seen)


def test_a_restriction_covers_older_versions_and_sums_but_not_parts_of_words(admin, first):
    mixed, other = replace(TIN, source="Ministry + ＡＣＭＥ lci v3"), replace(TIN, key="zinc", source="Acme LCI v30")
    draft = drafting.put(admin, [replace(STEEL, restricted=True), mixed, other])
    assert licensing.restricted_keys(first) == set()
    version = drafting.publish(admin, "Licensed", draft.digest)
    assert (licensing.restricted_keys(first), licensing.restricted_keys(version)) == ({"steel"}, {"steel", "tin"})
    assert drafting.lift(admin, "Acme LCI v3") == 1
    assert licensing.restricted_keys(version) == {"steel"}
    assert licensing.restricted_keys(drafting.publish(admin, "Open", drafting.state())) == set()


@pytest.mark.parametrize("name", ["f.csv", "f.xlsx"])
def test_exports_read_back_unchanged(name):
    odd = Factor("a/b", "t-km", {"CO2e": 0.1 + 0.2, "SOx": 0.0}, name="=1+1", note="<r>&</r>", year="2024")
    factors = {**starter_factors(), "a/b": replace(odd, restricted=True, region="_x0041_", boundary="a\nb")}
    assert read_factors(exported(factors, name), name) == factors
    with pytest.raises(FileError, match="“oil” are restricted and were left out"):
        read_factors(exported({"steel": STEEL, "oil": licensing.withheld(OIL)}, name), name)


def test_reading_back_an_export_with_restrictions_is_no_change(admin, first):
    drafting.restrict(admin, ["Acme"])
    again = read_factors(exported(licensing.shown_to(admin, first.factors)), "f.csv")
    assert again["steel"].restricted
    assert drafting.put(admin, again).digest == first.digest


@pytest.mark.parametrize(
    ("new", "doubts"),
    [
        ({"flows": {"CO2": 5.9, "energy": 21}}, []),
        ({"per": "kL", "flows": {"CO2e": 3000, "energy": 40_000}}, []),
        ({"per": "kg", "flows": {"CO2": 3.75, "energy": 50}}, []),
        ({"flows": {"CO2e": 3000, "energy": 40}}, ["Greenhouse gases: 1,000 times the last value."]),
        ({"flows": {"CO2": 3, "energy": 10}}, ["Energy: 0.25 times the last value."]),
        ({"flows": {"CO2": 0}}, ["Greenhouse gases: now zero.", "Energy: no longer listed."]),
        ({"flows": {"CO2": -3, "energy": 40}}, ["Greenhouse gases: the sign has changed."]),
        ({"flows": {"energy": 40}}, ["It no longer lists any greenhouse gas."]),
        ({"density": 8}, ["Density (kg/L): 10 times the last value."]),
        ({"per": "kWh"}, ["It was per L and is now per kWh, which do not convert."]),
    ],
)
def test_implausible_moves_are_judged_for_the_same_amount(new, doubts):
    assert list(FactorChange(OIL, replace(OIL, **new)).doubts(licensing.Restrictions([]))) == doubts


@pytest.mark.django_db
def test_a_newer_starter_set_is_published_only_until_the_programme_has_its_own(django_user_model, monkeypatch):
    def ship(*factors):
        monkeypatch.setattr(upgrade, "starter_factors", lambda: {factor.key: factor for factor in factors})
        return upgrade.publish_starter()

    admin = django_user_model.objects.create_user("a@test.example")
    admin.groups.add(Role.ADMINISTRATOR.group)
    assert [ship(STEEL).number, ship(STEEL), ship(STEEL, OIL).number] == [1, None, 2]
    ours = replace(OIL, year="ours")
    drafting.publish(admin, "Ours", drafting.put(admin, [ours]).digest)
    assert ship(replace(OIL, year="theirs"), TIN) is None
    offered = [("oil", "changed", True), ("steel", "removed", False), ("tin", "added", False)]
    assert [(change.factor.key, change.kind, is_own) for change, is_own in upgrade.offers()] == offered
    upgrade.take(admin, ["steel", "tin"], drafting.state())
    assert (drafting.current_draft().factors, upgrade.offers()) == ({"oil": ours, "tin": TIN}, [])
    drafting.discard(admin)
    assert len(upgrade.offers()) == 3
