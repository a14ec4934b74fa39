"""Settings and start-up, each in a process of its own with its own environment."""

import json
import os
import runpy
import socket
import stat
import subprocess
import sys

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from tests.paths import ROOT


@pytest.fixture
def python(tmp_path):
    def run(*arguments, **variables):
        environment = {"PATH": os.environ["PATH"], "HOME": str(tmp_path), "DJANGO_SETTINGS_MODULE": "cfpsite.settings"}
        command = [sys.executable, *arguments]
        return subprocess.run(
            command, cwd=ROOT, env=environment | variables, capture_output=True, text=True, timeout=90
        )

    return run


@pytest.fixture
def read_settings(python):
    def read(*names, **variables):
        script = f"""
import json
from django.conf import settings
print(json.dumps([getattr(settings, name) for name in {names}], default=str))
"""
        result = python("-c", script, **variables)
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)

    return read


def test_the_defaults_are_embedded_and_write_nothing(read_settings, tmp_path):
    debug, databases, broker, mail = read_settings("DEBUG", "DATABASES", "CELERY_BROKER_URL", "EMAIL_FILE_PATH")
    assert debug is False
    assert databases["default"]["NAME"] == str(tmp_path / ".local/share/cfpsite/db.sqlite3")
    assert broker == "memory://localhost"
    assert mail == str(tmp_path / ".local/share/cfpsite/mail")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CFP_REQUIRE_STAFF_TOTP", "required"),
        ("CFP_PRODUCTION", "enabled"),
        ("CFP_SITE_URL", "cfp.example.org"),
        ("CFP_SITE_URL", "https://example.org/cfp"),
        ("CFP_REQUESTS_PER_MINUTE", "-1"),
        ("TIME_ZONE", "Tokyo"),
        ("DATABASE_URL", "me:hunter22@localhost/cfp"),
        ("REDIS_URL", "localhost:6379"),
        ("REDIS_URL", "redis://:hunter22/x@localhost"),
        ("EMAIL_URL", "smtp://me:hunter22/x@localhost"),
    ],
)
def test_a_variable_that_cannot_be_read_stops_the_start_by_its_name(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(SystemExit, match=f"^{name} must be ") as refusal:
        runpy.run_path(ROOT / "cfpsite" / "settings.py")
    assert "hunter22" not in str(refusal.value)


def test_a_database_that_is_not_set_up_is_said_so_without_a_traceback(python):
    result = python("manage.py", "audit")
    assert (result.returncode, result.stderr.startswith("Cannot use the database: no such table")) == (1, True)


def test_the_environment_switches_to_services(read_settings):
    databases, broker, mail_port, verification, zone = read_settings(
        *["DATABASES", "CELERY_BROKER_URL", "EMAIL_PORT", "ACCOUNT_EMAIL_VERIFICATION", "TIME_ZONE"],
        DATABASE_URL="postgres://me@localhost/cfp",
        REDIS_URL="redis://localhost/3",
        EMAIL_URL="smtp://localhost:2525",
        TIME_ZONE="Asia/Tokyo",
    )
    assert databases["default"]["ENGINE"] == "django.db.backends.postgresql"
    assert databases["default"]["CONN_MAX_AGE"] == 600
    assert (broker, mail_port, verification, zone) == ("redis://localhost/3", 2525, "mandatory", "Asia/Tokyo")


def test_an_https_address_is_allowed_and_secures_the_cookies(read_settings):
    hosts, secure = read_settings("ALLOWED_HOSTS", "SESSION_COOKIE_SECURE", CFP_SITE_URL="https://cfp.example/")
    assert "cfp.example" in hosts
    assert secure is True


def test_each_installation_generates_and_keeps_a_private_key(read_settings, tmp_path):
    first, again, other = (read_settings("SECRET_KEY", CFP_DATA_DIR=str(tmp_path / name))[0] for name in "aab")
    assert first == again != other
    assert len(first) >= 50
    assert stat.S_IMODE((tmp_path / "a/secret_key").stat().st_mode) == 0o600


def test_a_given_key_is_used_and_not_stored(read_settings, tmp_path):
    assert read_settings("SECRET_KEY", CFP_SECRET_KEY="given") == ["given"]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("command", [["check"], ["check_pcr", "--help"], ["calculate", "missing.yaml"]])
def test_stateless_commands_create_no_data_folder(python, tmp_path, command):
    result = python("manage.py", *command, CFP_DATA_DIR=str(tmp_path / "data"))
    assert "Traceback" not in result.stderr
    assert "Unknown command" not in result.stderr
    assert not (tmp_path / "data").exists()


def test_an_unusable_data_folder_is_explained(python, tmp_path):
    (tmp_path / "file").touch()
    result = python("manage.py", "migrate", CFP_DATA_DIR=str(tmp_path / "file/data"))
    assert result.returncode == 1
    assert result.stderr.startswith("Cannot use the data folder")


def test_a_taken_port_is_explained(python):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = python("manage.py", "serve", "--port", str(port))
    assert result.returncode == 1
    assert result.stderr.startswith(f"CommandError: Cannot listen on 127.0.0.1, port {port}")


def test_missing_pango_is_explained(python, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library')")
    result = python("manage.py", "serve", "--port", "0", PYTHONPATH=str(tmp_path))
    assert result.returncode == 1
    assert result.stderr.startswith("CommandError: PDFs need the Pango library")


@pytest.mark.django_db
def test_static_files_are_served_and_uploads_are_not(client):
    name = default_storage.save("evidence.txt", ContentFile(b"private"))
    assert client.get("/static/admin/css/base.css").status_code == 200
    for prefix in ("/", "/files/", "/media/", "/static/"):
        assert client.get(prefix + name).status_code == 404


@pytest.mark.django_db
def test_pages_allow_no_inline_code(client):
    policy = client.get("/accounts/login/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy
