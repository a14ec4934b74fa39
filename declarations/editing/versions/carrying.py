"""Carries a draft's answers over to another version of its PCR. They are kept by id, and as they were typed."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from declarations.domain.answers import Answers
from pcrs.engine.answers import as_typed, is_blank
from pcrs.engine.model import RESERVED, Block, Member, Question


class StoredAnswer(NamedTuple):
    """One thing that an applicant has entered."""

    place: str
    trail: tuple[Member | str, ...]  # the blocks and the question on the way, and the names of the rows
    answer: Any


def carry(
    old: Block, new: Block, answers: Answers, at: StoredAnswer | None = None
) -> tuple[Answers, list[StoredAnswer]]:
    """The answers that have a place in the new block, and those that have none."""
    at = at or StoredAnswer("", (), None)
    kept: Answers = {}
    dropped: list[StoredAnswer] = []
    for name, answer in answers.items():
        was, now = old.members.get(name), new.members.get(name)
        here = _step(at, name, was, answer)
        if name in RESERVED:
            kept[name] = answer
        elif name not in new.answer_keys or (was and _shape(was) != _shape(now)):
            dropped += _within(here, was)
        elif isinstance(now, Block):
            before = was if isinstance(was, Block) else now
            groups = []
            for inner in _groups(here):
                group, lost = carry(before, now, inner.answer, inner)
                groups.append(group)
                dropped += lost
            kept[name] = groups[0] if isinstance(answer, dict) and groups else groups if groups else answer
        else:
            kept[name] = answer
    return kept, dropped


def stored_in(block: Block, answers: Answers) -> Iterator[StoredAnswer]:
    return _within(StoredAnswer("", (), answers), block)


def _shape(member: Member | None) -> str:
    return ("rows" if member.repeats else "part") if isinstance(member, Block) else "answer"


def _step(at: StoredAnswer, name: str, member: Member | None, answer: Any) -> StoredAnswer:
    titles = {"evidence": _("Evidence"), "reasons": _("Your reason")} if name in RESERVED else {}
    return StoredAnswer(f"{at.place}.{name}".lstrip("."), (*at.trail, member or titles.get(name, name)), answer)


def _groups(at: StoredAnswer) -> list[StoredAnswer]:
    """A part's one group of answers, or a table's rows. None where something else is stored."""
    if isinstance(at.answer, dict):
        return [at]
    if not isinstance(at.answer, list) or not all(isinstance(row, dict) for row in at.answer):
        return []
    return [
        StoredAnswer(
            f"{at.place}.{row.get('id') or number}", (*at.trail, as_typed(row.get("name")) or str(number)), row
        )
        for number, row in enumerate(at.answer, 1)
    ]


def _within(at: StoredAnswer, member: Member | None) -> Iterator[StoredAnswer]:
    if isinstance(member, Question) or not (groups := _groups(at)):
        # An empty table is an answer too: there is none.
        if not is_blank(at.answer) and (at.answer != [] or isinstance(member, Block)):
            yield at
        return
    for group in groups:
        for name, answer in group.answer.items():
            inner = member.members.get(name) if isinstance(member, Block) else None
            if name != "id":
                yield from _within(_step(group, name, inner, answer), inner)
