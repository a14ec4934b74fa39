"""Verified addresses, password resets, throttling and the second factor."""

import re

import pytest
from allauth.mfa.models import Authenticator
from django.contrib.auth import get_user
from django.contrib.sessions.models import Session
from django.db import transaction
from django.test import Client
from django.utils.module_loading import import_string

from cfpsite.models import User
from declarations.models import Mail
from factors.common.roles import Role
from tests.authenticator import code
from tests.programme import PASSWORD

SET_UP = "/accounts/2fa/totp/activate/"


@pytest.fixture
def sent(mailoutbox, django_capture_on_commit_callbacks):
    def post(client, *request, **options):
        mailoutbox.clear()
        with django_capture_on_commit_callbacks(execute=True):
            client.post(*request, **options)
        return list(mailoutbox)

    return post


def link_in(mail):
    return re.search(r"http://testserver(\S+)", mail.body)[1]


def sign_in(user, password=PASSWORD, **options):
    client = Client(**options)
    client.post("/accounts/login/", {"login": user.email, "password": password})
    return client


def is_in(client):
    return get_user(client).is_authenticated


def set_up_app(client):
    client.post("/accounts/reauthenticate/", {"password": PASSWORD})
    secret = client.get(SET_UP).context["form"].secret
    client.post(SET_UP, {"code": code(secret)})
    return secret


def test_with_a_mail_server_nobody_gets_in_before_following_the_link(db, client, settings, sent):
    settings.ACCOUNT_EMAIL_VERIFICATION = "mandatory"
    form = {"name": "Aiko", "email": "aiko@test.example", "password1": PASSWORD, "password2": PASSWORD}
    [mail] = sent(client, "/accounts/signup/", form)
    assert not is_in(client)
    assert not is_in(sign_in(User.objects.get()))
    client.post(link_in(mail))
    assert is_in(sign_in(User.objects.get()))


def test_a_reset_comes_in_the_users_language_works_once_and_ends_other_sessions(world, client, sent):
    user, new = world.applicant, "quite another password"
    User.objects.filter(pk=user.pk).update(language="ja")
    elsewhere = sign_in(user)
    [mail] = sent(client, "/accounts/password/reset/", {"email": user.email}, headers={"Accept-Language": "en"})
    assert "パスワード" in mail.subject
    assert "パスワード" in mail.body
    assert Mail.objects.get().body == ""
    [notice] = sent(client, client.get(link_in(mail)).url, {"password1": new, "password2": new})
    assert "パスワード" in notice.subject
    assert (is_in(elsewhere), is_in(sign_in(user)), is_in(sign_in(user, new))) == (False, False, True)
    assert Client().get(link_in(mail), follow=True).context["token_fail"]


def test_a_reset_tells_nobody_whether_an_address_has_an_account(world, client, sent):
    assert not sent(client, "/accounts/password/reset/", {"email": "nobody@test.example"})
    addresses = ("nobody@test.example", world.applicant.email)
    assert len({client.post("/accounts/password/reset/", {"email": it}).url for it in addresses}) == 1


def test_five_wrong_passwords_close_an_account_for_five_minutes_from_any_address(world, time_machine):
    for number in range(5):
        sign_in(world.applicant, "wrong", REMOTE_ADDR=f"192.0.2.{number}")
    assert not is_in(sign_in(world.applicant))
    assert is_in(sign_in(world.verifier))
    time_machine.shift(301)
    assert is_in(sign_in(world.applicant))


def test_expired_sessions_are_forgotten(world, settings, time_machine):
    sign_in(world.applicant)
    time_machine.shift(settings.SESSION_COOKIE_AGE + 1)
    live = sign_in(world.verifier).session.session_key
    import_string(settings.CELERY_BEAT_SCHEDULE["forget-sessions"]["task"])()
    assert [it.pk for it in Session.objects.all()] == [live]


def test_the_admins_own_form_tries_no_password(db, client):
    User.objects.create_superuser("root@test.example", PASSWORD)
    response = client.post("/admin/login/", {"username": "root@test.example", "password": PASSWORD})
    assert response.url.startswith("/accounts/login/")
    assert not is_in(client)


def test_an_app_or_a_recovery_code_is_needed_and_each_code_works_once(world):
    secret = set_up_app(sign_in(world.applicant))
    spare = Authenticator.objects.get(type="recovery_codes").wrap().get_unused_codes()[0]

    def gets_in(given):
        client = sign_in(world.applicant)
        assert not is_in(client)
        client.post("/accounts/2fa/authenticate/", {"code": given})
        return is_in(client)

    following = code(secret, 1)
    assert [gets_in(it) for it in (code(secret, 9), following, following, spare, spare)] == [0, 1, 0, 1, 0]


def test_the_database_alone_gives_no_code_and_a_new_secret_key_lets_nobody_past_the_app(world, settings):
    secret = set_up_app(sign_in(world.applicant))
    codes = Authenticator.objects.get(type="recovery_codes")
    spare = codes.wrap().get_unused_codes()[0]
    assert secret not in str(Authenticator.objects.get(type="totp").data)
    assert not re.fullmatch("[0-9a-f]+", codes.data["seed"])
    settings.SECRET_KEY = "that of another machine"
    client = sign_in(world.applicant)
    for given in code(secret, 1), spare:
        assert "secret key has changed" in client.post("/accounts/2fa/authenticate/", {"code": given}).text
    assert not is_in(client)
    Authenticator.objects.all().delete()  # as the admin's reset does
    assert is_in(sign_in(world.applicant))


def test_guessing_codes_is_throttled(world):
    secret = set_up_app(sign_in(world.applicant))
    client = sign_in(world.applicant)
    for steps in (*range(10, 15), 1):
        client.post("/accounts/2fa/authenticate/", {"code": code(secret, steps)})
    assert not is_in(client)


@pytest.mark.parametrize("role", [*Role, None])
def test_an_operator_can_require_an_app_of_staff(world, settings, role, monkeypatch):
    monkeypatch.setattr(transaction, "on_commit", lambda work, **_options: work())  # as outside a test's transaction
    user = world.user("officer", role) if role else User.objects.create_superuser("root@test.example", PASSWORD)
    client, page = sign_in(user), "/factors/" if role else "/admin/"
    assert client.get(page).status_code == 200
    settings.REQUIRE_STAFF_TOTP = True
    assert client.get(page).url == client.post(page).url == SET_UP
    assert client.get(page, headers={"HX-Request": "true"})["HX-Redirect"] == SET_UP
    assert sign_in(world.applicant).get("/declarations/").status_code == 200
    set_up_app(client)
    assert client.get(page).status_code == 200
    client.post("/accounts/2fa/totp/deactivate/")
    assert client.get(page).url == SET_UP


def test_a_session_opened_with_the_password_alone_ends_when_the_app_is_set_up(world, settings):
    settings.REQUIRE_STAFF_TOTP = True
    older = sign_in(world.verifier)
    secret = set_up_app(sign_in(world.verifier))
    assert older.get("/review/").url == "/accounts/login/?next=/review/"
    assert not is_in(older)
    again = sign_in(world.verifier)
    again.post("/accounts/2fa/authenticate/", {"code": code(secret, 1)})
    assert again.get("/review/").status_code == 200
