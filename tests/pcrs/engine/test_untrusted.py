"""A definition may come from anyone. Whatever it holds, checking it ends soon, in a report."""

import json
import random
import re
import time

import pytest

from factors.common.messages import FileError
from pcrs import library
from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.checking import check_definition
from pcrs.engine.examples import changed
from pcrs.engine.functions import FUNCTIONS
from pcrs.engine.items import items
from pcrs.engine.ledger_json import spell_out
from pcrs.engine.loading import read_folder
from pcrs.engine.workings import explain
from pcrs.engine.yaml_file import plain, read_yaml
from tests.pcrs.engine.shipped import SLUGS, with_few_cases
from tests.pcrs.engine.test_expressions import ANSWERS, PROCESS, TOP
from tests.pcrs.engine.tiny import FACTORS, SOUND, STEEL, define, sheet, sources

ATOMS = {
    "number": ["share", "0", "1", "1e99", "1e-300", "count(lots)", "None", "ratio(fuel, mass)"],
    "mass": ["mass", "blank", "sum(lots.weight)", "per_unit(lots.weight)", "0", "convert(fuel, 'kg')", "None"],
    "truth": ["True", "gap", "known(blank)", "metal.rusts", "colour == 'red'", "any(lots.wet)"],
    "other": ["fuel", "start", "colour", "metal.factor", "metal.density", "lots", "lots.origin", "'kg'", "()", "..."],
}
FORMS = {
    "number": [
        *("{number} + {number}", "{number} * {number}", "{number} / {number}", "{number} ** {number}", "-{number}"),
        *("{mass} / {mass}", "exp({number})", "ln({number})", "ratio({mass}, {any})", "{call}"),
    ],
    "mass": [
        *("{mass} * {number}", "{mass} - {mass}", "{mass} if {truth} else {mass}", "either({mass}, {mass})"),
        *("max({mass}, {mass})", "convert(measure({mass}), 'kg')", "convert(fuel / {number}, 'kg', {any})", "{call}"),
    ],
    "truth": ["{mass} < {mass}", "{any} == {any}", "not {truth}", "{truth} or {truth}", "{any} in ({any},)", "{call}"],
    "other": ["{call}", "{any}.factor", "{any} - {any}"],
}


def expression(chance, kind, depth):
    if kind == "call":
        args = [expression(chance, "any", depth - 1) for _arg in range(chance.choice([0, 1, 1, 2, 2, 3]))]
        return f"{chance.choice(list(FUNCTIONS))}({', '.join(args)})"
    kind = chance.choice(list(ATOMS)) if kind == "any" or chance.random() < 0.03 else kind
    if depth <= 0 or chance.random() < 0.2:
        return chance.choice(ATOMS[kind])
    form = chance.choice(FORMS[kind])
    return "(" + re.sub(r"{(\w+)}", lambda found: expression(chance, found[1], depth - 1), form) + ")"


@pytest.mark.parametrize("rounds", [50, pytest.param(1000, marks=pytest.mark.slow)])
def test_any_expression_is_refused_or_can_be_worked_out_and_explained(rounds):
    chance, loaded, tried = random.Random(rounds), 0, set()
    for _round in range(rounds):
        text = expression(chance, chance.choice(["mass", "mass", "any"]), 3)
        if chance.random() < 0.1:
            cut = chance.randrange(len(text))
            text = text[:cut] + chance.choice("()[]'\",.:=*#\\é 9") + text[cut + 1 :]
        if text in tried:  # the short ones come up again and again
            continue
        tried.add(text)
        process = PROCESS % json.dumps(text) + """    lines: {a: {title: A, amount: it, flow: "'CO2'"}}"""
        try:
            laid_out = sheet(define(process, TOP), ANSWERS)
        except FileError:
            continue
        loaded += 1
        ledger = calculate_sheet(laid_out)
        json.dumps(spell_out(ledger), allow_nan=False)
        assert ledger.lines or ledger.total is None, text
        items(laid_out, ledger)
        assert all(str(explain(laid_out, line).formula) for line in ledger.lines)
    assert loaded > rounds / 10


