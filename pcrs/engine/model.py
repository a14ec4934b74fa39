"""A definition once it is built: kinds expanded, names bound, dimensions checked."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from factors.common.messages import Translate, gettext_noop
from factors.common.units import PLAIN, Dimension, Unit
from factors.factor import Factor
from pcrs.engine.expressions import NOTHING, VARIES, Node, Run, Type
from pcrs.engine.schema import (
    BlockSpec,
    CheckSpec,
    DataRule,
    DefinitionSpec,
    Element,
    LineSpec,
    QuestionSpec,
    StageSpec,
    StatementSpec,
)

# Keys that any row may hold beside its answers.
RESERVED = frozenset({"id", "evidence", "reasons"})

# Names in the shared kinds that the engine itself reads.
PRODUCT, OWN_FACTORS, DATA_CLASS, DECLARED_ON = "product", "own_factors", "data_class", "declared_on"


@dataclass(eq=False, kw_only=True, repr=False)
class Named:
    name: str
    parent: "Block | None"
    spec: Element
    applies: Node | None = None
    source: str = ""  # the name as it was read, which knows its file and line
    title: str = field(init=False)
    clause: str = field(init=False)

    def __post_init__(self) -> None:
        self.title = str(self.spec.title)
        self.clause = str(self.spec.clause or (self.parent.clause if self.parent else ""))

    @property
    def basics(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("name", "parent", "spec", "applies", "source")}

    @property
    def path(self) -> str:
        """Its place in the definition: a place in the answers, less the row ids."""
        return f"{self.parent.path}.{self.name}" if self.parent and self.parent.parent else self.name

    @property
    def never_applies(self) -> bool:
        return self.applies is not None and self.applies.is_constant and not self.applies.constant

    @cached_property
    def condition(self) -> Run | None:
        """None where it always applies."""
        is_open = self.applies is not None and not (self.applies.is_constant and self.applies.constant)
        return self.applies.run if self.applies and is_open else None

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.path}>"


@dataclass(eq=False, kw_only=True, repr=False)
class Member(Named):
    """What an expression can name."""

    feeds_result: bool = False
    compute: Run = field(init=False)


@dataclass(eq=False, kw_only=True, repr=False)
class Value(Member):
    formula: Node | None = None
    type: Type = NOTHING
    unit: Unit | None = None
    of: str = ""
    options: Mapping[str, str] = field(default_factory=dict)


@dataclass(eq=False, kw_only=True, repr=False)
class Question(Value):
    """Asked of the applicant, unless the definition gives it a formula."""

    spec: QuestionSpec
    units: tuple[Unit, ...] = ()
    default: Node | None = None
    at_least: float = 0
    at_most: float | None = None
    usual: tuple[Node, ...] = ()
    read: Callable[[Any, Any], Any] = field(init=False)  # only where it is asked

    @property
    def unanswered(self) -> Any:
        """Its value when left blank, if that is the same for every record."""
        default = self.default.constant if self.default else None
        return VARIES if default is None and not self.spec.optional else default

    @cached_property
    def usual_by_dimension(self) -> dict[Dimension | None, Node]:
        return {node.type.dimension: node for node in reversed(self.usual)}


class Template(NamedTuple):
    text: str
    names: Mapping[str, Node]


@dataclass(eq=False, kw_only=True, repr=False)
class LineRule(Named):
    spec: LineSpec
    amount: Node
    dimension: Dimension  # of the amount, unless the applicant chooses it
    entered: str  # the question that is the amount, if one is
    factor: Node | None
    flow: Node | None
    density: Node | None
    data_class: Node
    factor_classes: tuple[str, ...]
    stage: str
    process: str
    tags: frozenset[str]
    aside: bool
    is_share: bool  # of other lines


@dataclass(eq=False, kw_only=True, repr=False)
class Check(Named):
    spec: CheckSpec
    require: Node
    message: Template


@dataclass(eq=False, kw_only=True, repr=False)
class StatementRule(Named):
    spec: StatementSpec
    text: Template


@dataclass(eq=False, kw_only=True, repr=False)
class DocumentRule(Named):
    statements: list[StatementRule]


@dataclass(eq=False, kw_only=True, repr=False)
class Stage(Named):
    spec: StageSpec
    processes: list["Block"]


class ScaleStep(NamedTuple):
    node: Node
    divides: bool


@dataclass(eq=False, kw_only=True, repr=False)
class Block(Member):
    """A process, site, row or part: the unit that answers are grouped in."""

    spec: BlockSpec
    repeats: bool = False
    scenario_of: str = ""  # the question that offers it
    stage: str = ""
    tags: frozenset[str] = frozenset()
    data_rule: DataRule | None = None
    replaceable: bool | None = None  # None under shared kinds from before the word, where all is replaced
    members: dict[str, Member] = field(default_factory=dict)
    steps: list[ScaleStep] = field(default_factory=list)
    scale_dimension: Dimension = PLAIN
    # Those that can ever apply:
    questions: list[Question] = field(default_factory=list)
    children: list["Block"] = field(default_factory=list)
    lines: list[LineRule] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    answer_keys: frozenset[str] = frozenset()
    size: int = 1  # the steps that working out one record may take

    @cached_property
    def entries(self) -> list[tuple[str, Run | None, Any, Run]]:
        """Name, condition, value when blank and computation of all that is entered, unpacked once for all records."""
        asked = [(it.name, it.condition, it.unanswered, it.compute) for it in self.questions]
        return asked + [(it.name, it.condition, VARIES, it.compute) for it in self.children]

    @cached_property
    def blocking_checks(self) -> list[Check]:
        return [check for check in self.checks if check.spec.severity == "blocks_calculation"]

    @cached_property
    def watched(self) -> list[Question]:
        """The questions whose answers the engine itself checks."""
        return [question for question in self.questions if question.usual or question.name == DATA_CLASS]

    def lineage(self) -> Iterator["Block"]:
        """This block, then each that holds it."""
        block: Block | None = self
        while block:
            yield block
            block = block.parent

    def walk(self) -> Iterator["Block"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def wants_evidence(self) -> bool:
        return any(node.op == "has_evidence" for check in self.checks for node in check.require.walk())

    @property
    def asks(self) -> bool:
        """Whether an applicant has anything to enter or attach, here or below."""
        return any(block.questions or block.repeats or block.wants_evidence for block in self.walk())


class Reference(NamedTuple):
    """The way from a record to a name: up so many levels, then down through members."""

    ups: int
    path: tuple[Member, ...]

    @property
    def target(self) -> Member:
        return self.path[-1]

    @property
    def start(self) -> Run:
        """From a record to the one that holds the first member."""
        return climb(self.ups)


@cache
def climb(levels: int) -> Run:
    return attrgetter(".".join(["parent"] * levels)) if levels else lambda record: record


@dataclass(frozen=True, eq=False, repr=False)
class Definition:
    spec: DefinitionSpec
    root: Block
    stages: Mapping[str, Stage]
    figures: Mapping[str, Value]
    documents: Mapping[str, DocumentRule]
    declared_unit: Template
    product_facts: Mapping[str, Node]
    printed_factors: Mapping[str, Factor]
    factor_uses: Mapping[str, frozenset[Dimension]]  # the keys that it names, with the dimensions that it brings
    japanese: Mapping[str, str]

    @property
    def slug(self) -> str:
        return str(self.spec.id)

    def translator(self, language: str, fallback: Translate = gettext_noop) -> Translate:
        """For this definition's texts; `fallback` has the engine's own."""
        catalogue = self.japanese if language.startswith("ja") else {}
        return lambda text: catalogue.get(text) or (fallback(text) if text else "")

    def stage_of(self, place: str) -> Stage | None:
        """The stage whose form holds an answer."""
        process = self.root.members.get(place.partition(".")[0])
        return next((stage for stage in self.stages.values() if process in stage.processes), None)
