"""What a published verification offers its buyers. Its public page shows all of it, rounded as it is here."""

from dataclasses import replace

from django.conf import settings
from django.utils import translation

from declarations.domain.cradle_to_gate import cradle_to_gate
from declarations.domain.offer import WEIGHED, Offer, Part
from declarations.models import Verification
from factors.common.numbers import _to_places, significant
from factors.factor import DELIVERY, DISPOSAL, GATE

QUANTITY_DIGITS = 6


def offer_of(verification: Verification) -> Offer:
    revision = verification.revision
    pcr, ledger = revision.pcr, revision.ledger
    stages = {GATE: cradle_to_gate(pcr.definition, ledger).ledger.stage_ids}
    for role in (DELIVERY, DISPOSAL):
        stages[role] = tuple(name for name in ledger.stage_ids if pcr.definition.stages[name].spec.role == role)
    parts = []
    for name, ids in stages.items():
        if lines := tuple(line for line in ledger.lines if line.stage in ids):
            co2e = sum(significant(ledger.stages[stage], verification.significant_digits) for stage in ids)
            share = _to_places(replace(ledger, lines=lines).primary_share or 0.0, 3)
            parts.append(Part(name, float(co2e), float(share)))
    wording = {}
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            wording[language] = ledger.declared_unit.render(pcr.translate)
    inherited = {basis for it in ledger.factors.values() if it.supplier for basis in it.gwp_basis.split(" + ")}
    return Offer(
        product=revision.product_name,
        company=revision.company["name"],
        reference=verification.code,
        is_verified=True,
        declared_unit=wording,
        amount=_rounded(ledger.product["amount"]),
        unit=ledger.amount_unit,
        mass=_rounded(ledger.product["mass"]) if ledger.amount_unit in (*WEIGHED, "") else None,  # only if needed
        parts=tuple(parts),
        gwp_bases=(ledger.gwp, *sorted(inherited - {ledger.gwp})),
        valid_until=verification.valid_until.isoformat(),
        region=str(pcr.definition.spec.country),
    )


def _rounded(quantity: float | None) -> float | None:
    return float(significant(quantity, QUANTITY_DIGITS)) if quantity and quantity > 0 else None
