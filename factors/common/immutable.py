"""The base of every model whose rows are published or frozen."""

from typing import Any

from django.db import models


class ImmutableError(Exception):
    """Something that is published or frozen was about to be changed."""


class Immutable(models.Model):
    """Once stored, only the fields named in `mutable` may be saved, and the row is never deleted."""

    mutable: frozenset[str] = frozenset()

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding and not self.mutable.issuperset(kwargs.get("update_fields") or ["*"]):
            raise ImmutableError(f"{self._meta.label} {self.pk} cannot be changed")
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        raise ImmutableError(f"{self._meta.label} {self.pk} cannot be deleted")
