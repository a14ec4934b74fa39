# Transport, on the 21.6 g of oil in a bag, and bad input.
format: 1
cases:
  an unknown load is 62 %, and takes the row for 50 %:
    base: plain
    set:
      plants.sites.1.ingredients.1.transport: measured
      plants.sites.1.ingredients.1.legs: [{method: ton_km, vehicle: truck_4t, distance: 300 km}]
    lines: {plants.sites.1.ingredients.1.legs: 0.0000216 * 300 * 0.33}
  abroad, only truck and rail factors need no reason:
    base: an unknown load is 62 %, and takes the row for 50 %
    set:
      plants.sites.1.ingredients.1.legs:
        - {method: ton_km, vehicle: truck_4t, distance: 300 km, abroad: yes}
        - {method: ton_km, vehicle: rail, distance: 300 km, abroad: yes}
        - {method: fuel, fuel_used: 50 L, fuel_covers: load, carried: 4 t, abroad: yes}
    problems: factor_abroad at plants.sites.1.ingredients.1.legs.3.abroad
  a load just under 75 %:
    base: &haul an unknown load is 62 %, and takes the row for 50 %
    set: {plants.sites.1.ingredients.1.legs.1.load: 74.9 %}
    lines: {plants.sites.1.ingredients.1.legs: 0.0000216 * 300 * 0.33}
  a load of 75 %:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1.load: 75 %}
    lines: {plants.sites.1.ingredients.1.legs: 0.0000216 * 300 * 0.235}
  a load of 25 %:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1.load: 25 %}
    lines: {plants.sites.1.ingredients.1.legs: 0.0000216 * 300 * 0.57}
  a load under the table:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1.load: 24.9 %}
    total: None
    problems: load_below_table at plants.sites.1.ingredients.1.legs.1.load
  navigation software not named:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1.by_navigation: yes}
    problems: missing at plants.sites.1.ingredients.1.legs.1.software
  navigation software named:
    base: navigation software not named
    set: {plants.sites.1.ingredients.1.legs.1.software: A route planner}
  an applicant's own scenario:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1.data_class: scenario}
    problems: own_scenario at plants.sites.1.ingredients.1.legs
  distance and fuel economy:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1: {method: fuel_economy, distance: 300 km, economy: 4 km/L, fuel_covers: load, carried: 9 t}}
    lines: {plants.sites.1.ingredients.1.legs: 300 / 4 * 2.76 * 0.0216 / 9000}

  imported oil goes to the port by rail:
    base: plain
    set: {plants.sites.1.ingredients.1.transport: imported, plants.sites.1.ingredients.1.imported: {origin: canada, from_field: yes}}
    lines: {plants.sites.1.ingredients.1.imported: 0.0000216 * (500 * 0.113 + 2000 * 0.022 + 7697 * 0.007 + 500 * 0.18)}
    problems: factor_abroad at plants.sites.1.ingredients.1.abroad
  under 2,000 km it goes by truck:
    base: imported oil goes to the port by rail
    set:
      plants.sites.1.ingredients.1.factor: material.test_abroad
      plants.sites.1.ingredients.1.imported: {origin: other, sea_distance: 5000 km, from_field: no, to_port: 1999 km, in_japan: ship}
    lines: {plants.sites.1.ingredients.1.imported: 0.0000216 * (1999 * 0.113 + 5000 * 0.007 + 500 * 0.007)}
  the other sea routes:
    base: plain
    set:
      plants.sites.1.ingredients:
        - {factor: material.salt, amount: 1 t, transport: imported, imported: {origin: australia, from_field: no}}
        - {factor: material.salt, amount: 1 t, transport: imported, imported: {origin: united_states, from_field: no}}
        - {factor: material.salt, amount: 1 t, transport: imported, imported: {origin: south_korea, from_field: no}}
        - {factor: material.salt, amount: 1 t, transport: imported, imported: {origin: china, from_field: no}}
        - {factor: material.salt, amount: 1 t, transport: imported, imported: {origin: india, from_field: no}}
    lines:
      plants.sites.1.ingredients.1.imported.sea: 8938 * 0.007 * 0.06 / 250000
      plants.sites.1.ingredients.2.imported.sea: 8959 * 0.007 * 0.06 / 250000
      plants.sites.1.ingredients.3.imported.sea: 1156 * 0.007 * 0.06 / 250000
      plants.sites.1.ingredients.4.imported.sea: 1928 * 0.007 * 0.06 / 250000
      plants.sites.1.ingredients.5.imported.sea: 5834 * 0.007 * 0.06 / 250000
    problems: factor_abroad
  imported packaging and farm inputs with Japanese factors:
    base: plain
    set:
      packaging.film.1.transport: imported
      packaging.film.1.imported: &from_china {origin: china, from_field: no}
      cultivation.sites.1.fertilisers.1.transport: imported
      cultivation.sites.1.fertilisers.1.imported: *from_china
      mulch: {transport: imported, imported: *from_china}
      plants.sites.1.auxiliaries: [{factor: material.solvent, amount: 1 t, transport: imported, imported: *from_china}]
    problems:
      - factor_abroad at packaging.film.1.abroad
      - factor_abroad at cultivation.sites.1.fertilisers.1.abroad
      - factor_abroad at mulch.abroad
      - factor_abroad at plants.sites.1.auxiliaries.1.abroad

  no output: {base: plain, set: {plants.sites.1.chips: 0 kg}, total: None, problems: invalid at plants.sites.1.chips}
  no harvest: {base: plain, set: {cultivation.sites.1.harvest: 0 t}, total: None, problems: invalid at cultivation.sites.1.harvest}
  a negative amount:
    base: plain
    set: {plants.sites.1.ingredients.1.amount: -5 kg}
    total: None
    problems: invalid at plants.sites.1.ingredients.1.amount
  a load above the whole:
    base: *haul
    set: {plants.sites.1.ingredients.1.legs.1.load: 101 %}
    total: None
    problems: invalid at plants.sites.1.ingredients.1.legs.1.load
  a share above one:
    base: plain
    set: {cultivation.sites.1.fertilisers.1.nitrogen: 101 %}
    total: None
    problems: invalid at cultivation.sites.1.fertilisers.1.nitrogen
  litres against a factor per kg:
    base: plain
    set: {plants.sites.1.ingredients.1.amount: 100000 L}
    total: None
    problems: unit at plants.sites.1.ingredients.1.amount
  litres with a density:
    base: litres against a factor per kg
    set: {plants.sites.1.ingredients.1.density: 0.9 kg/L}
    total: 0.348795754
  tonnes typed for kilograms:
    base: plain
    set: {cultivation.sites.1.pesticides.1.amount: 150 t}
    problems: [unusual at cultivation.sites.1.pesticides.1.amount, unusual_total]
