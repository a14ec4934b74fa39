"""What the command needs of an installation that may never have been started."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import make_password
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.utils.translation import gettext as _

from factors.common.roles import Role
from factors.drafting import DraftError
from factors.models import FactorSet

COMMAND_LINE = "command-line@cfpsite.invalid"


def prepare_database() -> None:
    """An empty database is set up. Upgrading one that holds data is left to its operator."""
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        if executor.loader.applied_migrations:
            raise DraftError(_("The database is behind this version of the program. Run “manage.py migrate” first."))
        call_command("migrate", interactive=False, verbosity=0)
    if not FactorSet.objects.exists():
        call_command("load_library", stdout=io.StringIO())


@contextmanager
def acting(email: str | None) -> Iterator[Any]:
    """Whose name goes into the record. The command line's own account has a role only inside this transaction."""
    users = get_user_model().objects
    with transaction.atomic():
        if email:
            if not (named := users.filter(email__iexact=email).first()):
                raise DraftError(_("There is no account for %(email)s.") % {"email": email})
            yield named
            return
        defaults = {"name": "Command line", "is_active": False, "password": make_password(None)}
        user = users.get_or_create(email=COMMAND_LINE, defaults=defaults)[0]
        user.is_active = True  # never saved: nobody can sign in with it
        user.groups.add(Role.ADMINISTRATOR.group)
        yield user
        user.groups.clear()
