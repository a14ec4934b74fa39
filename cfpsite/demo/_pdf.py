"""One page of example evidence as a PDF.

It uses the fonts that every PDF reader has. WeasyPrint takes a third of a second for a page, and the demo makes some
two hundred before it serves.
"""

import io
from collections.abc import Iterator
from typing import NamedTuple

MARK = "EXAMPLE: invented for the demo. This is not a real record."
# An A5 page, in points, which stays legible in the verifier's narrow frame.
WIDTH, HEIGHT, LEFT, MIDDLE, RIGHT, LINE = 420, 595, 32, 150, 388, 18
PLAIN, BOLD, FIGURES, BOLD_FIGURES = FONTS = ("Helvetica", "Helvetica-Bold", "Courier", "Courier-Bold")
BLACK, GREY, RED = "0 0 0", ".35 .35 .35", ".7 .1 .1"
FIGURE_SIZE, FIGURE_WIDTH = 11, 6.6  # Courier's letters are all 0.6 of its size wide

Row = tuple[str, str, str]


class Page(NamedTuple):
    issuer: str
    title: str
    subject: str
    facts: list[tuple[str, str]]
    headings: Row
    rows: list[Row]
    total: str = ""


def write_pdf(page: Page) -> bytes:
    from pypdf import PdfWriter, generic  # slow to import, and every server imports this package for its home page

    def names(**entries: str | generic.DictionaryObject) -> generic.DictionaryObject:
        name = generic.NameObject
        pairs = ((name(f"/{key}"), name(f"/{it}") if isinstance(it, str) else it) for key, it in entries.items())
        return generic.DictionaryObject(pairs)

    writer, content, out = PdfWriter(), generic.DecodedStreamObject(), io.BytesIO()
    content.set_data("\n".join(_drawing(page)).encode())
    fonts = {name: names(Type="Font", Subtype="Type1", BaseFont=name, Encoding="WinAnsiEncoding") for name in FONTS}
    sheet = writer.add_blank_page(WIDTH, HEIGHT)
    sheet[generic.NameObject("/Resources")] = names(Font=names(**fonts))
    sheet.replace_contents(content)  # type: ignore[arg-type]
    writer.add_metadata({"/Title": f"Example: {page.title}, {page.subject}"})
    writer.write(out)
    return out.getvalue()


def _drawing(page: Page) -> Iterator[str]:
    yield f"1 .92 .9 rg 0 {HEIGHT - 28} {WIDTH} 28 re f"
    yield _text(LEFT, HEIGHT - 18, MARK, BOLD, 10, RED)
    yield _text(LEFT, HEIGHT - 56, page.issuer, BOLD, 12, GREY)
    yield _text(LEFT, HEIGHT - 80, page.title, BOLD, 20)
    yield _text(LEFT, HEIGHT - 100, page.subject, PLAIN, 13)
    y = HEIGHT - 126
    for name, value in page.facts:
        yield _text(LEFT, y, name, PLAIN, 9, GREY) + _text(MIDDLE, y, value, PLAIN, 9)
        y -= 14
    body = [(row, False) for row in page.rows]
    for row, is_bold in [(page.headings, True), *body, *([(("Total", "", page.total), True)] if page.total else [])]:
        y -= LINE
        font, figures = (BOLD, BOLD_FIGURES) if is_bold else (PLAIN, FIGURES)
        yield _text(LEFT, y, row[0], font, 9) + _text(MIDDLE, y, row[1], font, 9)
        yield _text(RIGHT - FIGURE_WIDTH * len(row[2]), y, row[2], figures, FIGURE_SIZE)
        yield f"{0 if is_bold else 0.8} G .5 w {LEFT} {y - 5} m {RIGHT} {y - 5} l S"


def _text(x: float, y: float, text: str, font: str, size: int, colour: str = BLACK) -> str:
    return f"BT {colour} rg /{font} {size} Tf {x:g} {y:g} Td <{text.encode('cp1252', 'replace').hex()}> Tj ET "
