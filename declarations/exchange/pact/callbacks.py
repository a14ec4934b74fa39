"""Events for a client's own host. They go only to the address that an administrator registered, never to `source`."""

import json
import re
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any
from urllib.parse import quote_plus

import requests
from celery import shared_task
from cryptography.fernet import InvalidToken
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_noop
from oauth2_provider.models import clear_expired
from requests.utils import DEFAULT_CA_BUNDLE_PATH
from urllib3.exceptions import HTTPError

from declarations.domain._bounded_json import load_json
from declarations.exchange.pact import addresses
from declarations.exchange.pact.export import Json, timestamp
from declarations.exchange.pact.models import Callback, Client, Delivery, EventType, Footprint, ReceivedEvent
from factors.common._sweeps import sweep

TIMEOUT = 10  # seconds: to connect, for each read, and for the whole of a token's body
MAX_TOKEN_BYTES = 64 * 1024
FIRST_WAIT, MAX_RETRIES, GIVE_UP_AFTER = timedelta(minutes=1), 12, timedelta(hours=72)

NOT_REGISTERED = gettext_noop("No callback address is registered.")
NOT_ALLOWED = gettext_noop("The registered address does not use HTTPS.")
UNSEALED = gettext_noop("The site's secret key has changed. Enter the callback's secret again.")
NO_TOKEN = gettext_noop("The token endpoint gave no token.")
NO_ANSWER = gettext_noop("The host did not answer in time.")
NO_CONNECTION = gettext_noop("The host could not be reached.")
BAD_CERTIFICATE = gettext_noop("The host's certificate is not trusted.")


class DeliveryError(Exception):
    """Its text is shown to the company, so it holds nothing that the other host wrote."""


def notify(client: Client, footprints: Iterable[Footprint]) -> None:
    """Tells a client of new or changed footprints, if it has a callback address."""
    if (footprints := list(footprints)) and Callback.objects.filter(client=client).exists():
        _queue(Delivery(client=client), footprints)


def answer(request: ReceivedEvent, footprints: Iterable[Footprint]) -> None:
    _queue(Delivery(client=request.client, request=request), footprints)


@transaction.atomic
def _queue(delivery: Delivery, footprints: Iterable[Footprint]) -> None:
    delivery.enqueue()
    delivery.footprints.set(footprints)


def deliver(delivery: Delivery) -> None:
    callback = Callback.objects.filter(client=delivery.client_id).select_related("client").first()
    if not callback:
        raise DeliveryError(NOT_REGISTERED)
    # Asked again now, since the company may have taken some back while this waited.
    footprints = list(callback.client.footprints().filter(pk__in=delivery.footprints.all()))
    if footprints or delivery.request:
        _send(callback, _event(delivery, footprints))


def _event(delivery: Delivery, footprints: list[Footprint]) -> Json:
    data: Json
    if not delivery.request:
        kind, data = EventType.PUBLISHED, {"pfIds": [str(it.uuid) for it in footprints]}
    else:
        data = {"requestEventId": delivery.request.content["id"]}
        if footprints:
            kind, data["pfs"] = EventType.FULFILLED, [it.content for it in footprints]
        else:
            message = "No footprint that this client may read matches the request."
            kind, data["error"] = EventType.REJECTED, {"code": "NotFound", "message": message}
    return {
        "type": kind.value,
        "specversion": "1.0",
        "id": str(delivery.event_id),
        "source": addresses.base_url(),
        "time": timestamp(delivery.created_at),
        "data": data,
    }


@contextmanager
def _session(callback: Callback) -> Iterator[requests.Session]:
    with requests.Session() as session, NamedTemporaryFile(suffix=".pem") as bundle:
        session.trust_env = False  # no proxy or .netrc may change where this goes, or as whom
        if callback.ca_certificates:  # beside the public ones, since the token may come from a public service
            bundle.write(Path(DEFAULT_CA_BUNDLE_PATH).read_bytes() + b"\n" + callback.ca_certificates.encode())
            bundle.flush()
            session.verify = bundle.name
        yield session


def _send(callback: Callback, event: Json) -> None:
    try:
        with _session(callback) as session:
            headers = {
                "Authorization": f"Bearer {_token(session, callback)}",
                "Content-Type": "application/cloudevents+json; charset=UTF-8",
            }
            _post(session, f"{callback.base_url}/3/events", data=json.dumps(event).encode(), headers=headers).close()
    except InvalidToken:
        raise DeliveryError(UNSEALED) from None
    except ValidationError:
        raise DeliveryError(NOT_ALLOWED) from None
    except requests.Timeout:
        raise DeliveryError(NO_ANSWER) from None
    except requests.exceptions.SSLError:
        raise DeliveryError(BAD_CERTIFICATE) from None
    except (requests.RequestException, HTTPError):
        raise DeliveryError(NO_CONNECTION) from None


def _post(session: requests.Session, address: str, **sent: Any) -> requests.Response:
    """By way of the adapter, since a session reads all of a redirect's body even when it does not follow it."""
    addresses.check_callback(address)
    request = session.prepare_request(requests.Request("POST", address, **sent))
    response = session.get_adapter(address).send(request, stream=True, timeout=TIMEOUT, verify=session.verify or True)
    if not 200 <= response.status_code < 300:
        response.close()
        raise DeliveryError(f"HTTP {response.status_code}: {address}")
    return response


def _token(session: requests.Session, callback: Callback) -> str:
    credentials = (quote_plus(callback.username), quote_plus(callback.secret))  # as RFC 6749 has it
    body, deadline = b"", time.monotonic() + TIMEOUT
    extras = {name: value for name in ("scope", "audience", "resource") if (value := getattr(callback, name))}
    with _post(
        session, callback.token_url, data={"grant_type": "client_credentials", **extras}, auth=credentials
    ) as response:
        while len(body) <= MAX_TOKEN_BYTES and (chunk := response.raw.read1(4096, decode_content=True)):
            if time.monotonic() > deadline:
                raise DeliveryError(NO_ANSWER)
            body += chunk
    try:
        token = load_json(body)["access_token"]
    except (ValueError, LookupError, TypeError):
        token = None
    if not isinstance(token, str) or not re.fullmatch(r"[!-~]+", token):
        raise DeliveryError(NO_TOKEN)
    return token


@shared_task
def retry_deliveries() -> None:
    """Timed work. The wait doubles each time, from a minute."""
    now = timezone.now()
    failed = Delivery.objects.filter(status=Delivery.Status.FAILED, is_abandoned=False)
    failed.filter(client__application=None).update(is_abandoned=True)

    def follow_up(delivery: Delivery) -> None:
        unmoved = failed.filter(pk=delivery.pk, retries=delivery.retries)
        if delivery.retries >= MAX_RETRIES or now >= delivery.created_at + GIVE_UP_AFTER:
            unmoved.update(is_abandoned=True)
        elif now >= delivery.updated_at + FIRST_WAIT * 2**delivery.retries and unmoved.update(
            retries=delivery.retries + 1
        ):
            delivery.retry()

    sweep(failed, follow_up)


@shared_task
def forget_old_tokens() -> None:
    clear_expired()
