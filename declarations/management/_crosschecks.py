"""What `audit` works out again from the revisions and the trails, and so can check in rows of any age."""

import json
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.utils import translation

from declarations.documents.file_specs import file_specs_of
from declarations.exchange.pact.export import export
from declarations.exchange.pact.filters import terms_of
from declarations.exchange.pact.footprints import identity_of
from declarations.exchange.pact.models import Footprint
from declarations.exchange.supplies.reading import read_footprints
from declarations.models import Declaration, Finding, Reply, Revision, Supply, Verdict, Verification, Vote
from declarations.presentation.snapshot import Snapshot
from declarations.registry.models import Entry
from declarations.registry.offers import offer_of
from declarations.review.verifying.checklist import checklist_of
from declarations.review.voting import VOTED, additional_statements
from declarations.workflow import Action, R, V

_ONE_ACTION = timedelta(minutes=10)  # between a row's time and that of its entry
_DAY = timedelta(days=1)
_REPLIED = {
    Finding.State.ANSWERED: Action.ANSWERED,
    Finding.State.OPEN: Action.FOLLOWED_UP,
    Finding.State.CLOSED: Action.CLOSED,
}


def of_revision(revision: Revision) -> Iterator[str]:
    for check in (_people, _evidence, _findings, _verdicts, _acceptances, _votes):
        yield from check(revision)


def _entries(owner: Revision | Declaration, *actions: str) -> Any:
    return owner.history.filter(action__in=actions).order_by("pk")


def _against_trail(kind: str, rows: Iterable[tuple[Any, ...]], entries: Any) -> Iterator[str]:
    """Each row is given as the entry that it must have left: who, which action, and in which words."""
    stored, recorded = Counter(rows), Counter(entries.values_list("actor", "action", "detail"))
    for _actor, action, words in (stored - recorded).elements():
        yield f"a {kind} is not in the trail ({action} “{words[:80]}”)"
    for _actor, action, words in (recorded - stored).elements():
        yield f"a {kind} of the trail is missing ({action} “{words[:80]}”)"


def _differing(one: Any, other: Any, *names: str) -> str:
    return ", ".join(name for name in names if getattr(one, name) != getattr(other, name))


def _people(revision: Revision) -> Iterator[str]:
    submission = _entries(revision, Action.SUBMITTED).values_list("actor", flat=True)
    if list(submission) != [revision.submitted_by_id]:
        yield "the trail does not have its submission by this person"
    last = _entries(revision, Action.ASSIGNED, Action.CONFIRMED, Action.DECLINED, Action.RELEASED).last()
    is_assigned = last is not None and last.action in (Action.ASSIGNED, Action.CONFIRMED)
    is_another = is_assigned and last.action == Action.CONFIRMED and last.actor_id != revision.verifier_id
    if is_another or is_assigned != (revision.verifier_id is not None):
        yield "its verifier is not the one in the trail"


def _evidence(revision: Revision) -> Iterator[str]:
    """A later draft may describe a file anew, but never renames it."""
    submission = _entries(revision, Action.SUBMITTED).values("pk")[:1]
    is_edited = _entries(revision.declaration, Action.EDITED).filter(pk__gt=submission).exists()
    names = ("name",) if is_edited else ("name", "source", "period")
    for file in revision.declaration.evidence.all():
        frozen = revision.evidence.get(file.sha256)
        if frozen and (changed := [name for name in names if getattr(file, name) != frozen[name]]):
            yield f"its evidence “{frozen['name']}” was submitted with another {', '.join(changed)}"


def _findings(revision: Revision) -> Iterator[str]:
    findings = list(revision.findings.prefetch_related("replies"))
    said = (
        (it.raised_by_id, *((Action.NOTED_FOR_PANEL, "") if it.for_panel_only else (Action.QUERIED, it.text)))
        for it in findings
    )
    yield from _against_trail("finding", said, _entries(revision, Action.QUERIED, Action.NOTED_FOR_PANEL))
    for finding in findings:
        state = [Finding.State.OPEN, *(reply.state for reply in finding.replies.all())][-1]
        if finding.state != state or (state == Finding.State.CLOSED) != (finding.closed_at is not None):
            yield f"finding {finding.pk} is {finding.state}, but its thread leaves it {state}"


