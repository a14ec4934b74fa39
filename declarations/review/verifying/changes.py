"""A revision against the one before it, and against the product's earlier verified declaration."""

from typing import NamedTuple

from django.db.models import Q
from django.utils.translation import gettext as _

from declarations.models import Revision, Verification
from declarations.presentation.comparison import Comparison, Difference
from declarations.presentation.snapshot import Snapshot
from declarations.review.verifying.caching import cached_per_revision

SOURCES_SHOWN = 10


class ChangedAnswer(NamedTuple):
    kind: str
    place: str
    where: str
    question: str
    old: str
    new: str
    effect: float | None


class Shift(NamedTuple):
    """How the footprint moved."""

    total: Difference
    size: float | None  # as a share of the old total
    stages: list[Difference]
    sources: list[Difference]
    cautions: list[str]
    old_unit: str


def _shift(comparison: Comparison) -> Shift:
    old, new = comparison.old, comparison.new
    return Shift(
        Difference("", old.ledger.total, new.ledger.total),
        comparison.size_of_effect,
        comparison.stages,
        comparison.sources[:SOURCES_SHOWN],
        comparison.cautions,
        old.ledger.declared_unit.render(old.translate),
    )


@cached_per_revision
def shift_between(old: Snapshot, new: Snapshot) -> Shift:
    return _shift(Comparison(old, new))


@cached_per_revision
def changes_between(old: Snapshot, new: Snapshot) -> tuple[Shift, list[ChangedAnswer]]:
    """The answers with the largest effect first. The names are no answers, but the label prints them."""
    comparison = Comparison(old, new)
    names = {
        _("Product name"): (old.product_name, new.product_name),
        _("Company"): (old.company["name"], new.company["name"]),
    }
    answers = [ChangedAnswer("changed", "", "", title, *it, None) for title, it in names.items() if it[0] != it[1]]
    answers += [
        ChangedAnswer(it.kind, it.place, it.where, it.question, it.old, it.new, comparison.effect_near(it))
        for it in comparison.answers
    ]
    return _shift(comparison), sorted(answers, key=lambda it: -abs(it.effect or 0))


def previous(revision: Revision) -> Revision | None:
    before = Revision.objects.filter(declaration=revision.declaration_id, number__lt=revision.number)
    return before.defer("answers_json", "ledger_json").first()


def earlier_verification(revision: Revision) -> Verification | None:
    """Of this declaration, or of one that the company made for a product of the same name under the same PCR."""
    declaration = revision.declaration
    same_product = Q(revision__declaration=declaration) | Q(
        revision__declaration__organisation=declaration.organisation_id,
        revision__declaration__pcr_slug=declaration.pcr_slug,
        revision__product_name=revision.product_name,
    )
    earlier = Verification.objects.filter(same_product, revision__lt=revision.pk).select_related("revision")
    return earlier.defer("revision__answers_json", "revision__ledger_json").first()
