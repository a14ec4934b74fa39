"""The applicant hands a declaration in, and later publishes or withdraws it."""

import math

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from declarations import access
from declarations.domain.answers import Answers
from declarations.domain.factor_uses import trace
from declarations.models import Declaration, Draft, FactorUse, Membership, Revision, Verification
from declarations.models.declaration import supply_key, write_supplies
from declarations.services import drafts
from declarations.services.supply_chain import refuse_cycles, supplies_of
from declarations.workflow import (
    MOVES,
    Action,
    RefusedError,
    begin_as_member,
    lock,
    move,
    record,
    require_reason,
    usual_due_date,
)
from factors.common._users import User
from factors.common.canonical import canonical
from factors.common.roles import Role, roles_of
from factors.factor import Factors
from pcrs.engine.calculation import calculate
from pcrs.engine.ledger_json import pack
from pcrs.engine.sheet import Sheet
from pcrs.models import PcrVersion


@transaction.atomic
def submit(user: User, declaration: Declaration, seen: str | None = None) -> Revision:
    """Freezes the draft. `seen` is the digest of the inputs that the applicant checked."""
    draft = drafts.locked_draft(user, declaration)
    declaration.refresh_from_db()
    if text := retirement(draft):
        raise RefusedError(text)
    if seen is not None and seen != draft.inputs_digest:
        raise RefusedError(_("The answers have changed since you checked them. Check them again."))
    # Here and not in a worker: what is frozen must be the answers under this lock, even with the broker down.
    answers = draft.answers_today()
    # Only the suppliers' results that the answers name: reviewers have no need to know of the others.
    supplies = (it for it in draft.read_supplies().values() if supply_key(it) in draft.answers_json)
    frozen = Revision(factor_set=draft.factor_set, supplies_json=write_supplies(supplies))
    refuse_cycles(declaration, supplies_of(declaration, frozen))
    sheet, ledger, uses = trace(draft.pcr.definition, answers, frozen.factors)
    if count := len(ledger.obstacles):
        text = ngettext("%(count)s problem stops the submission.", "%(count)s problems stop the submission.", count)
        raise RefusedError(text % {"count": count})
    if text := _correction(draft.pcr, answers, frozen.factors, ledger.partial_total):
        raise RefusedError(text)
    revision = Revision(
        declaration=declaration,
        number=declaration.revisions.count() + 1,
        pcr=draft.pcr,
        factor_set=draft.factor_set,
        answers_json=canonical(answers),
        supplies_json=frozen.supplies_json,
        ledger_json=canonical(pack(ledger)),
        product_name=declaration.name,
        company=declaration.organisation.details,
        evidence=_attached_evidence(declaration, sheet),
        engine=ledger.engine,
        total=ledger.partial_total,
        purpose=declaration.purpose,
        submitted_by=user,
    )
    revision.due_on = usual_due_date(revision)
    revision.digest = revision.compute_digest()
    revision.save()
    FactorUse.objects.bulk_create(FactorUse(revision=revision, **use._asdict()) for use in uses)
    draft.delete()
    declaration.calculations.all().delete()
    record(user, declaration, Action.SUBMITTED, revision)
    return revision


def retirement(draft: Draft) -> str:
    """Why its version of the PCR takes no more submissions, if so. One that is only superseded still does."""
    if not draft.pcr.retired_at:
        return ""
    if successor := draft.pcr.successor():
        text = _("Version %(own)s of the PCR is retired. Move the draft to version %(other)s before you submit it.")
        return text % {"own": draft.pcr.number, "other": successor.number}
    return _("This PCR is retired, so nothing more can be submitted under it. Ask the secretariat.")


def _correction(pcr: PcrVersion, answers: Answers, factors: Factors, total: float) -> str:
    """Why this total is refused, if so. A published version goes on giving what an upgrade has shown to be wrong."""
    rules = pcr._as_corrected()
    corrected = calculate(rules, answers, factors).total if rules else None
    if corrected is None or math.isclose(corrected, total):
        return ""
    if successor := pcr.successor():
        text = _("A correction to the PCR changes this footprint. Move the draft to version %(number)s first.")
        return text % {"number": successor.number}
    return _("A correction changes this footprint. Ask the secretariat for a new version of the PCR.")


def _attached_evidence(declaration: Declaration, sheet: Sheet) -> dict[str, dict[str, str]]:
    attached = {name for record in sheet.root.walk() for name in record.evidence}
    files = {file.sha256: file for file in declaration.evidence.all() if file.sha256 in attached}
    if missing := sorted(attached - files.keys()):
        raise RefusedError(_("The evidence “%(name)s” is attached but was never uploaded.") % {"name": missing[0][:80]})
    return {sha256: {"name": file.name, "source": file.source, "period": file.period} for sha256, file in files.items()}


@transaction.atomic
def publish(user: User, verification: Verification) -> None:
    """Puts it in the public registry, in place of the declaration's earlier verifications."""
    declaration = verification.revision.declaration
    begin_as_member(user, declaration)
    if verification.valid_until < timezone.localdate():
        raise RefusedError(_("This verification has expired."))
    siblings = Verification.objects.filter(revision__declaration=declaration)
    if later := siblings.current().filter(pk__gt=verification.pk).first():
        raise RefusedError(_("%(code)s has taken its place.") % {"code": later.code})
    earlier = siblings.filter(pk__lt=verification.pk)
    move(user, verification, Action.PUBLISHED, verification.code)
    verification.published_at = timezone.now()
    verification.save(update_fields=["published_at"])
    for old in earlier.filter(state__in=MOVES[Action.SUPERSEDED].starts):
        move(user, old, Action.SUPERSEDED, old.code)


def may_withdraw(user: User, revision: Revision) -> bool:
    if access.role_in(user, revision.declaration.organisation_id) == Membership.Role.OWNER:
        return True
    return Role.SECRETARIAT in roles_of(user) and not access.is_involved(user, revision)


@transaction.atomic
def withdraw(user: User, verification: Verification, reason: str) -> None:
    """For good. Its ID is never given again, and its public page, if it has one, says that it was withdrawn."""
    if not may_withdraw(user, verification.revision):
        raise PermissionDenied(_("Only the company's owners and the secretariat may withdraw a verification."))
    declaration = verification.revision.declaration
    if access.may_edit(user, declaration):
        begin_as_member(user, declaration)
    else:
        lock(declaration)
    if verification.days_left < 0:
        raise RefusedError(_("This verification has expired."))
    verification.withdrawn_at, verification.withdrawal_reason = timezone.now(), require_reason(reason)
    verification.save(update_fields=["withdrawn_at", "withdrawal_reason"])
    move(user, verification, Action.WITHDRAWN, verification.withdrawal_reason)
