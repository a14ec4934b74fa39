"""Comparisons never show a figure that its company has not published."""

import pytest
from django.urls import reverse

from declarations.models import Organisation
from declarations.review.verifying.peer_comparison import CROWD, compare_with_peers
from declarations.services import drafts
from tests.programme import RICE_TOTAL


def test_unpublished_figures_never_count_however_many_companies_have_them(world):
    revision = world.in_review()
    world.published()
    world.published()
    for number in range(CROWD):
        world.company = drafts.create_company(world.applicant, Organisation(name=f"Example Rival {number}"))
        world.verified(world.draft(changes={"product.net_mass": f"{number + 1} kg"}))
    found = compare_with_peers(revision)
    assert (found.number, found.companies) == (2, 1)
    assert found.ranges[0].others == pytest.approx([RICE_TOTAL / 5] * 2)
    page = world.client(world.verifier).get(reverse("review-benchmarks", args=[revision.declaration_id, 1])).text
    assert "Against 2 other declarations." in page
    assert "fewer than 5 companies" in page
