"""Save the database and the files."""

from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from cfpsite.operations.backups.saving import back_up


class Command(BaseCommand):
    help = "Write the database and the stored files, as of one moment, to a new zip file. The site may keep running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="the zip file to make")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        manifest = back_up(file)
        self.stdout.write(f"Saved {manifest.summary} to {file}.")
        if manifest.missing_files:
            raise CommandError("\n  ".join(["It lacks files that the data folder has lost:", *manifest.missing_files]))
