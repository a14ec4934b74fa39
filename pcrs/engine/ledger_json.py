"""The ledger as JSON: compact for keeping, and spelt out for other programs."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from factors.common.messages import Message, Translate, gettext_noop
from factors.factor import Factor
from pcrs.engine.ledger import Indicator, Ledger, Line, Statement, Step
from pcrs.engine.problems import Problem, Severity

FORMAT = 1

_TAGS, _STEPS = Line._fields.index("tags"), Line._fields.index("steps")


def pack(ledger: Ledger) -> dict[str, Any]:
    """Lines are rows under one header, and the lines of a site share one list of steps."""
    chains: dict[tuple[Step, ...], int] = {}

    def row(line: Line) -> list[Any]:
        cells: list[Any] = list(line)
        cells[_TAGS], cells[_STEPS] = sorted(line.tags), chains.setdefault(line.steps, len(chains))
        return cells

    return {
        "format": FORMAT,
        "engine": ledger.engine,
        "gwp": ledger.gwp,
        "declared_unit": ledger.declared_unit.to_json(),
        "stages": list(ledger.stage_ids),
        "columns": list(Line._fields),
        "lines": [row(line) for line in ledger.lines],
        "asides": [row(line) for line in ledger.asides],
        "steps": [[step._asdict() for step in chain] for chain in chains],
        "problems": [{**_problem(problem), "message": problem.message.to_json()} for problem in ledger.problems],
        "factors": [factor.to_json() for factor in ledger.factors.values()],
        # Lists, since a database may not keep the order of an object's keys.
        "figures": [[name, value] for name, value in ledger.figures.items()],
        "indicators": [[name, it.value, it.by_stage, list(it.lacking)] for name, it in ledger.indicators.items()],
        "product": dict(ledger.product),
        "amount_unit": ledger.amount_unit,
        "documents": [
            [name, [{**statement._asdict(), "text": statement.text.to_json()} for statement in statements]]
            for name, statements in ledger.documents.items()
        ],
    }


def unpack(data: Mapping[str, Any]) -> Ledger:
    if data["format"] != FORMAT:
        raise ValueError(f"This release cannot read ledger format {data['format']}.")
    chains = [tuple(Step(**step) for step in chain) for chain in data["steps"]]

    tag_set: Callable[[tuple[str, ...]], frozenset[str]] = cache(frozenset)  # thousands of lines share a few

    def line(row: list[Any]) -> Line:
        fields = dict(zip(data["columns"], row, strict=True))
        fields["tags"], fields["steps"] = tag_set(tuple(fields["tags"])), chains[fields["steps"]]
        return Line(**fields)

    return Ledger(
        engine=data["engine"],
        gwp=data["gwp"],
        declared_unit=Message.from_json(data["declared_unit"]),
        stage_ids=tuple(data["stages"]),
        lines=tuple(map(line, data["lines"])),
        asides=tuple(map(line, data["asides"])),
        problems=tuple(
            Problem(**{**it, "severity": Severity(it["severity"]), "message": Message.from_json(it["message"])})
            for it in data["problems"]
        ),
        factors={factor["key"]: Factor.from_json(factor) for factor in data["factors"]},
        figures=dict(data["figures"]),
        indicators={name: Indicator(value, by, tuple(lacking)) for name, value, by, lacking in data["indicators"]},
        product=data["product"],
        amount_unit=data["amount_unit"],
        documents={
            name: tuple(Statement(**{**it, "text": Message.from_json(it["text"])}) for it in statements)
            for name, statements in data["documents"]
        },
    )


def _problem(problem: Problem) -> dict[str, Any]:
    names = ("place", "code", "clause", "reason", "reason_place")
    return {name: getattr(problem, name) for name in names} | {"severity": problem.severity.value}


def spell_out(ledger: Ledger, translate: Translate = gettext_noop) -> dict[str, Any]:
    """Emissions are kg CO2e per declared unit. While anything blocks the calculation, the sums are null."""
    complete = ledger.complete
    return {
        "format": FORMAT,
        "engine": ledger.engine,
        "gwp": ledger.gwp,
        "declared_unit": ledger.declared_unit.render(translate),
        "total": ledger.total,
        "partial_total": ledger.partial_total,
        "stages": ledger.stages if complete else dict.fromkeys(ledger.stage_ids),
        "figures": dict(ledger.figures),
        "gases": ledger.gases if complete else None,
        "flows": ledger.flows if complete else None,
        "biogenic_co2": ledger.biogenic_co2 if complete else None,
        "primary_share": ledger.primary_share if complete else None,
        "product": {**ledger.product, "amount_unit": ledger.amount_unit},
        "statements": {
            name: [statement.text.render(translate) for statement in statements]
            for name, statements in ledger.documents.items()
        },
        "lines": [_spelt_out(line, translate) for line in ledger.lines],
        "asides": [_spelt_out(line, translate) for line in ledger.asides],
        "factors": {key: factor.to_json() for key, factor in ledger.factors.items()},
        "problems": [
            {**_problem(problem), "message": problem.message.render(translate)} for problem in ledger.problems
        ],
    }


def _spelt_out(line: Line, translate: Translate) -> dict[str, Any]:
    steps = [{**step._asdict(), "title": translate(step.title)} for step in line.steps]
    return {"id": line.id, **line._asdict(), "title": translate(line.title), "tags": sorted(line.tags), "steps": steps}
