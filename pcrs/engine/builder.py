"""Builds a definition from its spec: binds every expression, and checks names, dimensions and cycles."""

import ast
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from factors.common.messages import PLACEHOLDER, FileError
from factors.common.messages import gettext_noop as _
from factors.common.units import MASS, PLAIN
from factors.flows import FLOWS
from pcrs.engine import analysis
from pcrs.engine.answers import reader
from pcrs.engine.binding import Scope
from pcrs.engine.essentials import check_essentials
from pcrs.engine.expressions import NOTHING, ExpressionError, Kind, Node, Type, common_type, expect, literal, parse
from pcrs.engine.faults import BuildProgress, GiveUpError, blame
from pcrs.engine.functions import DENSITY, as_measure
from pcrs.engine.kinds import TOO_LARGE, unknown
from pcrs.engine.layout import Layout
from pcrs.engine.model import (
    DATA_CLASS,
    RESERVED,
    Block,
    Check,
    Definition,
    DocumentRule,
    LineRule,
    Member,
    Named,
    Question,
    ScaleStep,
    Stage,
    StatementRule,
    Template,
    Value,
)
from pcrs.engine.operators import dimension_of, plain
from pcrs.engine.schema import CheckSpec, DataRule, DefinitionSpec, DocumentSpec, Element, LineSpec, ValueSpec
from pcrs.engine.sheet import computer
from pcrs.engine.tables import LookupTable, printed_factor, quantity_at, unit_at
from pcrs.engine.yaml_file import fault_at

MAX_SIZE = 300_000  # of all expressions together, once the kinds are filled in


def build(spec: DefinitionSpec, japanese: Mapping[str, str]) -> Definition:
    builder = _Builder(spec)
    with suppress(GiveUpError), builder.progress.collecting():
        definition = builder.build(japanese)
        if not builder.progress.faults:
            builder.progress.faults += check_essentials(definition.root)
        if not builder.progress.faults:
            analysis.trace_dependencies(definition)
            analysis.measure_blocks(definition.root)
            return definition
    raise FileError(*builder.progress.faults)


