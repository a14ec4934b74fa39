"""Log lines, as text or as JSON, with secrets taken out. Settings import this, so it imports no model."""

import json
import logging
import os
import re
import time
import uuid
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any
from urllib.parse import unquote

from django.http import HttpRequest, HttpResponseBase

logger = logging.getLogger("cfpsite.requests")

HIDDEN = "[hidden]"
MIN_SECRET_LENGTH = 8  # hiding a shorter one everywhere would garble ordinary words
# For text that libraries write. Each pattern keeps its group and hides the rest.
PATTERNS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(://[^\s/:@]*:)[^\s/]+(?=@)",
        r"(/(?:join|confirm-email|password/reset/key)/)(?![<(])[^\s'\"]+",
        r"(/[^\s?'\"(]{0,200}\?)[\w%.-]+=[^\s'\"]*",
        r"(\b(?:Bearer|Basic) )[\w.~+/=-]{16,}",
        r"((?:password|secret|token|sessionid)\w{0,20}(?:=|['\"]: ?)['\"]?)[^\s'\"&;]+",
        r"(\bDETAIL: +).*",  # PostgreSQL quotes the row
    )
]


def configuration(*, production: bool) -> dict[str, Any]:
    own = {"level": "INFO" if production else "WARNING"}
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"line": {"()": JsonFormatter if production else TextFormatter}},
        "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "line"}},
        "root": {"handlers": ["console"], "level": "WARNING"},
        "loggers": {
            "cfpsite": own,
            "factors.jobs": own,
            "django": {"level": "WARNING"},  # without Django's own handlers, which print nothing when DEBUG is off
            "gunicorn.error": {"level": "INFO", "propagate": True},
            "gunicorn.access": {"level": "WARNING"},  # it would print whole addresses
            "multiprocessing": {"handlers": ["console"], "propagate": False},  # or Celery's pool adds a plain one
            "waitress.queue": {"level": "ERROR"},
        },
    }


def log_requests(get_response: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        start = time.monotonic()
        response = get_response(request)
        match = request.resolver_match
        if logger.isEnabledFor(logging.INFO) and not (match and match.url_name == "health"):
            facts = {
                "method": request.method,
                "route": route_of(request),
                "ids": {name: it for name, it in match.kwargs.items() if _is_id(it)} if match else {},
                "status": response.status_code,
                "ms": round(1000 * (time.monotonic() - start)),
                "user": getattr(getattr(request, "_cached_user", None), "pk", None),  # asks the database nothing
            }
            logger.info("request", extra={"facts": facts})
        return response

    return middleware


def route_of(request: HttpRequest) -> str:
    """The pattern and not the address, so that a token in any link, today's or a future one, stays out."""
    if request.resolver_match:
        return f"/{request.resolver_match.route}"
    first, slash, _rest = request.path.lstrip("/").partition("/")
    return f"/{first[:40]}{slash and '/…'}"


def _is_id(value: object) -> bool:
    return isinstance(value, int | uuid.UUID)


def without_secrets(text: str, record: logging.LogRecord) -> str:
    request = getattr(record, "request", None)
    if isinstance(request, HttpRequest) and request.path.count("/") > 1:
        # Django escapes the path in its own messages.
        for path in (request.path, request.path.encode("unicode_escape").decode()):
            text = text.replace(path, route_of(request))
    for secret in _secrets():
        text = text.replace(secret, HIDDEN)
    for pattern in PATTERNS:
        text = pattern.sub(rf"\1{HIDDEN}", text)
    return text


def _secrets() -> list[str]:
    found = [os.environ.get("CFP_SECRET_KEY", "")]
    for name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL"):
        if password := re.search(r"://[^:/]*:(.+)@", os.environ.get(name, "")):
            found += [password[1], unquote(password[1])]
    return [secret for secret in found if len(secret) >= MIN_SECRET_LENGTH]


class TextFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")

    def format(self, record: logging.LogRecord) -> str:
        return without_secrets(super().format(record), record)


class JsonFormatter(logging.Formatter):
    """One object on one line. Of a record's extras only `facts` is written: others hold whole requests."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "process": record.process,
            "message": without_secrets(record.getMessage(), record),
            **getattr(record, "facts", {}),
        }
        if isinstance(record.exc_info, tuple):
            line["traceback"] = without_secrets(self.formatException(record.exc_info), record)
        return json.dumps(line, default=str)
