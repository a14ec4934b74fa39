# This PCR's changes to the shared kinds, and its own kinds.
format: 1

kinds:
  declaration:
    questions: {declared_on: {clause: 4.1.2.2}}
    values:
      left_out_mass:
        title: Mass of the raw materials left out
        formula: per_unit(plants.sites.cut_offs.raw_mass) + per_unit(cultivation.sites.cut_offs.mass)
        unit: g
      left_out_estimate:
        title: Estimate for the raw materials left out
        formula: per_unit(plants.sites.cut_offs.raw_estimate) + per_unit(cultivation.sites.cut_offs.estimate)
        unit: g
        of: CO2e
  cut_off:
    questions: {mass: {positive: true}}
    values: {exempted: {title: Left out before the gate, formula: "0 * unit('kg')", unit: kg, of: CO2e}}  # what is left out is made up by mass
  leg:
    clause: Annex D
    reading: >-
      Fuel is the distance divided by the fuel economy; the text's “multiplying” is a slip. A truck takes the next lower
      load in the table, and a load under the lowest has no factor. Hauls count one way.
    given: {rule: lower_row}
    questions:
      load: {default: 62 %, clause: "D.3, F.5"}
      by_navigation:
        title: The distance is from navigation software
        help: Answer yes if you looked it up in a route planner and did not measure it.
        type: yes_no
        default: "no"
        clause: "4.1.2.1, 4.3.3.1"
        applies_when: method != 'fuel'
        after: distance
      software: {title: Name of the software, type: text, clause: "4.1.2.1, 4.3.3.1", applies_when: by_navigation, after: by_navigation}
    lines:
      freight: {factor_classes: secondary}
    checks:
      # Japanese tonne-kilometre factors for trucks and rail hold abroad too (F.5).
      factor_abroad: {applies_when: abroad and data_class != 'scenario' and not (vehicle.truck or vehicle == 'rail')}
  haul:
    kind: explained_legs
    checks: {own_scenario: {clause: "4.1.3.1, 4.2.1.3, 4.3.4.1"}}
  sharing:
    clause: 4.1.2.6
    reading: Mass, volume and area are physical quantities. Time counts as one in the plant alone.
    values:
      physical: {title: The basis is a physical quantity, formula: "measured_in(ours, 'kg') or measured_in(ours, 'L') or measured_in(ours, 'm2')"}
      allowed: physical
  joint_production:
    values:
      allowed: not measured_in(own_quantity, 'yen')
  located: {checks: {factor_abroad: {clause: Annex F}}}
  formed_material: {checks: {moulding_missing: {clause: F.3}, moulding_twice: {clause: F.3}}}
  substance: {checks: {recycled_input: {clause: 4.1.5}}}
  own_factor:
    clause: "4.1.3.1, Annex F"
    checks: {own_factor_coverage: {clause: 4.1.2.3}}
  period:
    reading: The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.
  energy:
    values:
      from_grid: {title: It is power from Japan's grid, formula: main_factor == 'electricity.grid'}
    checks:
      factor_abroad: {applies_when: abroad and known(main_factor) and not from_grid}
      grid_abroad:
        clause: F.1.1
        applies_when: abroad and from_grid
        require: "False"
        at: source
        message: Japan's electricity factor may not be used abroad. Choose “Another, by its factor”, and the country's own.
      own_power: {clause: "4.1.2.5, 4.2.2.5, 4.3.3.6"}
  waste:
    reading: The PCR has no scenario for this haul, so it counts where the applicant gives one.
    values: {haul_expected: "False"}

  # What takes the scenario for imports was made abroad, where a Japanese factor needs a reason.
  importable:
    questions:
      abroad: {default: =abroad or transport == 'imported'}
  farm_input:
    kind: [material, importable]
    scenarios: {transport: [farm_inputs, imported]}
  farm_material:
    kind: [formed_material, importable]
    scenarios: {transport: [farm_inputs, imported]}
  plant_input:
    scenarios: {transport: [plant_inputs, imported]}

  seasoning:
    kind: late_input
    given: {added_later: "yes"}

  # Time is allowed in the plant, and sales value only where there are co-products.
  plant_sharing:
    clause: 4.2.2.3
    values:
      allowed: physical or measured_in(ours, 'h')
    checks:
      value_without_co_products:
        applies_when: measured_in(ours, 'yen')
        require: count(co_products) > 0
        at: ours
        message: A plant may allocate by sales value only where it sells co-products. Use mass or time.
  in_plant:
    parts: {sharing: {kind: plant_sharing}}
  sales_sharing:
    values:
      allowed: physical or measured_in(ours, 'yen')

  # One ingredient of Annex C's lists. It needs `amount` and `transport` above it.
  flavour_ingredient:
    kind: located
    given: {abroad: =abroad or transport == 'imported'}
    questions:
      share: {title: Share by mass, help: "From the flavouring's specification, or its maker.", unit: "%"}
      factor: {title: Emission factor, type: factor, category: material, applies_when: share > 0}
    lines:
      made: {title: Manufacture, amount: amount * share, factor: factor, applies_when: share > 0}
    checks: {factor_abroad: {at: factor}}

  pack:
    kind: [packaging, plant_input, importable]
    questions:
      amount: {title: Mass, help: "From the package's specification, or by weighing it."}
      units_packed:
        title: Sales units that this amount serves
        help: For a case of twelve bags, enter the case's mass and 12.
        type: number
        positive: true
        default: "1"
        after: amount
      loss:
        title: Extra used up in packing
        help: Offcuts and rejects, as a share of what is shipped. Enter their disposal with the plant's waste.
        unit: "%"
        default: 0 %
        detail: true
    values:
      portion: {title: Part for one sales unit, formula: 1 / units_packed}
      with_loss: {title: Used for each unit shipped, formula: 1 + loss}
      shipped: {title: Mass in one sales unit, formula: mass * portion, unit: g}
      fossil_carbon_mass: shipped * fossil_carbon
      biogenic_carbon_mass: shipped * biogenic_carbon
    scale: portion * with_loss

  # One of the three hauls from the plant to the store.
  delivery:
    kind: routes
    help: The load is the chips, their film and the cardboard. A route with no data may take the scenario.
    ask: The carrier, or your shipping records
    clause: 4.3.2.1
    data: {amount: primary, clause: 4.3.2.2}
    values:
      carried: product.net_mass + packaging.film_mass + packaging.cardboard_mass
    checks: {coverage: {clause: 4.3.3.3.1}}
    parts: {period: {clause: 4.3.3.2}}
    rows:
      sites:
        rows: {legs: {parts: {sharing: {kind: sales_sharing, clause: 4.3.3.4.1}}}}

  # Warehouses or stores with their own data.
  outlets:
    kind: suppliers
    applies_when: method == 'measured'
    data: {amount: [primary, secondary], clause: 4.3.2.3}
    values:
      needed: {title: Chips in one sales unit, formula: product.net_mass, unit: kg}
    parts: {period: {kind: period, clause: 4.3.3.2}}
    rows:
      sites:
        kind: site
        questions:
          volume: {title: This product handled here, help: The mass of the chips alone., applies_when: "True"}
        scale: weight / volume
        rows:
          energy:
            kind: energy
            at_least: 1
            questions: {shared: {default: "yes", detail: false}}
            parts: {sharing: {kind: sales_sharing, clause: 4.3.3.4.2}}
