"""What differs between two versions of a PCR, once their kinds are filled in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from pcrs.engine.model import Block, Definition, Named, Question, Value
from pcrs.engine.schema import ConstantSpec, Spec, Wording
from pcrs.words import DefinitionWording

TOPICS = {
    "questions": _("Questions"),
    "blocks": _("Stages, processes and their parts"),
    "constants": _("Constants and printed factors"),
    "scenarios": _("Scenarios"),
    "tables": _("Tables"),
    "formulas": _("Calculation"),
    "checks": _("Checks"),
    "documents": _("Documents"),
    "clauses": _("Clause map"),
    "about": _("About the PCR"),
}
HOW = {"added": _("Added"), "removed": _("Removed"), "changed": _("Changed")}

# Any other word of the language stands as its author wrote it.
_WORDS = {
    "code": _("Code"),
    "title": _("Title"),
    "help": _("Help"),
    "clause": _("Clause"),
    "reading": _("Reading"),
    "applies_when": _("Applies when"),
    "unit": _("Unit"),
    "options": _("Choice"),
    "optional": _("Optional"),
    "default": _("Default"),
    "value": _("Value"),
    "formula": _("Formula"),
    "given": _("Fixed answer"),
    "legs": _("Leg"),
    "distance": _("Distance"),
    "vehicle": _("Vehicle"),
    "load": _("Load"),
    "data": _("Class of data"),
    "ask": _("Who has these data"),
    "message": _("Message"),
    "text": _("Text"),
}
_HELD = {"kind", "questions", "values", "parts", "rows", "lines", "checks", "processes", "statements"}  # compared apart
_ABOUT = ("code", "title", "summary", "notice", "issuer", "released", "standard", "country", "gwp", "declared_unit")


class RuleDifference(NamedTuple):
    what: str
    before: str
    after: str


@dataclass
class RuleChange:
    topic: str
    how: str
    title: str
    differences: tuple[RuleDifference, ...]
    places: list[str] = field(default_factory=list)  # a kind is written once and used in many

    @property
    def topic_title(self) -> str:
        return str(TOPICS[self.topic])

    @property
    def how_title(self) -> str:
        return str(HOW[self.how])


class _Thing(NamedTuple):
    topic: str
    title: str
    facts: dict[tuple[str, ...], str]
    place: str = ""
    holder: str = ""  # the key of what it is a part of


def changes(old: Definition, new: Definition) -> list[RuleChange]:
    old_words, new_words = DefinitionWording(old), DefinitionWording(new)
    before, after = dict(_things(old, old_words)), dict(_things(new, new_words))
    found: dict[object, RuleChange] = {}
    for key, thing in (after | {key: it for key, it in before.items() if key not in after}).items():
        how = "added" if key not in before else "removed" if key not in after else "changed"
        if how != "changed" and thing.holder and (thing.holder in before) != (thing.holder in after):
            continue  # it came or went with what holds it
        was, now = (side[key].facts if key in side else {} for side in (before, after))
        differences = tuple(
            RuleDifference(
                " › ".join(str(_WORDS.get(step, step)) for step in path),
                _shown(was.get(path, ""), old_words),
                _shown(now.get(path, ""), new_words),
            )
            for path in (was | now if how == "changed" else [("value",)])
            if was.get(path, "") != now.get(path, "")
        )
        if differences or how != "changed":
            change = found.setdefault(
                (thing.topic, how, thing.title, differences), RuleChange(thing.topic, how, thing.title, differences)
            )
            change.places += [thing.place] if thing.place else []
    listed = sorted(found.values(), key=lambda change: list(TOPICS).index(change.topic))
    if any(new.japanese.get(english, text) != text for english, text in old.japanese.items()):
        listed.append(RuleChange("about", "changed", str(_("The Japanese wording")), ()))
    return listed


def _shown(text: str, words: DefinitionWording) -> str:
    return words.translate(text) if isinstance(text, Wording) else text


def _flat(value: Any, path: tuple[str, ...] = ()) -> dict[tuple[str, ...], str]:
    if isinstance(value, Spec):
        value = {word: held for word, held in vars(value).items() if word not in _HELD}
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        value = {str(number): item for number, item in enumerate(value, 1)}
    if isinstance(value, dict):
        return {way: text for word, held in value.items() for way, text in _flat(held, (*path, word)).items()}
    if isinstance(value, bool):
        value = str(_("Yes") if value else _("No"))
    return {
        path: ", ".join(value) if isinstance(value, list) else value if isinstance(value, str) else str(value or "")
    }


def _things(definition: Definition, words: DefinitionWording) -> Iterator[tuple[str, _Thing]]:
    spec, translate = definition.spec, words.translate
    yield "about:", _Thing("about", translate(spec.title), _flat({word: getattr(spec, word) for word in _ABOUT}))
    for name, stage in spec.stages.items():
        yield f"stage:{name}", _Thing("blocks", translate(stage.title), _flat(stage))
    for block in definition.root.walk():
        yield from _in_block(definition, block, words)
    for key, factor in spec.factors.items():
        yield f"factor:{key}", _Thing("constants", translate(factor.title), _flat(factor))
    for name, indicator in spec.indicators.items():
        yield f"indicator:{name}", _Thing("formulas", translate(indicator.title), _flat(indicator))
    for name, table in spec.tables.items():
        key, title = f"table:{name}", translate(table.title) or name
        yield key, _Thing("tables", title, _flat(table))
        for row, cells in table.rows.items():
            yield f"{key}:{row}", _Thing("tables", translate(cells["title"] or row), _flat(cells), title, key)
    for name, document in definition.documents.items():
        key, title = f"document:{name}", translate(document.title)
        yield key, _Thing("documents", title, _flat(document.spec))
        for it in document.statements:
            yield f"{key}:{it.name}", _Thing("documents", words.template(it.text), _flat(it.spec), title, key)
    for entry in spec.clauses:
        yield (
            f"clause:{entry.clause}:{entry.text}",
            _Thing("clauses", translate(entry.text), _flat(entry), entry.clause),
        )


def _in_block(definition: Definition, block: Block, words: DefinitionWording) -> Iterator[tuple[str, _Thing]]:
    def thing(topic: str, element: Named, facts: Any, title: str = "") -> _Thing:
        holder = element.parent
        if holder is None or holder.parent is None:
            return _Thing(topic, title or words.translate(element.title), _flat(facts))
        # Every new question is listed, since each is work for the applicant.
        key = "" if topic == "questions" else f"block:{holder.path}"
        return _Thing(topic, title or words.translate(element.title), _flat(facts), words.trail(holder), key)

    if block.parent:
        facts = {word: held for word, held in vars(block.spec).items() if word not in _HELD}
        facts |= {"stage": block.stage, "repeats": block.repeats}
        if block.scenario_of:
            facts |= {"legs": definition.spec.scenarios[block.name].legs, "applies_when": ""}
        elif block.parent.scenario_of and block.name.removeprefix("leg_").isdigit():
            facts = {}  # told with its scenario
        yield f"block:{block.path}", thing("scenarios" if block.scenario_of else "blocks", block, facts)
    for member in block.members.values():
        if isinstance(member, Question) and member in block.questions:
            options = {key: Wording(title) for key, title in member.options.items() if not member.spec.table}
            yield f"question:{member.path}", thing("questions", member, vars(member.spec) | {"options": options})
        elif isinstance(member, Question):
            if not member.never_applies:  # the definition answers it, perhaps by its default
                facts = {"default": member.spec.default, "applies_when": member.spec.applies_when}
                yield f"fixed:{member.path}", thing("formulas", member, facts)
        elif isinstance(member, Value) and not member.never_applies:
            topic = "constants" if isinstance(member.spec, ConstantSpec) else "formulas"
            yield f"value:{member.path}", thing(topic, member, member.spec)
    for rule in block.lines:
        yield f"line:{rule.path}", thing("formulas", rule, rule.spec)
    for check in block.checks:
        yield f"check:{check.path}", thing("checks", check, check.spec, words.template(check.message))
