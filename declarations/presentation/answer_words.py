"""An answer as people read it, in the forms, the summaries, the review and the documents."""

from typing import Any

from declarations.presentation.snapshot import Snapshot
from factors.common.messages import in_words
from factors.factor import Factor
from pcrs.engine.answers import as_typed, is_blank
from pcrs.engine.model import OWN_FACTORS, Question
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import Record
from pcrs.engine.wording import show


def value_in_words(value: Any, question: Question, namer: Namer) -> str:
    shown = namer.factor_key(value, question.parent) if question.type.kind == "factor" else show(value, question)
    return in_words(shown, namer.translate)


def answer_in_words(snapshot: Snapshot, record: Record, question: Question) -> str:
    """A quantity, and whatever is not valid, stands as it was typed. Empty where there is no answer and no default."""
    answer, value = record.answers.get(question.name), record.peek(question.name)
    if not is_blank(answer) and (question.units or value is None):
        text, unit = as_typed(answer), answer.get("unit") if isinstance(answer, dict) else None
        return text.removesuffix(unit) + snapshot.translate(unit) if isinstance(unit, str) and unit else text
    if value is None:
        return ""
    if record.block.name == OWN_FACTORS and question.type.kind == "factor":
        replaced = replaced_factor(record, value)
        return snapshot.namer.factor(replaced) if replaced else str(value)
    return value_in_words(value, question, snapshot.namer)


def replaced_factor(own: Record, key: str) -> Factor | None:
    """What an own factor stands in for. Asked for that key, the sheet would give the own factor itself."""
    return own.sheet.definition.printed_factors.get(key) or own.sheet.factors.get(key)


def evidence_names(snapshot: Snapshot) -> dict[str, str]:
    """By hash. A reviewer may know only of the files that the revision has attached."""
    if snapshot.revision:
        return {sha256: file["name"] for sha256, file in snapshot.revision.evidence.items()}
    return dict(snapshot.declaration.evidence.values_list("sha256", "name"))
