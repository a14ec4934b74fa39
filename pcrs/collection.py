"""Which data an applicant must collect under a PCR, and from whom."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _

from pcrs.engine.model import DATA_CLASS, OWN_FACTORS, PRODUCT, Block, Definition, Named, Question
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record, Sheet
from pcrs.words import MAX_OPTIONS, BlankRecord, DefinitionWording, questions_behind, rests_on_a_supplier

WORTH_A_REFERENCE = 4  # questions
SETTINGS = (f"{PRODUCT}.gwp", f"{PRODUCT}.comma")  # nobody has to be asked for these


class Datum(NamedTuple):
    title: str
    help: str
    answer: str  # the units, or what else is wanted
    when: str
    if_blank: str
    is_figure: bool


@dataclass
class DataGroup:
    """A process, or a table or part within it."""

    number: str
    title: str
    clause: str
    help: str
    holder: str
    when: str
    repeats: str
    classes: str
    data: list[Datum]
    groups: list["DataGroup"] = field(default_factory=list)
    same_as: "DataGroup | None" = None

    def walk(self) -> Iterator["DataGroup"]:
        yield self
        for group in () if self.same_as else self.groups:
            yield from group.walk()

    @property
    def topics(self) -> list[str]:
        """In short: the figures that are always needed, and the tables and parts. Failing those, the alternatives."""
        found = [it.title for it in self.data if it.is_figure and not (it.when or it.if_blank)]
        for group in (it for it in self.groups if not it.when):
            holds_sites = group.depth == 1 and any(not inner.when for inner in group.groups)
            found += group.topics if holds_sites else [group.title]
        return list(dict.fromkeys(found or (it.title for it in self.groups or self.data)))

    @property
    def content(self) -> tuple[object, ...]:
        inner = ((it.title, it.holder, it.when, it.repeats, it.classes, it.content) for it in self.groups)
        return (*self.data, *inner)

    @property
    def depth(self) -> int:
        return self.number.count(".")


class ProcessData(NamedTuple):
    name: str
    stage: str
    group: DataGroup

    @property
    def holders(self) -> list[str]:
        return list(dict.fromkeys(group.holder for group in self.group.walk() if group.holder))


def collection_list(definition: Definition, only: str = "", seldom: bool = False) -> list[ProcessData]:
    """`only` names one process. `seldom` adds what the forms tuck away under “More”."""
    lister, root = _Lister(definition, seldom), BlankRecord(Sheet(definition, {}, {}), definition.root, None, "", {})
    by_name = {block.name: block for block in definition.root.children}
    blocks = [
        ("", by_name[PRODUCT]),
        *((stage.title, block) for stage in definition.stages.values() for block in stage.processes),
        ("", by_name[OWN_FACTORS]),
    ]
    processes: list[ProcessData] = []
    for stage, block in blocks:
        if group := lister.group(root.children(block)[0], str(len(processes) + 1)):
            processes.append(ProcessData(block.name, lister.words.translate(stage), group))
    processes = [process for process in processes if only in ("", process.name)]
    _refer_to_repeats(processes)
    return processes


def _refer_to_repeats(processes: list[ProcessData]) -> None:
    """A haul's legs ask the same in dozens of places, and are printed once."""
    first: dict[object, DataGroup] = {}
    for process in processes:
        for group in process.group.walk():
            if group.depth and sum(len(inner.data) for inner in group.walk()) >= WORTH_A_REFERENCE:
                earlier = first.setdefault(group.content, group)
                group.same_as = None if earlier is group else earlier


def _allowed_classes(block: Block) -> str:
    """Of the amounts entered in a block."""
    rule = block.data_rule
    holder = next((outer for outer in block.lineage() if DATA_CLASS in outer.members), None)
    question = holder.members[DATA_CLASS] if holder else None
    if rule is None or not isinstance(question, Question) or question.formula:
        return ""
    names = " / ".join(_(question.options[name]) for name in rule.amount)
    if rule.otherwise == "needs_reason" and len(rule.amount) < len(question.options):
        return _("%(classes)s; any other with a reason") % {"classes": names}
    return names


def _is_detail(question: Question) -> bool:
    return (question.spec.detail or question.path in SETTINGS) and bool(question.default or question.spec.optional)


class _Lister:
    def __init__(self, definition: Definition, seldom: bool) -> None:
        self.words, self.seldom = DefinitionWording(definition), seldom

    def is_listed(self, record: Record, element: Named) -> bool:
        """A detail is not, nor is what applies only once a detail has been changed."""
        if self.seldom:
            return True
        if isinstance(element, Question) and _is_detail(element):
            return False
        if rests_on_a_supplier(element.applies):
            return Record.is_shown(record, element)
        behind = questions_behind(element.applies)
        if not any(map(_is_detail, behind)):
            return True
        try:
            return record.applies(element) or not all(map(_is_detail, behind))
        except UnavailableError:
            return True

    def group(self, record: Record, number: str) -> DataGroup | None:
        block, translate = record.block, self.words.translate
        asked = [it for it in block.questions if it.name != DATA_CLASS and self.is_listed(record, it)]
        repeats = _("If there are any, for each: %(noun)s") if not block.spec.at_least else _("For each: %(noun)s")
        group = DataGroup(
            number=number,
            title=translate(block.title),
            clause=block.clause,
            help=translate(block.spec.help),
            holder=translate(block.spec.ask),
            when=self.words.condition(block),
            repeats=repeats % {"noun": translate(block.spec.noun or block.title)} if block.repeats else "",
            classes=_allowed_classes(block) if any(question.units for question in asked) else "",
            data=[self.datum(question) for question in asked],
        )
        for child in block.children:
            if self.is_listed(record, child) and (
                inner := self.group(record.children(child)[0], f"{number}.{len(group.groups) + 1}")
            ):
                group.groups.append(inner)
        return group if group.data or group.groups else None

    def datum(self, question: Question) -> Datum:
        words, default = self.words, question.default
        if default and default.is_constant and default.constant is not None:
            if_blank = _("If left blank: %(value)s") % {"value": words.value(default.constant, question)}
        else:
            if_blank = _("Optional.") if question.spec.optional else _("Has a default.") if default else ""
        return Datum(
            words.translate(question.title),
            words.translate(question.spec.help),
            self.answer(question),
            "" if rests_on_a_supplier(question.applies) and not self.seldom else words.condition(question),
            if_blank,
            bool(question.units),
        )

    def answer(self, question: Question) -> str:
        if question.units:
            return self.words.units(question) or _("A number")
        if len(question.options) > MAX_OPTIONS:
            return _("One of %(count)s in a list") % {"count": len(question.options)}
        if question.options:
            return " / ".join(map(self.words.translate, question.options.values()))
        kinds = {"yes_no": _("Yes or no"), "date": _("A date"), "factor": _("What it is, to choose a factor")}
        return kinds.get(question.type.kind, _("Text"))
