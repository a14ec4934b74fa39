"""A release's declaration files, workbooks and definitions give the same totals on the same factors."""

from pathlib import Path

import pytest
import yaml

from factors.factor_file import read_factors
from factors.starter import starter_factors
from pcrs import library
from pcrs.engine.loading import examples_in, load, read_folder
from tests.promises import files

CORRECTIONS = yaml.safe_load(Path(__file__).with_name("corrections.yaml").read_text("utf-8"))


@pytest.fixture(params=list(library.folders()))
def slug(request):
    return request.param


def expected(totals, slug, corrected):
    """What had no total may have one now."""
    mine = {name: total for name, total in totals.items() if name.startswith(f"{slug}: ") and total is not None}
    assert mine
    return mine | {name: it["total"] for name, it in corrected.items() if name in mine}


def assert_same(found, wanted):
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=1e-9)


def read(path):
    return read_factors(path.read_bytes(), path.name)


def test_no_pcr_and_no_factor_key_has_gone(held):
    assert {it.name for it in held.glob("definitions/*")} <= library.folders().keys()
    then, now = read(held / "factors/starter.csv"), starter_factors()
    assert {key: now[key].unit.dimension for key in then} == {key: it.unit.dimension for key, it in then.items()}


@pytest.mark.slow
def test_its_declaration_files_and_workbooks(held, kept, slug):
    assert_same(files.totals_of_files(held, slug), expected(kept["files"], slug, CORRECTIONS["shipped"]))


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["shipped", "uploaded"])
def test_the_declarations_of_its_cases(held, kept, slug, rules):
    """Under today's shipped definition, and under the release's own as if someone uploaded it today."""
    sources = read_folder(held / "definitions" / slug)
    definition = library.shipped(slug) if rules == "shipped" else load(sources)
    found = files.totals_of_cases(definition, examples_in(sources), read(held / "factors/examples.csv"))
    assert_same(found, expected(kept["cases"], slug, CORRECTIONS[rules]))
