"""Adding what the administrator says about the source, and pointing out what deserves a second look."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from factors.common.messages import gettext_noop as _
from factors.factor import Factor
from factors.importing.mapping import ASKED, DETAILS, Mapping
from factors.importing.result import ImportResult, say, some

_ODDITIES: dict[str, Callable[[Any], bool]] = {
    _("Factors that the file gives as zero: {count} (rows {rows})."): lambda flows: not any(flows.values()),
    _("Factors with a value below zero: {count} (rows {rows})."): lambda flows: min(flows.values()) < 0,
    _("Factors with no carbon dioxide, which are not a whole footprint: {count} (rows {rows})."): lambda flows: (
        flows.keys().isdisjoint({"CO2e", "CO2", "CO2_biogenic"})
    ),
}


def complete(result: ImportResult, mapping: Mapping, file_name: str) -> None:
    factors, is_own = list(result.factors.values()), mapping.layout == "own"
    for name in ASKED:
        stated = [bool(getattr(it, name)) for it in factors if name != "gwp_basis" or "CO2e" in it.flows]
        # Our own export may have blanks, which must stay, and its keys stand in for categories.
        if stated and (not any(stated) and name != "category" if is_own else not all(stated)):
            result.lacking.append(name)
    if "source" in result.lacking and not mapping.source:
        mapping = mapping.but(source=file_name)
    result.factors = {factor.key: _with_details(factor, mapping) for factor in factors}
    for text, is_odd in _ODDITIES.items():
        if not is_own and (rows := [result.origins[it.key].rows[0] for it in factors if is_odd(it.flows)]):
            result.notes.append(say(text, count=len(rows), rows=some(rows)))
    result.maybe_biogenic = list(dict.fromkeys(result.maybe_biogenic))
    if fossil := [name for name in result.maybe_biogenic if name not in mapping.biogenic]:
        text = _("These may be biomass, but their carbon counts as fossil unless you mark them as biogenic: {names}.")
        result.notes.append(say(text, names=some(fossil, 20, "; ")))


def _with_details(factor: Factor, mapping: Mapping) -> Factor:
    details = {name: getattr(factor, name) or getattr(mapping, name) for name in DETAILS}
    if "CO2e" not in factor.flows:  # separate gases are weighed by the PCR's own basis
        details["gwp_basis"] = factor.gwp_basis
    return replace(factor, **details, restricted=factor.restricted or mapping.restricted)
