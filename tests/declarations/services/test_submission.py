import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from declarations.models import Revision, Verification
from declarations.services import drafts, submission
from declarations.workflow import RefusedError
from factors.common.immutable import ImmutableError
from pcrs import publishing
from pcrs.models import PcrVersion
from tests.programme import RICE_TOTAL, sources


def test_a_submission_freezes_answers_ledger_and_evidence(world):
    declaration = world.draft()
    attached, spare = world.upload(declaration), world.upload(declaration, b"other", "spare.txt")
    world.answer(declaration, {"mills.evidence": [attached.sha256]})
    revision = Revision.objects.get(pk=world.submitted(declaration).pk)
    assert revision.total == revision.ledger.total == pytest.approx(RICE_TOTAL)
    assert revision.read_answers()["declared_on"] == "2026-06-01"
    assert revision.digest == revision.compute_digest()
    assert list(revision.evidence) == [attached.sha256] != [spare.sha256]
    assert drafts.draft_of(declaration) is None
    # 5 kg of rice takes 0.62 kWh/kg to cook, and the farms, the dryer and the mill add less than 1 kWh.
    assert 3.1 < revision.factor_uses.get(key="electricity.grid").quantity < 4.1


def test_a_revision_cannot_be_changed_or_deleted(world):
    revision = world.submitted()
    revision.total = 1
    for attempt in (revision.save, lambda: revision.save(update_fields=["total"]), revision.delete):
        with pytest.raises(ImmutableError):
            attempt()
    with pytest.raises(RefusedError):
        world.answer(revision.declaration, {"product.wash_free": "yes"})


@pytest.mark.parametrize("place", ["farms.sites.1.harvest", "mills.period"])
def test_a_blocking_problem_stops_the_submission(world, place):
    declaration = world.draft(changes={place: None})
    with pytest.raises(RefusedError, match="stop"):
        world.submitted(declaration)
    assert drafts.draft_of(declaration)
    assert not Revision.objects.exists()


def test_a_reason_lifts_a_problem_that_needs_one(world):
    declaration = world.draft(changes={"mills.period": {"start": "2022-04-01", "end": "2023-03-31"}})
    with pytest.raises(RefusedError):
        world.submitted(declaration)
    world.answer(declaration, {"mills.reasons": {"period_age": "The mill was being rebuilt."}})
    assert [problem.reason for problem in world.submitted(declaration).ledger.problems] == [
        "The mill was being rebuilt."
    ]


def test_answers_changed_after_the_check_are_not_submitted(world):
    declaration = world.draft()
    seen = drafts.draft_of(declaration).inputs_digest
    world.answer(declaration, {"product.wash_free": "yes"}, world.member("colleague"))
    with pytest.raises(RefusedError, match="changed"):
        submission.submit(world.applicant, declaration, seen)


def test_evidence_that_was_never_uploaded_stops_the_submission(world):
    declaration = world.draft()
    world.answer(declaration, {"mills.evidence": ["bills.pdf"]})
    with pytest.raises(RefusedError, match=r"bills\.pdf"):
        world.submitted(declaration)


def test_a_superseded_version_takes_submissions_and_a_retired_one_does_not(world):
    early, late = world.draft("general-product"), world.draft("general-product")
    first, second = world.pcr("general-product"), PcrVersion.publish(sources("general-product"))
    revision = world.in_review(early)
    publishing.retire(world.administrator, first)
    with pytest.raises(RefusedError, match="Move the draft to version 2"):
        world.submitted(late)
    publishing.retire(world.administrator, second)
    with pytest.raises(RefusedError, match="nothing more can be submitted"):
        world.submitted(late)
    review = world.client(world.verifier).get(reverse("review", args=[early.pk, revision.number]))
    assert "has been retired since this revision was submitted" in review.text


def test_only_editors_submit_and_publish(world):
    declaration, verification = world.draft(), world.verified()
    for user in (world.member("reader", "reader"), world.competitor, world.secretariat):
        with pytest.raises(PermissionDenied):
            submission.submit(user, declaration)
        with pytest.raises(PermissionDenied):
            submission.publish(user, verification)


def test_a_verification_stands_until_its_successor_is_published(world):
    first = world.published()
    declaration = first.revision.declaration
    drafts.reopen(world.applicant, declaration)
    world.answer(declaration, {"product.wash_free": "yes"})
    second = world.verified(declaration)
    assert Verification.objects.get(pk=first.pk).state == "published"
    submission.publish(world.applicant, second)
    assert Verification.objects.get(pk=first.pk).state == "superseded"
    assert first.code != second.code
    assert second.revision.total == pytest.approx(RICE_TOTAL - 50 * (0.21 + 0.5) / 1000)
