"""Fill an empty installation from a backup."""

from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser

from cfpsite.operations.backups.archive import key_fingerprint
from cfpsite.operations.backups.restoring import restore
from declarations.services._hold import is_held


class Command(BaseCommand):
    help = "Restore a backup into an empty database and data folder, and migrate it to this release. All or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a zip file made by `backup`")
        parser.add_argument(
            "--nothing-lost",
            action="store_true",
            help="a planned move: the site was stopped before the backup, so it need not be put on hold",
        )

    def handle(self, *args: Any, file: Path, nothing_lost: bool = False, **options: Any) -> None:
        manifest = restore(file, nothing_lost)
        self.stdout.write(f"Restored {manifest.summary}. Run `cfpsite audit` to check them.")
        if is_held():
            self.stdout.write(
                f"The site is on hold{', as it was when the backup was made' if nothing_lost else ''}: it approves and "
                "publishes nothing, and the API and PACT do not answer. Later withdrawals, revoked tokens and closed "
                "accounts are undone, and later IDs unknown. Run `cfpsite resume` to go through them and end the hold."
            )
        for name in manifest.missing_files:
            self.stderr.write(f"The file {name} had been lost before the backup was made.")
        if manifest.key_fingerprint != key_fingerprint():
            self.stderr.write(
                "The backup was made under another secret key. Set CFP_SECRET_KEY to that one. Without it, people "
                "with two-factor authentication cannot sign in until it is reset at /admin/, and the secrets of PACT "
                "callbacks must be entered again."
            )
