"""OpenDocument spreadsheets."""

from factors.common.messages import InputError
from factors.common.tables.limits import Budget
from factors.common.tables.package import Attributes, Handler, Package
from factors.common.tables.sheet import Worksheet
from factors.common.tables.values import (
    LOCKED,
    UNSAVED,
    Percentage,
    UnreadableValue,
    Value,
    error_value,
    moment_text,
    text_value,
)

_CELLS = ("table-cell", "covered-table-cell")
_ASIDES = ("annotation", "shapes", "frame", "custom-shape", "dde-links")  # their text belongs to no cell


def read_ods(package: Package) -> list[Worksheet] | None:
    """None if the package is some other kind of document."""

    def refuse_encrypted(tag: str, _attributes: Attributes) -> None:
        if tag == "encryption-data":
            raise InputError(LOCKED)

    if "META-INF/manifest.xml" in package:
        package.scan("META-INF/manifest.xml", refuse_encrypted)
    if "content.xml" not in package:
        return None
    content = _Content()
    package.parse("content.xml", content)
    return content.sheets if content.is_spreadsheet else None


class _Content(Handler):
    def __init__(self) -> None:
        self.sheets: list[Worksheet] = []
        self.is_spreadsheet = False
        self.budget = Budget()
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.asides = 0
        self.row = self.column = self.height = 1
        self.cell: Attributes = {}
        self.pieces: list[str] = []
        self.listening = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if self.asides or tag in _ASIDES:
            self.asides += 1
        elif tag in _CELLS:
            self.cell, self.pieces = attributes, []
        elif tag in ("p", "line-break"):
            self.pieces.append("\n")
            self.listening = True
        elif tag == "s":
            self.pieces.append(" " * min(int(attributes.get("text:c", 1)), 100))
        elif tag == "tab":
            self.pieces.append("\t")
        elif tag == "table-row":
            self.column, self.height = 1, int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table":
            hidden = attributes.get("table:style-name") in self.hidden_styles
            self.sheets.append(Worksheet(attributes.get("table:name", "")[:100], self.budget, hidden))
            self.row = 1
        elif tag == "style":
            self.style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)
        elif tag == "spreadsheet":
            self.is_spreadsheet = True

    def end(self, tag: str) -> None:
        if self.asides:
            self.asides -= 1
        elif tag == "p":
            self.listening = False
        elif tag in _CELLS:
            width = int(self.cell.get("table:number-columns-repeated", 1))
            if min(width, self.height) < 1:
                raise ValueError("repeated less than once")
            if (value := self._value()) != "":  # blanks are repeated to the sheet's very edge
                for row in range(self.row, self.row + self.height):
                    for column in range(self.column, self.column + width):
                        self.sheets[-1].put(row, column, value)
            self.column += width
        elif tag == "table-row":
            self.row += self.height

    def characters(self, text: str) -> None:
        if self.listening and not self.asides:
            self.pieces.append(text)

    def _value(self) -> Value:
        cell, text = self.cell, "".join(self.pieces).strip()
        # An error is saved as a zero or as empty text, with the error's name only as what is shown.
        if cell.get("calcext:value-type") == "error":
            return error_value(text)
        if isinstance(shown := text_value(text), UnreadableValue) and "table:formula" in cell:
            return shown
        match cell.get("office:value-type"):
            case "float" | "currency" if "office:value" in cell:
                return float(cell["office:value"])
            case "percentage" if "office:value" in cell:
                return Percentage.of_fraction(float(cell["office:value"]))
            case "date":
                return moment_text(cell["office:date-value"])
            case "boolean":
                return cell["office:boolean-value"].upper()
        if saved := cell.get("office:string-value"):
            return text_value(saved)
        return UNSAVED if "table:formula" in cell and not self.pieces else shown
