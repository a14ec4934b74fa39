from typing import Any

from django.db.models import Q
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import Flag, Paging, StrictSerializer, prose, search
from declarations.exchange.api.operations import REVIEW, SUBMIT, operation, page_of
from declarations.models import Finding
from declarations.models.finding import FindingQuerySet
from declarations.review.verifying import actions
from declarations.services import findings


class ReplySerializer(serializers.Serializer):
    author = serializers.CharField()
    at = serializers.DateTimeField()
    state = serializers.ChoiceField(Finding.State.values, help_text="In which it left the finding.")
    text = serializers.CharField()


class FindingSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    revision = serializers.IntegerField(source="number", help_text="On which it was raised.")
    place = serializers.CharField(help_text="Empty for the whole declaration.")
    where = serializers.CharField(source="place_name")
    text = serializers.CharField()
    severity = serializers.ChoiceField(Finding.Severity.values)
    clause = serializers.CharField()
    dispute = serializers.CharField(help_text="`amount` or `factor`, where that class of data is disputed.")
    for_panel_only = serializers.BooleanField(help_text="A company never gets such a note.")
    state = serializers.ChoiceField(Finding.State.values)
    raised_by = serializers.CharField()
    raised_at = serializers.DateTimeField()
    replies = ReplySerializer(many=True)


class FindingQuery(Paging):
    state = serializers.ChoiceField(Finding.State.values, required=False)
    severity = serializers.ChoiceField(Finding.Severity.values, required=False)
    place = search("Only this place and what lies within it.")


class TextSerializer(StrictSerializer):
    text = prose()


class RemarkSerializer(StrictSerializer):
    text = prose(required=False)


class NewFindingSerializer(TextSerializer):
    place = serializers.CharField(max_length=600, allow_blank=True, default="", help_text="Empty for the whole.")
    severity = serializers.ChoiceField(Finding.Severity.values, default=Finding.Severity.MAJOR.value)
    clause = serializers.CharField(max_length=100, allow_blank=True, default="")
    dispute = serializers.ChoiceField(Finding.Dispute.values, required=False)
    for_panel_only = Flag(default=False)


def _findings(call: Call) -> FindingQuerySet:
    if not call.is_of_revision:
        return findings.shown_to_applicant(call.declaration)
    found = Finding.objects.up_to(call.revision)
    return found if call.is_reviewer else found.for_applicant()


def _finding(call: Call, pk: int | None = None) -> Finding:
    return get_object_or_404(_findings(call).with_threads(), pk=pk or call.path["finding"])


@operation(page_of(FindingSerializer), query=FindingQuery)
def list_findings(call: Call) -> Any:
    """List the findings with their threads.

    A revision has its own and those of the revisions before it.
    """
    found = _findings(call).filter(**call.filters(state="state", severity="severity"))
    if place := call.query.get("place"):
        found = found.filter(Q(place=place) | Q(place__startswith=f"{place}."))
    return call.page(found.with_threads())


@operation(FindingSerializer, SUBMIT, body=TextSerializer)
def answer_finding(call: Call) -> Finding:
    """Answer a finding, as the applicant."""
    findings.answer(call.user, call.declaration, _finding(call).pk, call.sent["text"])
    return _finding(call)


@operation(FindingSerializer, REVIEW, body=NewFindingSerializer, status=201)
def raise_finding(call: Call) -> Finding:
    """Raise a finding, or write a note for the panel, as the verifier."""
    return _finding(call, actions.raise_finding(call.user, call.revision, **call.sent).pk)


@operation(FindingSerializer, REVIEW, body=TextSerializer)
def follow_up_finding(call: Call) -> Finding:
    """Put a finding before the applicant again, as the verifier."""
    actions.follow_up(call.user, call.revision, _finding(call).pk, call.sent["text"])
    return _finding(call)


@operation(FindingSerializer, REVIEW, body=RemarkSerializer)
def close_finding(call: Call) -> Finding:
    """Close a finding, as the verifier."""
    actions.close_finding(call.user, call.revision, _finding(call).pk, call.sent["text"])
    return _finding(call)
