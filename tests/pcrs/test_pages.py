import re

import pytest
from django.urls import reverse

from pcrs import library, publishing
from pcrs.changes import changes
from pcrs.collection import collection_list
from pcrs.contents import Contents
from pcrs.engine.loading import load
from pcrs.models import PcrVersion
from tests.editions import LONGER_HAUL, LOWER_LIMIT, SLUG, WATER_RENAMED, edited, reworded

SLUGS = [pytest.param(slug, marks=[] if slug == SLUG else pytest.mark.slow) for slug in library.folders()]


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_public_pages_are_whole_and_their_links_lead_somewhere(world, client, slug, language):
    version = world.pcr(slug)
    title = version.definition.translator(language)(version.definition.spec.title)
    for name, query in ("pcr", ""), ("collection-list", ""), ("collection-list", "?all=1"), ("pcr-versions", ""):
        page = client.get(reverse(name, args=[slug]) + query, headers={"Accept-Language": language}).text
        assert title in page
        assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))
        assert not re.findall(r"\{[a-z_.]+\}", page)


@pytest.mark.parametrize("slug", SLUGS)
def test_the_full_list_misses_no_question(slug):
    definition = library.shipped(slug)
    groups = [group for process in collection_list(definition, seldom=True) for group in process.group.walk()]
    asked = {it.title for block in list(definition.root.walk())[1:] for it in block.questions}

    assert {it.title for group in groups if not group.same_as for it in group.data} == asked - {"Class of data"}


def test_the_list_says_who_in_which_unit_of_which_class_and_when():
    (process,) = collection_list(library.shipped(SLUG), only="packaging")
    groups = list(process.group.walk())
    data = {datum.title: datum for group in groups for datum in group.data}

    assert process.holders == ["Your packaging supplier, or the package's specification"]
    assert groups[1].classes == "Primary; any other with a reason"
    assert (data["Fuel used"].answer, data["Fuel used"].when) == ("L, kL", "Only if “Method” is “Fuel used”.")
    assert data["Distance, one way"].when == "Only if “Method” is “Distance and fuel economy” or “Tonne-kilometres”."
    assert "Split the fuel by something other than mass" not in data


def test_the_list_opens_on_a_summary_that_leads_to_each_process(world, client):
    address = reverse("collection-list", args=[world.pcr(SLUG).slug])
    summary = client.get(address).text
    assert "Fuel and electricity · Water and wastewater" in summary
    assert "Distance, one way" not in summary
    assert 'href="?process=packaging"' in summary
    assert all("Distance, one way" in client.get(address + it).text for it in ("?process=packaging", "?all=1"))


@pytest.mark.slow
def test_a_stage_without_emissions_is_not_said_to_have_any():
    texts = {stage.title: stage.text for stage in Contents(library.shipped("wood")).stages()}
    assert [title for title, text in texts.items() if "emissions follow" in text] == ["Raw material acquisition"]


def test_scenarios_show_their_figures_and_clauses_what_they_point_at():
    contents = Contents(library.shipped(SLUG))
    ((_leg, figures),) = contents.scenarios[1].rows
    clause = next(entry for entry in contents.clauses if entry.clause == "4.1")

    assert {"50 km", "4 t truck", "50 %"} <= set(dict(figures).values())
    assert [(it.anchor, it.title) for it in clause.rows] == [
        ("processes.factories", "Manufacturing › Sites › Site's share of the output")
    ]


def test_earlier_and_retired_versions_stay_public(world, client):
    first, second = world.pcr(SLUG), PcrVersion.publish(reworded())
    assert client.get(reverse("pcr", args=[SLUG])).context["pcr"] == second
    assert "This is an earlier version." in client.get(first.get_absolute_url()).text

    publishing.retire(world.administrator, first)
    publishing.retire(world.administrator, second)
    assert "was retired on" in client.get(reverse("pcr", args=[SLUG])).text
    assert list(client.get(reverse("pcrs")).context["retired"]) == [second]
    assert client.get(reverse("pcr", args=[SLUG, 3])).status_code == 404


def changed_by(*edits):
    found = changes(library.shipped(SLUG), load(edited(*edits)))
    return [(it.topic, it.how, it.title, *map(tuple, it.differences)) for it in found]


@pytest.mark.parametrize(
    ("edit", "change"),
    [
        (LOWER_LIMIT, ("constants", "changed", "Limit on inputs left out", ("Value", "5 %", "4 %"))),
        (
            LONGER_HAUL,
            (
                "scenarios",
                "changed",
                "Scenario: 500 km, 10 t truck, 50 % loaded",
                ("Leg › 1 › Distance", "500 km", "800 km"),
            ),
        ),
        (
            ("tables.yaml", "{supply: null}", "{supply: electricity.grid}"),
            ("tables", "changed", "Purchased electricity", ("supply", "", "electricity.grid")),
        ),
        (
            ("definition.yaml", "unit: [kg, g, t]\n", "unit: [kg, g]\n"),
            ("questions", "changed", "Its mass, without packaging", ("Unit", "kg, g, t", "kg, g")),
        ),
        (
            ("definition.yaml", "    weighs:\n", "    colour: {title: Colour, type: text}\n    weighs:\n"),
            ("questions", "added", "Colour"),
        ),
    ],
)
def test_one_edit_is_one_change(edit, change):
    assert changed_by(edit) == [change]


def test_a_renamed_table_is_one_removed_and_one_added():
    assert [how for topic, how, *_rest in changed_by(*WATER_RENAMED) if topic == "blocks"] == ["added", "removed"]
