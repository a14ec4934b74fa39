"""How far a draft has come: its total so far, and what is left in each process."""

from collections import Counter
from typing import NamedTuple

from pcrs.engine.ledger import Ledger
from pcrs.engine.model import PRODUCT


class DraftSummary(NamedTuple):
    complete: bool
    partial_total: float
    left: dict[str, int]  # problems that stop a submission, by process


def summarise(ledger: Ledger) -> DraftSummary:
    left = Counter(problem.place.partition(".")[0] or PRODUCT for problem in ledger.obstacles)
    return DraftSummary(ledger.complete, ledger.partial_total, dict(left))
