"""What rows, answers and factors are called, so that a place can be shown in words."""

from collections.abc import Callable

from factors.common.messages import Translate
from factors.common.messages import gettext_noop as _
from factors.factor import Factor
from pcrs.engine.answers import is_blank
from pcrs.engine.model import Block, Question
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record, Sheet

# The answers that tell one row from another, the most telling first.
_TELLING = ("name", "factor", "source", "gas", "district", "vehicle", "method")


class Namer:
    def __init__(
        self,
        sheet: Sheet,
        language: str = "en",
        fallback: Translate = _,
        shown: Callable[[Factor], Factor] = lambda it: it,
    ) -> None:
        self.sheet = sheet
        self.shown = shown  # a factor as the reader may see it
        self.japanese = language.startswith("ja")
        self.translate = sheet.definition.translator(language, fallback)

    def factor(self, factor: Factor) -> str:
        if factor.category == "printed":
            return self.translate(factor.name)
        return (self.japanese and factor.name_ja) or factor.name or factor.key

    def factor_key(self, key: str, block: Block | None = None) -> str:
        try:
            found = self.sheet.factor(key, block)
        except UnavailableError:
            found = None
        return self.factor(found[0]) if found else key

    def record(self, record: Record) -> str:
        block = record.block
        if not block.repeats:
            return self.translate(block.title)
        asked = {question.name: question for question in block.questions if question.type.kind in ("text", "factor")}
        # A later choice narrows an earlier one, and what the applicant chose tells more than a default.
        choices = [name for name, question in reversed(asked.items()) if question.spec.table]
        names = [name for name in (*_TELLING, *choices) if name in asked]
        for name in sorted(names, key=lambda name: is_blank(record.answers.get(name))):
            if value := record.peek(name):
                return self.answer(asked[name], value)
        return f"{self.translate(block.spec.noun or block.title)} {record.number}"

    def answer(self, question: Question, value: str) -> str:
        if question.type.kind == "factor":
            return self.factor_key(value, question.parent)
        return self.translate(question.options[value]) if value in question.options else value

    def trail(self, place: str) -> list[str]:
        """From the process down to the row or answer. A scenario's legs go by the scenario's name."""
        record, rest = self.sheet.nearest(place)
        names = []
        for step in reversed(list(record.lineage())[:-1]):
            names.append(self.record(step))
            if step.block.scenario_of and step is not record and not step.block.asks:
                return names
        member = record.block.members.get(rest[0]) if rest else None
        return [*names, self.translate(member.title)] if member else [*names, *rest]

    def place(self, place: str) -> str:
        return " › ".join(self.trail(place))
