"""The units that the product accepts.

Pint's own list is not used: it reads "ton" as 907 kg and "kt" as a knot. Distance, area and volume are separate
dimensions here, so that km/L stays km/L and a distance never passes for the root of an area.
"""

import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import pint

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _

BASE_UNITS = {
    "mass": "kg",
    "distance": "km",
    "area": "m2",
    "volume": "L",
    "energy": "MJ",
    "time": "year",
    "money": "yen",
    "count": "piece",
    "voltage": "kV",
    "apparent_power": "MVA",
    "frequency": "Hz",
}

# Symbol: its size, and other ways to write it.
UNITS: dict[str, tuple[str, str]] = {
    "mg": ("kg / 1e6", "ミリグラム"),
    "g": ("kg / 1000", "gram grams グラム"),
    "kg": ("kg", "kgs kilogram kilograms キログラム"),
    "t": ("1000 * kg", "ton tons tonne tonnes トン"),
    "kt": ("1e6 * kg", "千t 千トン"),
    "m": ("km / 1000", "metre metres meter meters メートル"),
    "km": ("km", "kilometre kilometres kilometer kilometers キロメートル"),
    "m2": ("m2", "m^2 平方メートル 平米"),
    "a": ("100 * m2", "are アール"),
    "10a": ("1000 * m2", "10アール"),
    "ha": ("10000 * m2", "hectare hectares ヘクタール"),
    "mL": ("L / 1000", "ml cc ミリリットル"),
    "L": ("L", "litre litres liter liters リットル"),
    "kL": ("1000 * L", "キロリットル"),
    "m3": ("1000 * L", "m^3 立方メートル 立米"),
    "1000m3": ("1e6 * L", "千m3 千立方メートル"),
    "MJ": ("MJ", "メガジュール"),
    "GJ": ("1000 * MJ", "ギガジュール"),
    "Mcal": ("4.1868 * MJ", ""),
    "kWh": ("3.6 * MJ", "キロワット時"),
    "MWh": ("3600 * MJ", "千kWh メガワット時"),
    "GWh": ("3.6e6 * MJ", "百万kWh ギガワット時"),
    "kW": ("3.6 * 8760 * MJ / year", "キロワット"),
    "MW": ("3600 * 8760 * MJ / year", "メガワット"),
    "t-km": ("1000 * kg * km", "tkm t*km t·km t・km t.km tonne.km tonne-km ton-km トンキロ"),
    "h": ("year / 8760", "hour hours 時間"),
    "day": ("year / 365", "days 日"),
    "year": ("year", "years yr 年"),
    "yen": ("yen", "JPY ¥ 円"),
    "1000yen": ("1000 * yen", "千円"),
    "piece": ("piece", "pieces pcs 個 本 枚 台 基"),
    "kV": ("kV", ""),
    "kVA": ("MVA / 1000", ""),
    "MVA": ("MVA", ""),
    "Hz": ("Hz", ""),
    "%": ("0.01", "percent パーセント"),
    "": ("1", ""),
}

LABELS = {"m2": "m²", "m3": "m³", "10a": "10 a", "1000m3": "1,000 m³", "1000yen": "1,000 yen"}


class Dimension(NamedTuple):
    powers: tuple[tuple[str, float], ...] = ()

    def __mul__(self, other: "Dimension") -> "Dimension":  # type: ignore[override]
        powers = dict(self.powers)
        for name, power in other.powers:
            powers[name] = powers.get(name, 0) + power
        return Dimension(tuple(sorted((name, power) for name, power in powers.items() if power)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * Dimension(tuple((name, -power) for name, power in other.powers))

    def __str__(self) -> str:
        """The base unit, such as kg/L."""

        def side(sign: int) -> list[str]:
            return [BASE_UNITS[n] + (f"^{abs(p):g}" if abs(p) != 1 else "") for n, p in self.powers if p * sign > 0]

        above, below = side(1), side(-1)
        return "/".join(["·".join(above) or ("1" if below else ""), *below])


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    dimension: Dimension
    size: float  # in base units

    @property
    def label(self) -> str:
        return _label(self.symbol)


@lru_cache(maxsize=1024)
def _label(symbol: str) -> str:
    return "/".join(LABELS.get(part, part) for part in symbol.split("/"))


def _define() -> dict[str, Unit]:
    registry: pint.UnitRegistry = pint.UnitRegistry(None)
    for dimension, symbol in BASE_UNITS.items():
        registry.define(f"{symbol} = [{dimension}]")
    units = {}
    for symbol, (size, _spellings) in UNITS.items():
        quantity = registry.Quantity(size)
        powers = sorted((name.strip("[]"), float(str(power))) for name, power in quantity.dimensionality.items())
        units[symbol] = Unit(symbol, Dimension(tuple(powers)), float(quantity.magnitude))
    return units


_UNITS = _define()
_SPELLINGS = {word: _UNITS[symbol] for symbol, (_size, others) in UNITS.items() for word in [symbol, *others.split()]}
# Letter case is forgiven, except where it is all that tells milli from mega.
_ANY_CASE = {word.lower(): unit for word, unit in _SPELLINGS.items() if not word.lower().startswith(("mg", "ml"))}

PLAIN = Dimension()
MASS = _UNITS["kg"].dimension
VOLUME = _UNITS["L"].dimension
TIME = _UNITS["year"].dimension


def _spelled(word: str) -> Unit | None:
    if word in ("mJ", "mW", "mWh"):  # rightly written for a unit a billion times smaller than ours
        return None
    return _SPELLINGS.get(word) or _ANY_CASE.get(word.lower())


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit from our list, or a ratio of them such as kWh/kg."""
    words = "".join(unicodedata.normalize("NFKC", text).replace(",", "").split()).split("/")
    parts = [_spelled(word) for word in words]
    known = [part for part in parts if part]
    if len(known) < len(parts) or (len(words) > 1 and "" in words):
        raise InputError(_("“{unit}” is not a unit that we know."), unit=text.strip()[:40])
    unit = known[0]
    for below in known[1:]:
        unit = Unit(f"{unit.symbol}/{below.symbol}", unit.dimension / below.dimension, unit.size / below.size)
    return unit


def units_like(unit: Unit) -> list[Unit]:
    """The listed units of the same dimension, this one included."""
    others = [other for other in _UNITS.values() if other.dimension == unit.dimension]
    return others if unit in others and unit.dimension != PLAIN else [unit]


def convert(value: float, given: Dimension, wanted: Dimension, density: float | None) -> float | None:
    """Between base units. Mass and volume convert only by a stated density, in kg/L."""
    if given == wanted:
        return value
    if density and (given, wanted) == (VOLUME, MASS):
        return value * density
    if density and (given, wanted) == (MASS, VOLUME):
        return value / density
    return None
