"""Tables as a set of migrations leaves them, and their rows in a form that belongs to no database.

Django's `dumpdata` will not do: it knows only today's models, and cuts times to milliseconds, which digests cover.
"""

import base64
import json
from collections.abc import Iterable, Iterator
from datetime import date, time
from decimal import Decimal
from itertools import islice
from typing import Any
from uuid import UUID

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, JSONField, Model
from django.utils.duration import duration_iso_string

from cfpsite.operations.backups.archive import BackupError

BATCH = 20  # a row may hold a whole upload


def nodes_of(loader: MigrationLoader, migrations: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """The ends of these migrations in this release's graph. Any that it lacks must have been squashed."""
    wanted = set(migrations)
    squashed = {tuple(old) for migration in loader.replacements.values() for old in migration.replaces}
    if unknown := sorted(wanted - set(loader.graph.nodes) - squashed):
        names = ", ".join(f"{app}.{name}" for app, name in unknown)
        raise BackupError(f"The data come from a later or a different release. This one lacks the migrations {names}.")
    nodes = wanted & set(loader.graph.nodes)
    return sorted(nodes - {parent.key for node in nodes for parent in loader.graph.node_map[node].parents})


def models_at(loader: MigrationLoader, nodes: list[tuple[str, str]]) -> dict[str, type[Model]]:
    models = loader.project_state(nodes).apps.get_models(include_auto_created=True)
    return {
        model._meta.db_table: model
        for model in models
        if model._meta.app_label in loader.migrated_apps and model._meta.managed and not model._meta.proxy
    }


def fields_of(model: type[Model]) -> dict[str, Field]:
    return {str(it.column): it for it in model._meta.local_fields if it.concrete and not getattr(it, "generated", 0)}


def read_rows(model: type[Model]) -> Iterator[bytes]:
    names = [field.attname for field in fields_of(model).values()]
    for row in model._base_manager.order_by(model._meta.pk.attname).values_list(*names).iterator(BATCH):
        yield json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def _as_text(value: Any) -> str:
    """As the field's `to_python` reads it."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value) if isinstance(value, Decimal | UUID) else duration_iso_string(value)


def write_rows(model: type[Model], columns: list[str], lines: Iterator[bytes]) -> None:
    """In plain SQL, since saving a model would stamp new times and hash secrets again."""
    quote, fields = connection.ops.quote_name, [fields_of(model)[column] for column in columns]
    table, marks = quote(model._meta.db_table), ", ".join(["%s"] * len(columns))
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table}")  # what a migration put there is in the backup too
        while batch := list(islice(lines, BATCH)):
            rows = [[_for_database(*it) for it in zip(fields, json.loads(line), strict=True)] for line in batch]
            cursor.executemany(f"INSERT INTO {table} ({', '.join(map(quote, columns))}) VALUES ({marks})", rows)


def _for_database(field: Field, value: Any) -> Any:
    if value is not None:
        return field.get_db_prep_save(field.to_python(value), connection)
    return "null" if isinstance(field, JSONField) and not field.null else None
