"""Our own versions of WBCSD's conformance cases, by their numbers, and what they leave out."""

import re
import uuid
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from oauth2_provider.models import AccessToken

from declarations.exchange.pact import actions
from declarations.exchange.pact.models import ReceivedEvent
from declarations.services import submission
from tests.declarations.exchange.pact.partner import Buyer, basic, complaints, event, needs_schema, published

GTIN = "urn:gtin:2000000000015"
OTHER = {"factories.period": {"start": "2025-01-01", "end": "2025-12-31"}, "factories.sites.1.country": "GB"}


@pytest.fixture
def buyer(world):
    """Drink is valid from 2026-06-01 to 2029-04-01. Soda, withdrawn, was valid until 2029-01-01."""
    actions.identify_company(world.applicant, world.company, ["urn:example:Foods"])
    published(world, "Drink", gtin="2000000000015", cpc="24490")
    submission.withdraw(world.applicant, published(world, "Soda", changes=OTHER, urns=["urn:example:soda"]), "Gone")
    return Buyer(world)


def failure(response):
    assert response.json()["message"]
    return response.status_code, response.json()["code"]


def test_tokens_1_2_18_19(world):
    buyer = Buyer(world)
    discovered = buyer.http.get("/pact/.well-known/openid-configuration").json()["token_endpoint"]
    assert discovered == "http://testserver/pact/auth/token"
    for address in ("/pact/auth/token", discovered):
        good, bad = buyer.ask_for_token(address=address), buyer.ask_for_token("wrong", address)
        assert (good.json()["token_type"], good.json()["expires_in"]) == ("Bearer", 3600)
        assert (bad.status_code, bad.json()["error"]) == (401, "invalid_client")
    stored = str([*AccessToken.objects.values(), vars(buyer.client.application)])
    assert buyer.token not in stored
    assert buyer.secret not in stored


def test_a_bad_token_request_is_no_server_error(world):
    buyer = Buyer(world)
    grants = ("password&username=a&password=b", "urn:ietf:params:oauth:grant-type:device_code", "")
    extras = ("&scope=admin", "&client_id=%00", "&grant_type=client_credentials")
    for body in (*grants, *(f"client_credentials{it}" for it in extras)):
        assert buyer.ask_for_token(body=f"grant_type={body}").status_code in (400, 401), body
    assert buyer.ask_for_token(address="/pact/auth/token?a=%zz").status_code == 400
    for header in ("", "Basic", "Basic !", "Basic é", basic("\0", "a"), basic("米", "米"), basic(buyer.id, "")):
        sent = buyer.http.post("/pact/auth/token", {"grant_type": "client_credentials"}, HTTP_AUTHORIZATION=header)
        assert (sent.status_code, sent.json()["error"]) == (401, "invalid_client"), header


def test_get_and_list_3_4_8(buyer):
    listed = buyer.listed()
    assert [(it["productNameCompany"], it["status"]) for it in listed] == [("Drink", "Active"), ("Soda", "Deprecated")]
    assert buyer.listed() == listed
    for footprint in listed:
        assert buyer.get(f"/pact/3/footprints/{footprint['id'].upper()}").json() == {"data": footprint}
    assert failure(buyer.get(f"/pact/3/footprints/{uuid.UUID(int=0)}")) == (404, "NotFound")
    assert failure(buyer.get("/pact/3/footprints/one")) == (400, "BadRequest")
    assert failure(buyer.get("/pact/2/footprints")) == (404, "NotFound")


@needs_schema
def test_what_is_served_and_sent_is_valid_by_the_schema_3_4_13_14(world, buyer, host, jobs):
    buyer.register(host)
    with jobs():
        buyer.post(event("RequestCreated", {"productId": [GTIN]}))
        buyer.post(event("RequestCreated", {"productId": ["urn:pact:null"]}))
        actions.identify_company(world.applicant, world.company, [])

    assert [complaints("ProductFootprint", it) for it in buyer.listed()] == [[]] * 3
    names = ("RequestFulfilledEvent", "RequestRejectedEvent", "PublishedEvent")
    assert [complaints(*pair) for pair in zip(names, host.events, strict=True)] == [[]] * 3
    assert not complaints("Error", buyer.get("/pact/3/footprints/one").json())


