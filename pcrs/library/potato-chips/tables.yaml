# The figures that the PCR prints.
format: 1

constants:
  seed_share: {title: Seed potatoes for each unit of harvest, value: "0.1", clause: "4.1.3.1, B.3"}
  mulch_sheet: {title: Mulch film that the PCR assumes, value: 36.42 kg/10a, clause: B.2}
  usual_yield: {title: Yield outside Hokkaido, value: 3000 kg/10a, clause: B.2}
  cut_off_limit: {title: Limit on inputs left out, value: 5 %, clause: "4.1.4, 4.2.4"}
  warehouse_power: {title: Electricity of a wholesale warehouse, value: 0.0000430 kWh/yen, clause: "4.3.4.2, E.4"}
  rail_from: {title: Distance from which freight abroad goes by rail, value: 2000 km, clause: E.2}

factors:
  pcr.fertiliser_nitrous_oxide: {title: "Nitrous oxide from fertiliser, per kg of nitrogen", per: kg, flows: {CO2e: 3.02 kg}, clause: 4.1.3.1}
  pcr.store_sales: {title: Store sales at room temperature, per: yen, flows: {CO2e: 0.556 g}, clause: 4.3.4.1}

scenarios:
  farm_inputs:
    title: "Scenario: 500 km, 10 t truck, 62 % loaded"
    clause: 4.1.3.2
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  grower_to_plant:
    title: "Scenario: 2,000 km, 20 t truck, 62 % loaded"
    clause: 4.1.3.2
    legs: [{distance: 2000 km, vehicle: truck_20t, load: 62 %}]
  plant_inputs:
    title: "Scenario: 500 km, 10 t truck, 62 % loaded"
    clause: 4.1.3.2
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  imported:
    title: "Scenario: imported by sea"
    clause: "E.1, E.2"
    reading: >-
      An import goes by land to the port and by bulk carrier to Japan. There it goes 500 km by 10 t truck, like any other
      input, or by bulk carrier if it is a main raw material. Trucks are 62 % loaded.
    questions:
      origin: {title: Country of origin, table: sea_routes}
      sea_distance:
        title: Distance by sea
        help: From port to port, from a table of sailing distances.
        unit: km
        positive: true
        applies_when: origin == 'other'
        usual: 8000 km
      from_field:
        title: Add 500 km from the field to the processing plant
        help: For a processed crop, such as vegetable oil, whose factor leaves that haul out.
        type: yes_no
      to_port:
        title: Distance from the maker to the port
        help: Leave this blank unless you know the true distance.
        unit: km
        default: 2000 km
        detail: true
      in_japan:
        title: Transport within Japan
        options:
          truck: 500 km by 10 t truck
          ship: By bulk carrier to the port nearest the plant (main raw materials only)
        default: truck
      coastal_distance:
        title: Distance by sea within Japan
        help: Leave this blank unless you know the true distance.
        unit: km
        default: 500 km
        applies_when: in_japan == 'ship'
    parts:
      field:
        kind: leg
        title: From the field to the processing plant
        applies_when: from_field
        preset: {method: ton_km, distance: 500 km, vehicle: truck_20t, load: 62 %}
      port:
        kind: leg
        title: From the maker to the port
        preset:
          {method: ton_km, distance: =to_port, vehicle: "='rail' if to_port >= rail_from else 'truck_20t'", load: 62 %}
      sea:
        kind: leg
        title: By sea to Japan
        preset: {method: ton_km, distance: "=either(sea_distance, origin.distance)", vehicle: bulk_carrier}
      road:
        kind: leg
        title: By truck within Japan
        applies_when: in_japan == 'truck'
        preset: {method: ton_km, distance: 500 km, vehicle: truck_10t, load: 62 %}
      coast:
        kind: leg
        title: By sea within Japan
        applies_when: in_japan == 'ship'
        preset: {method: ton_km, distance: =coastal_distance, vehicle: bulk_carrier}
  domestic:
    title: "Scenario: a distance from Annex E, 10 t truck, 62 % loaded"
    clause: "4.2.1.3, E.1, E.2"
    reading: The PCR sets no scenario between plants. The distances of Annex E are offered, and the choice needs its basis.
    questions:
      reach: {title: How far the goods go, help: Choose the shortest that surely covers the haul., table: domestic_distances}
    legs: [{distance: =reach.distance, vehicle: truck_10t, load: 62 %}]
    checks:
      scenario_basis:
        require: "False"
        severity: needs_reason
        at: reach
        message: Say why this distance covers the haul.
  non_regular:
    title: "Scenario, not on regular routes: 1,000 km, 10 t truck, 25 % loaded"
    clause: "4.3.4.2, E.3"
    legs: [{distance: 1000 km, vehicle: truck_10t, load: 25 %}]
  regular:
    title: "Scenario, on regular routes: 1,000 km, 10 t truck, 62 % loaded"
    clause: 4.3.4.2
    reading: >-
      The two headings under item 4) slipped by one leg. Its 1,000 km are from the plant to the depot, and its 500 km from
      the depot to the wholesaler.
    legs: [{distance: 1000 km, vehicle: truck_10t, load: 62 %}]
  to_wholesaler:
    title: "Scenario: 500 km, 10 t truck, 62 % loaded"
    clause: 4.3.4.2
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  to_store:
    title: "Scenario: 500 km, 2 t truck, 58 % loaded"
    clause: "4.3.4.2, E.3"
    legs: [{distance: 500 km, vehicle: truck_2t, load: 58 %}]
  warehouse_average:
    title: "Scenario: 0.0000430 kWh for each yen of the list price"
    clause: "4.3.4.2, E.4"
    lines:
      electricity:
        title: Electricity of a wholesale warehouse
        amount: product.list_price * warehouse_power
        factor: "'electricity.grid'"
        factor_classes: secondary
  store_average:
    title: "Scenario: 0.556 g CO2e for each yen of the list price"
    clause: 4.3.4.1
    lines:
      store: {title: Store, amount: product.list_price, factor: "'pcr.store_sales'"}
  waste_collection:
    title: "Scenario: 50 km, 10 t truck, 62 % loaded"
    clause: 4.5.3.2.1
    legs: [{distance: 50 km, vehicle: truck_10t, load: 62 %}]
  municipal_treatment:
    kind: waste_shares
    title: "Scenario: 92 % incinerated, 14 % landfilled with the ash"
    clause: 4.5.3.2.2
    reading: All of the package is carried and 92 % is incinerated. The landfill factor applies to 14 %, which includes ash.
    given: {incinerated: 92 %, landfilled: 14 %}

