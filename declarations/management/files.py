"""Opens a declaration file for the commands that work without a database."""

from argparse import ArgumentParser
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Protocol

from django.conf import settings
from django.utils.translation import gettext, gettext_noop

from factors.common.decoding import ENCODINGS
from factors.common.messages import FileError
from factors.common.tables import is_workbook
from factors.factor import Factors
from factors.factor_file import read_factors
from factors.starter import starter_factors
from pcrs import library
from pcrs.console import printable
from pcrs.engine.declaration_file import MAX_BYTES, DeclarationFile, read_declaration
from pcrs.engine.loading import EXAMPLES, MAIN, load_folder
from pcrs.engine.model import Definition
from pcrs.engine.sheet import Sheet
from pcrs.engine.yaml_file import Located, fault_at


class Workbook(Protocol):
    """The commands bring its reader, which lives on a higher floor."""

    pcr: str
    name: str

    def read(self, definition: Definition, factors: Factors) -> dict[str, Any]: ...


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a declaration, as YAML or as a data-collection workbook")
    parser.add_argument("--factors", type=Path, metavar="CSV", help="a factor file, in place of the starter set")
    parser.add_argument("--pcr", type=Path, metavar="FOLDER", help="a definition that does not ship with the product")
    parser.add_argument("--encoding", choices=list(ENCODINGS), help="of the files, where it cannot be told")
    parser.add_argument("--language", choices=[code for code, _name in settings.LANGUAGES], default="en")


def open_declaration(
    options: Mapping[str, Any], open_workbook: Callable[[bytes, str], Workbook]
) -> tuple[DeclarationFile, Sheet]:
    path, factor_path, encoding = options["file"], options["factors"], options["encoding"]
    data = _read(path)
    opened = open_workbook(data, str(path)) if is_workbook(data) else read_declaration(data, str(path), encoding)
    definition = _definition(opened.pcr, options["pcr"], path)
    factors = read_factors(_read(factor_path), str(factor_path), encoding) if factor_path else starter_factors()
    if not isinstance(opened, DeclarationFile):
        opened = DeclarationFile(opened.pcr, opened.name, opened.read(definition, factors), str(path))
    return opened, Sheet(definition, opened.answers, factors)


def describe(error: FileError) -> str:
    return "\n".join(printable(f"{fault.place}: {fault.message.render(gettext)}") for fault in error.faults)


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise fault_at(
            Located("", str(path)), gettext_noop("The file cannot be read: {cause}."), cause=error.strerror
        ) from None


def _definition(slug: str, folder: Path | None, declaration: Path) -> Definition:
    """From the folder given, the definition that the file is an example of, or the library."""
    if folder:
        definition = load_folder(folder)
        if definition.slug != slug:
            text = gettext_noop("The declaration is under “{name}”, but the folder holds “{other}”.")
            raise fault_at(slug, text, name=slug, other=definition.slug)
        return definition
    beside = declaration.resolve().parent
    is_example = beside.name == EXAMPLES.rstrip("/") and (beside.parent / MAIN).is_file()
    if is_example and beside.parent.parent != library.FOLDER.resolve():
        return _definition(slug, beside.parent, declaration)
    if slug in library.folders():
        return library.shipped(slug)
    text = gettext_noop("There is no PCR “{name}”. There are: {known}. Name the folder of another with --pcr.")
    raise fault_at(slug, text, name=slug, known=", ".join(library.folders()))
