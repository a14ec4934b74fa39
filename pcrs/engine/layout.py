"""Lays a definition's blocks and members out as a tree, before any expression is bound."""

import keyword

from factors.common.messages import FileError, Message
from factors.common.messages import gettext_noop as _
from factors.flows import GWP
from pcrs.engine.expressions import DATE, FACTOR, MEASURE, TEXT, YES_NO, Type, literal
from pcrs.engine.kinds import MAX_BLOCKS, MAX_DEPTH, TOO_LARGE, Kinds, unknown
from pcrs.engine.model import DATA_CLASS, PRODUCT, RESERVED, Block, Member, Question, Value
from pcrs.engine.schema import BlockSpec, DataRule, DefinitionSpec, QuestionSpec, ValueSpec
from pcrs.engine.tables import LookupTable, quantity_at, unit_at
from pcrs.engine.yaml_file import Located, fault_at, place_of

MAX_ELEMENTS = 60_000

_CLASS_QUESTION = QuestionSpec(
    title=_("Class of data"),
    help=_(
        "Primary data were measured or recorded for this product. Secondary data are averages or published figures."
    ),
    options={"primary": _("Primary"), "secondary": _("Secondary"), "scenario": _("Scenario or estimate")},
)


class Layout:
    def __init__(self, spec: DefinitionSpec, tables: dict[str, LookupTable]) -> None:
        self.spec = spec
        self.tables = tables
        self.kinds = Kinds(spec)
        self.blocks: list[Block] = []
        self.given: dict[Question, str | None] = {}  # None: preset, and left to its default
        self.elements = 0.0

    def root(self) -> Block:
        spec = self.spec
        root = self.block("", self.kinds.kind("declaration"), None)
        last = {
            name: root.members.pop(name) for name, member in list(root.members.items()) if isinstance(member, Block)
        }
        basis = QuestionSpec(default=spec.gwp, only=list(GWP))
        product = spec.product.over(BlockSpec(kind=[PRODUCT], questions={"gwp": basis}))
        self.add(root, self.block(PRODUCT, self.kinds.expand(PRODUCT, product), root, stage=next(iter(spec.stages))))
        for stage_id, stage in spec.stages.items():
            for name, process in stage.processes.items():
                expanded = self.kinds.expand(name, process)
                if stage.applies_when:
                    both = f"({stage.applies_when}) and ({expanded.applies_when or True})"
                    where = place_of(expanded.applies_when or stage.applies_when)
                    expanded = expanded.model_copy(update={"applies_when": Located(both, where)})
                self.add(root, self.block(name, expanded, root, stage=stage_id))
        for member in last.values():
            if member.name in root.members:
                raise _taken(root.members[member.name].source, root)
            root.members[member.name] = member
        for name, constant in spec.constants.items():
            number, unit = quantity_at(constant.value)
            type_ = Type("number", unit.dimension)
            formula = literal(number, type_)
            self.add(
                root,
                Value(name=name, parent=root, spec=constant, formula=formula, type=type_, unit=unit, of=constant.of),
            )
        for name, figure in spec.figures.items():
            self.add(root, _value(name, figure, root))
        return root

    def block(self, name: str, spec: BlockSpec, parent: Block | None, stage: str = "", repeats: bool = False) -> Block:
        self.count(name, len(spec.questions) + len(spec.values) + len(spec.lines) + len(spec.checks))
        if len(self.blocks) > MAX_BLOCKS or (parent and len(list(parent.lineage())) > 2 * MAX_DEPTH):
            raise fault_at(name, TOO_LARGE)
        if spec.stage and spec.stage not in self.spec.stages:
            raise unknown(spec.stage, _("stage"), self.spec.stages)
        inherited = parent.data_rule if parent else None
        block = Block(
            name=name,
            parent=parent,
            spec=spec,
            repeats=repeats,
            stage=str(spec.stage or stage or (parent.stage if parent else "")),
            tags=frozenset(map(str, spec.tags)) | (parent.tags if parent else frozenset()),
            data_rule=spec.data.over(inherited or DataRule()) if spec.data else inherited,
            replaceable=_replaceable(spec, parent),
        )
        self.blocks.append(block)
        self.add_questions(block)
        for key, value in spec.values.items():
            self.add(block, _value(key, value, block))
        for question, scenarios in spec.scenarios.items():
            for key in scenarios:
                chosen = Located(f"{question} == '{key}'", place_of(key))
                scenario = self.block(key, self.kinds.scenario(key).model_copy(update={"applies_when": chosen}), block)
                scenario.scenario_of = str(question)
                self.add(block, scenario)
        for key, part in spec.parts.items():
            self.add(block, self.block(key, part, block))
        for key, rows in spec.rows.items():
            self.add(block, self.block(key, rows, block, repeats=True))
        return block

    def count(self, name: str, elements: float) -> None:
        self.elements += elements
        if self.elements > MAX_ELEMENTS:
            raise fault_at(name, TOO_LARGE)

    def add_questions(self, block: Block) -> None:
        spec = block.spec
        given = spec.given | (spec.preset or {})
        questions = _in_order(spec.questions)
        if spec.data or DATA_CLASS in given:
            inherits = any(DATA_CLASS in outer.members for outer in block.lineage())
            question = _CLASS_QUESTION.model_copy(update={"default": f"={DATA_CLASS}" if inherits else ""})
            questions[DATA_CLASS] = questions.pop(DATA_CLASS, QuestionSpec()).over(question)
        for name in (*given, *spec.scenarios):
            if name not in questions:
                raise unknown(name, _("question"), questions)
        for name, asked in questions.items():
            offered = {key: self.kinds.scenario(key).title for key in spec.scenarios.get(name, [])}
            member = self.question(name, asked, block, offered)
            self.add(block, member)
            if name in given or spec.preset is not None:
                self.given[member] = given.get(name)

    def question(self, name: str, spec: QuestionSpec, block: Block, scenarios: dict[str, str]) -> Question:
        if spec.table and spec.table not in self.tables:
            raise unknown(spec.table, _("table"), self.tables)
        options = scenarios | (self.tables[spec.table].titles if spec.table else spec.options)
        self.count(name, (len(options) + len(spec.unit) + len(spec.usual) + len(spec.only)) / 20)
        for option in spec.only:
            if option not in options:
                raise unknown(option, _("option"), options)
        units = tuple(map(unit_at, spec.unit)) or ((unit_at(""),) if spec.type == "number" else ())
        if options:
            type_ = Type("text", options=frozenset(map(str, options)), table=str(spec.table))
        elif units:
            type_ = Type("number", units[0].dimension) if len({unit.dimension for unit in units}) == 1 else MEASURE
        elif spec.type in _SIMPLE_TYPES:
            type_ = _SIMPLE_TYPES[spec.type]
        else:
            raise fault_at(name, _("The question “{name}” needs a type, a unit, options or a table."), name=name)
        allowed = {*(spec.only or options), *scenarios}
        offered = {str(key): str(title) for key, title in options.items() if key in allowed}
        unit = units[0] if type_.kind == "number" else None
        return Question(
            name=name, parent=block, spec=spec, type=type_, options=offered, units=units, unit=unit, of=spec.of
        )

    def add(self, block: Block, member: Member) -> None:
        name = member.name
        if name in block.members or name in RESERVED or keyword.iskeyword(name):
            raise _taken(name, block)
        if not member.title:
            raise fault_at(name, _("“{name}” needs a title."), name=name)
        member.name, member.source = str(name), name
        block.members[member.name] = member


