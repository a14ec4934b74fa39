"""All that there is to verify in a revision, and how far the verifier has come."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.db.models import Max, QuerySet
from django.utils.translation import ngettext

from declarations.models import Acceptance, Finding, Revision, Verdict
from declarations.presentation.snapshot import Snapshot
from declarations.review.verifying.caching import cached_per_revision
from declarations.review.verifying.data_items import DataItem, data_items, outwards
from declarations.review.verifying.points import Point, points
from pcrs.engine.wording import rounded


@dataclass(frozen=True)
class ReviewChecklist:
    items: dict[str, DataItem]  # by place, those that matter most first
    points: dict[str, Point]
    processes: dict[str, str]  # titles by name
    declared_unit: str
    digits: int
    statements: list[tuple[str, list[tuple[str, str, bool]]]]  # by document: text, clause, and if it is additional

    def item_at(self, place: str) -> DataItem | None:
        return next((self.items[outer] for outer in outwards(place) if outer in self.items), None)


@cached_per_revision
def checklist_of(snapshot: Snapshot) -> ReviewChecklist:
    ledger, translate, items = snapshot.ledger, snapshot.translate, data_items(snapshot).values()
    assert snapshot.revision is not None
    digits = snapshot.revision.digits
    return ReviewChecklist(
        digits=digits,
        items={item.place: item for item in sorted(items, key=lambda item: item.importance)},
        points=points(snapshot, digits),
        processes={item.process: translate(snapshot.definition.root.members[item.process].title) for item in items},
        declared_unit=ledger.declared_unit.render(translate),
        statements=[
            (
                translate(snapshot.definition.documents[name].title),
                [(rounded(it.text, digits).render(translate), it.clause, it.additional) for it in statements],
            )
            for name, statements in ledger.documents.items()
        ],
    )


class OpenPoint(NamedTuple):
    """One kind of thing that stands in the way of a recommendation."""

    kind: str  # items, findings, verdicts or negative
    number: int
    text: str
    url_name: str
    query: str = ""

    def __str__(self) -> str:
        return self.text


class ReviewProgress:
    """Of the present verifier, who signs for no predecessor's work. Read once: make another after a change."""

    def __init__(self, revision: Revision) -> None:
        self.revision = revision
        self.dossier = checklist_of(revision)

    @cached_property
    def acceptances(self) -> QuerySet[Acceptance]:
        """Those given since the last decision: a renewal or a correction is verified afresh."""
        revision = self.revision
        earlier = Revision.objects.filter(declaration=revision.declaration_id, number__lt=revision.number)
        decided = earlier.exclude(state=Revision.State.RETURNED).aggregate(last=Max("number"))["last"] or 0
        return Acceptance.objects.filter(
            revision__declaration=revision.declaration_id,
            revision__number__range=(decided + 1, revision.number),
            accepted_by=revision.verifier_id or 0,
        ).exclude(taken_back_in__number__lte=revision.number)

    @cached_property
    def accepted(self) -> dict[str, int]:
        """The places of the accepted items, each with the number of the revision in which it was accepted."""
        items, this = self.dossier.items, self.revision.number
        given = self.acceptances.order_by("pk").values_list("place", "fingerprint", "revision__number")
        rows = [row for row in given if row[0] in items]
        holding = {place: number for place, mark, number in rows if number == this or mark == items[place].fingerprint}
        if self.revision.state in (Revision.State.RECOMMENDED, Revision.State.APPROVED):
            # Every item was accepted on that day, even if a later release takes its fingerprint differently.
            return {place: number for place, _mark, number in rows} | holding
        return holding

    @property
    def checked_share(self) -> float:
        """Of the footprint. It is rounded down, so that 100 % is never shown early."""
        left = math.fsum(item.weight for place, item in self.dossier.items.items() if place not in self.accepted)
        # An item with no lines of its own, such as a site's output, has no weight but scales others.
        most = 1000 if len(self.accepted) == len(self.dossier.items) else 999
        return min(math.floor((1 - left) * 1000 + 1e-9), most) / 1000 if self.accepted else 0.0

    @cached_property
    def removed(self) -> int:
        """How many items that were accepted in an earlier round are gone. No item is left to show it."""
        earlier = self.acceptances.filter(revision__number__lt=self.revision.number).values_list("place", flat=True)
        return len(set(earlier) - self.dossier.items.keys()) if self.revision.number > 1 else 0

    @cached_property
    def unsettled(self) -> list[Finding]:
        return list(Finding.objects.up_to(self.revision).unsettled())

    @cached_property
    def findings_by_item(self) -> dict[str, list[Finding]]:
        found = defaultdict(list)
        for finding in self.unsettled:
            if item := self.dossier.item_at(finding.place):
                found[item.place].append(finding)
        return dict(found)

    def is_held_up(self, place: str) -> bool:
        return any(it.severity == Finding.Severity.MAJOR for it in self.findings_by_item.get(place, ()))

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        given = self.revision.verdicts.filter(given_by=self.revision.verifier_id or 0).select_related("given_by")
        return {verdict.point: verdict for verdict in given if verdict.point in self.dossier.points}

    @cached_property
    def open_points(self) -> list[OpenPoint]:
        items = len(self.dossier.items) - len(self.accepted)
        major = sum(finding.severity == Finding.Severity.MAJOR for finding in self.unsettled)
        missing = len(self.dossier.points) - len(self.verdicts)
        negative = sum(verdict.outcome == Verdict.Outcome.NOT_SATISFIED for verdict in self.verdicts.values())
        texts = (
            ngettext("%(count)s data item is not accepted.", "%(count)s data items are not accepted.", items),
            ngettext("%(count)s major finding is not closed.", "%(count)s major findings are not closed.", major),
            ngettext("%(count)s verdict is still to be given.", "%(count)s verdicts are still to be given.", missing),
            ngettext("%(count)s verdict is “not satisfied”.", "%(count)s verdicts are “not satisfied”.", negative),
        )
        found = [
            OpenPoint("items", items, texts[0], "review", "?state=open"),
            OpenPoint("findings", major, texts[1], "review-findings"),
            OpenPoint("verdicts", missing, texts[2], "review-verdicts", "?show=open"),
            OpenPoint("negative", negative, texts[3], "review-verdicts", "?show=open"),
        ]
        return [it._replace(text=it.text % {"count": f"{it.number:,}"}) for it in found if it.number]
