"""Definitions small enough to read in a test: the one below, with whatever a test lays over it."""

import textwrap

import pytest

from factors.common.messages import FileError
from factors.factor import Factor
from pcrs.engine.calculation import calculate
from pcrs.engine.loading import load, with_shared_kinds
from pcrs.engine.sheet import Sheet
from pcrs.engine.yaml_file import read_yaml

BASE = """\
format: 1
id: tiny
code: T-1
title: Tiny
summary: For tests
standard: None
declared_unit: {text: one piece, amount: "1", mass: "None", fossil_carbon: "None", biogenic_carbon: "None"}
kinds:
  declaration: {questions: {declared_on: {default: 2026-06-01}}}
stages:
  make:
    title: Making
    processes:
      p: {title: Process, given: {data_class: primary}}
"""

FACTORS = {
    factor.key: factor
    for factor in (
        Factor("steel", "kg", {"CO2e": 2.0}, name="Steel", name_ja="鋼"),
        Factor("oil", "L", {"CO2": 3.0, "SOx": 0.01, "energy": 40.0}, density=0.8),
        Factor("power", "kWh", {"CO2e": 0.5}),
        Factor("gases", "kg", {"CO2": 1.0, "CH4": 0.1, "N2O": 0.01}),
        Factor("soot", "kg", {"SOx": 1.0}),
        Factor("freight.rail", "t-km", {"CO2e": 0.02}),
    )
}

SHARED = with_shared_kinds({})

# A process with one answer and one line.
STEEL = """
    questions: {mass: {title: Mass, unit: [kg, t]}}
    lines: {made: {title: Made, amount: mass, factor: "'steel'"}}
"""

# What that process needs beside it to pass every check.
SOUND = {
    "ja.yaml": "Tiny: 小\nFor tests: 試験用\none piece: 1個\nMaking: 製造\nProcess: 工程\nMass: 質量\nMade: 製品\n",
    "clauses.yaml": "format: 1\nclauses:\n  - {clause: '1', text: Tiny, how: calculated, by: p.made}\n",
    "examples/worked.yaml": "format: 1\npcr: tiny\nanswers: {p: {mass: 3 kg}}\n",
    "examples/cases.yaml": "format: 1\ncases:\n  first: {total: 3 * 2}\n",
}


def sources(process="", top=""):
    """`process` starts on line 5 of process.yaml, and `top` on line 2 of top.yaml."""
    files = SHARED | {"definition.yaml": BASE, "top.yaml": "format: 1\n" + _body(top)}
    if process:
        lines = textwrap.indent(_body(process), " " * 8)
        files["process.yaml"] = f"stages:\n  make:\n    processes:\n      p:\n{lines}\nformat: 1\n"
    return files


def _body(text):
    return textwrap.dedent(text).strip("\n")


def define(process="", top=""):
    return load(sources(process, top))


def faults(process="", top=""):
    with pytest.raises(FileError) as caught:
        define(process, top)
    return [str(fault) for fault in caught.value.faults]


def answers(p="{}", **others):
    """From YAML, as a declaration file gives them."""
    given = {name: read_yaml(f"it: {text}", "answers")["it"] for name, text in others.items()}
    return {"p": read_yaml(p, "answers") if isinstance(p, str) else p, **given}


def sheet(definition, p="{}", **others):
    return Sheet(definition, answers(p, **others), FACTORS)


def run(definition, p="{}", **others):
    return calculate(definition, answers(p, **others), FACTORS)


def problems(ledger):
    return {(problem.place, problem.code): problem.severity.value for problem in ledger.problems}
