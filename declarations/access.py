"""Who may see and do what. Pages, the API and commands all ask here; what someone may not see is not found."""

from typing import Any

from django.contrib.auth import get_user_model
from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from declarations.domain.audience import Audience
from declarations.models import AuditEntry, Declaration, Evidence, Membership, Organisation, Revision
from factors.common._users import User
from factors.common.roles import Role, roles_of

Action = AuditEntry.Action
EDITORS = (Membership.Role.OWNER, Membership.Role.EDITOR)
DECIDERS = (Role.PANEL, Role.SECRETARIAT)
HEAVY = ("answers_json", "ledger_json", "pcr__files")


def organisations_of(user: User, roles: tuple[str, ...] = tuple(Membership.Role)) -> QuerySet[Organisation]:
    return Organisation.objects.filter(memberships__user=user, memberships__role__in=roles)


def declarations_of(user: User) -> QuerySet[Declaration]:
    """Those of the user's own companies. Reviewers see revisions, never a draft."""
    return Declaration.objects.filter(organisation__memberships__user=user).select_related("organisation")


def role_in(user: User, organisation_id: Any) -> str | None:
    return Membership.objects.filter(user=user, organisation=organisation_id).values_list("role", flat=True).first()


def audience_of(user: User, revision: Revision) -> Audience:
    """Someone in the company reads as its applicant, whatever roles they have besides."""
    return Audience.REVIEWER if revisions_to_review(user).filter(pk=revision.pk).exists() else Audience.APPLICANT


def may_edit(user: User, declaration: Declaration) -> bool:
    return role_in(user, declaration.organisation_id) in EDITORS


def require_editor(user: User, organisation_id: Any) -> None:
    if role_in(user, organisation_id) not in EDITORS:
        raise PermissionDenied(_("Only the company's owners and editors may do this."))


def require_owner(user: User, organisation_id: Any) -> None:
    if role_in(user, organisation_id) != Membership.Role.OWNER:
        raise PermissionDenied(_("Only the company's owners may do this."))


def _did(user: User, action: str) -> QuerySet:
    return AuditEntry.objects.filter(actor=user, action=action).order_by().values("declaration")


def _involved(user: User) -> Q:
    # As one list of declarations, so that counting revisions need not join each to its own.
    own = Declaration.objects.filter(organisation__memberships__user=user).values("pk")
    edited = Declaration.editors.through.objects.filter(user=user).values("declaration")
    return Q(declaration__in=own.order_by().union(edited, _did(user, Action.RECUSED), all=True))


def is_involved(user: User, revision: Revision) -> bool:
    """Nobody reviews their own company's declaration, or one that they edited or stood aside from, in any role."""
    return Revision.objects.filter(_involved(user), pk=revision.pk).exists()


def verified_by(user: User) -> Q:
    """Revisions of a declaration that the user has taken on as its verifier, in any round."""
    return Q(declaration__in=_did(user, Action.CONFIRMED))


def impartial(role: Role, declaration: Declaration) -> QuerySet[User]:
    """The people in a role who are not involved."""
    return (
        get_user_model()
        .objects.filter(is_active=True, groups__name=role)
        .exclude(memberships__organisation=declaration.organisation_id)
        .exclude(edited_declarations=declaration)
        .exclude(pk__in=declaration.history.filter(action=Action.RECUSED).values("actor"))
        .order_by("name", "pk")
    )


def panel_for(declaration: Declaration) -> QuerySet[User]:
    verifiers = declaration.history.filter(action=Action.CONFIRMED).values("actor")
    return impartial(Role.PANEL, declaration).exclude(pk__in=verifiers)


def before_panel(user: User) -> Q:
    """Revisions that have been recommended, and not by this user in any round."""
    reached = AuditEntry.objects.filter(revision=OuterRef("pk"), action=Action.RECOMMENDED)
    return Q(Exists(reached)) & ~verified_by(user)


def queue_of(user: User) -> QuerySet[Revision]:
    """Those whose product, company and PCR a reviewer may know. For their data, ask `revisions_to_review`."""
    roles, within = roles_of(user), Q(pk__in=[])
    if Role.VERIFIER in roles:
        within |= Q(verifier=user)
    if Role.PANEL in roles:
        within |= before_panel(user)
    revisions = _revisions() if Role.SECRETARIAT in roles else _revisions().filter(within)
    return revisions.exclude(_involved(user))


def revisions_to_review(user: User) -> QuerySet[Revision]:
    """An assigned verifier sees no data, in any role, before confirming that there is no conflict of interest."""
    return queue_of(user).exclude(verifier=user, state=Revision.State.SUBMITTED)


def revisions_to_decide(user: User) -> QuerySet[Revision]:
    """Those whose summary for the panel the user may open: its members and the secretariat, but not the verifier."""
    if roles_of(user).isdisjoint(DECIDERS):
        return Revision.objects.none()
    return revisions_to_review(user).filter(before_panel(user))


def history_for_applicant(declaration: Declaration) -> QuerySet[AuditEntry]:
    """Show each entry's `detail_for_applicant`, and never its `detail`."""
    shared = Q(*(("action__startswith", it) for it in AuditEntry.FOR_APPLICANT), _connector=Q.OR)
    return _history(declaration).filter(shared)


def history_for_reviewer(user: User, revision: Revision) -> QuerySet[AuditEntry]:
    """The declaration's, without later revisions that the user may not see."""
    within = Q(revision__number__lte=revision.number) | Q(revision__in=revisions_to_review(user).values("pk"))
    submitted = revision.history.filter(action=Action.SUBMITTED).values("pk")
    return _history(revision.declaration).filter(within | Q(pk__lt=submitted[:1]))


def _history(declaration: Declaration) -> QuerySet[AuditEntry]:
    entries = declaration.history.select_related("actor", "revision")
    return entries.defer("revision__answers_json", "revision__ledger_json")


def revisions_of(user: User) -> QuerySet[Revision]:
    """Those whose answers and ledger the user may read, as applicant or as reviewer."""
    own = Q(declaration__organisation__in=organisations_of(user))
    return _revisions().filter(own | Q(pk__in=revisions_to_review(user).values("pk")))


def _revisions() -> QuerySet[Revision]:
    return Revision.objects.select_related("declaration", "pcr", "factor_set", "verifier").defer(*HEAVY)


def may_read_evidence(user: User, evidence: Evidence) -> bool:
    """A reviewer sees only the files that a revision before them has attached."""
    if role_in(user, evidence.declaration.organisation_id):
        return True
    attached = revisions_of(user).filter(declaration=evidence.declaration).values_list("evidence", flat=True)
    return any(evidence.sha256 in files for files in attached)
