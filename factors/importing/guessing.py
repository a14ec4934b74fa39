"""A first mapping for a table that we have not seen before."""

import re
from collections import Counter
from pathlib import PurePath
from typing import Any

from factors.common.tables import Row
from factors.common.tables.sheet import column_letters
from factors.importing.blocks import VALUE_HEADING, TableRegion, is_figure
from factors.importing.keys import key_of, slug, timeless
from factors.importing.mapping import CATEGORIES, MappedColumn, Mapping
from factors.importing.rates import ParsedHeading, rate_in, variant_in

_HEADINGS = {
    "id": r"key|id|.* id|identifier|identifiant.*|code( .*)?|.* (code|acronym)|.*コード|識別子",
    "name_ja": r"name ja|japanese name|name \(japanese\)|日本語名|和名",
    "unit": r"units?|unités?( .*)?|einheit|ghg/unit|(factor|value|emission) units?|単位",
    "per": r"per|per unit|uom|denominator|(activity|declared|functional|reference) unit|unit of measure|分母|基準単位",
    "flow": r"flow|gas|ghg|substance|ガス",
    "density": r"density \(?(kg per l|kg/l)\)?",
    "category": r"category|カテゴリ",
    "boundary": r"(system )?boundary|範囲",
    "region": r"region|country|geography|pays|land|地域|国",
    "year": r"(data |reference )?year|année|jahr|年度?",
    "gwp_basis": r"gwp (basis|set)",
    "source": r"(data )?source|quelle|出典|出所",
    "licence": r"licen[cs]e|ライセンス",
    "url": r"url|link",
    "note": r"notes?|comments?|remarks?|備考",
}
_NAMES = (r"\bname\b", r"\bnom\b|名称|品目|名$|bezeichnung")  # English first
_FOOTNOTE = re.compile(r"(?<=[a-z]{4})[A-F]$")  # raised in the sheet: "Landfilledᴮ"

# What a publisher's file is known by, and what holds for all of it. Licences are the publishers' general terms.
_PUBLISHERS: dict[str, dict[str, str]] = {
    "code agb": {
        "prefix": "agribalyse",
        "source": "ADEME, Agribalyse",
        "licence": "Licence Ouverte",
        "region": "FR",
        "category": "material/food",
        "boundary": "cradle-to-consumer",
    },
    "emission factors for greenhouse gas inventories": {
        "prefix": "epa",
        "source": "US EPA, GHG Emission Factors Hub",
        "licence": "US government work",
        "region": "US",
        "gallon": "us",
    },
}
_TOPICS = {
    "waste": "waste|廃棄",
    "freight": "freight|transportation|輸送",
    "energy": "electricity|steam|電力",
    "fuel": "combustion|fuel|燃料",
}


def without_footnote(text: str) -> str:
    return _FOOTNOTE.sub("", text)


def guess(block: TableRegion, file_name: str, is_one_of_many: bool) -> Mapping:
    rows = [row for row in block.body[:2000] if any(map(is_figure, row.values.values()))]
    columns = _values(block, rows)
    columns |= _described(block, rows, columns)
    names = _names(block, rows, columns)
    columns |= {column: MappedColumn(role="name", heading=block.heading(column)) for column in names}
    known = _publisher(block)
    prefix = known.get("prefix") or slug(timeless(PurePath(file_name).stem), 30) or "imported"
    if is_one_of_many:
        prefix = key_of(prefix, slug(timeless(block.title or block.sheet.name), 40))
    if any(column.role == "id" and column.heading.lower() == "key" for column in columns.values()):
        prefix = ""
    all_headings = " ".join(map(block.heading, block.headings))
    guessed: dict[str, Any] = {
        "sheet": block.sheet.name,
        "title": block.title,
        "header_row": block.header.number,
        "columns": {column_letters(number): columns[number] for number in sorted(columns)},
        "fill_down": len(names) > 1 and any(names[0] not in row.values for row in rows),
        "heating_value": "gross" if "(HHV)" in all_headings else "net" if "(LHV)" in all_headings else "",
        "category": next((name for name, words in _TOPICS.items() if re.search(words, block.title.lower())), ""),
    }
    return Mapping(**guessed | known | {"prefix": prefix})


