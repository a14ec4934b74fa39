"""What a cell can hold, whatever the format of its file. Dates are held as ISO text."""

import re
import unicodedata
from dataclasses import dataclass

from factors.common.messages import Message
from factors.common.messages import gettext_noop as _

# Error values as English, German and French programs save them in text, and a column too narrow for its number.
_ERROR = re.compile(r"#(N/A|NV|[A-Z][A-Z/0_]+ ?[!?]|GETTING_DATA|#{2,})|Err:[0-9]{3}")
# Only these are composed: NFC as a whole would also change the old forms of kanji that people's names are written in.
_MARKED = re.compile(r".[\u0300-\u036f\u3099\u309a]{1,4}")


@dataclass(frozen=True, slots=True)
class Percentage:
    points: float  # 14 for 14 %

    @classmethod
    def of_fraction(cls, fraction: float) -> "Percentage":
        return cls(float(f"{fraction * 100:.15g}"))  # 0.14 * 100 is not quite 14


@dataclass(frozen=True, slots=True)
class UnreadableValue:
    """A cell that is neither a value nor a blank."""

    shown: str
    message: Message
    place: str = ""  # where the cause lies, if not in the cell itself


Value = str | float | Percentage | UnreadableValue

LOCKED = _("The file is protected by a password. Save a copy without one.")

UNSAVED = UnreadableValue(
    "=…",
    Message(_("This formula has no saved value. Open the file in a spreadsheet program, recalculate it and save it.")),
)


def error_value(code: str) -> UnreadableValue:
    return UnreadableValue(code, Message(_("This cell holds the error {code}, not a value."), {"code": code[:40]}))


def text_value(text: str) -> str | UnreadableValue:
    text = text.strip()
    if not text.isascii():
        # Names that look the same must be the same, though web pages add unseen spaces and macOS splits off accents.
        text = _MARKED.sub(lambda found: unicodedata.normalize("NFC", found[0]), text.replace("\u200b", "")).strip()
    return error_value(text) if _ERROR.fullmatch(text) else text


def moment_text(iso: str) -> str:
    return re.sub(r"T00:00:00(\.0+)?Z?$", "", iso).replace("T", " ")
