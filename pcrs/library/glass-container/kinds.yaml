# This PCR's changes to the shared kinds, and then its own.
format: 1

kinds:
  leg:
    clause: "6-6, Annex B"
    reading: >-
      A truck's fuel comes from the regression of B.3, with the load as it is. Its z is the capacity that the truck is
      named by, so 10,000 for a 10 t truck. Hauls count one way.
    data: {amount: primary}
    given: {rule: regression}
    values:
      main_factor: fuel.combustion if by_fuel else vehicle.factor if vehicle == 'rail' else factor
  located: {checks: {factor_abroad: {clause: "12"}}}
  sharing: {clause: 6-4}
  energy: {checks: {own_power: {clause: 7-4}}}
  period:
    clause: 6-3
    reading: The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.
  substance:
    checks:
      recycled_input: {clause: 7-6}
      secondary_factor:
        clause: "7-3, 7-6"
        reading: >-
          The emissions of making a material are among the items of 7-2, so a factor from a database needs a reason in
          place of the supplier's own figure. The factors of fuel, power, water and waste treatment need none.
        require: category_is(factor, 'own') or category_is(factor, 'supply/verified')
        severity: needs_reason
        at: factor
        message: This is a secondary factor. Say why the supplier's own figure cannot be had. One reason can serve all the materials.
  waste_figures:
    clause: 6-6
    reading: Waste that is recycled counts up to its preparation for recycling, even when it is sold.
    values: {recycling_counts: "True"}
  suppliers:
    values:
      enough_coverage: coverage > threshold
    checks:
      coverage:
        clause: 7-6
        message: The entries cover {coverage} of the amount, and the PCR asks for more than {threshold}. Add data for more.
      not_all_measured:
        clause: 7-6
        require: all_listed
        severity: needs_reason
        at: all_listed
        message: Say why data cannot be had for the whole amount.
  routes:
    checks:
      coverage:
        message: Measured routes carry {coverage} of the amount, and the PCR asks for more than {threshold}. Measure more, or add the rest as a route that takes a scenario.
  declaration: {questions: {declared_on: {clause: 6-3}}}
  own_factor:
    clause: "7-6, 12"
    values: {enough_coverage: coverage > 0.5}
  cut_off:
    clause: "6-5, 7-6"
    help: A last resort, where no scenario, similar data or estimate can stand in. Name each input, and estimate what it would add.
    questions:
      belongs_to:
        title: What it is
        help: The PCR lets only some kinds of input be left out.
        options:
          main_material: A main raw material, such as silica sand, limestone or soda ash
          other_material: Another material, an accessory or packing, or its transport
          production: Part of bottle production
          later_stage: Part of delivery or disposal
        after: name
    values:
      exempted: {title: Left out before the gate, formula: 0 if belongs_to == 'later_stage' else estimate, unit: kg, of: CO2e}
    checks:
      cut_off: {message: "Say why data are hard to collect, why no scenario, similar data or estimate will do, and how you sized it."}
      never_cut_off:
        clause: 7-6
        require: belongs_to not in ('main_material', 'production')
        at: belongs_to
        message: Main raw materials and bottle production may never be left out. Use secondary data, with a reason.

  primary_data:
    data: {amount: primary, otherwise: needs_reason, clause: "7-3, 7-6"}

  # Scenarios bring their own class of data, so only what is entered in their place has to say.
  scenario_or_measured:
    data: {amount: primary, otherwise: needs_reason, clause: "11-3, Annex F"}
    given: {data_class: primary}
    replaceable: false

  delivered:
    scenarios: {transport: [domestic_bulk, domestic_other, imported_bulk, imported_other]}

  bought:
    kind: delivered
    questions:
      abroad:
        title: Made outside Japan
        default: =abroad or transport in ('imported_bulk', 'imported_other')

  dated_haul:
    kind: haul
    parts:
      period: {kind: period, applies_when: transport == 'measured'}
    rows:
      legs: {given: {fuel_covers: load}}

  # Sites of others that treat `cargo`: cullet makers, recycling centres and bottle washers.
  facilities:
    kind: suppliers
    title: The facilities' own data
    help: Enter each facility's totals for one year.
    values:
      needed: {formula: cargo, unit: kg}
    parts:
      period: {kind: period}
    rows:
      sites:
        kind: site
        title: Facilities
        noun: Facility
        questions:
          output:
            title: Glass handled
            help: The facility's total for the period, from its weighing records.
            unit: [t, kg]
            positive: true
            after: name
        scale: weight / output
        rows:
          energy: {kind: energy, questions: {amount: {usual: ["=output * 10 * unit('kWh/t')", "=None if is_gas else output * 2 * unit('L/t')"]}}}
          water: {kind: water}
          materials: {kind: [material, bought], title: Chemicals and other materials, optional: true}
          waste: {kind: waste}

  treatment_step:
    questions:
      method: {title: Source of the figures, help: Choose the PCR's figures unless the facilities have given you their records., options: {measured: The facilities' own data}}
    values:
      cargo: {title: Glass treated, unit: kg}
    parts:
      facilities: {kind: facilities, applies_when: method == 'measured'}

  # A kind of its own, so that the form asks this first.
  batch_material:
    questions:
      material: {title: Raw material, table: batch_materials}

  # What goes into a furnace.
  melting:
    questions:
      factory_cullet:
        title: Factory cullet melted again
        help: The plant's own rejects and drained glass.
        unit: [t, kg]
        optional: true
        clause: 7-1 (2)
        reading: Factory cullet circulates inside the plant, whose totals cover it. It brings no burden of its own.
    checks:
      output_above_input:
        require: output <= sum(batch.mass) + sum(cullet.amount)
        severity: needs_reason
        at: output
        message: The bottles weigh more than the raw materials and bought cullet together. Add what is missing, or say why.
    rows:
      batch:
        kind: [batch_material, material, bought]
        title: Raw materials of the glass
        noun: Raw material
        help: The main raw materials, with colourants, fining agents and the like. Cullet has its own table.
        clause: 7-2 (1) a
        stage: raw_materials
        questions:
          factor: {title: Emission factor, default: =material.factor}
          amount: {unit: [t, kg], usual: =output * material.usual_share if known(material.usual_share) else None}
          is_carbonate:
            title: Is it a carbonate?
            help: A carbonate, such as that of potassium or barium, gives off CO2 in the melt.
            type: yes_no
            applies_when: material == 'other'
            after: density
          carbonate:
            title: Factor for the CO2 that it gives off in the melt
            help: Choose the factor for this carbonate. If there is none, add an own factor.
            type: factor
            category: [process, carbonate]
            applies_when: material == 'other' and is_carbonate
            after: is_carbonate
          purity:
            title: Carbonate content
            help: Its purity, from the supplier's certificate of analysis.
            unit: "%"
            positive: true
            default: 100 %
            detail: true
            applies_when: known(decomposition)
        values:
          decomposition: {title: Factor of the carbonate, formula: "either(material.carbonate, carbonate)"}
        lines:
          decomposed:
            title: CO2 from the carbonate in the melt
            amount: mass * purity
            factor: decomposition
            tags: emission
            stage: production
            clause: 7-1 (2)
            reading: The CO2 that carbonates give off in the melt belongs to production, although 7-2 does not list it.
            applies_when: known(decomposition)
      cullet:
        kind: [haul, delivered]
        title: Cullet bought in
        noun: Cullet
        help: Glass from used bottles (foreign cullet). It carries its haul to the cullet maker, its processing and its delivery.
        clause: "7-2 (1) a, 7-6, D.1.2"
        reading: Transport B and the cullet maker belong to the cullet that is bought, in raw materials, and not to disposal.
        stage: raw_materials
        data: {}
        questions:
          name: {title: Supplier, type: text, optional: true}
          amount:
            title: Cullet bought
            help: The period's total, from purchase records or delivery notes.
            unit: [t, kg]
            usual: =0.5 * output
          preparation:
            title: Haul to the cullet maker, and processing
            help: Choose Annex D unless the cullet makers have given you their figures.
            options:
              measured: The cullet makers' own data
              by_factor: One factor that covers both
          factor: {title: Emission factor, type: factor, category: [material, waste/recycling], applies_when: preparation == 'by_factor'}
          transport: {title: Delivery to the plant, after: factor}
        scenarios: {preparation: standard_cullet}
        values: {cargo: amount}
        lines:
          prepared: {title: Cullet preparation, amount: amount, factor: factor, applies_when: preparation == 'by_factor'}
        checks:
          cullet_factor:
            applies_when: preparation == 'by_factor'
            require: "False"
            severity: needs_reason
            at: factor
            message: Say why this factor is used, and how it covers the haul from the recycling centre and the processing.
        parts:
          makers:
            kind: facilities
            title: The cullet makers' own data
            applies_when: preparation == 'measured'
            rows:
              sites:
                questions:
                  output: {title: Cullet made, help: "The facility's total for the period, from its weighing records."}
                parts:
                  intake:
                    kind: haul
                    title: Haul from the recycling centres
                    questions:
                      amount:
                        title: Used glass taken in
                        help: The facility's total for the period, from its weighing records.
                        unit: [t, kg]
                        positive: true
                    scenarios: {transport: transport_b}
                    values: {cargo: amount}
      # These come from `bottle_works`, and are named here to set the order of the form.
      indirect_materials: {}
      supply_packing: {}
      energy: {}
      water: {}
      waste: {}
      transfers: {}
      emissions: {}
      cut_offs:
        kind: cut_off
        questions:
          belongs_to: {only: [main_material, other_material, production]}

  shared_with_bottles:
    parts:
      sharing:
        questions:
          ours: {help: "All the good bottles entered for this site, and not this type of bottle alone."}

  # A site that makes or decorates bottles.
  bottle_works:
    questions:
      output: {unit: [t, kg], positive: true, clause: 6-4, after: name}
      design_values:
        title: The plant or process is new, and these are design values
        help: Answer yes only if it has not yet run for a year, so that there are no records.
        type: yes_no
        default: "no"
        detail: true
        clause: 6-3
      running_since:
        title: First day of production, actual or planned
        type: date
        clause: 6-3
        applies_when: design_values
      data_class: {default: ='scenario' if design_values else data_class}
    parts:
      period: {kind: period, applies_when: not design_values}
    checks:
      design_values_used:
        clause: 6-3
        require: not design_values
        severity: needs_reason
        at: design_values
        message: Say which design or plan the figures come from. They must be replaced once a year of data exists.
      design_values_outdated:
        clause: 6-3
        applies_when: design_values
        require: declared_on - running_since <= 365 * unit('day')
        at: running_since
        message: Production has run for more than a year. Use that year's data in place of the design values.
    rows:
      indirect_materials:
        kind: [substance, carbon_content, material, bought]
        title: Indirect materials
        help: Resin, ink, solvent, chemicals for surface and wastewater treatment, printing plates and the like.
        clause: 7-2 (1) b
        stage: raw_materials
        questions:
          burnt:
            title: "Is it burnt in the exhaust treatment?"
            help: As solvent and alcohol from coating and printing often are.
            type: yes_no
            clause: 7-2 (2) b
            after: density
          burnt_share:
            title: Share burnt
            help: The part that reaches the burner, from the exhaust treatment's records.
            unit: "%"
            default: 100 %
            applies_when: burnt
            after: density
          fossil_carbon: {help: "By mass, from the chemical formula or the safety data sheet.", applies_when: burnt}
          biogenic_carbon: {applies_when: burnt}
        lines:
          solvent_burnt:
            title: Solvent burnt
            amount: mass * burnt_share * fossil_carbon * co2_per_carbon
            flow: "'CO2'"
            stage: production
            clause: 7-2 (2) b
            applies_when: burnt
          biogenic_solvent_burnt:
            title: Solvent burnt, biogenic carbon
            amount: mass * burnt_share * biogenic_carbon * co2_per_carbon
            flow: "'CO2_biogenic'"
            stage: production
            clause: 7-2 (2) b
            applies_when: known(biogenic_carbon)
      supply_packing:
        kind: [formed_material, bought]
        title: Packing of what the site buys
        help: The bags, drums and cartons in which materials, accessories and packing arrive.
        clause: 7-2 (1) e
        reading: 7-2 asks for the making of this packing and not for its transport, so a haul counts where the applicant gives one.
        stage: raw_materials
        values: {haul_expected: "False"}
      energy: {kind: [energy, shared_with_bottles], clause: 7-2 (2) a}
      water: {kind: [water, shared_with_bottles], clause: 7-2 (2) a, questions: {amount: {usual: "=output * 1 * unit('L/kg')"}}}
      waste:
        kind: [waste, shared_with_bottles]
        clause: "6-6, 7-2 (2) b"
        given: {treatment: "=either(sort.treatment, known_treatment)"}
        questions:
          amount: {usual: =0.005 * output}
          sort:
            title: Kind of waste
            help: Choose a scenario only if the waste manifest does not say how it is treated.
            table: production_wastes
            clause: 7-5
            after: amount
          known_treatment:
            title: Its treatment
            help: What is done with it, as the waste manifest or the contractor says.
            table: treatments
            applies_when: sort == 'known'
            after: amount
          fossil_carbon: {default: =0 if sort == 'paper' else None}
        scenarios: {transport: production_waste}
      transfers:
        kind: haul
        title: Hauls between production sites
        noun: Haul
        help: >-
          Enter the hauls to and from a site that decorates, inspects or packs bottles at that site. Entered at the plant,
          they would be spread over all its bottles.
        clause: 7-1 (2)
        reading: Hauls between production sites count. The PCR has no scenario for them.
        data: {}
        questions:
          name: {title: From and to, type: text}
          amount: {title: Mass moved in the period, help: From the shipping records between the two sites., unit: [t, kg]}
        given: {transport: measured}
        values: {cargo: amount}
      emissions:
        kind: emission
        title: Other direct emissions
        help: Greenhouse gases that the fuels, carbonates and solvents above do not cover, such as CO2 from carbon in the batch.
        optional: true

  # A scenario with a leg by sea and a leg overland abroad.
  overseas:
    clause: "7-5, C.2.3, C.3.2"
    questions:
      sailing_distance:
        title: Sailing distance between the ports
        help: Take it from the programme's reference data.
        unit: km
        positive: true
        usual: 5000 km
      inland_distance:
        title: Distance overland abroad
        help: Change it only where you know it to be longer.
        unit: km
        at_least: 1000 km
        default: 1000 km
        detail: true
        reading: The overland leg abroad is 1,000 km unless it is known to be longer. From 2,000 km it goes by rail.
    values:
      inland_vehicle: {title: Means of transport abroad, formula: "'rail' if inland_distance >= rail_distance else 'truck_10t'"}
      inland_factor:
        title: Factor for the leg abroad
        formula: "'freight.rail' if inland_vehicle == 'rail' else 'fuel.light_oil.combustion'"
    checks:
      factor_abroad:
        clause: "12"
        require: category_is(inland_factor, 'own') or region_of(inland_factor) not in ('JP', '')
        severity: needs_reason
        message: The overland leg abroad takes a factor for Japan. Say why no local one is used, or enter the legs yourself.

  annex_d_haul:
    clause: D.1.4
    tags: haul
    questions:
      route: {title: Row of Table D.1, table: used_bottle_hauls}
    lines:
      fuel_supply:
        {title: "Light oil, supply", amount: cargo * route.light_oil, factor: "'fuel.light_oil.supply'", density: light_oil_density}
      fuel_combustion:
        {title: "Light oil, combustion", amount: cargo * route.light_oil, factor: "'fuel.light_oil.combustion'", density: light_oil_density}

  annex_d_works:
    clause: D.1.5
    tags: energy
    questions:
      works: {title: Row of Table D.2, table: used_bottle_works}
    lines:
      electricity: {title: Electricity, amount: cargo * works.electricity, factor: "'electricity.grid'"}
      fuel_supply:
        title: Light oil, supply
        amount: cargo * works.light_oil
        factor: "'fuel.light_oil.supply'"
        density: light_oil_density
        applies_when: known(works.light_oil)
      fuel_combustion:
        title: Light oil, combustion
        amount: cargo * works.light_oil
        factor: "'fuel.light_oil.combustion'"
        density: light_oil_density
        applies_when: known(works.light_oil)
