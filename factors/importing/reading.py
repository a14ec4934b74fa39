"""A file of factors: what tables it holds, how each would be read, and the reading itself."""

import re
from dataclasses import replace
from functools import cached_property

from factors import factor_file
from factors.common.messages import Fault, FileError, InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from factors.common.tables import Row, Worksheet, find_table, read_sheets
from factors.common.tables.header import SEARCHED_ROWS
from factors.common.tables.sheet import column_letters, column_number
from factors.importing import desnz
from factors.importing.blocks import TableRegion, find_blocks, holds_factors
from factors.importing.completing import complete
from factors.importing.guessing import guess
from factors.importing.keys import slug, timeless
from factors.importing.mapping import DETAILS, Mapping
from factors.importing.rates import rate_in
from factors.importing.result import ImportResult, Origin, Progress, Skip, say
from factors.importing.table_reader import read_table
from factors.validation import check_factor


class SourceFile:
    """Opening it, and asking for a table that it does not have, raise FileError."""

    def __init__(self, data: bytes, name: str, encoding: str | None = None) -> None:
        self.data, self.name, self.encoding = data, name, encoding
        self.sheets = [sheet for sheet in read_sheets(data, name, encoding) if sheet.values]

    @cached_property
    def blocks(self) -> list[TableRegion]:
        return [block for sheet in self.sheets for block in self._blocks(sheet)]

    @cached_property
    def tables(self) -> list[tuple[TableRegion, Mapping]]:
        """Those that seem to hold factors."""
        guessed = [(block, self._guess(block)) for block in self.blocks]
        return [(block, mapping) for block, mapping in guessed if _has_units(mapping)]

    def guess(self, sheet: str | None = None, header_row: int | None = None) -> Mapping:
        if not sheet and self.tables:
            known = [(mapping.layout == "table", block.sheet.hidden) for block, mapping in self.tables]
            sheet = self.tables[known.index(min(known))][0].sheet.name
        chosen = self._sheet(sheet) if sheet else max(self.sheets, key=lambda it: len(it.values))
        if header_row:
            return self._guess(self.block(chosen.name, header_row))
        found = (mapping for block, mapping in self.tables if block.sheet is chosen)
        return next(found, None) or self._guess(self._blocks(chosen)[0])

    def guess_again(self, earlier: Mapping | None, sheet: str | None, header_row: int | None) -> Mapping:
        """For another table of the same file. What was said about the source still holds."""
        said = ("source", "licence", "region", "year", "url", "restricted")
        kept = {name: getattr(earlier, name) for name in said if earlier and getattr(earlier, name)}
        return self.guess(sheet, header_row).but(**kept)

    def fit(self, saved: Mapping, sheet: str | None = None, header_row: int | None = None) -> Mapping:
        """A saved mapping follows its headings, since rows and columns move from one edition to the next."""
        if saved.layout != "table":
            fresh = self.guess(sheet, header_row)
            if fresh.layout != saved.layout:
                raise FileError(Fault(self.name, say(_("The saved mapping is for another kind of file."))))
            kept = {name: getattr(saved, name) for name in ("prefix", "restricted", *DETAILS) if name != "year"}
            return fresh.but(**kept | ({"source": fresh.source} if fresh.year != saved.year and fresh.source else {}))
        sheets = [self._sheet(sheet)] if sheet else self.sheets
        wanted = header_row or saved.header_row
        blocks = [it for it in self.blocks if it.sheet in sheets and not header_row]
        blocks += [self.block(it.name, wanted) for it in sheets if wanted in it.values]
        blocks.sort(key=lambda it: (_fold(it.title) != _fold(saved.title), it.sheet.name != saved.sheet))
        for block in blocks:
            if (moved := _moved(saved, block)) is not None:
                return saved.but(
                    sheet=block.sheet.name,
                    title=block.title,
                    header_row=block.header.number,
                    last_row=saved.last_row if block.header.number == saved.header_row else None,
                    columns={moved[letter]: column for letter, column in saved.columns.items()},
                    year=self._guess(block).year or saved.year,
                )
        text = _("No table in this file has the headings of the saved mapping: {headings}.")
        headings = "; ".join(column.heading for column in saved.columns.values())
        raise FileError(Fault(self.name, say(text, headings=headings)))

    def block(self, sheet: str, header_row: int) -> TableRegion:
        chosen = self._sheet(sheet)
        if header_row not in chosen.values:
            raise FileError(Fault(chosen.place(header_row), say(_("This row is empty, so it cannot be the header."))))
        found = (it for it in self.blocks if it.sheet is chosen and it.top <= header_row <= it.bottom)
        return next(found, None) or next(it for it in find_blocks(chosen, header_row) if it.header.number == header_row)

    def read(self, mapping: Mapping, progress: Progress = lambda done, total: None) -> ImportResult:
        result = ImportResult()
        try:
            block = self.block(mapping.sheet, mapping.header_row)
            if mapping.layout == "own":
                self._read_own(result)
            else:
                block = self._as_far_as(block, mapping.last_row)
                (desnz.read_desnz if mapping.layout == "desnz" else read_table)(block, mapping, result, progress)
                self._list_the_rest(block, result)
            _drop_unfit(result, block.sheet, is_fatal=mapping.layout == "own")
        except FileError as error:
            result.errors += error.faults
        if not result.factors and not result.errors:
            result.errors.append(Fault(self.name, say(_("No row of this table could be imported."))))
        if result.errors:
            result.factors.clear()
            result.origins.clear()
        once = {(skip.row, skip.name, str(skip.reason)): skip for skip in reversed(result.skipped)}
        result.skipped = sorted(once.values(), key=lambda skip: (skip.row, skip.place))
        complete(result, mapping, self.name)
        return result

    def _sheet(self, name: str) -> Worksheet:
        for sheet in self.sheets:
            if sheet.delimiter or sheet.name.strip().casefold() == name.strip().casefold():
                return sheet
        text = _("There is no sheet “{sheet}”. Choose from: {sheets}.")
        raise FileError(Fault(self.name, say(text, sheet=name, sheets=", ".join(it.name for it in self.sheets))))

    def _blocks(self, sheet: Worksheet) -> list[TableRegion]:
        rows = sheet.rows
        for index, row in enumerate(rows[:SEARCHED_ROWS]):
            if _is_own_header(row) or desnz.is_header(row):
                return [TableRegion(row, body=rows[index + 1 :])]
        return find_blocks(sheet)

    def _guess(self, block: TableRegion) -> Mapping:
        if _is_own_header(block.header):
            return Mapping(layout="own", sheet=block.sheet.name, header_row=block.header.number)
        if desnz.is_header(block.header):
            return desnz.mapping_for(block.header)
        return guess(block, self.name, is_one_of_many=sum(map(holds_factors, self.blocks)) > 1)

    def _read_own(self, result: ImportResult) -> None:
        result.factors = factor_file.read_factors(self.data, self.name, self.encoding)
        table = find_table(self.sheets, factor_file.REQUIRED)
        result.is_whole = set(factor_file.OPTIONAL) <= {tidy(cell.shown).lower() for cell in table.header}
        for row in table.rows:
            earlier = result.origins.get(key := tidy(row["key"].shown), Origin(()))
            given = f"{row['value'].shown} {row['unit'].shown} {row['flow'].shown}/{row['per'].shown}"
            result.origins[key] = Origin((*earlier.rows, row.number), "; ".join(filter(None, [earlier.given, given])))

    def _as_far_as(self, block: TableRegion, last_row: int | None) -> TableRegion:
        if last_row is None:
            return block
        if last_row <= block.bottom:
            raise FileError(Fault(block.header.place, say(_("The last row must be below the header."))))
        for other, _mapping in self.tables:
            if other.sheet is block.sheet and block.bottom < other.bottom < last_row:
                text = _("Another table starts here, with headings of its own. Choose an earlier last row.")
                raise FileError(Fault(other.header.place, say(text)))
        return replace(block, body=[row for row in block.sheet.rows if block.bottom < row.number <= last_row])

    def _list_the_rest(self, block: TableRegion, result: ImportResult) -> None:
        others = [it for it, _mapping in self.tables if it.sheet is not block.sheet or it.bottom != block.bottom]
        owners = {row.number: it for it in others if it.sheet is block.sheet for row in [it.header, *it.body]}
        last = block.body[-1].number if block.body else block.bottom
        for row in block.sheet.rows:
            if block.top <= row.number <= last:
                continue
            if owner := owners.get(row.number):
                text = _("This belongs to the table with its header in row {row}, which is imported separately.")
                result.skip(row, say(text, row=owner.header.number))
            elif row.number > last or len(row.values) > 2:  # a title above the header is no row of data
                result.skip(row, say(_("This lies outside the chosen table.")))
        if others:
            text = _("One table is imported at a time. The file has others at {places}.")
            result.notes.append(say(text, places=", ".join(it.header[min(it.header.values)].place for it in others)))


