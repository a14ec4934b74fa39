"""Making a backup, while the site runs."""

import hashlib
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from django.core.files.storage import default_storage
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import FileField, Model
from django.utils import timezone

from cfpsite.operations.backups import tables
from cfpsite.operations.backups.archive import (
    FILES,
    FORMAT,
    MANIFEST,
    BackupError,
    Manifest,
    SavedTable,
    key_fingerprint,
    member_of,
)
from cfpsite.operations.storage import flush
from factors.common._consistent_reads import one_moment

LEFT_EMPTY = {"django_session"}  # whoever read a session's key could sign in with it
_ATTEMPTS = 3


def back_up(path: Path) -> Manifest:
    """The file appears only once it is whole, and only its owner can read it."""
    if path.exists():
        raise BackupError(f"{path} exists already. A backup never overwrites a file.")
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".partial-") as folder:
            partial = Path(folder, "backup")
            partial.touch(0o600)
            for _attempt in range(_ATTEMPTS):
                with zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED) as archive:
                    manifest = _fill(archive)
                if not _were_removed(manifest):
                    break
            else:
                raise BackupError("Users kept removing files while the backup was made. Try again.")
            flush(partial)
            partial.rename(path)
    except OSError as error:
        raise BackupError(f"Cannot write {path}: {error}") from error
    return manifest


def _fill(archive: zipfile.ZipFile) -> Manifest:
    files: set[str] = set()
    with one_moment():
        loader = MigrationLoader(connection)
        if not loader.applied_migrations:
            raise BackupError("The database is empty. Check CFP_DATA_DIR and DATABASE_URL.")
        manifest = Manifest(
            format=FORMAT,
            made_at=timezone.now().isoformat(timespec="seconds"),
            key_fingerprint=key_fingerprint(),
            migrations=sorted(loader.applied_migrations),
        )
        for table, model in tables.models_at(loader, tables.nodes_of(loader, manifest.migrations)).items():
            rows = () if table in LEFT_EMPTY else tables.read_rows(model)
            manifest.digests[member_of(table)], count = _add(archive, member_of(table), rows)
            manifest.tables[table] = SavedTable(columns=list(tables.fields_of(model)), rows=count)
            files.update(_files_named_by(model))
    # A file is stored before its row and never changed, so those that the rows named are as they were, or gone.
    for name in sorted(files):
        try:
            with default_storage.open(name) as file:
                manifest.digests[FILES + name], _count = _add(archive, FILES + name, file.chunks())
        except FileNotFoundError:
            manifest.missing_files.append(name)
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    return manifest


def _were_removed(manifest: Manifest) -> bool:
    """Whether a file is missing because a user removed it after the tables were read, rather than lost."""
    if not manifest.missing_files:
        return False
    loader = MigrationLoader(connection)
    models = tables.models_at(loader, tables.nodes_of(loader, manifest.migrations)).values()
    return not {name for model in models for name in _files_named_by(model)}.issuperset(manifest.missing_files)


def _add(archive: zipfile.ZipFile, name: str, pieces: Iterable[bytes]) -> tuple[str, int]:
    """Returns the member's digest and the number of pieces."""
    digest, count = hashlib.sha256(), 0
    with archive.open(name, "w", force_zip64=True) as member:
        for piece in pieces:
            member.write(piece)
            digest.update(piece)
            count += 1
    return digest.hexdigest(), count


def _files_named_by(model: type[Model]) -> Iterator[str]:
    for field in tables.fields_of(model).values():
        if isinstance(field, FileField):
            yield from filter(None, model._base_manager.values_list(field.name, flat=True))
