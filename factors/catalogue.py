"""Finding factors in a version or the draft, following one through the versions, and listing their sources."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from django.db.models import Count
from django.db.models.fields.json import KT

from factors.common._folding import Search, searchable
from factors.difference import FactorChange
from factors.factor import Factor, Factors
from factors.licensing import Restrictions
from factors.models import DraftChange, FactorDraft, FactorSet, RestrictedSource, StoredFactor

SetOrDraft = FactorSet | FactorDraft


class Catalogue:
    def __init__(self, factors: Factors) -> None:
        # Not the notes: they may hold restricted values, which a search would give away.
        self._entries = [
            (searchable(it.key, it.name, it.name_ja, it.region, it.source), it) for _key, it in sorted(factors.items())
        ]
        self.sources = sorted({it.source for it in factors.values()} - {""}, key=str.casefold)
        categories = {it.category for it in factors.values()} - {""}
        self.categories = sorted(categories | {category.partition("/")[0] for category in categories})

    def find(self, query: str = "", category: str = "", source: str = "", stand_ins: str = "") -> list[Factor]:
        search = Search(query[:200])
        return [
            factor
            for text, factor in self._entries
            if search._is_in(text)
            and (not category or factor.is_in(category))
            and (not source or factor.source == source)
            and (not stand_ins or factor.is_stand_in == (stand_ins == "only"))
        ]


def catalogue_of(edition: SetOrDraft) -> Catalogue:
    return _catalogue(edition, edition.digest)


@lru_cache(maxsize=4)
def _catalogue(set_or_draft: SetOrDraft, _digest: str) -> Catalogue:
    return Catalogue(set_or_draft.factors)


class HistoryStep(NamedTuple):
    version: FactorSet | None  # none for the draft
    change: FactorChange
    edit: DraftChange | None


def history(key: str, draft: FactorDraft | None) -> list[HistoryStep]:
    """Each version that added, changed or removed the factor, newest first."""
    versions = list(FactorSet.objects.order_by("number"))
    rows = StoredFactor.objects.filter(factor_set__in=versions, key=key).values_list("factor_set", "content")
    stored = {version: Factor.from_json(content) for version, content in rows}
    edits = list(DraftChange.objects.filter(key=key).select_related("draft", "changed_by"))
    published = {edit.draft.published_as_id: edit for edit in edits}
    states: list[tuple[FactorSet | None, Factor | None, DraftChange | None]] = [
        (version, stored.get(version.pk), published.get(version.pk)) for version in versions
    ]
    if draft:
        states.append((None, draft.factors.get(key), next((edit for edit in edits if edit.draft == draft), None)))
    steps, last = [], None
    for version, factor, edit in states:
        if factor != last:
            steps.append(HistoryStep(version, FactorChange(last, factor), edit))
        last = factor
    return steps[::-1]


@dataclass(frozen=True, slots=True)
class FactorSource:
    name: str
    factors: int  # how many in the set or draft; none if only other versions use it
    licences: list[str]
    restricted_as: str | None
    marked: int  # factors that came marked as restricted


def sources_of(edition: SetOrDraft, *, with_earlier: bool = False) -> list[FactorSource]:
    restrictions, factors = Restrictions(), edition.factors.values()
    counts, marked = Counter(it.source for it in factors), Counter(it.source for it in factors if it.restricted)
    licences = defaultdict(set)
    for factor in factors:
        licences[factor.source].add(factor.licence)
    names = set(counts)
    if with_earlier:
        earlier = StoredFactor.objects.values(name=KT("content__source")).annotate(Count("pk"))
        names.update((row["name"] for row in earlier), RestrictedSource.objects.values_list("name", flat=True))
    return [
        FactorSource(name, counts[name], sorted(licences[name] - {""}), restrictions.covering(name), marked[name])
        for name in sorted(filter(None, names), key=str.casefold)
    ]
