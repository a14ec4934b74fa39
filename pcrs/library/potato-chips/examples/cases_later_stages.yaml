# Production, distribution and disposal. A bag is 0.06 / 250000 of the plant's year, and ships as 88.2 g.
format: 1
cases:
  # Plants.
  two plants that cover 95 %:
    base: plain
    set:
      plants.all_listed: no
      plants.unlisted: 25 t
      plants.sites.1.volume: 250 t
      plants.sites.2:
        {name: Plant 2, volume: 225 t, chips: 225 t, potatoes_used: 675 t, co_products: [], ingredients: [], water: [],
         auxiliaries: [], waste: [], transfers: [], energy: [{source: electricity, amount: 300 MWh}]}
      cultivation.data_class: secondary
    emissions: {production: 250 / 475 * 0.08488848 + 0.06 * 300000 * 0.48 / 475000}
    lines: {storage: 30000 * 0.48 / 940000 * 0.06 * 1675 / 475}
    problems: suppliers_missing at potato_supply.sites
  two plants that cover just under 95 %:
    base: two plants that cover 95 %
    set: {plants.unlisted: 25.1 t}
    problems: [coverage at plants.unlisted, suppliers_missing at potato_supply.sites]
  a plant covers no more than it made:
    base: two plants that cover just under 95 %
    set: {plants.sites.1.volume: 260 t}
    problems: [volume_above_output at plants.sites.1.volume, suppliers_missing at potato_supply.sites]
  a plant with no energy:
    base: plain
    set: {plants.sites.1.energy: []}
    total: None
    problems: missing at plants.sites.1.energy
  as much comes out as goes in: {base: plain, set: {plants.sites.1.potatoes_used: 157 t}}
  more comes out than goes in:
    base: plain
    set: {plants.sites.1.potatoes_used: 156 t}
    problems: output_above_input at plants.sites.1.chips
  a plant's data must be primary:
    base: plain
    set: {plants.sites.1.energy.1.data_class: secondary}
    problems: data_class at plants.sites.1.energy.1.data_class
  a co-product by mass takes its share of all but the oil, the salt and the packaging:
    base: plain
    set: {plants.sites.1.co_products: [{name: Starch, quantity: 62.5 t}]}
    emissions:
      production: 0.8 * 0.08488848
      ingredients: 0.0216 * (1.9 + 0.09) + 0.00072 * (0.18 + 0.09)
      raw_materials: 0.8 * 0.127507196 + 0.2 * (0.029258 + 0.0216 * 1.99 + 0.00072 * 0.27)
    problems: large_co_products at plants.sites.1.co_products
  nor of the fryer's power, where that is told apart:
    base: a co-product by mass takes its share of all but the oil, the salt and the packaging
    set: {plants.sites.1.energy.1: {source: electricity, amount: 50 MWh, added_later: yes}}
    lines: {plants.sites.1.energy.1: 50000 * 0.48 * 0.06 / 250000, plants.sites.1.energy.2: 0.8 * 210000 * 0.48 * 0.06 / 250000}
    problems: large_co_products
  peel that is given away takes nothing:
    base: plain
    set: {plants.sites.1.co_products: [{name: Peel, quantity: 150 t, sold: no}]}
    total: 0.348795754
    problems: unsold_residue at plants.sites.1.co_products.1.sold
  suppliers deliver nine tenths of the intake: {base: plain, set: {potato_supply.sites.1.volume: 600 t}}
  suppliers deliver less, and the rest must take the scenario:
    base: plain
    set: {potato_supply.sites.1.volume: 599 t}
    problems: suppliers_missing at potato_supply.sites
  the plant's tariff is not the warehouse's:
    base: plain
    set:
      own_factors: [{name: Green, replaces: electricity.grid, co2e: 0.1 kg, per: kWh, factor_class: secondary, source: A, evidence: [a]}]
    lines: {plants.sites.1.energy.2: 210000 * 0.1 * 0.06 / 250000, warehouse: 120 * 0.000043 * 0.48}
    problems: own_factor
  a co-product by value:
    base: plain
    set: {plants.sites.1.own_quantity: 900 yen, plants.sites.1.co_products: [{name: Starch, quantity: 100 yen}]}
    emissions: {production: 0.9 * 0.08488848}
    problems: allocation at plants.sites.1.co_products
  power shared by time:
    base: plain
    set: {plants.sites.1.energy.2: {source: electricity, amount: 840 MWh, shared: yes, sharing: {ours: 1000 h, whole: 4000 h}}}
    total: 0.348795754
  power shared by value, with no co-product:
    base: power shared by time
    set: {plants.sites.1.energy.2.sharing: {ours: 100 yen, whole: 400 yen}}
    problems: [allocation, value_without_co_products at plants.sites.1.energy.2.sharing.ours]
  power shared by value, with a co-product:
    base: power shared by value, with no co-product
    set: {plants.sites.1.co_products: [{name: Starch, quantity: 62.5 t}]}
    problems: [allocation at plants.sites.1.energy.2.sharing.ours, large_co_products]
  own power and well water count nothing more:
    base: plain
    set: {plants.sites.1.energy.3: {source: own_power, amount: 50 MWh}, plants.sites.1.water.2: {source: well, amount: 900 m3}}
    total: 0.348795754
    problems: own_power at plants.sites.1.energy.3.source
  Japan's grid abroad:
    base: plain
    set: {plants.sites.1.energy.2.abroad: yes}
    problems: grid_abroad at plants.sites.1.energy.2.source
  Japan's grid abroad, by its factor:
    base: Japan's grid abroad
    set: {plants.sites.1.energy.2.source: other, plants.sites.1.energy.2.factor: electricity.grid}
    problems: grid_abroad at plants.sites.1.energy.2.source
  the local grid abroad:
    base: Japan's grid abroad, by its factor
    set: {plants.sites.1.energy.2.factor: electricity.test_abroad}
    lines: {plants.sites.1.energy.2: 210000 * 0.6 * 0.06 / 250000}
  a Japanese fuel factor abroad: {base: plain, set: {plants.sites.1.energy.1.abroad: yes}, problems: factor_abroad}
  own waste burnt for power, a quarter of it sold:
    base: plain
    set:
      plants.sites.1.waste_power:
        - {amount: 10 t, fossil_carbon: 20 %, biogenic_carbon: 30 %, generated: 144 GJ, sold: 10 MWh, factor: waste.incineration}
    lines: {plants.sites.1.waste_power: 0.75 * 10000 * (0.2 * 44 / 12 + 0.046) * 0.06 / 250000}
    flows: {CO2_biogenic: 0.75 * 10000 * 0.3 * 44 / 12 * 0.06 / 250000}
  all of the power sold:
    base: own waste burnt for power, a quarter of it sold
    set: {plants.sites.1.waste_power.1.sold: 40 MWh}
    total: 0.348795754
  more power sold than made:
    base: own waste burnt for power, a quarter of it sold
    set: {plants.sites.1.waste_power.1.sold: 40.1 MWh}
    problems: sold_above_generated at plants.sites.1.waste_power.1.sold
  the plant's waste with a haul:
    base: plain
    set:
      plants.sites.1.waste.2.transport: measured
      plants.sites.1.waste.2.legs: [{method: ton_km, vehicle: truck_4t, distance: 30 km, load: 50 %}]
    lines: {plants.sites.1.waste: (12000 * 0.046 + 12 * 30 * 0.33) * 0.06 / 250000}
  hauls between plants by each of Annex E's distances:
    base: plain
    set:
      plants.sites.1.transfers:
        - {amount: 10 t, transport: domestic, domestic: {reach: city}}
        - {amount: 20 t, transport: domestic, domestic: {reach: prefecture}}
        - {amount: 30 t, transport: domestic, domestic: {reach: prefectures}}
        - {amount: 40 t, transport: domestic, domestic: {reach: nationwide}}
    emissions: {production: 0.08488848 + (10 * 50 + 20 * 100 + 30 * 500 + 40 * 1000) * 0.18 * 0.06 / 250000}
    problems: scenario_basis
  a haul between plants by its fuel:
    base: plain
    set:
      plants.sites.1.transfers:
        - {amount: 100 t, transport: measured, legs: [{method: fuel, fuel_used: 800 L, fuel_covers: cargo}]}
    lines: {plants.sites.1.transfers: 800 * 2.76 * 0.06 / 250000}

  # Cut-off in production. The stage counts 353702 kg a year and the solvent 2190 kg; a nineteenth of both is 18731.2 kg.
  auxiliary materials left out, just within the limit:
    base: plain
    set:
      plants.sites.1.auxiliaries: [{factor: material.solvent, amount: 1 t, transport: plant_inputs}]
      plants.sites.1.cut_offs: [{name: Detergent, group: auxiliary, mass: 250 kg, estimate: 18731 kg}]
    emissions: {production: (353702 + 2190 * 1250 / 1000) * 0.06 / 250000, raw_materials: 0.127507196}
    figures: {production_cut_off_share: 18731 / (353702 + 2190 + 18731), cut_off_share: None}
    problems: cut_off
  auxiliary materials left out, just over the limit:
    base: auxiliary materials left out, just within the limit
    set: {plants.sites.1.cut_offs.1.estimate: 18732 kg}
    problems: [cut_off, production_cut_off at plants]
  the only auxiliary material left out:
    base: plain
    set: {plants.sites.1.cut_offs: [{name: Detergent, group: auxiliary, mass: 250 kg, estimate: 500 kg}]}
    emissions: {production: (353702 + 500) * 0.06 / 250000}
    figures: {production_cut_off_share: 500 / (353702 + 500)}
    problems: cut_off

  # Distribution.
  the scenarios of distribution:
    base: plain
    lines:
      plant_to_depot: 0.0000882 * 1000 * 0.31
      depot_to_wholesaler: 0.0000882 * 500 * 0.18
      wholesaler_to_store: 0.0000882 * 500 * 0.51
      warehouse: 120 * 0.0000430 * 0.48
      sale: 120 * 0.000556
      store_waste: None
  regular routes change the first haul alone:
    base: plain
    set: {plant_to_depot.sites.1.transport: regular}
    emissions: {distribution: 0.0000882 * (1000 * 0.18 + 500 * 0.18 + 500 * 0.51) + 0.0024768 + 0.06672}
  measured routes carry half, and they alone stand for the rest:
    base: plain
    set:
      plant_to_depot.all_listed: no
      plant_to_depot.unlisted: 30 t
      plant_to_depot.period: {start: 2025-04-01, end: 2026-03-31}
      plant_to_depot.sites:
        - {volume: 50 t, transport: measured, legs: [{method: ton_km, vehicle: rail, distance: 800 km}]}
        - {volume: 20 t, transport: non_regular}
    lines: {plant_to_depot: 0.0000882 * (0.8 * 800 * 0.022 + 0.2 * 1000 * 0.31)}
  measured routes carry just under half:
    base: measured routes carry half, and they alone stand for the rest
    set: {plant_to_depot.unlisted: 30.1 t}
    problems: coverage at plant_to_depot.unlisted
  the rest takes the scenario:
    base: measured routes carry half, and they alone stand for the rest
    set: {plant_to_depot.all_listed: yes, plant_to_depot.sites.2.volume: 150 t}
    lines: {plant_to_depot: 0.0000882 * (0.25 * 800 * 0.022 + 0.75 * 1000 * 0.31)}
  a scenario covers nothing:
    base: plain
    set: {plant_to_depot.all_listed: no, plant_to_depot.unlisted: 1 t, plant_to_depot.sites.1.volume: 99 t}
    total: 0.348795754
    problems: coverage at plant_to_depot.unlisted
  own data from wholesaler to store, shared by sales:
    base: plain
    set:
      wholesaler_to_store.period: {start: 2025-04-01, end: 2026-03-31}
      wholesaler_to_store.sites.1:
        transport: measured
        legs: [{method: fuel, fuel_used: 5000 L, carried_alone: 10 t, shared: yes, sharing: {ours: 100 yen, whole: 2000 yen}}]
    lines: {wholesaler_to_store: 0.0882 * 5000 * 0.05 / 10000 * 2.76}
    problems: set_haul at wholesaler_to_store.sites.1.transport
  a warehouse's own data:
    base: plain
    set:
      warehouse:
        method: measured
        warehouses:
          data_class: primary
          period: {start: 2025-04-01, end: 2026-03-31}
          sites: [{name: Warehouse, volume: 200 t, energy: [{source: electricity, amount: 90 MWh, sharing: {ours: 2 m3, whole: 50 m3}}]}]
    lines: {warehouse: 90000 * 0.04 * 0.48 / 200000 * 0.06}
  stores that sell half:
    base: plain
    set:
      sale:
        method: measured
        stores:
          all_listed: no
          unlisted: 4 t
          data_class: primary
          period: {start: 2025-04-01, end: 2026-03-31}
          sites:
            - {name: Store 1, volume: 1 t, energy: [{source: electricity, amount: 500 MWh, sharing: {ours: 2 yen, whole: 1000 yen}}]}
            - {name: Store 2, volume: 3 t, energy: [{source: kerosene, amount: 200 L, shared: no}]}
    lines: {sale: 0.06 * (1000 * 0.48 + 200 * 2.62) / 4000}
  stores that sell just under half:
    base: stores that sell half
    set: {sale.stores.unlisted: 4.01 t}
    problems: coverage at sale.stores.unlisted
  some of the cardboard is burnt:
    base: plain
    set:
      packaging.cardboard.1.fossil_carbon: 2 %
      packaging.cardboard.1.biogenic_carbon: 40 %
      store_waste.treatments:
        - {treatment: recycling, portion: 60 %}
        - {treatment: incineration, portion: 40 %, transport: waste_collection}
    emissions: {distribution: 0.1269678 + 0.01 * (0.046 + 0.02 * 44 / 12 + 0.05 * 0.18), disposal: 0.00943227733}
    flows: {CO2_biogenic: 0.01 * 0.4 * 44 / 12}
  cardboard landfilled as inert waste:
    base: plain
    set: {store_waste.treatments: [{treatment: landfill, transport: none}]}
    lines: {store_waste: 0.025 * 0.038}
    problems: inert_landfill at store_waste.treatments.1.factor
  cardboard landfilled as paper:
    base: cardboard landfilled as inert waste
    set: {store_waste.treatments.1.factor: waste.test_paper}
    lines: {store_waste: 0.025 * 1.2}
  some of the cardboard is unaccounted for:
    base: some of the cardboard is burnt
    set: {store_waste.treatments.1.portion: 59 %}
    problems: treatment_shares at store_waste.treatments
  no cardboard:
    base: plain
    set: {packaging.cardboard: [], store_waste: {}}
    lines: {plant_to_depot: 0.0000632 * 1000 * 0.31}

  # Disposal.
  the scenarios of disposal:
    base: plain
    set: {packaging.film.1.fossil_carbon: 60 %, packaging.film.1.biogenic_carbon: 20 %}
    emissions: {disposal: 0.0032 * (0.05 * 0.18 + 0.92 * (0.046 + 0.6 * 44 / 12) + 0.14 * 0.038)}
    flows: {CO2_biogenic: 0.0032 * 0.92 * 0.2 * 44 / 12}
  the facilities' own totals:
    base: plain
    set:
      package_waste.transport: measured
      package_waste.legs: [{method: fuel, fuel_used: 4000 L, carried: 1000 t}]
      package_waste.treatment: measured
      package_waste.shares.facilities:
        - {name: Incinerator, received: 800 t, burnt: 800 t, buried: 80 t}
        - {name: Landfill, received: 200 t, burnt: 0 t, buried: 200 t}
    emissions: {disposal: 0.0032 * (0.004 * 2.76 + 0.8 * (0.046 + 0.857 * 44 / 12) + 0.28 * 0.038)}
  more burnt than received:
    base: the facilities' own totals
    set: {package_waste.shares.facilities.1.burnt: 801 t}
    problems: treated_above_received at package_waste.shares.facilities.1.received
