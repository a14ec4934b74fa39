"""Footprints in PACT's version 3 or 2, as offers."""

import math
import re
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

from declarations.domain.offer import Offer, Part
from declarations.exchange.pact.export import UNITS
from declarations.exchange.pact.identifiers import UUID
from declarations.exchange.supplies.json_file import Fields, read_json, refuse
from factors.common.messages import Fault, FileError, Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import format_number
from factors.common.units import parse_unit
from factors.factor import DELIVERY, GATE

MAX_FOOTPRINTS = 100
TOLERANCE = 0.01  # of a total, for parts that were rounded one by one

_UNITS = {name: parse_unit(symbol) for symbol, name, _mark in UNITS}
_BASES = {"AR2": "SAR", "AR3": "TAR"}
_REMOVALS = ("landManagementBiogenicCO2Removals", "technologicalCO2Removals", "ccsTechnologicalCO2Capture")


class Version(NamedTuple):
    """What it calls the fields that differ."""

    unit: str
    amount: str  # that the figures are for; in version 2 they are for one unit, however many the product holds
    total: str
    including: str
    bases: tuple[str, ...]
    within_total: tuple[str, ...]  # beside the fossil emissions
    beyond_total: tuple[str, ...]  # what the including figure adds


VERSIONS = {
    "3": Version(
        "declaredUnitOfMeasurement",
        "declaredUnitAmount",
        "pcfExcludingBiogenicUptake",
        "pcfIncludingBiogenicUptake",
        ("ipccCharacterizationFactors",),
        ("landUseChangeGhgEmissions", "biogenicNonCO2Emissions", "landManagementBiogenicCO2Emissions", *_REMOVALS),
        ("biogenicCO2Uptake",),
    ),
    "2": Version(
        "declaredUnit",
        "",
        "pCfExcludingBiogenic",
        "pCfIncludingBiogenic",
        ("ipccCharacterizationFactorsSources", "characterizationFactors"),
        ("dLucGhgEmissions", "landManagementGhgEmissions", "otherBiogenicGhgEmissions"),
        ("biogenicCarbonWithdrawal",),
    ),
}


class Received(NamedTuple):
    offer: Offer
    content: dict[str, Any]
    warnings: list[Message]
    is_deprecated: bool
    version: float  # PACT 2 changes a footprint under the same id
    preceding: list[str]
    product_ids: list[str]


def read_footprints(data: bytes, name: str) -> list[Received]:
    """One, a list, or either under "data". FileError has the first fault of each footprint that cannot be used."""
    content = read_json(data, name)
    if isinstance(content, dict) and "pcf" not in content and "data" in content:
        content = content["data"]
    listed = content if isinstance(content, list) else [] if content is None else [content]
    if not 0 < len(listed) <= MAX_FOOTPRINTS:
        text = _("A file must hold from 1 to {most} footprints, and this one has {count}.")
        refuse(name, text, most=MAX_FOOTPRINTS, count=len(listed))
    found: list[Received] = []
    faults: list[Fault] = []
    for number, footprint in enumerate(listed, 1):
        try:
            found.append(_read(Fields(footprint, f"{name}, footprint {number}" if len(listed) > 1 else name)))
        except FileError as error:
            faults += error.faults
    if faults:
        raise FileError(*faults)
    return found


def _read(top: Fields) -> Received:
    stated = top.text("specVersion") or top.missing("specVersion")
    if not (version := VERSIONS.get(stated.partition(".")[0])):
        top.refuse("specVersion", _("Only versions 2 and 3 of PACT are read, not “{text}”."), text=stated[:40])
    if not UUID.fullmatch(reference := top.text("id") or top.missing("id")):
        top.refuse("id", _("“{text}” is not a UUID."), text=reference[:60])
    if (status := top.text("status").lower()) not in ("", "active", "deprecated"):
        top.refuse("status", _("The status must be Active or Deprecated, not “{text}”."), text=status[:40])
    pcf = top.group("pcf")
    unit_name = pcf.text(version.unit) or pcf.missing(version.unit)
    if not (unit := _UNITS.get(unit_name.lower())):
        text = _("No row can be counted in “{text}”. The units are: {known}.")
        pcf.refuse(version.unit, text, text=unit_name[:40], known=", ".join(_UNITS))
    if not (amount := pcf.size(version.amount) if version.amount else 1.0):
        pcf.refuse(version.amount, _("The amount that the figures are for must be given, and be more than zero."))
    offer = Offer(
        product=top.text("productNameCompany") or top.text("productDescription") or top.missing("productNameCompany"),
        company=top.text("companyName") or top.missing("companyName"),
        reference=reference.lower(),
        is_verified=False,
        declared_unit={"en": f"{format_number(amount)} {unit.label}"},
        amount=amount * unit.size,
        unit=str(unit.dimension),
        mass=pcf.size("productMassPerDeclaredUnit") or None,
        parts=tuple(_parts(pcf, version)),
        gwp_bases=_bases(pcf, version),
        valid_until=_last_day(top, pcf).isoformat(),
        region=(pcf.text("geographyCountry") or pcf.text("geographyCountrySubdivision"))[:2].upper(),
    )
    return Received(
        offer=offer,
        content=top.content,
        warnings=[*_sums(pcf, version), *_doubts(pcf, offer)],
        is_deprecated=status == "deprecated",
        version=top.number("version") or 0,
        preceding=[it.lower() for it in top.texts("precedingPfIds")],
        product_ids=[it.lower() for it in top.texts("productIds")],
    )


