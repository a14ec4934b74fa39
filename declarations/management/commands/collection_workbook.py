from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import translation

from declarations.domain.answers import for_draft
from declarations.editing.spreadsheets.book_reading import CollectionBook
from declarations.editing.spreadsheets.book_writing import write_workbook
from declarations.editing.spreadsheets.spelling import Spelling
from declarations.management import files
from factors.common.messages import Fault, FileError
from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.declaration_file import DeclarationFile
from pcrs.engine.model import DECLARED_ON, Block
from pcrs.engine.sheet import Sheet


class Command(BaseCommand):
    help = "Write a declaration file as a data-collection workbook, which `calculate` reads. Needs no database."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        files.add_arguments(parser)
        parser.add_argument("out", type=Path, metavar="OUT.xlsx")

    def handle(self, *args: Any, **options: Any) -> None:
        out, language = options["out"], options["language"]
        if out.suffix.lower() != ".xlsx":
            raise CommandError(f"{out}: the workbook's name must end in .xlsx.")
        with translation.override(language):
            try:
                declaration, sheet = files.open_declaration(options, CollectionBook.open)
                _refuse_what_has_no_cell(declaration, sheet)
            except FileError as error:
                raise CommandError(files.describe(error)) from None
            answers = for_draft(sheet.definition, declaration.answers)
            answers[DECLARED_ON] = declaration.answers.get(DECLARED_ON)
            spelling = Spelling(sheet.definition, sheet.factors, answers, language=language)
            content = write_workbook(spelling, declaration.name)
        try:
            out.write_bytes(content)
        except OSError as error:
            raise CommandError(f"{out}: the file cannot be written: {error.strerror}.") from None


def _refuse_what_has_no_cell(declaration: DeclarationFile, sheet: Sheet) -> None:
    """A misspelt name or a malformed table would be left out, and the workbook would then pass for sound."""
    faults = []
    for problem in calculate_sheet(sheet).problems:
        holder, _dot, name = problem.place.rpartition(".")
        record = sheet.find(holder)
        is_group = record is not None and isinstance(record.block.members.get(name), Block)
        if problem.code == "unknown" or (problem.code == "invalid" and is_group):
            faults.append(Fault(declaration.line_of(problem.place), problem.message))
    if faults:
        raise FileError(*faults)
