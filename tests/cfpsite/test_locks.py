"""On PostgreSQL, saving a row waits for a full lock on any row that it refers to."""

import ast
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, transaction

from cfpsite.models import User
from declarations.management.auditing import audit
from declarations.programme import people
from declarations.review.verifying import actions
from factors.common.roles import Role
from tests.paths import ROOT
from tests.services.harness import eventually


def test_no_lock_holds_up_the_rows_that_refer_to_its_row():
    locks = [
        (str(path.relative_to(ROOT)), ast.unparse(node))
        for package in ("cfpsite", "declarations", "pcrs", "factors")
        for path in ROOT.glob(f"{package}/**/*.py")
        if "select_for_update" in (text := path.read_text())
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "select_for_update"
    ]
    assert locks
    assert [(path, call) for path, call in locks if "no_key=True" not in call] == []


def someone_waits():
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))")
        return cursor.fetchone()


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has one lock for everything")
@pytest.mark.parametrize("address", ["verifier@test.example", "new@test.example"])
@pytest.mark.parametrize("held", ["declaration", "programme"])
def test_an_account_is_closed_while_its_holder_saves(broker, world, address, held):
    revision = world.in_review() if held == "declaration" else None
    person = world.verifier if revision else world.user("verifier")
    world.user("everything", *Role)  # makes the groups, which the admin would otherwise wait for first
    root = world.client(User.objects.create_superuser("root@test.example", name="Root"))

    def close():
        try:
            return root.post(f"/admin/cfpsite/user/{person.pk}/change/", {"email": address, "name": person.name})
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as pool, transaction.atomic():
        if revision:
            saved = actions.raise_finding(person, revision, "", "The bill is missing.")
        else:
            saved = people.apply(person, "Example Audits", "Ten years.")
        closing = pool.submit(close)
        eventually(someone_waits)
    assert closing.result().status_code == 302
    saved.refresh_from_db()
    person.refresh_from_db()
    assert (person.is_active, person.email, audit().differences) == (False, address, [])
