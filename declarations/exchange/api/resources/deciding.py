from typing import Any

from rest_framework import serializers

from declarations import access
from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import ReasonSerializer, names, prose
from declarations.exchange.api.operations import REVIEW, operation
from declarations.exchange.api.resources.revisions import RevisionSerializer
from declarations.models import Programme, Revision, Vote
from declarations.review import voting
from pcrs.engine.wording import rounded


class VoteSerializer(ReasonSerializer):
    choice = serializers.ChoiceField(Vote.Choice.values)
    reason = prose("It stays within the programme.")
    message = prose("For the applicant. A vote to return or reject needs one.", required=False)
    statements = names(default=list, max_length=200, help_text="To approve, the key of each additional statement.")


class CastVoteSerializer(VoteSerializer):
    voter = serializers.CharField()
    cast_at = serializers.DateTimeField()


class TallySerializer(serializers.Serializer):
    quorum = serializers.IntegerField()
    votes = CastVoteSerializer(many=True)
    awaited = names(help_text="The members who may still vote.")
    additional_statements = serializers.DictField(child=serializers.CharField(), help_text="Their words, by key.")


def _revision(call: Call) -> Revision:
    call.require_reviewer()
    return call.revision_among(access.revisions_to_decide(call.user))


@operation(TallySerializer)
def get_votes(call: Call) -> Any:
    """Read the panel's votes so far, as a member or the secretariat."""
    revision = _revision(call)
    tally, additional = voting.Tally.of(revision), voting.additional_statements(revision)
    digits = (getattr(revision, "verification", None) or Programme.load()).significant_digits
    return {
        "quorum": tally.quorum,
        "votes": tally.votes,
        "awaited": tally.awaited if revision.is_open else [],
        "additional_statements": {
            key: rounded(it.text, digits).render(revision.pcr.translate) for key, it in additional.items()
        },
    }


@operation(RevisionSerializer, REVIEW, body=VoteSerializer)
def vote(call: Call) -> Revision:
    """Vote, as a member of the panel. The vote that decides also gives the verification."""
    voting.vote(call.user, _revision(call), **call.sent)
    return call.revision


@operation(None, REVIEW, body=ReasonSerializer, status=204)
def stand_aside(call: Call) -> None:
    """Stand aside for a conflict of interest, as a member of the panel."""
    voting.stand_aside(call.user, _revision(call), call.sent["reason"])


@operation(RevisionSerializer, REVIEW)
def close_vote(call: Call) -> Revision:
    """Close a vote that a change of the panel or the quorum has made decisive, as the secretariat."""
    voting.close_vote(call.user, _revision(call))
    return call.revision
