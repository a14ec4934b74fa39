"""The moves that a revision and a verification can make, and the audit entry that each leaves."""

from datetime import date, timedelta
from typing import NamedTuple

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.dispatch import Signal
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations.access import is_involved, require_editor
from declarations.models import AuditEntry, Declaration, Programme, ProgrammeEntry, Revision, Verification
from declarations.models.audit import TrailEntry
from factors.common._users import User
from factors.common.roles import Role, require_role

Action = AuditEntry.Action
R, V = Revision.State, Verification.State


class RefusedError(Exception):
    """An action that this person may take, but not now or not like this. The text says why."""


class Move(NamedTuple):
    starts: tuple[str, ...]
    ends: str


MOVES = {
    Action.ASSIGNED: Move((R.SUBMITTED,), R.SUBMITTED),
    Action.CONFIRMED: Move((R.SUBMITTED,), R.IN_REVIEW),
    Action.DECLINED: Move((R.SUBMITTED, R.IN_REVIEW), R.SUBMITTED),
    Action.RELEASED: Move((R.SUBMITTED, R.IN_REVIEW), R.SUBMITTED),
    Action.RECOMMENDED: Move((R.IN_REVIEW,), R.RECOMMENDED),
    Action.RETURNED: Move((R.IN_REVIEW, R.RECOMMENDED), R.RETURNED),
    Action.REJECTED: Move((R.IN_REVIEW, R.RECOMMENDED), R.REJECTED),
    Action.APPROVED: Move((R.RECOMMENDED,), R.APPROVED),
    Action.PUBLISHED: Move((V.VERIFIED,), V.PUBLISHED),
    Action.SUPERSEDED: Move((V.VERIFIED, V.PUBLISHED, V.EXPIRED), V.SUPERSEDED),
    Action.EXPIRED: Move(Verification.LIVE, V.EXPIRED),
    Action.WITHDRAWN: Move(Verification.LIVE, V.WITHDRAWN),
}

# Sent inside the action's transaction, with `entry`. Higher parts make documents and send mail from it.
recorded = Signal()


def lock(declaration: Declaration) -> None:
    """Every action on a declaration takes this lock first, so two at once happen one after the other."""
    if not Declaration.objects.select_for_update(no_key=True).filter(pk=declaration.pk).order_by().values_list("pk"):
        raise RefusedError(_("This declaration has been discarded."))


def lock_revision(revision: Revision) -> None:
    lock(revision.declaration)
    revision.refresh_from_db(fields=list(Revision.mutable))


def begin(user: User, revision: Revision, role: Role) -> None:
    """The start of a reviewer's action."""
    require_role(user, role)
    lock_revision(revision)
    if is_involved(user, revision):
        raise PermissionDenied(_("Nobody may review their own company's declaration, or one that they edited."))


def begin_as_member(user: User, declaration: Declaration) -> None:
    """The start of every action by the company. Whoever takes one may never review the declaration."""
    require_editor(user, declaration.organisation_id)
    lock(declaration)
    declaration.editors.add(user)


def require_reason(text: str, if_blank: str = "") -> str:
    """Refuses a blank text, in the words of `if_blank` where they are given."""
    if not text.strip():
        raise RefusedError(if_blank or _("Give a reason."))
    return text.strip()


def usual_due_date(revision: Revision) -> date | None:
    """For the step that the revision has just come to."""
    if not revision.is_open:
        return None
    programme = Programme.load()
    days = programme.days_to_verify if revision.verifier_id else programme.days_to_assign
    return timezone.localdate() + timedelta(programme.days_to_decide if revision.state == R.RECOMMENDED else days)


def move(
    user: User | None, subject: Revision | Verification, action: Action, detail: str = "", due_on: date | None = None
) -> None:
    """The caller holds the declaration's lock and has checked the permission."""
    subject.refresh_from_db(fields=["state"])
    if subject.state not in MOVES[action].starts:
        raise RefusedError(
            _("This cannot be done now. The status is: %(state)s.") % {"state": subject.get_state_display()}
        )
    subject.state = MOVES[action].ends
    if isinstance(subject, Revision):
        subject.due_on = due_on or usual_due_date(subject)
    subject.save(update_fields=["state", "due_on"] if isinstance(subject, Revision) else ["state"])
    revision = subject if isinstance(subject, Revision) else subject.revision
    record(user, revision.declaration, action, revision, detail)


@transaction.atomic(savepoint=False)
def record(
    user: User | None, declaration: Declaration, action: Action, revision: Revision | None = None, detail: str = ""
) -> None:
    """`user` is None for the panel as a body, and for timed work."""
    entry = AuditEntry(declaration=declaration, revision=revision, actor=user, action=action, detail=detail)
    declaration.trail_digest = _append(entry, Declaration.objects.filter(pk=declaration.pk))
    declaration.save(update_fields=["updated_at", "trail_digest"])
    recorded.send(AuditEntry, entry=entry)


def record_for_programme(user: User | None, action: ProgrammeEntry.Action, detail: str = "") -> None:
    """The caller holds the programme's lock."""
    programme = Programme.objects.filter(pk=1)
    programme.update(trail_digest=_append(ProgrammeEntry(actor=user, action=action, detail=detail), programme))


def _append(entry: TrailEntry, owner: QuerySet) -> str:
    entry.detail = str(entry.detail)
    entry.digest = entry.compute_digest(
        owner.select_for_update(no_key=True).values_list("trail_digest", flat=True).get()
    )
    entry.save()
    return entry.digest
