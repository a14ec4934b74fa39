"""An installation made of plain processes on loopback, started with the commands of docker-compose.yml."""

import atexit
import contextlib
import gc
import multiprocessing
import os
import pwd
import re
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from functools import cached_property
from pathlib import Path

import django
import psycopg
import requests
import yaml

from tests.paths import ROOT

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
DOT_ENV = {
    "POSTGRES_PASSWORD": "5d1c0e7a-for-the-database",
    "CFP_SECRET_KEY": "9f3b7c1e5a8d2f604b9e7a3c1d5f8b2e6a0c4d7f9b1e3a5c8d2f6b0e4a7c9d13",
    "CFP_SITE_URL": "https://localhost",
    "CFP_JOB_PATIENCE": "6",
}


def eventually(condition, seconds=60):
    """Its first true value. The limit only ends a test that has failed."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.1)
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def succeeds(command, **options):
    return subprocess.run(command, capture_output=True, timeout=60, **options).returncode == 0


class Process:
    """A process group of our own, which can be killed and started again."""

    def __init__(self, command, log, is_ready, **options):
        self.command, self.log, self.is_ready, self.options = command, log, is_ready, options
        self.popen = None

    @property
    def is_running(self):
        return self.popen is not None and self.popen.poll() is None

    def launch(self):
        if not self.is_running:
            with self.log.open("ab") as log:
                streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
                self.popen = subprocess.Popen(self.command, start_new_session=True, **streams, **self.options)

    def start(self):
        self.launch()
        eventually(lambda: not self.is_running or self.is_ready(), 240)
        assert self.is_running, self.log.read_text()

    def children(self):
        lists = Path(f"/proc/{self.popen.pid}/task").glob("*/children")
        return [int(pid) for path in lists for pid in path.read_text().split()]

    def kill(self, how=signal.SIGKILL):
        if self.is_running:
            os.killpg(self.popen.pid, how)
            self.popen.wait(60)


class Postgres(Process):
    def __init__(self):
        subprocess.run(["bash", ROOT / ".ci/install-packages", "services"], check=True)
        initdb = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None) or Path(shutil.which("initdb"))
        self.folder, self.port = Path(tempfile.mkdtemp(prefix="cfpsite-postgres-")), free_port()
        (self.folder / "password").write_text(DOT_ENV["POSTGRES_PASSWORD"])
        options = {"cwd": self.folder}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            options |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        creation = "-D data -U cfpsite --pwfile password --auth password --encoding UTF8 --no-locale --no-sync"
        subprocess.run([initdb, *creation.split()], check=True, capture_output=True, **options)
        # The last setting makes it notice at once that a waiting client was killed.
        arguments = f"-D data -h 127.0.0.1 -p {self.port} -k {self.folder} -c client_connection_check_interval=50"
        check = [*COMPOSE["postgres"]["healthcheck"]["test"][2:], "--port", str(self.port)]
        super().__init__(
            [initdb.with_name("postgres"), *arguments.split()],
            self.folder / "log",
            lambda: succeeds([initdb.with_name("pg_isready"), *check]),
            **options,
        )

    def url(self, database):
        return f"postgres://cfpsite:{DOT_ENV['POSTGRES_PASSWORD']}@127.0.0.1:{self.port}/{database}"

    def connect(self, database="cfpsite"):
        return psycopg.connect(self.url(database), autocommit=True)

    def create(self, database):
        with self.connect("postgres") as connection:
            connection.execute(f"CREATE DATABASE {database}")
        return self.url(database)

    def kill(self, how=signal.SIGQUIT):
        """Its "immediate" shutdown, which writes nothing out: the next start recovers as after a crash."""
        super().kill(how)


class Installation:
    """A data folder and an environment. With no variables, it is the embedded set-up."""

    def __init__(self, folder, **variables):
        self.folder, self.data, self.port = folder, folder / "data", free_port()
        command = folder / "bin/cfpsite"  # what the wheel would install
        command.parent.mkdir(parents=True)
        command.write_text(f'#!/bin/sh\nexec "{sys.executable}" "{ROOT}/manage.py" "$@"\n')
        command.chmod(0o755)
        path = os.pathsep.join([str(command.parent), str(Path(sys.executable).parent), os.environ["PATH"]])
        self.environment = {"PATH": path, "HOME": str(folder), "PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": "1"}
        self.environment |= {"CFP_DATA_DIR": str(self.data), **variables}
        self.processes = []

    def run(self, *command, typed="", **variables):
        options = {"cwd": self.folder, "env": self.environment | variables, "capture_output": True, "text": True}
        return subprocess.run(command, input=typed, timeout=240, **options)

    def process(self, name, command, is_ready):
        self.processes.append(Process(command, self.folder / name, is_ready, cwd=self.folder, env=self.environment))
        return self.processes[-1]

    def call(self, function, *arguments):
        """Runs a function in a process that has this installation's settings."""
        return self.backstage.submit(function, *arguments).result(240)

    @cached_property
    def backstage(self):
        return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _enter, (self.environment,))

    def request(self, method, path, **options):
        with requests.Session() as session:
            session.trust_env = False
            url = f"http://127.0.0.1:{self.port}{path}"
            return session.request(method, url, allow_redirects=False, timeout=60, **options)

    def health(self):
        with contextlib.suppress(requests.ConnectionError):
            response = self.request("GET", "/healthz")
            return {"code": response.status_code, **response.json()}
        return {}

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        for process in self.processes:
            process.kill()
        if "backstage" in vars(self):
            self.backstage.shutdown(cancel_futures=True)


