"""Refusals, the first administrator, logs, the cache, the jobs page and the container files, without any service."""

import io
import json
import logging
import re
import socket
import sys
import tomllib
from importlib.metadata import packages_distributions
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from celery.concurrency.asynpool import AsynPool
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from kombu.utils.compat import fileno

from cfpsite.celery import WatchChildrenAgain
from cfpsite.models import User
from cfpsite.operations import job_views, production
from cfpsite.operations.cache import RedisOrMemoryCache
from cfpsite.operations.logs import JsonFormatter, TextFormatter
from declarations.models import Mail, ProgrammeEntry
from factors.common.jobs import job_models
from factors.common.roles import roles_of
from pcrs.models import PcrVersion
from tests.programme import PASSWORD
from tests.services.harness import COMPOSE, DOT_ENV, ROOT, Installation

FIT = {name: DOT_ENV[name] for name in ("CFP_SECRET_KEY", "CFP_SITE_URL")} | {"EMAIL_URL": "dummymail://"}


@pytest.fixture
def fit(db, settings, monkeypatch):
    settings.PRODUCTION = settings.BEHIND_HTTPS_PROXY = True
    for name, value in FIT.items():
        monkeypatch.setenv(name, value)
    production.require_fitness()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CFP_SECRET_KEY", ""),
        ("CFP_SECRET_KEY", FIT["CFP_SECRET_KEY"][:49]),
        ("CFP_SECRET_KEY", "please-change-this-key" * 3),
        ("CFP_SECRET_KEY", "django-insecure-" + FIT["CFP_SECRET_KEY"]),
        ("EMAIL_URL", ""),
        ("EMAIL_URL", " "),
    ],
)
def test_production_refuses_a_variable(fit, monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(CommandError, match=name):
        production.require_fitness()


def test_production_names_every_fault_at_once(fit, settings):
    settings.DEBUG, settings.BEHIND_HTTPS_PROXY = True, False
    with pytest.raises(CommandError, match=r"CFP_DEBUG.*\n.*CFP_SITE_URL"):
        production.require_fitness()


@pytest.mark.slow
def test_production_refuses_the_demo_and_its_accounts_until_they_are_closed(fit, monkeypatch):
    monkeypatch.setattr("pcrs.library.folders", dict)  # publishing the PCRs is slow, and is tested elsewhere
    User.objects.create_user("panel@demo.example")
    with pytest.raises(CommandError, match=r"panel@demo\.example"):
        call_command("prepare")
    with pytest.raises(CommandError, match=r"panel@demo\.example"):
        call_command("check", "--deploy", "--database", "default")
    call_command("prepare", "--close-demo-accounts")
    assert not User.objects.get().is_active


def test_a_database_of_a_later_release_is_left_alone(db):
    MigrationRecorder(connection).record_applied("declarations", "9999_later")
    with pytest.raises(CommandError, match=r"a later or a different release.*declarations\.9999_later"):
        call_command("prepare")
    assert not PcrVersion.objects.exists()


@pytest.mark.slow
def test_the_deployment_check_is_clean_and_the_demo_does_not_start(tmp_path):
    site = Installation(tmp_path, **FIT)
    assert site.run("cfpsite", "check", "--deploy").stdout == "System check identified no issues (0 silenced).\n"
    assert "The demo does not run in production" in site.run("cfpsite", "demo", "--port", "0").stderr
    gunicorn = ["gunicorn", "--config", "python:cfpsite.gunicorn", "--bind", "127.0.0.1:0"]
    assert "needs REDIS_URL" in site.run(*gunicorn).stderr


def test_the_first_administrator(db, monkeypatch):
    def create(address, password):
        monkeypatch.setattr(sys, "stdin", io.StringIO(f"{password}\n"))
        call_command("create_administrator", address)

    for address, password, fault in ("a@test.example", "short", "password: "), ("nobody", PASSWORD, "email: "):
        with pytest.raises(CommandError, match=fault):
            create(address, password)
    create("A@test.example", PASSWORD)
    with pytest.raises(CommandError, match="has an account already"):
        create("a@test.example", "another long password")
    user = User.objects.get()
    assert user.check_password(PASSWORD)
    assert (roles_of(user), user.is_superuser, user.emailaddress_set.get().verified) == ({"administrator"}, True, True)
    assert ProgrammeEntry.objects.get().detail.endswith("administrator, staff, superuser")


@pytest.mark.parametrize("formatter", [JsonFormatter, TextFormatter])
@pytest.mark.parametrize(
    "text",
    [
        "cannot reach redis://:{}@redis:6379/0",
        "Referer checking failed - https://localhost/join/{}/ does not match",
        "Error handling request /accounts/password/reset/key/1-{}/",
        "Error handling request /registry/?q=rice&code={}",
        "Authorization: Bearer {}",
        "client_secret={}&grant_type=client_credentials",
        "{{'password': '{}'}}",
        "duplicate key\nDETAIL:  Key (session_key)=({}) already exists.",
    ],
)
def test_a_secret_is_taken_out_of_message_and_traceback(formatter, text):
    secret = "Zk3vQ8mW1xT6bN4c"
    error = ValueError(text.format(secret))
    line = formatter().format(logging.makeLogRecord({"msg": str(error), "exc_info": (ValueError, error, None)}))
    assert secret not in line
    assert line.count("[hidden]") >= 2


def test_a_request_is_logged_by_its_route(world, caplog):
    declaration = world.empty()
    with caplog.at_level(logging.INFO, "cfpsite"):
        world.client().get(f"/declarations/{declaration.pk}/form/unguessable/?q=unguessable")
    lines = [JsonFormatter().format(record) for record in caplog.records]
    assert "unguessable" not in "".join(lines)
    facts = {"route": "/declarations/<uuid:pk>/form/<str:place>/", "ids": {"pk": str(declaration.pk)}, "status": 404}
    assert any(json.loads(line).items() >= (facts | {"user": world.applicant.pk}).items() for line in lines)


def test_sign_in_is_still_throttled_without_redis(world, client, settings, monkeypatch):
    monkeypatch.setattr(RedisOrMemoryCache, "down_until", 0.0)
    with socket.socket() as closed:  # bound but not listening, so it refuses connections
        closed.bind(("127.0.0.1", 0))
        location = f"redis://127.0.0.1:{closed.getsockname()[1]}"
        with_redis_down = {"default": {"BACKEND": "cfpsite.operations.cache.RedisOrMemoryCache", "LOCATION": location}}
        before, settings.CACHES = settings.CACHES, with_redis_down
        for password in [*["wrong"] * 5, PASSWORD]:
            response = client.post("/accounts/login/", {"login": world.applicant.email, "password": password})
        settings.CACHES = before
    RedisOrMemoryCache.memory.clear()
    assert "Too many failed login attempts" in response.text


def test_a_stored_file_is_never_overwritten(monkeypatch):
    first = default_storage.save("same/name", ContentFile(b"first"))
    second = default_storage._save(first, ContentFile(b"second"))  # as if both had found the name free
    assert [default_storage.open(name).read() for name in (first, second)] == [b"first", b"second"]
    assert len(default_storage.listdir("same")[1]) == 2


def test_an_administrator_retries_failed_jobs(world, django_capture_on_commit_callbacks, mailoutbox):
    kept, _forgotten = (
        Mail.objects.create(address="a@test.example", subject="Private", body=body, status="failed", error="No server")
        for body in ("Hello", "")
    )
    client = world.client(world.administrator)
    page = client.get("/jobs/").text
    assert "Failed: 2." in page
    assert "No server" in page
    assert f"declarations.Mail {kept.pk}" in page
    assert "Private" not in page
    with django_capture_on_commit_callbacks(execute=True):
        page = client.post("/jobs/", {"kind": "declarations.Mail"}, follow=True).text
    assert "1 job is queued again." in page
    assert "1 job cannot be repeated" in page
    assert list(Mail.objects.values_list("pk", "status")) == [(kept.pk, "done")]
    assert "none has failed" in client.get("/jobs/").text
    assert len(mailoutbox) == 1
    assert client.post("/jobs/", {"kind": "cfpsite.User"}).status_code == 404


def test_every_kind_of_job_has_a_title():
    assert job_views.KINDS.keys() == {it._meta.label for it in job_models() if not it.__module__.startswith("tests.")}


def test_a_worker_reconnects_while_a_child_that_has_exited_is_still_in_its_pool(tmp_path):
    with (tmp_path / "sentinel").open("w") as sentinel:
        child = SimpleNamespace(_popen=SimpleNamespace(sentinel=sentinel.fileno()))
        pool, hub = Mock(_pool=[child]), Mock(add_reader=lambda descriptor, *_call: fileno(descriptor))
        for _connection in range(2):
            WatchChildrenAgain(None).start(SimpleNamespace(pool=SimpleNamespace(_pool=pool)))
            AsynPool._track_child_process(pool, child, hub)
            AsynPool._untrack_child_process(pool, child, hub)
    assert hub.remove.call_count == 2


def test_health_says_that_no_worker_runs(db, client, settings):
    settings.REDIS_URL = ""
    response = client.get("/healthz")
    assert (response.status_code, response.json()["status"], response.json()["workers"]) == (200, "degraded", "down")


def test_the_image_gets_what_the_wheel_needs_and_runs_unprivileged():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {*wheel["only-include"], *wheel["force-include"], wheel["hooks"]["custom"]["path"], "requirements.txt"}
    needed |= {*project["project"].get("license-files", ()), project["project"].get("readme", "pyproject.toml")}
    assert needed <= set(re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE))
    dockerfile = (ROOT / "Dockerfile").read_text()
    assert re.findall(r"^USER (.*)", dockerfile, re.MULTILINE) == ["cfpsite"]
    assert all("healthcheck" in service for service in COMPOSE.values())
    assert [name for name, service in COMPOSE.items() if "ports" in service] == ["web"]


@pytest.mark.slow
def test_a_worker_needs_no_package_that_only_development_installs(tmp_path):
    def pinned(file):
        return set(re.findall(r"^([\w-]+)==", (ROOT / file).read_text(), re.MULTILINE))

    extra = pinned("requirements-dev.txt") - pinned("requirements.txt")
    absent = [
        name for name, (owner, *_) in packages_distributions().items() if owner.lower().replace("_", "-") in extra
    ]
    script = f"""
import sys
sys.modules.update(dict.fromkeys({absent}))
from cfpsite.celery import app
app.loader.import_default_modules()
app.connection().transport
"""
    result = Installation(tmp_path, REDIS_URL="redis://127.0.0.1:1").run(sys.executable, "-c", script)
    assert result.returncode == 0, result.stderr
