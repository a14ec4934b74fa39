"""Each word of the language, with figures that can be followed by hand."""

import pytest

from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.items import items
from pcrs.engine.ledger import Step
from pcrs.engine.naming import Namer
from pcrs.engine.workings import explain
from tests.pcrs.engine.tiny import STEEL, define, faults, problems, run, sheet

BLOCKS = "blocks_calculation"

ANYTHING = define("""
    questions:
      amount: {title: Amount, unit: [kg, L, kWh]}
      factor: {title: Factor, type: factor}
      density: {title: Density, unit: kg/L, optional: true}
    lines: {made: {title: Made, amount: amount, factor: factor, density: density}}
""")


# Factors and units.


@pytest.mark.parametrize(
    ("answers", "total"),
    [
        ("{amount: 2 MWh, factor: power}", 2000 * 0.5),
        ("{amount: 36 MJ, factor: power}", 10 * 0.5),
        ("{amount: 8 kg, factor: oil}", 8 / 0.8 * 3),
        ("{amount: 8 kg, factor: oil, density: 500 kg/m3}", 8 / 0.5 * 3),
        ("{amount: 2 L, factor: steel, density: 7.9 kg/L}", 2 * 7.9 * 2),
    ],
)
def test_an_amount_is_brought_to_the_factor_s_unit(answers, total):
    assert run(ANYTHING, answers).total == pytest.approx(total)


@pytest.mark.parametrize(
    ("answers", "problem"),
    [
        ("{amount: 2 L, factor: steel}", ("p.amount", "unit")),
        ("{amount: 2 kWh, factor: steel, density: 1 kg/L}", ("p.amount", "unit")),
        ("{amount: 0 kg, factor: gold}", ("p.factor", "factor:gold")),
        ("{amount: 2 kg, factor: soot}", ("p.factor", "factor:soot")),
    ],
)
def test_a_line_that_cannot_be_made_takes_the_total_away(answers, problem):
    assert problems(run(ANYTHING, answers)) == {problem: BLOCKS}


@pytest.mark.parametrize("amount", ["-mass", "blank", "mass * 1e99 * 1e99 * 1e99"])
def test_a_negative_absent_or_absurd_amount_takes_the_total_away(amount):
    definition = define(f"""
        questions: {{mass: {{title: Mass, unit: kg}}, blank: {{title: Blank, unit: kg, optional: true}}}}
        lines: {{made: {{title: Made, amount: {amount}, factor: "'steel'"}}}}
    """)
    assert problems(run(definition, "mass: 1 kg")) == {("p", "made"): BLOCKS}


def test_a_default_worked_out_for_an_amount_in_any_unit_keeps_its_dimension():
    definition = define("""
        questions: {amount: {title: Amount, unit: [kg, L], default: "=4 * unit('kg')"}}
        lines: {made: {title: Made, amount: amount, factor: "'oil'"}}
    """)
    assert run(definition).total == pytest.approx(4 / 0.8 * 3)


def test_a_printed_factor_outranks_the_set_s():
    top = "factors: {steel: {title: Steel, per: t, flows: {CO2e: 500 kg}}}"
    assert run(define(STEEL, top), "mass: 10 kg").total == pytest.approx(5)


# Gases and indicators.


@pytest.mark.parametrize(
    ("basis", "methane", "nitrous_oxide"),
    [("SAR", 21, 310), ("TAR", 23, 296), ("AR4", 25, 298), ("AR5", 28, 265), ("AR6", 29.8, 273)],
)
def test_the_basis_weighs_the_gases(basis, methane, nitrous_oxide):
    ledger = run(ANYTHING, "{amount: 10 kg, factor: gases}", product=f"{{gwp: {basis}}}")
    assert ledger.gases == pytest.approx({"CO2": 10, "CH4": methane, "N2O": nitrous_oxide / 10})
    assert ledger.total == pytest.approx(10 + methane + nitrous_oxide / 10)