class _Builder:
    def __init__(self, spec: DefinitionSpec) -> None:
        self.spec = spec
        self.tables = {str(name): LookupTable(name, table) for name, table in spec.tables.items()}
        self.layout = Layout(spec, self.tables)
        self.root = self.layout.root()
        self.selectors = {*spec.stages, *(block.name for block in self.layout.blocks if block.parent is self.root)}
        for block in self.layout.blocks:
            tags = [*block.spec.tags, *(tag for line in block.spec.lines.values() for tag in line.tags)]
            tags += [block.source] if block.spec.aside else []
            for tag in (tag for tag in tags if tag in spec.stages):
                raise fault_at(tag, _("“{name}” is a stage, so it cannot be a tag too."), name=tag)
            self.selectors |= {*tags}
        self.progress = BuildProgress()
        self.later: list[tuple[Value, Type]] = []
        self.size = 0

    def build(self, japanese: Mapping[str, str]) -> Definition:
        spec, root = self.spec, self.root
        for block in self.layout.blocks:
            self.build_block(block)
        for member, type_ in self.later:
            with self.progress.collecting(), blame(member.source, member):
                common_type(member.type, type_)
        for name in spec.indicators:
            with self.progress.collecting():
                self.check_indicator(name)
        assert spec.declared_unit is not None
        with blame(spec.id, root):
            return Definition(
                spec=spec,
                root=root,
                stages={str(name): self.stage(name) for name in spec.stages},
                figures={str(name): self.figure(name) for name in spec.figures},
                documents={str(name): self.document(name, it) for name, it in spec.documents.items()},
                declared_unit=self.template(spec.declared_unit.text, root),
                product_facts=self.product_facts(),
                printed_factors={str(key): printed_factor(key, it, spec.code) for key, it in spec.factors.items()},
                factor_uses=analysis.factor_uses(root),
                japanese=japanese,
            )

    # What binding asks for.

    def complete(self, member: Member) -> None:
        self.progress.once(member, "", self.build_member)

    def complete_scale(self, block: Block) -> None:
        self.progress.once(block, " (scale)", self.build_scale)

    def check_later(self, member: Value, type_: Type) -> None:
        self.later.append((member, type_))

    def count_node(self) -> None:
        self.size += 1
        if self.size > MAX_SIZE:
            self.progress.faults += fault_at(self.spec.id, TOO_LARGE).faults
            raise GiveUpError

    # Expressions.

    def bind(self, text: str, owner: Named, *kinds: Kind) -> Node:
        scope = Scope(self, owner.parent or self.root, owner if isinstance(owner, Value) else None)
        with blame(text, owner):
            node = scope.bind_text(str(text).removeprefix("="))
            return expect(node, *kinds) if kinds else node

    def bind_applies(self, owner: Named) -> None:
        if owner.spec.applies_when:
            owner.applies = self.bind(owner.spec.applies_when, owner, "yes_no")

    def answer(self, text: str, question: Question) -> Node:
        """A definition's own answer to a question: as an applicant would type it, or a formula after "="."""
        wanted = question.type
        with blame(text, question):
            if not text.startswith("="):
                return literal(reader(question)(str(text), "thousands"), wanted)
            node = self.bind(text, question)
            if wanted.kind == "measure":
                return expect(node, "number", "measure")
            common_type(wanted, node.type)
            options = frozenset() if node.type == NOTHING else node.type.options
            if wanted.options and (options is None or not options <= wanted.options):
                raise ExpressionError(_("the answer must be one of {known}"), known=", ".join(sorted(wanted.options)))
            return replace(node, type=wanted)

    def template(self, text: str, block: Block, owner: Named | None = None) -> Template:
        with blame(text, owner or block):
            names = {name: Scope(self, block).bind_text(name) for name in PLACEHOLDER.findall(text)}
            for name, node in names.items():
                if node.op != "name":
                    raise ExpressionError(_("give {name} a name under `values`, and use that in the text"), name=name)
        return Template(str(text), names)

    # Members.

    def build_member(self, member: Member) -> None:
        self.bind_applies(member)
        if isinstance(member, Question):
            self.build_question(member)
        elif isinstance(member, Value) and isinstance(member.spec, ValueSpec):
            if not member.spec.formula:
                raise fault_at(member.source, _("{path} needs a formula."), path=member.path)
            member.formula = self.bind(member.spec.formula, member)
            member.type = member.formula.type
            if member.formula.op == "name":
                member.options = member.formula.subject.target.options
            if member.unit:
                with blame(member.spec.formula, member):
                    member.type = common_type(Type("number", member.unit.dimension), member.type)
        member.compute = computer(member)

    def build_question(self, question: Question) -> None:
        spec = question.spec
        question.at_least = self.limit(spec.at_least, question) or 0
        is_share = question.unit is not None and question.unit.symbol == "%"
        question.at_most = self.limit(spec.at_most, question) if spec.at_most else 1.0 if is_share else None
        given = self.layout.given.get(question)
        if given is None and spec.default:
            default = self.answer(spec.default, question)
            question.default = as_measure(default) if question.type.kind != default.type.kind == "number" else default
        if given is not None:
            question.formula = self.answer(given, question)
        elif question in self.layout.given:
            if not (question.default or spec.optional) and analysis.may_hold(question.applies):
                assert question.parent is not None
                raise fault_at(question.parent.source, _("{path} must be preset too."), path=question.path)
            question.formula = question.default or literal(None, question.type)
        if question.formula:
            question.type = question.type if question.formula.type == NOTHING else question.formula.type
        else:
            question.read = reader(question)

    def limit(self, text: str, question: Question) -> float | None:
        if not text:
            return None
        number, unit = quantity_at(text)
        if question.type != Type("number", unit.dimension):
            raise fault_at(text, _("{path}: the limit must be in the question's unit."), path=question.path)
        return number

    def usual(self, text: str, question: Question) -> Node:
        if not question.units:
            raise fault_at(text, _("{path}: only a number has a usual figure."), path=question.path)
        if text.startswith("="):
            return self.bind(text, question, "number")
        number, unit = quantity_at(text)
        return literal(number, Type("number", unit.dimension))

    # Blocks.

    def build_block(self, block: Block) -> None:
        for member in block.members.values():
            with self.progress.collecting():
                self.complete(member)
                if isinstance(member, Question) and not member.formula and not member.never_applies:
                    member.usual = tuple(self.usual(text, member) for text in member.spec.usual)
                    block.questions.append(member)
                elif isinstance(member, Block) and not member.never_applies:
                    block.children.append(member)
        with self.progress.collecting():
            self.complete_scale(block)
            for name, line in block.spec.lines.items():
                with self.progress.collecting():
                    block.lines += [rule for rule in [self.line(name, line, block)] if not rule.never_applies]
        for name, check in block.spec.checks.items():
            with self.progress.collecting():
                block.checks += [it for it in [self.check(name, check, block)] if not it.never_applies]
        block.answer_keys = RESERVED | {member.name for member in (*block.questions, *block.children)}

    def build_scale(self, block: Block) -> None:
        dimension = PLAIN
        if block.parent:
            self.complete_scale(block.parent)
            dimension = block.parent.scale_dimension
        with blame(block.spec.scale, block):
            for tree, divides in _terms(parse(str(block.spec.scale))) if block.spec.scale else ():
                node = Scope(self, block).bind(tree)
                if node.op != "name":
                    raise ExpressionError(_("a scale is names joined by * and /, so that each step has a title"))
                dimension = dimension / dimension_of(node) if divides else dimension * dimension_of(node)
                if node.constant is not None or dimension_of(node) != PLAIN:
                    block.steps.append(ScaleStep(node, divides))
        block.scale_dimension = dimension

    def line(self, name: str, spec: LineSpec, block: Block) -> LineRule:
        owner = self.named(name, spec, block)
        if not spec.title or not spec.amount or sum(map(bool, (spec.factor, spec.flow, spec.share_of))) != 1:
            text = _("{path}: a line needs a title, an amount, and one of factor, flow and share_of.")
            raise fault_at(name, text, path=owner.path)
        amount = self.bind(spec.amount, owner, "number", "measure")
        flow = self.bind(spec.flow, owner, "text") if spec.flow else None
        density = self.bind(spec.density, owner) if spec.density else None
        stage, process = str(spec.stage or block.stage), list(block.lineage())[-2:][0].name
        if stage not in self.spec.stages:
            raise unknown(spec.stage or name, _("stage"), self.spec.stages)
        self.check_flows([*spec.only, *(flow.type.options or ["(any text)"] if flow else [])], spec.flow or name)
        with blame(name, owner):
            common_type(density.type if density else NOTHING, DENSITY)
            if spec.share_of:
                plain(amount)
                if not self.selectors.issuperset(spec.share_of) or any(outer.repeats for outer in block.lineage()):
                    raise ExpressionError(_("share_of takes stages, processes or tags, and stands outside any rows"))
            elif block.scale_dimension != PLAIN:
                text = _("the scales above this line leave {unit}; they must cancel")
                raise ExpressionError(text, unit=block.scale_dimension)
            if not spec.data_class and not any(DATA_CLASS in outer.members for outer in block.lineage()):
                text = _("nothing gives this line's class of data; add `data` above it, or `data_class`")
                raise ExpressionError(text)
        entered = amount.subject.target if amount.op == "name" and not amount.subject.ups else None
        aside = [outer for outer in block.lineage() if outer.spec.aside]
        tags = [aside[0].name, *aside[0].spec.tags] if aside else [*block.tags, stage, process, *spec.tags]
        return LineRule(
            **owner.basics,
            amount=amount,
            dimension=amount.type.dimension or PLAIN,
            entered=entered.name if entered in block.questions else "",
            factor=self.bind(spec.factor, owner, "factor", "text") if spec.factor else None,
            flow=flow,
            density=density,
            data_class=self.bind(f"'{spec.data_class}'" if spec.data_class else DATA_CLASS, owner),
            factor_classes=tuple(spec.factor_classes or (block.data_rule or DataRule()).factor),
            stage=stage,
            process=process,
            tags=frozenset(map(str, tags)),
            aside=bool(aside),
            is_share=bool(spec.share_of),
        )

    def check(self, name: str, spec: CheckSpec, block: Block) -> Check:
        owner = self.named(name, spec, block)
        if not spec.require or not spec.message:
            raise fault_at(name, _("{path}: a check needs `require` and `message`."), path=owner.path)
        if spec.at and spec.at not in block.members:
            raise unknown(spec.at, _("question or table"), list(block.members))
        require = self.bind(spec.require, owner, "yes_no")
        if require.is_constant and require.constant:
            owner.applies = literal(False, require.type)
        return Check(**owner.basics, require=require, message=self.template(spec.message, block, owner))

    def check_flows(self, flows: list[str], where: str) -> None:
        for flow in flows:
            if flow not in FLOWS:
                text = _("“{flow}” is not a flow. There are: {known}.")
                raise fault_at(where, text, flow=flow, known=", ".join(FLOWS))

    def named(self, name: str, spec: Element, block: Block) -> Named:
        owner = Named(name=str(name), parent=block, spec=spec, source=name)
        self.bind_applies(owner)
        return owner

    # The definition's own sections.

    def stage(self, name: str) -> Stage:
        spec = self.spec.stages[name]
        if not spec.title:
            raise fault_at(name, _("“{name}” needs a title."), name=name)
        if spec.role and spec.before_gate:
            raise fault_at(name, _("“{name}” lies before the gate, so it cannot have a role."), name=name)
        processes = [block for block in self.root.children if block.name in spec.processes]
        return Stage(**self.named(name, spec, self.root).basics, processes=processes)

    def figure(self, name: str) -> Value:
        figure = self.root.members[name]
        assert isinstance(figure, Value)
        self.complete(figure)
        if figure.type.kind != "number":
            raise fault_at(name, _("The figure “{name}” must be a number."), name=name)
        return figure

    def check_indicator(self, name: str) -> None:
        spec = self.spec.indicators[name]
        if not spec.title or name in self.spec.figures:
            raise fault_at(name, _("The indicator “{name}” needs a title, and a name that no figure has."), name=name)
        unit_at(spec.unit)
        self.check_flows(list(spec.weights), name)

    def document(self, name: str, spec: DocumentSpec) -> DocumentRule:
        statements = [
            StatementRule(**self.named(key, statement, self.root).basics, text=self.template(statement.text, self.root))
            for key, statement in spec.statements.items()
        ]
        return DocumentRule(**self.named(name, spec, self.root).basics, statements=statements)

    def product_facts(self) -> dict[str, Node]:
        facts = {}
        for name in ("amount", "mass", "fossil_carbon", "biogenic_carbon"):
            text = getattr(self.spec.declared_unit, name)
            facts[name] = self.bind(text, self.root, "number", "measure", "nothing")
            if name != "amount":
                with blame(text, self.root):
                    common_type(facts[name].type, Type("number", MASS))
        return facts


def _terms(tree: ast.expr) -> Iterator[tuple[ast.expr, bool]]:
    """The factors of a product, each with whether it divides."""
    if isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Mult | ast.Div):
        yield from _terms(tree.left)
        yield tree.right, isinstance(tree.op, ast.Div)
    else:
        yield tree, False
