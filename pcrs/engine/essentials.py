"""The members that the engine reads by name. A definition may reword or narrow them, but not make them other things."""

from collections.abc import Collection, Iterator

from factors.common.messages import Fault
from factors.common.messages import gettext_noop as _
from factors.common.units import MASS, parse_unit
from factors.flows import FLOWS, GWP
from pcrs.engine.expressions import FACTOR, NOTHING, TEXT, Type
from pcrs.engine.functions import DENSITY
from pcrs.engine.model import DATA_CLASS, OWN_FACTORS, PRODUCT, Block, Member, Question, Value
from pcrs.engine.tables import unit_at
from pcrs.engine.yaml_file import fault_at, place_of


def _one_of(options: Collection[str]) -> Type:
    return Type("text", options=frozenset(options))


_KILOGRAMS = Type("number", MASS)
_CLASS = _one_of(["primary", "secondary", "scenario"])
_PRODUCT = {"gwp": _one_of(GWP), "comma": _one_of(["thousands", "decimal"])}
_OWN_FACTOR = {
    "name": TEXT,
    "source": TEXT,
    "replaces": FACTOR,
    "co2e": _KILOGRAMS,
    "per": TEXT,
    "density": DENSITY,
    "factor_class": _CLASS,
}
_OWN_FLOW = {"flow": _one_of(FLOWS), "mass": _KILOGRAMS, "energy": Type("number", parse_unit("MJ").dimension)}


def check_essentials(root: Block) -> Iterator[Fault]:
    product, own = root.members[PRODUCT], root.members.get(OWN_FACTORS)
    flows = own.members.get("flows") if isinstance(own, Block) else None
    if not (isinstance(own, Block) and own.repeats and isinstance(flows, Block) and flows.repeats):
        yield from fault_at("", _("The shared kinds are missing, or {name} is changed."), name=OWN_FACTORS).faults
        return
    assert isinstance(product, Block)
    for block, wanted in ((product, _PRODUCT), (own, _OWN_FACTOR), (flows, _OWN_FLOW)):
        for name, type_ in wanted.items():
            if not _is(block.members.get(name), type_):
                yield from _changed(block.members.get(name) or block)
    for block in root.walk():
        if DATA_CLASS in block.members and not _is(block.members[DATA_CLASS], _CLASS):
            yield from _changed(block.members[DATA_CLASS])
    for member in (product, own.members.get("co2e"), own.members.get("per")):
        if member and not _is_always_there(member):
            yield from _changed(member)
    if isinstance(per := own.members.get("per"), Question):
        yield from () if per.spec.options and not per.spec.table else _changed(per)
        for symbol in per.spec.options:
            unit_at(symbol)


def read_by_the_engine(root: Block) -> tuple[list[Member], list[Member]]:
    """Those that every total rests on, and those that it rests on where an own factor is used."""
    product, own = root.members[PRODUCT], root.members[OWN_FACTORS]
    assert isinstance(product, Block)
    assert isinstance(own, Block)
    return [product.members[name] for name in _PRODUCT], [it for block in own.walk() for it in block.members.values()]


def _is(member: Member | None, wanted: Type) -> bool:
    if not isinstance(member, Value):
        return False
    found = member.type
    if wanted.options:
        return found.options is not None and found.options <= wanted.options
    return found == NOTHING or (found.kind, found.dimension) == (wanted.kind, wanted.dimension)


def _is_always_there(member: Member) -> bool:
    if isinstance(member, Question) and (member.formula or member.spec.optional):
        return False
    return member.applies is None


def _changed(member: Member) -> tuple[Fault, ...]:
    spec = member.spec
    changes = [*getattr(spec, "options", ()), *getattr(spec, "unit", ()), spec.applies_when, member.source]
    where = next((text for text in changes if place_of(text) and not place_of(text).startswith("shared/")), "")
    return fault_at(
        where, _("{path}: the engine reads this, so it cannot be changed in this way."), path=member.path
    ).faults
