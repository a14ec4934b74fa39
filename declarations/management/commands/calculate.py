import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import translation

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import file_specs_of
from declarations.documents.rendering import render_document
from declarations.documents.workbook import write_workbook
from declarations.editing.spreadsheets.book_reading import CollectionBook
from declarations.exchange.pact.export import ExportError, as_file, export
from declarations.exchange.pact.identifiers import identity_in_file
from declarations.management import files, printout
from declarations.models import Programme
from declarations.presentation.snapshot import FileSnapshot
from factors.common.messages import FileError
from pcrs import console
from pcrs.engine.ledger_json import FORMAT, spell_out


class Command(BaseCommand):
    help = "Calculate a declaration file. Needs no database. Exits 1 when something blocks the calculation."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        files.add_arguments(parser)
        parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
        parser.add_argument("--documents", type=Path, metavar="DIR", help="write the documents there, as drafts")
        parser.add_argument("--workbook", type=Path, metavar="OUT.xlsx", help="write the calculation workbook")
        parser.add_argument("--pact", type=Path, metavar="OUT.json", help="write a PACT footprint, as a draft")
        parser.add_argument("--company", default="", metavar="NAME", help="the company's name, for --pact")
        for kind in ("company", "product"):
            parser.add_argument(f"--{kind}-id", action="append", default=[], metavar="URN", help="for --pact")

    def handle(self, *args: Any, **options: Any) -> None:
        with translation.override(options["language"]):
            try:
                declaration, sheet = files.open_declaration(options, CollectionBook.open)
            except FileError as error:
                if options["json"]:
                    self.print_json(_refusal(error))
                raise CommandError(files.describe(error)) from None
            factor_set = options["factors"].name if options["factors"] else translation.gettext("Starter factors")
            snapshot = FileSnapshot(declaration.name, sheet, factor_set)
            ledger, namer = snapshot.ledger, snapshot.namer
            if options["json"]:
                result = spell_out(ledger, namer.translate)
                for problem in result["problems"]:
                    problem["source"] = declaration.line_of(problem["place"])
                self.print_json({"pcr": sheet.definition.slug, "name": declaration.name, **result})
            else:
                console.write(self.stdout, printout.render(declaration, ledger, namer))
            if not ledger.complete:
                raise CommandError(f"{options['file']}: there is no total until the blocking problems are mended.")
            try:
                for path, content in _outputs(snapshot, options):
                    _write(path, content, options)
            except ImproperlyConfigured as error:
                raise CommandError(error) from None

    def print_json(self, result: dict[str, Any]) -> None:
        console.write(self.stdout, json.dumps(result, indent=1, ensure_ascii=False, allow_nan=False))


def _outputs(snapshot: FileSnapshot, options: Mapping[str, Any]) -> Iterator[tuple[Path, bytes]]:
    if options["pact"]:  # first, since it can be refused
        yield options["pact"], _pact(snapshot, options)
    if options["workbook"]:
        yield options["workbook"], write_workbook(snapshot)
    if options["documents"]:
        context = DocumentContext(snapshot, Programme())
        for spec in file_specs_of(snapshot):
            yield options["documents"] / f"{spec.name}.{spec.format}", render_document(context, spec)


def _pact(snapshot: FileSnapshot, options: Mapping[str, Any]) -> bytes:
    try:
        ids = options["company_id"], options["product_id"]
        return as_file(export(snapshot, identity_in_file(options["company"], snapshot.product_name, *ids)))
    except ValidationError as error:
        raise CommandError(f"--company-id, --product-id: {' '.join(error.messages)}", returncode=2) from None
    except ExportError as error:
        raise CommandError("\n".join(f"{options['file']}: {reason}" for reason in error.reasons)) from None


def _write(path: Path, content: bytes, options: Mapping[str, Any]) -> None:
    try:
        if path.exists() and any(path.samefile(it) for it in (options["file"], options["factors"]) if it):
            raise CommandError(f"{path}: this is one of the inputs. Choose another name.")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        raise CommandError(f"{error.filename or path}: it cannot be written: {error.strerror}.") from None


def _refusal(error: FileError) -> dict[str, Any]:
    problems = [
        {
            "place": "",
            "source": fault.place,
            "code": "file",
            "severity": "blocks_calculation",
            "clause": "",
            "message": fault.message.render(translation.gettext),
        }
        for fault in error.faults
    ]
    return {"format": FORMAT, "total": None, "stages": {}, "figures": {}, "lines": [], "problems": problems}
