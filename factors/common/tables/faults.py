"""Gathering the faults of a table, so that all are told at once."""

from collections.abc import Callable
from typing import TypeVar

from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.tables.sheet import Cell

T = TypeVar("T")

MAX_FAULTS = 5000


class Faults:
    """As a context manager, it raises one FileError at the end of the block if anything was wrong."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def __enter__(self) -> "Faults":
        return self

    def __exit__(self, kind: type[BaseException] | None, *_details: object) -> None:
        if kind is None and self.found:
            raise FileError(*self.found)

    def add(self, place: str, text: str, /, **values: object) -> None:
        self._keep(Fault(place, InputError(text, **values).message))

    def read(self, cell: Cell, reader: Callable[[Cell], T]) -> T | None:
        """What `reader` makes of the cell, or None once the reason why not has been noted."""
        try:
            return reader(cell)
        except InputError as error:
            self._keep(Fault(cell.place, error.message))
        except FileError as error:
            self._keep(*error.faults)
        return None

    def _keep(self, *faults: Fault) -> None:
        self.found += faults
        if len(self.found) > MAX_FAULTS:
            message = Message(_("There are too many errors to list. The file was not checked beyond this point."))
            raise FileError(*self.found, Fault(faults[-1].place, message))
