format: 1
id: wood
code: PA-CC-02
title: Wood and wood materials
summary: >-
  Lumber, heat-treated and pressure-treated wood, glued laminated timber, plywood, laminated veneer lumber, particleboard
  and fibreboard, as final or intermediate goods.
issuer: Japan's Carbon Footprint of Products pilot programme
released: 2011-10-03
notice: This PCR expired in March 2012. It is encoded here from a provisional English translation.
standard: TS Q 0010
country: JP
gwp: SAR

declared_unit:
  text: "{product.volume} ({product.category})"
  clause: "5-1, 13-1"
  amount: product.volume
  mass: product.mass
  fossil_carbon: product.fossil_carbon_mass
  biogenic_carbon: stored_carbon

product:
  kind: weighed_wood
  clause: "2-1, 2-2"
  ask: Your own product specification
  data: {amount: primary, clause: "9-3, 11-3"}
  questions:
    category: {title: Kind of product, table: product_kinds}
    goods:
      title: How it is sold
      help: Intermediate goods are counted up to your gate. Final goods add delivery, use and disposal.
      options:
        final: Final goods, used as they are
        intermediate: Intermediate goods, made into another product
      clause: 5-2
    species: {applies_when: category.solid, after: goods}
    density: {after: species}
    sales_unit: {title: What one sales unit is, help: "For example, a bundle of 20 posts or one sheet.", type: text, clause: "5-1, 13-3"}
    sales_volume:
      title: Volume of one sales unit
      help: From the nominal dimensions in your product specification.
      unit: [m3, L]
      positive: true
      usual: 0.3 m3
      clause: "5-1, 13-3"
    declared_per:
      title: Declare the footprint for
      help: This is the unit that the figure on the label is for.
      options: {cubic_metre: One cubic metre, sales_unit: One sales unit}
      default: cubic_metre
      clause: 5-1
    pieces:
      title: Pieces in one sales unit
      help: Give this if the label goes on a bundle or pack. The figure for one piece is then published too.
      type: number
      at_least: "1"
      optional: true
      detail: true
      clause: 13-2
    oven_dry:
      title: Oven-dry wood in one cubic metre
      help: The wood alone, with no water, glue or preservative. It gives the stored carbon and does not change the footprint.
      unit: [kg/m3, t/m3]
      positive: true
      optional: true
      usual: 400 kg/m3
      clause: Annex F
    fossil_carbon:
      title: Fossil carbon content
      help: The carbon in glue and coatings, as a share of the product's mass. Your adhesive supplier can tell you. Plain wood has none.
      unit: "%"
      default: =None if category.glued else 0
      clause: 6-6
  values:
    volume: {title: Volume of the declared unit, formula: "sales_volume if declared_per == 'sales_unit' else unit('m3')", unit: m3, clause: 5-1}
    mass: {title: Mass of the declared unit, formula: volume * density, unit: kg, clause: "9-6, 11-3"}
    fossil_carbon_mass: {title: Fossil carbon, formula: mass * fossil_carbon, unit: kg}
  parts:
    flow_chart:
      title: Flow chart
      help: The PCR asks for a chart of the steps from your raw materials to the finished product. Attach your own only if the one drawn for you leaves some out.
      clause: 6-1
      questions:
        chart_complete:
          title: "Does the chart on the Analysis page show all your processes?"
          help: That chart is drawn from your answers, so look at it once the other pages are filled in.
          type: yes_no
          default: =False if has_evidence() else None
        based_on:
          title: Nearest chart in the PCR
          help: Leave this blank to use the one for your kind of product.
          table: flow_charts
          default: =category.chart
      checks:
        flow_chart: {applies_when: not chart_complete, require: has_evidence(), message: Attach the flow chart of your product.}
    label:
      kind: additional_information
      clause: 13-3
      questions:
        shows_stored_carbon:
          title: Show the carbon stored in the wood
          help: The carbon that the tree took from the air, shown beside the footprint and never subtracted.
          type: yes_no
          default: "no"
        shows_disposal: {title: Show the emissions of use and disposal, type: yes_no, default: "no", applies_when: goods == 'final'}
        shows_per_year:
          title: Show the footprint per year of service
          type: yes_no
          default: "no"
          reading: The figure per year divides the whole life cycle, so it is offered for final goods only.
          applies_when: category == 'preserved' and goods == 'final'
        service: {title: Use and service life, table: service_lives, clause: Annex G, applies_when: shows_per_year}
        class_k3:
          title: "Is the treatment of class K3 or higher?"
          help: The class stands on the treatment certificate or the JAS mark.
          type: yes_no
          clause: Annex G
          applies_when: known(service.life)
        own_life:
          title: Service life
          help: From test results or records of use, which the panel will ask for.
          unit: year
          positive: true
          usual: 20 year
          applies_when: service == 'other'
      values:
        life: {title: Service life, formula: "either(service.life, own_life)", unit: year, applies_when: shows_per_year}
      checks:
        oven_dry_missing:
          clause: Annex F
          applies_when: shows_stored_carbon
          require: known(oven_dry)
          at: shows_stored_carbon
          message: To show the stored carbon, give the oven-dry wood in one cubic metre.
        below_k3:
          clause: Annex G
          applies_when: known(service.life)
          require: class_k3
          at: class_k3
          message: The PCR's service lives hold for class K3 or higher. Give a life from your own evidence.
        service_life:
          applies_when: shows_per_year
          require: "False"
          severity: needs_reason
          at: service
          message: The panel verifies every service life. Say why {life} fits this product and its use.
    sheet:
      title: Information Disclosure Sheet
      help: A sheet that passes the footprint on to your buyers. What you enter here is printed on it.
      applies_when: goods == 'intermediate'
      clause: 13-2
      questions:
        specifications: {title: Product specifications, type: text, optional: true}
        company: {title: Company name, help: Leave this blank to use your company's own details., type: text, optional: true}
        department: {title: Department, help: Leave this blank to use your company's own details., type: text, optional: true}
        address: {title: Address, help: Leave this blank to use your company's own details., type: text, optional: true}
        phone: {title: Phone number, help: Leave this blank to use your company's own details., type: text, optional: true}
        remarks: {title: Remarks, type: text, optional: true}
  checks:
    oven_dry_above_density:
      clause: Annex F
      applies_when: known(oven_dry)
      require: oven_dry <= density
      at: oven_dry
      message: The oven-dry wood weighs more than the product, at {density}. Check both figures.
    glue_without_carbon:
      clause: 6-6
      reading: The carbon in glue is fossil unless shown otherwise, and counts for the share that is incinerated.
      applies_when: any(making.steps.sites.materials.is_adhesive)
      require: fossil_carbon > 0
      severity: needs_reason
      at: fossil_carbon
      message: The product is made with adhesive. Give its fossil carbon, or say why it has none.
    cut_off_limit:
      clause: 6-5
      applies_when: known(cut_off_share)
      require: cut_off_share <= cut_off_limit
      message: The inputs left out are {cut_off_share} of the footprint. The limit is {cut_off_limit}, so enter some of them.
    unusual_total:
      require: 10 * unit('kg/m3') <= emissions() / volume <= 2000 * unit('kg/m3')
      severity: note
      message: The footprint is outside the usual band for wood, 10 to 2,000 kg CO2e per m³. Check the units of the largest lines.

stages:
  raw_materials:
    title: Raw material acquisition
    help: Logs and other raw materials are entered under production, at the site that uses them. They are counted here.
    clause: "7"
    before_gate: true

  production:
    title: Production
    clause: "8"
    before_gate: true
    processes:
      making:
        title: Making the product
        help: >-
          Enter each site's totals for one year. Leave out buildings, machines, saw blades, belts and lubricants,
          and offices too where they are metered apart.
        ask: The mill, from its bills and its purchase and production records
        clause: "8-1, 8-2"
        data: {amount: primary, clause: 8-3}
        parts: {period: {kind: period}}
        checks:
          last_step:
            require: any(steps.makes_the_product)
            at: steps
            message: "The steps must end with the product that you declare: {product.category}."
        rows:
          steps:
            kind: [inputs_first, production_works]
            title: Steps
            noun: Step
            help: >-
              A sawmill has one step. If the wood is then treated or glued, add a step for each, in the order that the wood
              passes through them.
            at_least: 1
            at_most: 12
            own_page: true
            questions:
              makes:
                title: What this step makes
                help: The last step makes the product that you declare.
                table: product_kinds
                default: =product.category if steps_left == 1 else None
              all_listed: {after: makes}
              unlisted: {after: all_listed}
            values:
              steps_left: {title: Steps from here to the end, formula: "next_row(steps_left, 0) + 1"}
              is_first: {title: It is the first step, formula: steps_left == count(steps)}
              # Treated lamina may be glued afterwards, and the product is still pressure-treated wood.
              makes_the_product:
                title: It makes the declared product
                formula: makes == product.category and (steps_left == 1 or makes == 'preserved')
              needed: {title: This step's output for one declared unit, formula: "next_row(taken_in, product.volume)"}
              taken_in: {title: Wood from the step before for one declared unit, formula: per_unit(sites.intake), unit: m3}
              is_sawing: {title: It makes lumber, formula: makes == 'lumber'}
              lumber_share_onward:
                title: Lumber's share from this step on
                formula: (sum(sites.weighted_allocation) if is_sawing else 1) * next_row(lumber_share_onward, 1)
                unit: "%"
              lumber_share: {title: Lumber's share of the sawmill's burdens, formula: lumber_share_onward, unit: "%", applies_when: is_first}
            rows:
              sites:
                kind: co_product_limit
                questions:
                  output: {help: What this step makes. Chips and sawdust go under by-products.}
                  intake:
                    title: Wood taken in from the step before
                    help: The period's total, from this site's intake records.
                    unit: m3
                    positive: true
                    usual: =output
                    applies_when: not is_first
                    after: name
                  basis:
                    title: Share with the by-products by
                    help: The PCR asks for sales value where lumber is sawn, and for volume or mass elsewhere.
                    options: {value: Sales value, volume: Volume, mass: Mass}
                    default: "='value' if saws else 'volume'"
                    clause: "6-4, 7-6, 8-6"
                    applies_when: count(by_products) > 0
                  price:
                    title: Average selling price of the output
                    help: The period's sales divided by the amount sold, from your sales ledger.
                    unit: [yen/m3, 1000yen/m3]
                    positive: true
                    usual: 50000 yen/m3
                    applies_when: basis == 'value'
                  output_mass:
                    title: Mass of the output
                    help: The output's volume times its density, or its weighed mass.
                    unit: [t, kg]
                    positive: true
                    usual: "=output * 500 * unit('kg/m3')"
                    applies_when: basis == 'mass'
                values:
                  saws: {title: Wood is sawn here, formula: is_sawing or (makes.solid and count(logs) > 0)}
                  allocation:
                    title: Share after by-products
                    formula: 1 / (1 + sum(by_products.relative))
                    unit: "%"
                    clause: "6-4, 7-6, 8-6"
                    reading: >-
                      The share applies to the logs, their transport and the sawmill, with any steps before it, and not to
                      later steps. Chips and sawdust take the rest; their own footprint is outside this PCR.
                  weighted_allocation: {title: Share × weight, formula: allocation * weight}
                scale: allocation * weight / output
                checks:
                  allocation:
                    clause: "6-4, 7-6, 8-6"
                    applies_when: known(basis)
                    require: basis == 'value' if saws else basis != 'value'
                    severity: needs_reason
                    at: basis
                    message: This is not the basis of allocation that the PCR sets. Say why it suits better.
                  large_co_products: {clause: "6-4, 7-6, 8-6", at: by_products}
                  sawing_not_apart:
                    clause: "7-6, 8-6"
                    applies_when: saws and count(by_products) > 0
                    require: is_sawing
                    severity: needs_reason
                    at: by_products
                    message: >-
                      Logs are sawn here, and the by-products would take a share of the later work too. Enter the sawing as
                      a step of its own, or say why it cannot be told apart.
                  no_wood:
                    clause: 7-1
                    applies_when: is_first
                    require: count(logs) + count(wood) + count(recovered_wood) > 0
                    severity: blocks_calculation
                    at: logs
                    message: Enter the logs, bought wood or recovered wood that this site uses.
                  no_preservative:
                    clause: 7-1
                    applies_when: makes == 'preserved'
                    require: any(materials.is_preservative)
                    severity: needs_reason
                    at: materials
                    message: Enter the preservative that this site uses, or say why there is none.
                  no_adhesive:
                    clause: 7-1
                    applies_when: makes.glued
                    require: any(materials.is_adhesive)
                    severity: needs_reason
                    at: materials
                    message: Enter the adhesive that this site uses, or say why there is none.
                  output_above_input:
                    applies_when: makes.solid and count(wood) + count(recovered_wood) == 0 and (count(logs) > 0 or not is_first)
                    require: output <= either(intake, 0) + sum(logs.amount)
                    severity: needs_reason
                    at: output
                    message: More wood comes out than goes in. Check the figures, or say why.
                parts:
                  arrival:
                    kind: [between_sites, weighed_wood]
                    applies_when: not is_first
                    questions:
                      species: {default: =product.species, applies_when: transport != 'none'}
                      density: {applies_when: transport != 'none'}
                    values: {cargo: intake * density}
                rows:
                  logs:
                    kind: bought_wood
                    title: Logs
                    noun: Supply of logs
                    help: One row for each supplier, or group of suppliers with the same species and transport.
                    clause: 7-2 (1)
                    tags: logs
                    scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide, imported_logs, to_mill_abroad]}
                    questions:
                      factor: {default: material.logs, detail: true}
                      amount: {unit: m3, usual: =0.1 * output}
                      species: {default: =product.species, applies_when: mass_needed}
                      density: {applies_when: mass_needed}
                      recycled: {applies_when: "False"}
                      abroad: {default: "=abroad or transport in ('imported_logs', 'to_mill_abroad')"}
                    values:
                      mass_needed: {title: The mass is needed, formula: "transport not in ('average', 'none') or factor_is_per(factor, 'kg')"}
                      printed_density: species.green
                      mass: {applies_when: mass_needed}
                      supplied: {formula: amount, unit: m3}
                      measured: {unit: m3}
                      averaged: {unit: m3}
                      all_supplied: {formula: sum(logs.supplied), unit: m3}
                      all_measured: {formula: sum(logs.measured), unit: m3}
                      all_averaged: {formula: sum(logs.averaged), unit: m3}
                    lines: {made: {title: Forestry and harvesting}}
                    checks: {doubtful_density: {applies_when: "False"}}
                  wood:
                    kind: bought_wood
                    title: Bought wood and wood materials
                    noun: Supply of wood
                    help: Lumber, lamina, veneer or boards that others made. Wood from your own step before needs no row.
                    clause: 7-2 (2)
                    tags: bought_wood
                    scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide, imported_lumber, imported_material]}
                    questions:
                      amount: {unit: [m3, t, kg], usual: [=0.1 * output, "=output * 50 * unit('kg/m3')"]}
                      species: {applies_when: "not measured_in(amount, 'kg') or factor_is_per(factor, 'L')"}
                      density: {applies_when: known(species)}
                      abroad: {default: "=abroad or transport in ('imported_lumber', 'imported_material')"}
                    values:
                      all_supplied: sum_if(wood.supplied, wood.factor, factor)
                      all_measured: sum_if(wood.measured, wood.factor, factor)
                      all_averaged: sum_if(wood.averaged, wood.factor, factor)
                  recovered_wood:
                    kind: [recovered_figures, supply]
                    title: Unused thinnings, wood residues and waste wood
                    noun: Supply of recovered wood
                    clause: "6-6, 7-2 (3)"
                    reading: These carry only their transport, and any processing that follows their preparation for recycling.
                    tags: recovered_wood
                    scenarios: {transport: [waste_haul, within_city, within_prefecture, between_prefectures, nationwide, imported_logs, imported_material]}
                    values:
                      cargo: amount
                      all_supplied: sum_if(recovered_wood.supplied, recovered_wood.origin, origin)
                      all_measured: sum_if(recovered_wood.measured, recovered_wood.origin, origin)
                      all_averaged: sum_if(recovered_wood.averaged, recovered_wood.origin, origin)
                  materials:
                    kind: [material_role, material, supply, late_input]
                    title: Adhesives, preservatives and other raw materials
                    clause: 7-2 (4) to (6)
                    tags: other_materials
                    questions:
                      amount: {usual: "=output * 10 * unit('kg/m3')"}
                      abroad: {default: =abroad or transport == 'imported_material'}
                      added_later: {default: "=False if role == 'other' else None", clause: "7-6, 8-6"}
                    scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide, imported_material]}
                    values:
                      all_supplied: sum_if(materials.supplied, materials.factor, factor)
                      all_measured: sum_if(materials.measured, materials.factor, factor)
                      all_averaged: sum_if(materials.averaged, materials.factor, factor)
                  energy: {kind: late_input, scale: sharing.share * unshared}
                  by_products:
                    kind: sold_co_product
                    title: By-products
                    noun: By-product
                    help: >-
                      Chips, sawdust and shavings that you sell as products. They take a share of the emissions.
                      Once you add one, your own output's price or mass is asked for above.
                    clause: "7-6, 8-6"
                    questions:
                      name: {title: Name, type: text}
                      amount:
                        title: Amount
                        help: What was sold in the period, from your sales records.
                        unit: [m3, t, kg]
                        usual: [=0.5 * output, "=output * 200 * unit('kg/m3')"]
                      unit_price:
                        title: Average selling price
                        help: The period's sales divided by the amount sold, from your sales ledger.
                        unit: [yen/m3, yen/t, yen/kg]
                        applies_when: sold and basis == 'value'
                      density:
                        title: Density
                        help: Weigh a known volume, measured in the same way as the amount.
                        unit: [kg/m3, t/m3]
                        positive: true
                        applies_when: "measured_in(amount, 'm3') if basis == 'mass' else basis == 'volume' and measured_in(amount, 'kg')"
                      sold: {after: amount}
                    values:
                      sales:
                        title: Sales value
                        formula: >-
                          convert(amount, 'm3') * convert(unit_price, 'yen/m3') if measured_in(amount, 'm3') else
                          convert(amount, 'kg') * convert(unit_price, 'yen/kg')
                        unit: yen
                        applies_when: sold and basis == 'value'
                      relative:
                        title: Size against this product
                        formula: >-
                          0 if not sold else
                          sales / (output * price) if basis == 'value' else
                          convert(amount, 'm3', density) / output if basis == 'volume' else
                          convert(amount, 'kg', density) / output_mass
                      share: {title: By-product's share, formula: relative * allocation, unit: "%"}

      packing:
        title: Packing
        tags: packaging
        help: Bands, film, pallets and bearers that leave with the product. Their delivery follows from this.
        ask: Your shipping department
        clause: "2-2, 8-1 (9)"
        reading: Packing belongs to production. It is carried with the product, and its disposal is outside the stages of 11-1.
        data: {amount: primary, clause: 8-3}
        values:
          mass: {title: Packing for one declared unit, formula: per_unit(materials.mass), unit: kg}
        rows:
          materials:
            kind: [formed_material, for_a_volume]
            title: Packing materials
            scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide, imported_material]}
            questions:
              amount: {unit: [kg, g, t, m3], usual: "=packed * 2 * unit('kg/m3')"}
              packed: {after: amount}
              abroad: {default: =abroad or transport == 'imported_material'}
          cut_offs: {kind: [cut_off, for_a_volume]}

      shipping:
        title: Preparation for shipping
        ask: Your shipping department
        clause: 8-1 (10)
        questions:
          separate:
            title: "Do sorting, packing and loading use energy that is not in the steps' figures?"
            help: Answer no if the bills that you entered for the steps cover the yard too.
            type: yes_no
        parts:
          yards:
            kind: production_works
            title: Sites that prepare for shipping
            applies_when: separate
            data: {amount: primary, clause: 8-3}
            parts: {period: {kind: period}}
            rows:
              sites:
                parts:
                  arrival: {kind: between_sites, values: {cargo: output * product.density}}

  distribution:
    title: Distribution
    help: The sale itself is left out.
    clause: "9"
    applies_when: product.goods == 'final'
    processes:
      delivery:
        kind: routes
        title: Transport to the place of use
        tags: outbound
        help: The load is the product and its packing. A route by way of a precut plant includes both hauls.
        ask: The carrier, or your shipping records
        clause: 9-1 (1)
        data: {amount: primary, clause: 9-3}
        questions: {unlisted: {unit: m3}}
        values: {carried: product.mass + packing.mass, measured_volume: {unit: m3}, whole_volume: {unit: m3}}
        checks:
          coverage:
            clause: 9-4
            reading: The PCR sets no coverage for routes. Where some of the amount has no route and measured routes carry less than half, a reason is asked for.
            severity: needs_reason
            message: Measured routes carry {coverage} of the amount. Add the rest as a route that takes a scenario, or say why these stand for it.
          nothing_to_average:
            clause: 9-4
            applies_when: not all_listed
            require: measured_volume > 0
            at: unlisted
            message: No route is measured, and a scenario cannot stand in for others. Add the rest as a route that takes a scenario.
        rows:
          sites:
            scenarios: {transport: [within_city, within_prefecture, between_prefectures, nationwide, from_mill_abroad]}
            questions: {volume: {unit: m3}}
            values: {measured_amount: {unit: m3}}

      precut:
        title: Precut
        help: Cutting and jointing of members on their way to the building site.
        ask: The precut plant
        clause: 9-1 (2)
        questions:
          method:
            title: "Is the product precut?"
            help: Answer yes if another plant cuts and joints it before it reaches the building site.
            options:
              none: It is not precut
              factor: "Yes, with a factor per cubic metre"
              measured: "Yes, with the plant's own data"
          factor: {title: Emission factor, type: factor, category: process, applies_when: method == 'factor'}
        lines:
          precut: {title: Precut, amount: product.volume, factor: factor, data_class: primary, applies_when: method == 'factor'}
        parts:
          plants:
            kind: several_works
            title: Precut plants
            help: The output is the volume of wood that a plant processed.
            applies_when: method == 'measured'
            data: {amount: [primary, secondary], clause: 9-3}
            parts: {period: {kind: period}}

  use:
    title: Use and maintenance
    help: Wood needs no energy in use, and maintenance is left out, so there is nothing to enter.
    clause: 10-1
    applies_when: product.goods == 'final'

  disposal:
    title: Disposal and recycling
    role: disposal
    clause: "11"
    applies_when: product.goods == 'final'
    processes:
      used_wood:
        kind: haul
        title: Disposal of the wood
        help: This follows the PCR's scenario. Recycling earns no credit.
        clause: "11-1, 11-5, Annex E"
        reading: >-
          All the wood is carried 50 km and crushed, and 3.57 % is incinerated. The recycled rest counts no further, and
          none goes to landfill. Separation counts where the applicant has a factor for it.
        scenarios: {transport: waste_haul}
        given: {transport: waste_haul, data_class: scenario}
        questions:
          separation:
            title: Factor for separating the wood from other waste
            help: Leave this blank unless you have one.
            type: factor
            category: waste
            optional: true
        values:
          cargo: product.mass
          incinerated: {title: Mass incinerated, formula: product.mass * incinerated_share, unit: kg}
        lines:
          separated: {title: Separation, amount: product.mass, factor: separation, density: product.density, applies_when: known(separation)}
          crushing: {title: Crushing, amount: product.mass, factor: "'waste.crushing'"}
          incineration: {title: Incineration, amount: incinerated, factor: "'waste.incineration'"}
          fossil_carbon_burnt:
            title: Fossil carbon burnt
            amount: product.fossil_carbon_mass * incinerated_share * co2_per_carbon
            flow: "'CO2'"
            applies_when: product.fossil_carbon > 0
          biogenic_carbon_burnt:
            title: Biogenic carbon burnt
            amount: stored_co2 * incinerated_share
            flow: "'CO2_biogenic'"
            clause: 6-6
            applies_when: known(stored_co2)

