"""Reads a data-collection workbook."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from declarations.domain.answers import Answers
from declarations.editing.spreadsheets import marks
from declarations.editing.spreadsheets.columns import NAME, AnswerColumn, ColumnKind, held, is_named, way_to
from declarations.editing.spreadsheets.filling import ColumnTree, Filler, group_in
from declarations.editing.spreadsheets.headings import Heading, Headings
from declarations.editing.spreadsheets.spelling import Names, Spelling
from declarations.editing.spreadsheets.table_reading import lines_under, read_headings, strays
from factors.common.messages import Fault, FileError, Message
from factors.common.messages import gettext_noop as _
from factors.common.tables import Cell, Row, Worksheet, read_sheets
from factors.common.tables.notation import Notation
from factors.factor import Factors
from pcrs.engine.answers import as_typed
from pcrs.engine.model import OWN_FACTORS, PRODUCT, Block, Definition
from pcrs.engine.yaml_file import Located, place_of


@dataclass
class CollectionBook:
    """A workbook's rows, sorted by their marks. It can say which PCR it is under before that is loaded."""

    pcr: str = ""
    name: str = ""
    digests: dict[str, tuple[str, Row]] = field(default_factory=dict)
    answers: dict[str, Row] = field(default_factory=dict)
    tables: dict[str, tuple[Row, list[Row]]] = field(default_factory=dict)
    factors: dict[str, str] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    unread: list[Worksheet] = field(default_factory=list)

    @classmethod
    def open(cls, data: bytes, name: str) -> "CollectionBook":
        book, sheets = cls(), read_sheets(data, name)
        marked = {sheet: [row[marks.MARK].shown for row in sheet.rows] for sheet in sheets}
        formats = {mark for each in marked.values() for mark in each if mark.startswith("format ")}
        if not formats:
            text = _(
                "This is not a data-collection workbook, or its first sheet is gone. "
                "Import a single table from its own page."
            )
            raise FileError(Fault(name, Message(text)))
        if formats != {f"format {marks.FORMAT}"}:
            raise FileError(Fault(name, Message(_("This workbook is of another format. Download a new one."))))
        for sheet, each in marked.items():
            if any(mark.startswith(("format ", "process ", "answer ", "table ", "factor ")) for mark in each):
                book._sort(sheet)
            elif sheet.values and not sheet.hidden:
                book.unread.append(sheet)
        book.pcr = book.pcr or Located("", name)
        return book

    def _sort(self, sheet: Worksheet) -> None:
        body: list[Row] | None = None
        for row in sheet.rows:
            mark = row[marks.MARK].shown
            word, _space, rest = mark.partition(" ")
            if not mark and body is not None:
                body.append(row)
                continue
            body = None
            if (word == "answer" and rest in self.answers) or (word == "table" and rest in self.tables):
                earlier = self.answers[rest] if word == "answer" else self.tables[rest][0]
                self._fault(row, _("This is also in {place}. Keep one of the two."), place=earlier.place)
                body = []
            elif word == "answer":
                # Our help and clause numbers must have no say in what 1,234 means.
                self.answers[rest] = replace(row, notation=Notation(tuple, semicolons=False))
            elif word == "table":
                self.tables[rest] = (row, body := [])
            elif word == "process":
                self.digests[rest.partition(" ")[0]] = (rest.partition(" ")[2], row)
            elif word == "factor":
                self.factors[row[marks.FIRST].shown] = rest
            elif word == "pcr":
                self.pcr = Located(rest, row.place)
            elif word == "name":
                self.name = row[marks.FIRST].shown
            elif word == "text":
                if mark != marks.text_mark(cell.shown for cell in list(row)[marks.MARK :]):
                    text = _(
                        "This row held our own text, and has been written over. "
                        "Undo that, and insert rows where a table needs more."
                    )
                    self._fault(row, text)
            elif word not in ("format", "list"):
                self._fault(row, _("This row is outside every table, so it would not be read. Move it or delete it."))

    def _fault(self, row: Row, text: str, **values: str) -> None:
        self.faults.append(Fault(row.place, Message(text, values)))

    def read(self, definition: Definition, factors: Factors) -> Answers:
        """On its own, with no draft behind it."""
        return self.fill(Filler(Spelling(definition, factors, {})))

    def fill(self, filler: Filler) -> Answers:
        definition = filler.before.definition
        if self.pcr != definition.slug:
            text = _("This workbook is for the PCR “{theirs}”, but the declaration is under “{ours}”.")
            place = place_of(self.pcr)
            raise FileError(Fault(place, Message(text, {"theirs": self.pcr[:60], "ours": definition.slug})))
        filler.faults.found += self.faults
        filler.before.listed |= self.factors
        filler.rows_in_all = sum(len(body) for _header, body in self.tables.values())
        filler.notes += [(it.name, Message(_("This sheet is not one of ours, and is not read."))) for it in self.unread]
        reader = _Reader(self, filler)
        reader.questions(definition.root, filler.answers)
        for process in sorted(definition.root.children, key=lambda block: block.name not in (PRODUCT, OWN_FACTORS)):
            reader.process(process)
            if process.name in (PRODUCT, OWN_FACTORS):
                filler.catch_up()
        reader.refuse_the_rest()
        return filler.finish()


