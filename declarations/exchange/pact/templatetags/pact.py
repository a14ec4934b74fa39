"""A footprint's JSON, for people to read."""

from datetime import date, datetime, time, timedelta

from django import template
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.exchange.pact.export import UNITS, Json
from factors.common.numbers import format_number
from factors.common.units import parse_unit

register = template.Library()

PARTS = {
    "fossilGhgEmissions": _("Fossil emissions, with all that came as CO2e"),
    "biogenicNonCO2Emissions": _("Biogenic methane"),
    "biogenicCO2Uptake": _("CO2 taken up in the product, not in the total"),
    "packagingGhgEmissions": _("Packaging, within the total"),
    "outboundLogisticsGhgEmissions": _("Your delivery, not in the total"),
}


@register.simple_tag
def pact_figures(footprint: Json) -> Json:
    pcf = footprint["pcf"]
    symbol = next(ours for ours, theirs, _mark in UNITS if theirs == pcf["declaredUnitOfMeasurement"])
    unit = _("piece") if symbol == "piece" else parse_unit(symbol).label

    def share(name: str) -> float | None:
        return float(pcf[name]) / 100 if name in pcf else None

    return {
        "total": float(pcf["pcfExcludingBiogenicUptake"]),
        "unit": f"{format_number(float(pcf['declaredUnitAmount']))}\u00a0{unit}",
        "parts": [(title, float(pcf[name]) if name in pcf else None) for name, title in PARTS.items()],
        "primary": share("primaryDataShare"),
        "exempted": share("exemptedEmissionsPercent"),
        "period": _days(pcf, "referencePeriod"),
        "validity": _days(footprint, "validityPeriod"),
    }


def _days(holder: Json, name: str) -> str:
    """From the first day to the last. PACT's ends are the midnight after it."""
    if f"{name}Start" not in holder:
        return ""
    start, end = (_day(holder[name + side]) for side in ("Start", "End"))
    return f"{start} – {end - timedelta(days=1)}"


def _day(timestamp: str) -> date:
    """The day that begins then, in UTC or else in the programme's time zone."""
    moment = datetime.fromisoformat(timestamp)
    return moment.date() if moment.time() == time() else timezone.localdate(moment)
