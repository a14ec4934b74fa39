"""The clause map and the readings: how each clause of the PCR's text is met."""

from collections.abc import Iterator
from typing import NamedTuple

from factors.common.messages import Fault
from factors.common.messages import gettext_noop as _
from pcrs.engine.model import DATA_CLASS, Definition, Named, Question, Value
from pcrs.engine.schema import ClauseSpec, Element
from pcrs.engine.yaml_file import Located, fault_at


class Target(NamedTuple):
    title: str
    serves: frozenset[str]


class Reading(NamedTuple):
    clause: str
    subject: str
    text: str


_CALCULATED, _CHECKED, _STATED = frozenset({"calculated"}), frozenset({"checked"}), frozenset({"stated"})


def targets(definition: Definition) -> dict[str, Target]:
    """Everything that an entry's `by` may point at, and what each can answer for."""
    found: dict[str, Target] = {}

    def add(path: str, title: str, serves: frozenset[str]) -> None:
        earlier = found.get(path, Target(title, frozenset()))
        found[path] = Target(earlier.title, earlier.serves | serves)

    for block in definition.root.walk():
        if block.parent:
            add(block.path, block.title, _CALCULATED | (_CHECKED if block.repeats else frozenset()))
        if block.scenario_of:
            add(f"scenarios.{block.name}", block.title, _CALCULATED)
        for member in block.members.values():
            if isinstance(member, Value) and not member.never_applies:
                is_checked = isinstance(member, Question) and (member in block.questions or member.name == DATA_CLASS)
                add(member.path, member.title, _CALCULATED | (_CHECKED if is_checked else frozenset()))
        for rule in block.lines:
            add(rule.path, rule.title, _CALCULATED)
        for check in block.checks:
            add(check.path, check.message.text, _CHECKED)
    for section in ("stages", "tables", "factors", "indicators"):
        for name, spec in getattr(definition.spec, section).items():
            add(f"{section}.{name}", spec.title, _CALCULATED)
    for name, document in definition.documents.items():
        add(f"documents.{name}", document.title, _STATED)
        for statement in document.statements:
            add(f"documents.{name}.{statement.name}", statement.text.text, _STATED)
    add("declared_unit", definition.declared_unit.text, _CALCULATED | _STATED)
    return found


def check_clause_map(definition: Definition) -> Iterator[Fault]:
    known = targets(definition)
    if not definition.spec.clauses:
        yield from fault_at(Located("", "clauses.yaml"), _("The definition has no clause map.")).faults
    for entry in definition.spec.clauses:
        if not entry.by and entry.how != "judged":
            yield from fault_at(entry.clause, _("Say with `by` what this clause is {how} by."), how=entry.how).faults
        for path in entry.by:
            if path not in known:
                yield from fault_at(path, _("“{path}” points at nothing."), path=path).faults
            elif entry.how not in {"judged", *known[path].serves}:
                yield from fault_at(path, _("A clause cannot be {how} by “{path}”."), path=path, how=entry.how).faults


def checklist(definition: Definition) -> list[ClauseSpec]:
    """What no engine can tell, and the verifier judges."""
    return [entry for entry in definition.spec.clauses if entry.how == "judged"]


def readings(definition: Definition) -> list[Reading]:
    named: list[Named] = [*definition.stages.values()]
    for block in definition.root.walk():
        values = [member for member in block.members.values() if isinstance(member, Value) and not member.never_applies]
        named += [block, *values, *block.lines, *block.checks]
    for document in definition.documents.values():
        named += [document, *document.statements]
    spec = definition.spec
    printed: list[Element] = [*spec.tables.values(), *spec.factors.values(), *spec.indicators.values()]
    found = [Reading(it.clause, it.title, str(it.spec.reading)) for it in named if it.spec.reading]
    found += [Reading(str(it.clause), str(it.title), str(it.reading)) for it in printed if it.reading]
    return list({reading.text: reading for reading in reversed(found)}.values())[::-1]