def _parts(pcf: Fields, version: Version) -> Iterator[Part]:
    """The figure without biogenic uptake, which earns no credit here."""
    if (total := pcf.number(version.total)) is None:
        pcf.missing(version.total)
    if total < 0:
        pcf.refuse(version.total, _("The footprint is below zero, and removals earn no credit in this programme."))
    if (percent := pcf.size("primaryDataShare") or 0.0) > 100:
        pcf.refuse("primaryDataShare", _("This cannot be more than {limit}."), limit="100 %")
    yield Part(GATE, total, percent / 100)
    if delivery := pcf.size("outboundLogisticsGhgEmissions"):
        yield Part(DELIVERY, delivery, 0.0)  # the stated share is the footprint's, which ends at the gate


def _bases(pcf: Fields, version: Version) -> tuple[str, ...]:
    key = next((key for key in version.bases if pcf.texts(key)), None) or pcf.missing(version.bases[0])
    names = [it.upper().replace(" ", "") for it in pcf.texts(key)]
    for name in names:
        if not re.fullmatch("AR[1-9]|SAR|TAR", name):
            pcf.refuse(key, _("“{text}” is not an IPCC report, such as AR6."), text=name[:40])
    return tuple(sorted({_BASES.get(name, name) for name in names}))


def _last_day(top: Fields, pcf: Fields) -> date:
    """Unless it says otherwise, a footprint holds for three years from the end of its data."""
    if not (end := top.moment("validityPeriodEnd")):
        data_end = pcf.moment("referencePeriodEnd") or pcf.missing("referencePeriodEnd")
        is_leap_day = (data_end.month, data_end.day) == (2, 29)
        end = data_end.replace(year=data_end.year + 3, day=28 if is_leap_day else data_end.day)
    return (end - timedelta(microseconds=1)).date()


def _sums(pcf: Fields, version: Version) -> Iterator[Message]:
    def of(*keys: str) -> float:
        return math.fsum(pcf.number(key) or 0 for key in keys)

    def differ(parts: float, total: float) -> bool:
        return abs(parts - total) > TOLERANCE * max(abs(total), of(version.total))

    def warning(key: str, parts: float) -> Message:
        text = _("The parts of {field} come to {parts} kg CO2e, but it is given as {total}. Ask the supplier why.")
        return Message(text, {"field": key, "parts": format_number(parts), "total": format_number(of(key))})

    total, fossil = of(version.total), pcf.number("fossilGhgEmissions")
    parts = of("fossilGhgEmissions", *version.within_total)
    # Suppliers read version 2 both ways: with land use inside the excluding figure, or beside it.
    is_fossil_alone = not version.amount and fossil is not None and not differ(fossil, total)
    if fossil is not None and differ(parts, total) and not is_fossil_alone:
        yield warning(version.total, parts)
    if all(pcf.number(key) is not None for key in (version.including, *version.beyond_total)):
        whole = (parts if is_fossil_alone else total) + of(*version.beyond_total)
        if differ(whole, of(version.including)):
            yield warning(version.including, whole)


def _doubts(pcf: Fields, offer: Offer) -> Iterator[Message]:
    gate, share = offer.parts[0], pcf.number("primaryDataShare")
    if not gate.co2e:
        yield Message(_("The footprint is zero. Ask the supplier whether that is meant."))
    if share is None:
        yield Message(_("It states no primary-data share, so none of it counts as primary."))
    elif 0 < share <= 1:
        text = _("Its primary-data share is read as {share} %, since PACT gives percentages. A fraction may be meant.")
        yield Message(text, {"share": format_number(share)})
    if pcf.content.get("packagingEmissionsIncluded") is False:
        yield Message(_("It leaves out the packaging that the product comes in."))
    if any(pcf.number(key) for key in _REMOVALS):
        yield Message(
            _("The supplier has taken removals or captured CO2 off its figure. Check that your PCR allows it.")
        )