_SIMPLE_TYPES = {"yes_no": YES_NO, "text": TEXT, "date": DATE, "factor": FACTOR}


def _replaceable(spec: BlockSpec, parent: Block | None) -> bool | None:
    if spec.replaceable is not None or parent is None:
        return spec.replaceable
    is_scenario = (spec.given | (spec.preset or {})).get(DATA_CLASS) == "scenario"
    return parent.replaceable and not is_scenario


def _taken(name: str, block: Block) -> FileError:
    text = _("The name “{name}” is taken already in {block}.")
    return fault_at(name, text, name=name, block=block.path or Message(_("the definition")))


def _value(name: str, spec: ValueSpec, block: Block) -> Value:
    return Value(name=name, parent=block, spec=spec, unit=unit_at(spec.unit) if spec.unit else None, of=spec.of)


def _in_order(questions: dict[str, QuestionSpec]) -> dict[str, QuestionSpec]:
    """As written, a kind's first, except where one says which it comes after."""
    order = [name for name, question in questions.items() if not question.after]
    for name, question in questions.items():
        if question.after:
            if question.after not in order:
                raise unknown(question.after, _("earlier question"), order)
            position = order.index(question.after) + 1
            while position < len(order) and questions[order[position]].after == question.after:
                position += 1
            order.insert(position, name)
    return {name: questions[name] for name in order}
