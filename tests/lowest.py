"""One pass through the product that needs no development package. `make lowest` runs it on the oldest libraries."""

import importlib
import io
import logging
import math
import os
import time
from logging.handlers import BufferingHandler
from pathlib import Path
from unittest import mock

import django
import pypdf
from django.conf import settings
from django.core import mail
from django.core.management import call_command
from django.test import Client
from django.test.utils import setup_test_environment

from tests.authenticator import code

ROOT = Path(__file__).parents[1]


def import_everything():
    paths = [
        path for package in ("cfpsite", "declarations", "pcrs", "factors") for path in ROOT.glob(f"{package}/**/*.py")
    ]
    with mock.patch("cfpsite.settings.REDIS_URL", "unused"):  # Gunicorn's configuration insists on one
        for path in paths:
            importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"))
    # What only production loads: Gunicorn's and Celery's workers, and the clients of Redis and PostgreSQL.
    for name in (
        "gunicorn.workers.gthread",
        "celery.apps.worker",
        "celery.apps.beat",
        "celery.concurrency.prefork",
        "kombu.transport.redis",
        "django.db.backends.postgresql.base",
    ):
        importlib.import_module(name)
    assert importlib.import_module("kombu.transport.redis").redis
    assert len(paths) > 100


def sign_in_with_a_second_factor(user, password):
    def is_in(client):
        return client.get("/accounts/email/").status_code == 200

    first, second = Client(), Client()
    first.post("/accounts/login/", {"login": user.email, "password": password})
    page = first.get("/accounts/2fa/totp/activate/")
    assert "<svg" in page.text or "image/svg" in page.text
    secret = page.context["form"].secret
    first.post("/accounts/2fa/totp/activate/", {"code": code(secret)})
    second.post("/accounts/login/", {"login": user.email, "password": password})
    assert not is_in(second)
    second.post("/accounts/2fa/authenticate/", {"code": code(secret, 1)})
    assert is_in(second)
    return second


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    setup_test_environment()
    errors = BufferingHandler(10**6)  # WeasyPrint only logs a picture that it leaves out
    errors.setLevel(logging.ERROR)
    logging.getLogger().addHandler(errors)
    call_command("migrate", run_syncdb=True, verbosity=0)
    call_command("check")
    import_everything()

    from cfpsite.operations.worker import embedded_worker
    from declarations.documents.models import Document
    from declarations.models import Mail
    from tests.programme import PASSWORD, RICE_TOTAL, World

    world = World()
    client = sign_in_with_a_second_factor(world.applicant, PASSWORD)

    declaration = world.draft()
    assert math.isclose(world.snapshot(declaration).ledger.total, RICE_TOTAL, rel_tol=1e-6)
    assert client.get(declaration.get_absolute_url(), follow=True).status_code == 200

    verification = world.published(declaration)
    documents = Document.objects.filter(verification=verification)
    assert {(it.status, it.error) for it in documents} == {("done", "")}
    files = [client.get(it.get_absolute_url()).getvalue() for it in documents]
    pages = [pypdf.PdfReader(io.BytesIO(it)).pages[0] for it in files if it.startswith(b"%PDF")]
    assert any(verification.code in page.extract_text() for page in pages)
    assert verification.code in Client().get("/registry/").text

    assert "/api/v1/pcrs/" in Client().get("/api/schema/").text
    assert "rice" in Client().get("/api/v1/pcrs/").text
    call_command("audit")

    settings.CELERY_TASK_ALWAYS_EAGER = False
    job = Mail(address="one@test.example", subject="By a worker", body="Hello")
    with embedded_worker():
        job.enqueue()
        deadline = time.monotonic() + 60
        while Mail.objects.get(pk=job.pk).is_pending and time.monotonic() < deadline:
            time.sleep(0.05)
    assert mail.outbox[-1].subject == "By a worker"
    assert [record.getMessage()[:200] for record in errors.buffer] == []
    print("The site works on these versions.")  # noqa: T201


if __name__ == "__main__":
    main()
