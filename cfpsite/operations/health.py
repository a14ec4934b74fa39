"""How the database, the broker, the workers and the scheduler are."""

import logging
import threading

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from redis import Redis, RedisError

from cfpsite.models import User
from cfpsite.operations import heartbeat
from factors.common import _watchdog

logger = logging.getLogger(__name__)


@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    """Only the database decides the code: without the rest, people can still work and their jobs wait."""
    works = parts()
    status = "ok" if all(works.values()) else "degraded" if works["database"] else "down"
    answer = {"status": status} | {part: "ok" if is_up else "down" for part, is_up in works.items()}
    return JsonResponse(answer, status=200 if works["database"] else 503)


def parts() -> dict[str, bool]:
    if settings.REDIS_URL:
        jobs = {
            "broker": _broker(),
            "workers": heartbeat.is_alive("worker"),
            "scheduler": heartbeat.is_alive("scheduler"),
        }
    else:
        threads = {thread.name for thread in threading.enumerate()}
        works = "worker" in threads and not _watchdog.is_hung()
        jobs = {"broker": True, "workers": works, "scheduler": "scheduler" in threads}
    return {"database": _database(), **jobs}


def _database() -> bool:
    try:
        User.objects.exists()  # a real table, so that a database which was never migrated does not pass
    except Error as error:
        logger.error("The database does not answer: %s", error)
        return False
    return True


def _broker() -> bool:
    try:
        with Redis.from_url(settings.REDIS_URL, **settings.REDIS_TIMEOUTS) as redis:
            return bool(redis.ping())
    except RedisError:
        return False
