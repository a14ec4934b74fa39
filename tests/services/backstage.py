"""What tests do inside an installation, through `Installation.call`."""

import io
from functools import cache, wraps

from allauth.account.models import EmailAddress
from django.core.files.base import ContentFile
from django.core.management import CommandError, call_command
from django.db import connection

from cfpsite.demo._accounts import ACCOUNTS, APPLICANT, create_accounts
from cfpsite.demo._applicant import Applicant, snapshot_of
from cfpsite.demo._reviewers import Reviewers
from cfpsite.models import User
from declarations.documents.models import Document
from declarations.models import Declaration, Revision
from declarations.services import drafts
from factors.common.jobs import perform_job
from factors.common.roles import Role

PASSWORD = "a long test password"


class Cast:
    """The demo's people, under addresses that production accepts."""

    def __init__(self):
        users = create_accounts(ACCOUNTS, "test.example", PASSWORD)
        self.applicant = Applicant(users[APPLICANT])
        self.reviewers = Reviewers(users[Role.SECRETARIAT], users[Role.VERIFIER], users[Role.PANEL])
        self.company = self.applicant.found_company("Example Foods Co., Ltd.", "1 Example Street, Tokyo")

    def rice(self):
        """With one file of evidence, for a backup to hold."""
        declaration = self.applicant.start(self.company, "rice")
        evidence = drafts.upload_evidence(self.applicant.user, declaration, ContentFile(b"Bills", name="bills.txt"))
        self.applicant.answer(declaration, {"mills.evidence": [evidence.sha256]})
        return declaration


cast = cache(Cast)


def scene(function):
    @wraps(function)
    def played(*arguments):
        try:
            return function(*arguments)
        finally:
            connection.close()  # the database may restart before the next one

    return played


@scene
def gather():
    cast()


@scene
def gather_one():
    EmailAddress.objects.create(user=User.objects.create_user("one@test.example"), email="one@test.example")


@scene
def draft():
    return str(cast().rice().pk)


@scene
def recommended():
    revision = cast().applicant.submit(cast().rice())
    cast().reviewers.recommend(revision)
    return revision.pk


@scene
def approve(pk):
    """Returns the verification's ID and the addresses of its documents."""
    verification = cast().reviewers.approve(Revision.objects.get(pk=pk))
    return verification.pk, [it.get_absolute_url() for it in Document.objects.filter(verification=verification)]


@scene
def total(pk):
    """Straight from the engine, with no job between."""
    return snapshot_of(Declaration.objects.get(pk=pk)).ledger.total


@scene
def send_again(model, pks):
    for pk in pks:
        perform_job.delay(model, str(pk))


@scene
def sql(query):
    with connection.cursor() as cursor:
        cursor.execute(query)
        return cursor.fetchall() if cursor.description else []


@scene
def tables():
    return connection.introspection.table_names()


@scene
def command(*words):
    """What it printed, or its refusal."""
    output = io.StringIO()
    try:
        call_command(*map(str, words), stdout=output, stderr=output)
    except CommandError as error:
        return f"{output.getvalue()}Refused: {error}"
    return output.getvalue()
