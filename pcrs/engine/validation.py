"""Checks a file against its schema, and words each fault for the file's author."""

import difflib
from collections.abc import Collection
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from pcrs.engine.yaml_file import find_place, place_of

S = TypeVar("S", bound=BaseModel)


class UnknownKeyError(ValueError):
    def __init__(self, key: str, words: Collection[str]) -> None:
        super().__init__(key)
        self.key, self.words, self.place = key[:60], words, place_of(key)

    def hint(self) -> Message:
        """Slow, so it is made only for the faults that are listed."""
        if near := difflib.get_close_matches(self.key, self.words, 1):
            text = _("“{name}” is not a word of the language; did you mean “{near}”?")
            return Message(text, {"name": self.key, "near": near[0]})
        text = _("“{name}” is not a word of the language; the words here are {known}")
        return Message(text, {"name": self.key, "known": ", ".join(self.words)})


def validate(spec: type[S], data: dict[str, Any], name: str) -> S:
    try:
        return spec.model_validate(data)
    except ValidationError as error:
        raise FileError(*(_fault(detail, data, name) for detail in error.errors()[:50])) from None


def _fault(detail: Any, data: dict[str, Any], name: str) -> Fault:
    path = [str(step + 1) if isinstance(step, int) else step for step in detail["loc"] if step != "[key]"]
    cause = detail.get("ctx", {}).get("error")
    place = place_of(cause) or find_place(data, path) or f"{name}:1"
    return Fault(place, Message("{path}: {cause}", {"path": ".".join(path) or name, "cause": _cause(detail)}))


# By the first word of pydantic's type of error. Its own messages are English, and speak of Python's classes.
_EXPECTED = {
    "missing": _("this must be given"),
    "bool": _("this must be true or false"),
    "int": _("this must be a whole number"),
    "float": _("this is not a number that can be used"),
    "list": _("this must be a list"),
    **dict.fromkeys(("dict", "model"), _("this must be a set of “name: value” lines")),
}


def _cause(detail: Any) -> Message | str:
    context = detail.get("ctx", {})
    error, kind = context.get("error"), detail["type"].partition("_")[0]
    if isinstance(error, UnknownKeyError):
        return error.hint()
    if isinstance(error, InputError):
        return error.message
    if kind == "literal":
        return Message(_("this must be one of {known}"), {"known": context["expected"].replace(" or ", ", ")})
    return Message(_EXPECTED[kind]) if kind in _EXPECTED else str(detail["msg"])
