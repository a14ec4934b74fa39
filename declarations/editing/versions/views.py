"""The page on which an applicant sees what a newer version would change, and moves the draft to it."""

from collections.abc import Iterable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from declarations import access
from declarations.editing.fields import typed
from declarations.editing.versions.carrying import StoredAnswer
from declarations.editing.versions.moving import DraftMove, move_draft
from declarations.models import Draft
from declarations.pages import declaration_or_404, draft_or_404
from declarations.presentation.results import problem_rows, stage_bars
from declarations.presentation.snapshot import Snapshot
from declarations.workflow import RefusedError
from factors.common._paging import page_of
from factors.common._users import SignedInRequest
from factors.models import FactorSet
from factors.templatetags.figures import factor_name
from pcrs.changes import changes
from pcrs.engine.answers import as_typed
from pcrs.engine.model import Question

ANSWERS_PER_PAGE = 200
MAX_LISTED = 50


@login_required
@require_http_methods(["GET", "POST"])
def move(request: SignedInRequest, pk: UUID, to_factors: bool = False) -> HttpResponse:
    if request.method == "POST":
        return _confirm(request, pk, to_factors)
    snapshot = draft_or_404(request, pk)
    draft, declaration = snapshot.source, snapshot.declaration
    assert isinstance(draft, Draft)
    access.require_editor(request.user, declaration.organisation_id)
    if not (plan := _offered(draft, to_factors)):
        no_pcr = _("There is no other version of the PCR to move to.")
        messages.info(request, _("This draft uses the current emission factors.") if to_factors else no_pcr)
        return redirect(declaration)
    own, target = (draft.factor_set, plan.factor_set) if to_factors else (draft.pcr, plan.pcr)
    page = page_of(request, plan.dropped, ANSWERS_PER_PAGE)
    before, after = plan.before.ledger.total, plan.after.ledger.total
    context = {
        "declaration": declaration,
        "snapshot": snapshot,
        "move": plan,
        "to_factors": to_factors,
        "sides": [plan.before, plan.after],
        "headings": [own, target],
        "own": own,
        "target": target,
        "stages": _stages(plan),
        "shift": (after - before) / before * 100 if before and after is not None else None,
        "page": page,
        "dropped": _in_words(snapshot, page),
        "idle": _in_words(snapshot, plan.idle[:MAX_LISTED]),
        "problems": [(row.where, row.text) for row in problem_rows(plan.after, plan.new_obstacles[:MAX_LISTED])],
    }
    context |= _factor_changes(plan) if to_factors else {"changes": changes(draft.pcr.definition, plan.pcr.definition)}
    return render(request, "editing/versions/move.html", context)


def _offered(draft: Draft, to_factors: bool) -> DraftMove | None:
    """One thing at a time, so that the effect shown has one cause."""
    if to_factors:
        current = FactorSet.current()
        return DraftMove(draft, draft.pcr, current) if current != draft.factor_set else None
    successor = draft.pcr.successor()
    return DraftMove(draft, successor, draft.factor_set) if successor else None


def _factor_changes(plan: DraftMove) -> dict[str, Any]:
    old, new = plan.draft.factor_set, plan.factor_set
    return {
        "causes": [(factor_name(new.factors.get(it.key) or old.factors[it.key]), it) for it in plan.causes],
        "versions": FactorSet.objects.filter(number__gt=old.number, number__lte=new.number)[:MAX_LISTED],
    }


def _confirm(request: SignedInRequest, pk: UUID, to_factors: bool) -> HttpResponse:
    declaration = declaration_or_404(request, pk)
    draft = Draft.objects.filter(declaration=declaration).first()
    plan = _offered(draft, to_factors) if draft else None
    targets: dict[str, Any] = {"pcr": plan.pcr, "factor_set": plan.factor_set} if plan else {}
    try:
        draft = move_draft(request.user, declaration, request.POST.get("seen", ""), **targets)
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return redirect(request.path if plan else declaration)
    if to_factors:
        text = _("The draft now uses version %(number)s of the emission factors.") % {"number": draft.factor_set.number}
    else:
        text = _("The draft is now on version %(number)s of the PCR.") % {"number": draft.pcr.number}
    messages.success(request, text)
    return redirect(declaration)


def _stages(plan: DraftMove) -> list[tuple[str, float | None, float | None]]:
    """Nothing for a side that has no total: the stages of an incomplete one would pass for figures."""
    titles: dict[str, str] = {}
    sides = []
    for side in (plan.before, plan.after):
        titles |= {name: bar.title for name, bar in zip(side.ledger.stages, stage_bars(side), strict=True)}
        sides.append(side.ledger.stages if side.ledger.complete else {})
    return [(title, sides[0].get(name), sides[1].get(name)) for name, title in titles.items()] if any(sides) else []


def _in_words(snapshot: Snapshot, answers: Iterable[StoredAnswer]) -> list[tuple[str, str]]:
    files = dict(snapshot.declaration.evidence.values_list("sha256", "name"))

    def answer(stored: StoredAnswer) -> str:
        question = stored.trail[-1]
        if isinstance(stored.answer, list):
            return ", ".join(files.get(str(it), str(it)) for it in stored.answer) or _("There is none")
        if not isinstance(question, Question) or question.units:
            return as_typed(stored.answer)
        value = typed(question, stored.answer).value
        if question.type.kind == "yes_no":
            return {"yes": _("Yes"), "no": _("No")}.get(value, value)
        return snapshot.namer.answer(question, value)

    return [
        (" › ".join(step if isinstance(step, str) else snapshot.translate(step.title) for step in it.trail), answer(it))
        for it in answers
    ]
