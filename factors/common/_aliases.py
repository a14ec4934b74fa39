"""Makes the names in `_moved.py` importable. An old path gives the very same module, so models register once."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

from factors.common._moved import MODULES, NAMES


class _Alias(Loader):
    def exec_module(self, module: ModuleType) -> None:
        # The import system returns whatever it then finds under the old name.
        sys.modules[module.__name__] = import_module(_new_path(module.__name__))


class _WithOldNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        old_names = NAMES[module.__name__]

        def look_up(name: str) -> Any:
            if new := old_names.get(name):
                return resolve_name(new) if ":" in new else getattr(module, new)
            if name == "__all__":  # for `import *`
                return [it for it in (*vars(module), *old_names) if not it.startswith("_")]
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = look_up
        super().exec_module(module)
        if "__all__" in vars(module):
            vars(module)["__all__"] += old_names


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if (new := _new_path(name)) != name:
            return ModuleSpec(name, _Alias()) if find_spec(new) else None
        if name in NAMES and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _WithOldNames(name, spec.origin)
            return spec
        return None


def _new_path(name: str) -> str:
    """A package takes its modules with it, and one of those may have been renamed since."""
    package, _dot, last = name.rpartition(".")
    name = f"{_new_path(package)}.{last}" if package else name
    return _new_path(MODULES[name]) if name in MODULES else name


sys.meta_path.insert(0, _Finder())
