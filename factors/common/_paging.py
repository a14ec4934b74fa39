"""Long lists on a screen. `templates/_pages.html` draws the links."""

from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest


def page_of(request: HttpRequest, rows: Any, per_page: int = 50) -> Page:
    """The page that `?page=` asks for. A number out of range gives the last, and anything else the first."""
    return Paginator(rows, per_page).get_page(request.GET.get("page"))
