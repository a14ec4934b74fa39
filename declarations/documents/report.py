"""The calculation report: the whole case for the figure, for the applicant and the reviewers alone."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import count, groupby
from typing import Any, Generic, NamedTuple, TypeVar

from django.utils.translation import gettext as _

from declarations.documents.context import DocumentContext
from declarations.editing.playback import playback
from declarations.presentation import results
from declarations.presentation.answer_words import answer_in_words
from declarations.presentation.contributors import contributors
from declarations.presentation.flow_chart import flow_chart
from declarations.presentation.flow_drawing import draw
from declarations.presentation.snapshot import FileSnapshot, Snapshot
from declarations.presentation.wording import SEVERITIES, figure_rows
from pcrs.engine.clause_map import readings
from pcrs.engine.formulas import formula
from pcrs.engine.items import Item, items
from pcrs.engine.ledger import Line, add_up
from pcrs.engine.model import Value
from pcrs.engine.sheet import Record
from pcrs.engine.wording import unit_of

T = TypeVar("T")

# Typesetting costs time and memory by the row. A longer table keeps its largest rows, and says what it leaves out.
MAX_ROWS = 300
MAX_LINES = 1200  # up to here the ledger and the data are whole
LARGEST_SHOWN, PLACES_SHOWN = 10, 3


class Listing(NamedTuple, Generic[T]):
    rows: list[T]
    left_out: list[T]


def largest(
    rows: Sequence[T],
    limit: int,
    size: Callable[[T], float] = lambda _row: 0,
    place: Callable[[T], str] = lambda _row: "",
) -> Listing[T]:
    """The largest sites stay whole. Processes take turns, so that 2,000 farms do not crowd out the one mill.

    Both lists keep the order of the rows.
    """
    if len(rows) <= limit:
        return Listing(list(rows), [])
    turns: dict[str, Iterator[int]] = defaultdict(count)
    sizes = [abs(size(row)) for row in rows]
    sites = [".".join(place(row).split(".")[:3]) for row in rows]  # such as farms.sites.north
    totals = add_up(zip(sites, sizes, strict=True))
    by_size = sorted(range(len(rows)), key=lambda n: (-totals[sites[n]], sites[n], -sizes[n]))
    kept = set(sorted(by_size, key=lambda n: next(turns[sites[n].partition(".")[0]]))[: min(limit, MAX_ROWS)])
    return Listing([it for n, it in enumerate(rows) if n in kept], [it for n, it in enumerate(rows) if n not in kept])


def contents(imprint: DocumentContext) -> dict[str, Any]:
    snapshot = imprint.snapshot
    ledger, translate = snapshot.ledger, snapshot.translate
    records, parts = list(snapshot.sheet.root.walk()), contributors(snapshot)
    factors = _factors(snapshot)
    factor_numbers = {row["factor"].key: number for number, row in enumerate(factors.rows, 1)}
    evidence = largest(_evidence(snapshot, records), MAX_ROWS)
    evidence_numbers = {row["key"]: number for number, row in enumerate(evidence.rows, 1)}
    data = largest(items(snapshot.sheet, ledger), MAX_LINES, lambda item: item.co2e, lambda item: item.place)
    return {
        "ledger": ledger,
        "product_answers": [answer for group in playback(snapshot)[:1] for answer in group.entries[0].answers],
        "boundary": _boundary(snapshot),
        "periods": largest(_periods(snapshot, records), MAX_ROWS),
        "processes": results.process_bars(snapshot),
        "gases": results.gas_bars(snapshot),
        "figures": figure_rows(snapshot.definition, ledger, translate, imprint.digits),
        "largest": [(it, it.co2e / imprint.total if imprint.total else None) for it in parts[:LARGEST_SHOWN]],
        "drawing": draw(flow_chart(snapshot, parts)),
        "data": _by_site(snapshot, data.rows, lambda item: _item(snapshot, item, evidence_numbers)),
        "data_left_out": len(data.left_out),
        "factors": factors,
        "shares": largest(list(_shares(snapshot, records)), MAX_ROWS, lambda share: share["is_allocation"]),
        "cut_offs": largest(list(_cut_offs(snapshot, records)), MAX_ROWS),
        "problems": largest(_problems(snapshot), MAX_ROWS),
        "readings": readings(snapshot.definition),
        "evidence": evidence,
        "ledger_parts": list(_ledger(snapshot, factor_numbers)),
    }


def _boundary(snapshot: Snapshot) -> list[tuple[str, list[str]]]:
    definition, translate = snapshot.definition, snapshot.translate
    counted = snapshot.ledger.by(lambda line: (line.stage, line.process))
    return [
        (
            translate(stage.title),
            [translate(definition.root.members[process].title) for of, process in counted if of == name],
        )
        for name, stage in definition.stages.items()
    ]


def _periods(snapshot: Snapshot, records: list[Record]) -> list[tuple[str, str]]:
    processes: dict[str, dict[str, None]] = {}
    for record in records:
        if "period" in record.block.spec.kind and (start := record.peek("start")) and (end := record.peek("end")):
            processes.setdefault(f"{start} – {end}", {})[snapshot.namer.trail(record.place)[0]] = None
    return [(period, " · ".join(names)) for period, names in processes.items()]


def _factors(snapshot: Snapshot) -> Listing[dict[str, Any]]:
    ledger = snapshot.ledger
    by_factor, total = ledger.by(lambda line: line.factor), ledger.partial_total
    rows: list[dict[str, Any]] = [
        {"factor": it, "name": snapshot.namer.factor(it), "share": by_factor.get(key, 0) / total if total else None}
        for key, it in sorted(ledger.factors.items(), key=lambda it: -by_factor.get(it[0], 0))
    ]
    return largest(rows, MAX_ROWS, lambda row: row["factor"].is_stand_in)


def _evidence(snapshot: Snapshot, records: list[Record]) -> list[dict[str, str]]:
    """A declaration file only names its evidence."""
    if snapshot.revision:
        files = snapshot.revision.evidence
    elif isinstance(snapshot, FileSnapshot):
        files = {}
    else:
        files = {it["sha256"]: it for it in snapshot.declaration.evidence.values("sha256", "name", "source", "period")}
    attached = dict.fromkeys(key for record in records for key in record.evidence)
    return [
        {**files[key], "key": key, "sha256": key} if key in files else {"key": key, "name": key} for key in attached
    ]


def _by_site(snapshot: Snapshot, rows: Sequence[Any], cells: Callable[[Any], dict[str, Any]]) -> list[Any]:
    """Rows under the process and site that they share, so that a long name stands once."""

    def split(row: Line | Item) -> tuple[str, dict[str, Any]]:
        lineage = list(snapshot.sheet.nearest(row.place)[0].lineage())[-2::-1]
        depth = max((n for n, it in enumerate(lineage, 1) if it.block.spec.own_page and it.block.repeats), default=1)
        trail = snapshot.namer.trail(row.place)
        return " › ".join(trail[:depth]), {"where": " › ".join(trail[depth:]), **cells(row)}

    return [(site, [row for _site, row in held]) for site, held in groupby(map(split, rows), key=lambda it: it[0])]


def _item(snapshot: Snapshot, item: Item, evidence_numbers: dict[str, int]) -> dict[str, Any]:
    return {
        "amounts": [(snapshot.translate(question.title), typed) for question, typed in item.amounts],
        "amount_class": item.amount_class,
        "factor_classes": sorted({line.factor_class for line in item.lines if line.factor}),
        "evidence": " ".join(f"E{evidence_numbers.get(key, '…')}" for key in item.evidence),
        "co2e": item.co2e if any(line.stage in line.tags for line in item.lines) else None,
    }


def _shares(snapshot: Snapshot, records: list[Record]) -> Iterator[dict[str, Any]]:
    """Every step towards the declared unit that is a percentage other than 100."""
    for record in records:
        for node, _divides in record.block.steps:
            target = node.subject.target if node.op == "name" and unit_of(node)[1] == "%" else None
            if not isinstance(target, Value):
                continue
            holder = node.subject.start(record)
            for part in node.subject.path[:-1]:
                holder = holder and holder.peek(part.name)
            if holder and holder.peek(target.name) not in (None, 1):
                yield {
                    "where": snapshot.namer.place(record.place),
                    "title": snapshot.translate(target.title),
                    "formula": formula(target.formula, holder) if target.formula else "",
                    "clause": target.clause,
                    "per_cent": holder[target.name] * 100,
                    "is_allocation": target.name != "weight",
                }


def _cut_offs(snapshot: Snapshot, records: list[Record]) -> Iterator[dict[str, Any]]:
    for record in records:
        if "cut_off" in record.block.spec.kind:
            asked = [it for it in record.block.questions if it.name != "name" and record.peek(it.name) is not None]
            yield {
                "name": snapshot.namer.record(record),
                "where": " › ".join(snapshot.namer.trail(record.place)[:-1]),
                "answers": [(snapshot.translate(it.title), answer_in_words(snapshot, record, it)) for it in asked],
                "reason": record.reason_for("cut_off")[0],
            }


def _problems(snapshot: Snapshot) -> list[dict[str, Any]]:
    """The same words for many places stand once."""
    places: dict[tuple[Any, ...], list[str]] = {}
    for it in snapshot.ledger.problems:
        places.setdefault((it.severity, it.message.render(snapshot.translate), it.clause, it.reason), []).append(
            it.place
        )
    return [
        {
            "severity": _("Reason given") if reason else SEVERITIES[severity],
            "text": text,
            "clause": clause,
            "reason": reason,
            "places": [snapshot.namer.place(place) for place in held[:PLACES_SHOWN] if place],
            "more": len(held[PLACES_SHOWN:]),
        }
        for (severity, text, clause, reason), held in places.items()
    ]


def _ledger(snapshot: Snapshot, factor_numbers: dict[str, int]) -> Iterator[dict[str, Any]]:
    """By stage. The lines left out make one row, so that each stage still comes to its subtotal."""
    ledger = snapshot.ledger

    def cells(line: Line) -> dict[str, Any]:
        factor = f"F{factor_numbers.get(line.factor, '…')}" if line.factor else ""
        return {"line": line, "title": snapshot.translate(line.title), "factor": factor}

    def part(title: str, lines: list[Line], left_out: list[Line], subtotal: float | None) -> dict[str, Any]:
        rest = {"count": len(left_out), "co2e": math.fsum(line.co2e for line in left_out)}
        return {"title": title, "sites": _by_site(snapshot, lines, cells), "rest": rest, "subtotal": subtotal}

    listing = largest(ledger.lines, MAX_LINES, lambda line: line.co2e, lambda line: line.place)
    for stage, subtotal in ledger.stages.items():
        shown, left_out = ([line for line in lines if line.stage == stage] for lines in listing)
        yield part(snapshot.translate(snapshot.definition.stages[stage].title), shown, left_out, subtotal)
    if ledger.asides:
        yield part(_("Lines outside the total"), *largest(ledger.asides, MAX_ROWS, lambda line: line.co2e), None)
