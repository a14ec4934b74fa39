from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from declarations.companies.status import standings
from declarations.domain.progress import DraftSummary
from declarations.models import Calculation, Finding, Organisation
from declarations.review import assigning
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import checklist_of
from declarations.services import drafts
from tests.programme import settle_everything


def dashboard(world, user=None, **query):
    return world.client(user).get(reverse("dashboard"), query)


def names(response):
    return [row.declaration.name for row in response.context["page"]]


def test_a_newcomer_is_welcomed_and_a_reviewer_goes_to_the_queue(world):
    assert "Set up your company" in dashboard(world, world.user("new")).text
    assert "Start your first declaration" in dashboard(world).text
    assert reverse("new-declaration") not in dashboard(world, world.member("reader", "reader")).text
    assert dashboard(world, world.verifier).url == reverse("queue")


def test_it_follows_a_declaration_from_hand_to_hand(world, time_machine):
    def check(days_later, tab, *words):
        time_machine.shift(timedelta(days=days_later))
        text = dashboard(world, show=tab).text
        assert [word for word in words if word not in text] == []

    declaration = world.draft()
    revision = world.submitted(declaration)
    check(2, "others", "The secretariat", "Since 2026-06-01 (2 days)", "9.70\xa0kg")
    assigning.assign(world.secretariat, revision, world.verifier)
    assigning.confirm(world.verifier, revision)
    check(1, "others", "The verifier", "Since 2026-06-03 (1 day)")
    for place in sorted(checklist_of(revision).items)[:2]:
        actions.raise_finding(world.verifier, revision, place, "Why?")
    check(0, "others", "Since 2026-06-03")
    actions.send_back(world.verifier, revision, "See the queries.")
    check(0, "you", "Returned", "2 open findings to answer", "Since today")
    assert "Your colleagues" in dashboard(world, world.member("reader", "reader"), show="others").text
    revision = world.in_review(declaration)
    for finding in Finding.objects.all():
        actions.close_finding(world.verifier, revision, finding.pk)
    settle_everything(world.verifier, revision)
    actions.recommend(world.verifier, revision)
    check(0, "others", "The panel")
    world.approve(revision)
    check(0, "you", "CFP-2026-0001 is ready to publish")
    check(0, "published", "No label is published")


def test_a_label_expires_by_the_calendar_and_stands_during_its_renewal(world, time_machine):
    declaration = world.published().revision.declaration  # valid until 31 May 2029
    for day, step, left in ("03-02", "published", None), ("03-03", "expiring", 90), ("06-01", "expired", None):
        time_machine.move_to(f"2029-{day}T12:00Z")
        [row] = standings(world.applicant)
        assert (row.step, row.days_left) == (step, left)
        assert dashboard(world).status_code == 200
    time_machine.move_to("2029-05-31T12:00Z")
    drafts.reopen(world.applicant, declaration)
    assert names(dashboard(world, show="you")) == ["Test product"]
    assert "1 day left" in dashboard(world, show="published").text


def test_a_draft_shows_what_is_known_and_never_a_stale_or_partial_figure(world):
    declaration = world.empty()
    assert "Open it to see what is left" in dashboard(world).text
    drafts.draft_of(declaration).remember(DraftSummary(False, 1.23, {"product": 2, "mills": 3}))
    text = dashboard(world).text
    assert "5 things left" in text
    assert "1.23" not in text.partition("<tbody>")[2]
    before = drafts.draft_of(declaration)
    world.answer(declaration, {"product.wash_free": "yes"})
    before.remember(DraftSummary(True, 1.23, {}))
    assert "Open it to see what is left" in dashboard(world).text


def test_a_workers_calculation_reaches_the_dashboard_only_while_it_is_current(world):
    declaration = world.draft()
    Calculation.of(drafts.draft_of(declaration)).perform()
    text = dashboard(world).text
    assert "Ready to check and submit" in text
    assert "9.70\xa0kg" in text
    world.answer(declaration, {"product.wash_free": "yes"})
    outdated = Calculation.of(drafts.draft_of(declaration))
    world.answer(declaration, {"product.wash_free": ""})
    outdated.perform()
    assert drafts.draft_of(declaration).summary is None


def test_search_and_paging_stay_within_ones_own_companies(world):
    for number in range(26):
        world.empty(name=f"Bag {number}")
    second = drafts.create_company(world.applicant, Organisation(name="Second"))
    drafts.start(world.applicant, second, world.pcr(), "コシヒカリ 5 kg")
    drafts.start(world.competitor, rival := world.competitor.memberships.get().organisation, world.pcr(), "Rival bag")
    assert (
        names(dashboard(world, q="ｺｼﾋｶﾘ　５ KG")) == names(dashboard(world, company=second.pk)) == ["コシヒカリ 5 kg"]
    )
    assert names(dashboard(world, q="bag", page=2)) == ["Bag 0"]
    assert names(dashboard(world, q="rival", company=rival.pk)) == []
    assert len(names(dashboard(world, company="x", show="x", page="x"))) == 25


@pytest.mark.slow
def test_more_rows_take_no_more_queries_and_no_answers_are_read(world):
    def queries():
        client = world.client()
        with CaptureQueriesContext(connection) as captured:
            client.get(reverse("dashboard"))
        return [query["sql"] for query in captured]

    world.empty()
    few = queries()
    for make in world.published, world.verified, world.in_review, world.draft:
        make()
    many = queries()
    assert len(many) == len(few)
    assert not [sql for sql in many if "answers_json" in sql or "ledger_json" in sql]
