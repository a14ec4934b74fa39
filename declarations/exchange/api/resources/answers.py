from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from rest_framework import serializers

from declarations.domain.answers import Answers, for_draft
from declarations.exchange.api.answer_shape import AnswerNormaliser, has_decimal_comma
from declarations.exchange.api.calls import Call, version_of
from declarations.exchange.api.fields import AnswersField, AnyValueField, StrictSerializer
from declarations.exchange.api.operations import WRITE, operation
from declarations.exchange.api.places import new_row_in, slot_at
from declarations.services import drafts
from pcrs.engine.model import PRODUCT, Definition


class AnswersSerializer(StrictSerializer):
    answers = AnswersField(help_text="As the PCR's JSON Schema describes them.")


class AnswerSerializer(StrictSerializer):
    answer = AnyValueField(help_text="An answer, a group of answers, a list of rows or a row, as the place calls for.")


class PlacedAnswerSerializer(serializers.Serializer):
    place = serializers.CharField()
    answer = AnyValueField(help_text="Null while it is unanswered.")


def _read(call: Call) -> tuple[Definition, Answers]:
    if call.is_of_revision:
        return call.revision.pcr.definition, call.revision.read_answers()
    call.tag(version_of(call.draft))
    return call.draft.pcr.definition, call.draft.read_answers()


@contextmanager
def _changing(call: Call, product: Any = None) -> Iterator[tuple[Definition, Answers, AnswerNormaliser]]:
    """`product` holds the product's answers where the request replaces them, since they say what a comma means."""
    declaration = call.declaration
    with drafts.editing(call.user, declaration) as (draft, answers):
        declaration.refresh_from_db()
        call.require_match(version_of(draft))
        shaper = AnswerNormaliser(
            declaration.evidence_hashes(),
            decimal_comma=has_decimal_comma(answers if product is None else product),
            numbers_rows=not declaration.revisions.exists(),
        )
        yield draft.pcr.definition, answers, shaper
    call.tag(version_of(draft))


@operation(AnswersSerializer, tagged=True)
def get_answers(call: Call) -> Any:
    """Read all the answers."""
    return {"answers": _read(call)[1]}


@operation(AnswersSerializer, WRITE, body=AnswersSerializer, tagged=True, guarded=True)
def replace_answers(call: Call) -> Any:
    """Replace all the answers.

    A number is stored in the digits that you sent, and comes back as text. Rows keep their ids. What does not fit the
    PCR's shape is refused by place; a wrong value is kept, and becomes a problem of the calculation.
    """
    sent = call.sent["answers"]
    with _changing(call, sent) as (definition, answers, shaper):
        shaped = shaper.shape(shaper.group, definition.root, "", sent)
        answers.clear()
        answers.update(shaped)
    return {"answers": answers}


@operation(PlacedAnswerSerializer, tagged=True)
def get_answer(call: Call) -> Any:
    """Read what stands at a place.

    A place is names and row ids joined by dots, such as `farms.sites.north.area`.
    """
    (definition, answers), place = _read(call), call.path["place"]
    return {"place": place, "answer": slot_at(definition, for_draft(definition, answers), place).get()}


@operation(PlacedAnswerSerializer, WRITE, body=AnswerSerializer, tagged=True, guarded=True)
def put_answer(call: Call) -> Any:
    """Replace what stands at a place.

    At the place of a row that is not there yet, this adds the row under that id.
    """
    place, sent = call.path["place"], call.sent["answer"]
    with _changing(call, {place: sent} if place == PRODUCT else None) as (definition, answers, shaper):
        slot = slot_at(definition, answers, place)
        slot.put(shaper, sent)
    return {"place": place, "answer": slot.get()}


@operation(PlacedAnswerSerializer, WRITE, body=AnswerSerializer, status=201, tagged=True, guarded=True)
def add_row(call: Call) -> Any:
    """Add a row to the table at a place."""
    table, sent = call.path["place"], call.sent["answer"]
    with _changing(call) as (definition, answers, shaper):
        slot = new_row_in(definition, answers, table, sent)
        slot.put(shaper, sent)
    place = f"{table}.{slot.id}"
    call.headers["Location"] = call.url("get_answer", id=call.declaration.pk, place=place)
    return {"place": place, "answer": slot.get()}


@operation(None, WRITE, status=204, tagged=True, guarded=True)
def remove_answer(call: Call) -> None:
    """Remove a row, or leave a place unanswered.

    A table that loses its last row is unanswered. To say that there is none, put `[]`.
    """
    with _changing(call) as (definition, answers, _shaper):
        slot_at(definition, answers, call.path["place"]).store(None)
