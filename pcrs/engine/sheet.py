"""A declaration's answers laid out by its definition. Like a spreadsheet, it works a value out when first asked."""

import math
import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import repeat
from typing import TYPE_CHECKING, Any, cast

from factors.common.messages import InputError, Message
from factors.common.messages import gettext_noop as _
from factors.common.numbers import Comma
from factors.factor import Factor, Factors
from factors.flows import GREENHOUSE_GASES
from pcrs.engine.answers import is_blank
from pcrs.engine.expressions import VARIES, Node, Run
from pcrs.engine.model import OWN_FACTORS, PRODUCT, Block, Definition, Member, Named, Question, Value
from pcrs.engine.problems import Problem, Severity, UnavailableError

if TYPE_CHECKING:
    from pcrs.engine.ledger import Line

ROW_ID = re.compile(r"[A-Za-z0-9_-]{1,40}")
OWN_PREFIX = "own."
FAULTS = (ArithmeticError, TypeError, ValueError, RecursionError)


class Record(dict[Hashable, Any]):
    """One process, site, row or part. `record[name]` is the value, or None where it does not apply."""

    __slots__ = ("answers", "block", "failures", "number", "parent", "place", "sheet")

    def __init__(
        self,
        sheet: "Sheet",
        block: Block,
        parent: "Record | None",
        place: str,
        answers: Mapping[str, Any],
        number: int = 1,
    ) -> None:
        if sheet.allowance < math.inf:
            sheet.spend(block.size)
        self.sheet = sheet
        self.number = number  # among its table's rows
        self.block = block
        self.parent = parent
        self.place = place
        self.answers = answers
        self.failures: dict[Hashable, Problem] = {}

    def __missing__(self, name: str) -> Any:
        """`remember` and `evaluate` in one, since every value comes this way."""
        if name in self.failures:
            raise UnavailableError(self.failures[name])
        member = self.block.members[name]
        condition, compute = member.condition, member.compute
        try:
            value = self[name] = compute(self) if condition is None or condition(self) else None
        except UnavailableError as error:
            raise self._failed(name, error) from None
        except FAULTS as fault:
            raise self._failed(name, self.cannot_work_out(member, fault)) from None
        return value

    def _failed(self, key: Hashable, error: UnavailableError) -> UnavailableError:
        if error.problem:  # or else it waits for the lines, and can be had once they are made
            self.failures[key] = error.problem
        return error

    def __bool__(self) -> bool:
        return True

    def __repr__(self) -> str:
        return f"<Record {self.place}>"

    def remember(self, key: Hashable, compute: Run) -> Any:
        """Failures are kept too, or a gap in one of 2,000 rows would be searched for 2,000 times."""
        if key in self:
            return self[key]
        if key in self.failures:
            raise UnavailableError(self.failures[key])
        try:
            value = self[key] = compute(self)
        except UnavailableError as error:
            raise self._failed(key, error) from None
        return value

    def read_answers(self) -> None:
        """All at once, which is much quicker than asking for each. One that fails is left to say so when asked."""
        answers, known = self.answers, self.keys()
        for name, condition, unanswered, compute in self.block.entries:
            if name not in known:
                try:
                    if condition and not condition(self):
                        self[name] = None
                    else:
                        self[name] = compute(self) if unanswered is VARIES or name in answers else unanswered
                except (UnavailableError, *FAULTS):
                    self.peek(name)

    def peek(self, name: str) -> Any:
        """The value, or None where it cannot be had. For showing, never for calculating."""
        try:
            return self[name] if name in self.block.members else None
        except UnavailableError:
            return None

    def place_of(self, name: str) -> str:
        return f"{self.place}.{name}" if self.place else name

    def lineage(self) -> Iterator["Record"]:
        record: Record | None = self
        while record is not None:
            yield record
            record = record.parent

    def children(self, block: Block) -> list["Record"]:
        if block.repeats:
            return rows_as_listed(self, block) if self.is_shown(block) else []
        return [held] if (held := self.peek(block.name)) else []

    def is_shown(self, element: Named) -> bool:
        """Whether it is known to apply."""
        try:
            return self.applies(element)
        except UnavailableError:
            return False

    def walk(self) -> Iterator["Record"]:
        yield self
        for block in self.block.children:
            for child in self.children(block):
                yield from child.walk()

    @property
    def evidence(self) -> list[str]:
        attached = self.answers.get("evidence") or []
        listed = attached if isinstance(attached, list) else [attached]
        return [item for item in listed if isinstance(item, str) and item.strip()]

    def reason_for(self, code: str) -> tuple[str, str]:
        """The reason and where it is written. One on a process serves all its sites and rows."""
        for record in self.lineage():
            reasons = record.answers.get("reasons")
            reason = reasons.get(code) if isinstance(reasons, dict) else None
            if isinstance(reason, str) and reason.strip():
                return str(reason.strip()), record.place
        return "", self.place

    def evaluate(self, node: Node, owner: Named) -> Any:
        """Run a tree, turning arithmetic that fails into a problem."""
        try:
            value = node.run(self)
            if isinstance(value, float) and not math.isfinite(value):
                raise OverflowError
        except FAULTS as fault:
            raise self.cannot_work_out(owner, fault) from None
        return value

    def cannot_work_out(self, owner: Named, fault: Exception) -> UnavailableError:
        if isinstance(fault, ZeroDivisionError):
            text = _("“{title}” cannot be worked out, because it divides by zero. Check the figures here.")
        elif isinstance(fault, TypeError):
            text = _("“{title}” cannot be worked out, because a figure that it needs is not given.")
        else:
            text = _("“{title}” cannot be worked out from these figures. Check their size and units.")
        message = Message(text, {"title": Message(owner.title or owner.name)})
        return UnavailableError(Problem(self.place, owner.name, Severity.BLOCKS_SUBMISSION, message, owner.clause))

    def problem_from(self, fault: Exception, owner: Named) -> Problem | None:
        return (fault if isinstance(fault, UnavailableError) else self.cannot_work_out(owner, fault)).problem

    def applies(self, element: Named) -> bool:
        condition = element.condition
        try:
            return condition is None or bool(condition(self))
        except FAULTS as fault:
            raise self.cannot_work_out(element, fault) from None


