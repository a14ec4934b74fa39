"""The one draft version that all administrators share, and what they can do to it.

`seen` is what `state()` or `draft.digest` gave when the person last looked. If the draft has changed since, the action
is refused. Every action is done whole or not at all, and opens a draft if there is none.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone
from django.utils.translation import gettext as _

from factors.common._users import User
from factors.common.canonical import digest
from factors.common.messages import InputError
from factors.common.roles import Role, require_role
from factors.factor import Factor, Factors
from factors.licensing import Restrictions, words_of
from factors.models import DEFAULT_NAME, DraftChange, FactorDraft, FactorEvent, FactorSet, RestrictedSource
from factors.validation import check_factor

Action = FactorEvent.Action

# Sent by FactorSet inside the publishing transaction, with `factor_set`, `previous` and `user`.
published = Signal()

_BATCH = 2000


class DraftError(Exception):
    """An action that an administrator may take, but not now or not like this. The text says why."""


class StaleError(DraftError):
    """Someone else changed what this person was looking at."""


def current_draft() -> FactorDraft | None:
    return FactorDraft.objects.filter(is_open=True).first()


def working_set() -> FactorDraft | FactorSet:
    """What the next edit starts from."""
    return current_draft() or FactorSet.current()


def state() -> str:
    return working_set().digest


@transaction.atomic
def open_draft(user: User, seen: str | None = None) -> FactorDraft:
    """The open draft, locked until the transaction ends, or else a new one from the current version."""
    require_role(user, Role.ADMINISTRATOR)
    draft, is_new = FactorDraft.objects.select_for_update(no_key=True).get_or_create(is_open=True)
    if seen is not None and seen != draft.digest:
        raise StaleError(_("The factors have changed since you opened this page. Nothing was done: look again first."))
    if is_new:
        FactorEvent.objects.create(action=Action.OPENED, user=user, draft=draft)
    return draft


@transaction.atomic
def put(user: User, factors: Factors | Iterable[Factor], seen: str | None = None, *, origin: str = "") -> FactorDraft:
    """Add or replace factors. `origin`, such as a file's name, goes into the record."""
    draft, restrictions = open_draft(user, seen), Restrictions()
    present, changes = draft.factors, dict[str, Factor | None]()
    for factor in factors.values() if isinstance(factors, Mapping) else factors:
        try:
            check_factor(factor)
        except InputError as error:
            raise DraftError(f"{factor.key[:200]}: {error.message.render(_)}") from None
        if factor.key in changes:
            raise DraftError(_("“%(key)s” is given twice.") % {"key": factor.key})
        old = present.get(factor.key)
        # An export says which sources are restricted. Reading it back is no change.
        is_same = old is not None and factor == replace(old, restricted=old in restrictions)
        changes[factor.key] = old if is_same else factor
    return _change(draft, user, Action.PUT, changes, origin)


@transaction.atomic
def remove(user: User, keys: Iterable[str], seen: str | None = None, *, origin: str = "") -> FactorDraft:
    draft = open_draft(user, seen)
    changes = dict.fromkeys([keys] if isinstance(keys, str) else keys)
    if unknown := changes.keys() - draft.factors.keys():
        raise DraftError(_("The draft has no factor “%(key)s”.") % {"key": min(unknown)})
    return _change(draft, user, Action.REMOVED, changes, origin)


@transaction.atomic
def revert(user: User, keys: Iterable[str], seen: str | None = None) -> FactorDraft:
    """Back to how the current version has them."""
    draft = open_draft(user, seen)
    return _change(draft, user, Action.REVERTED, {key: draft.base.factors.get(key) for key in keys})


def mark_of(factor: Factor | None) -> str:
    """Stands for one factor, or its absence, as someone saw it."""
    return digest(factor.to_json()) if factor else ""


@transaction.atomic
def edit(user: User, key: str, factor: Factor | None, mark: str) -> FactorDraft:
    """Put or remove one factor. Others may have edited other factors meanwhile, but not this one."""
    if mark_of(open_draft(user).factors.get(key)) != mark:
        raise StaleError(_("Someone else has changed “%(key)s” since you opened this page.") % {"key": key})
    return put(user, [factor]) if factor else remove(user, [key])


