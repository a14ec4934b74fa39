"""Moves a draft to another PCR version, another factor set, or both. A revision never moves."""

from dataclasses import dataclass
from functools import cached_property

from django.db import transaction
from django.utils.translation import gettext as _

from declarations.domain.answers import Answers
from declarations.domain.factor_uses import trace
from declarations.editing.versions.carrying import StoredAnswer, carry, stored_in
from declarations.factor_changes.effects import Cause, FactorSetSwitch
from declarations.models import Declaration, Draft
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from declarations.workflow import Action, RefusedError, record
from factors.common._users import User
from factors.common.canonical import canonical, digest
from factors.models import FactorSet
from pcrs.engine.problems import Problem
from pcrs.models import PcrVersion


@dataclass
class DraftMove:
    """What a move would do. Nothing is saved."""

    draft: Draft
    pcr: PcrVersion
    factor_set: FactorSet

    @property
    def seen(self) -> str:
        """Sent back with the form, so that no answer is dropped that was not shown."""
        draft = self.draft
        return digest([draft.answers_json, draft.pcr_id, draft.factor_set_id, self.pcr.pk, self.factor_set.pk])

    @cached_property
    def _carried(self) -> tuple[Answers, list[StoredAnswer]]:
        if self.pcr == self.draft.pcr:
            return self.draft.read_answers(), []
        return carry(self.draft.pcr.definition.root, self.pcr.definition.root, self.draft.read_answers())

    @property
    def answers_json(self) -> str:
        return canonical(self._carried[0])

    @property
    def dropped(self) -> list[StoredAnswer]:
        return self._carried[1]

    @cached_property
    def before(self) -> Snapshot:
        return Snapshot(self.draft.declaration, self.draft)

    @cached_property
    def after(self) -> Snapshot:
        moved = Draft(pk=self.draft.pk, pcr=self.pcr, factor_set=self.factor_set, answers_json=self.answers_json)
        moved.supplies_json = self.draft.supplies_json
        return Snapshot(self.draft.declaration, moved)

    @cached_property
    def idle(self) -> list[StoredAnswer]:
        """Answers that are kept, but that the new version does not ask for as things stand."""
        places = _asked(self.before) - _asked(self.after) - {it.place for it in self.dropped}
        return [it for it in stored_in(self.before.definition.root, self.draft.read_answers()) if it.place in places]

    @cached_property
    def causes(self) -> list[Cause]:
        """The factors that move the total, in a move to other factors alone."""
        draft, old = self.draft, self.draft.factor_set.factors
        _sheet, ledger, uses = trace(draft.pcr.definition, draft.answers_today(), draft.factors)
        return (
            FactorSetSwitch(old, self.factor_set.factors)
            .effect(ledger.total, uses, lambda: self.after.ledger.total)
            .causes
        )

    @cached_property
    def new_obstacles(self) -> list[Problem]:
        known = {(problem.place, problem.code) for problem in self.before.ledger.obstacles}
        return [problem for problem in self.after.ledger.obstacles if (problem.place, problem.code) not in known]


def _asked(snapshot: Snapshot) -> set[str]:
    return {
        held.place_of(question.name)
        for held in snapshot.sheet.root.walk()
        for question in held.block.questions
        if question.name in held.answers and held.is_shown(question)
    }


@transaction.atomic
def move_draft(
    user: User,
    declaration: Declaration,
    seen: str,
    *,
    pcr: PcrVersion | None = None,
    factor_set: FactorSet | None = None,
) -> Draft:
    """`seen` is that of the Move which the user was shown. What is not given stays as it is."""
    draft = drafts.locked_draft(user, declaration)
    move = DraftMove(draft, pcr or draft.pcr, factor_set or draft.factor_set)
    steps = []
    if move.pcr != draft.pcr:
        steps.append(f"{draft.pcr.code} v{draft.pcr.number} → {move.pcr.code} v{move.pcr.number}")
        if move.pcr != draft.pcr.successor():
            raise RefusedError(_("A draft can move only to the current version of its PCR."))
    if move.factor_set != draft.factor_set:
        old, new = draft.factor_set, move.factor_set
        steps.append(f"{old.name} v{old.number} → {new.name} v{new.number}")
        if new != FactorSet.current():
            raise RefusedError(_("A draft can move only to the current factor set."))
    if not steps:
        raise RefusedError(_("This draft is on the current version already."))
    if seen != move.seen:
        raise RefusedError(_("The answers or the version have changed since you opened this page. Look at it again."))
    draft.answers_json = move.answers_json
    draft.pcr, draft.factor_set, draft.version = move.pcr, move.factor_set, draft.version + 1
    draft.save()
    record(user, declaration, Action.MOVED, detail="\n".join(steps))
    return draft