def test_a_basis_that_the_pcr_does_not_allow_leaves_no_total():
    definition = define(STEEL, "product: {questions: {gwp: {only: SAR}}}")
    assert problems(run(definition, "mass: 1 kg", product="{gwp: AR6}")) == {("product.gwp", "invalid"): BLOCKS}


def test_biogenic_co2_stands_beside_the_total_and_biogenic_methane_in_it():
    process = """lines: {rot: {title: Rot, amount: "10 * unit('kg')", factor: "'gases'", biogenic: true}}"""
    ledger = run(define(process, "gwp: AR6"))
    assert (ledger.total, ledger.biogenic_co2) == pytest.approx((1 * 27 + 0.1 * 273, 10))


def test_only_keeps_the_flows_named_and_does_not_make_a_zero_of_a_gas_that_is_not_listed():
    definition = define("""
        questions: {factor: {title: Factor, type: factor}}
        lines: {made: {title: Made, amount: "unit('kg')", factor: factor, only: CH4}}
    """)
    assert run(definition, "factor: gases").flows == {"CH4": 0.1}
    assert run(definition, "factor: steel").total is None


def test_an_indicator_says_which_factors_lack_its_flows():
    definition = define(
        """
        lines:
          burnt: {title: Burnt, amount: "100 * unit('L')", factor: "'oil'"}
          vented: {title: Vented, amount: "10 * unit('kg')", flow: "'NOx'"}
          made: {title: Made, amount: "unit('kg')", factor: "'steel'"}
        """,
        "indicators: {acid: {title: Acid, unit: kg, weights: {SOx: 1, NOx: 0.7}}}",
    )
    ledger = run(definition)
    assert ledger.indicators["acid"] == (8, {"make": 8}, ("steel",))
    assert (ledger.total, ledger.figures, problems(ledger)) == (302, {"acid": 8}, {("", "indicator:acid"): "note"})


def test_an_indicator_heeds_a_line_s_only():
    definition = define(
        """
        questions: {mass: {title: Mass, unit: kg}}
        lines:
          narrowed: {title: Narrowed, amount: "unit('kg')", factor: "'gases'", only: CH4}
          made: {title: Made, amount: mass, factor: "'steel'"}
          its_soot: {title: Its soot, amount: mass, factor: "'soot'", only: SOx}
          other: {title: Other, amount: "unit('kWh')", factor: "'power'"}
        """,
        "indicators: {acid: {title: Acid, unit: kg, weights: {SOx: 1}}}",
    )
    assert run(definition, "mass: 2 kg").indicators["acid"] == (2, {"make": 2}, ("power",))


def test_a_block_that_wants_evidence_asks_for_something():
    assert not define().root.members["p"].asks
    assert define("checks: {chart: {require: has_evidence(), message: Attach it.}}").root.members["p"].asks


def test_a_preset_leg_needs_only_the_answers_that_its_vehicles_can_ask_for():
    process = """
        questions: {far: {title: Far, type: yes_no}}
        values: {cargo: {title: Cargo, formula: "2 * unit('t')"}}
        parts:
          leg:
            kind: leg
            preset: {rule: lower_row, method: ton_km, distance: 100 km, vehicle: "='rail' if far else '%s'"}
    """
    assert run(define(process % "barge"), "far: yes").total == pytest.approx(2 * 100 * 0.02)
    assert "p.leg.factor must be preset too" in faults(process % "other")[0]
    assert "p.leg.load must be preset too" in faults(process % "truck_2t")[0]


# Kinds, given answers and scenarios.

KINDS = """
    kinds:
      part:
        title: Part
        tags: metal
        questions: {mass: {title: Mass, unit: kg}, pieces: {title: Pieces, type: number, default: "1"}}
        values: {whole: {title: Whole, formula: mass * pieces}}
        lines: {made: {title: Made, amount: whole, factor: "'steel'"}}
      spare:
        kind: part
        tags: spare
        values: {whole: 10 * mass * pieces}
"""


