"""Checks that what is stored is what was frozen: trails, published versions, revisions, files and other rows."""

import hashlib
import json
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from django.apps import apps
from django.db.models.fields.files import FieldFile

from declarations.documents.models import Document
from declarations.domain.factor_uses import Use, trace
from declarations.exchange.pact.models import Footprint
from declarations.management import _crosschecks
from declarations.models import (
    AuditEntry,
    Declaration,
    Evidence,
    Mark,
    Programme,
    ProgrammeEntry,
    Revision,
    Supply,
    Verification,
    _checksums,
)
from declarations.models.audit import TrailEntry
from declarations.services.supply_chain import supplies_of
from declarations.workflow import MOVES, Action, R, V
from factors.common._consistent_reads import one_moment
from factors.common.canonical import canonical, digest
from factors.factor import Factor
from factors.models import FactorSet, digest_of
from pcrs.engine import ENGINE_VERSION
from pcrs.engine.ledger_json import pack
from pcrs.models import PcrVersion

# Powers and logarithms may differ in their last digits from one machine to another.
TOLERANCE = 1e-12
HEAVY = ("revision__answers_json", "revision__ledger_json")


class Drift(str):
    """A result that a later engine works out differently. The record itself is sound."""


@dataclass
class AuditReport:
    checked: dict[str, int] = field(default_factory=dict)
    differences: list[str] = field(default_factory=list)
    drift: list[str] = field(default_factory=list)

    def check(
        self, kind: str, things: Iterable[Any], name: Callable[[Any], str], faults: Callable[[Any], Iterable[str]]
    ) -> None:
        self.checked[kind] = 0
        for thing in things:
            self.checked[kind] += 1
            try:
                for fault in faults(thing):
                    (self.drift if isinstance(fault, Drift) else self.differences).append(f"{name(thing)}: {fault}")
            except Exception as error:  # one damaged row must not hide the others
                self.differences.append(f"{name(thing)}: cannot be read ({type(error).__name__}: {error})")


def audit() -> AuditReport:
    report = _audit_tables()
    # The disk has no "one moment": a user may remove a file while the audit runs, so this asks for its row afresh.
    report.check(
        "evidence files",
        list(Evidence.objects.only("declaration", "name", "file", "sha256", "size")),
        lambda it: f"Evidence “{it.name}” of declaration {it.declaration_id}",
        _evidence,
    )
    return report


@one_moment()
def _audit_tables() -> AuditReport:
    report = AuditReport()
    documents = Document.objects.exclude(sha256="").select_related("verification")
    report.check("PCR versions", PcrVersion.objects.iterator(10), lambda it: f"PCR {it.slug} {it.number}", _pcr)
    report.check("factor sets", FactorSet.objects.all(), lambda it: f"Factor set {it.number}", _factor_set)
    report.check("revisions", Revision.objects.order_by("pk").iterator(10), _revision_name, _revision)
    report.check(
        "documents",
        documents.iterator(),
        lambda it: f"Document {it.verification.code} {it.kind} {it.language}",
        lambda it: _file(it.file, it.sha256),
    )
    report.check(
        "verifications",
        Verification.objects.iterator(),
        lambda it: f"Verification {it.code}",
        _crosschecks.of_verification,
    )
    report.check(
        "PACT footprints",
        Footprint.objects.iterator(100),
        lambda it: f"PACT footprint {it.uuid}",
        _crosschecks.of_footprint,
    )
    report.check(
        "suppliers' results",
        Supply.objects.iterator(100),
        lambda it: f"Supplier's result {it.key}",
        _crosschecks.of_supply,
    )
    report.check("marks", Mark.objects.iterator(10), lambda it: f"Mark {it.pk}", _mark)
    report.check(
        "declaration trails",
        Declaration.objects.iterator(),
        lambda it: f"Trail of “{it.name}” ({it.pk})",
        _declaration,
    )
    report.check(
        "programme trail",
        [Programme.load()],
        lambda it: "Trail of the programme",
        _programme,
    )
    tables = map(apps.get_model, _checksums.TABLES)
    report.check("tables with checksums", tables, lambda it: f"Table {it._meta.db_table}", _checksums.faults)
    return report


def _pcr(pcr: PcrVersion) -> Iterator[str]:
    if digest(json.loads(pcr.files)) != pcr.digest:
        yield "its files differ from its digest"


def _factor_set(factor_set: FactorSet) -> Iterator[str]:
    # From the rows, and not from the copy that this process may hold.
    stored = factor_set.stored.values_list("key", "content")
    if digest_of({key: Factor.from_json(content) for key, content in stored}) != factor_set.digest:
        yield "its factors differ from its digest"


def _mark(mark: Mark) -> Iterator[str]:
    if hashlib.sha256(mark.content).hexdigest() != mark.pk:
        yield "the picture differs from its digest"


