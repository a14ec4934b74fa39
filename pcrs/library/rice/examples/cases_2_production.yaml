# The mill (4.2), and with it the rows for energy, water and waste that all sites share.
format: 1
cases:
  # Allocation (4.2.2.4).
  bran by value and cracked rice by mass:
    base: plain
    set: {mills.sites.1.bran: 200 kg, mills.sites.1.other_products: 50 kg}
    figures: {milled_rice_share: 1000 / (1000 + 50 + 0.052 * 200)}
    emissions:
      farms: 1.344 * 1000 / 1060.4
      dryer_to_mill: 0.1125 * 1000 / 1060.4
      mills: 0.048 * 1000 / 1060.4
      package: 0.01 * (1.1 + 0.09)
      delivery: 1.01 * 0.18
  more out of the mill than went in:
    base: bran by value and cracked rice by mass
    set: {mills.sites.1.bran: 201 kg}
    problems: output_above_input at mills.sites.1.milled
  another basis needs a reason:
    base: bran by value and cracked rice by mass
    set: {mills.sites.1.own_share: 80 %}
    emissions: {farms: 1.344 * 0.8, mills: 0.048 * 0.8}
    problems: [allocation at mills.sites.1.own_share, large_co_products]
  cracked rice takes a tenth:
    base: plain
    set: {mills.sites.1.milled: 900 kg, mills.sites.1.other_products: 100 kg}
    figures: {milled_rice_share: 0.9}
  cracked rice takes just over a tenth:
    base: cracked rice takes a tenth
    set: {mills.sites.1.other_products: 101 kg}
    problems: large_co_products at mills.sites.1.other_products
  a mill's share above one:
    base: plain
    set: {mills.sites.1.own_share: 100.1 %}
    total: None
    problems: invalid at mills.sites.1.own_share
  a mill with no output:
    base: plain
    set: {mills.sites.1.milled: 0 kg}
    total: None
    problems: invalid at mills.sites.1.milled

  # Several mills (4.2.2.3).
  two mills:
    base: plain
    set:
      mills.sites.1.volume: 1000 kg
      mills.sites.2:
        {name: Second mill, husked: 11 t, milled: 10 t, bran: 1 t, other_products: 0 t, volume: 3 t,
         energy: [{source: electricity, amount: 500 kWh}], water: [], materials: [], waste: []}
    figures: {milled_rice_share: 1 / 4 + 3 / 4 * 10 / 10.052}
    emissions:
      mills: 1 / 4 * 0.048 + 3 / 4 * 500 * 0.48 / 10052
      farms: (1 / 4 * 1.25 + 3 / 4 * 11 / 10.052) * 1.6 * 160 * 21 / 5000
  more of this product than the mill makes:
    base: two mills
    set: {mills.sites.1.volume: 1001 kg}
    problems: supplied_above_output at mills.sites.1.volume
  mills at the threshold:
    set: {mills.all_listed: no, mills.unlisted: 500 t, mills.sites.1.volume: 500 t}
    total: 9.70251646
  mills just under the threshold:
    base: mills at the threshold
    set: {mills.unlisted: 501 t}
    total: 9.70251646
    problems: coverage at mills.unlisted
  a mill must be named:
    set: {mills.sites.1.name: }
    total: 9.70251646
    problems: missing at mills.sites.1.name

  # The latest year (4.2.2.2). The declaration is dated 2026-06-01.
  52 weeks:
    set: {mills.period: {start: 2025-04-02, end: 2026-03-31}}
  a day short of 52 weeks:
    set: {mills.period: {start: 2025-04-03, end: 2026-03-31}}
    problems: period_length at mills.period.start
  53 weeks:
    set: {mills.period: {start: 2025-03-26, end: 2026-03-31}}
  a day over 53 weeks:
    set: {mills.period: {start: 2025-03-25, end: 2026-03-31}}
    problems: period_length at mills.period.start
  a year that ended a year ago:
    set: {mills.period: {start: 2024-06-01, end: 2025-05-31}}
  a year that ended a day earlier:
    set: {mills.period: {start: 2024-05-31, end: 2025-05-30}}
    problems: period_age at mills.period.end
  a year that ends on the day of the declaration:
    set: {mills.period: {start: 2025-06-02, end: 2026-06-01}}
  a year that has not ended:
    set: {mills.period: {start: 2025-06-03, end: 2026-06-02}}
    problems: period_over at mills.period.end
  a period that ends before it starts:
    set: {mills.period: {start: 2026-04-01, end: 2026-03-31}}
    problems: period_order at mills.period.end
  a missing period holds up only the submission:
    set: {mills.period: }
    total: 9.70251646
    problems: [missing at mills.period.start, missing at mills.period.end]

  # Energy (4.1.1.2, 4.2.2.6, D.1).
  fuels count supply and combustion, steam its supply:
    base: plain
    set:
      mills.sites.1.energy:
        - {source: city_gas, amount: 10 m3}
        - {source: light_oil, amount: 8.3 kg}
        - {source: steam, amount: 200 MJ}
        - {source: other, factor: test.biodiesel, amount: 30 L}
    emissions: {mills: (10 * (0.45 + 2.2) + 8.3 / 0.83 * (0.16 + 2.6) + 200 * 0.06 + 30 * 0.9) / 1000}
  electricity in litres:
    base: plain
    set: {mills.sites.1.energy.1.amount: 100 L}
    total: None
    problems: unit at mills.sites.1.energy.1.amount
  own power counts its fuel, once:
    base: plain
    set: {mills.sites.1.energy: [{source: own_power, amount: 100 kWh}, {source: light_oil, amount: 30 L}]}
    emissions: {mills: 30 * 2.76 / 1000}
    problems: own_power at mills.sites.1.energy.1.source
  burning husks is reported beside the total:
    base: plain
    set: {mills.sites.1.energy.2: {source: own_biomass, amount: 90 kg, biogenic_carbon: 40 %}}
    total: 2.3327394
    flows: {CO2_biogenic: 90 * 0.4 * 44 / 12 / 1000}
    problems: biomass_gases_left_out at mills.sites.1.energy.2.other_gases
  the methane and N2O of husks count, and their factor's CO2 does not:
    base: burning husks is reported beside the total
    set: {mills.sites.1.energy.2.other_gases: test.husks}
    total: 2.3327394 + 90 * (0.0005 * 21 + 0.00006 * 310) / 1000
    flows: {CO2_biogenic: 90 * 0.4 * 44 / 12 / 1000}
  husks with no carbon content:
    base: burning husks is reported beside the total
    set: {mills.sites.1.energy.2.biogenic_carbon: }
    total: 2.3327394
    problems: [biomass_gases_left_out, biomass_unreported]
  a mill abroad with a Japanese factor:
    base: plain
    set: {mills.sites.1.abroad: yes}
    problems: factor_abroad at mills.sites.1.energy.1.abroad
  a mill abroad with a local factor:
    base: a mill abroad with a Japanese factor
    set: {mills.sites.1.energy.1: {source: other, factor: test.power_abroad, amount: 100 kWh}}
    emissions: {mills: 100 * 0.6 / 1000}
  a bill may not be secondary data:
    set: {mills.sites.1.energy.1.data_class: secondary}
    problems: data_class at mills.sites.1.energy.1.data_class

  # Water, materials and waste (4.2.1.1, D.2, D.4).
  well water and water cleaned on the site count nothing:
    base: plain
    set:
      mills.sites.1.water:
        - {source: tap, amount: 2000 L}
        - {source: industrial, amount: 3 m3}
        - {source: sewage, amount: 4 m3}
        - {source: well, amount: 50 m3}
        - {source: river, amount: 50 m3}
    lines: {mills.sites.1.water: (2 * 0.21 + 3 * 0.1 + 4 * 0.5) / 1000}
  the mill's other materials count in production:
    base: plain
    set: {mills.sites.1.materials: [{factor: material.solvent, amount: 2 kg, transport: mill_inputs}]}
    emissions: {production: 0.048 + 2 * (2.1 + 0.09) / 1000}
  waste by its treatment:
    base: plain
    set:
      mills.sites.1.waste:
        - {amount: 10 kg, treatment: incineration, fossil_carbon: 30 %, biogenic_carbon: 70 %, transport: none}
        - {amount: 20 kg, treatment: crushing, transport: none}
        - {amount: 30 kg, treatment: landfill, transport: measured, legs: [{method: ton_km, vehicle: truck_2t, distance: 40 km, load: 25 %}]}
        - {amount: 40 kg, treatment: recycling}
    lines:
      mills.sites.1.waste.1: 10 * (0.046 + 0.3 * 44 / 12) / 1000
      mills.sites.1.waste.2: 20 * 0.009 / 1000
      mills.sites.1.waste.3: 30 * (0.038 + 40 * 0.9 / 1000) / 1000
      mills.sites.1.waste.4: None
    flows: {CO2_biogenic: 10 * 0.7 * 44 / 12 / 1000}
  more carbon than waste:
    base: waste by its treatment
    set: {mills.sites.1.waste.1.biogenic_carbon: 70.1 %}
    total: None
    problems: carbon_above_whole at mills.sites.1.waste.1.biogenic_carbon

  # Cut-off (4.2.4). The mill counts 95 * 0.48 = 45.6 kg, so 2.4 kg left out is 5 %.
  production inputs left out, at the limit:
    base: plain
    set:
      mills.sites.1.energy.1.amount: 95 kWh
      mills.sites.1.cut_offs: [{name: Grease, mass: 1 kg, estimate: 2.4 kg, is_essential: no}]
    figures: {production_cut_off_share: 2.4 / (45.6 + 2.4)}
    emissions: {production: 45.6 / 1000}
    problems: cut_off at mills.sites.1.cut_offs.1
  production inputs left out, just over:
    base: production inputs left out, at the limit
    set: {mills.sites.1.cut_offs.1.estimate: 2.41 kg}
    problems: [cut_off, production_cut_off at mills]
  packaging is never left out:
    base: production inputs left out, at the limit
    set: {mills.sites.1.cut_offs.1.is_essential: yes}
    problems: [cut_off, essential_cut_off at mills.sites.1.cut_offs.1.is_essential]

  # A gas bill's cubic metres.
  LPG by volume alone:
    base: plain
    set: {mills.sites.1.energy.2: {source: lpg, amount: 10 m3}}
    total: None
    problems: missing at mills.sites.1.energy.2.gas_density
  LPG by volume and the supplier's density:
    base: LPG by volume alone
    set: {mills.sites.1.energy.2.gas_density: 2 kg/m3}
    lines: {mills.sites.1.energy.2: 10 * 2 * (0.4 + 3) / 1000}
  LPG with the density of a liquid:
    base: LPG by volume alone
    set: {mills.sites.1.energy.2: {source: lpg, amount: 40 L, gas_density: 0.5 kg/L}}
    lines: {mills.sites.1.energy.2: 40 * 0.5 * (0.4 + 3) / 1000}
    problems: liquid_density at mills.sites.1.energy.2.gas_density
  LPG by volume against a factor per litre:
    base: LPG by volume and the supplier's density
    set:
      own_factors: [{name: LPG, replaces: fuel.lpg.supply, co2e: 0.2 kg, per: L, factor_class: secondary, source: A, evidence: [a]}]
    total: None
    problems: [own_factor, gas_volume at mills.sites.1.energy.2.amount]
  LPG by volume among the materials:
    base: plain
    set: {mills.sites.1.materials: [{factor: fuel.lpg.supply, amount: 10 m3, transport: mill_inputs}]}
    total: None
    problems: [unit, gas_volume at mills.sites.1.materials.1.amount]
  a mill with no energy:
    base: plain
    set: {mills.sites.1.energy: []}
    problems: no_energy at mills.sites.1.energy
