"""What must be said of a row that takes a supplier's result in place of a factor. It holds under every PCR."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.factor import DISPOSAL, GATE, Factor, part_key
from pcrs.engine.model import LineRule
from pcrs.engine.problems import Problem, Severity
from pcrs.engine.sheet import Record, answer_behind

_STANDINGS = {
    "superseded": (
        Severity.NEEDS_REASON,
        _("The supplier has replaced this result. Take the newer one, or say why this one still fits what you bought."),
    ),
    "expired": (
        Severity.NEEDS_REASON,
        _("This supplier's result has expired. Take a valid one, or say why it still fits what you bought."),
    ),
    "withdrawn": (
        Severity.BLOCKS_SUBMISSION,
        _("This supplier's result has been withdrawn, and may not be used. Choose another result or a factor."),
    ),
}


class Supplied(NamedTuple):
    """A line whose factor is a part of a supplier's result."""

    record: Record
    rule: LineRule
    factor: Factor


def supply_problems(lines: Sequence[Supplied], gwp: str, stages: Sequence[str]) -> Iterator[Problem]:
    counted = {(it.record.place, it.factor.key) for it in lines}
    for record, rule, factor in lines:
        assert factor.supplier is not None
        assert rule.factor is not None
        place = answer_behind(record, rule.factor)
        if factor.supplier.part == GATE:
            found = list(_of_the_source(factor, gwp))
            disposal = part_key(factor.key, DISPOSAL)
            if disposal in record.sheet.factors and (record.place, disposal) not in counted:
                found.append(_disposal_left_out(record, stages))
            for code, severity, message in found:
                reason, written_on = record.reason_for(code) if severity is Severity.NEEDS_REASON else ("", "")
                yield Problem(place, code, severity, message, "", reason, written_on)
        elif (record.place, factor.key.rpartition(".")[0]) not in counted:
            message = Message(_("This is only the delivery or disposal of a supplier's result. Choose the result."))
            yield Problem(place, "invalid", Severity.BLOCKS_CALCULATION, message)


def _of_the_source(factor: Factor, gwp: str) -> Iterator[tuple[str, Severity, Message]]:
    supplier = factor.supplier
    assert supplier is not None
    if supplier.standing in _STANDINGS:
        severity, text = _STANDINGS[supplier.standing]
        yield f"supply_{supplier.standing}", severity, Message(text)
    if not supplier.is_verified:
        text = _("This programme has not verified this footprint. Say how you got it, and why it fits what you bought.")
        yield "supply_unverified", Severity.NEEDS_REASON, Message(text)
    if factor.gwp_basis != gwp:
        text = _("The supplier weighed its gases by IPCC {theirs}, and this declaration by {ours}. It is taken as is.")
        yield "supply_gwp", Severity.NOTE, Message(text, {"theirs": factor.gwp_basis, "ours": gwp})


def _disposal_left_out(record: Record, stages: Sequence[str]) -> tuple[str, Severity, Message]:
    if any(record.sheet.definition.stages[name].spec.role == DISPOSAL for name in stages):
        text = _("The disposal that the supplier declares is left out, since this PCR has its own rules for this row.")
    else:
        text = _("The disposal that the supplier declares is left out, since this footprint has no disposal stage.")
    return "supply_disposal", Severity.NOTE, Message(text)
