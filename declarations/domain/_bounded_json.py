"""JSON that somebody else wrote. Each caller limits the size as it reads, and words the refusals for its own reader."""

import json
from collections.abc import Callable
from typing import Any


class TooDeepError(ValueError):
    """The nesting is deeper than the caller allows, or than Python can follow."""


class RepeatedKeyError(ValueError):
    """Of two values under one key, a lenient reader would drop one without a word."""

    def __init__(self, key: str) -> None:
        super().__init__(key)
        self.key = key


def load_json(
    content: str | bytes,
    *,
    max_depth: int | None = None,
    unique_keys: bool = False,
    number: Callable[[str], Any] | None = None,
    constant: Callable[[str], Any] | None = None,
) -> Any:
    """Whatever is wrong raises a ValueError. `number` reads each number's text, and `constant` NaN and Infinity."""
    hook = _with_unique_keys if unique_keys else None
    try:
        data = json.loads(
            content, parse_int=number, parse_float=number, parse_constant=constant, object_pairs_hook=hook
        )
    except RecursionError:
        raise TooDeepError from None
    if max_depth is not None and _is_deeper(data, max_depth):
        raise TooDeepError
    return data


def _with_unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise RepeatedKeyError(key)
        found[key] = value
    return found


def _is_deeper(data: Any, limit: int) -> bool:
    """Each object or list is one level."""
    level = [data] if isinstance(data, dict | list) else []
    for _depth in range(limit):
        held = (it.values() if isinstance(it, dict) else it for it in level)
        level = [inner for values in held for inner in values if isinstance(inner, dict | list)]
    return bool(level)
