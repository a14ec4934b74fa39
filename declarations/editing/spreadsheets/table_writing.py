"""Writes one table flat: a line for each row, with its parts and nested rows in numbered columns."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from declarations.domain.answers import Answers
from declarations.editing.spreadsheets.columns import (
    AnswerColumn,
    ColumnKind,
    ColumnStep,
    columns_with_parts,
    flat_columns,
)
from declarations.editing.spreadsheets.guidance import Guidance
from declarations.editing.spreadsheets.headings import Headings
from declarations.editing.spreadsheets.spelling import Spelling, Written
from declarations.editing.spreadsheets.xlsx_writer import WIDTH, CollectionBookWriter, SheetWriter, height
from factors.common.messages import InputError, gettext_noop
from factors.common.tables import write_csv
from factors.common.tables.limits import MAX_COLUMNS
from pcrs.engine.model import Block

SPARE_ROWS = 5000  # that have drop-downs


class FlatTable:
    def __init__(self, spelling: Spelling, block: Block, rows: Sequence[Answers]) -> None:
        self.spelling, self.block = spelling, block
        self.headings = Headings(spelling.definition, block, spelling.language)

        def is_wanted(column: AnswerColumn) -> bool:
            is_extra = column.is_rare or (column.kind is ColumnKind.ID and column.steps)
            return not is_extra or any(column.stored(row) for row in rows)

        self.columns = list(filter(is_wanted, flat_columns(block, rows)))
        if len(self.columns) > MAX_COLUMNS:
            text = gettext_noop("As one flat table this would have more than {limit} columns. Use the whole workbook.")
            raise InputError(text, limit=MAX_COLUMNS)
        self.lines = [[spelling.write(column, column.stored(row)) for column in self.columns] for row in rows]

    def csv(self) -> bytes:
        """With a byte-order mark, without which Excel does not take it for UTF-8."""
        lines = ([_as_typed(value) for value in line] for line in self.lines)
        return write_csv([[self.headings.write(it) for it in self.columns], *lines]).encode("utf-8-sig")

    def xlsx(self) -> bytes:
        guidance = Guidance(self.spelling)
        title = guidance.translate(self.block.title)
        paper = CollectionBookWriter(guidance, title)
        page = paper.page(title, marked=False)
        page.say(title, "title")
        page.table(self.headings, self.columns, self.lines, SPARE_ROWS, alone=True)
        self._guide(paper.page(_("Guide"), marked=False), guidance)
        return paper.close()

    def _guide(self, page: SheetWriter, guidance: Guidance) -> None:
        page.say(_("How to fill it in"), "title")
        for text in (
            _(
                "Use one line for each row. "
                "Columns may stand in any order, and you may delete those that you do not need."
            ),
            _("For another of a numbered kind, copy its columns and raise the number in their headings."),
            _("A unit may stand in its own column, in the cell (“900 kg”) or in brackets after the heading."),
            _("A blank is never taken as zero. Type 0 for zero, and say “there is none” where a table has no rows."),
        ):
            page.say(f"• {text}")
        page.say(_("Every column that you can use"), "section")
        for column in _every_column(self.block):
            if column.kind is not ColumnKind.UNIT:
                takes = "; ".join(guidance.choices(column.unit_column if column.is_quantity else column)[:15])
                about = "\n".join(filter(None, [guidance.need(column), guidance.help(column)]))
                texts = (self.headings.write(column), about, takes)
                for position, text in enumerate(texts):
                    page.put(1 + 3 * position, text, "label", span=3)
                page.end_row(tall=max(height(text, 3 * WIDTH) for text in texts))


def _every_column(block: Block, steps: tuple[ColumnStep, ...] = ()) -> list[AnswerColumn]:
    columns = list(columns_with_parts(block, [], steps))
    for way, group in dict.fromkeys((column.steps, column.block) for column in columns):
        for table in group.children:
            columns += _every_column(table, (*way, ColumnStep(table, 1))) if table.repeats else []
    return columns


def _as_typed(value: Written) -> str | float:
    return int(value) if isinstance(value, float) and value.is_integer() else value