def test_a_block_changes_its_kind_for_itself_alone():
    definition = define("parts: {a: {kind: spare}, b: {kind: part, lines: {made: {factor: \"'gases'\"}}}}", KINDS)
    a, b = run(definition, "{a: {mass: 1 kg}, b: {mass: 1 kg, pieces: 3}}").lines
    assert (a.quantity, a.factor, a.tags) == (10, "steel", {"make", "p", "metal", "spare"})
    assert (b.quantity, b.factor, b.tags) == (3, "gases", {"make", "p", "metal"})


def test_given_leaves_the_other_questions_and_preset_leaves_none():
    definition = define(
        """
        parts:
          a: {kind: part, given: {mass: "=3 * b.mass"}}
          b: {kind: part, preset: {mass: 2 t}}
        """,
        KINDS,
    )
    assert [[it.name for it in part.questions] for part in definition.root.members["p"].children] == [["pieces"], []]
    assert [line.quantity for line in run(definition, "a: {pieces: 2}").lines] == [12_000, 2000]


def test_a_question_may_say_which_it_follows():
    definition = define("kind: part\nquestions: {name: {title: Name, type: text, after: mass}}", KINDS)
    assert [it.name for it in definition.root.members["p"].questions] == ["mass", "name", "pieces"]


def test_only_the_chosen_scenario_counts_and_its_data_are_of_that_class():
    definition = define(
        """
        kind: haul
        values: {cargo: "2 * unit('t')"}
        scenarios: {transport: [near, far]}
        """,
        """
        kinds: {leg: {given: {rule: lower_row}}}
        scenarios:
          near: {title: Near, legs: [{vehicle: rail, distance: 10 km}]}
          far: {title: Far, legs: [{vehicle: rail, distance: 100 km}, {vehicle: rail, distance: 400 km}]}
        """,
    )
    far = run(definition, "transport: far")
    assert far.total == pytest.approx(2 * 500 * 0.02)
    assert {line.amount_class for line in far.lines} == {"scenario"}
    own = run(definition, "{transport: measured, legs: [{method: ton_km, vehicle: rail, distance: 50 km}]}")
    assert own.total == pytest.approx(2 * 50 * 0.02)
    assert run(definition).total is None


def test_a_stage_that_does_not_apply_asks_nothing_and_takes_no_line():
    definition = define(
        """lines: {burnt: {title: Burnt, amount: "unit('kg')", flow: "'CO2'", stage: end}}""",
        """
        product: {questions: {final: {title: Final, type: yes_no}}}
        stages:
          end:
            title: End
            applies_when: product.final
            processes: {bin: {title: Bin, questions: {where: {title: Where, type: text}}}}
        """,
    )
    cut_short = run(definition, product="{final: no}")
    assert (cut_short.stages, cut_short.problems) == ({"make": 0}, ())
    assert run(definition, product="{final: yes}").stages == {"make": 0, "end": 1}
    assert run(definition).total is None


# Scales.

SITES = define("""
    kind: suppliers
    values: {needed: "3 * unit('kg')"}
    rows:
      sites:
        kind: joint_production
        title: Sites
        noun: Site
        questions:
          name: {optional: true}
          output: {title: Output, unit: t}
          mass: {title: Mass, unit: kg}
        scale: allocation * weight / output
        lines: {made: {title: Made, amount: mass, factor: "'steel'"}}
""")
TWO_SITES = """
all_listed: yes
sites:
  - {output: 10 t, mass: 500 kg, volume: 1 t, own_quantity: 10 t, co_products: [{name: Slag, quantity: 2500 kg}]}
  - {name: East, output: 20 t, mass: 400 kg, volume: 3 t, co_products: []}
"""


def test_scales_lead_from_a_site_s_total_to_the_declared_unit():
    ledger = run(SITES, TWO_SITES)
    assert ledger.total == pytest.approx(2 * 3 * (0.8 * 0.25 * 500 / 10_000 + 0.75 * 400 / 20_000))
    assert ledger.lines[0].steps == (
        Step("Share after co-products", 80, "%", False),
        Step("Weight among the sites", 25, "%", False),
        Step("Output", 10, "t", True),
        Step("Needed for one declared unit", 3, "kg", False),
    )


