"""The public pages. They need no sign-in, and show only what the public documents do."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from declarations.documents.label import label_context
from declarations.documents.models import Document
from declarations.registry import contents
from declarations.registry.entry_status import RegistryStatus, published
from declarations.registry.fingerprint import FingerprintHandler
from declarations.registry.forms import FileForm, HashForm, RegistrySearchForm
from declarations.registry.models import Entry
from factors.common._paging import page_of

PAGE_SIZE = 25


@require_safe
def registry(request: HttpRequest) -> HttpResponse:
    form = RegistrySearchForm(request.GET)
    # Keys first, or a late page would join and sort the whole rows of all the pages before it.
    page = page_of(request, form.entries().values_list("pk", flat=True), PAGE_SIZE)
    entries = Entry.objects.filter(pk__in=list(page)).select_related("verification")
    labels = contents.labels([it.verification_id for it in entries])
    rows = [(it, labels.get(it.verification_id)) for it in entries]
    return render(request, "registry/list.html", {"form": form, "page": page, "rows": rows})


@require_safe
def entry(request: HttpRequest, code: str) -> HttpResponse:
    verifications = published().select_related("revision__pcr", "revision__factor_set", "revision__declaration")
    verification = get_object_or_404(verifications.defer("revision__pcr__files"), code=code)
    context = label_context(verification) | contents.of(verification) | {"standing": RegistryStatus(verification)}
    return render(request, "registry/entry.html", context)


@csrf_exempt  # It changes nothing, and the token's check would spool the upload to disk before we could hash it.
@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest) -> HttpResponse:
    request.upload_handlers = [FingerprintHandler(request)]
    file_form = FileForm(request.POST, request.FILES) if request.method == "POST" else FileForm()
    if file_form.is_valid():
        return redirect(reverse("registry-check", query={"sha256": file_form.cleaned_data["file"]}))
    hash_form = HashForm(request.GET if "sha256" in request.GET else None)
    context: dict[str, object] = {"file_form": file_form, "hash_form": hash_form}
    if hash_form.is_valid():
        context["sha256"] = sha256 = hash_form.cleaned_data["sha256"]
        if document := Document.objects.filter(sha256=sha256, verification__in=published()).first():
            context["document"] = document
            context["entry"] = Entry.objects.get(verification=document.verification)
            context["standing"] = RegistryStatus(document.verification)
    return render(request, "registry/check.html", context)
