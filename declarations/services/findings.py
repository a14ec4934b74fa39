"""A finding's thread, and the applicant's part in it."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from declarations.models import Declaration, Finding, Reply
from declarations.models.finding import FindingQuerySet
from declarations.workflow import Action, RefusedError, begin_as_member, record, require_reason
from factors.common._users import User

MAX_TEXT = 5000


def shown_to_applicant(declaration: Declaration) -> FindingQuerySet:
    return Finding.objects.for_applicant().filter(revision__declaration=declaration)


def tidy(text: str, if_blank: str = "") -> str:
    """What someone wrote, fit to be stored. With `if_blank`, that is the refusal where they wrote nothing."""
    text = text.replace("\0", "").replace("\r\n", "\n").strip()
    if if_blank:
        require_reason(text, if_blank)
    if len(text) > MAX_TEXT:
        raise RefusedError(_("The text is longer than %(limit)s characters. Shorten it.") % {"limit": f"{MAX_TEXT:,}"})
    return text


def posted_id(text: str) -> int:
    """0, which no finding has, for anything but a plain number."""
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 10 else 0


def add_reply(user: User, finding: Finding, state: Finding.State, text: str) -> bool:
    """False where it only repeats the last turn, as a double click does. The caller holds the declaration's lock."""
    last = finding.replies.last()
    if last and (last.author_id, last.state, last.text) == (user.pk, state, text):
        return False
    Reply.objects.create(finding=finding, author=user, state=state, text=text)
    finding.state, finding.closed_at = state, timezone.now() if state == Finding.State.CLOSED else None
    finding.save(update_fields=["state", "closed_at"])
    return True


@transaction.atomic
def answer(user: User, declaration: Declaration, finding_id: int, text: str) -> None:
    """During the review, or while correcting the draft. Only the verifier closes a finding."""
    begin_as_member(user, declaration)
    finding = shown_to_applicant(declaration).filter(pk=finding_id).first()
    if finding is None:
        raise RefusedError(_("There is no such finding."))
    if finding.state == Finding.State.CLOSED:
        raise RefusedError(_("The verifier has closed this finding."))
    text = tidy(text, _("Write your answer."))
    if add_reply(user, finding, Finding.State.ANSWERED, text):
        record(user, declaration, Action.ANSWERED, declaration.revisions.only("declaration").first(), text)
