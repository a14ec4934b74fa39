"""Importing a spreadsheet into a draft: first a preview, then all of it or nothing."""

import json
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from declarations.editing.outline import is_large
from declarations.editing.spreadsheets.models import Import
from declarations.models import Declaration
from declarations.services import drafts
from declarations.workflow import Action, RefusedError, record
from factors.common._users import User

SMALL_FILE = 30_000  # bytes of text; a packed workbook may have four times as many
KEPT_FOR = timedelta(days=7)


def preview(user: User, declaration: Declaration, name: str, content: bytes, **options: Any) -> Import:
    """Changes no answer. A small file is read at once, and a large one by a worker."""
    with transaction.atomic():
        draft = drafts.locked_draft(user, declaration)
        Import.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).only("pk").delete()
        job = Import.objects.create(
            declaration=declaration,
            user=user,
            language=translation.get_language() or "en",
            name="".join(filter(str.isprintable, name.replace("\u3000", " ")))[-200:],
            content=content,
            **options,
        )
    if is_large(draft) or len(content) > SMALL_FILE * (1 if job.place else 4):
        job.enqueue()
    else:
        job.perform()
    return job


def preview_again(user: User, job: Import) -> Import:
    """The same file, against the answers as they are now."""
    options = {name: getattr(job, name) for name in ("place", "is_pasted", "keep_others", "encoding")}
    return preview(user, job.declaration, job.name, bytes(job.content), **options)


def apply(user: User, job: Import) -> None:
    with drafts.editing(user, job.declaration) as (draft, answers):
        job.refresh_from_db()
        if job.applied_at:
            raise RefusedError(_("This import has been applied already."))
        if job.status != Import.Status.DONE or not job.basis:
            raise RefusedError(_("There is nothing to apply."))
        if not job.is_current(draft, answers):
            raise RefusedError(_("Nothing was imported, because these answers have been changed since the preview."))
        for name, group in json.loads(job.processes_json).items():
            answers.pop(name, None)
            if group is not None:
                answers[name] = group
        done = {"applied_at": timezone.now(), "content": b"", "processes_json": "{}", "preview_json": "{}"}
        Import.objects.filter(pk=job.pk).update(**done)
        record(user, job.declaration, Action.IMPORTED, detail=job.name)
