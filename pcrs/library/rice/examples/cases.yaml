# The product as a whole, its label, and own factors. Most cases change plain.yaml, whose head explains the scales.
format: 1
cases:
  worked example:
    total: 9.70251646
    emissions: {raw_materials: 5.95746957, production: 0.139374986, distribution: 2.01596, use: 1.524865, disposal: 0.0648469067}
    figures: {milled_rice_share: 0.983490618}
    statements: {label: [period, cooking]}

  plain:
    base: plain
    total: 2.3327394
    emissions:
      farms: 10000 * 0.016 * 21 * 2 / 5000
      farm_to_dryer: 2 / 1000 * 50 * 0.51
      dryer_to_mill: 1.25 / 1000 * 500 * 0.18
      package: 0.01 * 1.1 + 0.01 / 1000 * 500 * 0.18
      mills: 100 * 0.48 / 1000
      delivery: 1.01 / 1000 * 1000 * 0.18
      sale: 500 * 0.556 / 1000
      cooking: 0.62 * 0.48 + (1.3 + 10) / 1000 * 0.21 + 10 / 1000 * 0.5
      package_waste: 0.01 * (50 * 0.18 / 1000 + 0.92 * 0.046 + 0.14 * 0.038)
    figures: {milled_rice_share: 1, footprint_per_kg: 2.3327394}
    product: {amount: 1, mass: 1, fossil_carbon: 0, biogenic_carbon: None}

  wash-free rice is not washed:
    set: {product.wash_free: yes}
    emissions: {use: 5 * (0.62 * 0.48 + 1.3 * 0.21 / 1000)}
  the rice's carbon changes nothing:
    set: {product.carbon_content: 40 %}
    total: 9.70251646
    product: {biogenic_carbon: 5 * 0.4}
  an empty sales unit:
    set: {product.net_mass: 0 kg}
    total: None
    problems: invalid at product.net_mass
  a misspelt answer is not dropped:
    set: {product.washfree: yes}
    total: None
    problems: unknown at product.washfree
  the content must be primary data:
    set: {product.data_class: secondary}
    problems: data_class at product.data_class

  # Numbers.
  a comma is not guessed at:
    base: plain
    set: {mills.sites.1.energy.1.amount: "1,500 kWh"}
    total: None
    problems: invalid at mills.sites.1.energy.1.amount
  a comma for thousands:
    base: a comma is not guessed at
    set: {product.comma: thousands}
    emissions: {mills: 1500 * 0.48 / 1000}
  a decimal comma:
    base: a comma is not guessed at
    set: {product.comma: decimal}
    emissions: {mills: 1.5 * 0.48 / 1000}

  # Global warming potentials. The farm gives off 160 kg of methane and 2 kg of nitrous oxide.
  second report:
    base: plain
    set: {farms.sites.1.nitrous_oxide: {method: measured, measured: 2 kg}}
    emissions: {farms: (160 * 21 + 2 * 310) * 2 / 5000}
    flows: {CH4_biogenic: 160 * 2 / 5000, N2O: 2 * 2 / 5000}
  third report:
    base: second report
    set: {product.gwp: TAR}
    emissions: {farms: (160 * 23 + 2 * 296) * 2 / 5000}
  fourth report:
    base: second report
    set: {product.gwp: AR4}
    emissions: {farms: (160 * 25 + 2 * 298) * 2 / 5000}
  fifth report:
    base: second report
    set: {product.gwp: AR5}
    emissions: {farms: (160 * 28 + 2 * 265) * 2 / 5000}
  sixth report, where paddy methane is biogenic:
    base: second report
    set: {product.gwp: AR6}
    emissions: {farms: (160 * 27 + 2 * 273) * 2 / 5000, sale: 500 * 0.556 / 1000}

  # The usual band of 0.5 to 5 kg for each kg. Without methane and store, plain comes to 0.7107394.
  just inside the top of the band:
    base: plain
    set: {sale.store_average.price: 5297 yen}
    total: 2.3327394 + 4797 * 0.000556
  just above the band:
    base: plain
    set: {sale.store_average.price: 5298 yen}
    problems: unusual_total
  just inside the bottom of the band:
    base: plain
    set:
      product.sold_in_stores: no
      farms.sites.1.methane: {method: measured, measured: 2.3 kg}
      mills.sites.1.energy: []
      delivery.sites.1: {transport: none, reasons: {no_transport: Collected at the mill.}}
    total: 0.7107394 - 0.048 - 0.1818 + 2.3 * 21 * 2 / 5000
    problems: [no_transport, no_energy]
  just below the band:
    base: just inside the bottom of the band
    set: {farms.sites.1.methane.measured: 2.2 kg}
    problems: [no_transport, no_energy, unusual_total]

  # The label (5.1, 5.2).
  a model case is stated:
    set: {farms.model_case: yes, farms.model_case_name: The cooperative's standard case}
    total: 9.70251646
    statements: {label: [period, cooking, model_case]}
  a model case needs its name:
    set: {farms.model_case: yes}
    problems: missing at farms.model_case_name
  figures by process and by part, and the share of primary data:
    set: {product.label: {by_process: yes, by_part: yes, shows_coverage: yes}}
    statements: {label: [period, cooking, by_process, by_part, coverage]}
  a reduction:
    set: {product.label: {shows_reduction: yes, earlier_declaration: An earlier ID, earlier_footprint: 9.71 kg}}
    statements: {label: [period, cooking, reduction]}
    problems: comparable
  no reduction:
    base: a reduction
    set: {product.label.earlier_footprint: 9.70 kg}
    problems: [comparable, no_reduction at product.label.earlier_footprint]
  a reduction from farming:
    set: {product.label: {shows_farming_reduction: yes, farming_practice: Longer drainage, conventional_footprint: 9.71 kg}}
    statements: {label: [period, cooking, farming_reduction]}
    problems: farming_baseline
  no reduction from farming:
    base: a reduction from farming
    set: {product.label.conventional_footprint: 9.70 kg}
    problems: [farming_baseline, no_farming_reduction at product.label.conventional_footprint]

  # Own factors (4.1.2.3, 4.1.3.1).
  an own factor:
    base: plain
    set:
      own_factors: [{name: Sack paper, co2e: 900 g, per: kg, factor_class: secondary, source: A report, evidence: [report.pdf]}]
      package.components.1.factor: own.1
    lines: {package.components.1.made: 0.01 * 0.9}
    problems: own_factor at own_factors.1
  an own factor without evidence:
    base: an own factor
    set: {own_factors.1.evidence: }
    problems: [own_factor, own_factor_evidence at own_factors.1]
  suppliers of half the purchases:
    base: an own factor
    set: {own_factors.1.factor_class: primary, own_factors.1.coverage: 50 %}
    problems: own_factor
  suppliers of just under half:
    base: suppliers of half the purchases
    set: {own_factors.1.coverage: 49.9 %}
    problems: [own_factor, own_factor_coverage at own_factors.1.coverage]
  seed from a sample of its growers:
    base: plain
    set:
      own_factors:
        - {name: Seed, replaces: pcr.rice_seed, co2e: 500 kg, per: t, factor_class: primary, sampled: yes, coverage: 10 %,
           source: A survey, evidence: [survey.pdf]}
      farms.sites.1.seed: [{amount: 40 kg, transport: farm_inputs}]
    lines: {farms.sites.1.seed.1.made: 40 * 0.5 * 2 / 5000}
    problems: [own_factor, sampled_producers at own_factors.1.sampled]
  own factors in other units:
    base: plain
    set:
      own_factors:
        - {name: A, replaces: paddy.methane, co2e: 0.3 kg, per: m2, factor_class: secondary, source: A, evidence: [a]}
        - {name: B, replaces: electricity.grid, co2e: 0.4 kg, per: kWh, factor_class: secondary, source: B, evidence: [b]}
        - {name: C, replaces: water.sewage, co2e: 0.7 kg, per: m3, factor_class: secondary, source: C, evidence: [c]}
        - {name: D, replaces: water.tap, co2e: 0.3 g, per: L, factor_class: secondary, source: D, evidence: [d]}
        - {name: E, replaces: freight.truck_2t.load_50, co2e: 0.6 kg, per: t-km, factor_class: secondary, source: E, evidence: [e]}
        - {name: F, replaces: pcr.store_sales, co2e: 0.5 g, per: yen, factor_class: secondary, source: F, evidence: [f]}
        - {name: G, replaces: steam.purchased, co2e: 50 g, per: MJ, factor_class: secondary, source: G, evidence: [g]}
      mills.sites.1.energy.2: {source: steam, amount: 1 GJ}
      mills.sites.1.water: [{source: tap, amount: 2 m3}, {source: sewage, amount: 1 m3}]
      dryer_to_mill.period: {start: 2025-04-01, end: 2026-03-31}
      dryer_to_mill.sites: [{transport: measured, legs: [{method: ton_km, vehicle: truck_2t, distance: 40 km}]}]
    emissions:
      farms: 10000 * 0.3 * 2 / 5000
      dryer_to_mill: 1.25 / 1000 * 40 * 0.6
      mills: (100 * 0.4 + 1000 * 0.05 + 2000 * 0.0003 + 0.7) / 1000
      # The scenarios keep the programme's factors.
      farm_to_dryer: 2 / 1000 * 50 * 0.51
      sale: 500 * 0.000556
      use: 0.62 * 0.48 + 11.3 / 1000 * 0.21 + 10 / 1000 * 0.5
    problems: [own_factor, nothing_replaced at own_factors.6.replaces]
  a factor per piece does not fit a mass:
    base: an own factor
    set: {own_factors.1.per: piece}
    total: None
    problems: [own_factor, unit at package.components.1.amount]
  two own factors for one key:
    base: own factors in other units
    set: {own_factors.4.replaces: water.sewage}
    total: None
    problems: [own_factor, replaced_twice at own_factors.3.replaces, replaced_twice at own_factors.4.replaces, nothing_replaced]
  purchased power takes no primary factor:
    base: own factors in other units
    set: {own_factors.2.factor_class: primary, own_factors.2.coverage: 100 %}
    problems: [own_factor, factor_class at mills.sites.1.energy.1.source, nothing_replaced]
  the mill's tariff is not a store's:
    base: own factors in other units
    set:
      sale.method: measured
      sale.stores:
        {all_listed: yes, data_class: primary, period: {start: 2025-04-01, end: 2026-03-31},
         sites: [{name: Shop, volume: 1000 kg, energy: [{source: electricity, amount: 300 kWh, shared: no}]}]}
    emissions: {sale: 0.3 * 0.48}
    problems: own_factor
  unless its row chooses it:
    base: the mill's tariff is not a store's
    set: {sale.stores.sites.1.energy.1.source: other, sale.stores.sites.1.energy.1.factor: own.2}
    emissions: {sale: 0.3 * 0.4}
    problems: own_factor
