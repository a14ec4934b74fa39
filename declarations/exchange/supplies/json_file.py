"""Somebody else's JSON, read within bounds and field by field."""

import json
import re
from datetime import UTC, datetime
from typing import Any, NoReturn

from declarations.domain._bounded_json import RepeatedKeyError, TooDeepError, load_json
from factors.common.decoding import decode
from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import check_magnitude

MAX_BYTES = 2 * 1024 * 1024
MAX_DEPTH = 20
LONGEST = 200  # of a text that is kept

_DECIMAL = re.compile(r"[+-]?([0-9]{1,40}(\.[0-9]{0,60})?|\.[0-9]{1,60})([eE][+-]?[0-9]{1,2})?")


def refuse(place: str, text: str, /, **values: object) -> NoReturn:
    raise FileError(Fault(place, Message(text, {name: str(value) for name, value in values.items()})))


def read_json(data: bytes, name: str) -> Any:
    """Numbers stay text, as PACT's own decimals are."""
    if len(data) > MAX_BYTES:
        refuse(name, _("The file is larger than {limit} MB."), limit=MAX_BYTES >> 20)
    if not (text := decode(data, name)).strip():
        refuse(name, _("The file is empty."))
    try:
        return load_json(text, max_depth=MAX_DEPTH, unique_keys=True, number=str, constant=str)
    except json.JSONDecodeError as error:
        cause = _("This is not JSON: something is wrong at character {column}. Ask the supplier for its PACT file.")
        refuse(f"{name}, line {error.lineno}", cause, column=error.colno)
    except RepeatedKeyError as error:
        refuse(name, _("“{key}” is given twice in one place, so it is not clear which holds."), key=_clean(error.key))
    except TooDeepError:
        refuse(name, _("The file is nested more than {limit} levels deep, which no footprint is."), limit=MAX_DEPTH)


def _clean(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))[:LONGEST]


class Fields:
    """One object. A null or an empty text is absent, and keys that nobody asks for are passed over."""

    def __init__(self, content: Any, place: str) -> None:
        if not isinstance(content, dict):
            refuse(place, _("A PACT footprint has an object here, with its fields in braces."))
        self.content: dict[str, Any] = content
        self.place = place

    def refuse(self, key: str, text: str, /, **values: object) -> NoReturn:
        refuse(f"{self.place}, {key}", text, **values)

    def missing(self, key: str) -> NoReturn:
        self.refuse(key, _("This is missing, and the footprint cannot be used without it."))

    def group(self, key: str) -> "Fields":
        return self.missing(key) if self.content.get(key) is None else Fields(self.content[key], f"{self.place}, {key}")

    def text(self, key: str) -> str:
        return self._text(key, self.content.get(key))

    def texts(self, key: str) -> list[str]:
        listed = self.content.get(key)
        return [text for it in (listed if isinstance(listed, list) else [listed]) if (text := self._text(key, it))]

    def _text(self, key: str, value: Any) -> str:
        if value is not None and not isinstance(value, str):
            self.refuse(key, _("One text or number is expected here."))
        return _clean(value or "")

    def number(self, key: str) -> float | None:
        if not (text := self.text(key)):
            return None
        if not _DECIMAL.fullmatch(text):
            self.refuse(key, _("“{text}” is not a decimal as PACT writes it, such as 1234.5."), text=text[:40])
        try:
            return check_magnitude(float(text), text[:40]) if float(text) else 0.0
        except InputError as error:
            raise FileError(Fault(f"{self.place}, {key}", error.message)) from None

    def size(self, key: str) -> float | None:
        if (number := self.number(key)) is not None and number < 0:
            self.refuse(key, _("This cannot be negative."))
        return number

    def moment(self, key: str) -> datetime | None:
        if not (text := self.text(key)):
            return None
        try:
            moment = datetime.fromisoformat(text.upper())
        except ValueError:
            moment = None
        if moment is None or not 1900 < moment.year < 9990:
            self.refuse(key, _("“{text}” is not a time as PACT writes it: 2025-12-31T00:00:00Z."), text=text[:40])
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
