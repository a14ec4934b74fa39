"""CSV, TSV and cells pasted from a spreadsheet.

The csv module does not read them: it either refuses a space after a closing quote or lets an unclosed quote swallow
the rest of the file, and Excel puts text such as "A" grade on the clipboard with its quotes as they are.
"""

import re
from collections.abc import Iterator

from factors.common.messages import Fault, FileError, Message
from factors.common.messages import gettext_noop as _
from factors.common.tables.limits import MAX_ROWS, Budget
from factors.common.tables.sheet import Worksheet
from factors.common.tables.values import Value, text_value

WIDEST_LINE = 16_384  # Excel may pad a line with empty fields as far as its last column

_DECLARED = re.compile(r'"?sep=([^\w\n"])"?[,;\t ]*\n', re.IGNORECASE)
_QUOTED = r'"([^"]*+(?:""[^"]*+)*+)"'
_SIGNS = {"\t": r"\t", ";": ";", ",": r"(?<![0-9]),|,(?![0-9])", "|": r"\|"}  # a comma between digits proves nothing
# Text that a spreadsheet would take for a formula or an error value. An apostrophe before it keeps it text.
ACTIVE = re.compile(r"'*(?:[=+\-@#＝＋－＠]|Err:)")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')  # how exports keep the zeros of ="007"


def read_delimited(text: str, name: str, *, pasted: bool = False) -> Worksheet:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = _delimiter(text, pasted)
    sheet = Worksheet(name, Budget(), delimiter=delimiter)
    for line, fields in _records(text, sheet, delimiter):
        sheet.widths[line] = len(fields)
        sheet.budget.add_blanks(fields.count(""))
        for column, field in enumerate(fields, 1):
            if field:
                sheet.put(line, column, _value(field))
    return sheet


def _value(field: str) -> Value:
    if field[0] == "'" and ACTIVE.match(field):
        return field[1:].strip()
    if field[0] == "=" and (formula := _TEXT_FORMULA.fullmatch(field)):
        return formula[1].strip()
    return text_value(field)


def _delimiter(text: str, pasted: bool) -> str:
    """The one that most lines have. A tab stands for none, and wins a tie as the least likely to be part of a value."""
    lines = [line for line in re.sub(_QUOTED, "_", text[:100_000]).split("\n") if line.strip()]
    if pasted and (len(lines) < 2 or any("\t" in line or ", " in line or "; " in line for line in lines)):
        return "\t"  # one column of names or sentences is not to be split
    counts = {mark: sum(bool(re.search(sign, line)) for line in lines) for mark, sign in _SIGNS.items()}
    best = max(counts, key=lambda mark: counts[mark])
    return "\t" if pasted and not all(best in line for line in lines) else best


def _records(text: str, sheet: Worksheet, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """The fields of each record, with the line that it starts on."""
    mark = re.escape(delimiter)
    spaces = "" if delimiter == " " else " *+"
    field = re.compile(rf"(?:{spaces}{_QUOTED}{spaces}|([^{mark}\n]*+))({mark}|\n)")
    end = len(text.rstrip(f"{delimiter}\n "))
    text += "\n"
    position, line = 0, 1
    while position < end:
        start, stop = position, text.index("\n", position)
        if text.find('"', start, stop) < 0:
            fields, position = text[start:stop].split(delimiter, WIDEST_LINE), stop + 1
        else:
            fields = []
            for found in field.finditer(text, start):
                quoted, plain, ending = found.groups()
                if plain and plain[0] == '"' and plain.count('"') == 1 and delimiter != "\t":
                    message = Message(_("A quotation mark opens here and is not closed. Is the file cut short?"))
                    raise FileError(Fault(sheet.place(line, len(fields) + 1), message))
                fields.append(plain if quoted is None else quoted.replace('""', '"'))
                position = found.end()
                if ending == "\n" or len(fields) > WIDEST_LINE:
                    break
        if line > MAX_ROWS or len(fields) > WIDEST_LINE:
            raise sheet.too_large(line)
        yield line, fields
        line += text.count("\n", start, position)
