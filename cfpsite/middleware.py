"""What every request goes through: the content security policy, and the user's language and roles."""

from collections.abc import Callable

from django.conf import settings
from django.db.models import prefetch_related_objects
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils import translation

Handler = Callable[[HttpRequest], HttpResponseBase]

POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"


def _no_body_after_head(get_response: Handler) -> Handler:
    """Django leaves this to the server. Waitress sends the body, which the client then takes for the next response."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if request.method == "HEAD" and isinstance(response, HttpResponse | StreamingHttpResponse):
            if "Content-Length" not in response:  # or the server would send an empty body in chunks, which is not empty
                response["Content-Length"] = sum(map(len, response))
            if isinstance(response, HttpResponse):
                response.content = b""
            else:
                response.streaming_content = []
        return response

    return middleware


def content_security_policy(get_response: Handler) -> Handler:
    """Let pages load only this site's files, and no inline script or style. A view may set its own policy."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        response.setdefault("Content-Security-Policy", POLICY)
        return response

    return middleware


def user_language(get_response: Handler) -> Handler:
    """Speak a signed-in user's language in any browser, and remember it when `set_language` changes it."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        user = request.user
        if not user.is_authenticated:
            return get_response(request)
        if user.language:
            translation.activate(user.language)
            request.LANGUAGE_CODE = user.language
        response = get_response(request)
        chosen = response.cookies.get(settings.LANGUAGE_COOKIE_NAME)
        if chosen and chosen.value in dict(settings.LANGUAGES):
            user.language = chosen.value
            user.save(update_fields=["language"])
        return response

    return middleware


def user_roles(get_response: Handler) -> Handler:
    """A page asks for the roles several times, and gets them once. What changes data asks afresh under its lock."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.method == "GET" and request.user.is_authenticated:
            prefetch_related_objects([request.user], "groups")
        return get_response(request)

    return middleware
