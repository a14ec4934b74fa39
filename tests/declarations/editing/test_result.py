import re

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from declarations.models import Calculation


def test_a_lines_equation_holds_as_it_is_printed(world):
    revision = world.submitted()
    url = reverse("line", args=[revision.declaration_id, 1])
    page = world.client().get(url, {"id": "farms.sites.2.methane.average"}).text
    equation = " ".join(strip_tags(re.search(r'class="equation">(.*?)</strong>', page, re.S)[1]).split())
    assert equation.startswith("35,000 m² × 64 % ÷ 17,500 kg × 5.81603 kg × 0.016 kg CH4 / m² × 21 (GWP, CH4) = ")
    assert float(equation.split()[-3]) == pytest.approx(35000 * 0.64 / 17500 * 5.81603 * 0.016 * 21, rel=1e-5)


def test_a_result_is_shown_only_for_the_answers_that_it_was_calculated_from(world):
    declaration, client = world.draft(), world.client()
    url = reverse("result", args=[declaration.pk])
    assert "waiting for a worker" in client.get(url).text
    Calculation.objects.get().perform()
    assert "9.70" in client.get(url).text
    world.answer(declaration, {"product.wash_free": "yes"})
    assert "9.70" not in client.get(url).text
    Calculation.objects.latest("pk").perform()
    assert "9.67" in client.get(url).text  # less 50 L of water and of sewage, at 0.21 and 0.5 kg per m3


def test_a_lines_workings_call_a_factor_by_its_name(world):
    own = {"id": "a", "name": "Our resin", "co2e": "2 kg", "per": "kg"}
    declaration = world.draft(changes={"own_factors": [own], "package.components.1.factor": "own.a"})
    Calculation.of(world.snapshot(declaration).source).perform()
    line = next(it for it in world.snapshot(declaration).ledger.lines if it.factor == "own.a")
    page = world.client().get(reverse("line", args=[declaration.pk]), {"id": line.id}).text
    assert '<span class="figure">Our resin</span>' in page
