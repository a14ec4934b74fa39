"""Where a published verification stands today: its status, and its neighbours in the product's history."""

from dataclasses import dataclass
from functools import cached_property

from django.db.models import QuerySet

from declarations.models import Verification
from declarations.registry.status import Status
from declarations.services._hold import is_held


def published() -> QuerySet[Verification]:
    """Everything that has ever been published. No public page may start from anything else."""
    return Verification.objects.exclude(published_at=None)


@dataclass
class RegistryStatus:
    verification: Verification

    @cached_property
    def status(self) -> Status:
        return Status.of(self.verification)

    @property
    def tone(self) -> str:
        if self.status == Status.VALID and not is_held():
            return "success"
        return "error" if self.status == Status.WITHDRAWN else "warning"

    @cached_property
    def successor(self) -> Verification | None:
        return self._of_the_product().filter(pk__gt=self.verification.pk).order_by("pk").first()

    @cached_property
    def predecessor(self) -> Verification | None:
        return self._of_the_product().filter(pk__lt=self.verification.pk).order_by("pk").last()

    def _of_the_product(self) -> QuerySet[Verification]:
        return published().filter(revision__declaration__revisions=self.verification.revision_id)
