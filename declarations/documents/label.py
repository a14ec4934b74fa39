"""The label's facts, which are all that the public needs to know of a verification."""

from typing import Any

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import DocumentFileSpec, DocumentKind
from declarations.documents.marks import mark_uri
from declarations.models import Verification


def label_context(verification: Verification) -> dict[str, Any]:
    """For the registry's page, which shows the same as the label."""
    context, revision = DocumentContext.issued(verification), verification.revision
    return {
        "verification": verification,
        "operator": context.operator,
        "product": revision.product_name,
        "company": revision.company["name"],
        "total": revision.total,
        "digits": context.digits,
        "declared_unit": context.declared_unit,
        "pcr": revision.pcr,
        "factor_set": revision.factor_set,
        "gwp": context.snapshot.ledger.gwp,
        "stages": context.stages,
        "statements": [context.stated(it) for it in context.statements(DocumentKind.LABEL)],
        "stand_in_share": context.stand_in_share,
    }


def contents(imprint: DocumentContext, edition: DocumentFileSpec) -> dict[str, Any]:
    """The small label has all the wording of the large one, except for additional tables."""
    additional = imprint.wording(DocumentKind.LABEL, additional=True)
    return {
        "mark": mark_uri(imprint.operator, one_colour=edition.is_one_colour),
        "required": imprint.wording(DocumentKind.LABEL, additional=False),
        "additional": [it for it in additional if not (it.table and edition.is_small)],
    }
