"""The page on which the answers are checked before they are submitted."""

from django.urls import reverse
from django.utils import timezone

from declarations.review.verifying import actions as verifying
from pcrs.models import PcrVersion


def checked(world, declaration, language="en"):
    return world.client().get(reverse("check", args=[declaration.pk]), headers={"Accept-Language": language}).text


def test_the_answers_are_played_back_with_their_evidence_and_in_the_readers_words(world):
    declaration = world.empty("potato-chips")
    price, bill = {"value": "120", "unit": "yen"}, world.upload(declaration, name="price list.txt")
    world.answer(declaration, {"product.list_price": price, "product.evidence": [bill.sha256]})
    page = checked(world, declaration, "ja")
    assert "<dd>120 円</dd>" in page
    assert "<dd>price list.txt</dd>" in page


def test_a_returned_draft_shows_the_findings_that_are_not_closed(world):
    revision = world.in_review()
    verifying.raise_finding(world.verifier, revision, "", "Attach your records.")
    verifying.send_back(world.verifier, revision, "See the finding.")
    assert "Attach your records." in checked(world, revision.declaration)


def test_a_draft_on_a_retired_version_is_not_called_ready(world):
    declaration = world.draft()
    assert "Ready to submit" in checked(world, declaration)
    PcrVersion.objects.update(retired_at=timezone.now())
    page = checked(world, declaration)
    assert "It cannot be submitted under it." in page
    assert "Ready to submit" not in page + world.client().get(declaration.get_absolute_url()).text
