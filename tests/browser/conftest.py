"""Chromium against a live server with a real Celery worker. Tests that use it carry the `browser` marker."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.programme import PASSWORD

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
TIMEOUT_MS = 20_000
# What htmx logs when someone leaves a page that is still loading a part. A request that fails logs more than these.
LEFT_MID_REQUEST = ("htmx:afterRequest", "htmx:sendAbort")


@pytest.fixture(scope="session")
def browser():
    # The shell comes first: the whole browser spends much of a run on studying our forms for its autofill.
    executable = next(
        filter(None, map(shutil.which, ["chromium-headless-shell", "chromium", "chromium-browser"])), None
    )
    if not executable:
        pytest.fail("Chromium is not on the PATH; `make test` installs it.")
    expect.set_options(timeout=TIMEOUT_MS)
    with pytest.MonkeyPatch.context() as patch:
        # Playwright keeps an event loop in this thread, which Django would take for asynchronous code.
        patch.setitem(os.environ, "DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        with sync_playwright() as playwright:
            yield playwright.chromium.launch(executable_path=executable, args=FLAGS)


@pytest.fixture
def console_errors():
    """Script errors, policy violations and failed loads. A test that expects some clears the list."""
    errors = []
    yield errors
    assert not errors, "The browser reported errors:\n" + "\n".join(errors)


@pytest.fixture
def new_page(browser, live_server, worker, console_errors, settings):
    """Opens pages that share no cookies: one for each person. Addresses are relative to the live server."""
    settings.SITE_URL = live_server.url
    contexts = []

    def record(message):
        if message.type == "error" and message.text not in LEFT_MID_REQUEST:
            console_errors.append(f"{message.text} ({message.location['url']})")

    def open_page(**options):
        defaults = {"base_url": live_server.url, "locale": "en-GB", "viewport": {"width": 1280, "height": 900}}
        context = browser.new_context(**defaults | options)
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        context.on("console", record)
        context.on("weberror", lambda failure: console_errors.append(str(failure.error)))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def sign_in(new_page):
    """Opens a page for a user of tests.programme."""

    def signed_in(user, **options):
        page = new_page(**options)
        page.goto("/accounts/login/")
        page.fill("[name=login]", user.email)
        page.fill("[name=password]", PASSWORD)
        page.click("main button[type=submit]")
        page.wait_for_url(lambda url: "/accounts/" not in url)
        return page

    return signed_in
