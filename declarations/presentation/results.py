"""Views of a ledger that pages and documents share."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from declarations.presentation.snapshot import Snapshot
from declarations.presentation.wording import SEVERITIES, _substance
from factors.common.units import parse_unit
from factors.factor import Factor
from factors.flows import FLOWS
from pcrs.engine.ledger import Line
from pcrs.engine.problems import Problem
from pcrs.engine.wording import unit_label


@dataclass
class Bar:
    title: str
    co2e: float
    share: float  # of the sum
    width: float  # against the longest bar


def bars(values: Iterable[tuple[str, float]]) -> list[Bar]:
    parts = list(values)
    whole, longest = sum(value for _title, value in parts), max((value for _title, value in parts), default=0)
    return [
        Bar(title, value, value / whole if whole else 0, value / longest if value > 0 else 0) for title, value in parts
    ]


def stage_bars(snapshot: Snapshot) -> list[Bar]:
    stages = snapshot.definition.stages
    return bars((snapshot.translate(stages[name].title), value) for name, value in snapshot.ledger.stages.items())


def process_bars(snapshot: Snapshot) -> list[Bar]:
    """In the order of the stages. A process with lines in several has a bar in each."""
    definition, ledger, translate = snapshot.definition, snapshot.ledger, snapshot.translate
    parts = ledger.by(lambda line: (line.stage, line.process))
    stages_of = Counter(process for _stage, process in parts)

    def title(stage: str, process: str) -> str:
        name = translate(definition.root.members[process].title)
        return f"{name} ({translate(definition.stages[stage].title)})" if stages_of[process] > 1 else name

    return bars((title(*key), parts[key]) for key in sorted(parts, key=lambda key: ledger.stage_ids.index(key[0])))


def gas_bars(snapshot: Snapshot) -> list[Bar]:
    gases = sorted(snapshot.ledger.gases.items(), key=lambda gas: -gas[1])
    return bars((_(FLOWS[gas].title), co2e) for gas, co2e in gases if co2e)


@dataclass
class IndicatorChart:
    title: str
    clause: str
    value: float
    unit: str
    bars: list[Bar]  # by stage, in `unit`
    lacking: list[str]  # the factors that list none of its flows


def indicator_charts(snapshot: Snapshot) -> list[IndicatorChart]:
    definition, translate = snapshot.definition, snapshot.translate
    charts = []
    for name, indicator in snapshot.ledger.indicators.items():
        spec = definition.spec.indicators[name]
        unit = parse_unit(str(spec.unit))
        stages = [(stage, indicator.by_stage[stage]) for stage in snapshot.ledger.stage_ids]
        charts.append(
            IndicatorChart(
                title=translate(spec.title),
                clause=str(spec.clause),
                value=indicator.value / unit.size,
                unit=unit_label(unit.label, _substance(spec)),
                bars=bars((translate(definition.stages[stage].title), value / unit.size) for stage, value in stages),
                lacking=[snapshot.namer.factor(snapshot.ledger.factors[key]) for key in indicator.lacking],
            )
        )
    return charts


@dataclass
class LineRow:
    line: Line
    stage: str
    process: str
    trail: str  # below the process
    title: str
    factor: Factor | None
    factor_name: str
    share: float | None


def line_rows(snapshot: Snapshot, lines: Iterable[Line]) -> list[LineRow]:
    ledger, namer = snapshot.ledger, snapshot.namer
    rows = []
    for line in lines:
        process, *below = namer.trail(line.place)
        factor = ledger.factors.get(line.factor)
        rows.append(
            LineRow(
                line=line,
                stage=snapshot.translate(snapshot.definition.stages[line.stage].title),
                process=process,
                trail=" › ".join(below),
                title=snapshot.translate(line.title),
                factor=factor,
                factor_name=namer.factor(factor) if factor else "",
                share=line.co2e / ledger.total if ledger.total else None,
            )
        )
    return rows


@dataclass
class ProblemRow:
    problem: Problem
    severity: str
    where: str
    text: str
    url: str  # of its field, in a draft


def problem_rows(snapshot: Snapshot, problems: Iterable[Problem]) -> list[ProblemRow]:
    return [
        ProblemRow(
            problem,
            str(SEVERITIES[problem.severity]),
            snapshot.namer.place(problem.place) or snapshot.product_name,
            problem.message.render(snapshot.translate),
            "" if snapshot.revision else snapshot.form_url(problem.place),
        )
        for problem in problems
    ]


def stand_ins(snapshot: Snapshot) -> list[tuple[str, Factor]]:
    """The factors that stand in for one that is lacking, which every document discloses."""
    return [
        (snapshot.namer.factor(factor), factor) for factor in snapshot.ledger.factors.values() if factor.is_stand_in
    ]


def stand_in_share(snapshot: Snapshot) -> float:
    ledger = snapshot.ledger
    by_kind = ledger.by(lambda line: bool(line.factor) and ledger.factors[line.factor].is_stand_in)
    return by_kind.get(True, 0) / ledger.partial_total if ledger.partial_total else 0
