"""A real Redis behind TLS, and a real worker whose tasks hang."""

import runpy
import subprocess

import pytest
from django.core.cache.backends.redis import RedisCache
from kombu.exceptions import OperationalError
from redis import RedisError

from cfpsite.celery import app
from cfpsite.operations import health
from tests.certificates import Authority
from tests.services.harness import ROOT, Installation, eventually, free_port


@pytest.fixture
def site(tmp_path):
    subprocess.run(["bash", ROOT / ".ci/install-packages", "services"], check=True)
    with Installation(tmp_path, CFP_JOB_PATIENCE="6") as site:
        yield site


def start_redis(site, *options):
    command = ["redis-server", "--bind", "127.0.0.1", "--save", "", *map(str, options)]
    site.process("redis.log", command, lambda: "Ready to accept" in (site.folder / "redis.log").read_text()).start()


def read_settings(monkeypatch, url):
    monkeypatch.setenv("REDIS_URL", url)
    return runpy.run_path(ROOT / "cfpsite/settings.py")


def works(action):
    try:
        action()
    except (RedisError, OperationalError):
        return False
    return True


@pytest.mark.parametrize(
    ("name", "query", "connects"),
    [
        ("127.0.0.1", "", False),
        ("127.0.0.1", "?ssl_ca_certs={}", True),
        ("127.0.0.1", "?ssl_ca_certs={}&ssl_cert_reqs=CERT_REQUIRED", True),
        ("127.0.0.9", "?ssl_ca_certs={}", False),
        ("127.0.0.9", "?ssl_cert_reqs=none", True),
    ],
)
def test_broker_cache_and_health_check_the_certificate_alike(site, settings, monkeypatch, name, query, connects):
    authority, port = Authority(site.folder), free_port()
    file = authority.issue(name)
    tls = ["--tls-port", port, "--tls-cert-file", file, "--tls-key-file", file, "--tls-auth-clients", "no"]
    start_redis(site, "--port", 0, *tls)
    read = read_settings(monkeypatch, f"rediss://127.0.0.1:{port}/0{query.format(authority.file)}")
    settings.REDIS_URL, cache = read["REDIS_URL"], read["CACHES"]["default"]
    options = read["CELERY_BROKER_TRANSPORT_OPTIONS"]
    with app.connection_for_write(read["CELERY_BROKER_URL"], transport_options=options) as broker:
        assert works(lambda: broker.default_channel) == connects
    assert works(lambda: RedisCache(cache["LOCATION"], cache).get("key")) == connects
    assert health._broker() == connects


@pytest.mark.parametrize("query", ["ssl_cert_reqs=requierd", "ssl_ca_certs=/no/such.pem", f"ssl_ca_certs={__file__}"])
def test_a_mistake_in_the_tls_options_stops_the_start(monkeypatch, query):
    with pytest.raises(SystemExit, match=r"^REDIS_URL must be .*ssl_ca_certs"):
        read_settings(monkeypatch, f"rediss://127.0.0.1/0?{query}")


@pytest.mark.slow
def test_a_hung_task_loses_its_process_and_a_long_one_does_not(site):
    port = free_port()
    start_redis(site, "--port", port)
    site.environment["REDIS_URL"] = f"redis://127.0.0.1:{port}/0"
    command = "celery --app cfpsite worker --without-gossip --without-mingle -c 3 --include tests.services.hanging"
    worker = site.process("worker.log", command.split(), lambda: list(site.data.glob("alive/worker-*")))
    worker.start()
    send = "from cfpsite.celery import app\nfor it in 'sleep', 'spin', 'toil': app.send_task(it)"
    assert site.run("python", "-c", send).returncode == 0
    eventually(lambda: worker.log.read_text().count("exited with 'signal 14 (SIGALRM)'") == 2)
    eventually((site.folder / "toiled").exists)
    eventually(lambda: len(worker.children()) == 3)
