"""A newer starter set. It is published by itself only while the programme has published nothing of its own."""

from collections.abc import Collection
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext_noop

from factors import drafting
from factors.common._users import User
from factors.difference import FactorChange, difference
from factors.models import FactorEvent, FactorSet, digest_of
from factors.starter import starter_factors


class StarterChange(NamedTuple):
    change: FactorChange  # from the programme's factor to the shipped one
    is_own: bool  # the programme has changed this factor since the last starter set that it published


def shipped_digest() -> str:
    return digest_of(starter_factors())


def publish_starter() -> FactorSet | None:
    latest = FactorSet.objects.first()
    if FactorSet.objects.filter(is_starter=False).exists() or (latest and latest.digest == shipped_digest()):
        return None
    return FactorSet.publish(starter_factors(), gettext_noop("Starter factors"), is_starter=True)


def offers() -> list[StarterChange]:
    """What the shipped set has changed, until an administrator has chosen from it in a draft that was not discarded."""
    last, shipped = FactorSet.objects.filter(is_starter=True).first(), shipped_digest()
    if not last or last.digest == shipped:
        return []
    kept = Q(draft__is_open=True) | Q(draft__published_as__isnull=False)
    if FactorEvent.objects.filter(kept, action=FactorEvent.Action.STARTER, detail=shipped).exists():
        return []
    ours = drafting.working_set().factors
    return [
        StarterChange(FactorChange(our, change.new), our != change.old)
        for change in difference(last.factors, starter_factors())
        if (our := ours.get(change.factor.key)) != change.new
    ]


@transaction.atomic
def take(user: User, keys: Collection[str], seen: str) -> int:
    """Put the chosen offers into the draft, and decline the others."""
    draft = drafting.open_draft(user, seen)
    chosen = [offer.change for offer in offers() if offer.change.factor.key in keys]
    drafting.put(user, [change.new for change in chosen if change.new])
    drafting.remove(user, [change.factor.key for change in chosen if not change.new])
    FactorEvent.objects.create(action=FactorEvent.Action.STARTER, user=user, draft=draft, detail=shipped_digest())
    return len(chosen)
