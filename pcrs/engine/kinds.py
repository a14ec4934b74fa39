"""Expands kinds and scenarios, so that every block spells out all that it holds."""

from collections.abc import Iterable
from itertools import islice

from factors.common.messages import FileError, Message
from factors.common.messages import gettext_noop as _
from pcrs.engine.schema import BlockSpec, DefinitionSpec, ScenarioSpec
from pcrs.engine.yaml_file import fault_at

MAX_BLOCKS = 3000
MAX_DEPTH = 12
MAX_MERGED = 250_000  # the largest definition that ships takes 20,000
KNOWN_SHOWN = 60

TOO_LARGE = _("The definition is too large once its kinds and scenarios are filled in.")


class Kinds:
    def __init__(self, spec: DefinitionSpec) -> None:
        self.spec = spec
        self.expanded: dict[str, BlockSpec] = {}
        self.open: list[str] = []
        self.scenarios: dict[str, BlockSpec] = {}
        self.merged = 0

    def expand(self, name: str, block: BlockSpec) -> BlockSpec:
        own = block.model_copy(
            update={
                "parts": {key: self.expand(key, part) for key, part in block.parts.items()},
                "rows": {key: self.expand(key, row) for key, row in block.rows.items()},
            }
        )
        whole = BlockSpec()
        for kind in block.kind:
            whole = self.bound(name, self.kind(kind).over(whole))
        return self.bound(name, own.over(whole))

    def bound(self, name: str, block: BlockSpec) -> BlockSpec:
        """A few lines of kinds can stand for millions of blocks, so each step is measured before the next."""
        waiting, blocks = [(block, 1)], 0
        while waiting:
            inner, depth = waiting.pop()
            blocks += 1
            self.merged += 1 + sum(len(held) for held in vars(inner).values() if isinstance(held, dict | list))
            if blocks > MAX_BLOCKS or depth > MAX_DEPTH or self.merged > MAX_MERGED:
                text = _("“{name}” is too large or too deeply nested once its kinds are filled in.")
                raise fault_at(name, text, name=name)
            waiting += [(child, depth + 1) for child in (*inner.parts.values(), *inner.rows.values())]
        return block

    def kind(self, name: str) -> BlockSpec:
        if name not in self.expanded:
            if name not in self.spec.kinds:
                raise unknown(name, _("kind"), self.spec.kinds)
            if name in self.open or len(self.open) > MAX_DEPTH:
                raise fault_at(name, _("The kind “{name}” contains itself, or kinds are nested too deeply."), name=name)
            self.open.append(name)
            try:
                self.expanded[name] = self.expand(name, self.spec.kinds[name])
            finally:
                self.open.pop()
        return self.expanded[name]

    def scenario(self, name: str) -> BlockSpec:
        """A scenario is a block of its own class of data. Its `legs` are preset rows of the kind `leg`."""
        if name not in self.spec.scenarios:
            raise unknown(name, _("scenario"), self.spec.scenarios)
        if name not in self.scenarios:
            self.scenarios[name] = self.expand_scenario(name, self.spec.scenarios[name])
        return self.scenarios[name]

    def expand_scenario(self, name: str, scenario: ScenarioSpec) -> BlockSpec:
        legs = {
            f"leg_{number}": BlockSpec(kind=["leg"], preset={"method": "ton_km", **answers})
            for number, answers in enumerate(scenario.legs, 1)
        }
        block = {key: getattr(scenario, key) for key in scenario.model_fields_set - {"legs"}}
        block |= {"parts": legs | scenario.parts, "given": {"data_class": "scenario", **scenario.given}}
        return self.expand(name, BlockSpec().model_copy(update=block))


def unknown(name: str, what: str, known: Iterable[str]) -> FileError:
    names = ", ".join(islice(known, KNOWN_SHOWN)) or Message(_("none"))
    text = _("There is no {what} “{name}”. There are: {known}.")
    return fault_at(name, text, what=Message(what), name=name, known=names)
