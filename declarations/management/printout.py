"""A ledger as plain text, for the command line."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from declarations.presentation.wording import SEVERITIES, figure_rows
from factors.common.numbers import format_mass, significant
from pcrs.console import printable
from pcrs.engine.declaration_file import DeclarationFile
from pcrs.engine.ledger import Ledger
from pcrs.engine.naming import Namer


def render(declaration: DeclarationFile, ledger: Ledger, namer: Namer) -> str:
    return "\n".join(map(printable, _rows(declaration, ledger, namer)))


def _rows(declaration: DeclarationFile, ledger: Ledger, namer: Namer) -> Iterator[str]:
    definition, translate = namer.sheet.definition, namer.translate
    yield f"{declaration.name or translate(definition.spec.title)} ({definition.spec.code}, GWP {ledger.gwp})"
    yield _("kg CO2e per %(unit)s") % {"unit": ledger.declared_unit.render(translate)}
    for stage, subtotal in ledger.stages.items():
        yield ""
        yield _row(translate(definition.stages[stage].title), subtotal if ledger.complete else None)
        for line in ledger.lines:
            if line.stage == stage:
                yield _row(f"  {namer.place(line.place)}: {translate(line.title)}", line.co2e)
    yield ""
    if ledger.total is None:
        yield _row(_("Incomplete: the lines so far, which are not the footprint"), ledger.partial_total)
    else:
        yield _row(f"{_('Total')} ({' '.join(format_mass(ledger.total))} CO2e)", ledger.total)
        if ledger.biogenic_co2:
            yield _row(_("Biogenic CO2, not in the total"), ledger.biogenic_co2)
        yield from (f"{figure.title}: {figure.value}" for figure in figure_rows(definition, ledger, translate))
    for problem in ledger.problems:
        clause = f" [{problem.clause}]" if problem.clause else ""
        reason = f" {_('Reason')}: {problem.reason}" if problem.reason else ""
        yield ""
        heading = (problem.place and declaration.line_of(problem.place), SEVERITIES[problem.severity], problem.place)
        yield ": ".join(str(part) for part in heading if part)
        where = f"{namer.place(problem.place)}: " if problem.place else ""
        yield f"  {where}{problem.message.render(translate)}{clause}{reason}"


def _row(title: str, kilograms: float | None) -> str:
    figure = "—" if kilograms is None else f"{significant(kilograms, 4):,f}"
    whole, point, fraction = figure.partition(".")
    return f"{whole:>7}{point + fraction:<11} {title}"
