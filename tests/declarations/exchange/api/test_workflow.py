import hashlib
import math
import re
from dataclasses import replace

import pytest
from django.core.files.base import ContentFile
from django.db import connection
from django.test.client import MULTIPART_CONTENT
from django.test.utils import CaptureQueriesContext

from declarations.documents.models import Document, Preview
from declarations.exchange.api import parsing
from declarations.exchange.api.fields import Figure
from declarations.models import Calculation, Programme
from declarations.review.verifying import actions as verifying
from factors import drafting
from factors.common.roles import Role
from factors.models import FactorSet
from pcrs import library
from tests.access_table import API_READING
from tests.declarations.exchange.api.client import Api, at
from tests.programme import RICE_TOTAL, settle_everything


def test_two_rounds_from_submission_to_withdrawal(world, api):
    declaration = world.draft()
    office, verifier, panel, public = Api(world.secretariat), Api(world.verifier), Api(world.panel), Api()

    def hand_in():
        here = at(declaration, f"revisions/{api.ok('post', at(declaration, 'submit/'))['number']}/")
        [eligible] = office.all(f"{here}verifiers/")
        assert office.ok("post", f"{here}assign/", {"verifier": eligible["id"]})["verifier"] == "Verifier"
        assert verifier.error("post", f"{here}confirm/", {"is_independent": False}) == (400, ["is_independent"])
        assert verifier.error("get", f"{here}ledger/")[0] == 404
        assert verifier.ok("post", f"{here}confirm/", {"is_independent": True})["state"] == "in_review"
        return here

    here = hand_in()
    finding = verifier.ok("post", f"{here}findings/", {"place": "farms.sites.1.area", "text": "Too small?"})["id"]
    assert verifier.ok("post", f"{here}items/accept/", {"places": ["farms.sites.1"]})["left_out"] == ["farms.sites.1"]
    assert verifier.error("post", f"{here}items/accept/", {"places": ["farms.sites.1", "x"]}) == (400, ["places.1"])
    assert verifier.error("post", f"{here}recommend/", {})[0] == 409
    verifier.ok("post", f"{here}return/", {"reason": "See the finding."})
    assert api.all(at(declaration, "history/"), action="revision.ret")[0]["detail"] == "See the finding."
    assert api.ok("post", at(declaration, f"findings/{finding}/answer/"), {"text": "No."})["state"] == "answered"

    here = hand_in()
    closed = verifier.ok("post", f"{here}findings/{finding}/close/", {})
    assert [it["author"] for it in closed["replies"]] == ["Applicant", "Verifier"]
    verifier.ok("post", f"{here}items/accept/", {"places": [it["place"] for it in verifier.all(f"{here}items/")]})
    for point in verifier.all(f"{here}points/", judged=False):
        verifier.ok("post", f"{here}points/{point['key']}/verdict/", {"outcome": "satisfied"})
    assert verifier.get(f"{here}progress/")["open_points"] == []
    verifier.ok("post", f"{here}recommend/", {})
    statements = list(panel.get(f"{here}votes/")["additional_statements"])
    vote = {"choice": "approve", "reason": "Sound.", "statements": statements}
    verification = panel.ok("post", f"{here}votes/", vote)["verification"]
    assert (float(verification["total"]), verification["total_display"]) == (pytest.approx(RICE_TOTAL), "9.70 kg")

    entry = f"registry/{verification['code']}/"
    assert (public.all("registry/"), public.error("get", entry)[0]) == ([], 404)
    assert api.ok("post", f"{here}publish/")["verification"]["state"] == "published"
    assert [it["total"] for it in public.all("registry/", q="test product", pcr="rice", status="valid")] == ["9.70"]
    assert public.all("registry/", company="rival") == []
    assert api.error("post", at(declaration, "reopen/"), {"purpose": "correction"}) == (400, ["reason"])
    assert api.ok("post", at(declaration, "reopen/"), {})["purpose"] == "renewal"
    api.ok("post", f"{here}withdraw/", {"reason": "Discontinued."})
    assert [public.get(entry)[name] for name in ("status", "withdrawal_reason")] == ["withdrawn", "Discontinued."]


