"""The flat file of the UK government's conversion factors."""

import re

from factors.common.messages import Fault, FileError, InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import tidy
from factors.common.tables import Row, table_under
from factors.importing.blocks import TableRegion
from factors.importing.entries import CellFigure, gather
from factors.importing.keys import dotted, key_of
from factors.importing.mapping import Mapping
from factors.importing.measures import converted, measure
from factors.importing.result import NO_VALUE, ImportResult, Progress, say
from factors.importing.table_reader import figure

NAMES = ("level 1", "level 2", "level 3", "level 4", "column text")
HEADINGS = ("id", *NAMES, "uom", "ghg/unit")
_VALUE = re.compile(r"ghg conversion factor ?([0-9]{4})?")

# By words of the name; the first that fits counts.
_CATEGORIES = {
    r"for evs|managed assets|travel|passenger|hotel|homeworking": "other",
    r"freight|delivery veh": "freight",
    r"^(wtt- )?(fuels|bioenergy)": "fuel",
    r"electricity|heat and steam|transmission": "energy",
    r"^water supply": "water",
    r"^waste.*landfill$": "waste/landfill",
    r"^waste.*-loop$": "waste/recycling",
    r"^water treatment|^waste": "waste",
    r"^refrigerant": "process",
    r"^material use, plastic": "material/moulded",  # these include forming
    r"^material use, construction, wood": "material/wood",
    r"^material use, metal": "material/metal",
    r"^material use, paper": "material/paper",
    r"^material use": "material",
}
_BOUNDARIES = {"scope 1": "direct emissions only", "scope 2": "generation only"}


def _columns(header: Row) -> dict[int, str]:
    texts = {column: tidy(header[column].shown).lower() for column in header.values}
    known = {column: text for column, text in texts.items() if text in (*HEADINGS, "scope")}
    return known | {column: "value" for column, text in texts.items() if _VALUE.fullmatch(text)}


def is_header(row: Row) -> bool:
    return {*HEADINGS, "value"} <= set(_columns(row).values())


def mapping_for(header: Row) -> Mapping:
    year = next((found[1] or "" for cell in header if (found := _VALUE.fullmatch(tidy(cell.shown).lower()))), "")
    return Mapping(
        layout="desnz",
        sheet=header.sheet.name,
        header_row=header.number,
        prefix="desnz",
        source=f"UK DESNZ, greenhouse gas conversion factors {year}".strip(),
        licence="Open Government Licence v3.0",
        region="GB",
        year=year,
    )


def read_desnz(block: TableRegion, mapping: Mapping, result: ImportResult, progress: Progress) -> None:
    table = table_under(block.header, _columns(block.header), ["value"], [*HEADINGS, "scope", "value"], block.body)
    rows = {row.number: row for row in table.rows}
    entries = []
    for done, whole in enumerate(block.body):
        progress(done, len(block.body))
        if (row := rows.get(whole.number)) is None or len(row.values) == 1:
            result.skip(whole, say(NO_VALUE))
            continue
        parts = [tidy(row[name].shown) for name in NAMES if row[name].shown not in ("", row["uom"].shown)]
        name = ", ".join(dict.fromkeys(parts))
        try:
            entries.append(_entry(row, name, mapping))
        except InputError as error:
            result.skip(row, error.message, name)
        except FileError as error:
            result.skip(row, error.faults[0].message, name)
    gather(entries, result)


def _entry(row: Row, name: str, mapping: Mapping) -> CellFigure:
    kind, uom, scope = tidy(row["ghg/unit"].text), tidy(row["uom"].text), row["scope"].text.lower()
    if kind.lower().startswith("kwh"):
        raise InputError(_("This converts to kWh. It is not an emission factor."))
    if scope.startswith("outside"):
        raise InputError(_("This is biogenic carbon dioxide, reported outside the scopes. It is not a total."))
    if kind.lower().startswith("kg co2e of"):
        raise InputError(_("This is one gas's part of a total, not a further factor."))
    if kind.lower() != "kg co2e":
        raise InputError(_("“{unit}” is not a unit that we know."), unit=kind[:40])
    value, per = figure(row["value"], mapping), measure(uom)
    if not (identifier := dotted(row["id"].text)):
        raise FileError(Fault(row.place, say(_("The identifier is blank."))))
    # The same thing is listed per km and per mile, and per cubic metre and per million litres.
    qualifier = per.qualifier or (f"from {uom}" if uom.lower() in ("miles", "million litres") else "")
    details = {
        "category": next((it for words, it in _CATEGORIES.items() if re.search(words, name.lower())), "other"),
        "boundary": "supply (well-to-tank)" if name.startswith("WTT") else _BOUNDARIES.get(scope, ""),
        "note": f"Converted from a figure per {uom.removesuffix('s')}." if per.size != 1 else "",
    }
    return CellFigure(
        row["value"],
        key_of(dotted(mapping.prefix), identifier),
        f"{name} ({qualifier})" if qualifier else name,
        "CO2e",
        per=per.symbol,
        value=converted(value, measure("kg"), per),
        given=f"{row['value'].shown} kg CO2e/{uom}",
        details=details,
    )