def _enter(environment):
    gc.set_threshold(50_000, 20, 50)  # as in conftest.py
    atexit.register(gc.freeze)
    os.environ.clear()
    os.environ.update(environment, DJANGO_SETTINGS_MODULE="cfpsite.settings")
    django.setup()


class Production(Installation):
    def __init__(self, folder, postgres):
        super().__init__(folder)
        self.postgres, self.redis_port = postgres, str(free_port())
        values = DOT_ENV | {"EMAIL_URL": f"filemail:///{folder}/mail"}
        self.environment |= {".env": values}[COMPOSE["web"]["env_file"]]
        for name, text in COMPOSE["web"]["environment"].items():
            filled = re.sub(r"\$\{(\w+):\?.*?\}", lambda it: values[it[1]], text)
            self.environment[name] = self.on_loopback(filled)
        redis = [*self.command("redis"), "--bind", "127.0.0.1", "--port", self.redis_port]
        self.redis = self.process("redis.log", redis, lambda: self.redis_cli("ping") == "PONG")
        self.web, self.worker, self.scheduler = (
            self.process(f"{name}.log", self.command(name), lambda name=name: self.is_healthy(name))
            for name in ("web", "worker", "scheduler")
        )

    def on_loopback(self, text):
        """All that differs from the compose file: addresses, and the volume's path."""
        text = re.sub(r"(0\.0\.0\.0|127\.0\.0\.1):8000", f"127.0.0.1:{self.port}", text)
        text = text.replace("@postgres/", f"@127.0.0.1:{self.postgres.port}/")
        text = text.replace("//redis:6379", f"//127.0.0.1:{self.redis_port}")
        return text.replace("/data/", f"{self.data}/").replace("$$", "$")

    def command(self, service):
        words = COMPOSE[service]["command"]
        return [self.on_loopback(word) for word in (shlex.split(words) if isinstance(words, str) else words)]

    def is_healthy(self, service):
        kind, *words = map(self.on_loopback, COMPOSE[service]["healthcheck"]["test"])
        return succeeds(["sh", "-c", *words] if kind == "CMD-SHELL" else words, env=self.environment)

    def redis_cli(self, *words):
        return self.run("redis-cli", "-h", "127.0.0.1", "-p", self.redis_port, *words).stdout.strip()

    def up(self):
        """Starts what is not running, in the order of `depends_on`."""
        for process in self.postgres, self.redis, self.web:
            process.start()
        self.worker.launch()
        self.scheduler.start()
        self.worker.start()
        eventually(lambda: self.health()["status"] == "ok")

    def sql(self, query, *values):
        with self.postgres.connect() as connection:
            cursor = connection.execute(query, values or None)
            return cursor.fetchall() if cursor.description else []

    @contextlib.contextmanager
    def holding(self, table, column):
        """Whoever comes to write this column waits until the block ends. Yields a test for someone waiting."""
        self.sql(f"""
            CREATE OR REPLACE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END';
            CREATE OR REPLACE TRIGGER hold BEFORE UPDATE OF {column} ON {table} EXECUTE FUNCTION hold()""")
        with self.postgres.connect() as connection:
            connection.execute("SELECT pg_advisory_lock(1)")
            yield lambda: self.sql("SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND NOT granted")
        if self.postgres.is_running:
            self.sql("DROP FUNCTION hold CASCADE")


class Visitor:
    """A browser. For a production site it also plays the proxy that ends TLS."""

    def __init__(self, site):
        self.site, self.cookies, self.headers = site, {}, {}
        if address := site.environment.get("CFP_SITE_URL"):
            self.headers = {"Host": "localhost", "Origin": address}
            self.headers |= {"X-Forwarded-Proto": "https", "X-Forwarded-For": "127.0.0.1"}

    def send(self, method, path, **options):
        response = self.site.request(method, path, headers=self.headers, cookies=self.cookies, **options)
        self.cookies |= response.cookies.get_dict()
        return response

    def get(self, path):
        return self.send("GET", path)

    def post(self, path, files=None, **fields):
        if "csrftoken" not in self.cookies:
            self.get("/accounts/login/")
        return self.send("POST", path, data={"csrfmiddlewaretoken": self.cookies["csrftoken"], **fields}, files=files)

    def follow(self, response):
        assert response.status_code == 302, response.text
        return self.get(response.headers["Location"])

    def sign_in(self, email, password):
        self.post("/accounts/login/", login=email, password=password)
        assert self.get("/accounts/email/").status_code == 200
        return self
