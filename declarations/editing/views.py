"""The applicant's pages around the forms: starting a declaration, its overview, and handing it in."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from declarations import access
from declarations.editing import _removing
from declarations.editing.form_views import from_the_check
from declarations.editing.outline import outline
from declarations.editing.playback import playback
from declarations.models import Declaration, Revision, Verification
from declarations.pages import declaration_or_404, draft_or_404, refusals_shown
from declarations.presentation.answer_words import evidence_names
from declarations.presentation.results import problem_rows
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts, submission
from declarations.services.findings import tidy
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from pcrs.engine.calculation import no_garbage_collection
from pcrs.models import PcrVersion


class StartForm(forms.ModelForm):
    pcr = forms.ModelChoiceField(
        PcrVersion.objects.current(),
        label=gettext_lazy("Product category rules (PCR)"),
        to_field_name="slug",
        widget=forms.RadioSelect,
    )

    class Meta:
        model = Declaration
        fields = ["organisation", "name"]


class NameForm(forms.ModelForm):
    class Meta:
        model = Declaration
        fields = ["name"]


@login_required
@require_http_methods(["GET", "POST"])
def start(request: SignedInRequest) -> HttpResponse:
    companies = access.organisations_of(request.user, access.EDITORS)
    if not companies:
        return redirect("new-company")
    form = StartForm(request.POST or None, initial={"organisation": companies[0], "pcr": request.GET.get("pcr")})
    company: Any = form.fields["organisation"]
    company.queryset, company.empty_label = companies, None
    if form.is_valid():
        chosen = form.cleaned_data
        with refusals_shown(request):
            return redirect(drafts.start(request.user, chosen["organisation"], chosen["pcr"], chosen["name"]))
    return render(request, "editing/start.html", {"form": form, "pcrs": PcrVersion.objects.current()})


@login_required
@require_GET
def overview(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    draft = drafts.draft_of(declaration)
    revisions = list(access.revisions_of(request.user).filter(declaration=declaration))
    latest = revisions[0] if revisions else None
    snapshot = Snapshot(declaration, draft or revisions[0])
    verifications = list(Verification.objects.filter(revision__declaration=declaration))
    is_sent_back = latest is not None and latest.state in (Revision.State.RETURNED, Revision.State.REJECTED)
    context = {
        "declaration": declaration,
        "snapshot": snapshot,
        "outline": outline(snapshot) if draft else None,
        "latest": latest,
        "revisions": revisions,
        # The newest, and any earlier one that still stands.
        "verifications": [it for it in verifications if it.is_live or it is verifications[0]],
        "newest_live": next((it for it in verifications if it.is_live), None),
        "verdict": latest.history.filter(action=f"revision.{latest.state}").first()
        if latest and is_sent_back
        else None,
        "page": page_of(request, access.history_for_applicant(declaration), 12),
        "may_withdraw": latest is not None and submission.may_withdraw(request.user, latest),
        "may_edit": access.may_edit(request.user, declaration),
    }
    return render(request, "editing/overview.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def rename(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = draft_or_404(request, pk).declaration
    access.require_editor(request.user, declaration.organisation_id)
    form = NameForm(request.POST or None, initial={"name": declaration.name})
    if form.is_valid():
        with refusals_shown(request):
            drafts.rename(request.user, declaration, form.cleaned_data["name"])
        return redirect(declaration)
    context = {
        "title": _("Rename the product"),
        "form": form,
        "button": _("Save"),
        "back": declaration.get_absolute_url(),
    }
    return render(request, "simple_form.html", context)


@login_required
@require_http_methods(["GET", "POST"])
def discard(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = draft_or_404(request, pk).declaration
    access.require_editor(request.user, declaration.organisation_id)
    if request.method == "POST":
        with refusals_shown(request, _("The draft has been discarded.")):
            if _removing.discard_draft(request.user, declaration):
                return redirect("dashboard")
        return redirect(declaration)
    if declaration.revisions.exists():
        lead = _("All changes since the last submission will be lost. Submissions, labels and uploaded files stay.")
    else:
        lead = _("It was never submitted, so the whole declaration will be deleted, with its answers and files.")
    context = {
        "title": _("Discard the draft of “%(name)s”?") % {"name": declaration.name},
        "lead": lead,
        "button": _("Discard the draft"),
        "back": declaration.get_absolute_url(),
    }
    return render(request, "editing/confirm_removal.html", context)


@login_required
@require_GET
@no_garbage_collection()
def check(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """Check your answers: what stops the submission, and all that will be frozen."""
    snapshot = draft_or_404(request, pk)
    obstacles = page_of(request, snapshot.ledger.obstacles, 50)
    problems, groups = problem_rows(snapshot, obstacles), playback(snapshot)
    remarks = problem_rows(snapshot, [it for it in snapshot.ledger.problems if not it.stops_submission][:50])
    for row in [*problems, *remarks]:
        row.url = from_the_check(row.url)
    for entry in (entry for group in groups for entry in group.entries):
        entry.url = from_the_check(entry.url)
    context = {
        "declaration": snapshot.declaration,
        "snapshot": snapshot,
        "obstacles": obstacles,
        "problems": problems,
        "correction": "" if problems else _correction(snapshot),
        "remarks": remarks,
        "groups": groups,
        "files": evidence_names(snapshot),
        "may_edit": access.may_edit(request.user, snapshot.declaration),
    }
    return render(request, "editing/check.html", context)


def _correction(snapshot: Snapshot) -> str:
    sheet = snapshot.sheet
    return submission._correction(snapshot.pcr, dict(sheet.root.answers), sheet.factors, snapshot.ledger.partial_total)


@login_required
@require_POST
def submit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    with refusals_shown(request, _("Submitted. The secretariat will assign a verifier.")):
        submission.submit(request.user, declaration, request.POST.get("seen", ""))
    return redirect("check", pk) if drafts.draft_of(declaration) else redirect(declaration)


@login_required
@require_POST
def reopen(request: SignedInRequest, pk: UUID) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    with refusals_shown(request):
        reason = tidy(request.POST.get("reason", ""))
        drafts.reopen(request.user, declaration, request.POST.get("purpose", ""), reason)
    return redirect(declaration)


@login_required
@require_POST
def publish(request: SignedInRequest, pk: UUID, number: int) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    verification = get_object_or_404(Verification, revision__declaration=declaration, revision__number=number)
    with refusals_shown(request, _("Published. Anyone can now find it in the registry.")):
        submission.publish(request.user, verification)
    return redirect(declaration)
