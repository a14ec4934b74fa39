from datetime import timedelta
from unittest import mock

import pytest
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext_lazy

from cfpsite.models import User
from declarations import mail
from declarations.models import Mail

NAMES = {"person": "A & B", "company": "O'Neil <Foods>"}


@pytest.fixture
def send(db, django_capture_on_commit_callbacks):
    def send(recipient="new@test.example", template="removed", context=NAMES, **options):
        with django_capture_on_commit_callbacks(execute=True):
            return mail.send(recipient, template, context, **options)

    return send


def server_down():
    return mock.patch("django.core.mail.EmailMessage.send", side_effect=OSError("Connection refused"))


def test_mail_is_plain_text_with_the_sites_address_and_is_not_kept(send, mailoutbox, settings):
    settings.SITE_URL = "https://cfp.example"
    send()
    [sent] = mailoutbox
    assert (sent.to, sent.subject) == (["new@test.example"], "You are no longer a member of O'Neil <Foods>")
    assert sent.body.startswith("A & B has removed you from O'Neil <Foods>,")
    assert sent.body.endswith("\nhttps://cfp.example/\n")
    assert list(Mail.objects.values_list("status", "body")) == [("done", "")]


@pytest.mark.parametrize(
    ("own", "fallback", "sender", "word"),
    [
        ("ja", "en", "en", "お名前"),
        ("en", "ja", "ja", "Your name"),
        ("", "", "ja", "Your name"),
        (None, "ja", "en", "お名前"),
    ],
)
def test_mail_is_in_the_recipients_language(send, mailoutbox, own, fallback, sender, word):
    if own is not None:
        User.objects.create_user("new@test.example", language=own)
    with translation.override(sender):
        send("New@test.example", context={"company": gettext_lazy("Your name")}, language=fallback)
        assert translation.get_language() == sender
    assert word in mailoutbox[0].subject
    assert word in mailoutbox[0].body


def test_a_name_with_line_breaks_stays_in_the_subject(send, mailoutbox):
    send(context={"company": "Foods\r\nBcc: other@test.example\u2028x"})
    assert mailoutbox[0].subject.endswith("Foods Bcc: other@test.example x")
    assert mailoutbox[0].message()["Bcc"] is None


@pytest.mark.parametrize(
    "fault",
    [
        {"recipient": "a@test.example\nBcc: b@test.example"},
        {"recipient": "a@test.example, b@test.example"},
        {"template": "none"},
    ],
)
def test_a_mail_that_cannot_be_written_is_logged_and_stops_nothing(send, mailoutbox, caplog, fault):
    assert send(**fault) is None
    assert "could not be written" in caplog.text
    assert not mailoutbox
    assert not Mail.objects.exists()


def test_a_closed_account_gets_none(send, mailoutbox):
    send(User.objects.create_user("gone@test.example", is_active=False))
    assert not mailoutbox


def test_nothing_is_sent_for_an_action_that_is_undone(db, django_capture_on_commit_callbacks, mailoutbox):
    with django_capture_on_commit_callbacks(execute=True), transaction.atomic():
        assert mail.send("new@test.example", "removed", NAMES)
        transaction.set_rollback(True)
    assert not mailoutbox


def test_failed_mail_is_tried_again_unless_it_is_old(send, mailoutbox, time_machine):
    with server_down():
        time_machine.move_to("2026-06-01")
        send("old@test.example")
        time_machine.shift(timedelta(days=3))
        send("stale-secret@test.example", confidential=True)
        time_machine.shift(timedelta(hours=3, minutes=1))
        send("recent@test.example")
        send("secret@test.example", confidential=True)
    assert Mail.objects.get(address="secret@test.example").body == ""
    mail.retry_mail()
    for _twice in range(2):
        for job in Mail.objects.all():
            job.perform()
    assert sorted(sent.to for sent in mailoutbox) == [["recent@test.example"], ["secret@test.example"]]
    assert set(Mail.objects.values_list("body", "sealed_body")) == {("", "")}
