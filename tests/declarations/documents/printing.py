"""Makes documents, and reads them as a person would."""

import io
import subprocess

from django.utils import translation
from PIL import Image
from pypdf import PdfReader

from declarations.documents.context import DocumentContext
from declarations.documents.file_specs import edition_named
from declarations.documents.rendering import render_document
from declarations.models import Programme, Verification
from declarations.presentation.snapshot import FileSnapshot
from pcrs import library
from pcrs.engine.sheet import Sheet
from tests.programme import worked


def example(slug, changes=None, name="Test product", factors=None):
    """With no database."""
    answers = worked(slug, changes)
    return lambda: FileSnapshot(
        name, Sheet(library.shipped(slug), answers, factors or library.example_factors()), "Set A"
    )


def printed(source, name, language="en", suffix="pdf"):
    with translation.override(language):
        imprint = (
            DocumentContext.issued(source)
            if isinstance(source, Verification)
            else DocumentContext(source(), Programme())
        )
        return render_document(imprint, edition_named(name, suffix))


def squeezed(text):
    return "".join(text.split()).replace("₂", "2")


class Pdf:
    """`"words" in pdf` takes no notice of spaces and line breaks."""

    def __init__(self, content):
        self.content, self.reader = content, PdfReader(io.BytesIO(content))
        self.pages = [squeezed(page) for page in self._run("pdftotext", "-raw", "-", "-").decode().split("\f")[:-1]]

    def __contains__(self, words):
        return squeezed(words) in "".join(self.pages)

    def lacking(self, *expected):
        return [words for words in expected if words not in self]

    @property
    def fonts(self):
        return self._run("pdffonts", "-").decode().splitlines()[2:]

    def picture(self, dpi=150):
        return Image.open(io.BytesIO(self._run("pdftoppm", "-singlefile", "-r", str(dpi), "-"))).convert("RGB")

    def _run(self, *command):
        return subprocess.run(command, input=self.content, capture_output=True, check=True).stdout
