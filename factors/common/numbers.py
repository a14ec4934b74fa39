"""Numbers and dates as people type them, and the one rounding rule for showing them."""

import math
import re
import unicodedata
from datetime import date
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Literal

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _

Comma = Literal["thousands", "decimal"]

LARGEST = 1e30  # far above any real figure, and far below where products of figures overflow

# What nearly everyone types, which needs no tidying and leaves no doubt.
_SIMPLE = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,15})?")
_SIMPLE_WITH_UNIT = re.compile(rf"({_SIMPLE.pattern}) ([A-Za-z%][A-Za-z0-9/]{{0,20}})")
_SHAPE = re.compile(r"([+-]?)([0-9.,' ]*[0-9][0-9.,' ]*?)([eE][+-]?[0-9]{1,3})?", re.ASCII)
_WITH_UNIT = re.compile(
    r"([+-]?[0-9.,' ]*?[0-9]\.?(?:[eE][+-]?[0-9]+)?)"
    r"( 10 ?(?:a|アール)| 1,?000 ?(?:m3|yen)| ?[^0-9.,' ].*|)"  # three of our units start with a digit
)
_DATE = re.compile(r"(令和|平成|R|H)?\s*([0-9]{1,4}|元)\s*[-/.年]\s*([0-9]{1,2})\s*[-/.月]\s*([0-9]{1,2})\s*日?")
_POWER = re.compile(r"(?<=[\d.,])(?=[⁰¹²³⁴-⁹₀-₉①-⑳])")
_MIDNIGHT = re.compile(r"[ T]0?0:00(:00)?$")
_YEAR_BEFORE_ERA = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988}


class AmbiguousNumberError(InputError):
    """A lone comma before three digits: 1,234 is 1234 in Tokyo and 1.234 in Paris."""

    def __init__(self, text: str) -> None:
        self.readings = (text.replace(",", ""), text.replace(",", "."))
        super().__init__(
            _("“{text}” could be {whole} or {fraction}. Type one of those, or say what a comma means in your numbers."),
            text=text,
            whole=self.readings[0],
            fraction=self.readings[1],
        )


def tidy(text: str) -> str:
    """Full-width characters as ASCII, and every kind of space and minus as the plain one."""
    text = _POWER.sub("^", text)  # or 10³ would become 103
    return " ".join(unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'").split())


@lru_cache(maxsize=4096)
def parse_number(text: str, comma: Comma | None = None) -> float:
    """`comma` says what a lone comma before three digits means; without it, that case is refused."""
    if comma != "decimal" and _SIMPLE.fullmatch(text):
        return float(text)
    tidied = tidy(text)
    shape = _SHAPE.fullmatch(tidied) if len(tidied) <= 60 else None
    digits = _plain_digits(shape[2].strip(), comma, tidied) if shape else None
    if not shape or digits is None:
        raise InputError(_("“{text}” is not a number."), text=tidied[:40])
    number = float(shape[1] + digits + (shape[3] or ""))
    return check_magnitude(number, tidied) if digits.strip("0.") else 0.0


def check_magnitude(number: float, text: str) -> float:
    """For a number that is not meant as zero."""
    if not 1 / LARGEST <= abs(number) <= LARGEST:
        raise InputError(_("“{text}” is too large or too small to be a real figure."), text=text)
    return number


def _plain_digits(text: str, comma: Comma | None, typed: str) -> str | None:
    one_group = re.fullmatch(r"[1-9][0-9]{0,2}([.,])[0-9]{3}", text)
    if one_group and one_group[1] == ",":
        if comma is None:
            raise AmbiguousNumberError(typed)
        return text.replace(",", "" if comma == "thousands" else ".")
    if one_group and comma == "decimal":
        raise InputError(
            _("“{text}” could be {whole} or {fraction}. Type one of those."),
            text=typed,
            whole=typed.replace(".", ""),
            fraction=typed.replace(text, text.replace(".", ",").rstrip("0").rstrip(",")),
        )
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", text):
        return text.replace(",", ".")
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?", text)
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}" if grouped else None


@lru_cache(maxsize=4096)
def split_quantity(text: str) -> tuple[str, str]:
    """ "1 200 kg" as ("1 200", "kg"). Text that starts with no number comes back whole, to be refused as one."""
    if simple := _SIMPLE_WITH_UNIT.fullmatch(text):
        return simple[1], simple[2]
    tidied = tidy(text)
    found = _WITH_UNIT.fullmatch(tidied) if len(tidied) <= 100 else None
    return (found[1], found[2].strip()) if found else (tidied, "")


def parse_date(text: str) -> date:
    """Year first, as in 2024-04-01, 2024/4/1, 2024年4月1日 or 令和6年4月1日. Other orders are ambiguous."""
    tidied = tidy(text)
    found = _DATE.fullmatch(_MIDNIGHT.sub("", tidied)) if len(tidied) <= 60 else None
    if not found or not re.fullmatch("元|0?[1-9]|[1-9][0-9]" if found[1] else "[1-9][0-9]{3}", found[2]):
        raise InputError(_("“{text}” is not a date. Write the year first, as in 2024-04-01."), text=tidied[:40])
    era, year, month, day = found.groups()
    try:
        return date(_YEAR_BEFORE_ERA.get(era, 0) + (1 if year == "元" else int(year)), int(month), int(day))
    except ValueError:
        raise InputError(_("There is no such day as “{text}”."), text=tidied) from None


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.14e}")  # drops the binary noise that would tip a half downward


def _to_places(number: float, places: int) -> Decimal:
    """Rounded half up to so many decimals. It is never minus zero."""
    if not math.isfinite(number):
        return Decimal(number)
    rounded = _decimal(number).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, Context(MAX_PREC))
    return rounded or abs(rounded)


def significant(number: float, digits: int) -> Decimal:
    """Rounded half up to so many digits, trailing zeros kept."""
    if not number or not math.isfinite(number):
        return Decimal(number or 0)  # never minus zero
    exact = _decimal(number)
    rounded = exact.quantize(Decimal(1).scaleb(exact.adjusted() - digits + 1), ROUND_HALF_UP)
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - digits + 1))


def format_number(number: float, digits: int = 6) -> str:
    """For inputs and workings: no trailing zeros, and whole numbers in full."""
    if number and abs(number) < 1e-7:
        return f"{significant(number, digits).normalize():e}"
    whole_digits = min(len(f"{abs(number):.0f}"), 15)
    return f"{significant(number, max(digits, whole_digits)).normalize():,f}"


def format_mass(kilograms: float, digits: int = 3) -> tuple[str, str]:
    """A footprint in g, kg or t. It is rounded before the unit is chosen, so 999.6 g is 1.00 kg."""
    rounded = significant(kilograms, digits)
    if not rounded:
        return "0", "kg"
    shift, unit = (3, "g") if abs(rounded) < 1 else (0, "kg") if abs(rounded) < 1000 else (-3, "t")
    return f"{rounded.scaleb(shift):,f}", unit
