"""What a spreadsheet tells its reader about a column: when it is needed, what it takes, and the PCR's help."""

from django.utils.translation import gettext as _

from declarations.editing.factor_choice import offered_factors
from declarations.editing.spreadsheets.columns import AnswerColumn, ColumnKind, is_named, opened_by
from declarations.editing.spreadsheets.spelling import Spelling
from declarations.presentation.wording import class_list
from factors.common.messages import PLACEHOLDER, in_words
from pcrs.engine.answers import as_text
from pcrs.engine.model import DATA_CLASS, Block, Named, Question
from pcrs.engine.sheet import Record, Sheet
from pcrs.engine.wording import show


class Guidance:
    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.translate = spelling.definition.translator(spelling.language, _)
        self.sheet = Sheet(spelling.definition, spelling.answers, spelling.factors)

    def choices(self, column: AnswerColumn) -> list[str]:
        """For its drop-down."""
        spelling, question = self.spelling, column.question
        if column.kind is ColumnKind.NONE:
            return [str(spelling.write(column, []))]
        if column.kind is ColumnKind.EVIDENCE and spelling.evidence:
            return list(map(spelling.evidence.write, spelling.evidence.names))
        if question is None:
            return []
        if column.kind is ColumnKind.UNIT:
            return [unit.label for unit in question.units if unit.label]
        if question.type.kind == "factor":
            offered = offered_factors(Record(self.sheet, column.block, None, "", {}), question)
            return [spelling.factor_names.write(factor.key) for factor in offered]
        if question.options or question.type.kind == "yes_no":
            return list(map(spelling.options(question).write, spelling.options(question).names))
        return []

    def need(self, column: AnswerColumn) -> str:
        """A few words on whether to fill it in."""
        question = column.question
        if column.kind is ColumnKind.ID:
            is_owner = any(it.repeats for it in list(column.block.walk())[1:]) and not is_named(column.block)
            return _("Blank for a new row, or your own code") if is_owner else _("Leave as it is; blank for a new row")
        if column.kind is ColumnKind.OWNER:
            return _("Its name or row ID") if is_named(column.block) else _("Its row ID")
        if column.kind is ColumnKind.NONE:
            return self.condition(column.block.members[column.name]) or _("Only if it has no rows")
        if column.kind is ColumnKind.EVIDENCE:
            return _("Optional")
        if question is None or column.kind is ColumnKind.UNIT:
            return ""
        conditions = [question, *(block for block, number in reversed(column.steps) if not number)]
        parts = [next(filter(None, map(self.condition, conditions)), ""), self._if_blank(question)]
        if question.name == DATA_CLASS and (rule := column.block.data_rule):
            parts.append(_("Allowed: %(classes)s") % {"classes": class_list(rule.amount)})
        if question.type.kind == "date":
            parts.append(_("Year first: 2025-04-01"))
        return "\n".join(filter(None, parts))

    def help(self, column: AnswerColumn) -> str:
        if column.kind is ColumnKind.EVIDENCE:
            return _("The names of files that you have uploaded as evidence, one on each line.")
        if column.kind is ColumnKind.REASON:
            check = next((it for it in column.block.checks if it.name == column.name), None)
            return PLACEHOLDER.sub("…", self.translate(check.message.text)) if check else ""
        if column.kind is ColumnKind.NONE:
            return _("Choose this to say that there is none. A table with no rows is otherwise unanswered.")
        question = column.question
        if question is None or column.kind is ColumnKind.UNIT:
            return ""
        return self.described(question, str(question.spec.clause))

    def described(self, element: Named, clause: str) -> str:
        where = _("(Clause %(clause)s)") % {"clause": clause} if clause else ""
        return f"{self.translate(element.spec.help)} {where}".strip()

    def about(self, block: Block) -> str:
        return "\n".join(filter(None, [self.condition(block), self.described(block, block.clause)]))

    def condition(self, element: Named) -> str:
        if element.applies is None or element.applies.is_constant:
            return ""
        question, answer = opened_by(element) or (None, None)
        if question is None or not (question.options or question.type.kind == "yes_no"):
            return _("Only where it applies")
        words = {
            "question": self.translate(question.title),
            "answer": self.spelling.options(question).write(as_text(answer)),
        }
        return _("Only if “%(question)s” is “%(answer)s”") % words

    def _if_blank(self, question: Question) -> str:
        default = question.default
        if default is None:
            return _("Optional") if question.spec.optional else ""
        if not default.is_constant or default.constant is None:
            return _("May be left blank")
        is_factor = question.type.kind == "factor"
        shown = self.spelling.factor_names.write(default.constant) if is_factor else show(default.constant, question)
        return _("If blank: %(answer)s") % {"answer": in_words(shown, self.translate)}
