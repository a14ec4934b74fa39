from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from declarations.exchange.api.calls import Call
from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.fields import Flag, Paging, ReasonSerializer, StrictSerializer
from declarations.exchange.api.operations import REVIEW, operation, page_of
from declarations.exchange.api.resources.revisions import RevisionSerializer
from declarations.models import Revision
from declarations.review import assigning
from factors.common.roles import Role, require_role


class VerifierSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField(source="*")


class AssignmentSerializer(StrictSerializer):
    verifier = serializers.IntegerField(min_value=1, help_text="The id of an eligible verifier.")
    due_on = serializers.DateField(required=False, help_text="Without it, the programme's usual time.")


class ConfirmationSerializer(StrictSerializer):
    is_independent = Flag(help_text="True: I have no conflict of interest with this company or product.")


class DeclineSerializer(ReasonSerializer):
    has_conflict = Flag(default=False, help_text="You will then never see this declaration, in any role.")


def _eligible(call: Call) -> Any:
    call.require_reviewer()
    require_role(call.user, Role.SECRETARIAT)
    return assigning.eligible_verifiers(call.known_revision)


@operation(page_of(VerifierSerializer), query=Paging)
def list_eligible_verifiers(call: Call) -> Any:
    """List who may verify a revision, as the secretariat."""
    return call.page(_eligible(call))


@operation(RevisionSerializer, REVIEW, body=AssignmentSerializer)
def assign(call: Call) -> Revision:
    """Assign a verifier or change the due date, as the secretariat."""
    verifier = _eligible(call).filter(pk=call.sent["verifier"]).first()
    if verifier is None:
        raise ApiError.at("verifier", _("This person may not verify this declaration."))
    assigning.assign(call.user, call.known_revision, verifier, call.sent.get("due_on"))
    return call.known_revision


@operation(RevisionSerializer, REVIEW, body=ConfirmationSerializer)
def confirm_assignment(call: Call) -> Revision:
    """Take an assignment on, as its verifier. This opens the data."""
    if not call.sent["is_independent"]:
        raise ApiError.at("is_independent", _("Confirm this, or decline the assignment."))
    assigning.confirm(call.user, call.known_revision)
    return call.known_revision


@operation(None, REVIEW, body=DeclineSerializer, status=204)
def decline_assignment(call: Call) -> None:
    """Decline an assignment, as its verifier."""
    assigning.decline(call.user, call.known_revision, **call.sent)


@operation(RevisionSerializer, REVIEW, body=ReasonSerializer)
def reject(call: Call) -> Revision:
    """End a review that cannot succeed, as the secretariat."""
    assigning.reject(call.user, call.known_revision, call.sent["reason"])
    return call.known_revision
