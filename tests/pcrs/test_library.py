import re

import pytest

from factors.starter import starter_factors
from pcrs import library
from pcrs.engine import reach
from pcrs.engine.checking import check_definition
from pcrs.engine.loading import SHARED, read_folder, read_spec, specs_in, with_shared_kinds
from pcrs.engine.yaml_file import place_of
from tests.paths import ROOT
from tests.pcrs.engine.shipped import SLUGS, outcomes


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_a_shipped_definition_holds_and_its_examples_reach_all_of_it(slug):
    report = check_definition(read_folder(library.folders()[slug]), starter_factors(), library.example_factors())
    assert [str(fault) for fault in (*report.faults, *report.unreached)] == []
    assert report.definition.slug == slug


def lines_and_checks(block):
    yield from (reach.Branch(place_of(name), "line", name) for name, it in block.lines.items() if it.amount)
    yield from (reach.Branch(place_of(name), "check", name) for name, it in block.checks.items() if it.require)
    for inner in (*block.parts.values(), *block.rows.values()):
        yield from lines_and_checks(inner)


def test_some_example_reaches_each_line_and_check_of_the_shared_kinds():
    files = with_shared_kinds({})
    kinds = [kind for name in specs_in(files) for kind in read_spec(files[name], name).kinds.values()]
    written = {branch for kind in kinds for branch in lines_and_checks(kind)}
    reached = {branch for slug in SLUGS for branch in reach.reached(library.shipped(slug), outcomes(slug))}
    assert all(branch.place.startswith(SHARED) for branch in written)
    assert sorted(written - reached) == []


def test_no_python_names_a_pcr():
    names = [name for slug in SLUGS for name in (slug, library.shipped(slug).spec.code)]
    # A category of factors, such as material/wood, names no PCR.
    quoted = re.compile(f"""["'/](?<!material/)({"|".join(map(re.escape, names))})["'/]""")
    paths = [
        path.relative_to(ROOT)
        for package in ("cfpsite", "declarations", "pcrs", "factors")
        for path in (ROOT / package).rglob("*.py")
    ]
    assert paths
    assert [path for path in paths if "demo" not in str(path) and quoted.search((ROOT / path).read_text())] == []
