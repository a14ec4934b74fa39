"""The verifier's pages, and what of them reaches the applicant."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from declarations.companies.status import standings
from declarations.models import Mail, Programme
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import ReviewProgress, checklist_of
from declarations.review.verifying.checks import checks_of
from declarations.review.verifying.peer_comparison import compare_with_peers
from declarations.services import drafts
from pcrs import library
from tests.programme import RICE_TOTAL, settle_everything

OIL = "farms.sites.1.energy.1"
PAGES = ["", "-verdicts", "-checks", "-findings", "-changes", "-benchmarks", "-conclusion"]


def url(revision, page=""):
    return reverse(f"review{page}", args=[revision.declaration_id, revision.number])


@pytest.mark.slow
@pytest.mark.parametrize("slug", list(library.folders()))
def test_every_page_under_every_pcr(world, slug):
    revision, client = world.in_review(world.draft(slug)), world.client(world.verifier)
    items = checklist_of(revision).items
    assert sum(item.share for item in items.values()) == pytest.approx(1)
    for address in [*(url(revision, page) for page in PAGES), f"{url(revision, '-item')}?place={next(iter(items))}"]:
        assert client.get(address).status_code == 200
    assert sum(row.passed for row in checks_of(revision).rows)


def test_the_table_opens_with_what_matters(world):
    tap = "factories.sites.2.water.1"
    changes = {f"{tap}.data_class": "secondary", f"{tap}.reasons": {"data_class": "Lost."}}
    revision = world.in_review(world.draft("general-product", changes))
    product, *items = [row.item for row in world.client(world.verifier).get(url(revision)).context["rows"]]
    large = [item for item in items if item.reach >= 0.05]
    assert items[: len(large)] == sorted(large, key=lambda item: -item.reach)
    departure, cut_off = items[len(large) : len(large) + 2]
    assert (product.place, cut_off.trail[-1], cut_off.flags[:2]) == ("product", "Flavouring", ("departs", "cut_off"))
    assert (departure.place, departure.amount_class, departure.amount_classes) == (tap, "secondary", ("primary",))
    assert (departure.period, departure.flags) == ("2025-04-01 – 2026-03-31", ("departs", "no_evidence"))


def test_accepting_all_takes_what_the_filter_found_and_no_more(world):
    revision, client = world.in_review(), world.client(world.verifier)
    for query, matching in [("process=nothing", "43"), ("q=pesticide+farm+2&data_class=primary", "2")]:
        client.post(f"{url(revision)}?{query}", {"action": "accept_matching", "matching": matching})
        assert not ReviewProgress(revision).accepted
    client.post(f"{url(revision)}?{query}", {"action": "accept_matching", "matching": "1"})
    assert list(ReviewProgress(revision).accepted) == ["farms.sites.2.pesticides.1"]


def test_queries_do_not_grow_with_findings_or_acceptances(world):
    revision, client = world.in_review(), world.client(world.verifier)

    def count():
        with CaptureQueriesContext(connection) as queries:
            for page in ("", "-findings", "-verdicts"):
                client.get(url(revision, page))
        return len(queries)

    actions.raise_finding(world.verifier, revision, OIL, "One.")
    few = count()
    for place in list(checklist_of(revision).items)[:5]:
        actions.raise_finding(world.verifier, revision, place, "More.")
    settle_everything(world.verifier, revision)
    assert count() == few


def test_a_check_that_passed_shows_its_figures(world):
    every = checks_of(world.submitted()).rows
    rows = [row for row in every if row.subject == "The length is right"]
    assert any(row.passed and "365 days" in dict(row.figures).values() for row in rows)
    assert every.index(rows[-1]) < [row.rule for row in every].index("Last day ≥ First day")


def test_an_item_shows_how_its_amount_is_scaled_and_names_what_was_worked_out(world):
    revision, client = world.in_review(), world.client(world.verifier)
    page = client.get(url(revision, "-item"), {"place": "mills.sites.1.energy.1"}).text
    assert re.search(r"52,000 kWh [^<]*÷&nbsp;[\d,]+&nbsp;(kg|t) \(", page)
    assert "Worked out" not in client.get(url(revision), {"q": "cooking"}).text


def test_the_secretariat_only_reads_and_the_figure_has_the_labels_digits(world):
    Programme(pk=1, significant_digits=5).save()
    revision, client = world.in_review(), world.client(world.secretariat)
    page = client.get(url(revision)).text
    assert "Accept the ticked" not in page
    assert "9.7025\u00a0kg" in page
    assert client.post(url(revision), {"accept": OIL}).status_code == 403
    assert world.client().get(url(revision)).status_code == 404


def test_a_refusal_keeps_what_was_typed(world):
    revision, client = world.in_review(), world.client(world.verifier)
    page = client.post(url(revision, "-conclusion"), {"action": "recommend", "text": "My <long> opinion"}).text
    assert "It cannot be recommended yet." in page
    assert "My &lt;long&gt; opinion" in page


def test_the_applicant_sees_findings_beside_the_field_and_never_a_note_for_the_panel(world):
    revision, verifier, client = world.in_review(), world.verifier, world.client()
    pk = revision.declaration_id
    finding = actions.raise_finding(verifier, revision, f"{OIL}.amount", "The <whole> year?")
    note = actions.raise_finding(verifier, revision, f"{OIL}.amount", "Between us.", for_panel_only=True)
    assert "Between us." in world.client(world.secretariat).get(url(revision, "-findings")).text
    actions.send_back(verifier, revision, "One finding.")
    assert standings(world.applicant)[0].latest["queries"] == 1
    thread = reverse("findings", args=[pk])
    assert thread in Mail.objects.get(subject__contains="returned to you").body
    for address in (reverse("form", args=[pk, "farms.sites.1"]), thread, reverse("declaration", args=[pk])):
        page = client.get(address).text
        assert "The &lt;whole&gt; year?" in page
        assert "Between us." not in page
        assert "note for the panel" not in page
    assert not revision.history.filter(detail__contains="Between").exists()
    assert "There is no such finding." in client.post(thread, {"finding": note.pk, "text": "Oh?"}).text
    sent = {"finding": finding.pk, "text": "Yes."}
    assert world.client(world.member("reader", "reader")).post(thread, sent).status_code == 403
    assert world.client(world.competitor).post(thread, sent).status_code == 404
    client.post(thread, sent)
    client.post(thread, sent)
    assert [reply.text for reply in finding.replies.all()] == ["Yes."]
    assert not standings(world.applicant)[0].latest["queries"]


def test_a_correction_is_set_against_the_verified_revision(world):
    declaration = world.verified().revision.declaration
    drafts.reopen(world.applicant, declaration)
    world.answer(declaration, {f"{OIL}.amount": "520 L"})
    revision, client = world.in_review(declaration), world.client(world.verifier)
    first = sum(line.co2e for line in declaration.revisions.get(number=1).ledger.lines if line.place == OIL)
    ((change, item),) = client.get(url(revision, "-changes")).context["answers"]
    assert (change.old, change.new, change.effect, item.place) == ("260 L", "520 L", pytest.approx(first), OIL)
    total = client.get(url(revision, "-benchmarks")).context["shift"].total
    assert (total.old, total.new) == pytest.approx((RICE_TOTAL, RICE_TOTAL + first))


def test_a_resubmission_shows_what_no_item_is_left_to_show(world):
    first, client = world.in_review(), world.client(world.verifier)
    actions.accept(world.verifier, first, checklist_of(first).items)
    actions.send_back(world.verifier, first, "Look again.")
    world.answer(first.declaration, {"farms.sites.1.energy": [{"id": "1", "source": "light_oil", "amount": "260 L"}]})
    drafts.rename(world.applicant, first.declaration, "Greener rice")
    page = client.get(url(world.in_review(first.declaration), "-changes"))
    assert "1 item that you accepted earlier is no longer in the declaration." in page.text
    assert ("Product name", "Test product", "Greener rice") in [it[3:6] for it, _item in page.context["answers"]]


def test_the_spread_is_per_kg_and_keeps_a_lone_unpublished_figure_out(world, monkeypatch):
    revision = world.submitted(world.draft(changes={"product.net_mass": "10 kg"}))
    world.verified()
    assert compare_with_peers(revision).ranges == []
    world.published(world.draft(name="A rival's rice"))
    total = compare_with_peers(revision).ranges[0]
    assert (total.own, total.others) == (pytest.approx(revision.total / 10), [pytest.approx(RICE_TOTAL / 5)])
    monkeypatch.setattr("declarations.review.verifying.peer_comparison.LATEST", 1)
    assert compare_with_peers(revision).ranges[0] == total  # the later of the two


def test_evidence_is_shown_by_its_content_and_never_as_active_content(world):
    declaration, client = world.empty(), world.client()
    text = "text/plain; charset=utf-8"
    refused = (
        b"This file cannot be shown here. Download it instead.\n"
        b"We show pictures, PDFs without scripts, and up to 2 MB of plain text in an encoding that we can tell."
    )
    for content, media_type, shown in [
        (b"%PDF-1.7 a bill", "application/pdf", None),
        (b"\x89PNG\r\n\x1a\n\0\0", "image/png", None),
        (b"<svg><script>alert(1)</script></svg>", text, None),
        ("電気料金のお知らせです".encode("cp932"), text, "電気料金のお知らせです".encode()),
        (b"%PDF-1.7 /S /JavaScript", text, refused),
        (b"PK\x03\x04" + bytes(range(256)), text, refused),
    ]:
        address = reverse("view-evidence", args=[declaration.pk, world.upload(declaration, content, "a.html").sha256])
        response = client.get(address)
        assert (response["Content-Type"], response.content) == (media_type, shown or content)
        assert ("sandbox" in response["Content-Security-Policy"]) == (media_type != "application/pdf")
    assert world.client(world.verifier).get(address).status_code == 404
