"""A file that a user removes while a backup is made is not one that the data folder has lost."""

import zipfile

import pytest
from django.core.files.storage import default_storage

from cfpsite.operations.backups import saving
from declarations.editing import _removing
from tests.programme import World

pytestmark = pytest.mark.django_db(transaction=True)


def test_the_backup_starts_again_without_the_removed_file_and_still_reports_a_lost_one(tmp_path, monkeypatch):
    world = World()
    declaration = world.empty()
    removed, lost = world.upload(declaration, b"wrong"), world.upload(declaration, b"lost")
    default_storage.delete(lost.file.name)
    waiting, add = [removed], saving._add

    def remove_meanwhile(archive, name, pieces):
        if name.startswith(saving.FILES) and waiting:
            _removing.remove_evidence(world.applicant, waiting.pop())
        return add(archive, name, pieces)

    # The files are saved in the order of their names, so this one comes first.
    first = world.upload(declaration, b"kept")
    type(first).objects.filter(pk=first.pk).update(file=default_storage.save("a", first.file))
    monkeypatch.setattr(saving, "_add", remove_meanwhile)
    manifest = saving.back_up(tmp_path / "backup.zip")
    assert (waiting, manifest.missing_files) == ([], [lost.file.name])
    with zipfile.ZipFile(tmp_path / "backup.zip") as archive:
        assert removed.sha256.encode() not in archive.read("tables/declarations_evidence.jsonl")
