"""Whatever a member does to a declaration keeps them from reviewing it, also after they have left the company."""

from importlib import import_module

import pytest
from django.apps import apps
from django.core.files.base import ContentFile

from declarations import access
from declarations.companies import members
from declarations.editing.analysis.copying import copy_declaration
from declarations.editing.spreadsheets import actions as importing
from declarations.exchange.pact import actions as sharing
from declarations.factor_changes import proposals
from declarations.models import Membership
from declarations.review.verifying import actions as verifying
from declarations.services import drafts, findings, submission
from factors.common.roles import Role
from tests.own_factor import verified_with_own_factor

ON_A_DRAFT = {
    "rename": lambda user, it: drafts.rename(user, it, "Another name"),
    "upload": lambda user, it: drafts.upload_evidence(user, it, ContentFile(b"new", name="new.txt")),
    "upload again": lambda user, it: drafts.upload_evidence(user, it, ContentFile(b"a bill", name="bill.txt")),
    "describe": lambda user, it: drafts.describe_evidence(user, it.evidence.get(), "Us", "2025"),
    "bring a spreadsheet": lambda user, it: importing.preview(user, it, "a.csv", b"Name\nA\n", place="farms.sites"),
    "copy": lambda user, it: copy_declaration(user, it, "A copy"),
    "describe for buyers": lambda user, it: sharing.describe_product(user, it, cpc="23161"),
}
ON_A_VERIFICATION = {
    "publish": submission.publish,
    "withdraw": lambda user, it: submission.withdraw(user, it, "A mistake"),
    "reopen": lambda user, it: drafts.reopen(user, it.revision.declaration),
    "copy": lambda user, it: copy_declaration(user, it.revision.declaration, "A copy", it.revision),
    "propose": lambda user, it: proposals.propose(user, it.revision, "own.sack", "Paper", "A mill", consents=True),
}


@pytest.fixture
def member(world):
    world.user("member", Role.VERIFIER, Role.PANEL, Role.SECRETARIAT)
    return world.member("member", "owner")


def may_review_after_leaving(user, revision):
    Membership.objects.filter(user=user).delete()
    answers = {
        not access.is_involved(user, revision),
        user in access.impartial(Role.VERIFIER, revision.declaration),
        user in access.panel_for(revision.declaration),
        revision in access.queue_of(user),
    }
    assert len(answers) == 1
    return answers.pop()


def test_a_former_member_who_only_looked_may_review(world, member):
    declaration = world.draft()
    for page in ("", "evidence/", "rename/", "check/", "copy/"):
        assert world.client(member).get(declaration.get_absolute_url() + page).status_code == 200
    assert may_review_after_leaving(member, world.submitted(declaration))


@pytest.mark.parametrize("action", ON_A_DRAFT)
def test_acting_on_a_draft_involves(world, member, action):
    declaration = world.draft()
    world.upload(declaration)
    ON_A_DRAFT[action](member, declaration)
    assert not may_review_after_leaving(member, world.submitted(declaration))


@pytest.mark.parametrize("action", ON_A_VERIFICATION)
def test_acting_on_a_verification_involves(world, member, action):
    verification = verified_with_own_factor(world)
    ON_A_VERIFICATION[action](member, verification)
    assert not may_review_after_leaving(member, verification.revision)


def test_answering_a_finding_involves(world, member):
    revision = world.in_review()
    finding = verifying.raise_finding(world.verifier, revision, "", "Why?", "minor")
    findings.answer(member, revision.declaration, finding.pk, "Because.")
    assert not may_review_after_leaving(member, revision)


def test_a_copy_inherits_who_is_involved(world, member):
    original = world.draft()
    drafts.rename(member, original, "Another name")
    copy = copy_declaration(world.applicant, original, "A copy")
    assert set(copy.editors.all()) == {member, world.applicant}


def test_the_upgrade_finds_earlier_members_in_the_trail_and_no_reviewer(world, member):
    renamed, published, withdrawn, ended = world.draft(), world.verified(), world.verified(), world.verified()
    drafts.rename(member, renamed, "Another name")
    submission.publish(member, published)
    submission.withdraw(member, withdrawn, "A mistake")
    submission.withdraw(world.secretariat, ended, "A mistake")
    members.remove(member, world.company, member)
    member.edited_declarations.clear()  # as it was stored before
    import_module("declarations.migrations.0002_involve_earlier_members")._involve(apps, None)
    assert set(member.edited_declarations.all()) == {
        renamed,
        *(it.revision.declaration for it in (published, withdrawn)),
    }
    assert list(ended.revision.declaration.editors.all()) == [world.applicant]
