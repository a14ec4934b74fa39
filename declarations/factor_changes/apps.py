from django.apps import AppConfig


class FactorChangesConfig(AppConfig):
    name = "declarations.factor_changes"

    def ready(self) -> None:
        from declarations.factor_changes import notices
        from declarations.workflow import recorded
        from factors.drafting import published

        published.connect(notices.announce_version)
        recorded.connect(notices.announce_on_approval)