tables:
  domestic_distances:
    title: Distances within Japan
    clause: E.1
    columns: {distance: km}
    headings: {distance: Distance}
    rows:
      city: {title: "Certainly within a city or to the next one: 50 km", distance: 50}
      prefecture: {title: "Certainly within a prefecture: 100 km", distance: 100}
      prefectures: {title: "Possibly between prefectures: 500 km", distance: 500}
      nationwide: {title: "Anywhere in Japan: 1,000 km", distance: 1000}

  sea_routes:
    title: Distances by sea to Japan
    clause: E.1
    columns: {distance: km}
    headings: {distance: Distance}
    rows:
      australia: {title: Australia, distance: 8938}
      canada: {title: Canada, distance: 7697}
      united_states: {title: United States, distance: 8959}
      south_korea: {title: South Korea, distance: 1156}
      china: {title: China, distance: 1928}
      india: {title: India, distance: 5834}
      other: {title: Another country}

  average_loads:
    title: Average loads and fuel use of trucks, in private and in business use
    clause: E.3
    reading: This table only explains the scenarios' loads. A load that is unknown is 62 % for every truck, as D.3 says.
    columns: {median: kg, private_load: "%", business_load: "%", private_fuel: L/t-km, business_fuel: L/t-km}
    headings:
      {median: Median capacity, private_load: "Load, private use", business_load: "Load, business use",
       private_fuel: "Fuel, private use", business_fuel: "Fuel, business use"}
    rows:
      gasoline_light: {title: "Gasoline, light truck", median: 350, private_load: 10, business_load: 41, private_fuel: 2.74, business_fuel: 0.741}
      gasoline_small: {title: "Gasoline, under 2 t", median: 1000, private_load: 10, business_load: 32, private_fuel: 1.39, business_fuel: 0.472}
      gasoline_2t: {title: "Gasoline, 2 t or more", median: 2000, private_load: 24, business_load: 52, private_fuel: 0.394, business_fuel: 0.192}
      diesel_small: {title: "Light oil, under 1 t", median: 500, private_load: 10, business_load: 36, private_fuel: 1.67, business_fuel: 0.592}
      diesel_1t: {title: "Light oil, 1 t to under 2 t", median: 1500, private_load: 17, business_load: 42, private_fuel: 0.530, business_fuel: 0.255}
      diesel_2t: {title: "Light oil, 2 t to under 4 t", median: 3000, private_load: 39, business_load: 58, private_fuel: 0.172, business_fuel: 0.124}
      diesel_4t: {title: "Light oil, 4 t to under 6 t", median: 5000, private_load: 49, business_load: 62, private_fuel: 0.102, business_fuel: 0.0844}
      diesel_6t: {title: "Light oil, 6 t to under 8 t", median: 7000, private_load: 49, business_load: 62, private_fuel: 0.0820, business_fuel: 0.0677}
      diesel_8t: {title: "Light oil, 8 t to under 10 t", median: 9000, private_load: 49, business_load: 62, private_fuel: 0.0696, business_fuel: 0.0575}
      diesel_10t: {title: "Light oil, 10 t to under 12 t", median: 11000, private_load: 49, business_load: 62, private_fuel: 0.0610, business_fuel: 0.0504}
      diesel_12t: {title: "Light oil, 12 t to under 17 t", median: 14500, private_load: 49, business_load: 62, private_fuel: 0.0509, business_fuel: 0.0421}
