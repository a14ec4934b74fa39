"""A report of impact as a table. Totals are unrounded."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from declarations.factor_changes.effects import REASONS
from declarations.factor_changes.models import Movement, ResultStatus

Row = list[str | float | None]

LONGEST_CELL = 32_000


def rows(movements: Iterable[Movement], pcrs: dict[int, str]) -> list[Row]:
    reasons, no_total = {name: str(text) for name, text in REASONS.items()}, _("No total")
    statuses = {name: str(text) for name, text in ResultStatus.choices}
    header: Row = [_("Product"), _("Company"), _("Verification ID"), _("Status"), _("PCR"), _("Factor version")]
    header += [_("Old total, kg CO2e"), _("New total, kg CO2e"), _("Change in per cent"), _("Factors responsible")]

    def row(it: Movement) -> Row:
        causes = "; ".join(
            f"{key} ({reasons[reason]})" if effect is None else f"{key} ({reasons[reason]}): {effect:+.6g} kg"
            for key, reason, effect in it.causes
        )
        totals = (no_total if total is None else total for total in (it.old, it.new))
        change = None if it.share is None else it.share * 100
        about = (it.product, it.company, it.code, statuses[it.standing], pcrs[it.pcr_id], it.version)
        return [*about, *totals, change, causes[:LONGEST_CELL]]

    return [header, *map(row, movements)]