def test_a_scale_that_divides_by_zero_takes_the_total_away():
    assert problems(run(SITES, TWO_SITES.replace("20 t", "0 t"))) == {("p.sites.2", "sites"): BLOCKS}


def test_an_absent_share_scales_nothing_but_an_absent_amount_blocks():
    definition = define(
        """
        scale: share * needed / output
        questions:
          share: {title: Share, unit: "%", optional: true}
          needed: {title: Needed, unit: kg, optional: true}
          output: {title: Output, unit: kg, default: 4 kg}
        lines: {made: {title: Made, amount: "unit('kg')", factor: "'steel'"}}
        """
    )
    assert run(definition, "needed: 1 kg").total == 0.5
    assert run(definition, "share: 50 %").total is None


# Shares of other lines, and lines set aside.

SHARES = define(
    """
    questions: {extra: {title: Extra, type: number}}
    lines:
      seed: {title: Seed, amount: extra, share_of: grown}
      returned: {title: Returned, amount: "0.5", share_of: washing}
    parts:
      field:
        title: Field
        lines:
          crop: {title: Crop, amount: "10 * unit('kg')", factor: "'gases'", tags: grown}
          tools: {title: Tools, amount: "unit('kg')", factor: "'steel'"}
      washing:
        title: Washing
        aside: true
        lines: {power: {title: Power, amount: "8 * unit('kWh')", factor: "'power'", tags: grown}}
    """,
    """
    figures:
      washing: {title: Washing, formula: "emissions('washing')"}
      stage: {title: Stage, formula: "emissions('make')"}
    """,
)


def test_a_share_of_other_lines_keeps_their_gases_and_factors():
    seed = next(line for line in run(SHARES, "extra: 0.1").lines if line.name == "seed")
    assert seed.flows == pytest.approx({"CO2": 1, "CH4": 0.1, "N2O": 0.01})
    assert seed.co2e == pytest.approx(1 + 2.1 + 3.1)
    assert seed.factor_quantities == {"gases": 1}


def test_lines_set_aside_count_only_where_they_are_named():
    ledger = run(SHARES, "extra: 0")
    total = 10 + 21 + 31 + 2 + 4 / 2
    assert [line.co2e for line in ledger.asides] == [4]
    assert ledger.total == pytest.approx(total)
    assert ledger.figures == pytest.approx({"washing": 4, "stage": total})


def test_an_absurd_share_takes_the_total_away():
    definition = define("""
        lines:
          crop: {title: Crop, amount: "1e99 * unit('kg')", flow: "'CO2'", tags: grown}
          seed: {title: Seed, amount: 1e99 * 1e99 * 1e99, share_of: grown}
    """)
    assert problems(run(definition)) == {("p", "seed"): BLOCKS}


# Own factors.


def own(more=""):
    return (
        "[{id: mine, name: Mine, co2e: 500 kg, per: t, factor_class: primary, coverage: 80 %, source: Supplier,"
        f" evidence: a.pdf, reasons: {{own_factor: It is theirs.}}, {more}}}]"
    )


@pytest.mark.parametrize(("factor", "more"), [("own.mine", ""), ("steel", "replaces: steel"), ("tin", "replaces: tin")])
def test_an_own_factor_is_chosen_or_replaces_another(factor, more):
    ledger = run(ANYTHING, f"{{amount: 10 kg, factor: {factor}}}", own_factors=own(more))
    assert (ledger.total, ledger.primary_share, ledger.obstacles) == (5, 1, [])
    assert list(ledger.factors) == ["own.mine"]


HOUSEHOLD = """
    questions:
      mass: {title: Mass, unit: kg}
      key: {title: Factor, type: factor}
    lines: {made: {title: Made, amount: mass, factor: key}}
    parts:
      home:
        title: Home
        %s
        parts: {kitchen: {title: Kitchen, lines: {used: {title: Used, amount: mass, factor: key}}}}
"""


