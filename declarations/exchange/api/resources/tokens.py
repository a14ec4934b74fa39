from rest_framework import serializers

from declarations.exchange.api.calls import Call
from declarations.exchange.api.models import Token, TokenScope
from declarations.exchange.api.operations import operation


class CompanySerializer(serializers.Serializer):
    id = serializers.UUIDField()
    name = serializers.CharField()


class TokenSerializer(serializers.Serializer):
    name = serializers.CharField()
    person = serializers.CharField(source="user", help_text="In whose name it acts.")
    company = CompanySerializer(allow_null=True, help_text="Null for a reviewer's token.")
    scopes = serializers.ListField(child=serializers.ChoiceField(TokenScope.values))
    expires_at = serializers.DateTimeField()


@operation(TokenSerializer)
def current_token(call: Call) -> Token:
    """See whose token this is, and what it may do."""
    return call.token
