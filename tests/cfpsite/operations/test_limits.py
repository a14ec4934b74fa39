"""The size and rate of requests."""

from datetime import UTC, datetime

import pytest
from django.test import Client

from declarations.models import Calculation


@pytest.fixture
def still(world, time_machine):
    time_machine.move_to(datetime(2026, 6, 1, 3, 0, 20, tzinfo=UTC), tick=False)
    return time_machine


class Unread:
    def read(self, *_size):
        raise AssertionError("The body was read.")

    readline = read


@pytest.mark.parametrize(
    ("address", "code"), [("/registry/check/", None), ("/pact/3/events", "BadRequest"), ("/api/v1/", "too_large")]
)
def test_too_large_a_request_is_refused_before_its_body_is_read(db, address, code):
    environment = {"CONTENT_LENGTH": str(100 * 2**20 + 1), "wsgi.input": Unread()}
    response = Client(enforce_csrf_checks=True).post(address, {"a": "b"}, **environment)
    assert response.status_code == 413
    assert "More than 100 MB" in response.text
    assert (response.json()["code"] if "json" in response["Content-Type"] else None) == code


@pytest.mark.parametrize(
    ("form", "said"), [({"a": "x" * 3_000_000}, "MB of text"), ({"a": ["x"] * 20_001}, "Too many fields")]
)
def test_too_large_a_form_is_refused_with_the_cause(db, client, form, said):
    response = client.post("/registry/check/", form)
    assert response.status_code == 400
    assert said in response.text


def test_each_caller_has_so_many_requests_a_minute(world, still, settings):
    settings.REQUESTS_PER_MINUTE = 3
    for client in (world.client(), world.client(world.verifier), Client(), Client(REMOTE_ADDR="192.0.2.1")):
        assert [client.get("/about/").status_code for _ in range(4)] == [200, 200, 200, 429]
    assert client.get("/about/")["Retry-After"] == "40"
    still.shift(40)
    assert client.get("/about/").status_code == 200


def test_downloads_have_a_lower_limit_which_waiting_does_not_use_up(world, still, settings):
    settings.DOWNLOADS_PER_MINUTE = 2
    client, declaration = world.client(), world.draft()
    Calculation.of(world.snapshot(declaration).source).perform()
    chart, label = (f"/declarations/{declaration.pk}/{it}" for it in ("flow-chart.svg", "documents/label.en.pdf"))
    assert [client.get(it).status_code for it in [label] * 3 + [chart] * 3] == [202, 202, 202, 200, 200, 429]
    assert client.get("/declarations/").status_code == 200