@pytest.mark.parametrize(
    ("word", "key", "replaces", "at_home"),
    [
        ("given: {data_class: primary}", "steel", "steel", 5),
        ("given: {data_class: scenario}", "steel", "steel", 20),
        ("replaceable: false", "steel", "steel", 20),
        ("given: {data_class: scenario}\n        replaceable: true", "steel", "steel", 5),
        ("replaceable: false", "own.mine", "steel", 5),  # chosen
        ("replaceable: false", "tin", "tin", 5),  # the set lacks it
        ("replaceable: false", "soot", "soot", 5),  # the set lists no greenhouse gas for it
    ],
)
def test_a_replacement_stays_out_of_what_is_fixed_for_others(word, key, replaces, at_home):
    ledger = run(define(HOUSEHOLD % word), f"{{mass: 10 kg, key: {key}}}", own_factors=own(f"replaces: {replaces}"))
    assert [line.co2e for line in ledger.lines] == [5, at_home]
    assert set(ledger.factors) == {line.factor for line in ledger.lines}


@pytest.mark.parametrize(
    ("answer", "total", "code"), [("3", 60, None), ("", 40, "missing"), ("several", 40, "invalid")]
)
def test_an_answer_with_a_stand_in_stops_only_the_submission(answer, total, code):
    definition = define("""
        questions: {mass: {title: Mass, unit: kg}, times: {title: Times, type: number}}
        lines: {made: {title: Made, amount: "mass * meanwhile(times, 2)", factor: "'steel'"}}
    """)
    ledger = run(definition, f"{{mass: 10 kg, times: '{answer}'}}")
    assert ledger.total == total
    assert problems(ledger) == ({("p.times", code): "blocks_submission"} if code else {})


def test_a_misspelt_replacement_is_not_passed_over():
    ledger = run(ANYTHING, "{amount: 10 kg, factor: steel}", own_factors=own("replaces: steal"))
    assert problems(ledger)["own_factors.mine.replaces", "invalid"] == BLOCKS


@pytest.mark.parametrize(("factor", "total"), [("own.mine", None), ("steel", 20)])
def test_an_unfinished_own_factor_blocks_only_where_it_is_used(factor, total):
    assert run(ANYTHING, f"{{amount: 10 kg, factor: {factor}}}", own_factors="[{id: mine}]").total == total


def test_a_blank_name_is_no_evidence():
    ledger = run(ANYTHING, "{amount: 1 kg, factor: steel}", own_factors=own().replace("a.pdf", "[' ']"))
    assert [problem.code for problem in ledger.obstacles] == ["own_factor_evidence"]


def test_an_own_factor_lists_further_flows_where_the_pcr_asks():
    definition = define(STEEL, "kinds: {own_factor: {rows: {flows: {applies_when: 'True'}}}}")
    flows = "replaces: steel, flows: [{flow: SOx, mass: 20 g}, {flow: energy, energy: 10 kWh}, {flow: COD, mass: 0 g}]"
    ledger = run(definition, "mass: 2 t", own_factors=own(flows))
    assert ledger.flows == pytest.approx({"CO2e": 1000, "SOx": 0.04, "energy": 72, "COD": 0})


# Classes of data.

CLASSES = """
    stages:
      make:
        processes:
          q:
            title: Q
            data: {amount: primary, factor: %s, otherwise: %s, clause: "4.10"}
            rows: {gases: {kind: emission}, lots: {kind: substance, optional: true}}
"""
TWO_CLASSES = "data_class: primary, gases: [{gas: CO2, amount: 3 kg}, {gas: CO2, amount: 1 kg, data_class: secondary}]"


def test_a_row_inherits_its_class_unless_it_gives_another():
    ledger = run(define(top=CLASSES % ("secondary", "blocks_submission")), q=f"{{{TWO_CLASSES}}}")
    assert (ledger.total, ledger.primary_amount_share) == (4, 0.75)
    assert [(it.place, it.clause) for it in ledger.obstacles] == [("q.gases.2.data_class", "4.10")]


