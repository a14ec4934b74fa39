import json
from pathlib import Path
from typing import Any

from django.core.exceptions import PermissionDenied
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError
from django.utils.translation import gettext, gettext_noop
from pydantic import ValidationError

from factors.common.decoding import ENCODINGS
from factors.common.messages import Fault, FileError
from factors.common.tables.limits import MAX_BYTES
from factors.drafting import DraftError
from factors.importing.effect import put_in_draft
from factors.importing.installation import acting, prepare_database
from factors.importing.mapping import DETAILS, Mapping
from factors.importing.models import SavedMapping
from factors.importing.reading import SourceFile
from factors.importing.report import by_reason, report_of
from factors.importing.result import ImportResult, say

_SETTINGS = ("last_row", "prefix", "ton", "gallon", "heating_value", "comma", "biogenic", "restricted", *DETAILS)


class Command(BaseCommand):
    help = "Import a file of emission factors into the draft version. See docs/factors.md."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("file", type=Path, metavar="FILE", help="xlsx, xls, ods, CSV or TSV")
        add("--dry-run", action="store_true", help="read the file and report, without a database")
        add("--json", action="store_true", help="print the report as JSON")
        add("--values", action="store_true", help="list every factor in the report")
        add("--sheet")
        add("--header-row", type=int, metavar="N")
        add("--last-row", type=int, metavar="N")
        add("--encoding", help=f"of a CSV file: {', '.join(ENCODINGS)}")
        add("--mapping", metavar="NAME_OR_FILE", help="a mapping that was saved on the site, or a JSON file")
        add("--write-mapping", type=Path, metavar="OUT.json", help="write the mapping, to edit and use again")
        add("--unit", help="of the values, such as 'kg CO2e/kWh'")
        add("--prefix", help="the start of every key")
        add("--ton", choices=["metric", "short", "long"])
        add("--gallon", choices=["us", "imperial"])
        add("--heating-value", choices=["net", "gross"])
        add("--comma", choices=["thousands", "decimal"], help="what the comma in 1,234 is")
        add("--biogenic", action="append", metavar="NAME", help="count this row's carbon as biogenic")
        for name in DETAILS:
            add(f"--{name.replace('_', '-')}", help="where the file does not say")
        add("--restricted", action="store_const", const=True, help="withhold the values from applicants")
        add("--replace", action="store_true", help="take over keys that are in use for other factors")
        add("--user", metavar="EMAIL", help="the administrator to record")

    def handle(self, *args: Any, **options: Any) -> None:
        name, mapping, result, effect = options["file"].name, None, ImportResult(), {}
        try:
            file = SourceFile(_read(options["file"]), name, options["encoding"])
            mapping = _mapping(file, options)
            if out := options["write_mapping"]:
                out.write_text(mapping.model_dump_json(indent=2), encoding="utf-8")
            result = file.read(mapping)
            if not result.errors and not options["dry_run"]:
                prepare_database()
                with acting(options["user"]) as user:
                    effect = put_in_draft(
                        user, result.factors, mapping, name, may_take_keys=options["replace"], is_whole=result.is_whole
                    ).counts
        except FileError as error:
            result.errors += error.faults
        except ValidationError as error:
            for it in error.errors():
                result.errors.append(_fault(options["mapping"] or name, ".".join(map(str, it["loc"])), it["msg"]))
        except (DraftError, PermissionDenied, DatabaseError, OSError) as error:
            result.errors.append(_fault(name, str(error)))
        if result.errors:
            result.factors, result.origins = {}, {}
        report: dict[str, Any] = report_of(result, mapping, gettext) | effect | {"dry_run": options["dry_run"]}
        if options["values"]:
            report["factors"] = [factor.to_json() for factor in result.factors.values()]
        if options["json"]:
            self.stdout.write(json.dumps(report, indent=2))
        else:
            self._tell(report)
        if result.errors:
            lines = [f"{it['place']}: {it['message']}" for it in report["errors"]]
            lines += [f"Use --{question}." for question in sorted(result.questions)]
            raise CommandError("\n".join(["Nothing was imported.", *map(_printable, lines)]))

    def _tell(self, report: dict[str, Any]) -> None:
        lines = [f"{it['key']}: {it['flows']} per {it['per']}" for it in report.get("factors", [])]
        if not report["errors"]:
            counts = f"{report['imported']:,} factors from {report['imported_rows']:,} rows"
            if report["dry_run"]:
                lines.append(f"Dry run: {counts} would be imported.")
            else:
                effect = "{added:,} new, {changed:,} changed, {unchanged:,} unchanged".format_map(report)
                lines.append(f"Imported {counts} into the draft version: {effect}. Review and publish it on the site.")
        lines += [f"Skipped {count:,} (rows {rows}): {reason}" for reason, count, rows in by_reason(report["skipped"])]
        lines += [f"Note: {note}" for note in report["notes"]]
        if missing := ", ".join(f"--{name.replace('_', '-')}" for name in report["missing"]):
            lines.append(f"The file leaves out some details. Give them with {missing}.")
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        for line in lines:
            self.stdout.write(_printable(line).encode(encoding, "replace").decode(encoding))


def _mapping(file: SourceFile, options: dict[str, Any]) -> Mapping:
    place = (options["sheet"], options["header_row"])
    mapping = file.fit(_saved(options["mapping"]), *place) if options["mapping"] else file.guess(*place)
    changes = {name: options[name] for name in _SETTINGS if options[name] is not None}
    if mapping.layout == "own" and (unused := [it for it in ("last_row", "prefix", "unit") if options[it]]):
        raise DraftError(f"--{unused[0].replace('_', '-')} does not apply to our own format, which is read as it is.")
    if unit := options["unit"]:
        changes["columns"] = {
            letter: column.model_dump() | ({"unit": unit} if column.role == "value" else {})
            for letter, column in mapping.columns.items()
        }
    return mapping.but(**changes)


def _saved(name: str) -> Mapping:
    if name.lower().endswith(".json") or Path(name).is_file():
        return Mapping.model_validate_json(_read(Path(name)).removeprefix(b"\xef\xbb\xbf"))
    try:
        return SavedMapping.objects.get(name=name).mapping
    except (SavedMapping.DoesNotExist, DatabaseError):
        raise FileError(Fault(name, say(gettext_noop("There is no saved mapping or file of this name.")))) from None


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        problem = say(gettext_noop("The file cannot be read: {cause}."), cause=error.strerror)
        raise FileError(Fault(str(path), problem)) from None


def _fault(place: str, *words: str) -> Fault:
    return Fault(place, say("{words}", words=": ".join(filter(None, words))))


def _printable(line: str) -> str:
    """A cell's control characters are not to reach the terminal."""
    return "".join(character if character.isprintable() else " " for character in line)
