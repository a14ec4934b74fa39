"""One production site, broken in one way after another. Each test leaves it whole, so they run in any order."""

import hashlib
import json
import os
import re
import resource
import signal
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from uuid import UUID

import pytest

from factors.common.jobs import INTERRUPTED, MAX_ATTEMPTS, job_models
from tests.declarations.editing.spreadsheets.sheets import farms_csv
from tests.services import backstage
from tests.services.backstage import PASSWORD
from tests.services.harness import DOT_ENV, Installation, Production, Visitor, eventually

pytestmark = pytest.mark.slow

JOB_TABLES = [model._meta.db_table for model in job_models() if not model.__module__.startswith("tests.")]
UNFINISHED = " UNION ALL ".join(f"SELECT '{it}', status, error FROM {it} WHERE status <> 'done'" for it in JOB_TABLES)
SOUND = "No difference found."


@pytest.fixture(scope="module")
def production(postgres, tmp_path_factory):
    postgres.create("cfpsite")
    with Production(tmp_path_factory.mktemp("production"), postgres) as site:
        site.up()
        site.call(backstage.gather)
        yield site


@pytest.fixture
def site(production):
    yield production
    production.up()
    production.sql("DROP FUNCTION IF EXISTS hold CASCADE")  # left behind if the database or the test broke off
    try:
        settle(production)
    finally:
        for table in JOB_TABLES:  # or one failure would fail every later test
            production.sql(f"UPDATE {table} SET status = 'done' WHERE status = 'failed'")
    assert SOUND in production.call(backstage.command, "audit")
    assert_logs_are_json_without(production, PASSWORD, DOT_ENV["CFP_SECRET_KEY"], DOT_ENV["POSTGRES_PASSWORD"])


@pytest.fixture
def applicant(site):
    visitor = Visitor(site).sign_in("applicant@test.example", PASSWORD)
    yield visitor
    assert visitor.cookies["sessionid"] not in logs(site)


def logs(site):
    return "".join(process.log.read_text() for process in (site.web, site.worker, site.scheduler))


def assert_logs_are_json_without(site, *secrets):
    text = logs(site)
    assert [it for it in secrets if it in text] == []
    # `prepare` speaks to the operator, before the server starts.
    assert [line for line in text.splitlines() if not line.startswith(("{", "Published "))] == []


def settle(site):
    eventually(lambda: all(status == "failed" for _table, status, _error in site.sql(UNFINISHED)))
    assert site.sql(UNFINISHED) == []


def mail(site):
    return "".join(path.read_text() for path in sorted(site.folder.glob("mail/*")))


def calculation(site, draft):
    (row,) = site.sql("SELECT status, attempts FROM declarations_calculation WHERE declaration_id = %s", draft)
    return row


def result_is_right(site, applicant, draft):
    eventually(lambda: calculation(site, draft)[0] == "done")
    ((summary,),) = site.sql("SELECT summary FROM declarations_calculation WHERE declaration_id = %s", draft)
    page = applicant.get(f"/declarations/{draft}/result/")
    return page.ok and "Calculating" not in page.text and site.call(backstage.total, draft) in summary.values()


def upload(visitor, draft, content):
    return visitor.post(f"/declarations/{draft}/evidence/", files={"upload": ("bill.txt", content)})


def stored(visitor, draft, content):
    return visitor.get(f"/declarations/{draft}/evidence/{hashlib.sha256(content).hexdigest()}/").content == content


def import_farms(visitor, draft, count):
    path = f"/declarations/{draft}/spreadsheets/tables/farms.sites/"
    response = visitor.post(path, files={"file": ("farms.csv", farms_csv(count))}, others="remove", encoding="")
    return response.headers["Location"]


def count_farms(answers_json):
    return len(json.loads(answers_json)["farms"]["sites"])


def submit(visitor, draft):
    seen = re.search(r'name="seen" value="(\w+)"', visitor.get(f"/declarations/{draft}/check/").text)[1]
    return visitor.post(f"/declarations/{draft}/submit/", seen=seen)