def _file(file: FieldFile, sha256: str) -> Iterator[str]:
    try:
        with file.open() as content:
            found = hashlib.file_digest(content, "sha256").hexdigest()
    except FileNotFoundError:
        yield f"the file {file.name} is missing"
    else:
        if found != sha256:
            yield f"the file {file.name} differs from its digest"


def _evidence(evidence: Evidence) -> Iterator[str]:
    if faults := list(_file(evidence.file, evidence.sha256)):
        yield from faults if Evidence.objects.filter(pk=evidence.pk).exists() else ()
    elif evidence.file.size != evidence.size:
        yield "its size is not that of its file"


def _declaration(declaration: Declaration) -> Iterator[str]:
    entries = AuditEntry.objects.filter(declaration=declaration).select_related("revision").defer(*HEAVY)
    yield from _trail(entries, declaration.trail_digest)
    if not declaration.trail_digest:
        yield "it has no entries"
    yield from _crosschecks.of_declaration(declaration)


def _programme(programme: Programme) -> Iterator[str]:
    yield from _trail(ProgrammeEntry.objects.all(), programme.trail_digest)
    if programme.last_serial < (issued := Verification.objects.count()):
        yield f"its last serial is {programme.last_serial}, but {issued} IDs were given"


def _trail(entries: Any, last: str) -> Iterator[str]:
    previous, digests = "", set()
    entry: TrailEntry
    for entry in entries.order_by("pk"):
        if entry.compute_digest(previous) != entry.digest:
            yield f"entry {entry.pk} ({entry.action}) was changed, or the one before it was removed"
        previous = entry.digest
        digests.add(previous)
    if last and last not in digests:
        yield "its last entries were removed"
    elif last != previous:
        yield "entries were inserted at its end"


def _revision_name(revision: Revision) -> str:
    return f"Revision {revision.number} of “{revision.product_name}” ({revision.declaration_id})"


def _revision(revision: Revision) -> Iterator[str]:
    if revision.compute_digest() != revision.digest:
        yield "its content differs from its digest"
    if revision.total != revision.ledger.total:
        yield f"its total is {revision.total} kg, but its ledger comes to {revision.ledger.total} kg"
    uploaded = revision.declaration.evidence.values_list("sha256", flat=True)
    for sha256 in sorted(set(revision.evidence) - set(uploaded)):
        yield f"its evidence “{revision.evidence[sha256]['name']}” is missing"
    yield from _supplies(revision)
    yield from _states(revision)
    yield from _crosschecks.of_revision(revision)
    yield from _recalculation(revision)


def _supplies(revision: Revision) -> Iterator[str]:
    offered = {it.key: it for supply in supplies_of(revision.declaration, revision) for it in supply.offer.factors()}
    for key, pinned in revision.read_supplies().items():
        if key not in offered or (offered[key].per, offered[key].flows) != (pinned.per, pinned.flows):
            yield f"its supplier's result “{pinned.name}” differs from the record of it"


def _states(revision: Revision) -> Iterator[str]:
    """Statuses and terms stand outside the digest, so the trail vouches for them."""
    entries = list(revision.history.order_by("pk").values_list("action", "detail"))
    ends = [MOVES[Action(action)].ends for action, _detail in entries if action in MOVES]
    stored = Revision.objects.values("state", "verification__state").get(pk=revision.pk)
    expected = [R.SUBMITTED, *(state for state in ends if state in R.values)][-1]
    if stored["state"] != expected:
        yield f"its status is {stored['state']}, but its trail ends at {expected}"
    if stored["verification__state"] is None:
        if expected == R.APPROVED:
            yield "its verification is missing"
        return
    verification = revision.verification
    if (Action.ISSUED, verification.terms) not in entries:
        yield f"its verification reads “{verification.terms}”, which was not issued"
    expected = [V.VERIFIED, *(state for state in ends if state in V.values)][-1]
    if stored["verification__state"] != expected:
        yield f"its verification is {stored['verification__state']}, but its trail ends at {expected}"


def _recalculation(revision: Revision) -> Iterator[str]:
    _sheet, ledger, uses = trace(revision.pcr.definition, revision.read_answers(), revision.factors)
    again, stored = json.loads(canonical(pack(ledger))), json.loads(revision.ledger_json)
    again["uses of factors"] = [list(use) for use in uses]
    stored["uses of factors"] = [list(use) for use in sorted(revision.factor_uses.values_list(*Use._fields))]
    parts = sorted(
        key for key in (again.keys() | stored.keys()) - {"engine"} if not _same(again.get(key), stored.get(key))
    )
    if parts:
        text = (
            f"engine {revision.engine} gave {revision.total} kg, engine {ENGINE_VERSION} gives "
            f"{'no total' if ledger.total is None else f'{ledger.total} kg'}; they differ in: {', '.join(parts)}"
        )
        yield Drift(text) if _version(revision.engine) < _version(ENGINE_VERSION) else text


def _version(engine: str) -> list[int]:
    return [int(part) for part in engine.split(".")]


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_same(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=TOLERANCE)
    return bool(one == other)
