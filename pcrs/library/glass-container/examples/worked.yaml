# An invented returnable beer bottle of 470 g. Plant figures are totals for one year.
format: 1
pcr: glass-container
name: Returnable beer bottle, 470 g
answers:
  declared_on: 2026-06-01

  product:
    glass: soda_lime
    bottle_mass: 470 g
    use: beer
    gwp: SAR
    flow_chart: {chart_complete: yes}
    sheet:
      specifications: Amber returnable beer bottle, 470 g, crown finish
      company: Example Glass Works
      department: Environment Office
      address: 1-1 Example Street, Example City
      phone: 00-0000-0000
    label: {per_use: yes}

  accessories:
    reasons: {secondary_factor: The suppliers were asked for their own figures and have none.}
    data_class: primary
    listed: Steel crown cap and paper label
    items:
      - {name: Crown cap, factor: material.steel, amount: 2.1 g, made_of: metal, transport: domestic_other}
      - {name: Label, factor: material.paper, amount: 1.0 g, made_of: paper, transport: domestic_other}

  packing:
    reasons: {secondary_factor: The suppliers were asked for their own figures and have none.}
    data_class: primary
    items:
      - name: Film
        factor: material.ldpe
        moulding: material.film_moulding
        amount: 1.5 g
        bottles_packed: 1
        transport: domestic_other

  plants:
    reasons:
      secondary_factor: The suppliers were asked for their own figures and have none.
      factor_abroad: No factor is published for the country that the sand comes from.
    all_listed: yes
    data_class: primary
    sites:
      - name: Main plant
        output: 100000 t
        factory_cullet: 12000 t
        period: {start: 2025-04-01, end: 2026-03-31}
        batch:
          - {material: silica_sand, amount: 18000 t, transport: imported_bulk, imported_bulk: {sailing_distance: 8938 km}}
          - {material: limestone, amount: 4500 t, transport: domestic_bulk}
          - {material: soda_ash, amount: 5500 t, transport: domestic_bulk}
        cullet:
          - amount: 76000 t
            preparation: standard_cullet
            transport: measured
            legs:
              - {method: ton_km, vehicle: truck_10t, distance: 80 km, load: 90 %}
        indirect_materials:
          - {factor: material.solvent, amount: 20 t, burnt: yes, fossil_carbon: 60 %, transport: domestic_other}
        supply_packing: []
        energy:
          - {source: heavy_oil_c, amount: 9000 kL}
          - {source: electricity, amount: 28000 MWh}
        water: []
        waste:
          - {amount: 300 t, sort: silica_sand, transport: production_waste}
        transfers: []

  finishing: {sites: []}

  delivery:
    all_listed: yes
    data_class: primary
    sites:
      - {transport: domestic}

  bottle_waste:
    collected_share: 75 %
    residue_share: 10 %
    shares_from: other
    source: Invented for this example
    reasons: {shares_source: The shares are round figures that serve the example only.}

  accessory_waste: {transport: accessory_haul, treatment: accessory_treatment}

  reuse:
    recovery: {transport: reuse_haul}
    washing: {method: standard_washing}
    redelivery: {transport: reuse_haul}
