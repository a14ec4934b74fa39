"""No value in an address, a query or a form may end in a server error, for any row of the access table.

The names come from the source of the view and from the forms on its page, so a new parameter is tried by itself.
A request that is turned away proves nothing, so that fails too. Only an odd value may be the cause of a 404.
"""

import copy
import inspect
import re
import sys
import traceback
from contextlib import contextmanager
from functools import cached_property
from html.parser import HTMLParser
from itertools import product
from urllib.parse import parse_qsl, quote, unquote

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.http import Http404, QueryDict
from django.test import Client
from django.urls import Resolver404, resolve, reverse
from drf_spectacular.generators import SchemaGenerator

from declarations.exchange.api import tokens
from factors.common._paging import page_of
from tests.access_table import API, TABLE, ApiRow, Row, Things

ODD_IN_EACH = ["a\0b", "9" * 30, "9" * 5000]
ODD_IN_ALL = ["-1", "²", "1e999", '[{"a": null}]', "x\r\ny", "9999-12-31", ""]
ODD_IN_JSON = ["a\0b", "\ud800", "9" * 5000, 10**30, None, [[]], {"a": {}}]
ODD_IN_PATH = ["a\0b", "9" * 30]
TURNED_AWAY = {401, 403, 405, 412, 415, 428, 429}  # before anything was made of the values
READ = re.compile(r"""(?:GET|POST|query|data)(?:\.get(?:list)?\(|\[)["']([\w:.-]+)["']""")
ACCOUNTS = [
    *(Row(f"/accounts/{it}/", {"stranger"}, {"stranger"}) for it in ("login", "signup", "password/reset")),
    *(Row(f"/accounts/{it}/", {"owner"}, {"owner"}) for it in ("password/change", "reauthenticate")),
]


class Forms(HTMLParser):
    """Each form of a page as its method and what a browser would send, with anything blank filled in."""

    def __init__(self, page):
        super().__init__()
        self.found, self.select = [], None
        self.feed(page.partition("<main")[2])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.found.append((given.get("method", "get"), given.get("action") or "", {}))
        elif tag == "select":
            self.select = given.get("name")
        elif self.found and tag == "option" and self.select and given.get("value"):
            self.found[-1][2].setdefault(self.select, given["value"])
        elif (
            self.found
            and tag in ("input", "textarea", "button")
            and given.get("name") not in (None, "csrfmiddlewaretoken")
        ):
            blank = {"email": "someone@test.example", "date": "2026-07-01"}.get(given.get("type"), "1")
            self.found[-1][2].setdefault(given["name"], given.get("value") or blank)


def names_in_source(path):
    view = inspect.unwrap(resolve(path).func)
    return set(READ.findall(inspect.getsource(sys.modules[view.__module__])))


@contextmanager
def names_read():
    """Collects each name that is looked up in a query or a form, whether it was sent or not."""
    names = set()

    def watched(method):
        return lambda self, name, *rest, **options: names.add(name) or method(self, name, *rest, **options)

    with pytest.MonkeyPatch.context() as patch:
        for it in ("__getitem__", "__contains__", "getlist"):
            patch.setattr(QueryDict, it, watched(getattr(QueryDict, it)))
        yield names


def one_of_each_kind(names):
    """A form has many fields such as `value:…`."""
    return {re.split(r"[:\d]", name)[0]: name for name in sorted(names)}.values()


def status_of(response):
    """A redirect to a sign-in is a 401."""
    doors = tuple(f"{reverse(it)}?next=" for it in ("account_login", "account_reauthenticate", "admin:login"))
    return 401 if response.get("Location", "").startswith(doors) else response.status_code


