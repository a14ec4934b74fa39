"""Reading any table of factors by a mapping."""

import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from factors.common.messages import Fault, FileError, InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from factors.common.tables import Cell, Row, table_under
from factors.common.tables.sheet import column_number
from factors.common.units import parse_unit
from factors.flows import BIOGENIC, FLOWS, GREENHOUSE_GASES
from factors.importing.blocks import TableRegion
from factors.importing.entries import CellFigure, gather
from factors.importing.guessing import without_footnote
from factors.importing.keys import dotted, key_of, slug
from factors.importing.mapping import DETAILS, REPEATABLE, ROLES, Mapping
from factors.importing.measures import AmbiguousUnitError, PublisherUnit, converted, measure
from factors.importing.rates import ParsedHeading, rate_in
from factors.importing.result import BLANK, NO_VALUE, ImportResult, Progress, say

_BIOMASS = re.compile(r"\bbio|wood|(?<!m)ethanol|landfill gas|バイオ|木質|木材", re.IGNORECASE)
_NOT_GIVEN = re.compile(r"n/?a|n\.a\.|n\.?d\.?|[-–—―ー.…]+", re.IGNORECASE)
_TOTAL = re.compile(r"(grand |sub-?)?totals?:?|sum|summe|gesamt|合計|小計|総計|計", re.IGNORECASE)
_FLOWS = {flow.lower(): flow for flow in FLOWS}


def read_table(block: TableRegion, mapping: Mapping, result: ImportResult, progress: Progress) -> None:
    result.errors += _mapping_faults(block, mapping)
    if not result.errors:
        entries = list(_Reader(block, mapping, result).entries(progress))
        _join_strays(entries)
        gather(entries, result)


def _join_strays(entries: list[CellFigure]) -> None:
    """Where each gas has a row, one with a unit unlike its fellows' must not leave them looking complete."""
    by_name: dict[tuple[str, int | None], list[CellFigure]] = defaultdict(list)
    for entry in entries:
        by_name[entry.stem, entry.cell.column].append(entry)
    for group in by_name.values():
        keys = {entry.key for entry in group}
        is_split = len(keys) > 1 and len({(it.flow, it.part) for it in group}) == len(group)
        if is_split and all(it.flow != "CO2e" or it.part for it in group):
            for entry in group:
                entry.key = group[0].key


def _mapping_faults(block: TableRegion, mapping: Mapping) -> Iterator[Fault]:
    place = block.header.place
    if not mapping.letters("value"):
        yield Fault(place, say(_("No column of values was found. Choose the header row, and map the columns.")))
    elif not any(map(mapping.letters, ("id", "name", "name_ja"))):
        yield Fault(place, say(_("Map a column as the name or the identifier.")))
    for role, title in ROLES.items():
        if role not in REPEATABLE and len(mapping.letters(role)) > 1:
            yield Fault(place, say(_("Only one column can be mapped as “{role}”."), role=Message(title)))
    seen: dict[tuple[str, ...], str] = {}
    for letter in mapping.letters("value"):
        column, place = mapping.columns[letter], block.header[column_number(letter)].place
        rate = ParsedHeading(column.flow).filled_from(rate_in(column.unit))
        is_whole = rate.unit and (rate.flow or mapping.letters("flow")) and (rate.per or mapping.letters("per"))
        if not is_whole and not mapping.letters("unit"):
            text = _("The unit of column {column} is not clear. Give it in full, as in “kg CO2e/kWh”.")
            yield Fault(place, say(text, column=letter))
        elif (other := seen.setdefault((rate.flow, rate.part, rate.per, column.variant), letter)) != letter:
            text = _("Columns {other} and {column} give the same gas. Leave one out, or give each a variant.")
            yield Fault(place, say(text, other=other, column=letter))


