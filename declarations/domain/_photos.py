"""Takes the place where a photo was made out of its file, and leaves the picture and all else as it is.

Pillow would encode the picture again, and cannot open HEIC. Here the location is overwritten where it stands, so no
length or offset changes, and one search serves every container. Only a PNG is taken apart, since it compresses its
metadata.
"""

import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress

_PNG = b"\x89PNG\r\n\x1a\n"
_TIFF = re.compile(rb"II[*+]\0|MM\0[*+]")  # Exif is a small TIFF file inside another; + is BigTIFF
_PICTURE = re.compile(
    rb"(?s)\xff\xd8\xff|RIFF.{4}WEBP|GIF89a|.{4}ftyp(?:hei[cxms]|hev[cxms]|m[is]f1|avi[fs])|" + _TIFF.pattern
)

_GPS_TAG, _EXIF_TAG, _LAST_TAG_OF_GPS = 0x8825, 0x8769, 0x1F
_SIZE_OF_TYPE = {1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 6: 1, 7: 1, 8: 2, 9: 4, 10: 8, 11: 4, 12: 8, 129: 1}
_POINTER_TYPES = {4: "I", 13: "I", 16: "Q", 18: "Q"}

_PLACE = (
    rb"(?i:GPS\w{0,40}|\w{0,30}(?:Latitude|Longitude|Altitude)"
    rb"|Location(?:Created|Shown)?|City|State|Country(?:Code)?)"
)
_XMP_PROPERTY = re.compile(rb"[<\s]([\w.-]{1,40}:%b)(?=[\s=>])" % _PLACE)
_XMP_ATTRIBUTE = rb"""\s*=\s*(?:"[^"\0]*"|'[^'\0]*')"""
_XMP_ELEMENT = rb"[^<>\0]*/>|[^\0]*?</%b\s*>"
_IPTC = re.compile(rb"(?s)\x1c\x02\0\0\x02..(?=\x1c)")  # its record starts with a version
_IPTC_PLACES = {26, 27, 90, 92, 95, 100, 101}
_CLIP_POSITION = re.compile(rb"(?s)\xa9xyz.{4}([+-][0-9.+-]{1,60})")  # in the video that follows a motion photo
_PNG_PLACE = re.compile(rb"(?:\w+:)?" + _PLACE)

_LONGEST_PROPERTY = 1 << 16
_MAX_WORK = 1 << 27  # in bytes looked at or written, so that a crafted file cannot hold a request for long
_STEP = 256  # what one step counts as


class TangledPhotoError(Exception):
    """It has far more metadata than any camera writes."""


def without_location(content: bytes) -> bytes:
    """Anything that is no picture, or names no place, comes back byte for byte."""
    if content.startswith(_PNG):
        return _Eraser().png(content)
    return _Eraser().anywhere(content) if _PICTURE.match(content) else content


