"""What an approval gives: an ID that nothing else has, and a period of validity."""

import calendar
from datetime import date, timedelta

from django.utils import timezone

from declarations.models import Programme, Purpose, Revision, Verification
from declarations.services._hold import refuse_while_held
from declarations.workflow import Action, move, record


def issue(revision: Revision) -> Verification:
    """The caller holds the declaration's lock. The programme's lock puts the serial numbers in a line."""
    refuse_while_held()
    programme, today = Programme.locked(), timezone.localdate()
    programme.last_serial += 1
    # A pattern that was changed can come upon an ID of the one before.
    while Verification.objects.filter(code__iexact=programme.code(today, programme.last_serial)).exists():
        programme.last_serial += 1
    programme.save(update_fields=["last_serial"])
    verification = Verification.objects.create(
        revision=revision,
        code=programme.code(today, programme.last_serial),
        programme_name=programme.name,
        programme_name_ja=programme.name_ja,
        mark_id=programme.mark_id,
        significant_digits=programme.significant_digits,
        valid_from=today,
        valid_until=last_day(revision, programme),
    )
    move(None, revision, Action.APPROVED)
    record(None, revision.declaration, Action.ISSUED, revision, verification.terms)
    return verification


def last_day(revision: Revision, programme: Programme) -> date:
    """If it were approved today. A correction gains no time: it ends with the verification that it corrects."""
    today = timezone.localdate()
    corrected = Verification.objects.filter(revision__declaration=revision.declaration_id).first()
    if revision.purpose == Purpose.CORRECTION and corrected and corrected.valid_until >= today:
        return corrected.valid_until
    year, month = divmod(today.year * 12 + today.month - 1 + programme.validity_months, 12)
    days = calendar.monthrange(year, month + 1)[1]
    return date(year, month + 1, 1) + timedelta(days=min(today.day - 1, days) - 1)
