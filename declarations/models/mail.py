from smtplib import SMTPDataError, SMTPException, SMTPRecipientsRefused, SMTPResponseException, SMTPSenderRefused

from cryptography.fernet import InvalidToken
from django.core.mail import EmailMessage
from django.db import models
from django.utils.encoding import force_str

from factors.common._direction_marks import without_marks
from factors.common.encryption import decrypt, encrypt
from factors.common.jobs import Job

_ENCRYPTED_AS = "mail"
_SIGN_IN_FIRST = 530


class Mail(Job):
    """One message to one address. Its body is kept only for as long as it may still be sent."""

    address = models.EmailField()
    subject = models.CharField(max_length=200)
    body = models.TextField(blank=True)
    sealed_body = models.TextField(blank=True, default="")  # in place of `body`, if the mail is confidential
    is_confidential = models.BooleanField(default=False)  # holds a secret, so is kept encrypted, and not for long
    is_refused = models.BooleanField(default=False)  # for good, so only an administrator has it tried again

    def __str__(self) -> str:
        return self.subject

    @property
    def is_repeatable(self) -> bool:
        return bool(self.body or self.sealed_body)

    def enqueue(self) -> None:
        self._encrypt_body()
        super().enqueue()

    def run(self) -> None:
        if not self.is_repeatable:  # it was called off, or a worker sent it and died before it could say so
            return
        self._encrypt_body()
        self._store(is_refused=False)
        headers = {"Auto-Submitted": "auto-generated"}
        try:
            EmailMessage(
                without_marks(self.subject), without_marks(self._text()), to=[self.address], headers=headers
            ).send()
        except SMTPException as error:
            self._store(is_refused=_is_final(error))
            raise SMTPException(_in_words(error)) from error
        self._forget_body()

    def _encrypt_body(self) -> None:
        if self.is_confidential and self.body:
            self._store(sealed_body=encrypt(self.body, _ENCRYPTED_AS), body="")

    def _text(self) -> str:
        try:
            return self.body or decrypt(self.sealed_body, _ENCRYPTED_AS)
        except InvalidToken:
            self._forget_body()
            raise ValueError("The site's secret key has changed since this mail was written.") from None

    def _forget_body(self) -> None:
        self._store(body="", sealed_body="")

    def _store(self, **values: object) -> None:
        vars(self).update(values)
        if not self._state.adding:
            self.save(update_fields=list(values))


def _replies(error: SMTPException) -> list[tuple[int, bytes | str]]:
    if isinstance(error, SMTPRecipientsRefused):
        return list(error.recipients.values())
    return [(error.smtp_code, error.smtp_error)] if isinstance(error, SMTPResponseException) else []


def _in_words(error: SMTPException) -> str:
    """The server's reply as it was sent, such as "550 Mailbox unavailable"."""
    replies = (f"{code} {force_str(text, errors='replace')}" for code, text in _replies(error))
    return " ".join(replies) or str(error) or type(error).__name__


def _is_final(error: SMTPException) -> bool:
    """A 5xx reply to the message itself. One to the greeting or the sign-in is about the site, and may be mended."""
    is_about_message = isinstance(error, SMTPRecipientsRefused | SMTPSenderRefused | SMTPDataError)
    return is_about_message and any(code >= 500 and code != _SIGN_IN_FIRST for code, _text in _replies(error))
