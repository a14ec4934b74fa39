"""Backups between SQLite and PostgreSQL and between releases, and what a restore refuses."""

import hashlib
import json
import stat
import zipfile
from contextlib import nullcontext
from pathlib import Path

import pytest

from tests.services import backstage
from tests.services.harness import Installation

pytestmark = pytest.mark.slow

BACKUPS = sorted(Path(__file__).with_name("backups").glob("*.zip"))
USERS, FILE = "tables/cfpsite_user.jsonl", "files/bill"
SOUND = "No difference found."


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """On SQLite, and on hold, as a restored site is."""
    with Installation(tmp_path_factory.mktemp("demo")) as site:
        result = site.run("cfpsite", "restore", BACKUPS[-1])
        assert result.returncode == 0, result.stderr
        assert "Run `cfpsite resume`" in result.stdout
        yield site


@pytest.fixture(scope="module")
def backup(demo):
    assert command(demo, "backup", demo.folder / "backup.zip").startswith("Saved")
    return demo.folder / "backup.zip"


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    """A backup with one account and one file, from before most migrations. It is also quick to restore."""
    with Installation(tmp_path_factory.mktemp("old")) as site:
        site.data.mkdir()
        command(site, "migrate", "cfpsite")
        command(site, "migrate", "account", "0005")
        site.call(backstage.gather_one)
        site.call(backstage.sql, "UPDATE account_emailaddress SET email = 'One@Test.Example'")
        command(site, "backup", site.folder / "old.zip")
    return altered(site.folder / "old.zip", site.folder, lambda it, _: it.update({FILE: b"a bill"}), with_digests=True)


@pytest.fixture(scope="module")
def empty(postgres, tmp_path_factory):
    """It must stay so, whatever is tried."""
    with Installation(tmp_path_factory.mktemp("empty"), DATABASE_URL=postgres.create("empty")) as site:
        yield site


def command(site, *words):
    return site.call(backstage.command, *words)


def files_of(site):
    return {it.relative_to(site.data): it.read_bytes() for it in site.data.glob("files/**/*") if it.is_file()}


def members_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def values_in(path):
    """Parsed, since PostgreSQL orders the keys of JSON in its own way."""
    tables = {name: content for name, content in members_of(path).items() if name.startswith("tables/")}
    return {name: [json.loads(line) for line in content.splitlines()] for name, content in tables.items()}


def altered(backup, folder, change, *, with_digests):
    members = members_of(backup)
    manifest = json.loads(members.pop("manifest.json"))
    change(members, manifest)
    if with_digests:
        manifest["digests"] = {name: hashlib.sha256(content).hexdigest() for name, content in members.items()}
    with zipfile.ZipFile(folder / "altered.zip", "w") as archive:
        for name, content in {**members, "manifest.json": json.dumps(manifest)}.items():
            archive.writestr(name, content)
    return folder / "altered.zip"


@pytest.mark.parametrize("kept", BACKUPS, ids=lambda path: path.stem)
def test_the_demo_of_every_release_restores_and_passes_the_audit(kept, demo, tmp_path):
    with nullcontext(demo) if kept == BACKUPS[-1] else Installation(tmp_path) as site:
        assert site is demo or site.run("cfpsite", "restore", kept).returncode == 0
        report = command(site, "audit")
        assert SOUND in report
        assert not any(f"{kind} 0" in report for kind in ("revisions", "evidence files", "documents"))
        assert "No planned migration operations" in command(site, "migrate", "--plan")


def test_an_installation_moves_from_sqlite_to_postgresql_and_stays_on_hold_until_it_resumes(
    demo, backup, postgres, tmp_path
):
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    with Installation(tmp_path, DATABASE_URL=postgres.create("moved")) as moved:
        command(moved, "migrate")  # which still counts as empty
        said = command(moved, "restore", backup, "--nothing-lost")
        assert "another secret key" in said
        assert "on hold, as it was when the backup" in said
        assert SOUND in command(moved, "audit")
        assert files_of(moved) == files_of(demo)
        command(moved, "backup", tmp_path / "again.zip")
        assert values_in(tmp_path / "again.zip") == values_in(backup)
        assert "is still on hold" in command(moved, "resume")
        assert "-0100" in command(moved, "resume", "--checked", "--next-serial", "100")
        moved.call(backstage.recommended)  # new rows get new numbers
        assert SOUND in command(moved, "audit")


