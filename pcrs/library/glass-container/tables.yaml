# The figures that the PCR prints.
format: 1

constants:
  cut_off_limit: {title: Limit on what is left out, value: 5 %, clause: 6-5}
  light_oil_density: {title: Density of light oil, value: 0.83 kg/L, clause: B.1.1}
  rail_distance: {title: Distance from which a haul abroad goes by rail, value: 2000 km, clause: C.3.2}
  washing_power: {title: Electricity for recovery and washing, value: 0.030866 kWh/kg, clause: F.4}
  washing_oil: {title: Heavy oil C for washing, value: 0.019105438 kg/kg, clause: F.4}
  washing_water: {title: Water for washing, value: 4.0596 kg/kg, clause: F.4}
  washing_wastewater: {title: Wastewater from washing, value: 4.0596 kg/kg, clause: F.4}

scenarios:
  domestic_bulk:
    title: "Scenario, in bulk within Japan: 1,000 km by ship, then 100 km by 10 t truck, 50 % loaded"
    clause: 7-5 (1) a
    legs:
      - {distance: 1000 km, vehicle: bulk_carrier}
      - {distance: 100 km, vehicle: truck_10t, load: 50 %}
  domestic_other:
    title: "Scenario, not in bulk, within Japan: 500 km, 10 t truck, 25 % loaded"
    clause: 7-5 (1) a
    legs: [{distance: 500 km, vehicle: truck_10t, load: 25 %}]
  imported_bulk:
    kind: overseas
    title: "Scenario, imported in bulk: 1,000 km overland, by ship, then 500 km; 10 t trucks, 50 % loaded"
    clause: 7-5 (1) b
    legs:
      - {distance: =inland_distance, vehicle: =inland_vehicle, load: 50 %}
      - {distance: =sailing_distance, vehicle: bulk_carrier}
      - {distance: 500 km, vehicle: truck_10t, load: 50 %}
  imported_other:
    kind: overseas
    title: "Scenario, imported, not in bulk: 1,000 km overland, by ship, then 500 km; 10 t trucks, 25 % loaded"
    clause: 7-5 (1) b
    reading: >-
      The text gives the first leg's load for bulk goods only. Other goods take 25 %, as on the last leg. They sail by
      bulk carrier as 7-5 says, unless the applicant names the container ship of C.3.3.
    questions:
      ship: {title: Ship, table: vehicles, only: [bulk_carrier, container_ship], default: bulk_carrier, detail: true}
    legs:
      - {distance: =inland_distance, vehicle: =inland_vehicle, load: 25 %}
      - {distance: =sailing_distance, vehicle: =ship}
      - {distance: 500 km, vehicle: truck_10t, load: 25 %}
  production_waste:
    title: "Scenario: 100 km, 4 t truck, 25 % loaded"
    clause: 7-5 (2)
    legs: [{distance: 100 km, vehicle: truck_4t, load: 25 %}]
  domestic:
    title: "Scenario, within Japan: 1,000 km, 10 t truck, 50 % loaded"
    clause: 7-5 (3) a
    legs: [{distance: 1000 km, vehicle: truck_10t, load: 50 %}]
  export:
    kind: overseas
    title: "Scenario, export: 1,000 km overland at each end, 10 t trucks, 50 % loaded, and a container ship"
    clause: 7-5 (3) b
    legs:
      - {distance: 1000 km, vehicle: truck_10t, load: 50 %}
      - {distance: =sailing_distance, vehicle: container_ship}
      - {distance: =inland_distance, vehicle: =inland_vehicle, load: 50 %}

  accessory_haul:
    title: "Scenario: 50 km, 2 t truck, 25 % loaded"
    clause: 11-5 b
    legs: [{distance: 50 km, vehicle: truck_2t, load: 25 %}]
  accessory_treatment:
    title: "Scenario: metal is landfilled, paper and plastic are incinerated"
    clause: 11-5 a
    reading: Other materials go with paper and plastic if they burn, and with metal if they do not.
    tags: waste
    values:
      burnable: {title: Accessories that burn, formula: per_unit(accessories.items.burnable_mass), unit: g}
      inert: {title: Accessories that do not burn, formula: per_unit(accessories.items.inert_mass), unit: g}
    lines:
      landfill: {title: Landfill of accessories, amount: inert, factor: "'waste.landfill'", applies_when: inert > 0}
      incineration: {title: Incineration of accessories, amount: burnable, factor: "'waste.incineration'", applies_when: burnable > 0}
      fossil_carbon_burnt:
        title: Fossil carbon in the accessories, burnt
        amount: accessories.fossil_discarded * co2_per_carbon
        flow: "'CO2'"
        clause: "6-6, 11-2"
        applies_when: accessories.fossil_discarded > 0
      biogenic_carbon_burnt:
        title: Biogenic carbon in the accessories, burnt
        amount: accessories.biogenic_discarded * co2_per_carbon
        flow: "'CO2_biogenic'"
        applies_when: accessories.biogenic_discarded > 0

  transport_a: {kind: annex_d_haul, title: "Annex D, transport A: 2.977 L of light oil per tonne", given: {route: a}}
  transport_b: {kind: annex_d_haul, title: "Annex D, transport B: 0.477 L of light oil per tonne", given: {route: b}}
  transport_c: {kind: annex_d_haul, title: "Annex D, transport C: 1.374 L of light oil per tonne", given: {route: c}}
  transport_d: {kind: annex_d_haul, title: "Annex D, transport D: 0.306 L of light oil per tonne", given: {route: d}}
  transport_e: {kind: annex_d_haul, title: "Annex D, transport E: 0.306 L of light oil per tonne", given: {route: e}}
  municipal_centre: {kind: annex_d_works, title: "Annex D: 0.58 kWh per tonne", given: {works: municipal_centre}}
  intermediate_processing: {kind: annex_d_works, title: "Annex D: 60.49 kWh per tonne", given: {works: intermediate_processing}}
  standard_cullet:
    title: "Annex D: transport B, then 5.92 kWh and 0.85 L of light oil per tonne"
    clause: "7-6, D.1.2"
    parts:
      intake: {kind: annex_d_haul, title: Haul from the recycling centres, given: {route: b}}
      maker: {kind: annex_d_works, title: Cullet maker, given: {works: cullet_maker}}

  reuse_haul:
    title: "Scenario: 500 km, 10 t truck, 50 % loaded"
    clause: F.7
    legs: [{distance: 500 km, vehicle: truck_10t, load: 50 %}]
  standard_washing:
    title: "Scenario: the power, oil and water of Table F.1"
    clause: F.4
    lines:
      electricity: {title: Electricity, amount: cargo * washing_power, factor: "'electricity.grid'"}
      oil_supply: {title: "Heavy oil C, supply", amount: cargo * washing_oil, factor: "'fuel.heavy_oil_c.supply'"}
      oil_combustion: {title: "Heavy oil C, combustion", amount: cargo * washing_oil, factor: "'fuel.heavy_oil_c.combustion'"}
      water: {title: Water for washing, amount: cargo * washing_water, factor: "'water.tap'"}
      wastewater: {title: Wastewater from washing, amount: cargo * washing_wastewater, factor: "'water.sewage'"}

