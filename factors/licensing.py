"""Licensed data: whose values are restricted, and who may see them all the same.

A restriction holds at once and in every version, so `Factor.restricted` alone does not tell. Ask here.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from factors.common._users import Visitor
from factors.common.numbers import tidy
from factors.common.roles import roles_of
from factors.factor import Factor, Factors
from factors.models import FactorDraft, FactorSet, RestrictedSource


@lru_cache(maxsize=65_536)
def words_of(source: str) -> tuple[str, ...]:
    """Japanese has no spaces, so each of its characters is a word."""
    return tuple(re.findall(r"[0-9a-z\xdf-\u024f]+|[^\W_]", tidy(source).casefold()))


class Restrictions:
    """The restricted sources as they are now. One query, however many factors it is then asked about."""

    def __init__(self, names: Iterable[str] | None = None) -> None:
        names = RestrictedSource.objects.values_list("name", flat=True) if names is None else names
        self._names = {words: name for name in names if (words := words_of(name))}
        self._lengths = sorted({len(words) for words in self._names})
        self._found: dict[str, str | None] = {}

    def covering(self, source: str) -> str | None:
        """The restricted name that stands in `source`. Thus a sum is restricted if one of its parts is."""
        if self._names and source not in self._found:
            words = words_of(source)
            runs = (words[start : start + n] for n in self._lengths for start in range(len(words) - n + 1))
            self._found[source] = next((self._names[run] for run in runs if run in self._names), None)
        return self._found.get(source)

    def __contains__(self, factor: Factor) -> bool:
        return factor.restricted or self.covering(factor.source) is not None

    def shown(self, factor: Factor, whole: bool) -> Factor:
        """With `restricted` as it holds today, and without restricted values unless `whole`."""
        if factor not in self:
            return factor
        return replace(factor, restricted=True) if whole else withheld(factor)


def restricted_keys(factor_set: FactorSet | FactorDraft) -> frozenset[str]:
    restrictions = Restrictions()
    return frozenset(key for key, factor in factor_set.factors.items() if factor in restrictions)


def sees_restricted(user: Visitor) -> bool:
    """Administrators and reviewers do. Applicants, who have no role, do not."""
    return bool(roles_of(user))


def withheld(factor: Factor) -> Factor:
    """For showing, never for calculating. The notes go too, since they may hold the arithmetic."""
    return replace(factor, flows={}, density=None, note="", note_ja="", restricted=True)


def shown_to(user: Visitor, factors: Factors) -> Factors:
    restrictions, whole = Restrictions(), sees_restricted(user)
    return {key: restrictions.shown(factor, whole) for key, factor in factors.items()}
