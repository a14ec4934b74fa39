"""Reads a definition from its files."""

import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from factors.common.decoding import decode
from factors.common.messages import Fault, FileError
from factors.common.messages import gettext_noop as _
from pcrs.engine.builder import build
from pcrs.engine.calculation import no_garbage_collection
from pcrs.engine.model import Definition
from pcrs.engine.schema import FORMAT, DefinitionSpec
from pcrs.engine.validation import validate
from pcrs.engine.yaml_file import Located, fault_at, place_of, read_yaml

MAIN = "definition.yaml"
JAPANESE = "ja.yaml"
SHARED = "shared/"
EXAMPLES = "examples/"
SHARED_FOLDER = Path(__file__).parent / "shared"
MAX_FILES = 40
MAX_CHARACTERS = 1_000_000

Sources = Mapping[str, str]

_START = Located("", f"{MAIN}:1")


def read_folder(folder: Path) -> dict[str, str]:
    """A definition's files, with the shared kinds as they are today. A published version keeps both."""
    try:
        if not (folder / MAIN).is_file():
            raise fault_at(Located("", str(folder)), _("There is no {name} in this folder."), name=MAIN)
        paths = [*folder.glob("*.yaml"), *folder.glob(f"{EXAMPLES}*.yaml"), *folder.glob(f"{EXAMPLES}*.csv")]
        if len(paths) > MAX_FILES:
            raise _too_large()
        # Editors and macOS leave hidden files such as ._definition.yaml beside the real ones.
        paths = sorted(path for path in paths if not path.name.startswith("."))
        return with_shared_kinds({path.relative_to(folder).as_posix(): _read(path) for path in paths})
    except OSError as error:
        where = Located("", str(error.filename or folder))
        raise fault_at(where, _("The file cannot be read: {cause}."), cause=error.strerror) from None


def _too_large() -> FileError:
    text = _("A definition may have {files} files and {characters} characters at most.")
    return fault_at(_START, text, files=MAX_FILES, characters=f"{MAX_CHARACTERS:,}")


def with_shared_kinds(own: Sources) -> dict[str, str]:
    return {SHARED + path.name: _read(path) for path in sorted(SHARED_FOLDER.glob("*.yaml"))} | dict(own)


def _read(path: Path) -> str:
    with path.open("rb") as file:
        return decode(file.read(4 * MAX_CHARACTERS + 4), path.name).replace("\r\n", "\n")


def examples_in(sources: Sources) -> dict[str, str]:
    return {name: text for name, text in sources.items() if name.startswith(EXAMPLES)}


def rules_in(sources: Sources) -> dict[str, str]:
    return {name: text for name, text in sources.items() if not name.startswith(EXAMPLES)}


def specs_in(sources: Sources) -> list[str]:
    """In the order that they are merged: the shared kinds, the main file, the rest."""
    names = [name for name in rules_in(sources) if name.removeprefix(SHARED) != JAPANESE]
    return sorted(names, key=lambda name: (not name.startswith(SHARED), name != MAIN, name))


def load_folder(folder: Path) -> Definition:
    return load(read_folder(folder))


def load(sources: Sources) -> Definition:
    """Raises FileError with every fault that it finds, each by file and line."""
    if len(sources) > MAX_FILES or sum(map(len, sources.values())) > MAX_CHARACTERS:
        raise _too_large()
    spec = DefinitionSpec()
    japanese: dict[str, str] = {}
    faults: list[Fault] = []
    for name in [*specs_in(sources), *(name for name in (SHARED + JAPANESE, JAPANESE) if name in sources)]:
        try:
            if name.removeprefix(SHARED) == JAPANESE:
                japanese |= read_translations(sources[name], name)
            else:
                spec = read_spec(sources[name], name).over(spec)
        except FileError as error:
            faults += error.faults
    if faults:
        raise FileError(*faults)
    for word in ("id", "code", "title", "summary", "standard", "declared_unit", "stages"):
        if not getattr(spec, word):
            raise fault_at(_START, _("The definition needs “{word}”."), word=word)
    if not re.fullmatch(r"[a-z][a-z0-9-]{0,49}", spec.id):
        raise fault_at(spec.id, _("The id is made of a-z, 0-9 and -, and starts with a letter."))
    try:
        with no_garbage_collection():
            return build(spec, {str(english): str(text) for english, text in japanese.items()})
    except FileError as error:  # what the engine itself adds to a definition stands on no line
        raise FileError(*(Fault(fault.place or _START.place, fault.message) for fault in error.faults)) from None


@lru_cache(maxsize=64)
def read_spec(text: str, name: str) -> DefinitionSpec:
    data = read_yaml(text, name)
    if data.get("format") != str(FORMAT):
        raise fault_at(Located("", f"{name}:1"), _("This release reads files that say “format: {n}”."), n=FORMAT)
    return validate(DefinitionSpec, data, name)


def read_translations(text: str, name: str) -> dict[str, str]:
    """English wording: Japanese. Keying by the wording makes a stale translation show."""
    return dict(_translations(text, name))


@lru_cache(maxsize=16)  # every definition reads the shared kinds' file
def _translations(text: str, name: str) -> dict[str, str]:
    translations: dict[str, str] = {}
    for english, japanese in read_yaml(text, name).items():
        if not isinstance(japanese, str):
            raise fault_at(english, _("A translation must be text."))
        if english != "format":
            translations[Located(" ".join(english.split()), place_of(english))] = japanese.strip()
    return translations