figures:
  lumber_share:
    title: Lumber's share of the sawmill's burdens
    formula: sum(making.steps.lumber_share)
    unit: "%"
    clause: "7-6, 8-6"
    applies_when: any(making.steps.is_sawing)
  stored_carbon:
    title: Carbon stored in the wood
    help: It is never subtracted from the footprint.
    formula: product.volume * product.oven_dry * carbon_in_wood
    unit: kg
    of: C
    clause: Annex F
    applies_when: known(product.oven_dry)
  stored_co2:
    title: Stored carbon, as CO2
    formula: stored_carbon * co2_per_carbon
    unit: kg
    of: CO2
    clause: Annex F
    applies_when: known(stored_carbon)
  footprint_per_year:
    title: Footprint per year of service
    formula: emissions() / product.label.life
    unit: kg/year
    of: CO2e
    clause: "13-3, Annex G"
    applies_when: product.label.shows_per_year
  footprint_per_sales_unit:
    title: Footprint per sales unit
    formula: emissions() * product.sales_volume / product.volume
    unit: kg
    of: CO2e
    clause: 13-3
  footprint_per_piece:
    title: Footprint per piece
    formula: footprint_per_sales_unit / product.pieces
    unit: kg
    of: CO2e
    clause: 13-2
    applies_when: known(product.pieces)
  disposal_footprint:
    title: Emissions of disposal
    formula: emissions('disposal')
    unit: kg
    of: CO2e
    clause: 13-3
    applies_when: product.label.shows_disposal
  cut_off_share:
    title: Inputs left out, by emissions
    formula: left_out / (emissions() + left_out)
    unit: "%"
    clause: 6-5
    reading: >-
      The share is the estimate over the counted emissions and the estimate together. For intermediate goods the life cycle
      is their two stages.
    applies_when: left_out > 0

