"""Turns a row and one of its line rules into a line of the ledger."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _
from factors.common.units import Dimension, Unit, convert, parse_unit
from factors.factor import Factor
from factors.flows import BIOGENIC, FLOWS, GREENHOUSE_GASES
from pcrs.engine.answers import as_typed
from pcrs.engine.expressions import Measure, Node
from pcrs.engine.functions import mismatch
from pcrs.engine.ledger import Line, add_up
from pcrs.engine.model import LineRule
from pcrs.engine.problems import Problem, Severity, UnavailableError
from pcrs.engine.scaling import scale_of
from pcrs.engine.sheet import Record, answer_behind

LARGEST = 1e200  # leaves room for a factor, its weights and the sum over all lines


class Rate(NamedTuple):
    """A factor as one rule uses it."""

    factor: Factor | None
    factor_class: str
    per: Unit
    flows: Mapping[str, float]
    co2e: float
    key: str  # of the factor, if there is one
    unit: str


class LineMaker:
    def __init__(self, weights: Mapping[str, float]) -> None:
        self.weights = weights
        self.rates: dict[tuple[LineRule, str], Rate] = {}

    @property
    def factors(self) -> dict[str, Factor]:
        return {rate.factor.key: rate.factor for rate in self.rates.values() if rate.factor}

    def make(self, record: Record, rule: LineRule) -> Line:
        """Raises UnavailableError, or one of FAULTS where the arithmetic fails."""
        amount = _amount(record, rule)
        source = rule.factor or rule.flow
        assert source is not None
        key = source.run(record)
        rate = self.rates.get((rule, key)) or self.rates.setdefault((rule, key), self._rate(record, rule, source, key))
        factor, factor_class, per, flows, co2e, factor_key, unit = rate
        given = amount.dimension if isinstance(amount, Measure) else rule.dimension
        quantity = (amount if given == per.dimension else _converted(record, rule, amount, given, rate)) / per.size
        scale, steps = scale_of(record)
        needed = quantity * scale
        if not 0 <= needed < LARGEST:  # so written that NaN fails too
            raise OverflowError
        amount_class = _class(record, rule)
        return Line(
            record.place,
            rule.name,
            rule.title,
            rule.stage,
            rule.process,
            rule.tags,
            as_typed(record.answers.get(rule.entered)) if rule.entered else "",
            quantity,
            unit,
            steps,
            scale,
            factor_key,
            {flow: value * needed for flow, value in flows.items()},
            co2e * needed,
            amount_class,
            factor_class if factor else amount_class,
            rule.clause,
        )

    def make_share(self, record: Record, rule: LineRule, lines: Sequence[Line]) -> Line:
        """A line that is a share of others, such as seed grown like the crop. It keeps their gases apart."""
        share, wanted = _amount(record, rule), frozenset(rule.spec.share_of)
        base = record.sheet.lines_with(wanted, lines)
        sizes = (abs(size) for line in base for size in (*line.flows.values(), *line.factor_quantities.values()))
        if not share * sum(sizes) < LARGEST:
            raise OverflowError
        return Line(
            place=record.place,
            name=rule.name,
            title=rule.title,
            stage=rule.stage,
            process=rule.process,
            tags=rule.tags,
            entered="",
            quantity=share,
            unit="",
            steps=(),
            scale=1.0,
            factor="",
            flows=add_up((flow, value * share) for line in base for flow, value in line.flows.items()),
            co2e=share * math.fsum(line.co2e for line in base),
            amount_class=_class(record, rule),
            factor_class="secondary",
            clause=rule.clause,
            shares=add_up((key, used * share) for line in base for key, used in line.factor_quantities.items()),
        )

    def _rate(self, record: Record, rule: LineRule, source: Node, key: str | None) -> Rate:
        if key is None:
            raise TypeError
        flows: Mapping[str, float]
        if rule.flow:
            factor, factor_class, per, flows = None, "", parse_unit(FLOWS[key].unit), {key: 1.0}
        else:
            factor, factor_class = _factor(record, rule, source, key)
            per, flows = factor.unit, factor.flows
            if only := rule.spec.only:
                flows = {flow: value for flow, value in flows.items() if flow in only}
        if rule.spec.biogenic:
            flows = add_up((BIOGENIC.get(flow, flow), value) for flow, value in flows.items())
        co2e = math.fsum([value * self.weights.get(flow, 0) for flow, value in flows.items()])
        return Rate(factor, factor_class, per, flows, co2e, factor.key if factor else "", per.label)


def _factor(record: Record, rule: LineRule, source: Node, key: str) -> tuple[Factor, str]:
    found = record.sheet.factor(key, record.block)
    gases = GREENHOUSE_GASES.intersection(rule.spec.only) if rule.spec.only else GREENHOUSE_GASES
    if found is None:
        text = _("The factor set has no figure for “{key}”. Choose another, or add an own factor with evidence.")
    elif gases and gases.isdisjoint(found[0].flows):
        text = _("The factor “{key}” lists no greenhouse gas. Choose another, or add an own factor with evidence.")
    else:
        return found
    place, message = answer_behind(record, source), Message(text, {"key": key})
    raise UnavailableError(Problem(place, f"factor:{key}", Severity.BLOCKS_CALCULATION, message, rule.clause))


def _amount(record: Record, rule: LineRule) -> float:
    amount: float | None = rule.amount.run(record)
    if amount is None or not 0 <= amount < math.inf:
        raise TypeError if amount is None else ValueError
    return amount


def _converted(record: Record, rule: LineRule, amount: float, given: Dimension, rate: Rate) -> float:
    wanted = rate.per.dimension
    stated = record.evaluate(rule.density, rule) if rule.density else None
    converted = convert(amount, given, wanted, stated or (rate.factor.density if rate.factor else None))
    if converted is None:
        raise mismatch(record, rule.amount, given, wanted)
    return converted


def _class(record: Record, rule: LineRule) -> str:
    try:
        return str(rule.data_class.run(record) or "")
    except UnavailableError:
        return ""  # the question says so, and it need not hold up the sum
