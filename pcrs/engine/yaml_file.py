"""YAML as text that knows where it stood.

Every scalar stays a string, so clause 4.10 is not 4.1 and a number is kept as it was typed.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from factors.common.messages import Fault, FileError, InputError
from factors.common.messages import gettext_noop as _

MAX_DEPTH = 40
MAX_NODES = 3_000_000
MAX_ALIASED_NODES = 20_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NOT_PRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_FULL_WIDTH = re.compile(r"[ -]*(\u3000|\w+(：|:\u3000))")
_JSON_PAIR = re.compile(r"\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)


class Located(str):
    """A string with the file and line that it came from."""

    place: str

    def __new__(cls, text: str, place: str = "") -> "Located":
        located = super().__new__(cls, text)
        located.place = place
        return located


def place_of(text: object) -> str:
    return getattr(text, "place", "")


def fault_at(where: object, text: str, /, **values: object) -> FileError:
    """The error to raise about a string, or a key, that was read from a file."""
    return FileError(Fault(place_of(where), InputError(text, **values).message))


def read_yaml(text: str, name: str) -> dict[str, Any]:
    """One mapping. A repeated key is refused, since one of the two values would be lost."""
    start = Located("", f"{name}:1")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")  # as copied from a web page
    if stray := _NOT_PRINTABLE.search(text):
        line = text.count("\n", 0, stray.start()) + 1
        raise fault_at(Located("", f"{name}:{line}"), _("The file holds characters that are not text."))
    if text.lstrip().startswith("{"):
        text = _JSON_PAIR.sub(_join_pair, text.replace("\t", " "))
    try:
        documents = list(_Builder(name, yaml.parse(text, Loader=_Loader)).documents())
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line if error.problem_mark else 0
        where = Located("", f"{name}:{line + 1}")
        lines = text.split("\n")
        if "\t" in "".join(lines[line : line + 1]):
            raise fault_at(where, _("This line holds a tab. YAML is indented with spaces.")) from None
        for number, near in enumerate(lines[max(line - 1, 0) : line + 1], max(line, 1)):  # the parser may notice late
            if _FULL_WIDTH.match(near):
                cause = _("This line has a full-width colon or space where YAML needs a plain one.")
                raise fault_at(Located("", f"{name}:{number}"), cause) from None
        raise fault_at(where, _("This is not valid YAML: {cause}."), cause=error.problem) from None
    except (yaml.YAMLError, UnicodeError):
        raise fault_at(start, _("The file holds characters that are not text.")) from None
    documents = [document for document in documents if document is not None]
    if len(documents) != 1 or not isinstance(documents[0], dict):
        raise fault_at(start, _("The file must hold one set of “name: value” lines."))
    return documents[0]


def _join_pair(found: re.Match[str]) -> str:
    """JSON is YAML but for one thing: it escapes a rare kanji, such as the 𠮷 of some surnames, in two halves."""
    return bytes.fromhex(found[1] + found[2]).decode("utf-16-be") if found[1] else found[0]


def write_yaml(data: Any) -> str:
    return yaml.safe_dump(plain(data), allow_unicode=True, sort_keys=False, width=120)


def plain(data: Any) -> Any:
    """The same data without its places."""
    if isinstance(data, dict):
        return {str(key): plain(value) for key, value in data.items()}
    if isinstance(data, list):
        return [plain(item) for item in data]
    return str(data) if isinstance(data, str) else data


def find_place(data: Any, path: list[str]) -> str:
    """Where a path of keys, positions or row ids ends, or the last step of it that exists."""
    place = ""
    for step in path:
        if isinstance(data, dict) and step in data:
            place, data = place_of(next(key for key in data if key == step)), data[step]
        elif isinstance(data, list):
            ids = [(isinstance(row, dict) and row.get("id")) or str(n) for n, row in enumerate(data, 1)]
            if step not in ids:
                break
            data = data[ids.index(step)]
            place = place_of(next(iter(data), "") if isinstance(data, dict) else data) or place
        else:
            break
    return place


class _Builder:
    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name = name
        self.events = events
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # each with its size and height
        self.deepest = 0
        self.nodes = 0
        self.aliased = 0

    def documents(self) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                yield self.node(event, 0)

    def node(self, event: Any, depth: int) -> Any:
        here = Located(getattr(event, "value", ""), f"{self.name}:{event.start_mark.line + 1}")
        before, deepest = self.nodes, self.deepest
        self.nodes += 1 + len(here) // 100  # or an alias could repeat a long text for nothing
        self.deepest = depth
        if depth > MAX_DEPTH or self.nodes > MAX_NODES:
            raise fault_at(here, _("The file is too large or too deeply nested."))
        value: Any
        if isinstance(event, yaml.AliasEvent):
            value = self.alias(event.anchor or "", here, depth)
        elif isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else here
        elif isinstance(event, yaml.SequenceStartEvent):
            value = list(self.items(depth))
        else:
            value = self.mapping(self.items(depth), here)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (value, self.nodes - before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest)
        return value

    def items(self, depth: int) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def mapping(self, items: Iterator[Any], here: Located) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key in items:
            if not isinstance(key, str):
                raise fault_at(here, _("A name must be plain text."))
            if key in mapping:
                raise fault_at(key, _("“{name}” stands here twice."), name=key)
            mapping[key] = next(items)
        return mapping

    def alias(self, anchor: str, here: Located, depth: int) -> Any:
        if anchor not in self.anchors:
            raise fault_at(here, _("The alias “{name}” refers to nothing above it."), name=anchor)
        value, size, height = self.anchors[anchor]
        self.nodes += size
        self.aliased += size
        self.deepest = depth + height
        if self.aliased > MAX_ALIASED_NODES or self.deepest > MAX_DEPTH:
            raise fault_at(here, _("The file's aliases repeat too much."))
        return value