def kill_worker_when(site, is_waiting):
    eventually(is_waiting)
    site.worker.kill()
    eventually(lambda: not is_waiting())  # or the database would still carry out its last statement


def test_the_first_administrator_signs_in_to_a_healthy_site(site):
    parts = dict.fromkeys(["status", "database", "broker", "workers", "scheduler"], "ok")
    assert site.health() == {"code": 200, **parts}
    made = site.run("cfpsite", "create_administrator", "First@test.example", typed=f"{PASSWORD}\n")
    assert made.returncode == 0, made.stderr
    first = Visitor(site).sign_in("first@test.example", PASSWORD)
    assert [first.get(path).status_code for path in ("/admin/", "/jobs/", "/static/site.css")] == [200] * 3
    assert site.request("GET", "/registry/").headers["Location"].startswith("https://")


def test_no_service_starts_beside_a_demo_account(site):
    commands = [site.command(name) for name in ("web", "worker", "scheduler")]
    commands.append(commands[0][-1].partition("exec ")[2].split())  # Gunicorn by itself
    site.sql("UPDATE cfpsite_user SET email = 'panel@demo.example' WHERE email = 'panel@test.example'")
    try:
        commands[2][-1] += "-second"  # the running scheduler has locked its own file
        with ThreadPoolExecutor(4) as pool:
            results = list(pool.map(lambda command: site.run(*command), commands))
    finally:
        site.sql("UPDATE cfpsite_user SET email = 'panel@test.example' WHERE email = 'panel@demo.example'")
    for result in results:
        assert result.returncode, result.args
        assert "Demo accounts can sign in: panel@demo.example" in result.stderr


def test_a_worker_is_killed_in_a_calculation(site, applicant):
    draft = site.call(backstage.draft)
    page = f"/declarations/{draft}/result/"
    with site.holding("declarations_calculation", "ledger_json") as is_waiting:
        applicant.get(page)
        eventually(is_waiting)
        assert "A worker is calculating" in applicant.get(page).text
        kill_worker_when(site, is_waiting)
    eventually(lambda: site.health()["workers"] == "down")
    assert site.health().items() >= {"code": 200, "status": "degraded", "broker": "ok"}.items()
    eventually(lambda: "waiting for a worker" in applicant.get(page).text)
    site.worker.start()
    assert result_is_right(site, applicant, draft)
    assert calculation(site, draft) == ("done", 2)


def test_a_worker_is_killed_in_a_pdf_and_messages_arrive_twice(site, applicant):
    revision = site.call(backstage.recommended)
    with site.holding("documents_document", "sha256") as is_waiting:  # the file is stored, and its row does not know
        verification, addresses = site.call(backstage.approve, revision)
        kill_worker_when(site, is_waiting)
    assert {applicant.get(address).status_code for address in addresses} == {202}
    query = "SELECT id, attempts, sha256, file FROM documents_document WHERE verification_id = %s ORDER BY id"
    pks = [row[0] for row in site.sql(query, verification)]
    site.call(backstage.send_again, "documents.Document", [pk for pk in pks for _twice in "12"])
    site.worker.start()
    settle(site)
    issued = site.sql(query, verification)
    assert [row[0] for row in issued] == pks
    assert max(attempts for _pk, attempts, *_file in issued) == 2
    assert [hashlib.sha256(applicant.get(it).content).hexdigest() for it in addresses] == [row[2] for row in issued]

    sent, mails = mail(site), [pk for (pk,) in site.sql("SELECT id FROM declarations_mail")]
    assert sent.count("\nMessage-ID:") == len(mails) > 0
    site.call(backstage.send_again, "documents.Document", pks)
    site.call(backstage.send_again, "declarations.Mail", mails)
    draft = site.call(backstage.draft)
    applicant.get(f"/declarations/{draft}/result/")  # behind them in the queue
    assert result_is_right(site, applicant, draft)
    assert (site.sql(query, verification), mail(site)) == (issued, sent)


