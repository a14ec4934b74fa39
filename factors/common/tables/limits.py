"""Bounds on what one file may cost to read, all far above real use."""

from dataclasses import dataclass

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _

MEGABYTE = 1024 * 1024

MAX_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_PACKING = 200  # times smaller; real workbooks reach about 30, and zip bombs 1,000
MAX_SHEETS = 200
MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 2_000_000
MAX_TEXT = 32_767  # as in Excel


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(_("The file is larger than {limit} MB."), limit=MAX_BYTES // MEGABYTE)


@dataclass(slots=True)
class Budget:
    """What the sheets of one file have used between them."""

    sheets: int = 0
    cells: int = 0

    def add_sheet(self) -> None:
        self.sheets += 1
        if self.sheets > MAX_SHEETS:
            raise InputError(_("The file has more than {limit} sheets."), limit=MAX_SHEETS)

    def add_cells(self, count: int) -> None:
        self.cells += count
        if self.cells > MAX_CELLS:
            raise InputError(_("The file has more than {limit} cells. Split it."), limit=f"{MAX_CELLS:,}")

    def add_blanks(self, count: int) -> None:
        """Passing over them takes time too, though far less."""
        self.add_cells(count // 10)
