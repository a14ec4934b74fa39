# A template to copy. docs/writing-a-pcr.md walks through it; its rules are numbered in clauses.yaml.
format: 1
id: general-product
code: CFPSITE-GP-1
title: General product, cradle to gate (template)
summary: Any manufactured good, from its raw materials to the factory gate.
issuer: cfpsite
notice: This is cfpsite's own template, not an approved PCR. It claims conformity to no standard.
standard: cfpsite general product template
gwp: AR6

declared_unit:
  text: "{product.description} ({product.amount})"
  clause: "1.1"
  amount: product.amount
  mass: product.mass
  fossil_carbon: product.mass * product.fossil_carbon if known(product.mass) and known(product.fossil_carbon) else None
  biogenic_carbon: product.mass * product.biogenic_carbon if known(product.mass) and known(product.biogenic_carbon) else None

product:
  clause: "1.1"
  ask: Your own product specification
  questions:
    description:
      title: Declared unit, in words
      help: What the footprint is for, such as “one 500 mL bottle of lemonade” or “1 m² of floor tile”.
      type: text
    amount:
      title: Declared unit, as an amount
      help: Use the kind of unit in which your factory records its output.
      unit: &any_unit [kg, g, t, L, mL, kL, m3, m2, kWh, MWh, MJ, GJ, piece]
      positive: true
    weighs:
      title: Its mass, without packaging
      help: Leave this blank only for a product that has no mass, such as heat.
      unit: [kg, g, t]
      positive: true
      optional: true
      applies_when: not measured_in(amount, 'kg')
    fossil_carbon:
      title: Fossil carbon content
      help: Only for passing the footprint on to buyers. It does not change the result.
      unit: "%"
      optional: true
      detail: true
      clause: "1.2"
    biogenic_carbon:
      title: Biogenic carbon content
      help: Only for passing the footprint on to buyers. It does not change the result.
      unit: "%"
      optional: true
      detail: true
      clause: "1.2"
  values:
    mass:
      title: Mass of the declared unit
      formula: convert(amount, 'kg') if measured_in(amount, 'kg') else weighs
      unit: kg
  parts:
    label: {kind: additional_information, clause: "7.2"}
  checks:
    carbon_above_whole:
      clause: "1.2"
      require: either(fossil_carbon, 0) + either(biogenic_carbon, 0) <= 1
      at: biogenic_carbon
      message: Fossil and biogenic carbon together are more than 100 %.
    unusual_total:
      applies_when: known(mass)
      require: 0.01 <= footprint_per_kg <= 100
      severity: note
      message: The footprint is {footprint_per_kg}, which is very low or very high. Check the units of the largest lines.

stages:
  raw_materials:
    title: Raw material acquisition
    clause: "2.1"
    before_gate: true
    processes:
      packaging:
        title: Packaging
        help: All that leaves the factory with one declared unit. Enter its share of a carton or a pallet wrap.
        ask: Your packaging supplier, or the package's specification
        clause: "2.2"
        data: {amount: primary, otherwise: needs_reason, clause: "3.1"}
        rows:
          components: {kind: purchase, title: Parts of the package, noun: Part}

  production:
    title: Production
    clause: "2.3"
    before_gate: true
    processes:
      factories:
        title: Manufacturing
        help: List every site that makes the product, with its totals for one year. They are divided by its output.
        ask: Each site, from its bills, purchase records and production records
        clause: "2.3"
        data: {amount: primary, otherwise: needs_reason, clause: "3.1"}
        parts:
          period: {kind: period, clause: "3.2"}
        rows:
          sites:
            kind: [site, powered, sold_joint_production]
            title: Sites
            questions:
              country:
                title: Country
                help: Its two capital letters, such as JP, GB or US.
                type: text
                after: name
              output:
                title: Output of this product
                help: All that was fit for sale, in the same kind of unit as the declared unit.
                unit: *any_unit
                positive: true
                after: name
            values:
              units_made: {title: Declared units made, formula: "ratio(output, product.amount)"}
              mass_made: {title: Mass made, formula: units_made * product.mass, unit: t, applies_when: known(product.mass)}
              weight: {title: Site's share of the output, formula: units_made / sum(sites.units_made), unit: "%", clause: "4.1"}
            scale: allocation * weight / units_made
            rows:
              materials:
                kind: [purchase, late_input]
                help: All that the site buys to make the product, with what is lost or used up on the way. Packaging has its own page.
                stage: raw_materials
                clause: "2.1"
                questions: {amount: {usual: =mass_made * 0.05}}
              energy: {kind: late_energy}
              water: {kind: water}
              waste: {kind: waste, clause: "2.4", scenarios: {transport: waste_haul}}
              gases:
                kind: emission
                help: Gases from reactions, fermentation or leaks. Those from burning fuel are counted already.
              cut_offs: {kind: cut_off, clause: "5.1"}
        checks:
          cut_off_limit:
            clause: "5.2"
            applies_when: known(cut_off_share)
            require: cut_off_share <= cut_off_limit
            message: The inputs left out are {cut_off_share} of the footprint. The limit is {cut_off_limit}, so enter some of them.

figures:
  footprint_per_kg:
    title: Footprint per kg of product
    formula: emissions() / product.mass
    unit: kg/kg
    of: CO2e
    applies_when: known(product.mass)
  cut_off_share:
    title: Inputs left out, by emissions
    formula: per_unit(factories.sites.cut_offs.estimate) / (emissions() + per_unit(factories.sites.cut_offs.estimate))
    unit: "%"
    clause: "5.2"
    applies_when: sum(factories.sites.cut_offs.estimate) > 0

documents:
  label:
    title: Carbon footprint label
    help: The label may stand on the product, its package, delivery papers, in brochures and online.
    clause: "7.1"
    statements:
      template: &template
        text: Calculated with cfpsite's own general template, which is not an approved PCR.
      boundary: &boundary
        text: Cradle to gate. Delivery, use and disposal are not included.
      reduction:
        text: >-
          {product.label.reduction} less than the {product.label.earlier_footprint} declared under
          {product.label.earlier_declaration}.
        additional: true
        clause: "7.2"
        applies_when: product.label.shows_reduction
      by_process: {text: Footprint by process, table: processes, additional: true, clause: "7.2", applies_when: product.label.by_process}
  disclosure_sheet:
    title: Information Disclosure Sheet
    help: For business customers, who use the figure in their own footprint.
    clause: "7.1"
    statements:
      template: *template
      boundary: *boundary
      by_stage: {text: Footprint by stage, table: stages}
      period:
        text: Site data were collected from {factories.period.start} to {factories.period.end}.
      co_products:
        text: Emissions are shared with co-products.
        applies_when: count(factories.sites.co_products) > 0
      cut_off:
        text: Inputs estimated at {cut_off_share} of the footprint are left out.
        applies_when: known(cut_off_share)
