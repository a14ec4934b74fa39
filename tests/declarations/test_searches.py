"""Every search box takes the same spellings."""

import pytest
from django.urls import reverse

from declarations.editing.factor_choice import search_factors
from factors.catalogue import Catalogue
from factors.common._folding import Search, searchable
from factors.factor import Factor
from factors.models import FactorSet
from tests.declarations.exchange.api.client import Api

NAME = "コシヒカリ Café-Reis"
SPELLINGS = ("こしひかり", "ｺｼﾋｶﾘ", "ＣＡＦＥ", "cafereis こし")
MISSES = ("ささにしき", "こしひかり wheat", "%")
EXPECTED = dict.fromkeys(SPELLINGS, 1) | dict.fromkeys(MISSES, 0)


def test_the_text_that_the_registry_has_stored_is_still_spelt_so():
    assert (
        searchable("新米 コシヒカリ 5 kg", "Café, Ltd.", "CFP-2026-0001") == "新米こしひかり5 kg\ncafe ltd\ncfp20260001"
    )


def test_a_blank_finds_everything_and_no_word_spans_two_names():
    assert Search(" ").finds(None)
    assert Search("rice mill").finds("Rice", None, "Mill")
    assert not Search("ricemill").finds("Rice", "Mill")


def test_the_lists_of_products_fold_alike(world):
    world.published(world.draft("general-product", name=NAME))
    lists = {"dashboard": world.applicant, "queue": world.secretariat, "verifications": world.secretariat}
    for name, user in (lists | {"registry": world.applicant}).items():
        client, more = world.client(user), {"show": "closed"} if name == "queue" else {}
        found = {it: len(client.get(reverse(name), {"q": it, **more}).context["page"]) for it in EXPECTED}
        assert found == EXPECTED, name
    api = Api(world.applicant, world.company)
    for path in ("declarations/", "revisions/"):
        assert {it: len(api.all(path, q=it)) for it in EXPECTED} == EXPECTED, path


@pytest.mark.parametrize("name", ["Example Foods", "123"])
def test_the_queue_finds_the_company_by_the_name_that_it_shows(world, name):
    world.company.name = name
    world.company.save()
    world.submitted(world.draft("general-product"))
    world.company.name = "Renamed Mills"
    world.company.save()
    client = world.client(world.secretariat)
    assert name in client.get(reverse("queue"), {"q": name}).context["page"][0].company["name"]
    assert not client.get(reverse("queue"), {"q": "renamed"}).context["page"]


def test_factors_and_their_sources_fold_alike(world):
    factor = Factor("material.a", "kg", {"CO2e": 1.0}, name="Grain", name_ja=NAME, source=NAME)
    FactorSet.publish({factor.key: factor}, "One factor")
    rows = world.snapshot(world.draft("general-product")).sheet.root.walk()
    row, question = next((row, it) for row in rows for it in row.block.questions if "material" in it.spec.category)
    client = world.client(world.administrator)
    for find in (
        Catalogue({factor.key: factor}).find,
        lambda query: search_factors(row, question, query),
        lambda query: client.get(reverse("factor-sources"), {"q": query}).context["page"],
    ):
        assert {it: len(find(it)) for it in EXPECTED} == EXPECTED


def test_the_list_of_accounts_folds_alike(world):
    user = world.user("root")
    user.name, user.is_staff, user.is_superuser = NAME, True, True
    user.save()
    client, address = world.client(user), reverse("admin:cfpsite_user_changelist")
    expected = EXPECTED | {"root@test.example": 1}
    assert {it: client.get(address, {"q": it}).context["cl"].result_count for it in expected} == expected
