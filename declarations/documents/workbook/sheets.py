"""The workbook's sheets and their columns, in the active language."""

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from declarations.documents.workbook.grid import Grid, GridColumn


class Sheets:
    def __init__(self) -> None:
        where, clause = GridColumn(_("Where"), 46, "quiet"), GridColumn(_("Clause"), 13, "quiet")
        place, unit = GridColumn(_("Place in the declaration file"), 52, "place"), GridColumn(_("Unit"), 11)
        base = {"value": GridColumn(_("In base units"), 15, "number"), "base": GridColumn(_("Base unit"), 11)}
        shown = {"shown": GridColumn(_("In the PCR's unit"), 14, "number"), "unit": unit}
        self.summary = Grid(
            # Translators: a sheet's name has at most 31 characters, and none of ' [ ] : * ? / or a backslash.
            pgettext("sheet", "Summary"),
            "",
            {
                "title": GridColumn("", 46),
                "value": GridColumn("", 21, "result"),
                "unit": GridColumn("", 15),
                "recorded": GridColumn("", 17, "result"),
                "change": GridColumn("", 17, "change"),
                "clause": GridColumn("", 16, "quiet"),
            },
        )
        self.inputs = Grid(
            pgettext("sheet", "Inputs"),
            _("The answers as they were entered. Change a yellow cell, and every figure that rests on it follows."),
            {
                "where": where,
                "title": GridColumn(_("Question"), 38),
                "input": GridColumn(_("Answer"), 30, "answer"),
                "unit": unit,
                "size": GridColumn(_("Size of the unit"), 12, "number"),
                **base,
                "check": GridColumn(_("Check"), 13, "status"),
                "typed": GridColumn(_("As entered"), 16, "quiet"),
                "class": GridColumn(_("Class of data"), 12),
                "note": GridColumn(_("Note"), 30, "quiet"),
                "clause": clause,
                "place": place,
            },
        )
        self.factors = Grid(
            pgettext("sheet", "Factors"),
            _("Each factor's flows for one of its units, weighed by the global warming potentials."),
            {
                "title": GridColumn(_("Emission factor"), 40),
                "per": GridColumn(_("Per"), 8),
                "size": GridColumn(_("Size of the unit"), 10, "number"),
            },
        )
        self.gwp = Grid(
            pgettext("sheet", "GWP"),
            _("The IPCC's 100-year global warming potentials. A factor given in CO2e is the same under every basis."),
            {"title": GridColumn(_("Gas"), 40), "value": GridColumn(_("In use"), 12, "strong number")},
        )
        self.constants = Grid(
            pgettext("sheet", "PCR values"),
            _("The constants, scenarios and table entries that the PCR sets and this declaration uses."),
            {"where": where, "title": GridColumn(_("Name"), 46), **base, **shown, "clause": clause},
        )
        self.workings = Grid(
            pgettext("sheet", "Workings"),
            _("Yields, weights, allocation and the other values between the answers and the lines."),
            {
                "where": where,
                "title": GridColumn(_("Name"), 38),
                **base,
                **shown,
                "words": GridColumn(_("Formula, on the branch that was taken"), 62, "quiet"),
                "clause": clause,
                "place": place,
            },
        )
        self.sums = Grid(
            pgettext("sheet", "Sums"),
            _("The terms of each long sum, brought together so that one range holds them."),
            {"title": GridColumn(_("Sum"), 50), "where": where._replace(width=60), "value": base["value"]},
        )
        line = {
            "stage": GridColumn(_("Stage"), 27),
            "where": where,
            "title": GridColumn(_("Line"), 24),
            "factor": GridColumn(_("Emission factor"), 32),
            "quantity": GridColumn(_("Amount"), 13, "number"),
            "unit": unit._replace(width=8),
            "scale": GridColumn(_("Scale to the declared unit"), 13, "number"),
            "rate": GridColumn(_("kg CO2e for each unit"), 13, "number"),
        }
        self.lines = Grid(
            pgettext("sheet", "Lines"),
            _("The ledger. Each line is its amount × its scale to the declared unit × its factor."),
            dict(line),
        )
        self.asides = Grid(
            pgettext("sheet", "Outside the total"),
            _("Lines that the PCR sets aside for one of its other figures. They are not in the total."),
            dict(line),
        )
        self.conditions = Grid(
            pgettext("sheet", "Conditions"),
            _("The formulas hold while all of these do. Beyond them, change the declaration and calculate again."),
            {
                "where": where,
                "title": GridColumn(_("What rests on it"), 34),
                "words": GridColumn(_("Condition"), 56),
                "was": GridColumn(_("As declared"), 14, "number"),
                "now": GridColumn(_("Now"), 14, "number"),
                "check": GridColumn(_("Check"), 13, "status"),
                "clause": clause,
            },
        )
        self.line_notes = {
            "amount_class": GridColumn(_("Class of the amount"), 12),
            "factor_class": GridColumn(_("Class of the factor"), 12),
            "note": GridColumn(_("Note"), 30, "quiet"),
            "clause": clause,
            "place": place,
        }
        self.factor_notes = {
            "density": GridColumn(_("Density, kg/L"), 10, "number"),
            "class": GridColumn(_("Class of the factor"), 12),
            "marks": GridColumn(_("Marks"), 18, "caution"),
            "source": GridColumn(_("Source"), 60, "quiet"),
            "note": GridColumn(_("Note"), 70, "quiet"),
            "key": GridColumn(_("Key"), 34, "place"),
        }

    @property
    def tables(self) -> list[Grid]:
        """In the order of the tabs."""
        results = (self.summary, self.inputs, self.lines, self.asides, self.workings)
        return [*results, self.factors, self.gwp, self.constants, self.sums, self.conditions]
