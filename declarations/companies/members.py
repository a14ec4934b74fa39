"""Actions on a company's details and members. Each takes the company's lock first, and only then asks who may."""

from collections.abc import Mapping

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from declarations import access, mail
from declarations.models import CompanyEntry, Membership, Organisation
from declarations.workflow import RefusedError
from factors.common._users import User

Action = CompanyEntry.Action
Role = Membership.Role

ROLE_HELP = {
    Role.OWNER.value: gettext_lazy("Does all that an editor does, and manages the company's details and members."),
    Role.EDITOR.value: gettext_lazy("Fills in, submits and publishes declarations."),
    Role.READER.value: gettext_lazy("Sees all declarations and their evidence, and changes nothing."),
}


def lock(company: Organisation) -> None:
    # Without the key, so that a declaration can be started meanwhile.
    Organisation.objects.select_for_update(no_key=True).filter(pk=company.pk).values_list("pk").get()


def lock_as_owner(user: User, company: Organisation) -> None:
    lock(company)
    access.require_owner(user, company.pk)


def record(user: User, company: Organisation, action: Action, detail: str = "", role: str = "") -> None:
    CompanyEntry.objects.create(organisation=company, actor=user, action=action, detail=detail, role=role)


def require_known(role: str) -> None:
    if role not in Role.values:
        raise RefusedError(_("Choose a role: owner, editor or reader."))


def is_last_owner(membership: Membership) -> bool:
    """An owner whose account is closed cannot take over."""
    owners = membership.organisation.memberships.filter(role=Role.OWNER, user__is_active=True)
    return membership.role == Role.OWNER and not owners.exclude(pk=membership.pk).exists()


@transaction.atomic
def change_details(user: User, company: Organisation, details: Mapping[str, str]) -> None:
    """Revisions keep the details of the day of their submission."""
    lock_as_owner(user, company)
    company.refresh_from_db()
    changes = {name: details[name] for name, old in company.details.items() if details.get(name, old) != old}
    if changes:
        before = company.details
        for name, value in changes.items():
            setattr(company, name, value)
        company.save()
        detail = "; ".join(f"{before[name] or '—'} → {value or '—'}" for name, value in changes.items())
        record(user, company, Action.CHANGED, detail)


@transaction.atomic
def change_role(user: User, company: Organisation, member: User, role: str) -> None:
    lock_as_owner(user, company)
    require_known(role)
    membership = _membership(company, member)
    if membership.role == role:
        return
    _give_up_role(user, membership)
    membership.role = role
    membership.save(update_fields=["role"])
    record(user, company, Action.ROLE_CHANGED, member.email, role)
    if member != user:
        context = {"person": user, "company": company, "role": Role(role).label, "role_help": ROLE_HELP[role]}
        mail.send(member, "role_changed", context)


@transaction.atomic
def remove(user: User, company: Organisation, member: User) -> None:
    """An owner removes anyone, and anyone may leave."""
    lock(company)
    if member != user:
        access.require_owner(user, company.pk)
    membership = _membership(company, member)
    _give_up_role(user, membership)
    membership.delete()
    if member == user:
        record(user, company, Action.LEFT)
    else:
        record(user, company, Action.REMOVED, member.email)
        mail.send(member, "removed", {"person": user, "company": company})


def _membership(company: Organisation, member: User) -> Membership:
    if membership := company.memberships.filter(user=member).first():
        return membership
    raise RefusedError(_("%(person)s is no longer a member.") % {"person": member})


def _give_up_role(user: User, membership: Membership) -> None:
    company = membership.organisation
    if is_last_owner(membership):
        raise RefusedError(_("A company needs an owner. Make another member an owner first."))
    # Or a former owner could come back through an invitation to a second address of their own.
    for invitation in company.invitations.filter(invited_by=membership.user_id):
        record(user, company, Action.REVOKED, invitation.email)
        invitation.delete()
