"""One format for every error: a code for programs, a message for people, and the fields at fault."""

import logging
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.core.exceptions import PermissionDenied, SuspiciousOperation
from django.db import InterfaceError, OperationalError
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework import exceptions, serializers
from rest_framework.response import Response

from declarations.workflow import RefusedError

logger = logging.getLogger(__name__)

MAX_FAULTS = 50

# What each status means here. The first code is its usual one.
STATUSES = {
    400: (["invalid"], "The request is malformed, or a field is wrong."),
    401: (["not_authenticated"], "The token is missing, unknown, expired or revoked."),
    403: (["forbidden"], "The token, or the person who made it, may not do this."),
    404: (["not_found"], "There is no such thing that this token may see."),
    405: (["method_not_allowed"], "The address does not take this method."),
    409: (["refused", "not_ready", "job_failed"], "Not now, or not like this. The message says why."),
    412: (["changed"], "It has changed since the ETag in If-Match was read. Nothing was saved."),
    413: (["too_large"], "The body is too large."),
    415: (["unsupported_media_type"], "The body is not of the type that this operation takes."),
    428: (["if_match_required"], "The If-Match header is missing."),
    429: (["throttled"], "Too many requests. Retry-After says how many seconds to wait."),
    500: (["server_error"], "A fault of ours."),
    503: (["unavailable"], "The database is not available just now, or the site is on hold after a restore."),
}


class FaultSerializer(serializers.Serializer):
    field = serializers.CharField(help_text="A field, parameter or header of the request, or a place in the answers.")
    message = serializers.CharField()


class ErrorSerializer(serializers.Serializer):
    code = serializers.ChoiceField([code for codes, _meaning in STATUSES.values() for code in codes])
    message = serializers.CharField(help_text="In the language of Accept-Language.")
    errors = FaultSerializer(many=True, help_text=f"The first {MAX_FAULTS} at most.")


class ApiError(Exception):
    def __init__(self, status: int, message: str, faults: Iterable[tuple[str, str]] = (), code: str = "") -> None:
        super().__init__(message)
        self.status, self.code = status, code or STATUSES[status][0][0]
        self.faults = list(islice(faults, MAX_FAULTS))
        self.headers: dict[str, str] = {}

    @classmethod
    def at(cls, field: str, message: str, status: int = 400) -> "ApiError":
        return cls(status, message, [(field, message)])

    @classmethod
    def invalid(cls, faults: Iterable[tuple[str, str]]) -> "ApiError":
        return cls(400, _("The request is not valid. Nothing was changed."), faults)

    def response(self) -> Response:
        errors = [{"field": _sendable(field), "message": _sendable(message)} for field, message in self.faults]
        body = {"code": self.code, "message": _sendable(self), "errors": errors}
        return Response(body, self.status, headers=self.headers)


def _sendable(text: object) -> str:
    """A message may quote half of a surrogate pair, which JSON can carry and UTF-8 cannot."""
    return str(text).encode(errors="backslashreplace").decode()


def _faults(detail: Any, field: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _faults(inner, field if name == "non_field_errors" else f"{field}.{name}".lstrip("."))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _faults(inner, field)
    else:
        yield field, str(detail)


def as_api_error(error: Exception) -> ApiError:
    match error:
        case ApiError():
            return error
        case RefusedError():
            return ApiError(409, str(error))
        case PermissionDenied():
            return ApiError(403, str(error))
        case Http404():
            return ApiError(404, _("There is no such thing, or this token may not see it."))
        case SuspiciousOperation():
            return ApiError(400, _("The request is malformed, or has too many parts."))
        case exceptions.ValidationError():
            return ApiError.invalid(_faults(error.detail))
        case exceptions.APIException() if error.status_code in STATUSES:
            known = ApiError(error.status_code, str(error.detail))
            if isinstance(error, exceptions.Throttled):
                known.headers["Retry-After"] = str(error.wait or 1)
            return known
    logger.error("An API request failed", exc_info=error)
    if isinstance(error, OperationalError | InterfaceError):
        return ApiError(503, _("The database is not available just now. This request may not have been saved."))
    return ApiError(500, _("Something went wrong on our side. Try again later."))
