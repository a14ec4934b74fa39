import re
from datetime import timedelta
from unittest import mock

import pytest
from allauth.account.models import EmailAddress
from django.apps import apps
from django.core import serializers
from django.test import Client
from django.urls import reverse

from declarations import access
from declarations.companies import invitations
from declarations.models import Invitation
from tests.programme import PASSWORD

NEW = "new@test.example"


@pytest.fixture
def post(world, django_capture_on_commit_callbacks):
    """As the owner, with the mail sent."""

    def post(name="invite", *args, **data):
        with django_capture_on_commit_callbacks(execute=True):
            fields = {"email": "New@Test.example", "role": "reader", "language": "en"} | data
            return world.client().post(reverse(name, args=[world.company.pk, *args]), fields)

    return post


def link_in(mail, start="/join/"):
    return re.search(rf"{start}\S+", mail.body)[0]


@pytest.fixture
def link(post, mailoutbox):
    post()
    return link_in(mailoutbox[0])


def role(world, name="new"):
    return access.role_in(world.user(name), world.company.pk)


def test_a_newcomer_signs_up_comes_back_and_joins_once(world, link, client):
    page = client.get(link).url
    assert "Create an account" in client.get(page).text
    form = {"name": "New", "email": NEW, "password1": PASSWORD, "password2": PASSWORD, "next": page}
    assert client.post("/accounts/signup/", form).url == page
    assert role(world) is None
    assert "now a member of “Example Foods”" in client.post(f"{page}accept/", follow=True).text
    assert role(world) == "reader"
    assert client.get(link).status_code == 404


def test_someone_who_confirms_their_address_in_another_browser_finds_the_invitation(
    world, link, mailoutbox, settings, django_capture_on_commit_callbacks
):
    settings.ACCOUNT_EMAIL_VERIFICATION = "mandatory"
    with django_capture_on_commit_callbacks(execute=True):
        Client().post("/accounts/signup/", {"name": "New", "email": NEW, "password1": PASSWORD, "password2": PASSWORD})
    other, page = Client(), Invitation.objects.get().get_absolute_url()
    other.post(link_in(mailoutbox[1], "/accounts/confirm-email/"))
    assert page in other.post("/accounts/login/", {"login": NEW, "password": PASSWORD}, follow=True).text
    other.post(f"{page}accept/")
    assert role(world) == "reader"


def test_the_token_is_nowhere_in_the_database(link, client):
    client.get(link)
    token = link.split("/")[2]
    stored = serializers.serialize("json", [row for model in apps.get_models() for row in model._base_manager.all()])
    assert len(token) >= 43
    assert NEW in stored
    assert token not in stored + str(dict(client.session))


def test_another_address_cannot_accept_even_with_the_link(world, link):
    other = world.user("other")
    EmailAddress.objects.create(user=other, email=NEW, verified=False)
    client = world.client(other)
    page = client.get(link).url
    assert "you are signed in as other@test.example" in client.get(page).text
    assert [client.post(page + answer).status_code for answer in ("accept/", "decline/")] == [403, 403]
    assert role(world, "other") is None


def test_an_unconfirmed_address_needs_the_link(world, link):
    client, page = world.client(world.user("new")), Invitation.objects.get().get_absolute_url()
    assert "Example Foods" not in client.get(reverse("dashboard")).text
    assert (client.get(page).status_code, client.post(f"{page}accept/").status_code) == (404, 404)


def test_an_expired_invitation_works_again_only_by_its_new_link(world, link, post, mailoutbox, time_machine):
    time_machine.shift(timedelta(days=14, seconds=1))
    client = world.client(world.user("new"))
    page = client.get(link).url
    assert "has expired" in client.post(f"{page}accept/", follow=True).text
    post("resend-invitation", Invitation.objects.get().pk)
    assert (client.get(link).status_code, client.post(f"{page}accept/").status_code) == (404, 404)
    client.post(client.get(link_in(mailoutbox[1])).url + "accept/")
    assert role(world) == "reader"


@pytest.mark.parametrize("end", ["revoked", "declined"])
def test_an_invitation_that_has_ended_lets_nobody_in(world, link, post, end):
    client = world.client(world.user("new"))
    page = client.get(link).url
    if end == "revoked":
        post("revoke-invitation", Invitation.objects.get().pk)
    else:
        client.post(f"{page}decline/")
    assert client.post(f"{page}accept/").status_code == 404
    assert (role(world), world.company.history.first().action) == (None, f"invitation.{end}")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({}, "invited already"),
        ({"email": "Applicant@test.example"}, "a member already"),
        ({"email": "a@test.example\nBcc: b@test.example"}, "valid email address"),
        ({"email": "b@test.example", "role": "king"}, "valid choice"),
        ({"email": "b@test.example"}, "invitations a day"),
    ],
)
def test_a_bad_invitation_is_refused_with_its_cause(link, post, mailoutbox, monkeypatch, data, words):
    monkeypatch.setattr(invitations, "MAX_A_DAY", 1)
    assert words in post(**data).text
    assert len(mailoutbox) == Invitation.objects.count() == 1


def test_a_mail_failure_keeps_the_invitation_and_tells_the_owner(world, post):
    with mock.patch("django.core.mail.EmailMessage.send", side_effect=OSError("Connection refused")):
        post()
    assert Invitation.objects.get().mail.body == ""
    assert "The mail could not be sent" in world.client().get(world.company.get_absolute_url()).text
