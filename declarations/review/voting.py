"""The panel's votes, and the decision that they come to."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from declarations import access
from declarations.models import Programme, Revision, Verification, Vote, _checksums
from declarations.review.issuing import issue
from declarations.services import drafts
from declarations.workflow import Action, R, RefusedError, begin, move, record, require_reason
from factors.common._users import User
from factors.common.roles import Role
from pcrs.engine.ledger import Statement

Choice = Vote.Choice
VOTED = {Choice.APPROVE: Action.VOTED_FOR, Choice.RETURN: Action.VOTED_RETURN, Choice.REJECT: Action.VOTED_AGAINST}


@dataclass
class Tally:
    members: list[User]  # who may vote on it today
    votes: list[Vote]  # all that were cast
    quorum: int

    @classmethod
    def of(cls, revision: Revision) -> "Tally":
        members = list(access.panel_for(revision.declaration))
        return cls(members, list(revision.votes.select_related("voter")), Programme.load().quorum)

    @property
    def counted(self) -> list[Vote]:
        """A vote counts only while its voter may vote."""
        return [vote for vote in self.votes if vote.voter in self.members]

    @property
    def awaited(self) -> list[User]:
        voters = {vote.voter for vote in self.votes}
        return [member for member in self.members if member not in voters]

    @property
    def lacks_members(self) -> bool:
        return len(self.members) < self.quorum

    @property
    def outcome(self) -> Choice | None:
        """More than half of a quorate vote. A split waits for more votes; when none is left to come, it returns."""
        counted = self.counted
        if len(counted) < self.quorum:
            return None
        [(choice, count)] = Counter(vote.choice for vote in counted).most_common(1)
        if 2 * count > len(counted):
            return Choice(choice)
        return None if self.awaited else Choice.RETURN


def additional_statements(revision: Revision) -> dict[str, Statement]:
    """What the applicant wants to print beyond the PCR's own wording, by document and name."""
    documents = revision.ledger.documents
    return {f"{document}.{it.name}": it for document in documents for it in documents[document] if it.additional}


def _begin_voting(user: User, revision: Revision) -> None:
    begin(user, revision, Role.PANEL)
    if not access.panel_for(revision.declaration).filter(pk=user.pk).exists():
        raise PermissionDenied(_("Whoever has verified a declaration may not also decide on it."))
    _require_before_panel(revision)


def _require_before_panel(revision: Revision) -> None:
    if revision.state != R.RECOMMENDED:
        raise RefusedError(_("This revision is not before the panel."))


@transaction.atomic
def vote(
    user: User, revision: Revision, choice: str, reason: str, message: str = "", statements: Iterable[str] = ()
) -> Verification | None:
    """`reason` stays within the programme and `message` is for the applicant. The vote that approves returns the ID."""
    _begin_voting(user, revision)
    if choice not in Choice.values:
        raise RefusedError(_("Choose how you vote."))
    if revision.votes.filter(voter=user).exists():
        raise RefusedError(_("You have voted already."))
    approves = choice == Choice.APPROVE
    if approves and set(statements) != set(additional_statements(revision)):
        raise RefusedError(_("Approve each additional statement, or vote to return the declaration."))
    if not approves and not message.strip():
        raise RefusedError(_("Say what the applicant is to be told."))
    cast = Vote.objects.create(
        revision=revision,
        voter=user,
        choice=choice,
        reason=require_reason(reason),
        message="" if approves else message.strip(),
        statements=sorted(set(statements)) if approves else [],
    )
    record(user, revision.declaration, VOTED[Choice(choice)], revision, cast.reason)
    return _decide(revision, Tally.of(revision))


@transaction.atomic
def stand_aside(user: User, revision: Revision, reason: str) -> None:
    """For a conflict of interest that the site cannot know of. The declaration is then closed to this person."""
    _begin_voting(user, revision)
    record(user, revision.declaration, Action.RECUSED, revision, require_reason(reason))


@transaction.atomic
def close_vote(user: User, revision: Revision) -> Verification | None:
    """For votes that have become decisive because the panel or the quorum changed. That alone decides nothing."""
    begin(user, revision, Role.SECRETARIAT)
    _require_before_panel(revision)
    tally = Tally.of(revision)
    if tally.outcome is None:
        raise RefusedError(_("The votes so far do not decide it."))
    record(user, revision.declaration, Action.VOTE_CLOSED, revision)
    return _decide(revision, tally)


def _decide(revision: Revision, tally: Tally) -> Verification | None:
    """The decision is the panel's, so its entry names nobody."""
    outcome = tally.outcome
    if outcome is None:
        return None
    _checksums.update(revision.votes.filter(pk__in=[it.pk for it in tally.counted]), has_counted=True)
    if outcome == Choice.APPROVE:
        return issue(revision)
    stated = "\n\n".join(dict.fromkeys(it.message for it in tally.counted if it.message))
    if outcome == Choice.REJECT:
        move(None, revision, Action.REJECTED, stated)
    else:
        move(None, revision, Action.RETURNED, stated)
        drafts.restore(revision)
    return None
