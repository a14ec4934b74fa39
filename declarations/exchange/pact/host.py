"""The PACT host: token, list, get and events. Its tokens are read here and nowhere else, and no session counts here."""

import hashlib
import logging
import re
from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.core.exceptions import SuspiciousOperation
from django.db import DataError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from oauth2_provider.models import AccessToken
from oauth2_provider.views import TokenView

from declarations.exchange.pact import addresses, events, filters
from declarations.exchange.pact.filters import BadRequestError
from declarations.exchange.pact.identifiers import UUID
from declarations.exchange.pact.models import Client, Footprint
from declarations.services import _hold

logger = logging.getLogger(__name__)

View = Callable[..., HttpResponse]

SCOPE, GRANT = "pact", "client_credentials"
PAGE_SIZE = 100  # also the most
CURSOR = "x-cfpsite-after"
EVENT_MEDIA = ("application/cloudevents+json", "application/json")


def error(status: int, code: str, message: str, **headers: str) -> HttpResponse:
    return JsonResponse({"code": code, "message": message}, status=status, headers=headers)


def action(*methods: str) -> Callable[[View], View]:
    """Over HTTPS only, and with every failure in PACT's format."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
            if not addresses.is_protected(request):
                return error(403, "AccessDenied", "This host answers only over HTTPS.")
            if request.method not in methods:
                return error(405, "BadRequest", f"Use {methods[0]}.", Allow=", ".join(methods))
            try:
                if _hold.is_held():  # a footprint may have been deprecated, or a client revoked
                    return error(503, "InternalError", "The host is on hold after a restore. Try again later.")
                return view(request, **kwargs)
            except BadRequestError as refusal:
                return error(400, "BadRequest", str(refusal))
            except SuspiciousOperation:
                return error(400, "BadRequest", "The request is too large, or has too many parameters.")
            except Exception:
                logger.exception("PACT: %s failed", request.path)
                return error(500, "InternalError", "The host failed. Try again later.")

        return csrf_exempt(never_cache(guarded))

    return decorate


def for_client(view: View) -> View:
    @wraps(view)
    def authenticated(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        scheme, _space, secret = request.headers.get("Authorization", "").partition(" ")
        checksum = hashlib.sha256(secret.strip().encode(errors="replace")).hexdigest()
        tokens = AccessToken.objects.filter(token_checksum=checksum, application__pact_client__isnull=False)
        found = tokens.select_related("application__pact_client").first() if scheme.lower() == "bearer" else None
        challenge = {"WWW-Authenticate": 'Bearer error="invalid_token"' if secret else "Bearer"}
        if not found or not found.allow_scopes([SCOPE]):
            return error(401, "BadRequest", "A valid bearer token is required.", **challenge)
        if found.is_expired():
            return error(401, "TokenExpired", "The token has expired.", **challenge)
        return view(request, found.application.pact_client, **kwargs)

    return authenticated


@action("POST")
def token(request: HttpRequest) -> HttpResponse:
    if (grant := request.POST.get("grant_type")) != GRANT:
        return JsonResponse({"error": "unsupported_grant_type" if grant else "invalid_request"}, status=400)
    if request.META.get("QUERY_STRING") or len(request.POST.getlist("grant_type")) > 1:
        return JsonResponse({"error": "invalid_request"}, status=400)
    try:
        response: HttpResponse = TokenView.as_view()(request)
    except (DataError, ValueError):  # the toolkit's, for credentials with a NUL or a header that is not ASCII
        return JsonResponse({"error": "invalid_client"}, status=401)
    return response


@action("GET", "HEAD")
def discovery(request: HttpRequest) -> HttpResponse:
    return JsonResponse(
        {
            "issuer": request.build_absolute_uri(addresses.BASE_PATH),
            "token_endpoint": request.build_absolute_uri(reverse("pact-token")),
            "grant_types_supported": [GRANT],
            "scopes_supported": [SCOPE],
            "token_endpoint_auth_methods_supported": ["client_secret_basic", "client_secret_post"],
        }
    )


@action("GET", "HEAD")
@for_client
def list_footprints(request: HttpRequest, client: Client) -> HttpResponse:
    """Pages go by key and not by position, so a link stays good, and skips nothing, whatever is published meanwhile."""
    if "$filter" in request.GET:
        raise BadRequestError(f"$filter belongs to version 2. The filters are {', '.join(filters.NAMES)}.")
    query = filters._by_name(request.GET.lists(), "limit", CURSOR)
    limit, after = min(_whole_number(query, "limit", PAGE_SIZE), PAGE_SIZE), _whole_number(query, CURSOR, 0)
    found = list(filters.matching(client.footprints(), query).filter(pk__gt=after)[: limit + 1])
    page = found[:limit]
    response = JsonResponse({"data": [footprint.content for footprint in page]})
    if len(found) > limit:
        query[CURSOR], query["limit"] = [str(page[-1].pk if page else after)], [str(limit or PAGE_SIZE)]
        response["Link"] = f'<{request.build_absolute_uri(request.path)}?{urlencode(query, doseq=True)}>; rel="next"'
    return response


def _whole_number(query: dict[str, list[str]], name: str, default: int) -> int:
    text = query.get(name, [""])[-1] or str(default)
    if not re.fullmatch(r"[0-9]{1,18}", text):
        raise BadRequestError(f"{name}: a whole number of 0 or more is expected.")
    return int(text)


@action("GET", "HEAD")
@for_client
def get_footprint(request: HttpRequest, client: Client, footprint: str) -> HttpResponse:
    if not UUID.fullmatch(footprint):
        raise BadRequestError("A footprint's id is a UUID.")
    if found := client.footprints().filter(uuid=footprint).first():
        return JsonResponse({"data": found.content})
    if Footprint.objects.filter(uuid=footprint, declaration__organisation=client.organisation_id).exists():
        return error(403, "AccessDenied", "This client may not read this footprint.")
    return error(404, "NotFound", "There is no such footprint.")


@action("POST")
@for_client
def post_event(request: HttpRequest, client: Client) -> HttpResponse:
    if request.content_type not in EVENT_MEDIA:
        raise BadRequestError(f"Send the event as {EVENT_MEDIA[0]}.")
    events.receive(client, request.body)
    return HttpResponse()


@action("GET", "HEAD", "POST")
def unknown(request: HttpRequest, rest: str) -> HttpResponse:
    return error(404, "NotFound", "This host serves version 3: /3/footprints and /3/events, with no slash at the end.")
