"""The audit trails: one for each declaration, and one for the programme."""

from datetime import UTC
from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from declarations.models.declaration import Declaration
from declarations.models.revision import Revision
from factors.common.canonical import digest
from factors.common.immutable import Immutable


class TrailEntry(Immutable):
    """Entries are only ever added. Each one's digest covers the one before, so a change or a gap shows."""

    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    detail = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)
    digest = models.CharField(max_length=64, default="")

    class Meta:
        abstract = True

    def what(self) -> list[Any]:
        raise NotImplementedError

    def compute_digest(self, previous: str) -> str:
        return digest([previous, self.actor_id, self.at.astimezone(UTC).isoformat(), self.detail, *self.what()])


def _actions() -> list[tuple[str, Any]]:
    return AuditEntry.Action.choices  # a function, so that a new action needs no migration


class AuditEntry(TrailEntry):
    """Who did what, when, to which revision."""

    # An action whose name starts otherwise stays within the programme.
    FOR_APPLICANT = ("declaration.", "draft.", "evidence.", "finding.", "revision.", "verification.")

    class Action(models.TextChoices):
        STARTED = "declaration.started", _("Started the declaration")
        RENAMED = "declaration.renamed", _("Renamed the product")
        EDITED = "draft.edited", _("Edited the answers")
        REOPENED = "draft.reopened", _("Opened a new draft")
        IMPORTED = "draft.imported", _("Imported answers from a spreadsheet")
        MOVED = "draft.moved", _("Moved the draft to a newer version")
        SUPPLY_TAKEN = "draft.supply_taken", _("Took a supplier's result")
        SUPPLY_REPLACED = "draft.supply_replaced", _("Moved to a supplier's newer result")
        SUPPLY_REMOVED = "draft.supply_removed", _("Removed a supplier's result")
        SUPPLY_SUPERSEDED = "declaration.supply_superseded", _("Told that a supplier's result is superseded")
        SUPPLY_EXPIRED = "declaration.supply_expired", _("Told that a supplier's result has expired")
        SUPPLY_WITHDRAWN = "declaration.supply_withdrawn", _("Told that a supplier's result is withdrawn")
        RENEWING = "draft.renewing", _("Began a renewal")
        CORRECTING = "draft.correcting", _("Began a correction")
        UPLOADED = "evidence.uploaded", _("Uploaded evidence")
        EVIDENCE_REMOVED = "evidence.removed", _("Removed evidence")
        DISCARDED = "draft.discarded", _("Discarded the draft")
        SUBMITTED = "revision.submitted", _("Submitted")
        ASSIGNED = "revision.assigned", _("Assigned a verifier")
        CONFIRMED = "revision.confirmed", _("Confirmed having no conflict of interest")
        DECLINED = "review.declined", _("Declined the assignment")
        RECUSED = "review.recused", _("Stood aside for a conflict of interest")
        RELEASED = "review.released", _("Took the review from a verifier")
        RESCHEDULED = "review.rescheduled", _("Changed the due date")
        OVERDUE = "review.overdue", _("The due date passed")
        ACCEPTED = "items.accepted", _("Accepted data items")
        UNACCEPTED = "items.unaccepted", _("Took back the acceptance of data items")
        JUDGED = "verdict.given", _("Gave a verdict")
        QUERIED = "finding.raised", _("Raised a finding")
        ANSWERED = "finding.answered", _("Answered a finding")
        FOLLOWED_UP = "finding.followed_up", _("Followed up a finding")
        CLOSED = "finding.closed", _("Closed a finding")
        NOTED_FOR_PANEL = "panel.noted", _("Wrote a note for the panel")  # never shown to the applicant
        RETURNED = "revision.returned", _("Returned to the applicant")
        RECOMMENDED = "revision.recommended", _("Recommended to the panel")
        VOTED_FOR = "panel.voted_for", _("Voted to approve")
        VOTED_RETURN = "panel.voted_return", _("Voted to return")
        VOTED_AGAINST = "panel.voted_against", _("Voted to reject")
        VOTE_CLOSED = "panel.vote_closed", _("Closed the vote")
        APPROVED = "revision.approved", _("Approved")
        REJECTED = "revision.rejected", _("Rejected")
        ISSUED = "verification.issued", _("Verification issued")
        PUBLISHED = "verification.published", _("Published")
        SUPERSEDED = "verification.superseded", _("Superseded an earlier verification")
        REMINDED = "verification.reminded", _("Reminder of the last valid day sent")
        OUTDATED = "verification.outdated", _("Told that newer emission factors would move the result")
        PROPOSED = "declaration.factor_proposed", _("Consented to sharing an own factor, and proposed it")
        PROPOSAL_WITHDRAWN = "declaration.factor_withdrawn", _("Withdrew a proposed factor")
        PROPOSAL_ACCEPTED = "declaration.factor_accepted", _("Accepted a proposed factor")
        PROPOSAL_DECLINED = "declaration.factor_declined", _("Declined a proposed factor")
        EXPIRED = "verification.expired", _("Verification expired")
        WITHDRAWN = "verification.withdrawn", _("Withdrew the verification")

    declaration = models.ForeignKey(Declaration, models.PROTECT, related_name="history")
    revision = models.ForeignKey(Revision, models.PROTECT, null=True, blank=True, related_name="history")
    action = models.CharField(max_length=40, choices=_actions)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.action

    def what(self) -> list[Any]:
        revision = self.revision
        subject = [revision.number, revision.digest] if revision else []
        return [self.action, str(self.declaration_id), *subject]

    @property
    def is_by_panel(self) -> bool:
        return self.actor_id is None and self.action.startswith("revision.")

    @property
    def is_for_applicant(self) -> bool:
        return self.action.startswith(self.FOR_APPLICANT)

    @property
    def detail_for_applicant(self) -> str:
        """The verifier's recommendation is written for the panel."""
        return self.detail if self.is_for_applicant and self.action != self.Action.RECOMMENDED else ""


def _programme_actions() -> list[tuple[str, Any]]:
    return ProgrammeEntry.Action.choices


class ProgrammeEntry(TrailEntry):
    """Who changed the settings, and who gave or took a role."""

    class Action(models.TextChoices):
        SETTINGS_CHANGED = "settings.changed", _("Changed the settings")
        APPLIED = "verifier.applied", _("Applied to be a verifier")
        VERIFIER_APPROVED = "verifier.approved", _("Approved a verifier")
        VERIFIER_DECLINED = "verifier.declined", _("Declined an application")
        VERIFIER_REVOKED = "verifier.revoked", _("Revoked a verifier")
        PANEL_NAMED = "panel.named", _("Named a panel member")
        PANEL_REMOVED = "panel.removed", _("Removed a panel member")
        ROLE_GIVEN = "role.given", _("Gave a role")
        ROLE_TAKEN = "role.taken", _("Took a role away")
        ACCOUNT_CLOSED = "account.closed", _("Closed an account")
        ACCOUNT_OPENED = "account.opened", _("Opened an account again")
        ADDRESS_CHANGED = "account.address_changed", _("Changed an account's e-mail address")
        PASSWORD_SET = "account.password_set", _("Set an account's password")
        SECOND_FACTOR_RESET = "account.second_factor_reset", _("Reset an account's two-factor authentication")
        RESTORED = "site.restored", _("Restored the site from a backup")
        RESUMED = "site.resumed", _("Ended the hold after a restore")

    action = models.CharField(max_length=40, choices=_programme_actions)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.action

    def what(self) -> list[Any]:
        return [self.action]
