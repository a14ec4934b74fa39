"""Where allauth meets the programme: its mail, and the second factor that an operator can require of staff."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from allauth.mfa.signals import authenticator_added, authenticator_used
from cryptography.fernet import InvalidToken
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import ValidationError
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect

from cfpsite.middleware import Handler
from cfpsite.models import User
from declarations import mail
from declarations.models import Programme
from factors.common import encryption
from factors.common._users import Visitor
from factors.common.roles import roles_of

PROVEN = "proven_authenticator"  # in the session: the app that was set up when a code was given in it
SEALED_AS = "second factor"
OPEN_DURING_SET_UP = ("/accounts/", "/i18n/", "/marks/")


class AccountAdapter(DefaultAccountAdapter):
    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        """Like all our mail: by a worker, and in the recipient's language whoever asked for it."""
        values = {
            "email": email,
            **context,
            "current_site": {"name": Programme.load(), "domain": settings.SITE_URL},
            "subject": f"{template_prefix}_subject.txt",
            "message": f"{template_prefix}_message.txt",
        }
        language = getattr(context.get("user"), "language", "") or get_language() or ""
        mail.send(email, "account", values, language=language, confidential=True)


class SecondFactorAdapter(DefaultMFAAdapter):
    def get_totp_issuer(self) -> str:
        return str(Programme.load())

    def encrypt(self, text: str) -> str:
        return encryption.encrypt(text, SEALED_AS)

    def decrypt(self, encrypted_text: str) -> str:
        """A new secret key ends every session, so only the form that asks for a code can meet a failure."""
        try:
            return encryption.decrypt(encrypted_text, SEALED_AS)
        except InvalidToken:
            text = _(
                "No code can be checked, because the site's secret key has changed. "
                "Ask the operator to reset your two-factor authentication."
            )
            raise ValidationError(text) from None


def _app_of(user: Visitor) -> int | None:
    apps = Authenticator.objects.filter(user=user.pk, type=Authenticator.Type.TOTP)
    return apps.values_list("pk", flat=True).first()  # type: ignore[no-any-return]


@receiver([authenticator_added, authenticator_used])
def _note_proof(request: HttpRequest, user: User, **_details: Any) -> None:
    request.session[PROVEN] = _app_of(user)


def _must_have_second_factor(user: Visitor) -> bool:
    return settings.REQUIRE_STAFF_TOTP and user.is_authenticated and bool(user.is_staff or roles_of(user))


def second_factor_for_staff(get_response: Handler) -> Handler:
    """Asked on every request, so that it also holds for someone who is given a role while signed in."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if not _must_have_second_factor(request.user):
            return get_response(request)
        response: HttpResponseBase
        if not (app := _app_of(request.user)):
            if request.path.startswith(OPEN_DURING_SET_UP):
                return get_response(request)
            response = redirect("mfa_activate_totp")
            text = _("Your role needs two-factor authentication. Set up an authenticator app to go on.")
        elif request.session.get(PROVEN) == app:
            return get_response(request)
        else:  # opened with the password alone, before the app was set up in another browser
            logout(request)
            response = redirect_to_login(request.get_full_path())
            text = _("Sign in again, with a code from your authenticator app.")
        messages.warning(request, text)
        return HttpResponseClientRedirect(response["Location"]) if "HX-Request" in request.headers else response

    return middleware
