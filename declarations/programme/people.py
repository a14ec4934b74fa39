"""Who verifies and who sits on the panel. The secretariat decides both, though never for itself."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations import mail
from declarations.models import Programme, ProgrammeEntry, Revision, VerifierApplication
from declarations.review import assigning
from declarations.workflow import RefusedError, lock_revision, record_for_programme, require_reason
from factors.common._users import User
from factors.common.roles import Role, require_role, roles_of

Action = ProgrammeEntry.Action
State = VerifierApplication.State


@transaction.atomic
def apply(user: User, organisation: str, qualifications: str) -> VerifierApplication:
    Programme.locked()
    if Role.VERIFIER in roles_of(user):
        raise RefusedError(_("You are a verifier already."))
    if user.verifier_applications.filter(state=State.PENDING).exists():
        raise RefusedError(_("Your application is already with the secretariat."))
    application = VerifierApplication.objects.create(
        user=user, organisation=organisation, qualifications=qualifications
    )
    record_for_programme(user, Action.APPLIED, organisation)
    for officer in Role.SECRETARIAT.group.user_set.exclude(pk=user.pk):
        mail.send(officer, "programme/applied", {"person": user, "organisation": organisation})
    return application


def _require_secretariat(user: User, subject: User) -> None:
    require_role(user, Role.SECRETARIAT)
    if user == subject:
        raise PermissionDenied(_("Another member of the secretariat has to give you a role."))


@transaction.atomic
def answer(user: User, application: VerifierApplication, approves: bool, reason: str = "") -> None:
    _require_secretariat(user, application.user)
    Programme.locked()
    application.refresh_from_db()
    if application.state != State.PENDING:
        raise RefusedError(_("This application has been answered already."))
    application.state = State.APPROVED if approves else State.DECLINED
    application.reason = reason.strip() if approves else require_reason(reason)
    application.answered_at = timezone.now()
    application.save()
    if approves:
        _grant(user, application.user, Role.VERIFIER, Action.VERIFIER_APPROVED, application.reason)
    else:
        record_for_programme(user, Action.VERIFIER_DECLINED, about(application.user, application.reason))
        mail.send(application.user, "programme/declined", {"reason": application.reason})


@transaction.atomic
def name_to_panel(user: User, member: User) -> None:
    _require_secretariat(user, member)
    Programme.locked()
    if Role.PANEL in roles_of(member):
        raise RefusedError(_("%(person)s is on the panel already.") % {"person": member})
    _grant(user, member, Role.PANEL, Action.PANEL_NAMED)


def _grant(user: User, person: User, role: Role, action: Action, reason: str = "") -> None:
    person.groups.add(role.group)
    record_for_programme(user, action, about(person, reason))
    mail.send(person, "programme/granted", {"role": role.label, "reason": reason})


@transaction.atomic
def revoke(user: User, person: User, role: Role, reason: str) -> None:
    """A verifier's unfinished reviews go back to the queue. A panel member's votes on open cases stop counting."""
    require_role(user, Role.SECRETARIAT)
    action = {Role.VERIFIER: Action.VERIFIER_REVOKED, Role.PANEL: Action.PANEL_REMOVED}[role]
    reason = require_reason(reason)
    if role == Role.VERIFIER:
        release_reviews(user, person)
    Programme.locked()  # after the declarations, as in an approval
    if not person.groups.filter(name=role).exists():
        raise RefusedError(_("%(person)s does not have this role.") % {"person": person})
    person.groups.remove(role.group)
    record_for_programme(user, action, about(person, reason))
    mail.send(person, "programme/revoked", {"role": role.label, "reason": reason})


def release_reviews(user: User, person: User) -> None:
    for revision in Revision.objects.filter(verifier=person, state__in=assigning.ASSIGNABLE).order_by("declaration_id"):
        lock_revision(revision)
        if revision.verifier == person and revision.state in assigning.ASSIGNABLE:
            assigning.release(user, revision)


def about(person: User, reason: str) -> str:
    return f"{person} <{person.email}>\n{reason}".strip()
