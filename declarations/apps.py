from django.apps import AppConfig


class DeclarationsConfig(AppConfig):
    name = "declarations"

    def ready(self) -> None:
        from declarations import checksums, hold
        from declarations.review.hand_overs import tell
        from declarations.workflow import recorded

        checksums.connect()
        recorded.connect(hold.refuse_publication)
        recorded.connect(tell)
