# The six kinds of raw material and their hauls. The sawmill takes 2 m3 of logs, or 1.284 t, for each m3.
format: 1
cases:
  measured:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1: {amount: 2000 m3, transport: measured, legs: [{method: fuel, fuel_used: 3000 L, fuel_covers: cargo}]}}
    emissions: {haul: 3 * 2.76, raw_materials: 2 * 14 + 3 * 2.76}
    problems: site_totals
  a shared load is split by mass:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: fuel, fuel_used: 3000 L, fuel_covers: load, carried: 2568 t}}
    emissions: {haul: 3 * 2.76 / 2}
    problems: site_totals
  fuel is distance over economy:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: fuel_economy, distance: 60 km, economy: 3 km/L, fuel_covers: load, carried: 10 t}}
    emissions: {haul: 60 / 3 * 1.284 / 10 * 2.76}
    problems: site_totals
  a load of 10 % takes the row for 25 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 10 %}}
    emissions: {haul: 128.4 * 0.31}
    problems: site_totals
  a load of 37.5 % takes the row for 25 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 37.5 %}}
    emissions: {haul: 128.4 * 0.31}
    problems: site_totals
  a load of 37.6 % takes the row for 50 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 37.6 %}}
    emissions: {haul: 128.4 * 0.18}
    problems: site_totals
  a load of 62.5 % takes the row for 50 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 62.5 %}}
    emissions: {haul: 128.4 * 0.18}
    problems: site_totals
  a load of 62.6 % takes the row for 75 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 62.6 %}}
    emissions: {haul: 128.4 * 0.128}
    problems: site_totals
  a load of 87.5 % takes the row for 75 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 87.5 %}}
    emissions: {haul: 128.4 * 0.128}
    problems: site_totals
  a load of 87.6 % takes the row for 100 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 87.6 %}}
    emissions: {haul: 128.4 * 0.1}
    problems: site_totals
  an unknown load on a carrier's 2 t truck is 58 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_2t}}
    emissions: {haul: 128.4 * 0.51}
    problems: site_totals
  an unknown load on an own 4 t truck is 49 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_4t, own_truck: yes}}
    emissions: {haul: 128.4 * 0.33}
    problems: site_totals
  a load above 100 %:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: truck_10t, load: 101 %}}
    emissions: {haul: None}
    problems: [site_totals, invalid at making.steps.1.sites.1.logs.1.legs.1.load]
  an estimated haul needs a reason:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: rail, data_class: secondary}}
    emissions: {haul: 128.4 * 0.022}
    problems: [site_totals, data_class at making.steps.1.sites.1.logs.1.legs.1.data_class]
  a Japanese factor abroad needs a reason:
    base: measured
    set: {making.steps.1.sites.1.logs.1.legs.1: {method: ton_km, distance: 100 km, vehicle: rail, abroad: yes}}
    emissions: {haul: 128.4 * 0.022}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.logs.1.legs.1.abroad]

  within prefecture:
    base: sawmill
    set:
      making.steps.1.sites.1.logs.1: {amount: 2000 m3, transport: within_prefecture}
    emissions: {haul: 1.284 * 100 * 0.18}
    problems: site_totals
  between prefectures:
    base: sawmill
    set:
      making.steps.1.sites.1.logs.1: {amount: 2000 m3, transport: between_prefectures}
    emissions: {haul: 1.284 * 500 * 0.18}
    problems: site_totals
  nationwide:
    base: sawmill
    set:
      making.steps.1.sites.1.logs.1: {amount: 2000 m3, transport: nationwide}
    emissions: {haul: 1.284 * 1000 * 0.18}
    problems: site_totals
  imported logs by trailer:
    base: sawmill
    set:
      making.steps.1.sites.1.logs.1.transport: imported_logs
      making.steps.1.sites.1.logs.1.imported_logs: {carrier: truck_20t, sea_distance: 8000 km, onward: {transport: within_city}}
    emissions: {haul: 1.284 * (500 * 0.113 + 8000 * 0.007 + 50 * 0.18)}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.logs.1.abroad]
  imported logs by raft, with own data from the port:
    base: imported logs by trailer
    set:
      making.steps.1.sites.1.logs.1.imported_logs.carrier: barge
      making.steps.1.sites.1.logs.1.imported_logs.onward: {transport: measured, legs: [{method: fuel, fuel_used: 1000 L, fuel_covers: cargo}]}
    emissions: {haul: 1.284 * (500 * 0.03 + 8000 * 0.007) + 2.76}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.logs.1.abroad]
  logs to a mill abroad:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1.transport: to_mill_abroad, making.steps.1.sites.1.logs.1.to_mill_abroad: {carrier: truck_20t}}
    emissions: {haul: 1.284 * 100 * 0.113}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.logs.1.abroad]

  an unknown green density must be measured:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1.species: cedar_akita}
    total: None
    problems: [site_totals, missing at making.steps.1.sites.1.logs.1.density]
  a measured green density:
    base: an unknown green density must be measured
    set: {making.steps.1.sites.1.logs.1.density: 700 kg/m3}
    emissions: {haul: 2 * 0.7 * 50 * 0.18}
    problems: site_totals
  logs with a factor per kg:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1.factor: test.logs_by_mass}
    lines: {making.steps.1.sites.1.logs.1.made: 1284 * 0.02}
    problems: site_totals
  a negative amount:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1.amount: -2000 m3}
    total: None
    problems: [site_totals, invalid at making.steps.1.sites.1.logs.1.amount]
  the amount must be primary:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1.data_class: secondary}
    problems: [site_totals, data_class at making.steps.1.sites.1.logs.1.data_class]
  no wood at all:
    base: sawmill
    set: {making.steps.1.sites.1.logs: }
    total: None
    problems: [site_totals, no_wood at making.steps.1.sites.1.logs]

  # The scenario's 500 m3 are in the whole, and not in the average.
  suppliers cover half:
    base: measured
    set:
      making.steps.1.sites.1.logs.2: {amount: 1500 m3, transport: average}
      making.steps.1.sites.1.logs.3: {amount: 500 m3, transport: within_city}
    emissions: {haul: 3 * 2.76 * 3500 / 2000 + 0.5 * 0.642 * 50 * 0.18, raw_materials: 4 * 14 + 3 * 2.76 * 1.75 + 0.5 * 0.642 * 9}
    problems: site_totals
  suppliers cover less than half:
    base: suppliers cover half
    set: {making.steps.1.sites.1.logs.2.amount: 1501 m3}
    problems: [site_totals, coverage at making.steps.1.sites.1.logs.2.transport]
  a haul from secondary data neither covers the rest nor stands for it:
    base: suppliers cover half
    set:
      making.steps.1.sites.1.logs.3:
        {amount: 501 m3, transport: measured, legs: [{method: ton_km, distance: 100 km, vehicle: rail, data_class: secondary}]}
    emissions: {haul: 3 * 2.76 * 3500 / 2000 + 0.501 * 0.642 * 100 * 0.022}
    problems: [site_totals, data_class, coverage at making.steps.1.sites.1.logs.2.transport]
  no supplier is measured:
    base: sawmill
    set: {making.steps.1.sites.1.logs.1.transport: average}
    total: None
    problems: [site_totals, nothing_to_average at making.steps.1.sites.1.logs.1.transport]

  glulam from bought lamina:
    base: sawmill
    set:
      product.category: glulam
      product.fossil_carbon: 1 %
      making.steps.1.sites.1.logs:
      making.steps.1.sites.1.wood: [{factor: test.lamina, amount: 1200 m3, species: larch_nagano, transport: within_prefecture}]
      making.steps.1.sites.1.materials: [{role: adhesive, factor: test.adhesive, amount: 10 t, transport: between_prefectures}]
    emissions: {bought_wood: 1.2 * 60 + 1.2 * 0.53 * 100 * 0.18, other_materials: 10 * 2 + 0.01 * 500 * 0.18, production: 24}
    figures: {lumber_share: None}
    problems: site_totals
  imported lamina:
    base: glulam from bought lamina
    set:
      making.steps.1.sites.1.wood.1.transport: imported_lumber
      making.steps.1.sites.1.wood.1.imported_lumber: {carrier: truck_20t, sea_distance: 8000 km, onward: {transport: within_city}}
    emissions: {bought_wood haul: 1.2 * 0.53 * (100 * 0.113 + 400 * 0.022 + 8000 * 0.007 + 50 * 0.18)}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.wood.1.abroad]
  imported lamina with the mass of its logs:
    base: imported lamina
    set: {making.steps.1.sites.1.wood.1.imported_lumber.log_mass: 1500 t}
    emissions: {bought_wood haul: 1.5 * 100 * 0.113 + 1.2 * 0.53 * (400 * 0.022 + 8000 * 0.007 + 50 * 0.18)}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.wood.1.abroad]
  only the same wood shares an average:
    base: glulam from bought lamina
    set:
      making.steps.1.sites.1.wood:
        - {factor: test.veneer, amount: 300 t, transport: measured, legs: &by_rail [{method: ton_km, distance: 100 km, vehicle: rail}]}
        - {factor: test.veneer, amount: 100 t, transport: average}
        - {factor: test.lamina, amount: 500 m3, species: cedar_akita, transport: measured, legs: [{method: ton_km, distance: 900 km, vehicle: rail}]}
    emissions: {bought_wood haul: (0.4 * 100 + 0.19 * 900) * 0.022}
    problems: site_totals
  imported adhesive, and another material:
    base: glulam from bought lamina
    set:
      making.steps.1.sites.1.materials.1.transport: imported_material
      making.steps.1.sites.1.materials.1.imported_material: {sea_distance: 2000 km, onward: {transport: within_prefecture}}
      making.steps.1.sites.1.materials.2: {role: other, factor: material.solvent, amount: 2 t, transport: measured, legs: *by_rail}
      making.steps.1.sites.1.materials.3: {role: other, factor: material.solvent, amount: 1 t, transport: average}
    emissions: {other_materials: 10 * 2 + 0.01 * (100 * 0.18 + 2000 * 0.007 + 100 * 0.18) + 3 * 2.1 + 0.003 * 100 * 0.022}
    problems: [site_totals, factor_abroad at making.steps.1.sites.1.materials.1.abroad]
  litres against a factor per kg:
    base: glulam from bought lamina
    set: {making.steps.1.sites.1.materials.1.amount: 9000 L}
    total: None
    problems: [site_totals, unit at making.steps.1.sites.1.materials.1.amount]
  glulam with no adhesive:
    base: glulam from bought lamina
    set: {making.steps.1.sites.1.materials: }
    problems: [site_totals, no_adhesive]
  adhesive with no fossil carbon:
    base: glulam from bought lamina
    set: {product.fossil_carbon: 0 %}
    problems: [site_totals, glue_without_carbon]

  particleboard from recovered wood:
    base: glulam from bought lamina
    set:
      product.category: particleboard
      product.species:
      product.density: 700 kg/m3
      making.steps.1.sites.1.wood:
      making.steps.1.sites.1.recovered_wood:
        - {origin: thinnings, amount: 100 t, transport: within_prefecture}
        - {origin: residues, amount: 200 t, transport: measured, legs: *by_rail}
        - {origin: residues, amount: 100 t, transport: average}
        - {origin: waste_wood, amount: 400 t, processing: test.cleaning, transport: waste_haul}
    emissions: {recovered_wood: 0.1 * 100 * 0.18 + 0.3 * 100 * 0.022 + 0.4 * 50 * 0.18 + 400 * 0.004}
    product: {mass: 700}
    problems: site_totals
  fibreboard must be weighed:
    base: particleboard from recovered wood
    set: {product.category: fibreboard, product.density: }
    problems: [site_totals, missing at product.density]
