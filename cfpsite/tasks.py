"""The site's own timed work."""

from celery import shared_task
from django.core.management import call_command


@shared_task
def forget_sessions() -> None:
    """Django leaves expired ones in the database."""
    call_command("clearsessions")
