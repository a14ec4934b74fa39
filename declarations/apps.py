from django.apps import AppConfig


class DeclarationsConfig(AppConfig):
    name = "declarations"

    def ready(self) -> None:
        from declarations.models import _checksums
        from declarations.review.notifications import notify
        from declarations.services import _hold
        from declarations.workflow import recorded

        _checksums.connect()
        recorded.connect(_hold.refuse_publication)
        recorded.connect(notify)
