"""Bring the database up to this release."""

from typing import Any

from django.core.management import BaseCommand, CommandParser, call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader

from cfpsite.operations import production
from cfpsite.operations.backups.tables import nodes_of


class Command(BaseCommand):
    help = "Check the production settings, migrate, and load the PCRs and the starter factors. Safe to repeat."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--close-demo-accounts", action="store_true", help="stop the demo's accounts signing in")

    def handle(self, *args: Any, close_demo_accounts: bool, **options: Any) -> None:
        if close_demo_accounts:
            self.stdout.write(f"Demo accounts closed: {production.demo_accounts().update(is_active=False)}.")
        production.require_fitness()
        loader = MigrationLoader(connection)
        nodes_of(loader, loader.applied_migrations)  # refuses a later release's database, which `migrate` lets pass
        call_command("migrate", interactive=False, verbosity=0)
        call_command("load_library", stdout=self.stdout)