def test_a_worker_is_killed_in_an_import(site, applicant):
    draft = site.call(backstage.draft)
    answers = f"SELECT answers_json FROM declarations_draft WHERE declaration_id = '{draft}'"
    before = site.sql(answers)
    with site.holding("workbook_import", "preview_json") as is_waiting:
        preview = import_farms(applicant, draft, 600)
        kill_worker_when(site, is_waiting)
    assert "There is nothing to apply" in applicant.follow(applicant.post(preview)).text
    site.worker.start()
    settle(site)
    assert "Check the changes" in applicant.get(preview).text
    assert site.sql(answers) == before
    applicant.post(preview)
    assert "applied already" in applicant.follow(applicant.post(preview)).text
    assert count_farms(site.sql(answers)[0][0]) == 600


def test_a_job_that_keeps_killing_its_process_fails_and_can_be_retried(site, applicant):
    draft = site.call(backstage.draft)
    page = f"/declarations/{draft}/result/"
    with site.holding("declarations_calculation", "ledger_json") as is_waiting:
        applicant.get(page)
        for _attempt in range(MAX_ATTEMPTS):
            eventually(is_waiting)
            for pid in site.worker.children():  # as the kernel does when memory runs out
                os.kill(pid, signal.SIGKILL)
            eventually(lambda: not is_waiting())
        eventually(lambda: calculation(site, draft) == ("failed", MAX_ATTEMPTS))
    shown = applicant.get(page).text
    assert INTERRUPTED in shown
    assert "Try again" in shown
    applicant.post(page)
    assert result_is_right(site, applicant, draft)


def test_redis_is_down_at_submission(site):
    draft, other = site.call(backstage.draft), site.call(backstage.draft)
    site.redis.kill()
    assert site.health().items() >= {"code": 200, "status": "degraded", "broker": "down"}.items()
    applicant = Visitor(site).sign_in("applicant@test.example", PASSWORD)
    assert "Submitted." in applicant.follow(submit(applicant, draft)).text
    assert site.sql("SELECT number FROM declarations_revision WHERE declaration_id = %s", draft) == [(1,)]
    assert "waiting for a worker" in applicant.get(f"/declarations/{other}/result/").text
    eventually(lambda: site.health()["scheduler"] == "down")
    pids = [process.popen.pid for process in (site.web, site.worker, site.scheduler)]
    site.redis.start()
    assert result_is_right(site, applicant, other)
    assert [it.popen.pid for it in (site.web, site.worker, site.scheduler) if it.is_running] == pids


def test_redis_is_emptied_with_jobs_queued(site, applicant):
    drafts = [site.call(backstage.draft) for _ in range(3)]
    os.killpg(site.worker.popen.pid, signal.SIGSTOP)
    try:
        eventually(lambda: "blocked_clients:0" in site.redis_cli("info", "clients"))  # its last request for work
        for draft in drafts:
            applicant.get(f"/declarations/{draft}/result/")
        assert int(site.redis_cli("llen", "celery")) >= len(drafts)
        assert site.redis_cli("flushall") == "OK"
    finally:
        os.killpg(site.worker.popen.pid, signal.SIGCONT)
    for draft in drafts:
        assert result_is_right(site, applicant, draft)
        assert calculation(site, draft) == ("done", 1)


def test_postgresql_crashes_and_restarts(site, applicant):
    draft = site.call(backstage.draft)
    page = f"/declarations/{draft}/result/"
    with site.holding("declarations_calculation", "ledger_json") as is_waiting:
        applicant.get(page)
        eventually(is_waiting)
        assert upload(applicant, draft, b"just before the crash").status_code == 302
        site.postgres.kill()
    assert site.health().items() >= {"code": 503, "status": "down", "database": "down", "broker": "ok"}.items()
    assert not site.is_healthy("web")
    refusal = upload(applicant, draft, b"during the outage")
    assert (refusal.status_code, "The database is not available" in refusal.text) == (503, True)
    site.postgres.start()
    assert {applicant.get(page).status_code for _each_thread in range(16)} == {200}
    assert stored(applicant, draft, b"just before the crash")
    assert not stored(applicant, draft, b"during the outage")
    assert result_is_right(site, applicant, draft)
    assert calculation(site, draft) == ("done", 2)


