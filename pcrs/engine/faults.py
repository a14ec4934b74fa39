"""Gathers a definition's faults while it is built: each once, at its line."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from pcrs.engine.expressions import ExpressionError
from pcrs.engine.model import Member, Named
from pcrs.engine.yaml_file import fault_at, place_of

MAX_FAULTS = 50
MAX_CHAIN = 50  # values that each need the next; working them out takes that much of Python's stack

_TOO_LONG = _("too many values depend on one another")


class _AlreadyReportedError(Exception):
    """Whatever needs a faulty member is passed over, so that each fault is listed once."""


class GiveUpError(Exception):
    """The faults so far are all that will be listed."""


@contextmanager
def blame(text: str, owner: Named) -> Iterator[None]:
    """Pins a fault to the line that holds the text, or else to the nearest name that has one."""
    try:
        yield
    except (InputError, RecursionError) as error:
        names = [owner.source, *(block.source for block in (owner.parent.lineage() if owner.parent else ()))]
        where = next((found for found in (text, *names) if place_of(found)), text)
        cause = error.message if isinstance(error, InputError) else Message(_TOO_LONG)
        raise fault_at(where, "{path}: {cause}", path=owner.path or "definition", cause=cause) from None


class BuildProgress:
    """Builds each member when it is first needed, which finds the circles."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.chains: dict[tuple[Member, str], int | None] = {}  # the longest behind each; None for what failed
        self.open: dict[tuple[Member, str], int] = {}

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except FileError as error:
            self.faults += error.faults
            if len(self.faults) >= MAX_FAULTS:
                raise GiveUpError from None
        except _AlreadyReportedError:
            pass

    def once(self, member: Member, aspect: str, work: Callable[[Any], None]) -> None:
        key = (member, aspect)
        if key in self.open:
            steps = [*self.open, key]
            circle = [step.path + suffix for step, suffix in steps[steps.index(key) :]]
            raise ExpressionError(_("these depend on one another in a circle: {circle}"), circle=" → ".join(circle))
        if key not in self.chains:
            if len(self.open) > MAX_CHAIN:
                raise ExpressionError(_TOO_LONG)
            self.open[key], self.chains[key] = 1, None
            try:
                with self.collecting():
                    work(member)
                    self.chains[key] = self.open[key]
            finally:
                del self.open[key]
        chain = self.chains[key]
        if chain is None:
            raise _AlreadyReportedError
        if self.open:
            if chain >= MAX_CHAIN:
                raise ExpressionError(_TOO_LONG)
            asker = next(reversed(self.open))
            self.open[asker] = max(self.open[asker], chain + 1)
