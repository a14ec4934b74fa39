"""The Information Disclosure Sheet, which tells a buyer of intermediate goods what to put in their own footprint."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import Any

from declarations.documents.context import DocumentContext, PrintedStatement
from declarations.documents.file_specs import DocumentKind
from declarations.presentation import results
from factors.common._folding import terms
from pcrs.engine.ledger import Statement

# A statement's id says in which field it stands. Failing that, a clause such as "E 3.4" does.
FIELDS = {
    "intermediate_goods": "heading",
    **{name: name for name in ("specifications", "company", "department", "address", "phone", "accessories")},
    "no_accessories": "accessories",
    "stages_included": "boundary",
    "boundary": "boundary",
}
NUMBERS = {"1.3": "specifications", "3.2": "subtotals", "3.4": "accessories", "3.5": "boundary", "3.6": "additional"}
COMPANY = {"company": "name", "department": "department", "address": "address", "phone": "phone"}


def contents(imprint: DocumentContext) -> dict[str, Any]:
    snapshot = imprint.snapshot
    fields: dict[str, list[PrintedStatement]] = defaultdict(list)
    subtotals = []
    for statement in imprint.statements(DocumentKind.DISCLOSURE_SHEET):
        field = _field(statement)
        if field == "subtotals" and (subtotal := _subtotal(imprint, statement)):
            subtotals.append(subtotal)
        elif field == "subtotals":
            fields[field].append(imprint.stated(statement._replace(table="")))  # the field is that table
        else:
            fields[field].append(imprint.stated(statement))
    maker = {field: fields.pop(field, []) for field in COMPANY} if _names_another(imprint, fields["company"]) else {}
    if snapshot.company.get("name"):
        fields["company"] = []  # no typed name stands in for the one on the label
    for field, detail in COMPANY.items():
        if not fields[field] and snapshot.company.get(detail):
            fields[field].append(PrintedStatement(snapshot.company[detail], []))
    return {
        "fields": dict(fields),
        "maker": maker,
        "subtotals": results.bars(subtotals) or imprint.stages,
        "stages": [
            (snapshot.translate(stage.title), name in snapshot.ledger.stage_ids)
            for name, stage in snapshot.definition.stages.items()
        ],
    }


def _names_another(context: DocumentContext, typed: list[PrintedStatement]) -> bool:
    """Then the typed department, address and phone are that company's too. A declaration file has no holder."""
    holder = context.snapshot.company.get("name", "")
    return bool(holder) and any("".join(terms(it.text)) != "".join(terms(holder)) for it in typed)


def _field(statement: Statement) -> str:
    if statement.additional:
        return "additional"
    if statement.table == "stages":
        return "subtotals"
    number = re.search(r"\bE (\d\.\d)", statement.clause)
    return FIELDS.get(statement.name) or NUMBERS.get(number[1] if number else "", "remarks")


def _subtotal(context: DocumentContext, statement: Statement) -> tuple[str, float] | None:
    """From "Caption: {figure}", since the form has a column of its own for the kilograms."""
    snapshot, names = context.snapshot, list(statement.text.values)
    value = snapshot.ledger.figures.get(names[0]) if len(names) == 1 else None
    if value is None or not snapshot.translate(statement.text.text).endswith(f"{{{names[0]}}}"):
        return None
    return replace(statement.text, values={names[0]: ""}).render(snapshot.translate).rstrip(":： "), value
