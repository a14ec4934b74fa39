"""How each kind of node in the engine's trees is spelled in a spreadsheet. What it is worth comes from the engine."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from typing import TYPE_CHECKING, Any

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaContext, FormulaWriter
from declarations.documents.workbook.terms import FormulaTerm
from factors.common.numbers import tidy
from factors.common.units import VOLUME, Dimension
from pcrs.engine.expressions import Measure, Node
from pcrs.engine.formulas import row_after
from pcrs.engine.model import Reference, Value
from pcrs.engine.operators import DAYS_IN_YEAR
from pcrs.engine.problems import UnavailableError
from pcrs.engine.sheet import Record

if TYPE_CHECKING:
    from declarations.documents.workbook.values import Values

Writer = Callable[["Values", Node, FormulaContext, Any], FormulaTerm]
WRITERS: dict[str, Writer] = {}

# The only texts that stand in a formula. A spreadsheet compares without case, and reads * and ? as wildcards.
_PLAIN_TEXT = re.compile(r"[a-z0-9_.-]{1,60}")
_SIGNS = {"==": "=", "!=": "<>"}
_SIGNS_SHOWN = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}
_FUNCTIONS = {"**": "POWER", "abs": "ABS", "exp": "EXP", "ln": "LN"}


def writes(*ops: str) -> Callable[[Writer], Writer]:
    def register(writer: Writer) -> Writer:
        WRITERS.update(dict.fromkeys(ops, writer))
        return writer

    return register


def dimension_of(value: float, node: Node) -> Dimension | None:
    return value.dimension if isinstance(value, Measure) else node.type.dimension


def converted(
    desk: FormulaWriter,
    site: FormulaContext,
    value: float,
    amount: FormulaTerm,
    given: Dimension | None,
    density: FormulaTerm,
) -> FormulaTerm:
    """From mass to volume, or the other way."""
    if amount.secret or density.secret:
        return desk.sealed(site, value, [amount, density])
    return terms.infix("*" if given == VOLUME else "/", value, *desk.fitted(site, [amount, density]))


# Names and constants.


@writes("literal", "has_evidence", "reason")
def _literal(_values: "Values", _node: Node, _site: FormulaContext, value: Any) -> FormulaTerm:
    return terms.fixed(value)


@writes("name")
def _name(values: "Values", node: Node, site: FormulaContext, _value: Any) -> FormulaTerm:
    holders = values.holders(node.subject, site.record)
    return values.named(holders[0], node.subject.target.name) if holders else terms.fixed(None)


@writes("cell")
def _cell(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    writer, column = values.desk, node.subject
    key = writer.pin(site, values.term(node.args[0], site))
    if not isinstance(value, float):
        return terms.fixed(value)

    def entry() -> FormulaTerm:
        table = writer.snapshot.definition.spec.tables[node.args[0].type.table]
        where = f"{writer.translate(table.title)} › {writer.translate(table.rows[key]['title'] or key)}"
        row = writer.sheets.constants.add(
            1, where=where, title=writer.translate(column.title), clause=str(table.clause)
        )
        return values.measured(row, terms.fixed(value), column.type.dimension, column.unit)

    return values.once((column, key), entry)


@writes("next_row")
def _next_row(values: "Values", node: Node, site: FormulaContext, _value: Any) -> FormulaTerm:
    record, name = site.record, node.subject.target.name
    after = row_after(record)
    if after is None or record.parent is None:
        return values.term(node.args[0], site)
    for later in reversed(record.parent.children(record.block)[after.number :]):  # or a long chain runs too deep
        with suppress(UnavailableError):
            values.named(later, name)
    return values.named(after, name)


# Arithmetic and comparisons.


@writes("+", "-", "*", "/", "neg", "min", "max", *_FUNCTIONS)
def _arithmetic(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    writer, args = values.desk, [values.term(arg, site) for arg in node.args]
    if any(arg.secret for arg in args):
        return writer.sealed(site, value, args)
    if node.op in ("min", "max"):
        return writer.fold(site, node.op.upper(), min if node.op == "min" else max, args)
    if node.op == "neg":
        args.insert(0, terms.fixed(0.0))  # a spreadsheet binds a bare minus more tightly than mathematics does
    fitted = writer.fitted(site, args)
    if node.op in _FUNCTIONS:
        return terms.call(_FUNCTIONS[node.op], value, *fitted)
    term = terms.infix("-" if node.op == "neg" else node.op, value, *fitted)
    return terms.infix("/", value, term, terms.fixed(DAYS_IN_YEAR)) if isinstance(args[0].value, date) else term


@writes("==", "!=", "<", "<=", ">", ">=")
def _comparison(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    writer, args = values.desk, [values.term(arg, site) for arg in node.args]
    if any(arg.value is None for arg in args) or not any(arg.live for arg in args):
        return terms.fixed(value)
    if any(arg.secret for arg in args):
        return writer.sealed(site, value, args)
    if isinstance(args[0].value, str):
        return _of_choices(values, node, site, value)
    term = terms.infix(_SIGNS.get(node.op, node.op), value, *writer.fitted(site, args))
    left, right = (writer.words(arg, site.record) for arg in node.args)
    return term._replace(words=f"{left} {_SIGNS_SHOWN.get(node.op, node.op)} {right}")


@writes("convert")
def _convert(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    source, density = node.args
    amount = values.term(source, site)
    given = dimension_of(amount.value, source)
    if given == node.type.dimension or given is None:
        return amount._replace(value=value)
    return converted(values.desk, site, value, amount, given, values.term(density, site))


@writes("measure")
def _measure(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    return values.term(node.args[0], site)._replace(value=value)


# Branches.


@writes("not")
def _not(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    arg = values.term(node.args[0], site)
    if not arg.live:
        return terms.fixed(value)
    return terms.call("NOT", value, arg)._replace(words=_("not (%(condition)s)") % {"condition": arg.words})


@writes("and", "or")
def _logic(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    decisive = node.op == "or"
    live: list[FormulaTerm] = []
    for arg in node.args:
        term = values.attempt(arg, site)
        if term is None:  # the engine stopped before it, at one that must then stay as it is
            values.desk.pin(site, next(earlier for earlier in live if earlier.value is decisive))
            return terms.fixed(value)
        if term.live:
            live.append(term)
        elif bool(term.value) is decisive:
            return terms.fixed(value)
    if len(live) < 2:
        return live[0] if live else terms.fixed(value)
    words = live[0].words
    for term in live[1:]:
        words = (_("(%(a)s) or (%(b)s)") if decisive else _("(%(a)s) and (%(b)s)")) % {"a": words, "b": term.words}
    return values.desk.fold(site, node.op.upper(), any if decisive else all, live)._replace(words=words)


@writes("if")
def _if(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    """Stays a live IF where a number decides it and the declaration holds all that the other branch needs."""
    condition = values.term(node.args[0], site)
    chosen, other = node.args[1:] if condition.value else node.args[:0:-1]
    taken = values.term(chosen, site)
    untaken = values.attempt(other, site) if condition.live else None
    if untaken is None or not _interchangeable(taken, untaken):
        values.desk.pin(site, condition)
        return taken
    branches = [taken, untaken] if condition.value else [untaken, taken]
    term = terms.call("IF", value, *values.desk.fitted(site, [condition, *branches]))
    return term._replace(options=taken.options | untaken.options, words=values.desk.words(node, site.record))


def _interchangeable(one: FormulaTerm, other: FormulaTerm) -> bool:
    if one.secret or other.secret or one.value is None or other.value is None:
        return False
    if isinstance(one.value, str):
        return all(_PLAIN_TEXT.fullmatch(option) for option in one.options | other.options)
    return getattr(one.value, "dimension", None) == getattr(other.value, "dimension", None)


@writes("either")
def _either(values: "Values", node: Node, site: FormulaContext, _value: Any) -> FormulaTerm:
    given = (term for arg in node.args if (term := values.term(arg, site)).value is not None)
    return next(given, terms.fixed(None))


@writes("meanwhile")
def _meanwhile(values: "Values", node: Node, site: FormulaContext, _value: Any) -> FormulaTerm:
    return values.attempt(node.args[0], site) or values.term(node.args[1], site)


@writes("known", "measured_in")
def _of_presence(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    """No number changes these, unless it changes what applies; looking at the argument pins that."""
    values.term(node.args[0], site)
    return terms.fixed(value)


@writes("in", "not in", "region_of", "category_is", "factor_is_per")
def _of_choices(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    for arg in node.args:
        values.desk.pin(site, values.term(arg, site))
    return terms.fixed(value)


@writes("supplier_part")
def _supplier_part(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    if value is not None:
        values.desk.pin(site, values.term(node.args[0], site))
    return terms.fixed(value)


@writes("density_of")
def _density_of(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    key = values.desk.pin(site, values.term(node.args[0], site))
    return terms.fixed(None) if value is None else values.rates.density(key, site.record.block)


# Over the rows of a table. Each is written once where the table stands, however many of its rows ask.


def _column(values: "Values", column: Node, record: Record) -> list[tuple[Record, FormulaTerm]]:
    reference: Reference = column.subject
    holders = values.holders(reference, record)
    if not isinstance(reference.target, Value):
        return [(holder, terms.fixed(True)) for holder in holders]
    cells = [(holder, values.named(holder, reference.target.name)) for holder in holders]
    return [(holder, term) for holder, term in cells if term.value is not None]


def _start(node: Node, site: FormulaContext) -> tuple[FormulaContext, tuple[Any, ...]]:
    reference: Reference = node.args[0].subject
    start = reference.start(site.record)
    return FormulaContext(start, reference.target), (start.place, node.op, reference.path)


@writes("sum", "per_unit")
def _sum(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    writer, (start, key) = values.desk, _start(node, site)

    def addend(holder: Record, term: FormulaTerm) -> FormulaTerm:
        scale = values.scale(holder) if node.op == "per_unit" else None
        if scale and term.secret:
            return writer.sealed(start, term.value * scale.value, [term, scale])
        return terms.infix("*", term.value * scale.value, term, scale) if scale else term

    def make() -> FormulaTerm:
        addends = [(writer.where(it), addend(it, term)) for it, term in _column(values, node.args[0], site.record)]
        return writer.add_up(start, writer.words(node, site.record), addends, node.type.dimension)._replace(value=value)

    return values.once(key, make)


@writes("count")
def _count(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    values.once(_start(node, site)[1], lambda: _column(values, node.args[0], site.record))
    return terms.fixed(value)


@writes("join")
def _join(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    for column in node.args:
        for holder, term in _column(values, column, site.record):
            values.desk.pin(FormulaContext(holder, column.subject.target), term)
    return terms.fixed(value)


@writes("any")
def _any(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    start, key = _start(node, site)

    def make() -> FormulaTerm:
        cells = [term for _holder, term in _column(values, node.args[0], site.record)]
        live = [term for term in cells if term.live]
        if not live or any(term.value and not term.live for term in cells):
            return terms.fixed(value)
        words = _("in any row: %(condition)s") % {"condition": values.desk.title(start.owner)}
        return values.desk.fold(start, "OR", any, live)._replace(words=words)

    return values.once(key, make)


@writes("sum_if", "count_if")
def _grouped(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    """The groups are as declared. SUMIF would read an applicant's text as a pattern."""
    writer, (start, key) = values.desk, _start(node, site)
    column, keys, wanted = node.args
    by = keys.subject.target

    def group_of(place: FormulaContext, term: FormulaTerm) -> Any:
        found = writer.pin(place, term)
        return tidy(found).casefold() if isinstance(found, str) else found

    def groups() -> dict[Any, list[tuple[str, FormulaTerm]]]:
        found: dict[Any, list[tuple[str, FormulaTerm]]] = {}
        for holder, term in _column(values, column, site.record):
            group = group_of(FormulaContext(holder, by), values.named(holder, by.name))
            found.setdefault(group, []).append((writer.where(holder), term))
        return found

    group = group_of(site, values.term(wanted, site))
    addends = values.once((*key, by), groups).get(group, [])
    if node.op == "count_if":
        return terms.fixed(value)
    title = writer.words(node, site.record)
    return values.once((*key, by, group), lambda: writer.add_up(start, title, addends, node.type.dimension))


@writes("emissions")
def _emissions(values: "Values", node: Node, site: FormulaContext, value: Any) -> FormulaTerm:
    title = values.desk.words(node, site.record)
    return values.once(node.subject, lambda: values.lines.emissions(site, title, node.subject))._replace(value=value)
