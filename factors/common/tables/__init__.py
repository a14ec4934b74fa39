"""The product's one table reader: xlsx, xls, ods, CSV, TSV and pasted cells.

table = find_table(read_sheets(data, "farms.xlsx"), ["farm", "area"], numbers=["area"])
with Faults() as faults:
    areas = [faults.read(row["area"], Cell.number) for row in table.rows]
"""

from factors.common.tables.faults import Faults
from factors.common.tables.header import Table, find_table, table_under
from factors.common.tables.reading import is_workbook, read_sheets, read_text
from factors.common.tables.sheet import Cell, Row, Worksheet
from factors.common.tables.writing import write_csv, write_xlsx

__all__ = [
    "Cell",
    "Faults",
    "Row",
    "Table",
    "Worksheet",
    "find_table",
    "is_workbook",
    "read_sheets",
    "read_text",
    "table_under",
    "write_csv",
    "write_xlsx",
]
