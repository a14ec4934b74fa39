"""The registry stores its search text as `factors.common._folding` spells it."""

from factors.common._folding import searchable, terms

__all__ = ["searchable", "terms"]
