"""Invented bills, delivery notes and records, worked out from a draft's answers so that they bear them out."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import accumulate, pairwise
from random import Random
from typing import NamedTuple

from django.utils.text import capfirst, slugify

from cfpsite.demo._pdf import MARK, Page, write_pdf
from declarations.presentation.snapshot import Snapshot
from factors.common.numbers import split_quantity
from factors.common.tables.writing import write_csv
from pcrs.engine.items import Item, items
from pcrs.engine.model import PRODUCT
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import Record

SITES = "sites"


class File(NamedTuple):
    place: str  # of the answers that it supports
    name: str
    content: bytes
    source: str
    period: str


class Statement(NamedTuple):
    """A supplier's list of what it billed, delivered or took away in a period."""

    title: str
    issuer: str
    reference: str  # what each of its lines is
    tables: str  # the names of the tables and parts whose amounts it backs


BILLS = Statement("Monthly bills", "Example Energy Supply", "Bill", "energy fuels")
WATER_BILLS = Statement("Monthly bills", "Example City Waterworks", "Bill", "water")
MANIFESTS = Statement("Waste manifests", "Example Waste Services", "Manifest", "waste landfilled")
DELIVERIES = Statement(
    "Delivery notes",
    "Example Trading",
    "Delivery note",
    "ammonia batch cullet fertilisers indirect_materials ingredients limestone logs materials pesticides sacks seed",
)
STATEMENTS = {name: it for it in (BILLS, WATER_BILLS, MANIFESTS, DELIVERIES) for name in it.tables.split()}


def evidence_for(snapshot: Snapshot) -> Iterator[File]:
    """A PDF for each data item with figures of the applicant's own, and a list wherever there are several sites."""
    namer, company = Namer(snapshot.sheet), snapshot.company["name"]
    found = [it for it in items(snapshot.sheet, snapshot.ledger) if it.amounts and it.amount_class != "scenario"]
    sites: dict[str, list[Item]] = {}
    for item in found:
        page = _page(item, namer, company)
        name = _file_name(*namer.trail(item.place)[1:-1][-1:], page.subject, page.title.split()[-1])
        yield File(item.place, f"{name}.pdf", write_pdf(page), page.issuer, _in_words(_period(item.record)))
        if item.record.block.name == SITES and item.record.parent:
            sites.setdefault(item.record.parent.place, []).append(item)
    for place, listed in sites.items():
        if len(listed) > 1:
            name = _file_name(listed[0].record.block.spec.noun or "site", "list")
            yield File(place, f"{name}.csv", _site_list(listed, namer), company, _in_words(_period(listed[0].record)))


def _page(item: Item, namer: Namer, company: str) -> Page:
    *within, subject = namer.trail(item.place)
    period, statement = _period(item.record), STATEMENTS.get(item.record.block.name)
    facts = [("For", ", ".join(within))] if within else []
    facts += [("Period", _in_words(period))] if period else []
    (first, amount), *others = item.amounts
    is_bought = not item.record.answers.get("source", "").startswith("own_")
    if not (statement and period and is_bought and first.name == "amount"):
        title = "Production record" if item.record.block.name == SITES else "Data sheet"
        rows = [(question.title, "", _printed(typed)) for question, typed in item.amounts]
        return Page(company, title, subject, facts, ("Item", "", "Figure"), rows)
    # A supplier names the goods, not the factor or scenario chosen for them: "Pesticide" for "Pesticide, average".
    subject = capfirst(subject.rpartition(": ")[2].partition(", ")[0])
    facts = [("Customer", company), *facts, *((question.title, _printed(typed)) for question, typed in others)]
    months, (total, unit) = _months(*period), split_quantity(amount)
    if statement is DELIVERIES and len(months) < 12:
        months = months[:2]  # a farm buys at the start of its season
    chance = Random(item.place)  # the same figures on every run
    serial, rows = chance.randrange(1000, 9000), []
    for month, part in zip(months, _split(Decimal(total), len(months), chance), strict=True):
        day = f"{month:%Y-%m}" if statement.reference == "Bill" else str(month.replace(day=chance.randint(3, 26)))
        rows.append((day, f"EX-{month:%y%m}-{serial}", _printed(f"{part:f} {unit}")))
    headings = ("Date", statement.reference, "Quantity")
    return Page(statement.issuer, statement.title, subject, facts, headings, rows, total=_printed(amount))


def _site_list(sites: list[Item], namer: Namer) -> bytes:
    figures = [{question.title: typed for question, typed in site.amounts} for site in sites]
    titles = list(dict.fromkeys(title for row in figures for title in row))
    rows = [[namer.record(it.record), *map(row.get, titles)] for it, row in zip(sites, figures, strict=True)]
    return write_csv([["Name", *titles], *rows, [], [MARK]]).encode()


def _split(total: Decimal, count: int, chance: Random) -> list[Decimal]:
    """Uneven parts that add up exactly, because it is the running total that is rounded."""
    step = Decimal(1).scaleb(min(total.adjusted() - 2, int(total.as_tuple().exponent), 0) if total else 0)
    marks = list(accumulate((chance.randint(80, 120) for _part in range(count)), initial=0))
    return [after - before for before, after in pairwise((total * mark / marks[-1]).quantize(step) for mark in marks)]


def _period(record: Record) -> tuple[date, date] | None:
    """The nearest one. A PCR with one period for everything asks for it with the product."""
    for holder in (*record.lineage(), record.sheet.root[PRODUCT]):
        if period := holder.answers.get("period"):
            return date.fromisoformat(period["start"]), date.fromisoformat(period["end"])
    return None


def _months(start: date, end: date) -> list[date]:
    first, last = (day.year * 12 + day.month - 1 for day in (start, end))
    return [date(month // 12, month % 12 + 1, 1) for month in range(first, last + 1)]


def _in_words(period: tuple[date, date] | None) -> str:
    return " to ".join(map(str, period or ()))


def _printed(typed: str) -> str:
    number, unit = split_quantity(typed)
    return f"{Decimal(number):,f} {unit.replace('m3', 'm³')}".strip()


def _file_name(*words: str) -> str:
    """Short, since the verifier's table lists it in a narrow column."""
    return slugify(" ".join(words))
