"""A declaration as a file: which PCR, and the answers."""

from dataclasses import dataclass
from typing import Any

from factors.common.decoding import decode
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from pcrs.engine.yaml_file import Located, fault_at, find_place, place_of, read_yaml, write_yaml

FORMAT = 1
KEYS = ("format", "pcr", "name", "answers")
MAX_BYTES = 50_000_000


@dataclass(frozen=True)
class DeclarationFile:
    pcr: str
    name: str
    answers: dict[str, Any]
    start: str = ""  # the file and line where the answers begin

    def line_of(self, place: str) -> str:
        """The file and line of an answer, or of the nearest thing to it that is there."""
        return find_place(self.answers, place.split(".")) or self.start

    def to_yaml(self) -> str:
        return write_yaml({"format": FORMAT, "pcr": self.pcr, "name": self.name, "answers": self.answers})


def read_declaration(data: bytes, name: str, encoding: str | None = None) -> DeclarationFile:
    start = Located("", f"{name}:1")
    if len(data) > MAX_BYTES:
        raise fault_at(start, _("The file is too large or too deeply nested."))
    content = read_yaml(decode(data, name, encoding), name)
    for key in content:
        if key not in KEYS:
            raise fault_at(
                key, _("“{name}” does not belong here. A declaration has {keys}."), name=key, keys=", ".join(KEYS)
            )

    def at(key: str) -> str:
        return next((found for found in content if found == key), start)

    version, pcr, title, answers = (content.get(key) for key in KEYS)
    if version not in (str(FORMAT), f"{FORMAT}.0"):
        raise fault_at(at("format"), _("This release reads declarations that say “format: {n}”."), n=FORMAT)
    if not isinstance(pcr, str):
        raise fault_at(at("pcr"), _("Say which PCR the declaration is under, as in “pcr: its-id”."))
    if not isinstance(answers, dict):
        raise fault_at(at("answers"), _("The declaration needs “answers”, grouped by process."))
    slug = Located(tidy(pcr).lower(), place_of(pcr))
    return DeclarationFile(
        slug, str(title) if isinstance(title, str) else "", answers, find_place(content, ["answers"])
    )
