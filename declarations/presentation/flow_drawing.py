"""Lays a flow chart out for the template declarations/flow_chart.svg. Sizes are whole pixels."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from declarations.presentation.contributors import ContributorKind
from declarations.presentation.flow_chart import ChartEntry, ChartProcess, ChartStage, FlowChart
from factors.common.numbers import format_mass

WIDTH, PAGE_HEIGHT = 840, 1080  # in the proportion of an A4 page's text, less room for a heading
MARGIN, PADDING, GAP = 12, 8, 32
SIDE, CENTRE = 272, 208  # the widths of the columns
MIDDLE = WIDTH // 2
SIZE, LEADING, FIGURE_WIDTH = 12, 16, 66
ENTRIES_SHOWN, MAX_LINES = 7, 6

# A word, or one character of a script without spaces, with the marks that may not start or end a line.
_WIDE = "\u2e80-\uffef"
_PIECE = re.compile(rf"[（「]*(?:[^\s{_WIDE}]+|\S)[、。，）」・ーァィゥェォッャュョ]*\s*")


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    look: str


class Text(NamedTuple):
    x: int
    y: int
    text: str
    look: str = "plain"
    anchor: str = "start"
    size: int = SIZE


class Arrow(NamedTuple):
    x: int
    y: int
    length: int
    points_down: bool = False


@dataclass
class Strip:
    """A slice across the chart, which no page break cuts."""

    height: int = 0
    boxes: list[Box] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)
    is_heading: bool = False

    def write(self, text: Text, room: int) -> int:
        """Wraps it downwards from its `y`, and returns where it ends."""
        lines = wrap(text.text, room / text.size / (1.08 if text.look in ("strong", "stage") else 1))
        leading = text.size + LEADING - SIZE
        self.texts += [text._replace(y=text.y + n * leading + text.size, text=line) for n, line in enumerate(lines)]
        return text.y + len(lines) * leading


@dataclass
class Drawing:
    title: str
    caption: str
    strips: list[Strip]
    width = WIDTH

    @property
    def height(self) -> int:
        return sum(strip.height for strip in self.strips)

    @property
    def placed(self) -> Iterator[tuple[int, Strip]]:
        top = 0
        for strip in self.strips:
            yield top, strip
            top += strip.height

    @property
    def pages(self) -> list["Drawing"]:
        """For a PDF, which cannot break one picture across pages. A heading stays with what follows it."""
        pages = [Drawing(self.title, self.caption, [])]
        waiting: list[Strip] = []
        for strip in self.strips:
            waiting.append(strip)
            if not strip.is_heading:
                if pages[-1].strips and pages[-1].height + sum(it.height for it in waiting) > PAGE_HEIGHT:
                    pages.append(Drawing(self.title, self.caption, []))
                pages[-1].strips += waiting
                waiting = []
        return pages


def draw(chart: FlowChart) -> Drawing:
    head = Strip(is_heading=True)
    bottom = head.write(Text(MARGIN, PADDING, chart.title, "strong", size=15), WIDTH - 2 * MARGIN)
    head.height = head.write(Text(MARGIN, bottom + 2, chart.caption, "quiet"), WIDTH - 2 * MARGIN) + MARGIN
    strips = [head]
    for number, stage in enumerate(chart.stages):
        strips.append(_heading(stage, is_first=not number))
        strips += [_process(process) for process in stage.processes] or [_nothing()]
        strips[-1].height += MARGIN
    for strip in strips[1:]:
        if not strip.is_heading:
            lane = Box(MIDDLE - 14, 0, 28, strip.height, "lane")
            strip.boxes[:0] = [Box(0, 0, WIDTH, strip.height, "ground"), lane]
    return Drawing(_printable(chart.title), _printable(chart.caption), strips)


def _heading(stage: ChartStage, is_first: bool) -> Strip:
    strip, top = Strip(is_heading=True), 0 if is_first else 26
    if top and stage.is_counted:
        strip.arrows.append(Arrow(MIDDLE, 0, top, points_down=True))
    strip.height = strip.write(Text(MARGIN, top + 6, stage.title, "stage", size=14), WIDTH - 150) + 6
    strip.boxes.append(Box(0, top, WIDTH, strip.height - top, "stage" if stage.is_counted else "aside"))
    if stage.processes and stage.is_counted:
        strip.write(Text(WIDTH - MARGIN, top + 6, _mass(stage.co2e), "stage", "end", 14), WIDTH)
    return strip


def _nothing() -> Strip:
    strip = Strip()
    strip.height = strip.write(Text(MARGIN, MARGIN, _("This stage has no lines."), "quiet"), SIDE)
    return strip


def _process(process: ChartProcess) -> Strip:
    strip, top = Strip(), 28 if process.follows else MARGIN
    left, room = MIDDLE - CENTRE // 2, CENTRE - 2 * PADDING
    ends = {MARGIN: top, WIDTH - MARGIN - SIDE: top}  # of the lists so far, in each side column
    for kind, title, entries in process.lists:
        x = WIDTH - MARGIN - SIDE if kind is ContributorKind.OUTPUT else MARGIN
        strip.arrows.append(Arrow(x - GAP if kind is ContributorKind.OUTPUT else x + SIDE, ends[x] + 16, GAP))
        ends[x] = _list(strip, Box(x, ends[x], SIDE, 0, kind), title, entries) + 6
    bottom = strip.write(Text(MIDDLE, top + PADDING, process.title, "strong", "middle", 13), room)
    for note in (process.note, process.sites):
        bottom = strip.write(Text(MIDDLE, bottom, note, "quiet", "middle"), room)
    if process.parts:
        bottom = strip.write(Text(MIDDLE, bottom + 2, _mass(process.co2e), "strong", "middle"), room)
    strip.height = max(bottom + PADDING, max(ends.values()) - 6)
    strip.boxes.append(Box(left, top, CENTRE, strip.height - top, "route" if process.is_haul else "process"))
    strip.height += 2  # or the next strip would cover the outline
    if process.follows:
        strip.arrows.append(Arrow(MIDDLE, 0, top, points_down=True))
    return strip


def _list(strip: Strip, box: Box, title: str, entries: list[ChartEntry]) -> int:
    if len(entries) > ENTRIES_SHOWN:
        entries, rest = entries[: ENTRIES_SHOWN - 1], entries[ENTRIES_SHOWN - 1 :]
        others = ngettext("%(count)s other", "%(count)s others", len(rest)) % {"count": f"{len(rest):,}"}
        entries.append(ChartEntry(others, math.fsum(entry.co2e for entry in rest)))
    left, room = box.x + PADDING, SIDE - 2 * PADDING
    y = strip.write(Text(left, box.y + 6, title, "quiet", size=11), room)
    for entry in entries:
        figure = _mass(entry.co2e) if entry.co2e else "—"  # "Coal 0 kg" would read as no coal
        strip.write(Text(left + room, y + 1, figure, "quiet", "end"), room)
        taken = max(FIGURE_WIDTH, math.ceil(text_width(figure) * SIZE) + PADDING)
        y = strip.write(Text(left, y + 1, entry.title), max(room - taken, FIGURE_WIDTH))
    strip.boxes.append(box._replace(height=y + 6 - box.y))
    return y + 6


def _mass(kilograms: float) -> str:
    return " ".join(format_mass(kilograms))


def _printable(text: str) -> str:
    """XML cannot hold control characters."""
    return " ".join("".join(character if character.isprintable() else " " for character in text).split())


def text_width(text: str) -> float:
    """In ems. The reader's font is not known, so this errs on the wide side."""
    return sum(map(_character_width, text))


def _character_width(character: str) -> float:
    if unicodedata.east_asian_width(character) in "WFA" or character in "MWmw@%":
        return 1.0
    return 0.34 if character in " .,:;'()iljtfI" else 0.74 if character.isupper() else 0.6


def wrap(text: str, ems: float) -> list[str]:
    """SVG does not wrap text by itself."""
    lines = [""]
    for piece in _PIECE.findall(_printable(text)):
        for part in [piece] if text_width(piece.rstrip()) <= ems else piece:
            if lines[-1] and text_width((lines[-1] + part).rstrip()) > ems:
                lines.append("")
            lines[-1] += part
    if len(lines) > MAX_LINES:
        lines[MAX_LINES - 1 :] = [lines[MAX_LINES - 1][:-3] + "…"]
    return [line.strip() for line in lines if line.strip()]
