"""A checksum of each row that no digest covers, so that `audit` can tell what was written behind the site's back.

Saving a row keeps its checksum up to date. Django's `update` and `bulk_create` send no signal, so for these tables use
the functions of those names here. Each column has its own digest, so that saving one does not vouch for the others.
"""

import hashlib
from collections.abc import Collection, Iterable, Iterator
from datetime import UTC, datetime
from itertools import islice
from typing import Any

from django.apps import apps
from django.db import transaction
from django.db.models import Model, QuerySet
from django.db.models.signals import post_delete, post_save

from declarations.models import Checksum
from factors.common.canonical import canonical

_JOB = ("status", "progress", "attempts", "error", "created_at", "updated_at", "started_at", "finished_at")
_BATCH = 500  # within every database's limit on the values in one query

# Each table, with the columns that are left out: those that are only working state, or that `audit` checks otherwise.
TABLES: dict[str, tuple[str, ...]] = {
    "declarations.Acceptance": (),
    "declarations.CompanyEntry": (),
    "declarations.Declaration": ("name", "purpose", "trail_digest", "updated_at"),
    "declarations.Evidence": (),
    "declarations.Finding": (),
    "declarations.Mark": ("content",),
    "declarations.Programme": (
        *("id_pattern", "validity_months", "significant_digits", "quorum", "trail_digest"),
        *("days_to_assign", "days_to_verify", "days_to_decide"),
    ),
    "declarations.Reply": (),
    "declarations.Revision": ("answers_json", "ledger_json", "supplies_json", "due_on"),
    "declarations.Supply": ("told",),
    "declarations.Verdict": (),
    "declarations.Verification": (),
    "declarations.VerifierApplication": (),
    "declarations.Vote": (),
    "documents.Document": _JOB,
    "documents.Preview": _JOB,
    "factors.FactorEvent": (),
    "factors.FactorSet": (),
    "pact.CompanyDetails": (),
    "pact.ExchangeEntry": (),
    "pact.Footprint": (),
    "pact.ProductDetails": (),
    "pact.ReceivedEvent": (),
    "pcrs.PcrExamples": (),
    "pcrs.PcrVersion": ("files",),
    "registry.Entry": ("words", "company_words"),
}
# The site itself deletes rows of these. Any other row that is gone is reported, however it went.
_REMOVABLE = ("declarations.Declaration", "declarations.Evidence", "documents.Preview", "pact.ProductDetails")


def connect() -> None:
    for label in TABLES:
        post_save.connect(_on_save, apps.get_model(label))
    for label in _REMOVABLE:
        post_delete.connect(_on_delete, apps.get_model(label))


def add(rows: QuerySet, checksum: type[Checksum] = Checksum) -> None:
    """For new rows. A migration passes its own model of `Checksum`."""
    table = rows.model._meta.db_table
    for batch in _batches(_digests(rows)):
        new = [checksum(table=table, row=row, digests=digests) for row, digests in batch]
        checksum.objects.bulk_create(
            new, update_conflicts=True, update_fields=["digests"], unique_fields=["table", "row"]
        )


@transaction.atomic(savepoint=False)
def bulk_create(model: type[Model], rows: Iterable[Model]) -> None:
    for batch in _batches(rows):
        add(model._base_manager.filter(pk__in=[it.pk for it in model._base_manager.bulk_create(batch)]))


@transaction.atomic(savepoint=False)
def update(rows: QuerySet, **changes: Any) -> int:
    keys = list(rows.values_list("pk", flat=True))
    if count := rows.update(**changes):
        _renew(rows.model, keys, changes)
    return count


def faults(model: type[Model]) -> Iterator[str]:
    matched, stored = 0, _stored(model)
    for batch in _batches(_digests(model._base_manager.order_by("pk"))):
        known = dict(stored.filter(row__in=dict(batch)).values_list("row", "digests"))
        matched += len(known)
        for row, digests in batch:
            if row not in known:
                yield f"row {row} was inserted"
            # A column that a later migration added has no digest until it is saved.
            elif changed := [name for name, it in digests.items() if known[row].get(name, it) != it]:
                yield f"row {row} was changed in: {', '.join(changed)}"
    if matched < stored.count():
        for rows in _batches(stored.order_by("pk").values_list("row", flat=True).iterator()):
            there = set(map(str, model._base_manager.filter(pk__in=rows).values_list("pk", flat=True)))
            yield from (f"row {row} was deleted" for row in rows if row not in there)


def _on_save(
    sender: type[Model], instance: Model, created: bool, update_fields: Collection[str] | None, **_signal: Any
) -> None:
    if created:
        add(sender._base_manager.filter(pk=instance.pk))
    else:
        _renew(sender, [instance.pk], update_fields)


def _on_delete(sender: type[Model], instance: Model, **_signal: Any) -> None:
    _stored(sender).filter(row=str(instance.pk)).delete()


def _renew(model: type[Model], keys: list[Any], fields: Collection[str] | None) -> None:
    for batch in _batches(keys):
        if fresh := dict(_digests(model._base_manager.filter(pk__in=batch), fields)):
            checksums = list(_stored(model).filter(row__in=fresh))
            for checksum in checksums:
                checksum.digests |= fresh[checksum.row]
            Checksum.objects.bulk_update(checksums, ["digests"])


def _stored(model: type[Model]) -> QuerySet[Checksum]:
    return Checksum.objects.filter(table=model._meta.db_table)


def _digests(rows: QuerySet, fields: Collection[str] | None = None) -> Iterator[tuple[str, dict[str, str]]]:
    """Of the values as the database gives them back, which is how `audit` will meet them."""
    meta = rows.model._meta
    named = (it for it in meta.concrete_fields if fields is None or it.name in fields or it.attname in fields)
    if columns := [it.attname for it in named if not it.primary_key and it.attname not in TABLES[meta.label]]:
        for key, *values in rows.values_list("pk", *columns).iterator(100):
            yield str(key), dict(zip(columns, map(_digest, values), strict=True))


def _digest(value: Any) -> str:
    if isinstance(value, datetime):
        value = value.astimezone(UTC)
    if not isinstance(value, bytes | memoryview):
        value = canonical(value if isinstance(value, dict | list | None) else str(value)).encode()
    return hashlib.sha256(value).hexdigest()[:12]


def _batches(things: Iterable[Any]) -> Iterator[list[Any]]:
    rest = iter(things)
    while batch := list(islice(rest, _BATCH)):
        yield batch