class _Reader:
    def __init__(self, book: CollectionBook, filler: Filler) -> None:
        self.book, self.filler, self.definition = book, filler, filler.before.definition
        self.lines, self.tables = dict(book.answers), dict(book.tables)  # those not yet read
        self.names: dict[tuple[int, Block], tuple[Names, dict[str, Answers]]] = {}

    def process(self, block: Block) -> None:
        """One that is left wholly blank stays as it is in the draft, which is at first unanswered."""
        filler, prefix = self.filler, f"{block.name}."
        has_answers = any(key.startswith(prefix) and not row[marks.ANSWER].is_blank for key, row in self.lines.items())
        if not has_answers and not any(body for key, (_h, body) in self.tables.items() if f"{key}.".startswith(prefix)):
            return
        if not block.repeats:
            self.questions(block, group_in(filler.answers, block.name))
        for table in block.walk():
            if table.repeats and table.path in self.tables:
                self.table(table, *self.tables.pop(table.path))
        then, row = self.book.digests.get(block.name, ("", None))
        now = filler.before.answers.get(block.name)
        if row and now and then != marks.short_digest(now):
            text = _(
                "The answers on the site are not those that this sheet was made from. "
                "Check that nothing newer is undone."
            )
            filler.notes.append((row.sheet.name, Message(text)))

    def questions(self, block: Block, group: Answers) -> None:
        headings, prefix = Headings(self.definition, block), f"{block.name}." if block.parent else ""
        cells: dict[AnswerColumn, Cell] = {}
        for key in [key for key in self.lines if key.startswith(prefix)]:
            column = headings.keyed(key.removeprefix(prefix))
            if column and (block.parent or not column.steps):
                row = self.lines.pop(key)
                cells[column] = row[marks.ANSWER]
                if column.is_quantity:
                    cells[column.unit_column] = row[marks.UNIT]
        layout = ColumnTree.of(block, map(Heading, cells))
        self.filler.fill(group, layout, {column.key: cell for column, cell in cells.items()})

    def table(self, block: Block, header: Row, body: list[Row]) -> None:
        filler = self.filler
        found = read_headings(filler, Headings(self.definition, block, filler.before.language), header, marks.MARK)
        for cell in strays(body, found):
            filler.faults.add(cell.place, _("This column has no heading of ours, so it would not be read."))
        layout = ColumnTree.of(block, found.values())
        grouped: dict[int, list[Row]] = defaultdict(list)
        for line in lines_under(filler, header, found, body):
            if layout.first_filled(line) and (holder := self.holder(block, line)) is not None:
                grouped[id(holder)].append(line)
        holders = [filler.answers]
        for outer in way_to(block):
            holders = held(outer, holders)
        for holder in holders:
            filler.rows(holder, layout, grouped[id(holder)], keep_others=False)

    def holder(self, table: Block, line: Row) -> Answers | None:
        """The group that a line belongs to, found through its "belongs to" columns."""
        group = self.filler.answers
        for block in way_to(table):
            if not block.repeats:
                group = group_in(group, block.name)
                continue
            key = AnswerColumn((), block, ColumnKind.OWNER).key
            cell = line[key] if key in line.columns else Cell(line, None, "")
            row = self.filler.faults.read(cell, partial(self.owner, block, group))
            if row is None:
                return None
            group = row
        return group

    def owner(self, block: Block, group: Answers, cell: Cell) -> Answers:
        rows: list[Answers] = group.get(block.name) or []
        if cell.is_blank and len(rows) == 1:
            return rows[0]
        if cell.is_blank:
            raise cell.error(Message(_("Say which row of “{title}” this belongs to."), {"title": Message(block.title)}))
        if (id(group), block) not in self.names:
            self.names[id(group), block] = row_names(block, rows), {row["id"]: row for row in rows}
        names, by_id = self.names[id(group), block]
        return by_id[
            names.read(cell.text, _("There is no row “{text}” for this to belong to. The nearest are: {choices}."))
        ]

    def refuse_the_rest(self) -> None:
        """What an earlier version of the PCR asked, and this one does not."""
        left = [row[marks.ANSWER] for row in self.lines.values()]
        left += [body[0][min(body[0].values)] for _header, body in self.tables.values() if body]
        for cell in left:
            if not cell.is_blank:
                self.filler.faults.add(cell.place, _("This version of the PCR does not ask for this. Clear it."))


def row_names(table: Block, rows: Sequence[Answers]) -> Names:
    """What a nested row may call the row that it belongs to."""
    return Names({row["id"]: [as_typed(row.get(NAME))] if is_named(table) else [] for row in rows})
