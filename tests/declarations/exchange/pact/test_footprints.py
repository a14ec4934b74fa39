import json
from dataclasses import replace
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from declarations.exchange.pact import actions
from declarations.exchange.pact.models import ExchangeEntry, Footprint
from declarations.review.deadlines import keep_deadlines
from declarations.services import drafts
from declarations.workflow import RefusedError
from factors.common.immutable import ImmutableError
from factors.models import FactorSet, RestrictedSource
from tests.declarations.exchange.pact.partner import Buyer, published
from tests.pcrs.engine.shipped import SLUGS


def contents():
    return [it.content for it in Footprint.objects.all()]


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_a_stored_revision_gives_the_figures_of_its_draft(world, slug):
    declaration = world.draft(slug)
    address = f"/declarations/{declaration.pk}/pact/"
    draft = world.client().get(f"{address}draft.json").json()
    world.published(declaration)
    assert [it["pcf"] for it in contents()] == [draft["pcf"]]
    assert "Published footprint" in world.client().get(address).text


def test_a_renewal_takes_the_place_of_the_old_footprint_and_then_expires(world, time_machine):
    verification = published(world)
    declaration, (first,) = verification.revision.declaration, contents()
    assert verification.code in first["comment"]
    assert "DRAFT" not in str(first)

    drafts.reopen(world.applicant, declaration)
    world.published(declaration)
    old, new = contents()
    assert old == first | {"status": "Deprecated"}
    assert (new["status"], new["precedingPfIds"], new["productIds"]) == ("Active", [old["id"]], old["productIds"])

    time_machine.shift(timedelta(days=3 * 366))
    keep_deadlines()
    assert contents() == [old, new | {"status": "Deprecated"}]
    with pytest.raises(ImmutableError):
        Footprint.objects.first().save()


def test_nothing_is_stored_before_publication(world):
    world.verified(world.draft("general-product"))
    assert contents() == []


def test_a_new_identifier_makes_a_new_version_once(world):
    declaration = published(world).revision.declaration
    client, address, (first,) = world.client(), f"/declarations/{declaration.pk}/pact/", contents()

    refused = client.post(address, {"gtin": "2000000000016", "urns": "urn:example:kept"})
    assert "mistyped" in refused.text
    assert "urn:example:kept" in refused.text
    for _twice in range(2):
        client.post(address, {"gtin": "2000000000015"})

    old, new = contents()
    assert old == first | {"status": "Deprecated"}
    assert new["productIds"] == ["urn:gtin:2000000000015", f"urn:uuid:{declaration.pk}"]
    assert json.loads(client.get(f"{address}{new['id']}.json").content) == Buyer(world).listed()[1] == new
    assert ExchangeEntry.objects.filter(action="product.identified").count() == 1


def test_a_label_is_published_even_if_pact_lacks_something(world):
    verification = published(world, changes={"product.fossil_carbon": ""})
    assert (verification.state, contents()) == ("published", [])
    assert "has no PACT footprint" in world.client().get(f"/companies/{world.company.pk}/pact/").text
    assert "fossil carbon" in world.client().get(f"/declarations/{verification.revision.declaration_id}/pact/").text


def test_licensed_factors_count_in_full(world):
    factors = world.factor_set.factors
    FactorSet.publish({**factors, "material.pp": replace(factors["material.pp"], source="Example Base")}, "Licensed")
    declaration = world.draft("general-product")
    address = f"/declarations/{declaration.pk}/pact/draft.json"
    before = world.client().get(address).json()["pcf"]
    RestrictedSource.objects.create(name="Example Base")
    assert not world.snapshot(declaration).ledger.factors["material.pp"].flows
    assert world.client().get(address).json()["pcf"] == before


def test_a_company_shares_only_its_own_products(world):
    rival = world.competitor.memberships.get().organisation
    with pytest.raises(RefusedError):
        actions.add_client(world.competitor, rival, "Buyer", [world.empty("general-product")])
    assert not rival.pact_clients.exists()


def test_the_lists_take_no_more_queries_for_more_rows(world, host):
    def counts():
        published(world)
        Buyer(world).register(host)
        actions.identify_company(world.applicant, world.company, [f"urn:example:{Footprint.objects.count()}"])
        for page in ("", "clients/", "sent/", "history/"):
            with CaptureQueriesContext(connection) as queries:
                assert client.get(f"/companies/{world.company.pk}/pact/{page}").status_code == 200
            yield len(queries)

    client = world.client()
    assert list(counts()) == list(counts())


def test_the_about_page_credits_wbcsd(client, db):
    assert "World Business Council for Sustainable Development" in client.get(reverse("about")).text
