"""Make the account that gives out all other roles."""

import getpass
import sys
from typing import Any

from allauth.account.models import EmailAddress
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connection, transaction

from cfpsite.models import User
from declarations.programme import accounts
from factors.common.roles import Role


class Command(BaseCommand):
    help = "Make an administrator who also manages accounts. Asks for the password, or reads it from standard input."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", help="the address to sign in with, which is taken as confirmed")
        parser.add_argument("--name", default="Administrator", help="as shown to others (default: %(default)s)")

    def handle(self, *args: Any, email: str, name: str, **options: Any) -> None:
        if User._meta.db_table not in connection.introspection.table_names():
            raise CommandError("The database is empty. Run `cfpsite prepare` first.")
        user = User(email=email.strip().lower(), name=name.strip(), is_staff=True, is_superuser=True)
        # Anyone can sign up under any address, so an account that exists is never promoted from here.
        if User.objects.filter(email=user.email) or EmailAddress.objects.filter(email=user.email, verified=True):
            raise CommandError(f"{user.email} has an account already. Give it roles at /admin/, or choose another.")
        try:
            user.full_clean(exclude=["password"])
            password = read_password()
            validate_password(password, user)
        except ValidationError as error:
            faults = [f"{field}: {' '.join(texts)}" for field, texts in _by_field(error).items()]
            raise CommandError("\n".join(faults)) from error
        user.set_password(password)
        with transaction.atomic():
            user.save()
            user.groups.add(Role.ADMINISTRATOR.group)
            EmailAddress.objects.create(user=user, email=user.email, verified=True, primary=True)
            accounts.record_changes(user, user, accounts.Rights())
        self.stdout.write(f"{user.email} can now sign in, and give out roles at /admin/.")


def read_password() -> str:
    """Never from an argument, which the shell's history and the list of processes would show."""
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    password = getpass.getpass("Password: ")
    if password != getpass.getpass("Password again: "):
        raise ValidationError("The two differ.")
    return password


def _by_field(error: ValidationError) -> dict[str, list[str]]:
    return error.message_dict if hasattr(error, "error_dict") else {"password": error.messages}
