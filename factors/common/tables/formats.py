"""Number formats, which are all that tells a date or a percentage from a plain number in an Excel file."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache

from factors.common.tables.values import Percentage, Value, error_value, moment_text

# Formats that a file names by number alone. Those from 27 to 36 and 50 to 58 are the East Asian dates.
_BUILT_IN = {9: "%", 10: "%"} | dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "y")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|G/標準|standard|e[+-]', re.IGNORECASE)


def number_reader(number: int, code: str | None, from_1904: bool) -> Callable[[float], Value]:
    """How to take the numbers of cells that have this format."""
    symbols = _symbols(code[:255]) if code else _BUILT_IN.get(number, "")
    if "%" in symbols:
        return Percentage.of_fraction
    if re.search("[ymdhse]", symbols):
        return _date_1904 if from_1904 else _date_1900
    return float


@lru_cache(maxsize=256)
def _symbols(code: str) -> str:
    return _LITERAL.sub("", code).partition(";")[0].lower()


def _date_1904(days: float) -> Value:
    return _date_1900(days + 1462 if days >= 1 else days)


def _date_1900(days: float) -> Value:
    if not 0 <= days < 2_958_465:  # the last day of 9999
        return error_value("####")
    # Excel counts a 29 February 1900 that never was.
    start = datetime.fromisoformat("1899-12-31" if days < 60 else "1899-12-30")
    moment = start + timedelta(seconds=round(days * 86_400))
    return moment.time().isoformat() if days < 1 else moment_text(moment.isoformat())
