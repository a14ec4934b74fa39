"""Makes any document in the active language. It needs no database for a declaration file."""

from collections.abc import Callable
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from declarations.documents import disclosure, inventory, label, report, statement
from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import DocumentFileSpec, DocumentKind, Format
from declarations.documents.typesetting import typeset
from declarations.documents.workbook import write_workbook
from factors.common._direction_marks import without_marks

CONTENTS: dict[DocumentKind, Callable[[DocumentContext], dict[str, Any]]] = {
    DocumentKind.DISCLOSURE_SHEET: disclosure.contents,
    DocumentKind.DECLARATION: inventory.declaration,
    DocumentKind.PEIDS: inventory.peids,
    DocumentKind.PRODUCT_DATA_SHEET: inventory.product_data_sheet,
    DocumentKind.REPORT: report.contents,
    DocumentKind.STATEMENT: statement.contents,
}


def render_document(imprint: DocumentContext, edition: DocumentFileSpec) -> bytes:
    snapshot, kind, verification = imprint.snapshot, edition.kind, imprint.verification
    if kind is DocumentKind.WORKBOOK:
        return write_workbook(snapshot)
    title = snapshot.translate(snapshot.definition.documents[kind].title) if edition.is_public else str(kind.label)
    full_title = " · ".join([title, snapshot.product_name, verification.code if verification else _("Draft")])
    # An uploaded mark may use anything that SVG or PNG has, so artwork takes it whole and does not redraw it.
    lays_mark_on = edition.format is Format.SVG and imprint.operator.mark_id is not None
    context = {
        "imprint": imprint,
        "snapshot": snapshot,
        "verification": verification,
        "digits": imprint.digits,
        "edition": edition,
        "title": title,
        "full_title": full_title,
        "lays_mark_on": lays_mark_on,
        **(label.contents(imprint, edition) if kind is DocumentKind.LABEL else CONTENTS[kind](imprint)),
    }
    pdf, boxes = typeset(render_to_string(f"documents/print/{kind}.html", context))
    if edition.format is Format.PDF:
        return pdf
    from declarations.documents.outlines import outline  # slow to import, and only workers need it

    return outline(pdf, without_marks(full_title), {str(context["mark"]): boxes["mark"]} if lays_mark_on else {})
