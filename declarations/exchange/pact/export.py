"""A declaration as a PACT ProductFootprint. It is in English, whoever asks for it, and needs no database."""

import json
import math
import re
import uuid
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import MAX_PREC, Decimal, localcontext
from typing import Any

from django.conf import settings
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from declarations.domain.cradle_to_gate import (
    OUTBOUND,
    CradleToGate,
    GateScope,
    cradle_to_gate,
    report_number,
    scope_of,
)
from declarations.exchange.pact.identifiers import Identity
from declarations.models import Verification
from declarations.presentation.snapshot import Snapshot
from declarations.workflow import RefusedError
from factors.common.units import parse_unit
from pcrs.engine.ledger import Ledger
from pcrs.engine.model import Definition

Json = dict[str, Any]

SPEC_VERSION = "3.0.3"
ACTIVE, DEPRECATED = "Active", "Deprecated"
DIGITS = 12  # significant: all that a float is sure of after a long sum
EXEMPTION_LIMIT = 3  # per cent, in the PACT Methodology
DAY = timedelta(days=1)
_WIDEST_OFFSET = timedelta(hours=14)  # of any time zone from UTC

# Ours, PACT's, and how a declared unit's text shows that it is meant. The first that fits the dimension is taken.
UNITS = (
    ("kg", "kilogram", ""),
    ("m3", "cubic meter", "m³|m3"),
    ("L", "liter", ""),
    ("kWh", "kilowatt hour", "[kMG]Wh"),
    ("MJ", "megajoule", ""),
    ("m2", "square meter", ""),
    ("t-km", "ton kilometer", ""),
    ("piece", "piece", ""),
    ("h", "hour", ""),
)
STANDARDS = ("ISO14067", "ISO14083", "ISO14040-44", "GHGP-Product", "PEF", "PAS2050")  # as PACT spells them


class ExportError(RefusedError):
    """PACT requires something that the declaration does not say."""

    def __init__(self, *reasons: str) -> None:
        super().__init__(" ".join(reasons))
        self.reasons = reasons


def export(snapshot: Snapshot, identity: Identity, verification: Verification | None = None) -> Json:
    """Without a verification it is marked as a draft."""
    definition, ledger = snapshot.definition, snapshot.whole().ledger
    if not ledger.complete:
        raise ExportError(_("There is no footprint until the problems that block the calculation are mended."))
    gate, scope = cradle_to_gate(definition, ledger), scope_of(snapshot.sheet)
    if reasons := list(_gaps(gate, scope)):
        raise ExportError(*reasons)
    assert scope.period is not None
    start, end = scope.period[0], scope.period[1] + DAY
    validity = _validity(end, verification) if verification else {}
    unit = ledger.declared_unit.render()
    pcf = {
        **_product(ledger),
        "referencePeriodStart": timestamp(start),
        "referencePeriodEnd": timestamp(end),
        "geographyCountry": scope.country,
        "boundaryProcessesDescription": _boundary(definition, gate),
        **_emissions(gate),
        "outboundLogisticsGhgEmissions": _outbound(ledger, gate, identity),
        "ccsTechnologicalCO2CaptureIncluded": False,
        **_exempted(gate, scope),
        **_method(definition, gate),
    }
    with translation.override("en"):
        comment = " ".join([_status_in_words(verification), *_caveats(definition, gate)])
    return _known(
        {
            "id": str(uuid.uuid4()),
            "specVersion": SPEC_VERSION,
            "created": timestamp(timezone.now()),
            "status": ACTIVE,
            **validity,
            "companyName": identity.company_name,
            "companyIds": identity.company_ids,
            "productDescription": f"{'' if verification else 'DRAFT, not verified. '}{snapshot.product_name}: {unit}",
            "productIds": identity.product_ids,
            "productClassifications": identity.classifications,
            "productNameCompany": snapshot.product_name,
            "comment": comment,
            "pcf": _known(pcf),
        }
    )


def _is_same_footprint(stored: Json, fresh: Json) -> bool:
    """Whether two exports of a verification say the same. A stored one may begin its days in another time zone."""
    moments = ("validityPeriodStart", "validityPeriodEnd")
    names = {*stored, *fresh} - {"id", "created", "status", "precedingPfIds", *moments}
    shifts = (datetime.fromisoformat(stored[name]) - datetime.fromisoformat(fresh[name]) for name in moments)
    return all(stored.get(name) == fresh.get(name) for name in names) and max(map(abs, shifts)) <= _WIDEST_OFFSET