tables:
  energy_sources:
    clause: B.1.1
    rows:
      light_oil: {density: 0.83}
      gasoline: {density: 0.75}

  # `usual_share`, of the bottles' mass, serves only the warning about a slip of the unit.
  batch_materials:
    title: Raw materials of the glass
    clause: "4 (1), 7-2 (1) a"
    columns: {factor: factor, carbonate: factor, usual_share: number}
    headings: {factor: Emission factor, carbonate: CO2 in the melt, usual_share: Usual share of the glass}
    rows:
      silica_sand: {title: Silica sand, factor: material.silica_sand, usual_share: 0.2}
      limestone: {title: Limestone, factor: material.limestone, carbonate: carbonate.limestone, usual_share: 0.05}
      soda_ash: {title: Soda ash, factor: material.soda_ash, carbonate: carbonate.soda_ash, usual_share: 0.05}
      dolomite: {title: Dolomite, factor: material.dolomite, carbonate: carbonate.dolomite}
      salt_cake: {title: Salt cake (sodium sulphate), factor: material.sodium_sulfate}
      other: {title: Another raw material}

  production_wastes:
    title: Treatment of waste from production
    clause: 7-5
    columns: {treatment: text}
    headings: {treatment: Treatment}
    rows:
      known: {title: Any waste whose treatment is known}
      paper: {title: "Scenario: paper, incinerated", treatment: incineration}
      metal: {title: "Scenario: metal, landfilled", treatment: landfill}
      silica_sand: {title: "Scenario: silica sand, landfilled", treatment: landfill}
      plastic: {title: "Scenario: plastic, incinerated", treatment: incineration}
      ink: {title: "Scenario: ink, incinerated", treatment: incineration}
      solvent: {title: "Scenario: solvent, incinerated", treatment: incineration}

  accessory_materials:
    title: Materials of accessories
    clause: 11-5
    columns: {burns: yes_no}
    headings: {burns: Burnable}
    rows:
      metal: {title: Metal, burns: "no"}
      plastic: {title: Plastic, burns: "yes"}
      paper: {title: Paper, burns: "yes"}
      other_burnable: {title: "Another that burns, such as cork", burns: "yes"}
      other_inert: {title: "Another that does not burn, such as porcelain", burns: "no"}

  used_bottle_hauls:
    title: Transport of used bottles (Table D.1)
    clause: D.1.4
    reading: The litres per tonne are used as printed, and are not worked out again from the distance and the fuel economy.
    columns: {distance: km/t, economy: km/L, light_oil: L/t}
    headings: {distance: Distance, economy: Fuel economy, light_oil: Light oil}
    rows:
      a: {title: "Transport A, 2 t refuse truck", distance: 20.84, economy: 7.0, light_oil: 2.977}
      b: {title: "Transport B, 10 t truck", distance: 1.67, economy: 3.5, light_oil: 0.477}
      c: {title: "Transport C, 2 t refuse truck", distance: 9.62, economy: 7.0, light_oil: 1.374}
      d: {title: "Transport D, 10 t truck", distance: 1.07, economy: 3.5, light_oil: 0.306}
      e: {title: "Transport E, 10 t truck", distance: 1.07, economy: 3.5, light_oil: 0.306}

  used_bottle_works:
    title: Processing of used bottles (Table D.2)
    clause: D.1.5
    columns: {electricity: kWh/t, light_oil: L/t}
    headings: {electricity: Electricity, light_oil: Light oil}
    rows:
      municipal_centre: {title: Municipal recycling centre, electricity: 0.58}
      intermediate_processing: {title: Intermediate processing, electricity: 60.49}
      cullet_maker: {title: Cullet maker, electricity: 5.92, light_oil: 0.85}

  bottle_uses:
    title: Uses of a bottle (Table F.2)
    clause: F.5
    columns: {uses: number}
    headings: {uses: Number of uses}
    rows:
      single: {title: Single-use}
      beer: {title: Returnable beer bottle (18 uses), uses: 18}
      milk: {title: Returnable milk bottle (16 uses), uses: 16}
      other: {title: Another returnable bottle (5 uses), uses: 5}
      measured: {title: "Returnable, with a measured number of uses"}