def test_a_ledger_waits_for_the_calculation_of_the_present_answers(world, api, calculated):
    declaration = calculated(world.draft())
    assert api.get(at(declaration, "calculation/"))["status"] == "done"
    api.ok("put", at(declaration, "answers/product.net_mass/"), {"answer": "2 kg"})
    waiting = api.send("get", at(declaration, "ledger/"))
    assert (waiting.status_code, waiting.json()["code"], waiting["Retry-After"]) == (409, "not_ready", "1")
    Calculation.objects.update(status="failed")
    assert api.send("get", at(declaration, "ledger/")).json()["code"] == "job_failed"
    assert api.ok("post", at(declaration, "calculation/"))["status"] == "queued"


def test_the_pages_of_lines_add_up_to_the_total_to_the_last_bit(world, api):
    revision = world.submitted()
    ledger, lines = api.get(at(revision, "ledger/")), api.all(at(revision, "ledger/lines/"), page_size=30)
    assert len(lines) == len({it["id"] for it in lines}) > 30
    assert math.fsum(float(it["co2e"]) for it in lines) == float(ledger["total"]) == revision.total
    stage = ledger["stages"][1]
    of_stage = api.all(at(revision, "ledger/lines/"), stage=stage["id"])
    assert math.fsum(float(it["co2e"]) for it in of_stage) == float(stage["co2e"])


def test_a_figure_has_all_its_digits_and_no_exponent():
    shown = map(Figure().to_representation, (0.1 + 0.2, 1.5e-9, 2e21))
    assert list(shown) == ["0.30000000000000004", "0.0000000015", "2000000000000000000000"]


def test_evidence_goes_up_and_down_and_a_reviewer_gets_only_what_is_attached(world, api, monkeypatch):
    declaration = world.draft()

    def upload(content):
        sent = {"file": ContentFile(content, "請求書.html"), "source": "Us"}
        return api.send("post", at(declaration, "evidence/"), sent, content_type=MULTIPART_CONTENT)

    first, private = upload(b"<p>a bill"), upload(b"private").json()["sha256"]
    sha256 = first.json()["sha256"]
    assert sha256 == hashlib.sha256(b"<p>a bill").hexdigest()
    assert upload(b"").json()["errors"][0]["field"] == "file"
    monkeypatch.setattr(parsing, "MAX_EVIDENCE_BYTES", 10)
    assert upload(b"x" * 70_000).status_code == 413
    described = at(declaration, f"evidence/{sha256}/")
    assert api.ok("patch", described, {"period": "May"}, etag=first["ETag"])["source"] == "Us"
    assert api.error("patch", described, {"period": "June"}, etag=first["ETag"])[0] == 412
    api.ok("put", at(declaration, "answers/mills.evidence/"), {"answer": [sha256]})
    revision, verifier = world.in_review(declaration), Api(world.verifier)
    assert [(it["name"], it["period"]) for it in verifier.all(at(revision, "evidence/"))] == [("請求書.html", "May")]
    file = verifier.send("get", at(revision, f"evidence/{sha256}/file"))
    assert (file.getvalue(), file["Content-Type"]) == (b"<p>a bill", "application/octet-stream")
    assert verifier.error("get", at(revision, f"evidence/{private}/file"))[0] == 404


@pytest.mark.slow
def test_a_document_is_waited_for_and_then_found_in_the_registry_by_its_hash(world, api):
    verification = world.published()
    wanted = {"kind": "label", "language": "en", "format": "pdf"}
    url = api.all(at(verification.revision, "documents/"), **wanted)[0]["url"]
    assert api.send("get", url, headers={"Accept": "application/pdf"}).json()["code"] == "not_ready"
    Document.objects.get(**wanted).perform()
    sha256 = hashlib.sha256(api.send("get", url).getvalue()).hexdigest()
    assert [it["code"] for it in Api().all("registry/", sha256=sha256)] == [verification.code]
    assert Api().all("registry/", sha256="0" * 64) == []
    assert [it["sha256"] for it in Api().get(f"registry/{verification.code}/")["documents"]] == [sha256]


