"""The label's facts, which are all that the public needs to know of a verification."""

from typing import Any

from declarations.documents.context import Imprint
from declarations.documents.file_specs import Edition, Kind
from declarations.documents.marks import mark_uri
from declarations.models import Verification


def label_context(verification: Verification) -> dict[str, Any]:
    """For the registry's page, which shows the same as the label."""
    imprint, revision = Imprint.issued(verification), verification.revision
    return {
        "verification": verification,
        "operator": imprint.operator,
        "product": revision.product_name,
        "company": revision.company["name"],
        "total": revision.total,
        "digits": imprint.digits,
        "declared_unit": imprint.declared_unit,
        "pcr": revision.pcr,
        "factor_set": revision.factor_set,
        "gwp": imprint.snapshot.ledger.gwp,
        "stages": imprint.stages,
        "statements": [imprint.stated(it) for it in imprint.statements(Kind.LABEL)],
        "stand_in_share": imprint.stand_in_share,
    }


def contents(imprint: Imprint, edition: Edition) -> dict[str, Any]:
    """The small label has all the wording of the large one, except for additional tables."""
    additional = imprint.wording(Kind.LABEL, additional=True)
    return {
        "mark": mark_uri(imprint.operator, one_colour=edition.is_one_colour),
        "required": imprint.wording(Kind.LABEL, additional=False),
        "additional": [it for it in additional if not (it.table and edition.is_small)],
    }
