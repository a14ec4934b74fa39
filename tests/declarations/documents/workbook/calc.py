"""Changes a calculation workbook as its reader would, and has LibreOffice work it out again."""

import io
import random
import shutil
import subprocess
from dataclasses import replace

import openpyxl
import pytest

from declarations.documents.workbook import write_workbook
from declarations.presentation.snapshot import FileSnapshot
from factors.common.units import parse_unit
from factors.flows import FLOWS, GWP
from pcrs.engine.answers import is_blank, number_and_unit
from pcrs.engine.examples import changed
from pcrs.engine.sheet import Sheet

needs_calc = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice: make test-packages")

PLACE = "Place in the declaration file"


def snapshot_of(definition, answers, factors, name="Test product"):
    return FileSnapshot(name, Sheet(definition, answers, factors), "Test factors")


def opened(content, cached=False):
    return openpyxl.load_workbook(io.BytesIO(content), data_only=cached)


def rows(book, sheet):
    """Each as its cells by heading."""
    if sheet not in book:
        return []
    headings, *others = book[sheet].iter_rows(min_row=3)
    return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in others]


def named(book):
    found = {name: next(it.destinations) for name, it in book.defined_names.items()}
    return {name: book[sheet][address].value for name, (sheet, address) in found.items()}


def is_yellow(cell):
    return cell.fill.fgColor.rgb == "FFFFF6C8"


def recalculated(books, folder):
    """openpyxl saves no formula's value, so LibreOffice has none to echo. One run takes them all."""
    paths = [folder / f"{number}.xlsx" for number in range(len(books))]
    for book, path in zip(books, paths, strict=True):
        book.save(path)
    profile = f"-env:UserInstallation={(folder.parent / 'libreoffice').as_uri()}"  # one for the test process
    for first in range(0, len(paths), 200):  # it passes over files beyond some 250
        command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
        subprocess.run([*command, *paths[first : first + 200]], check=True, capture_output=True, timeout=900)
    return [opened((folder / "out" / path.name).read_bytes(), cached=True) for path in paths]


class Trial:
    """A workbook and its declaration, changed side by side."""

    def __init__(self, snapshot, hidden=frozenset(), content=None):
        self.sheet, self.answers, self.factors = snapshot.sheet, snapshot.sheet.root.answers, {**snapshot.sheet.factors}
        self.content = content or write_workbook(snapshot, hidden)
        self.book = opened(self.content)
        # Also those that it calls unused, so that a formula which lacks one is noticed.
        self.inputs = {row[PLACE].value: row["Answer"] for row in rows(self.book, "Inputs") if row["As entered"].value}

    @property
    def engine(self):
        return snapshot_of(self.sheet.definition, self.answers, self.factors)

    def unit(self, place):
        record, (name,) = self.sheet.nearest(place)
        answer = record.answers.get(name)
        return record.block.members[name].units[0].symbol if is_blank(answer) else number_and_unit(answer)[1]

    def enter(self, place, value):
        self.inputs[place].value = value
        record, (name,) = self.sheet.nearest(place)
        way = [f"{it.block.name}.{it.number}" if it.block.repeats else it.block.name for it in record.lineage()]
        answer = {"value": float(value), "unit": self.unit(place)} if isinstance(value, int | float) else value
        self.answers = changed(self.answers, {".".join([*way[-2::-1], name]): answer})
        return self

    def vary_inputs(self, seed, recklessly=False):
        """Unless reckless, it takes back a change that the engine refuses, such as shares that no longer add up."""
        chance = random.Random(seed)
        for place, cell in self.inputs.items():
            if isinstance(cell.value, int | float):
                before = cell.value
                self.enter(place, before * chance.uniform(0.5, 1.2))
                if not recklessly and not self.engine.ledger.complete:
                    self.enter(place, before)
        return self

    def vary_factors(self, seed):
        chance = random.Random(seed)
        for row in rows(self.book, "Factors"):
            key = row["Key"].value
            if key in self.factors and key not in self.sheet.definition.printed_factors:
                factor = self.factors[key]
                cells = {flow: row[f"{FLOWS[flow].title}, {FLOWS[flow].unit}"] for flow in factor.flows}
                density = row["Density, kg/L"]
                for cell in [*cells.values(), *([density] if factor.density else [])]:
                    assert is_yellow(cell)
                    cell.value *= chance.uniform(0.5, 2)
                flows = {flow: cell.value for flow, cell in cells.items()}
                self.factors[key] = replace(factor, flows=flows, density=density.value)
        if "product.gwp" in self.inputs:
            self.enter("product.gwp", chance.choice([it for it in GWP if it != self.inputs["product.gwp"].value]))
        return self


def found_in(book):
    """The named results and every line."""
    lines = [*rows(book, "Lines"), *rows(book, "Outside the total")]
    return named(book) | {row[PLACE].value: row["kg CO2e per declared unit"].value for row in lines}


def expected_of(snapshot):
    """The same, from the engine."""
    ledger, spec = snapshot.ledger, snapshot.definition.spec
    expected = {line.id: line.co2e for line in ledger.all_lines} | {"warnings": 0}
    if not ledger.complete:
        return expected | {"partial_total": ledger.partial_total}
    expected |= {"total": ledger.total} | {f"stage_{name}": value for name, value in ledger.stages.items()}
    for name, value in ledger.figures.items():
        if value is not None:
            expected[f"figure_{name}"] = value / parse_unit((spec.figures.get(name) or spec.indicators[name]).unit).size
    return expected | ({"biogenic_co2": ledger.biogenic_co2} if ledger.biogenic_co2 else {})


def agrees(book, snapshot):
    return found_in(book) == pytest.approx(expected_of(snapshot), rel=1e-9, abs=1e-18)


def assert_agrees(book, snapshot, what=""):
    assert found_in(book) == pytest.approx(expected_of(snapshot), rel=1e-9, abs=1e-18), what
