"""A program written against a release keeps working."""

import pytest

from tests.declarations.exchange.api.test_live import submit_by_script
from tests.promises import surface


def promised(release, python):
    lines = (release / "surface.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line.startswith("python ") == python]


def test_its_commands_settings_routes_tasks_and_keys_are_still_there(release):
    lines = promised(release, python=False)
    assert {line.split()[0] for line in lines} == {"api", "command", "definition", "json", "route", "task", "variable"}
    assert sorted(set(lines) - surface.outside()) == []


def test_its_python_names_import_and_take_the_same_calls(release):
    lines = promised(release, python=True)
    assert len(lines) > 1000
    assert {line: why for line in lines if (why := surface.break_of(line))} == {}


@pytest.mark.parametrize(
    ("line", "holds"),
    [
        ("python factors.canonical:digest(data)", True),
        ("python factors.canonical:digest(other_name)", False),
        ("python factors.canonical:digest(data=)", False),
        ("python factors.canonical:digest()", False),
        ("python factors.canonical:digest(data, *, more=)", False),
        ("python factors.canonical:gone", False),
        ("python factors.gone", False),
        ("python factors.factor:Factor.gone", False),
        ("python declarations.submission:submit(user, declaration)", True),
        ("python declarations.submission:submit(declaration, user)", False),
    ],
)
def test_a_break_would_be_noticed(line, holds):
    assert (surface.break_of(line) is None) == holds


@pytest.mark.slow
def test_the_script_in_its_manual_submits_a_declaration(held, live_server, worker, tmp_path):
    revision = submit_by_script((held / "submit.py").read_text("utf-8"), live_server, tmp_path)
    assert revision.state == "submitted"
