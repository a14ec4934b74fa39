"""The screens, the job and the command."""

import io
import json
import os
import subprocess
import sys

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.urls import reverse

from factors import drafting
from factors.importing.models import FactorImport, SavedMapping
from factors.models import FactorEvent, FactorSet
from tests.factor_files import flat_file
from tests.paths import ROOT

TABLE = b"Name,Unit,kg CO2e per unit\nGrid,MWh,401\nSand,kg,\n=Clay,drum,3\n"
DETAILS = {
    "source": "A list",
    "licence": "CC0",
    "region": "JP",
    "year": "2030",
    "gwp_basis": "AR6",
    "category": "energy",
}


class Screen:
    def __init__(self, world, commit):
        self.client, self.commit = world.client(world.administrator), commit

    def upload(self, content=TABLE, **data):
        with self.commit(execute=True):
            file = SimpleUploadedFile("list.csv", content)
            self.address = self.client.post(reverse("factor-import"), {"file": file, **data}).url
        return self.page

    @property
    def page(self):
        return self.client.get(self.address)

    def press(self, button, **changes):
        shown = self.page.context
        data = {field.name: field.value() for field in shown["form"] if field.value()}
        with self.commit(execute=True):
            seen = shown["job"].updated_at.isoformat()
            return self.client.post(self.address, data | {"do": button, "seen": seen} | changes)


@pytest.fixture
def screen(world, django_capture_on_commit_callbacks):
    world.pcr()
    return Screen(world, django_capture_on_commit_callbacks)


def test_a_file_is_previewed_and_then_goes_into_the_draft(screen):
    assert "0.401" in screen.upload().text
    assert screen.press("import").context["form"].errors.keys() == DETAILS.keys()
    assert drafting.current_draft() is None
    screen.press("import", **DETAILS, restricted="on", save_as="Lists")
    factor = drafting.current_draft().factors["list.grid.kwh"]
    assert (factor.flows, factor.source, factor.restricted) == ({"CO2e": 0.401}, "A list", True)
    assert "list.grid.kwh" not in FactorSet.current().factors
    job = FactorImport.objects.get()
    assert (job.imported, bytes(job.content)) == (1, b"")
    assert "1 factor was imported" in screen.page.text
    listed = screen.client.get(reverse("factor-import-skipped", args=[job.pk])).text
    assert "'=Clay" in listed
    assert "A blank is not taken as zero" in listed

    screen.upload(b"Unit,Name,kg CO2e per unit\nMWh,Grid,390\n", saved=SavedMapping.objects.get().pk)
    screen.press("import", year="2031")
    assert drafting.current_draft().factors["list.grid.kwh"].flows == {"CO2e": 0.39}


def test_a_changed_mapping_is_shown_before_it_is_imported(screen):
    screen.upload()
    screen.press("import", **DETAILS, unit_C="g CO2e")
    assert drafting.current_draft() is None
    assert screen.page.context["samples"][0]["factor"].flows == {"CO2e": 0.000401}


def test_a_stale_page_does_nothing(screen):
    seen = screen.upload().context["job"].updated_at.isoformat()
    screen.press("preview", unit_C="g CO2e")
    screen.press("import", **DETAILS, seen=seen)
    assert drafting.current_draft() is None


def test_keys_of_other_factors_are_taken_only_when_confirmed(screen):
    screen.upload()
    screen.press("import", **DETAILS)
    screen.upload(TABLE.replace(b"401", b"900"))
    other = DETAILS | {"source": "Another publisher"}
    screen.press("import", **other)
    assert "Nothing was imported" in screen.page.text
    assert drafting.current_draft().factors["list.grid.kwh"].flows == {"CO2e": 0.401}
    screen.press("import", **other, may_take_keys="on")
    assert drafting.current_draft().factors["list.grid.kwh"].flows == {"CO2e": 0.9}


def test_a_failed_import_changes_nothing_and_can_be_tried_again(
    screen, monkeypatch, django_capture_on_commit_callbacks
):
    put = drafting.put

    def dying(*args, **kwargs):
        put(*args, **kwargs)
        raise OSError("The disk is full.")

    screen.upload()
    with monkeypatch.context() as patch:
        patch.setattr(drafting, "put", dying)
        screen.press("import", **DETAILS)
    assert "The disk is full." in screen.page.text
    assert drafting.current_draft() is None
    job = FactorImport.objects.get()
    with django_capture_on_commit_callbacks(execute=True):
        screen.client.post(screen.address, {"do": "retry", "seen": job.updated_at.isoformat()})
    job.run()  # as a second worker might, with the row as it was
    assert FactorEvent.objects.filter(action="put").count() == 1
    assert "1 factor was imported" in screen.page.text


@pytest.mark.parametrize("content", [b"%PDF-1.7", b"Only a sentence.", b"a,b\nc,d\n"])
def test_what_cannot_be_read_is_said_plainly(screen, content):
    page = screen.upload(content)
    assert "cannot be imported" in page.text
    assert 'value="import"' not in page.text


def command(path, *options):
    out = io.StringIO()
    try:
        call_command("import_factors", str(path), "--json", *options, stdout=out)
    except CommandError as error:
        return json.loads(out.getvalue()), error.returncode
    return json.loads(out.getvalue()), 0


def test_a_dry_run_needs_no_database(tmp_path):
    (path := tmp_path / "flat.xlsx").write_bytes(flat_file())
    report, status = command(path, "--dry-run")
    assert (status, report["imported"], report["errors"], report["missing"]) == (0, 4, [], ["gwp_basis"])
    assert [skip["row"] for skip in report["skipped"]] == [5, 8, 10, 11, 12, 14]
    for options in (["--sheet", "Nowhere"], ["--header-row", "2"], ["--last-row", "0"], ["--mapping", "no.json"]):
        report, status = command(path, "--dry-run", *options)
        assert (status, report["imported"], len(report["errors"])) == (1, 0, 1)


def test_the_command_imports_each_edition_over_the_last(world, tmp_path):
    world.pcr()
    (path := tmp_path / "flat.xlsx").write_bytes(flat_file())
    assert command(path, "--user", world.verifier.email)[1] == 1
    assert drafting.current_draft() is None
    assert command(path)[0]["added"] == 4
    assert command(path)[0]["unchanged"] == 4
    recorded = FactorEvent.objects.first().user
    assert (recorded.is_active, recorded.has_usable_password(), recorded.groups.count()) == (False, False, 0)
    path.write_bytes(flat_file(2032, oil=3200))
    assert command(path, "--user", world.administrator.email)[0]["changed"] == 4
    assert drafting.current_draft().factors["desnz.7_1_1"].flows == {"CO2e": 3.2}


@pytest.mark.slow
def test_the_command_sets_up_a_fresh_installation(tmp_path):
    (path := tmp_path / "flat.xlsx").write_bytes(flat_file())
    dropped = ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE")
    environment = {k: v for k, v in os.environ.items() if k not in dropped} | {"CFP_DATA_DIR": str(tmp_path / "data")}
    arguments = [sys.executable, ROOT / "manage.py", "import_factors", path, "--json"]
    done = subprocess.run(arguments, env=environment, capture_output=True, check=True)
    assert json.loads(done.stdout)["added"] == 4