def as_file(footprint: Json) -> bytes:
    # A lone surrogate, which a JSON declaration file can bring in, comes out as the escape that it came in as.
    return f"{json.dumps(footprint, indent=2, ensure_ascii=False)}\n".encode(errors="backslashreplace")


def timestamp(moment: date) -> str:
    at = moment.astimezone(UTC) if isinstance(moment, datetime) else datetime.combine(moment, time())
    return f"{at.replace(tzinfo=None).isoformat(timespec='seconds')}Z"


def decimal(value: float) -> Decimal:
    return Decimal(f"{value or 0:.{DIGITS}g}")  # "or" drops the sign of a negative zero


def _known(fields: Json) -> Json:
    """Unknown values and empty lists are left out, and decimals become plain digits in a string."""
    known = {name: value for name, value in fields.items() if value not in (None, "", [])}
    return {name: f"{value:f}" if isinstance(value, Decimal) else value for name, value in known.items()}


def _gaps(gate: CradleToGate, scope: GateScope) -> Iterator[str]:
    ledger = gate.ledger
    amount, mass, carbon = (ledger.product[name] for name in ("amount", "mass", "fossil_carbon"))
    if not ledger.lines:
        yield _("Nothing in this declaration lies before the factory gate.")
    if amount is None or amount <= 0:
        yield _("The amount of the declared unit is not known.")
    elif not _unit(ledger):
        yield _("PACT has no unit for a product that is measured in “%(unit)s”.") % {"unit": ledger.amount_unit or 1}
    if mass is None and not _is_energy(ledger):
        yield _("PACT requires the product's mass. Give it on the product's form.")
    if carbon is None and (mass or not _is_energy(ledger)):
        yield _("PACT requires the product's fossil carbon content. Give it on the product's form, even if it is 0.")
    if not scope.period or scope.period[1].year > date.max.year - 4:
        yield _("PACT requires a reference period. Give the first and last day of each data period.")
    for name in (it.name for it in scope.cut_offs if it.co2e is None):
        yield _("PACT requires the share of emissions that is left out. Estimate them for “%(name)s”.") % {"name": name}
    if min(gate.fossil, gate.biogenic_methane, *(it or 0 for it in ledger.product.values())) < 0:
        yield _("PACT takes no negative emissions or masses, and this declaration has some.")


def _is_energy(ledger: Ledger) -> bool:
    """Electricity and heat have no mass, so none need be given."""
    return ledger.amount_unit == "MJ"


def _unit(ledger: Ledger) -> tuple[str, float] | None:
    for symbol, name, mark in UNITS:
        unit = parse_unit(symbol)
        if str(unit.dimension) == ledger.amount_unit and re.search(mark, ledger.declared_unit.render()):
            return name, unit.size
    return None


def _product(ledger: Ledger) -> Json:
    product, unit = ledger.product, _unit(ledger)
    assert unit is not None
    biogenic = product["biogenic_carbon"]
    return {
        "declaredUnitOfMeasurement": unit[0],
        "declaredUnitAmount": decimal((product["amount"] or 0) / unit[1]),
        "productMassPerDeclaredUnit": decimal(product["mass"] or 0),
        "fossilCarbonContent": decimal(product["fossil_carbon"] or 0),
        "biogenicCarbonContent": None if biogenic is None else decimal(biogenic),
    }


def _emissions(gate: CradleToGate) -> Json:
    """The parts are rounded and the totals are their exact sums."""
    carbon = gate.ledger.product["biogenic_carbon"]
    fossil, methane = decimal(gate.fossil), decimal(gate.biogenic_methane)
    uptake = None if carbon is None else decimal(-carbon * 44 / 12)
    with localcontext(prec=MAX_PREC):
        excluding = fossil + methane
        including = excluding + (uptake or 0)
    packaging = gate.packaging
    return {
        "pcfExcludingBiogenicUptake": excluding,
        "pcfIncludingBiogenicUptake": including,
        "fossilGhgEmissions": fossil,
        # "0" would say that there is none, which nobody knows of a figure that came as CO2e.
        "biogenicNonCO2Emissions": methane if methane or not gate.weighed else None,
        "biogenicCO2Uptake": uptake,
        "packagingEmissionsIncluded": None if packaging is None else bool(packaging),
        "packagingGhgEmissions": decimal(packaging) if packaging and packaging > 0 else None,
    }


def _outbound(ledger: Ledger, gate: CradleToGate, identity: Identity) -> Decimal | None:
    later = (line for line in ledger.lines if line.stage not in gate.ledger.stage_ids and OUTBOUND in line.tags)
    co2e = math.fsum(line.co2e for line in later if line.process in identity.outbound)
    return decimal(co2e) if co2e > 0 else None