class Prober:
    def __init__(self, world):
        self.world, self.things, self.failures, self.tried = world, Things(world), {}, set()
        self.clients = {"stranger": Client()}

    def client(self, allowed):
        name = next((it for it in self.things.people if it in allowed), "owner")
        if name not in self.clients:
            self.clients[name] = self.world.client(self.things.people[name])
        return self.clients[name]

    def send(self, client, method, address, data=None, barred=TURNED_AWAY, **options):
        """Nothing is kept, not even a new session. Failures are told once for each line or address that fails."""
        cookies = copy.deepcopy(client.cookies)
        with transaction.atomic():
            try:
                response = getattr(client, method)(address, data, **options)
                if file := getattr(response, "file_to_stream", None):
                    file.close()
                assert response.status_code != 500
            except Exception as error:
                frames = [it for it in traceback.extract_tb(error.__traceback__) if "site-packages" not in it.filename]
                sent = {name: str(value)[:12] for name, value in list((data or {}).items())[:8]}
                where = f"{frames[-1].filename}:{frames[-1].lineno} {error!r:.90}"
                self.failures.setdefault(where, f"{method} {address[:130]} {sent}")
                response = None
            transaction.set_rollback(True)
        client.cookies = cookies
        if response and (status := status_of(response)) in barred:
            where = f"{method} {response.resolver_match.route} was turned away with {status}"
            self.failures.setdefault(where, f"{address[:130]} {str(data)[:100]}")
        return response

    def reach(self, client, method, address, data=None, **options):
        """With sound values, which shows that the odd ones go to a view that finds its object."""
        return self.send(client, method, address, data, TURNED_AWAY | {404}, **options)

    def vary(self, allowed, method, address, sound, names):
        """The worst values go one at a time, so that a refusal of one hides no other.

        Many names belong to another view of the same module. One that this view never asks for is tried only once.
        """
        names = one_of_each_kind(names)
        case = (resolve(address.partition("?")[0]).func, method, *names)
        if not names or case in self.tried:
            return
        self.tried.add(case)
        client = self.client(allowed)
        with names_read() as read:
            self.reach(client, method, address, sound)
            if guessed := set(names) - set(sound):
                self.send(client, method, address, sound | dict.fromkeys(guessed, "9" * 5000))
        used = [name for name in names if name in read or name in sound]
        for name, odd in product(used, ODD_IN_EACH):
            self.send(client, method, address, {name: odd} | sound | {name: odd})
        for odd in ODD_IN_ALL if used else ():
            self.send(client, method, address, sound | dict.fromkeys(names, odd))
        if method == "post":
            self.send(client, method, address, {name: SimpleUploadedFile("a.txt", b"a") for name in names})

    def probe(self, row):
        address = row.address.format_map(self.things)
        path, _mark, query = address.partition("?")
        # Those who may post see the most forms.
        reader, in_source = self.client(row.get & row.post or row.get or row.post), names_in_source(path)
        method = "get" if row.get else "post"
        is_open = bool(row.get or row.post)  # the others are tried too, but are meant to turn everyone away
        for changed in self.odd_paths(row):
            self.send(reader, method, changed, barred=TURNED_AWAY if is_open else ())
        response = self.reach(reader, method, address) if is_open else self.send(reader, "get", address, barred=())
        page = response.text if row.get and response and "html" in response.get("Content-Type", "") else ""
        linked = set(re.findall(r'href="\?(\w+)=', page))
        if row.get:
            self.vary(row.get, "get", path, dict(parse_qsl(query)), in_source | linked | {"page"})
        if row.post:
            self.vary(row.post, "post", address, {}, in_source)
        for method, action, sound in Forms(page).found:
            target = action.partition("#")[0] if action.startswith("/") else address
            if method == "post" and (row.post or target != address):
                self.vary(row.post or row.get, "post", target, sound, sound)
            elif method != "post":
                self.vary(row.get, "get", target.partition("?")[0], sound, sound)

    def probe_api(self, row):
        name = next(it for it in self.things.people if it in (row.who or {"owner"}))
        user, company = self.things.people[name], self.world.company if name == "owner" else None
        address = row.address.format_map(self.things)
        secret = tokens.issue(user, company, "Test", tokens.scopes_open_to(user, company), 1)[1]
        client = Client(headers={"Authorization": f"Bearer {secret}", "If-Match": "*"})
        options = {} if row.method == "get" else {"content_type": "application/json"}
        options["barred"] = TURNED_AWAY if row.who else ()
        sound = row.sent and {name: self.filled(it) for name, it in row.sent.items()}
        if row.method == "post" and address.endswith("/evidence/"):
            self.upload(client, address)
            return
        if row.who:
            self.send(client, row.method, address, sound, **options | {"barred": TURNED_AWAY | {404}})
        for changed in self.odd_paths(row):
            self.send(client, row.method, changed, sound, **options)
        for name, odd in product(sound or (), ODD_IN_JSON):
            self.send(client, row.method, address, sound | {name: odd}, **options)
        for name, odd in product(self.query_names(address) if row.method == "get" else (), ODD_IN_EACH[:2]):
            self.send(client, "get", address, {name: odd}, **options)

    def filled(self, value):
        if isinstance(value, list):
            return [self.filled(it) for it in value]
        return value.format_map(self.things) if isinstance(value, str) else value

    def upload(self, client, address):
        """The one operation that takes a form."""
        self.reach(client, "post", address, {"file": SimpleUploadedFile("a.txt", b"a")})
        for name, odd in product(("file", "source", "period"), ODD_IN_EACH):
            self.send(client, "post", address, {"file": SimpleUploadedFile("a.txt", b"a"), name: odd})

    @cached_property
    def api_paths(self):
        return SchemaGenerator().get_schema(public=True)["paths"]

    def query_names(self, address):
        found = (it for path, it in self.api_paths.items() if re.fullmatch(re.sub(r"\{.*?\}", "[^/]+", path), address))
        return [it["name"] for it in next(found, {}).get("get", {}).get("parameters", ()) if it["in"] == "query"]

    def odd_paths(self, row):
        """Only those that reach a view."""
        for part, odd in product(re.findall(r"\{.*?\}", row.address.partition("?")[0]), ODD_IN_PATH):
            changed = row.address.replace(part, quote(odd)).format_map(self.things)
            try:
                resolve(unquote(changed.partition("?")[0]))
            except Resolver404:
                continue
            yield changed

    def check(self):
        assert not self.failures, "\n".join(f"{where}\n    {request}" for where, request in self.failures.items())