@transaction.atomic
def discard(user: User, seen: str | None = None) -> None:
    _close(_existing(user, seen), user, Action.DISCARDED)


@transaction.atomic
def publish(user: User, note: str, seen: str, *, name: str = "", accepted: Iterable[str] = ()) -> FactorSet:
    """`accepted` are the warnings that the administrator confirmed, for the record."""
    draft = _existing(user, seen)
    base, factors = draft.base, draft.factors
    if not note.strip():
        raise DraftError(_("Say in a note what this version changes and why."))
    if factors == base.factors:
        raise DraftError(_("The draft is the same as the current version, so there is nothing to publish."))
    if not factors:
        raise DraftError(_("A version needs at least one factor."))
    name = name.strip() or (DEFAULT_NAME if base.is_starter else base.name)
    draft.published_as = version = FactorSet.publish(factors, name, note=note.strip(), published_by=user)
    _close(draft, user, Action.PUBLISHED, subjects=list(accepted), detail=str(version.number))
    restrict(user, {new.source for key, new in factors.items() if new.restricted and new != base.factors.get(key)})
    published.send(FactorSet, factor_set=version, previous=base, user=user)
    return version


@transaction.atomic
def restrict(user: User, sources: Iterable[str]) -> None:
    """At once and in every version, with no need to publish."""
    require_role(user, Role.ADMINISTRATOR)
    restrictions = Restrictions()
    if names := sorted({name for name in sources if words_of(name) and not restrictions.covering(name)}):
        RestrictedSource.objects.bulk_create((RestrictedSource(name=name) for name in names), _BATCH)
        FactorEvent.objects.create(action=Action.RESTRICTED, user=user, subjects=names)


@transaction.atomic
def lift(user: User, source: str) -> int:
    """Factors that came marked as restricted stay so in published versions. Returns how many the draft unmarks."""
    require_role(user, Role.ADMINISTRATOR)
    names = RestrictedSource.objects.values_list("pk", "name")
    RestrictedSource.objects.filter(pk__in=[pk for pk, name in names if words_of(name) == words_of(source)]).delete()
    if other := Restrictions().covering(source):
        raise DraftError(_("This source is restricted as part of “%(name)s”. Lift that instead.") % {"name": other})
    FactorEvent.objects.create(action=Action.LIFTED, user=user, subjects=[source])
    lifted, working = Restrictions([source]), working_set()
    marked = [it for it in working.factors.values() if it.restricted and lifted.covering(it.source)]
    if marked:
        put(user, [replace(factor, restricted=False) for factor in marked], working.digest)
    return len(marked)


def _existing(user: User, seen: str | None) -> FactorDraft:
    require_role(user, Role.ADMINISTRATOR)
    if not FactorDraft.objects.select_for_update(no_key=True).filter(is_open=True).first():
        raise StaleError(_("There is no draft any more. It has been published or discarded."))
    return open_draft(user, seen)


def _close(draft: FactorDraft, user: User, action: str, **record: Any) -> None:
    draft.is_open = False
    draft.save()
    FactorEvent.objects.create(action=action, user=user, draft=draft, **record)


def _change(
    draft: FactorDraft, user: User, action: str, wanted: Mapping[str, Factor | None], origin: str = ""
) -> FactorDraft:
    present, now = draft.factors, timezone.now()
    changes = {key: new.to_json() if new else None for key, new in wanted.items() if new != present.get(key)}
    if changes:
        DraftChange.objects.bulk_create(
            (DraftChange(draft=draft, key=k, content=v, changed_by=user, changed_at=now) for k, v in changes.items()),
            _BATCH,
            update_conflicts=True,
            update_fields=["content", "changed_by", "changed_at"],
            unique_fields=["key", "draft"],
        )
        draft.edits = digest([draft.edits, changes])
        draft.save(update_fields=["edits"])
        FactorEvent.objects.create(action=action, user=user, draft=draft, subjects=list(changes), detail=origin)
    return draft
