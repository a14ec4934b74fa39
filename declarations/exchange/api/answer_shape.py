"""Turns answers that were sent into what the forms would have stored, or says where they do not fit.

Only the shape is judged. A value that is wrong is kept as it came, as in a form, and the calculation reports it.
"""

import difflib
import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

from django.utils.translation import gettext as _

from declarations.domain.answers import new_row
from declarations.editing.saving import MAX_TYPED
from declarations.exchange.api.answer_schema import REASON_CODE
from declarations.exchange.api.errors import MAX_FAULTS, ApiError
from declarations.exchange.api.parsing import Number, printable
from pcrs.engine.answers import is_blank
from pcrs.engine.model import DECLARED_ON, PRODUCT, RESERVED, Block, Question
from pcrs.engine.sheet import ROW_ID

MAX_GROUPS = 100_000  # rows and parts in one request; `capacity` bounds the whole draft

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_LOOKS_GROUPED = re.compile(r"^(-?)(?=[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9]))")


def has_decimal_comma(answers: Any) -> bool:
    product = answers.get(PRODUCT) if isinstance(answers, dict) else None
    return isinstance(product, dict) and product.get("comma") == "decimal"


def _join(place: str, name: str) -> str:
    return f"{place}.{name}" if place else name


class AnswerNormaliser:
    """For one request. Each method gives what to store, which is None for what is unanswered or at fault."""

    def __init__(self, evidence: Collection[str], *, decimal_comma: bool, numbers_rows: bool) -> None:
        # The hash to store, under each hash that may be sent.
        self.evidence = evidence if isinstance(evidence, Mapping) else {it: it for it in evidence}
        self.decimal_comma = decimal_comma
        self.numbers_rows = numbers_rows  # as a file does. Not once a finding may be pinned to a number
        self.faults: list[tuple[str, str]] = []
        self.groups = 0

    def shape(self, method: Callable[..., Any], *args: Any) -> Any:
        shaped = method(*args)
        if self.faults:
            raise ApiError.invalid(self.faults)
        return shaped

    def fault(self, place: str, message: str) -> Any:
        self.faults.append((place, message))
        if len(self.faults) >= MAX_FAULTS:
            raise ApiError.invalid(self.faults)

    def group(self, block: Block, place: str, sent: Any) -> Any:
        self.groups += 1
        if self.groups > MAX_GROUPS:
            text = _("One request may hold %(limit)s rows and groups. Send the answers in parts.")
            raise ApiError(413, text % {"limit": f"{MAX_GROUPS:,}"})
        if not isinstance(sent, dict):
            return self.fault(place or "answers", _("A group of answers is expected here."))
        ignored = "id" if block.repeats else None if block.parent else DECLARED_ON
        shaped = {name: self.member(block, place, name, value) for name, value in sent.items() if name != ignored}
        return {name: value for name, value in shaped.items() if value is not None}

    def member(self, block: Block, holder: str, name: str, sent: Any) -> Any:
        if name not in block.answer_keys or name == "id":
            near = difflib.get_close_matches(name[:60], sorted(block.answer_keys - {"id"}), 1, 0)[0]
            text = _("The PCR does not ask for this here. Did you mean “%(near)s”?") % {"near": near}
            return self.fault(_join(holder, printable(name)), text)
        place, member = _join(holder, name), block.members.get(name)
        if sent is None:
            return None
        if isinstance(member, Block):
            return self.rows(member, place, sent) if member.repeats else self.group(member, place, sent)
        if isinstance(member, Question):
            return self.answer(member, place, sent)
        return self.attached(place, sent) if name == "evidence" else self.reasons(place, sent)

    def rows(self, block: Block, place: str, sent: Any) -> Any:
        if not isinstance(sent, list):
            return self.fault(place, _("A list of rows is expected here."))
        if len(sent) > block.spec.at_most:
            return self.fault(place, _("At most %(count)s rows fit here.") % {"count": block.spec.at_most})
        given = [row.get("id") if isinstance(row, dict) else None for row in sent]
        taken = {row_id for row_id in given if isinstance(row_id, str)}
        rows, seen = [], set()
        for number, (row_id, row) in enumerate(zip(given, sent, strict=True), 1):
            if row_id is None and (self.numbers_rows or not isinstance(row, dict)) and str(number) not in taken:
                row_id = str(number)
            if isinstance(row_id, str) and row_id in seen:
                self.fault(f"{place}.{printable(row_id)}.id", _("Another row of this table has the same id."))
            rows.append(self.row(block, place, row_id, row))
            seen.add(str(row_id) if row_id is not None else None)
        return rows

    def row(self, block: Block, table: str, row_id: Any, sent: Any) -> Any:
        row_id = new_row()["id"] if row_id is None else row_id
        if not isinstance(row_id, str) or not ROW_ID.fullmatch(row_id) or row_id in RESERVED:
            text = _("“%(id)s” cannot be a row's id. Use up to 40 letters, digits, - and _, and none of: %(words)s.")
            return self.fault(table, text % {"id": printable(str(row_id)), "words": ", ".join(sorted(RESERVED))})
        shaped = self.group(block, f"{table}.{row_id}", sent)
        return None if shaped is None else shaped | {"id": str(row_id)}

    def answer(self, question: Question, place: str, sent: Any) -> Any:
        if isinstance(sent, bool) and question.type.kind == "yes_no":
            return "yes" if sent else "no"
        if not question.units:
            return self.text(place, sent)
        if not isinstance(sent, dict):
            return self.text(place, self.unmistakable(sent))
        if not sent.keys() <= {"value", "unit"}:
            return self.fault(place, _("A quantity has a value and a unit, and nothing else."))
        value, unit = self.text(place, self.unmistakable(sent.get("value"))), self.text(place, sent.get("unit"))
        return {"value": value or "", "unit": unit or ""} if value or unit else None

    def unmistakable(self, sent: Any) -> Any:
        """Where commas are decimal, a typed 1.234 may mean 1234. A JSON number cannot, and 01.234 says so."""
        return _LOOKS_GROUPED.sub(r"\g<1>0", sent) if self.decimal_comma and isinstance(sent, Number) else sent

    def text(self, place: str, sent: Any) -> Any:
        if is_blank(sent) and not isinstance(sent, dict):
            return None
        if not isinstance(sent, str):
            return self.fault(place, _("A text or a number is expected here."))
        if len(sent) > MAX_TYPED:
            return self.fault(place, _("This is longer than %(limit)s characters.") % {"limit": f"{MAX_TYPED:,}"})
        if _UNSTORABLE.search(sent):
            return self.fault(place, _("This holds a null character, or half of a surrogate pair."))
        return str(sent).replace("\r\n", "\n")

    def attached(self, place: str, sent: Any) -> Any:
        if not isinstance(sent, list) or not all(isinstance(it, str) for it in sent):
            return self.fault(place, _("A list with the SHA-256 of each uploaded file is expected here."))
        for name in sent:
            if name not in self.evidence:
                text = _("“%(name)s” is not the SHA-256 of this declaration's evidence. Upload the file first.")
                self.fault(place, text % {"name": printable(name)})
        return list(dict.fromkeys(self.evidence.get(name) for name in sent))

    def reasons(self, place: str, sent: Any) -> Any:
        if not isinstance(sent, dict):
            return self.fault(place, _("Reasons are expected here, each under the code of its problem."))
        return {code: text for code, it in sent.items() if (text := self.reason(place, code, it))}

    def reason(self, holder: str, code: str, sent: Any) -> Any:
        if not re.fullmatch(REASON_CODE, code):
            return self.fault(f"{holder}.{printable(code)}", _("This is not the code of a problem."))
        return self.text(f"{holder}.{code}", sent)
