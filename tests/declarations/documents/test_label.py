import io
import tracemalloc
from dataclasses import replace
from xml.etree import ElementTree

import pytest
import weasyprint
import zxingcpp
from django.core.exceptions import ImproperlyConfigured
from PIL import Image, ImageChops, ImageFilter

from declarations.documents import typesetting
from declarations.documents.templatetags.documents import unbroken
from declarations.models import Mark, Programme
from pcrs import library
from tests.declarations.documents.printing import Pdf, example, printed

STAGES = ["Raw material acquisition", "Production", "Distribution and sales", "Use and maintenance", "Disposal"]


def svg_picture(svg, dpi):
    """Drawn by another reader of SVG than the code that wrote it."""
    root = ElementTree.fromstring(svg)
    size = f"{root.get('width')} {root.get('height')}"
    page = f"<style>@page {{ size: {size}; margin: 0 }} body {{ margin: 0 }} svg {{ position: absolute }}</style>"
    return Pdf(weasyprint.HTML(string=page + svg.decode()).write_pdf()).picture(dpi)


def stray_ink(picture, other):
    """How much darker the one is anywhere than all that lies within two pixels in the other, from 0 to 255.

    Letters are snapped to pixels and outlines are not, so the two cannot be compared pixel by pixel.
    """
    paper = Image.new("L", picture.size, "white")
    paper.paste(other.convert("L"))
    spread = paper.filter(ImageFilter.MinFilter(3)).filter(ImageFilter.MinFilter(3))
    return ImageChops.subtract(spread, picture.convert("L")).getextrema()[1]


def is_grey(picture):
    red, green, blue = picture.split()
    return red == green == blue


@pytest.mark.parametrize("name", ["label", "label-small"])
def test_an_issued_label_has_every_field_and_a_code_that_leads_to_its_page(world, settings, client, name):
    settings.SITE_URL = "https://footprints.example"
    verification = world.published(world.draft(changes={"farms.model_case": "yes", "farms.model_case_name": "Echigo"}))
    label = Pdf(printed(verification, name))
    assert not label.lacking(
        *("Carbon Footprint Programme", "Test product", "Example Foods", "9.70 kg CO2e", "5 kg of milled rice"),
        *(*STAGES, "PA-AA-01", "CFP-2026-0001", "Valid from 2026-06-01 to 2029-05-31"),
        *("collected from 2025-04-01 to 2025-10-31", "includes the emissions from cooking", "primary data: Echigo"),
    )
    assert "DRAFT" not in label
    assert len(label.pages) == 1
    [code] = zxingcpp.read_barcodes(label.picture(300))
    assert code.text == "https://footprints.example/registry/CFP-2026-0001/"
    assert b"Test product" in client.get(code.text.removeprefix(settings.SITE_URL)).content


@pytest.mark.parametrize(
    ("slug", "changes", "expected"),
    [
        ("glass-container", {}, ["388 g CO2e", "Intermediate goods", "per use, if the bottle is used 18 times"]),
        ("wood", {}, ["173 kg CO2e", "One sales unit (Bundle", "The wood stores 165 kg C, equal to 605 kg CO2"]),
        ("potato-chips", {"product.label.by_process": "yes"}, ["349 g", "Larger pack of 75 g", "Footprint by process"]),
        ("grid-electricity", {}, ["502 g CO2e", "Fiscal year: 2025", "is not registered with it"]),
        ("general-product", {}, ["not an approved PCR", "Cradle to gate", "the parts do not add up"]),
    ],
)
def test_a_draft_has_its_pcrs_statements_and_no_id_or_code(slug, changes, expected):
    label = Pdf(printed(example(slug, changes), "label"))
    assert not label.lacking(*expected, "DRAFT: not verified", "Verification ID None yet")
    assert not zxingcpp.read_barcodes(label.picture())


def test_stand_ins_are_disclosed_by_their_share_and_not_by_name():
    factors = dict(library.example_factors())
    factors["paddy.methane"] = replace(factors["paddy.methane"], quality=("stand_in",), name="Telling name")
    label = Pdf(printed(example("rice", factors=factors), "label-small"))
    assert "39.5 % of the figure rests on stand-in emission factors" in label  # 3.83 kg of 9.70
    assert "Telling name" not in label


