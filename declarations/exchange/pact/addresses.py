"""Where plain HTTP will do, and which addresses may be called back."""

import ipaddress
from urllib.parse import urlsplit

from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.http import HttpRequest
from django.utils.translation import gettext as _

BASE_PATH = "/pact"


def base_url() -> str:
    return settings.SITE_URL + BASE_PATH


def _is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return False


def _stays_in_demo(host: str | None) -> bool:
    """Both this site and the other end are on this machine's loopback, so nothing crosses a network."""
    site = urlsplit(settings.SITE_URL)
    return site.scheme == "http" and _is_loopback(site.hostname) and _is_loopback(host)


def is_protected(request: HttpRequest) -> bool:
    return request.is_secure() or _stays_in_demo(request.META.get("REMOTE_ADDR"))


def check_callback(address: str) -> None:
    URLValidator(["http", "https"], message=_("Give a whole address, such as https://buyer.example/pact."))(address)
    parts = urlsplit(address)
    if "@" in parts.netloc or any(mark in address for mark in "?#\\"):
        raise ValidationError(_("The address may hold no name, password, ? or #."))
    if parts.scheme != "https" and not _stays_in_demo(parts.hostname):
        raise ValidationError(_("The address must start with https://."))


def _read_certificates(text: str) -> str:
    """As plain PEM, without whatever was pasted around them."""
    if "PRIVATE KEY" in text:
        raise ValidationError(_("This holds a private key. Give only the certificate."))
    try:
        found = x509.load_pem_x509_certificates(text.encode()) if text.strip() else []
    except (ValueError, x509.InvalidVersion):
        raise ValidationError(_("Give a whole certificate, from its BEGIN CERTIFICATE line to its END line.")) from None
    return "".join(it.public_bytes(Encoding.PEM).decode() for it in found)
