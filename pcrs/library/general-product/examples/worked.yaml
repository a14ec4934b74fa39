# An invented sports drink, bottled at two plants. Site figures are totals for one year.
format: 1
pcr: general-product
name: Salted sports drink, 500 mL
answers:
  declared_on: 2026-06-01
  product: {description: one bottle of sports drink, amount: 500 mL, weighs: 500 g, fossil_carbon: 0 %}

  packaging:
    data_class: primary
    components:
      # Film moulding stands in for blow moulding, which the factor sets lack.
      - {name: Bottle and cap, factor: material.pp, amount: 24 g, moulding: material.film_moulding, transport: supply_haul}
      - {name: Share of the carton, factor: material.cardboard, amount: 10 g, transport: supply_haul}

  factories:
    data_class: primary
    period: {start: 2025-04-01, end: 2026-03-31}
    sites:
      - name: North plant
        country: JP
        output: 3000 kL
        own_quantity: 3000 t
        co_products:
          - {name: The same drink in bulk, quantity: 1000 t}
        reasons: {large_co_products: It is the same drink from the same tanks and it is sold.}
        materials:
          - {factor: material.salt, amount: 8 t, transport: supply_haul}
        energy:
          - {source: electricity, factor: electricity.grid, amount: 240 MWh}
          - {source: city_gas, amount: 60000 m3}
        water:
          - {source: tap, amount: 10000 m3}
          - {source: sewage, amount: 5800 m3}
        waste:
          - {name: Rejected wrapping, amount: 2 t, treatment: incineration, fossil_carbon: 85.7 %, transport: waste_haul}
        gases:
          - {name: From the wastewater tank, gas: CH4_biogenic, amount: 40 kg}
        cut_offs:
          - name: Flavouring
            mass: 400 kg
            estimate: 4 t
            reasons: {cut_off: "The supplier has no figure. Estimated at 10 kg CO2e per kg, to be on the high side."}
      - name: South plant
        country: JP
        output: 1000 kL
        co_products: []
        materials:
          - factor: material.salt
            amount: 2 t
            transport: measured
            legs:
              - {method: ton_km, vehicle: truck_4t, distance: 120 km, load: 80 %}
        energy:
          - {source: electricity, factor: electricity.grid, amount: 200 MWh, shared: yes, sharing: {ours: 1000 t, whole: 2500 t}}
          - {source: kerosene, amount: 18 kL}
        water:
          - {source: tap, amount: 2600 m3}
          - {source: sewage, amount: 1550 m3}
        waste: []
        gases: []
