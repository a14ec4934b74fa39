"""What an import would add, change and remove, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from declarations.domain.answers import Answers
from declarations.editing.spreadsheets.columns import NAME, ColumnKind, own_columns
from declarations.editing.spreadsheets.headings import Headings
from declarations.editing.spreadsheets.spelling import Spelling
from pcrs.engine.model import Block

KINDS = ("removed", "changed", "added")  # what loses most comes first


class ImportChange(NamedTuple):
    kind: str
    where: str
    before: str
    after: str


def changes(before: Spelling, after: Spelling) -> list[ImportChange]:
    found = _Comparison(before, after).group(before.definition.root, before.answers, after.answers, [])
    return sorted(found, key=lambda change: KINDS.index(change.kind))


class _Comparison:
    def __init__(self, before: Spelling, after: Spelling) -> None:
        self.before, self.after = before, after
        self.headings = Headings(after.definition, after.definition.root, after.language)

    def group(self, block: Block, old: Answers, new: Answers, trail: list[str]) -> Iterator[ImportChange]:
        if old == new:
            return
        for column in own_columns(block, [old, new]):
            stored = column.stored(old), column.stored(new)
            if column.kind not in (ColumnKind.ID, ColumnKind.UNIT) and stored[0] != stored[1]:
                was, now = self.before.in_words(column, stored[0]), self.after.in_words(column, stored[1])
                if was or now:
                    kind = "changed" if was and now else "removed" if was else "added"
                    yield ImportChange(kind, " › ".join([*trail, self.headings.title(column)]), was, now)
        for child in block.children:
            inner = [*trail, self.headings.translate(child.title)]
            if child.repeats:
                yield from self.rows(child, old.get(child.name) or [], new.get(child.name) or [], inner)
            else:
                yield from self.group(child, old.get(child.name) or {}, new.get(child.name) or {}, inner)

    def rows(self, block: Block, old: list[Answers], new: list[Answers], trail: list[str]) -> Iterator[ImportChange]:
        was, now = ({row["id"]: row for row in rows} for rows in (old, new))
        for number, row in enumerate(old, 1):
            if row["id"] not in now:
                where = " › ".join([*trail, self.name(block, row, number)])
                yield ImportChange("removed", where, self.summary(self.before, block, row), "")
        for number, row in enumerate(new, 1):
            inner = [*trail, self.name(block, row, number)]
            if row["id"] in was:
                yield from self.group(block, was[row["id"]], row, inner)
            else:
                yield ImportChange("added", " › ".join(inner), "", self.summary(self.after, block, row))
        if [key for key in was if key in now] != [key for key in now if key in was]:
            yield ImportChange("changed", " › ".join(trail), "", _("The rows are in another order."))

    def name(self, block: Block, row: Answers, number: int) -> str:
        return str(row.get(NAME) or f"{self.headings.noun(block)} {number}")

    def summary(self, spelling: Spelling, block: Block, row: Answers) -> str:
        """A row's own answers, and how many rows each of its tables has."""
        given = [
            it for it in own_columns(block, []) if it.kind is ColumnKind.ANSWER and it.name != NAME and it.name in row
        ]
        words = [(self.headings.title(it), spelling.in_words(it, row[it.name])) for it in given]
        tables = [it for it in block.children if it.repeats and row.get(it.name)]
        parts = [f"{title}: {text}" for title, text in words if text]
        return " · ".join([*parts, *(f"{self.headings.translate(it.title)} × {len(row[it.name])}" for it in tables)])
