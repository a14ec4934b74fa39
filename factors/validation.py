"""What a factor must be before it may enter a draft, whether it was typed, imported or proposed."""

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.numbers import check_magnitude, tidy
from factors.common.units import parse_unit
from factors.factor import DETAILS, SUPPLY_PREFIX, Factor
from factors.flows import FLOWS

LONGEST_KEY = 200
LONGEST_TEXT = 30_000  # a spreadsheet's cell holds little more
DENSEST = 25  # kg/L; osmium has 22.6
# A PCR trusts these to mean an applicant's own factor, a figure that it prints, and a supplier's result.
RESERVED_CATEGORIES = ("own", "printed", "supply")


def check_key(key: str) -> None:
    if not key or len(key) > LONGEST_KEY or key != tidy(key) or not key.isprintable():
        text = _("A key needs 1 to {most} characters, none of them full-width, and no spaces around it.")
        raise InputError(text, most=LONGEST_KEY)
    if key.startswith("own."):
        raise InputError(_("Keys that start with “own.” are kept for applicants' own factors."))
    if key.startswith(SUPPLY_PREFIX):
        raise InputError(_("Keys that start with “supply.” are kept for suppliers' results."))


def check_density(density: float | None) -> None:
    if density is not None and not density > 0:
        raise InputError(_("A density must be above zero."))
    if density is not None and density > DENSEST:
        raise InputError(_("Nothing is as dense as that. Divide a figure in kg/m³ by 1,000."))


def check_category(category: str) -> None:
    if category.partition("/")[0] in RESERVED_CATEGORIES:
        raise InputError(_("This category is kept for factors from outside the set. Choose another."))


def check_factor(factor: Factor) -> None:
    check_key(factor.key)
    check_density(factor.density)
    check_category(factor.category)
    if not parse_unit(factor.per).symbol:
        raise InputError(_("The unit that the factor is given per is missing."))
    if not factor.flows:
        raise InputError(_("Give at least one flow. A factor without any would count as zero."))
    for flow, value in factor.flows.items():
        if flow not in FLOWS:
            text = _("“{flow}” is not a flow that we know. Choose from {known}.")
            raise InputError(text, flow=flow[:40], known=", ".join(FLOWS))
        if value != 0:
            check_magnitude(value, str(value))
    for name in DETAILS:
        text = "".join(factor.quality) if name == "quality" else getattr(factor, name)
        if len(text) > LONGEST_TEXT or "\0" in text:
            raise InputError(_("The text under “{name}” is too long, or is not plain text."), name=name)
