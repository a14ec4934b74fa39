"""The public pages of the PCRs."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_GET

from pcrs.changes import changes
from pcrs.collection import collection_list
from pcrs.contents import Contents
from pcrs.models import PcrVersion


def version_or_404(slug: str, number: int | None) -> PcrVersion:
    """Without a number it is the current one or, once all are retired, the last: labels still point here."""
    versions = PcrVersion.objects.filter(slug=slug).defer("files")
    if number is not None:
        return get_object_or_404(versions, number=number)
    if version := versions.filter(retired_at=None).first() or versions.first():
        return version
    raise Http404


@require_GET
def pcr_list(request: HttpRequest) -> HttpResponse:
    current = PcrVersion.objects.current()
    retired = PcrVersion.objects.exclude(slug__in=current.values("slug")).defer("files").order_by("slug", "number")
    return render(request, "pcrs/list.html", {"pcrs": current, "retired": {it.slug: it for it in retired}.values()})


@require_GET
def pcr(request: HttpRequest, slug: str, number: int | None = None) -> HttpResponse:
    version = version_or_404(slug, number)
    return render(request, "pcrs/pcr.html", {"pcr": version, "contents": Contents(version.definition)})


@require_GET
def versions(request: HttpRequest, slug: str, number: int | None = None) -> HttpResponse:
    version = version_or_404(slug, number)
    every = list(PcrVersion.objects.filter(slug=slug).defer("files"))
    earlier = next((it for it in every if it.number < version.number), None)
    context = {
        "pcr": version,
        "versions": every,
        "current": next((it for it in every if not it.retired_at), None),
        "earlier": earlier,
        "changes": changes(earlier.definition, version.definition) if earlier else [],
    }
    return render(request, "pcrs/versions.html", context)


@require_GET
def collection(request: HttpRequest, slug: str, number: int | None = None) -> HttpResponse:
    version = version_or_404(slug, number)
    only, seldom = request.GET.get("process", ""), "seldom" in request.GET
    processes = collection_list(version.definition, only, seldom)
    if not processes:
        raise Http404
    in_full = bool(only) or "all" in request.GET
    context = {"pcr": version, "processes": processes, "only": only, "seldom": seldom, "in_full": in_full}
    return render(request, "pcrs/collection.html", context)
