"""What the PCR leaves to judgement: the applicant's reasons, additional label text, and the checklist."""

from collections import defaultdict
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from declarations.presentation.snapshot import Snapshot
from declarations.review.verifying.data_items import short_digest
from pcrs.engine.clause_map import checklist
from pcrs.engine.model import OWN_FACTORS
from pcrs.engine.problems import Problem, Severity
from pcrs.engine.wording import rounded

CASES_SHOWN = 5

KINDS = {
    "reason": _("The applicant's reasons"),
    "statement": _("Additional text on the label"),
    "checklist": _("The PCR's checklist"),
}


@dataclass(frozen=True)
class Point:
    key: str  # the same in any language, and in the next revision while its words stay
    kind: str
    title: str
    clause: str
    quote: str = ""  # the words to be judged
    place: str = ""  # where a finding on it is pinned
    cases: tuple[tuple[str, str], ...] = ()  # the first places that a reason serves, with the engine's message
    more: int = 0

    @property
    def kind_title(self) -> str:
        return str(KINDS[self.kind])

    @property
    def may_not_apply(self) -> bool:
        """A reason was given and a statement is printed, so those always apply."""
        return self.kind == "checklist"


def points(snapshot: Snapshot, digits: int) -> dict[str, Point]:
    translate = snapshot.translate
    found = _reasons(snapshot)
    for name, statements in snapshot.ledger.documents.items():
        title = translate(snapshot.definition.documents[name].title)
        for it in statements:
            if it.additional:
                key = short_digest("statement", str(name), str(it.name), it.text.render(str))
                found.append(Point(key, "statement", title, it.clause, rounded(it.text, digits).render(translate)))
    for entry in checklist(snapshot.definition):
        key = short_digest("checklist", str(entry.clause), str(entry.text))
        found.append(Point(key, "checklist", translate(entry.text), str(entry.clause)))
    return {point.key: point for point in found}


def _reasons(snapshot: Snapshot) -> list[Point]:
    """The same words for the same check in one process are one reason. Each own factor is judged by itself."""
    served: dict[str, list[Problem]] = defaultdict(list)
    for problem in snapshot.ledger.problems:
        if problem.severity is Severity.NEEDS_REASON:
            process = problem.place.partition(".")[0]
            scope = problem.place if process == OWN_FACTORS else process
            served[short_digest("reason", scope, str(problem.code), problem.reason)].append(problem)
    namer, found = snapshot.namer, []
    for key, problems in served.items():
        first = problems[0]
        place = first.place if len(problems) == 1 else first.place.partition(".")[0]
        cases = tuple((namer.place(it.place), it.message.render(namer.translate)) for it in problems[:CASES_SHOWN])
        title = namer.place(place) or snapshot.product_name
        found.append(Point(key, "reason", title, first.clause, first.reason, place, cases, len(problems) - len(cases)))
    return found
