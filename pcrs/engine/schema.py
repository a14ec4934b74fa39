"""The definition language: what a PCR's YAML files may hold. docs/pcr-language.md describes it.

Nearly everything is optional here, because a file may give only the part of a kind that it changes. What must be
there in the end is checked when the definition is built.
"""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    model_validator,
)

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import LARGEST
from pcrs.engine.validation import UnknownKeyError
from pcrs.engine.yaml_file import Located, place_of

FORMAT = 1
MAX_TEXT = 4000
MAX_ENTRIES = 1000  # in one list or mapping


class Wording(Located):
    """Text that people read, and so needs a translation."""


def _string(value: object) -> str:
    if not isinstance(value, str) or len(value) > MAX_TEXT:
        raise InputError(_("this must be text of at most {limit} characters"), limit=MAX_TEXT)
    return value


def _wording(value: object) -> str:
    return Wording(" ".join(_string(value).split()), place_of(value))


def _id(value: object) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,59}", _string(value)):
        raise InputError(_("an id is made of a-z, 0-9 and _, and starts with a letter"))
    return _string(value)


def _country(value: object) -> str:
    if not re.fullmatch(r"[A-Z]{2}", _string(value)):
        raise InputError(_("a country is its two capital letters, such as JP"))
    return _string(value)


def _weight(value: float) -> float:
    if not abs(value) <= LARGEST:  # so written that NaN fails too
        raise InputError(_("this is not a number that can be used"))
    return value


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


# These validators hand back the string that they were given, which knows its file and line.
String = Annotated[str, PlainValidator(_string, json_schema_input_type=str | float | bool)]
Text = Annotated[str, PlainValidator(_wording, json_schema_input_type=str)]
Id = Annotated[str, PlainValidator(_id, json_schema_input_type=str)]
Country = Annotated[str, PlainValidator(_country, json_schema_input_type=str)]
Number = Annotated[float, AfterValidator(_weight)]
Expression = String
Answer = String  # as an applicant would type it, or a formula after "="
Strings = Annotated[list[String], BeforeValidator(_listed, json_schema_input_type=list[String] | String)]

DataClass = Literal["primary", "secondary", "scenario"]
DataClasses = Annotated[list[DataClass], BeforeValidator(_listed, json_schema_input_type=list[DataClass] | DataClass)]
SeverityName = Literal["blocks_calculation", "blocks_submission", "needs_reason", "note"]
DocumentId = Literal["label", "disclosure_sheet", "declaration", "peids", "product_data_sheet"]
Basis = Literal["SAR", "TAR", "AR4", "AR5", "AR6"]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)

    @model_validator(mode="before")
    @classmethod
    def _check_keys(cls, data: Any) -> Any:
        words = cls.model_fields
        for key, value in data.items() if isinstance(data, dict) else ():
            if key not in words:
                raise UnknownKeyError(key, words)
            if isinstance(value, dict | list) and len(value) > MAX_ENTRIES:
                raise InputError(_("“{name}” may have {limit} entries at most"), name=key, limit=MAX_ENTRIES)
        return data

    def over(self, base: Self) -> Self:
        """The base with this spec's changes. Mappings merge by key; kinds and tags add up; the rest is replaced."""
        changes = {name: _merge(name, getattr(base, name), getattr(self, name)) for name in self.model_fields_set}
        return base.model_copy(update=changes)


def _merge(name: str, base: Any, change: Any) -> Any:
    if isinstance(base, Spec) and isinstance(change, Spec):
        return change.over(base)
    if isinstance(base, dict) and isinstance(change, dict):
        return base | {key: _merge("", base.get(key), value) for key, value in change.items()}
    if name in ("kind", "tags"):
        return list(dict.fromkeys([*base, *change]))
    return change


class Element(Spec):
    title: Text = ""
    help: Text = ""
    clause: String = ""
    reading: Text = ""
    """How an unclear clause is read. Applicants and verifiers see it."""
    applies_when: Expression = ""


class QuestionSpec(Element):
    type: Literal["number", "yes_no", "choice", "text", "date", "factor"] | None = None
    unit: Strings = []
    """One unit, or a list. A list of several dimensions takes an amount in any of them."""
    of: String = ""
    """Shown after the unit, as in kg CO2e."""
    options: dict[String, Text] = {}
    table: String = ""
    only: Strings = []
    category: Strings = []
    """The categories of factor that the form offers."""
    optional: bool = False
    default: Answer = ""
    missing: Text = ""
    """What the problem says while it is unanswered."""
    positive: bool = False
    at_least: Answer = ""
    at_most: Answer = ""
    usual: Strings = []
    after: String = ""
    detail: bool = False
    """Seldom changed, so the form tucks it away."""


class ValueSpec(Element):
    formula: Expression = ""
    unit: String = ""
    of: String = ""


def _formula_alone(value: object) -> object:
    return {"formula": value} if isinstance(value, str) else value


Value = Annotated[ValueSpec, BeforeValidator(_formula_alone, json_schema_input_type=ValueSpec | Expression)]


class ConstantSpec(Element):
    value: Answer
    of: String = ""


class LineSpec(Element):
    amount: Expression = ""
    factor: Expression = ""
    flow: Expression = ""
    """In place of a factor: the amount is itself this flow."""
    density: Expression = ""
    only: Strings = []
    """Count only these flows of the factor."""
    biogenic: bool = False
    share_of: Strings = []
    """In place of a factor: the amount is a share of the lines that have all these stages, processes or tags."""
    stage: String = ""
    tags: Strings = []
    data_class: DataClass | None = None
    factor_classes: DataClasses = []


