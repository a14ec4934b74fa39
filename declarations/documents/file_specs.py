"""The documents that there are, in which forms, and who may have them."""

from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext_lazy as _

from declarations.models import Verification
from declarations.presentation.snapshot import Snapshot
from declarations.services._hold import is_held
from factors.common.downloads import XLSX


class DocumentKind(models.TextChoices):
    # A definition declares the first five by these ids.
    LABEL = "label", _("Label")
    DISCLOSURE_SHEET = "disclosure_sheet", _("Information Disclosure Sheet")
    DECLARATION = "declaration", _("Environmental declaration")
    PEIDS = "peids", _("Environmental information data sheet (PEIDS)")
    PRODUCT_DATA_SHEET = "product_data_sheet", _("Product data sheet")
    REPORT = "calculation_report", _("Calculation report")
    STATEMENT = "verification_statement", _("Verification statement")
    WORKBOOK = "calculation_workbook", _("Calculation workbook")


class Variant(models.TextChoices):
    MAIN = "", _("Large, in colour")
    ONE_COLOUR = "one-colour", _("Large, in one colour")
    SMALL = "small", _("Small, in colour")
    SMALL_ONE_COLOUR = "small-one-colour", _("Small, in one colour")


class Format(models.TextChoices):
    PDF = "pdf", "PDF"
    SVG = "svg", "SVG"
    XLSX = "xlsx", "xlsx"


PUBLIC = (
    DocumentKind.LABEL,
    DocumentKind.DISCLOSURE_SHEET,
    DocumentKind.DECLARATION,
    DocumentKind.PEIDS,
    DocumentKind.PRODUCT_DATA_SHEET,
)
MEDIA_TYPES = {
    Format.PDF: "application/pdf",
    Format.SVG: "image/svg+xml",
    Format.XLSX: XLSX,
}


class DocumentFileSpec(NamedTuple):
    """One file, in any language. Only the label has variants and a second format."""

    kind: DocumentKind
    variant: Variant = Variant.MAIN
    format: Format = Format.PDF

    def __str__(self) -> str:
        return f"{self.kind.label}: {self.variant.label}" if self.is_artwork else str(self.kind.label)

    @property
    def name(self) -> str:
        return "-".join(filter(None, (self.kind.replace("_", "-"), self.variant)))

    @property
    def is_public(self) -> bool:
        return self.kind in PUBLIC

    @property
    def is_artwork(self) -> bool:
        return self.kind is DocumentKind.LABEL and self != DocumentFileSpec(DocumentKind.LABEL)

    @property
    def is_small(self) -> bool:
        return self.variant in (Variant.SMALL, Variant.SMALL_ONE_COLOUR)

    @property
    def is_one_colour(self) -> bool:
        return self.variant in (Variant.ONE_COLOUR, Variant.SMALL_ONE_COLOUR)

    @property
    def is_made_on_approval(self) -> bool:
        """The others wait until someone asks: they take most of the time, and few are ever wanted."""
        return not self.is_artwork and self.kind is not DocumentKind.REPORT


LABELS = [
    DocumentFileSpec(DocumentKind.LABEL, variant, suffix) for variant in Variant for suffix in (Format.PDF, Format.SVG)
]
EDITIONS = [
    *LABELS,
    *(DocumentFileSpec(kind) for kind in DocumentKind if kind not in (DocumentKind.LABEL, DocumentKind.WORKBOOK)),
]
# It is never issued: it says how its revision stands today, and an incomplete draft has one too.
WORKBOOK = DocumentFileSpec(DocumentKind.WORKBOOK, format=Format.XLSX)


def edition_named(name: str, suffix: str) -> DocumentFileSpec | None:
    return next((it for it in EDITIONS if (it.name, it.format) == (name, suffix)), None)


def file_specs_of(snapshot: Snapshot) -> list[DocumentFileSpec]:
    """None while there is no total: a document never shows a partial one."""
    if not snapshot.ledger.complete:
        return []
    kinds = {kind for kind in PUBLIC if kind in snapshot.ledger.documents}
    kinds |= {DocumentKind.REPORT, DocumentKind.STATEMENT} if snapshot.revision else {DocumentKind.REPORT}
    return [it for it in EDITIONS if it.kind in kinds]


def obtainable(snapshot: Snapshot, verification: Verification | None) -> list[DocumentFileSpec]:
    """Those that can still be made: a verification that no longer holds, or may not, gets no new artwork."""
    has_lapsed = verification is not None and (not verification.is_live or is_held())
    return [it for it in file_specs_of(snapshot) if not (has_lapsed and it.is_artwork)]
