"""Signs of life. Workers and the scheduler each touch a file in the data folder, which they share with the site."""

import contextlib
import socket
import time
from pathlib import Path

from django.conf import settings


def _path(role: str, host: str) -> Path:
    return Path(settings.DATA_DIR, "alive", f"{role}-{host}")


def beat(role: str) -> None:
    path = _path(role, socket.gethostname())
    with contextlib.suppress(OSError):  # a full disk must not stop the work
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()


def is_alive(role: str) -> bool:
    """Whether any host has given a sign lately."""
    any_host = _path(role, "*")
    since = time.time() - settings.JOB_PATIENCE.total_seconds()
    return any(path.stat().st_mtime > since for path in any_host.parent.glob(any_host.name))
