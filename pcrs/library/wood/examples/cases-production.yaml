# Steps, sites, allocation, waste, packing and shipping. The sawmill alone comes to 63.556 for each m3.
format: 1
cases:
  chips by value:
    base: sawmill
    set:
      making.steps.1.sites.1.price: 40000 yen/m3
      making.steps.1.sites.1.by_products:
        - {name: Chips, amount: 600 m3, unit_price: 5000 yen/m3}
        - {name: Sawdust, amount: 100 t, unit_price: 10 yen/kg}
    total: 63.556 * 40 / (40 + 3 + 1)
    figures: {lumber_share: 40 / 44}
    problems: site_totals
  a price in another unit than the amount:
    base: chips by value
    set: {making.steps.1.sites.1.by_products.2.unit_price: 3000 yen/m3}
    total: None
    problems: [site_totals, unit at making.steps.1.sites.1.by_products.2.unit_price]
  chips by volume need a reason:
    base: chips by value
    set: {making.steps.1.sites.1.basis: volume, making.steps.1.sites.1.by_products.2.density: 500 kg/m3}
    total: 63.556 * 1000 / (1000 + 600 + 200)
    problems: [site_totals, allocation at making.steps.1.sites.1.basis, large_co_products at making.steps.1.sites.1.by_products]
  chips by mass need a reason:
    base: chips by value
    set: {making.steps.1.sites.1.basis: mass, making.steps.1.sites.1.output_mass: 380 t, making.steps.1.sites.1.by_products.1.density: 400 kg/m3}
    total: 63.556 * 380 / (380 + 240 + 100)
    problems: [site_totals, allocation at making.steps.1.sites.1.basis, large_co_products at making.steps.1.sites.1.by_products]
  logs sawn and treated in one step still share by value:
    base: chips by value
    set:
      product.category: preserved
      making.steps.1.sites.1.materials: [{role: preservative, factor: material.wood_preservative, amount: 4 t, transport: within_city, added_later: no}]
    total: (63.556 + 4 * 2.8 + 0.004 * 50 * 0.18) * 40 / 44
    problems: [site_totals, sawing_not_apart at making.steps.1.sites.1.by_products]
  logs sawn and treated in one step, by volume:
    base: logs sawn and treated in one step still share by value
    set: {making.steps.1.sites.1.basis: volume, making.steps.1.sites.1.by_products.2: }
    total: (63.556 + 4 * 2.8 + 0.004 * 50 * 0.18) * 1000 / 1600
    problems: [site_totals, sawing_not_apart, allocation at making.steps.1.sites.1.basis, large_co_products at making.steps.1.sites.1.by_products]
  plywood shares by volume:
    base: sawmill
    set:
      product.category: plywood
      product.density: 550 kg/m3
      product.fossil_carbon: 3 %
      making.steps.1.sites.1.logs.1.species: cedar_shizuoka
      making.steps.1.sites.1.materials: [{role: adhesive, factor: test.adhesive, amount: 50 t, transport: within_city}]
      making.steps.1.sites.1.by_products: [{name: Cores, amount: 250 m3}]
    total: (63.556 + 50 * 2 + 0.05 * 50 * 0.18) * 1000 / 1250
    problems: [site_totals, large_co_products at making.steps.1.sites.1.by_products, missing at making.steps.1.sites.1.materials.1.added_later]
  cores leave before the glue and the press:
    base: plywood shares by volume
    set:
      making.steps.1.sites.1.materials.1.added_later: yes
      making.steps.1.sites.1.energy.2:
        {source: electricity, amount: 40000 kWh, added_later: yes, shared: yes, sharing: {ours: 1000 m3, whole: 4000 m3}}
    total: 63.556 * 1000 / 1250 + 50 * 2 + 0.05 * 50 * 0.18 + 10 * 0.48
    problems: [site_totals, large_co_products]
  chips that are not sold take nothing:
    base: chips by value
    set: {making.steps.1.sites.1.by_products.1: {name: Chips, amount: 600 m3, sold: no}}
    total: 63.556 * 40 / (40 + 1)
    problems: [site_totals, unsold_residue]
  veneer lumber by value needs a reason:
    base: plywood shares by volume
    set: {product.category: lvl, making.steps.1.sites.1.materials.1.added_later: no, making.steps.1.sites.1.basis: value, making.steps.1.sites.1.price: 60000 yen/m3, making.steps.1.sites.1.by_products.1.unit_price: 8000 yen/m3}
    total: (63.556 + 50 * 2 + 0.05 * 50 * 0.18) * 60 / 62
    problems: [site_totals, allocation]

  a bill shared by volume:
    base: sawmill
    set: {making.steps.1.sites.1.energy.1.shared: yes, making.steps.1.sites.1.energy.1.sharing: {ours: 1000 m3, whole: 4000 m3}}
    emissions: {production: 24 / 4}
    problems: site_totals
  a bill shared by value needs a reason:
    base: a bill shared by volume
    set: {making.steps.1.sites.1.energy.1.sharing: {ours: 1000 yen, whole: 4000 yen}}
    problems: [site_totals, allocation at making.steps.1.sites.1.energy.1.sharing.ours]
  a part above the whole:
    base: a bill shared by volume
    set: {making.steps.1.sites.1.energy.1.sharing.ours: 4001 m3}
    total: None
    problems: [site_totals, share_above_whole]

  heat treatment on another site:
    base: chips by value
    set:
      product.category: heat_treated
      making.steps.1.makes: lumber
      making.steps.2:
        all_listed: yes
        sites:
          - name: Kiln
            intake: 550 m3
            output: 500 m3
            arrival: {transport: measured, legs: [{method: ton_km, distance: 30 km, vehicle: truck_4t, load: 80 %}]}
            by_products: []
            energy: [{source: kerosene, amount: 10000 L}]
            water: []
            waste: []
    emissions:
      raw_materials: 1.1 * 40 / 44 * (28 + 11.556)
      production: 1.1 * 40 / 44 * 24 + 1.1 * 0.38 * 30 * 0.235 + 20 * 2.62
    problems: site_totals
  a scenario between sites needs a reason:
    base: heat treatment on another site
    set: {making.steps.2.sites.1.arrival: {transport: from_mill_abroad, from_mill_abroad: {sea_distance: 8000 km, onward: {transport: within_city}}}}
    emissions: {production haul: 1.1 * 0.38 * (400 * 0.022 + 8000 * 0.007 + 50 * 0.18)}
    problems: [site_totals, scenario_between_sites]
  the steps end with another product:
    base: heat treatment on another site
    set: {product.category: lumber, making.steps.2.makes: heat_treated}
    problems: [site_totals, last_step at making.steps]
  sawn, treated and then glued:
    set:
      product.fossil_carbon: 1 %
      making.steps.3:
        makes: glulam
        all_listed: yes
        sites:
          - name: Glulam plant
            intake: 1250 m3
            output: 1000 m3
            arrival: {transport: none}
            materials: [{role: adhesive, factor: test.adhesive, amount: 10 t, transport: within_city}]
            by_products: []
            energy: [{source: electricity, amount: 80 MWh}]
            water: []
            waste: []
    emissions:
      raw_materials: 1.25 * 50.8920573 + 10 * 2 + 0.01 * 50 * 0.18
      production: 1.25 * (40.0127389 + 5.76) + 80 * 0.48 + 0.6072
    figures: {lumber_share: 450 / 471}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported]
  treatment with no preservative:
    set: {making.steps.2.sites.1.materials: }
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported, no_preservative]
  more out than in:
    set: {making.steps.2.sites.1.intake: 1999 m3}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported, output_above_input at making.steps.2.sites.1.output]
  a site with no energy:
    base: sawmill
    set: {making.steps.1.sites.1.energy: []}
    total: 63.556 - 24
    problems: [site_totals, no_energy at making.steps.1.sites.1.energy]
  zero output:
    base: sawmill
    set: {making.steps.1.sites.1.output: 0 m3}
    total: None
    problems: [site_totals, invalid at making.steps.1.sites.1.output]

  two sawmills:
    base: sawmill
    set:
      making.steps.1.sites.1.volume: 700 m3
      making.steps.1.sites.2:
        name: Contractor
        output: 250 m3
        logs: [{amount: 600 m3, transport: within_city}]
        by_products: []
        energy: [{source: electricity, amount: 20 MWh}]
        water: []
        waste: []
    total: (700 * 63.556 + 600 * (14 + 0.642 * 50 * 0.18) + 20000 * 0.48) / 950
    problems: site_totals
  sites cover 95 %:
    base: two sawmills
    set: {making.steps.1.all_listed: no, making.steps.1.unlisted: 50 m3}
    total: (700 * 63.556 + 600 * (14 + 0.642 * 50 * 0.18) + 20000 * 0.48) / 950
    problems: site_totals
  sites cover less than 95 %:
    base: sites cover 95 %
    set: {making.steps.1.unlisted: 50.1 m3}
    problems: [site_totals, coverage at making.steps.1.unlisted]
  a site supplies more than it makes:
    base: two sawmills
    set: {making.steps.1.sites.1.volume: 1001 m3}
    problems: [site_totals, supplied_above_output at making.steps.1.sites.1.volume]
  figures added up by machine:
    base: sawmill
    set: {making.steps.1.sites.1.collection: added_up, making.steps.1.sites.1.added_up_total: 98 MWh, making.steps.1.sites.1.metered_total: 100 MWh}
    problems: added_up
  data older than the latest year:
    base: sawmill
    set: {making.period: {start: 2024-04-01, end: 2025-03-31}}
    problems: [site_totals, period_age]

  waste and wastewater:
    base: sawmill
    set:
      making.steps.1.sites.1.water: [{source: sewage, amount: 400 m3}]
      making.steps.1.sites.1.waste:
        - {amount: 100 t, treatment: wood_scenario, biogenic_carbon: 40 %, transport: waste_haul}
        - {amount: 50 t, treatment: recycling, factor: test.recycling, transport: waste_haul}
        - {amount: 1 t, treatment: incineration, fossil_carbon: 60 %, transport: waste_haul}
    lines:
      making.steps.1.sites.1.water: 0.4 * 0.5
      making.steps.1.sites.1.waste.1: 100 * (0.009 + 0.0357 * 0.046) + 0.1 * 50 * 0.18
      making.steps.1.sites.1.waste.2: 50 * 0.01 + 0.05 * 50 * 0.18
      making.steps.1.sites.1.waste.3: 0.046 + 0.6 * 44 / 12 + 0.001 * 50 * 0.18
    flows: {CO2_biogenic: 100 * 0.0357 * 0.4 * 44 / 12}
    problems: site_totals
  landfilled waste is not taken to be inert:
    base: sawmill
    set: {making.steps.1.sites.1.waste: [{name: Bark, amount: 50 t, treatment: landfill, transport: waste_haul}]}
    total: None
    problems: [site_totals, missing at making.steps.1.sites.1.waste.1.factor]
  landfilled ash:
    base: landfilled waste is not taken to be inert
    set: {making.steps.1.sites.1.waste.1.name: Ash, making.steps.1.sites.1.waste.1.factor: waste.landfill}
    total: 63.556 + 50 * 0.038 + 0.05 * 50 * 0.18
    problems: site_totals

  a year's packing, with its moulding:
    base: sawmill
    set:
      packing.materials: [{factor: material.pp, moulding: material.film_moulding, amount: 500 kg, packed: 1000 m3, transport: between_prefectures}]
    emissions: {production packing: 0.5 * (1.5 + 0.6) + 0.0005 * 500 * 0.18}
    problems: site_totals
  imported packing on a Japanese factor:
    base: a year's packing, with its moulding
    set: {packing.materials.1.transport: imported_material, packing.materials.1.imported_material: {sea_distance: 2000 km, onward: {transport: within_city}}}
    emissions: {production packing: 0.5 * (1.5 + 0.6) + 0.0005 * (150 * 0.18 + 2000 * 0.007)}
    problems: [site_totals, factor_abroad at packing.materials.1.abroad]
  shipping with its own meter:
    base: sawmill
    set:
      shipping.separate: yes
      shipping.yards:
        all_listed: yes
        data_class: primary
        period: {start: 2025-04-01, end: 2026-03-31}
        sites: [{name: Yard, output: 4000 m3, arrival: {transport: none}, energy: [{source: light_oil, amount: 2000 L}], water: [], waste: []}]
    emissions: {production shipping: 0.5 * 2.76}
    problems: site_totals
  shipping from another site:
    base: shipping with its own meter
    set: {shipping.yards.sites.1.arrival: {transport: measured, legs: [{method: ton_km, distance: 60 km, vehicle: truck_10t, load: 75 %}]}}
    emissions: {production shipping: 0.5 * 2.76 + 0.38 * 60 * 0.128}
    problems: site_totals
