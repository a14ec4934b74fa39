"""Stored footprints follow their verification: made when it is published, and deprecated when it ends."""

import json
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from typing import Any

from django.db.models import Q
from django.utils import timezone

from declarations.exchange.pact import callbacks
from declarations.exchange.pact.export import ExportError, Json, _is_same_footprint, export
from declarations.exchange.pact.filters import terms_of
from declarations.exchange.pact.identifiers import Identity, distinct
from declarations.exchange.pact.models import Client, CompanyDetails, Footprint, ProductDetails, Term
from declarations.models import AuditEntry, Declaration, Organisation, Verification
from declarations.presentation.snapshot import Snapshot

Action = AuditEntry.Action
ENDINGS = (Action.SUPERSEDED, Action.EXPIRED, Action.WITHDRAWN)


def company_details(company: Organisation) -> CompanyDetails:
    return CompanyDetails.objects.filter(pk=company.pk).first() or CompanyDetails(organisation=company)


def product_details(declaration: Declaration) -> ProductDetails:
    return ProductDetails.objects.filter(pk=declaration.pk).first() or ProductDetails(declaration=declaration)


def company_ids(company: Organisation) -> list[str]:
    return distinct([*company_details(company).urns, company.pk.urn])


def identity_of(snapshot: Snapshot) -> Identity:
    declaration = snapshot.declaration
    product = product_details(declaration)
    gtin = [f"urn:gtin:{product.gtin}"] if product.gtin else []
    classes = [f"urn:pact:productclassification:un-cpc:{product.cpc}", f"urn:cpc:{product.cpc}"]  # both are in use
    return Identity(
        company_name=snapshot.company["name"],
        company_ids=company_ids(declaration.organisation),
        product_ids=distinct([*gtin, *product.urns, declaration.pk.urn]),
        classifications=classes if product.cpc else [],
        outbound=product.outbound,
    )


def published_verification(declaration: Declaration) -> Verification | None:
    found = Verification.objects.current().filter(revision__declaration=declaration)
    return found.filter(state=Verification.State.PUBLISHED).select_related("revision").first()


def export_published(declaration: Declaration, verification: Verification) -> Json:
    snapshot = Snapshot(declaration, verification.revision)
    return export(snapshot, identity_of(snapshot), verification)


def follow_verification(entry: AuditEntry, **_signal: Any) -> None:
    if entry.action == Action.PUBLISHED:
        refresh(entry.declaration)
    elif entry.action in ENDINGS:
        ended = Footprint.objects.filter(verification__revision=entry.revision, deprecated_at=None)
        _announce(entry.declaration, _deprecate(ended))


def refresh(declaration: Declaration) -> None:
    """Stores the published verification's footprint, unless it stands as it is. The caller holds the lock.

    A label is not held up by what only PACT requires: the product's PACT page then gives the reason.
    """
    if verification := published_verification(declaration):
        with suppress(ExportError):
            _store(declaration, verification, export_published(declaration, verification))


def _store(declaration: Declaration, verification: Verification, content: Json) -> None:
    earlier = list(Footprint.objects.filter(declaration=declaration))
    active = [it for it in earlier if not it.deprecated_at]
    if active and _is_same_footprint(active[0].content, content):
        return
    if earlier:
        content = content | {"precedingPfIds": [str(it.uuid) for it in earlier]}
    replaced = _deprecate(active)
    footprint = Footprint.objects.create(
        uuid=content["id"],
        declaration=declaration,
        verification=verification,
        content_json=json.dumps(content),
        valid_from=datetime.fromisoformat(content["validityPeriodStart"]),
        valid_until=datetime.fromisoformat(content["validityPeriodEnd"]),
    )
    Term.objects.bulk_create(Term(footprint=footprint, filter=name, value=value) for name, value in terms_of(content))
    _announce(declaration, [*replaced, footprint])


def _deprecate(footprints: Iterable[Footprint]) -> list[Footprint]:
    footprints = list(footprints)
    for footprint in footprints:
        footprint.deprecated_at = timezone.now()
        footprint.save(update_fields=["deprecated_at"])
    return footprints


def _announce(declaration: Declaration, footprints: list[Footprint]) -> None:
    clients = Client.objects.filter(organisation=declaration.organisation_id, callback__isnull=False)
    for client in clients.filter(Q(reads_all=True) | Q(products=declaration)).distinct():
        callbacks.notify(client, footprints)
