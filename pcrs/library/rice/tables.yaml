# The figures that the PCR prints.
format: 1

constants:
  bran_value: {title: Value of bran against milled rice, value: "0.052", clause: 4.2.2.4}
  cut_off_limit: {title: Limit on inputs left out, value: 5 %, clause: "4.1.4, 4.2.4"}
  cooking_power: {title: Electricity for cooking, value: 0.62 kWh/kg, clause: 4.4.3.2.1}
  cooking_water: {title: Water for cooking, value: 1.3 L/kg, clause: 4.4.3.2.1}
  washing_water: {title: Water for washing, value: 10 L/kg, clause: 4.4.3.2.1}

factors:
  pcr.rice_seed: {title: Rice seed, per: kg, flows: {CO2e: 0.403 kg}, clause: 4.1.3.1}
  pcr.store_sales: {title: Store sales at room temperature, per: yen, flows: {CO2e: 0.556 g}, clause: 4.3.3.1}

scenarios:
  farm_inputs:
    title: "Scenario: 500 km, 10 t truck, 62 % loaded"
    clause: 4.1.3.2.1
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  farm_to_dryer:
    title: "Scenario: 50 km, 2 t truck, 58 % loaded"
    clause: 4.1.3.2.1
    legs: [{distance: 50 km, vehicle: truck_2t, load: 58 %}]
  dryer_to_mill:
    title: "Scenario: 500 km, 10 t truck, 62 % loaded"
    clause: 4.1.3.2.1
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  mill_inputs:
    title: "Scenario: 500 km, 10 t truck, 62 % loaded"
    clause: 4.1.3.2.1
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  mill_to_store:
    title: "Scenario: 1,000 km, 10 t truck, 62 % loaded"
    clause: 4.3.3.2.1
    legs: [{distance: 1000 km, vehicle: truck_10t, load: 62 %}]
  store_waste:
    title: "Scenario: 50 km, 10 t truck, 62 % loaded"
    clause: 4.3.3.2.2
    legs: [{distance: 50 km, vehicle: truck_10t, load: 62 %}]
  household_waste:
    title: "Scenario: 50 km, 10 t truck, 62 % loaded"
    clause: 4.5.3.2.1
    legs: [{distance: 50 km, vehicle: truck_10t, load: 62 %}]
  store_average:
    title: "Scenario: 0.556 g CO2e for each yen of the price"
    clause: 4.3.3.1
    questions:
      price:
        title: Retail price of one sales unit
        help: What a consumer usually pays in the store.
        unit: yen
        positive: true
        usual: "=product.net_mass * 500 * unit('yen/kg')"
    lines:
      store: {title: Store, amount: price, factor: "'pcr.store_sales'"}
  municipal_treatment:
    kind: waste_shares
    title: "Scenario: 92 % incinerated, 14 % landfilled with the ash"
    clause: 4.5.3.2.2
    reading: All of the package is carried and 92 % is incinerated. The landfill factor applies to 14 %, which includes ash.
    given: {incinerated: 92 %, landfilled: 14 %}

tables:
  paddies:
    title: Paddies by region and water management
    clause: 4.1.3.1
    columns: {base: factor, organic: factor}
    headings: {base: Methane by area, organic: Methane by organic input}
    rows:
      hokkaido_intermittent:
        title: Hokkaido, drained in mid-season
        base: paddy.methane.hokkaido.intermittent.base
        organic: paddy.methane.hokkaido.intermittent.organic
      hokkaido_continuous:
        title: Hokkaido, flooded throughout
        base: paddy.methane.hokkaido.continuous.base
        organic: paddy.methane.hokkaido.continuous.organic
      tohoku_intermittent:
        title: Tohoku, drained in mid-season
        base: paddy.methane.tohoku.intermittent.base
        organic: paddy.methane.tohoku.intermittent.organic
      tohoku_continuous:
        title: Tohoku, flooded throughout
        base: paddy.methane.tohoku.continuous.base
        organic: paddy.methane.tohoku.continuous.organic
      hokuriku_intermittent:
        title: Hokuriku, drained in mid-season
        base: paddy.methane.hokuriku.intermittent.base
        organic: paddy.methane.hokuriku.intermittent.organic
      hokuriku_continuous:
        title: Hokuriku, flooded throughout
        base: paddy.methane.hokuriku.continuous.base
        organic: paddy.methane.hokuriku.continuous.organic
      kanto_intermittent:
        title: Kanto, drained in mid-season
        base: paddy.methane.kanto.intermittent.base
        organic: paddy.methane.kanto.intermittent.organic
      kanto_continuous:
        title: Kanto, flooded throughout
        base: paddy.methane.kanto.continuous.base
        organic: paddy.methane.kanto.continuous.organic
      tokai_kinki_intermittent:
        title: Tokai and Kinki, drained in mid-season
        base: paddy.methane.tokai_kinki.intermittent.base
        organic: paddy.methane.tokai_kinki.intermittent.organic
      tokai_kinki_continuous:
        title: Tokai and Kinki, flooded throughout
        base: paddy.methane.tokai_kinki.continuous.base
        organic: paddy.methane.tokai_kinki.continuous.organic
      chugoku_shikoku_intermittent:
        title: Chugoku and Shikoku, drained in mid-season
        base: paddy.methane.chugoku_shikoku.intermittent.base
        organic: paddy.methane.chugoku_shikoku.intermittent.organic
      chugoku_shikoku_continuous:
        title: Chugoku and Shikoku, flooded throughout
        base: paddy.methane.chugoku_shikoku.continuous.base
        organic: paddy.methane.chugoku_shikoku.continuous.organic
      kyushu_okinawa_intermittent:
        title: Kyushu and Okinawa, drained in mid-season
        base: paddy.methane.kyushu_okinawa.intermittent.base
        organic: paddy.methane.kyushu_okinawa.intermittent.organic
      kyushu_okinawa_continuous:
        title: Kyushu and Okinawa, flooded throughout
        base: paddy.methane.kyushu_okinawa.continuous.base
        organic: paddy.methane.kyushu_okinawa.continuous.organic
