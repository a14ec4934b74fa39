"""Applies a sent form to a draft's answers.

Each field comes back with the answer that it was shown with. Only what this person changed is written, and only if a
colleague has not changed the same answer meanwhile. What is typed is kept as typed, also when it is not valid.
"""

import re
from dataclasses import dataclass, field
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from declarations.domain._bounded_json import load_json
from declarations.domain.answers import AnswerNode, Answers, locate, new_row
from declarations.editing.fields import TypedAnswer, typed
from declarations.editing.sections import row_version
from declarations.models import Declaration, Draft
from declarations.services import drafts
from declarations.workflow import RefusedError
from factors.common._users import User
from pcrs.engine.model import DECLARED_ON, OWN_FACTORS, Block, Definition, Question

MAX_TYPED = 10_000  # above what the engine accepts, so that it can say why
BLANK_ROW = re.compile(r"(.+)\.(r[0-9a-f]{8})")


@dataclass
class Conflict:
    place: str
    mine: TypedAnswer
    theirs: TypedAnswer | None  # None where the row is gone


@dataclass
class SaveOutcome:
    draft: Draft
    saved: set[str] = field(default_factory=set)
    conflicts: list[Conflict] = field(default_factory=list)
    refusals: list[str] = field(default_factory=list)
    added: str = ""  # the place of a new row


def blank_rows(data: QueryDict) -> dict[str, str]:
    """The ids, by table, of the rows that the form showed though they were not stored yet."""
    return {found[1]: found[2] for place in data.getlist("blank") if (found := BLANK_ROW.fullmatch(place))}


def save_form(
    user: User, declaration: Declaration, data: QueryDict, files: MultiValueDict[str, UploadedFile]
) -> SaveOutcome:
    with drafts.editing(user, declaration) as (draft, answers):
        editor = _Editor(draft.pcr.definition, answers, SaveOutcome(draft), blank_rows(data))
        verb, _colon, subject = data.get("action", "").partition(":")
        removable = verb == "remove" and editor.is_unchanged(subject)  # judged before this person's own edits
        for name in data:
            kind, _colon, place = name.partition(":")
            if kind == "seen":
                editor.answer(
                    place,
                    str(data[name]),
                    TypedAnswer(_clean(data.get(f"value:{place}")), _clean(data.get(f"unit:{place}"))),
                )
            elif kind == "attach" and data[name] and declaration.evidence.filter(sha256=_clean(data[name])).exists():
                editor.attach(place, str(data[name]))
        for name, uploads in files.lists():
            for upload in uploads:
                try:
                    editor.attach(
                        name.removeprefix("upload:"), drafts.upload_evidence(user, declaration, upload).sha256
                    )
                except RefusedError as refusal:
                    editor.outcome.refusals.append(str(refusal))
        if verb == "add":
            editor.add_row(subject)
        elif verb == "own":
            editor.add_row(OWN_FACTORS, replaces=_clean(subject))
        elif verb == "spread":
            editor.spread_reason(subject)
        elif verb == "detach":
            editor.detach(*subject.partition(":")[::2])
        elif removable:
            editor.remove_row(subject.partition(":")[0])
    return editor.outcome


def _clean(text: Any) -> str:
    return str(text or "").replace("\0", "").replace("\r\n", "\n")[:MAX_TYPED]


