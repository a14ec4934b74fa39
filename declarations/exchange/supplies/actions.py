"""The buyer takes suppliers' results into a draft, moves to newer ones, and removes them."""

import json
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from functools import partial
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from declarations.domain.answers import walk
from declarations.domain.offer import Offer
from declarations.exchange.pact.identifiers import UUID
from declarations.exchange.pact.models import Footprint
from declarations.exchange.supplies.notices import tell_buyers
from declarations.exchange.supplies.reading import Received, read_footprints
from declarations.models import Declaration, Draft, Supply, Verification, _checksums
from declarations.models.declaration import read_supplies, supply_key, write_supplies
from declarations.presentation.snapshot import Snapshot
from declarations.registry.offers import offer_of
from declarations.services import drafts
from declarations.services.supply_chain import refuse_cycles, supplies_of
from declarations.workflow import Action, RefusedError, record
from factors.common._users import User
from factors.common.canonical import canonical
from factors.factor import SUPPLY_PREFIX

MAX_SUPPLIES = 200  # in one draft


@transaction.atomic
def take_published(user: User, declaration: Declaration, code: str) -> Supply:
    """By its verification ID."""
    draft = drafts.locked_draft(user, declaration)
    supply = _from_registry(user, declaration, code)
    _pin(user, draft, [supply])
    return supply


@transaction.atomic
def upload(user: User, declaration: Declaration, data: bytes, name: str) -> list[Supply]:
    """Every footprint of a PACT file, or none. It raises FileError for a file that cannot be used."""
    draft = drafts.locked_draft(user, declaration)
    received = read_footprints(data, name)
    supplies = [_from_file(user, declaration, it) for it in received]
    for supply, footprint in zip(supplies, received, strict=True):
        _deprecate(supply, footprint)
    supplies = list(Supply.objects.with_sources().filter(pk__in=[it.pk for it in supplies]))
    _pin(user, draft, supplies)
    transaction.on_commit(partial(tell_buyers, company=declaration.organisation_id), robust=True)
    return supplies


@transaction.atomic
def move_to_successor(user: User, declaration: Declaration, key: str, seen: str) -> Supply:
    """Every row that takes the one then takes the other. `seen` is the key of the newer one that the user was shown."""
    draft = drafts.locked_draft(user, declaration)
    old = _held(draft, key)
    offer = successors([old]).get(key)
    if offer is None or offer.key != seen:
        raise RefusedError(_("The supplier's result has changed since you opened this page. Look at it again."))
    new = old.replaced_by or _from_registry(user, declaration, offer.reference)
    answers = draft.read_answers()
    for block, group in walk(draft.pcr.definition.root, answers):
        for question in block.questions:
            if question.type.kind == "factor" and str(group.get(question.name)).strip() == key:
                group[question.name] = new.key
    draft.answers_json = canonical(answers)
    _pin(user, draft, [new], in_place_of=old)
    return new


@transaction.atomic
def remove(user: User, declaration: Declaration, key: str) -> None:
    draft = drafts.locked_draft(user, declaration)
    supply, snapshot = _held(draft, key), Snapshot(declaration, draft)
    if places := places_of(snapshot).get(key):
        text = _("A row still takes this result. Choose another factor there first: %(place)s.")
        raise RefusedError(text % {"place": snapshot.namer.place(places[0])})
    _pin(user, draft, [], in_place_of=supply)


def places_of(snapshot: Snapshot) -> dict[str, list[str]]:
    """The rows that take each supply, by its key."""
    places = defaultdict(list)
    for row in snapshot.sheet.root.walk():
        keys = {row.peek(it.name) for it in row.block.questions if it.type.kind == "factor"}
        for key in (it for it in keys if it and it.startswith(SUPPLY_PREFIX)):
            places[key].append(row.place)
    return places


def successors(supplies: Iterable[Supply]) -> dict[str, Offer]:
    """What has taken the place of each that has ended, by its key: an upload, or what its product has published."""
    ended = [it for it in supplies if it.standing != Supply.Standing.VALID]
    uploads = Supply.objects.with_sources().in_bulk([it.replaced_by_id for it in ended if it.replaced_by_id])
    products = [it.product_id for it in ended if it.verification_id]
    published = {it.revision.declaration_id: it for it in _on_offer().filter(revision__declaration__in=products)}
    found = {}
    for supply in ended:
        if supply.replaced_by_id:
            found[supply.key] = uploads[supply.replaced_by_id].offer
        elif supply.verification_id and supply.product_id in published:
            found[supply.key] = offer_of(published[supply.product_id])
    return found


