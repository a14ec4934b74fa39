"""Where formulas are put down: named rows, long sums, and the conditions under which they hold."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from declarations.documents.workbook import terms
from declarations.documents.workbook.grid import Grid, GridRow, Parts, Span
from declarations.documents.workbook.sheets import Sheets
from declarations.documents.workbook.terms import FormulaTerm
from declarations.presentation.snapshot import Snapshot
from declarations.presentation.wording import DATA_CLASSES
from pcrs.engine.expressions import Node
from pcrs.engine.formulas import formula
from pcrs.engine.model import Named
from pcrs.engine.sheet import Record

# Excel allows a formula 8,192 characters, and a function 255 arguments.
MAX_PARTS = 150
MAX_ARGUMENTS = 30
SHORT_SUM = 6


class FormulaContext(NamedTuple):
    """The record that a formula is written for, and the value, line or check that it belongs to."""

    record: Record
    owner: Named


class FormulaWriter:
    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self.sheets = Sheets()
        self.ok, self.out_of_range, self.changed = _("OK"), _("Out of range"), _("Changed")
        self.licensed = _("Constant: it rests on licensed data")
        self.classes = {name: str(title) for name, title in DATA_CLASSES.items()}
        root, *others = snapshot.sheet.root.walk()
        self.records = [root, *others]
        self.orders = {record.place: order for order, record in enumerate([*others, root])}
        self._titles: dict[str, str] = {}
        self._wheres: dict[str, str] = {}
        self._pinned: set[Any] = set()

    def translate(self, text: str) -> str:
        if text not in self._titles:
            self._titles[text] = self.snapshot.translate(text)
        return self._titles[text]

    def title(self, element: Named) -> str:
        return self.translate(element.title) or element.name.replace("_", " ").capitalize()

    def where(self, record: Record) -> str:
        if record.place not in self._wheres:
            own = self.snapshot.namer.record(record) if record.parent else ""
            outer = self.where(record.parent) if record.parent and record.parent.parent else ""
            self._wheres[record.place] = " › ".join(filter(None, (outer, own))) or _("The declaration")
        return self._wheres[record.place]

    def words(self, node: Node, record: Record) -> str:
        return formula(node, record).render(self.translate)

    def row(self, table: Grid, site: FormulaContext, **fixed: Any) -> GridRow:
        named = {"where": self.where(site.record), "title": self.title(site.owner), "clause": site.owner.clause}
        return table.add(self.orders[site.record.place], **(named | fixed))

    def put(self, row: GridRow, column: str, term: FormulaTerm, style: str = "") -> FormulaTerm:
        """Gives a term that points at the new cell."""
        if term.secret:
            return term
        is_plain = len(term.parts) == 1 and isinstance(term.parts[0], str)
        cell = row.put(column, term.value, () if is_plain else term.parts, style)
        return term._replace(parts=(cell,), binding=terms.ATOM)

    def working(self, site: FormulaContext, term: FormulaTerm, **fixed: Any) -> FormulaTerm:
        return self.put(self.row(self.sheets.workings, site, **fixed), "value", term)

    def fitted(self, site: FormulaContext, args: Sequence[FormulaTerm]) -> Sequence[FormulaTerm]:
        """Where they would make too long a formula, each gets a cell of its own."""
        if sum(len(arg.parts) for arg in args) <= MAX_PARTS:
            return args
        words = _("A part of a long formula")
        return [self.working(site, arg, words=words) if len(arg.parts) > 1 else arg for arg in args]

    def fold(self, site: FormulaContext, name: str, fold: Any, args: Sequence[FormulaTerm]) -> FormulaTerm:
        """MIN, MAX, AND or OR, of any number of terms."""
        if len(args) > MAX_ARGUMENTS:
            args = [self.fold(site, name, fold, half) for half in (args[: len(args) // 2], args[len(args) // 2 :])]
        return terms.call(name, fold(arg.value for arg in args), *self.fitted(site, args))

    def add_up(
        self, site: FormulaContext, title: str, addends: Sequence[tuple[str, FormulaTerm]], unit: object
    ) -> FormulaTerm:
        """Each addend comes with where it is from."""
        args = [self.sealed(site, term.value, [term]) if term.secret else term for _where, term in addends]
        value = math.fsum(arg.value for arg in args)
        if len(args) < 2:
            return args[0] if args else terms.fixed(0.0)
        if len(args) <= SHORT_SUM:
            return terms.call("SUM", value, *self.fitted(site, args))
        rows = [self.sheets.sums.add(title=title, where=where) for where, _term in addends]
        cells = [row.put("value", arg.value, arg.parts) for row, arg in zip(rows, args, strict=True)]
        whole = terms.call("SUM", value, terms.over(Span(cells)))._replace(live=any(arg.live for arg in args))
        return self.working(
            site, whole, title=title, base=str(unit or ""), words=_("The sum of a range on the sheet of sums")
        )

    def pin(self, site: FormulaContext, term: FormulaTerm, words: str = "") -> Any:
        """Gives a term's value as it was declared, and has the workbook say so when an input moves it."""
        if not term.live or (key := _key(term.parts)) in self._pinned:
            return term.value
        self._pinned.add(key)
        row = self.row(self.sheets.conditions, site, words=words or term.words or _("The value stays as it is."))
        was, now = self.put(row, "was", terms.fixed(term.value)), self.put(row, "now", term)
        # A sum may differ from the engine's in its last digits.
        same = "ABS({1}-{0})<=1E-9*ABS({0})" if isinstance(term.value, float) else "{1}={0}"
        verdicts = terms.fixed(self.ok), terms.fixed(self.changed)
        self.put(row, "check", terms.spelled(f"IFERROR(IF({same},{{2}},{{3}}),{{3}})", self.ok, was, now, *verdicts))
        return term.value

    def sealed(self, site: FormulaContext, value: Any, args: Sequence[FormulaTerm]) -> FormulaTerm:
        """The result of a licensed figure and these terms, as a marked constant."""
        for arg in args:
            self.pin(site, arg, _("A constant rests on licensed data and on this value, which must stay as it is."))
        if not isinstance(value, float):
            return terms.fixed(value)
        row = self.row(self.sheets.workings, site, words=self.licensed)
        return self.put(row, "value", terms.fixed(value), "licensed")


def _key(parts: Parts) -> tuple[Any, ...]:
    return tuple(id(part) if isinstance(part, tuple) else part for part in parts)
