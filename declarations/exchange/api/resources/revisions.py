from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from declarations import access
from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import Figure, Paging, ReasonSerializer, display_figure, search
from declarations.exchange.api.operations import REVIEW, SUBMIT, operation, page_of
from declarations.exchange.api.resources.pcrs import PcrReferenceSerializer
from declarations.models import AuditEntry, Purpose, Revision, Verification
from declarations.services import submission
from declarations.workflow import RefusedError
from factors.common._folding import Search


class VerificationSerializer(serializers.Serializer):
    code = serializers.CharField(help_text="The verification ID.")
    state = serializers.ChoiceField(Verification.State.values)
    total = Figure(source="revision.total", help_text="kg CO2e per declared unit.")
    total_display = serializers.SerializerMethodField(help_text="As the label prints it.")
    valid_from = serializers.DateField()
    valid_until = serializers.DateField()
    published_at = serializers.DateTimeField(allow_null=True)
    withdrawn_at = serializers.DateTimeField(allow_null=True)
    withdrawal_reason = serializers.CharField()

    def get_total_display(self, instance: Verification) -> str:
        return str(display_figure(instance.revision.total, instance.significant_digits))


class RevisionSerializer(serializers.Serializer):
    """It holds none of the data, which a verifier may not see before confirming the assignment."""

    declaration = serializers.UUIDField(source="declaration_id")
    number = serializers.IntegerField()
    product = serializers.CharField(source="product_name")
    company = serializers.CharField(source="company.name")
    pcr = PcrReferenceSerializer()
    factor_set = serializers.IntegerField(source="factor_set.number")
    purpose = serializers.ChoiceField(Purpose.values)
    state = serializers.ChoiceField(Revision.State.values)
    digest = serializers.CharField(help_text="Over the answers, the evidence and the ledger.")
    submitted_at = serializers.DateTimeField()
    due_on = serializers.DateField(allow_null=True)
    verifier = serializers.CharField(allow_null=True)
    verification = VerificationSerializer(allow_null=True)


class HistoryEntrySerializer(serializers.Serializer):
    at = serializers.DateTimeField()
    action = serializers.CharField(help_text="Such as `revision.returned`.")
    title = serializers.CharField()
    actor = serializers.CharField(allow_null=True, help_text="Null for the panel as a body, and for timed work.")
    revision = serializers.IntegerField(allow_null=True)
    detail = serializers.CharField(help_text="Such as the reason for a return.")


class RevisionQuery(Paging):
    declaration = serializers.UUIDField(required=False)
    state = serializers.ChoiceField(Revision.State.values, required=False)
    pcr = search("A PCR's slug.")
    q = search("Part of the product's name.")
    submitted_since = serializers.DateTimeField(required=False)


class HistoryQuery(Paging):
    action = search("An action, or its start, such as `revision.`.")


@operation(page_of(RevisionSerializer), query=RevisionQuery)
def list_revisions(call: Call) -> Any:
    """List a company's submissions, or a reviewer's queue, the oldest first."""
    wanted = call.filters(declaration="declaration", state="state", pcr="pcr__slug")
    wanted |= call.filters(submitted_since="submitted_at__gte")
    found = Search(call.query.get("q", ""))._among(call.known_revisions.filter(**wanted), "product_name")
    return call.page(found.select_related("verification").order_by("pk"))


@operation(RevisionSerializer)
def get_revision(call: Call) -> Revision:
    """See where a submission stands."""
    return call.known_revision


@operation(page_of(HistoryEntrySerializer), query=HistoryQuery)
def list_history(call: Call) -> Any:
    """Read the declaration's audit trail, the latest first."""
    declaration = call.revision.declaration if call.is_of_revision else call.declaration
    if call.is_reviewer:
        entries = access.history_for_reviewer(call.user, call.revision)
    else:
        entries = access.history_for_applicant(declaration)

    def shown(entry: AuditEntry) -> dict[str, Any]:
        return {
            "at": entry.at,
            "action": entry.action,
            "title": entry.get_action_display(),
            "actor": entry.actor,
            "revision": entry.revision and entry.revision.number,
            "detail": entry.detail if call.is_reviewer else entry.detail_for_applicant,
        }

    return call.page(entries.filter(**call.filters(action="action__startswith")), shown)


def _verification(call: Call) -> Verification:
    verification: Verification | None = getattr(call.revision, "verification", None)
    if verification is None:
        raise RefusedError(_("This revision has not been approved."))
    return verification


@operation(RevisionSerializer, SUBMIT)
def publish(call: Call) -> Revision:
    """Publish an approved revision in the registry."""
    submission.publish(call.user, _verification(call))
    return call.revision


@operation(RevisionSerializer, SUBMIT + REVIEW, body=ReasonSerializer)
def withdraw(call: Call) -> Revision:
    """Withdraw a verification for good.

    For the company's owners and the secretariat. The reason is public if the verification ever was.
    """
    submission.withdraw(call.user, _verification(call), call.sent["reason"])
    return call.revision
