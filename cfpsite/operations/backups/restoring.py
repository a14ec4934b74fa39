"""Restoring a backup: build its tables, fill them, and migrate to this release, in one transaction."""

import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import Error, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from cfpsite.operations.backups import _resuming, tables
from cfpsite.operations.backups.archive import FILES, BackupError, Manifest, member_of, opened

FILLED_BY_MIGRATE = {"django_migrations", "django_content_type", "auth_permission"}


def restore(path: Path, nothing_lost: bool = False) -> Manifest:
    """The site is put on hold, unless nothing was done after the backup."""
    home = Path(settings.MEDIA_ROOT)
    with opened(path) as (archive, manifest), _step("the backup"), ExitStack() as undo:
        loader = MigrationLoader(None)
        nodes = tables.nodes_of(loader, manifest.migrations)
        models = tables.models_at(loader, nodes)
        _require_same_tables(manifest, models)
        if any(not it.is_dir() for it in home.rglob("*")):
            raise BackupError(f"{home} holds files already. Restore into an empty data folder.")
        # SQLite changes tables inside a transaction only if its checks were turned off before.
        with connection.constraint_checks_disabled(), transaction.atomic():
            _drop_empty_tables()
            MigrationExecutor(connection).migrate(nodes)
            _fill(archive, manifest, models)
            _unpack(archive, manifest, undo)
            with _step("the migrations since the backup"):
                call_command("migrate", interactive=False, verbosity=0)
            if not nothing_lost:
                _resuming.hold(datetime.fromisoformat(manifest.made_at))
        undo.pop_all()
    return manifest


@contextmanager
def _step(what: str) -> Iterator[None]:
    try:
        yield
    except (Error, OSError, ValueError, ValidationError) as error:
        raise BackupError(f"Cannot restore {what}, so nothing was restored: {error}") from error


def _require_same_tables(manifest: Manifest, models: dict[str, type[Model]]) -> None:
    saved = {(name, column) for name, table in manifest.tables.items() for column in table.columns}
    expected = {(name, column) for name, model in models.items() for column in tables.fields_of(model)}
    if odd := sorted({name for name, _column in saved ^ expected}):
        raise BackupError(f"These tables of the backup are not as its migrations make them: {', '.join(odd)}.")


def _drop_empty_tables() -> None:
    """A database that has only been migrated counts as empty."""
    quote, found = connection.ops.quote_name, connection.introspection.table_names()
    ours = {*connection.introspection.django_table_names(), *FILLED_BY_MIGRATE}
    with connection.cursor() as cursor:
        for table in sorted(set(found) - FILLED_BY_MIGRATE):
            cursor.execute(f"SELECT 1 FROM {quote(table)} LIMIT 1")
            if cursor.fetchone() or table not in ours:
                raise BackupError(f"The database is in use: see its table {table}. Restore into an empty one.")
        for table in found:
            cursor.execute(connection.SchemaEditorClass.sql_delete_table % {"table": quote(table)})


def _fill(archive: zipfile.ZipFile, manifest: Manifest, models: dict[str, type[Model]]) -> None:
    _check_links("DEFERRED")  # migrations leave some immediate
    for name, table in manifest.tables.items():
        with _step(f"the table {name}"), archive.open(member_of(name)) as lines:
            tables.write_rows(models[name], table.columns, lines)
    with _step("the links between rows"), connection.cursor() as cursor:
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
    _check_links("IMMEDIATE")  # PostgreSQL alters no table that has checks outstanding


def _check_links(when: str) -> None:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(f"SET CONSTRAINTS ALL {when}")


def _unpack(archive: zipfile.ZipFile, manifest: Manifest, undo: ExitStack) -> None:
    for name in manifest.files:
        with _step(f"the file {name}"), archive.open(FILES + name) as member:
            undo.callback(default_storage.delete, default_storage.save(name, File(member)))
