"""Reads a request's body within bounds, and without passing any number through a float."""

import json
from typing import IO, Any

from django.utils.translation import gettext as _
from rest_framework.parsers import BaseParser, MultiPartParser

from declarations.domain._bounded_json import RepeatedKeyError, TooDeepError, load_json
from declarations.exchange.api.errors import ApiError
from declarations.services.drafts import MAX_EVIDENCE_BYTES

MAX_BYTES = 10 << 20
MAX_DEPTH = 40  # twice that of the deepest shipped PCR


class Number(str):
    """A JSON number, in the very characters that were sent."""

    __slots__ = ()


def _too_large(limit: int) -> ApiError:
    return ApiError(413, _("The request is larger than %(limit)s MB.") % {"limit": limit >> 20})


def printable(text: str) -> str:
    """What was sent, fit to be quoted back."""
    return "".join(filter(str.isprintable, text[:80]))


def _constant(name: str) -> None:
    raise ApiError(400, _("“%(text)s” is not a number.") % {"text": name})


def read_json(content: bytes) -> Any:
    try:
        return load_json(content, max_depth=MAX_DEPTH, unique_keys=True, number=Number, constant=_constant)
    except TooDeepError:
        raise ApiError(400, _("The JSON is nested more than %(limit)s levels deep.") % {"limit": MAX_DEPTH}) from None
    except RepeatedKeyError as error:
        raise ApiError.at(printable(error.key), _("This key stands twice in one object.")) from None
    except UnicodeError:
        raise ApiError(400, _("The JSON is not in UTF-8.")) from None
    except json.JSONDecodeError as error:
        text = _("This is not valid JSON, at line %(line)s, column %(column)s: %(cause)s.")
        raise ApiError(400, text % {"line": error.lineno, "column": error.colno, "cause": error.msg}) from None


class JsonParser(BaseParser):
    media_type = "application/json"

    def parse(self, stream: IO[bytes], media_type: Any = None, parser_context: Any = None) -> Any:
        content = stream.read(MAX_BYTES + 1)
        if len(content) > MAX_BYTES:
            raise _too_large(MAX_BYTES)
        return read_json(content)


class UploadParser(MultiPartParser):
    def parse(self, stream: IO[bytes], media_type: Any = None, parser_context: Any = None) -> Any:
        """Before the file is written anywhere. The allowance is for the other parts."""
        if int(parser_context["request"].META["CONTENT_LENGTH"]) > MAX_EVIDENCE_BYTES + (1 << 16):
            raise _too_large(MAX_EVIDENCE_BYTES)
        return super().parse(stream, media_type, parser_context)
