"""Tells buyers and their verifiers when a source ends. No result changes. Running it twice tells nobody twice."""

from functools import partial
from typing import Any

from celery import shared_task
from django.contrib.auth import get_user_model
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from declarations import access, mail
from declarations.models import AuditEntry, Declaration, Draft, Revision, Supply, Verification
from declarations.review.notifications import verifier
from declarations.workflow import Action, V, lock, record
from factors.common._sweeps import sweep

Standing = Supply.Standing
ENTRIES = {
    Standing.SUPERSEDED: Action.SUPPLY_SUPERSEDED,
    Standing.EXPIRED: Action.SUPPLY_EXPIRED,
    Standing.WITHDRAWN: Action.SUPPLY_WITHDRAWN,
}


def follow_source(entry: AuditEntry, **_signal: Any) -> None:
    """After the supplier's action is saved, so that it never waits for a buyer's lock."""
    if entry.action in (Action.SUPERSEDED, Action.EXPIRED, Action.WITHDRAWN):
        transaction.on_commit(partial(tell_buyers, revision=entry.revision_id), robust=True)


def standing_revisions() -> QuerySet[Revision]:
    """Those in review, and those whose own verification is valid."""
    verified = Verification.objects.current().values("revision")
    return Revision.objects.filter(Q(state__in=Revision.OPEN) | Q(pk__in=verified))


@shared_task
def tell_buyers(revision: int | None = None, company: Any = None) -> None:
    """Also timed work, for uploads that expire and for anything that was missed."""
    replaced = Q(is_deprecated=True) | Q(verification__state__in=[V.SUPERSEDED, V.WITHDRAWN])
    ended = Q(told=Standing.VALID, valid_until__lt=timezone.localdate())
    ended |= replaced & Q(told__in=[Standing.VALID, Standing.EXPIRED])
    ended |= Q(told=Standing.SUPERSEDED, verification__state=V.WITHDRAWN)
    supplies = Supply.objects.with_sources().filter(ended)
    supplies = supplies.filter(verification__revision=revision) if revision else supplies
    sweep(supplies.filter(organisation=company) if company else supplies, _tell)


@transaction.atomic
def _tell(supply: Supply) -> None:
    standing = supply.standing
    drafts = Draft.objects.filter(supplies_json__contains=supply.key)
    revisions = standing_revisions().filter(supplies_json__contains=supply.key).defer("answers_json", "ledger_json")
    holds = Q(pk__in=drafts.values("pk")) | Q(pk__in=revisions.values("declaration"))
    buyers = list(Declaration.objects.filter(holds, organisation=supply.organisation_id).order_by("pk"))
    for declaration in buyers:  # before the supply's own row, as in every other action
        lock(declaration)
    if standing == supply.told or not Supply.objects.filter(pk=supply.pk, told=supply.told).update(told=standing):
        return
    editors = get_user_model().objects.filter(
        memberships__organisation=supply.organisation_id, memberships__role__in=access.EDITORS
    )
    for declaration in buyers:
        drafts.filter(pk=declaration.pk).update(version=F("version") + 1)  # what is left to do has changed
        frozen = list(revisions.filter(declaration=declaration))
        if not frozen and not drafts.filter(pk=declaration.pk, answers_json__contains=supply.key).exists():
            continue  # no row takes it
        record(None, declaration, ENTRIES[standing], frozen[0] if frozen else None, str(supply))
        context = {"supply": supply, "declaration": declaration, "product": declaration.name}
        for person in editors:
            mail.send(person, "supplies/buyer", context | {"is_submitted": bool(frozen)})
        # A verifier sees nothing of a revision before confirming that there is no conflict of interest.
        taken_on = (it for it in reversed(frozen) if it.state != Revision.State.SUBMITTED)
        for person, revision in {person: it for it in taken_on for person in verifier(it)}.items():
            mail.send(person, "supplies/verifier", context | {"revision": revision, "product": revision.product_name})
