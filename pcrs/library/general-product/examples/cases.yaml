format: 1
cases:
  # The plants fill 6 and 2 million bottles, so each site's total is spread over 8 million. North keeps 75 %.
  worked example:
    emissions:
      packaging: 0.024 * (1.5 + 0.6) + 0.010 * 0.8 + 0.034 / 1000 * 500 * 0.18
      raw_materials factories: (0.75 * (8000 * 0.18 + 8 * 500 * 0.18) + 2000 * 0.18 + 2 * 120 * 0.235) / 8e6
      production: >-
        (0.75 * (240000 * 0.48 + 60000 * (0.45 + 2.2) + 10000 * 0.21 + 5800 * 0.5
        + 2000 * (0.046 + 0.857 * 44 / 12) + 2 * 50 * 0.33 + 40 * 27)
        + 200000 * 0.4 * 0.48 + 18000 * (0.12 + 2.5) + 2600 * 0.21 + 1550 * 0.5) / 8e6
    total: 0.0994518312
    figures: {footprint_per_kg: 0.0994518312 / 0.5, cut_off_share: 0.000375 / (0.0994518312 + 0.000375)}
    product: {amount: 0.5, mass: 0.5, fossil_carbon: 0, biogenic_carbon: None}
    statements:
      label: [template, boundary]
      disclosure_sheet: [template, boundary, by_stage, period, co_products, cut_off]
    problems: [cut_off at factories.sites.1.cut_offs.1, large_co_products at factories.sites.1.co_products]

  # The declared unit.
  by mass:
    base: simple
    set: {product.amount: 1 t, product.fossil_carbon: 60 %, product.biogenic_carbon: 40 %}
    total: 1000 * 0.48
    product: {mass: 1000, fossil_carbon: 600, biogenic_carbon: 400}
    statements: {disclosure_sheet: [template, boundary, by_stage, period]}
  more carbon than product:
    base: by mass
    set: {product.biogenic_carbon: 40.1 %}
    problems: carbon_above_whole at product.biogenic_carbon
  by area:
    base: simple
    set: {product.amount: 2 m2, product.weighs: 4 kg, factories.sites.1.output: 500 m2}
    total: 2 / 500 * 1000 * 0.48
  by piece:
    base: simple
    set: {product.amount: 6 piece, product.weighs: 3 kg, factories.sites.1.output: 1200 piece}
    total: 6 / 1200 * 1000 * 0.48
  by energy, with no mass:
    base: simple
    set: {product.amount: 1 kWh, product.fossil_carbon: 0 %, factories.sites.1.output: 9 GJ}
    total: 3.6 / 9000 * 1000 * 0.48
    figures: {footprint_per_kg: None}
    product: {mass: None, fossil_carbon: None}

  # Sites and allocation.
  a second site, in a country with its own grid:
    base: simple
    set:
      factories.sites.2:
        {name: Second works, country: GB, output: 3 t, co_products: [], materials: [], water: [], waste: [], gases: [],
         energy: [{source: electricity, factor: test.grid_gb, amount: 2000 kWh}]}
    total: (1000 * 0.48 + 2000 * 0.2) / 4000
  the grid of another country:
    base: a second site, in a country with its own grid
    set: {factories.sites.2.country: US}
    problems: foreign_grid at factories.sites.2.energy.1.factor
  co-products by piece need a reason:
    base: simple
    set: {factories.sites.1.own_quantity: 300 piece, factories.sites.1.co_products.1: {name: Seconds, quantity: 100 piece}}
    total: 0.75 * 0.48
    problems: [allocation at factories.sites.1.co_products, large_co_products]
  a residue shares no material that is added after it leaves:
    base: simple
    set:
      factories.sites.1.own_quantity: 900 kg
      factories.sites.1.co_products: [{name: Husks, quantity: 100 kg}]
      factories.sites.1.materials: [{factor: material.salt, amount: 100 kg, transport: supply_haul, added_later: yes}]
    total: 0.9 * 0.48 + 0.1 * (0.18 + 0.5 * 0.18)
  a bill split by hours needs a reason:
    base: simple
    set: {factories.sites.1.energy.1.shared: yes, factories.sites.1.energy.1.sharing: {ours: 10 h, whole: 40 h}}
    total: 0.25 * 0.48
    problems: allocation at factories.sites.1.energy.1.sharing.ours

  # Rows.
  the sixth report weighs the two methanes apart:
    base: simple
    set:
      factories.sites.1.gases: [{gas: CH4, amount: 1 kg}, {gas: CH4_biogenic, amount: 2 kg}, {gas: CO2_biogenic, amount: 50 kg}]
    total: 0.48 + (29.8 + 2 * 27) / 1000
    flows: {CO2_biogenic: 50 / 1000}
  recycled waste counts nothing:
    base: simple
    set: {factories.sites.1.waste.1: {amount: 100 kg, treatment: recycling}}
    total: 0.48
  an unknown load is half:
    base: simple
    set:
      packaging.components.1:
        {factor: material.paper, amount: 10 g, transport: measured, legs: [{method: ton_km, vehicle: truck_2t, distance: 100 km}]}
    emissions: {haul: 0.01 / 1000 * 100 * 0.51}
  secondary amounts need a reason:
    base: simple
    set: {factories.sites.1.energy.1.data_class: secondary}
    problems: data_class at factories.sites.1.energy.1.data_class
  a year's data, but too old:
    base: simple
    set: {declared_on: 2027-04-02}
    problems: period_age at factories.period.end

  # Thresholds.
  cut-off at the limit:
    base: simple
    set:
      factories.sites.1.energy.1.amount: 950 kWh
      factories.sites.1.cut_offs: [{name: Additive, mass: 5 kg, estimate: 24 kg}]
    total: 0.95 * 0.48
    figures: {cut_off_share: 24 / (950 * 0.48 + 24)}
    problems: cut_off
  cut-off just over the limit:
    base: cut-off at the limit
    set: {factories.sites.1.cut_offs.1.estimate: 24.1 kg}
    problems: [cut_off, cut_off_limit at factories]
  the highest usual footprint: {base: simple, set: {factories.sites.1.output: 4.8 kg}, total: 100, problems: unusual}
  just above it: {base: simple, set: {factories.sites.1.output: 4.79 kg}, problems: [unusual, unusual_total at product]}
  the lowest usual footprint: {base: simple, set: {factories.sites.1.output: 48 t}, total: 0.01}
  just below it: {base: simple, set: {factories.sites.1.output: 48.1 t}, problems: unusual_total at product}

  additional information:
    base: simple
    set:
      product.label: {by_process: yes, shows_reduction: yes, earlier_declaration: An earlier ID, earlier_footprint: 600 g}
    statements: {label: [template, boundary, reduction, by_process]}
    problems: comparable

  # Bad input.
  zero output:
    base: simple
    set: {factories.sites.1.output: 0 kg}
    total: None
    problems: invalid at factories.sites.1.output
  output in another kind of unit:
    base: simple
    set: {factories.sites.1.output: 1000 piece}
    total: None
    problems: unit at factories.sites.1.output
  negative amount:
    base: simple
    set: {factories.sites.1.energy.1.amount: -5 kWh}
    total: None
    problems: invalid at factories.sites.1.energy.1.amount
  load above 100 %:
    base: an unknown load is half
    set: {packaging.components.1.legs.1.load: 101 %}
    total: None
    problems: invalid at packaging.components.1.legs.1.load
  share above one:
    base: a bill split by hours needs a reason
    set: {factories.sites.1.energy.1.sharing: {ours: 41 kg, whole: 40 kg}}
    total: None
    problems: share_above_whole at factories.sites.1.energy.1.sharing.ours
  litres against a factor per kg:
    base: simple
    set: {factories.sites.1.materials.1: {factor: material.solvent, amount: 20 L, transport: supply_haul}}
    total: None
    problems: unit at factories.sites.1.materials.1.amount
