"""Every confidential value is a marker, and no marker may be found on anything public."""

import io
import re
from decimal import Decimal

import pytest
from django.core.files.base import ContentFile
from pypdf import PdfReader
from pypdf.generic import IndirectObject

from cfpsite.models import User
from declarations.documents.file_specs import PUBLIC, DocumentFileSpec, DocumentKind, Format, Variant
from declarations.documents.models import Document
from declarations.domain.answers import locate
from declarations.review import voting
from declarations.review.verifying import actions as verifying
from declarations.services import drafts, findings, submission
from factors.common.numbers import parse_number, significant
from pcrs import library
from pcrs.engine.answers import is_blank, number_and_unit
from pcrs.engine.calculation import calculate
from tests.programme import settle_everything

pytestmark = pytest.mark.slow


def markers_in(text):
    """Words such as zq12zq, and the digits of each number, whatever its unit and wherever its point."""
    words = re.findall(r"zq[a-z0-9]+?zq", "".join(text.lower().split()))
    numbers = re.findall(r"(?<![0-9a-z.])\d[\d,]*(?:\.\d+)?", text)
    return {*words, *(re.sub(r"\D", "", it).strip("0") for it in numbers)}


def marked(question, answer, serial):
    """Texts are replaced. Amounts move a little, to six significant digits that no public figure has."""
    if question.type.kind == "text" and not question.options:
        return f"zq{serial}zq" if question.name == "name" or not is_blank(answer) else None
    if question.units and not is_blank(answer):
        digits, unit = number_and_unit(answer)
        if value := significant(parse_number(digits), 3):
            return f"{value + Decimal(serial * 2 + 101).scaleb(value.adjusted() - 5):f} {unit}"
    return None


def mark_answers(world, declaration):
    """Returns the place of each marker. An answer stays as it was where a marker would break a rule of the PCR."""
    places, snapshot = {}, world.snapshot(declaration)
    answers = snapshot.source.answers_today()
    for record in list(snapshot.sheet.root.walk()):
        spot = locate(snapshot.definition, answers, record.place)
        for question in record.block.questions:
            if not spot or question.formula or not record.is_shown(question):
                continue
            before = dict(spot.answers)
            if value := marked(question, before.get(question.name), len(places)):
                spot.answers[question.name] = value
                if calculate(snapshot.definition, answers, world.factor_set.factors).obstacles:
                    spot.answers.clear()
                    spot.answers.update(before)
                else:
                    places[record.place_of(question.name)] = value
    world.answer(declaration, places)
    return {max(markers_in(value), key=len): place for place, value in places.items()}


def publish_with_marked_review(world, declaration):
    file = ContentFile(b"zqcontentzq", name="zqfilezq.txt")
    evidence = drafts.upload_evidence(world.applicant, declaration, file, "zqsourcezq", "zqperiodzq")
    world.answer(declaration, {"product.evidence": [evidence.sha256]})
    for user in (world.applicant, world.secretariat, world.verifier, world.panel):
        User.objects.filter(pk=user.pk).update(name=f"zqperson{user.pk}zq")
    world.applicant.refresh_from_db()
    revision = world.in_review(declaration)
    finding = verifying.raise_finding(world.verifier, revision, "", "zqfindingzq", "minor")
    findings.answer(world.applicant, declaration, finding.pk, "zqreplyzq")
    verifying.raise_finding(world.verifier, revision, "", "zqnotezq", for_panel_only=True)
    settle_everything(world.verifier, revision)
    verifying.recommend(world.verifier, revision, "zqcommentzq")
    statements = voting.additional_statements(revision)
    verification = voting.vote(world.panel, revision, "approve", "zqvotezq", statements=statements)
    submission.publish(world.applicant, verification)
    return verification, evidence


def readable(content):
    """The text of a document, with all of its metadata, bookmarks, links and alternative texts."""
    if not content.startswith(b"%PDF"):
        return re.sub(r' (d|transform|points|x|y|width|height|viewBox)="[^"]*"', "", content.decode())
    reader = PdfReader(io.BytesIO(content))
    assert not reader.attachments
    parts, seen, waiting = [page.extract_text() for page in reader.pages], set(), [reader.trailer]
    while waiting:
        it = waiting.pop()
        if isinstance(it, IndirectObject):
            waiting += [] if it.idnum in seen else [it.get_object()]
            seen.add(it.idnum)
        elif isinstance(it, dict | list):
            waiting += it.values() if isinstance(it, dict) else it
        elif isinstance(it, str):
            parts.append(it)
    if reader.xmp_metadata:
        parts.append(reader.xmp_metadata.stream.get_data().decode())
    return "\n".join(parts)


@pytest.mark.parametrize("slug", library.folders())
def test_no_marker_is_public(slug, world, client, django_capture_on_commit_callbacks):
    declaration = world.draft(slug, name="zqproductzq")
    places = mark_answers(world, declaration)
    with django_capture_on_commit_callbacks(execute=True):
        verification, evidence = publish_with_marked_review(world, declaration)
        for artwork in (
            DocumentFileSpec(DocumentKind.LABEL, Variant.SMALL),
            DocumentFileSpec(DocumentKind.LABEL, format=Format.SVG),
        ):
            Document.of(verification, artwork, "en")

    # The markers took, and this test would see them on a page that had them.
    assert sum(it.isdigit() for it in places) > 10
    assert any(not it.isdigit() for it in places)
    own_page = world.client().get(f"/declarations/{declaration.pk}/revisions/1/answers/")
    assert set(places) <= markers_in(own_page.text)

    ledger = verification.revision.ledger
    statements = [it for kind in PUBLIC for it in ledger.documents.get(kind, ())]
    required = markers_in(" ".join([str(ledger.declared_unit), *(str(it.text) for it in statements)]))
    assert not [places[it] for it in required & set(places) if re.search(r"price|\.sites\.", places[it])]

    public = {}
    for language in ("en", "ja"):
        for url in ("/registry/", verification.get_absolute_url()):
            public[f"{url} {language}"] = client.get(url, headers={"accept-language": language}).text
    for document in verification.documents.all():
        assert document.sha256, document
        public[f"check of {document.file_name} by hash"] = client.get(
            "/registry/check/", {"sha256": document.sha256}
        ).text
        response = client.get(document.get_absolute_url())
        assert (response.status_code == 200) == document.is_public
        if document.is_public:
            public[document.get_absolute_url()] = readable(response.getvalue())

    for where, text in public.items():
        found = markers_in(re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", text))  # which is random
        assert "zqproductzq" in found or where.endswith(".svg"), where
        secrets = {it for it in found - required - {"zqproductzq"} if it in places or it.startswith("zq")}
        assert not {places.get(it, it) for it in secrets}, where
        assert evidence.sha256 not in text, where
        assert "@test.example" not in text, where
    for words in ("zqperson", "zqfinding", *(it for it in places if it not in required and not it.isdigit())):
        assert not client.get("/registry/", {"q": words}).context["rows"]
