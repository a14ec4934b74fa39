"""Who gets which mail when an action has been recorded."""

from collections.abc import Callable, Iterable
from typing import Any

from django.contrib.auth import get_user_model

from declarations import access, mail
from declarations.models import AuditEntry, Revision
from declarations.review.voting import Tally
from declarations.workflow import Action, R
from factors.common._users import User
from factors.common.roles import Role

People = Callable[[Revision], Iterable[User]]


def company(revision: Revision) -> Iterable[User]:
    return get_user_model().objects.filter(
        memberships__organisation=revision.declaration.organisation_id, memberships__role__in=access.EDITORS
    )


def secretariat(revision: Revision) -> Iterable[User]:
    return access.impartial(Role.SECRETARIAT, revision.declaration)


def verifier(revision: Revision) -> Iterable[User]:
    return access.impartial(Role.VERIFIER, revision.declaration).filter(pk=revision.verifier_id or 0)


def panel(revision: Revision) -> Iterable[User]:
    return Tally.of(revision).awaited


def whoever_is_awaited(revision: Revision) -> Iterable[User]:
    return {*(panel if revision.state == R.RECOMMENDED else verifier)(revision), *secretariat(revision)}


MAILS: dict[str, list[tuple[People, str]]] = {
    Action.SUBMITTED: [(company, "received"), (secretariat, "to_assign")],
    Action.ASSIGNED: [(verifier, "assigned")],
    Action.RESCHEDULED: [(verifier, "rescheduled")],
    Action.RELEASED: [(verifier, "released")],
    Action.DECLINED: [(secretariat, "declined")],
    Action.RECUSED: [(secretariat, "stood_aside")],
    Action.CONFIRMED: [(company, "progress")],
    Action.RECOMMENDED: [(panel, "to_vote"), (company, "progress")],
    Action.OVERDUE: [(whoever_is_awaited, "overdue")],
    Action.RETURNED: [(company, "returned"), (verifier, "outcome")],
    Action.REJECTED: [(company, "rejected"), (verifier, "outcome")],
    Action.APPROVED: [(company, "approved"), (verifier, "outcome"), (secretariat, "outcome")],
    Action.PUBLISHED: [(company, "published"), (secretariat, "published")],
    Action.REMINDED: [(company, "expiring")],
    Action.EXPIRED: [(company, "expired")],
    Action.WITHDRAWN: [(company, "withdrawn"), (secretariat, "withdrawn")],
}


def notify(entry: AuditEntry, **_signal: Any) -> None:
    revision = entry.revision
    if revision is None:
        return
    for people, template in MAILS.get(entry.action, ()):
        context = {
            "revision": revision,
            "product": revision.product_name,
            "company": revision.company["name"],
            "person": entry.actor,
            "reason": entry.detail_for_applicant if people is company else entry.detail,
        }
        for person in people(revision):
            if person != entry.actor or template == "received":
                mail.send(person, f"review/{template}", context)
