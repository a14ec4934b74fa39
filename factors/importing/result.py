"""What came of reading a table."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from factors.common.messages import Fault, InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.tables import Cell, Row
from factors.factor import Factor

Progress = Callable[[int, int], None]

BLANK = _("The value is blank. A blank is not taken as zero.")
NO_VALUE = _("This row has no value. It may be a heading or a note.")


class Skip(NamedTuple):
    row: int
    place: str
    reason: Message
    name: str = ""


class Origin(NamedTuple):
    rows: tuple[int, ...]
    given: str = ""  # the figures and units as the file has them


@dataclass
class ImportResult:
    factors: dict[str, Factor] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    skipped: list[Skip] = field(default_factory=list)
    errors: list[Fault] = field(default_factory=list)  # with any of these, nothing is imported
    notes: list[Message] = field(default_factory=list)
    questions: set[str] = field(default_factory=set)  # the mapping's fields that must be filled in first
    lacking: list[str] = field(default_factory=list)  # the details that the file does not give
    maybe_biogenic: list[str] = field(default_factory=list)
    is_whole: bool = False  # the file has every column, as an export does

    def skip(self, where: Row | Cell, reason: Message, name: str = "") -> None:
        row = where.row if isinstance(where, Cell) else where
        self.skipped.append(Skip(row.number, where.place, reason, name))


def say(text: str, /, **values: object) -> Message:
    return InputError(text, **values).message


def some(items: Iterable[object], most: int = 8, separator: str = ", ") -> str:
    texts = list(dict.fromkeys(map(str, items)))
    return separator.join(texts[:most] + ["…"] * (len(texts) > most))
