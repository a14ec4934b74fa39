"""The check of a draft factor set against the current PCRs, and the page that publishes it."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from factors import drafting
from factors.common._paging import page_of
from factors.common._users import SignedInRequest, User
from factors.common.canonical import digest
from factors.common.roles import Role, role_required
from factors.common.units import MASS, VOLUME, Dimension
from factors.difference import IMPLAUSIBLE_RATIO, FactorChange, difference
from factors.factor import Factor
from factors.forms import PublishForm
from factors.licensing import Restrictions
from factors.models import DEFAULT_NAME, FactorDraft, FactorSet
from pcrs.models import PcrVersion


class FactorGap(NamedTuple):
    key: str
    text: str
    is_new: bool  # the current version does not have it


class FactorNeeds(NamedTuple):
    pcr: PcrVersion
    keys: int
    gaps: list[FactorGap]

    @property
    def met(self) -> int:
        return self.keys - len({gap.key for gap in self.gaps})


class SuspiciousChange(NamedTuple):
    change: FactorChange
    reasons: list[str]


class FactorReview:
    def __init__(self, draft: FactorDraft) -> None:
        changes, restrictions = difference(draft.base.factors, draft.factors), Restrictions()
        self.counts = dict(Counter(change.kind for change in changes))
        self.needs = [_needs(pcr, draft) for pcr in PcrVersion.objects.current()]
        self.doubts = [SuspiciousChange(it, reasons) for it in changes if (reasons := list(it.doubts(restrictions)))]
        self.removed = [change.factor.key for change in changes if not change.new]
        gaps = [gap.key for needs in self.needs for gap in needs.gaps]
        # The keys that are warned of, and what stands for these very warnings in a confirmation.
        self.warned = sorted({*gaps, *self.removed, *(doubt.change.factor.key for doubt in self.doubts)})
        self.mark = digest([draft.digest, [needs.pcr.digest for needs in self.needs], self.warned])


def _needs(pcr: PcrVersion, draft: FactorDraft) -> FactorNeeds:
    definition, old, new = pcr.definition, draft.base.factors, draft.factors
    uses = {key: brought for key, brought in definition.factor_uses.items() if key not in definition.printed_factors}
    gaps = [
        FactorGap(key, text, text not in _faults(old.get(key), brought))
        for key, brought in uses.items()
        for text in _faults(new.get(key), brought)
    ]
    return FactorNeeds(pcr, len(uses), sorted(gaps, key=lambda gap: not gap.is_new))


def _faults(factor: Factor | None, brought: frozenset[Dimension]) -> Iterator[str]:
    if factor is None:
        yield _("Missing. Applicants who need it must bring an own factor.")
        return
    per = factor.unit.dimension
    for dimension in sorted(brought - {per}, key=str):
        units = {"per": factor.unit.label, "brought": dimension}
        if {dimension, per} != {MASS, VOLUME}:
            yield _("Wrong dimension: it is per %(per)s, but the PCR's amount is in %(brought)s.") % units
        elif not factor.density:
            yield _("It is per %(per)s and has no density, but the PCR's amount is in %(brought)s.") % units


@transaction.atomic
def publish(user: User, note: str, seen: str, *, name: str = "", confirmed: str = "") -> FactorSet:
    """`confirmed` is the mark of the report whose warnings the administrator accepted."""
    report = FactorReview(drafting.open_draft(user, seen))
    if report.warned and confirmed != report.mark:
        raise drafting.DraftError(_("Read the warnings, and tick the box to publish in spite of them."))
    return drafting.publish(user, note, seen, name=name, accepted=report.warned)


@role_required(Role.ADMINISTRATOR)
@require_http_methods(["GET", "POST"])
def review(request: SignedInRequest) -> HttpResponse:
    data = request.POST if request.method == "POST" else None
    draft = drafting.current_draft()
    if not draft:
        messages.error(request, _("There is no draft any more. It has been published or discarded."))
        return redirect("factor-draft")
    is_named = not draft.base.is_starter and draft.base.name != DEFAULT_NAME
    form = PublishForm(data, initial={"name": draft.base.name if is_named else _(DEFAULT_NAME)})
    if data and form.is_valid():
        name, note = form.cleaned_data["name"], form.cleaned_data["note"]
        name = DEFAULT_NAME if name == _(DEFAULT_NAME) else name  # which each reader sees in their own language
        try:
            version = publish(request.user, note, data.get("seen", ""), name=name, confirmed=data.get("confirmed", ""))
        except drafting.DraftError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, _("Version %(number)s is published.") % {"number": version.number})
            return redirect("factor-version", version.number)
    report = FactorReview(draft)
    context = {
        "draft": draft,
        "form": form,
        "report": report,
        "page": page_of(request, report.doubts),
        "ratio": IMPLAUSIBLE_RATIO,
    }
    return render(request, "factors/publish.html", context)
