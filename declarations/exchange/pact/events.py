"""The four events that a client can send."""

import hashlib
import json
from collections.abc import Callable
from typing import Any

from django.db import transaction

from declarations.domain._bounded_json import load_json
from declarations.exchange.pact import callbacks, filters
from declarations.exchange.pact.export import Json
from declarations.exchange.pact.filters import BadRequestError
from declarations.exchange.pact.identifiers import UUID
from declarations.exchange.pact.models import Callback, Client, EventType, ReceivedEvent

MAX_SUMMARY = 600


@transaction.atomic
def receive(client: Client, body: bytes) -> ReceivedEvent:
    """Keeps an event for the company to read, and answers a request. An event that is sent again counts once."""
    event = _read(body)
    data = event["data"]
    summary = " · ".join(filter(None, _READERS[event["type"]](data)))
    wanted = None
    if event["type"] == EventType.REQUESTED:
        wanted = filters.matching(client.footprints(), _criteria(data))
        if not Callback.objects.filter(client=client).exists():
            raise BadRequestError(
                "No callback address is registered for this client, so a request could not be answered. "
                "Ask the programme's administrator to register one, or use /3/footprints."
            )
    identity = json.dumps([event[name] for name in ("source", "id", "type", "data")], sort_keys=True)
    received, is_new = ReceivedEvent.objects.get_or_create(
        client=client,
        digest=hashlib.sha256(identity.encode()).hexdigest(),
        defaults={"type": event["type"], "summary": _shown(summary), "content_json": body.decode("utf-8-sig")},
    )
    if is_new and wanted is not None:
        callbacks.answer(received, wanted)
    return received


def _read(body: bytes) -> Json:
    try:
        event = load_json(body.decode("utf-8-sig"), constant=_refuse)
    except ValueError:
        raise BadRequestError("The body must be one event, as JSON in UTF-8.") from None
    if not isinstance(event, dict):
        raise BadRequestError("The body must be one event, as a JSON object.")
    for name in ("type", "specversion", "id", "source", "time"):
        _text(event, name)
    if event["specversion"] != "1.0":
        raise BadRequestError('specversion: it must be "1.0".')
    if event["type"] not in EventType.values:
        raise BadRequestError(f"type: it must be one of {', '.join(EventType.values)}.")
    filters.read_moment("time", event["time"])
    _object(event, "data")
    return event


def _refuse(constant: str) -> None:
    raise ValueError(constant)


def _text(holder: Json, name: str) -> str:
    if not isinstance(value := holder.get(name), str) or not value.strip():
        raise BadRequestError(f"{name}: text is required.")
    return value


def _object(holder: Json, name: str) -> Json:
    if not isinstance(value := holder.get(name), dict):
        raise BadRequestError(f"{name}: an object is required.")
    return value


def _list(holder: Json, name: str) -> list[Any]:
    if not isinstance(value := holder.get(name), list) or not value:
        raise BadRequestError(f"{name}: a list that is not empty is required.")
    return value


def _uuid(name: str, value: object) -> str:
    if not isinstance(value, str) or not UUID.fullmatch(value):
        raise BadRequestError(f"{name}: each id must be a UUID.")
    return value


def _criteria(data: Json) -> dict[str, list[str]]:
    given = ((name, value if isinstance(value, list) else [value]) for name, value in data.items() if value is not None)
    criteria = filters._by_name(given, "comment")
    for name, values in criteria.items():
        if not all(isinstance(value, str) for value in values):
            raise BadRequestError(f"{name}: text is expected.")
    return criteria


def _shown(text: str) -> str:
    short = text if len(text) <= MAX_SUMMARY else f"{text[:MAX_SUMMARY]}…"
    return "".join(it if it.isprintable() else " " for it in short)


# Each checks an event's data, and gives what the company's list shows of it.


def _requested(data: Json) -> list[str]:
    return [f"{name}: {', '.join(values)}" for name, values in _criteria(data).items() if any(values)]


def _fulfilled(data: Json) -> list[str]:
    _text(data, "requestEventId")
    names = []
    for footprint in _list(data, "pfs"):
        if not isinstance(footprint, dict):
            raise BadRequestError("pfs: each footprint must be an object.")
        _uuid("pfs", footprint.get("id"))
        _object(footprint, "pcf")
        names.append(_text(footprint, "productNameCompany"))
    return names


def _rejected(data: Json) -> list[str]:
    _text(data, "requestEventId")
    return [_text(_object(data, "error"), name) for name in ("code", "message")]


def _published(data: Json) -> list[str]:
    return [_uuid("pfIds", value) for value in _list(data, "pfIds")]


_READERS: dict[str, Callable[[Json], list[str]]] = {
    EventType.REQUESTED: _requested,
    EventType.FULFILLED: _fulfilled,
    EventType.REJECTED: _rejected,
    EventType.PUBLISHED: _published,
}
