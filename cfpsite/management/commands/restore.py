"""Fill an empty installation from a backup."""

from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser

from cfpsite.backups.archive import key_fingerprint
from cfpsite.backups.restoring import restore


class Command(BaseCommand):
    help = "Restore a backup into an empty database and data folder, and migrate it to this release. All or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a zip file made by `backup`")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        manifest = restore(file)
        self.stdout.write(f"Restored {manifest.summary}. Run `cfpsite audit` to check them.")
        for name in manifest.missing_files:
            self.stderr.write(f"The file {name} had been lost before the backup was made.")
        if manifest.key_fingerprint != key_fingerprint():
            self.stderr.write(
                "The backup was made under another secret key. Set CFP_SECRET_KEY to that one. Without it, people "
                "with two-factor authentication cannot sign in until it is reset at /admin/, and the secrets of PACT "
                "callbacks must be entered again."
            )
