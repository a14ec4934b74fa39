"""Example accounts and declarations, made through the real workflow."""

from django.conf import settings
from django.db import transaction
from django.utils.translation import gettext as _

from cfpsite.demo._accounts import ACCOUNTS, APPLICANT, DOMAIN, address, password
from cfpsite.demo._examples import create_declarations
from cfpsite.models import User
from declarations.documents.file_specs import PUBLIC
from declarations.documents.models import Document
from factors.common.roles import Role

__all__ = ["ACCOUNTS", "APPLICANT", "DOMAIN", "create_examples"]


def create_examples() -> list[tuple[str, str, str]]:
    """Returns each role's sign-in. A second run finds the accounts and changes nothing."""
    if not User.objects.filter(email=address(APPLICANT)).exists():
        with transaction.atomic():
            create_declarations()
            # The registry has its documents from the first moment. The worker makes the other language's.
            for document in Document.objects.filter(kind__in=PUBLIC, language=settings.LANGUAGE_CODE):
                document.perform()
    titles = {APPLICANT: _("Applicant"), **dict(Role.choices)}
    return [(str(titles[role]), address(role), password()) for role in ACCOUNTS]
