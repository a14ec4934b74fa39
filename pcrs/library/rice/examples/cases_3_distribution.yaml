# Hauls (Annex B, D.5), materials for transport and stores (4.3). The cargo is 1.01 kg, and light oil 2.76 kg a litre.
format: 1
cases:
  # Tonne-kilometres.
  an unknown load is 62 %, which takes the row for 50 %:
    base: plain
    set:
      delivery.period: {start: 2025-04-01, end: 2026-03-31}
      delivery.sites.1: {transport: measured, legs: [{method: ton_km, vehicle: truck_4t, distance: 200 km}]}
    emissions: {delivery: 1.01 / 1000 * 200 * 0.33}
  a full truck:
    base: an unknown load is 62 %, which takes the row for 50 %
    set: {delivery.sites.1.legs.1.load: 100 %}
    emissions: {delivery: 1.01 / 1000 * 200 * 0.185}
  an overloaded truck:
    base: a full truck
    set: {delivery.sites.1.legs.1.load: 100.1 %}
    total: None
    problems: invalid at delivery.sites.1.legs.1.load
  each load takes the next lower row:
    base: a full truck
    set:
      delivery.sites.1.legs:
        - {method: ton_km, vehicle: truck_20t, distance: 100 km, load: 99.9 %}
        - {method: ton_km, vehicle: truck_20t, distance: 100 km, load: 75 %}
        - {method: ton_km, vehicle: truck_20t, distance: 100 km, load: 74.9 %}
        - {method: ton_km, vehicle: truck_20t, distance: 100 km, load: 50 %}
        - {method: ton_km, vehicle: truck_20t, distance: 100 km, load: 49.9 %}
        - {method: ton_km, vehicle: truck_20t, distance: 100 km, load: 25 %}
    lines:
      delivery.sites.1.legs.1: 0.101 * 0.081
      delivery.sites.1.legs.2: 0.101 * 0.081
      delivery.sites.1.legs.3: 0.101 * 0.113
      delivery.sites.1.legs.4: 0.101 * 0.113
      delivery.sites.1.legs.5: 0.101 * 0.2
      delivery.sites.1.legs.6: 0.101 * 0.2
  a load under the lowest row:
    base: a full truck
    set: {delivery.sites.1.legs.1.load: 24.9 %}
    total: None
    problems: load_below_table at delivery.sites.1.legs.1.load
  rail, ship and ferry:
    base: a full truck
    set:
      delivery.sites.1.legs:
        - {method: ton_km, vehicle: rail, distance: 600 km, data_class: secondary}
        - {method: ton_km, vehicle: container_ship, distance: 900 km}
        - {method: ton_km, vehicle: other, factor: test.ferry, distance: 100 km}
    emissions: {delivery: 1.01 / 1000 * (600 * 0.022 + 900 * 0.024 + 100 * 0.04)}
    problems: own_scenario at delivery.sites.1.legs
  abroad, only truck and rail factors need no reason:
    base: a full truck
    set:
      delivery.sites.1.legs:
        - {method: ton_km, vehicle: truck_10t, distance: 100 km, abroad: yes}
        - {method: ton_km, vehicle: rail, distance: 600 km, abroad: yes}
        - {method: ton_km, vehicle: other, factor: test.ferry, distance: 100 km, abroad: yes}
        - {method: fuel, fuel_used: 50 L, carried: 4 t, abroad: yes}
    problems: [factor_abroad at delivery.sites.1.legs.3.abroad, factor_abroad at delivery.sites.1.legs.4.abroad]
  no haul needs a reason:
    base: plain
    set: {dryer_to_mill.sites.1.transport: none}
    total: 2.3327394 - 0.1125
    problems: no_transport at dryer_to_mill.sites.1.transport
  a measured route needs its period:
    base: a full truck
    set: {delivery.period: }
    problems: [missing at delivery.period.start, missing at delivery.period.end]

  # Fuel, and fuel economy.
  fuel is split among the load by mass:
    base: a full truck
    set: {delivery.sites.1.legs: [{method: fuel, fuel_used: 50 L, carried: 4 t}]}
    emissions: {delivery: 50 * 1.01 / 4000 * 2.76}
  fuel is distance over economy:
    base: a full truck
    set: {delivery.sites.1.legs: [{method: fuel_economy, fuel: gasoline, distance: 80 km, economy: 10 km/L, carried: 300 kg}]}
    emissions: {delivery: 80 / 10 * 1.01 / 300 * (0.34 + 2.3)}
  a fuel economy of zero:
    base: fuel is distance over economy
    set: {delivery.sites.1.legs.1.economy: 0 km/L}
    total: None
    problems: invalid at delivery.sites.1.legs.1.economy
  fuel must be primary data:
    base: fuel is split among the load by mass
    set: {delivery.sites.1.legs.1.data_class: secondary}
    problems: [fuel_is_primary at delivery.sites.1.legs.1.data_class, own_scenario]
  a litre for each kilogram:
    base: plain
    set:
      farms.sites.1.seed: [{amount: 40 kg, transport: measured, legs: [{method: fuel, fuel_used: 40 L, fuel_covers: cargo}]}]
    lines: {farms.sites.1.seed.1.legs: 40 * 2.76 * 2 / 5000}
  more than a litre for each kilogram:
    base: a litre for each kilogram
    set: {farms.sites.1.seed.1.legs.1.fuel_used: 40.1 L}
    problems: much_fuel at farms.sites.1.seed.1.legs.1.fuel_covers
  an input that shares a truck:
    base: a litre for each kilogram
    set: {farms.sites.1.seed.1.legs.1.fuel_covers: load, farms.sites.1.seed.1.legs.1.carried: 2 t}
    lines: {farms.sites.1.seed.1.legs: 40 * 40 / 2000 * 2.76 * 2 / 5000}
  the bag's own haul:
    base: plain
    set: {package.components.1.transport: measured, package.components.1.legs: [{method: fuel, fuel_used: 60 L, carried: 3 t}]}
    lines: {package.components.1.legs: 60 * 0.01 / 3000 * 2.76}
  a delivery may be split by sales value:
    base: a full truck
    set:
      delivery.sites.1.legs:
        - {method: fuel, fuel_used: 50 L, carried_alone: 505 kg, shared: yes, sharing: {ours: 250000 yen, whole: 1000000 yen}}
    emissions: {delivery: 50 / 4 / 500 * 2.76}
  the whole load's mass does not split the fuel a second time:
    base: a full truck
    set:
      delivery.sites.1.legs: [{method: fuel, fuel_used: 50 L, carried: 2020 kg, shared: yes, sharing: {ours: 505 kg, whole: 2020 kg}}]
    total: None
    problems: missing at delivery.sites.1.legs.1.carried_alone
  tonnes typed for kilograms, with the fuel used:
    base: fuel is split among the load by mass
    set: {delivery.sites.1.legs.1.carried: 4000 t}
    problems: unusual at delivery.sites.1.legs.1.carried
  tonnes typed for kilograms, with the fuel economy:
    base: fuel is distance over economy
    set: {delivery.sites.1.legs.1.carried: 300 t}
    problems: unusual_fuel_rate at delivery.sites.1.legs.1.economy
  the least fuel for a truck's tonne-kilometre:
    base: fuel is distance over economy
    set: {delivery.sites.1.legs.1.carried: 20 t}
  just under the least fuel:
    base: fuel is distance over economy
    set: {delivery.sites.1.legs.1.carried: 20.1 t}
    problems: unusual_fuel_rate
  a ship needs less:
    base: just under the least fuel
    set: {delivery.sites.1.legs.1.fuel: heavy_oil_c}
  just over the most fuel:
    base: fuel is distance over economy
    set: {delivery.sites.1.legs.1.carried: 9.9 kg}
    problems: [unusual_fuel_rate, unusual]
  a delivery split by volume needs a reason:
    base: a delivery may be split by sales value
    set: {delivery.sites.1.legs.1.sharing: {ours: 1 m3, whole: 4 m3}}
    problems: allocation at delivery.sites.1.legs.1.sharing.ours

  # Several routes (4.3.2.3.1). For one kg, the measured route gives 0.2 * 0.185 and the scenario 0.18.
  routes are weighed by what they carry:
    base: a full truck
    set: {delivery.sites.1.volume: 50 t, delivery.sites.2: {transport: mill_to_store, volume: 20 t}}
    emissions: {delivery: 1.01 * (50 * 0.2 * 0.185 + 20 * 0.18) / 70}
  other routes take the average of the measured ones:
    base: routes are weighed by what they carry
    set: {delivery.all_listed: no, delivery.unlisted: 30 t}
    emissions: {delivery: 1.01 * (80 * 0.2 * 0.185 + 20 * 0.18) / 100}
  a route on the scenario does not make up the coverage:
    base: other routes take the average of the measured ones
    set: {delivery.unlisted: 30.1 t}
    problems: coverage at delivery.unlisted
  with no measured route, the scenario still counts in full:
    base: plain
    set: {delivery.all_listed: no, delivery.unlisted: 10 t, delivery.sites.1.volume: 90 t}
    emissions: {delivery: 1.01 * 0.18}
    problems: coverage at delivery.unlisted

  # Materials for transport: a carton of 300 g for ten units.
  a carton is made, carried and burnt:
    base: plain
    set:
      transport_materials.materials:
        - factor: material.cardboard
          amount: 300 g
          units_packed: 10
          transport: mill_inputs
          disposal: {treatment: incineration, fossil_carbon: 2 %, transport: store_waste}
    emissions:
      distribution transport_materials: 0.03 * (0.8 + 0.09 + 50 * 0.18 / 1000 + 0.046 + 0.02 * 44 / 12)
      delivery: (1 + 0.01 + 0.03) * 0.18
  a carton that the store sells on:
    base: a carton is made, carried and burnt
    set: {transport_materials.materials.1.disposal: {treatment: recycling}}
    emissions: {transport_materials: 0.03 * (0.8 + 0.09)}
  with no store, only transport counts:
    base: a carton is made, carried and burnt
    set: {product.sold_in_stores: no}
    emissions: {distribution: 0.03 * (0.8 + 0.09) + 1.04 * 0.18}
  a carton for no units:
    base: a carton is made, carried and burnt
    set: {transport_materials.materials.1.units_packed: 0}
    total: None
    problems: invalid at transport_materials.materials.1.units_packed

  # Stores (4.3.2.3.2, 4.3.2.4.2).
  the scenario needs a price:
    set: {sale.store_average: }
    total: None
    problems: missing at sale.store_average.price
  stores with their own data:
    base: plain
    set:
      sale:
        method: measured
        stores:
          all_listed: yes
          data_class: primary
          period: {start: 2025-04-01, end: 2026-03-31}
          sites:
            - name: Supermarket
              volume: 2000 kg
              energy: [{source: electricity, amount: 500 MWh, sharing: {ours: 1000000 yen, whole: 500000000 yen}}]
            - name: Rice shop
              volume: 6000 kg
              energy: [{source: electricity, amount: 9000 kWh, sharing: {ours: 6 t, whole: 30 t}}]
    emissions: {sale: (500000 / 500 + 9000 / 5) * 0.48 / 8000}
  a store split by floor area needs a reason:
    base: stores with their own data
    set: {sale.stores.sites.1.energy.1.sharing: {ours: 2 m2, whole: 1000 m2}}
    problems: allocation at sale.stores.sites.1.energy.1.sharing.ours
  stores at the threshold:
    base: stores with their own data
    set: {sale.stores.all_listed: no, sale.stores.unlisted: 8000 kg}
    emissions: {sale: (1000 + 1800) * 0.48 / 8000}
  stores just under the threshold:
    base: stores at the threshold
    set: {sale.stores.unlisted: 8001 kg}
    problems: coverage at sale.stores.unlisted
  a scenario of the applicant's own needs its basis:
    base: a full truck
    set: {delivery.sites.1.legs.1.data_class: scenario}
    problems: own_scenario at delivery.sites.1.legs
  hauls and a disposal that are all scenarios may say so:
    base: plain
    set: {farm_to_dryer.data_class: scenario, package_waste.data_class: scenario}
    total: 2.3327394
  a measured haul may not:
    base: a full truck
    set: {delivery.data_class: scenario}
    problems: [data_class at delivery.data_class, data_class at delivery.sites.1.data_class, own_scenario]
  nor a package, whose mass is no scenario:
    base: plain
    set: {package.data_class: scenario}
    problems: data_class
