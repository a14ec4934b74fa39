from typing import Any

from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework import serializers

from declarations.exchange.api.calls import Call
from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.fields import Figure, Paging, ReasonSerializer, StrictSerializer, names, prose, search
from declarations.exchange.api.operations import REVIEW, operation, page_of
from declarations.exchange.api.resources.revisions import RevisionSerializer
from declarations.models import Revision, Verdict
from declarations.review.verifying import actions
from declarations.review.verifying.checklist import ReviewProgress
from declarations.review.verifying.data_items import FLAGS, DataItem
from declarations.review.verifying.points import KINDS, Point


class ProgressSerializer(serializers.Serializer):
    items = serializers.IntegerField()
    accepted = serializers.IntegerField()
    checked_share = Figure(help_text="Of the footprint, from 0 to 1, rounded down.")
    points = serializers.IntegerField()
    verdicts = serializers.IntegerField()
    open_points = names(help_text="What stands in the way of a recommendation.")


class ItemAnswerSerializer(serializers.Serializer):
    place = serializers.CharField()
    title = serializers.CharField()
    value = serializers.CharField()


class ItemSerializer(serializers.Serializer):
    place = serializers.CharField()
    name = serializers.CharField()
    clause = serializers.CharField()
    answers = ItemAnswerSerializer(many=True)
    period = serializers.CharField()
    amount_class = serializers.CharField()
    factors = names(help_text="Their keys.")
    evidence = names(help_text="The SHA-256 of each file.")
    lines = names(help_text="The ids of its lines in the ledger.")
    share = Figure(help_text="Of the total.")
    flags = serializers.ListField(child=serializers.ChoiceField(list(FLAGS)))
    accepted_in = serializers.IntegerField(allow_null=True, help_text="The revision in which it was accepted.")
    is_held_up = serializers.BooleanField(help_text="By a major finding that is not closed.")


class VerdictSerializer(StrictSerializer):
    outcome = serializers.ChoiceField(Verdict.Outcome.values)
    note = prose("With `not_satisfied` it is needed, and reaches the applicant as a major finding.", required=False)


class PointSerializer(serializers.Serializer):
    key = serializers.CharField()
    kind = serializers.ChoiceField(list(KINDS))
    title = serializers.CharField()
    clause = serializers.CharField()
    quote = serializers.CharField(help_text="The words to be judged.")
    place = serializers.CharField()
    verdict = VerdictSerializer(allow_null=True)


class ItemQuery(Paging):
    accepted = serializers.BooleanField(required=False)
    flag = serializers.ChoiceField(list(FLAGS), required=False)
    place = search("Only this place and what lies within it.")


class PointQuery(Paging):
    judged = serializers.BooleanField(required=False)


class PlacesSerializer(StrictSerializer):
    places = serializers.ListField(child=serializers.CharField(max_length=600), allow_empty=False, max_length=50_000)


class LeftOutSerializer(serializers.Serializer):
    left_out = names(help_text="The places that stay unaccepted, because a major finding on them is not closed.")


class RecommendationSerializer(StrictSerializer):
    comment = prose("For the panel. The applicant does not see it.", required=False)


def _progress(call: Call) -> ReviewProgress:
    call.require_reviewer()
    return ReviewProgress(call.revision)


def _places(call: Call) -> list[str]:
    places, items = call.sent["places"], _progress(call).dossier.items
    if unknown := [number for number, place in enumerate(places) if place not in items]:
        raise ApiError.invalid((f"places.{number}", _("There is no such item.")) for number in unknown)
    return list(places)


def _point_shown(progress: ReviewProgress, point: Point) -> dict[str, Any]:
    return vars(point) | {"verdict": progress.verdicts.get(point.key)}


@operation(ProgressSerializer)
def get_progress(call: Call) -> Any:
    """See how far the verifier has come."""
    progress = _progress(call)
    return {
        "items": len(progress.dossier.items),
        "accepted": len(progress.accepted),
        "checked_share": progress.checked_share,
        "points": len(progress.dossier.points),
        "verdicts": len(progress.verdicts),
        "open_points": progress.open_points,
    }


@operation(page_of(ItemSerializer), query=ItemQuery)
def list_items(call: Call) -> Any:
    """List the data items, those that matter most first."""
    progress, flag = _progress(call), call.query.get("flag")

    def shown(item: DataItem) -> dict[str, Any]:
        same = ("place", "name", "clause", "answers", "period", "amount_class", "share", "flags")
        return {name: getattr(item, name) for name in same} | {
            "factors": [it.factor.key for it in item.factors],
            "evidence": [it.sha256 for it in item.evidence],
            "lines": [it.id for it in item.lines],
            "accepted_in": progress.accepted.get(item.place),
            "is_held_up": progress.is_held_up(item.place),
        }

    items = [
        item
        for place, item in progress.dossier.items.items()
        if call.matches(accepted=place in progress.accepted) and call.is_within(place) and flag in (None, *item.flags)
    ]
    return call.page(items, shown)


@operation(LeftOutSerializer, REVIEW, body=PlacesSerializer)
def accept_items(call: Call) -> Any:
    """Accept data items."""
    return {"left_out": actions.accept(call.user, call.revision, _places(call))}


@operation(None, REVIEW, body=PlacesSerializer, status=204)
def take_back_items(call: Call) -> None:
    """Take back the acceptance of data items."""
    actions.take_back(call.user, call.revision, _places(call))


@operation(page_of(PointSerializer), query=PointQuery)
def list_points(call: Call) -> Any:
    """List what needs a verdict: the applicant's reasons, additional label text, and the PCR's checklist."""
    progress = _progress(call)
    points = [it for key, it in progress.dossier.points.items() if call.matches(judged=key in progress.verdicts)]
    return call.page(points, lambda it: _point_shown(progress, it))


@operation(PointSerializer, REVIEW, body=VerdictSerializer)
def give_verdict(call: Call) -> Any:
    """Give a verdict on one point. The latest is the one that counts."""
    point = _progress(call).dossier.points.get(call.path["point"])
    if point is None:
        raise Http404
    actions.give_verdict(call.user, call.revision, point.key, **call.sent)
    return _point_shown(_progress(call), point)


@operation(RevisionSerializer, REVIEW, body=RecommendationSerializer)
def recommend(call: Call) -> Revision:
    """Recommend the revision to the panel."""
    actions.recommend(call.user, call.revision, call.sent["comment"])
    return call.revision


@operation(RevisionSerializer, REVIEW, body=ReasonSerializer)
def return_to_applicant(call: Call) -> Revision:
    """Return the revision, so that the applicant has a draft again."""
    actions.send_back(call.user, call.revision, call.sent["reason"])
    return call.revision
