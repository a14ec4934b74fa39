"""A definition's folder on its way in and out. Nothing of an upload is ever written to disk under its own name."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import IO, NamedTuple

from django.core.files import File

from factors.common.decoding import decode
from factors.common.messages import FileError
from factors.common.messages import gettext_noop as _
from pcrs.engine.loading import EXAMPLES, MAIN
from pcrs.engine.yaml_file import Located, fault_at

MAX_MEGABYTES = 5  # packed or unpacked: room for the largest definition that loads, in any encoding
MAX_BYTES = MAX_MEGABYTES << 20
MAX_ENTRIES = 500
MAX_NAME = 200

_BELONGS = re.compile(rf"[^/]+\.yaml|{EXAMPLES}[^/]+\.(yaml|csv)")
_IS_DECLARATION = re.compile(r"""^\s?\s?["']?answers["']?\s*:""", re.MULTILINE)
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, OverflowError, ValueError)

Opener = Callable[[], IO[bytes]]


class Folder(NamedTuple):
    files: dict[str, str]
    ignored: list[str]


def read_upload(uploads: Sequence[File]) -> Folder:
    """One zip of the folder, or its files. Raises FileError."""
    names = [printable(upload.name or "") for upload in uploads]
    if sum(upload.size for upload in uploads) > MAX_BYTES:
        raise _too_large(", ".join(names[:3]))
    contents = [upload.read() for upload in uploads]
    zips = [name for name, data in zip(names, contents, strict=True) if _is_zip(name, data)]
    if zips and len(uploads) > 1:
        raise _fault(zips[0], _("Send one zip file, or the definition's files without a zip."))
    if zips:
        return _unzip(zips[0], contents[0])
    files, ignored = _read(
        [
            (EXAMPLES + name if name.endswith(".csv") else name, partial(io.BytesIO, data))
            for name, data in zip(names, contents, strict=True)
        ]
    )
    if MAIN not in files:
        raise _fault(MAIN, _("This file is missing. Choose all of the definition's files at once."))
    # A browser does not say which folder a file came from.
    return Folder({EXAMPLES + name if _is_example(name, text) else name: text for name, text in files.items()}, ignored)


def write_zip(name: str, files: Mapping[str, str]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, text in sorted(files.items()):
            archive.writestr(f"{name}/{path}", text)
    return packed.getvalue()


def printable(name: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in name[-MAX_NAME:])


def _is_zip(name: str, data: bytes) -> bool:
    return name.lower().endswith(".zip") or (data.startswith(b"PK\x03\x04") and "." not in name)


def _is_example(name: str, text: str) -> bool:
    return "/" not in name and name != MAIN and (name.startswith("cases") or bool(_IS_DECLARATION.search(text)))


def _unzip(name: str, data: bytes) -> Folder:
    if data.count(b"PK\x01\x02") > MAX_ENTRIES:  # counted before zipfile makes an object of each
        raise _fault(name, _("The zip holds more than {count} files. Pack only the definition."), count=MAX_ENTRIES)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = list(_entries(archive))
            mains = [path for path, _open in entries if path.rpartition("/")[2] == MAIN]
            if len(mains) != 1:
                text = _("The zip must hold one {main}, and it holds {count}.")
                raise _fault(name, text, main=MAIN, count=len(mains))
            top = mains[0].removesuffix(MAIN)
            files, ignored = _read([(path.removeprefix(top), it) for path, it in entries if path.startswith(top)])
            return Folder(files, ignored + [path for path, _open in entries if not path.startswith(top)])
    except FileError:
        raise
    except _DAMAGE:
        raise _fault(name, _("This is not a zip file, or it is damaged. Pack the folder again.")) from None


def _entries(archive: zipfile.ZipFile) -> Iterator[tuple[str, Opener]]:
    for entry in archive.infolist():
        path = entry.filename.replace("\\", "/").removeprefix("./")
        steps = path.split("/")
        if ".." in steps or path.startswith("/") or ":" in steps[0] or printable(path) != path:
            raise _fault(printable(path), _("This name is not allowed. Pack the folder itself, with plain names."))
        # Editors, git and macOS leave hidden files beside the real ones.
        if steps[-1] and not any(step.startswith(".") or step == "__MACOSX" for step in steps):
            yield path, partial(_open_entry, archive, entry, path)


def _open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, path: str) -> IO[bytes]:
    # The other methods unpack without a bound.
    if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise _fault(path, _("Pack the folder as an ordinary zip file, with no password."))
    return archive.open(entry)


def _read(entries: list[tuple[str, Opener]]) -> Folder:
    folder, allowance = Folder({}, []), MAX_BYTES
    for path, open_file in entries:
        if not _BELONGS.fullmatch(path) or path.rpartition("/")[2].startswith("."):
            folder.ignored.append(path)
            continue
        if path.casefold() in map(str.casefold, folder.files):
            raise _fault(path, _("Two files have this name. Keep one."))
        with open_file() as file:
            data = file.read(allowance + 1)
        allowance -= len(data)
        if allowance < 0:
            raise _too_large(path)
        folder.files[path] = re.sub(r"\r\n?", "\n", decode(data, path))
    return folder


def _too_large(name: str) -> FileError:
    return _fault(name, _("The files come to more than {limit} MB, packed or unpacked."), limit=MAX_MEGABYTES)


def _fault(name: str, text: str, /, **values: object) -> FileError:
    return fault_at(Located("", name), text, **values)
