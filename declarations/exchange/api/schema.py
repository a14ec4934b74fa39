"""The OpenAPI schema, and the page on which to read it."""

import json
from functools import cache

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import include, path
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.settings import patched_settings

V1 = path("api/v1/", include("declarations.exchange.api.routes"))

SETTINGS = {
    "TITLE": "cfpsite API",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "DESCRIPTION": (
        "Fill in, calculate, submit, review and look up product carbon footprints.\n\n"
        "Send a token as `Authorization: Bearer …`. PCRs and the registry need none. "
        "Figures are decimal text, so that no digit is lost. "
        "A change to a draft needs its last `ETag` in `If-Match`. "
        "Every error has a `code`, a `message`, and under `errors` the fields or places at fault."
    ),
    "COMPONENT_SPLIT_REQUEST": True,
    "COMPONENT_SPLIT_PATCH": False,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "POSTPROCESSING_HOOKS": [],  # choices stay with their fields, where a reader looks for them
    "SORT_OPERATIONS": False,
    "SORT_OPERATION_PARAMETERS": False,
}


@cache
def openapi() -> str:
    with patched_settings(SETTINGS), translation.override("en"):
        generator = SchemaGenerator(patterns=[V1])  # type: ignore[no-untyped-call]
        document = generator.get_schema(public=True)  # type: ignore[no-untyped-call]
        for name, shape in document["components"]["schemas"].items():
            if name.endswith("Request"):
                shape["additionalProperties"] = False  # as `StrictSerializer` has it
        return json.dumps(document, default=str)


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    """A browser gets the page, and a program the JSON."""
    wanted = request.get_preferred_type(["application/json", "text/html"])
    if wanted == "text/html" and request.GET.get("format") != "json":
        response = render(request, "exchange/api/reference.html")
    else:
        response = HttpResponse(openapi(), content_type="application/json")
    patch_vary_headers(response, ["Accept"])
    return response
