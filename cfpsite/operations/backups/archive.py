"""A backup is a zip file: `manifest.json`, a line of JSON for each row under `tables/`, and `files/`."""

import hashlib
import json
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import CommandError
from django.utils.crypto import salted_hmac
from pydantic import BaseModel

FORMAT = 1  # rises when the layout changes; a change of models is covered by `migrations`
MANIFEST, FILES = "manifest.json", "files/"
UNREADABLE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, KeyError, OSError, RuntimeError, ValueError)


class BackupError(CommandError):
    pass


class SavedTable(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: int
    made_at: str
    key_fingerprint: str
    migrations: list[tuple[str, str]]
    tables: dict[str, SavedTable] = {}
    digests: dict[str, str] = {}  # the SHA-256 of every other member
    missing_files: list[str] = []

    @property
    def files(self) -> list[str]:
        return [name.removeprefix(FILES) for name in self.digests if name.startswith(FILES)]

    @property
    def summary(self) -> str:
        rows = sum(table.rows for table in self.tables.values())
        return f"{rows} rows and {len(self.files)} files as of {self.made_at}"


def member_of(table: str) -> str:
    return f"tables/{table}.jsonl"


def key_fingerprint() -> str:
    """Tells whether two installations have the same secret key, which no backup holds."""
    return salted_hmac("cfpsite.backups", "fingerprint", algorithm="sha256").hexdigest()[:16]


@contextmanager
def opened(path: Path) -> Iterator[tuple[zipfile.ZipFile, Manifest]]:
    """Reads all of it once, so that damage shows before anything is changed."""
    if not path.is_file():
        raise BackupError(f"There is no file {path}.")
    with _reading(path, "its list of contents"):
        archive = zipfile.ZipFile(path)
    with archive:
        with _reading(path, MANIFEST):
            content = json.loads(archive.read(MANIFEST))
            if isinstance(content, dict) and content.get("format", FORMAT) != FORMAT:
                raise BackupError(f"{path} has format {content['format']}, and this release reads format {FORMAT}.")
            manifest = Manifest.model_validate(content)
        for name in sorted({*manifest.digests, *map(member_of, manifest.tables)}):
            with _reading(path, name), archive.open(name) as member:
                if {"", ".."} & set(name.split("/")):
                    raise ValueError("the name leads out of the folder")
                if hashlib.file_digest(member, "sha256").hexdigest() != manifest.digests[name]:  # type: ignore[call-overload]
                    raise ValueError("it differs from its digest")
        yield archive, manifest


@contextmanager
def _reading(path: Path, part: str) -> Iterator[None]:
    try:
        yield
    except UNREADABLE as error:
        raise BackupError(f"{path} is damaged or is no backup. Cannot read {part}: {error}") from error
