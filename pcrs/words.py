"""A definition's parts in words, for readers who have no answers yet."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.translation import gettext as _

from factors.common.messages import fill, in_words
from factors.common.numbers import format_number
from pcrs.engine.expressions import Node
from pcrs.engine.model import Block, Definition, Named, Question, Template, Value
from pcrs.engine.sheet import Record
from pcrs.engine.wording import show, unit_label
from pcrs.models import translator

MAX_NODES = 60  # of one condition with the values that it names; a longer one is summed up
MAX_OPTIONS = 8

_OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_SIGNS = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}


class BlankRecord(Record):
    """A record with no answers, in which everything is shown and each table has one row."""

    def is_shown(self, element: Named) -> bool:
        return True

    def children(self, block: Block) -> list[Record]:
        place = self.place_of(block.name) + (".1" if block.repeats else "")
        return [BlankRecord(self.sheet, block, self, place, {})]


def named_by(node: Node | None) -> Iterator[Any]:
    """The members that a formula names."""
    return (it.subject.target for it in (node.walk() if node else ()) if it.op in ("name", "column"))


def questions_behind(node: Node | None) -> list[Question]:
    """Those whose answers decide a formula's value."""
    found, waiting = {}, [node]
    while waiting:
        for member in named_by(waiting.pop()):
            if member not in found:
                found[member] = isinstance(member, Question) and not member.formula
                waiting += [member.applies, getattr(member, "formula", None)]
    return [member for member, is_asked in found.items() if is_asked and not member.never_applies]


def rests_on_a_supplier(node: Node | None) -> bool:
    """Whether a condition asks if the row has taken a supplier's result, which most rows have not."""
    found, waiting = set[Node](), [node] if node else []
    while waiting:
        tree = waiting.pop()
        if any(it.op == "supplier_part" for it in tree.walk()):
            return True
        formulas = {formula for member in named_by(tree) if (formula := getattr(member, "formula", None))}
        waiting += formulas - found
        found |= formulas
    return False


class _TooIntricateError(Exception):
    pass


class DefinitionWording:
    def __init__(self, definition: Definition) -> None:
        self.translate = translator(definition)
        self.allowance = 0

    def trail(self, element: Named) -> str:
        above = list(element.parent.lineage())[:-1] if element.parent else []
        return " › ".join(self.translate(it.title) for it in [*reversed(above), element] if it.title)

    def template(self, template: Template) -> str:
        """With the name of each figure where a declaration has its value."""
        titles = {name: f"[{self.translate(node.subject.target.title)}]" for name, node in template.names.items()}
        return fill(self.translate(template.text), titles)

    def value(self, value: Any, member: Value) -> str:
        shown = show(value, member)
        return in_words(shown, self.translate)

    def units(self, question: Question) -> str:
        return ", ".join(unit_label(_(unit.label), question.of) for unit in question.units if unit.label)

    def quoted(self, titles: Iterable[str]) -> list[str]:
        return [_("“%(title)s”") % {"title": self.translate(title)} for title in dict.fromkeys(titles)]

    def condition(self, element: Named) -> str:
        """When it applies, or nothing where it always does."""
        node = element.applies
        if node is None or node.is_constant:
            return ""
        self.allowance = MAX_NODES
        try:
            return _("Only if %(condition)s.") % {"condition": self._holds(node, True)}
        except _TooIntricateError:
            titles = ", ".join(self.quoted(it.title for it in questions_behind(node))[:MAX_OPTIONS])
            return _("Depends on %(answers)s.") % {"answers": titles} if titles else _("Depends on other answers.")

    def _holds(self, node: Node, wanted: bool, within: str = "") -> str:
        self.allowance -= 1
        if self.allowance < 0:
            raise _TooIntricateError
        if node.op == "known" and rests_on_a_supplier(node):
            text = _("%(part)s is declared") if wanted else _("%(part)s is not declared")
            return text % {"part": self._term(node.args[0])}
        if node.op == "not":
            return self._holds(node.args[0], not wanted, within)
        if node.op in ("and", "or"):
            joint = "and" if (node.op == "and") == wanted else "or"
            if len(node.args) == 1:
                return self._holds(node.args[0], wanted, within)
            parts = [self._holds(arg, wanted, joint) for arg in node.args]
            text = _joined(parts, _("%(a)s and %(b)s") if joint == "and" else _("%(a)s, or %(b)s"))
            return f"({text})" if within not in ("", joint) else text
        if node.op == "name" and (target := node.subject.target).formula and not target.formula.is_constant:
            if target.applies and not target.applies.is_constant:
                raise _TooIntricateError
            return self._holds(target.formula, wanted, within)
        return self._choice(node, wanted) or self._fact(node, wanted)

    def _choice(self, node: Node, wanted: bool) -> str:
        """A test of one choice, or of its row in a table, as the options that pass it."""
        tested = node.args[0] if node.op in ("==", "!=", "in", "not in", "known") else node
        choice = tested.args[0] if tested.op == "cell" else tested
        if choice.op != "name" or not (options := choice.subject.target.options):
            return ""
        if not all(arg.is_constant for arg in node.args[1:]):
            return ""

        def passes(option: str) -> bool:
            value = tested.subject.cells.get(option) if tested.op == "cell" else option
            if node.op in ("==", "!="):
                return bool(value == node.args[1].constant) == (node.op == "==")
            if node.op in ("in", "not in"):
                return (value in node.subject) == (node.op == "in")
            return value is not None if node.op == "known" else bool(value)

        inside = [title for option, title in options.items() if passes(option) == wanted]
        outside = [title for option, title in options.items() if passes(option) != wanted]
        if not inside or not outside:
            return ""
        by_exclusion = len(inside) > max(len(outside), 4) or (node.op == "!=" and wanted and len(inside) > 2)
        listed = outside if by_exclusion else inside
        if len(listed) > MAX_OPTIONS:
            raise _TooIntricateError
        text = _("%(question)s is not %(answers)s") if by_exclusion else _("%(question)s is %(answers)s")
        return text % {"question": self._term(choice), "answers": _joined(self.quoted(listed), _("%(a)s or %(b)s"))}

    def _fact(self, node: Node, wanted: bool) -> str:
        if node.op == "name":
            text = _("%(question)s is answered yes") if wanted else _("%(question)s is answered no")
        elif node.op == "known":
            text = _("%(question)s is given") if wanted else _("%(question)s is not given")
        elif node.op == "any":
            text = _("%(question)s holds for some row") if wanted else _("%(question)s holds for no row")
        elif node.op in _OPPOSITES and node.args[0].type.kind == "number":
            left, right = node.args
            sign = node.op if wanted else _OPPOSITES[node.op]
            if not right.is_constant:
                limit = self._term(right)
            elif left.op == "name":
                limit = self.value(right.constant, left.subject.target)
            else:
                limit = format_number(right.constant)
            return f"{self._term(left)} {_SIGNS.get(sign, sign)} {limit}"
        else:
            raise _TooIntricateError
        return text % {"question": self._term(node.args[0] if node.args else node)}

    def _term(self, node: Node) -> str:
        if node.op in ("name", "column"):
            return self.quoted([node.subject.target.title])[0]
        if node.op == "count":
            return _("the number of %(rows)s") % {"rows": self._term(node.args[0])}
        raise _TooIntricateError


def _joined(parts: list[str], pattern: str) -> str:
    text, *rest = dict.fromkeys(parts)
    for part in rest:
        text = pattern % {"a": text, "b": part}
    return text