class _Reader:
    """Goes down the rows, remembering what a printed table leaves unsaid: units, section and repeated names."""

    def __init__(self, block: TableRegion, mapping: Mapping, result: ImportResult) -> None:
        self.block, self.mapping, self.result = block, mapping, result
        self.letters = {role: mapping.letters(role) for role in ROLES}
        self.rates = {letter: rate_in(mapping.columns[letter].unit) for letter in self.letters["value"]}
        self.has_several_pers = len({rate.per for rate in self.rates.values()}) > 1
        self.names_above: list[str] = []
        self.section = ""

    def entries(self, progress: Progress) -> Iterator[CellFigure]:
        headings = {column_number(letter): letter for letter in self.mapping.columns}
        figures = [*self.rates, *self.letters["density"]]
        table = table_under(self.block.header, headings, figures, body=self.block.body)
        rows = {row.number: row for row in table.rows}
        for done, whole in enumerate(self.block.body):
            progress(done, len(self.block.body))
            row = rows.get(whole.number)
            if row is None:
                self.result.skip(whole, say(NO_VALUE))
            elif self._takes_units(row):
                self.result.skip(row, say(_("This row gives the units of the rows below it.")))
            elif len(row.values.keys() & self.block.headings.keys()) == 1 and self._has_no_value(row):
                self.section = tidy(whole[max(whole.values)].shown)
                self.result.skip(row, say(NO_VALUE), self.section[:80])
            else:
                try:
                    yield from self._row(row)
                except FileError as error:
                    self.result.skip(row, error.faults[0].message)

    def _has_no_value(self, row: Row) -> bool:
        return all(row[letter].is_blank for letter in self.rates)

    def _takes_units(self, row: Row) -> bool:
        stated = {letter: rate_in(row[letter].shown) for letter in self.rates if isinstance(row[letter].value, str)}
        stated = {letter: rate for letter, rate in stated.items() if rate.unit and (rate.per or rate.flow)}
        if not stated or not all(letter in stated or row[letter].is_blank for letter in self.rates):
            return False
        self.rates |= {
            letter: rate.filled_from(ParsedHeading(self.rates[letter].flow)) for letter, rate in stated.items()
        }
        return True

    def _text(self, row: Row, role: str) -> str:
        return "; ".join(tidy(row[letter].text) for letter in self.letters[role] if not row[letter].is_blank)

    def _name(self, row: Row) -> str:
        parts = [without_footnote(" ".join(row[letter].text.split())) for letter in self.letters["name"]]
        if self.mapping.fill_down and any(parts):
            first = next(index for index, part in enumerate(parts) if part)
            parts = self.names_above = self.names_above[:first] + parts[first:]
        return ", ".join(filter(None, parts))

    def _row(self, row: Row) -> list[CellFigure]:
        name = self._name(row) or self._text(row, "name_ja")
        identifier = self._text(row, "id")
        if _TOTAL.fullmatch(name or identifier):
            raise FileError(Fault(row.place, say(_("This is a line of totals, not a factor."))))
        stem = dotted(identifier) if self.letters["id"] else slug(name)
        if not stem:
            text = _("The identifier is blank.") if self.letters["id"] else _("The name is blank.")
            raise FileError(Fault(row.place, say(text)))
        details: dict[str, Any] = {role: self._text(row, role) for role in (*DETAILS, "name_ja", "note")}
        if not self.letters["id"]:
            stem = key_of(stem, slug(details["region"], 20))
        for cell in (row[letter] for letter in self.letters["density"] if not row[letter].is_blank):
            details["density"] = cell.number(comma=self.mapping.comma or None)
        return [self._entry(row, letter, stem, name or identifier, details) for letter in self.rates]

    def _entry(self, row: Row, letter: str, stem: str, name: str, details: dict[str, Any]) -> CellFigure:
        column, cell, rate = self.mapping.columns[letter], row[letter], self._rate(row, letter)
        entry = CellFigure(cell, "", ", ".join(filter(None, [name, column.variant])), self._gas(rate, name), rate.part)
        entry.stem, per_key = stem, slug(rate.per, 20)
        try:
            per = self._measure(rate.per, cell)
            entry.per, per_key = per.symbol, slug(f"{per.symbol} {per.qualifier}")
            entry.name += f" ({per.qualifier})" if per.qualifier else ""
            if (other := self._text(row, "per")) and self._measure(other, cell)[:2] != per[:2]:
                raise InputError(
                    _("The value is said to be both per {one} and per {other}."), one=rate.per, other=other
                )
            entry.value = converted(figure(cell, self.mapping), self._numerator(rate, row, cell), per)
            entry.given = f"{cell.shown} {rate}"
            conversion = f"Converted from a figure per {rate.per}." if per.size != 1 else ""
            entry.details = details | {"note": " ".join(filter(None, [details["note"], conversion]))}
        except InputError as error:
            entry.problem = error.message
        except FileError as error:
            entry.problem = error.faults[0].message
        is_keyed_by_unit = self.has_several_pers or not self.letters["id"]
        variant = slug(column.variant, 40)
        entry.key = key_of(dotted(self.mapping.prefix), stem, variant, per_key if is_keyed_by_unit else "")
        return entry

    def _rate(self, row: Row, letter: str) -> ParsedHeading:
        """The row's own cells outrank the heading, except that one cell cannot name the gas of several columns."""
        in_row, in_column = rate_in(self._text(row, "unit")), self.rates[letter]
        has_own_gas = len(self.rates) > 1 and in_column.flow
        rate = in_column.filled_from(in_row._replace(part="")) if has_own_gas else in_row.filled_from(in_column)
        rate = rate.filled_from(ParsedHeading(per=self._text(row, "per")))
        if flow := self.mapping.columns[letter].flow:
            return rate._replace(flow=flow, part="")
        if named := self._text(row, "flow"):
            flow = _FLOWS.get(named.lower().replace(" ", "_")) or rate_in(named).flow
            if rate.flow == "CO2e" and flow in GREENHOUSE_GASES - {"CO2e", "CO2_biogenic"}:
                return rate._replace(part=flow)  # methane that is given in CO2e is already weighed
            return rate._replace(flow=flow)
        return rate

    def _gas(self, rate: ParsedHeading, name: str) -> str:
        """Carbon is fossil until the administrator says otherwise: a list of biomass fuels may well hold peat."""
        is_ticked = name in self.mapping.biogenic
        is_candidate = rate.flow == "CO2" and (is_ticked or _BIOMASS.search(f"{self.section} {name}"))
        if is_candidate and name not in self.result.maybe_biogenic[-1:]:
            self.result.maybe_biogenic.append(name)
        return BIOGENIC.get(rate.flow, rate.flow) if is_ticked else rate.flow

    def _numerator(self, rate: ParsedHeading, row: Row, cell: Cell) -> PublisherUnit:
        stated = self._text(row, "unit")
        if not rate.flow and (named := self._text(row, "flow")):
            text = _("“{flow}” is not a flow that we know. Choose from {known}.")
            raise InputError(text, flow=named[:40], known=", ".join(FLOWS))
        if not rate.flow or not rate.unit or (stated and not rate_in(stated).unit):
            text = _("“{unit}” does not say how much of which gas. A unit such as “kg CO2e/kWh” is needed.")
            raise InputError(text, unit=(stated or str(rate))[:60])
        unit = self._measure(rate.unit, cell)
        given, wanted = parse_unit(unit.symbol), parse_unit(FLOWS[rate.flow].unit)
        if given.dimension != wanted.dimension:
            text = _("{flow} is measured in a unit such as {wanted}, not in {unit}.")
            raise InputError(text, flow=rate.flow, wanted=wanted.label, unit=rate.unit)
        return unit._replace(size=unit.size * Fraction(f"{given.size / wanted.size:.15g}"))

    def _measure(self, text: str, cell: Cell) -> PublisherUnit:
        if not text:
            raise InputError(_("The row does not say what the value is per."))
        try:
            return measure(text, self.mapping.ton, self.mapping.gallon, self.mapping.heating_value)
        except AmbiguousUnitError as error:
            if error.field not in self.result.questions:
                self.result.questions.add(error.field)
                self.result.errors.append(Fault(cell.place, error.message))
            raise


def figure(cell: Cell, mapping: Mapping) -> float:
    if cell.is_blank:
        raise InputError(BLANK)
    if isinstance(cell.value, str) and _NOT_GIVEN.fullmatch(tidy(cell.value)):
        raise InputError(_("The value is given as “{text}”, which is not taken as zero."), text=cell.shown)
    return cell.number(comma=mapping.comma or None)
