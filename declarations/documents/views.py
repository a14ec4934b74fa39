"""Every document has one address. It gives the file, or a page that waits until a worker has made it."""

from collections.abc import Callable
from typing import Any, cast
from uuid import UUID

from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.utils.translation import get_language
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.documents.file_specs import (
    MEDIA_TYPES,
    WORKBOOK,
    DocumentFileSpec,
    DocumentKind,
    Format,
    edition_named,
    file_specs_of,
    obtainable,
)
from declarations.documents.models import Document, Preview, withheld_in
from declarations.editing.result_views import page_context, stored_result, unfinished
from declarations.models import Verification
from declarations.pages import revision_or_404
from declarations.presentation import results
from declarations.presentation.snapshot import Snapshot
from factors.common._users import SignedInRequest
from pcrs.engine.problems import Severity

PROBLEMS_SHOWN = 10


@require_http_methods(["GET", "HEAD", "POST"])
def document(request: HttpRequest, code: str, name: str, language: str, suffix: str) -> HttpResponseBase:
    """A public one is for anyone once it is made and published. All else is for the company and its reviewers."""
    spec, user = _file_spec(name, language, suffix), request.user
    verification = get_object_or_404(Verification, code=code)
    found = verification.documents.filter(language=language, **spec._asdict()).first()
    is_waiting_page = bool(request.headers.get("HX-Request"))
    if found and found.is_made and found.is_public and verification.published_at and not is_waiting_page:
        return _file(found)
    if not user.is_authenticated or not (
        revision := access.revisions_of(user).filter(verification=verification).first()
    ):
        raise Http404
    snapshot = Snapshot(revision.declaration, revision, access.audience_of(user, revision))
    if not found and spec not in obtainable(snapshot, verification):
        raise Http404
    wanted = Document.of(verification, spec, language, withheld_in(snapshot, spec))
    return _private(cast(SignedInRequest, request), snapshot, wanted)


@login_required
@require_http_methods(["GET", "POST"])
def preview(
    request: SignedInRequest, pk: UUID, name: str, language: str, suffix: str, number: int | None = None
) -> HttpResponseBase:
    spec, snapshot = _file_spec(name, language, suffix), stored_result(request, pk, number)
    if unfinished(snapshot) or not snapshot.ledger.complete:
        return _to_previews(request, snapshot)
    if spec not in file_specs_of(snapshot):
        raise Http404
    return _private(request, snapshot, Preview.of(snapshot, spec, language))


@login_required
@require_http_methods(["GET", "POST"])
def workbook(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponseBase:
    snapshot = stored_result(request, pk, number)
    return _private(request, snapshot, Preview.of(snapshot, WORKBOOK, get_language() or "en"))


@login_required
@require_http_methods(["GET", "POST"])
def previews(request: SignedInRequest, pk: UUID, number: int | None = None) -> HttpResponse:
    snapshot = stored_result(request, pk, number)
    job, context = unfinished(snapshot), page_context(request, snapshot)
    if request.method == "POST":
        if job:
            job.retry()
        return redirect(request.path)
    if job:
        return render(request, "editing/calculating.html", {**context, "job": job})
    if verification := getattr(snapshot.revision, "verification", None):
        context |= _issued(snapshot, verification)
    else:
        start = [pk] if number is None else [pk, number]
        blocking = [it for it in snapshot.ledger.problems if it.severity is Severity.BLOCKS_CALCULATION]
        context |= _links(
            snapshot, file_specs_of(snapshot), lambda *end: reverse("document-preview", args=[*start, *end])
        )
        context["problems"] = results.problem_rows(snapshot, blocking[:PROBLEMS_SHOWN])
    return render(request, "documents/documents.html", context)


@login_required
@require_GET
def document_list(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    """A fragment with a verification's main documents."""
    revision = revision_or_404(request, pk, number)
    snapshot, verification = (
        Snapshot(revision.declaration, revision),
        get_object_or_404(Verification, revision=revision),
    )
    context = {**_issued(snapshot, verification), "more_url": snapshot.url("document-previews")}
    return render(request, "documents/_list.html", context)


def _file_spec(name: str, language: str, suffix: str) -> DocumentFileSpec:
    spec = edition_named(name, suffix)
    if spec is None or language not in dict(settings.LANGUAGES):
        raise Http404
    return spec


def _issued(snapshot: Snapshot, verification: Verification) -> dict[str, Any]:
    specs = obtainable(snapshot, verification)
    links = _links(snapshot, specs, lambda *end: reverse("document", args=[verification.code, *end]))
    return {**links, "verification": verification}


def _links(snapshot: Snapshot, specs: list[DocumentFileSpec], address: Callable[..., str]) -> dict[str, Any]:
    def row(spec: DocumentFileSpec) -> dict[str, Any]:
        declared = snapshot.definition.documents.get(spec.kind)
        return {
            "edition": spec,
            "help": snapshot.translate(declared.spec.help) if declared else "",
            "links": [(code, name, address(spec.name, code, spec.format)) for code, name in settings.LANGUAGES],
        }

    labels = [row(it) for it in specs if it.kind is DocumentKind.LABEL]
    return {"documents": [row(it) for it in specs if not it.is_artwork], "labels": labels if labels[1:] else []}


def _to_previews(request: HttpRequest, snapshot: Snapshot) -> HttpResponse:
    url = snapshot.url("document-previews")
    return HttpResponse(headers={"HX-Redirect": url}) if request.headers.get("HX-Request") else redirect(url)


def _private(request: SignedInRequest, snapshot: Snapshot, job: Document | Preview) -> HttpResponseBase:
    if request.method == "POST":
        job.retry()
        return redirect(request.path)
    job = job.as_it_stands()
    response: HttpResponseBase
    if job.is_made and not request.headers.get("HX-Request"):
        response = _file(job)
    else:
        context = {**page_context(request, snapshot), "job": job}
        response = render(request, "documents/waiting.html", context, status=200 if job.is_made else 202)
        if job.is_made and job.format == Format.PDF:  # any other is a download, which would leave the page waiting
            response["HX-Refresh"] = "true"
    patch_cache_control(response, private=True, no_store=True)
    return response


def _file(job: Document | Preview) -> FileResponse:
    return FileResponse(
        job.open(),
        filename=job.file_name,
        content_type=MEDIA_TYPES[job.edition.format],
        as_attachment=job.format != Format.PDF,
    )