class CheckSpec(Element):
    require: Expression = ""
    severity: SeverityName = "blocks_submission"
    message: Text = ""
    at: String = ""


class DataRule(Spec):
    amount: DataClasses = ["primary"]
    factor: DataClasses = ["primary", "secondary"]
    otherwise: Literal["blocks_submission", "needs_reason"] = "blocks_submission"
    clause: String = ""

    @model_validator(mode="after")
    def _allow_something(self) -> Self:
        if not self.amount or not self.factor:
            raise InputError(_("name at least one class of data"))
        return self


class BlockSpec(Element):
    """A process, a site, a row or a part of one."""

    kind: Strings = []
    noun: Text = ""
    """What one row is called."""
    ask: Text = ""
    """Who holds these data."""
    optional: bool = False
    at_least: int = 0
    at_most: int = 100_000
    own_page: bool = False
    data: DataRule | None = None
    stage: String = ""
    tags: Strings = []
    aside: bool = False
    """Its lines are for a figure and stay out of the total. Only this block's own tags, or its id, select them."""
    replaceable: bool | None = None
    """Whether an own factor that replaces a key counts inside. In a scenario it does not; elsewhere as above."""
    scale: Expression = ""
    given: dict[Id, Answer] = {}
    preset: dict[Id, Answer] | None = None
    """Like `given`, and nothing else is asked."""
    scenarios: dict[Id, Strings] = {}
    questions: dict[Id, QuestionSpec] = {}
    values: dict[Id, Value] = {}
    parts: dict[Id, "BlockSpec"] = {}
    rows: dict[Id, "BlockSpec"] = {}
    lines: dict[Id, LineSpec] = {}
    checks: dict[Id, CheckSpec] = {}


class Unconditional(Element):
    @model_validator(mode="after")
    def _refuse_a_condition(self) -> Self:
        if self.applies_when:
            raise InputError(_("applies_when has no effect here; put it where this is used"))
        return self


class ScenarioSpec(BlockSpec, Unconditional):
    legs: list[dict[Id, Answer]] = []


class TableSpec(Unconditional):
    columns: dict[Id, String] = {}
    """Each is a unit, or "number", "text", "yes_no" or "factor"."""
    headings: dict[Id, Text] = {}
    """What people read in place of a column's id."""
    rows: dict[String, dict[Id, String | None]] = {}


class FactorSpec(Unconditional):
    per: String
    flows: dict[String, Answer]


class StageSpec(Element):
    before_gate: bool = False
    role: Literal["", "delivery", "disposal"] = ""
    """After the gate: the stage is the delivery to the buyer, or the disposal. A buyer's row may count those."""
    processes: dict[Id, BlockSpec] = {}


class IndicatorSpec(Unconditional):
    unit: String
    of: String = ""
    weights: dict[String, Number]


class StatementSpec(Element):
    text: Text
    additional: bool = False
    """Additional information, which the panel must approve."""
    table: Literal["", "stages", "processes"] = ""
    """The text heads a table of the footprint by stage or by process."""


class DocumentSpec(Element):
    statements: dict[Id, StatementSpec] = {}


class DeclaredUnitSpec(Spec):
    """The unit in words, and what an exchange needs to know of it. A formula may give no value: unknown."""

    text: Text
    clause: String = ""
    amount: Expression
    mass: Expression
    fossil_carbon: Expression
    biogenic_carbon: Expression


class ClauseSpec(Spec):
    clause: String
    text: Text
    how: Literal["calculated", "checked", "stated", "judged"]
    by: Strings = []


class DefinitionSpec(Spec):
    """One file of a definition. A folder's files are merged, over the shared kinds."""

    format: int = FORMAT
    id: String = ""
    code: String = ""
    title: Text = ""
    summary: Text = ""
    notice: Text = ""
    issuer: Text = ""
    released: String = ""
    standard: String = ""
    country: Country = ""
    """Where its products are made, unless a site says otherwise."""
    gwp: Basis = "SAR"
    declared_unit: DeclaredUnitSpec | None = None
    constants: dict[Id, ConstantSpec] = {}
    factors: dict[String, FactorSpec] = {}
    tables: dict[Id, TableSpec] = {}
    scenarios: dict[Id, ScenarioSpec] = {}
    kinds: dict[Id, BlockSpec] = {}
    product: BlockSpec = BlockSpec()
    stages: dict[Id, StageSpec] = {}
    indicators: dict[Id, IndicatorSpec] = {}
    figures: dict[Id, ValueSpec] = {}
    documents: dict[DocumentId, DocumentSpec] = {}
    clauses: list[ClauseSpec] = []


def wordings(value: object) -> Iterator[str]:
    """Every text in a spec that people read."""
    if isinstance(value, Wording):
        yield value
    elif isinstance(value, TableSpec):
        yield from wordings([value.title, value.help, value.reading, value.headings])
        yield from (text for row in value.rows.values() for text in (row.get("title"), row.get("help")) if text)
    elif isinstance(value, Spec):
        yield from wordings(vars(value))
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from wordings(item)


def json_schema() -> dict[str, Any]:
    """For editors that complete and check YAML as it is typed."""
    schema = DefinitionSpec.model_json_schema()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "PCR definition"}
