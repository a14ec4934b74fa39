# The package's end (4.5).
format: 1
cases:
  fossil carbon counts and biogenic carbon stands beside it:
    base: plain
    set:
      package.components.1.biogenic_carbon: 45 %
      package.components.2: {factor: test.moulded, amount: 5 g, fossil_carbon: 85.7 %, transport: mill_inputs}
    emissions: {disposal: 0.015 * (50 * 0.18 / 1000 + 0.92 * 0.046 + 0.14 * 0.038) + 0.005 * 0.857 * 0.92 * 44 / 12}
    flows: {CO2_biogenic: 0.01 * 0.45 * 0.92 * 44 / 12, CO2: 0.005 * 0.857 * 0.92 * 44 / 12}
  a municipality's own shares and haul:
    base: fossil carbon counts and biogenic carbon stands beside it
    set:
      package_waste.treatment: measured
      package_waste.shares: {incinerated: 60 %, landfilled: 30 %}
      package_waste.transport: measured
      package_waste.legs: [{method: fuel, fuel_used: 12 L, carried: 1500 kg}]
      package_waste.period: {start: 2025-04-01, end: 2026-03-31}
    emissions: {disposal: 0.015 * (12 / 1500 * 2.76 + 0.6 * 0.046 + 0.3 * 0.038) + 0.005 * 0.857 * 0.6 * 44 / 12}
  more than all is incinerated:
    base: a municipality's own shares and haul
    set: {package_waste.shares.incinerated: 100.1 %}
    total: None
    problems: invalid at package_waste.shares.incinerated
  half is incinerated or landfilled:
    base: a municipality's own shares and haul
    set: {package_waste.shares: {incinerated: 30 %, landfilled: 20 %}}
  less than half is incinerated or landfilled:
    base: half is incinerated or landfilled
    set: {package_waste.shares.landfilled: 19.9 %}
    problems: little_treated at package_waste.shares.incinerated
  half of what is burnt remains as ash:
    base: a municipality's own shares and haul
    set: {package_waste.shares: {incinerated: 80 %, landfilled: 60 %}}
  more than half remains as ash:
    base: half of what is burnt remains as ash
    set: {package_waste.shares.landfilled: 60.1 %}
    problems: treated_twice at package_waste.shares.landfilled
  a paper bag rots in the landfill:
    base: plain
    set: {package_waste.municipal_treatment.landfill_factor: test.paper_landfill}
    lines: {package_waste.municipal_treatment.landfill: 0.01 * 0.14 * 1.1}
  own shares need their period:
    base: plain
    set: {package_waste.treatment: measured, package_waste.shares: {incinerated: 100 %, landfilled: 10 %}}
    problems: [missing at package_waste.period.start, missing at package_waste.period.end]
  an own incinerator does not burn the household's bag:
    base: plain
    set:
      own_factors:
        - {name: Plant, replaces: waste.incineration, co2e: 30 g, per: kg, factor_class: primary, coverage: 100 %, source: A, evidence: [a]}
    total: 2.3327394
    problems: [own_factor, nothing_replaced at own_factors.1.replaces]
  rice sold by weight has no package:
    base: plain
    set: {package.components: [], package_waste: }
    total: 2.3327394 - 0.0119 - 0.01 * 0.18 - 0.0005664
    emissions: {disposal: 0}
