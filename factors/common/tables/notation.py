"""What commas and points mean in the numbers that one table holds as text."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property

from factors.common.numbers import Comma, parse_number, tidy
from factors.common.tables.values import Value

_UNCLEAR = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}([eE][+-]?[0-9]+)?")
_CLUE = re.compile(
    r"[+-]?(?:(?P<comma_groups>[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?)"
    r"|(?P<point_groups>[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?)"
    r"|(?P<decimal_point>[0-9' ]*\.[0-9]+)"
    r"|(?P<decimal_comma>[0-9' ]*,[0-9]+))(?:[eE][+-]?[0-9]+)?"
)


class Notation:
    """Settles 1,234 and 1.234 by the numbers around them that can be read only one way, if those agree."""

    def __init__(self, values: Callable[[], Iterable[Value]], semicolons: bool) -> None:
        self._values = values
        self._semicolons = semicolons  # the mark of a country that writes a decimal comma

    def parse(self, text: str, comma: Comma | None) -> float:
        """`comma` is the user's own word on the matter."""
        text = tidy(text)
        if not _UNCLEAR.fullmatch(text):
            return parse_number(text)
        if comma is None:
            point = bool(self._clues & {"decimal_point", "comma_groups"})
            decimal = bool(self._clues & {"decimal_comma", "point_groups"})
            if point != decimal:
                comma = "thousands" if point else "decimal"
            elif "." in text and (decimal or self._semicolons):
                return parse_number(text, "decimal")  # which refuses it, naming both readings
        if comma == "decimal" and self._clues & {"point_groups", "decimal_point"} == {"point_groups"}:
            text = text.replace(".", "")
        return parse_number(text, comma)

    @cached_property
    def _clues(self) -> set[str | None]:
        texts = {value for value in self._values() if isinstance(value, str) and len(value) <= 60}
        numbers = (tidy(text).rstrip("% ") for text in texts)
        return {clue.lastgroup for text in numbers if (clue := _CLUE.fullmatch(text)) and not _UNCLEAR.fullmatch(text)}
