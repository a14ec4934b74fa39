"""Small files that cost much to read, and every door that takes such a file.

Run as a module, this sets up a programme of its own, tries each pair in a child process whose memory and processor
time are capped, and prints what the user was told.
"""

import gc
import io
import json
import multiprocessing
import os
import resource
import traceback
import zipfile
from functools import partial
from pathlib import Path

MORE_MEMORY = 400 << 20  # beyond what the process holds when it starts
PROCESSOR_SECONDS = 10
SHEET = "xl/worksheets/sheet1.xml"

TABLE_DOORS = [
    "calculate",
    "calculate --factors",
    "collection_workbook",
    "import_factors",
    "workbook",
    "table",
    "factors",
]
CASES = [
    *(("zip bomb", door, "unpacks to more than") for door in TABLE_DOORS),
    *(("far corner", door, "XFD1048576") for door in TABLE_DOORS),
    ("zip bomb as zip", "PCR", "5 MB"),
    *(
        ("aliases", door, "aliases repeat too much")
        for door in ("calculate", "collection_workbook", "check_pcr", "PCR")
    ),
    *(("nesting", door, "nesting depth") for door in ("calculate", "collection_workbook", "check_pcr", "PCR")),
    ("nesting", "import_factors --mapping", "recursion limit"),
    ("nesting", "form", "damaged"),
    ("nesting", "API", "nested more than"),
    ("nesting", "PACT", "BadRequest"),
    # These only keep or hash a file, and never unpack it.
    ("zip bomb", "evidence", "cannot be shown here"),
    ("zip bomb", "API evidence", "sha256"),
    ("zip bomb", "registry", "matches no document"),
]


def make_bombs():
    from tests.factors.common.test_workbooks import sample, xlsx

    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(sample("xlsx"))) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in set(old.namelist()) - {SHEET}:
            new.writestr(name, old.read(name))
        for name in (SHEET, "definition.yaml"):
            with new.open(name, "w") as part:
                for _megabyte in range(450):  # more than the cap on memory
                    part.write(b" " * 2**20)
    aliases = ["a0: &a0 [x]", *(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 13))]
    return {
        "zip bomb": ("bomb.xlsx", packed.getvalue()),
        "zip bomb as zip": ("bomb.zip", packed.getvalue()),
        "far corner": ("corner.xlsx", xlsx('<c r="XFD1048576"><v>1</v></c>')),
        "aliases": ("definition.yaml", "\n".join(aliases).encode()),
        "nesting": ("definition.yaml", b'{"answers": ' + b"[" * 200_000 + b"]" * 200_000 + b"}"),
    }


def make_doors(folder):
    from django.core.files.uploadedfile import SimpleUploadedFile
    from django.core.management import CommandError, call_command
    from django.test import Client

    from declarations.exchange.api import tokens
    from declarations.exchange.pact import actions as sharing
    from pcrs import library
    from tests.programme import World

    world = World()
    draft, example = f"/declarations/{world.empty().pk}", library.folders()["rice"] / "examples/worked.yaml"
    applicant, administrator = world.client(), world.client(world.administrator)
    api = Client(
        headers={"Authorization": f"Bearer {tokens.issue(world.applicant, world.company, 'T', ['write'], 1)[1]}"}
    )
    partner, secret = sharing.add_client(world.applicant, world.company, "Buyer")
    grant = {"grant_type": "client_credentials", "client_id": partner.application.client_id, "client_secret": secret}
    token = applicant.post("/pact/auth/token", grant, secure=True).json()["access_token"]
    pact = Client(headers={"Authorization": f"Bearer {token}"})
    (folder / "factors.csv").write_text("Name,kg CO2e/kg\nSand,1\n")

    def command(*words):
        out = io.StringIO()
        try:
            call_command(*map(str, words), stdout=out, stderr=out)
        except (CommandError, SystemExit) as refusal:
            return f"{out.getvalue()} {refusal}"
        return "It was accepted."

    def upload(client, address, path, field="file", **form):
        file = SimpleUploadedFile(path.name, path.read_bytes())
        return client.post(address, {field: file, **form}, follow=True).text

    def evidence(path):
        upload(applicant, f"{draft}/evidence/", path, "upload")
        return applicant.get(f"{draft}/evidence/{world.company.declarations.get().evidence.get().sha256}/view/").text

    return {
        "calculate": partial(command, "calculate"),
        "calculate --factors": partial(command, "calculate", example, "--factors"),
        "collection_workbook": lambda path: command("collection_workbook", path, folder / "out.xlsx"),
        "import_factors": partial(command, "import_factors", "--dry-run"),
        "import_factors --mapping": partial(
            command, "import_factors", "--dry-run", folder / "factors.csv", "--mapping"
        ),
        "check_pcr": lambda path: command("check_pcr", path.parent),
        "workbook": partial(upload, applicant, f"{draft}/spreadsheets/"),
        "table": partial(upload, applicant, f"{draft}/spreadsheets/tables/farms.sites/", others="keep"),
        "factors": partial(upload, administrator, "/factors/import/"),
        "PCR": partial(upload, administrator, "/pcrs/-/manage/", field="files"),
        "registry": partial(upload, Client(), "/registry/check/"),
        "evidence": evidence,
        "form": lambda path: applicant.post(f"{draft}/form/mills/", {"seen:mills.a": path.read_text()}).text,
        "API": lambda path: api.put(f"/api/v1{draft}/answers/", path.read_bytes(), "application/json").text,
        "API evidence": partial(upload, api, f"/api/v1{draft}/evidence/"),
        "PACT": lambda path: pact.post("/pact/3/events", path.read_bytes(), "application/json", secure=True).text,
    }


def capped(work, answer):
    memory = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize() + MORE_MEMORY
    resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))
    try:
        answer.write_text(work())
    except Exception as error:
        answer.write_text(f"It crashed: {type(error).__name__} in {traceback.extract_tb(error.__traceback__)[-1]}")


def main():
    import django
    from django.apps import apps
    from django.conf import settings
    from django.core.management import call_command
    from django.db import connections
    from django.test.utils import setup_test_environment

    gc.set_threshold(20_000)  # as in a command and under Gunicorn
    django.setup()
    setup_test_environment()
    settings.MIGRATION_MODULES = dict.fromkeys(apps.app_configs)  # tables straight from the models are much quicker
    call_command("migrate", run_syncdb=True, verbosity=0)
    folder, bombs, told = settings.DATA_DIR, make_bombs(), []
    doors = make_doors(folder)
    connections.close_all()
    gc.freeze()  # or each child would search, and so copy, all that it inherits
    for number, (bomb, door, _said) in enumerate(CASES):
        name, content = bombs[bomb]
        path, answer = folder / str(number) / name, folder / f"{number}.txt"
        path.parent.mkdir()
        path.write_bytes(content)
        child = multiprocessing.get_context("fork").Process(target=capped, args=(partial(doors[door], path), answer))
        child.start()
        child.join()
        told.append(f"It was killed: {child.exitcode}" if child.exitcode else answer.read_text())
    print(json.dumps(told))  # noqa: T201


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    main()
