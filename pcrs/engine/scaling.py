"""The steps from a site's totals to one declared unit."""

import math
from functools import lru_cache
from typing import NamedTuple

from factors.common.units import PLAIN
from pcrs.engine.expressions import Node
from pcrs.engine.ledger import Step
from pcrs.engine.sheet import Record
from pcrs.engine.wording import title_of, unit_of


class Scale(NamedTuple):
    factor: float
    steps: tuple[Step, ...]  # the innermost first


UNSCALED = Scale(1.0, ())


def scale_of(record: Record | None) -> Scale:
    while record is not None and not record.block.steps:
        record = record.parent
    return UNSCALED if record is None else record.get("$scale") or record.remember("$scale", _scale)


@lru_cache(maxsize=256)
def _shown_as(node: Node) -> tuple[str, float, str]:
    return title_of(node), *unit_of(node)


def _scale(record: Record) -> Scale:
    block = record.block
    factor, outer = scale_of(record.parent)
    steps = []
    for node, divides in block.steps:
        value = record.evaluate(node, block)
        if value is None and node.type.dimension == PLAIN:
            continue  # such as an allocation, where nothing is shared
        if value is None or value < 0 or (divides and not value):
            raise record.cannot_work_out(
                block, TypeError() if value is None else ValueError() if value else ZeroDivisionError()
            )
        factor = factor / value if divides else factor * value
        title, size, label = _shown_as(node)
        if not math.isfinite(value / size):
            raise record.cannot_work_out(block, OverflowError())
        steps.append(Step(title, value / size, label, divides))
    return Scale(factor, (*steps, *outer))
