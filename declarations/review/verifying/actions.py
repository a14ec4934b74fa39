"""What the assigned verifier does with a revision."""

from collections.abc import Iterable
from itertools import islice

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from declarations import access
from declarations.models import Acceptance, Finding, Revision, Verdict, _checksums
from declarations.review.verifying.checklist import OpenPoint, ReviewProgress, checklist_of
from declarations.review.verifying.points import Point
from declarations.services import drafts
from declarations.services.findings import add_reply, tidy
from declarations.workflow import Action, RefusedError, lock_revision, move, record, require_reason
from factors.common._users import User
from factors.common.roles import Role, require_role, roles_of
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import Sheet

BATCH = 500  # within every database's limit on the values in one query


def may_verify(user: User, revision: Revision) -> bool:
    """For a revision that came from `access.revisions_to_review`."""
    is_theirs = revision.verifier_id == user.pk and revision.state == Revision.State.IN_REVIEW
    return is_theirs and Role.VERIFIER in roles_of(user)


def require_verifier(user: User, revision: Revision) -> None:
    require_role(user, Role.VERIFIER)
    if not access.revisions_to_review(user).filter(pk=revision.pk, verifier=user).exists():
        raise PermissionDenied(_("Only the assigned verifier, with no conflict of interest, may do this."))


def _begin(user: User, revision: Revision) -> None:
    lock_revision(revision)
    require_verifier(user, revision)
    if revision.state != Revision.State.IN_REVIEW:
        raise RefusedError(_("The review of this revision is over."))


def _chosen(progress: ReviewProgress, places: Iterable[str]) -> list[str]:
    chosen = list(dict.fromkeys(places))
    if not chosen:
        raise RefusedError(_("Choose at least one item."))
    if not all(place in progress.dossier.items for place in chosen):
        raise RefusedError(_("There is no such item."))
    return chosen


def _record_items(user: User, progress: ReviewProgress, action: Action, places: list[str]) -> None:
    if places:
        detail = progress.dossier.items[places[0]].name if len(places) == 1 else f"{len(places):,}"
        record(user, progress.revision.declaration, action, progress.revision, detail)


@transaction.atomic
def accept(user: User, revision: Revision, places: Iterable[str]) -> list[str]:
    """Returns the places that it leaves out, because a major finding on them is not closed."""
    _begin(user, revision)
    progress = ReviewProgress(revision)
    waiting = [place for place in _chosen(progress, places) if place not in progress.accepted]
    new, items = [place for place in waiting if not progress.is_held_up(place)], progress.dossier.items
    # An item has one standing acceptance, so a predecessor's make room.
    _checksums.update(revision.acceptances.filter(taken_back_in=None).exclude(accepted_by=user), taken_back_in=revision)
    given = (
        Acceptance(revision_id=revision.pk, place=place, fingerprint=items[place].fingerprint, accepted_by_id=user.pk)
        for place in new
    )
    _checksums.bulk_create(Acceptance, given)
    _record_items(user, progress, Action.ACCEPTED, new)
    return [place for place in waiting if progress.is_held_up(place)]


@transaction.atomic
def take_back(user: User, revision: Revision, places: Iterable[str]) -> None:
    _begin(user, revision)
    progress = ReviewProgress(revision)
    accepted = [place for place in _chosen(progress, places) if place in progress.accepted]
    _take_back(progress, accepted)
    _record_items(user, progress, Action.UNACCEPTED, accepted)


def _take_back(progress: ReviewProgress, places: list[str]) -> None:
    rest = iter(places)
    while batch := list(islice(rest, BATCH)):
        _checksums.update(progress.acceptances.filter(place__in=batch), taken_back_in=progress.revision)


def _hold_up(revision: Revision, finding: Finding) -> None:
    """An item with a major finding is not accepted, whatever was said of it before."""
    progress = ReviewProgress(revision)
    if finding.severity == Finding.Severity.MAJOR and (item := progress.dossier.item_at(finding.place)):
        _take_back(progress, [item.place])


def _place_in_words(revision: Revision, place: str) -> dict[str, str]:
    if not place:
        return {}
    sheet = Sheet(revision.pcr.definition, revision.read_answers(), revision.factors)
    holder, rest = sheet.nearest(place)
    if len(rest) > 1 or (rest and rest[0] not in holder.block.members):
        raise RefusedError(_("There is no such place in the answers."))
    words = {}
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            words[language] = Namer(sheet, language, translation.gettext).place(place)
    return words


