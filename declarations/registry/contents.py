"""What a verification's public page shows beside the label's own facts."""

from typing import Any, NamedTuple

from django.utils.translation import get_language

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import EDITIONS, PUBLIC, DocumentFileSpec, DocumentKind
from declarations.documents.models import Document
from declarations.models import Verification
from declarations.registry.offers import offer_of


class DownloadGroup(NamedTuple):
    title: str
    main: list[Document]  # one for each language, the reader's first
    artwork: list[Document]


def labels(verifications: list[int]) -> dict[int, Document]:
    """The main label of each, in the reader's language."""
    made = Document.objects.public().filter(language=get_language(), **DocumentFileSpec(DocumentKind.LABEL)._asdict())
    return {it.verification_id: it for it in made.filter(verification__in=verifications).select_related("verification")}


def of(verification: Verification) -> dict[str, Any]:
    context = DocumentContext.issued(verification)
    # A definition may put additional information on any public document, and the same on several.
    additional = {it.text: it for kind in PUBLIC for it in context.wording(kind, additional=True)}
    return {
        "required": context.wording(DocumentKind.LABEL, additional=False),
        "additional": list(additional.values()),
        "offer": offer_of(verification),
        "documents": _groups(verification),
    }


def _groups(verification: Verification) -> list[DownloadGroup]:
    groups: dict[str, DownloadGroup] = {}
    made = verification.documents.public()
    for document in sorted(made, key=lambda it: (EDITIONS.index(it.edition), it.language != get_language())):
        group = groups.setdefault(document.kind, DownloadGroup(document.get_kind_display(), [], []))
        (group.artwork if document.edition.is_artwork else group.main).append(document)
    return list(groups.values())