def _on_offer() -> Any:
    valid = Verification.objects.current().filter(state=Verification.State.PUBLISHED)
    return valid.select_related("revision__pcr").defer("revision__answers_json")


def _held(draft: Draft, key: str) -> Supply:
    for supply in supplies_of(draft.declaration, draft):
        if supply.key == key:
            return supply
    raise RefusedError(_("This draft no longer has that supplier's result."))


def _from_registry(user: User, declaration: Declaration, code: str) -> Supply:
    verification = _on_offer().filter(code=code).first() if code.isprintable() else None
    if verification is None:
        raise RefusedError(_("The registry has no valid declaration with this verification ID."))
    source = {"verification": verification, "product_id": verification.revision.declaration_id}
    return _stored(user, declaration, offer_of(verification), **source)


def _from_file(user: User, declaration: Declaration, received: Received) -> Supply:
    """One that was exported from this registry follows its source, and takes part in the search for cycles."""
    reference = received.offer.reference
    ours = Footprint.objects.filter(uuid=reference).values("verification_id", "declaration").first()
    uuids = [name for it in received.product_ids[:20] if UUID.fullmatch(name := it.removeprefix("urn:uuid:"))]
    named = Declaration.objects.filter(pk__in=uuids).values_list("pk", flat=True)
    return _stored(
        user,
        declaration,
        received.offer,
        verification_id=ours and ours["verification_id"],
        product_id=ours["declaration"] if ours else named.first(),
        footprint_id=reference,
        footprint_json=json.dumps(received.content),
        footprint_version=received.version,
        warnings_json=json.dumps([it.to_json() for it in received.warnings]),
        is_deprecated=received.is_deprecated,
    )


def _stored(user: User, declaration: Declaration, offer: Offer, **source: Any) -> Supply:
    if offer.basis is None:
        raise RefusedError(f"{offer.name}: {offer.conversion}")
    fields = source | {"offer_json": canonical(offer.to_json()), "valid_until": date.fromisoformat(offer.valid_until)}
    fields |= {"added_by": user, "told": Supply(**fields).standing}
    return Supply.objects.get_or_create(organisation_id=declaration.organisation_id, key=offer.key, defaults=fields)[0]


def _deprecate(supply: Supply, received: Received) -> None:
    """What this footprint says of itself and of the company's earlier uploads."""
    uploads = Supply.objects.filter(organisation=supply.organisation_id)
    if received.is_deprecated:
        _checksums.update(uploads.filter(footprint_id=supply.footprint_id), is_deprecated=True)
    elif not supply.is_deprecated:
        same = uploads.filter(footprint_id=supply.footprint_id).exclude(pk=supply.pk)
        if later := same.filter(footprint_version__gt=received.version).order_by("footprint_version").last():
            _checksums.update(uploads.filter(pk=supply.pk), is_deprecated=True, replaced_by=later)
            return
        earlier = same | uploads.filter(footprint_id__in=received.preceding[:1000]).exclude(pk=supply.pk)
        ended = list(earlier.values_list("pk", flat=True))
        replaced = uploads.filter(pk__in=ended) | uploads.filter(replaced_by__in=ended)
        _checksums.update(replaced.exclude(pk=supply.pk), is_deprecated=True, replaced_by=supply)


def _pin(user: User, draft: Draft, supplies: list[Supply], in_place_of: Supply | None = None) -> None:
    declaration, held = draft.declaration, read_supplies(draft.supplies_json)
    new = [it for it in supplies if it.key not in held]
    if not new and not in_place_of:
        return
    refuse_cycles(declaration, new)
    kept = [it for it in held.values() if not in_place_of or supply_key(it) != in_place_of.key]
    factors = [*kept, *(factor for supply in new for factor in supply.offer.factors())]
    if len(set(map(supply_key, factors))) > MAX_SUPPLIES:
        text = _("A draft can hold %(count)s suppliers' results at most. Remove those that no row takes.")
        raise RefusedError(text % {"count": MAX_SUPPLIES})
    draft.supplies_json, draft.version = write_supplies(factors), draft.version + 1
    draft.save()
    if not in_place_of:
        record(user, declaration, Action.SUPPLY_TAKEN, detail="\n".join(map(str, new)))
    elif supplies:
        record(user, declaration, Action.SUPPLY_REPLACED, detail=f"{in_place_of} → {supplies[0]}")
    else:
        record(user, declaration, Action.SUPPLY_REMOVED, detail=str(in_place_of))
