"""What a production site refuses to start with. `check --deploy` lists the same."""

import os
from collections.abc import Iterator, Sequence
from typing import Any

from django.conf import settings
from django.contrib.auth import get_user_model
from django.core import checks
from django.core.management import CommandError
from django.db import connection
from django.db.models import QuerySet

DEMO_DOMAIN = "demo.example"
MIN_KEY_LENGTH, MIN_KEY_VARIETY = 50, 10


def require_fitness() -> None:
    """Every server, worker and scheduler calls this before it does anything else."""
    if settings.PRODUCTION and (faults := [*_faults_in_settings()] or [*_faults_in_database()]):
        raise CommandError("\n  - ".join(["Production does not start like this:", *faults]))


def deployment_check(*, databases: Sequence[str] | None = None, **kwargs: Any) -> list[checks.Error]:
    faults = [*_faults_in_settings(), *(_faults_in_database() if databases else ())]
    return [checks.Error(fault, id="cfpsite.E001") for fault in faults]


def demo_accounts() -> QuerySet:
    return get_user_model().objects.filter(email__endswith=f"@{DEMO_DOMAIN}", is_active=True)


def _faults_in_settings() -> Iterator[str]:
    if _is_weak(os.environ.get("CFP_SECRET_KEY", "")):
        yield f"CFP_SECRET_KEY must be {MIN_KEY_LENGTH} or more random characters. `openssl rand -hex 32` makes one."
    if settings.DEBUG:
        yield "CFP_DEBUG shows code and settings to visitors. Unset it."
    if not settings.BEHIND_HTTPS_PROXY:
        yield "CFP_SITE_URL must be the site's public address, starting with https://."
    if not os.environ.get("EMAIL_URL", "").strip():
        yield "EMAIL_URL must name a mail server, or nobody can confirm an address or reset a password."


def _is_weak(key: str) -> bool:
    repeats_itself = key[:12] in key[1:]
    is_placeholder = key.startswith("django-insecure-")
    return len(key) < MIN_KEY_LENGTH or len(set(key)) < MIN_KEY_VARIETY or repeats_itself or is_placeholder


def _faults_in_database() -> Iterator[str]:
    if get_user_model()._meta.db_table not in connection.introspection.table_names():
        return
    if addresses := sorted(demo_accounts().values_list("email", flat=True)):
        yield (
            f"Demo accounts can sign in: {', '.join(addresses)}. "
            "Start from an empty database, or run `cfpsite prepare --close-demo-accounts`."
        )
