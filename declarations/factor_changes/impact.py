"""The effect of another set of factors on many results at once."""

import logging
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Case, F, Q, QuerySet, Value, When

from declarations.domain.factor_uses import Use
from declarations.factor_changes import tracing
from declarations.factor_changes.effects import Effect, FactorSetSwitch
from declarations.factor_changes.models import DraftUse, ImpactReport, Movement, ResultStatus
from declarations.models import Draft, FactorUse, Revision, Verification
from factors import drafting
from factors.common._sweeps import attempt
from factors.common._users import User
from factors.common.roles import Role, require_role
from factors.factor import Factors
from factors.models import FactorSet
from pcrs.engine import ENGINE_VERSION
from pcrs.engine.calculation import calculate

logger = logging.getLogger(__name__)

Progress = Callable[[int, int], None]


class AffectedResult(NamedTuple):
    """A revision or a draft, as far as an administrator may know it."""

    pk: Any
    pcr: int
    factor_set: int
    total: float | None
    engine: str
    standing: str = ResultStatus.DRAFT
    product: str = ""
    company: str = ""
    code: str | None = None

    @property
    def is_draft(self) -> bool:
        return self.standing == ResultStatus.DRAFT


def verified_revisions() -> QuerySet[Revision]:
    return Revision.objects.filter(pk__in=Verification.objects.current().values("revision"))


def current_revisions() -> QuerySet[Revision]:
    """Those with a verification that is valid today, and those on their way to one."""
    return Revision.objects.filter(Q(state__in=Revision.OPEN) | Q(pk__in=verified_revisions().values("pk")))


def revision_rows(revisions: QuerySet[Revision]) -> QuerySet[Revision, Any]:
    status = Case(When(verification=None, then=Value(ResultStatus.IN_REVIEW)), default=F("verification__state"))
    about = (status, "product_name", "declaration__organisation__name", "verification__code")
    return revisions.order_by("pk").values_list("pk", "pcr", "factor_set", "total", "engine", *about)


@dataclass
class ImpactSurvey:
    """Old totals are those of each result's own version, which need not be the current one."""

    factors: Factors
    progress: Progress
    recalculated: int = 0

    def effects(
        self, revisions: QuerySet[Revision], drafts: QuerySet[Draft]
    ) -> Iterator[tuple[AffectedResult, Effect]]:
        stale = list(tracing.untraced(today=True).filter(pk__in=drafts.values("pk")).values_list("pk", flat=True))
        steps = len(stale) + revisions.count() + drafts.count()
        failed = set()
        for done, pk in enumerate(stale):
            self._report(done, steps)
            if not attempt(tracing.retrace, pk):
                failed.add(pk)
        traced = drafts.filter(Q(trace__isnull=False) | Q(pk__in=failed)).order_by("pk")
        draft_rows = traced.values_list("pk", "pcr", "factor_set", "trace__total", "trace__engine")
        subjects = [AffectedResult(*row) for row in (*revision_rows(revisions), *draft_rows)]
        versions = FactorSet.objects.filter(pk__in={it.factor_set for it in subjects})
        switches = {version.pk: FactorSetSwitch(version.factors, self.factors) for version in versions}
        uses = _uses(FactorUse.objects.filter(revision__in=revisions.values("pk")), "revision", switches)
        uses |= _uses(DraftUse.objects.filter(trace__in=drafts.values("pk")), "trace", switches)
        for done, subject in enumerate(subjects, len(stale)):
            self._report(done, steps)
            if subject.pk in failed:  # it has no total either way, whatever an earlier trace says
                yield subject, Effect(None, None, [])
                continue
            switch, again = switches[subject.factor_set], partial(self._recalculate, subject)
            used = uses.get(subject.pk, ())
            trust = subject.engine == ENGINE_VERSION or not any(switch.touches(use.key) for use in used)
            yield subject, switch.effect(subject.total, used, again, trust)

    def _report(self, done: int, steps: int) -> None:
        if done % max(steps // 100, 10) == 0:
            self.progress(min(done, steps), steps)

    def _recalculate(self, subject: AffectedResult) -> float | None:
        self.recalculated += 1
        if subject.is_draft:
            draft = Draft.objects.select_related("pcr").defer("pcr__files").filter(pk=subject.pk).first()
            if draft is None:  # submitted meanwhile; the report says that declarations have changed
                return subject.total
            try:
                return calculate(draft.pcr.definition, draft.answers_today(), draft.with_supplies(self.factors)).total
            except Exception:
                logger.exception("Draft %s cannot be calculated with the new factors", subject.pk)
                return None
        revision = Revision.objects.select_related("pcr").defer("pcr__files", "ledger_json").get(pk=subject.pk)
        return calculate(revision.pcr.definition, revision.read_answers(), revision.with_supplies(self.factors)).total


def _uses(stored: QuerySet[Any], owner: str, switches: dict[int, FactorSetSwitch]) -> dict[Any, list[Use]]:
    """Only those of factors that differ, by whose they are."""
    keys = stored.values_list("key", flat=True).distinct()
    touched = [key for key in keys if any(switch.touches(key) for switch in switches.values())]
    found = defaultdict(list)
    for row in stored.filter(key__in=touched).values_list(owner, *Use._fields):
        found[row[0]].append(Use._make(row[1:]))
    return found


@transaction.atomic
def report_for(user: User, *, afresh: bool = False) -> ImpactReport | None:
    """The one for the draft of the factor set as it stands, which is queued if it is new."""
    require_role(user, Role.ADMINISTRATOR)
    draft = drafting.current_draft()
    if draft is None or not draft.edits:
        return None
    if afresh:
        ImpactReport.objects.filter(status__in=[ImpactReport.Status.DONE, ImpactReport.Status.FAILED]).delete()
    report, is_new = ImpactReport.objects.get_or_create(factors_digest=draft.digest)
    if is_new:
        ImpactReport.objects.filter(pk__lt=report.pk).exclude(status=ImpactReport.Status.RUNNING).delete()
        report.enqueue()
    return report


def write_report(report: ImpactReport) -> None:
    draft, this = drafting.current_draft(), ImpactReport.objects.filter(pk=report.pk)
    if draft is None or draft.digest != report.factors_digest:
        this.delete()  # overtaken by an edit
        return
    survey = ImpactSurvey(draft.factors, report.report_progress)
    effects = list(survey.effects(current_revisions(), Draft.objects.all()))
    numbers = dict(FactorSet.objects.values_list("pk", "number"))
    movements = (
        Movement(
            report_id=report.pk,
            product=subject.product,
            company=subject.company,
            code=subject.code or "",
            standing=subject.standing,
            pcr_id=subject.pcr,
            version=numbers[subject.factor_set],
            old=effect.old,
            new=effect.new,
            share=effect.share,
            cause_lines="\n".join([cause.line for cause in effect.causes]),
        )
        for subject, effect in effects
        if effect.moves
    )
    incomplete = sum(effect.old is None and effect.new is None for _subject, effect in effects)
    with transaction.atomic():
        if this.update(examined=len(effects), recalculated=survey.recalculated, incomplete=incomplete):
            report.movements.all().delete()
            Movement.objects.bulk_create(movements, 1000)
