"""Stored files are whole and on the disk before a row names them."""

import os
import uuid
from pathlib import Path

from django.core.files import File
from django.core.files.storage import FileSystemStorage


class WholeFileStorage(FileSystemStorage):
    def _save(self, name: str, content: File) -> str:
        partial = f"{name}.{uuid.uuid4().hex}.partial"
        path = Path(self.path(partial))
        try:
            super()._save(partial, content)  # type: ignore[misc]
            flush(path)
            while True:
                try:
                    os.link(path, self.path(name))  # unlike a rename, this never overwrites
                    break
                except FileExistsError:
                    name = self.get_available_name(name)
        finally:
            path.unlink(missing_ok=True)
        flush(path.parent)
        return name


def flush(path: Path) -> None:
    """A file's content, or a folder's list of names."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
