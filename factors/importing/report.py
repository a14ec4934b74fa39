"""A result in words, as JSON for the command and the screen."""

from typing import Any

from factors.common.messages import Translate, place_in_words
from factors.importing.mapping import Mapping
from factors.importing.result import ImportResult


def report_of(result: ImportResult, mapping: Mapping | None, translate: Translate) -> dict[str, Any]:
    return {
        "imported": len(result.factors),
        "imported_rows": len({row for origin in result.origins.values() for row in origin.rows}),
        "skipped": [
            {
                "row": skip.row,
                "place": place_in_words(skip.place, translate),
                "name": skip.name,
                "reason": skip.reason.render(translate),
            }
            for skip in result.skipped
        ],
        "errors": [
            {"place": place_in_words(fault.place, translate), "message": fault.message.render(translate)}
            for fault in result.errors
        ],
        "notes": [note.render(translate) for note in result.notes],
        "missing": [name for name in result.lacking if not getattr(mapping, name)],
    }


def by_reason(skipped: list[dict[str, Any]]) -> list[tuple[str, int, str]]:
    """Each reason with the number of its rows and the first of them, such as "8–10, 12". The commonest comes first."""
    rows: dict[str, dict[int, None]] = {}
    for skip in skipped:
        rows.setdefault(skip["reason"], {})[skip["row"]] = None
    return sorted(((reason, len(its), _ranges(list(its))) for reason, its in rows.items()), key=lambda it: -it[1])


def _ranges(rows: list[int], most: int = 5) -> str:
    runs: list[list[int]] = []
    for row in rows:
        if runs and runs[-1][1] + 1 == row:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    texts = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:most]]
    return ", ".join(texts + ["…"] * (len(runs) > most))
