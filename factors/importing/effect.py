"""What imported factors would do to those that are there, and putting them in the draft."""

from dataclasses import dataclass, field, replace

from django.db import transaction
from django.utils.translation import gettext as _

from factors import drafting
from factors.common._users import User
from factors.factor import Factor, Factors
from factors.importing._keeping import _merged
from factors.importing.keys import slug, timeless
from factors.importing.mapping import Mapping
from factors.importing.result import some


@dataclass
class ImportEffect:
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    taken: list[tuple[Factor, Factor]] = field(default_factory=list)  # old and new, where a key changes its meaning

    @property
    def counts(self) -> dict[str, int]:
        return {"added": self.added, "changed": self.changed, "unchanged": self.unchanged}


def _over_present(factors: Factors, mapping: Mapping) -> Factors:
    """Each with what it keeps of the factor that has its key, unless that was another thing."""
    present, merged = drafting.working_set().factors, dict(factors)
    for key, new in factors.items():
        if (old := present.get(key)) and (mapping.layout == "own" or slug(old.name) == slug(new.name)):
            merged[key] = _merged(old, new)
    return merged


def effect_of(factors: Factors, mapping: Mapping, *, is_whole: bool = False) -> ImportEffect:
    """With `is_whole` the file states everything, so that its blanks are meant."""
    effect, present = ImportEffect(), drafting.working_set().factors
    for key, new in (factors if is_whole else _over_present(factors, mapping)).items():
        old = present.get(key)
        if old is None:
            effect.added += 1
        elif new == old or new == replace(old, restricted=True):
            effect.unchanged += 1
        else:
            effect.changed += 1
            # Our own table names its keys on purpose. In any other, they are made up for it.
            if mapping.layout != "own" and _identity(old) != _identity(new):
                effect.taken.append((old, new))
    return effect


@transaction.atomic
def put_in_draft(
    user: User, factors: Factors, mapping: Mapping, origin: str, *, may_take_keys: bool, is_whole: bool = False
) -> ImportEffect:
    drafting.open_draft(user)
    factors = factors if is_whole else _over_present(factors, mapping)
    effect = effect_of(factors, mapping, is_whole=True)
    if effect.taken and not may_take_keys:
        raise drafting.DraftError(
            _(
                "These keys are in use for a factor with another name, source or kind of unit: %(keys)s. "
                "Choose another start for the keys, or confirm that those factors are to be replaced."
            )
            % {"keys": some(old.key for old, _new in effect.taken)}
        )
    drafting.put(user, factors, origin=origin)
    return effect


def _identity(factor: Factor) -> tuple[object, ...]:
    return slug(factor.name), slug(timeless(factor.source)), factor.unit.dimension
