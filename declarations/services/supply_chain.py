"""Which suppliers' results a draft or a revision rests on, and the rule that none may lead back to it."""

from collections.abc import Iterable
from uuid import UUID

from django.db.models import Q
from django.utils.translation import gettext as _

from declarations.models import Declaration, Revision, Supply, Verification
from declarations.models.declaration import Inputs, read_supplies
from declarations.workflow import RefusedError
from factors.factor import Factors


def supplies_of(declaration: Declaration, inputs: Inputs) -> list[Supply]:
    return _among(declaration.organisation_id, read_supplies(inputs.supplies_json))


def _among(company: UUID, factors: Factors) -> list[Supply]:
    return list(Supply.objects.with_sources().filter(organisation=company, key__in=factors)) if factors else []


def refuse_cycles(declaration: Declaration, supplies: Iterable[Supply]) -> None:
    """The message names no link of the chain, since a supplier's own suppliers are confidential."""
    seen: set[int] = set()
    for supply in supplies:
        if supply.product_id == declaration.pk:
            raise RefusedError(_("“%(name)s” is this very product, which cannot be its own input.") % {"name": supply})
        links = [supply]
        while links := _behind(links, seen):
            if any(link.product_id == declaration.pk for link in links):
                text = _("“%(name)s” is itself made from this product, so each would count the other without end.")
                raise RefusedError(text % {"name": supply})


def _behind(supplies: list[Supply], seen: set[int]) -> list[Supply]:
    """One tier further up: what the pinned revisions took, and what the same products take as published today."""
    products = [it.product_id for it in supplies if it.product_id]
    pinned = Q(verification__in=[it.verification_id for it in supplies if it.verification_id])
    today = Q(declaration__in=products, verification__state=Verification.State.PUBLISHED)
    revisions = Revision.objects.filter(pinned | today).exclude(pk__in=seen)
    rows = list(revisions.values_list("pk", "declaration__organisation", "supplies_json")) if products else []
    seen.update(pk for pk, _company, _pinned in rows)
    return [supply for _pk, company, pinned_json in rows for supply in _among(company, read_supplies(pinned_json))]
