"""The answers played back, read-only, by stage and process."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from declarations.presentation.answer_words import answer_in_words
from declarations.presentation.snapshot import Snapshot
from pcrs.engine.answers import is_blank
from pcrs.engine.model import OWN_FACTORS, PRODUCT, Block
from pcrs.engine.sheet import Record

ROWS_SHOWN = 10


@dataclass
class PlaybackEntry:
    depth: int
    title: str
    answers: list[tuple[str, str]]  # question and answer; an empty answer is one that is still missing
    remark: str = ""
    url: str = ""
    evidence: Sequence[str] = ()  # hashes


@dataclass
class PlaybackGroup:
    title: str
    entries: list[PlaybackEntry]


def playback(snapshot: Snapshot) -> list[PlaybackGroup]:
    definition, root = snapshot.definition, snapshot.sheet.root
    by_name = {block.name: block for block in definition.root.children}
    groups = [
        ("", [by_name[PRODUCT]]),
        *((stage.title, stage.processes) for stage in definition.stages.values()),
        ("", [by_name[OWN_FACTORS]]),
    ]
    played = [
        PlaybackGroup(
            snapshot.translate(title), [entry for block in blocks for entry in _entries(snapshot, root, block, 0)]
        )
        for title, blocks in groups
    ]
    return [group for group in played if group.entries]


def _entries(snapshot: Snapshot, holder: Record, block: Block, depth: int) -> Iterator[PlaybackEntry]:
    if not block.asks or not holder.is_shown(block):
        return
    title, records = snapshot.translate(block.title), holder.children(block)

    def url(place: str) -> str:
        return "" if snapshot.revision else snapshot.form_url(place)

    if not records and not block.spec.optional:
        is_none = holder.answers.get(block.name) == [] and not block.spec.at_least
        yield PlaybackEntry(
            depth, title, [], _("None") if is_none else _("Not answered"), url(holder.place_of(block.name))
        )
    for record in records[:ROWS_SHOWN]:
        name = snapshot.namer.record(record)
        noun = snapshot.translate(block.spec.noun)
        heading = f"{noun}: {name}" if block.repeats and not name.startswith(noun) else name
        yield PlaybackEntry(
            depth, heading, list(_answers(snapshot, record)), url=url(record.place), evidence=record.evidence
        )
        for child in block.children:
            yield from _entries(snapshot, record, child, depth + 1)
    if len(records) > ROWS_SHOWN:
        remark = _("%(count)s more rows") % {"count": f"{len(records) - ROWS_SHOWN:,}"}
        yield PlaybackEntry(depth, title, [], remark, url(holder.place_of(block.name)))


def _answers(snapshot: Snapshot, record: Record) -> Iterator[tuple[str, str]]:
    for question in record.block.questions:
        is_given = not is_blank(record.answers.get(question.name))
        is_left_alone = not is_given and (question.spec.optional or question.spec.detail)
        if record.is_shown(question) and not is_left_alone:
            yield snapshot.translate(question.title), answer_in_words(snapshot, record, question)