def test_nothing_for_the_panel_and_no_licensed_value_reaches_a_company(world, calculated):
    factors, key = dict(library.example_factors()), "electricity.grid"
    factors[key] = replace(factors[key], flows={"CO2e": 0.731948}, density=0.917364, note="Xyzzy", source="Acme LCI")
    version = FactorSet.publish(factors, "Licensed").number
    revision, draft = world.in_review(), calculated(world.draft())
    note = verifying.raise_finding(world.verifier, revision, "", "Panel-note", for_panel_only=True)
    settle_everything(world.verifier, revision)
    verifying.recommend(world.verifier, revision, "Panel-comment")
    world.approve(revision)
    drafting.restrict(world.administrator, ["Acme LCI"])
    world.user("applicant", Role.SECRETARIAT)  # which a company's token must not bring with it
    ends = [end for end in API_READING if end.endswith("/") and "{" not in end]
    shared = [f"factor-sets/{version}/factors/{key}/", f"factor-sets/{version}/factors/?q=electricity", "revisions/"]
    shared += [at(revision, end) for end in ends]
    own = [*(at(draft, end) for end in ends), *(at(revision.declaration, end) for end in ("findings/", "history/"))]
    markers = {"0.731948", "0.917364", "Xyzzy", "Panel-note", "Panel-comment", "It is sound"}

    def seen(api, paths):
        text = "".join(str(api.get(path)) for path in paths)
        return {marker for marker in markers if marker in text}

    company = Api(world.applicant, world.company)
    assert seen(Api(world.secretariat), shared) == markers
    assert seen(company, shared + own) == set()
    assert {it["flows"] for it in company.all(at(revision, "ledger/lines/"), factor=key)} == {None}
    assert company.get(shared[0])["flows"] is None
    assert company.error("post", at(revision.declaration, f"findings/{note.pk}/answer/"), {"text": "Hi"})[0] == 404


def test_lists_filter_and_take_no_more_queries_for_more_rows(world, api):
    paths = ["declarations/", "revisions/", "registry/"]

    def queries():
        world.published()
        world.empty(name="Brown rice")
        with CaptureQueriesContext(connection) as captured:
            for path in paths:
                api.get(path)
        return len(captured)

    api.get("token/")
    assert queries() == queries()
    assert [it["name"] for it in api.all("declarations/", has_draft=True, q="BROWN", page_size=1)] == ["Brown rice"] * 2
    assert len(api.all("declarations/", latest_state="approved")) == len(api.all("revisions/", state="approved")) == 2
    assert api.all("declarations/", updated_since="2030-01-01T00:00Z") == api.all("revisions/", pcr="wood") == []


def test_every_error_has_the_one_format(world, api, monkeypatch):
    assert api.error("get", "declarations/?stat=x") == (400, ["stat"])
    assert api.error("get", "declarations/?page_size=1001") == (400, ["page_size"])
    assert api.error("post", "declarations/", {"pcr": "none"}) == (400, ["name"])
    assert api.error("post", "declarations/", {"pcr": "none", "name": "A"}) == (400, ["pcr"])
    monkeypatch.setattr(FactorSet.objects, "all", lambda: 1 / 0)
    for code, response in {
        "not_found": api.send("get", "declarations"),
        "method_not_allowed": api.send("delete", "declarations/"),
        "unsupported_media_type": api.send("post", "declarations/", "a", content_type="text/plain"),
        "not_authenticated": world.client().get("/api/v1/declarations/"),
        "server_error": api.client.get("/api/v1/factor-sets/", headers=api.headers),
    }.items():
        assert response.json().keys() == {"code", "message", "errors"}
        assert response.json()["code"] == code
        assert not re.search("division|Traceback", response.text)


def test_statements_have_the_digits_that_the_label_prints(world, api):
    Programme(pk=1, significant_digits=2).save()
    revision = world.recommended(world.draft("glass-container"))
    [before_panel, *_] = Api(world.panel).get(at(revision, "votes/"))["additional_statements"].values()
    assert before_panel.split()[:2] == ["140", "g"]  # 136 g for one use
    assert before_panel in api.get(at(revision, "ledger/"))["statements"]["label"]


def test_a_failed_workbook_says_so_and_is_tried_again(world, api):
    address = at(world.submitted(), "calculation.xlsx")
    assert api.send("get", address).json()["code"] == "not_ready"
    Preview.objects.update(status="failed", error="The disk is full.")
    assert api.send("get", address).json()["code"] == "job_failed"
    assert api.ok("post", address)["status"] == "queued"
    Preview.objects.get().perform()
    assert api.send("get", address).getvalue().startswith(b"PK")
