"""The JSON Schema of a PCR's answers, made from its definition.

Nothing in it is required, since a draft may be unfinished. What is missing, and whether a figure makes sense, is for
the calculation to say.
"""

from typing import Any

from factors.common.messages import Translate
from pcrs.engine.answers import MAX_TEXT
from pcrs.engine.model import DECLARED_ON, RESERVED, Block, Definition, Named, Question
from pcrs.engine.sheet import ROW_ID

Schema = dict[str, Any]

REASON_CODE = "[A-Za-z0-9_:-]{1,80}"

_TEXT = {"type": "string", "maxLength": MAX_TEXT}
_SHARED: dict[str, Schema] = {
    "quantity": {
        "description": 'With its unit: "900 kg", or {"value": 900, "unit": "kg"}. A plain number needs none.',
        "type": ["string", "number", "object"],
        "properties": {"value": {"type": ["string", "number"]}, "unit": {"type": "string"}},
        "additionalProperties": False,
    },
    "yes_no": {"enum": [True, False, "yes", "no"]},
    "date": {"type": "string", "format": "date"},
    "factor": {**_TEXT, "description": "A factor's key, or own.ID for a row of own_factors."},
    "text": _TEXT,
    "id": {
        "description": "A row keeps its id, which is part of its place. It is given one if it comes without.",
        "type": ["string", "integer"],
        "pattern": f"^{ROW_ID.pattern}$",
        "not": {"enum": sorted(RESERVED)},
    },
    "evidence": {"description": "The SHA-256 of each uploaded file.", "type": "array", "items": {"type": "string"}},
    "reasons": {
        "description": "For the verifier, by the code of the problem that needs a reason.",
        "type": "object",
        "propertyNames": {"pattern": f"^{REASON_CODE}$"},
        "additionalProperties": _TEXT,
    },
}


def answer_schema(definition: Definition, translate: Translate) -> Schema:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": translate(definition.spec.title),
        **_group(definition.root, translate),
        "$defs": _SHARED,
    }


def _shared(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _about(element: Named, translate: Translate) -> Schema:
    spec = element.spec
    notes = {
        "title": translate(element.title),
        "description": translate(spec.help),
        "x-clause": element.clause,
        "x-applies-when": spec.applies_when,
    }
    return {name: str(text) for name, text in notes.items() if text}


def _group(block: Block, translate: Translate) -> Schema:
    properties = {"id": _shared("id")} if block.repeats else {}
    properties |= {it.name: _about(it, translate) | _question(it, translate) for it in block.questions}
    properties |= {it.name: _about(it, translate) | _child(it, translate) for it in block.children}
    properties |= {name: _shared(name) for name in ("evidence", "reasons")}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _child(block: Block, translate: Translate) -> Schema:
    group = _group(block, translate)
    if not block.repeats:
        return group
    return {"type": "array", "items": group, "maxItems": block.spec.at_most, "x-optional": block.spec.optional}


def _question(question: Question, translate: Translate) -> Schema:
    if question.name == DECLARED_ON and question.parent and not question.parent.parent:
        return _shared("date") | {"readOnly": True}
    notes: Schema = {"x-optional": question.spec.optional or question.default is not None}
    if question.units:
        return _shared("quantity") | notes | {"x-units": [unit.symbol for unit in question.units]}
    if question.options:
        titles = {str(key): translate(title) for key, title in question.options.items()}
        return {"enum": list(titles), "x-options": titles} | notes
    return _shared(question.type.kind) | notes
