"""One request as an operation sees it. All that a token reaches is found here, by narrowing what `access` allows."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from rest_framework.request import Request
from rest_framework.utils.urls import replace_query_param

from declarations import access
from declarations.domain.audience import Audience
from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.models import Token
from declarations.models import Declaration, Draft, Organisation, Revision
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from factors.common._users import User
from factors.common.canonical import digest


@dataclass
class Call:
    request: Request
    path: Mapping[str, Any]
    query: Mapping[str, Any]
    sent: Mapping[str, Any]
    headers: dict[str, str] = field(default_factory=dict)  # of the response

    @property
    def token(self) -> Token:
        token: Token = self.request.auth
        return token

    @property
    def user(self) -> User:
        return self.token.user

    @property
    def is_reviewer(self) -> bool:
        return self.token.company_id is None

    @property
    def company(self) -> Organisation:
        if self.token.company is None:
            raise PermissionDenied(_("This needs a company's token. A reviewer sees revisions, never a draft."))
        return self.token.company

    @property
    def declarations(self) -> QuerySet[Declaration]:
        return access.declarations_of(self.user).filter(organisation=self.company)

    @cached_property
    def declaration(self) -> Declaration:
        return get_object_or_404(self.declarations, pk=self.path["id"])

    @cached_property
    def draft(self) -> Draft:
        if draft := drafts.draft_of(self.declaration):
            return draft
        raise ApiError(404, _("This declaration has been submitted, so it has no draft."))

    @property
    def known_revisions(self) -> QuerySet[Revision]:
        """Those whose product and status the token may know. That is not yet leave to read their data."""
        if self.is_reviewer:
            return access.queue_of(self.user)
        return access.revisions_of(self.user).filter(declaration__organisation=self.company)

    @property
    def readable_revisions(self) -> QuerySet[Revision]:
        return access.revisions_to_review(self.user) if self.is_reviewer else self.known_revisions

    def revision_among(self, revisions: QuerySet[Revision]) -> Revision:
        return get_object_or_404(revisions, declaration=self.path["id"], number=self.path["number"])

    @cached_property
    def known_revision(self) -> Revision:
        return self.revision_among(self.known_revisions)

    @cached_property
    def revision(self) -> Revision:
        return self.revision_among(self.readable_revisions)

    def require_reviewer(self) -> None:
        if not self.is_reviewer:
            raise PermissionDenied(_("This needs a reviewer's token."))

    @property
    def is_of_revision(self) -> bool:
        """For an operation that serves the draft too."""
        return "number" in self.path

    @property
    def frozen(self) -> Snapshot:
        """The audience is the token's, whatever else its maker is."""
        audience = Audience.REVIEWER if self.is_reviewer else Audience.APPLICANT
        return Snapshot(self.revision.declaration, self.revision, audience)

    def tag(self, version: Any) -> None:
        self.headers["ETag"] = _etag(version)

    def require_match(self, version: Any) -> None:
        """The caller holds the lock. A proxy that compresses marks a tag as weak, which changes nothing here."""
        sent = {tag.strip().removeprefix("W/") for tag in self.request.headers.get("If-Match", "").split(",")} - {""}
        if not sent:
            raise ApiError.at("If-Match", _("Send the ETag that you last read in the If-Match header."), 428)
        if sent.isdisjoint(["*", _etag(version)]):
            raise ApiError.at("If-Match", _("This has changed since you read it. Read it again."), 412)

    def url(self, name: str, **path: Any) -> str:
        return self.absolute(reverse(f"api:{name}", kwargs=path))

    def absolute(self, address: str) -> str:
        return str(self.request.build_absolute_uri(address))

    def page(self, items: Any, show: Callable[[Any], Any] = lambda it: it) -> dict[str, Any]:
        """Of a list or an ordered query. A page past the end is empty."""
        number, size = self.query["page"], self.query["page_size"]
        count = items.count() if isinstance(items, QuerySet) else len(items)
        here = self.absolute(self.request.get_full_path())
        return {
            "count": count,
            "next": replace_query_param(here, "page", number + 1) if number * size < count else None,
            "previous": replace_query_param(here, "page", number - 1) if number > 1 else None,
            "results": [show(it) for it in items[(number - 1) * size : number * size]],
        }

    def filters(self, **lookups: str) -> dict[str, Any]:
        """The query's parameters that were given, under the lookups that they stand for."""
        return {lookup: self.query[name] for name, lookup in lookups.items() if name in self.query}

    def matches(self, **values: Any) -> bool:
        """The same for something in a list."""
        return all(self.query.get(name, value) == value for name, value in values.items())

    def is_within(self, place: str) -> bool:
        return "place" not in self.query or f"{place}.".startswith(f"{self.query['place']}.")


def _etag(version: Any) -> str:
    return f'"{digest(version)[:32]}"'


def version_of(draft: Draft) -> list[Any]:
    """All that a submission would freeze of a draft. Its counter would not do: that starts again with each draft."""
    return [draft.declaration.name, draft.pcr_id, draft.factor_set_id, draft.answers_json]
