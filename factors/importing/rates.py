"""What a heading or a unit cell such as "CH4 factor (g CH4 / short ton)" says about the figures it stands for."""

import re
from functools import lru_cache
from typing import NamedTuple

from factors.common.messages import InputError
from factors.common.numbers import tidy
from factors.flows import BIOGENIC
from factors.importing.measures import HEATING_BASIS, AmbiguousUnitError, measure

_GASES = {
    "CO2e": r"CO2[- ]?(?:[eé]q(?:uivalents?)?\.?|e(?![a-z])|換算)|[eé]q\.? ?CO2",
    "CO2": r"CO2|carbon dioxide|二酸化炭素",
    "CH4": r"CH4|methane|メタン",
    "N2O": r"N2O|nitrous oxide|一酸化二窒素",
    "SF6": r"SF6",
    "SOx": r"SOx",
    "NOx": r"NOx",
}
_GAS = re.compile("|".join(f"(?P<{flow}>{pattern})" for flow, pattern in _GASES.items()), re.IGNORECASE)
_BIOGENIC = re.compile(r"(?<!non-)(?<!non )\bbiog[eé]ni(c|que)\b", re.IGNORECASE)
_FILLER = re.compile(
    r"\b(emissions?|factors?|conversion|values?|ghg|ef|total|carbon footprint|intensity|fossil|biogenic|of|in)\b"
    r"|排出係数|排出原単位|排出量|原単位|係数",
    re.IGNORECASE,
)
_PER = re.compile(r"/|\b(?:per|par|pro)\b", re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_MULTIPLIER = re.compile(r"[x×*] ?10|10\^|1,?000|'000|thousand|million|千|百万", re.IGNORECASE)


class ParsedHeading(NamedTuple):
    """Whatever the text does not say is blank."""

    flow: str = ""
    unit: str = ""
    per: str = ""
    part: str = ""  # the gas, where a figure in CO2e is one gas's share of a total

    def __str__(self) -> str:
        amount = " ".join(filter(None, [self.unit, self.flow.replace("_", " "), self.part and f"of {self.part}"]))
        return f"{amount}/{self.per}" if self.per else amount

    def filled_from(self, other: "ParsedHeading") -> "ParsedHeading":
        return ParsedHeading(*(mine or theirs for mine, theirs in zip(self, other, strict=True)))


@lru_cache(maxsize=4096)
def rate_in(text: str) -> ParsedHeading:
    """A unit counts only if every word of it is understood, so "kg CO2-C" or "10³ kg" never passes for kg of CO2."""
    text = tidy(text.replace("_", " "))[:300]
    text = HEATING_BASIS.sub(lambda found: f" {found[0].strip('()')}", text)
    gases = list(dict.fromkeys(found.lastgroup or "" for found in _GAS.finditer(text)))
    flow, part = (gases[0] if len(gases) == 1 else ""), ""
    if "CO2e" in gases:
        flow, part = "CO2e", next((gas for gas in gases if gas != "CO2e"), "") if len(gases) == 2 else ""
    elif _BIOGENIC.search(text):
        flow = BIOGENIC.get(flow, flow)
    outside = _BRACKETS.sub(" ", text)
    inside = [] if _MULTIPLIER.search(_PER.split(outside)[0]) else _BRACKETS.findall(text)
    for words in [*inside, outside]:
        amount, per = _sides(words)
        if _is_unit(unit := label_in(amount)):
            return ParsedHeading(flow, unit, per or _sides(outside)[1], part)
    stated = next((words for words in [*inside, outside] if _PER.search(words)), "")
    return ParsedHeading(flow, "", _sides(stated)[1], part)


def label_in(text: str) -> str:
    """What is left without gases and words such as "factor"."""
    return " ".join(_FILLER.sub(" ", _GAS.sub(" ", text)).split()).strip(" -:,.")


def variant_in(text: str) -> str:
    """What a heading says besides its unit, such as "Landfilled"."""
    text = _BRACKETS.sub(lambda found: "" if rate_in(found[1]).unit else found[0], tidy(text))
    if rate_in(text).unit:
        return ""
    return " ".join(re.sub(r"(?i)\b(emission|factor)s?\b", "", _GAS.sub("", text)).split())


def _sides(words: str) -> tuple[str, str]:
    amount, per = [*_PER.split(words, maxsplit=1), ""][:2]
    per = " ".join(per.split())
    return amount, "" if per.lower() in ("unit", "units", "単位") else per


def _is_unit(words: str) -> bool:
    try:
        return measure(words).symbol in ("kg", "MJ", "kWh")
    except InputError as error:
        return isinstance(error, AmbiguousUnitError)
