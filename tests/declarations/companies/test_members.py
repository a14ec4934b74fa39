from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.urls import reverse

from declarations import access
from declarations.companies import invitations, members
from declarations.workflow import RefusedError


def test_only_owners_manage_and_other_companies_find_nothing(world):
    pk, membership = world.company.pk, world.company.memberships.get().pk
    invitation = invitations.invite(world.applicant, world.company, "new@test.example", "reader").pk
    pages = {"company-details": [], "invite": [], "member": [membership], "remove-member": [membership]}
    pages |= {"resend-invitation": [invitation], "revoke-invitation": [invitation]}
    for user, status in (world.member("editor"), 403), (world.member("reader", "reader"), 403), (world.competitor, 404):
        client = world.client(user)
        assert {client.post(reverse(name, args=[pk, *rest])).status_code for name, rest in pages.items()} == {status}
        page = client.get(reverse("company", args=[pk]))
        assert page.status_code == (200 if status == 403 else 404)
        assert "new@test.example" not in page.text
    rival = world.competitor.memberships.get().organisation_id
    for name, key in (
        ("remove-member", membership),
        ("revoke-invitation", invitation),
        ("resend-invitation", invitation),
    ):
        assert client.post(reverse(name, args=[rival, key])).status_code == 404


def test_an_owner_changes_the_details(world):
    url = reverse("company-details", args=[world.company.pk])
    assert "name" in world.client().post(url, {"name": " "}).context["form"].errors
    world.client().post(url, {"name": "New\nFoods", "phone": "03"})
    world.company.refresh_from_db()
    assert (world.company.name, world.company.phone) == ("New Foods", "03")
    assert world.company.history.get().detail == "Example Foods → New Foods; — → 03"


def test_a_person_creates_a_second_company(world):
    world.client().post(reverse("new-company"), {"name": "Second Foods"})
    assert [it.name for it in access.organisations_of(world.applicant, ("owner",))] == ["Example Foods", "Second Foods"]
    assert "Second Foods" in world.client().get(reverse("companies")).text


def test_a_change_of_role_and_a_removal_hold_at_once(world, django_capture_on_commit_callbacks, mailoutbox):
    declaration, editor = world.empty(), world.member("editor")
    client, args = world.client(editor), [world.company.pk, editor.memberships.get().pk]
    rename = reverse("rename", args=[declaration.pk])
    assert client.get(rename).status_code == 200
    with django_capture_on_commit_callbacks(execute=True):
        world.client().post(reverse("member", args=args), {"role": "reader"})
        assert client.get(rename).status_code == 403
        world.client().post(reverse("remove-member", args=args))
        assert client.get(rename).status_code == 404
    assert [it.action for it in world.company.history.all()] == ["member.removed", "member.role_changed"]
    assert [it.to for it in mailoutbox] == [[editor.email]] * 2
    assert "Your role: Reader" in mailoutbox[0].body


def test_the_last_owner_stays_until_there_is_another(world):
    owner, company, closed = world.applicant, world.company, world.member("closed", "owner")
    closed.is_active = False
    closed.save()
    with pytest.raises(RefusedError, match="needs an owner"):
        members.change_role(owner, company, owner, "editor")
    leave = reverse("leave-company", args=[company.pk])
    assert "needs an owner" in world.client().post(leave, follow=True).text
    members.change_role(owner, company, world.member("heir"), "owner")
    assert "You have left “Example Foods”." in world.client().post(leave, follow=True).text
    assert access.role_in(owner, company.pk) is None


def test_a_former_owners_invitations_end(world):
    second = world.member("second", "owner")
    invitations.invite(second, world.company, "theirs@test.example", "owner")
    kept = invitations.invite(world.applicant, world.company, "new@test.example", "reader")
    members.remove(world.applicant, world.company, second)
    assert list(world.company.invitations.all()) == [kept]


@pytest.mark.parametrize("whom", ["themselves", "each other"])
def test_two_owners_acting_at_once_leave_one(transactional_db, world, whom):
    owners, start = [world.applicant, world.member("second", "owner")], Barrier(2)

    def remove(user, member):
        start.wait()
        try:
            members.remove(user, world.company, member)
        except (RefusedError, PermissionDenied):
            return "refused"
        finally:
            connection.close()
        return "done"

    with ThreadPoolExecutor(2) as pool:
        outcomes = sorted(pool.map(remove, owners, owners if whom == "themselves" else owners[::-1]))
    assert outcomes == ["done", "refused"]
    assert world.company.memberships.get().role == "owner"
