"""Template filters for a declaration's terms."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from django import template
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from declarations.models import Declaration, Revision, Verification
from declarations.presentation.wording import DATA_CLASSES, class_list
from factors.common.messages import Message, in_words

# A draft's pages, by the part of their address after its id, under the tab that groups them.
STEPS = {
    "data": ("form", "spreadsheets", "suppliers", "evidence"),
    "result": ("result", "analysis", "documents"),
}

register = template.Library()
register.filter("classes", class_list)


@register.filter
def data_class(name: str) -> str:
    return str(DATA_CLASSES[name])


@register.filter
def allowed(classes: Iterable[str]) -> str:
    return _allowed(tuple(classes), get_language())


@lru_cache(maxsize=64)
def _allowed(classes: tuple[str, ...], _language: str | None) -> str:
    return _("Allowed: %(classes)s") % {"classes": class_list(classes)}


@register.filter
def worded(text: Message | str, source: Any) -> str:
    """A message in the reader's language, by a snapshot or a PCR version. A plain string is a user's, and stays."""
    return in_words(text, source.translate)


@register.filter
def translated(text: str, source: Any) -> str:
    """A definition's own wording."""
    return str(source.translate(text))


@register.filter
def step_of(path: str, declaration: Declaration) -> str:
    page = path.removeprefix(declaration.get_absolute_url()).partition("/")[0]
    return next((step for step, pages in STEPS.items() if page in pages), "")


@register.filter
def latest_state(declaration: Declaration) -> str | None:
    return declaration.revisions.values_list("state", flat=True).first()


@register.inclusion_tag("declarations/_status.html")
def status(revision: str | None = None, verification: str | None = None, has_draft: bool = False) -> dict[str, str]:
    """From the states of the latest revision and its verification."""
    if not revision or (has_draft and revision != Revision.State.RETURNED):
        return {"state": "draft", "words": _("Draft")}
    if verification:
        return {"state": verification, "words": str(Verification.State(verification).label)}
    return {"state": revision, "words": str(Revision.State(revision).label)}
