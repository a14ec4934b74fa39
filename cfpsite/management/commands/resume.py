"""End the hold that `restore` puts on a site."""

from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser
from django.urls import reverse
from django.utils import timezone

from cfpsite.operations.backups import _resuming
from declarations.models import Programme, Verification
from pcrs.console import printable

_CHECKLIST = """\
The site is on hold. All that was done after {as_of:%Y-%m-%d %H:%M %Z} is lost, so what was ended since then is back.
Start the site, and go through these with the secretariat. Its mail, and the logs, show what happened.

1. Accounts and roles. Close accounts and take roles away again at {site}/admin/. These have a role:
{staff}
2. Withdrawals. The secretariat withdraws each verification again at {site}{verifications}
3. Companies. Owners remove members again. They see a notice now, and get a mail when you resume.
4. Settings, retired PCR versions and restricted sources. Change them again.
5. Tokens. Resuming ends the API tokens, PACT secrets and invitations of the backup, since any may have been revoked.
   If you know that none was, add --keep-tokens.
6. Verification IDs. The last serial in the backup is {last}{code}.
   Find the highest that was given after it. If in doubt leave a wide gap. Serials do not start again with the year.

Then run: cfpsite resume --checked --next-serial NUMBER"""


class Command(BaseCommand):
    help = "After a restore: list what may have been lost. With --checked and --next-serial, end the hold."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--checked", action="store_true", help="you have gone through the list")
        parser.add_argument("--next-serial", type=int, metavar="NUMBER", help="of the next verification ID")
        parser.add_argument(
            "--keep-tokens", action="store_true", help="no API token, PACT secret or invitation ended after the backup"
        )

    def handle(self, *args: Any, checked: bool, next_serial: int | None, keep_tokens: bool, **options: Any) -> None:
        if not checked or next_serial is None:
            self.stdout.write(_checklist(Programme.load()))
            raise CommandError("The site is still on hold. To resume, give both --checked and --next-serial.")
        self.stdout.write(_resuming.resume(next_serial, keep_tokens))
        self.stdout.write(
            f"The site has resumed. The next ID is {Programme.load().code(timezone.localdate(), next_serial)}. "
            "Owners of companies and everyone with a role are told by mail."
        )


def _checklist(programme: Programme) -> str:
    as_of, newest = _resuming.require_held(programme), Verification.objects.first()
    staff = (
        f"{it.email}: {', '.join([*(group.name for group in it.groups.all()), *['superuser'] * it.is_superuser])}"
        for it in _resuming.staff().order_by("email").prefetch_related("groups")
    )
    return _CHECKLIST.format(
        as_of=timezone.localtime(as_of),
        site=settings.SITE_URL,
        staff="\n".join(f"     {printable(it)}" for it in staff) or "     nobody",
        verifications=reverse("verifications"),
        last=programme.last_serial,
        code=f", and the last ID is {newest.code}" if newest else "",
    )
