# A service life always needs its reason, so `service_life` is among the problems of every case.
format: 1
cases:
  worked example:
    total: 0.501949499
    emissions: {fuel_procurement: 0.0310955294, construction: 0.00162, generation: 0.465882353, operation: 0.001548, distribution: 0.00180361694}
    figures: {acidification: 0.00033320571, energy: 6.88154928}
    flows:
      COD: 40e3 * 54 / 51 / 5e10
      limestone: 1e8 * 54 / 51 / 5e10
      landfilled_waste: 5e7 * 54 / 51 / 5e10
      low_level_radioactive_waste: 2e5 * 54 / 51 / 5e10
      high_level_radioactive_waste: 1e4 * 54 / 51 / 5e10
    product: {amount: 3.6, mass: 0, fossil_carbon: 0, biogenic_carbon: 0}
    statements:
      label: fiscal_year
      declaration: [fiscal_year, period, frequency, capacity_hydro, capacity_coal, capacity_lng, capacity_nuclear, capacity_total, scope, cut_offs]
      peids: [form, product_type, fiscal_year, characterisation, fossil_energy, overseas_power_energy, associated_gas_energy, stand_ins]
      product_data_sheet: [form, product_type, fiscal_year, oxides, nuclear_fuel, scaling, cut_offs]
    problems: [service_life, works_energy, cut_off, "indicator:acidification", "indicator:energy"]

  small:
    base: small
    total: 500e3 / 1e6
    statements:
      peids: [form, product_type, fiscal_year, characterisation, fossil_energy, stand_ins]
      product_data_sheet: [form, product_type, fiscal_year, oxides]
    problems: [service_life at plants.facilities.1.life, service_life at network.life]

  # The producer and its year.
  not authorised:
    base: small
    set: {product.authorised: no}
    problems: [service_life, not_authorised at product.authorised]
  nothing sold:
    base: small
    set: {product.sold: 0 GWh}
    total: None
    problems: [service_life, invalid at product.sold]
  nothing generated with data:
    base: small
    set: {product.own: 0 GWh, product.bought_without_data: 1.2 GWh}
    total: None
    problems: [service_life, no_generation at product.own, completion]
  all that is generated is sold:
    base: small
    set: {product.sold: 1200 MWh}
    total: 500e3 / 1.2e6
    problems: service_life
  more is sold than generated:
    base: small
    set: {product.sold: 1201 MWh}
    problems: [service_life, sold_above_generated at product.sold]
  no capacity:
    base: small
    set: {product.capacity: {}}
    problems: [service_life, no_capacity at product.capacity]
  no capacity and no plants of its own:
    base: no capacity
    set: {product.own: 0 GWh, product.bought_with_data: 1.2 GWh}
    total: 0.5
    problems: service_life
  capacity just enough:
    base: small
    set: {product.capacity.oil: 137 kW}
    problems: service_life
  capacity just too small:
    base: small
    set: {product.capacity.oil: 136 kW}
    problems: [service_life, above_capacity]
  nuclear capacity but no nuclear data:
    base: small
    set: {product.capacity.nuclear: 1 MW}
    problems: [service_life, nuclear_left_out at product.has_nuclear]
  radioactive waste must be given:
    base: small
    set: {product.has_nuclear: yes, generation.nuclear_fuel: {amount: 1 kg, basis: calculated}}
    total: None
    problems: [service_life, no_fuel_supply, missing at operation.low_level.amount, missing at operation.high_level.amount]
  52 weeks pass for a year:
    base: small
    set: {product.period.start: 2025-04-02}
    problems: service_life
  a day under 52 weeks:
    base: small
    set: {product.period.start: 2025-04-03}
    problems: [service_life, period_length at product.period.start]
  an old year:
    base: small
    set: {product.period: {start: 2024-04-01, end: 2025-03-31}}
    problems: [service_life, period_age at product.period.end]
  total at the top of the usual band:
    base: small
    set: {generation.co2.amount: 1500 t}
    problems: service_life
  total above the usual band:
    base: small
    set: {generation.co2.amount: 1501 t}
    problems: [service_life, unusual_total]
  total at the foot of the usual band:
    base: small
    set: {generation.co2.amount: 5 t}
    problems: service_life
  total under the usual band:
    base: small
    set: {generation.co2.amount: 4.99 t}
    problems: [service_life, unusual_total]

  # Row 11.
  bought power with no data scales all but distribution:
    base: small
    set: {product.bought_without_data: 0.3 GWh, plants.facilities.1.steel: 40 t, network_operation.sf6.amount: 0.1 kg}
    emissions: {generation: 0.5 * 1.5 / 1.2, construction: 40e3 * 1.8 / 40 * 1.5 / 1.2 / 1e6, distribution: 0.1 * 23900 / 1e6}
    problems: service_life
  one item covers less than the others:
    base: bought power with no data scales all but distribution
    set: {generation.cod: {amount: 2 kg, covered: 0.5 GWh}}
    flows: {COD: 2 * 1.5 / 0.5 / 1e6, CO2: 0.5 * 1.5 / 1.2}
    problems: service_life
  one item covers everything:
    base: bought power with no data scales all but distribution
    set: {generation.co2.covered: 1500 MWh}
    emissions: {generation: 0.5}
    problems: service_life
  one item covers more than everything:
    base: bought power with no data scales all but distribution
    set: {generation.co2.covered: 1501 MWh}
    total: None
    problems: [service_life, covered_above_total at generation.co2.covered]
  one item covers nothing:
    base: small
    set: {generation.co2.covered: 0 MWh}
    total: None
    problems: [service_life, invalid at generation.co2.covered]
  power sold to other utilities is left out:
    base: small
    set: {product.bought_without_data: 0.3 GWh, product.resold: 0.2 GWh}
    total: 0.5 * (1.5 - 0.2) / (1.2 - 0.2)
    statements: {product_data_sheet: [form, product_type, fiscal_year, oxides, scaling, resold]}
    problems: [service_life, resale at product.resold]

  # Fuel procurement.
  overseas power:
    base: small
    set: {fuel_supply.overseas_power: [{fuel: nuclear, amount: 1000 kWh}, {fuel: coal, amount: 2000 kWh}]}
    emissions: {fuel_procurement: (1000 * 0.46 + 2000 * 0.78) / 1e6}
    figures: {acidification: (1000 * (2.5 + 0.7 * 1.2) + 2000 * (2.6 + 0.7 * 2.4)) / 1000 / 1e6, energy: 0}
    problems: [service_life, "indicator:energy"]
  an own factor adds only energy to associated gas:
    base: small
    set:
      own_factors:
        - id: gas
          name: Associated gas
          co2e: 9 kg
          per: m3
          factor_class: secondary
          source: Analysis
          evidence: [analysis.pdf]
          flows: [{flow: energy, energy: 45 MJ}, {flow: SOx, mass: 1 g}]
      fuel_supply.associated_gas: [{amount: 1000 m3, energy_factor: own.gas, power_source: lng}]
    emissions: {fuel_procurement: 1000 * 2.74 / 1e6}
    figures: {energy: 1000 * 45 / 1e6, acidification: 0}
    statements: {peids: [form, product_type, fiscal_year, characterisation, fossil_energy, stand_ins]}
    problems: [service_life, own_factor, "indicator:acidification"]
  an own factor with all its flows:
    base: an own factor adds only energy to associated gas
    set: {fuel_supply.associated_gas: [], fuel_supply.energy: [{source: other, factor: own.gas, amount: 10 m3}]}
    emissions: {fuel_procurement: 10 * 9 / 1e6}
    figures: {energy: 10 * 45 / 1e6, acidification: 10 * 0.001 / 1e6}
    problems: [service_life, own_factor]
  fuel for ships counts supply and combustion:
    base: small
    set: {fuel_supply.energy: [{source: heavy_oil_c, amount: 950 kg}]}
    emissions: {fuel_procurement: 1000 * (0.2 + 3.0) / 1e6}
    figures: {energy: 1000 * (2.5 + 41.9) / 1e6, acidification: 1000 * (0.0203 + 0.7 * 0.0052) / 1e6}
    problems: service_life
  methane is weighed, and is not in the CO2 chart:
    base: small
    set: {product.gwp: AR6, fuel_supply.discharges: [{gas: CH4, amount: 1 t}, {gas: CO2, amount: 2 t}, {gas: SOx, amount: 3 kg}, {gas: NOx, amount: 4 kg}]}
    emissions: {fuel_procurement: (1000 * 29.8 + 2000) / 1e6}
    figures: {carbon_dioxide: 0.5 + 2000 / 1e6, acidification: (3 + 0.7 * 4) / 1e6}
    problems: service_life

  # Construction.
  a plant is spread over its life:
    base: small
    set:
      plants.facilities.1.steel: 10 t
      plants.facilities.1.concrete: 100 t
      plants.facilities.1.copper: 2 t
      plants.facilities.1.aluminium: 3 t
      plants.facilities.1.insulant: 4 t
      plants.facilities.1.materials: [{factor: material.ammonia, amount: 1 t}]
      plants.facilities.1.construction_energy.1.amount: 5 kL
      plants.facilities.1.decommissioning_energy.1.amount: 1 kL
    emissions: {construction: (10 * 1.8 + 100 * 0.8 / 5 + 2 * 3.2 + 3 * 9.5 + 4 * 1.45 + 2.2 + 6 * 3.2) * 1000 / 40 / 1e6}
    flows: {concrete: 100e3 / 40 / 1e6}
    problems: service_life
  no energy for decommissioning:
    base: small
    set: {plants.facilities.1.decommissioning_energy: []}
    problems: [service_life, works_energy at plants.facilities.1.construction_energy]
  no service life:
    base: small
    set: {plants.facilities.1.life: 0 year}
    total: None
    problems: [service_life, invalid at plants.facilities.1.life]
  negative steel:
    base: small
    set: {plants.facilities.1.steel: -1 t}
    total: None
    problems: [service_life, invalid at plants.facilities.1.steel]

  # Generation.
  fuel adds energy and no CO2:
    base: small
    set: {generation.fuels: [{source: heavy_oil_c, amount: 100 kL}]}
    total: 0.5
    figures: {energy: 100e3 * 41.9 / 1e6, acidification: 0}
    problems: [service_life, no_fuel_supply at fuel_supply]
  fuel supply by its factor:
    base: fuel adds energy and no CO2
    set: {generation.fuels.1.upstream: by_factor}
    emissions: {fuel_procurement: 100e3 * 0.2 / 1e6, generation: 0.5}
    figures: {energy: 100e3 * (41.9 + 2.5) / 1e6}
    problems: service_life
  fuel but no CO2:
    base: fuel supply by its factor
    set: {generation.co2.amount: 0 t}
    problems: [service_life, no_co2 at generation.co2.amount]
  CO2 but no fuel:
    base: small
    set: {generation.fuels: []}
    problems: [service_life, no_fuels at generation.fuels]
  neither CO2 nor fuel:
    base: CO2 but no fuel
    set: {generation.co2.amount: 0 t, plants.facilities.1.steel: 400 t}
    total: 400e3 * 1.8 / 40 / 1e6
    problems: service_life
  another fuel:
    base: small
    set: {generation.fuels: [{source: other, factor: fuel.heavy_oil_c.combustion, amount: 100 kL}]}
    total: 0.5
    figures: {energy: 100e3 * 41.9 / 1e6}
    problems: [service_life, no_fuel_supply]
  litres of coal:
    base: small
    set: {generation.fuels: [{source: coal, amount: 100 kL}]}
    total: None
    problems: [service_life, no_fuel_supply, unit at generation.fuels.1.amount]
  COD must be given:
    base: small
    set: {generation.cod: {}}
    total: None
    problems: [service_life, missing at generation.cod.amount]
  a design value needs a reason:
    base: small
    set: {generation.nox: {amount: 100 kg, data_class: scenario}, generation.sox.amount: 50 kg}
    figures: {acidification: (50 + 0.7 * 100) / 1e6}
    problems: [service_life, data_class at generation.nox.data_class]
  further discharges:
    base: small
    set:
      generation.discharges:
        - {gas: N2O, amount: 10 kg}
        - {gas: CO2_biogenic, amount: 50 t}
        - {gas: CH4_biogenic, amount: 5 kg}
        - {gas: SF6, amount: 0.1 kg}
        - {gas: CO2e, amount: 7 kg}
    total: 0.5 + (10 * 310 + 5 * 21 + 0.1 * 23900 + 7) / 1e6
    flows: {CO2_biogenic: 50e3 / 1e6}
    problems: service_life
  day and night:
    base: small
    set:
      product.bought_without_data: 0.3 GWh
      generation.by_time: {shows_day_night: yes, day_hours: 8 to 22, night_hours: 22 to 8, day_co2: 350 t, day_sold: 0.6 GWh}
    figures: {daytime_co2: 350e3 * 1.5 / 1.2 / 0.6e6, night_time_co2: 150e3 * 1.5 / 1.2 / 0.4e6}
    statements: {product_data_sheet: [form, product_type, fiscal_year, oxides, day_night_hours, scaling]}
    problems: service_life
  all the CO2 in the daytime:
    base: day and night
    set: {generation.by_time.day_co2: 500 t, generation.by_time.day_sold: 999 MWh}
    figures: {night_time_co2: 0}
    problems: service_life
  more CO2 in the daytime than in the year:
    base: day and night
    set: {generation.by_time.day_co2: 501 t}
    figures: {night_time_co2: None}
    problems: [service_life, day_above_year]
  no power sold at night:
    base: day and night
    set: {generation.by_time.day_sold: 1 GWh}
    problems: [service_life, day_above_year]
  several years:
    base: small
    set:
      generation.by_time:
        shows_average: yes
        years: 2023 to 2025
        earlier_years: [{name: "2023", emitted: 900 t, sold: 1.5 GWh}, {name: "2024", emitted: 600 t, sold: 1.1 GWh}]
    total: 0.5
    figures: {average_co2: (500e3 + 900e3 + 600e3) / 3.6e6}
    statements: {product_data_sheet: [form, product_type, fiscal_year, oxides, average_years]}
    problems: service_life

  # Operation.
  operation:
    base: small
    set:
      operation.ammonia.amount: 1 t
      operation.limestone.amount: 2 t
      operation.landfilled.amount: 3 t
      operation.materials: [{factor: material.ldpe, amount: 4 t}]
      operation.energy: [{source: heavy_oil_c, amount: 5 kL}]
      operation.recyclables: [{name: Gypsum, amount: 6 t}]
    emissions: {operation: (2.2 + 2 * 1.1 / 2 + 4 * 1.45 + 5 * 3.2) * 1000 / 1e6}
    flows: {limestone: 2000 / 1e6, landfilled_waste: 3000 / 1e6, recycled_waste: 6000 / 1e6}
    problems: service_life
  litres of a material with no density:
    base: small
    set: {operation.materials: [{factor: material.ammonia, amount: 4 kL}]}
    total: None
    problems: [service_life, unit at operation.materials.1.amount]

  # Distribution. Steel is 1.8, copper 3.2, aluminium 9.5, concrete 0.8 / 5 and insulant 1.45.
  exhibit 4:
    base: small
    set:
      network.transmission: [{type: kv154_tacsr_810x2, length: 2 km, towers: 5}]
      network.substations:
        - {type: transformer, units: 2, voltage: 66 kV, capacity: 20000 kVA}
        - {type: phase_adjuster, units: 3, capacity: 10 MVA}
      network.buildings: [{size: 100 m2}]
      network.main_lines: [{type: low_voltage, size: 10 km}]
      network.down_leads: [{type: high_voltage, size: 20}]
      network.poles: [{type: pole_transformer, size: 30}]
    lines:
      network.transmission.1: (2 * (3 * 1.8 + 13.5 * 9.5 + 4 * 1.45) + 5 * (18.2 * 1.8 + 154.5 * 0.16 + 0.6 * 1.45)) * 1000 / 50e6
      network.substations.1: 2 * 66 ** 0.7 * 20 ** 0.75 * (0.0297 * 1.8 + 0.00532 * 3.2 + 0.0532 * 0.16 + 0.0126 * 1.45) * 1000 / 50e6
      network.substations.2: 3 * 10 * (0.73 * 1.8 + 0.09 * 3.2 + 1.061 * 9.5 + 30.52 * 0.16 + 0.278 * 1.45) * 1000 / 50e6
      network.buildings.1: 100 * (188 * 1.8 + 2321.8 * 0.16) / 50e6
      network.main_lines.1: 10 * (63.9 * 1.8 + 175 * 3.2 + 185.1 * 9.5 + 109.8 * 1.45) / 50e6
      network.down_leads.1: 20 * (11.4 * 1.8 + 2.1 * 3.2 + 2.3 * 9.5 + 25.7 * 1.45) / 50e6
      network.poles.1: 30 * (140 * 1.8 + 53 * 0.16 + 82 * 1.45) / 50e6
    problems: service_life
  equipment by own figures, with its own life:
    base: small
    set:
      network.poles: []
      network.other_equipment:
        - {name: Underground cable, method: Catalogue, steel: 1 t, concrete: 0 t, copper: 5 t, aluminium: 0 t, insulant: 2 t, own_life: 30 year}
      network.construction_energy.1.amount: 1 kL
    emissions: {distribution: ((1.8 + 5 * 3.2 + 2 * 1.45) / 30 + 3.2 / 50) * 1000 / 1e6}
    problems: [service_life, own_service_life at network.other_equipment.1.own_life]
  no network:
    base: small
    set: {network.poles: []}
    problems: [service_life, no_network at network]
  the network's yearly figures are not spread over its life:
    base: small
    set: {network_operation: {data_class: primary, sf6: {amount: 1 kg}, landfilled: {amount: 2 t}, recyclables: [{name: Poles, amount: 3 t}]}}
    emissions: {distribution: 23900 / 1e6}
    flows: {landfilled_waste: 2000 / 1e6, recycled_waste: 3000 / 1e6}
    problems: service_life

  # A gas bill's cubic metres.
  LNG burnt, by volume alone:
    base: small
    set: {generation.fuels: [{source: lng, amount: 1000 m3}]}
    total: None
    problems: [service_life, no_fuel_supply, missing at generation.fuels.1.gas_density]
  LNG burnt, by volume and the supplier's density:
    base: LNG burnt, by volume alone
    set: {generation.fuels.1.gas_density: 0.8 kg/m3}
    figures: {energy: 800 * 54.6 / 1e6}
    problems: [service_life, no_fuel_supply]

  # The documents.
  a cut-off has no limit, but is disclosed:
    base: small
    set: {product.cut_offs: [{name: Lubricants, estimate: 400 t}]}
    total: 0.5
    problems: [service_life, cut_off at product.cut_offs.1]
  optional statements:
    base: small
    set:
      product.frequency: both
      product.capacity: {other: 1 MW, other_kinds: Wind}
      product.notes: {other_items: Soot, other_impacts: Eutrophication, characterisation: A published list, other_information: ISO 14001}
    statements:
      declaration: [fiscal_year, period, frequency, capacity_other, capacity_total, scope, other_impacts, other_information]
      peids: [form, product_type, fiscal_year, characterisation, fossil_energy, stand_ins, other_impacts]
      product_data_sheet: [form, product_type, fiscal_year, oxides, other_items]
    problems: service_life
