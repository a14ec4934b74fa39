"""A declaration's evidence: the list, and each file for those who may read it."""

import re
from collections import Counter
from uuid import UUID

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.clickjacking import xframe_options_sameorigin
from django.views.decorators.http import require_GET, require_http_methods

from declarations import access
from declarations.editing import _removing
from declarations.models import Evidence
from declarations.pages import draft_or_404, refusals_shown
from declarations.services import drafts
from factors.common._users import SignedInRequest
from factors.common.canonical import digest
from factors.common.decoding import decode
from factors.common.messages import FileError

PDF, TEXT = "application/pdf", "text/plain; charset=utf-8"
SIGNATURES = {
    PDF: rb"%PDF-",
    "image/png": rb"\x89PNG\r\n\x1a\n",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/gif": rb"GIF8[79]a",
    "image/webp": rb"(?s)RIFF.{4}WEBP",
}
ACTIVE_PDF = re.compile(rb"/(JavaScript|Launch|RichMedia|XFA)\b")
MAX_TEXT_BYTES = 2 * 1024 * 1024


class DescriptionForm(forms.ModelForm):
    class Meta:
        model = Evidence
        fields = ["source", "period"]


class EvidenceUploadForm(DescriptionForm):
    upload = forms.FileField(
        label=gettext_lazy("File"), help_text=gettext_lazy("A bill, a record or a specification, up to 25 MB.")
    )

    field_order = ["upload"]


@login_required
@require_http_methods(["GET", "POST"])
def evidence_list(request: SignedInRequest, pk: UUID) -> HttpResponse:
    snapshot = draft_or_404(request, pk)
    declaration = snapshot.declaration
    form = EvidenceUploadForm(request.POST, request.FILES) if request.method == "POST" else EvidenceUploadForm()
    if form.is_bound:
        access.require_editor(request.user, declaration.organisation_id)
    if form.is_valid():
        with refusals_shown(request):
            file = drafts.upload_evidence(request.user, declaration, **form.cleaned_data)
            if any(form.cleaned_data[it] not in ("", getattr(file, it)) for it in ("source", "period")):
                text = _("This file is here already, as “%(name)s”. Its source and period have not been changed.")
                messages.warning(request, text % {"name": file.name})
            else:
                messages.success(request, _("Uploaded. Attach it under any row that it backs."))
        return redirect("evidence", pk)
    uses = Counter(name for record in snapshot.sheet.root.walk() for name in record.evidence)
    context = {
        "declaration": declaration,
        "snapshot": snapshot,
        "form": form,
        "files": [(file, uses[file.sha256]) for file in declaration.evidence.all()],
        "submitted": {name for held in declaration.revisions.values_list("evidence", flat=True) for name in held},
        "may_edit": access.may_edit(request.user, declaration),
    }
    return render(request, "editing/evidence.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def describe_evidence(request: SignedInRequest, pk: UUID, sha256: str) -> HttpResponse:
    declaration = draft_or_404(request, pk).declaration
    access.require_editor(request.user, declaration.organisation_id)
    evidence = get_object_or_404(declaration.evidence, sha256=sha256)
    back, seen = reverse("evidence", args=[pk]), digest(evidence.version)
    form = DescriptionForm(request.POST or None, instance=evidence)
    if form.is_valid():
        with refusals_shown(request):
            drafts.describe_evidence(request.user, evidence, **form.cleaned_data, seen=request.POST.get("seen"))
            return redirect(back)
    context = {"title": evidence.name, "form": form, "button": _("Save"), "back": back, "seen": seen}
    return render(request, "simple_form.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def remove_evidence(request: SignedInRequest, pk: UUID, sha256: str) -> HttpResponse:
    declaration = draft_or_404(request, pk).declaration
    access.require_editor(request.user, declaration.organisation_id)
    evidence, back = get_object_or_404(declaration.evidence, sha256=sha256), reverse("evidence", args=[pk])
    context = {
        "title": _("Remove “%(name)s”?") % {"name": evidence.name},
        "lead": _("The file will be deleted, and detached from every row that it backs. The history keeps its name."),
        "button": _("Remove the file"),
        "back": back,
    }
    with refusals_shown(request):
        if request.method == "GET":
            _removing.require_removable(evidence)
            return render(request, "editing/confirm_removal.html", context)
        _removing.remove_evidence(request.user, evidence)
        messages.success(request, _("“%(name)s” has been removed.") % {"name": evidence.name})
    return redirect(back)


def _readable(request: SignedInRequest, pk: UUID, sha256: str) -> Evidence:
    evidence = get_object_or_404(Evidence.objects.select_related("declaration"), declaration=pk, sha256=sha256)
    if not access.may_read_evidence(request.user, evidence):
        raise Http404
    return evidence


@login_required
@require_GET
def evidence_file(request: SignedInRequest, pk: UUID, sha256: str) -> FileResponse:
    evidence = _readable(request, pk, sha256)
    # Always a download of no particular type, so that an uploaded page or script never runs as this site.
    response = FileResponse(
        evidence.file.open(), as_attachment=True, filename=evidence.name, content_type="application/octet-stream"
    )
    response["Content-Security-Policy"] = "sandbox; default-src 'none'"
    return response


def _for_viewing(content: bytes) -> tuple[bytes | str, str] | None:
    """By its content, never its name. A page or a drawing is text, and so shows its source."""
    for media_type, signature in SIGNATURES.items():
        if re.match(signature, content):
            return None if media_type == PDF and ACTIVE_PDF.search(content) else (content, media_type)
    try:
        return (decode(content, ""), TEXT) if len(content) <= MAX_TEXT_BYTES else None
    except FileError:
        return None


@login_required
@require_GET
@xframe_options_sameorigin
def view_evidence(request: SignedInRequest, pk: UUID, sha256: str) -> HttpResponse:
    """For a frame on the reviewer's screen."""
    evidence = _readable(request, pk, sha256)
    with evidence.file.open() as file:
        viewable = _for_viewing(file.read())
    shown = _("We show pictures, PDFs without scripts, and up to 2 MB of plain text in an encoding that we can tell.")
    content, media_type = viewable or (_("This file cannot be shown here. Download it instead.") + f"\n{shown}", TEXT)
    # A browser lays out a picture or text with inline styles of its own, and will not open a PDF in a sandbox.
    policy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"
    headers = {
        "Content-Security-Policy": policy if media_type == PDF else f"{policy}; sandbox",
        "Content-Disposition": content_disposition_header(False, evidence.name),
        "X-Content-Type-Options": "nosniff",
    }
    return HttpResponse(content, content_type=media_type, headers=headers)
