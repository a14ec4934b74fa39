# The least that can be submitted, for the cases to change. It sells 1 GWh, so one kWh takes a millionth of each total.
format: 1
pcr: grid-electricity
name: A small utility
answers:
  declared_on: 2026-06-01
  product:
    authorised: yes
    fiscal_year: "2025"
    frequency: hz60
    sold: 1 GWh
    own: 1.2 GWh
    bought_with_data: 0 GWh
    bought_without_data: 0 GWh
    has_nuclear: no
    period: {start: 2025-04-01, end: 2026-03-31}
    capacity: {oil: 1 MW}
  fuel_supply: {data_class: primary, method: Records, overseas_power: [], associated_gas: [], energy: [], discharges: []}
  plants:
    data_class: primary
    method: Records
    facilities:
      - power_source: oil
        steel: 0 t
        concrete: 0 t
        life: 40 year
        construction_energy: [{source: heavy_oil_c, amount: 0 L}]
        decommissioning_energy: [{source: heavy_oil_c, amount: 0 L}]
        reasons: {service_life: The design life.}
  generation:
    data_class: primary
    co2: {amount: 500 t}
    sox: {amount: 0 t}
    nox: {amount: 0 t}
    cod: {amount: 0 t}
    fuels: [{source: heavy_oil_c, amount: 0 L, upstream: by_factor}]
  operation:
    data_class: primary
    water: {amount: 0 m3}
    ammonia: {amount: 0 t}
    limestone: {amount: 0 t}
    landfilled: {amount: 0 t}
  network:
    data_class: primary
    life: 50 year
    transmission: []
    substations: []
    buildings: []
    main_lines: []
    down_leads: []
    poles: [{type: pole, size: 0}]
    construction_energy: [{source: heavy_oil_c, amount: 0 L}]
    decommissioning_energy: [{source: heavy_oil_c, amount: 0 L}]
    reasons: {service_life: The design life.}
  network_operation: {data_class: primary, sf6: {amount: 0 kg}, landfilled: {amount: 0 t}}
