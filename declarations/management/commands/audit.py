from typing import Any

from django.core.management.base import BaseCommand, CommandError

from declarations.management.auditing import audit
from pcrs.console import printable


class Command(BaseCommand):
    help = "Recomputes every digest and recalculates every revision. Exits 1 on any difference. Changes nothing."

    def handle(self, *args: Any, **options: Any) -> None:
        report = audit()
        self.stdout.write("Checked: " + ", ".join(f"{kind} {count}" for kind, count in report.checked.items()))
        for title, lines in ("Drift since an earlier engine", report.drift), ("Differences", report.differences):
            if lines:
                self.stdout.write(f"\n{title}:")
            for line in lines:
                self.stdout.write(f"  {printable(line)}")
        if report.differences:
            raise CommandError(f"Differences found: {len(report.differences)}.")
        self.stdout.write("No difference found.")
