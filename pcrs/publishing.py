"""The administrator's actions on PCRs. Each leaves who and when on the row that it makes or changes."""

from collections.abc import Sequence

from django.core.files import File
from django.db import IntegrityError, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from factors.common._users import User
from factors.common.canonical import canonical, digest
from factors.common.roles import Role, require_role
from factors.models import FactorSet
from pcrs import archive
from pcrs.engine.loading import MAIN, rules_in, with_shared_kinds
from pcrs.models import PcrUpload, PcrVersion, own_files


class PublishingError(Exception):
    """An action that an administrator may take, but not now. The text says why."""


def upload(user: User, files: Sequence[File]) -> PcrUpload:
    """Raises FileError where the files cannot even be read. What they say is for a worker to check."""
    require_role(user, Role.ADMINISTRATOR)
    folder = archive.read_upload(files)
    return _queue(user, archive.printable(files[0].name or "") if len(files) == 1 else MAIN, folder)


def check_again(user: User, earlier: PcrUpload) -> PcrUpload:
    require_role(user, Role.ADMINISTRATOR)
    return _queue(user, earlier.name, archive.Folder(own_files(earlier.sources), earlier.ignored))


@transaction.atomic
def _queue(user: User, name: str, folder: archive.Folder) -> PcrUpload:
    job = PcrUpload(
        name=name,
        files=canonical(with_shared_kinds(folder.files)),
        ignored=folder.ignored,
        factor_set=FactorSet.current(),
        uploaded_by=user,
    )
    job.enqueue()
    return job


def obstacle(upload: PcrUpload) -> str:
    """Why the upload cannot be published, if it cannot."""
    if upload.version_id:
        return _("This upload has been published already.")
    if not upload.holds:
        return _("Only an upload that has been checked and has no fault can be published.")
    if upload.is_stale:
        return _("The factor set or the software has changed since this check. Check the files again.")
    if PcrVersion.objects.current().filter(digest=digest(rules_in(upload.sources))).exists():
        return _("These rules are the same as those of the current version, so there is nothing to publish.")
    return ""


@transaction.atomic
def publish(user: User, upload: PcrUpload, number: int | None = None) -> PcrVersion:
    """`number` is the one that the administrator was told the version would get."""
    require_role(user, Role.ADMINISTRATOR)
    upload = PcrUpload.objects.select_for_update(no_key=True).get(pk=upload.pk)
    if reason := obstacle(upload):
        raise PublishingError(reason)
    overtaken = PublishingError(_("Another version of this PCR has just been published. Look at the changes again."))
    try:
        upload.version = version = PcrVersion.publish(upload.sources, published_by=user)
    except IntegrityError:
        raise overtaken from None
    if number not in (None, version.number):
        raise overtaken
    upload.save(update_fields=["version"])
    return version


@transaction.atomic
def retire(user: User, version: PcrVersion) -> None:
    """No declaration starts under it any more. Those that have it keep it."""
    require_role(user, Role.ADMINISTRATOR)
    if PcrVersion.objects.select_for_update(no_key=True).values_list("retired_at", flat=True).get(pk=version.pk):
        raise PublishingError(_("This version is retired already."))
    version.retired_at, version.retired_by = timezone.now(), user
    version.save(update_fields=["retired_at", "retired_by"])
