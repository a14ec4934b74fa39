"""Where each of a person's declarations stands, and whose turn it is. Nothing is calculated here."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from enum import StrEnum, auto
from functools import cached_property
from typing import Any

from django.db.models import Count, OuterRef, Subquery
from django.utils import timezone

from declarations import access
from declarations.models import AuditEntry, Declaration, Draft, Finding, Revision, Verification
from declarations.workflow import Action, R, V
from factors.common._users import User

EXPIRES_SOON = timedelta(days=90)
HAND_OVERS = (Action.SUBMITTED, Action.ASSIGNED, Action.RECOMMENDED, Action.RETURNED, Action.APPROVED)


class NextStep(StrEnum):
    """In the order of the list: the company's own work first, and the most pressing of it at the top."""

    RETURNED = auto()
    VERIFIED = auto()
    EXPIRING = auto()
    DRAFT = auto()
    SUBMITTED = auto()
    IN_REVIEW = auto()
    RECOMMENDED = auto()
    PUBLISHED = auto()
    EXPIRED = auto()
    REJECTED = auto()
    WITHDRAWN = auto()
    DISCARDED = auto()  # it was returned, and the company gave up the draft


WITH_COMPANY = (NextStep.RETURNED, NextStep.VERIFIED, NextStep.EXPIRING, NextStep.DRAFT)
WITH_PROGRAMME = (NextStep.SUBMITTED, NextStep.IN_REVIEW, NextStep.RECOMMENDED)
RANK = {step: rank for rank, step in enumerate(NextStep)}


@dataclass
class DeclarationStatus:
    declaration: Declaration
    may_edit: bool
    draft: Draft | None
    latest: dict[str, Any]  # of the last revision, or empty
    verifications: list[Verification]  # the newest first
    today: date

    def _valid(self, state: str) -> Verification | None:
        """By the date, since the state changes only when timed work has run."""
        return next((it for it in self.verifications if it.state == state and it.valid_until >= self.today), None)

    @cached_property
    def published(self) -> Verification | None:
        """It stands while a correction or a renewal is under way."""
        return self._valid(V.PUBLISHED)

    @cached_property
    def unpublished(self) -> Verification | None:
        return self._valid(V.VERIFIED)

    @property
    def days_left(self) -> int | None:
        """Of a published label that expires soon, today included."""
        if self.published and (left := self.published.valid_until - self.today) < EXPIRES_SOON:
            return left.days + 1
        return None

    @cached_property
    def step(self) -> NextStep:
        state = self.latest.get("state")
        if state in Revision.OPEN:
            return NextStep(str(state))
        if self.draft:
            return NextStep.RETURNED if state == R.RETURNED else NextStep.DRAFT
        if self.unpublished:
            return NextStep.VERIFIED
        if self.published:
            return NextStep.EXPIRING if self.days_left else NextStep.PUBLISHED
        if state == R.RETURNED:
            return NextStep.DISCARDED
        if state == R.REJECTED:
            return NextStep.REJECTED
        return (
            NextStep.WITHDRAWN
            if self.verifications and self.verifications[0].state == V.WITHDRAWN
            else NextStep.EXPIRED
        )

    @property
    def waits_for(self) -> str:
        if self.step in WITH_COMPANY:
            return "you" if self.may_edit else "colleagues"
        return "programme" if self.step in WITH_PROGRAMME else ""

    @property
    def since(self) -> datetime | None:
        is_handed_over = self.step in (*WITH_PROGRAMME, NextStep.RETURNED, NextStep.VERIFIED)
        return self.latest["handed_over"] if is_handed_over else None

    @property
    def days_waiting(self) -> int:
        return (self.today - timezone.localdate(self.since)).days if self.since else 0

    @property
    def left(self) -> int | None:
        """What stops the draft's submission, if that is known."""
        summary = self.draft.summary if self.draft else None
        return sum(summary.left.values()) if summary else None


def standings(user: User) -> list[DeclarationStatus]:
    """In five queries, none of which reads answers or a ledger."""
    declarations = access.declarations_of(user)
    editable = set(access.organisations_of(user, access.EDITORS).values_list("pk", flat=True))
    drafts = {it.pk: it for it in Draft.objects.filter(declaration__in=declarations).defer("answers_json")}
    hand_overs = AuditEntry.objects.filter(revision=OuterRef("pk"), action__in=HAND_OVERS)
    unanswered = (
        Finding.objects.for_applicant()
        .filter(revision__declaration=OuterRef("declaration"), state=Finding.State.OPEN)
        .order_by()
        .values("revision__declaration")
    )
    revisions = (
        Revision.objects.filter(declaration__in=declarations)
        .values("declaration", "state", "total", "number", "verifier")
        .annotate(
            handed_over=Subquery(hand_overs.values("at")[:1]),
            queries=Subquery(unanswered.annotate(count=Count("pk")).values("count")),
        )
        .order_by("number")
    )
    latest = {revision["declaration"]: dict(revision) for revision in revisions}
    verifications = defaultdict(list)
    for verification in (
        Verification.objects.filter(revision__declaration__in=declarations)
        .select_related("revision")
        .only("code", "state", "valid_until", "significant_digits", "revision__declaration", "revision__total")
    ):
        verifications[verification.revision.declaration_id].append(verification)
    today = timezone.localdate()
    found = [
        DeclarationStatus(
            it, it.organisation_id in editable, drafts.get(it.pk), latest.get(it.pk, {}), verifications[it.pk], today
        )
        for it in declarations.order_by("-updated_at", "pk")
    ]
    # One that was started between these queries has neither yet.
    found = [it for it in found if it.draft or it.latest]
    return sorted(found, key=lambda it: (it.waits_for != "you", RANK[it.step], -it.days_waiting))