@pytest.mark.parametrize("refusal", [PermissionDenied, Http404])
def test_a_site_that_turns_everyone_away_does_not_pass(world, monkeypatch, refusal):
    def refuse(_user):
        raise refusal

    page, operation = Prober(world), Prober(world)
    monkeypatch.setattr("declarations.access.declarations_of", refuse)
    page.probe(Row("/declarations/{draft}/rename/", {"owner"}, {"owner"}))
    operation.probe_api(ApiRow("patch", "/api/v1/declarations/{draft}/", {"owner"}, {"name": "Rice"}))
    for prober in page, operation:
        with pytest.raises(AssertionError, match="was turned away"):
            prober.check()


def test_a_view_that_trips_over_a_value_does_not_pass(world, monkeypatch):
    def trip(request, rows):
        if request.GET.get("page") == "-1":
            raise IndexError
        return page_of(request, rows)

    monkeypatch.setattr("factors.views.page_of", trip)
    prober = Prober(world)
    prober.probe(Row("/factors/", {"owner"}))
    with pytest.raises(AssertionError, match="IndexError"):
        prober.check()


@pytest.mark.slow
def test_odd_values_never_end_in_a_server_error_of_the_api(world, settings):
    settings.API_RATE = 100_000
    prober = Prober(world)
    for row in API:
        prober.probe_api(row)
    prober.check()


@pytest.mark.slow
@pytest.mark.parametrize("part", TABLE)
def test_odd_values_never_end_in_a_server_error(world, settings, part):
    settings.ACCOUNT_RATE_LIMITS = settings.ACCOUNT_REAUTHENTICATION_REQUIRED = False
    prober = Prober(world)
    for row in [*TABLE[part], *(ACCOUNTS if part == "accounts" else [])]:
        prober.probe(row)
    prober.check()
