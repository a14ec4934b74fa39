from xml.etree import ElementTree

import pytest
from django.template.loader import render_to_string

from declarations.presentation.contributors import contributors
from declarations.presentation.flow_chart import flow_chart
from declarations.presentation.flow_drawing import PAGE_HEIGHT, draw, wrap
from declarations.services import drafts
from pcrs import library
from tests.programme import worked


def snapshot_of(world, slug="rice", answers=None, name="Product"):
    return world.snapshot(drafts.start(world.applicant, world.company, world.pcr(slug), name, answers or worked(slug)))


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_every_line_is_drawn_in_its_stage_and_the_chart_fits_on_pages(world, slug):
    snapshot = snapshot_of(world, slug)
    chart = flow_chart(snapshot)
    assert [it.co2e for it in chart.stages if it.is_counted] == pytest.approx(list(snapshot.ledger.stages.values()))
    drawing = draw(chart)
    assert [strip for page in drawing.pages for strip in page.strips] == drawing.strips
    assert all(page.height <= PAGE_HEIGHT and not page.strips[-1].is_heading for page in drawing.pages)


def test_a_chain_is_drawn_step_by_step_with_its_supplies_in_their_own_stage(world):
    supplies, production, *_rest = flow_chart(snapshot_of(world, "wood")).stages
    assert (supplies.processes[0].title, supplies.processes[0].note) == ("Logs", "For: Lumber")
    assert [(it.title, it.sites, it.follows) for it in production.processes] == [
        ("Lumber", "Sawmill", False),
        ("Pressure-treated wood", "Treatment plant", True),
        ("Packing", "", False),
    ]


def test_many_farms_are_one_box_and_their_methane_one_contributor(world):
    answers = worked()
    answers["farms"]["sites"] = [answers["farms"]["sites"][0] | {"name": f"Farm {n}"} for n in range(30)]
    snapshot = snapshot_of(world, answers=answers)
    methane = contributors(snapshot)[0]
    assert (methane.source.title, len(methane.sites)) == ("Methane from the paddy", 30)
    assert methane.co2e == pytest.approx(snapshot.ledger.gases["CH4_biogenic"])
    farms = flow_chart(snapshot).stages[0].processes[0]
    assert farms.sites == "30 sites or routes"
    lists = {kind: [entry.title for entry in entries] for kind, _title, entries in farms.lists}
    assert "Methane from the paddy" in lists["output"]
    assert "Light oil (diesel)" in lists["input"]
    assert "Fertilisers" in lists["haul"]


def test_names_stay_text_in_a_well_formed_file_without_styles(world):
    drawing = draw(flow_chart(snapshot_of(world, name="<script>\x0b&米")))
    root = ElementTree.fromstring(render_to_string("declarations/flow_chart.svg", {"drawing": drawing}))
    assert root[0].text == "Life-cycle flow chart of <script> &米"
    assert {it.tag.partition("}")[2] for it in root.iter()} == {"svg", "title", "desc", "g", "rect", "path", "text"}
    assert not any({"style", "class"} & it.attrib.keys() for it in root.iter())


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("brown rice bag", ["brown", "rice bag"]),
        ("原材料調達段階", ["原材料調達", "段階"]),
        ("原材料調達、段階", ["原材料調", "達、段階"]),
        ("WWWWWWW", ["WWWWW", "WW"]),
        ("米" * 99, ["米" * 5] * 5 + ["米米…"]),
        (" ", []),
    ],
)
def test_wrapping(text, lines):
    assert wrap(text, 5) == lines
