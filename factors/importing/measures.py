"""Publishers' units, converted exactly to ours. Applicants never meet these: to them a ton is 1,000 kg."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from factors.common.units import PLAIN, parse_unit

POUND = Fraction("0.45359237")  # kg
MILE = Fraction("1.609344")  # km
FOOT = Fraction("0.3048")  # m
BTU = Fraction("1055.05585262") / 10**6  # MJ, International Table
TONS = {"metric": Fraction(1000), "short": 2000 * POUND, "long": 2240 * POUND}
GALLONS = {"us": Fraction("3.785411784"), "imperial": Fraction("4.54609")}

_FOREIGN: dict[str, tuple[Fraction, str]] = {
    "lb|pound": (POUND, "kg"),
    "(short|us) ton": (TONS["short"], "kg"),
    "(long|imperial) ton": (TONS["long"], "kg"),
    "metric ton(ne)?": (TONS["metric"], "kg"),
    "us gal(lon)?": (GALLONS["us"], "L"),
    "(imperial|imp|uk) gal(lon)?": (GALLONS["imperial"], "L"),
    "bbl": (42 * GALLONS["us"], "L"),
    r"scf|(standard )?cubic f(oo|ee)t|ft\^?3": (FOOT**3, "m3"),
    "ccf": (100 * FOOT**3, "m3"),
    "mcf": (1000 * FOOT**3, "m3"),
    "nm3|m3n|cubic met(re|er)": (Fraction(1), "m3"),
    "square met(re|er)": (Fraction(1), "m2"),
    r"square f(oo|ee)t|sq ft|ft\^?2": (FOOT**2, "m2"),
    "acre": (43_560 * FOOT**2, "m2"),
    "btu": (BTU, "MJ"),
    "therm": (10**5 * BTU, "MJ"),
    "mm ?btu": (10**6 * BTU, "MJ"),
    "tj": (Fraction(10**6), "MJ"),
    "(vehicle )?(mile|mi)": (MILE, "km"),
    "vehicle km|vkm": (Fraction(1), "km"),
    "(t|tonne|metric ton) (km|kilomet(re|er))": (Fraction(1), "t-km"),
    "item|each": (Fraction(1), "piece"),
} | {
    f"({words}) (mile|mi)": (TONS[ton] / 1000 * MILE, "t-km")
    for ton, words in {"metric": "tonne|metric ton", "short": "short ton|us ton", "long": "long ton"}.items()
}
_FOREIGN |= {f"{ton} ton km": (TONS[ton] / 1000, "t-km") for ton in ("short", "long")}

# A factor is stored per the everyday unit of its kind.
_EVERYDAY = {"mg": "kg", "g": "kg", "t": "kg", "kt": "kg", "mL": "L", "kL": "L", "1000m3": "m3"} | {
    "GJ": "MJ",
    "Mcal": "MJ",
    "MWh": "kWh",
    "GWh": "kWh",
}
HEATING_BASIS = re.compile(r"\(?\b(?:(?P<net>net(?: cv)?|ncv|lhv|pci)|gross(?: cv)?|gcv|hhv|pcs(?<=\spcs))\b\)?", re.I)
_SCALE = re.compile(r"(?:(?P<word>thousand|million)|(?:10\^|E)(?P<power>[-+]?\d\d?)|(?P<number>1(?:,000|0)*)) ?(?=\D)")
_OF_WHAT = re.compile(r"^per | (de produit|(of )?(product|material|fuel|waste))$", re.IGNORECASE)
_STATES = {"scf": "at 60 °F", "nm3": "at 0 °C", "m3n": "at 0 °C"}


class PublisherUnit(NamedTuple):
    """One of the publisher's units is `size` of our `symbol`."""

    size: Fraction
    symbol: str
    qualifier: str = ""  # what the conversion cannot carry, and the factor's name therefore must


class AmbiguousUnitError(InputError):
    """Only the person who imports can say. `field` is the mapping's field for the answer."""

    def __init__(self, field: str, text: str, /, **values: object) -> None:
        super().__init__(text, **values)
        self.field = field


@lru_cache(maxsize=1024)
def measure(text: str, ton: str = "", gallon: str = "", heating_value: str = "") -> PublisherUnit:
    words = _OF_WHAT.sub("", tidy(text))
    if basis := HEATING_BASIS.search(words):
        words, heating_value = words.replace(basis[0], "").strip(), "net" if basis["net"] else "gross"
    scale = Fraction(1)
    if (found := _SCALE.match(words)) and words.replace(" ", "") != "10a":
        words = words[found.end() :].strip()
        if found["power"]:
            scale = Fraction(10) ** int(found["power"])
        else:
            scale = Fraction(
                {"thousand": 1000, "million": 10**6}.get(found["word"]) or found["number"].replace(",", "")
            )
    size, symbol, qualifier = _plain(words, text, ton, gallon)
    if symbol in ("MJ", "kWh"):
        qualifier = f"{heating_value} CV" if heating_value else ""
    elif basis:  # the net weight of a product, say
        qualifier = basis[0].strip("()")
    return PublisherUnit(scale * size, symbol, qualifier)


def _plain(words: str, typed: str, ton: str, gallon: str) -> PublisherUnit:
    spelt = re.sub(r"[-.·*_ ]+", " ", words.lower()).strip()
    if re.match(r"passenger|pkm|人", spelt):
        raise InputError(_("“{unit}” counts passengers, which a product's footprint has no unit for."), unit=typed)
    if re.fullmatch(r"tons?( (km|miles?|mi))?", spelt):
        if not ton:
            text = _("“{unit}” may mean a metric tonne, a US short ton or a long ton. Say which.")
            raise AmbiguousUnitError("ton", text, unit=typed)
        spelt = f"{ton} {spelt.replace('tons', 'ton')}"
    if re.fullmatch(r"gal(lon)?s?", spelt):
        if not gallon:
            raise AmbiguousUnitError(
                "gallon", _("“{unit}” may mean a US or an imperial gallon. Say which."), unit=typed
            )
        spelt = f"{gallon} {spelt}"
    for pattern, (size, symbol) in _FOREIGN.items():
        if re.fullmatch(f"(?:{pattern})s?", spelt):
            return PublisherUnit(size, symbol, _STATES.get(spelt, ""))
    unknown = InputError(_("“{unit}” is not a unit that we know."), unit=typed[:40])
    try:
        unit = parse_unit(words)
    except InputError:
        raise unknown from None
    if unit.dimension == PLAIN or "/" in unit.symbol:
        raise unknown
    everyday = parse_unit(_EVERYDAY.get(unit.symbol, unit.symbol))
    return PublisherUnit(Fraction(f"{unit.size / everyday.size:.15g}"), everyday.symbol)


def converted(value: float, unit: PublisherUnit, per: PublisherUnit) -> float:
    """A larger denominator makes a smaller figure: 401 kg per MWh is 0.401 kg per kWh. It is rounded once."""
    return float(Fraction(repr(value)) * unit.size / per.size)
