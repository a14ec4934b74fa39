"""The zip of XML parts that an xlsx or ods file is, read as a stream and within bounds."""

import io
import zipfile
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

from factors.common.messages import InputError
from factors.common.messages import gettext_noop as _
from factors.common.tables.limits import MAX_PACKING, MAX_UNPACKED_BYTES, MEGABYTE

Attributes = dict[str, str]

MAX_DEPTH = 100
MAX_PARTS = 10_000


class Handler:
    """Takes the events of one part. Tags come without their prefix, which differs from one writer to the next."""

    def start(self, tag: str, attributes: Attributes) -> None: ...

    def end(self, tag: str) -> None: ...

    def characters(self, text: str) -> None: ...


class Package:
    def __init__(self, data: bytes) -> None:
        if data.count(b"PK\x01\x02") > MAX_PARTS:  # counted before zipfile makes an object of each
            raise ValueError("too many parts")
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()}
        self._allowance = min(MAX_UNPACKED_BYTES, max(5 * MEGABYTE, MAX_PACKING * len(data)))

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def parse(self, name: str, handler: Handler) -> None:
        part = self._parts[name.lower()]
        self._allowance -= part.file_size  # zipfile never gives more than this declared size
        if self._allowance < 0:
            text = _("The file unpacks to more than {limit} MB, or to over {times} times its own size.")
            raise InputError(text, limit=MAX_UNPACKED_BYTES // MEGABYTE, times=MAX_PACKING)
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("the other methods unpack without a bound")
        parser = _parser(handler)
        with self._zip.open(part) as stream:
            while chunk := stream.read(MEGABYTE // 4):
                parser.Parse(chunk)
                if stream.tell() - parser.CurrentByteIndex > 4 * MEGABYTE:
                    raise ValueError("one endless tag, which expat would scan again for every chunk")
        parser.Parse(b"", True)

    def scan(self, name: str, visit: Callable[[str, Attributes], None]) -> None:
        """For a part that says everything in attributes. Their names lose their prefix too."""

        class Visitor(Handler):
            def start(self, tag: str, attributes: Attributes) -> None:
                visit(tag, {_local(key): value for key, value in attributes.items()})

        self.parse(name, Visitor())


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _parser(handler: Handler) -> expat.XMLParserType:
    depth = 0

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_DEPTH:
            raise ValueError("nested too deeply")
        handler.start(_local(tag), attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        handler.end(_local(tag))

    def doctype(*_details: object) -> None:
        raise ValueError("entities can expand without end, and no spreadsheet declares any")

    parser = expat.ParserCreate(intern=None)
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = handler.characters
    parser.StartDoctypeDeclHandler = doctype
    return parser