class _Eraser:
    def __init__(self) -> None:
        self.work = 0

    def spend(self, size: int = 0) -> None:
        self.work += _STEP + size
        if self.work > _MAX_WORK:
            raise TangledPhotoError

    def anywhere(self, content: bytes) -> bytes:
        """The search also finds the metadata of previews and of further pictures in the same file."""
        data = bytearray(content)
        for found in _TIFF.finditer(content):
            self.spend()
            self.exif(memoryview(data)[found.start() : _end_of_exif(content, found.start())])
        for start, end in [*self.xmp(content), *self.iptc(content)]:
            data[start:end] = b" " * (end - start)
        for found in _CLIP_POSITION.finditer(content):
            self.spend()
            data[found.start(1) : found.end(1)] = re.sub(rb"[0-9]", b"0", found[1])
        return bytes(data)

    def exif(self, block: memoryview) -> None:
        """A damaged directory is passed over, as a viewer would."""
        tiff, waiting, seen = _Tiff(block), [], {0}
        with suppress(struct.error):
            waiting.append(tiff.number(tiff.pointer, tiff.width))
        while waiting:
            if (directory := waiting.pop()) in seen:
                continue
            seen.add(directory)
            with suppress(struct.error):
                entries = tiff.entries(directory)
                self.spend(_STEP * len(entries))
                for entry in reversed(entries):
                    tag, kind, count, value = tiff.entry(entry)
                    if tag in (_GPS_TAG, _EXIF_TAG) and kind in _POINTER_TYPES and count == 1:
                        target = tiff.number(_POINTER_TYPES[kind], value)
                        if tag == _GPS_TAG:
                            self.gps(tiff, target)
                            tiff.drop(directory, entry)
                        else:
                            waiting.append(target)
                waiting.append(tiff.number(tiff.pointer, tiff.entries(directory).stop))

    def gps(self, tiff: "_Tiff", directory: int) -> None:
        """The values go too. Dropping only the entry that leads to them would leave them in the file."""
        with suppress(struct.error):
            entries = tiff.entries(directory)
            if not entries or tiff.entry(entries[0])[0] > _LAST_TAG_OF_GPS:
                return
            for entry in entries:
                _tag, kind, count, value = tiff.entry(entry)
                self.spend(size := min(count * _SIZE_OF_TYPE.get(kind, 0), _LONGEST_PROPERTY))
                if tiff.width < size < _LONGEST_PROPERTY:
                    tiff.wipe(tiff.number(tiff.pointer, value), size)
            tiff.wipe(directory, entries.stop - directory)

    def xmp(self, content: bytes) -> Iterator[tuple[int, int]]:
        """Each attribute or element that names a place."""
        for found in _XMP_PROPERTY.finditer(content) if b"rdf-syntax-ns" in content else ():
            self.spend(_LONGEST_PROPERTY)
            start, after = found.span()
            limit, is_element = after + _LONGEST_PROPERTY, found[0].startswith(b"<")
            rest = re.compile(_XMP_ELEMENT % re.escape(found[1]) if is_element else _XMP_ATTRIBUTE)
            if whole := rest.match(content, after, limit):
                yield start, whole.end()

    def iptc(self, content: bytes) -> Iterator[tuple[int, int]]:
        for found in _IPTC.finditer(content):
            at = found.end()
            while content.startswith(b"\x1c\x02", at):
                start, end = at + 5, at + 5 + int.from_bytes(content[at + 3 : at + 5])
                self.spend(end - start)
                if end <= len(content) and content[at + 2] in _IPTC_PLACES:
                    yield start, end
                at = end

    def png(self, content: bytes) -> bytes:
        parts, at = [_PNG], len(_PNG)
        while (end := at + 12 + int.from_bytes(content[at : at + 4])) <= len(content):
            self.spend()
            kind, body = content[at + 4 : at + 8], content[at + 8 : end - 4]
            cleaned: bytes | None = body
            if kind.lower() == b"exif":
                cleaned = self.anywhere(body)
            elif kind in (b"tEXt", b"zTXt", b"iTXt"):
                with suppress(ValueError, zlib.error):
                    cleaned = self.png_text(kind, body)
            if cleaned == body:
                parts.append(content[at:end])
            elif cleaned is not None:
                parts += [len(cleaned).to_bytes(4), kind, cleaned, zlib.crc32(kind + cleaned).to_bytes(4)]
            at = end
        return b"".join([*parts, content[at:]])

    def png_text(self, kind: bytes, body: bytes) -> bytes | None:
        """None for a text that is nothing but a place."""
        keyword, text = body.split(b"\0", 1)
        if _PNG_PLACE.fullmatch(keyword):
            return None
        is_packed = kind == b"zTXt" or (kind == b"iTXt" and text.startswith(b"\1"))
        if kind == b"iTXt":
            _language, _translated_keyword, text = text[2:].split(b"\0", 2)
        elif is_packed:
            text = text[1:]
        head = body[: len(body) - len(text)]
        if is_packed:
            text = zlib.decompressobj().decompress(text, _MAX_WORK // 8)
        self.spend(8 * len(text))
        if keyword.startswith(b"Raw profile type"):  # ImageMagick's and GIMP's: a name, a length, then hexadecimal
            name, length, digits = text.split(None, 2)
            raw = bytes.fromhex(digits.decode())
            erased = self.anywhere(raw)
            cleaned = text if erased == raw else b"\n%b\n%8b\n%b\n" % (name, length, erased.hex("\n", -36).encode())
        else:
            cleaned = self.anywhere(text)
        return body if cleaned == text else head + (zlib.compress(cleaned) if is_packed else cleaned)


def _end_of_exif(content: bytes, start: int) -> int:
    """Where the container says so just before it, so that a wrong offset cannot reach the picture."""
    before = content[max(start - 14, 0) : start]
    if jpeg := re.search(rb"(?s)\xff\xe1(..)Exif\0.\Z", before):
        return start - 8 + int.from_bytes(jpeg[1])
    if webp := re.search(rb"(?s)EXIF(.{4})(Exif\0\0|)\Z", before):
        return start - len(webp[2]) + int.from_bytes(webp[1], "little")
    return len(content)


class _Tiff:
    """Reading past its end raises `struct.error`."""

    def __init__(self, block: memoryview) -> None:
        self.block, self.order = block, "<" if bytes(block[:2]) == b"II" else ">"
        self.counter, self.pointer, self.width = ("Q", "Q", 8) if b"+" in bytes(block[:4]) else ("H", "I", 4)

    def number(self, code: str, at: int) -> int:
        if at > len(self.block):
            raise struct.error
        return int(struct.unpack_from(self.order + code, self.block, at)[0])

    def entries(self, directory: int) -> range:
        """Where each starts. The pointer to the next directory follows them."""
        first, size = directory + struct.calcsize(self.counter), 4 + 2 * self.width
        end = first + size * self.number(self.counter, directory)
        if end > len(self.block):
            raise struct.error
        return range(first, end, size)

    def entry(self, at: int) -> tuple[int, int, int, int]:
        """Its tag, type and count, and where its value or the pointer to that stands."""
        return self.number("H", at), self.number("H", at + 2), self.number(self.pointer, at + 4), at + 4 + self.width

    def wipe(self, start: int, size: int) -> None:
        if start >= 2 * self.width:  # never the header
            part = self.block[start : start + size]
            part[:] = bytes(len(part))

    def drop(self, directory: int, entry: int) -> None:
        entries = self.entries(directory)
        rest = self.block[entry : entries.stop + self.width]
        rest[:] = bytes(rest[entries.step :]) + bytes(entries.step)
        struct.pack_into(self.order + self.counter, self.block, directory, len(entries) - 1)