def test_paging_5(world, buyer, time_machine):
    def follow(response):
        return buyer.get(re.fullmatch(r'<(http://testserver/pact/3/footprints\?.*)>; rel="next"', response["Link"])[1])

    first = buyer.get("/pact/3/footprints?limit=1&companyId=urn:example:foods")
    time_machine.shift(timedelta(seconds=200))
    assert first.json()["data"] + follow(first).json()["data"] == buyer.listed()
    assert "companyId" in first["Link"]
    assert "Link" not in follow(first)
    none = buyer.get("/pact/3/footprints?limit=0")
    assert (none.json()["data"], follow(none).json()["data"]) == ([], buyer.listed())
    counts = []
    for limit in (1, 2):
        with CaptureQueriesContext(connection) as queries:
            buyer.listed(f"limit={limit}")
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_bad_and_expired_tokens_6_7_16(world, time_machine):
    buyer = Buyer(world)

    def failures():
        calls = buyer.get(), buyer.get(f"/pact/3/footprints/{uuid.uuid4()}"), buyer.post(event("Published", {}))
        return set(map(failure, calls))

    time_machine.shift(timedelta(minutes=61))
    assert failures() == {(401, "TokenExpired")}
    for buyer.token in ("wrong", "", "é"):
        assert failures() == {(401, "BadRequest")}


def test_plain_http_9_10_11_17(buyer, settings):
    one = f"/pact/3/footprints/{buyer.listed()[0]['id']}"

    def statuses(**how):
        notice = event("Published", {"pfIds": [str(uuid.uuid4())]})
        calls = buyer.ask_for_token(**how), buyer.get(**how), buyer.get(one, **how), buyer.post(notice, **how)
        return {it.status_code for it in calls}

    assert statuses() == {200}
    assert statuses(REMOTE_ADDR="192.0.2.1") == {403}
    assert statuses(HTTP_X_FORWARDED_PROTO="https", REMOTE_ADDR="192.0.2.1") == {403}
    for settings.SITE_URL in ("https://cfp.example", "http://cfp.example", "https://localhost"):
        assert statuses() == {403}
        assert statuses(secure=True) == {200}


def test_requests_12_13_14(buyer, host, jobs):
    buyer.register(host)
    known = event("RequestCreated", {"productId": [GTIN], "status": ["Active"], "comment": "Please"})
    unknown = event("RequestCreated", {"productId": ["urn:pact:null"], "geography": None})
    with jobs():
        responses = [buyer.post(it) for it in (known, unknown, known)]

    assert [(it.status_code, it.content) for it in responses] == [(200, b"")] * 3
    fulfilled, rejected = host.events
    assert fulfilled["type"] == "org.wbcsd.pact.ProductFootprint.RequestFulfilledEvent.3"
    assert fulfilled["data"] == {"requestEventId": known["id"], "pfs": buyer.listed()[:1]}
    assert rejected["type"] == "org.wbcsd.pact.ProductFootprint.RequestRejectedEvent.3"
    assert (rejected["data"]["requestEventId"], rejected["data"]["error"]["code"]) == (unknown["id"], "NotFound")
    assert rejected["data"]["error"]["message"]


