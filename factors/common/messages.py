"""Messages that are worded in English now and translated when someone reads them."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

PLACEHOLDER = re.compile(r"\{([A-Za-z_][\w.]*)\}")

Translate = Callable[[str], str]


def gettext_noop(text: str) -> str:
    """Mark text for the catalogue in code that may not import Django."""
    return text


def fill(text: str, values: Mapping[str, str]) -> str:
    # Not str.format: the text may come from an uploaded definition.
    return PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), text)


@dataclass(frozen=True, slots=True)
class Message:
    """Text with {placeholders}. A value that is a Message is translated too; a string is left alone."""

    text: str
    values: Mapping[str, "str | Message"] = field(default_factory=dict)

    def render(self, translate: Translate = gettext_noop) -> str:
        values = {name: in_words(value, translate) for name, value in self.values.items()}
        return fill(translate(self.text), values)

    def __str__(self) -> str:
        return self.render()

    def to_json(self) -> dict[str, Any]:
        values = {name: value.to_json() if isinstance(value, Message) else value for name, value in self.values.items()}
        return {"text": self.text, "values": values}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Message":
        values = {name: cls.from_json(v) if isinstance(v, Mapping) else v for name, v in data["values"].items()}
        return cls(data["text"], values)


def in_words(text: str | Message, translate: Translate) -> str:
    """A message is translated. A string is someone's own text, and is left alone."""
    return text.render(translate) if isinstance(text, Message) else text


def alternatives(messages: Sequence[Message]) -> Message:
    first, *others = messages
    return Message(gettext_noop("{a} or {b}"), {"a": first, "b": alternatives(others)}) if others else first


class InputError(ValueError):
    """Something that a person typed or supplied cannot be used."""

    def __init__(self, text: str, /, **values: object) -> None:
        self.message = Message(text, {k: v if isinstance(v, Message) else str(v) for k, v in values.items()})
        super().__init__(str(self.message))


@dataclass(frozen=True, slots=True)
class Fault:
    """What is wrong in a file, and where: "rice.yaml:12" or "Farms!C7"."""

    place: str
    message: Message

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


def place_in_words(place: str, translate: Translate) -> str:
    """A place in a text file for its reader. It is English until then, since faults are sorted by it."""
    found = re.fullmatch(r"(?P<name>.*), line (?P<line>[0-9]+)(?:, column (?P<column>[A-Z]+))?", place)
    if not found:
        return place
    with_column, without = gettext_noop("{name}, line {line}, column {column}"), gettext_noop("{name}, line {line}")
    return fill(translate(with_column if found["column"] else without), found.groupdict(""))


class FileError(ValueError):
    """A file cannot be used. It carries every fault that was found."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = tuple({str(fault): fault for fault in faults}.values())
        super().__init__("\n".join(map(str, self.faults)))
