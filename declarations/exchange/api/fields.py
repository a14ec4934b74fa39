"""The fields and serializers that all operations share."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from declarations.exchange.api.parsing import printable
from declarations.services.findings import MAX_TEXT
from factors.common.numbers import format_mass

PAGE_SIZE, MAX_PAGE_SIZE = 100, 1000


@extend_schema_field({"type": "string", "format": "decimal", "pattern": r"^-?[0-9]+(\.[0-9]+)?$", "examples": ["9.7"]})
class Figure(serializers.Field):
    """As text, with every digit that it takes to get the same double back, so that no JSON reader can round it."""

    def to_representation(self, value: float | Decimal) -> str:
        return f"{Decimal(str(value)):f}"


def figures(help_text: str, **options: Any) -> serializers.DictField:
    return serializers.DictField(child=Figure(allow_null=True), help_text=help_text, **options)


def display_figure(kilograms: float | None, digits: int) -> str | None:
    return None if kilograms is None else " ".join(format_mass(kilograms, digits))


def display_field(**options: Any) -> serializers.CharField:
    return serializers.CharField(help_text="As the label prints it, such as `9.70 kg`.", **options)


@extend_schema_field({})
class AnyValueField(serializers.Field):
    def to_internal_value(self, data: Any) -> Any:
        return data

    def to_representation(self, value: Any) -> Any:
        return value


@extend_schema_field({"type": "object", "additionalProperties": {}})
class AnswersField(AnyValueField):
    """Its shape is for a PCR to say."""


class Flag(serializers.BooleanField):
    """In a body, only JSON's true and false: a confirmation must not rest on a guess."""

    def to_internal_value(self, data: Any) -> bool:
        if not isinstance(data, bool):
            self.fail("invalid")
        return bool(data)


def prose(help_text: str = "", *, required: bool = True) -> serializers.CharField:
    optional = {} if required else {"allow_blank": True, "default": ""}
    return serializers.CharField(max_length=MAX_TEXT, help_text=help_text or None, **optional)


def search(help_text: str) -> serializers.CharField:
    return serializers.CharField(max_length=600, required=False, help_text=help_text)


def names(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class StrictSerializer(serializers.Serializer):
    """A body or a query. A misspelt name is refused, since ignoring it would give a wrong result that looks right."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (strays := [name for name in data if name not in self.fields]):
            text = _("There is no such field here. There are: %(names)s.") % {"names": ", ".join(self.fields) or "—"}
            raise serializers.ValidationError({printable(name): [text] for name in strays[:20]})
        return super().to_internal_value(data)


class Paging(StrictSerializer):
    page = serializers.IntegerField(min_value=1, max_value=1_000_000, default=1)
    page_size = serializers.IntegerField(min_value=1, max_value=MAX_PAGE_SIZE, default=PAGE_SIZE)


class ReasonSerializer(StrictSerializer):
    reason = prose()