documents:
  label:
    title: Carbon footprint label
    help: >-
      Final goods carry the label on the product itself, or on the bundle or pack where the product cannot be seen. The figure
      for each product must then also be published on the programme's site, and on your own site or in your brochures or reports.
    clause: 13-2
    statements:
      intermediate_goods: &intermediate {text: Intermediate goods, clause: 13-2, applies_when: product.goods == 'intermediate'}
      per_sales_unit: &per_sales_unit
        text: "One sales unit ({product.sales_unit}, {product.sales_volume}): {footprint_per_sales_unit}."
        clause: "5-1, 13-3"
      per_piece: {text: "One piece: {footprint_per_piece}.", clause: 13-2, applies_when: known(product.pieces)}
      stored_carbon: &stored_carbon
        text: The wood stores {stored_carbon}, equal to {stored_co2}. This is not subtracted from the footprint.
        additional: true
        clause: "13-3, Annex F"
        applies_when: product.label.shows_stored_carbon and known(stored_carbon)
      per_year:
        text: "Over a service life of {product.label.life}: {footprint_per_year}."
        additional: true
        clause: "13-3, Annex G"
        applies_when: product.label.shows_per_year
      use_and_disposal:
        text: Use adds no emissions. Disposal, by crushing for recycling with a small part incinerated, adds {disposal_footprint}.
        additional: true
        clause: 13-3
        reading: The PCR knows one way of use and one of disposal, so the figures for each way are these two.
        applies_when: product.label.shows_disposal
      reduction: &reduction
        text: >-
          {product.label.reduction} less than the {product.label.earlier_footprint} declared under
          {product.label.earlier_declaration}.
        additional: true
        clause: 13-3
        applies_when: product.label.shows_reduction
      by_process: &by_process
        {text: Footprint by process, table: processes, additional: true, clause: 13-3, applies_when: product.label.by_process}

  disclosure_sheet:
    title: Information Disclosure Sheet
    help: It goes to the buyers of intermediate goods, who use the figure in their own footprints.
    clause: 13-2
    applies_when: product.goods == 'intermediate'
    statements:
      intermediate_goods: *intermediate
      specifications: {text: "{product.sheet.specifications}", applies_when: known(product.sheet.specifications)}
      company: {text: "{product.sheet.company}", applies_when: known(product.sheet.company)}
      department: {text: "{product.sheet.department}", applies_when: known(product.sheet.department)}
      address: {text: "{product.sheet.address}", applies_when: known(product.sheet.address)}
      phone: {text: "{product.sheet.phone}", applies_when: known(product.sheet.phone)}
      subtotals: {text: Footprint by stage, table: stages}
      accessories: {text: The figure includes the packing., clause: 2-2, applies_when: count(packing.materials) > 0}
      no_accessories: {text: The figure includes no packing., clause: 2-2, applies_when: count(packing.materials) == 0}
      stages_included: {text: "Raw material acquisition and production are included. Distribution, use and disposal are not.", clause: 5-2}
      per_sales_unit: *per_sales_unit
      stored_carbon: *stored_carbon
      reduction: *reduction
      by_process: *by_process
      cut_off: {text: "The inputs left out (cut-off) are estimated at {cut_off_share} of the emissions.", clause: 6-5, applies_when: known(cut_off_share)}
      remarks: {text: "{product.sheet.remarks}", applies_when: known(product.sheet.remarks)}