def test_the_other_events_15_40(world):
    buyer, some = Buyer(world), str(uuid.uuid4())
    footprint = {"id": some, "productNameCompany": "Bottle\0\ud800", "pcf": {}}
    good = [
        event("Published", {"pfIds": [some]}),
        event("RequestFulfilled", {"requestEventId": "1", "pfs": [footprint]}),
        event("RequestRejected", {"requestEventId": "1", "error": {"code": "NotFound", "message": "<b>No</b>"}}),
    ]
    bad = [
        event("Published", {"pfIds": [GTIN]}),
        event("Published", {"pfIds": some}),
        event("RequestFulfilled", {"requestEventId": "1", "pfs": []}),
        event("RequestFulfilled", {"requestEventId": "1", "pfs": [1]}),
        event("RequestRejected", {"requestEventId": "1", "error": "No"}),
        event("RequestCreated", {"productId": [GTIN]}),  # it has no callback address
        event("Deleted", {}),
        *(good[0] | {name: value} for name in good[0] for value in (None, 1, [], "")),
        *(good[0] | change for change in ({"specversion": "0.3"}, {"time": "today"}, {"x": float("nan")})),
        *([good[0]], b"", b"{", b"\xff", b"[" * 100_000, b" " * 3_000_000),
    ]
    assert [buyer.post(it).status_code for it in good] == [200] * 3
    assert {failure(buyer.post(it)) for it in bad} == {(400, "BadRequest")}
    assert failure(buyer.post(good[0], "text/plain")) == (400, "BadRequest")
    assert [it.content for it in ReceivedEvent.objects.order_by("pk")] == good
    assert "&lt;b&gt;No" in world.client().get(f"/companies/{world.company.pk}/pact/received/").text


FOUND = {
    # 20 to 29
    f"productId={GTIN.upper()}": ["Drink"],
    "companyId=urn:example:foods": ["Drink", "Soda"],
    "geography=jp": ["Drink"],
    "classification=urn:cpc:24490": ["Drink"],
    "classification=urn:pact:productclassification:un-cpc:24490": ["Drink"],
    "geography=&classification=": ["Drink", "Soda"],
    "validOn=2029-02-01T00:00:00.000Z": ["Drink"],
    "validAfter=2026-05-31T23:59:59Z": ["Drink", "Soda"],
    "validBefore=2029-04-01T00:00:00Z": ["Soda"],
    "status=deprecated": ["Soda"],
    f"status=Active&productId={GTIN}": ["Drink"],
    "companyId=one&companyId=urn:example:Foods&companyId=two": ["Drink", "Soda"],
    # 30 to 39
    **{f"{name}=urn:bogus:1": [] for name in ("productId", "companyId", "geography", "classification", "status")},
    "validOn=1900-01-01T00:00:00Z": [],
    "validAfter=2099-01-01T00:00:00Z": [],
    "validBefore=1900-01-01T00:00:00Z": [],
    f"status=Deprecated&productId={GTIN}": [],
    "productId=urn:bogus:1&productId=urn:bogus:2": [],
    # Names in any case, as in the specification's example
    f"productid={GTIN}": ["Drink"],
    f"productId={GTIN}&productid=urn:example:soda&PRODUCTID=z": ["Drink", "Soda"],
    "validon=2029-02-01T00:00Z": ["Drink"],
    "STATUS=Deprecated&x-other-invoice=1": ["Soda"],
    "Limit=1": ["Drink"],
    "_=1766300000&requestId=7&format=json&x-productid=1": ["Drink", "Soda"],
    # The edges
    f"productId={GTIN}&productId=urn:example:soda": ["Drink", "Soda"],
    f"companyId={GTIN}": [],
    "productId=urn:gtin:2": [],
    "productId=%00": [],
    "validOn=2026-06-01": ["Drink", "Soda"],
    "validOn=2029-04-01T09:00:00+09:00": ["Drink"],
    "validOn=2029-04-01T00:00:01Z": [],
    "validAfter=2026-06-01T00:00:00Z": [],
}


def test_filters_20_to_39(buyer):
    assert {query: buyer.names(query) for query in FOUND} == FOUND
    for query in ("limit=-1", "limit=²", "validOn=soon", "validOn=0001-01-01T00:00:00%2B09:00", "$filter=a"):
        assert failure(buyer.get(f"/pact/3/footprints?{query}")) == (400, "BadRequest")


def test_a_misspelt_filter_is_refused_by_name_and_does_not_give_everything(buyer, host, jobs):
    buyer.register(host)
    for name in ("productIds", "product_id", "valid", "offset"):
        with jobs():
            responses = buyer.get(f"/pact/3/footprints?{name}=1"), buyer.post(event("RequestCreated", {name: ["1"]}))
        assert [failure(it) for it in responses] == [(400, "BadRequest")] * 2
        assert all(it.json()["message"].startswith(f"{name}: there is no such filter") for it in responses)
    assert (host.events, ReceivedEvent.objects.count()) == ([], 0)