@transaction.atomic
def raise_finding(
    user: User,
    revision: Revision,
    place: str,
    text: str,
    severity: str = Finding.Severity.MAJOR,
    *,
    clause: str = "",
    dispute: str = "",
    for_panel_only: bool = False,
) -> Finding:
    """`place` is an answer, a row, a process, or "" for the whole. A disputed class is always major.

    A note for the panel never is, since the applicant could not answer it.
    """
    _begin(user, revision)
    text, clause = tidy(text, _("Say what you found.")), " ".join(tidy(clause).split())[:100]
    if severity not in Finding.Severity.values:
        raise RefusedError(_("Choose a severity."))
    if dispute:
        item = checklist_of(revision).item_at(place)
        disputable = {"amount": item.amount_class, "factor": item.factors} if item and not for_panel_only else {}
        if not disputable.get(dispute):
            raise RefusedError(_("There is no such class to dispute here."))
    severity = Finding.Severity.MINOR if for_panel_only else Finding.Severity.MAJOR if dispute else severity
    where = _place_in_words(revision, place)
    said = {"place": place, "text": text, "severity": severity, "dispute": dispute, "for_panel_only": for_panel_only}
    if repeated := revision.findings.filter(state=Finding.State.OPEN, **said).first():  # a double click
        return repeated
    finding = revision.findings.create(where=where, clause=clause, raised_by=user, **said)
    if for_panel_only:
        record(user, revision.declaration, Action.NOTED_FOR_PANEL, revision)
    else:
        _hold_up(revision, finding)
        record(user, revision.declaration, Action.QUERIED, revision, text)
    return finding


def _finding(revision: Revision, finding_id: int) -> Finding:
    if finding := Finding.objects.up_to(revision).for_applicant().filter(pk=finding_id).first():
        return finding
    raise RefusedError(_("There is no such finding."))


@transaction.atomic
def follow_up(user: User, revision: Revision, finding_id: int, text: str) -> None:
    """Puts a finding before the applicant again, also one that was closed."""
    _begin(user, revision)
    finding, text = _finding(revision, finding_id), tidy(text, _("Say what is still needed."))
    if add_reply(user, finding, Finding.State.OPEN, text):
        _hold_up(revision, finding)
        record(user, revision.declaration, Action.FOLLOWED_UP, revision, text)


@transaction.atomic
def close_finding(user: User, revision: Revision, finding_id: int, text: str = "") -> None:
    _begin(user, revision)
    finding, text = _finding(revision, finding_id), tidy(text)
    if finding.state != Finding.State.CLOSED:
        add_reply(user, finding, Finding.State.CLOSED, text)
        record(user, revision.declaration, Action.CLOSED, revision, text or finding.text)


@transaction.atomic
def give_verdict(user: User, revision: Revision, key: str, outcome: str, note: str = "") -> None:
    """A verdict of "not satisfied" reaches the applicant as a major finding, in the words of its note."""
    _begin(user, revision)
    point = checklist_of(revision).points.get(key)
    if point is None:
        raise RefusedError(_("There is no such point to judge."))
    if outcome not in Verdict.Outcome.values or (outcome == Verdict.Outcome.NOT_APPLICABLE and not point.may_not_apply):
        raise RefusedError(_("Choose a verdict."))
    _judge(user, revision, point, outcome, note)


def _judge(user: User, revision: Revision, point: Point, outcome: str, note: str = "") -> None:
    is_negative = outcome == Verdict.Outcome.NOT_SATISFIED
    note = tidy(note, _("Say why you are not satisfied. The applicant will read it.") if is_negative else "")
    last = revision.verdicts.filter(point=point.key, given_by=user).last()
    if last and (last.outcome, last.note) == (outcome, note):
        return
    verdict = Verdict.objects.create(revision=revision, point=point.key, outcome=outcome, note=note, given_by=user)
    record(user, revision.declaration, Action.JUDGED, revision, f"{verdict.get_outcome_display()}: {point.title}")
    if is_negative:
        text = note if point.kind == "reason" else f"“{point.quote or point.title}”\n{note}"
        raise_finding(user, revision, point.place, text, clause=point.clause)


def open_points(revision: Revision) -> list[OpenPoint]:
    """What stands in the way of a recommendation. Each prints as a sentence."""
    return ReviewProgress(revision).open_points


@transaction.atomic
def recommend(user: User, revision: Revision, comment: str = "") -> None:
    _begin(user, revision)
    if left := open_points(revision):
        raise RefusedError(" ".join([_("It cannot be recommended yet."), *map(str, left)]))
    move(user, revision, Action.RECOMMENDED, tidy(comment))


@transaction.atomic
def send_back(user: User, revision: Revision, reason: str) -> None:
    """The applicant gets the answers back as a draft."""
    _begin(user, revision)
    move(user, revision, Action.RETURNED, require_reason(tidy(reason)))
    drafts.restore(revision)
