"""How large a request may be, and how many may come. docs/configuration.md lists the limits."""

import time

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.core.cache import cache
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext as _

from cfpsite.middleware import Handler

MEGABYTE = 1024 * 1024
MAX_REQUEST_BYTES = 100 * MEGABYTE  # a form may carry several files of evidence
DOWNLOADS = (".xlsx", ".csv", ".pdf", ".svg", ".png", "/download/")
API_CODES = {400: "invalid", 413: "too_large", 429: "throttled"}
MINUTE = 60


def _refuse(request: HttpRequest, status: int, reason: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"code": API_CODES[status], "message": reason, "errors": []}, status=status)
    if request.path.startswith("/pact/"):
        return JsonResponse({"code": "BadRequest", "message": reason}, status=status)
    return render(request, "refused.html", {"reason": reason}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django's own refusals, with their cause."""
    if isinstance(exception, RequestDataTooBig):
        text = _("More than %(limit)s MB of text was sent, so nothing was saved. Send less at once, or upload a file.")
        return _refuse(request, 400, text % {"limit": f"{settings.DATA_UPLOAD_MAX_MEMORY_SIZE / MEGABYTE:g}"})
    if isinstance(exception, TooManyFieldsSent | TooManyFilesSent):
        request.GET = QueryDict()  # or a page that reads it would fail again
        return _refuse(request, 400, _("Too many fields or files were sent at once, so nothing was saved."))
    # Plain, since the cause may be a host name that a page cannot be made for.
    return HttpResponse(_("This request cannot be understood."), "text/plain; charset=utf-8", status=400)


class Allowance:
    """One caller's requests of one kind in this minute, counted in the cache that all web processes share."""

    def __init__(self, request: HttpRequest, kind: str, limit: int) -> None:
        caller = request.user.pk or get_adapter().get_client_ip(request)
        self.key, self.limit = f"rate:{kind}:{caller}:{int(time.time() // MINUTE)}", limit

    def take(self, count: int = 1) -> bool:
        """False if there was none left."""
        if not self.limit:
            return True
        cache.add(self.key, 0, 2 * MINUTE)
        try:
            return cache.incr(self.key, count) - count < self.limit
        except ValueError:  # the cache has just been emptied
            return True


def _too_many(request: HttpRequest, text: str, limit: int) -> HttpResponse:
    response = _refuse(request, 429, text % {"limit": f"{limit:,}"})
    response["Retry-After"] = MINUTE - int(time.time()) % MINUTE
    return response


def request_limits(get_response: Handler) -> Handler:
    """Runs before anything reads the request's body."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        length = request.META.get("CONTENT_LENGTH") or ""
        if str(length).isdecimal() and float(length) > MAX_REQUEST_BYTES:
            text = _("More than %(limit)s MB was sent at once, so nothing was saved. Send smaller or fewer files.")
            return _refuse(request, 413, text % {"limit": MAX_REQUEST_BYTES // MEGABYTE})
        requests = Allowance(request, "requests", settings.REQUESTS_PER_MINUTE)
        if not requests.take():
            text = _("There were more than %(limit)s requests in a minute. Wait a minute and try again.")
            return _too_many(request, text, requests.limit)
        if not request.path.endswith(DOWNLOADS):
            return get_response(request)
        downloads = Allowance(request, "downloads", settings.DOWNLOADS_PER_MINUTE)
        if not downloads.take():
            text = _("There were more than %(limit)s downloads in a minute. Wait a minute and try again.")
            return _too_many(request, text, downloads.limit)
        response = get_response(request)
        if response.status_code in (202, 409):  # a page or a program that waits for a document asks again and again
            downloads.take(-1)
        return response

    return middleware