@pytest.mark.parametrize(("reason", "obstacles"), [("No meter.", 0), ("' '", 1), ("[x]", 1)])
def test_a_reason_on_the_process_serves_its_rows(reason, obstacles):
    definition = define(top=CLASSES % ("secondary", "needs_reason"))
    assert len(run(definition, q=f"{{{TWO_CLASSES}, reasons: {{data_class: {reason}}}}}").obstacles) == obstacles


def test_a_factor_of_a_class_that_is_not_allowed_stops_the_submission():
    definition = define(top=CLASSES % ("primary", "needs_reason"))
    ledger = run(definition, q="{data_class: primary, gases: [], lots: [{factor: steel, amount: 1 kg}]}")
    assert problems(ledger) == {("q.lots.1.factor", "factor_class"): "blocks_submission"}
    assert (ledger.primary_share, ledger.primary_amount_share) == (0, 1)


# Documents, explanations and names.


def test_a_document_carries_the_statements_that_apply():
    top = """
        documents:
          label:
            title: Label
            statements:
              mass: {text: "It weighs {p.mass}."}
              heavy: {text: It is heavy., applies_when: "p.mass > unit('t')"}
    """
    assert [str(it.text) for it in run(define(STEEL, top), "mass: 0.5 t").documents["label"]] == ["It weighs 500 kg."]


def test_an_explanation_goes_down_to_the_answers_as_typed():
    laid_out = sheet(SITES, TWO_SITES)
    explanation = explain(laid_out, calculate_sheet(laid_out).lines[0])
    assert [(it.place, it.value, it.origin) for it in explanation.inputs] == [("p.sites.1.mass", "500 kg", "answer")]
    weight = explanation.steps[1]
    assert (str(weight.formula), weight.value) == ("Amount supplied ÷ sum of Amount supplied", "25 %")
    assert [it.value for it in weight.inputs] == ["1 t", "3 t"]


def test_an_explanation_follows_a_chain_to_the_next_row():
    definition = define("""
        questions: {last: {title: Last, unit: kg}}
        rows:
          steps:
            title: Steps
            values: {takes: {title: Takes, formula: "2 * next_row(takes, last)"}}
            lines: {made: {title: Made, amount: takes, factor: "'steel'"}}
    """)
    laid_out = sheet(definition, "{last: 1 kg, steps: [{}, {}]}")
    [first] = explain(laid_out, calculate_sheet(laid_out).lines[0]).inputs
    [second] = first.inputs
    assert (str(first.formula), second.place, second.value) == ("2 × Takes of the next row", "p.steps.2.takes", "2 kg")
    assert (str(second.formula), second.inputs[0].place) == ("2 × Last", "p.last")


def test_items_group_the_figures_entered_with_their_lines():
    laid_out = sheet(SITES, TWO_SITES)
    found = {it.place: (len(it.amounts), it.co2e) for it in items(laid_out, calculate_sheet(laid_out))}
    assert found == {
        "p.sites.1": (4, pytest.approx(0.06)),
        "p.sites.1.co_products.1": (1, 0),
        "p.sites.2": (3, pytest.approx(0.09)),
    }


def test_a_row_goes_by_its_name_or_else_its_number():
    namer = Namer(sheet(SITES, TWO_SITES))
    assert namer.place("p.sites.1.mass") == "Process › Site 1 › Mass"
    assert namer.place("p.sites.2") == "Process › East"


def test_a_row_goes_by_its_factor_in_the_reader_s_language_but_never_by_a_number():
    definition = define("""
        rows: {lots: {title: Lots, questions: {name: {title: N, type: number}, factor: {title: F, type: factor}}}}
    """)
    assert Namer(sheet(definition, "lots: [{name: 7, factor: steel}]"), "ja").trail("p.lots.1") == ["Process", "鋼"]
