"""What the mapping screen shows of a file. The job works it out, so that no page has to read the file."""

from typing import Any

from factors.common.messages import FileError
from factors.common.tables.sheet import column_letters, column_number
from factors.importing.effect import effect_of
from factors.importing.mapping import Mapping
from factors.importing.reading import SourceFile
from factors.importing.result import ImportResult

SAMPLES = 12
TAKEN_SHOWN = 50


def outline_of(file: SourceFile, mapping: Mapping | None) -> dict[str, Any]:
    outline: dict[str, Any] = {
        "sheets": [sheet.name for sheet in file.sheets],
        "tables": [{"sheet": it.sheet, "row": it.header_row, "title": it.title} for _block, it in file.tables],
    }
    try:
        block = file.block(mapping.sheet, mapping.header_row) if mapping else None
    except FileError:
        block = None
    if mapping and block:
        rows = [row for row in block.body[:50] if len(row.values) > 1][:3]
        outline["columns"] = [
            {
                "letter": column_letters(column),
                "heading": block.heading(column),
                "samples": [row[column].shown[:60] for row in rows if column in row.values],
            }
            for column in sorted({*block.headings, *map(column_number, mapping.columns)})
        ]
    return outline


def preview_of(result: ImportResult, mapping: Mapping | None) -> dict[str, Any]:
    """The samples are spread over the table, and take in the units that it uses."""
    if mapping is None:
        return {}
    factors = list(result.factors.values())
    by_unit = {(it.per, it.note): it.key for it in reversed(factors[:5000])}
    keys = {*list(by_unit.values())[:SAMPLES], *(it.key for it in factors[:: len(factors) // SAMPLES + 1])}
    effect = effect_of(result.factors, mapping, is_whole=result.is_whole)
    return {
        "samples": [{"factor": it.to_json(), **result.origins[it.key]._asdict()} for it in factors if it.key in keys],
        "effect": effect.counts,
        "taken_count": len(effect.taken),
        "taken": [
            {"key": old.key, "old": [old.name, old.source, old.per], "new": [new.name, new.source, new.per]}
            for old, new in effect.taken[:TAKEN_SHOWN]
        ],
        "lacking": result.lacking,
        "questions": sorted(result.questions),
        "maybe_biogenic": result.maybe_biogenic,
    }
