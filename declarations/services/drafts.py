"""The applicant's actions on a draft."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.core.files import File
from django.core.files.base import ContentFile
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations import access
from declarations.domain._photos import TangledPhotoError, without_location
from declarations.domain.answers import Answers, for_draft
from declarations.models import Declaration, Draft, Evidence, Membership, Organisation, Purpose, Revision
from declarations.services.capacity import stored_form
from declarations.workflow import Action, RefusedError, begin_as_member, record, require_reason
from factors.common._users import User
from factors.common.canonical import canonical, digest
from factors.models import FactorSet
from pcrs.models import PcrVersion

MAX_EVIDENCE_BYTES = 25 * 1024 * 1024
ONE_SITTING = timedelta(hours=1)  # the edits of one get one audit entry


@transaction.atomic
def create_company(user: User, organisation: Organisation) -> Organisation:
    organisation.save()
    Membership.objects.create(organisation=organisation, user=user, role=Membership.Role.OWNER)
    return organisation


@transaction.atomic
def start(
    user: User, organisation: Organisation, pcr: PcrVersion, name: str, answers: Answers | None = None
) -> Declaration:
    access.require_editor(user, organisation.pk)
    if pcr.retired_at:
        raise RefusedError(_("This version of the PCR is retired."))
    declaration = Declaration.objects.create(organisation=organisation, name=name, pcr_slug=pcr.slug)
    begin_as_member(user, declaration)
    answers_json = stored_form(for_draft(pcr.definition, answers or {}))
    Draft.objects.create(declaration=declaration, pcr=pcr, factor_set=FactorSet.current(), answers_json=answers_json)
    record(user, declaration, Action.STARTED)
    return declaration


def draft_of(declaration: Declaration) -> Draft | None:
    draft = (
        Draft.objects.filter(declaration=declaration).select_related("pcr", "factor_set").defer("pcr__files").first()
    )
    if draft:
        draft.declaration = declaration
    return draft


def locked_draft(user: User, declaration: Declaration) -> Draft:
    begin_as_member(user, declaration)
    if draft := draft_of(declaration):
        return draft
    raise RefusedError(_("This declaration has been submitted, so its answers can no longer be changed."))


@contextmanager
def editing(user: User, declaration: Declaration) -> Iterator[tuple[Draft, Answers]]:
    """The draft and its answers, locked. Changes to the answers are saved at the end, or none of them is."""
    with transaction.atomic():
        draft = locked_draft(user, declaration)
        answers = draft.read_answers()
        yield draft, answers
        if (changed := stored_form(answers)) != draft.answers_json:
            draft.answers_json, draft.version = changed, draft.version + 1
            draft.save()
            _note_edit(user, declaration)


def _note_edit(user: User, declaration: Declaration) -> None:
    recent = declaration.history.filter(at__gte=timezone.now() - ONE_SITTING)
    last_other = recent.exclude(action__in=[Action.EDITED, Action.UPLOADED]).values_list("pk", flat=True).first()
    if recent.filter(actor=user, action=Action.EDITED, pk__gt=last_other or 0).exists():
        declaration.save(update_fields=["updated_at"])
    else:
        record(user, declaration, Action.EDITED)


@transaction.atomic
def rename(user: User, declaration: Declaration, name: str) -> None:
    locked_draft(user, declaration)
    declaration.name = name
    declaration.save(update_fields=["name"])
    record(user, declaration, Action.RENAMED, detail=name)


@transaction.atomic
def upload_evidence(user: User, declaration: Declaration, upload: File, source: str = "", period: str = "") -> Evidence:
    """The same content is kept once, under its first name and description. A photo loses its location."""
    locked_draft(user, declaration)
    name = "".join(filter(str.isprintable, (upload.name or "").replace("\u3000", " ")))[-200:] or "evidence"
    if not upload.size:
        raise RefusedError(_("“%(name)s” is empty.") % {"name": name})
    if upload.size > MAX_EVIDENCE_BYTES:
        raise RefusedError(
            _("“%(name)s” is larger than %(limit)s MB.") % {"name": name, "limit": MAX_EVIDENCE_BYTES >> 20}
        )
    sent = b"".join(upload.chunks())
    try:
        content = without_location(sent)
    except TangledPhotoError:
        text = _("“%(name)s” has too much metadata for its location to be removed. Save the picture again without it.")
        raise RefusedError(text % {"name": name}) from None
    sent_as, sha256 = hashlib.sha256(sent).hexdigest(), hashlib.sha256(content).hexdigest()
    # A photo that was stored before locations were removed is known by the hash that it is sent with.
    if known := declaration.evidence.filter(sha256__in=[sent_as, sha256]).order_by("pk").first():
        if sent_as not in [known.sha256, *known.sent_as]:
            known.sent_as.append(sent_as)
            known.save(update_fields=["sent_as"])
        if (source or period) and not (known.source or known.period):
            describe_evidence(user, known, source, period)
        return known
    evidence = Evidence(
        declaration=declaration,
        sha256=sha256,
        sent_as=[sent_as] if sent_as != sha256 else [],
        name=name,
        size=len(content),
        source=source,
        period=period,
        uploaded_by=user,
    )
    try:
        evidence.file.save(name, ContentFile(content))
    except OSError as error:
        raise RefusedError(_("“%(name)s” could not be stored. Try again later.") % {"name": name}) from error
    record(user, declaration, Action.UPLOADED, detail=name)
    return evidence


@transaction.atomic
def describe_evidence(user: User, evidence: Evidence, source: str, period: str, seen: str | None = None) -> None:
    """A revision keeps the description that it was submitted with. `seen` is the digest of the version shown."""
    locked_draft(user, evidence.declaration)
    stored = Evidence.objects.filter(pk=evidence.pk).first()
    if stored is None:
        raise RefusedError(_("“%(name)s” has been removed.") % {"name": evidence.name})
    if seen is not None and seen != digest(stored.version):
        text = _("Someone has just described this file as “%(source)s”, “%(period)s”. Save again to replace that.")
        raise RefusedError(text % {"source": stored.source, "period": stored.period})
    evidence.source, evidence.period = source, period
    evidence.save(update_fields=["source", "period"])
    _note_edit(user, evidence.declaration)


def restore(revision: Revision) -> Draft:
    """A draft with a revision's answers and versions. The caller holds the declaration's lock."""
    answers_json = canonical(for_draft(revision.pcr.definition, revision.read_answers()))
    return Draft.objects.create(
        declaration=revision.declaration,
        pcr=revision.pcr,
        factor_set=revision.factor_set,
        answers_json=answers_json,
        supplies_json=revision.supplies_json,
    )


@transaction.atomic
def reopen(user: User, declaration: Declaration, purpose: str = Purpose.RENEWAL, reason: str = "") -> Draft:
    """For a correction or a renewal. The verification stands until a new one is published."""
    begin_as_member(user, declaration)
    latest = declaration.revisions.first()
    if latest is None or latest.is_open or draft_of(declaration):
        raise RefusedError(_("A new draft can be opened once the last submission has been decided."))
    if not declaration.revisions.filter(state=Revision.State.APPROVED).exists():
        declaration.purpose, action = Purpose.NEW, Action.REOPENED
    elif purpose == Purpose.CORRECTION:
        declaration.purpose, action, reason = Purpose.CORRECTION, Action.CORRECTING, require_reason(reason)
    else:
        declaration.purpose, action = Purpose.RENEWAL, Action.RENEWING
    declaration.save(update_fields=["purpose"])
    record(user, declaration, action, latest, reason.strip())
    return restore(latest)
