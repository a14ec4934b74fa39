from dataclasses import replace

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from factors import drafting, upgrade
from factors.common.roles import Role
from factors.common.tables import read_sheets
from factors.factor import Factor
from factors.factor_file import read_factors
from factors.forms import FactorForm
from factors.models import FactorSet
from factors.starter import starter_factors

ALLOY = Factor(
    "metal/alloy", "kg", {"CO2e": 7.6543}, 2.7182, "Alloy", "合金", "material/metal", source="Acme LCI", note="3.1415"
)
CLAY = Factor("clay", "kg", {"CO2e": 0.25}, name="Clay", category="mineral", source="Ministry", quality=("stand_in",))
SECRETS = ("7.6543", "8.7654", "2.7182", "3.1415", "14.5")  # the last is the move from the first to the second, in %


@pytest.fixture
def admin(world):
    FactorSet.publish({ALLOY.key: ALLOY, "clay": CLAY}, "Ours")
    return world.administrator


def client_of(user):
    client = Client()
    client.force_login(user)
    return client


def typed(factor, **changes):
    initial = FactorForm(None, factor, {}).initial
    return {name: value for name, value in initial.items() if value} | {"mark": drafting.mark_of(factor)} | changes


def test_what_can_move_a_result_is_listed_before_new_factors(admin):
    drafting.put(admin, [replace(CLAY, key="added"), replace(CLAY, flows={"CO2e": 0.3})])
    drafting.remove(admin, [ALLOY.key])
    listed = client_of(admin).get(reverse("factor-draft")).context["changes"]
    assert [change.factor.key for change in listed] == [ALLOY.key, "clay", "added"]


def test_who_may_open_what(world, admin):
    drafting.put(admin, [replace(CLAY, key="secret")])
    read = ["", "2/", "key/clay", "factors.csv", "2/factors.xlsx", "versions/", "versions/2/", "sources/"]
    edit = ["", "all/", "all/key/secret", "all/factors.csv", "add/", "edit/clay", "starter/"]
    edit = [f"draft/{path}" for path in edit] + ["activity/", "sources/restriction/?source=Acme"]
    read, edit = ([f"/factors/{path}" for path in paths] for paths in (read, edit))
    edit.append(reverse("publish-factors"))
    assert {Client().get(url).status_code for url in read + edit} == {302}
    for client in map(client_of, (world.applicant, world.secretariat)):
        assert {client.get(url).status_code for url in read} == {200}
        assert {client.get(url).status_code for url in edit} == {403}
        assert {client.post(reverse(name)).status_code for name in ("revert-factor", "discard-factors")} == {403}
        assert client.get("/factors/key/secret").status_code == 404
    client = client_of(admin)
    assert {client.get(url).status_code for url in read + edit} == {200}


@pytest.mark.parametrize(
    ("asked", "keys"),
    [
        ({"q": "ＡＬＬＯＹ acme"}, [ALLOY.key]),
        ({"q": "合金"}, [ALLOY.key]),
        ({"q": "3.1415"}, []),
        ({"category": "material"}, [ALLOY.key]),
        ({"source": "Ministry"}, ["clay"]),
        ({"stand_ins": "only"}, ["clay"]),
        ({"stand_ins": "none"}, [ALLOY.key]),
    ],
)
def test_search(admin, asked, keys):
    assert [factor.key for factor in client_of(admin).get("/factors/", asked).context["factors"]] == keys


def test_restricted_values_reach_reviewers_but_no_applicant_in_any_version(world, admin):
    drafting.publish(admin, "Newer", drafting.put(admin, [replace(ALLOY, flows={"CO2e": 8.7654})]).digest)
    client_of(admin).post("/factors/sources/restriction/?source=acme")

    def seen_by(user):
        client = client_of(user)
        pages = ["", "2/", "key/metal/alloy", "2/key/metal/alloy"]
        pages += ["versions/2/?kind=added", "versions/3/", "2/factors.csv"]
        texts = [client.get(f"/factors/{page}").text for page in pages]
        [sheet] = read_sheets(client.get("/factors/factors.xlsx").content, "f.xlsx")
        texts.append(" ".join(cell.shown for row in sheet.rows for cell in row))
        assert all("Alloy" in text for text in texts)
        return [[secret for secret in SECRETS if secret in text] for text in texts]

    assert not any(seen_by(world.applicant))
    assert all(seen_by(world.verifier))


