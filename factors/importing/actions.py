"""What an administrator can do with a file of factors."""

import hashlib
from typing import Any

from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from factors.common._users import User
from factors.common.roles import Role, require_role
from factors.drafting import DraftError
from factors.importing.mapping import Mapping
from factors.importing.models import FactorImport, SavedMapping

Step = FactorImport.Step


@transaction.atomic
def upload(
    user: User, name: str, content: bytes, encoding: str = "", saved: SavedMapping | None = None
) -> FactorImport:
    require_role(user, Role.ADMINISTRATOR)
    job = FactorImport(
        user=user,
        language=translation.get_language() or "en",
        name=name[-200:],
        content=content,
        sha256=hashlib.sha256(content).hexdigest(),
        encoding=encoding,
        step=Step.FIT if saved else Step.GUESS,
        mapping_json=saved.content if saved else "",
    )
    job.enqueue()
    return job


def choose_table(user: User, job: FactorImport, sheet: str, header_row: int | None) -> None:
    _queue(user, job, step=Step.GUESS, sheet=sheet, header_row=header_row)


def preview(user: User, job: FactorImport, mapping: Mapping) -> None:
    _queue(user, job, step=Step.PREVIEW, mapping_json=mapping.model_dump_json())


def start_import(user: User, job: FactorImport, mapping: Mapping, *, may_take_keys: bool = False) -> None:
    _queue(user, job, step=Step.IMPORT, mapping_json=mapping.model_dump_json(), may_take_keys=may_take_keys)


def discard(user: User, job: FactorImport) -> None:
    require_role(user, Role.ADMINISTRATOR)
    if not _idle(job).delete()[0]:
        raise DraftError(_("This file is being read or has been imported, so it cannot be discarded."))


def save_mapping(user: User, name: str, mapping: Mapping) -> None:
    """Without the last row and the year, which belong to one edition."""
    require_role(user, Role.ADMINISTRATOR)
    content = mapping.but(last_row=None, year="").model_dump_json()
    SavedMapping.objects.update_or_create(name=name, defaults={"content": content})


def forget_mapping(user: User, saved: SavedMapping) -> None:
    require_role(user, Role.ADMINISTRATOR)
    saved.delete()


def _idle(job: FactorImport) -> Any:
    """The job's row, unless it has moved on since it was loaded."""
    ended = (FactorImport.Status.DONE, FactorImport.Status.FAILED)
    return FactorImport.objects.filter(pk=job.pk, updated_at=job.updated_at, status__in=ended, imported_at=None)


@transaction.atomic
def _queue(user: User, job: FactorImport, **changes: Any) -> None:
    require_role(user, Role.ADMINISTRATOR)
    afresh = {"status": job.Status.QUEUED, "progress": 0, "attempts": 0, "error": "", "finished_at": None}
    language = translation.get_language() or "en"
    if not _idle(job).update(**afresh, **changes, user=user, language=language, updated_at=timezone.now()):
        raise DraftError(_("This import has moved on since you opened the page. Nothing was done: look again first."))
    job.enqueue()
