"""Unicode's direction marks are invisible, and one in a name can reverse the figures and words that follow it.

Text is stored as it was typed. The marks are dropped where it is shown: in pages, file names, mail and documents.
"""

import re
from collections.abc import Callable
from urllib.parse import quote

from django.http import HttpRequest, HttpResponse, HttpResponseBase

MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_MARK = re.compile(f"[{MARKS}]")
_IN_HEADER = re.compile("|".join(map(quote, MARKS)))
# A field sends back what it was given, and a mark in it reaches no further. Users' quotes and brackets are escaped.
_FIELD_OR_MARK = re.compile(rf"""( value="[^"]*"|<textarea.*?</textarea>)|[{MARKS}]""", re.DOTALL)

_Handler = Callable[[HttpRequest], HttpResponseBase]


def without_marks(text: str) -> str:
    return _MARK.sub("", text)


def drop_marks(get_response: _Handler) -> _Handler:
    """Middleware for every page and the name of every download. The bytes of a file are left alone."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if disposition := response.get("Content-Disposition"):
            response["Content-Disposition"] = _IN_HEADER.sub("", disposition)
        is_page = not disposition and response.get("Content-Type", "").startswith("text/html")
        if is_page and isinstance(response, HttpResponse) and _MARK.search(page := response.text):
            response.content = _FIELD_OR_MARK.sub(r"\1", page)
        return response

    return middleware
