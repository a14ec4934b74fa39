"""The verifier's findings, as the applicant reads and answers them."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from declarations import access
from declarations.models import Finding
from declarations.pages import declaration_or_404
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts, findings
from declarations.workflow import RefusedError
from factors.common._paging import page_of
from factors.common._users import SignedInRequest

PER_PAGE = 50


@login_required
@require_http_methods(["GET", "POST"])
def finding_list(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration, sent = declaration_or_404(request, pk), request.POST
    if request.method == "POST":
        try:
            findings.answer(
                request.user, declaration, findings.posted_id(sent.get("finding", "")), sent.get("text", "")
            )
        except RefusedError as refusal:
            messages.error(request, str(refusal))
        else:
            messages.success(request, _("Your answer is sent."))
            return redirect(request.get_full_path())
    draft = drafts.draft_of(declaration)
    snapshot = Snapshot(declaration, draft or declaration.revisions.defer("answers_json", "ledger_json")[0])
    every = sorted(
        findings.shown_to_applicant(declaration).with_threads(),
        key=lambda it: (Finding.State.values.index(it.state), it.severity),
    )
    page = page_of(request, every, PER_PAGE)
    context = {
        "declaration": declaration,
        "snapshot": snapshot,
        "page": page,
        "findings": [(it, snapshot.form_url(it.place) if draft and it.place else "") for it in page],
        "may_edit": access.may_edit(request.user, declaration),
        "sent": sent,
    }
    return render(request, "editing/findings.html", context)
