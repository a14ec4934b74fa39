"""Gunicorn's settings: `gunicorn --config python:cfpsite.gunicorn`."""

import gc
import sys
from typing import Any

from cfpsite import environment
from cfpsite.settings import LOGGING, REDIS_URL

if not REDIS_URL:
    sys.exit("Gunicorn needs REDIS_URL, or no worker would get its jobs. Without Redis, run `cfpsite serve`.")

wsgi_app = "cfpsite.wsgi"
preload_app = True  # so that a refusal to start is made once, and workers share memory
workers = environment.count("WEB_CONCURRENCY", 2)
threads = 4
control_socket_disable = True
logconfig_dict = LOGGING


def when_ready(server: Any) -> None:
    """Loads the pages and the PCRs before the fork, or each process's first visitors would wait for them."""
    from django.db import connections
    from django.urls import reverse

    from pcrs.models import PcrVersion

    try:
        reverse("queue")
        for pcr in PcrVersion.objects.current().defer("files"):
            _ = pcr.definition
    except Exception:
        server.log.exception("The PCRs will be loaded on first use instead")
    finally:
        connections.close_all()
    gc.collect()
    gc.freeze()  # searching all this for garbage would hold up a request now and then
    gc.set_threshold(20_000)  # most of what a request makes is then gone before it is searched
