"""Pairs the rows of two declarations under one PCR, and puts the answers that differ into words."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from declarations.presentation.answer_words import answer_in_words, evidence_names
from declarations.presentation.contributors import is_chain
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.answers import as_typed, is_blank
from pcrs.engine.model import DECLARED_ON, Block, Question
from pcrs.engine.sheet import Record

Pair = tuple[Record | None, Record | None]


class AnswerChange(NamedTuple):
    kind: str  # added or removed for a row, and otherwise changed
    place: str  # in the new answers; for what is no longer there, in the old
    record: Record  # the row or process that holds it
    namer: Callable[[str], str]
    question: str  # empty for a whole row
    old: str
    new: str
    holder: tuple[str, str]  # the side and the place of `record`

    @property
    def where(self) -> str:
        """Worked out only for those that are shown, since there may be thousands."""
        return self.namer(self.record.place)


class Pairing:
    def __init__(self, old: Snapshot, new: Snapshot) -> None:
        self.old, self.new = old, new
        self.new_place: dict[str, str] = {}  # of each old record that has a counterpart
        self.changes: list[AnswerChange] = []
        self._file_names: dict[str, str] | None = None

    def holder_of_old(self, place: str) -> tuple[str, str]:
        return ("new", self.new_place[place]) if place in self.new_place else ("old", place)

    def pair(self, old: Record | None, new: Record | None) -> None:
        """One side is missing where a part applies only on the other."""
        if old and new:
            self.new_place[old.place] = new.place
        self._questions(old, new)
        self._attachments(old, new)
        sides = [{block.name: block for block in it.block.children} if it else {} for it in (old, new)]
        for name, block in (sides[1] | sides[0]).items():
            olds = old.children(sides[0][name]) if old and name in sides[0] else []
            news = new.children(sides[1][name]) if new and name in sides[1] else []
            if block.repeats:
                self._table(old, new, block, olds, news)
            elif olds or news:
                self.pair(olds[0] if olds else None, news[0] if news else None)

    def _note(self, records: Pair, name: str, question: str, old: str, new: str, kind: str = "changed") -> None:
        record = records[1] or records[0]
        assert record is not None
        side, namer = ("new", self.new.namer) if records[1] else ("old", self.old.namer)
        place = record.place_of(name) if name else record.place
        self.changes.append(AnswerChange(kind, place, record, namer.place, question, old, new, (side, record.place)))

    def _questions(self, old: Record | None, new: Record | None) -> None:
        before, after = _given(old), _given(new)
        for name, question in (after | before).items():
            if old and new and name in before and name in after and old.answers[name] == new.answers[name]:
                continue
            words = _in_words(self.old, old, name), _in_words(self.new, new, name)
            if words[0] == words[1] and old and new and old.peek(name) != new.peek(name):  # two factors of one name
                words = f"{words[0]} ({old.peek(name)})", f"{words[1]} ({new.peek(name)})"
            if words[0] != words[1]:
                side = self.old if name in before else self.new
                self._note((old, new), name, side.translate(question.title), *words)

    def _attachments(self, old: Record | None, new: Record | None) -> None:
        files = [set(record.evidence) if record else set() for record in (old, new)]
        if files[0] != files[1]:
            self._note((old, new), "evidence", _("Evidence"), *(self._files(it, files[0] ^ files[1]) for it in files))
        before, after = _reasons(old), _reasons(new)
        for code in before | after:
            if before.get(code) != after.get(code):
                texts = (side.get(code, _("None")) for side in (before, after))
                self._note((old, new), f"reasons.{code}", _("Reason"), *texts)

    def _files(self, hashes: set[str], differing: set[str]) -> str:
        """A file may be replaced by another of the same name, so those that differ show their hash too."""
        if self._file_names is None:
            self._file_names = evidence_names(self.old) | evidence_names(self.new)
        names = self._file_names
        shown = (f"{names[it]} ({it[:6]})" if it in differing and it in names else names.get(it, it) for it in hashes)
        return ", ".join(sorted(shown)) or _("None")

    def _table(
        self, old: Record | None, new: Record | None, block: Block, olds: list[Record], news: list[Record]
    ) -> None:
        if not olds and not news:
            if old and new and not block.spec.optional:
                words = [_("None") if it.answers.get(block.name) == [] else _("Not answered") for it in (old, new)]
                if words[0] != words[1] and new.is_shown(new.block.members.get(block.name, block)):
                    self._note((old, new), block.name, self.new.translate(block.title), *words)
            return
        pairs = list(self._rows(olds, news))
        order = [before.number for before, after in pairs if before and after]
        if order != sorted(order) and is_chain(block):
            lists = (" → ".join(map(it.namer.record, rows)) for it, rows in ((self.old, olds), (self.new, news)))
            self._note((old, new), block.name, self.new.translate(block.title), *lists)
        for before, after in pairs:
            if before and after:
                self.pair(before, after)
            elif after:
                self._note((None, after), "", "", "", _summary(self.new, after), "added")
            elif before:
                self._note((before, None), "", "", _summary(self.old, before), "", "removed")

    def _rows(self, olds: list[Record], news: list[Record]) -> Iterator[Pair]:
        """Copies keep their rows' ids, but a file numbers its rows and a second declaration shares only names."""
        names = {id(row): it.namer.record(row) for it, rows in ((self.old, olds), (self.new, news)) for row in rows}
        keys: list[Callable[[Record], Hashable]] = [
            lambda row: (_row_id(row), names[id(row)]),
            lambda row: names[id(row)],
            _row_id,
        ]
        free, partners = {row.place: row for row in olds}, dict[str, Record]()
        for key in keys:
            waiting: dict[Hashable, deque[Record]] = defaultdict(deque)
            for row in free.values():
                waiting[key(row)].append(row)
            for row in news:
                if row.place not in partners and waiting[key(row)]:
                    partners[row.place] = free.pop(waiting[key(row)].popleft().place)
        yield from ((partners.get(row.place), row) for row in news)
        yield from ((row, None) for row in free.values())


def _row_id(row: Record) -> str:
    return row.place.rpartition(".")[2]


def _given(record: Record | None) -> dict[str, Question]:
    """The questions that are answered and apply. What a form no longer shows counts for nothing."""
    if record is None:
        return {}
    answered = (it for it in record.block.questions if it.name in record.answers and it.name != DECLARED_ON)
    return {it.name: it for it in answered if not is_blank(record.answers[it.name]) and record.is_shown(it)}


def _in_words(snapshot: Snapshot, record: Record | None, name: str) -> str:
    question = record.block.members.get(name) if record else None
    if record is None or not isinstance(question, Question) or not record.is_shown(question):
        return _("Does not apply")
    return answer_in_words(snapshot, record, question) or _("Not answered")


def _summary(snapshot: Snapshot, row: Record) -> str:
    """A whole row in one line, so that a new farm is one change and not fifty."""
    parts = [f"{snapshot.translate(it.title)}: {_in_words(snapshot, row, name)}" for name, it in _given(row).items()]
    if count := sum(it is not row and it.block.repeats for it in row.walk()):
        parts.append(ngettext("%(count)s row within it", "%(count)s rows within it", count) % {"count": count})
    return "; ".join(parts) or _("Not answered")


def _reasons(record: Record | None) -> dict[str, str]:
    reasons = record.answers.get("reasons") if record else None
    return {code: as_typed(it) for code, it in reasons.items() if not is_blank(it)} if isinstance(reasons, dict) else {}
