from typing import Any

from django.conf import settings
from django.http import FileResponse, Http404
from django.utils.translation import get_language
from rest_framework import serializers

from declarations.documents.file_specs import (
    EDITIONS,
    MEDIA_TYPES,
    WORKBOOK,
    DocumentFileSpec,
    Format,
    file_specs_of,
    obtainable,
)
from declarations.documents.models import Document, Preview, withheld_in
from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import Paging
from declarations.exchange.api.operations import operation, page_of
from declarations.exchange.api.resources.ledgers import JobSerializer, require_done, stored_result
from declarations.presentation.snapshot import Snapshot

KINDS = list(dict.fromkeys(it.kind.value for it in EDITIONS))
FORMATS = [Format.PDF, Format.SVG]
LANGUAGES = [code for code, _name in settings.LANGUAGES]


class DocumentSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(KINDS)
    variant = serializers.CharField(help_text="Of a label's artwork. Empty for the main one.")
    format = serializers.ChoiceField([it.value for it in FORMATS])
    language = serializers.ChoiceField(LANGUAGES)
    title = serializers.CharField()
    is_preview = serializers.BooleanField(help_text="Until the approval, every document is marked as a draft.")
    sha256 = serializers.CharField(allow_null=True, help_text="Of an issued document, once it is made.")
    url = serializers.CharField()


class DocumentQuery(Paging):
    kind = serializers.ChoiceField(KINDS, required=False)
    format = serializers.ChoiceField([it.value for it in FORMATS], required=False)
    language = serializers.ChoiceField(LANGUAGES, required=False)


def document_shown(edition: DocumentFileSpec, language: str, sha256: str | None, url: str, *, is_preview: bool) -> Any:
    facts = {"title": edition, "language": language, "sha256": sha256 or None, "url": url, "is_preview": is_preview}
    return edition._asdict() | facts


def _offered(snapshot: Snapshot) -> dict[str, tuple[DocumentFileSpec, str, str | None]]:
    """By file name: the file's spec, its language and its hash."""
    verification = getattr(snapshot.revision, "verification", None)
    made = (
        {(it.edition, it.language, it.withheld): it.sha256 for it in verification.documents.all()}
        if verification
        else {}
    )
    offered, can_be_made = {}, obtainable(snapshot, verification)
    for spec in file_specs_of(snapshot):
        for language in LANGUAGES:
            sha256 = made.get((spec, language, withheld_in(snapshot, spec)))
            if sha256 is not None or spec in can_be_made:
                offered[f"{spec.name}.{language}.{spec.format}"] = (spec, language, sha256)
    return offered


def _document(call: Call) -> Document | Preview:
    snapshot = stored_result(call)
    found = _offered(snapshot).get(call.path["file"])
    if found is None:
        raise Http404
    spec, language, _sha256 = found
    if verification := getattr(snapshot.revision, "verification", None):
        return Document.of(verification, spec, language, withheld_in(snapshot, spec)).as_it_stands()
    return Preview.of(snapshot, spec, language).as_it_stands()


def _workbook(call: Call) -> Preview:
    return Preview.of(stored_result(call), WORKBOOK, get_language() or "en").as_it_stands()


def _file(job: Document | Preview) -> FileResponse:
    require_done(job)
    media_type = MEDIA_TYPES[job.edition.format]
    return FileResponse(job.open(), as_attachment=True, filename=job.file_name, content_type=media_type)


def _queued(job: Document | Preview) -> Document | Preview:
    if job.status == job.Status.FAILED:
        job.retry()
    return job


@operation(page_of(DocumentSerializer), query=DocumentQuery)
def list_documents(call: Call) -> Any:
    """List the documents that can be had. There are none while there is no total."""
    snapshot = stored_result(call)
    is_preview = not hasattr(snapshot.revision, "verification")
    return call.page(
        [
            document_shown(spec, language, sha256, call.absolute(call.request.path + name), is_preview=is_preview)
            for name, (spec, language, sha256) in _offered(snapshot).items()
            if call.matches(kind=spec.kind, format=spec.format, language=language)
        ]
    )


@operation([MEDIA_TYPES[it] for it in FORMATS])
def download_document(call: Call) -> FileResponse:
    """Download a document, such as `label.en.pdf`.

    It is `not_ready` until a worker has made it, which the first request for it sets going.
    """
    return _file(_document(call))


@operation(JobSerializer, status=202)
def make_document(call: Call) -> Document | Preview:
    """Queue a document, or try a failed one again."""
    return _queued(_document(call))


@operation([MEDIA_TYPES[Format.XLSX]])
def download_workbook(call: Call) -> FileResponse:
    """Download the calculation as a workbook with live formulas, in the language of Accept-Language.

    It is `not_ready` until a worker has made it, which the first request for it sets going.
    """
    return _file(_workbook(call))


@operation(JobSerializer, status=202)
def make_workbook(call: Call) -> Document | Preview:
    """Queue the workbook, or try a failed one again."""
    return _queued(_workbook(call))
