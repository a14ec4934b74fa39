"""What a PCR's public page says, described apart from any HTML."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from factors.common.messages import PLACEHOLDER
from factors.common.numbers import format_number
from pcrs.engine import clause_map
from pcrs.engine.expressions import Node
from pcrs.engine.model import DATA_CLASS, PRODUCT, Block, Definition, Question, Value
from pcrs.engine.schema import ConstantSpec
from pcrs.engine.tables import LookupColumn, LookupTable
from pcrs.engine.wording import unit_label
from pcrs.words import DefinitionWording, questions_behind

HOW = {
    "calculated": gettext_lazy("Calculated"),
    "checked": gettext_lazy("Checked automatically"),
    "stated": gettext_lazy("Stated on a document"),
    "judged": gettext_lazy("Judged by the verifier"),
}


class PageEntry(NamedTuple):
    """A titled thing on the page. What `rows` holds depends on the section."""

    anchor: str
    title: str
    clause: str = ""
    text: str = ""
    remark: str = ""
    rows: Any = ()


class PageCell(NamedTuple):
    text: str
    is_number: bool = False


class Contents:
    def __init__(self, definition: Definition) -> None:
        self.definition, self.spec, self.words = definition, definition.spec, DefinitionWording(definition)
        self.translate = self.words.translate
        self.title, self.summary, self.notice = map(
            self.translate, (self.spec.title, self.spec.summary, self.spec.notice)
        )

    def scope(self) -> list[tuple[str, str]]:
        spec, product = self.spec, self.definition.root.members[PRODUCT]
        basis = product.members["gwp"] if isinstance(product, Block) else None
        stages = self.definition.stages.values()
        facts = {
            _("Declared unit"): self.words.template(self.definition.declared_unit),
            _("Stages"): " → ".join(self.translate(stage.title) for stage in stages),
            _("Global warming potentials"): self.words.value(spec.gwp, basis) if isinstance(basis, Value) else "",
            _("Rests on"): spec.standard,
            _("Issued by"): self.translate(spec.issuer),
            _("Released"): spec.released,
            _("Further results"): " · ".join(
                self.translate(it.title) for it in (*spec.indicators.values(), *spec.figures.values())
            ),
            _("Documents"): ", ".join(self.translate(it.title) for it in self.definition.documents.values()),
        }
        return [(title, text) for title, text in facts.items() if text]

    def stages(self) -> Iterator[PageEntry]:
        emitting = {rule.stage for block in self.definition.root.walk() for rule in block.lines}
        for stage in self.definition.stages.values():
            texts = [self.translate(stage.spec.help), self.words.condition(stage)]
            if stage.name in emitting and not stage.processes:
                texts.append(_("Its emissions follow from what is entered in the other stages."))
            yield PageEntry(
                f"stages.{stage.name}",
                self.translate(stage.title),
                stage.clause,
                " ".join(filter(None, texts)),
                _("Before the factory gate") if stage.spec.before_gate else _("After the factory gate"),
                [self._process(block) for block in stage.processes],
            )

    def _process(self, block: Block) -> PageEntry:
        def tables(outer: Block) -> Iterator[str]:
            for child in outer.children:
                if child.repeats and child.lines and "haul" not in child.tags:
                    yield self.translate(child.title)
                elif not child.scenario_of:
                    yield from tables(child)

        facts = {
            _("Covers"): " · ".join(dict.fromkeys(tables(block))),
            _("Who has these data"): self.translate(block.spec.ask),
            _("Data"): "" if block.asks else _("None to enter: it follows from the other answers."),
        }
        rows = [(title, text) for title, text in facts.items() if text]
        title, help_text = self.translate(block.title), self.translate(block.spec.help)
        return PageEntry(f"processes.{block.name}", title, block.clause, help_text, self.words.condition(block), rows)

    @cached_property
    def scenarios(self) -> list[PageEntry]:
        uses: dict[str, list[Block]] = {name: [] for name in self.spec.scenarios}
        for block in self.definition.root.walk():
            if block.scenario_of:
                uses[block.name].append(block)
        entries = []
        for name, blocks in ((name, blocks) for name, blocks in uses.items() if blocks):
            first = blocks[0]
            processes = dict.fromkeys(self.translate(list(it.lineage())[-2].title) for it in blocks)
            # A figure that the place of use brings is not the scenario's own.
            first_use, *other_uses = ([self._figures(block) for block in it.walk()] for it in blocks)
            elsewhere = [{figure for part in use for figure in part} for use in other_uses]
            parts = [
                ("" if block is first else self.translate(block.title), figures)
                for block, part in zip(first.walk(), first_use, strict=True)
                if (figures := [figure for figure in part if all(figure in use for use in elsewhere)])
            ]
            title, help_text = self.translate(first.title), self.translate(first.spec.help)
            entries.append(PageEntry(f"scenarios.{name}", title, first.clause, help_text, " · ".join(processes), parts))
        return entries

    def _figures(self, block: Block) -> list[tuple[str, str]]:
        """What a part of a scenario fixes, what it leaves to the applicant, and the printed figures that it uses."""
        found: dict[str, str] = {}
        formulas: list[Node | None] = [node for rule in block.lines for node in (rule.amount, rule.factor)]
        for member in block.members.values():
            if not isinstance(member, Value) or member.never_applies or member.name == DATA_CLASS:
                continue
            if block.spec.preset and member.name in block.spec.given and member.name not in block.spec.preset:
                continue  # the kind fixes it everywhere, as it does the rule for a truck's load
            formula, title = member.formula, self.translate(member.title)
            if formula is None:
                found[title] = _("The applicant's answer")
            elif not formula.is_constant:
                formulas.append(formula)
                if isinstance(member, Question) and member.type.kind != "yes_no":
                    behind = self.words.quoted(it.title for it in questions_behind(formula))
                    found[title] = _("From %(answers)s") % {"answers": ", ".join(behind[:4]) or "…"}
            elif self._is_figure(member, formula.constant):
                found[title] = self.words.value(formula.constant, member)
        for node in (node for formula in formulas if formula for node in formula.walk() if node.is_constant):
            if node.op == "name" and isinstance(node.subject.target.spec, ConstantSpec):
                found[self.translate(node.subject.target.title)] = self.words.value(node.constant, node.subject.target)
            elif node.op == "cell" and isinstance(node.constant, float):
                label = node.subject.unit.label
                found[self.translate(node.subject.title)] = f"{self._cell(node.subject, node.constant).text} {label}"
            elif node.constant in self.spec.factors:
                factor = self.spec.factors[node.constant]
                flows = ", ".join(f"{amount} {flow}" for flow, amount in factor.flows.items())
                found[self.translate(factor.title)] = f"{flows} / {factor.per}"
        return list(found.items())

    @staticmethod
    def _is_figure(member: Value, value: Any) -> bool:
        if isinstance(member, Question):
            return value is not None and not isinstance(value, bool)
        return isinstance(value, float) and member.unit is not None and not (member.unit.symbol == "%" and value == 1)

    @cached_property
    def constants(self) -> list[PageEntry]:
        return [
            PageEntry(f"constants.{name}", self.translate(it.title), it.clause, unit_label(it.value, it.of))
            for name, it in self.spec.constants.items()
        ]

    @cached_property
    def factors(self) -> list[PageEntry]:
        return [
            PageEntry(
                f"factors.{key}",
                self.translate(it.title),
                it.clause,
                ", ".join(f"{amount} {flow}" for flow, amount in it.flows.items()) + f" / {it.per}",
            )
            for key, it in self.spec.factors.items()
        ]

    def tables(self) -> Iterator[PageEntry]:
        """The first row of each holds the headings."""
        for name, spec in self.spec.tables.items():
            table = LookupTable(name, spec)
            columns = [it for it in table.columns.values() if any(cell is not None for cell in it.cells.values())]
            head = [
                PageCell(
                    self.translate(it.title) + (f" ({it.unit.label})" if it.unit and it.unit.label else ""),
                    bool(it.unit),
                )
                for it in columns
            ]
            rows = [
                (self.translate(title), [self._cell(column, column.cells[key]) for column in columns])
                for key, title in table.titles.items()
            ]
            title = self.translate(spec.title) or name
            yield PageEntry(
                f"tables.{name}", title, spec.clause, self.translate(spec.help), rows=[(_("Name"), head), *rows]
            )
        for name, indicator in self.spec.indicators.items():
            weights = [(flow, [PageCell(format_number(weight), True)]) for flow, weight in indicator.weights.items()]
            heading = (_("Flow"), [PageCell(unit_label(indicator.unit, indicator.of), True)])
            title, help_text = self.translate(indicator.title), self.translate(indicator.help)
            yield PageEntry(f"indicators.{name}", title, indicator.clause, help_text, rows=[heading, *weights])

    @staticmethod
    def _cell(column: LookupColumn, value: Any) -> PageCell:
        if value is None:
            return PageCell("—", bool(column.unit))
        if column.unit:
            return PageCell(format_number(value / column.unit.size, 10), True)
        return PageCell((_("Yes") if value else _("No")) if isinstance(value, bool) else value)

    @cached_property
    def clauses(self) -> list[PageEntry]:
        """`anchor` is how each is met, and `rows` what it points at."""
        targets = clause_map.targets(self.definition)
        shown = {it.anchor for it in (*self.scenarios, *self.factors, *self.tables(), *self.stages())}
        shown |= {f"processes.{it.name}" for stage in self.definition.stages.values() for it in stage.processes}

        def target(path: str) -> PageEntry:
            steps = path.split(".")
            ways = [".".join(steps[:count]) for count in range(1, len(steps) + 1)]
            titles = [self._plain(targets[way].title) for way in ways if way in targets]
            anchor = next((it for it in (path, f"constants.{path}", f"processes.{steps[0]}") if it in shown), "")
            return PageEntry(anchor, _("Declared unit") if path == "declared_unit" else " › ".join(titles) or path)

        shown |= {it.anchor for it in self.constants}
        return [
            PageEntry(it.how, self.translate(it.text), it.clause, remark=str(HOW[it.how]), rows=[*map(target, it.by)])
            for it in self.spec.clauses
        ]

    def clause_counts(self) -> list[tuple[str, int]]:
        return [(str(title), sum(it.how == how for it in self.spec.clauses)) for how, title in HOW.items()]

    def readings(self) -> list[PageEntry]:
        return [
            PageEntry("", self._plain(it.subject), it.clause, self.translate(it.text))
            for it in clause_map.readings(self.definition)
        ]

    def _plain(self, text: str) -> str:
        return PLACEHOLDER.sub("…", self.translate(text))
