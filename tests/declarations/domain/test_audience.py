"""Licensed values reach reviewers, and nobody else."""

import io
import re
import zipfile
from dataclasses import replace
from urllib.parse import urlencode

import pytest
from django.test import Client
from django.urls import reverse
from pypdf import PdfReader

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import DocumentFileSpec, DocumentKind
from declarations.documents.inventory import peids
from declarations.documents.models import Document, Preview
from declarations.domain.audience import Audience
from declarations.models import Calculation, Programme
from declarations.presentation.comparison import Comparison
from declarations.presentation.snapshot import Snapshot
from factors import drafting
from factors.models import FactorSet
from pcrs import library
from pcrs.engine.ledger_json import spell_out
from pcrs.engine.model import Question
from tests.access_table import TABLE, Things
from tests.own_factor import SACK_PAPER

SOURCE = "Acme LCI"
LICENSED = ("electricity.grid", "material.ldpe", "fuel.light_oil.combustion")
MARKED = {"flows": {"CO2e": 0.731948, "CH4": 0.00492617}, "density": 0.917364, "note": "Xyzzy", "note_ja": "Xyzzy"}
MARKER = re.compile(r"0\.731948|0\.00492617|0\.917364|917\.364|Xyzzy")


@pytest.fixture
def licensed(world):
    """The source is not restricted yet."""
    factors = dict(library.example_factors())
    for key in LICENSED:
        factors[key] = replace(factors[key], **MARKED, name=f"Named {key}", source=SOURCE, quality=("stand_in",))
    FactorSet.publish(factors, "Licensed")
    return world


def restrict(world):
    drafting.restrict(world.administrator, [SOURCE])


def read(client, url):
    """The text of a page, workbook or PDF, once a worker has made it."""
    response = client.get(url, follow=True)
    if jobs := [job for model in (Calculation, Preview) for job in model.objects.filter(status="queued")]:
        assert all(job.perform() for job in jobs)
        response = client.get(url, follow=True)
    if response.status_code == 202:
        response.context["job"].perform()
        response = client.get(url)
    assert response.status_code == 200, url
    content = b"".join(response.streaming_content) if response.streaming else response.content
    if content.startswith(b"PK"):
        book = zipfile.ZipFile(io.BytesIO(content))
        return " ".join(book.read(name).decode(errors="replace") for name in book.namelist())
    if content.startswith(b"%PDF-1"):
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    return content.decode()


def test_an_applicants_ledger_has_every_result_and_no_licensed_value(licensed):
    revision = licensed.submitted()
    restrict(licensed)
    ledger, whole = Snapshot(revision.declaration, revision).ledger, revision.ledger
    assert not MARKER.search(str(spell_out(ledger)))
    assert (ledger.total, ledger.stages, ledger.gases) == (whole.total, whole.stages, whole.gases)
    assert {line.factor for line in ledger.lines if not line.flows} == set(LICENSED)
    assert ledger.factors["material.ldpe"].name == "Named material.ldpe"
    reviewers = Snapshot(revision.declaration, revision, Audience.REVIEWER).ledger
    assert (reviewers.lines, reviewers.factors["material.ldpe"].flows) == (whole.lines, MARKED["flows"])


def test_a_share_of_licensed_lines_lists_no_flows_either(licensed):
    restrict(licensed)
    shares = [line for line in licensed.snapshot(licensed.draft("potato-chips")).ledger.lines if line.shares]
    assert {bool(line.flows) for line in shares if not line.shares.keys().isdisjoint(LICENSED)} == {False}


def test_an_own_factor_that_cites_a_restricted_source_stays_the_applicants(licensed):
    restrict(licensed)
    own = SACK_PAPER | {"source": SOURCE, "replaces": "material.ldpe"}
    ledger = licensed.snapshot(licensed.draft(changes={"own_factors": [own]})).ledger
    assert ledger.factors["own.sack"].flows == {"CO2e": pytest.approx(0.9)}


def test_an_inventory_sheet_still_counts_licensed_lines(world):
    declaration = world.draft("grid-electricity")
    before = peids(DocumentContext(world.snapshot(declaration), Programme()))["parts"]
    FactorSet.publish({key: replace(it, restricted=True) for key, it in world.factor_set.factors.items()}, "Licensed")
    snapshot = world.snapshot(world.draft("grid-electricity"))
    assert not all(line.flows for line in snapshot.ledger.lines)
    assert peids(DocumentContext(snapshot, Programme()))["parts"] == before


