"""Workbooks of Excel 2003 and earlier."""

import io

import xlrd
from xlrd.biffh import XLRDError
from xlrd.compdoc import CompDoc

from factors.common.messages import InputError
from factors.common.tables.formats import number_reader
from factors.common.tables.limits import Budget
from factors.common.tables.sheet import Worksheet
from factors.common.tables.values import LOCKED, Value, error_value, text_value


def read_xls(data: bytes) -> list[Worksheet] | None:
    """None if the file is some other kind of document."""
    if not _holds_workbook(data):
        return None
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
    except XLRDError as error:
        if "encrypted" in str(error):
            raise InputError(LOCKED) from error
        raise
    codes = {number: form.format_str for number, form in book.format_map.items()}
    readers = [number_reader(xf.format_key, codes.get(xf.format_key), bool(book.datemode)) for xf in book.xf_list]

    def value(cell: xlrd.sheet.Cell) -> Value:
        match cell.ctype:
            case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
                return readers[cell.xf_index or 0](float(cell.value))
            case xlrd.XL_CELL_ERROR:
                return error_value(xlrd.error_text_from_code.get(int(cell.value), "#N/A"))
            case xlrd.XL_CELL_BOOLEAN:
                return "TRUE" if cell.value else "FALSE"
            case _:
                return text_value(str(cell.value))

    budget = Budget()
    sheets = []
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = Worksheet(source.name, budget, hidden=bool(source.visibility))
        for row in range(source.nrows):
            budget.add_blanks(source.row_len(row))
            for column, content in enumerate(source.row_values(row)):
                if content != "":
                    sheet.put(row + 1, column + 1, value(source.cell(row, column)))
        book.unload_sheet(index)
        sheets.append(sheet)
    return sheets


def _holds_workbook(data: bytes) -> bool:
    container = CompDoc(data, logfile=io.StringIO())
    streams = {entry.name.lower(): entry for entry in container.dirlist}
    if "encryptedpackage" in streams:  # an xlsx file with a password comes in this older container
        raise InputError(LOCKED)
    shortest_stream = int.from_bytes(data[56:60], "little")  # anything shorter is kept in short sectors
    # xlrd would follow a damaged chain of short sectors round in a circle until memory ran out.
    for entry in container.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < shortest_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("a circular chain of sectors")
                seen.add(sector)
                sector = container.SSAT[sector]
    return "workbook" in streams or "book" in streams
