"""What a factor can list, and how the greenhouse gases among them are weighed."""

from typing import NamedTuple

from factors.common.messages import gettext_noop as _


class Flow(NamedTuple):
    title: str
    unit: str = "kg"


FLOWS = {
    "CO2e": Flow(_("Greenhouse gases, already weighed")),
    "CO2": Flow(_("Fossil carbon dioxide")),
    "CO2_biogenic": Flow(_("Biogenic carbon dioxide")),
    "CH4": Flow(_("Fossil methane")),
    "CH4_biogenic": Flow(_("Biogenic methane")),
    "N2O": Flow(_("Nitrous oxide")),
    "SF6": Flow(_("Sulphur hexafluoride")),
    "SOx": Flow(_("Sulphur oxides")),
    "NOx": Flow(_("Nitrogen oxides")),
    "COD": Flow(_("Chemical oxygen demand")),
    "energy": Flow(_("Energy"), "MJ"),
    "coal": Flow(_("Coal")),
    "crude_oil": Flow(_("Crude oil")),
    "natural_gas": Flow(_("Natural gas")),
    "uranium": Flow(_("Uranium")),
    "limestone": Flow(_("Limestone")),
    "concrete": Flow(_("Concrete")),
    "water": Flow(_("Water")),
    "landfilled_waste": Flow(_("Landfilled waste")),
    "recycled_waste": Flow(_("Waste sold or recycled")),
    "low_level_radioactive_waste": Flow(_("Low-level radioactive waste")),
    "high_level_radioactive_waste": Flow(_("High-level radioactive waste")),
}

BIOGENIC = {"CO2": "CO2_biogenic", "CH4": "CH4_biogenic"}


def _basis(fossil_methane: float, biogenic_methane: float, nitrous_oxide: float, sf6: float) -> dict[str, float]:
    return {
        "CO2e": 1.0,
        "CO2": 1.0,
        "CO2_biogenic": 0.0,
        "CH4": fossil_methane,
        "CH4_biogenic": biogenic_methane,
        "N2O": nitrous_oxide,
        "SF6": sf6,
    }


# 100-year global warming potentials from the IPCC's second to sixth assessment reports.
GWP = {
    "SAR": _basis(21, 21, 310, 23_900),
    "TAR": _basis(23, 23, 296, 22_200),
    "AR4": _basis(25, 25, 298, 22_800),
    "AR5": _basis(28, 28, 265, 23_500),
    "AR6": _basis(29.8, 27, 273, 24_300),
}

GREENHOUSE_GASES = frozenset(GWP["SAR"])
