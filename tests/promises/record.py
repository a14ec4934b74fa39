"""Keeps what a release promises: `python -m tests.promises.record`, once, in a clean checkout of that release."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import django

RELEASES = Path(__file__).with_name("releases")


def git(*words):
    return subprocess.run(["git", *words], check=True, capture_output=True, text=True).stdout.strip()


def pack(folder, target, *patterns):
    with zipfile.ZipFile(target, "w", zipfile.ZIP_LZMA) as archive:
        for path in sorted(path for pattern in patterns for path in folder.glob(pattern) if path.is_file()):
            archive.write(path, path.relative_to(folder))


def write_json(path, value):
    path.write_text(json.dumps(value, indent=1, ensure_ascii=False, sort_keys=True) + "\n", "utf-8")


def record_surface(out):
    from tests.promises import surface

    lines = sorted({*surface.outside(), *surface.python_names()})
    (out / "surface.txt").write_text("".join(f"{line}\n" for line in lines), "utf-8")


def record_files(out, folder):
    from pcrs import library
    from pcrs.engine.loading import examples_in, read_folder
    from tests.promises import files
    from tests.promises.surface import ROOT, printed_by

    (folder / "factors").mkdir(parents=True)
    (folder / "declarations").mkdir()
    shutil.copy(ROOT / "factors/starter/factors.csv", folder / "factors/starter.csv")
    shutil.copy(library.FOLDER / "example-factors.csv", factors := folder / "factors/examples.csv")
    script = re.search(r"```python\n(.*?)```", (ROOT / "docs/api.md").read_text("utf-8"), re.S)[1]
    (folder / "submit.py").write_text(script, "utf-8")
    totals = {"files": {}, "cases": {}}
    for slug, source in library.folders().items():
        shutil.copytree(source, folder / "definitions" / slug)
        example = shutil.copy(source / "examples/worked.yaml", folder / f"declarations/{slug}.yaml")
        for language in "en", "ja":
            workbook = folder / f"declarations/{slug}.{language}.xlsx"
            printed_by("collection_workbook", example, workbook, "--language", language, "--factors", factors)
        totals["files"] |= files.totals_of_files(folder, slug)
        totals["cases"] |= files.totals_of_cases(library.shipped(slug), examples_in(read_folder(source)))
    pack(folder, out / "files.zip", "**/*")
    write_json(out / "totals.json", totals)


def record_installation(out, folder):
    from tests.promises import stored
    from tests.services.harness import Installation, Postgres

    def run(site, *words):
        if (result := site.run(*map(str, words))).returncode:
            sys.exit(result.stdout + result.stderr)
        return result.stdout

    with Installation(folder / "sqlite") as site:
        run(site, "cfpsite", "prepare")
        token = site.backstage.submit(stored.fill).result()
        facts = {"facts": site.call(stored.describe), "rows": site.call(stored.count_rows), "token": token}
    run(site, "cfpsite", "audit")
    run(site, "cfpsite", "backup", out / "backup.zip")
    write_json(out / "stored.json", facts)
    server = Postgres()
    try:
        server.start()
        with Installation(folder / "postgres", DATABASE_URL=server.create("kept")) as moved:
            run(moved, "cfpsite", "restore", out / "backup.zip")
            dump = run(moved, Path(server.command[0]).with_name("pg_dump"), "--no-owner", server.url("kept"))
    finally:
        server.kill()
        shutil.rmtree(server.folder)
    (site.data / "postgresql.sql").write_text(dump, "utf-8")
    # Its `files/` are in the backup byte for byte, so they are kept once.
    pack(site.data, out / "data-folder.zip", "db.sqlite3*", "secret_key", "postgresql.sql")


def main():
    target = RELEASES / git("rev-parse", "--short=7", "HEAD")
    if target.exists() or git("status", "--porcelain", "--", ":!tests"):
        sys.exit("A release is recorded once, by its own unchanged code.")
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    with tempfile.TemporaryDirectory() as name:
        (out := Path(name, "out")).mkdir()
        record_surface(out)
        record_files(out, Path(name, "files"))
        record_installation(out, Path(name))
        shutil.copytree(out, target)


if __name__ == "__main__":
    main()
