"""The site's settings with a throw-away data folder. DATABASE_URL and REDIS_URL still choose the services."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

folder = Path(tempfile.mkdtemp(prefix="cfpsite-test-"))
atexit.register(shutil.rmtree, folder, ignore_errors=True)
for name in [name for name in os.environ if name.startswith("CFP_") or name in ("EMAIL_URL", "TIME_ZONE")]:
    del os.environ[name]
os.environ["CFP_DATA_DIR"] = str(folder)

from cfpsite.settings import *  # noqa: E402, F403
from cfpsite.settings import DATABASES, INSTALLED_APPS  # noqa: E402

INSTALLED_APPS = [*INSTALLED_APPS, "tests.factors.sample"]

if DATABASES["default"]["ENGINE"] == "django.db.backends.sqlite3":
    # A file, because the live server and the worker are threads with connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": str(folder / "test.sqlite3")}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
REQUESTS_PER_MINUTE = DOWNLOADS_PER_MINUTE = 0  # tests/cfpsite/operations/test_limits.py sets its own
WHITENOISE_AUTOREFRESH = True  # saves each test client a scan of all static files

CELERY_TASK_ALWAYS_EAGER = True
CELERY_DB_REUSE_MAX = 0  # a worker's thread must leave no connection to a database that is about to be dropped
CELERY_TASK_DEFAULT_QUEUE = folder.name  # test processes that share a Redis must not take each other's jobs
