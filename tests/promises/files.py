"""The files that a release's users hold, and what they calculate to."""

import json
from pathlib import Path

from django.core.management import CommandError

from pcrs import library
from pcrs.engine.examples import run_examples
from tests.promises.surface import printed_by


def total_of(file, *options):
    try:
        return json.loads(printed_by("calculate", file, "--json", *options))["total"]
    except CommandError:
        return None


def totals_of_files(folder: Path, slug):
    """Its declaration file and the workbooks made from it, on the release's two sets of factors."""
    return {
        f"{slug}: {file.name} on {factors.stem}": total_of(file, "--factors", factors)
        for file in sorted(folder.glob(f"declarations/{slug}.*"))
        for factors in sorted(folder.glob("factors/*.csv"))
    }


def totals_of_cases(definition, examples, factors=None):
    """Each case is a declaration that tries another corner of the rules."""
    outcomes = run_examples(definition, examples, factors or library.example_factors())
    return {f"{definition.slug}: {it.name}": it.ledger.total for it in outcomes}