def test_japanese_is_set_in_an_embedded_japanese_font():
    label = Pdf(printed(example("rice", name="𠮷田の米"), "label", "ja"))
    assert not label.lacking("𠮷田の米", "精米5 kg", "炊飯")
    assert label.fonts
    assert all("Noto-Sans-CJK-JP" in font and font.split()[-5] == "yes" for font in label.fonts)


def test_a_font_file_is_not_copied_whole():
    """It fails on a new release of WeasyPrint, for which `_read_fonts_in_place` must then be checked."""
    typesetting.typeset("<p>米</p>")
    tracemalloc.start()
    try:
        typesetting.typeset('<p style="font-family: Noto Sans CJK JP">米</p>')
        assert tracemalloc.get_traced_memory()[1] < 10_000_000  # the file has 19 MB
    finally:
        tracemalloc.stop()


def test_nothing_is_made_where_japanese_would_be_boxes(monkeypatch):
    monkeypatch.setattr(typesetting, "KANA", {0x3040})  # a place among the kana that no font fills
    with pytest.raises(ImproperlyConfigured, match="fonts-noto-cjk"):
        typesetting.typeset("<p>\u3040</p>")


def test_a_name_stays_text_and_a_long_one_makes_the_label_taller():
    name = '<img src="x"> & </title><style>*{display:none}</style> {{ digits }} ' + "W" * 120
    short, long = (Pdf(printed(example("rice", name=it), "label-small")) for it in ("Rice", name + "\0\u202e"))
    assert not long.lacking(name, "PA-AA-01")
    assert name in long.reader.metadata.title
    assert len(long.pages) == 1
    assert long.reader.pages[0].mediabox.height > short.reader.pages[0].mediabox.height + 40


def test_a_figure_stays_with_its_unit():
    assert unbroken("<b> 2 times, 1回136 g CO₂eです") == (
        '&lt;b&gt; 2 times, 1回<span class="unbroken">136 g CO₂e</span>です'
    )


def test_no_file_is_read(tmp_path):
    Image.new("RGB", (9, 9), "red").save(tmp_path / "red.png")
    (tmp_path / "red.css").write_text("html { background: red }")
    html = f'<link rel="stylesheet" href="{tmp_path.as_uri()}/red.css"><img src="{tmp_path.as_uri()}/red.png">'
    assert is_grey(Pdf(typesetting.typeset(html).pdf).picture(50))


@pytest.mark.parametrize("name", ["label", "label-small-one-colour"])
def test_the_svg_needs_no_font_and_looks_like_the_pdf(world, name):
    verification = world.verified(world.draft(name="新米 <Ω> office"))
    svg, expected = printed(verification, name, "ja", "svg"), Pdf(printed(verification, name, "ja")).picture(300)
    assert b"<text" not in svg
    drawn = svg_picture(svg, 300)
    assert stray_ink(drawn, expected) < 128
    assert stray_ink(expected, drawn) < 128
    assert zxingcpp.read_barcodes(drawn)[0].text.endswith("/registry/CFP-2026-0001/")
    assert is_grey(expected) == ("one-colour" in name)
    if "small" in name:  # the comparison notices that the last and smallest line is gone
        before, _path, after = svg.rpartition(b"<path ")
        assert stray_ink(expected, svg_picture(before + after.partition(b"/>")[2], 300)) > 200


def red_png():
    written = io.BytesIO()
    Image.new("RGBA", (40, 20), "#ff0000").save(written, "PNG")
    return written.getvalue(), "image/png"


RED_SVG = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1" style="fill: red"/></svg>'
)


@pytest.mark.slow
@pytest.mark.parametrize("mark", [red_png(), (RED_SVG, "image/svg+xml")], ids=["png", "svg"])
def test_the_operators_name_and_mark_are_those_of_the_day_of_approval(world, mark):
    Programme(pk=1, name="Then", mark=Mark.keep(*mark), significant_digits=2).save()
    verification = world.verified()
    Programme.objects.update(name="Later", mark=None, significant_digits=4)
    label, middle = Pdf(printed(verification, "label")), (49, 45)  # 12.4 mm across and 11.4 mm down, at 100 dpi
    assert not label.lacking("Then", "9.7 kg CO2e")
    assert label.picture(100).getpixel(middle) == (255, 0, 0)
    assert svg_picture(printed(verification, "label", suffix="svg"), 100).getpixel(middle) == (255, 0, 0)
    assert Pdf(printed(verification, "label-one-colour")).picture(100).getpixel(middle) == (0, 0, 0)
