"""Writes the data-collection workbook: a cover, and a sheet for each process with its questions and tables."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from declarations.domain.answers import Answers, walk
from declarations.editing.spreadsheets import marks
from declarations.editing.spreadsheets.book_reading import row_names
from declarations.editing.spreadsheets.columns import (
    NAME,
    AnswerColumn,
    ColumnKind,
    columns_with_parts,
    held,
    is_named,
    owners,
    way_to,
)
from declarations.editing.spreadsheets.guidance import Guidance
from declarations.editing.spreadsheets.headings import Headings
from declarations.editing.spreadsheets.spelling import Spelling, as_read
from declarations.editing.spreadsheets.xlsx_writer import WIDTH, CollectionBookWriter, SheetWriter, height
from pcrs.engine.answers import as_typed
from pcrs.engine.model import Block

LONG_TABLE = 40  # rows; a longer one gets a sheet of its own
TAB_COLOURS = ("#14584f", "#d69a12", "#1d4f8a", "#8a4b7d", "#7d8a85")  # by stage


def write_workbook(spelling: Spelling, name: str) -> bytes:
    """In the active language, which is also the spelling's. Every row of the answers must have its id."""
    return _Writer(spelling, name).write()


class _Writer:
    def __init__(self, spelling: Spelling, name: str) -> None:
        self.spelling, self.name, self.definition = spelling, name, spelling.definition
        self.guidance = Guidance(spelling)
        self.translate = self.guidance.translate
        self.paper = CollectionBookWriter(self.guidance, name)
        self.sources: dict[AnswerColumn, str] = {}  # for the drop-downs of the "belongs to" columns

    def write(self) -> bytes:
        cover = self.paper.page(_("Read me"))
        pages = [(block, self.process(block)) for block in self.definition.root.children if block.asks]
        self.cover(cover, pages)
        return self.paper.close(self.factor_names())

    def headings(self, block: Block) -> Headings:
        return Headings(self.definition, block, self.spelling.language)

    def cover(self, page: SheetWriter, pages: list[tuple[Block, SheetWriter]]) -> None:
        spec, root = self.definition.spec, self.definition.root
        page.say(_("Data-collection workbook"), "title", f"format {marks.FORMAT}")
        page.say(self.name, "section", "name")
        page.say(f"{self.translate(spec.title)} ({spec.code})", "text", f"pcr {self.definition.slug}")
        page.say(_("How to fill it in"), "section")
        for text in (
            _(
                "Fill in the yellow cells. Choose a cell to see its help and its drop-down. "
                "Columns with a pale heading are seldom needed."
            ),
            _("A blank is never taken as zero. Type 0 for zero, and say “there is none” where a table has no rows."),
            _(
                "You can upload it partly filled in: a sheet left wholly blank changes nothing. "
                "A row or a sheet that you have begun needs all its numbers."
            ),
            _("To add a row, use an empty one or insert one, and leave its row ID blank. To remove a row, delete it."),
            _("For many farms or suppliers, the site also gives each table on its own, with one line for each."),
            _(
                "Upload the workbook on the declaration's Spreadsheets page. "
                "You see what will change before anything does."
            ),
        ):
            page.say(f"• {text}")
        page.say(_("Sheets"), "section")
        self.contents_row(page, [_("Sheet"), _("Stage"), _("Who has these data")], "heading")
        for block, target in pages:
            stage = self.definition.stage_of(block.name)
            texts = [self.translate(it) for it in (block.title, stage.title if stage else "", block.spec.ask)]
            self.contents_row(page, texts, "label", target)
        given = [it for it in columns_with_parts(root, [self.spelling.answers]) if it.stored(self.spelling.answers)]
        page.end_row()
        for column in given:
            self.question(page, root, column, self.spelling.answers)
        page.say(_("Workbook format %(number)s") % {"number": marks.FORMAT}, "help")

    def contents_row(self, page: SheetWriter, texts: list[str], style: str, target: SheetWriter | None = None) -> None:
        for position, text in enumerate(texts):
            page.put(marks.FIRST + 2 * position, text, style, span=2)
        if target:
            link = "internal:'{}'!B1".format(target.name.replace("'", "''"))
            page.sheet.write_url(page.row - 1, marks.FIRST - 1, link, self.paper.styles["link"], texts[0])
        page.end_row(marks.text_mark(map(as_read, texts)), max(height(text, 2 * WIDTH) for text in texts))

    def process(self, block: Block) -> SheetWriter:
        answers, title = self.spelling.answers, self.translate(block.title)
        page = self.page(block, title)
        page.say(title, "title", f"process {block.name} {marks.short_digest(answers.get(block.name))}")
        page.say(self.guidance.about(block))
        if block.spec.ask:
            page.say(_("Who has these data: %(holder)s") % {"holder": self.translate(block.spec.ask)}, "help")
        if not block.repeats:
            group, part = next(iter(held(block, [answers])), {}), block
            page.end_row()
            for column in columns_with_parts(block, [group]):
                if column.block is not part:
                    part = column.block
                    page.say(self.translate(part.title), "section")
                    page.say(self.guidance.about(part), "help")
                if column.kind is not ColumnKind.UNIT:
                    self.question(page, block, column, group)
        tables = [table for table in block.walk() if table.repeats]
        for table in sorted(tables, key=lambda it: self.is_rare(it, block)):
            self.table(page, table, block)
        return page

    def page(self, process: Block, title: str) -> SheetWriter:
        page, stages = self.paper.page(title), list(self.definition.stages)
        if stage := self.definition.stage_of(process.name):
            page.sheet.set_tab_color(TAB_COLOURS[stages.index(stage.name) % len(TAB_COLOURS)])
        return page

    def is_rare(self, table: Block, process: Block) -> bool:
        return any(it.repeats and it is not process and (it.applies or it.spec.optional) for it in table.lineage())

    def question(self, page: SheetWriter, base: Block, column: AnswerColumn, group: Answers) -> None:
        title, stored = self.headings(base).title(column, len(column.steps)), column.stored(group)
        need = self.guidance.need(column).replace("\n", ". ")
        beside = "\n".join(filter(None, [need, self.guidance.help(column)]))
        value = self.spelling.write(column, stored)
        page.put(marks.FIRST, title, "label", span=2)
        page.put(marks.ANSWER, value, "number" if column.is_quantity else "words")
        page.offer(column, marks.ANSWER, page.row, page.row)
        if column.question and column.is_quantity:
            units = column.question.units
            unit = self.spelling.write(column.unit_column, stored) or (units[0].label if len(units) == 1 else "")
            page.put(marks.UNIT, unit, "words" if unit or len(units) > 1 else "plain")
            page.offer(column.unit_column, marks.UNIT, page.row, page.row)
            need = ", ".join(unit.label for unit in units) if len(units) > 1 else ""
            beside = "\n".join(filter(None, [need and _("Unit: %(units)s") % {"units": need}, beside]))
        page.put(marks.UNIT + 1, beside, "side", span=4)
        tall = max(height(title, 2 * WIDTH), height(str(value), WIDTH), height(beside, 4 * WIDTH, 9))
        page.end_row(f"answer {base.name}.{column.key}" if base.parent else f"answer {column.key}", tall)

    def table(self, page: SheetWriter, table: Block, process: Block) -> None:
        lines = list(self.lines(table))
        own = sorted(columns_with_parts(table, [row for _owners, row in lines]), key=lambda column: column.is_rare)
        columns = [*(AnswerColumn((), owner, ColumnKind.OWNER) for owner in owners(table)), *own]
        title = " › ".join(self.translate(block.title) for block in [*way_to(table)[1:], table])
        is_alone = len(lines) > LONG_TABLE and table is not process
        if table is not process:
            page.say(title, "section")
            if is_alone:
                own_page = self.page(process, self.translate(table.title))
                page.say(_("This table is long, and is on the sheet “%(name)s”.") % {"name": own_page.name}, "help")
                page = own_page
                page.say(title, "section")
            else:
                page.say(self.guidance.about(table), "help")
        rows = [[*names, *(self.spelling.write(it, it.stored(row)) for it in own)] for names, row in lines]
        spare = 5000 if is_alone else 3 if self.is_rare(table, process) else 8
        ranges = page.table(self.headings(table), columns, rows, spare, self.sources, is_alone)
        telling = (
            AnswerColumn((), table, ColumnKind.ANSWER, NAME)
            if is_named(table)
            else AnswerColumn((), table, ColumnKind.ID)
        )
        self.sources[AnswerColumn((), table, ColumnKind.OWNER)] = ranges[telling]

    def lines(self, table: Block) -> Iterator[tuple[list[str], Answers]]:
        """Each row, with what the rows that it belongs to are called."""
        groups: list[tuple[list[str], Answers]] = [([], self.spelling.answers)]
        for block in way_to(table):
            inner = []
            for names, group in groups:
                rows = held(block, [group])
                known = row_names(block, rows) if block.repeats else None
                inner += [([*names, known.write(row["id"])] if known else names, row) for row in rows]
            groups = inner
        return ((names, row) for names, group in groups for row in held(table, [group]))

    def factor_names(self) -> list[tuple[str, str]]:
        """Of those in use, so that the workbook means the same under a factor set that calls them otherwise."""
        keys = {
            as_typed(group.get(question.name))
            for block, group in walk(self.definition.root, self.spelling.answers)
            for question in block.questions
            if question.type.kind == "factor"
        }
        return [(key, self.spelling.factor_names.write(key)) for key in sorted(keys - {""})]
