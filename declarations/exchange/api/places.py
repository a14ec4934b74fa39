"""Reads and changes whatever stands at a place: an answer, a part, a table, a row, its evidence or a reason."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from declarations.domain.answers import AnswerNode, Answers, locate
from declarations.exchange.api.answer_shape import AnswerNormaliser
from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.parsing import printable
from pcrs.engine.model import DECLARED_ON, Block, Definition


@dataclass
class Slot:
    """A member of a group."""

    spot: AnswerNode
    holder: str
    name: str

    @property
    def place(self) -> str:
        return f"{self.holder}.{self.name}".lstrip(".")

    @property
    def table(self) -> Block | None:
        member = self.spot.block.members.get(self.name)
        return member if isinstance(member, Block) and member.repeats else None

    def get(self) -> Any:
        return self.spot.answers.get(self.name)

    def put(self, shaper: AnswerNormaliser, sent: Any) -> None:
        self.store(shaper.shape(shaper.member, self.spot.block, self.holder, self.name, sent))

    def store(self, value: Any) -> None:
        self.spot.answers.pop(self.name, None)
        if value is not None:
            self.spot.answers[self.name] = value


@dataclass
class ReasonSlot:
    reasons: Slot
    code: str

    def get(self) -> Any:
        return (self.reasons.get() or {}).get(self.code)

    def put(self, shaper: AnswerNormaliser, sent: Any) -> None:
        self.store(shaper.shape(shaper.reason, self.reasons.place, self.code, sent))

    def store(self, value: Any) -> None:
        reasons = (self.reasons.get() or {}) | {self.code: value}
        self.reasons.store({code: text for code, text in reasons.items() if text is not None} or None)


@dataclass
class RowSlot:
    rows: Slot
    block: Block
    id: Any

    def get(self) -> Any:
        if found := next((row for row in self.rows.get() or () if row["id"] == self.id), None):
            return found
        raise _nowhere(f"{self.rows.place}.{self.id}")

    def put(self, shaper: AnswerNormaliser, sent: Any) -> None:
        """In its old position, or at the end if it is new."""
        if isinstance(sent, dict) and sent.get("id") not in (None, self.id):
            raise ApiError.at(f"{self.rows.place}.{printable(self.id)}.id", _("A row keeps its id."))
        row = shaper.shape(shaper.row, self.block, self.rows.place, self.id, sent)
        self.id = row["id"]
        rows = {it["id"]: it for it in self.rows.get() or ()} | {self.id: row}
        if len(rows) > self.block.spec.at_most:
            raise ApiError.at(self.rows.place, _("This table is full."), 409)
        self.rows.store(list(rows.values()))

    def store(self, value: None) -> None:
        """An emptied table is unanswered again: having none is for the applicant to say."""
        gone = self.get()
        self.rows.store([row for row in self.rows.get() if row is not gone] or None)


def _nowhere(place: str) -> ApiError:
    return ApiError.at(printable(place), _("There is no such place in the answers."), 404)


def _member(definition: Definition, answers: Answers, place: str) -> Slot | None:
    holder, _dot, name = place.rpartition(".")
    node = locate(definition, answers, holder)
    if node is None or any(block.never_applies for block in node.block.lineage()):
        return None
    return Slot(node, holder, name) if name in node.block.answer_keys - {"id"} and place != DECLARED_ON else None


def slot_at(definition: Definition, answers: Answers, place: str) -> Slot | ReasonSlot | RowSlot:
    if all(place.split(".")):
        if slot := _member(definition, answers, place):
            return slot
        holder, _dot, last = place.rpartition(".")
        if outer := _member(definition, answers, holder):
            if outer.name == "reasons":
                return ReasonSlot(outer, last)
            if outer.table:
                return RowSlot(outer, outer.table, last)
    raise _nowhere(place)


def new_row_in(definition: Definition, answers: Answers, place: str, sent: Any) -> RowSlot:
    slot = slot_at(definition, answers, place)
    if not isinstance(slot, Slot) or slot.table is None:
        raise ApiError.at(printable(place), _("Only a table takes a new row."))
    row_id = sent.get("id") if isinstance(sent, dict) else None
    if any(row["id"] == row_id for row in slot.get() or ()):
        raise ApiError.at(f"{place}.{row_id}.id", _("Another row of this table has the same id."), 409)
    return RowSlot(slot, slot.table, row_id)
