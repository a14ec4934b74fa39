"""Makes DRF views of plain functions. One declaration drives both the checks and the schema, so they cannot differ."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpResponseBase
from django.urls import URLPattern, path
from django.utils.cache import patch_cache_control
from django.utils.translation import gettext as _
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import Throttled
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from declarations.exchange.api.authentication import BearerToken, RateLimit, unauthenticated
from declarations.exchange.api.calls import Call
from declarations.exchange.api.errors import STATUSES, ApiError, ErrorSerializer, as_api_error
from declarations.exchange.api.fields import StrictSerializer
from declarations.exchange.api.models import TokenScope
from declarations.exchange.api.parsing import JsonParser, UploadParser
from declarations.services import _hold

PUBLIC: tuple[TokenScope, ...] = ()
READ, WRITE, SUBMIT, REVIEW = ((scope,) for scope in TokenScope)

IF_MATCH = OpenApiParameter(
    "If-Match", str, OpenApiParameter.HEADER, True, "The ETag that you last read, or `*` to overwrite what is there."
)


@dataclass(frozen=True)
class Operation:
    run: Callable[[Call], Any]
    reply: Any  # a serializer, the media types of a file, or None for no content
    scopes: tuple[TokenScope, ...] = READ  # it needs one of them
    query: type[StrictSerializer] = StrictSerializer
    body: type[StrictSerializer] | None = None
    upload: bool = False  # its body is a multipart form
    status: int = 200
    tagged: bool = False  # it gives an ETag
    guarded: bool = False  # it takes If-Match

    def respond(self, request: Request, path: dict[str, Any]) -> HttpResponseBase:
        if _hold.is_held():  # a token may have been revoked, and a program would not see the pages' notice
            raise ApiError(503, _hold.explanation())
        if self.scopes and request.auth is None:
            raise unauthenticated(_("Send a token, as “Authorization: Bearer …”."))
        if not (limit := RateLimit()).allow_request(request, None):
            raise Throttled(limit.wait())
        if self.scopes and set(self.scopes).isdisjoint(request.auth.scopes):
            raise PermissionDenied(_("This needs a token with the scope “%(scope)s”.") % {"scope": self.scopes[0]})
        query = _valid(self.query, {name: value for name, value in request.query_params.items() if value})
        call = Call(request, path, query, _valid(self.body, request.data) if self.body else {})
        result = self.run(call)
        if isinstance(result, HttpResponseBase):
            return result
        response: HttpResponseBase = Response(self.reply and self.reply(result).data, self.status, headers=call.headers)
        return response

    def documented(self, name: str) -> Any:
        summary, _gap, details = inspect.cleandoc(self.run.__doc__ or "").partition("\n\n")
        needs = " or ".join(f"`{scope}`" for scope in self.scopes)
        statuses = {400, 401, 404, 429, 503}
        statuses |= {403, 409} if self.scopes else set()
        statuses |= {413, 415} if self.body else set()
        statuses |= {412, 428} if self.guarded else set()
        responses: dict[Any, Any] = {it: OpenApiResponse(ErrorSerializer, STATUSES[it][1]) for it in sorted(statuses)}
        if isinstance(self.reply, list):
            replies: dict[Any, Any] = {
                (200, it): OpenApiResponse(OpenApiTypes.BINARY, "The file.") for it in self.reply
            }
        else:
            replies = {self.status: OpenApiResponse(self.reply, "Accepted." if self.status == 202 else "Done.")}
        etag = OpenApiParameter("ETag", str, OpenApiParameter.HEADER, False, "For If-Match.", response=[self.status])
        return extend_schema(
            operation_id=name,
            summary=summary.rstrip("."),
            description=f"{details}\n\n{f'Scope: {needs}.' if needs else 'It needs no token.'}".strip(),
            tags=[self.run.__module__.rpartition(".")[2].capitalize().replace("Pcrs", "PCRs")],
            parameters=[
                *[self.query] * (self.query is not StrictSerializer),
                *[IF_MATCH] * self.guarded,
                *[etag] * self.tagged,
            ],
            request=self.body,
            responses=replies | responses,
            auth=None if self.scopes else [],
        )


def operation(reply: Any, scopes: tuple[TokenScope, ...] = READ, **options: Any) -> Callable[[Any], Operation]:
    return lambda run: Operation(run, reply, scopes, **options)


def _valid(serializer: type[StrictSerializer], data: Any) -> Any:
    bound = serializer(data=data)
    bound.is_valid(raise_exception=True)
    return bound.validated_data


@cache
def page_of(item: type[serializers.Serializer]) -> type[serializers.Serializer]:
    fields = {
        "count": serializers.IntegerField(help_text="On all pages together."),
        "next": serializers.CharField(allow_null=True, help_text="The address of the next page."),
        "previous": serializers.CharField(allow_null=True),
        "results": item(many=True),
    }
    return type(item.__name__.replace("Serializer", "Page"), (serializers.Serializer,), fields)


class AlwaysJson(DefaultContentNegotiation):
    """Someone who asks for a PDF must still get an error as JSON."""

    def select_renderer(self, request: Request, renderers: list[Any], format_suffix: Any = None) -> tuple[Any, str]:
        return renderers[0], renderers[0].media_type


class Endpoint(APIView):
    authentication_classes = [BearerToken]
    permission_classes: list[Any] = []  # each operation checks its scope and the rate
    parser_classes = [JsonParser]
    renderer_classes = [JSONRenderer]
    content_negotiation_class = AlwaysJson
    metadata_class = None
    schema = AutoSchema()

    def handle_exception(self, exc: Exception) -> Response:
        return as_api_error(exc).response()

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        patch_cache_control(response, private=True, no_store=True)
        return super().finalize_response(request, response, *args, **kwargs)


def route(address: str, prefix: str = "", /, **operations: Operation) -> URLPattern:
    """Its name is that of its first operation. `prefix` tells apart two addresses of one operation."""

    def handler(operation: Operation) -> Any:
        @operation.documented(prefix + operation.run.__name__)
        def handle(_view: Endpoint, request: Request, **path: Any) -> HttpResponseBase:
            return operation.respond(request, path)

        return handle

    name = prefix + next(iter(operations.values())).run.__name__
    members = {method: handler(it) for method, it in operations.items()}
    parser = UploadParser if any(it.upload for it in operations.values()) else JsonParser
    view: Any = type(name, (Endpoint,), members | {"parser_classes": [parser]})
    pattern: URLPattern = path(address, view.as_view(), name=name)
    return pattern
