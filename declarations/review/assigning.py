"""The secretariat gives a revision to a verifier, who takes it on or declines. Until then the review has not begun."""

from datetime import date

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations import access
from declarations.models import Revision
from declarations.workflow import Action, R, RefusedError, begin, move, record, require_reason, usual_due_date
from factors.common._users import User
from factors.common.roles import Role

ASSIGNABLE = (R.SUBMITTED, R.IN_REVIEW)


def eligible_verifiers(revision: Revision) -> QuerySet:
    return access.impartial(Role.VERIFIER, revision.declaration)


@transaction.atomic
def assign(user: User, revision: Revision, verifier: User, due_on: date | None = None) -> None:
    """Another verifier has to confirm afresh. For the same one, only the due date changes."""
    begin(user, revision, Role.SECRETARIAT)
    if not eligible_verifiers(revision).filter(pk=verifier.pk).exists():
        raise RefusedError(_("This person may not verify this declaration."))
    if due_on and due_on < timezone.localdate():
        raise RefusedError(_("The due date has already passed."))
    if revision.verifier == verifier and revision.state in ASSIGNABLE:
        if due_on in (None, revision.due_on):
            raise RefusedError(_("This verifier has been assigned already."))
        revision.due_on = due_on
        revision.save(update_fields=["due_on"])
        record(user, revision.declaration, Action.RESCHEDULED, revision, str(due_on))
        return
    if revision.verifier:
        release(user, revision)
    revision.verifier = verifier
    revision.save(update_fields=["verifier"])
    move(user, revision, Action.ASSIGNED, str(verifier), due_on)


def release(user: User, revision: Revision, action: Action = Action.RELEASED, detail: str = "") -> None:
    """Back to the secretariat. The caller holds the lock. Whoever hears of the move still finds the verifier on it."""
    move(user, revision, action, detail or str(revision.verifier))
    revision.verifier = None
    revision.due_on = usual_due_date(revision)
    revision.save(update_fields=["verifier", "due_on"])


def _begin_as_verifier(user: User, revision: Revision) -> None:
    begin(user, revision, Role.VERIFIER)
    if revision.verifier != user:
        raise PermissionDenied(_("Only the assigned verifier may do this."))


@transaction.atomic
def confirm(user: User, revision: Revision) -> None:
    """The verifier declares having no conflict of interest, which opens the data."""
    _begin_as_verifier(user, revision)
    move(user, revision, Action.CONFIRMED, due_on=revision.due_on)


@transaction.atomic
def decline(user: User, revision: Revision, reason: str, has_conflict: bool = False) -> None:
    """Possible during the review too. A conflict of interest closes the declaration to this person for good."""
    _begin_as_verifier(user, revision)
    release(user, revision, Action.DECLINED, require_reason(reason))
    if has_conflict:
        record(user, revision.declaration, Action.RECUSED, revision)


@transaction.atomic
def reject(user: User, revision: Revision, reason: str) -> None:
    """The secretariat ends a review that cannot succeed, such as that of a product outside the PCR's scope."""
    begin(user, revision, Role.SECRETARIAT)
    if revision.state == R.RECOMMENDED:
        raise RefusedError(_("This revision is with the panel, which decides on it."))
    move(user, revision, Action.REJECTED, require_reason(reason))
