"""Putting a restored site on hold, and ending the hold once the operator has gone through what may have been lost."""

from datetime import datetime

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from oauth2_provider.generators import generate_client_secret
from oauth2_provider.models import AccessToken, Application

from cfpsite.models import User
from cfpsite.operations.backups.archive import BackupError
from declarations import mail
from declarations.companies.invitations import VALID_FOR
from declarations.exchange.api.models import Token
from declarations.models import Invitation, Membership, Programme, ProgrammeEntry
from declarations.workflow import record_for_programme

_MAX_SERIAL = 999_999_999


def hold(as_of: datetime) -> None:
    """A backup of a site that was on hold keeps its earlier time, since the first loss is still unchecked."""
    programme = Programme.locked()
    programme.restored_as_of = programme.restored_as_of or as_of
    programme.save(update_fields=["restored_as_of"])
    record_for_programme(None, ProgrammeEntry.Action.RESTORED, as_of.isoformat())


def require_held(programme: Programme) -> datetime:
    if programme.restored_as_of is None:
        raise BackupError("The site is not on hold, so there is nothing to resume.")
    return programme.restored_as_of


def staff() -> QuerySet[User]:
    return User.objects.filter(Q(groups__isnull=False) | Q(is_superuser=True), is_active=True).distinct()


@transaction.atomic
def resume(next_serial: int, keep_tokens: bool = False) -> str:
    """Returns what was done, as the programme's trail has it."""
    programme = Programme.locked()
    as_of = require_held(programme)
    if next_serial <= programme.last_serial:
        raise BackupError(
            f"Serial {programme.last_serial} was given before the backup, so the next must be "
            f"{programme.last_serial + 1} or more. The site is still on hold."
        )
    if next_serial > _MAX_SERIAL:
        raise BackupError(f"A serial can be {_MAX_SERIAL} at most. The site is still on hold.")
    done = [f"Next serial: {next_serial}. The last in the backup: {programme.last_serial}."]
    done.append("API tokens, PACT secrets and invitations were kept." if keep_tokens else _end_credentials())
    programme.last_serial, programme.restored_as_of = next_serial - 1, None
    programme.save(update_fields=["last_serial", "restored_as_of"])
    record_for_programme(None, ProgrammeEntry.Action.RESUMED, "\n".join(done))
    owners = User.objects.filter(memberships__role=Membership.Role.OWNER).distinct()
    for person in dict.fromkeys([*owners, *staff()]):
        mail.send(person, "programme/restored", {"as_of": as_of, "tokens_ended": not keep_tokens})
    return "\n".join(done)


def _end_credentials() -> str:
    """All that the backup brought, since nobody can tell which had been revoked. Those made since then stand."""
    restored_at = ProgrammeEntry.objects.filter(action=ProgrammeEntry.Action.RESTORED).latest("pk").at
    tokens = Token.objects.live().filter(created_at__lte=restored_at).update(revoked_at=timezone.now())
    applications = list(Application.objects.filter(updated__lte=restored_at))
    for application in applications:
        application.client_secret, application.user = generate_client_secret(), None  # which nobody is told
        application.save()
    AccessToken.objects.all().delete()  # the host gives none while it is on hold
    invitations = Invitation.objects.filter(expires_at__lte=restored_at + VALID_FOR).delete()[0]
    return f"Ended: API tokens {tokens}, PACT secrets {len(applications)}, invitations {invitations}."
