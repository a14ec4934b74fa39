from typing import Any

from django.db import transaction
from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from declarations.editing import _removing
from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import Paging, StrictSerializer
from declarations.exchange.api.operations import WRITE, operation, page_of
from declarations.models import Evidence
from declarations.services import drafts
from declarations.workflow import begin_as_member

BINARY = "application/octet-stream"


class EvidenceSerializer(serializers.Serializer):
    sha256 = serializers.CharField(help_text="Answers name the file by this.")
    name = serializers.CharField()
    size = serializers.IntegerField(help_text="In bytes.")
    source = serializers.CharField()
    period = serializers.CharField()
    uploaded_at = serializers.DateTimeField()


class DescriptionSerializer(StrictSerializer):
    source = serializers.CharField(max_length=200, required=False, allow_blank=True, help_text="Who issued it.")
    period = serializers.CharField(max_length=100, required=False, allow_blank=True, help_text="The time it covers.")


class UploadSerializer(DescriptionSerializer):
    file = serializers.FileField(help_text=f"Up to {drafts.MAX_EVIDENCE_BYTES >> 20} MB.")


def _tagged(call: Call, evidence: Evidence) -> Evidence:
    call.tag(evidence.version)
    return evidence


def _evidence(call: Call) -> Evidence:
    declaration = call.revision.declaration if call.is_of_revision else call.declaration
    return get_object_or_404(declaration.evidence, sha256=declaration.evidence_hashes().get(call.path["sha256"], ""))


@operation(page_of(EvidenceSerializer), query=Paging)
def list_evidence(call: Call) -> Any:
    """List the evidence.

    A revision has only the files that its answers attach, described as they were on the day of submission.
    """
    if not call.is_of_revision:
        return call.page(call.declaration.evidence.order_by("pk"))
    attached = call.revision.evidence
    files = [it for it in call.revision.declaration.evidence.order_by("pk") if it.sha256 in attached]
    return call.page(files, lambda it: vars(it) | attached[it.sha256])


@operation(EvidenceSerializer, WRITE, body=UploadSerializer, upload=True, status=201, tagged=True)
def upload_evidence(call: Call) -> Evidence:
    """Upload a file.

    The same content is kept once, as it was first described. To attach it, list its SHA-256 under `evidence` in any
    row or group of answers. A photo is stored without its location, which changes its SHA-256. The hash of the file
    that you sent names it too, in answers and addresses.
    """
    description = dict(call.sent)
    return _tagged(call, drafts.upload_evidence(call.user, call.declaration, description.pop("file"), **description))


@operation(EvidenceSerializer, tagged=True)
def get_evidence(call: Call) -> Evidence:
    """Read a file's description."""
    return _tagged(call, _evidence(call))


@operation(EvidenceSerializer, WRITE, body=DescriptionSerializer, tagged=True, guarded=True)
@transaction.atomic
def describe_evidence(call: Call) -> Evidence:
    """Change a file's source or period."""
    drafts.locked_draft(call.user, call.declaration)
    evidence = _evidence(call)
    call.require_match(evidence.version)
    source, period = (call.sent.get(name, getattr(evidence, name)) for name in ("source", "period"))
    drafts.describe_evidence(call.user, evidence, source, period)
    return _tagged(call, evidence)


@operation(None, WRITE, status=204, guarded=True)
@transaction.atomic
def remove_evidence(call: Call) -> None:
    """Remove a file for good, and detach it from the draft's answers.

    If-Match takes the file's ETag. A file that was submitted with a revision must be kept.
    """
    begin_as_member(call.user, call.declaration)
    evidence = _evidence(call)
    call.require_match(evidence.version)
    _removing.remove_evidence(call.user, evidence)


@operation([BINARY])
def download_evidence(call: Call) -> FileResponse:
    """Download a file."""
    evidence = _evidence(call)
    if call.is_of_revision and evidence.sha256 not in call.revision.evidence:
        raise Http404
    return FileResponse(evidence.file.open(), as_attachment=True, filename=evidence.name, content_type=BINARY)
