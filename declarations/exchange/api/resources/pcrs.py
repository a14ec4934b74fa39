from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework import serializers

from declarations.exchange.api.answer_schema import answer_schema
from declarations.exchange.api.calls import Call
from declarations.exchange.api.fields import AnswersField, Paging, search
from declarations.exchange.api.operations import PUBLIC, operation, page_of
from pcrs.models import PcrVersion


class PcrReferenceSerializer(serializers.Serializer):
    slug = serializers.CharField()
    version = serializers.IntegerField(source="number")
    code = serializers.CharField()
    title = serializers.CharField()


class PcrSerializer(PcrReferenceSerializer):
    summary = serializers.CharField()
    notice = serializers.CharField()
    digest = serializers.CharField()
    published_at = serializers.DateTimeField()
    retired_at = serializers.DateTimeField(allow_null=True)


class AnswerSchemaSerializer(serializers.Serializer):
    """A JSON Schema, draft 2020-12."""

    title = serializers.CharField()
    properties = AnswersField()

    def to_representation(self, instance: Any) -> Any:
        return instance


class PcrQuery(Paging):
    slug = search("Only this PCR.")
    all_versions = serializers.BooleanField(default=False, help_text="Also the earlier and the retired ones.")


def _version(call: Call) -> PcrVersion:
    return get_object_or_404(PcrVersion.objects.defer("files"), slug=call.path["slug"], number=call.path["version"])


@operation(page_of(PcrSerializer), PUBLIC, query=PcrQuery)
def list_pcrs(call: Call) -> Any:
    """List the PCRs that a declaration can start under."""
    versions = PcrVersion.objects.defer("files") if call.query["all_versions"] else PcrVersion.objects.current()
    return call.page(versions.filter(**call.filters(slug="slug")))


@operation(PcrSerializer, PUBLIC)
def get_pcr(call: Call) -> PcrVersion:
    """Read one version of a PCR."""
    return _version(call)


@operation(AnswerSchemaSerializer, PUBLIC)
def get_answer_schema(call: Call) -> Any:
    """Get the JSON Schema of a PCR's answers.

    Each question has its title, help and `x-clause`, with `x-units`, `x-options`, `x-optional` and `x-applies-when`
    where they apply. Nothing is `required`, since a draft may be unfinished: its problems say what is missing.
    """
    version = _version(call)
    return answer_schema(version.definition, version.translate)