class TooMuchWorkError(Exception):
    """A sheet has used up its allowance."""


class Sheet:
    def __init__(
        self, definition: Definition, answers: Mapping[str, Any], factors: Factors, allowance: float = math.inf
    ) -> None:
        self.definition = definition
        self.factors = factors
        self.allowance = allowance
        self.root = Record(self, definition.root, None, "", answers if isinstance(answers, Mapping) else {})
        self.lines: Sequence[Line] | None = None  # once they are all there
        self.asides: Sequence[Line] = ()

    def spend(self, steps: int) -> None:
        """Bounds the examples of an uploaded definition. Steps are counted, so every machine draws the same line."""
        self.allowance -= steps
        if self.allowance < 0:
            raise TooMuchWorkError

    def lines_with(self, tags: frozenset[str], lines: Sequence["Line"]) -> list["Line"]:
        self.spend(len(lines) // 10)
        return [line for line in lines if tags <= line.tags]

    @cached_property
    def comma(self) -> Comma | None:
        product = self.root.peek(PRODUCT)
        return cast(Comma | None, product.peek("comma") if product else None)

    def find(self, place: str) -> Record | None:
        """The record at a place, if it exists and applies."""
        record, rest = self.nearest(place)
        return None if rest else record

    def nearest(self, place: str) -> tuple[Record, list[str]]:
        """The innermost record on the way to a place, and the rest of the way."""
        record, steps = self.root, place.split(".") if place else []
        while steps and isinstance(block := record.block.members.get(steps[0]), Block):
            taken = 2 if block.repeats else 1
            wanted = record.place_of(".".join(steps[:taken]))
            rows = record.remember((block, "by place"), lambda r: {row.place: row for row in r.children(block)})
            if wanted not in rows:
                break
            record, steps = rows[wanted], steps[taken:]
        return record, steps

    @cached_property
    def own_factors(self) -> dict[str, Record]:
        """The applicant's own factors, by their own key and by the key that each replaces."""
        rows = self.root[OWN_FACTORS] or ()
        by_key = {_own_key(row): row for row in rows}
        return by_key | {row["replaces"]: row for row in rows if row["replaces"]}

    def factor(self, key: str, block: Block | None = None) -> tuple[Factor, str] | None:
        """A factor and its class of data, as the lines of that block count it."""
        row = self.own_factors.get(key)
        if row is None or (block and block.replaceable is False and not key.startswith(OWN_PREFIX)):
            factor = self.definition.printed_factors.get(key) or self.factors.get(key)
            if factor and (row is None or not GREENHOUSE_GASES.isdisjoint(factor.flows)):
                return factor, factor.data_class
        # Even a scenario takes an own factor where the set has no figure, or there could be no total.
        return (row.remember("$factor", _own_factor), row.peek("factor_class") or "") if row else None


def _own_key(row: Record) -> str:
    return OWN_PREFIX + row.place.rpartition(".")[2]


def _own_factor(row: Record) -> Factor:
    flows = {"CO2e": row["co2e"]}
    for other in row["flows"] or ():
        amount = other["mass"] if other["energy"] is None else other["energy"]
        if amount is None or other["flow"] is None:
            raise other.cannot_work_out(other.block, TypeError())
        flows[other["flow"]] = flows.get(other["flow"], 0) + amount
    name, source = row.peek("name") or "", row.peek("source") or ""
    return Factor(_own_key(row), row["per"], flows, row["density"], name=name, category="own", source=source)


def answer_behind(record: Record, node: Node) -> str:
    """The place of the answer that a node stands for, to pin a problem to. Failing that, the record's."""
    if node.op in ("cell", "either", "measure") and node.args:
        return answer_behind(record, node.args[0])
    if node.op != "name" or len(node.subject.path) > 1:
        return record.place
    holder, target = node.subject.start(record), node.subject.target
    if target.formula is None:
        return str(holder.place_of(target.name))
    return record.place if target.formula.is_constant else answer_behind(holder, target.formula)


def computer(member: Member) -> Run:
    """How a record gets this member's value, where it applies."""
    if isinstance(member, Block):
        return _rows(member) if member.repeats else _part(member)
    if isinstance(member, Question) and member.formula is None:
        return _answer(member)
    return _finite(cast(Node, cast(Value, member).formula))


def _finite(node: Node) -> Run:
    run = node.run
    if node.is_constant or node.op == "name" or node.type.kind not in ("number", "measure"):
        return run

    def checked(record: Record) -> Any:
        value = run(record)
        if value is not None and not math.isfinite(value):
            raise OverflowError
        return value

    return checked


def _refusal(member: Member, place: str, code: str, message: Message) -> UnavailableError:
    severity = Severity.BLOCKS_CALCULATION if member.feeds_result else Severity.BLOCKS_SUBMISSION
    return UnavailableError(Problem(place, code, severity, message, member.clause))


def _answer(question: Question) -> Run:
    name, read = question.name, question.read
    is_number = question.type.kind in ("number", "measure")
    get_default, optional = _finite(question.default) if question.default else None, question.spec.optional
    options = question.options if question.type.kind == "text" else {}

    def get(record: Record) -> Any:
        answer = record.answers.get(name)
        if type(answer) is str and answer and answer in options:
            return answer
        if answer is None or (not answer.strip() if type(answer) is str else is_blank(answer)):
            default = get_default(record) if get_default else None
            if default is not None or optional:
                return default
            message = Message(str(question.spec.missing) or _("This needs an answer."))
            raise _refusal(question, record.place_of(name), "missing", message)
        try:
            return read(answer, record.sheet.comma if is_number else None)
        except InputError as error:
            raise _refusal(question, record.place_of(name), "invalid", error.message) from None

    return get


def _part(block: Block) -> Callable[[Record], Record]:
    name = block.name

    def get(record: Record) -> Record:
        answers, place = record.answers.get(name), record.place_of(name)
        if answers is not None and not isinstance(answers, dict):
            raise _refusal(block, place, "invalid", Message(_("A group of answers is expected here.")))
        return Record(record.sheet, block, record, place, answers or {})

    return get


def _rows(block: Block) -> Callable[[Record], list[Record]]:
    name, optional, at_least, at_most = block.name, block.spec.optional, block.spec.at_least, block.spec.at_most

    def get(record: Record) -> list[Record]:
        listed = record.answers.get(name)
        if (listed is None and optional) or (listed == [] and not at_least):
            return []
        place = record.place_of(name)
        if listed is None and not at_least:
            raise _refusal(block, place, "missing", Message(_("Add a row, or say that there is none.")))
        listed = [] if listed is None else listed
        if not isinstance(listed, list) or not all(map(isinstance, listed, repeat(dict))):
            raise _refusal(block, place, "invalid", Message(_("A list of rows is expected here.")))
        if len(listed) < at_least:
            message = Message(_("Add rows: at least {count}."), {"count": str(at_least)})
            raise _refusal(block, place, "missing", Message(_("Add a row.")) if at_least == 1 else message)
        if len(listed) > at_most:
            message = Message(_("At most {count} rows fit here."), {"count": str(at_most)})
            raise _refusal(block, place, "invalid", message)
        ids = _ids(listed)
        if len(set(ids)) < len(ids) or not all(map(ROW_ID.fullmatch, ids)):
            message = Message(_("Each row needs an id of its own, made of letters, digits, - and _."))
            raise _refusal(block, place, "invalid", message)
        rows: list[Record] = record.get((block, "rows")) or _records(record, block, place, ids, listed)
        record[block, "rows"] = rows
        return rows

    return get


def _ids(listed: list[dict[str, Any]]) -> list[str]:
    return [str(row.get("id") or number) for number, row in enumerate(listed, 1)]


def _records(holder: Record, block: Block, place: str, ids: list[str], rows: list[dict[str, Any]]) -> list[Record]:
    return [Record(holder.sheet, block, holder, f"{place}.{ids[n]}", row, n + 1) for n, row in enumerate(rows)]


def rows_as_listed(record: Record, block: Block) -> list[Record]:
    """The rows that are there, even if they are too few: a form must still show them."""

    def build(_record: Record) -> list[Record]:
        listed = record.answers.get(block.name)
        rows = [row for row in listed if isinstance(row, dict)] if isinstance(listed, list) else []
        return _records(record, block, record.place_of(block.name), _ids(rows), rows)

    rows: list[Record] = record.remember((block, "rows"), build)
    return rows
