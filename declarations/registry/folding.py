"""The registry stores its search text as `factors.folding` spells it."""

from factors.folding import searchable, terms

__all__ = ["searchable", "terms"]
