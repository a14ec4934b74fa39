"""Puts the workbook together."""

from declarations.documents.workbook import terms
from declarations.documents.workbook.formula_writer import FormulaWriter
from declarations.documents.workbook.grid import mark_used
from declarations.documents.workbook.summary import SummarySheet, standing
from declarations.documents.workbook.values import Values
from declarations.documents.workbook.xlsx_writer import CalculationBookWriter
from declarations.presentation.snapshot import Snapshot


def write_workbook(snapshot: Snapshot, hidden_factors: frozenset[str] = frozenset()) -> bytes:
    """An xlsx file in the active language.

    `hidden_factors` are the keys of all the set's factors that this reader may not see, not only of those in the
    ledger: the workbook also lists the factors that a changed input could lead to. Those that are hidden from the
    snapshot's audience need not be given.
    """
    snapshot, hidden_factors = snapshot.whole(), hidden_factors | snapshot.hidden_factors
    ledger = snapshot.ledger  # first, since a draft's sheet has no lines until it is calculated
    writer = FormulaWriter(snapshot)
    values, sheets = Values(writer, hidden_factors), writer.sheets
    values.rates.add_gauges()
    values.lines.add_all()
    values.pin_structure()
    summary = SummarySheet(values)
    values.rates.add_columns()

    on_demand = (sheets.workings, sheets.constants, sheets.sums)
    mark_used(row for table in sheets.tables if table not in (*on_demand, sheets.inputs) for row in table.rows)
    for table in on_demand:
        table.drop_unused()
    values.inputs.note_unused()

    paper = CalculationBookWriter(snapshot.product_name, standing(snapshot), ledger.partial_total)
    paper.lay_out(sheets.summary, [table for table in sheets.tables[1:] if table.rows])
    paper.name(summary.names)
    paper.redden(summary.alarm.cells["title"], summary.names["warnings"])
    for table in (sheets.inputs, sheets.conditions):
        paper.redden_checks(table, terms.quoted(writer.ok))
    if values.inputs.basis:
        paper.offer(values.inputs.basis, values.inputs.bases)
    return paper.close()
