"""A small programme to test in: people, companies, and declarations in any state."""

from functools import cache

from django.core.files.base import ContentFile
from django.test import Client

from cfpsite.models import User
from declarations.domain.answers import locate
from declarations.models import Membership, Organisation
from declarations.presentation.snapshot import Snapshot
from declarations.review import assigning, voting
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.checklist import checklist_of
from declarations.services import drafts, submission
from factors.common.roles import Role
from factors.models import FactorSet
from pcrs import library
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.examples import changed
from pcrs.engine.loading import read_folder
from pcrs.engine.yaml_file import plain
from pcrs.models import PcrVersion

PASSWORD = "a long test password"
RICE_TOTAL = 9.70251646  # the worked example, on the examples' factors


@cache
def sources(slug):
    return read_folder(library.folders()[slug])


def worked(slug="rice", changes=None):
    """The worked example's answers, with changes by place; rows go by their position from 1."""
    answers = read_declaration(sources(slug)["examples/worked.yaml"].encode(), "worked.yaml").answers
    return changed(plain(answers), changes or {})


def settle_everything(verifier, revision):
    """Accepts every item and is satisfied on every point. Findings stay as they are."""
    checklist = checklist_of(revision)
    verifying.accept(verifier, revision, checklist.items)
    for point in checklist.points.values():
        verifying._judge(verifier, revision, point, "satisfied")  # `accept` has checked the right, once for all


class World:
    """Makes each thing on first use. Its factor set is the examples' one, so the worked figures hold."""

    def __init__(self):
        self.factor_set = FactorSet.publish(library.example_factors(), "Test factors")
        self.applicant = self.user("applicant")
        self.company = drafts.create_company(self.applicant, Organisation(name="Example Foods"))

    def user(self, name, *roles):
        user = User.objects.filter(email=f"{name}@test.example").first()
        user = user or User.objects.create_user(f"{name}@test.example", PASSWORD, name=name.capitalize())
        user.groups.add(*(role.group for role in roles))
        return user

    def member(self, name, role="editor"):
        user = self.user(name)
        Membership.objects.get_or_create(organisation=self.company, user=user, defaults={"role": role})
        return user

    @property
    def secretariat(self):
        return self.user("secretariat", Role.SECRETARIAT)

    @property
    def verifier(self):
        return self.user("verifier", Role.VERIFIER)

    @property
    def panel(self):
        return self.user("panel", Role.PANEL)

    @property
    def administrator(self):
        return self.user("administrator", Role.ADMINISTRATOR)

    @property
    def competitor(self):
        user = self.user("competitor")
        if not user.memberships.exists():
            drafts.create_company(user, Organisation(name="Example Rival"))
        return user

    def client(self, user=None):
        client = Client()
        client.force_login(user or self.applicant)
        return client

    def pcr(self, slug="rice"):
        return PcrVersion.objects.current().filter(slug=slug).first() or PcrVersion.publish(sources(slug))

    def empty(self, slug="rice", name="Test product"):
        return drafts.start(self.applicant, self.company, self.pcr(slug), name)

    def draft(self, slug="rice", changes=None, name="Test product"):
        """The worked example, with a real file wherever it names evidence."""
        declaration = drafts.start(self.applicant, self.company, self.pcr(slug), name, worked(slug, changes))
        for record in list(self.snapshot(declaration).sheet.root.walk()):
            if record.evidence:
                self.answer(declaration, {record.place_of("evidence"): [self.upload(declaration).sha256]})
        return declaration

    def snapshot(self, declaration):
        return Snapshot(declaration, drafts.draft_of(declaration))

    def upload(self, declaration, content=b"a bill", name="bill.txt"):
        return drafts.upload_evidence(self.applicant, declaration, ContentFile(content, name=name))

    def answer(self, declaration, changes, user=None):
        with drafts.editing(user or self.applicant, declaration) as (draft, answers):
            for place, value in changes.items():
                holder, _, name = place.rpartition(".")
                locate(draft.pcr.definition, answers, holder).answers[name] = value

    def submitted(self, declaration=None):
        return submission.submit(self.applicant, declaration or self.draft())

    def assigned(self, declaration=None):
        """The verifier has not yet confirmed having no conflict of interest."""
        revision = self.submitted(declaration)
        assigning.assign(self.secretariat, revision, self.verifier)
        return revision

    def in_review(self, declaration=None):
        revision = self.assigned(declaration)
        assigning.confirm(self.verifier, revision)
        return revision

    def recommended(self, declaration=None):
        revision = self.in_review(declaration)
        settle_everything(self.verifier, revision)
        verifying.recommend(self.verifier, revision)
        return revision

    def approve(self, revision, member=None):
        """One vote, which is the quorum unless a test raises it."""
        statements = voting.additional_statements(revision)
        return voting.vote(member or self.panel, revision, "approve", "It is sound.", statements=statements)

    def verified(self, declaration=None):
        return self.approve(self.recommended(declaration))

    def published(self, declaration=None):
        verification = self.verified(declaration)
        submission.publish(self.applicant, verification)
        return verification
