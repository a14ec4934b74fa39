"""One spelling for all the ways in which people type the same name. Every search box uses it.

The registry stores folded text, so a change here needs a data migration that folds that text again.
"""

import re
import unicodedata
from functools import lru_cache
from typing import Any, TypeVar

from django.db.models import QuerySet

_Rows = TypeVar("_Rows", bound=QuerySet[Any])

_HIRAGANA = {katakana: katakana - 0x60 for katakana in range(ord("ァ"), ord("ヶ") + 1)}
_FULL_SIZE = str.maketrans("ぁぃぅぇぉっゃゅょゎゕゖ", "あいうえおつやゆよわかけ")
# Accents go with the punctuation. So does the long-vowel mark, which a Japanese keyboard gives for a hyphen.
_IGNORED = re.compile(r"[^\w\s\u3099\u309a]|[_ー]")
_SPACE_IN_JAPANESE = re.compile(r"(?<=[^\x00-\x7f]) | (?=[^\x00-\x7f])")


def terms(text: str) -> list[str]:
    """The words of a query, without case, width, accents, punctuation or the difference between the kana."""
    plain = _IGNORED.sub("", unicodedata.normalize("NFKD", text).casefold())
    return unicodedata.normalize("NFC", plain).translate(_HIRAGANA).translate(_FULL_SIZE).split()


def searchable(*names: str) -> str:
    """The text in which terms are looked for. No term can reach from one name into the next."""
    return "\n".join(map(_folded, names))


@lru_cache(maxsize=50_000)  # a list's names are folded again for each search
def _folded(name: str) -> str:
    return _SPACE_IN_JAPANESE.sub("", " ".join(terms(name)))


class Search:
    """What someone typed. It finds what holds every word; a blank finds everything, and punctuation alone nothing."""

    def __init__(self, query: str) -> None:
        self._words, self._is_blank = set(terms(query)), not query.strip()

    def finds(self, *names: str | None) -> bool:
        return self._is_blank or self._is_in(searchable(*filter(None, names)))

    def _is_in(self, text: str) -> bool:
        """For text that is `searchable` already."""
        return all(map(text.__contains__, self._words)) if self._words else self._is_blank

    def _among(self, rows: _Rows, *fields: Any) -> _Rows:
        """Narrows a query set. Databases fold neither kana nor width, so the names are read and compared here."""
        if self._is_blank:
            return rows
        return rows.filter(pk__in=[pk for pk, *names in rows.values_list("pk", *fields) if self.finds(*names)])
