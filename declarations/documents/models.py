"""Documents as jobs. A verification's are made once and never again; a preview lasts while its inputs do."""

import gc
import hashlib
import io
import re
from dataclasses import replace
from typing import IO, Any, Self

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import models
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import PUBLIC, DocumentFileSpec, DocumentKind, Format, Variant, file_specs_of
from declarations.documents.rendering import render_document
from declarations.domain.audience import withheld_keys
from declarations.models import AuditEntry, Declaration, Programme, Revision, Verification, _checksums
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts
from factors.common.canonical import digest
from factors.common.jobs import Job
from pcrs.engine import ENGINE_VERSION
from pcrs.engine.calculation import no_garbage_collection


def withheld_in(snapshot: Snapshot, edition: DocumentFileSpec) -> str:
    """Stands for the licensed values that this reader's copy lacks. Only the report and the workbook hold factors.

    A copy is never changed, so a source that is restricted later makes another copy.
    """
    if edition.kind is DocumentKind.WORKBOOK:
        keys = snapshot.hidden_factors
    else:
        keys = withheld_keys(snapshot.ledger.factors) if edition.kind is DocumentKind.REPORT else frozenset()
    return digest(sorted(keys)) if keys else ""


class Printing(Job):
    """One file of a document, in one language."""

    kind = models.CharField(max_length=40, choices=DocumentKind)
    variant = models.CharField(max_length=20, choices=Variant, blank=True, default="")
    format = models.CharField(max_length=4, choices=Format, default=Format.PDF)
    language = models.CharField(max_length=8, choices=settings.LANGUAGES)
    withheld = models.CharField(max_length=64, blank=True, default="")  # see `withheld_in`

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.edition} ({self.get_language_display()})"

    @property
    def edition(self) -> DocumentFileSpec:
        return DocumentFileSpec(DocumentKind(self.kind), Variant(self.variant), Format(self.format))

    def as_it_stands(self) -> Self:
        """A quick worker may be done."""
        return (type(self)._base_manager.filter(pk=self.pk).first() or self) if self.is_pending else self

    def run(self) -> None:
        # A layout is full of cycles. Left to itself the collector would take them for lasting, and keep them for long.
        with no_garbage_collection():
            self.make_and_store()
            self._state.fields_cache.clear()  # its revision and ledger go too
            gc.collect(0)

    def make_and_store(self) -> None:
        raise NotImplementedError

    def make(self, imprint: DocumentContext) -> bytes:
        if self.kind in (DocumentKind.REPORT, DocumentKind.WORKBOOK) and not self.withheld:
            imprint = replace(imprint, snapshot=imprint.snapshot.whole())
        if withheld_in(imprint.snapshot, self.edition) != self.withheld:
            raise ValueError(gettext_noop("The restricted sources have changed meanwhile. Open the document again."))
        with translation.override(self.language):
            return render_document(imprint, self.edition)


class DocumentQuerySet(models.QuerySet["Document"]):
    def public(self) -> "DocumentQuerySet":
        """Those that are made, and that anyone may have once their verification is published."""
        return self.filter(kind__in=PUBLIC).exclude(sha256="")


class Document(Printing):
    verification = models.ForeignKey(Verification, models.PROTECT, related_name="documents")
    file = models.FileField(max_length=200, blank=True)
    sha256 = models.CharField(max_length=64, blank=True, db_index=True)

    objects = DocumentQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["verification", "kind", "variant", "format", "language", "withheld"],
                name="one_document_of_an_edition",
            )
        ]

    def get_absolute_url(self) -> str:
        return reverse("document", args=[self.verification.code, self.edition.name, self.language, self.format])

    @classmethod
    def of(cls, verification: Verification, edition: DocumentFileSpec, language: str, withheld: str = "") -> "Document":
        """It is queued if it is new."""
        document, is_new = cls.objects.get_or_create(
            verification=verification, language=language, withheld=withheld, **edition._asdict()
        )
        if is_new:
            document.enqueue()
        return document

    @property
    def is_public(self) -> bool:
        return self.kind in PUBLIC

    @property
    def file_name(self) -> str:
        return f"{self.verification.code}-{self.edition.name}-{self.language}.{self.format}"

    @property
    def is_made(self) -> bool:
        return bool(self.sha256)

    def open(self) -> IO[bytes]:
        file: IO[bytes] = self.file.open()
        return file

    def make_and_store(self) -> None:
        if self.is_made:
            return
        content = self.make(DocumentContext.issued(self.verification))
        sha256 = hashlib.sha256(content).hexdigest()
        name = default_storage.save(f"documents/{sha256}.{self.format}", ContentFile(content))
        if not _checksums.update(Document.objects.filter(pk=self.pk, sha256=""), file=name, sha256=sha256):
            default_storage.delete(name)  # another worker was first


