"""A site that was restored from a backup issues nothing until the operator has gone through what may have been lost."""

from typing import Any

from django.utils.translation import gettext as _

from declarations.models import AuditEntry, Programme
from declarations.workflow import Action, RefusedError


def is_held() -> bool:
    return Programme.objects.exclude(restored_as_of=None).exists()


def explanation() -> str:
    return _(
        "This site was restored from a backup, and is on hold until its operator has checked what was lost. "
        "Until then nothing is approved or published, and the API and PACT do not answer."
    )


def refuse_while_held() -> None:
    if is_held():
        raise RefusedError(explanation())


def refuse_publication(entry: AuditEntry, **_signal: Any) -> None:
    if entry.action == Action.PUBLISHED:
        refuse_while_held()