def rate_of(texts: list[str]) -> ParsedHeading:
    """The lowest row of a header speaks first."""
    rate = ParsedHeading()
    for text in reversed(texts):
        rate = rate.filled_from(rate_in(text))
    return rate


def _publisher(block: TableRegion) -> dict[str, str]:
    top = [row for row in block.sheet.rows[:5] if row.number < block.header.number]
    texts = [cell.shown.lower() for row in [*top, block.header] for cell in row]
    known = next((details for mark, details in _PUBLISHERS.items() if mark in texts), {})
    edition = re.search(r"last modified:[^|]*(20[0-9]{2})", "|".join(texts))
    return known | ({"year": edition[1]} if known and edition else {})


def _role(block: TableRegion, column: int) -> str:
    text = block.heading(column).lower().replace("_", " ")
    return next((role for role, pattern in _HEADINGS.items() if re.fullmatch(pattern, text)), "")


def _values(block: TableRegion, rows: list[Row]) -> dict[int, MappedColumn]:
    figures = [c for c in block.headings if not _role(block, c) and any(is_figure(row[c].value) for row in rows)]
    rates = {column: rate for column in figures if (rate := rate_of(block.headings[column])).flow}
    rates = {c: rate for c, rate in rates.items() if "%" not in block.heading(c)}
    if any(rate.unit for rate in rates.values()):  # a band such as "CO2 factors" may reach over other columns
        rates = {c: rate for c, rate in rates.items() if rate.unit or rate_in(block.headings[c][-1]).flow}
    if not rates:
        named = [column for column in figures if VALUE_HEADING.search(block.heading(column).replace("_", " "))]
        rates = {column: rate_of(block.headings[column]) for column in named or figures[-1:]}
    variants = dict.fromkeys(rates, "")
    if max(Counter((rate.flow, rate.part, rate.per) for rate in rates.values()).values(), default=0) > 1:
        for column in rates:
            variants[column] = without_footnote(", ".join(filter(None, map(variant_in, block.headings[column]))))
    return {
        column: MappedColumn(role="value", heading=block.heading(column), unit=str(rate), variant=variants[column])
        for column, rate in rates.items()
    }


def _described(block: TableRegion, rows: list[Row], values: dict[int, MappedColumn]) -> dict[int, MappedColumn]:
    roles: dict[str, int] = {}
    for column in block.headings:
        if column in values or not (role := _role(block, column)):
            continue
        cells = [row[column].shown for row in rows if column in row.values]
        if role == "category" and not all(cell.partition("/")[0] in CATEGORIES for cell in cells):
            continue  # the publisher's own categories would hide the factors from every form
        if role == "flow" and any(rate_in(value.unit).flow for value in values.values()):
            continue
        roles.setdefault(role, column)
    if "unit" in roles and "per" not in roles:
        rates = [rate_in(row[roles["unit"]].shown) for row in rows]
        if not any(rate.flow or rate.per for rate in rates):
            roles["per"] = roles.pop("unit")
    return {column: MappedColumn(role=role, heading=block.heading(column)) for role, column in roles.items()}


def _is_descriptive(block: TableRegion, column: int, rows: list[Row]) -> bool:
    values = [row.values[column] for row in rows if column in row.values]
    return 2 * sum(map(is_figure, values)) < len(values) or bool(re.search(r"(?i)\byear\b", block.heading(column)))


def _names(block: TableRegion, rows: list[Row], taken: dict[int, MappedColumn]) -> list[int]:
    """One column that is called a name, if it tells the rows apart; or else all the words before the figures."""
    free = [column for column in block.headings if column not in taken and any(column in row.values for row in rows)]
    first_value = min((number for number, column in taken.items() if column.role == "value"), default=0)
    words = [column for column in free if _is_descriptive(block, column, rows)]
    leading = [column for column in words if column < first_value] or words[:1]
    for pattern in _NAMES:
        if named := [c for c in free if re.search(pattern, block.heading(c).lower().replace("_", " "))]:
            telling = [named[0], *(c for c, it in taken.items() if it.role in ("id", "unit", "per", "flow", "region"))]
            is_enough = len({tuple(row[column].shown for column in telling) for row in rows}) == len(rows)
            has_id = any(column.role == "id" for column in taken.values())
            return named[:1] if is_enough or has_id else sorted({*leading, named[0]})
    return leading
