"""Findings for the applicant's pages, which then need nothing from their views."""

from django import template

from declarations.models import Declaration
from declarations.models.finding import FindingQuerySet
from declarations.services import findings

register = template.Library()


@register.filter
def applicant_findings(declaration: Declaration) -> FindingQuerySet:
    return findings.shown_to_applicant(declaration)
