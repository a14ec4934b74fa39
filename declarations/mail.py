"""Mail to one person, in their own language, sent by a worker once the action that causes it has been saved."""

import logging
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from celery import shared_task
from django.conf import settings
from django.contrib.auth import get_user_model
from django.core.validators import validate_email
from django.db import transaction
from django.db.models import Q
from django.template import Context, Engine
from django.utils import timezone, translation
from django.utils.text import Truncator

from declarations.models import Mail, Programme
from factors.common._sweeps import sweep
from factors.common._users import User

logger = logging.getLogger(__name__)

KEEP_TRYING_FOR = timedelta(days=2)


def send(
    recipient: User | str,
    template: str,
    context: Mapping[str, Any],
    *,
    language: str = "",
    confidential: bool = False,
) -> Mail | None:
    """Queues `mail/TEMPLATE.subject.txt` and `mail/TEMPLATE.txt`, which also get `site_url` and `programme`.

    Pass objects and lazy text in `context`: what is translated already stays in the sender's language. `language` is
    for a recipient who has chosen none. A `confidential` mail is stored encrypted, and given up sooner.
    This never raises. It returns None for a closed account, and for a mail that cannot be written, which is logged.
    """
    try:
        with transaction.atomic():
            user = _account(recipient)
            if user and not user.is_active:
                return None
            address = user.email if user else str(recipient)
            validate_email(address)
            values = {**context, "site_url": settings.SITE_URL, "programme": Programme.load()}
            with translation.override((user and user.language) or language or settings.LANGUAGE_CODE):
                subject, body = (_render(f"mail/{template}{part}.txt", values) for part in (".subject", ""))
            one_line = Truncator(" ".join(subject.split())).chars(120)
            mail = Mail(address=address, subject=one_line, body=f"{body}\n", is_confidential=confidential)
            mail.enqueue()
            return mail
    except Exception:
        logger.exception("The mail %r could not be written", template)
        return None


def _account(recipient: User | str) -> User | None:
    return get_user_model().objects.filter(email=recipient.lower()).first() if isinstance(recipient, str) else recipient


def _render(name: str, values: dict[str, Any]) -> str:
    return Engine.get_default().get_template(name).render(Context(values, autoescape=False)).strip()


@shared_task
def retry_mail() -> None:
    """Timed work: a mail server that was down or busy may be back."""
    now = timezone.now()
    link_lasts = timedelta(seconds=settings.PASSWORD_RESET_TIMEOUT)  # the shortest-lived of the secret links
    old = Q(created_at__lt=now - KEEP_TRYING_FOR) | Q(is_confidential=True, created_at__lt=now - link_lasts)
    failed = Mail.objects.filter(status=Mail.Status.FAILED).exclude(body="", sealed_body="")
    failed.filter(old).update(body="", sealed_body="")
    sweep(failed.filter(is_refused=False), Mail.retry)
