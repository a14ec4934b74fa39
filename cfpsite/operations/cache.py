"""The cache, which counts sign-ins and requests. It outlives Redis."""

import logging
import time
from collections.abc import Callable
from typing import Any

from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from redis import RedisError

logger = logging.getLogger(__name__)

LEAVE_ALONE_SECONDS = 5  # or every call would wait for its own time-out


def _falling_back(name: str) -> Callable[..., Any]:
    def method(self: "RedisOrMemoryCache", *args: Any, **kwargs: Any) -> Any:
        if time.monotonic() >= RedisOrMemoryCache.down_until:
            try:
                return getattr(RedisCache, name)(self, *args, **kwargs)
            except RedisError as error:
                RedisOrMemoryCache.down_until = time.monotonic() + LEAVE_ALONE_SECONDS
                logger.warning("Redis does not answer, so this process counts rate limits by itself: %s", error)
        return getattr(self.memory, name)(*args, **kwargs)

    return method


class RedisOrMemoryCache(RedisCache):
    """While Redis is down each process keeps its own counts: people can sign in, and limits still hold."""

    down_until = 0.0
    memory = LocMemCache("without-redis", {"OPTIONS": {"MAX_ENTRIES": 20_000}})

    add = _falling_back("add")
    get = _falling_back("get")
    set = _falling_back("set")
    touch = _falling_back("touch")
    delete = _falling_back("delete")
    has_key = _falling_back("has_key")
    incr = _falling_back("incr")
    get_many = _falling_back("get_many")
    set_many = _falling_back("set_many")
    delete_many = _falling_back("delete_many")
    clear = _falling_back("clear")
