"""Against this test's own server, on loopback, with a real worker."""

import os
import re
import subprocess
import sys

import pytest

from declarations.models import Calculation, Declaration, Revision
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.checklist import checklist_of
from factors.common.roles import Role
from tests.declarations.exchange.api.client import Api, documented
from tests.paths import DOCS
from tests.programme import World

pytestmark = pytest.mark.slow

MANUAL = DOCS / "api.md"
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def run(folder, *arguments, **variables):
    environment = os.environ | {"no_proxy": "*"} | variables
    done = subprocess.run([sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def submit_by_script(script, live_server, tmp_path):
    world = World()  # on today's date, as the script is
    world.pcr("general-product")
    (tmp_path / "submit.py").write_text(script, "utf-8")
    (tmp_path / "bill.pdf").write_bytes(b"%PDF- a bill")
    secret = Api(world.applicant, world.company).secret
    printed = run(tmp_path, "submit.py", "bill.pdf", CFP_URL=live_server.url, CFP_TOKEN=secret)
    revision = Revision.objects.get()
    assert revision.total == pytest.approx(12000 * 0.48 / 60000 * 0.5)
    assert [it["name"] for it in revision.evidence.values()] == ["bill.pdf"]
    assert re.fullmatch(r"48\.0 g CO2e per .*\nRevision 1 is submitted\n", printed)
    return revision


def test_the_script_in_the_manual_submits_a_declaration(live_server, worker, tmp_path):
    script = re.search(r"```python\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1]
    assert submit_by_script(script, live_server, tmp_path).state == "submitted"


def test_schemathesis_finds_no_server_error_or_schema_mismatch(live_server, worker, world, settings, tmp_path):
    """Left to itself it would guess ids and get only 404s, so each part of the API is given real ones."""
    settings.API_RATE = settings.API_PUBLIC_RATE = 100_000
    draft, frozen = world.draft(), world.draft()
    sha256 = world.upload(draft).sha256
    world.answer(frozen, {"mills.evidence": [world.upload(frozen).sha256]})
    Calculation.of(world.snapshot(draft).source).perform()
    revision = world.in_review(frozen)
    finding = verifying.raise_finding(world.verifier, revision, "", "Why?").pk
    world.user("verifier", Role.SECRETARIAT)
    point = next(iter(checklist_of(revision).points))
    (tmp_path / "schemathesis.toml").write_text(f"""
        [headers]
        Authorization = "Bearer {Api(world.applicant, world.company).secret}"
        If-Match = "*"
        [parameters]
        "path.id" = "{draft.pk}"
        "path.number" = 1
        "path.version" = 1
        "path.slug" = "rice"
        "path.key" = "electricity.grid"
        "path.sha256" = "{sha256}"
        "path.place" = "farms.sites"
        "path.finding" = {finding}
        "path.point" = "{point}"
        "body.pcr" = "rice"
        "path.file" = "label.en.pdf"
        [[operations]]
        include-operation-id = ["submit", "reopen"]  # which would take the draft from the others
        parameters = {{ "path.id" = "{world.draft().pk}" }}
        [[operations]]
        include-path-regex = "/revisions/.+"
        headers = {{ Authorization = "Bearer {Api(world.verifier).secret}" }}
        parameters = {{ "path.id" = "{frozen.pk}" }}
    """)
    options = ["--checks", CHECKS, "--seed", "1", "--max-examples", "4", "--phases", "fuzzing", "--no-color"]
    printed = run(tmp_path, "-m", "schemathesis.cli", "run", f"{live_server.url}/api/schema/", *options)
    count = sum(map(len, documented()["paths"].values()))
    assert re.search(rf"Tested: {count}\b", printed), printed
    assert Declaration.objects.count() > 2, "it never got past the token"
