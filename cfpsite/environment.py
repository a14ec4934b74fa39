"""Environment variables. A blank one is unset. One that cannot be read stops the program, and never means "off"."""

import os
import ssl
import sys
from collections.abc import Callable
from typing import Any, TypeVar
from urllib.parse import parse_qsl, urlencode, urlsplit
from zoneinfo import ZoneInfo

from django.core.exceptions import ImproperlyConfigured
from environ import Env

T = TypeVar("T")

_SWITCH = dict.fromkeys(("1", "true", "yes", "on"), True) | dict.fromkeys(("0", "false", "no", "off"), False)


def _read(name: str, parse: Callable[[str], T], default: T, wanted: str) -> T:
    text = os.environ.get(name, "").strip()
    try:
        return parse(text) if text else default
    except (ValueError, LookupError, OSError, ImproperlyConfigured):
        sys.exit(f"{name} must be {wanted}.")  # not quoted, since it may hold a password


def switch(name: str, default: bool = False) -> bool:
    return _read(name, lambda text: _SWITCH[text.lower()], default, "1 or 0")


def count(name: str, default: int) -> int:
    return _read(name, lambda text: int(text if text.isdecimal() else ""), default, "a whole number, such as 60")


def time_zone(name: str) -> str:
    return _read(name, lambda text: ZoneInfo(text).key, "UTC", "a zone such as Asia/Tokyo")


def site_url(name: str, default: str) -> str:
    def parse(text: str) -> str:
        url = urlsplit(text)
        if url.scheme not in ("http", "https") or not url.hostname or url.path.strip("/"):
            raise ValueError
        return f"{url.scheme}://{url.netloc}"

    return _read(name, parse, default, "an address with no path, such as https://cfp.example.org")


def database(name: str) -> dict[str, Any]:
    def parse(text: str) -> dict[str, Any]:
        if urlsplit(text).scheme not in Env.DB_SCHEMES:
            raise ValueError
        return dict(Env.db_url_config(text))

    return _read(name, parse, {}, "an address such as postgres://user:password@host/name")


def redis_url(name: str) -> str:
    def parse(text: str) -> str:
        url = urlsplit(text)
        if url.scheme not in ("redis", "rediss") or url.port == 0:  # reading the port refuses one that is no number
            raise ValueError
        return url._replace(query=_checking_certificate(url.query)).geturl() if url.scheme == "rediss" else text

    wanted = (
        "an address such as redis://host:6379/0, or rediss://host:6379/0?ssl_ca_certs=FILE with a readable PEM file"
    )
    return _read(name, parse, "", wanted)


def _checking_certificate(query: str) -> str:
    """Unless told to, Kombu checks nothing and older Redis clients no host name. Both read these options."""
    options = dict(parse_qsl(query))
    demand = options.get("ssl_cert_reqs", "required").lower().removeprefix("cert_")
    if demand not in ("required", "optional", "none"):  # Kombu would take a slip of the pen for "none"
        raise ValueError
    options["ssl_cert_reqs"] = demand
    if demand != "none":
        options.setdefault("ssl_check_hostname", "true")
    if "ssl_ca_certs" in options:
        ssl.create_default_context(cafile=options["ssl_ca_certs"])  # fail now, and not at every connection
    return urlencode(options)


def mail_server(name: str) -> dict[str, Any]:
    return _read(name, Env.email_url_config, {}, "an address such as smtp+tls://user:password@host:587")
