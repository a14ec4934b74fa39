# This PCR's changes to the shared kinds, and its own: hauls, raw materials and sites.
format: 1

kinds:
  declaration:
    questions: {declared_on: {clause: 6-3}}
    values:
      left_out:
        title: Estimated emissions of the inputs left out
        formula: >-
          per_unit(making.steps.sites.cut_offs.estimate) + per_unit(packing.cut_offs.estimate)
          + per_unit(shipping.yards.sites.cut_offs.estimate) + per_unit(precut.plants.sites.cut_offs.estimate)
        unit: kg
        of: CO2e
  period:
    clause: 6-3
    reading: The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.
  own_factor: {clause: "12", checks: {own_factor_coverage: {clause: 7-4}}}
  substance: {checks: {recycled_input: {clause: 6-6}}}
  energy: {checks: {own_power: {clause: 6-6}}}
  located:
    checks:
      factor_abroad:
        clause: "6-2, 12"
        reading: Differences between regions of Japan are ignored. A Japanese factor that is used abroad still needs a reason.
  sharing:
    clause: 6-4
    reading: Mass, volume and area are the physical quantities that need no reason.
    values:
      allowed: measured_in(ours, 'kg') or measured_in(ours, 'm3') or measured_in(ours, 'm2')
  cut_off:
    clause: 6-5
    help: A last resort. First try a scenario, data for something similar, or an estimate.
    checks:
      cut_off: {message: "Say why no scenario, similar data or estimate can be used for this input, and how you sized it."}
  waste:
    clause: "6-6, 8-2, 8-5"
    help: Offcuts, bark, rejects and other waste that leave the site. Wood burnt for heat on the site is a fuel.
    reading: Waste that is recycled counts up to and including its preparation, even where it is sold.
    scenarios: {transport: waste_haul}
    questions:
      amount: {unit: [t, kg]}
      fossil_carbon: {applies_when: burnt, default: "=0 if by_scenario else None"}
      biogenic_carbon: {applies_when: burnt}
    values:
      recycling_counts: "True"
      by_scenario: {title: The scenario for wood applies, formula: treatment == 'wood_scenario'}
      burnt: {title: Some of it is incinerated, formula: by_scenario or treatment == 'incineration'}
      incinerated: {title: Mass incinerated, formula: amount * incinerated_share if by_scenario else amount, unit: kg, applies_when: burnt}
    lines:
      incineration: {title: Incineration, amount: incinerated, factor: "'waste.incineration'", clause: Annex E, applies_when: by_scenario}
      fossil_carbon_burnt: {amount: incinerated * fossil_carbon * co2_per_carbon, applies_when: burnt}
      biogenic_carbon_burnt: {amount: incinerated * biogenic_carbon * co2_per_carbon}

  # Hauls.

  leg:
    clause: "6-6, Annex B"
    reading: A truck takes the nearest load in the table, and a tie takes the lower one. Hauls count one way.
    data: {amount: primary, otherwise: needs_reason, clause: "7-3, 8-3, 9-3"}
    given:
      rule: nearest_row
      truck_class: >-
        ='diesel_2t' if vehicle == 'truck_2t' else 'diesel_4t' if vehicle == 'truck_4t' else
        'diesel_10t' if vehicle == 'truck_10t' else 'diesel_12t'
    questions:
      method: {help: "Use the fuel where you can get it, failing that the fuel economy, and tonne-kilometres last."}
      distance: {help: "As driven, or from navigation software."}
      truck_class: {title: Class of truck, table: truck_classes, applies_when: vehicle.truck}
      own_truck: {title: "Your own truck, not a carrier's", type: yes_no, default: "no", detail: true, applies_when: vehicle.truck}
      load:
        help: Leave this blank if you do not know it, and the PCR's average is used.
        default: =truck_class.private if own_truck else truck_class.commercial
        clause: B.3, Annex C

  domestic_haul:
    kind: haul
    scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide]}

  between_sites:
    kind: haul
    title: Transport from the step before
    clause: 8-2
    scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide, from_mill_abroad]}
    questions:
      transport: {options: {none: "None: both steps are on one site"}}
    values: {haul_expected: "False"}
    checks:
      scenario_between_sites:
        clause: "8-3, 8-5"
        reading: In production the scenarios are for packing and waste. A haul between sites may use one with a reason.
        require: transport in ('measured', 'none')
        severity: needs_reason
        at: transport
        message: The PCR asks for your own data on transport between sites. Say why you have none.

  forest_haul:
    questions:
      carrier: {title: From the forest by, options: {truck_20t: Log trailer, barge: Towed raft}}
    parts:
      from_forest:
        kind: leg
        title: From the forest
        preset: {method: ton_km, distance: 100 km, vehicle: =carrier, load: 62 %}
  rail_haul:
    parts:
      to_port: {kind: leg, title: By rail to the port, preset: {method: ton_km, distance: 400 km, vehicle: rail}}
  voyage:
    questions:
      sea_distance:
        title: Distance by sea
        help: From the port of export to the port in Japan, from a table of sailing distances or the programme's reference data.
        unit: km
        positive: true
        usual: 8000 km
        clause: C.2 (3)
    parts:
      by_sea: {kind: leg, title: By sea, clause: C.2 (3), preset: {method: ton_km, distance: =sea_distance, vehicle: bulk_carrier}}
      onward:
        kind: domestic_haul
        title: From the port in Japan
        reading: The import scenarios end at the Japanese port. The haul from there is added, by a domestic scenario or own data.
        given: {data_class: primary}
        replaceable: true
        values: {cargo: cargo, abroad: {title: Outside Japan, formula: "False"}}

  # Raw materials.

  weighed_wood:
    questions:
      species:
        title: Species and forest
        help: From the delivery notes; it gives the density that turns a volume into a mass.
        table: species
        clause: Annex D
      density:
        title: Density
        help: Leave this blank to use the PCR's table. Where the table has no figure, weigh the wood and divide by its volume.
        unit: [kg/m3, t/m3]
        positive: true
        optional: false
        default: =printed_density
        usual: 500 kg/m3
        clause: "7-6, 9-6"
    values:
      printed_density: {title: Density in Annex D, formula: species.air_dried, unit: kg/m3}
    checks:
      own_density:
        clause: "7-6, 9-6"
        applies_when: known(printed_density)
        require: density == printed_density
        severity: needs_reason
        at: density
        message: The PCR's table gives {printed_density}. Say how you measured your figure, and why it suits better.
      doubtful_density:
        clause: Annex D
        applies_when: species.doubtful
        require: density != printed_density
        severity: note
        at: species
        message: The PCR prints {printed_density} here, which may belong to the next or previous species. Consider weighing the wood.

  # One supplier's deliveries in a year. Give the three totals over the rows that are the same raw material.
  supply:
    kind: domestic_haul
    stage: raw_materials
    optional: true
    data: {amount: primary, clause: 7-3}
    questions:
      amount: {title: Amount used in the year, positive: true}
      transport:
        options: {average: "No data: take the measured suppliers' average"}
        clause: "7-4, 7-5"
        reading: >-
          Suppliers with no transport data take the average of those measured for the same raw material at the same site.
          Hauls by scenario or secondary data are no part of that average, and do not count towards the 50 %.
    values:
      supplied: {title: Amount supplied, formula: cargo}
      is_measured: {title: The haul is from primary data, formula: transport == 'measured' and not any(legs.assumed)}
      measured: {title: Amount with transport data, formula: supplied if is_measured else 0}
      averaged: {title: Amount that takes the average, formula: supplied if transport == 'average' else 0}
      all_supplied: {title: All that was bought}
      all_measured: {title: All with transport data}
      all_averaged: {title: All that takes the average}
      coverage: {title: Share with data of its own, formula: all_measured / all_supplied, unit: "%", applies_when: transport == 'average'}
      made_up:
        title: Making up for suppliers with no data
        formula: 1 + all_averaged / all_measured
        clause: 7-4
        applies_when: is_measured and all_averaged > 0
    rows:
      legs: {scale: sharing.share * made_up}
    checks:
      nothing_to_average:
        clause: 7-4
        applies_when: transport == 'average'
        require: coverage > 0
        severity: blocks_calculation
        at: transport
        message: No supplier of this raw material has transport data, so there is no average. Add data, or choose a scenario.
      coverage:
        clause: 7-4
        applies_when: transport == 'average' and coverage > 0
        require: coverage >= supplier_threshold
        at: transport
        message: >-
          Suppliers with transport data deliver {coverage} of this raw material, and the PCR's threshold is
          {supplier_threshold}. Add data for more, or choose a scenario.

  bought_wood:
    kind: [material, weighed_wood, supply]
    questions:
      factor: {category: material/wood}
      species: {after: amount}
      name: {title: Supplier, detail: false}

  recovered_figures:
    questions:
      origin:
        title: What it is
        options:
          thinnings: Unused thinnings and treetops
          residues: "Wood residues, such as offcuts, chips and sawdust"
          waste_wood: "Waste wood, from demolition or pruning"
      name: {title: Supplier, type: text, optional: true}
      amount: {title: Amount, help: "Its mass as delivered, water included.", unit: [t, kg], usual: "=output * 300 * unit('kg/m3')"}
      processing:
        title: Processing before it reaches you
        help: Only what is done after it was made ready for recycling, such as cleaning or drying. Leave this blank if there is none.
        type: factor
        category: [waste, process]
        optional: true
    lines:
      processed: {title: Processing after preparation, amount: amount, factor: processing, applies_when: known(processing)}

  material_role:
    questions:
      role:
        title: What it is
        options:
          adhesive: "Adhesive, or a raw material for it"
          preservative: "Preservative, or a raw material for it"
          other: Another raw material
    values:
      is_adhesive: {title: It is an adhesive, formula: role == 'adhesive'}
      is_preservative: {title: It is a preservative, formula: role == 'preservative'}

  for_a_volume:
    questions:
      packed: {title: Volume of product that this amount packs, help: "A year's output, one bundle, or 1 m³.", unit: m3, positive: true}
    values:
      portion: {title: Part for one declared unit, formula: product.volume / packed}
    scale: portion

  # Sites.

  works:
    kind: [site, powered]
    questions:
      volume: {title: Supplied for this product, help: Leave this blank if it is the whole output., unit: m3, default: =output}
      output: {title: Output in the year, help: "The site's total, from its production records.", unit: m3, positive: true, after: name}
    scale: weight / output
    checks:
      added_up: {clause: 7-4}
      supplied_above_output:
        applies_when: weighed
        require: volume <= output
        at: volume
        message: The site supplies more than it makes. Check both figures.
    rows:
      energy:
        kind: energy
        questions:
          amount: {usual: ["=output * 50 * unit('kWh/m3')", "=None if is_gas else output * 5 * unit('L/m3')"]}
      water: {kind: water, questions: {amount: {usual: "=output * 100 * unit('L/m3')"}}}
      waste: {kind: waste, questions: {amount: {usual: "=output * 10 * unit('kg/m3')"}}}
      cut_offs: {kind: cut_off}

  # Only sets the order of a site's tables on its form.
  inputs_first:
    rows: {sites: {rows: {logs: {}, wood: {}, recovered_wood: {}, materials: {}, by_products: {}}}}

  several_works:
    kind: suppliers
    questions:
      all_listed: {title: "Are all the sites that do this listed below, contractors included?"}
      unlisted: {title: Output of the other sites, unit: m3}
    values:
      needed: {formula: product.volume, unit: m3}
    rows:
      sites: {kind: works, title: Sites}

  production_works:
    kind: several_works
    values: {threshold: site_threshold}
    checks: {coverage: {clause: 8-6}}
    rows:
      sites:
        questions: {collection: {detail: false}}
        checks:
          site_totals:
            clause: 8-4
            reading: The clause names only adding up by machine hour or lot. A site's yearly totals pass with a reason.
            require: collection == 'added_up'
            severity: needs_reason
            at: collection
            message: >-
              The PCR asks for figures added up by machine hour or lot. Say why the site's totals serve as well,
              for example because it makes nothing else.
