"""An import blanks nothing that is still true."""

import io
from dataclasses import replace

import pytest
from django.core.management import call_command

from factors import drafting
from factors.common.tables.writing import write_csv
from factors.factor import Factor
from factors.factor_file import factor_rows
from tests.factors.importing.test_importing import DETAILS, TABLE, Screen

FLOWS = {"CO2": 2.6, "CH4": 0.001, "energy": 38.0}
THING = {"name": "Diesel", "name_ja": "軽油", "category": "fuel", "region": "JP", "boundary": "combustion"}
SOURCE = {"source": "A list 2030", "licence": "CC0", "quality": ("stand_in",)}
NOTES = {"note": "For trucks.", "note_ja": "トラック用。"}
OLD = Factor("fuel.test", "L", FLOWS, 0.83, year="2030", **THING, **SOURCE, **NOTES)
LATER = SOURCE | {"source": "A list 2031"}


@pytest.fixture
def imported(world, tmp_path):
    world.pcr()
    drafting.put(world.administrator, [OLD])

    def imported(text):
        (path := tmp_path / "new.csv").write_text(text, encoding="utf-8")
        call_command("import_factors", str(path), stdout=io.StringIO())
        return drafting.current_draft().factors[OLD.key]

    return imported


@pytest.mark.parametrize(
    ("row", "per", "flows", "rest"),
    [
        ("CO2e,2.7,kg,L,A list 2031", "L", {"CO2e": 2.7, "energy": 38}, {"density": 0.83, **LATER, **NOTES}),
        ("CO2,2700,kg,kL,A list 2031", "kL", {"CO2": 2700, "energy": 38_000}, {"density": 0.83, **LATER}),
        ("CO2,3.2,kg,kg,A list 2031", "kg", {"CO2": 3.2}, LATER),
        ("energy,39,MJ,L,A list 2031", "L", FLOWS | {"energy": 39}, {"density": 0.83, **LATER, **NOTES}),
        ("CO2e,2.7,kg,L,Others", "L", {"CO2e": 2.7}, {"density": 0.83, "source": "Others"}),
    ],
)
def test_new_values_keep_what_the_file_does_not_state_if_it_still_holds(imported, row, per, flows, rest):
    text = f"key,flow,value,unit,per,source,name_ja\n{OLD.key},{row},\n"
    assert imported(text) == imported(text) == Factor(OLD.key, per, flows, **THING, **rest)


def test_an_edited_export_can_still_clear_a_detail_or_drop_a_flow(imported):
    edited = replace(OLD, flows={"CO2": 2.6}, density=None, quality=(), name_ja="")
    assert imported(write_csv(factor_rows({OLD.key: edited}))) == edited


def test_the_next_edition_of_a_strangers_table_keeps_what_an_administrator_added(
    world, django_capture_on_commit_callbacks
):
    world.pcr()
    screen, key = Screen(world, django_capture_on_commit_callbacks), "list.grid.kwh"
    screen.upload()
    screen.press("import", **DETAILS)
    drafting.put(world.administrator, [replace(drafting.current_draft().factors[key], name_ja="系統電力")])
    screen.upload(TABLE.replace(b"401", b"390"))
    screen.press("import", **DETAILS)
    factor = drafting.current_draft().factors[key]
    assert (factor.flows, factor.name_ja) == ({"CO2e": 0.39}, "系統電力")

    screen.upload(write_csv(factor_rows({key: replace(factor, name_ja="")})).encode())
    screen.press("import")
    assert drafting.current_draft().factors[key].name_ja == ""
