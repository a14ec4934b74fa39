"""A new declaration from an existing one: for a sister product, for next year, or to try something out."""

from django.db import transaction
from django.utils.translation import gettext as _

from declarations.domain.answers import for_draft
from declarations.models import Declaration, Draft, Evidence, Revision, _checksums
from declarations.services import drafts
from declarations.workflow import Action, begin_as_member, record
from factors.common._users import User
from factors.common.canonical import canonical


@transaction.atomic
def copy_declaration(user: User, original: Declaration, name: str, revision: Revision | None = None) -> Declaration:
    """From a revision, or else the draft. It keeps their PCR version and factor set, and so their result."""
    begin_as_member(user, original)
    source = revision or drafts.locked_draft(user, original)
    copy = Declaration.objects.create(organisation=original.organisation, name=name, pcr_slug=original.pcr_slug)
    # Whoever wrote these answers may not verify them under another name.
    copy.editors.add(*original.editors.all())
    answers_json = canonical(for_draft(source.pcr.definition, source.read_answers()))
    pinned = {"pcr": source.pcr, "factor_set": source.factor_set, "supplies_json": source.supplies_json}
    Draft.objects.create(declaration=copy, answers_json=answers_json, **pinned)
    files = original.evidence.filter(uploaded_at__lte=revision.submitted_at) if revision else original.evidence.all()
    _checksums.bulk_create(Evidence, (_evidence_for(copy, file, revision) for file in files))
    record(user, copy, Action.STARTED, detail=_("Copied from: %(original)s") % {"original": revision or original})
    return copy


def _evidence_for(copy: Declaration, file: Evidence, revision: Revision | None) -> Evidence:
    """A stored file never changes, so the two share it. It stays on the disk while either has it."""
    as_submitted = revision.evidence.get(file.sha256, {}) if revision else {}
    return Evidence(
        declaration=copy,
        sha256=file.sha256,
        sent_as=file.sent_as,
        file=file.file.name,
        name=file.name,
        size=file.size,
        source=as_submitted.get("source", file.source),
        period=as_submitted.get("period", file.period),
        uploaded_by_id=file.uploaded_by_id,
        uploaded_at=file.uploaded_at,
    )