def places(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield data, key
        yield from places(value)


def mutated(text, chance):
    if chance.random() < 0.15:
        cut = chance.randrange(len(text))
        return text[:cut] + chance.choice(["", "\n", "\t", "\0", ": ", "[", "&a ", "*a ", "'"]) + text[cut + 1 :]
    data = plain(read_yaml(text, ""))
    found = list(places(data))
    holder, key = chance.choice(found)
    alike = [other[name] for other, name in found if name == key]
    other, name = chance.choice(found)
    roll = chance.random()
    if roll < 0.2:
        del holder[key]
    elif roll < 0.4 and isinstance(holder, dict) and isinstance(name, str):
        holder[name] = plain(other[name])
    elif roll < 0.75:
        holder[key] = plain(chance.choice(alike))
    else:
        holder[key] = chance.choice([None, "", "0", "-1", "None", "False", "=None", "1e99", "{a}", [], {}, [[]]])
    return json.dumps(data, indent=0, ensure_ascii=False)


@pytest.mark.slow
@pytest.mark.parametrize("slug", SLUGS)
def test_a_damaged_definition_gives_a_report_with_places(slug):
    chance, factors = random.Random(slug), library.example_factors()
    files = with_few_cases(read_folder(library.folders()[slug]))
    names = [name for name in files if name.endswith(".yaml") and not name.endswith("ja.yaml")]
    for _round in range(8):
        name = chance.choice([*names, "definition.yaml", "definition.yaml"])
        report = check_definition(files | {name: mutated(files[name], chance)}, factors, factors)
        assert [str(fault) for fault in report.faults if not re.match(r"[\w/-]+\.yaml", fault.place)] == []


def top(**sections):
    return {"top.yaml": json.dumps({"format": 1, **sections})}


def process(**words):
    return top(stages={"make": {"processes": {"p": words}}})


def parts(count, **words):
    return {f"a{n}": {"title": "A", **words} for n in range(count)}


def chain(order):
    return {f"v{n}": {"title": "V", "formula": f"v{n - 1} + 1" if n else "1"} for n in order}


def cases(count, **case):
    return {"examples/cases.yaml": json.dumps({"format": 1, "cases": {f"c{n}": case for n in range(count)}})}


def rows(count):
    return {"examples/worked.yaml": json.dumps({"format": 1, "pcr": "tiny", "answers": {"p": {"r": [{}] * count}}})}


def used(kind, **kinds):
    return top(kinds=kinds, product={"kind": kind})


def laughs():
    return "format: 1\na0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))


def tower():
    return "format: 1\na0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} {'[' * 30}*a{n}{']' * 30}\n" for n in range(30))


LONG = "max(" + ", ".join(["1"] * 300) + ")"
DOUBLING = {f"k{n}": {"parts": parts(3, kind=f"k{n + 1}")} for n in range(11)} | {"k11": {}}
BOMBS = {
    "size": (lambda: {"top.yaml": "#" * 1_000_001}, "characters at most"),
    "files": (lambda: {f"f{n}.yaml": "format: 1" for n in range(41)}, "40 files"),
    "nesting": (lambda: {"top.yaml": "a: " + "[" * 100_000}, "nest"),
    "nesting that the parser takes": (lambda: {"top.yaml": "a: " + "[" * 50 + "]" * 50}, "too deeply nested"),
    "aliases": (lambda: {"top.yaml": laughs()}, "aliases repeat too much"),
    "aliases of aliases": (lambda: {"top.yaml": tower()}, "aliases repeat too much"),
    "aliases of a long text": (lambda: {"top.yaml": f"a: &a {'x' * 500_000}\nb: [{'*a, ' * 9000}]"}, "repeat too much"),
    "a long list": (lambda: process(tags=[f"t{n}" for n in range(50_000)]), "1000 entries at most"),
    "unknown words": (lambda: process(parts=parts(23, parts=parts(999, titel="A"))), "did you mean"),
    "unknown names": (lambda: process(parts=parts(20, values=parts(999, formula="a1000"))), "nothing is called"),
    "kinds that multiply": (lambda: used("k0", **DOUBLING), "too large"),
    "a kind many times": (
        lambda: used("j", j={"parts": parts(900, kind=["k"] * 100)}, k={"parts": parts(900, kind="period")}),
        "too large",
    ),
    "many members": (
        lambda: used("j", j={"parts": parts(900, kind="k")}, k={"questions": parts(900, type="text")}),
        "too large",
    ),
    "many options": (
        lambda: used(
            "j",
            j={"parts": parts(900, kind="k")},
            k={"questions": parts(30, options={f"o{n}": "O" for n in range(900)})},
        ),
        "too large",
    ),
    "long formulas": (
        lambda: used("j", j={"parts": parts(900, kind="k")}, k={"values": parts(50, formula=LONG)}),
        "too large",
    ),
    "a scenario in itself": (
        lambda: top(
            scenarios={"s": {"title": "S", "questions": parts(1), "scenarios": {"a0": "s"}}},
            product={"questions": parts(1), "scenarios": {"a0": "s"}},
        ),
        "too large",
    ),
    "a chain written forwards": (lambda: process(values=chain(range(1000))), "too many values"),
    "a chain written backwards": (lambda: process(values=chain(range(999, -1, -1))), "too many values"),
    "many cases": (lambda: cases(1001), "1000 entries at most"),
    "many rows of many parts": (
        lambda: process(rows={"r": {"title": "R", "parts": parts(900)}}) | rows(90_000),
        "take too long",
    ),
    "rows that are refused": (
        lambda: process(rows={"r": {"title": "R", "at_most": 1, "parts": parts(900)}}) | rows(90_000),
        "take too long",
    ),
    "many gaps in many cases": (
        lambda: process(rows={"r": {"title": "R", "questions": parts(50, type="text")}}) | rows(500) | cases(1000),
        "take too long",
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", BOMBS)
def test_a_bomb_is_refused_soon(name):
    make, words = BOMBS[name]
    files = sources(STEEL) | SOUND | make()
    start = time.process_time()
    report = check_definition(files, FACTORS, FACTORS)
    assert time.process_time() - start < 15
    assert any(words in str(fault) for fault in report.faults), report.faults[:1]


def test_a_case_cannot_nest_its_answers_without_end():
    with pytest.raises(FileError, match="has no place"):
        changed({}, {"a." * 1500 + "a": "x"})
