"""HTML to PDF. The same HTML gives the same bytes, and nothing is fetched: pictures come as data addresses."""

import re
import threading
from functools import cache
from typing import Any, NamedTuple

from django.core.exceptions import ImproperlyConfigured

from factors.common._direction_marks import MARKS

KANA = range(0x3041, 0x3094)
# Users' text is escaped by now, so every angle bracket is one of our own.
_SUBSCRIPT = re.compile(r"<head>.*?</head>|<svg.*?</svg>|<[^>]*>|(₂)", re.DOTALL)
_CONTROL = re.compile(f"[\x00-\x08\x0b-\x1f\x7f-\x9f{MARKS}\ud800-\udfff]")
_ONE_AT_A_TIME = threading.Lock()  # threads may not share Pango's fonts


class Typeset(NamedTuple):
    pdf: bytes
    boxes: dict[str, tuple[float, float, float, float]]  # by id, on the first page: left, top, right, bottom in px


def typeset(html: str) -> Typeset:
    """A single page that holds an element `cut-here` ends at it."""
    import weasyprint  # slow to import, and only workers need it

    # The text's font has no subscript two, and another's looks borrowed.
    html = _SUBSCRIPT.sub(lambda found: "<sub>2</sub>" if found[1] else found[0], _CONTROL.sub("", html))
    fetcher = weasyprint.URLFetcher(allowed_protocols=["data"])
    with _ONE_AT_A_TIME:
        _read_fonts_in_place()
        document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=_fonts())
        first = document.pages[0]
        if "cut-here" in first.anchors:
            first.height = first.anchors["cut-here"][1]
        pdf = document.write_pdf()
    # An issued document is never made again, so one with boxes for letters must not be made at all.
    if any(code in KANA for font in document.fonts.values() for code in font.missing):
        raise ImproperlyConfigured("No Japanese font is installed. Install Noto Sans CJK (fonts-noto-cjk).")
    return Typeset(pdf, first.anchors)


@cache
def _fonts() -> Any:
    """One for the process: each would hold some 40 MB of fonts until the garbage collector came to it."""
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


@cache
def _read_fonts_in_place() -> None:
    """WeasyPrint copies each font file whole before it takes the glyphs in use, which costs 80 MB with Noto Sans CJK.

    This gives it a view in place of the copy. It reaches into WeasyPrint, so other releases are left as they are.
    """
    import weasyprint
    from weasyprint.pdf import fonts

    if not weasyprint.__version__.startswith("70."):
        return
    ffi, harfbuzz, clean = fonts.ffi, fonts.harfbuzz, fonts.Font.clean

    def view(face: Any) -> Any:
        blob, length = harfbuzz.hb_face_reference_blob(face), ffi.new("unsigned int *")
        start = ffi.gc(harfbuzz.hb_blob_get_data(blob, length), lambda _start: harfbuzz.hb_blob_destroy(blob))
        return ffi.buffer(start, length[0])

    def clean_and_copy(font: Any, *args: Any) -> None:
        clean(font, *args)
        font.file_content = bytes(font.file_content)

    fonts.get_hb_object_data, fonts.Font.clean = view, clean_and_copy