def test_a_backup_of_an_older_release_goes_through_the_later_migrations(old, postgres, tmp_path):
    """Allauth's sixth migration puts addresses into lower case, and later ones alter the same table."""
    assert "tables/declarations_revision.jsonl" not in members_of(old)
    with Installation(tmp_path, DATABASE_URL=postgres.create("upgraded")) as new:
        said = command(new, "restore", old, "--nothing-lost")
        assert said.startswith("Restored")
        assert "on hold" not in said
        assert new.call(backstage.sql, "SELECT email FROM account_emailaddress") == [("one@test.example",)]
        assert "No planned migration operations" in command(new, "migrate", "--plan")


DAMAGE = {
    "differs from its digest": (lambda members, _: members.update({FILE: b"other"}), False),
    f"Cannot read {USERS}": (lambda members, _: members.pop(USERS), False),
    "has format 2": (lambda _, manifest: manifest.update(format=2), False),
    "Cannot read manifest.json": (lambda _, manifest: manifest.pop("migrations"), False),
    "lacks the migrations pcrs.9999_new": (lambda _, it: it["migrations"].append(["pcrs", "9999_new"]), False),
    "not as its migrations make them: cfpsite_user": (lambda _, it: it["tables"].pop("cfpsite_user"), False),
    "leads out of the folder": (lambda members, _: members.update({"files/../outside": b""}), True),
    # These two show only once the work is well under way.
    "Cannot restore the links between rows": (lambda members, _: members.update({USERS: b""}), True),
    "Cannot restore the file": (lambda members, _: members.update({f"{FILE}/below": b""}), True),
}


@pytest.mark.parametrize("refusal", DAMAGE)
def test_a_damaged_backup_is_refused_with_nothing_half_done(old, empty, tmp_path, refusal):
    change, with_digests = DAMAGE[refusal]
    assert refusal in command(empty, "restore", altered(old, tmp_path, change, with_digests=with_digests))
    assert (empty.call(backstage.tables), files_of(empty)) == ([], {})


def test_a_cut_off_or_corrupted_file_is_refused(old, empty, tmp_path):
    whole = old.read_bytes()
    middle = len(whole) // 2
    for content in b"", whole[:middle], whole[:middle] + bytes(200) + whole[middle + 200 :]:
        (tmp_path / "bad.zip").write_bytes(content)
        assert "is damaged or is no backup" in command(empty, "restore", tmp_path / "bad.zip")


def test_a_failed_restore_leaves_sqlite_empty_too(old, tmp_path):
    with Installation(tmp_path) as site:
        result = site.run(
            "cfpsite",
            "restore",
            altered(old, tmp_path, DAMAGE["Cannot restore the links between rows"][0], with_digests=True),
        )
        assert "nothing was restored" in result.stderr
        assert (result.returncode, site.call(backstage.tables), files_of(site)) == (1, [], {})


def test_nothing_in_use_is_overwritten(demo, backup, empty, tmp_path):
    before = backup.read_bytes()
    assert "exists already" in command(demo, "backup", backup)
    assert "The database is empty" in command(empty, "backup", tmp_path / "nothing.zip")
    assert "holds files already" in command(demo, "restore", backup)
    (demo.data / "files").rename(tmp_path / "files")
    try:
        assert "The database is in use" in command(demo, "restore", backup)
        assert "lacks files that the data folder has lost" in command(demo, "backup", tmp_path / "rows.zip")
    finally:
        (tmp_path / "files").rename(demo.data / "files")
    assert backup.read_bytes() == before
    assert values_in(tmp_path / "rows.zip") == values_in(backup)
    assert [it.name for it in tmp_path.iterdir()] == ["rows.zip"]
