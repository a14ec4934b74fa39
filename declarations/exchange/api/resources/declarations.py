from typing import Any

from django.db import transaction
from django.db.models import OuterRef, QuerySet, Subquery
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from rest_framework import serializers

from declarations.companies import members
from declarations.editing import _removing
from declarations.exchange.api.answer_shape import AnswerNormaliser, has_decimal_comma
from declarations.exchange.api.calls import Call, version_of
from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.fields import AnswersField, Paging, StrictSerializer, prose, search
from declarations.exchange.api.operations import SUBMIT, WRITE, operation, page_of
from declarations.exchange.api.resources.pcrs import PcrReferenceSerializer
from declarations.exchange.api.resources.revisions import RevisionSerializer
from declarations.models import Declaration, Purpose, Revision
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts, submission
from declarations.workflow import RefusedError
from factors.common._folding import Search
from pcrs.models import PcrVersion


class DraftSerializer(serializers.Serializer):
    pcr = PcrReferenceSerializer()
    factor_set = serializers.IntegerField(source="factor_set.number")
    updated_at = serializers.DateTimeField()


class DeclarationSerializer(serializers.Serializer):
    id = serializers.UUIDField()
    name = serializers.CharField()
    pcr = serializers.CharField(source="pcr_slug")
    purpose = serializers.ChoiceField(Purpose.values, help_text="Of its next submission.")
    draft = DraftSerializer(allow_null=True, help_text="Null from a submission until it is returned or reopened.")
    latest_revision = serializers.IntegerField(allow_null=True)
    latest_state = serializers.ChoiceField(Revision.State.values, allow_null=True)
    created_at = serializers.DateTimeField()
    updated_at = serializers.DateTimeField()


class DeclarationQuery(Paging):
    q = search("Part of the product's name.")
    pcr = search("A PCR's slug.")
    has_draft = serializers.BooleanField(required=False)
    latest_state = serializers.ChoiceField(Revision.State.values, required=False)
    updated_since = serializers.DateTimeField(required=False)


class NameSerializer(StrictSerializer):
    name = serializers.CharField(max_length=200, help_text="The product's, as it should stand on the label.")


class StartSerializer(NameSerializer):
    pcr = serializers.CharField(max_length=50, help_text="A PCR's slug. The draft pins its current version.")
    answers = AnswersField(default=dict, help_text="Evidence can be attached only afterwards, once it is uploaded.")


class ReopenSerializer(StrictSerializer):
    purpose = serializers.ChoiceField([Purpose.RENEWAL.value, Purpose.CORRECTION.value], default=Purpose.RENEWAL.value)
    reason = prose("A correction needs one.", required=False)


def _described(call: Call) -> QuerySet[Any]:
    latest = Revision.objects.filter(declaration=OuterRef("pk"))
    return (
        call.declarations.select_related("draft__pcr", "draft__factor_set")
        .defer("draft__answers_json", "draft__pcr__files")
        .annotate(latest_revision=Subquery(latest.values("number")[:1]))
        .annotate(latest_state=Subquery(latest.values("state")[:1]))
    )


def _shown(call: Call, pk: Any) -> Any:
    declaration = get_object_or_404(_described(call), pk=pk)
    if draft := drafts.draft_of(declaration):
        call.tag(version_of(draft))
    return declaration


def _lock_unchanged(call: Call) -> Declaration:
    draft = drafts.locked_draft(call.user, call.declaration)
    call.declaration.refresh_from_db()
    call.require_match(version_of(draft))
    return call.declaration


@operation(page_of(DeclarationSerializer), query=DeclarationQuery)
def list_declarations(call: Call) -> Any:
    """List the company's declarations, the oldest first."""
    wanted = call.filters(pcr="pcr_slug", latest_state="latest_state")
    wanted |= call.filters(updated_since="updated_at__gte")
    if "has_draft" in call.query:
        wanted["draft__isnull"] = not call.query["has_draft"]
    found = Search(call.query.get("q", ""))._among(_described(call).filter(**wanted), "name")
    return call.page(found.order_by("created_at", "pk"))


@operation(DeclarationSerializer, WRITE, body=StartSerializer, status=201, tagged=True)
def start_declaration(call: Call) -> Any:
    """Start a declaration."""
    pcr, sent = PcrVersion.objects.current().filter(slug=call.sent["pcr"]).first(), call.sent["answers"]
    if pcr is None:
        known = ", ".join(PcrVersion.objects.current().values_list("slug", flat=True))
        raise ApiError.at("pcr", _("There is no such PCR. There are: %(names)s.") % {"names": known})
    shaper = AnswerNormaliser((), decimal_comma=has_decimal_comma(sent), numbers_rows=True)
    answers = shaper.shape(shaper.group, pcr.definition.root, "", sent)
    with transaction.atomic():
        declaration = drafts.start(call.user, call.company, pcr, call.sent["name"], answers)
        call.headers["Location"] = call.url("get_declaration", id=declaration.pk)
        return _shown(call, declaration.pk)


@operation(DeclarationSerializer, tagged=True)
def get_declaration(call: Call) -> Any:
    """Read a declaration.

    While it has a draft, the ETag is the draft's. It covers the name, the answers and the pinned versions.
    """
    return _shown(call, call.path["id"])


@operation(DeclarationSerializer, WRITE, body=NameSerializer, tagged=True, guarded=True)
@transaction.atomic
def rename_declaration(call: Call) -> Any:
    """Rename the product."""
    drafts.rename(call.user, _lock_unchanged(call), call.sent["name"])
    return _shown(call, call.declaration.pk)


@operation(None, WRITE, status=204, guarded=True)
@transaction.atomic
def discard_draft(call: Call) -> None:
    """Discard the draft for good.

    A declaration that was never submitted goes with it, and so do its files. Any other keeps its revisions.
    """
    members.lock(call.company)
    _removing.discard_draft(call.user, _lock_unchanged(call))


@operation(RevisionSerializer, SUBMIT, status=201, guarded=True)
@transaction.atomic
def submit(call: Call) -> Revision:
    """Submit the draft, which freezes it as a revision.

    If-Match makes sure that these are the answers that you checked. A refusal lists the places that stop it.
    """
    declaration = _lock_unchanged(call)
    try:
        revision = submission.submit(call.user, declaration)
    except RefusedError as refusal:
        snapshot = Snapshot(declaration, call.draft)
        faults = ((it.place, it.message.render(snapshot.translate)) for it in snapshot.ledger.obstacles)
        raise ApiError(409, str(refusal), faults) from None
    call.headers["Location"] = call.url("get_revision", id=declaration.pk, number=revision.number)
    return revision


@operation(DeclarationSerializer, SUBMIT, body=ReopenSerializer, tagged=True)
@transaction.atomic
def reopen(call: Call) -> Any:
    """Open a new draft, for a renewal or a correction, or after a rejection."""
    if call.sent["purpose"] == Purpose.CORRECTION and not call.sent["reason"]:
        raise ApiError.at("reason", _("Give a reason."))
    drafts.reopen(call.user, call.declaration, **call.sent)
    return _shown(call, call.declaration.pk)
