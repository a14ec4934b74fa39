"""Reading a file by what it holds, whatever its name says."""

import re

from factors.common.decoding import decode
from factors.common.messages import Fault, FileError, InputError
from factors.common.messages import gettext_noop as _
from factors.common.tables.delimited import read_delimited
from factors.common.tables.limits import check_size
from factors.common.tables.ods import read_ods
from factors.common.tables.package import Package
from factors.common.tables.sheet import Worksheet
from factors.common.tables.xls import read_xls
from factors.common.tables.xlsx import read_xlsx

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OTHER_TEXT = re.compile(r"\s*(%PDF-|\{\\rtf|<(\?xml|!doctype|html|table|meta)\b)", re.IGNORECASE)
_NOT_A_TABLE = _("This kind of file cannot be read as a table. Save it as xlsx, xls, ods or CSV.")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_sheets(data: bytes, name: str, encoding: str | None = None) -> list[Worksheet]:
    """Every sheet of a workbook, or the one sheet of a CSV or TSV file."""
    try:
        check_size(len(data))
        if is_workbook(data):
            return _not_empty(_workbook(data))
        if _OTHER_TEXT.match(data[:200].decode("ascii", "ignore").replace("\0", "")):  # web pages often pose as xls
            raise InputError(_NOT_A_TABLE)
        return _not_empty([read_delimited(decode(data, name, encoding), name)])
    except InputError as error:
        raise FileError(Fault(name, error.message)) from error


def read_text(text: str, name: str) -> Worksheet:
    """Cells pasted from a spreadsheet."""
    try:
        check_size(len(text))
        return _not_empty([read_delimited(text, name, pasted=True)])[0]
    except InputError as error:
        raise FileError(Fault(name, error.message)) from error


def _workbook(data: bytes) -> list[Worksheet]:
    try:
        if data.startswith(_ZIP):
            package = Package(data)
            sheets = read_xlsx(package) or read_ods(package)
        else:
            sheets = read_xls(data)
    except (InputError, FileError):
        raise
    except Exception as error:  # zipfile, zlib, expat and xlrd fail on damaged input in a dozen different ways
        raise InputError(_("The file is damaged or cut short. Open it and save it again.")) from error
    if sheets is None:
        raise InputError(_NOT_A_TABLE)
    return sheets


def _not_empty(sheets: list[Worksheet]) -> list[Worksheet]:
    if not any(sheet.values for sheet in sheets):
        raise InputError(_("It is empty: no cell holds anything."))
    return sheets
