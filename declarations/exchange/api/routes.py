"""The addresses under /api/v1/, in the order in which the schema lists them."""

from typing import Any

from django.urls import URLPattern, path
from django.utils.translation import gettext as _
from rest_framework.request import Request

from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.operations import Endpoint, Operation, route
from declarations.exchange.api.resources import (
    answers,
    assigning,
    deciding,
    declarations,
    documents,
    evidence,
    factors,
    findings,
    ledgers,
    pcrs,
    registry,
    revisions,
    tokens,
    verifying,
)

DECLARATION = "declarations/<uuid:id>/"
REVISION = f"{DECLARATION}revisions/<int:number>/"


class NotFoundEndpoint(Endpoint):
    """So that a mistyped address gets the API's kind of error, and not a page."""

    schema = None  # type: ignore[assignment]

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        raise ApiError(
            404, _("The API has no such address. All but files end in a slash, and /api/schema/ lists them.")
        )


def both(end: str, **operations: Operation) -> list[URLPattern]:
    """For the draft and for each revision."""
    return [route(DECLARATION + end, **operations), route(REVISION + end, "revision_", **operations)]


app_name = "api"
urlpatterns = [
    route("token/", get=tokens.current_token),
    route("pcrs/", get=pcrs.list_pcrs),
    route("pcrs/<slug:slug>/<int:version>/", get=pcrs.get_pcr),
    route("pcrs/<slug:slug>/<int:version>/schema/", get=pcrs.get_answer_schema),
    route("factor-sets/", get=factors.list_factor_sets),
    route("factor-sets/<int:version>/factors/", get=factors.list_factors),
    route("factor-sets/<int:version>/factors/<path:key>/", get=factors.get_factor),
    route("declarations/", get=declarations.list_declarations, post=declarations.start_declaration),
    route(DECLARATION, get=declarations.get_declaration, patch=declarations.rename_declaration),
    route(f"{DECLARATION}draft/", delete=declarations.discard_draft),
    route(f"{DECLARATION}submit/", post=declarations.submit),
    route(f"{DECLARATION}reopen/", post=declarations.reopen),
    route(f"{DECLARATION}answers/", get=answers.get_answers, put=answers.replace_answers),
    route(
        f"{DECLARATION}answers/<str:place>/",
        get=answers.get_answer,
        put=answers.put_answer,
        post=answers.add_row,
        delete=answers.remove_answer,
    ),
    route(f"{REVISION}answers/", "revision_", get=answers.get_answers),
    route(f"{REVISION}answers/<str:place>/", "revision_", get=answers.get_answer),
    route(f"{DECLARATION}evidence/", get=evidence.list_evidence, post=evidence.upload_evidence),
    route(
        f"{DECLARATION}evidence/<slug:sha256>/",
        get=evidence.get_evidence,
        patch=evidence.describe_evidence,
        delete=evidence.remove_evidence,
    ),
    route(f"{REVISION}evidence/", "revision_", get=evidence.list_evidence),
    *both("evidence/<slug:sha256>/file", get=evidence.download_evidence),
    route(f"{DECLARATION}calculation/", get=ledgers.get_calculation, post=ledgers.calculate),
    *both("ledger/", get=ledgers.get_ledger),
    *both("ledger/lines/", get=ledgers.list_lines),
    *both("ledger/problems/", get=ledgers.list_problems),
    *both("ledger/factors/", get=ledgers.list_factors_used),
    route("revisions/", get=revisions.list_revisions),
    route(REVISION, get=revisions.get_revision),
    *both("history/", get=revisions.list_history),
    route(f"{REVISION}publish/", post=revisions.publish),
    route(f"{REVISION}withdraw/", post=revisions.withdraw),
    route(f"{DECLARATION}findings/", get=findings.list_findings),
    route(f"{DECLARATION}findings/<int:finding>/answer/", post=findings.answer_finding),
    route(f"{REVISION}findings/", "revision_", get=findings.list_findings, post=findings.raise_finding),
    route(f"{REVISION}findings/<int:finding>/follow-up/", post=findings.follow_up_finding),
    route(f"{REVISION}findings/<int:finding>/close/", post=findings.close_finding),
    route(f"{REVISION}verifiers/", get=assigning.list_eligible_verifiers),
    route(f"{REVISION}assign/", post=assigning.assign),
    route(f"{REVISION}confirm/", post=assigning.confirm_assignment),
    route(f"{REVISION}decline/", post=assigning.decline_assignment),
    route(f"{REVISION}reject/", post=assigning.reject),
    route(f"{REVISION}progress/", get=verifying.get_progress),
    route(f"{REVISION}items/", get=verifying.list_items),
    route(f"{REVISION}items/accept/", post=verifying.accept_items),
    route(f"{REVISION}items/take-back/", post=verifying.take_back_items),
    route(f"{REVISION}points/", get=verifying.list_points),
    route(f"{REVISION}points/<slug:point>/verdict/", post=verifying.give_verdict),
    route(f"{REVISION}recommend/", post=verifying.recommend),
    route(f"{REVISION}return/", post=verifying.return_to_applicant),
    route(f"{REVISION}votes/", get=deciding.get_votes, post=deciding.vote),
    route(f"{REVISION}stand-aside/", post=deciding.stand_aside),
    route(f"{REVISION}close-vote/", post=deciding.close_vote),
    *both("documents/", get=documents.list_documents),
    *both("documents/<str:file>", get=documents.download_document, post=documents.make_document),
    *both("calculation.xlsx", get=documents.download_workbook, post=documents.make_workbook),
    route("registry/", get=registry.search_registry),
    route("registry/<slug:code>/", get=registry.get_registry_entry),
    *(path(anything, NotFoundEndpoint.as_view()) for anything in ("", "<path:rest>")),
]
