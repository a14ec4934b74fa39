from typing import Any

from django.core.management.base import BaseCommand
from django.db import transaction

from factors import upgrade
from factors.common.canonical import digest
from factors.common.roles import Role
from pcrs import library
from pcrs.engine.loading import read_folder, rules_in
from pcrs.models import PcrVersion


class Command(BaseCommand):
    help = "Publish the shipped PCRs and the starter factors, as new versions where they have changed."

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> None:
        for role in Role:
            role.group  # noqa: B018  (made on first use, and the accounts admin should list them all)
        # What the programme has published itself is never put aside by an upgrade.
        if published := upgrade.publish_starter():
            self.stdout.write(f"Published {published}.")
        elif upgrade.offers():
            self.stdout.write(
                "There is a newer starter set. An administrator can put it into the draft of the factors."
            )
        for slug, folder in library.folders().items():
            sources = read_folder(folder)
            latest = PcrVersion.objects.filter(slug=slug).defer("files").first()
            if not latest or (
                latest.is_shipped and not latest.retired_at and latest.digest != digest(rules_in(sources))
            ):
                version = PcrVersion.publish(sources, is_shipped=True)
                self.stdout.write(f"Published {slug}, version {version.number}.")
