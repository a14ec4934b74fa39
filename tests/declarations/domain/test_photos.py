"""A photo loses its location and nothing else. Pillow writes the samples and reads the results."""

import io
import random
import struct
import zlib
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageOps, PngImagePlugin, features

from declarations.domain._photos import TangledPhotoError, without_location

GPS, ORIENTATION, MAKE = 0x8825, 0x0112, 0x010F
SECONDS = 54321  # of the latitude, in thousandths; a number that is easy to find in the bytes
XMP = b"""<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:exif="e" xmlns:dji="d" xmlns:iptc="i" xmlns:xmp="x" xmp:Rating="5"
 exif:GPSLatitude="37,54.9N" dji:GpsLongtitude = '139.04'><exif:GPSLongitude>139,2.4E</exif:GPSLongitude>
<iptc:LocationCreated><rdf:Bag><rdf:li iptc:City="Secretville"/></rdf:Bag></iptc:LocationCreated>
<exif:GPSAltitude rdf:value="139"/><xmp:Label>A meter</xmp:Label></rdf:Description></rdf:RDF></x:xmpmeta>"""
TRACES = (b"37,54", b"139,2", b"139.04", b"Secretville", *(struct.pack(f"{it}II", SECONDS, 1000) for it in "<>"))


def exif(order="<", *, located=True):
    tags = Image.Exif()
    tags.endian, tags[ORIENTATION], tags[MAKE] = order, 6, "Example Cameras"
    if located:
        tags[GPS] = {1: "N", 2: (37.0, 54.0, SECONDS / 1000), 3: "E", 4: (139.0, 2.0, 24.0), 28: b"Secretville"}
    return tags.tobytes()


def photo(kind="JPEG", **options):
    file = io.BytesIO()
    Image.frombytes("RGB", (24, 16), random.Random(1).randbytes(24 * 16 * 3)).save(file, kind, **options)
    return file.getvalue()


def opened(content):
    return Image.open(io.BytesIO(content))


def traces_in(content):
    return [it for it in TRACES if it in content]


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "TIFF", "BIGTIFF", "AVIF"])
def test_the_position_goes_and_the_upright_picture_stays(kind, order):
    if kind == "AVIF" and "avif" not in features.get_supported_modules():
        pytest.skip("This Pillow cannot write AVIF, which has HEIC's container.")
    before = photo(kind.removeprefix("BIG"), exif=exif(order), big_tiff=kind == "BIGTIFF")
    assert opened(before).getexif().get_ifd(GPS)[1] == "N"
    assert len(traces_in(before)) == 2
    after = without_location(before)
    assert (traces_in(after), len(after)) == ([], len(before))
    tags = opened(after).getexif()
    assert (GPS in tags, tags[MAKE]) == (False, "Example Cameras")
    upright = [ImageOps.exif_transpose(opened(it)) for it in (before, after)]
    assert (upright[1].size, upright[1].tobytes()) == ((16, 24), upright[0].tobytes())
    assert without_location(after) == after


def test_xmp_loses_its_places_and_stays_well_formed():
    cleaned = without_location(photo("WEBP", xmp=XMP))
    assert traces_in(cleaned) == []
    description = ElementTree.fromstring(opened(cleaned).info["xmp"])[0][0]
    assert (description.attrib, [it.text for it in description]) == ({"{x}Rating": "5"}, ["A meter"])


def test_a_jpeg_loses_the_places_in_all_that_rides_with_it():
    iptc = b"Photoshop 3.0\x008BIM\4\4\0\0\0\0\0\x1e\x1c\2\0\0\2\0\4\x1c\2\x5a\0\x0bSecretville\x1c\2\5\0\2Ok"
    segments = [(b"\xff\xed", iptc), (b"\xff\xe1", b"http://ns.adobe.com/xap/1.0/\0" + XMP)]
    plain = photo()
    first = plain[:2] + b"".join(mark + (len(it) + 2).to_bytes(2) + it for mark, it in segments) + plain[2:]
    cleaned = without_location(first + photo(exif=exif()) + b"\xa9xyz\0\x11\x15\xc7+37.915+139.04/")
    assert traces_in(cleaned) == []
    assert plain[2:] in cleaned
    assert b"\x1c\2\5\0\2Ok" in cleaned


@pytest.mark.parametrize("is_packed", [False, True])
def test_a_png_loses_the_places_in_its_texts(is_packed):
    texts = PngImagePlugin.PngInfo()
    texts.add_itxt("XML:com.adobe.xmp", XMP.decode(), zip=is_packed)
    texts.add_text("Raw profile type exif", f"\nexif\n{len(exif()):8}\n{exif().hex()}\n", zip=is_packed)
    texts.add_text("exif:GPSLatitude", "37,54")
    texts.add_text("Title", "A meter")
    cleaned = without_location(photo("PNG", pnginfo=texts))
    opened(cleaned).verify()
    found = opened(cleaned).text
    assert set(found) == {"XML:com.adobe.xmp", "Raw profile type exif", "Title"}
    raw = bytes.fromhex(found["Raw profile type exif"].split(None, 2)[2])
    assert traces_in(raw + found["XML:com.adobe.xmp"].encode()) == []
    assert opened(cleaned).getexif()[ORIENTATION] == 6


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "TIFF"])
def test_a_picture_without_a_location_is_untouched(kind):
    content = photo(kind, exif=exif(located=False))
    assert without_location(content) == content


def test_other_files_are_untouched():
    for content in (b"%PDF-1.7 " + photo(exif=exif()), XMP, b"II*\0", b"\x89PNG\r\n\x1a\n\0\0"):
        assert without_location(content) == content


@pytest.mark.parametrize("kind", ["JPEG", "WEBP", "PNG"])
def test_damaged_metadata_never_raises_or_reaches_the_picture(kind):
    sound, chance = photo(kind, exif=exif()), random.Random(2)
    start, size = sound.index(b"II*\0"), len(exif()) - 6
    for _ in range(500):
        damaged = bytearray(sound)
        damaged[start + chance.randrange(size)] = chance.choice([0, 1, 2, 255])
        cleaned = without_location(bytes(damaged))
        end = start + size + 4 * (kind == "PNG")  # and its checksum
        assert (cleaned[:start], cleaned[end:]) == (sound[:start], sound[end:])
        without_location(sound[: chance.randrange(len(sound))])


def test_a_crafted_file_is_given_up_on():
    text = b"Comment\0\0" + zlib.compress(bytes(1 << 20))
    with pytest.raises(TangledPhotoError):
        without_location(b"\x89PNG\r\n\x1a\n" + 200 * (len(text).to_bytes(4) + b"zTXt" + text + bytes(4)))
