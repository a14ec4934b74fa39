from dataclasses import replace

import pytest
from django.urls import reverse

from factors import drafting
from factors.models import FactorEvent, FactorSet
from pcrs.factor_review import FactorReview

GRID = "electricity.grid"


@pytest.fixture
def grid(world, client):
    world.pcr("rice")
    client.force_login(world.administrator)
    return world.factor_set.factors[GRID]


def new_gaps(draft):
    return [(gap.key, gap.text) for needs in FactorReview(draft).needs for gap in needs.gaps if gap.is_new]


def test_the_report_names_what_a_pcr_lacks_or_has_in_the_wrong_dimension(world, grid):
    admin = world.administrator
    assert new_gaps(drafting.put(admin, [replace(grid, per="MJ")])) == []
    assert new_gaps(drafting.put(admin, [replace(grid, per="kg")])) == [
        (GRID, "Wrong dimension: it is per kg, but the PCR's amount is in MJ.")
    ]
    assert new_gaps(drafting.remove(admin, [GRID])) == [
        (GRID, "Missing. Applicants who need it must bring an own factor.")
    ]


def test_warnings_need_a_confirmation_of_the_draft_as_it_was_seen(world, client, grid):
    admin, url = world.administrator, reverse("publish-factors")

    def form():
        context = client.get(url).context
        return {"name": "Ours", "note": "Why", "seen": context["draft"].digest, "confirmed": context["report"].mark}

    drafting.put(admin, [replace(grid, flows={"CO2e": 401})])
    earlier = form()
    assert "tick the box" in client.post(url, earlier | {"confirmed": ""}).text
    drafting.put(admin, [replace(grid, flows={"CO2e": 402})])
    assert "changed since you opened" in client.post(url, earlier).text
    assert "tick the box" in client.post(url, form() | {"confirmed": earlier["confirmed"]}).text
    assert FactorSet.current() == world.factor_set
    client.post(url, form())
    assert FactorSet.current().factors[GRID].flows == {"CO2e": 402}
    assert GRID in FactorEvent.objects.get(action="published").subjects
