"""Reads the programme's mark. What is kept is written afresh from the picture, so nothing else rides along."""

import io
import re
from xml.etree import ElementTree

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from PIL import Image

MAX_BYTES = 512 * 1024
MAX_PIXELS = 2000  # each way
MAX_DEPTH = 50
PNG, SVG = "image/png", "image/svg+xml"
SVG_NAMESPACE = "http://www.w3.org/2000/svg"
XLINK_HREF = "{http://www.w3.org/1999/xlink}href"

DRAWING = {
    *("svg", "g", "defs", "symbol", "use", "style", "clipPath", "mask", "pattern"),
    *("path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text", "tspan"),
    *("linearGradient", "radialGradient", "stop"),
}
UNSEEN = {"metadata", "title", "desc"}
# CSS that can fetch something, or hide that it does.
FETCHES = re.compile(r"""url\((?!\s*['"]?#)|image(-set)?\(|src\(|[@\\]""", re.IGNORECASE)


def read_mark(content: bytes) -> tuple[bytes, str]:
    """The picture and its media type."""
    if len(content) > MAX_BYTES:
        raise ValidationError(_("The file is larger than %(limit)s kB.") % {"limit": MAX_BYTES >> 10})
    return (_png(content), PNG) if content.startswith(b"\x89PNG") else (_svg(content), SVG)


def _png(content: bytes) -> bytes:
    written = io.BytesIO()
    try:
        Image.open(
            io.BytesIO(content), formats=["PNG"]
        ).verify()  # loading alone will not do: WeasyPrint makes it lenient
        with Image.open(io.BytesIO(content), formats=["PNG"]) as image:
            if max(image.size) > MAX_PIXELS:
                text = _("The picture may be at most %(limit)s pixels wide and high.")
                raise ValidationError(text % {"limit": MAX_PIXELS})
            image.convert("RGBA").save(written, "PNG", optimize=True)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise ValidationError(_("The PNG file is damaged. Export it again.")) from None
    return written.getvalue()


def _svg(content: bytes) -> bytes:
    try:
        root = ElementTree.fromstring(content.lstrip())
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag not in ("svg", f"{{{SVG_NAMESPACE}}}svg"):
        raise ValidationError(_("This is neither a PNG file nor an SVG file in UTF-8."))
    drawing = _clean(root, 0)
    if not len(drawing):
        raise ValidationError(_("The SVG file holds no drawing."))
    if "viewBox" not in drawing.attrib:
        size = [re.fullmatch(r"([\d.]+)(px)?", drawing.get(side, "")) for side in ("width", "height")]
        if not (size[0] and size[1]):
            raise ValidationError(_("The SVG file needs a viewBox, or it cannot be scaled."))
        drawing.set("viewBox", f"0 0 {size[0][1]} {size[1][1]}")
    drawing.set("xmlns", SVG_NAMESPACE)
    written: bytes = ElementTree.tostring(drawing, encoding="utf-8")
    if len(written) > 2 * MAX_BYTES:  # entities can make it grow
        raise ValidationError(_("The drawing is too complex."))
    return written


def _clean(element: ElementTree.Element, depth: int) -> ElementTree.Element:
    """Editors' own notes are left out. Anything else that is no plain drawing is refused, as the look would change."""
    name = _name(element)
    if name not in DRAWING:
        text = _("The SVG file holds a “%(name)s” element. Export it as plain shapes, or as PNG.")
        raise ValidationError(text % {"name": name[:40]})
    if depth > MAX_DEPTH:
        raise ValidationError(_("The drawing is too complex."))
    named = {"href" if key == XLINK_HREF else key: value for key, value in element.attrib.items()}
    kept = {key: value for key, value in named.items() if not key.lower().startswith(("{", "on"))}
    css = [*kept.values(), "".join(element.itertext()) if name == "style" else ""]
    if not kept.get("href", "#").startswith("#") or any(map(FETCHES.search, css)):
        raise ValidationError(_("The SVG file refers to another file or a font. Export it as plain shapes, or as PNG."))
    clean = ElementTree.Element(name, kept)
    clean.text, clean.tail = element.text, element.tail
    if name != "style":
        seen = (it for it in element if not _name(it).startswith("{") and _name(it) not in UNSEEN)
        clean.extend([_clean(child, depth + 1) for child in seen])
    return clean


def _name(element: ElementTree.Element) -> str:
    return element.tag.removeprefix(f"{{{SVG_NAMESPACE}}}")