@pytest.mark.parametrize("megabytes", [2, 8], ids=["in the data folder", "while it is received"])
def test_the_disk_refuses_an_upload(site, applicant, megabytes):
    draft, content = site.call(backstage.draft), os.urandom(megabytes << 20)

    def limit_files(size):
        for pid in site.web.children():
            resource.prlimit(pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    def state():
        counts = "SELECT (SELECT count(*) FROM declarations_evidence), (SELECT count(*) FROM declarations_auditentry)"
        return site.sql(counts), sorted(site.data.glob(f"files/evidence/{draft}/*"))

    before = state()
    limit_files(1 << 20)
    try:
        response = upload(applicant, draft, content)
    finally:
        limit_files(resource.RLIM_INFINITY)
    assert "could not be stored" in (applicant.follow(response) if response.is_redirect else response).text
    assert state() == before
    upload(applicant, draft, content)
    assert stored(applicant, draft, content)


def test_a_backup_of_the_busy_site_runs_embedded_and_survives_a_kill(site, applicant, tmp_path):
    draft, backup, done = site.call(backstage.draft), tmp_path / "backup.zip", threading.Event()

    def keep_uploading():
        for number in range(500):
            assert upload(applicant, draft, b"bill %d" % number).status_code == 302
            if done.wait(0.05):
                break
        return number

    with ThreadPoolExecutor(1) as pool:
        uploads = pool.submit(keep_uploading)
        saved = site.call(backstage.command, "backup", backup)
        done.set()
    assert saved.startswith("Saved")
    assert uploads.result() > 0

    with Installation(tmp_path / "embedded") as copy:

        def sql(query):
            with closing(sqlite3.connect(copy.data / "db.sqlite3", timeout=60)) as database:
                return database.execute(query).fetchall()

        assert copy.run("cfpsite", "restore", backup).returncode == 0
        evidence = sql("SELECT count(*) FROM declarations_evidence")
        assert sql("SELECT count(*) FROM declarations_auditentry WHERE action = 'evidence.uploaded'") == evidence
        endless = "WITH RECURSIVE it(n) AS (SELECT 1 UNION ALL SELECT n FROM it) SELECT count(*) FROM it"
        sql(f"CREATE TRIGGER hold BEFORE UPDATE OF preview_json ON workbook_import BEGIN SELECT ({endless}); END")
        server = copy.process("log", ["cfpsite", "serve", "--port", str(copy.port)], copy.health)
        server.start()
        visitor = Visitor(copy).sign_in("applicant@test.example", PASSWORD)
        upload(visitor, draft, b"just before the kill")
        preview = import_farms(visitor, draft, 600)
        job = f"SELECT status, attempts FROM workbook_import WHERE declaration_id = '{UUID(draft).hex}'"
        eventually(lambda: sql(job) != [("queued", 0)])
        server.kill()
        assert sql(job) == [("running", 1)]
        sql("DROP TRIGGER hold")
        server.start()
        eventually(lambda: sql(job) == [("done", 2)])
        assert "Check the changes" in visitor.get(preview).text
        assert stored(visitor, draft, b"just before the kill")
        assert copy.health()["status"] == "ok"
        assert SOUND in copy.run("cfpsite", "audit").stdout


def test_secret_links_stay_out_of_the_logs(site):
    stranger = Visitor(site)
    stranger.post("/accounts/password/reset/", email="verifier@test.example")
    link = eventually(lambda: re.search(r"/accounts/password/reset/key/\w+-(\S+)/", mail(site)))
    assert stranger.get(link[0]).status_code == 302
    token = "Zk3vQ8mW1xT6bN4c"
    for path in f"/join/{token}/", f"/join/{token}/cut/off", f"/accounts/confirm-email/{token}/", f"/no/?key={token}":
        stranger.get(path)
    assert_logs_are_json_without(site, token, link[1])
    assert '"route": "/join/<str:token>/"' in logs(site)
