"""What every test can count on. See also settings.py."""

import gc
from datetime import UTC, datetime

import pytest
from django.core.cache import cache
from django.utils import translation

from cfpsite.celery import app
from cfpsite.operations.worker import embedded_worker
from cfpsite.translations import compile_catalogues
from tests.paths import ROOT
from tests.programme import World

EXAMPLE_DAY = datetime(2026, 6, 1, 3, tzinfo=UTC)
# These start PostgreSQL, Redis or the site as processes of their own.
SERVICES = [ROOT / "tests" / it for it in ("services", "promises/test_stored.py", "cfpsite/test_install.py")]


def pytest_configure():
    compile_catalogues()
    gc.set_threshold(50_000, 20, 50)  # the loaded definitions are many objects, and sweeping them took a third of a run


def pytest_sessionfinish():
    gc.freeze()  # or pytest would sweep it all five times before it exits


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        fixtures = set(item.fixturenames)
        if item.get_closest_marker("django_db") or fixtures & {"db", "transactional_db", "live_server"}:
            item.add_marker(pytest.mark.database)
        if "browser" in fixtures:
            item.add_marker(pytest.mark.browser)
        elif fixtures & {"postgres", "live_server"} or _starts_services(item):
            item.add_marker(pytest.mark.services)
    yield
    # These are long and mostly wait, so they start first, in one process, while the others work through the rest.
    items.sort(key=lambda item: not _starts_services(item))


def _starts_services(item):
    return any(map(item.path.is_relative_to, SERVICES))


@pytest.fixture(autouse=True)
def _leave_no_trace():
    yield
    cache.clear()  # sign-in rate limits
    translation.deactivate()  # a request leaves its language active


@pytest.fixture
def broker(transactional_db, settings):
    """Jobs go to the configured broker and wait there. Without this they run in the caller, at commit."""
    settings.CELERY_TASK_ALWAYS_EAGER = False
    yield
    app.control.purge()


@pytest.fixture
def worker(broker):
    """A real Celery worker takes jobs from the broker."""
    with embedded_worker():
        yield


@pytest.fixture
def world(db, time_machine):
    """The clock runs on from the day of the worked examples, whose data are then always the latest."""
    time_machine.move_to(EXAMPLE_DAY)
    return World()
