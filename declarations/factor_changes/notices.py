"""After a version is published: verified results stay, and owners are told where theirs would move far."""

from decimal import Decimal
from typing import Any

from django.contrib.auth import get_user_model
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet

from declarations import mail
from declarations.factor_changes.effects import Effect
from declarations.factor_changes.impact import ImpactSurvey, verified_revisions
from declarations.factor_changes.models import Announcement, Notice, Threshold
from declarations.models import AuditEntry, Declaration, Draft, Membership, Programme, ProgrammeEntry, Verification
from declarations.workflow import Action, RefusedError, lock, record, record_for_programme
from factors.common._users import User
from factors.common.roles import Role, require_role
from factors.models import FactorSet


def owners_of(declaration: Declaration) -> QuerySet[User]:
    return get_user_model().objects.filter(
        memberships__organisation=declaration.organisation_id, memberships__role=Membership.Role.OWNER
    )


@transaction.atomic
def set_threshold(user: User, percent: Decimal) -> None:
    """It holds for versions that are published from now on."""
    require_role(user, Role.ADMINISTRATOR)
    Programme.locked()
    old, new = Threshold.load(), Threshold(pk=1, percent=percent)
    try:
        new.clean_fields()
    except ValidationError as error:
        raise RefusedError(" ".join(error.messages)) from None
    if new.percent != old.percent:
        new.save()
        record_for_programme(user, ProgrammeEntry.Action.SETTINGS_CHANGED, f"factor_threshold: {old} % → {new} %")


def announce_version(**_signal: Any) -> None:
    Announcement().enqueue()


def announce_on_approval(entry: AuditEntry, **_signal: Any) -> None:
    """A revision that was in review when the version came out is not passed over."""
    if entry.action == Action.ISSUED and entry.revision and entry.revision.factor_set != FactorSet.current():
        Announcement(revision=entry.revision).enqueue()


def tell_owners(job: Announcement) -> None:
    version, threshold = FactorSet.current(), Threshold.load()
    revisions = verified_revisions().filter(pk=job.revision_id) if job.revision_id else verified_revisions()
    told = set(Notice.objects.values_list("verification__revision", flat=True))
    effects = list(ImpactSurvey(version.factors, job.report_progress).effects(revisions, Draft.objects.none()))
    for done, (subject, effect) in enumerate(effects):
        # A result with no total under the new version, or one that was zero, is past any threshold.
        is_past = effect.moves and (effect.share is None or abs(effect.share) > threshold.share)
        if is_past or subject.pk in told:
            _notify(subject.pk, version, effect, threshold, is_past)
            job.report_progress(done, len(effects))


@transaction.atomic
def _notify(revision_id: int, version: FactorSet, effect: Effect, threshold: Threshold, is_past: bool) -> None:
    verifications = Verification.objects.select_related("revision__declaration")
    verification = verifications.defer("revision__answers_json", "revision__ledger_json").get(revision=revision_id)
    declaration = verification.revision.declaration
    lock(declaration)
    if version != FactorSet.current():
        return  # the announcement of the later version follows
    fields = {"factor_set": version, "new": effect.new, "share": effect.share, "stands": is_past}
    notice, is_new = Notice.objects.update_or_create(verification=verification, defaults=fields)
    if is_new:
        record(None, declaration, Action.OUTDATED, verification.revision, f"{version.name} v{version.number}")
        for owner in owners_of(declaration):
            mail.send(owner, "factor_changes/outdated", {"notice": notice, "threshold": threshold})
