"""What a factor keeps when a file gives it new values and says nothing of the rest."""

from dataclasses import replace
from typing import Any

from factors.factor import Factor
from factors.factor_file import _scaled
from factors.flows import GREENHOUSE_GASES
from factors.importing.keys import slug, timeless


def _merged(old: Factor, new: Factor) -> Factor:
    """`new`, with its blanks filled from `old` wherever the old value is still true of it."""
    fits = old.unit.dimension == new.unit.dimension
    ratio = new.unit.size / old.unit.size
    old_flows = {flow: _scaled(value, ratio) for flow, value in old.flows.items()} if fits else {}
    is_same_source = slug(timeless(old.source)) == slug(timeless(new.source))

    names = ["name", "name_ja", "category", "region", "boundary"]
    if fits:  # a liquefied gas's density would be wrong for a figure per m3 of gas
        names.append("density")
    if is_same_source:  # another publisher's figure has its own licence and quality
        names += ["url", "licence", "quality", "restricted"]
        if "CO2e" in new.flows or GREENHOUSE_GASES.isdisjoint(new.flows):
            names.append("gwp_basis")
        if old.per == new.per and new.note in ("", old.note):  # a note may quote figures in the old unit
            names += ["note", "note_ja"]
        if new.flows.items() <= old_flows.items():
            names.append("year")
    kept: dict[str, Any] = {name: getattr(new, name) or getattr(old, name) for name in names}

    if is_same_source:
        # The gases are one figure: an old one beside a new total in CO2e would count twice.
        replaced = {*new.flows, *(() if GREENHOUSE_GASES.isdisjoint(new.flows) else GREENHOUSE_GASES)}
        kept["flows"] = {**new.flows, **{flow: it for flow, it in old_flows.items() if flow not in replaced}}
    return replace(new, **kept)