class _Editor:
    def __init__(self, definition: Definition, answers: Answers, outcome: SaveOutcome, blank: dict[str, str]) -> None:
        self.definition, self.answers, self.outcome, self.blank = definition, answers, outcome, blank

    def locate(self, place: str) -> AnswerNode | None:
        """A blank row is stored by the first change in it."""
        for table, row_id in self.blank.items():
            row = f"{table}.{row_id}"
            if f"{place}.".startswith(f"{row}.") and not locate(self.definition, self.answers, row):
                self.append_row(table, {"id": row_id})
        return locate(self.definition, self.answers, place)

    def answer(self, place: str, seen_json: str, sent: TypedAnswer) -> None:
        try:
            value, unit, shown_unit = load_json(seen_json)
        except (ValueError, TypeError):
            raise RefusedError(_("The form was damaged on its way. Load the page again.")) from None
        if sent == TypedAnswer(value, shown_unit):
            return
        holder, _dot, name = place.rpartition(".")
        is_reason = holder.endswith(".reasons")
        node = self.locate(holder.removesuffix(".reasons"))
        is_asked = node and name in node.block.answer_keys and name != DECLARED_ON
        member = node.block.members.get(name) if node and is_asked else None
        if node is None or not (is_reason or isinstance(member, Question | Block)):
            self.outcome.conflicts.append(Conflict(place, sent, None))
            return
        group = node.answers.setdefault("reasons", {}) if is_reason else node.answers
        stored, new = _as_typed_and_stored(None if is_reason else member, group.get(name), sent)
        if stored not in (TypedAnswer(value, unit), sent):
            self.outcome.conflicts.append(Conflict(place, sent, stored))
            return
        group.pop(name, None)
        if new is not None:
            group[name] = new
        self.outcome.saved.add(place)

    def attach(self, place: str, sha256: str) -> None:
        if node := self.locate(place):
            node.answers["evidence"] = list(dict.fromkeys([*_attached(node), sha256]))
        else:
            self.outcome.refusals.append(_("The file is kept, but its row has been removed."))

    def detach(self, place: str, sha256: str) -> None:
        if node := self.locate(place):
            node.answers["evidence"] = [name for name in _attached(node) if name != sha256]

    def spread_reason(self, place: str) -> None:
        """Moves a row's reason up to its process, where it serves every row that has none of its own."""
        holder, _reasons, code = place.rpartition(".reasons.")
        row, process = self.locate(holder), self.locate(holder.partition(".")[0])
        if row and process and row.answers.get("reasons", {}).get(code):
            process.answers.setdefault("reasons", {})[code] = row.answers["reasons"].pop(code)

    def add_row(self, place: str, **answers: str) -> None:
        self.locate(place.rpartition(".")[0])  # the table may be in a blank row
        row = new_row() | answers
        if self.append_row(place, row):
            self.outcome.added = f"{place}.{row['id']}"

    def append_row(self, place: str, row: Answers) -> bool:
        holder, _dot, name = place.rpartition(".")
        node = locate(self.definition, self.answers, holder)
        block = node.block.members.get(name) if node else None
        if node is None or not isinstance(block, Block) or not block.repeats:
            self.outcome.refusals.append(_("The row that held this table has been removed."))
        elif len(rows := node.answers.get(name) or []) >= block.spec.at_most:
            self.outcome.refusals.append(_("This table is full."))
        else:
            node.answers[name] = [*rows, row]
            return True
        return False

    def is_unchanged(self, place_and_version: str) -> bool:
        place, _colon, version = place_and_version.partition(":")
        node = self.locate(place)
        if node and node.block.repeats and row_version(node.answers) != version:
            self.outcome.refusals.append(
                _("A colleague has just changed this row, so it was not removed. Look at it again.")
            )
            return False
        return bool(node and node.block.repeats)

    def remove_row(self, place: str) -> None:
        """An emptied table is unanswered again: having none is for the applicant to say."""
        *holder, name, row_id = place.split(".")
        node = self.locate(".".join(holder))
        assert node is not None
        if rows := [row for row in node.answers.pop(name) if row["id"] != row_id]:
            node.answers[name] = rows


def _attached(node: AnswerNode) -> list[str]:
    attached = node.answers.get("evidence") or []
    return attached if isinstance(attached, list) else [attached]


def _as_typed_and_stored(member: Any, stored: Any, sent: TypedAnswer) -> tuple[TypedAnswer, Any]:
    """What is stored now, as the form would show it, and what to store for what was sent."""
    if isinstance(member, Block):  # the box that says a table has no rows
        return TypedAnswer(
            _("has rows") if stored else "none" if stored == [] else ""
        ), [] if sent.value and member.repeats else None
    if isinstance(member, Question) and member.units:
        return typed(member, stored), sent._asdict() if sent.value or sent.unit else None
    return typed(member, stored) if member else TypedAnswer(str(stored or "")), sent.value or None
