"""A company takes back what it has not submitted: an upload, or a draft."""

from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from declarations.companies import members
from declarations.domain.answers import walk
from declarations.models import CompanyEntry, Declaration, Evidence, Supply
from declarations.services import drafts
from declarations.workflow import Action, RefusedError, begin_as_member, record
from factors.common._users import User


def require_removable(evidence: Evidence) -> None:
    # By the answers, since they come back in the next draft even where they did not apply.
    holders = evidence.declaration.revisions.filter(answers_json__contains=evidence.sha256)
    if number := holders.values_list("number", flat=True).last():
        text = _("“%(name)s” was submitted with revision %(number)s, so it must be kept.")
        raise RefusedError(text % {"name": evidence.name, "number": number})


@transaction.atomic
def remove_evidence(user: User, evidence: Evidence) -> None:
    """It is detached from all the draft's answers. The trail keeps its name."""
    declaration = evidence.declaration
    begin_as_member(user, declaration)
    stored = declaration.evidence.filter(pk=evidence.pk)
    if not stored.exists():
        raise RefusedError(_("“%(name)s” has been removed.") % {"name": evidence.name})
    require_removable(evidence)
    if drafts.draft_of(declaration):
        with drafts.editing(user, declaration) as (draft, answers):
            for _block, group in walk(draft.pcr.definition.root, answers):
                if isinstance(attached := group.get("evidence"), list) and evidence.sha256 in attached:
                    group["evidence"] = [it for it in attached if it != evidence.sha256]
                    if not group["evidence"]:
                        del group["evidence"]
    _delete_evidence(stored)
    record(user, declaration, Action.EVIDENCE_REMOVED, detail=evidence.name)


@transaction.atomic
def discard_draft(user: User, declaration: Declaration) -> bool:
    """A declaration that was never submitted goes with its draft. Returns whether it did."""
    members.lock(declaration.organisation)  # before the declaration's, as everywhere
    draft = drafts.locked_draft(user, declaration)
    declaration.refresh_from_db()
    latest = declaration.revisions.only("declaration", "number", "digest", "product_name", "purpose").first()
    if latest is None:
        members.record(user, declaration.organisation, CompanyEntry.Action.DISCARDED, declaration.name)
        _delete_evidence(declaration.evidence.all())
        declaration.history.all().delete()
        for supply in Supply.objects.filter(product=declaration):  # a buyer keeps a footprint that names it
            supply.product = None
            supply.save(update_fields=["product"])
        Declaration.objects.filter(pk=declaration.pk).delete()
        return True
    draft.delete()
    declaration.calculations.all().delete()
    declaration.imports.all().delete()
    declaration.name, declaration.purpose = latest.product_name, latest.purpose
    declaration.save(update_fields=["name", "purpose"])
    record(user, declaration, Action.DISCARDED, latest)
    return False


def _delete_evidence(evidence: QuerySet[Evidence]) -> None:
    names = set(evidence.values_list("file", flat=True))
    evidence.delete()

    def delete_files() -> None:
        shared = Evidence.objects.filter(file__in=names).values_list("file", flat=True)  # with copies
        for name in names.difference(shared):
            default_storage.delete(name)

    # After the commit, so that a row never names a file that is gone. A failure is logged.
    transaction.on_commit(delete_files, robust=True)
