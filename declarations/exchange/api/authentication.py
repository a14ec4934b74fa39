"""Who is asking, and whether they ask too often."""

from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.request import Request
from rest_framework.throttling import SimpleRateThrottle

from declarations.exchange.api import tokens
from declarations.exchange.api.errors import ApiError


def unauthenticated(message: str) -> ApiError:
    error = ApiError.at("Authorization", message, 401)
    error.headers["WWW-Authenticate"] = "Bearer"
    return error


class BearerToken(BaseAuthentication):
    """The only way in. A browser's session never is, so there is no request for another site to forge."""

    def authenticate(self, request: Request) -> tuple[Any, Any] | None:
        scheme, _space, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        if token := tokens.find(secret.strip()):
            return token.user, token
        raise unauthenticated(_("This token is unknown, has expired or has been revoked."))


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerToken
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "Made under “API tokens” on the site."}


class RateLimit(SimpleRateThrottle):
    """By company or reviewer, so that making more tokens gains nothing. Without a token, by address."""

    def __init__(self) -> None:
        """The rate depends on the request."""

    def allow_request(self, request: Request, view: Any) -> bool:
        if not (limit := settings.API_RATE if request.auth else settings.API_PUBLIC_RATE):
            return True
        self.rate = f"{limit}/minute"
        self.num_requests, self.duration = self.parse_rate(self.rate)
        return bool(super().allow_request(request, view))

    def get_cache_key(self, request: Request, view: Any) -> str:
        token = request.auth
        return (
            f"api-rate:{token.company_id or token.user_id}" if token else f"api-public-rate:{self.get_ident(request)}"
        )
