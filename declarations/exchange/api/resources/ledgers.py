from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from declarations.domain.audience import withheld_keys
from declarations.exchange.api.calls import Call, version_of
from declarations.exchange.api.errors import ApiError
from declarations.exchange.api.fields import Figure, Paging, display_field, display_figure, figures, names, search
from declarations.exchange.api.operations import operation, page_of
from declarations.exchange.api.resources.factors import FactorSerializer
from declarations.exchange.api.resources.pcrs import PcrReferenceSerializer
from declarations.models import Calculation, Programme
from declarations.presentation import results
from declarations.presentation.snapshot import Snapshot
from factors.common.jobs import Job
from pcrs.engine.ledger import Line
from pcrs.engine.problems import Problem, Severity
from pcrs.engine.wording import rounded

SEVERITIES = [it.value for it in Severity]
PLACE = "Only this place and what lies within it."


class JobSerializer(serializers.Serializer):
    status = serializers.ChoiceField(Job.Status.values)
    progress = serializers.IntegerField(help_text="In per cent.")
    created_at = serializers.DateTimeField()
    finished_at = serializers.DateTimeField(allow_null=True)


class StageSerializer(serializers.Serializer):
    id = serializers.CharField()
    title = serializers.CharField()
    co2e = Figure(allow_null=True)
    display = display_field(allow_null=True)


class LedgerSerializer(serializers.Serializer):
    """Emissions are kg CO2e per declared unit. While anything blocks the calculation, the sums are null."""

    pcr = PcrReferenceSerializer()
    factor_set = serializers.IntegerField()
    engine = serializers.CharField()
    gwp = serializers.CharField(help_text="The IPCC report whose global warming potentials apply.")
    declared_unit = serializers.CharField()
    complete = serializers.BooleanField()
    total = Figure(allow_null=True)
    total_display = display_field(allow_null=True)
    partial_total = Figure(help_text="What the lines so far come to. It is no footprint unless `complete`.")
    stages = StageSerializer(many=True)
    gases = figures("The total by gas.", allow_null=True)
    flows = figures("kg, or MJ of energy.", allow_null=True)
    biogenic_co2 = Figure(allow_null=True, help_text="Beside the total, never in it.")
    primary_share = Figure(allow_null=True, help_text="From 0 to 1.")
    stand_in_share = Figure(allow_null=True, help_text="From 0 to 1.")
    figures = figures("The PCR's own figures and indicators, in base units.")
    statements = serializers.DictField(child=names(), help_text="What each document will say.")
    obstacles = serializers.IntegerField(help_text="How many problems stop a submission.")


class StepSerializer(serializers.Serializer):
    title = serializers.CharField()
    value = Figure()
    unit = serializers.CharField()
    divides = serializers.BooleanField()


class LineSerializer(serializers.Serializer):
    id = serializers.CharField()
    place = serializers.CharField(help_text="The row or process that it came from.")
    where = serializers.CharField(help_text="That place in words.")
    title = serializers.CharField()
    stage = serializers.CharField()
    process = serializers.CharField()
    tags = names()
    entered = serializers.CharField(help_text="The amount as it was typed.")
    quantity = Figure(help_text="The site's total, in `unit`.")
    unit = serializers.CharField()
    steps = StepSerializer(many=True, help_text="From the site's total to the declared unit.")
    scale = Figure(help_text="The steps multiplied out.")
    factor = serializers.CharField(help_text="Its key. Empty for a direct emission, or a share of other lines.")
    flows = figures("Per declared unit. Null where they rest on licensed values.", allow_null=True)
    co2e = Figure()
    amount_class = serializers.CharField()
    factor_class = serializers.CharField()
    clause = serializers.CharField()


class ProblemSerializer(serializers.Serializer):
    place = serializers.CharField()
    where = serializers.CharField()
    code = serializers.CharField(help_text="A reason goes under this, in the `reasons` of the row or one above it.")
    severity = serializers.ChoiceField(SEVERITIES)
    stops_submission = serializers.BooleanField()
    message = serializers.CharField()
    clause = serializers.CharField()
    reason = serializers.CharField()


class LineQuery(Paging):
    stage = search("A stage's id.")
    process = search("A process's id.")
    factor = search("A factor's key.")
    place = search(PLACE)
    aside = serializers.BooleanField(default=False, help_text="Those that serve a figure and stay out of the total.")


class ProblemQuery(Paging):
    severity = serializers.ChoiceField(SEVERITIES, required=False)
    stops_submission = serializers.BooleanField(required=False)
    place = search(PLACE)


def require_done(job: Job) -> None:
    """An error and not a 202, which a careless client would take for the result."""
    if job.is_pending:
        waiting = ApiError(409, _("This is still being worked out. Ask again in a moment."), code="not_ready")
        waiting.headers["Retry-After"] = "1"
        raise waiting
    if job.status == Job.Status.FAILED:
        text = _("The job failed: %(cause)s Send a POST for it to try again.") % {"cause": _(job.error)}
        raise ApiError(409, text, code="job_failed")


