"""Tasks for a worker that is started with `--include tests.services.hanging`."""

import re
import time
from datetime import timedelta
from pathlib import Path

from celery import shared_task

from factors.common import jobs
from factors.common._sweeps import sweep

jobs.PRESUME_HUNG_AFTER = timedelta(seconds=2)


@shared_task(name="sleep")
def sleep():
    time.sleep(600)


@shared_task(name="spin")
def spin():
    """No other thread runs meanwhile."""
    re.match(r"(a+)+b", "a" * 64)


@shared_task(name="toil")
def toil():
    """It outlasts the other two, but shows progress."""
    sweep([0.1] * 110, time.sleep)
    Path("toiled").touch()
