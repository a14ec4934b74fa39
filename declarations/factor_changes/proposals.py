"""A company offers one of its own factors as reference data, and an administrator accepts or declines it."""

from dataclasses import replace

from django.contrib.auth import get_user_model
from django.db import transaction
from django.utils.translation import gettext as _

from declarations import access, mail
from declarations.factor_changes.models import Proposal
from declarations.factor_changes.notices import owners_of
from declarations.models import Revision, Verification
from declarations.services.findings import tidy
from declarations.workflow import Action, RefusedError, begin_as_member, lock, record, require_reason
from factors import drafting
from factors.common._users import User
from factors.common.roles import Role, require_role
from factors.factor import Factor
from pcrs.engine.sheet import OWN_PREFIX

State = Proposal.State


def proposable(revision: Revision) -> dict[str, Factor]:
    """The own factors behind a result that is verified today. It could not be without the verifier accepting each."""
    if not Verification.objects.current().filter(revision=revision).exists():
        return {}
    return {key: factor for key, factor in revision.ledger.factors.items() if key.startswith(OWN_PREFIX)}


@transaction.atomic
def propose(user: User, revision: Revision, own_key: str, name: str, source: str, *, consents: bool) -> Proposal:
    """The figures are the verified ones. The name and the source may be reworded, to keep a supplier unnamed."""
    declaration = revision.declaration
    access.require_owner(user, declaration.organisation_id)
    begin_as_member(user, declaration)
    if not (factor := proposable(revision).get(own_key)):
        raise RefusedError(_("Only an own factor of a valid verification can be proposed."))
    if not consents:
        raise RefusedError(_("Nothing is shared without your company's consent. Tick the box to give it."))
    if revision.proposals.filter(own_key=own_key, state__in=[State.OPEN, State.ACCEPTED]).exists():
        raise RefusedError(_("This factor has been proposed already."))
    name, source = tidy(name, _("Give the factor a name.")), tidy(source, _("Give the factor's source."))
    shared = Factor("", factor.per, factor.flows, factor.density, name=name, source=source)
    proposal = Proposal.objects.create(revision=revision, own_key=own_key, content=shared.to_json(), proposed_by=user)
    record(user, declaration, Action.PROPOSED, revision, name)
    for administrator in get_user_model().objects.filter(groups__name=Role.ADMINISTRATOR):
        mail.send(administrator, "factor_changes/proposed", {"proposal": proposal})
    return proposal


@transaction.atomic
def withdraw(user: User, proposal: Proposal) -> None:
    access.require_owner(user, proposal.revision.declaration.organisation_id)
    begin_as_member(user, proposal.revision.declaration)
    _begin(proposal)
    _close(user, proposal, State.WITHDRAWN, Action.PROPOSAL_WITHDRAWN)


@transaction.atomic
def accept(user: User, proposal: Proposal, described: Factor) -> None:
    """Into the draft of the factor set, with the key and the words of `described` and the proposed figures."""
    require_role(user, Role.ADMINISTRATOR)
    _begin(proposal)
    if proposal.own_key not in proposable(proposal.revision):
        raise RefusedError(_("The verification behind this factor is no longer valid. Decline the proposal."))
    if not described.source.strip():
        raise RefusedError(_("Give the factor's source."))
    if described.key in drafting.open_draft(user).factors:
        raise RefusedError(_("There is already a factor “%(key)s”.") % {"key": described.key})
    offered = proposal.factor
    factor = replace(described, per=offered.per, flows=offered.flows, density=offered.density)
    try:
        drafting.put(user, [factor], origin=str(proposal.revision.verification))
    except drafting.DraftError as error:
        raise RefusedError(str(error)) from None
    proposal.key = factor.key
    _close(user, proposal, State.ACCEPTED, Action.PROPOSAL_ACCEPTED)


@transaction.atomic
def decline(user: User, proposal: Proposal, reason: str) -> None:
    require_role(user, Role.ADMINISTRATOR)
    _begin(proposal)
    proposal.reason = require_reason(tidy(reason))
    _close(user, proposal, State.DECLINED, Action.PROPOSAL_DECLINED)


def is_waiting(proposal: Proposal) -> bool:
    """One that was accepted into a draft which has since been discarded can be decided again."""
    is_lost = proposal.state == State.ACCEPTED and proposal.key not in drafting.working_set().factors
    return proposal.state == State.OPEN or is_lost


def _begin(proposal: Proposal) -> None:
    lock(proposal.revision.declaration)
    proposal.refresh_from_db(fields=["state", "key"])
    if not is_waiting(proposal):
        text = _("This cannot be done now. The status is: %(state)s.")
        raise RefusedError(text % {"state": proposal.get_state_display()})


def _close(user: User, proposal: Proposal, state: State, action: Action) -> None:
    proposal.state, declaration = state, proposal.revision.declaration
    proposal.save(update_fields=["state", "key", "reason"])
    record(user, declaration, action, proposal.revision, str(proposal))
    for owner in owners_of(declaration) if state != State.WITHDRAWN else ():
        mail.send(owner, "factor_changes/decided", {"proposal": proposal})
