"""Excel workbooks.

We read the XML ourselves. Calamine gives an error value or an uncalculated formula as a blank and a percentage as a
plain number; openpyxl needs two slow passes to tell an uncalculated formula from a blank.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache

from factors.common.tables.formats import number_reader
from factors.common.tables.limits import Budget
from factors.common.tables.package import Attributes, Handler, Package
from factors.common.tables.sheet import Worksheet, column_number
from factors.common.tables.values import UNSAVED, Value, error_value, moment_text, text_value

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")


@dataclass
class _Book:
    """What the cells of all sheets refer to."""

    sheets: dict[str, Worksheet] = field(default_factory=dict)  # by the id of their link
    strings: list[Value] = field(default_factory=list)
    readers: dict[str, Callable[[float], Value]] = field(default_factory=dict)  # by style
    from_1904: bool = False
    uncalculated: bool = False


def read_xlsx(package: Package) -> list[Worksheet] | None:
    """None if the package is some other kind of document."""
    main = next((part for kind, part in _links(package, "").values() if kind == "officeDocument"), "")
    if not main.endswith(".xml"):
        return None
    budget = Budget()
    book = _book(package, main, budget)
    links = _links(package, main)
    parts = dict(links.values())
    if parts.get("styles", "") in package:
        book.readers = _readers(package, parts["styles"], book.from_1904)
    if parts.get("sharedStrings", "") in package:
        package.parse(parts["sharedStrings"], _Strings(book.strings))
    sheets = {link: sheet for link, sheet in book.sheets.items() if links[link][0] == "worksheet"}
    for link, sheet in sheets.items():
        package.parse(links[link][1], _Cells(sheet, book))
    return list(sheets.values()) or None


def _links(package: Package, source: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that this one refers to."""
    folder, name = posixpath.split(source)
    links = {}

    def visit(tag: str, attributes: Attributes) -> None:
        if tag == "Relationship":
            part = posixpath.normpath(posixpath.join("/", folder, attributes["Target"])).lstrip("/")
            links[attributes["Id"]] = (posixpath.basename(attributes["Type"]), part)

    if (listing := posixpath.join(folder, "_rels", f"{name}.rels")) in package:
        package.scan(listing, visit)
    return links


def _book(package: Package, part: str, budget: Budget) -> _Book:
    book = _Book()

    def visit(tag: str, attributes: Attributes) -> None:
        if tag == "sheet" and attributes.get("id"):
            hidden = attributes.get("state", "visible") != "visible"
            book.sheets[attributes["id"]] = Worksheet(attributes["name"][:100], budget, hidden)
        elif tag == "workbookPr" and attributes.get("date1904") in _TRUE:
            book.from_1904 = True
        elif tag == "calcPr":
            book.uncalculated = attributes.get("fullCalcOnLoad") in _TRUE

    package.scan(part, visit)
    return book


def _readers(package: Package, part: str, from_1904: bool) -> dict[str, Callable[[float], Value]]:
    codes: dict[int, str] = {}
    formats: list[int] = []
    section = ""

    def visit(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[int(attributes["numFmtId"])] = attributes["formatCode"]
        elif (section, tag) == ("cellXfs", "xf"):
            formats.append(int(attributes.get("numFmtId", 0)))

    package.scan(part, visit)
    return {str(style): number_reader(number, codes.get(number), from_1904) for style, number in enumerate(formats)}


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return column_number(letters)


class _Text(Handler):
    """Gathers the text of a string or a cell, without the reading that Japanese Excel keeps beside typed kanji."""

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self.listening = False
        self.phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "t":
            self.listening = not self.phonetic
        elif tag == "rPh":
            self.phonetic = True

    def end(self, tag: str) -> None:
        self.listening = False
        if tag == "rPh":
            self.phonetic = False

    def characters(self, text: str) -> None:
        if self.listening:
            self.pieces.append(text)

    def take(self) -> str:
        text, self.pieces = "".join(self.pieces), []
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class _Strings(_Text):
    def __init__(self, strings: list[Value]) -> None:
        super().__init__()
        self.strings = strings
        self.budget = Budget()

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.budget.add_cells(1)
            self.strings.append(text_value(self.take()))


class _Cells(_Text):
    def __init__(self, sheet: Worksheet, book: _Book) -> None:
        super().__init__()
        self.sheet, self.book = sheet, book
        self.row = self.column = 0
        self.cell: Attributes = {}
        self.has_formula = self.has_value = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.cell, self.has_formula, self.has_value = attributes, False, False
            if address := attributes.get("r"):
                letters = address.rstrip("0123456789")
                self.row, self.column = int(address[len(letters) :]), _column(letters)
            else:
                self.column += 1
        elif tag == "v":
            self.listening = self.has_value = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif tag == "f":
            self.has_formula = True
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        if tag == "c":
            self.sheet.put(self.row, self.column, self._value(self.cell.get("t", "n"), self.take()))
        else:
            super().end(tag)

    def _value(self, kind: str, text: str) -> Value:
        if not text:
            gave_empty_text = kind in ("str", "inlineStr") and self.has_value
            return UNSAVED if self.has_formula and not gave_empty_text else ""
        match kind:
            case "s":
                return self.book.strings[int(text)]
            # A program that cannot calculate saves 0 for every formula, and asks Excel to do the work on opening.
            case "n" if self.has_formula and self.book.uncalculated and text == "0":
                return UNSAVED
            case "n":
                return self.book.readers.get(self.cell.get("s", "0"), float)(float(text))
            case "e":
                return error_value(text)
            case "b":
                return "TRUE" if text in _TRUE else "FALSE"
            case "d":
                return moment_text(text)
            case _:
                return text_value(text)
