from django.apps import AppConfig
from django.core import checks
from django.utils.translation import gettext_lazy as _


class SiteConfig(AppConfig):
    name = "cfpsite"
    verbose_name = _("People")

    def ready(self) -> None:
        from cfpsite.celery import app
        from cfpsite.operations.production import deployment_check

        checks.register(deployment_check, checks.Tags.security, deploy=True)

        # The lower packages cannot import the app; their shared tasks find it as the default, from any thread.
        app.set_default()
