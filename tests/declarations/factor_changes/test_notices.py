from dataclasses import replace
from decimal import Decimal

import pytest
from django.urls import reverse

from declarations.factor_changes import notices
from declarations.factor_changes.models import Announcement
from declarations.models import Mail, Revision
from declarations.services import drafts
from factors import drafting
from tests.programme import RICE_TOTAL

GRID = "electricity.grid"


def publish(world, value):
    """The worked example takes between 3 and 4.1 kWh, at 0.48 kg each."""
    if value is None:
        drafting.remove(world.administrator, [GRID])
    else:
        drafting.put(world.administrator, [replace(world.factor_set.factors[GRID], flows={"CO2e": value})])
    drafting.publish(world.administrator, "A new grid figure", drafting.state())
    announce()


def announce():
    for job in Announcement.objects.filter(status="queued"):
        job.perform()
        assert job.status == "done", job.error


def told():
    return list(Mail.objects.filter(subject__startswith="Newer emission factors"))


def test_owners_are_told_once_past_the_threshold_and_the_result_stays(world):
    world.member("editor")
    revision = world.published().revision
    client, url = world.client(), revision.declaration.get_absolute_url()
    publish(world, 0.5)
    assert not told()
    assert "this result would be" not in client.get(url).text
    publish(world, 1.48)
    (mail,) = told()
    new = f"{RICE_TOTAL + revision.ledger.factor_quantities[GRID]:.1f}\u00a0kg"
    assert mail.address == world.applicant.email
    assert new in mail.body
    assert f"version 3 of the emission factors, this result would be {new}" in client.get(url).text
    publish(world, 2.0)
    assert len(told()) == 1
    assert "With version 4" in client.get(url).text
    publish(world, 0.48)
    assert "this result would be" not in client.get(url).text
    stored = Revision.objects.get()
    assert (stored.total, stored.compute_digest(), stored.factor_set) == (
        revision.total,
        revision.digest,
        world.factor_set,
    )


@pytest.mark.parametrize(("percent", "value", "words"), [("0.5", 0.45, "(−1."), ("100", None, "would give no total")])
def test_a_fall_or_a_lost_total_counts_against_the_administrators_threshold(world, percent, value, words):
    world.verified()
    notices.set_threshold(world.administrator, Decimal(percent))
    publish(world, value)
    assert words in told()[0].body


def test_a_result_that_was_in_review_is_told_on_approval(world):
    revision = world.recommended()
    publish(world, 1.48)
    assert not told()
    world.approve(revision)
    announce()
    assert len(told()) == 1


def test_a_draft_is_offered_the_version_with_its_effect_and_moves_only_when_asked(world):
    declaration, client = world.draft(), world.client()
    url, kwh = (
        reverse("move-factors", args=[declaration.pk]),
        world.snapshot(declaration).ledger.factor_quantities[GRID],
    )
    assert url not in client.get(declaration.get_absolute_url()).text
    publish(world, 1.48)
    assert url in client.get(declaration.get_absolute_url()).text
    page = client.get(url)
    assert [cause for _name, cause in page.context["causes"]] == [(GRID, "value", pytest.approx(kwh))]
    assert "A new grid figure" in page.text
    publish(world, 2.48)
    client.post(url, {"seen": page.context["move"].seen})
    assert drafts.draft_of(declaration).factor_set == world.factor_set
    client.post(url, {"seen": client.get(url).context["move"].seen})
    assert world.snapshot(declaration).ledger.total == pytest.approx(RICE_TOTAL + 2 * kwh)
    assert url not in client.get(declaration.get_absolute_url()).text
