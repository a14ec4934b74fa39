"""A long name with no space in it breaks, and pushes nothing off the screen."""

import pytest
from django.urls import reverse

from tests.browser.usability import assert_fits

NAME = "Koshihikari" * 13


@pytest.fixture
def worker(broker):
    """None, so that no time goes into PDFs."""


def test_lists_and_headings_fit_a_phone_and_a_desk(world, sign_in):
    world.company.name = NAME
    world.company.save()
    type(world.applicant).objects.update(name=NAME[:100])
    verification = world.published(world.draft("general-product", name=NAME))
    own = (reverse("dashboard"), "/companies/", verification.revision.declaration.get_absolute_url())
    public = (reverse("registry"), verification.get_absolute_url())
    for user, addresses in ((world.applicant, own + public), (world.secretariat, [reverse("verifications")])):
        page = sign_in(user)
        for address in addresses:
            assert NAME in page.goto(address).text()
            for width in (390, 1280):
                page.set_viewport_size({"width": width, "height": 800})
                assert_fits(page)
