"""A supplier's result as a buyer is given it, and the factors that it turns into."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from factors.common.canonical import digest
from factors.common.numbers import format_number
from factors.common.units import MASS, VOLUME, parse_unit
from factors.factor import DELIVERY, DISPOSAL, GATE, SUPPLY_PREFIX, Factor, Supplier, part_key

PARTS = {
    GATE: gettext_lazy("Up to the supplier's gate"),
    DELIVERY: gettext_lazy("Delivery to the buyer"),
    DISPOSAL: gettext_lazy("Disposal"),
}
WEIGHED = ("piece", "m2")  # base units that a buyer's rows do not count in, and which convert by their mass
_USUAL = {"L": "m3", "MJ": "kWh", "km·kg": "t-km", "year": "h"}


class Part(NamedTuple):
    name: str
    co2e: float  # kg for one declared unit
    primary_share: float

    @property
    def title(self) -> str:
        return str(PARTS[self.name])


class Basis(NamedTuple):
    """The declared unit, in the unit that the factors are per."""

    quantity: float
    per: str
    density: float | None = None


@dataclass(frozen=True)
class Offer:
    """Nothing here is other than what the supplier published or sent."""

    product: str
    company: str
    reference: str  # the verification ID, or the footprint's id
    is_verified: bool
    declared_unit: Mapping[str, str]  # by language
    amount: float | None  # of the declared unit, in `unit`
    unit: str  # a base unit
    mass: float | None  # kg
    parts: tuple[Part, ...]  # the one up to the gate comes first
    gwp_bases: tuple[str, ...]
    valid_until: str  # the last day
    region: str = ""

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Offer":
        parts = tuple(Part(*part) for part in data["parts"])
        return cls(**{**data, "parts": parts, "gwp_bases": tuple(data["gwp_bases"])})

    @property
    def key(self) -> str:
        return SUPPLY_PREFIX + digest(self.to_json())[:16]

    @property
    def name(self) -> str:
        return f"{self.product} ({self.company}, {self.reference if self.is_verified else self.reference[:8]})"

    @property
    def unit_in_words(self) -> str:
        return self.declared_unit.get(translation.get_language() or "") or self.declared_unit["en"]

    @property
    def basis(self) -> Basis | None:
        """None where there is no figure at the gate, or no amount to divide it by."""
        if not self.parts or self.parts[0].name != GATE:
            return None
        if self.mass and (self.unit in WEIGHED or not self.amount or not self.unit):
            return Basis(self.mass, "kg")
        if not self.amount or self.unit not in ("kg", *WEIGHED, *_USUAL):
            return None
        per = parse_unit(_USUAL.get(self.unit, self.unit))
        density = self.mass / self.amount if self.mass and per.dimension == VOLUME else None
        return Basis(self.amount / per.size, per.symbol, density)

    @property
    def conversion(self) -> str:
        """How a row's amount meets the declared unit, or why it cannot."""
        basis = self.basis
        if basis is None:
            return _("It has no figure at the gate for a known amount or mass, so no row can take it.")
        per = parse_unit(basis.per)
        if per.dimension == MASS and self.unit != "kg":
            text = _("One declared unit (%(unit)s) weighs %(mass)s kg. Enter the mass of what you buy.")
        elif basis.per in WEIGHED:
            text = _("Its declared unit (%(unit)s) has no mass, so a row in kg or L cannot take it. Ask the supplier.")
        elif per.dimension == VOLUME and not basis.density:
            text = _("Enter the volume that you buy. A row in kg needs a density, since the supplier gives none.")
        else:
            text = _("Enter the amount that you buy, in %(per)s or a like unit.")
        return text % {"unit": self.unit_in_words, "mass": format_number(self.mass or 0), "per": per.label}

    def factors(self) -> list[Factor]:
        """One for each part. A draft keeps them as they were made on the day that it took the result."""
        basis = self.basis
        assert basis is not None
        with translation.override("ja"):
            japanese = [self._words(part) for part in self.parts]
        with translation.override("en"):
            english = [self._words(part) for part in self.parts]
        return [
            Factor(
                key=part_key(self.key, part.name),
                per=basis.per,
                flows={"CO2e": part.co2e / basis.quantity},
                density=basis.density,
                name=name,
                name_ja=name_ja,
                category="supply/verified" if self.is_verified else "supply/uploaded",
                region=self.region,
                gwp_basis=" + ".join(self.gwp_bases),
                source=f"{self.company}, {'' if self.is_verified else 'PACT '}{self.reference}",
                note=note,
                note_ja=note_ja,
                supplier=Supplier(part.name, part.primary_share, self.is_verified),
            )
            for part, (name, note), (name_ja, note_ja) in zip(self.parts, english, japanese, strict=True)
        ]

    def _words(self, part: Part) -> tuple[str, str]:
        name = self.name if part.name == GATE else f"{self.name} – {part.title}"
        figures = {
            "part": part.title,
            "co2e": format_number(part.co2e),
            "share": format_number(part.primary_share * 100),
        }
        note = _("%(part)s: %(co2e)s kg CO2e for one declared unit, %(share)s %% of it from primary data.") % figures
        return name, f"{note} {self.conversion}"