def _verdicts(revision: Revision) -> Iterator[str]:
    verdicts = list(revision.verdicts.values_list("given_by", "outcome"))
    entries = list(_entries(revision, Action.JUDGED).values_list("actor", "detail"))
    if len(verdicts) != len(entries):
        yield f"it has {len(verdicts)} verdicts, but the trail has {len(entries)}"
        return
    outcomes: dict[str, str] = {}  # an entry begins with the outcome, in the verifier's language
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            outcomes |= {str(it.label): it.value for it in Verdict.Outcome}
    for (person, outcome), (actor, detail) in zip(verdicts, entries, strict=True):
        if (person, outcome) != (actor, outcomes.get(detail.partition(":")[0], outcome)):
            yield f"a verdict differs from the trail's “{detail[:80]}”"


def _acceptances(revision: Revision) -> Iterator[str]:
    """An entry has the number of items, or the name of a single one, which may look like a number."""
    stored = Counter(revision.acceptances.values_list("accepted_by", flat=True))
    entries = list(_entries(revision, Action.ACCEPTED).values_list("actor", "detail"))

    def recorded(names: Collection[str] = ()) -> Counter[int]:
        counts: Counter[int] = Counter()
        for actor, detail in entries:
            is_count = re.fullmatch(r"[1-9]\d{0,2}(,\d{3})*", detail) and detail not in names
            counts[actor] += int(detail.replace(",", "")) if is_count else 1
        return counts

    most = recorded()
    if stored != most and not recorded({it.name for it in checklist_of(revision).items.values()}) <= stored <= most:
        yield f"its acceptances ({stored.total()}) are not those of the trail ({most.total()})"


def _votes(revision: Revision) -> Iterator[str]:
    votes = list(revision.votes.all())
    cast = ((it.voter_id, VOTED[Vote.Choice(it.choice)], it.reason) for it in votes)
    yield from _against_trail("vote", cast, _entries(revision, *VOTED.values()))
    for vote in votes:
        if vote.statements != (sorted(additional_statements(revision)) if vote.choice == Vote.Choice.APPROVE else []):
            yield f"vote {vote.pk} approves other additional statements than the revision has"
    decision = _entries(revision, Action.APPROVED, Action.RETURNED, Action.REJECTED).filter(actor=None).first()
    counted = [it for it in votes if it.has_counted]
    if not decision:
        is_sound = not counted
    elif decision.action == Action.APPROVED:
        is_sound = 2 * sum(it.choice == Vote.Choice.APPROVE for it in counted) > len(counted)
    else:
        is_sound = decision.detail == "\n\n".join(dict.fromkeys(it.message for it in counted if it.message))
    if not is_sound:
        yield "the votes that counted do not give the panel's decision"


def of_declaration(declaration: Declaration) -> Iterator[str]:
    """A thread runs on from one revision to the next."""
    replies = Reply.objects.filter(finding__revision__declaration=declaration).select_related("finding")
    said = ((it.author_id, _REPLIED[Finding.State(it.state)], it.text or it.finding.text) for it in replies)
    yield from _against_trail("reply", said, _entries(declaration, *_REPLIED.values()))
    edits = _entries(declaration, Action.STARTED, Action.EDITED, Action.UPLOADED, Action.SUBMITTED, Action.ANSWERED)
    if edits.exclude(actor__in=declaration.editors.all()).exclude(actor=None).exists():
        yield "someone who edited it is not among its editors, and so could review it"


def of_verification(verification: Verification) -> Iterator[str]:
    revision = verification.revision
    if revision.state != R.APPROVED:
        yield "its revision was not approved"
    published, withdrawn = (_entries(revision, it).first() for it in (Action.PUBLISHED, Action.WITHDRAWN))
    for name, at, entry in (
        ("publication", verification.published_at, published),
        ("withdrawal", verification.withdrawn_at, withdrawn),
    ):
        if bool(at) != bool(entry) or (at and abs(at - entry.at) > _ONE_ACTION):
            yield f"the time of its {name} is not the one in the trail"
    if verification.withdrawal_reason != (withdrawn.detail if withdrawn else ""):
        yield "the reason for its withdrawal is not the one in the trail"
    there = {(it.edition, it.language) for it in verification.documents.all()}
    for spec in file_specs_of(Snapshot(revision.declaration, revision)):
        for language, _name in settings.LANGUAGES if spec.is_made_on_approval else ():
            if (spec, language) not in there:
                yield f"its document {spec.kind} {language} is missing"
    yield from _listing(verification, is_published=published is not None)


