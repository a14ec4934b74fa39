"""The administrator's pages: upload a definition, read its check, publish it, retire a version."""

from typing import Any, NamedTuple

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.common.downloads import attachment
from factors.common.messages import Fault, FileError
from factors.common.roles import Role, role_required
from pcrs import archive, publishing
from pcrs.changes import changes
from pcrs.contents import Contents
from pcrs.engine.loading import Sources
from pcrs.models import PcrUpload, PcrVersion, translator
from pcrs.views import version_or_404

administrator = role_required(Role.ADMINISTRATOR)


class ShownFault(NamedTuple):
    file: str
    line: str
    text: str
    source: str  # what stands on that line


def _findings(faults: list[Fault], sources: Sources) -> list[ShownFault]:
    lines = {name: text.split("\n") for name, text in sources.items()}
    found = []
    for fault in faults:
        name, _colon, line = fault.place.rpartition(":")
        if name not in lines or not line.isdecimal():
            name, line = fault.place, ""
        source = "".join(lines[name][int(line) - 1 : int(line)]).strip() if line else ""
        found.append(ShownFault(name, line, fault.message.render(_), source[:200]))
    return sorted(found, key=lambda it: (it.file, int(it.line or 0)))


@administrator
@require_http_methods(["GET", "POST"])
def manage(request: SignedInRequest) -> HttpResponse:
    errors = []
    if request.method == "POST":
        try:
            if files := request.FILES.getlist("files"):
                return redirect(publishing.upload(request.user, files))
            errors = [_("Choose a zip file, or the definition's files.")]
        except FileError as error:
            errors = [f"{fault.place}: {fault.message.render(_)}" for fault in error.faults]
    uploads = PcrUpload.objects.select_related("uploaded_by").defer("files", "report")
    context = {
        "errors": errors,
        "page": page_of(request, uploads, 10),
        "versions": PcrVersion.objects.select_related("published_by", "retired_by").defer("files"),
        "current": set(PcrVersion.objects.current().values_list("pk", flat=True)),
    }
    return render(request, "pcrs/manage.html", context)


def loaded_upload_or_404(pk: int) -> PcrUpload:
    """A page builds an uploaded definition only after a worker has done so."""
    upload = get_object_or_404(PcrUpload, pk=pk)
    if not upload.slug or upload.is_stale:
        raise Http404(_("This upload has no preview."))
    return upload


@administrator
@require_GET
def upload(request: SignedInRequest, pk: int) -> HttpResponse:
    found = get_object_or_404(PcrUpload, pk=pk)
    context: dict[str, Any] = {"upload": found}
    if found.status == PcrUpload.Status.DONE:
        context |= {
            "faults": _findings(found.listed("faults"), found.sources),
            "warnings": _findings(found.listed("warnings"), found.sources),
            "obstacle": publishing.obstacle(found),
            "is_stale": found.is_stale,
        }
        if found.slug and not found.version_id and not context["is_stale"]:
            current = PcrVersion.objects.current().filter(slug=found.slug).first()
            context |= {
                "title": translator(found.definition)(found.definition.spec.title),
                "number": PcrVersion.next_number(found.slug),
                "current": current,
                "changes": changes(current.definition, found.definition) if current else [],
            }
    return render(request, "pcrs/upload.html", context)


@administrator
@require_GET
def upload_page(request: SignedInRequest, pk: int) -> HttpResponse:
    found = loaded_upload_or_404(pk)
    return render(request, "pcrs/upload_page.html", {"upload": found, "contents": Contents(found.definition)})


@administrator
@require_POST
def check_again(request: SignedInRequest, pk: int) -> HttpResponse:
    return redirect(publishing.check_again(request.user, get_object_or_404(PcrUpload, pk=pk)))


@administrator
@require_POST
def publish(request: SignedInRequest, pk: int) -> HttpResponse:
    found, number = get_object_or_404(PcrUpload, pk=pk), request.POST.get("number", "")[:9]
    try:
        version = publishing.publish(request.user, found, int(number) if number.isdecimal() else None)
    except publishing.PublishingError as refusal:
        messages.error(request, str(refusal))
        return redirect(found)
    messages.success(request, _("Published. New declarations now start under this version."))
    return redirect(version)


@administrator
@require_http_methods(["GET", "POST"])
def retire(request: SignedInRequest, slug: str, number: int) -> HttpResponse:
    version = version_or_404(slug, number)
    if request.method == "GET":
        remaining = PcrVersion.objects.filter(slug=slug, retired_at=None).exclude(pk=version.pk).defer("files").first()
        return render(request, "pcrs/retire.html", {"pcr": version, "remaining": remaining})
    try:
        publishing.retire(request.user, version)
    except publishing.PublishingError as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, _("Version %(number)s of %(pcr)s is retired.") % {"number": number, "pcr": version})
    return redirect("manage-pcrs")


@administrator
@require_GET
def download(request: SignedInRequest, slug: str, number: int) -> HttpResponse:
    packed = archive.write_zip(slug, version_or_404(slug, number).folder())
    return attachment(packed, "application/zip", f"{slug}-{number}.zip")
