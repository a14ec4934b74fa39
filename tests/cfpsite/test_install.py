"""The wheel, built from clean sources and run far from the checkout."""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
import time
import urllib.request
import zipfile
from contextlib import closing, contextmanager

import polib
import pytest

from tests.paths import ROOT

pytestmark = pytest.mark.slow

CATALOGUE = "cfpsite/locale/ja/LC_MESSAGES/django"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = tmp_path_factory.mktemp("build") / "source"
    generated = shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "*.mo")
    shutil.copytree(
        ROOT, folder, ignore=lambda at, names: generated(at, names) | ({"data"} if at == str(ROOT) else set())
    )
    return folder


@pytest.fixture(scope="module")
def wheel(source):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "--target", "wheel"], cwd=source, check=True)
    return next(source.glob("dist/*.whl"))


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    """Only the wheel is installed; its dependencies are the running environment's, so no network is needed."""
    folder = tmp_path_factory.mktemp("installed")
    install = ["install", "--quiet", "--no-index", "--no-deps", "--target", folder, wheel]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    return folder


@contextmanager
def running(installed, home, command):
    """Start the server, and give its address and what it printed."""
    environment = {
        "PATH": os.environ["PATH"],
        "HOME": str(home),
        "PYTHONPATH": str(installed),
        "CFP_DATA_DIR": str(home / "data"),
    }
    log = home / "log"
    with log.open("w") as output:
        arguments = [installed / "bin/cfpsite", command, "--port", "0"]
        process = subprocess.Popen(arguments, cwd=home, env=environment, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + 180
        while not (serving := re.search(r"Serving on (\S+)/", log.read_text())):
            assert process.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.1)
        yield serving[1], log.read_text()
        process.terminate()
        assert process.wait(30) == 0
        assert "Traceback" not in log.read_text()
    finally:
        process.kill()
        process.wait()


def fetch(url, language="en"):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(urllib.request.Request(url, headers={"Accept-Language": language}), timeout=30) as response:
        return response.read().decode()


@pytest.fixture(scope="module")
def served(installed, tmp_path_factory):
    """A home in which `serve` has started from nothing, and stopped again."""
    home = tmp_path_factory.mktemp("served")
    with running(installed, home, "serve") as (url, _):
        assert fetch(f"{url}/registry/")
    return home


def count_rows(home):
    with closing(sqlite3.connect(home / "data/db.sqlite3")) as database:
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        return {table: database.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for (table,) in tables}


def test_the_wheel_holds_every_file_that_the_site_reads(source, wheel):
    def files(folder, prefix=""):
        paths = (path for path in (source / folder).rglob("*") if path.is_file() and path.suffix != ".pyc")
        return {prefix + path.relative_to(source).as_posix() for path in paths}

    expected = files("templates", "cfpsite/").union(*map(files, ["cfpsite", "declarations", "pcrs", "factors"]))
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == expected | {f"{CATALOGUE}.mo"}


def test_a_page_that_adds_to_a_librarys_does_so_once(installed, tmp_path):
    script = """from django.template import engines
engine, name = engines["django"].engine, "mfa/authenticate.html"
print([it.name for it in engine.template_loaders[0].get_template_sources(name) if "/cfpsite/templates/" in it.name])"""
    environment = {"PYTHONPATH": str(installed), "CFP_DATA_DIR": str(tmp_path)}
    command = [installed / "bin/cfpsite", "shell", "--no-imports", "--command", script]
    assert subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).count("authenticate.html") == 1


def test_the_demo_serves_and_a_restart_loses_nothing(installed, served, tmp_path):
    shutil.copytree(served / "data", tmp_path / "data")
    with running(installed, tmp_path, "demo") as (url, printed):
        assert "Data folder:" in printed  # so it prepares the database as `serve` does
        sign_ins = re.findall(r"\S+@\S+ +\S+", printed)
        assert len(sign_ins) >= 3
        registry = fetch(f"{url}/registry/")
        assert fetch(url + re.search(r'href="(/static/[^"]+\.css)"', registry)[1])
        products = set(re.findall(r'href="(/registry/CFP-[^"?]+/)"', registry))
        assert products
        japanese = fetch(f"{url}/accounts/signup/", "ja")
        assert polib.pofile(str(ROOT / f"{CATALOGUE}.po")).find("Your name").msgstr in japanese
    rows, key = count_rows(tmp_path), (tmp_path / "data/secret_key").read_text()

    with running(installed, tmp_path, "demo") as (url, printed):
        assert re.findall(r"\S+@\S+ +\S+", printed) == sign_ins
        assert set(re.findall(r'href="(/registry/CFP-[^"?]+/)"', fetch(f"{url}/registry/"))) == products
    assert count_rows(tmp_path) == rows
    assert (tmp_path / "data/secret_key").read_text() == key


def test_serve_creates_no_accounts(served):
    assert count_rows(served)["cfpsite_user"] == 0
