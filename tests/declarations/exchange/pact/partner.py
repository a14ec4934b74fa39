"""A buyer's side of the exchange: its client of our host, its own host on the loopback, and WBCSD's schema."""

import base64
import json
import threading
import uuid
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import yaml
from django.test import Client
from jsonschema import Draft202012Validator

from declarations.exchange.pact import actions
from tests.paths import SHARED

SCHEMA = SHARED / "pact" / "openapi_v3_0.yaml"
needs_schema = pytest.mark.skipif(
    not SCHEMA.exists(),
    reason=f"Not checked against PACT's schema: copy it from github.com/wbcsd/pact-directory-service to {SCHEMA}",
)


@cache
def _components():
    return yaml.safe_load(SCHEMA.read_text(encoding="utf-8"))["components"]


def complaints(name, value):
    schema = {"$ref": f"#/components/schemas/{name}", "components": _components()}
    validator = Draft202012Validator(schema, format_checker=Draft202012Validator.FORMAT_CHECKER)
    return [f"{error.json_path}: {error.message}" for error in validator.iter_errors(value)]


def basic(name, secret):
    return "Basic " + base64.b64encode(f"{name}:{secret}".encode()).decode()


def event(name, data, /, **changes):
    return {
        "type": f"org.wbcsd.pact.ProductFootprint.{name}Event.3",
        "specversion": "1.0",
        "id": str(uuid.uuid4()),
        "source": "//buyer.example/3/events",
        "time": "2026-06-01T03:00:00Z",
        "data": data,
    } | changes


class Buyer:
    def __init__(self, world, products=None, name="Example Retail"):
        self.world, self.http = world, Client()
        self.client, self.secret = actions.add_client(
            world.applicant, world.company, name, products or [], reads_all=products is None
        )
        self.id = self.client.application.client_id
        self.token = self.ask_for_token().json()["access_token"]

    def ask_for_token(self, secret=None, address="/pact/auth/token", body="grant_type=client_credentials", **more):
        headers = {"Authorization": basic(self.id, secret or self.secret)}
        return self.http.post(address, body, "application/x-www-form-urlencoded", headers=headers, **more)

    @property
    def headers(self):
        return {"Authorization": f"Bearer {self.token}"}

    def get(self, path="/pact/3/footprints", **more):
        return self.http.get(path, headers=self.headers, **more)

    def listed(self, query=""):
        response = self.get(f"/pact/3/footprints?{query}")
        assert response.status_code == 200, response.content
        return response.json()["data"]

    def names(self, query=""):
        return [it["productNameCompany"] for it in self.listed(query)]

    def post(self, body, media="application/cloudevents+json; charset=UTF-8", **more):
        body = body if isinstance(body, bytes) else json.dumps(body).encode()
        return self.http.generic("POST", "/pact/3/events", body, media, headers=self.headers, **more)

    def register(self, host):
        actions.register_callback(self.world.administrator, self.client, host.url, "", "us", "their-secret")


class Host(ThreadingHTTPServer):
    """`replies` can give a path another status, headers and body; None keeps the caller waiting."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.paths, self.events, self.replies, self.closing = [], [], {}, threading.Event()
        self.grant = b"grant_type=client_credentials"  # what its token endpoint insists on


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        host, body = self.server, self.rfile.read(int(self.headers.get("Content-Length", 0)))
        host.paths.append(self.path)
        sent = (self.path, self.headers["Authorization"], (self.headers["Content-Type"] or "").partition(";")[0])
        reply = 401, {}, b""
        if self.path in host.replies:
            reply = host.replies[self.path]
        elif sent == ("/auth/token", basic("us", "their-secret"), "application/x-www-form-urlencoded"):
            reply = (200, {}, b'{"access_token": "theirs"}') if body == host.grant else reply
        elif sent == ("/3/events", "Bearer theirs", "application/cloudevents+json"):
            host.events.append(json.loads(body))
            reply = 200, {}, b""
        if reply is None:
            host.closing.wait()
            return
        status, headers, content = reply
        self.send_response(status)
        for name, value in (headers | {"Content-Length": len(content)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_POST  # noqa: N815

    def log_message(self, *args):
        pass


def published(world, name="Test product", slug="general-product", changes=None, **details):
    declaration = world.draft(slug, changes, name)
    actions.describe_product(world.applicant, declaration, **details)
    return world.published(declaration)