def _listing(verification: Verification, is_published: bool) -> Iterator[str]:
    stored = Entry.objects.filter(verification=verification).first()
    if not (stored and is_published):
        if stored or is_published:
            yield "it is in the registry, but was never published" if stored else "its registry entry is missing"
        return
    derived = Entry.of(verification)
    # The other languages follow the catalogue of the day, so their checksum vouches for them.
    for entry in (stored, derived):
        entry.wording = entry.wording[settings.LANGUAGE_CODE]
    if names := _differing(
        stored, derived, "product", "company", "total", "pcr_slug", "wording", "words", "company_words"
    ):
        yield f"its registry entry differs from its revision in: {names}"


def of_footprint(footprint: Footprint) -> Iterator[str]:
    content, verification = json.loads(footprint.content_json), footprint.verification
    revision = verification.revision
    if verification.published_at is None or revision.declaration_id != footprint.declaration_id:
        yield "it belongs to no published verification of its product"
    snapshot = Snapshot(revision.declaration, revision)
    stored, derived = _facts(content), _facts(export(snapshot, identity_of(snapshot)))
    if names := sorted(name for name in stored.keys() | derived.keys() if stored.get(name) != derived.get(name)):
        yield f"it differs from its revision in: {', '.join(names)}"
    start, end = (datetime.fromisoformat(content[name]) for name in ("validityPeriodStart", "validityPeriodEnd"))
    if (content["id"], start, end) != (str(footprint.uuid), footprint.valid_from, footprint.valid_until):
        yield "its row and its content differ in the id or the validity"
    # Its days begin in whichever time zone the site had then.
    if start.date() < verification.valid_from - _DAY or end.date() > verification.valid_until + _DAY:
        yield f"it is valid for longer than {verification.code}"
    if set(footprint.terms.values_list("filter", "value")) != terms_of(content):
        yield "the terms that filters find it by differ from its content"
    is_replaced = Footprint.objects.filter(declaration=footprint.declaration_id, pk__gt=footprint.pk).exists()
    stands = not is_replaced and Verification.objects.filter(pk=verification.pk, state=V.PUBLISHED).exists()
    if stands == bool(footprint.deprecated_at):
        yield "it is deprecated, but nothing has ended it" if stands else "it has ended, but is not deprecated"


def _facts(content: dict[str, Any]) -> dict[str, Any]:
    """What follows from the revision alone. The company chooses the identifiers and the outbound logistics."""
    pcf = content["pcf"]
    figures = [name for name, value in pcf.items() if isinstance(value, str) and re.fullmatch(r"-?[\d.]+", value)]
    facts = {name: pcf.get(name) for name in (*figures, "declaredUnitOfMeasurement", "geographyCountry")}
    facts.pop("outboundLogisticsGhgEmissions", None)
    return facts | {name: content.get(name) for name in ("companyName", "productNameCompany")}


def of_supply(supply: Supply) -> Iterator[str]:
    offer, has_ended = supply.offer, supply.replaced_by_id is not None
    if (supply.key, supply.valid_until.isoformat()) != (offer.key, offer.valid_until):
        yield "its key or its last day does not fit its content"
    if supply.footprint_json:
        [received] = read_footprints(supply.footprint_json.encode(), "footprint.json")
        source = received.offer
        has_ended |= received.is_deprecated or (supply.told == Supply.Standing.SUPERSEDED and not supply.verification)
    elif supply.verification:
        source = offer_of(supply.verification)
    else:
        yield "its source is missing"
        return
    if names := _differing(offer, source, "reference", "is_verified", "amount", "unit", "mass", "parts"):
        yield f"it differs from its source in: {names}"
    if has_ended and not supply.is_deprecated:
        yield "it was superseded, but is not marked so"
    if supply.is_deprecated and not supply.footprint_json:
        yield "it is marked as superseded, which only an upload can be"