def _drop_unfit(result: ImportResult, sheet: Worksheet, *, is_fatal: bool) -> None:
    """What the draft would refuse, so that a dry run says the same as the import."""
    for key, factor in list(result.factors.items()):
        try:
            check_factor(factor)
        except InputError as error:
            del result.factors[key]
            rows = result.origins.pop(key).rows
            if is_fatal:
                result.errors.append(Fault(sheet.place(rows[0]), error.message))
            else:
                result.skipped += [Skip(row, sheet.place(row), error.message, factor.name[:200]) for row in rows]


def _is_own_header(row: Row) -> bool:
    return set(factor_file.REQUIRED) <= {tidy(cell.shown).lower() for cell in row}


def _has_units(mapping: Mapping) -> bool:
    stated = any(rate_in(mapping.columns[letter].unit).unit for letter in mapping.letters("value"))
    return mapping.layout != "table" or stated or bool(mapping.letters("value") and mapping.letters("unit"))


def _fold(heading: str) -> str:
    return slug(re.sub("/", " per ", timeless(heading)), 300)


def _moved(saved: Mapping, block: TableRegion) -> dict[str, str] | None:
    """Where each saved column is now. None if one has gone."""
    now = {column_letters(column): block.heading(column) for column in block.headings}
    moved = {}
    for letter, column in saved.columns.items():
        same = [it for it, heading in now.items() if heading == column.heading]
        same = same or [it for it, heading in now.items() if _fold(heading) == _fold(column.heading)]
        if letter in same or (not column.heading and column_number(letter) in block.headings):
            moved[letter] = letter
        elif len(same) == 1:
            moved[letter] = same[0]
        else:
            return None
    return moved if len(set(moved.values())) == len(moved) else None