def _exempted(gate: CradleToGate, scope: GateScope) -> Json:
    left_out = [it.co2e for it in scope.cut_offs if it.co2e]
    estimate = math.fsum(left_out)
    percent = 100 * estimate / (gate.total + estimate) if estimate else 0.0
    remarks = []
    if left_out:
        remarks.append(
            f"Inputs left out under the PCR's cut-off rule: {len(left_out)}. The share is the company's estimate for "
            "them, over the cradle-to-gate emissions with that estimate added."
        )
    if others := len(scope.cut_offs) - len(left_out):
        remarks.append(f"Cut-offs that the PCR makes up for, or that take nothing from this figure: {others}.")
    if decimal(percent) > EXEMPTION_LIMIT:
        remarks.append(f"The share is above the {EXEMPTION_LIMIT} % that the PACT Methodology allows.")
    return {"exemptedEmissionsPercent": decimal(percent), "exemptedEmissionsDescription": " ".join(remarks)}


def _method(definition: Definition, gate: CradleToGate) -> Json:
    spec, ledger = definition.spec, gate.ledger
    spelt = re.sub(r"\s|:\d{4}$", "", spec.standard).upper()
    rule = {
        "operator": "Other",
        "otherOperatorName": str(spec.issuer) or "Not stated",
        "ruleNames": [f"{spec.title} ({spec.code})"],
    }
    used = (ledger.factors[it.factor] for it in ledger.lines if it.factor and it.factor_class == "secondary")
    own = ("The company's own sources", "")  # whose names may give its suppliers away
    sources = {own if it.category == "own" or it.supplier else (it.source, it.year) for it in used}
    share = ledger.primary_share
    return {
        "ipccCharacterizationFactors": [f"AR{number}" for number in sorted(map(report_number, gate.bases))],
        "crossSectoralStandards": [next((it for it in STANDARDS if it.upper() == spelt), str(spec.standard))],
        "productOrSectorSpecificRules": [rule],
        "secondaryEmissionFactorSources": [
            {"name": str(name) or "Not stated", "version": year or "Not stated"} for name, year in sorted(sources)
        ],
        "primaryDataShare": None if share is None else decimal(100 * share),
    }


def _boundary(definition: Definition, gate: CradleToGate) -> str:
    stages = "; ".join(definition.stages[name].title for name in gate.ledger.stage_ids)
    return f"Cradle to gate, in the PCR's stages: {stages}."


def _validity(reference_end: date, verification: Verification) -> Json:
    """The verification's days in the programme's time zone, cut to the three years after the data that PACT allows."""
    is_leap_day = (reference_end.month, reference_end.day) == (2, 29)
    latest = reference_end.replace(year=reference_end.year + 3, day=28 if is_leap_day else reference_end.day)
    zone = timezone.get_default_timezone()
    start = max(datetime.combine(reference_end, time(), UTC), datetime.combine(verification.valid_from, time(), zone))
    end = min(datetime.combine(latest, time(), UTC), datetime.combine(verification.valid_until + DAY, time(), zone))
    if start >= end:
        raise ExportError(_("PACT takes no footprint whose data are more than three years old."))
    return {"validityPeriodStart": timestamp(start), "validityPeriodEnd": timestamp(end)}


def _status_in_words(verification: Verification | None) -> str:
    if not verification:
        return "DRAFT: nobody has verified these figures, and they may change."
    address = settings.SITE_URL + verification.get_absolute_url()
    return f"From declaration {verification.code}, verified under its PCR by {verification.operator} ({address})."


def _caveats(definition: Definition, gate: CradleToGate) -> Iterator[str]:
    yield "It was neither calculated nor verified under the PACT Methodology."
    if len(gate.ledger.stage_ids) < len(definition.stages):
        yield "It stops at the gate, whereas the figure on the label may take in later stages."
    if gate.weighed:
        yield (
            f"Of the fossil emissions, {decimal(gate.weighed):f} kg came already weighed as CO2e. "
            "Any biogenic or land-use emissions within that cannot be told apart."
        )
    if gate.has_unstated_basis:
        yield "Some of those figures do not state their GWP basis."
    yield "Land-use change and land management are not reported apart, and biogenic CO2 emissions count zero."
    if gate.ledger.product["biogenic_carbon"] is None:
        yield "The biogenic carbon content is not known, so the total including uptake has no uptake taken off."
    if definition.spec.notice:
        yield f"The PCR's notice: {definition.spec.notice}"
