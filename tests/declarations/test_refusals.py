"""A refusal is shown with its reason, whether or not the view expected one."""

from django.urls import reverse
from django.utils import timezone

from declarations.models import Declaration
from declarations.services import drafts
from declarations.workflow import RefusedError


def test_a_pcr_retired_during_the_request_is_refused_in_the_form(world, monkeypatch):
    start = drafts.start

    def retired_meanwhile(user, company, pcr, name):
        pcr.retired_at = timezone.now()
        return start(user, company, pcr, name)

    monkeypatch.setattr(drafts, "start", retired_meanwhile)
    sent = {"organisation": world.company.pk, "pcr": world.pcr().slug, "name": "Typed with care"}
    page = world.client().post(reverse("new-declaration"), sent).text
    assert "This version of the PCR is retired." in page
    assert 'value="Typed with care"' in page
    assert not Declaration.objects.exists()


def test_any_view_shows_a_refusal_that_it_did_not_expect(world, monkeypatch):
    def refuse(_declaration):
        raise RefusedError("Not <now>.")

    address = world.empty().get_absolute_url()
    monkeypatch.setattr(drafts, "draft_of", refuse)
    response = world.client().get(address)
    assert response.status_code == 409
    assert "Not &lt;now&gt;." in response.text
