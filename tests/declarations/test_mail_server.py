"""Mail against a small SMTP server on loopback, which gives the replies that a test asks for."""

import re
import socketserver
import threading

import pytest
from django.test import Client

from declarations import mail
from declarations.companies import invitations
from declarations.models import Invitation, Mail
from tests.certificates import Authority
from tests.programme import PASSWORD

pytestmark = pytest.mark.django_db(transaction=True)

USUAL = {"hello": 220, "EHLO": 250, "AUTH": 235, "STARTTLS": 220, "DATA": 354, "QUIT": 221}


class Session(socketserver.BaseRequestHandler):
    def say(self, step):
        code = self.server.replies.get(step) or USUAL.get(step, 250)
        extensions = "250-here\r\n250-STARTTLS\r\n250-AUTH PLAIN\r\n" if step == "EHLO" else ""
        self.request.sendall(f"{extensions}{code} So be it\r\n".encode())
        return code < 400

    def handle(self):
        self.server.visits += 1
        lines = self.request.makefile("rb")
        self.say("hello")
        while line := lines.readline():
            step = line.split()[0].decode().upper()
            if self.say(step) and step == "DATA":
                text = b"".join(iter(lines.readline, b".\r\n")).decode()
                if "message" not in self.server.replies:
                    self.server.taken.append(text)
                self.say("message")
            elif step == "STARTTLS":
                self.request = self.server.tls.wrap_socket(self.request, server_side=True)
                lines = self.request.makefile("rb")


@pytest.fixture
def server(settings):
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Session) as server:
        server.daemon_threads = True  # Django leaves the connection open after a failed sign-in
        server.replies, server.taken, server.visits = {}, [], 0
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = server.server_address
        settings.EMAIL_HOST_USER = settings.EMAIL_HOST_PASSWORD = "cfpsite"
        settings.EMAIL_TIMEOUT = 20
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def send(**options):
    mail.send("new@test.example", "removed", {"person": "A", "company": "B"}, **options)


def test_a_confirmation_that_is_put_off_arrives_later_and_its_link_is_never_readable(server, settings):
    settings.ACCOUNT_EMAIL_VERIFICATION = "mandatory"
    server.replies = {"RCPT": 451}
    form = {"name": "New", "email": "new@test.example", "password1": PASSWORD, "password2": PASSWORD}
    Client().post("/accounts/signup/", form)
    waiting = str(list(Mail.objects.values()))
    server.replies = {}
    mail.retry_mail()
    [text] = server.taken
    link = re.search(r"/accounts/confirm-email/(\S+)/", text)
    assert link[1] not in waiting
    assert "new@test.example" in Client().get(link[0]).text
    assert not Mail.objects.get().is_repeatable


@pytest.mark.parametrize("confidential", [False, True])
@pytest.mark.parametrize(
    ("step", "code", "is_final"),
    [
        ("RCPT", 550, True),
        ("MAIL", 553, True),
        ("message", 554, True),
        ("RCPT", 450, False),
        ("MAIL", 421, False),
        ("message", 451, False),
        ("hello", 554, False),
        ("AUTH", 535, False),
        ("MAIL", 530, False),
    ],
)
def test_only_a_final_refusal_of_the_message_ends_the_tries(server, step, code, is_final, confidential):
    server.replies = {step: code}
    send(confidential=confidential)
    mail.retry_mail()
    job = Mail.objects.get()
    assert (server.visits, job.status, job.error) == (1 if is_final else 2, "failed", f"{code} So be it")
    server.replies = {}
    assert job.retry()  # as an administrator may
    assert len(server.taken) == 1


def test_a_mail_sealed_under_another_key_says_so_and_is_given_up(server, settings):
    server.replies = {"RCPT": 451}
    send(confidential=True)
    settings.SECRET_KEY = "another"
    mail.retry_mail()
    job = Mail.objects.get()
    assert ("secret key has changed" in job.error, job.is_repeatable) == (True, False)


def test_a_secret_that_an_earlier_release_queued_is_sealed_and_sent(server):
    server.replies = {"RCPT": 451}
    Mail.objects.create(address="a@test.example", subject="Join", body="Hush", is_confidential=True).perform()
    assert Mail.objects.get().body == ""
    server.replies = {}
    mail.retry_mail()
    assert "Hush" in server.taken[0]


def test_an_invitation_that_was_replaced_or_revoked_is_not_sent_late(world, server):
    server.replies = {"RCPT": 451}
    for name in "kept", "revoked":
        invitations.invite(world.applicant, world.company, f"{name}@test.example", "reader")
    kept, revoked = Invitation.objects.all()
    invitations.resend(world.applicant, kept)
    invitations.revoke(world.applicant, revoked)
    server.replies = {}
    mail.retry_mail()
    [text] = server.taken
    assert Invitation.hash_of(re.search(r"/join/([^/]+)/", text)[1]) == Invitation.objects.get().token_hash


@pytest.mark.parametrize(
    ("is_trusted", "name", "arrives"),
    [(True, "127.0.0.1", True), (False, "127.0.0.1", False), (True, "127.0.0.9", False)],
)
def test_the_servers_certificate_is_checked(server, settings, monkeypatch, tmp_path, is_trusted, name, arrives):
    authority = Authority(tmp_path)
    server.tls, settings.EMAIL_USE_TLS = authority.server_context(name), True
    if is_trusted:
        monkeypatch.setenv("SSL_CERT_FILE", str(authority.file))
    send()
    assert (bool(server.taken), "CERTIFICATE_VERIFY_FAILED" in Mail.objects.get().error) == (arrives, not arrives)
