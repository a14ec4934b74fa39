"""The text of a file, in the encodings that our users' programs write.

General detectors guess among a hundred code pages and go wrong on short files. Only two legacy ones matter here, so
both are tried, and a file is refused unless exactly one of them gives text that a person could have written.
"""

import codecs
import re

from factors.common.messages import Fault, FileError, Message
from factors.common.messages import gettext_noop as _

ENCODINGS = {"utf-8": "UTF-8", "utf-16": "UTF-16", "cp932": "Shift_JIS", "cp1252": "Windows-1252"}

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE = 2000  # runs of non-ASCII characters: enough to tell the encoding of a file of any size
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_RUN = re.compile(r"[^\x00-\x7f]{1,100}")
# What the bytes of Shift_JIS, UTF-8 or another alphabet look like when they are read as Windows-1252.
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7f]{4}|[‚ƒ†‡ˆ‹˜›Ÿ¤¦¨¬¯¸]|[ŠŒŽ](?![a-z])|[‰”][A-Za-z]|[ÂÃâ][^\x00-\x7f]"
    r"|[„‰‘“”•–—][^\x00-\x3fA-Za-z\xa0]|(?<![A-Za-z])’[^\x00-\x3fA-Za-z]"
)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """`encoding`, a key or a name in ENCODINGS, takes the place of guessing. A byte-order mark outranks both."""
    codec = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), None)
    if codec is None:
        codec = _chosen(encoding, name) if encoding else "utf-16" if _is_wide(data) else _guess(data, name)
        codec = _byte_order(data, name) if codec == "utf-16" else codec
    try:
        text = data.decode(codec)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(codec, "replace").count("\n") + 1
        message = Message(
            _("This line is not {encoding} text. The file is damaged or in another encoding: save it again as UTF-8."),
            {"encoding": ENCODINGS.get(codec, codec.upper())},
        )
        raise FileError(Fault(f"{name}, line {line}", message)) from None
    text = text.replace("\ufeff", "").removesuffix("\x1a")  # marks of joined files, and the end mark of DOS
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise _not_text(f"{name}, line {line}")
    return text


def _is_wide(data: bytes) -> bool:
    """UTF-16 has a zero byte in every ASCII character; a stray one or two is damage."""
    return data.count(0, 0, 20_000) * 50 > min(len(data), 20_000)


def _chosen(encoding: str, name: str) -> str:
    for codec, title in ENCODINGS.items():
        if re.sub("[-_ ]", "", encoding.lower()) in (re.sub("[-_]", "", word.lower()) for word in (codec, title)):
            return codec
    message = Message(
        _("“{encoding}” is not an encoding that we read. Choose from {known}."),
        {"encoding": encoding[:40], "known": ", ".join(ENCODINGS.values())},
    )
    raise FileError(Fault(name, message))


def _byte_order(data: bytes, name: str) -> str:
    """Of UTF-16 with no mark: line ends, delimiters and other ASCII show only when it is read the right way round."""
    readings = {codec: data[:20_000].decode(codec, "ignore") for codec in ("utf-16-le", "utf-16-be")}
    plain = {codec: text.encode("ascii", "ignore") for codec, text in readings.items()}
    codec = max(plain, key=lambda codec: (plain[codec].count(b"\n"), len(plain[codec])))
    if _CONTROL.search(readings[codec]) or len(plain[codec]) * 20 <= len(readings[codec]):
        raise _not_text(name)
    return codec


def _guess(data: bytes, name: str) -> str:
    text = data.decode("utf-8", "replace")
    if len(_CONTROL.findall(text, 0, 20_000)) > 1 + min(len(text), 20_000) / 100:
        raise _not_text(name)
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    if sound >= 3 * broken:  # damaged UTF-8 is to be refused by its line, not misread as something else
        return "utf-8"
    likely = [codec for codec in ("cp932", "cp1252") if _reads_well(data, codec)]
    if likely == ["cp932"] and _is_euc(data):
        likely = []
    if len(likely) == 1:
        return likely[0]
    start = text.index("\ufffd")
    if likely:
        at = len(text[:start].encode())
        sample = data[max(data.rfind(b"\n", 0, at) + 1, at - 10) : at + 10].splitlines()[0]
        message = Message(
            _(
                "This could be Shift_JIS (“{japanese}”) or Windows-1252 (“{western}”). "
                "Choose the encoding, or save the file as UTF-8."
            ),
            {"japanese": sample.decode("cp932", "ignore"), "western": sample.decode("cp1252", "ignore")},
        )
    else:
        message = Message(_("We cannot tell the encoding of this text. Choose it, or save the file as UTF-8."))
    line = text.count("\n", 0, start) + 1
    raise FileError(Fault(f"{name}, line {line}", message))


def _reads_well(data: bytes, codec: str) -> bool:
    try:
        text = data.decode(codec)
    except UnicodeDecodeError:
        return False
    fits = _is_japanese if codec == "cp932" else _is_western
    runs = zip(_RUN.finditer(text), range(_SAMPLE), strict=False)
    verdicts = [fits(text[run.start() - 1 : run.start()], run[0], text[run.end() : run.end() + 1]) for run, _n in runs]
    return sum(verdicts) > len(verdicts) * 2 / 3


def _is_euc(data: bytes) -> bool:
    """EUC-JP, Chinese and Korean come in pairs of high bytes, which would pass for half-width kana."""
    return re.sub(rb"[\xa1-\xfe]{2}", b"", data).isascii()


def _is_western(before: str, run: str, after: str) -> bool:
    return not _NOT_WESTERN.search(before + run + after)


def _is_japanese(before: str, run: str, after: str) -> bool:
    """Western letters turn into rare kanji or lone half-width kana, and quotation marks into kanji inside words."""
    if len(run) == 1 and re.search("[a-z]", before + after):
        return False
    everyday = any(0x81 <= character.encode("cp932")[0] <= 0x98 for character in run)
    return everyday or bool(re.fullmatch("[ｦ-ﾟ･]{2,}", run))


def _not_text(place: str) -> FileError:
    return FileError(Fault(place, Message(_("This is binary data, not text."))))
