import json
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from factors.common.messages import FileError
from factors.factor_file import read_factors
from factors.starter import starter_factors
from pcrs import console
from pcrs.engine.checking import check_definition
from pcrs.engine.loading import read_folder
from pcrs.engine.schema import json_schema
from pcrs.library import example_factors


class Command(BaseCommand):
    help = "Check a PCR definition's folder and run its examples. Needs no database."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        task = parser.add_mutually_exclusive_group(required=True)
        task.add_argument("folder", type=Path, nargs="?")
        task.add_argument("--schema", action="store_true", help="print the JSON Schema of a definition's files")
        parser.add_argument(
            "--factors", type=Path, help="the factors that applicants will have (default: the starter set)"
        )

    def handle(self, *args: Any, folder: Path, schema: bool, factors: Path | None, **options: Any) -> None:
        if schema:
            console.write(self.stdout, json.dumps(json_schema(), indent=1, ensure_ascii=False))
            return
        try:
            known = read_factors(factors.read_bytes(), str(factors)) if factors else starter_factors()
            report = check_definition(read_folder(folder), known, example_factors())
        except FileError as error:
            raise CommandError("\n".join(console.printable(str(fault)) for fault in error.faults)) from None
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}") from None
        lines = [f"{warning.place}: warning: {warning.message}" for warning in (*report.warnings, *report.unreached)]
        lines += (
            map(str, report.faults) if report.faults else [f"{folder} holds, and its {report.cases} examples agree."]
        )
        console.write(self.stdout, "\n".join(map(console.printable, lines)))
        if report.faults:
            raise CommandError(f"{folder} has {len(report.faults)} fault(s).")
