"""An emission factor, as the engine and the documents see it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from factors.common.units import Unit, parse_unit

SUPPLY_PREFIX = "supply."
GATE, DELIVERY, DISPOSAL = "gate", "delivery", "disposal"  # the parts of a supplier's result
# What describes a factor in words.
DETAILS = (
    "name",
    "name_ja",
    "category",
    "boundary",
    "region",
    "year",
    "gwp_basis",
    "source",
    "url",
    "licence",
    "quality",
    "note",
    "note_ja",
)


class Supplier(NamedTuple):
    """What marks a factor as one part of a supplier's result."""

    part: str
    primary_share: float  # from 0 to 1
    is_verified: bool  # by this programme
    standing: str = "valid"  # or superseded, expired or withdrawn, on the day of the calculation


def part_key(key: str, part: str) -> str:
    """A row names the part up to the gate, and the others are found from it."""
    return key if part == GATE else f"{key}.{part}"


@dataclass(frozen=True, slots=True)
class Factor:
    key: str
    per: str  # a unit's symbol
    flows: Mapping[str, float]  # kg, or MJ of energy, for one `per`; a fuel's heating value is its flow of energy
    density: float | None = None  # kg/L
    name: str = ""
    name_ja: str = ""
    category: str = ""
    boundary: str = ""
    region: str = ""
    year: str = ""
    gwp_basis: str = ""
    source: str = ""
    url: str = ""
    licence: str = ""
    quality: tuple[str, ...] = ()  # among stand_in, weak, sum and derived
    note: str = ""
    note_ja: str = ""
    restricted: bool = False  # came as licensed data. A source can be restricted later too: ask factors.licensing
    supplier: Supplier | None = None

    @property
    def unit(self) -> Unit:
        return parse_unit(self.per)

    @property
    def is_stand_in(self) -> bool:
        return "stand_in" in self.quality

    @property
    def data_class(self) -> str:
        """An applicant's own factor has the class that its row gives instead."""
        return "primary" if self.supplier and self.supplier.is_verified else "secondary"

    def is_in(self, category: str) -> bool:
        """ "material" takes in "material/resin". A factor with no category goes by the start of its key."""
        return f"{self.category or self.key.partition('.')[0]}/".startswith(f"{category}/")

    def to_json(self) -> dict[str, Any]:
        data = {name: getattr(self, name) for name in self.__slots__}
        if not self.restricted:
            del data["restricted"]  # so that a digest made without this key still holds
        if supplier := data.pop("supplier"):
            data["supplier"] = supplier._asdict()
        return {**data, "flows": dict(self.flows), "quality": list(self.quality)}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Factor":
        supplier = Supplier(**data["supplier"]) if "supplier" in data else None
        return cls(**{**data, "quality": tuple(data.get("quality", ())), "supplier": supplier})


Factors = Mapping[str, Factor]