def test_the_draft_is_exported_whole(admin):
    drafting.remove(admin, ["clay"])
    for kind in ("csv", "xlsx"):
        response = client_of(admin).get(reverse("export-draft-factors", args=[kind]))
        assert read_factors(response.content, f"f.{kind}") == {ALLOY.key: ALLOY}


def test_saving_a_form_untouched_changes_nothing():
    for factor in starter_factors().values():
        form = FactorForm(typed(factor), factor, {})
        assert form.is_valid(), (factor.key, form.errors)
        assert form.factor() == factor


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"key": "CLAY"}, "key", "already a factor “clay”"),
        ({"key": "a b"}, "key", "Use letters"),
        ({"key": "own.x"}, "__all__", "own factors"),
        ({"flow_CO2e": ""}, "flow_CO2e", "at least one flow"),
        ({"flow_CO2e": "1,234"}, "flow_CO2e", "could be 1234 or 1.234"),
        ({"density": "830"}, "density", "kg/m³"),
        ({"quality": ["stand_in"], "note": ""}, "note", "really describes"),
        ({"source": ""}, "source", "required"),
    ],
)
def test_a_refused_factor_names_the_cause(admin, changes, field, cause):
    response = client_of(admin).post(reverse("add-factor"), typed(ALLOY, key="new", mark="") | changes)
    assert cause in response.context["form"].errors[field][0]
    assert drafting.current_draft() is None


@pytest.mark.parametrize("theirs", [replace(ALLOY, year="2030"), None])
def test_the_second_editor_is_told_and_keeps_what_they_typed(world, admin, theirs):
    alloy, url = replace(ALLOY, key="alloy"), reverse("edit-factor", args=["alloy"])
    drafting.put(admin, [alloy])
    theirs = theirs and replace(theirs, key="alloy")
    drafting.edit(world.user("other", Role.ADMINISTRATOR), "alloy", theirs, drafting.mark_of(alloy))
    client = client_of(admin)
    refused = client.post(url, typed(alloy, flow_CO2e="9.5"))
    assert "Someone else has changed" in refused.text
    assert 'value="9.5"' in refused.text
    assert drafting.current_draft().factors.get("alloy") == theirs
    client.post(url, typed(alloy, flow_CO2e="9.5", mark=refused.context["mark"]))
    assert drafting.current_draft().factors["alloy"].flows == {"CO2e": 9.5}


def test_history_lists_only_the_versions_that_touched_the_factor(world, admin):
    other = world.user("other", Role.ADMINISTRATOR)
    drafting.publish(admin, "Clay", drafting.put(other, [replace(CLAY, year="2025")]).digest)
    drafting.publish(admin, "Alloy", drafting.remove(admin, [ALLOY.key]).digest)
    client_of(admin).post(reverse("edit-factor", args=["clay"]), typed(replace(CLAY, year="2025"), remove=""))
    steps = client_of(admin).get("/factors/key/clay").context["steps"]
    assert [(version and version.number, change.kind, edit and edit.changed_by) for version, change, edit in steps] == [
        (None, "removed", admin),
        (3, "changed", other),
        (2, "added", None),
    ]


def test_a_newer_starter_set_is_offered_and_taken(admin, monkeypatch):
    FactorSet.publish({"clay": CLAY}, "Starter factors", is_starter=True)
    monkeypatch.setattr(upgrade, "starter_factors", lambda: {"clay": CLAY, ALLOY.key: ALLOY})
    client, url = client_of(admin), reverse("factor-starter")
    assert url in client.get("/factors/").text
    client.post(url, {"keys": [ALLOY.key], "seen": client.get(url).context["seen"]})
    assert ALLOY.key in drafting.current_draft().factors
    assert url not in client.get("/factors/").text


def test_queries_do_not_grow_with_factors(admin):
    client, counts = client_of(admin), []
    for size in (1, 2, 40):  # the first fills the caches
        drafting.put(admin, [replace(CLAY, key=f"k{n}", source=f"Source {n}") for n in range(size)])
        with CaptureQueriesContext(connection) as queries:
            for name in ("factor-draft", "draft-factors", "factor-sources", "factor-record", "publish-factors"):
                client.get(reverse(name))
        counts.append(len(queries))
    assert counts[1] == counts[2]