def test_filters_in_lower_case_hold_in_a_request_and_on_the_next_page(buyer, host, jobs):
    buyer.register(host)
    with jobs():
        buyer.post(event("RequestCreated", {"productid": [GTIN], "Comment": "Please", "x-other-order": {"no": 1}}))
    assert host.events[0]["data"]["pfs"] == buyer.listed()[:1]
    link = buyer.get("/pact/3/footprints?LIMIT=0&productid=urn:example:soda")["Link"]
    assert buyer.names(re.search(r"\?(.*)>", link)[1]) == ["Soda"]


@pytest.mark.parametrize(("zone", "start"), [("Asia/Tokyo", "05-31T15"), ("America/New_York", "05-31T04")])
def test_a_footprint_is_valid_from_the_programmes_midnight(world, settings, zone, start):
    settings.TIME_ZONE = zone  # the clock says 03:00 UTC on 1 June
    verification = published(world)
    (footprint,) = Buyer(world).listed(f"validOn=2026-{start}:00:00Z")
    assert footprint["validityPeriodStart"] == f"2026-{start}:00:00Z"
    assert footprint["validityPeriodEnd"] == "2029-04-01T00:00:00Z"  # three years after the data, to the second
    page = world.client().get(f"/declarations/{verification.revision.declaration_id}/pact/")
    assert f"{verification.valid_from} – 2029-03-31" in page.text


def test_a_footprint_stored_in_another_time_zone_is_not_replaced(world, settings):
    declaration, buyer = published(world).revision.declaration, Buyer(world)
    before = buyer.listed()
    for settings.TIME_ZONE in ("Asia/Tokyo", "America/New_York"):
        actions.describe_product(world.applicant, declaration)
        assert buyer.listed() == before
        assert "2026-06-01 – 2029-03-31" in world.client().get(f"/declarations/{declaration.pk}/pact/").text


def test_a_client_reads_only_what_is_shared_with_it(world, buyer, host, jobs):
    drink, soda = buyer.listed()
    narrow = Buyer(world, [world.company.declarations.get(name="Drink")])
    narrow.register(host)
    with jobs():
        narrow.post(event("RequestCreated", {}))
    assert narrow.listed() == host.events[0]["data"]["pfs"] == [drink]
    assert failure(narrow.get(f"/pact/3/footprints/{soda['id']}")) == (403, "AccessDenied")

    world.applicant = world.competitor
    world.company = world.competitor.memberships.get().organisation
    rivals = Buyer(world)
    assert rivals.listed() == []
    assert failure(rivals.get(f"/pact/3/footprints/{drink['id']}")) == (404, "NotFound")


def test_ticking_only_some_products_never_passes_while_all_are_shared(world):
    product, client, owner = world.empty("general-product"), Buyer(world).client, world.client()
    assert "not both" in owner.post(client.get_absolute_url(), {"reads_all": "on", "products": product.pk}).text
    owner.post(client.get_absolute_url(), {"products": product.pk})
    client.refresh_from_db()
    assert (client.reads_all, list(client.products.all())) == (False, [product])


def test_a_token_opens_nothing_else(world):
    buyer = Buyer(world)
    for address in ("/declarations/", f"/companies/{world.company.pk}/pact/", "/callbacks/", "/admin/"):
        assert "login" in buyer.get(address)["Location"]
    assert buyer.http.get(f"/pact/3/footprints?access_token={buyer.token}").status_code == 401


def test_a_new_secret_and_a_revocation_hold_at_once(world):
    buyer = Buyer(world)
    secret = actions.renew_secret(world.applicant, buyer.client)
    assert (buyer.get().status_code, buyer.ask_for_token().status_code) == (401, 401)
    buyer.token = buyer.ask_for_token(secret).json()["access_token"]
    assert buyer.get().status_code == 200

    actions.revoke(world.applicant, buyer.client)
    assert (buyer.get().status_code, buyer.ask_for_token(secret).status_code) == (401, 401)
