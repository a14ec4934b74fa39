# Expected values are arithmetic from the PCR's text. Light oil is 0.16 + 2.6 = 2.76 kg CO2e/L and power 0.48 kg/kWh.
# exp(2.71 - 0.812 * ln(load) - 0.654 * ln(capacity)) is B.3's litres per tonne-kilometre.
# The plain bottle weighs 0.5 kg and its plant makes 1,000 t, so each bottle takes 0.5 / 1e6 of the plant's totals.
format: 1
cases:
  worked example:
    total: 0.388168867
    emissions: {raw_materials: 0.0730874017, production: 0.218901598, transport: 0.0831314167, disposal: 0.0130484505}
    figures:
      footprint_per_use: 0.136499284
      buyer_raw_materials: 0.0730874017 + 0.218901598 + 0.0831314167
      buyer_disposal: 0.0130484505
    product: {amount: 1, mass: 0.470 + 0.0021 + 0.001, fossil_carbon: 0, biogenic_carbon: None}
    statements:
      label: [intermediate_goods, per_use]
      disclosure_sheet: [intermediate_goods, specifications, company, department, address, phone, raw_material_subtotal, disposal_subtotal, accessories, stages_included, per_use]
    problems: [secondary_factor, factor_abroad, shares_source]

  plain bottle:
    set:
      product.bottle_mass: 500 g
      product.use: single
      product.label: {}
      accessories: {data_class: primary, items: []}
      packing.items: []
      plants.sites.1.output: 1000 t
      plants.sites.1.batch: []
      plants.sites.1.cullet: [{amount: 1000 t, preparation: standard_cullet, transport: domestic_other}]
      plants.sites.1.indirect_materials: []
      plants.sites.1.energy: [{source: electricity, amount: 1000 MWh}]
      plants.sites.1.waste: []
      bottle_waste: {collected_share: 80 %, residue_share: 10 %, shares_from: annex_d, source: Invented}
    emissions:
      raw_materials: 0.5 / 1000 * ((0.477 + 0.85) * 2.76 + 5.92 * 0.48) + 0.5 / 1000 * 500 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(10000)) * 2.76
      production: 0.5 * 0.48
      transport: 0.5 / 1000 * 1000 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76
    lines:
      bottle_waste.collection: 0.4 / 1000 * 2.977 * 2.76
      bottle_waste.sorting: 0.4 / 1000 * 0.58 * 0.48
      bottle_waste.residue_haul: 0.04 / 1000 * 0.306 * 2.76
      bottle_waste.refuse_collection: 0.1 / 1000 * 1.374 * 2.76
      bottle_waste.processing: 0.1 / 1000 * 60.49 * 0.48
      bottle_waste.refuse_haul: 0.1 / 1000 * 0.306 * 2.76
      bottle_waste.landfill: (0.04 + 0.1) * 0.038
    figures: {footprint_per_use: None}
    statements:
      label: [intermediate_goods]
      disclosure_sheet: [intermediate_goods, specifications, company, department, address, phone, raw_material_subtotal, disposal_subtotal, no_accessories, stages_included]

  # The product. The plain bottle's parts above add up to 0.420912883 kg, of which 0.180912883 kg is not the plant's power.

  a sales unit of twelve bottles:
    set: {product.bottles: 12}
    total: 12 * 0.388168867
    figures: {footprint_per_use: 12 * 0.136499284}
    product: {amount: 12}
    problems: [secondary_factor, factor_abroad, shares_source]

  borosilicate is not covered:
    base: plain bottle
    set: {product.glass: other}
    total: 0.420912883
    problems: soda_lime at product.glass

  the drawn flow chart lacks a process:
    base: plain bottle
    set: {product.flow_chart.chart_complete: no}
    problems: flow_chart at product.flow_chart

  a flow chart of the applicant's own:
    base: plain bottle
    set: {product.flow_chart: {evidence: [flow-chart.pdf]}}

  the sheet leaves the company's details to the renderer:
    base: plain bottle
    set: {product.sheet: {specifications: A bottle}}
    statements: {disclosure_sheet: [intermediate_goods, specifications, raw_material_subtotal, disposal_subtotal, no_accessories, stages_included]}

  an accessory with no name would be missing from the sheet:
    set: {accessories.listed: , accessories.items.2.name: }
    problems: [secondary_factor, factor_abroad, shares_source, missing at accessories.listed]

  the carbonates' CO2 is an emission:
    set: {plants.sites.1.batch: [{material: limestone, amount: 1000 t, transport: domestic_bulk}], plants.sites.1.output: 1000 t}
    base: plain bottle
    emissions: {emission: 0.5 * 0.44}
    problems: secondary_factor

  a total just inside the usual band:
    base: plain bottle
    set: {plants.sites.1.energy.1.amount: 5496 MWh}

  a total just above the usual band:
    base: plain bottle
    set: {plants.sites.1.energy.1.amount: 5497 MWh}
    problems: unusual_total at product

  a total just inside the foot of the band:
    base: plain bottle
    set: {delivery.sites.1.transport: none, plants.sites.1.energy.1.amount: 31 MWh}
    problems: no_transport

  a total just below the band:
    base: plain bottle
    set: {delivery.sites.1.transport: none, plants.sites.1.energy.1.amount: 30 MWh}
    problems: [no_transport, unusual_total at product]

  all the additional information:
    base: plain bottle
    set:
      product.use: beer
      product.sheet.remarks: Lightweight design
      product.label:
        per_use: yes
        by_process: yes
        shows_reduction: yes
        earlier_declaration: X-1
        earlier_footprint: 421 g
        other_display: 0.8 kg CO2e per kg of glass
    statements:
      label: [intermediate_goods, reduction, by_process, per_use, other_display]
      disclosure_sheet: [intermediate_goods, specifications, company, department, address, phone, raw_material_subtotal, disposal_subtotal, no_accessories, stages_included, reduction, by_process, per_use, other_display, remarks]
    problems: comparable

  a rise is no reduction:
    base: all the additional information
    set: {product.label.earlier_footprint: 420.9 g}
    problems: [comparable, no_reduction at product.label.earlier_footprint]

  # Raw materials and their transport.

  limestone in bulk:
    base: plain bottle
    set: {plants.sites.1.batch.1: {material: limestone, amount: 100 t, transport: domestic_bulk}}
    lines:
      plants.sites.1.batch.1.made: 100000 * 0.012 * 0.5 / 1e6
      plants.sites.1.batch.1.domestic_bulk: 100 * (1000 * 0.007 + 100 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76) * 0.5 / 1e6
    emissions: {production: 0.24 + 100000 * 0.44 * 0.5 / 1e6}
    problems: secondary_factor at plants.sites.1.batch.1.factor

  impure dolomite:
    base: limestone in bulk
    set: {plants.sites.1.batch.1.material: dolomite, plants.sites.1.batch.1.purity: 90 %}
    lines:
      plants.sites.1.batch.1.made: 100000 * 0.015 * 0.5 / 1e6
      plants.sites.1.batch.1.decomposed: 100000 * 0.9 * 0.48 * 0.5 / 1e6
    problems: secondary_factor

  salt cake gives off no CO2:
    base: limestone in bulk
    set: {plants.sites.1.batch.1.material: salt_cake}
    lines: {plants.sites.1.batch.1.made: 100000 * 0.5 * 0.5 / 1e6}
    emissions: {production: 0.24}
    problems: secondary_factor

  another raw material:
    base: limestone in bulk
    set:
      plants.sites.1.batch.1.material: other
      plants.sites.1.batch.1.factor: material.salt
      plants.sites.1.batch.1.is_carbonate: no
    emissions: {production: 0.24}
    problems: secondary_factor

  a carbonate needs its factor:
    base: another raw material
    set: {plants.sites.1.batch.1.is_carbonate: yes}
    total: None
    problems: [secondary_factor, missing at plants.sites.1.batch.1.carbonate]

  another carbonate:
    base: a carbonate needs its factor
    set:
      plants.sites.1.batch.1.carbonate: carbonate.soda_ash
    lines: {plants.sites.1.batch.1.decomposed: 100000 * 0.415 * 0.5 / 1e6}
    problems: secondary_factor

  a recycled raw material:
    base: limestone in bulk
    set: {plants.sites.1.batch.1.recycled: yes}
    problems: [secondary_factor, recycled_input at plants.sites.1.batch.1.recycled]

  imported sand:
    base: plain bottle
    set:
      plants.sites.1.batch.1: {material: silica_sand, amount: 100 t, transport: imported_bulk, imported_bulk: {sailing_distance: 6000 km}}
    lines:
      plants.sites.1.batch.1.imported_bulk: 100 * (1500 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76 + 6000 * 0.007) * 0.5 / 1e6
    problems: [secondary_factor, factor_abroad at plants.sites.1.batch.1.abroad, factor_abroad at plants.sites.1.batch.1.imported_bulk]

  imported sand with a local factor:
    base: imported sand
    set: {plants.sites.1.batch.1.factor: material.local_sand}
    lines: {plants.sites.1.batch.1.made: 100000 * 0.02 * 0.5 / 1e6}
    problems: [secondary_factor, factor_abroad at plants.sites.1.batch.1.imported_bulk]

  just under 2,000 km abroad goes by truck:
    base: imported sand
    set: {plants.sites.1.batch.1.imported_bulk.inland_distance: 1999 km}
    lines:
      plants.sites.1.batch.1.imported_bulk.leg_1: 100 * 1999 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76 * 0.5 / 1e6
    problems: [secondary_factor, factor_abroad]

  2,000 km abroad goes by rail:
    base: imported sand
    set: {plants.sites.1.batch.1.imported_bulk.inland_distance: 2000 km}
    lines: {plants.sites.1.batch.1.imported_bulk.leg_1: 100 * 2000 * 0.022 * 0.5 / 1e6}
    problems: [secondary_factor, factor_abroad]

  the scenario cannot be shortened:
    base: imported sand
    set: {plants.sites.1.batch.1.imported_bulk.inland_distance: 999 km}
    total: None
    problems: [secondary_factor, factor_abroad, invalid at plants.sites.1.batch.1.imported_bulk.inland_distance]

  no sailing distance:
    base: imported sand
    set:
      plants.sites.1.batch.1.imported_bulk:
    total: None
    problems: [secondary_factor, factor_abroad, missing at plants.sites.1.batch.1.imported_bulk.sailing_distance]

  imported in bags:
    base: plain bottle
    set:
      plants.sites.1.batch.1: {material: soda_ash, amount: 100 t, transport: imported_other, imported_other: {sailing_distance: 6000 km}}
    lines:
      plants.sites.1.batch.1.imported_other: 100 * (1500 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(10000)) * 2.76 + 6000 * 0.007) * 0.5 / 1e6
    problems: [secondary_factor, factor_abroad]

  imported in containers:
    base: imported in bags
    set: {plants.sites.1.batch.1.imported_other.ship: container_ship}
    lines: {plants.sites.1.batch.1.imported_other.leg_2: 100 * 6000 * 0.024 * 0.5 / 1e6}
    problems: [secondary_factor, factor_abroad]

  suppliers' own factor, covering just over half:
    base: limestone in bulk
    set:
      plants.sites.1.batch.1.factor: own.1
      own_factors:
        - {name: Quarry, co2e: 9 kg, per: t, factor_class: primary, coverage: 50.1 %, source: Survey, evidence: [survey.pdf]}
    lines: {plants.sites.1.batch.1.made: 100 * 9 * 0.5 / 1e6}
    problems: own_factor

  suppliers' own factor, covering just half:
    base: suppliers' own factor, covering just over half
    set: {own_factors.1.coverage: 50 %}
    problems: [own_factor, own_factor_coverage at own_factors.1.coverage]

  cullet by one factor:
    base: plain bottle
    set: {plants.sites.1.cullet.1.preparation: by_factor, plants.sites.1.cullet.1.factor: waste.test_recycling}
    lines: {plants.sites.1.cullet.1.prepared: 0.5 * 0.025}
    problems: cullet_factor at plants.sites.1.cullet.1.factor

  cullet from a measured maker:
    base: plain bottle
    set:
      plants.sites.1.cullet.1.preparation: measured
      plants.sites.1.cullet.1.makers:
        all_listed: yes
        period: {start: 2025-04-01, end: 2026-03-31}
        sites:
          - name: Maker
            output: 5000 t
            intake: {amount: 5200 t, transport: transport_b}
            energy: [{source: electricity, amount: 40 MWh}]
            water: [{source: tap, amount: 1000 m3}]
            waste: [{amount: 200 t, treatment: landfill, transport: measured, legs: [{method: fuel, fuel_used: 300 L, fuel_covers: cargo}]}]
    emissions: {production: 0.24}
    lines:
      plants.sites.1.cullet.1.makers: 0.5 / 5e6 * ((5200 * 0.477 + 300) * 2.76 + 40000 * 0.48 + 1000 * 0.21 + 200000 * 0.038)

  cullet makers cover just over half:
    base: cullet from a measured maker
    set:
      plants.sites.1.cullet.1.makers.all_listed: no
      plants.sites.1.cullet.1.makers.unlisted: 499 t
      plants.sites.1.cullet.1.makers.sites.1.volume: 501 t
    lines: {plants.sites.1.cullet.1.makers.sites.1.energy: 0.5 / 5e6 * 40000 * 0.48}
    problems: not_all_measured

  cullet makers cover just half:
    base: cullet makers cover just over half
    set: {plants.sites.1.cullet.1.makers.unlisted: 501 t}
    problems: [not_all_measured, coverage at plants.sites.1.cullet.1.makers.unlisted]

  factory cullet adds nothing:
    base: plain bottle
    set: {plants.sites.1.factory_cullet: 300 t}
    total: 0.420912883

  more bottles than glass:
    base: plain bottle
    set: {plants.sites.1.cullet.1.amount: 999 t}
    problems: output_above_input at plants.sites.1.output

  a coating that is not burnt:
    base: plain bottle
    set: {plants.sites.1.indirect_materials.1: {factor: material.solvent, amount: 2 t, burnt: no, transport: domestic_other}}
    lines:
      plants.sites.1.indirect_materials.1: (2000 * 2.1 + 2 * 500 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(10000)) * 2.76) * 0.5 / 1e6
    emissions: {production: 0.24}
    problems: secondary_factor

  solvent and alcohol, partly burnt:
    base: a coating that is not burnt
    set:
      plants.sites.1.indirect_materials.1.burnt: yes
      plants.sites.1.indirect_materials.1.burnt_share: 80 %
      plants.sites.1.indirect_materials.1.fossil_carbon: 40 %
      plants.sites.1.indirect_materials.1.biogenic_carbon: 15 %
    emissions: {production: 0.24 + 2000 * 0.8 * 0.4 * 44 / 12 * 0.5 / 1e6}
    flows: {CO2_biogenic: 2000 * 0.8 * 0.15 * 44 / 12 * 0.5 / 1e6}
    problems: secondary_factor

  solvent in litres, with its density:
    base: a coating that is not burnt
    set: {plants.sites.1.indirect_materials.1.amount: 2500 L, plants.sites.1.indirect_materials.1.density: 0.8 kg/L}
    lines: {plants.sites.1.indirect_materials.1.made: 2000 * 2.1 * 0.5 / 1e6}
    problems: secondary_factor

  the bags that materials come in:
    base: plain bottle
    set: {plants.sites.1.supply_packing: [{factor: material.paper, amount: 3 t, transport: none}]}
    total: 0.420912883 + 3000 * 1.1 * 0.5 / 1e6
    emissions: {production: 0.24}
    problems: secondary_factor

  a pallet that lasts twenty deliveries:
    base: plain bottle
    set:
      packing.items:
        - {factor: material.pp, moulding: material.film_moulding, amount: 20 kg, bottles_packed: 1000, trips: 20, transport: domestic_other}
    emissions:
      packing: 0.02 / 20 * (1.5 + 0.6 + 0.5 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(10000)) * 2.76)
      transport: 0.52 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76
    problems: secondary_factor

  resin without its moulding:
    base: plain bottle
    set: {packing.items: [{factor: material.test_resin, amount: 2 g, bottles_packed: 1, transport: domestic_other}]}
    problems: [secondary_factor, moulding_missing at packing.items.1.moulding]

  # Production.

  two plants, weighed by what they make of this bottle:
    base: plain bottle
    set:
      plants.sites.1.volume: 300 t
      plants.sites.2:
        name: Second plant
        output: 2000 t
        volume: 100 t
        period: {start: 2025-04-01, end: 2026-03-31}
        batch: []
        cullet: [{amount: 2000 t, preparation: standard_cullet, transport: domestic_other}]
        indirect_materials: []
        supply_packing: []
        energy: [{source: city_gas, amount: 400000 m3}]
        water: []
        waste: []
        transfers: []
    emissions: {production: 0.75 * 0.24 + 0.25 * 0.5 / 2e6 * 400000 * (0.45 + 2.2)}

  plants cover just over half:
    base: plain bottle
    set: {plants.all_listed: no, plants.unlisted: 499 t, plants.sites.1.volume: 500 t}
    total: 0.420912883
    problems: not_all_measured at plants.all_listed

  plants cover just half:
    base: plants cover just over half
    set: {plants.unlisted: 500 t}
    problems: [not_all_measured, coverage at plants.unlisted]

  power shared by mass:
    base: plain bottle
    set: {plants.sites.1.energy.1.shared: yes, plants.sites.1.energy.1.sharing: {ours: 1000 t, whole: 4000 t}}
    emissions: {production: 0.24 / 4}

  power shared by value:
    base: plain bottle
    set: {plants.sites.1.energy.1.shared: yes, plants.sites.1.energy.1.sharing: {ours: 100 yen, whole: 200 yen}}
    emissions: {production: 0.24 / 2}
    problems: allocation at plants.sites.1.energy.1.sharing.ours

  own power counts as its fuel:
    base: plain bottle
    set: {plants.sites.1.energy: [{source: own_power, amount: 1000 MWh}, {source: light_oil, amount: 83 t}]}
    emissions: {production: 83000 / 0.83 * 2.76 * 0.5 / 1e6}
    problems: own_power at plants.sites.1.energy.1.source

  secondary amounts need a reason:
    base: plain bottle
    set: {plants.sites.1.energy.1.data_class: secondary}
    total: 0.420912883
    problems: data_class at plants.sites.1.energy.1.data_class

  a plant abroad on Japan's grid:
    base: plain bottle
    set: {plants.sites.1.abroad: yes}
    problems: factor_abroad at plants.sites.1.energy.1.abroad

  water and other gases:
    base: plain bottle
    set:
      plants.sites.1.water: [{source: industrial, amount: 4000 m3}, {source: sewage, amount: 3000 m3}]
      plants.sites.1.emissions: [{gas: N2O, amount: 10 kg}]
    emissions: {production: 0.24 + (4000 * 0.1 + 3000 * 0.5 + 10 * 310) * 0.5 / 1e6}

  data that ended a year ago:
    base: plain bottle
    set: {plants.sites.1.period: {start: 2024-06-01, end: 2025-05-31}}

  data a day older:
    base: plain bottle
    set: {plants.sites.1.period: {start: 2024-05-31, end: 2025-05-30}}
    problems: period_age at plants.sites.1.period.end

  half a year of data:
    base: plain bottle
    set: {plants.sites.1.period.start: 2025-10-01}
    problems: period_length at plants.sites.1.period.start

  design values within the first year:
    base: plain bottle
    set:
      plants.sites.1.design_values: yes
      plants.sites.1.running_since: 2025-06-01
      plants.sites.1.period:
    total: 0.420912883
    statements:
      disclosure_sheet: [intermediate_goods, specifications, company, department, address, phone, raw_material_subtotal, disposal_subtotal, no_accessories, stages_included, design_values]
    problems: [design_values_used at plants.sites.1.design_values, data_class]

  design values after the first year:
    base: design values within the first year
    set: {plants.sites.1.running_since: 2025-05-31}
    problems: [design_values_used, data_class, design_values_outdated at plants.sites.1.running_since]

  every kind of waste by the scenario:
    base: plain bottle
    set:
      plants.sites.1.waste:
        - {amount: 1 t, sort: paper, transport: production_waste}
        - {amount: 2 t, sort: metal, transport: production_waste}
        - {amount: 3 t, sort: silica_sand, transport: production_waste}
        - {amount: 4 t, sort: plastic, fossil_carbon: 85 %, transport: production_waste}
        - {amount: 5 t, sort: ink, fossil_carbon: 50 %, transport: production_waste}
        - {amount: 6 t, sort: solvent, fossil_carbon: 60 %, transport: production_waste}
    lines:
      plants.sites.1.waste: >-
        (16000 * 0.046 + 5000 * 0.038 + (4000 * 0.85 + 5000 * 0.5 + 6000 * 0.6) * 44 / 12
        + 21 * 100 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(4000)) * 2.76) * 0.5 / 1e6

  sold waste counts up to its preparation:
    base: plain bottle
    set:
      plants.sites.1.waste: [{amount: 10 t, sort: known, known_treatment: recycling, factor: waste.crushing, transport: production_waste}]
    lines:
      plants.sites.1.waste: (10000 * 0.009 + 10 * 100 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(4000)) * 2.76) * 0.5 / 1e6

  recycled waste is never a silent zero:
    base: sold waste counts up to its preparation
    set:
      plants.sites.1.waste.1.factor:
    total: None
    problems: missing at plants.sites.1.waste.1.factor

  a haul between sites:
    base: plain bottle
    set:
      plants.sites.1.transfers: [{name: To the printer, amount: 400 t, legs: [{method: ton_km, vehicle: truck_4t, distance: 30 km, load: 65 %}]}]
    emissions: {production: 0.24 + 400 * 30 * exp(2.71 - 0.812 * ln(0.65) - 0.654 * ln(4000)) * 2.76 * 0.5 / 1e6}

  printing at a contractor:
    base: plain bottle
    set:
      finishing.sites:
        - name: Printer
          output: 200 t
          rejects: 0 t
          share: 50 %
          period: {start: 2025-04-01, end: 2026-03-31}
          indirect_materials: [{factor: material.solvent, amount: 100 kg, burnt: yes, fossil_carbon: 60 %, transport: none}]
          supply_packing: []
          energy: [{source: electricity, amount: 10 MWh}]
          water: []
          waste: []
          transfers: []
    emissions:
      finishing production: 0.5 * 0.5 / 200000 * (10000 * 0.48 + 100 * 0.6 * 44 / 12)
      finishing raw_materials: 0.5 * 0.5 / 200000 * 100 * 2.1
    problems: [secondary_factor, no_transport, no_transfer at finishing.sites.1.transfers]

  the haul to the printer falls on the bottles that make the trip:
    base: printing at a contractor
    set:
      finishing.sites.1.transfers: [{name: From the plant, amount: 200 t, legs: [{method: ton_km, vehicle: truck_4t, distance: 30 km, load: 65 %}]}]
    lines: {finishing.sites.1.transfers: 0.5 * 0.5 / 1000 * 30 * exp(2.71 - 0.812 * ln(0.65) - 0.654 * ln(4000)) * 2.76}
    problems: [secondary_factor, no_transport]

  # Half the bottles go there, and 208 t must be made for each 200 t of those.
  bottles lost at the printer were made too:
    base: printing at a contractor
    set: {finishing.sites.1.rejects: 8 t}
    emissions:
      plants production: (0.5 + 0.5 * 208 / 200) * 0.5 * 0.48
      transport: 0.5 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76
    problems: [secondary_factor, no_transport, no_transfer]

  own figures in place of the contractor's:
    base: printing at a contractor
    set: {finishing.sites.1.data_class: secondary}
    problems: [secondary_factor, no_transport, no_transfer, data_class]

  # Cut-off. 5 % of counted and estimated together is 0.420912883 / 19 = 22.153 g a bottle, or 44.307 t at the plant.

  a cut-off just within 5 %:
    base: plain bottle
    set: {plants.sites.1.cut_offs: [{name: Colourant, belongs_to: other_material, mass: 5 t, estimate: 44.3 t}]}
    total: 0.420912883
    figures: {cut_off_share: 44.3 / 2000 / (0.420912883 + 44.3 / 2000)}
    statements:
      disclosure_sheet: [intermediate_goods, specifications, company, department, address, phone, raw_material_subtotal, disposal_subtotal, no_accessories, stages_included, cut_off]
    problems: cut_off

  two cut-offs just over 5 %:
    base: a cut-off just within 5 %
    set: {product.cut_offs: [{name: Ferry crossing, belongs_to: later_stage, mass: 500 g, estimate: 0.005 g}]}
    problems: [cut_off, cut_off_limit at product]

  a main raw material is never cut off:
    base: plain bottle
    set: {plants.sites.1.cut_offs: [{name: Limestone, belongs_to: main_material, mass: 1 t, estimate: 12 kg}]}
    problems: [cut_off, never_cut_off at plants.sites.1.cut_offs.1.belongs_to]

  production is never cut off:
    base: plain bottle
    set: {product.cut_offs: [{name: Forklift fuel, belongs_to: production, mass: 0.1 g, estimate: 0.3 g}]}
    problems: [cut_off, never_cut_off at product.cut_offs.1.belongs_to]

  # Delivery.

  export:
    base: plain bottle
    set: {delivery.sites.1: {transport: export, export: {sailing_distance: 9000 km}}}
    emissions: {transport: 0.5 / 1000 * (2000 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76 + 9000 * 0.024)}
    problems: factor_abroad at delivery.sites.1.export

  export far inland:
    base: export
    set: {delivery.sites.1.export.inland_distance: 2500 km}
    emissions:
      transport: 0.5 / 1000 * (1000 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76 + 9000 * 0.024 + 2500 * 0.022)
    problems: factor_abroad

  delivery by tonne-kilometres:
    base: plain bottle
    set:
      delivery.period: {start: 2025-04-01, end: 2026-03-31}
      delivery.sites.1: {transport: measured, legs: [{method: ton_km, vehicle: truck_10t, distance: 200 km, load: 62 %}]}
    emissions: {transport: 0.5 / 1000 * 200 * exp(2.71 - 0.812 * ln(0.62) - 0.654 * ln(10000)) * 2.76}

  a full truck:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1.load: 100 %}
    emissions: {transport: 0.5 / 1000 * 200 * exp(2.71 - 0.654 * ln(10000)) * 2.76}

  a small gasoline truck:
    base: delivery by tonne-kilometres
    set:
      delivery.sites.1.legs.1.fuel: gasoline
      delivery.sites.1.legs.1.vehicle: truck_2t
      delivery.sites.1.legs.1.capacity: 1500 kg
    emissions: {transport: 0.5 / 1000 * 200 * exp(2.67 - 0.927 * ln(0.62) - 0.648 * ln(1500)) * (0.34 + 2.3)}

  no regression for heavy oil:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1.fuel: heavy_oil_c}
    total: None
    problems: regression_fuel at delivery.sites.1.legs.1.fuel

  delivery by fuel used:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1: {method: fuel, fuel_used: 60 L, carried: 8 t}}
    emissions: {transport: 60 * 0.5 / 8000 * 2.76}

  delivery by fuel economy:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1: {method: fuel_economy, distance: 210 km, economy: 3.5 km/L, carried: 8 t}}
    emissions: {transport: 210 / 3.5 * 0.5 / 8000 * 2.76}

  a route on the scenario neither covers the rest nor stands for it:
    base: delivery by fuel used
    set:
      delivery.all_listed: no
      delivery.unlisted: 30 t
      delivery.sites.1.volume: 50 t
      delivery.sites.2: {volume: 20 t, transport: domestic}
    emissions: {transport: (0.8 * 60 / 8000 + 0.2 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000))) * 0.5 * 2.76}
    problems: [not_all_measured, coverage at delivery.unlisted]

  a measured leg abroad:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1.abroad: yes}
    problems: factor_abroad at delivery.sites.1.legs.1.abroad

  an estimated leg:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1.data_class: scenario}
    problems: data_class at delivery.sites.1.legs.1.data_class

  two routes:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.volume: 30 t, delivery.sites.2: {transport: domestic, volume: 10 t}}
    emissions:
      transport: >-
        0.5 / 1000 * (0.75 * 200 * exp(2.71 - 0.812 * ln(0.62) - 0.654 * ln(10000)) * 2.76
        + 0.25 * 1000 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76)

  # Disposal.

  every bottle is thrown away:
    base: plain bottle
    set: {bottle_waste.collected_share: 0 %}
    emissions: {disposal: 0.5 / 1000 * ((1.374 + 0.306) * 2.76 + 60.49 * 0.48) + 0.5 * 0.038}

  every bottle is recycled, with no credit:
    base: plain bottle
    set: {bottle_waste.collected_share: 100 %, bottle_waste.residue_share: 0 %}
    emissions: {disposal: 0.5 / 1000 * (2.977 * 2.76 + 0.58 * 0.48)}

  measured collection and sorting:
    base: plain bottle
    set:
      bottle_waste.shares_from: measured
      bottle_waste.collection:
        transport: measured
        period: {start: 2025-04-01, end: 2026-03-31}
        legs: [{method: fuel, fuel_used: 4000 L, carried: 1000 t}]
      bottle_waste.sorting:
        method: measured
        facilities:
          all_listed: yes
          period: {start: 2025-04-01, end: 2026-03-31}
          sites: [{name: Centre, output: 1000 t, energy: [{source: electricity, amount: 900 kWh}], water: [], waste: []}]
    lines: {bottle_waste.collection: 0.4 / 1e6 * 4000 * 2.76, bottle_waste.sorting: 0.4 / 1e6 * 900 * 0.48}

  accessories by the scenario:
    base: plain bottle
    set:
      accessories.listed: Cap and closures
      accessories.items:
        - {factor: material.pp, amount: 3 g, made_of: plastic, fossil_carbon: 85.7 %, transport: domestic_other}
        - {factor: material.steel, amount: 2 g, made_of: metal, transport: domestic_other}
        - {factor: material.paper, amount: 1 g, made_of: paper, biogenic_carbon: 40 %, transport: domestic_other}
        - {factor: material.paper, amount: 4 g, made_of: other_burnable, fossil_carbon: 0 %, biogenic_carbon: 50 %, transport: domestic_other}
        - {factor: material.cement, amount: 5 g, made_of: other_inert, transport: domestic_other}
    emissions:
      accessory_waste: >-
        0.008 * 0.046 + 0.003 * 0.857 * 44 / 12 + 0.007 * 0.038
        + 0.015 / 1000 * 50 * exp(2.71 - 0.812 * ln(0.25) - 0.654 * ln(2000)) * 2.76
      transport: 0.5 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76
    flows: {CO2_biogenic: (0.0004 + 0.002) * 44 / 12}
    product: {mass: 0.515, fossil_carbon: 0.003 * 0.857, biogenic_carbon: 0.0004 + 0.002}
    problems: secondary_factor

  accessories by measured shares:
    base: accessories by the scenario
    set:
      accessories.items.5:
      accessories.items.4:
      product.bottles: 2
      accessory_waste:
        transport: accessory_haul
        treatment: measured
        period: {start: 2025-04-01, end: 2026-03-31}
        shares:
          - {made_of: plastic, share: 70 %, treatment: incineration}
          - {made_of: plastic, share: 30 %, treatment: recycling, factor: waste.crushing}
          - {made_of: metal, share: 100 %, treatment: landfill}
          - {made_of: paper, share: 100 %, treatment: incineration}
    lines:
      accessory_waste.shares: 2 * (0.003 * (0.7 * (0.046 + 0.857 * 44 / 12) + 0.3 * 0.009) + 0.002 * 0.038 + 0.001 * 0.046)
    flows: {CO2_biogenic: 2 * 0.0004 * 44 / 12}
    problems: secondary_factor

  landfilled paper is not taken to be inert:
    base: accessories by measured shares
    set: {accessory_waste.shares.4.treatment: landfill}
    total: None
    problems: [secondary_factor, missing at accessory_waste.shares.4.factor]

  shares just under the whole:
    base: accessories by measured shares
    set: {accessory_waste.shares.2.share: 29.9 %}
    total: None
    problems: [secondary_factor, accessories_untreated at accessory_waste.shares]

  shares just over the whole:
    base: accessories by measured shares
    set: {accessory_waste.shares.2.share: 30.1 %}
    total: None
    problems: [secondary_factor, shares_above_whole]

  # Returnable bottles. One reuse by the scenarios comes to 0.129182905 kg.

  a milk bottle:
    base: plain bottle
    set:
      product.use: milk
      reuse:
    total: 0.420912883
    figures:
      footprint_per_reuse: >-
        0.5 * (0.030866 * 0.48 + 0.019105438 / 0.95 * 3.2 + 4.0596 / 1000 * (0.21 + 0.5))
        + 0.5 / 1000 * 2 * 500 * exp(2.71 - 0.812 * ln(0.5) - 0.654 * ln(10000)) * 2.76
      footprint_per_use: (0.420912883 + 15 * 0.129182905) / 16
    statements: {label: [intermediate_goods]}

  another returnable bottle:
    base: plain bottle
    set: {product.use: other}
    figures: {footprint_per_use: (0.420912883 + 4 * 0.129182905) / 5}

  a measured number of uses:
    base: plain bottle
    set: {product.use: measured, product.measured_uses: 7.5, product.uses_source: Fillings over new bottles bought}
    figures: {footprint_per_use: (0.420912883 + 6.5 * 0.129182905) / 7.5}

  one use is the footprint itself:
    base: a measured number of uses
    set: {product.measured_uses: 1}
    figures: {footprint_per_use: 0.420912883}

  less than one use:
    base: a measured number of uses
    set: {product.measured_uses: 0.9}
    figures: {footprint_per_use: None}
    problems: invalid at product.measured_uses

  a measured reuse:
    base: a milk bottle
    set:
      reuse:
        recovery: {transport: measured, period: {start: 2025-04-01, end: 2026-03-31}, legs: [{method: fuel, fuel_used: 20 L, carried: 5 t}]}
        redelivery: {transport: none}
        washing:
          method: measured
          facilities:
            all_listed: yes
            period: {start: 2025-04-01, end: 2026-03-31}
            sites:
              - name: Washer
                output: 2000 t
                energy: [{source: city_gas, amount: 30000 m3}]
                water: [{source: tap, amount: 6000 m3}]
                waste: [{amount: 4 t, treatment: landfill, transport: none}]
    total: 0.420912883
    figures: {footprint_per_reuse: 0.5 / 5000 * 20 * 2.76 + 0.5 / 2e6 * (30000 * 2.65 + 6000 * 0.21 + 4000 * 0.038)}
    problems: no_transport

  # Bad input.

  no output:
    base: plain bottle
    set: {plants.sites.1.output: 0 t}
    total: None
    problems: invalid at plants.sites.1.output

  a negative amount:
    base: plain bottle
    set: {plants.sites.1.energy.1.amount: -5 MWh}
    total: None
    problems: invalid at plants.sites.1.energy.1.amount

  a load above 100 %:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1.load: 100.1 %}
    total: None
    problems: invalid at delivery.sites.1.legs.1.load

  an empty truck:
    base: delivery by tonne-kilometres
    set: {delivery.sites.1.legs.1.load: 0 %}
    total: None
    problems: invalid at delivery.sites.1.legs.1.load

  a share above one:
    base: plain bottle
    set: {bottle_waste.collected_share: 100.1 %}
    total: None
    problems: invalid at bottle_waste.collected_share

  a part above the whole:
    base: plain bottle
    set: {plants.sites.1.energy.1.shared: yes, plants.sites.1.energy.1.sharing: {ours: 1001 t, whole: 1000 t}}
    total: None
    problems: share_above_whole at plants.sites.1.energy.1.sharing.ours

  litres against a factor per kg:
    base: a coating that is not burnt
    set: {plants.sites.1.indirect_materials.1.amount: 2500 L}
    total: None
    problems: [secondary_factor, unit at plants.sites.1.indirect_materials.1.amount]

  a bottle's mass in the wrong unit:
    base: plain bottle
    set: {product.bottle_mass: 500 kg}
    problems: unusual at product.bottle_mass
