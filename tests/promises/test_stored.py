"""What users stored with a release opens whole, from its data folder, its PostgreSQL database and its backup."""

import shutil
import zipfile
from pathlib import Path

import pytest

from tests.promises import stored
from tests.services import backstage
from tests.services.harness import Installation

pytestmark = pytest.mark.slow

SOUND = "No difference found."
RESUME = "resume --checked --next-serial 100 --keep-tokens"


@pytest.fixture
def site(request, release, way, database, tmp_path):
    variables = {}
    if database == "PostgreSQL":
        server = request.getfixturevalue("postgres")
        variables["DATABASE_URL"] = server.create(f"{way}_{release.name}")
    with Installation(tmp_path, **variables) as site, zipfile.ZipFile(release / "data-folder.zip") as archive:
        if way == "restored":
            archive.extract("secret_key", site.data)
            assert site.call(backstage.command, "restore", release / "backup.zip").startswith("Restored")
            assert "has resumed" in site.call(backstage.command, *RESUME.split())
        else:
            archive.extractall(site.data)
            with zipfile.ZipFile(release / "backup.zip") as backup:
                backup.extractall(site.data, [name for name in backup.namelist() if name.startswith("files/")])
            dump = shutil.move(site.data / "postgresql.sql", tmp_path)
            if variables:
                (site.data / "db.sqlite3").unlink()
                psql = Path(server.command[0]).with_name("psql")
                site.run(psql, "--set", "ON_ERROR_STOP=1", "--file", dump, variables["DATABASE_URL"]).check_returncode()
        assert "Refused" not in site.call(backstage.command, "prepare")
        yield site


@pytest.mark.parametrize(
    ("way", "database", "to_finish"),
    [
        ("upgraded", "SQLite", ""),  # all, once on each database
        ("restored", "PostgreSQL", ""),
        ("upgraded", "PostgreSQL", "general-product"),
        ("restored", "SQLite", "general-product"),
    ],
)
def test_it_opens_whole_and_its_work_can_be_finished(site, kept, to_finish):
    facts, rows = kept["facts"], site.call(stored.count_rows)
    assert {table: count for table, count in kept["rows"].items() if rows[table] < count} == {}
    found = site.call(stored.describe)
    assert found.pop("drafts") == pytest.approx(facts["drafts"], rel=1e-9)
    assert found == {part: held for part, held in facts.items() if part != "drafts"}
    assert SOUND in site.call(backstage.command, "audit")

    downloads = site.call(stored.visit, "applicant", list(facts["documents"]))
    assert downloads == {address: (200, sha256) for address, sha256 in facts["documents"].items()}
    visits = site.call(stored.visit, None, ["/api/v1/declarations/"], kept["token"])
    for role, addresses in site.call(stored.pages).items():
        visits |= site.call(stored.visit, role, addresses)
    assert {address: status for address, (status, _sha256) in visits.items() if status != 200} == {}

    assert site.call(stored.make_a_queued_document) == b"%PDF-"
    finished = site.call(stored.finish_all, to_finish)
    drafts = {name: total for name, total in facts["drafts"].items() if name.startswith(to_finish)}
    assert {name: finished[name][1] for name in drafts} == pytest.approx(drafts, rel=1e-9)
    codes = {code for code, _total in finished.values()}
    assert len(codes) == len(finished) > len(drafts) > 0
    assert codes.isdisjoint(facts["verifications"])
    assert SOUND in site.call(backstage.command, "audit")
