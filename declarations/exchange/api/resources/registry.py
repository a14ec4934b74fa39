from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework import serializers

from declarations.documents.context import DocumentContext
from declarations.documents.models import Document
from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import Figure, Paging, display_field, display_figure, names
from declarations.exchange.api.operations import PUBLIC, operation, page_of
from declarations.exchange.api.resources.documents import DocumentSerializer, document_shown
from declarations.exchange.api.resources.ledgers import StageSerializer, stage_shown
from declarations.exchange.api.resources.pcrs import PcrReferenceSerializer
from declarations.registry import contents
from declarations.registry.entry_status import RegistryStatus, published
from declarations.registry.forms import RegistrySearchForm
from declarations.registry.models import Entry
from declarations.registry.status import Status
from factors.common.numbers import significant


class EntrySerializer(serializers.Serializer):
    """Only what the public documents say, so its figures have the digits that the label prints."""

    code = serializers.CharField(help_text="The verification ID.")
    status = serializers.ChoiceField(Status.values)
    product = serializers.CharField()
    company = serializers.CharField()
    pcr = serializers.CharField(help_text="Its slug.")
    declared_unit = serializers.CharField()
    total = Figure(help_text="kg CO2e per declared unit, as published.")
    total_display = display_field()
    valid_from = serializers.DateField()
    valid_until = serializers.DateField()
    published_at = serializers.DateTimeField()
    page = serializers.CharField(help_text="The address of its public page.")


class FullEntrySerializer(EntrySerializer):
    issued_by = serializers.CharField()
    pcr_version = PcrReferenceSerializer()
    factor_set = serializers.IntegerField()
    gwp = serializers.CharField()
    stages = StageSerializer(many=True)
    statements = names()
    additional_statements = names()
    withdrawn_at = serializers.DateTimeField(allow_null=True)
    withdrawal_reason = serializers.CharField()
    predecessor = serializers.CharField(allow_null=True, help_text="The verification ID of the one before it.")
    successor = serializers.CharField(allow_null=True)
    documents = DocumentSerializer(many=True, help_text="Their addresses need no token.")


class RegistryQuery(Paging):
    q = serializers.CharField(max_length=200, required=False, help_text="Product, company, verification ID or PCR.")
    company = serializers.CharField(max_length=200, required=False)
    pcr = serializers.CharField(max_length=50, required=False, help_text="A PCR's slug.")
    status = serializers.ChoiceField(Status.values, required=False)
    sha256 = serializers.RegexField("^[0-9a-fA-F]{64}$", required=False, help_text="Of a document that you were given.")


def _shown(call: Call, entry: Entry) -> dict[str, Any]:
    verification = entry.verification
    return {
        **{name: getattr(verification, name) for name in ("code", "valid_from", "valid_until", "published_at")},
        **{name: getattr(entry, name) for name in ("status", "product", "company", "declared_unit")},
        "pcr": entry.pcr_slug,
        "total": significant(entry.total, verification.significant_digits),
        "total_display": display_figure(entry.total, verification.significant_digits),
        "page": call.absolute(verification.get_absolute_url()),
    }


@operation(page_of(EntrySerializer), PUBLIC, query=RegistryQuery)
def search_registry(call: Call) -> Any:
    """Search the public registry, the last published first."""
    entries = RegistrySearchForm(call.query).entries().select_related("verification")
    if sha256 := call.query.get("sha256"):
        entries = entries.filter(verification__in=Document.objects.filter(sha256=sha256.lower()).values("verification"))
    return call.page(entries, lambda it: _shown(call, it))


@operation(FullEntrySerializer, PUBLIC)
def get_registry_entry(call: Call) -> Any:
    """Read a published verification."""
    verification = get_object_or_404(published(), code=call.path["code"])
    context, status, page = (
        DocumentContext.issued(verification),
        RegistryStatus(verification),
        contents.of(verification),
    )
    snapshot, digits = context.snapshot, context.digits
    return _shown(call, get_object_or_404(Entry, verification=verification)) | {
        "issued_by": context.operator,
        "pcr_version": snapshot.pcr,
        "factor_set": snapshot.factor_set.number,
        "gwp": snapshot.ledger.gwp,
        "stages": [
            stage_shown(snapshot, name, co2e, digits) | {"co2e": significant(co2e, digits)}
            for name, co2e in snapshot.ledger.stages.items()
        ],
        "statements": [it.text for it in page["required"]],
        "additional_statements": [it.text for it in page["additional"]],
        "withdrawn_at": verification.withdrawn_at,
        "withdrawal_reason": verification.withdrawal_reason,
        "predecessor": status.predecessor,
        "successor": status.successor,
        "documents": [
            document_shown(it.edition, it.language, it.sha256, call.absolute(it.get_absolute_url()), is_preview=False)
            for it in verification.documents.public()
        ],
    }
