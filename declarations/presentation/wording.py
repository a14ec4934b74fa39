"""A ledger's terms and figures in the reader's language, for pages, documents and the command line."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from factors.common.messages import Translate
from factors.common.numbers import significant
from factors.common.units import Unit, parse_unit
from pcrs.engine.ledger import Ledger
from pcrs.engine.model import Definition
from pcrs.engine.problems import Severity
from pcrs.engine.wording import unit_label

SEVERITIES = {
    Severity.BLOCKS_CALCULATION: _("Blocks the calculation"),
    Severity.BLOCKS_SUBMISSION: _("Blocks submission"),
    Severity.NEEDS_REASON: _("Needs a reason"),
    Severity.NOTE: _("Note"),
}

DATA_CLASSES = {"primary": _("Primary"), "secondary": _("Secondary"), "scenario": _("Scenario"), "": _("Not given")}


def class_list(classes: Iterable[str]) -> str:
    return " / ".join(str(DATA_CLASSES[name]) for name in classes)


def subscripts(text: str) -> str:
    """Definitions write CO2e in plain letters, and a document prints CO₂e."""
    return re.sub(r"(?<![A-Za-z0-9-])(CO|SO|NO)2(?=e?(?![A-Za-z0-9-]))", r"\1₂", text)


class FigureRow(NamedTuple):
    name: str
    title: str
    value: str
    clause: str


def _substance(spec: Any) -> str:
    """What a figure's kilograms are of. A sum that takes in figures given as CO2e is not one of CO2."""
    return "CO2e" if spec.of == "CO2" and "CO2e" in getattr(spec, "weights", ()) else str(spec.of)


def figure_rows(definition: Definition, ledger: Ledger, translate: Translate, digits: int = 3) -> list[FigureRow]:
    rows = []
    for name, value in ledger.figures.items():
        if value is not None:
            spec = definition.spec.figures.get(name) or definition.spec.indicators[name]
            figure = definition.figures.get(name)
            unit = parse_unit(str(spec.unit)) if spec.unit or not figure else _base_unit(figure.type.dimension)
            shown = f"{significant(value / unit.size, digits):,f} {unit_label(unit.label, _substance(spec))}".strip()
            rows.append(FigureRow(name, translate(spec.title), shown, str(spec.clause)))
    return rows


def _base_unit(dimension: object) -> Unit:
    return Unit(str(dimension or ""), parse_unit("").dimension, 1.0)


# Units that are words, which a form shows in the reader's language.
_UNIT_WORDS = (_("yen"), _("1,000 yen"), _("piece"), _("year"), _("day"))
