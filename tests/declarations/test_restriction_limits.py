"""Restriction hides values but not results. This holds the manual and the administrator's screen to that."""

import pytest
from django.urls import reverse

from declarations.models import Calculation
from factors import drafting
from factors.factor import Factor
from factors.models import FactorSet
from pcrs import library
from tests.declarations.exchange.api.client import Api, at


def test_one_draft_gives_many_values_away_and_the_administrator_is_told_so(world):
    values = {f"material.licensed_{n}": 1 + n / 7 for n in range(90)}
    licensed = {key: Factor(key, "kg", {"CO2e": it}, name=key, source="Acme LCI") for key, it in values.items()}
    FactorSet.publish({**library.example_factors(), **licensed}, "Licensed")
    page = world.client(world.administrator).get(reverse("factor-restriction"), {"source": "Acme LCI"}).text
    assert "This does not keep the values secret." in page
    drafting.restrict(world.administrator, ["Acme LCI"])

    declaration, api = world.draft(), Api(world.applicant, world.company)
    row = api.get(at(declaration, "answers/package.components.1/"))["answer"]
    rows = [row | {"id": f"r{n}", "factor": key} for n, key in enumerate(values)]
    world.answer(declaration, {"package.components": rows})
    Calculation.of(world.snapshot(declaration).source).perform()
    lines = [it for it in api.all(at(declaration, "ledger/lines/")) if it["factor"] in values]
    assert {it["flows"] for it in lines} == {None}
    worked_out = {it["factor"]: float(it["co2e"]) / float(it["quantity"]) / float(it["scale"]) for it in lines}
    assert worked_out == pytest.approx(values)