def issue_on_approval(entry: AuditEntry, **_signal: Any) -> None:
    if entry.action == AuditEntry.Action.APPROVED and (revision := entry.revision):
        for spec in file_specs_of(Snapshot(entry.declaration, revision)):
            for language, _name in settings.LANGUAGES if spec.is_made_on_approval else ():
                Document.of(revision.verification, spec, language)


class Preview(Printing):
    """A document marked as a draft, or a workbook. It is kept in its row, so replacing it leaves no file behind."""

    declaration = models.ForeignKey(Declaration, models.CASCADE, related_name="+")
    revision = models.ForeignKey(Revision, models.CASCADE, null=True, blank=True, related_name="+")
    inputs_digest = models.CharField(max_length=64)
    content = models.BinaryField(default=b"")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["declaration", "inputs_digest", "kind", "variant", "format", "language", "withheld"],
                name="one_preview_per_inputs",
            )
        ]

    @classmethod
    def of(cls, snapshot: Snapshot, edition: DocumentFileSpec, language: str) -> "Preview":
        """The one for a draft or a revision as it stands, which is queued if it is new."""
        same: dict[str, Any] = {"declaration": snapshot.declaration, "revision": snapshot.revision}
        same |= edition._asdict() | {"language": language, "withheld": withheld_in(snapshot, edition)}
        inputs = _inputs_digest(DocumentContext(snapshot, Programme.load()), edition)
        preview, is_new = cls.objects.get_or_create(inputs_digest=inputs, **same)
        if is_new:
            cls.objects.filter(pk__lt=preview.pk, **same).delete()
            preview.enqueue()
        return preview

    @property
    def file_name(self) -> str:
        if self.kind != DocumentKind.WORKBOOK:
            return f"draft-{self.edition.name}-{self.language}.{self.format}"
        names = Revision.objects.values_list("product_name", "number")  # and not its ledger
        product, number = names.get(pk=self.revision_id) if self.revision_id else (self.declaration.name, None)
        name = _("%(product)s, calculation, revision %(number)s") if number else _("%(product)s, calculation, draft")
        product = re.sub(r'[\x00-\x1f\x7f\\/:*?"<>|]', " ", product)[:100].strip()
        return name % {"product": product, "number": number} + ".xlsx"

    @property
    def is_made(self) -> bool:
        return bool(self.content)

    def open(self) -> IO[bytes]:
        return io.BytesIO(self.content)

    def make_and_store(self) -> None:
        source, this = self.revision or drafts.draft_of(self.declaration), Preview.objects.filter(pk=self.pk)
        context = source and DocumentContext(Snapshot(self.declaration, source), Programme.load())
        if context and _inputs_digest(context, self.edition) == self.inputs_digest:
            _checksums.update(this, content=self.make(context))
        else:
            this.delete()  # overtaken by an edit


def drop_old_previews(entry: AuditEntry, **_signal: Any) -> None:
    action = AuditEntry.Action
    if entry.action in (action.SUBMITTED, action.APPROVED, action.DISCARDED, action.EVIDENCE_REMOVED):
        Preview.objects.filter(declaration=entry.declaration_id).delete()


def _inputs_digest(context: DocumentContext, spec: DocumentFileSpec) -> str:
    snapshot, operator, source = context.snapshot, context.operator, context.snapshot.source
    inputs: list[Any] = [source.pk if isinstance(source, Revision) else source.inputs_digest]
    inputs += [snapshot.product_name, snapshot.company, operator.name, operator.name_ja, operator.mark_id]
    if spec.kind is DocumentKind.STATEMENT:
        inputs.append(snapshot.declaration.trail_digest)
    elif spec.kind is DocumentKind.WORKBOOK and (revision := snapshot.revision):
        verification = getattr(revision, "verification", None)
        inputs += [ENGINE_VERSION, revision.state, verification and verification.state]
    elif spec.kind is DocumentKind.REPORT and not snapshot.revision:
        inputs.append([list(it) for it in snapshot.declaration.evidence.values_list("sha256", "source", "period")])
    return digest([*inputs, context.digits])
