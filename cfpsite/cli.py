"""The `cfpsite` command: Django's management commands with this project's settings."""

import atexit
import gc
import os
import sys

from django.core.management import execute_from_command_line
from django.db import OperationalError, ProgrammingError

from cfpsite import data_folder

# These work without a database, so they leave no trace and run where nothing is writable.
STATELESS_COMMANDS = {"calculate", "check_pcr", "collection_workbook", "check", "makemessages", "help", "version"}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cfpsite.settings")
    if {"serve", "demo"}.isdisjoint(sys.argv[1:2]):  # a server should keep its memory small
        gc.set_threshold(20_000)  # searching Django and the definitions for garbage took up to a third of a command
        atexit.register(gc.freeze)  # or Python would search it all again, only to exit
    if needs_data_folder(sys.argv[1:]):
        try:
            data_folder.create(data_folder.location())
        except OSError as error:
            sys.exit(f"Cannot use the data folder: {error}. Set CFP_DATA_DIR to a folder that you can write to.")
    try:
        execute_from_command_line(sys.argv)
    except (OperationalError, ProgrammingError) as error:
        if "--traceback" in sys.argv:
            raise
        sys.exit(
            f"Cannot use the database: {error}\n"
            "Check CFP_DATA_DIR and DATABASE_URL. `cfpsite prepare` sets up a new database, or upgrades an old one."
        )


def needs_data_folder(arguments: list[str]) -> bool:
    if not arguments or {"-h", "--help", "--version", "--dry-run"}.intersection(arguments):
        return False
    return arguments[0] not in STATELESS_COMMANDS
