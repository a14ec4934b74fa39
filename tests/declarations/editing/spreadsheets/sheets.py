"""Workbooks to test with, and a way to change their cells as a person would."""

import io

import xlsxwriter
from django.utils import translation

from declarations.domain.answers import for_draft
from declarations.editing.spreadsheets.book_reading import CollectionBook
from declarations.editing.spreadsheets.book_writing import write_workbook
from declarations.editing.spreadsheets.filling import Filler
from declarations.editing.spreadsheets.spelling import Spelling
from declarations.editing.spreadsheets.table_reading import read_table
from factors.common.tables import read_sheets, read_text
from pcrs import library
from pcrs.engine.examples import example_factors
from pcrs.engine.yaml_file import plain
from tests.programme import sources, worked

FARM_HEADINGS = (
    "Farm,Area planted (ha),Harvest (kg),Supplied for this product (kg),methane.method,nitrous_oxide.method,"
    "Seed 1 amount (kg),Seed 1 transport,Fertiliser 1,Fertiliser 1 amount,Fertiliser 1 unit,fertiliser 1 nitrogen,"
    "Fertiliser 1 transport,energy 1 source,energy 1 amount,pesticides.none,materials.none,water.none,waste.none"
)


def farms_csv(count):
    """A cooperative's own table. Farm n has n % 5 + 1 hectares, and everything else in proportion."""
    lines = [
        f"Member {n},{ha},{5000 * ha},{4000 * ha},average,inventory,{30 * ha},farm_inputs,material.fertiliser,"
        f"{400 * ha},kg,14,farm_inputs,Light oil,{120 * ha} L,yes,yes,yes,yes"
        for n in range(1, count + 1)
        for ha in [n % 5 + 1]
    ]
    return "\n".join([FARM_HEADINGS, *lines]).encode()


def spelling(slug="rice", changes=None, answers=None, language="en", evidence=None):
    definition = library.shipped(slug)
    answers = for_draft(definition, worked(slug, changes)) if answers is None else answers
    return Spelling(definition, example_factors(sources(slug), library.example_factors()), answers, evidence, language)


def written(source):
    with translation.override(source.language):
        return write_workbook(source, "Test product")


def uploaded(content, source):
    return plain(CollectionBook.open(content, "book.xlsx").fill(Filler(source)))


def imported(content, source, place="farms.sites", keep_others=True):
    data = content.encode() if isinstance(content, str) else content
    return plain(read_table(Filler(source), read_sheets(data, "farms.csv"), place, keep_others))


def pasted(text, source, place):
    return plain(read_table(Filler(source), [read_text(text, "Pasted")], place, keep_others=True, pasted=True))


class Edited:
    """A data-collection workbook, opened."""

    def __init__(self, content):
        self.sheets = read_sheets(content, "book.xlsx")

    def marked(self, mark):
        return next(row for sheet in self.sheets for row in sheet.rows if row[1].shown == mark)

    def answer(self, place, value, unit=None):
        row = self.marked(f"answer {place}")
        row.values.update({4: value} | ({5: unit} if unit else {}))
        return row[4].place

    def line(self, table, number, values):
        """Changes a table's line, counted from 1, by heading. Gives the places of the cells."""
        header = self.marked(f"table {table}")
        columns = {cell.shown: cell.column for cell in header}
        cells = header.sheet.values.setdefault(header.number + number, {})
        cells.update({columns[heading]: value for heading, value in values.items()})
        return [header.sheet.place(header.number + number, columns[heading]) for heading in values]

    def delete(self, table, number):
        header = self.marked(f"table {table}")
        del header.sheet.values[header.number + number]

    def save(self):
        """Text that starts with = goes in as a formula with no saved value."""
        out = io.BytesIO()
        with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
            for sheet in self.sheets:
                page = book.add_worksheet(sheet.name)
                for row, cells in sheet.values.items():
                    for column, value in cells.items():
                        page.write(row - 1, column - 1, value)
        return out.getvalue()
