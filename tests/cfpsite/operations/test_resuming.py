"""A restored site is on hold until the operator resumes it. `tests/services/test_backups.py` restores real files."""

import io
from datetime import UTC, datetime

import pytest
from django.core.management import CommandError, call_command
from django.test import Client

from cfpsite.operations.backups import _resuming
from declarations.companies import invitations
from declarations.documents.file_specs import obtainable
from declarations.management import auditing
from declarations.models import Invitation, Mail, Programme, ProgrammeEntry, Verification, Vote
from declarations.presentation.snapshot import Snapshot
from declarations.services import submission
from declarations.workflow import RefusedError
from tests.declarations.exchange.api.client import Api
from tests.declarations.exchange.pact.partner import Buyer
from tests.suppliers import powder

BACKED_UP = datetime(2026, 5, 30, 12, tzinfo=UTC)


def resume(*words):
    out = io.StringIO()
    try:
        call_command("resume", *words, stdout=out)
    except CommandError as error:
        return f"{out.getvalue()}Refused: {error}"
    return out.getvalue()


def test_nothing_is_issued_until_the_next_serial_is_given(world):
    verified, waiting = world.verified(powder(world, "First")), world.recommended(powder(world, "Second"))
    snapshot = Snapshot(verified.revision.declaration, verified.revision)
    _resuming.hold(BACKED_UP)
    for attempt in (lambda: world.approve(waiting), lambda: submission.publish(world.applicant, verified)):
        with pytest.raises(RefusedError, match="restored from a backup"):
            attempt()
    assert (Vote.objects.count(), [it.state for it in Verification.objects.all()]) == (1, ["verified"])
    assert not any(it.is_artwork for it in obtainable(snapshot, verified))

    assert "The next ID is CFP-2026-0040" in resume("--checked", "--next-serial", "40")
    assert world.approve(waiting).code == "CFP-2026-0040"
    submission.publish(world.applicant, verified)
    assert any(it.is_artwork for it in obtainable(snapshot, verified))
    resumed, restored = ProgrammeEntry.objects.all()
    assert (restored.action, restored.detail) == ("site.restored", "2026-05-30T12:00:00+00:00")
    assert (resumed.action, "Next serial: 40. The last in the backup: 1." in resumed.detail) == ("site.resumed", True)
    assert auditing.audit().differences == []


def test_the_operator_is_led_through_it_and_cannot_go_below_a_known_serial(world):
    assert "Refused: The site is not on hold" in resume("--checked", "--next-serial", "5")
    world.verified(powder(world, "First"))
    _resuming.hold(BACKED_UP)
    _resuming.hold(datetime(2026, 6, 1, tzinfo=UTC))  # from a backup of the site on hold
    for words in [], ["--checked"], ["--next-serial", "5"]:
        text = resume(*words)
        for expected in "after 2026-05-30", "panel@test.example: panel", "last ID is CFP-2026-0001", "Refused":
            assert expected in text
    for serial in "1", "0", "-3":
        assert "must be 2 or more" in resume("--checked", "--next-serial", serial)
    assert "at most" in resume("--checked", "--next-serial", "3000000000")
    assert Programme.load().restored_as_of == BACKED_UP
    Programme.objects.update(restored_as_of=None)
    assert auditing.audit().differences == ["Table declarations_programme: row 1 was changed in: restored_as_of"]


def test_the_public_is_told_nothing_is_confirmed_and_a_withdrawal_can_be_made_again(world):
    verification = world.published(powder(world, "First"))
    _resuming.hold(BACKED_UP)
    for address in "/registry/", verification.get_absolute_url():
        page = Client().get(address).text
        assert ("restored from a backup of 2026-05-30" in page, "Not confirmed" in page) == (True, True)
        assert not any(it in page for it in ("holds until", "tag valid", "banner success"))
    assert Api().error("get", f"registry/{verification.code}/") == (503, [])
    submission.withdraw(world.secretariat, verification, "As before the restore.")
    assert "was withdrawn on" in Client().get(verification.get_absolute_url()).text
    resume("--checked", "--next-serial", "2")
    assert "restored from" not in Client().get("/registry/").text
    assert Api().get(f"registry/{verification.code}/")["status"] == "withdrawn"


@pytest.mark.parametrize(("flags", "status", "invited"), [([], 401, 1), (["--keep-tokens"], 200, 2)])
def test_the_backups_credentials_rest_and_then_end_unless_they_are_kept(world, flags, status, invited):
    api, buyer = Api(world.applicant, world.company), Buyer(world)
    invitations.invite(world.applicant, world.company, "old@test.example", "reader")

    def statuses():
        return [it.status_code for it in (api.send("get", "declarations/"), buyer.get(), buyer.ask_for_token())]

    _resuming.hold(BACKED_UP)
    assert statuses() == [503] * 3
    newer = Api(world.applicant, world.company)
    invitations.invite(world.applicant, world.company, "new@test.example", "reader")
    told = [world.applicant.email, world.secretariat.email]
    world.member("editor")
    Mail.objects.all().delete()
    resume("--checked", "--next-serial", "1", *flags)
    assert (statuses(), Invitation.objects.count()) == ([status] * 3, invited)
    assert newer.send("get", "declarations/").status_code == 200
    assert [(it.address, "no longer work" in it.body) for it in Mail.objects.order_by("pk")] == [
        (it, not flags) for it in told
    ]