def test_a_comparison_names_a_changed_licensed_factor_as_the_cause(licensed):
    old = licensed.snapshot(licensed.draft())
    grid = FactorSet.current().factors["electricity.grid"]
    FactorSet.publish({**FactorSet.current().factors, grid.key: replace(grid, flows={"CO2e": 1.0})}, "Later")
    restrict(licensed)
    comparison = Comparison(old, licensed.snapshot(licensed.draft()))
    assert {tuple(comparison.causes(change)) for change in comparison.lines} == {("Factor",)}


def addresses_within(snapshot):
    """Every form and search of a draft, and each line that has a licensed factor."""
    pk, records = snapshot.declaration.pk, list(snapshot.sheet.root.walk())
    yield from {snapshot.form_url(record.place).partition("?")[0] for record in records}
    for record in records:
        for it in record.block.questions:
            if isinstance(it, Question) and it.type.kind == "factor" and record.peek(it.name) in LICENSED:
                yield f"{reverse('find-factor', args=[pk])}?{urlencode({'place': record.place_of(it.name)})}&q=Named"
    for line in snapshot.ledger.all_lines:
        if line.factor in LICENSED:
            yield f"{snapshot.url('line')}?{urlencode({'id': line.id})}"


@pytest.mark.slow
def test_no_address_shows_a_licensed_value_to_an_applicant_or_the_public(licensed, monkeypatch):
    # A PDF can show only what its HTML holds. The next test reads real ones.
    monkeypatch.setattr("declarations.documents.rendering.typeset", lambda html: (html.encode(), {}))
    things, rows = Things(licensed), [row for rows in TABLE.values() for row in rows]
    things.key = "electricity.grid"
    urls = {row.address.format_map(things): row.get for row in rows if "owner" in row.get}
    draft = licensed.snapshot(licensed.draft())
    more = [
        *addresses_within(draft),
        *(f"/factors/{page}" for page in ("factors.csv", "factors.xlsx", "?q=Named", "versions/2/", "versions/3/")),
        reverse("document-preview", args=[things.draft, DocumentFileSpec(DocumentKind.REPORT).name, "ja", "pdf"]),
        f"/compare/?old={things.in_review}.1&new={things.draft}",
    ]
    drafting.put(licensed.administrator, [replace(draft.factor_set.factors[things.key], per="MJ")])
    drafting.publish(licensed.administrator, "Later", drafting.state())
    client = licensed.client()
    assert sum(bool(MARKER.search(read(client, url))) for url in more) > 10, "the marker shows until it is restricted"
    restrict(licensed)
    assert [url for url in (*urls, *more) if MARKER.search(read(client, url))] == []
    assert [url for url, who in urls.items() if "stranger" in who and MARKER.search(read(Client(), url))] == []


@pytest.mark.slow
def test_reviewers_copies_are_whole_and_a_report_made_earlier_is_not_handed_out_again(licensed):
    verification = licensed.published()
    snapshot = Snapshot(verification.revision.declaration, verification.revision)
    line = next(line for line in snapshot.ledger.lines if line.factor in LICENSED)
    report = reverse("document", args=[verification.code, DocumentFileSpec(DocumentKind.REPORT).name, "en", "pdf"])
    urls = [report, f"{snapshot.url('result')}calculation.xlsx", f"{snapshot.url('line')}?{urlencode({'id': line.id})}"]
    applicant, verifier = licensed.client(), licensed.client(licensed.verifier)
    assert MARKER.search(read(applicant, report))
    restrict(licensed)
    for url in urls:
        text = read(applicant, url)
        assert ("Named" in text, "icensed" in text, MARKER.search(text)) == (True, True, None), url
        assert MARKER.search(read(verifier, url)), url
    for document in Document.objects.filter(
        kind__in=[DocumentKind.DISCLOSURE_SHEET, DocumentKind.LABEL], language="en"
    ):
        document.perform()
        assert not MARKER.search(read(Client(), document.get_absolute_url()))
