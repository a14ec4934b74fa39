import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from declarations.factor_changes import proposals
from declarations.factor_changes.models import Proposal
from declarations.models import Mail
from declarations.services import submission
from declarations.workflow import RefusedError
from factors import drafting
from tests.own_factor import verified_with_own_factor

WORDS = {"key": "material.sack_paper", "category": "material", "name": "Sack paper", "source": "A mill, 2025"}


@pytest.fixture
def revision(world):
    return verified_with_own_factor(world).revision


def propose(world, revision, user=None, consents=True, key=None):
    key = key or next(iter(proposals.proposable(revision)))
    return proposals.propose(user or world.applicant, revision, key, "Paper", "A mill", consents=consents)


def test_a_factor_goes_from_the_company_into_the_draft_with_its_verified_figures(world, revision):
    owner, administrator = world.client(), world.client(world.administrator)
    url = reverse("own-factors", args=[revision.declaration_id, 1])
    assert url in owner.get(revision.declaration.get_absolute_url()).text
    sent = {"key": next(iter(proposals.proposable(revision))), "name": "Kraft", "source": "A mill"}
    refused = owner.post(url, sent).text
    assert "without your company&#x27;s consent" in refused
    assert 'value="Kraft"' in refused
    owner.post(url, sent | {"consent": "on"})
    address = Proposal.objects.get().get_absolute_url()
    assert address in administrator.get(reverse("factor-proposals")).text
    assert "Secret Mill" not in administrator.get(address).text
    assert "already a factor" in administrator.post(address, WORDS | {"key": "electricity.grid"}).text
    administrator.post(address, WORDS | {"flow_CO2e": "5", "per": "t"})
    factor = drafting.current_draft().factors[WORDS["key"]]
    assert (factor.flows, factor.per, factor.source) == ({"CO2e": pytest.approx(0.9)}, "kg", "A mill, 2025")
    assert Mail.objects.get(subject__contains="is accepted").address == world.applicant.email
    with pytest.raises(RefusedError):
        proposals.withdraw(world.applicant, Proposal.objects.get())
    drafting.discard(world.administrator)
    assert administrator.post(address, WORDS).status_code == 302


def test_only_an_owner_proposes_an_own_factor_of_a_valid_verification_and_only_once(world, revision):
    with pytest.raises(PermissionDenied):
        propose(world, revision, world.member("editor"))
    with pytest.raises(RefusedError, match="Only an own factor"):
        propose(world, revision, key="electricity.grid")
    proposal = propose(world, revision)
    with pytest.raises(RefusedError, match="already"):
        propose(world, revision)
    submission.withdraw(world.applicant, revision.verification, "A mistake")
    assert not proposals.proposable(revision)
    assert "no longer valid" in world.client(world.administrator).post(proposal.get_absolute_url(), WORDS).text


def test_a_proposal_is_declined_with_a_reason_or_withdrawn_from_sight(world, revision):
    proposal = propose(world, revision)
    with pytest.raises(RefusedError, match="Give a reason"):
        proposals.decline(world.administrator, proposal, " ")
    proposals.decline(world.administrator, proposal, "One mill only.")
    assert "One mill only." in Mail.objects.get(subject__contains="is declined").body
    form = world.client().get(reverse("own-factors", args=[revision.declaration_id, 1])).text
    assert 'value="Paper"' in form
    assert 'value="A mill"' in form
    again = propose(world, revision)
    world.client().post(reverse("own-factors", args=[revision.declaration_id, 1]), {"withdraw": again.pk})
    assert world.client(world.administrator).get(again.get_absolute_url()).status_code == 404
    assert drafting.current_draft() is None
