"""How to read one table of a file, and what to record about its source."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from factors.common.messages import gettext_noop as _
from factors.common.tables.sheet import column_number
from factors.flows import FLOWS

ROLES = {
    "id": _("Identifier"),
    "name": _("Name, or a part of it"),
    "name_ja": _("Japanese name"),
    "value": _("Value"),
    "unit": _("Unit of the value"),
    "per": _("Unit that the value is per"),
    "flow": _("Gas or other flow"),
    "density": _("Density in kg/L"),
    "category": _("Category"),
    "boundary": _("Boundary"),
    "region": _("Region"),
    "year": _("Year"),
    "gwp_basis": _("GWP basis"),
    "source": _("Source"),
    "licence": _("Licence"),
    "url": _("Web address"),
    "note": _("Note"),
}
REPEATABLE = ("name", "value", "note")
ASKED = ("source", "licence", "region", "year", "gwp_basis", "category")
DETAILS = (*ASKED, "boundary", "url")

# The kinds of factor that applicants' forms offer.
CATEGORIES = {
    "material": _("Materials"),
    "material/resin": _("Materials: plastic resins, without moulding"),
    "material/moulded": _("Materials: plastics, with moulding"),
    "material/moulding": _("Materials: moulding alone"),
    "material/wood": _("Materials: wood"),
    "material/food": _("Materials: food"),
    "material/fertiliser": _("Materials: fertilisers"),
    "material/pesticide": _("Materials: pesticides"),
    "fuel": _("Fuels"),
    "energy": _("Electricity, steam and heat"),
    "freight": _("Freight"),
    "water": _("Water"),
    "waste": _("Waste"),
    "waste/landfill": _("Waste: landfill"),
    "waste/recycling": _("Waste: recycling"),
    "process": _("Process emissions"),
    "other": _("Other"),
}

Layout = Literal["own", "desnz", "table"]


class MappedColumn(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    role: str
    heading: str = ""  # by which a saved mapping finds the column again
    unit: str = ""  # of a value, such as "g CH4/short ton"; the row's own cells supply what is left out
    flow: str = ""  # in place of the gas that the unit names
    variant: str = ""  # values with the same variant and denominator make one factor

    @model_validator(mode="after")
    def _known(self) -> Self:
        if self.role not in ROLES:
            raise ValueError(f"the role must be one of {', '.join(ROLES)}")
        if self.flow and self.flow not in FLOWS:
            raise ValueError(f"the flow must be one of {', '.join(FLOWS)}")
        return self


class Mapping(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    layout: Layout = "table"
    sheet: str = ""
    title: str = ""  # tells apart stacked tables that have the same headings
    header_row: int = Field(default=1, ge=1)
    last_row: int | None = Field(default=None, ge=1)  # None: as far as the next table
    columns: dict[Annotated[str, Field(pattern="^[A-Z]{1,2}$")], MappedColumn] = {}
    fill_down: bool = False
    prefix: str = ""

    ton: Literal["", "metric", "short", "long"] = ""
    gallon: Literal["", "us", "imperial"] = ""
    heating_value: Literal["", "net", "gross"] = ""
    comma: Literal["", "thousands", "decimal"] = ""
    biogenic: tuple[str, ...] = ()  # the names of rows whose carbon dioxide and methane are biogenic

    # For every factor whose row does not say.
    source: str = ""
    licence: str = ""
    region: str = ""
    year: str = ""
    gwp_basis: str = ""
    category: str = ""
    boundary: str = ""
    url: str = ""
    restricted: bool = False

    def but(self, **changes: object) -> "Mapping":
        return Mapping.model_validate(self.model_dump() | changes)

    def letters(self, role: str) -> list[str]:
        """From left to right."""
        return sorted((letter for letter, column in self.columns.items() if column.role == role), key=column_number)
