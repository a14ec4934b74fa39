"""Where a footprint stands among the published ones under its PCR.

The lowest, the highest and often the median are each one product's own figure, however many products there are.
So an unpublished verification never counts.
"""

from collections.abc import Mapping
from statistics import median
from typing import NamedTuple

from django.utils.translation import gettext as _

from declarations.models import Revision, Verification

CROWD = 5  # companies; the figures of fewer say little about what is usual
LATEST = 200  # verifications, since each one's ledger has to be read once
LEFT, WIDTH = 0.03, 0.94  # of the strip, so that no mark is cut off


class PeerResult(NamedTuple):
    total: float
    stages: Mapping[str, float]
    mass: float | None
    unit: str


class Range(NamedTuple):
    title: str
    own: float
    others: list[float]  # in order

    @property
    def lowest(self) -> float:
        return self.others[0]

    @property
    def middle(self) -> float:
        return median(self.others)

    @property
    def highest(self) -> float:
        return self.others[-1]

    @property
    def marks(self) -> dict[str, float]:
        """As shares of the strip's width."""
        start, end = min(self.own, self.lowest), max(self.own, self.highest)
        values = {"own": self.own, "lowest": self.lowest, "middle": self.middle, "highest": self.highest}
        return {
            name: LEFT + WIDTH * ((it - start) / (end - start) if end > start else 0.5) for name, it in values.items()
        }


class PeerComparison(NamedTuple):
    is_per_kg: bool  # or else for the same declared unit
    number: int
    ranges: list[Range]  # the total, then each stage
    companies: int = 0


_outlines: dict[str, PeerResult] = {}  # by digest: a few numbers each, in place of a whole ledger


def _read(digests: Mapping[int, str]) -> None:
    unread = Revision.objects.filter(pk__in=[pk for pk, digest in digests.items() if digest not in _outlines])
    for revision in unread.only("digest", "total", "ledger_json").iterator(chunk_size=5):
        ledger = revision.ledger
        unit = ledger.declared_unit.render(str)
        _outlines[revision.digest] = PeerResult(revision.total, ledger.stages, ledger.product.get("mass"), unit)


def compare_with_peers(revision: Revision) -> PeerComparison:
    """Each other declaration counts once, by its published verification that is in force."""
    in_force = Verification.objects.current().filter(revision__declaration__pcr_slug=revision.declaration.pcr_slug)
    published = in_force.filter(state=Verification.State.PUBLISHED)
    newest = published.exclude(revision__declaration=revision.declaration_id).order_by("-pk")[:LATEST]
    rows = list(newest.values_list("revision__declaration__organisation", "revision", "revision__digest"))
    _read({pk: digest for _company, pk, digest in rows} | {revision.pk: revision.digest})
    own = _outlines[revision.digest]
    alike = [
        (company, outline)
        for company, _pk, digest in rows
        for outline in [_outlines[digest]]
        if (outline.mass if own.mass else outline.unit == own.unit)
    ]
    companies, others = {company for company, _outline in alike}, [outline for _company, outline in alike]

    def figure(outline: PeerResult, stage: str) -> float:
        return (outline.stages[stage] if stage else outline.total) / ((own.mass and outline.mass) or 1)

    definition, translate = revision.pcr.definition, revision.pcr.translate
    titles = {"": _("Total")} | {name: translate(definition.stages[name].title) for name in own.stages}
    ranges = [
        Range(title, figure(own, stage), sorted(figure(it, stage) for it in others if not stage or stage in it.stages))
        for stage, title in titles.items()
    ]
    return PeerComparison(bool(own.mass), len(others), [it for it in ranges if it.others], len(companies))
