# The figures that the PCR prints. Its clauses are the numbered rows of its table of requirements.
format: 1

constants:
  declared_power: {title: Declared unit, value: 1 kWh, clause: F-02-01}
  one_year: {title: The year of the data, value: 1 year, clause: "12.2"}
  quicklime_per_limestone: {title: Quicklime that stands for limestone, value: "0.5", clause: "14.1"}
  cement_per_concrete: {title: Cement that stands for concrete, value: "0.2", clause: "14.2"}

factors:
  pcr.associated_gas: {title: Associated gas, per: m3, flows: {CO2: 2.74 kg}, clause: "9.1"}
  pcr.overseas_power.nuclear:
    title: Power used abroad for nuclear fuel
    per: kWh
    flows: {CO2: 0.46 kg, SOx: 2.5 g, NOx: 1.2 g}
    clause: "9.2"
  pcr.overseas_power.coal:
    title: Power used abroad for coal
    per: kWh
    flows: {CO2: 0.78 kg, SOx: 2.6 g, NOx: 2.4 g}
    clause: "9.2"

tables:
  energy_sources:
    rows:
      crude_oil: {title: Crude oil, supply: fuel.crude_oil.supply, combustion: fuel.crude_oil.combustion}

  power_sources:
    title: Kinds of power source
    clause: Exhibits 1-3
    rows:
      hydro: {title: Hydro}
      coal: {title: Coal-fired}
      oil: {title: Oil-fired}
      lng: {title: LNG-fired}
      nuclear: {title: Nuclear}
      other: {title: Other sources}
      all: {title: Several kinds together}

  transmission_lines:
    title: Materials of transmission lines and their towers
    clause: Exhibit 4 (1)
    reading: The cable's weights are per line-km as they stand. They are not multiplied by the number of conductors.
    columns: {steel: t/km, aluminium: t/km, insulant: t/km, tower_steel: t, tower_concrete: t, tower_insulant: t}
    headings:
      {steel: Steel, aluminium: Aluminium, insulant: Insulant,
       tower_steel: Steel in a tower, tower_concrete: Concrete in a tower, tower_insulant: Insulant in a tower}
    rows:
      kv500_tacsr_810x4:
        {title: "500 kV, TACSR 810 × 4", steel: 6.0, aluminium: 27.0, insulant: 10.0,
         tower_steel: 110.0, tower_concrete: 740.0, tower_insulant: 8.5}
      kv500_tacsr_410x4:
        {title: "500 kV, TACSR 410 × 4", steel: 7.0, aluminium: 14.0, insulant: 10.0,
         tower_steel: 44.2, tower_concrete: 334.1, tower_insulant: 2.3}
      kv275_acsr_410x4:
        {title: "187 to 275 kV, ACSR 410 × 4", steel: 7.0, aluminium: 14.0, insulant: 6.0,
         tower_steel: 44.2, tower_concrete: 334.1, tower_insulant: 2.3}
      kv275_acsr_410x2:
        {title: "187 to 275 kV, ACSR 410 × 2", steel: 3.0, aluminium: 7.0, insulant: 6.0,
         tower_steel: 14.9, tower_concrete: 121.4, tower_insulant: 0.7}
      kv154_tacsr_810x2:
        {title: "110 to 154 kV, TACSR 810 × 2", steel: 3.0, aluminium: 13.5, insulant: 4.0,
         tower_steel: 18.2, tower_concrete: 154.5, tower_insulant: 0.6}
      kv154_tacsr_410x1:
        {title: "110 to 154 kV, TACSR 410 × 1", steel: 2.0, aluminium: 3.5, insulant: 4.0,
         tower_steel: 5.0, tower_concrete: 50.0, tower_insulant: 0.1}
      kv77_acsr_410x1:
        {title: "44 to 77 kV, ACSR 410 × 1", steel: 2.0, aluminium: 3.5, insulant: 2.0,
         tower_steel: 5.0, tower_concrete: 50.0, tower_insulant: 0.1}
      kv77_acsr_240x1:
        {title: "44 to 77 kV, ACSR 240 × 1", steel: 1.3, aluminium: 2.0, insulant: 2.0,
         tower_steel: 1.4, tower_concrete: 16.2, tower_insulant: 0}
      kv33_acsr_160x1:
        {title: "33 kV or less, ACSR 160 × 1", steel: 1.0, aluminium: 2.0, insulant: 2.0,
         tower_steel: 0.9, tower_concrete: 11.6, tower_insulant: 0}

  # Below, 0 also stands for a material that the Exhibit does not list for that equipment.
  substation_equipment:
    title: Proportionate factors k of substation equipment
    clause: Exhibit 4 (2)
    columns: {steel: t, copper: t, aluminium: t, concrete: t, insulant: t}
    headings: &materials {steel: Steel, copper: Copper, aluminium: Aluminium, concrete: Concrete, insulant: Insulant}
    rows:
      transformer: {title: Transformer, steel: 0.0297, copper: 0.00532, aluminium: 0, concrete: 0.0532, insulant: 0.0126}
      phase_adjuster: {title: Phase adjuster, steel: 0.73, copper: 0.09, aluminium: 1.061, concrete: 30.52, insulant: 0.278}

  buildings:
    title: Materials of substation buildings
    clause: Exhibit 4 (2)
    reading: The square metres are those of floor area.
    columns: {steel: kg/m2, copper: kg/m2, aluminium: kg/m2, concrete: kg/m2, insulant: kg/m2}
    headings: *materials
    rows:
      building: {title: Building, steel: 188, copper: 0, aluminium: 0, concrete: 2321.8, insulant: 0}

  main_lines:
    title: Materials of main distribution lines
    clause: Exhibit 4 (3)
    columns: {steel: kg/km, copper: kg/km, aluminium: kg/km, concrete: kg/km, insulant: kg/km}
    headings: *materials
    rows:
      high_voltage: {title: High voltage, steel: 46.6, copper: 255.2, aluminium: 215.6, concrete: 0, insulant: 126.6}
      low_voltage: {title: Low voltage, steel: 63.9, copper: 175.0, aluminium: 185.1, concrete: 0, insulant: 109.8}

  down_leads:
    title: Materials of down leads
    clause: Exhibit 4 (3)
    columns: {steel: kg, copper: kg, aluminium: kg, concrete: kg, insulant: kg}
    headings: *materials
    rows:
      high_voltage: {title: High voltage, steel: 11.4, copper: 2.1, aluminium: 2.3, concrete: 0, insulant: 25.7}
      low_voltage: {title: Low voltage, steel: 4.0, copper: 3.5, aluminium: 0.0, concrete: 0, insulant: 2.0}

  poles:
    title: Materials of poles and pole transformers
    clause: Exhibit 4 (3)
    columns: {steel: kg, copper: kg, aluminium: kg, concrete: kg, insulant: kg}
    headings: *materials
    rows:
      pole: {title: Pole, steel: 85.3, copper: 0, aluminium: 0, concrete: 1033.3, insulant: 9.9}
      pole_transformer: {title: Pole transformer, steel: 140.0, copper: 0, aluminium: 0, concrete: 53.0, insulant: 82.0}
