"""Changes that a manager of accounts makes to someone's rights, for the programme's audit trail."""

from typing import NamedTuple

from django.db import transaction

from declarations.models import Programme, ProgrammeEntry
from declarations.programme import people
from declarations.workflow import record_for_programme
from factors.common._users import User
from factors.common.roles import Role

Action = ProgrammeEntry.Action


class Rights(NamedTuple):
    roles: frozenset[str] = frozenset()
    is_active: bool = True
    email: str = ""

    @classmethod
    def of(cls, person: User) -> "Rights":
        flags = {"staff": person.is_staff, "superuser": person.is_superuser}
        roles = [*person.groups.values_list("name", flat=True), *(name for name, has in flags.items() if has)]
        return cls(frozenset(roles), person.is_active, person.email)


@transaction.atomic
def record_changes(user: User, person: User, before: Rights) -> None:
    """A verifier who loses the role or the account also loses their unfinished reviews."""
    after = Rights.of(person)
    if Role.VERIFIER not in after.roles or not after.is_active:
        people.release_reviews(user, person)
    for action, roles in (
        (Action.ROLE_GIVEN, after.roles - before.roles),
        (Action.ROLE_TAKEN, before.roles - after.roles),
    ):
        if roles:
            record(user, person, action, ", ".join(sorted(roles)))
    if after.is_active != before.is_active:
        record(user, person, Action.ACCOUNT_OPENED if after.is_active else Action.ACCOUNT_CLOSED)
    if before.email and after.email != before.email:
        record(user, person, Action.ADDRESS_CHANGED, f"{before.email} → {after.email}")


@transaction.atomic
def record(user: User, person: User, action: Action, detail: str = "") -> None:
    Programme.locked()
    record_for_programme(user, action, people.about(person, detail))
