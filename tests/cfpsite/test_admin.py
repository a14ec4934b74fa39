"""Nothing in Django's admin changes anyone's rights outside the programme's audit trail."""

import pytest
from allauth.account.models import EmailAddress
from allauth.mfa.totp.internal.auth import TOTP
from django.contrib import admin
from django.contrib.auth import get_user
from django.core.management import call_command

from cfpsite.models import User
from declarations.models import ProgrammeEntry
from factors.common.roles import Role
from tests.programme import PASSWORD


@pytest.fixture
def root(world):
    return world.client(User.objects.create_superuser("root@test.example", name="Root"))


def change(root, person, **fields):
    form = {
        "email": person.email,
        "name": person.name,
        "is_active": True,
        "groups": [g.pk for g in person.groups.all()],
    }
    assert root.post(f"/admin/cfpsite/user/{person.pk}/change/", form | fields).status_code == 302


def trail():
    entries = ProgrammeEntry.objects.order_by("pk")
    assert {entry.actor.name for entry in entries} <= {"Root"}
    return [(entry.action, entry.detail.partition("\n")[2]) for entry in entries]


def test_only_accounts_are_there():
    assert list(admin.site._registry) == [User]


def test_roles_given_and_taken_are_recorded(world, root):
    person = world.panel
    assert "Panel member" in root.get(f"/admin/cfpsite/user/{person.pk}/change/").text
    change(root, person, name="Renamed")
    change(root, person, groups=[Role.SECRETARIAT.group.pk], is_superuser=True)
    assert trail() == [("role.given", "secretariat, staff, superuser"), ("role.taken", "panel")]
    assert "Took a role away" in world.client(person).get("/review/record/").text
    assert world.client(person).get("/admin/cfpsite/user/").status_code == 200
    call_command("audit")


@pytest.mark.parametrize(
    ("fields", "entry"), [({"groups": []}, ("role.taken", "verifier")), ({"is_active": False}, ("account.closed", ""))]
)
def test_a_verifier_removed_here_loses_the_review_at_once(world, root, fields, entry):
    revision = world.in_review()
    verifier = revision.verifier
    session, page = world.client(verifier), f"/review/{revision.declaration_id}/1/"
    assert session.get(page).status_code == 200
    change(root, verifier, **fields)
    revision.refresh_from_db()
    assert (revision.verifier, revision.state, trail()) == (None, "submitted", [entry])
    assert session.get(page).status_code in (302, 403, 404)


def test_a_replaced_address_no_longer_signs_in(world, root, client):
    person = world.applicant
    EmailAddress.objects.create(user=person, email=person.email, verified=True, primary=True)
    change(root, person, email="new@test.example")
    client.post("/accounts/login/", {"login": person.email, "password": PASSWORD})
    assert not get_user(client).is_authenticated
    assert trail() == [("account.address_changed", "applicant@test.example → new@test.example")]


def test_a_set_password_and_a_reset_second_factor_are_recorded_and_nobody_is_deleted(world, root):
    person, new = world.panel, "quite another password"
    TOTP.activate(person, "A" * 32)
    for again in ("mistyped", new):
        form = {"usable_password": "true", "password1": new, "password2": again}
        root.post(f"/admin/cfpsite/user/{person.pk}/password/", form)
    root.post("/admin/cfpsite/user/", {"action": "reset_second_factor", "_selected_action": [person.pk]})
    assert not person.authenticator_set.exists()
    assert trail() == [("account.password_set", ""), ("account.second_factor_reset", "")]
    assert root.post(f"/admin/cfpsite/user/{person.pk}/delete/", {"post": "yes"}).status_code == 403