def _job(call: Call) -> Calculation:
    call.tag(version_of(call.draft))
    return Calculation.of(call.draft)


def stored_result(call: Call) -> Snapshot:
    """A revision, or the worker's calculation of the draft as it stands."""
    if call.is_of_revision:
        return call.frozen
    job = _job(call)
    require_done(job)
    return Snapshot(call.declaration, job)


@operation(JobSerializer, tagged=True)
def get_calculation(call: Call) -> Calculation:
    """See how far the calculation of the draft has come.

    It is always that of the draft as it stands, and is queued if there is none yet.
    """
    return _job(call)


@operation(JobSerializer, status=202, tagged=True)
def calculate(call: Call) -> Calculation:
    """Queue the calculation of the draft, or try a failed one again."""
    job = _job(call)
    if job.status == Job.Status.FAILED:
        job.retry()
    return job


@operation(LedgerSerializer, tagged=True)
def get_ledger(call: Call) -> Any:
    """Read the result.

    A draft's is `not_ready` until its calculation is done, so an older result is never given for newer answers.
    """
    snapshot = stored_result(call)
    ledger, translate = snapshot.ledger, snapshot.translate
    digits = (getattr(snapshot.revision, "verification", None) or Programme.load()).significant_digits
    stages: dict[str, Any] = ledger.stages if ledger.complete else dict.fromkeys(ledger.stage_ids)
    sums = {name: getattr(ledger, name) for name in ("gases", "flows", "biogenic_co2", "primary_share")}
    sums["stand_in_share"] = results.stand_in_share(snapshot)
    return {
        **{name: getattr(ledger, name) for name in ("engine", "gwp", "complete", "total", "partial_total", "figures")},
        **(sums if ledger.complete else dict.fromkeys(sums)),
        "pcr": snapshot.pcr,
        "factor_set": snapshot.factor_set.number,
        "declared_unit": ledger.declared_unit.render(translate),
        "total_display": display_figure(ledger.total, digits),
        "stages": [stage_shown(snapshot, name, co2e, digits) for name, co2e in stages.items()],
        "statements": {
            name: [rounded(it.text, digits).render(translate) for it in said] for name, said in ledger.documents.items()
        },
        "obstacles": len(ledger.obstacles),
    }


def stage_shown(snapshot: Snapshot, name: str, co2e: float | None, digits: int) -> dict[str, Any]:
    title = snapshot.translate(snapshot.definition.stages[name].title)
    return {"id": name, "title": title, "co2e": co2e, "display": display_figure(co2e, digits)}


@operation(page_of(LineSerializer), query=LineQuery, tagged=True)
def list_lines(call: Call) -> Any:
    """List the ledger's lines.

    A draft's pages belong together as long as they have the same ETag.
    """
    snapshot = stored_result(call)
    ledger, translate = snapshot.ledger, snapshot.translate
    withheld = withheld_keys(ledger.factors)

    def shown(line: Line) -> dict[str, Any]:
        return line._asdict() | {
            "id": line.id,
            "where": snapshot.namer.place(line.place),
            "title": translate(line.title),
            "tags": sorted(line.tags),
            "steps": [step._replace(title=translate(step.title)) for step in line.steps],
            "flows": line.flows if withheld.isdisjoint(line.factor_quantities) else None,
        }

    lines = [
        it
        for it in (ledger.asides if call.query["aside"] else ledger.lines)
        if call.matches(stage=it.stage, process=it.process, factor=it.factor) and call.is_within(it.place)
    ]
    return call.page(lines, shown)


@operation(page_of(ProblemSerializer), query=ProblemQuery, tagged=True)
def list_problems(call: Call) -> Any:
    """List what is missing or wrong, or deserves a look, the gravest first."""
    snapshot = stored_result(call)

    def shown(problem: Problem) -> dict[str, Any]:
        same = ("place", "code", "severity", "stops_submission", "clause", "reason")
        words = {"where": snapshot.namer.place(problem.place), "message": problem.message.render(snapshot.translate)}
        return {name: getattr(problem, name) for name in same} | words

    problems = [
        it
        for it in snapshot.ledger.problems
        if call.matches(severity=it.severity, stops_submission=it.stops_submission) and call.is_within(it.place)
    ]
    return call.page(problems, shown)


@operation(page_of(FactorSerializer), query=Paging, tagged=True)
def list_factors_used(call: Call) -> Any:
    """List the factors that the lines use, with the applicant's own and those that the PCR prints."""
    return call.page(sorted(stored_result(call).ledger.factors.values(), key=lambda it: it.key))
