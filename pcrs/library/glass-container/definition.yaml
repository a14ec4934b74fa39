format: 1
id: glass-container
code: PA-BE-02
title: Glass container (intermediate goods)
summary: Soda-lime glass bottles with their accessories and packing, from the mine to the filling site, and their disposal.
issuer: Japan's Carbon Footprint of Products pilot programme
released: 2010-09-08
notice: This PCR expired in March 2012. It is encoded here from a provisional English translation.
standard: TS Q 0010
country: JP
gwp: SAR

declared_unit:
  text: "{product.bottles} × {product.bottle_mass} glass bottle"
  clause: 5-1
  amount: product.bottles * unit('piece')
  mass: product.glass_mass + accessories.mass
  fossil_carbon: accessories.fossil_carbon
  biogenic_carbon: None if any(accessories.items.biogenic_unknown) else accessories.biogenic_carbon

product:
  clause: "2-1, 5-1"
  ask: Your own product specification
  questions:
    glass:
      title: Kind of glass
      help: Ordinary bottles and jars are of soda-lime glass.
      options:
        soda_lime: Soda-lime glass
        other: Lead, borosilicate or another glass
      clause: 2-1
    bottle_mass:
      title: Mass of one bottle
      help: The glass alone, without cap or label.
      unit: [g, kg]
      positive: true
      usual: 250 g
    bottles:
      title: Bottles in one sales unit
      help: Leave this blank to declare the footprint of one bottle.
      type: number
      positive: true
      default: "1"
      clause: 5-1
    use:
      title: Single-use or returnable
      help: A returnable bottle gets a figure per use beside its footprint.
      table: bottle_uses
      clause: F.5
    measured_uses:
      title: Times that a bottle is used
      help: The average, with the first filling.
      type: number
      at_least: "1"
      usual: "10"
      clause: Annex F
      applies_when: use == 'measured'
    uses_source:
      title: How that number was measured
      help: Name the records, such as bottles filled against new bottles bought.
      type: text
      clause: Annex F
      applies_when: use == 'measured'
  values:
    glass_mass: {title: Glass in one sales unit, formula: bottles * bottle_mass, unit: kg, clause: 11-2}
    returnable: {title: The bottle is returnable, formula: use != 'single'}
    uses: {title: Number of uses, formula: "either(use.uses, measured_uses)", clause: F.5, applies_when: returnable}
  parts:
    flow_chart:
      title: Life cycle flow chart
      help: The PCR asks for a chart of this bottle's processes, from its raw materials to its disposal. Attach your own only if the one drawn for you leaves some out.
      clause: 6-1
      questions:
        chart_complete:
          title: "Does the chart on the Analysis page show all your processes?"
          help: That chart is drawn from your answers, so look at it once the other pages are filled in.
          type: yes_no
          default: =False if has_evidence() else None
      checks:
        flow_chart: {applies_when: not chart_complete, require: has_evidence(), message: Attach a detailed flow chart of this type of bottle.}
    sheet:
      title: For the Information Disclosure Sheet
      help: The sheet goes to your buyers, and is public once the declaration is.
      clause: Annex E
      questions:
        specifications: {title: Product specifications, help: "Capacity, colour, finish, decoration and the like.", type: text}
        company: {title: Company name, help: &ours Leave this blank to use your company's own details., type: text, optional: true, detail: true}
        department: {title: Department, help: *ours, type: text, optional: true, detail: true}
        address: {title: Address, help: *ours, type: text, optional: true, detail: true}
        phone: {title: Phone number, help: *ours, type: text, optional: true, detail: true}
        remarks: {title: Remarks, type: text, optional: true}
    label:
      kind: additional_information
      clause: 13-3
      questions:
        per_use: {title: Show the footprint per use, type: yes_no, default: "no", applies_when: returnable}
        other_display:
          title: Another way of showing the footprint
          help: Wording that the programme's guidelines allow beside the figure per sales unit.
          type: text
          optional: true
          detail: true
          clause: 13-1
  rows:
    cut_offs:
      kind: cut_off
      help: Give these for one sales unit. What a plant buys can be entered at the plant instead, as a year's total.
  checks:
    soda_lime:
      clause: 2-1
      require: glass == 'soda_lime'
      at: glass
      message: This PCR covers soda-lime glass only.
    cut_off_limit:
      clause: 6-5
      applies_when: known(cut_off_share)
      require: cut_off_share <= cut_off_limit
      message: What is left out is {cut_off_share} of the life cycle's emissions. The limit is {cut_off_limit}, so enter some of it.
    unusual_total:
      require: 0.2 * glass_mass <= emissions() <= 3 * glass_mass
      severity: note
      message: The footprint is outside the usual band for bottles, 0.2 to 3 kg CO2e per kg of glass. Check the units of the largest lines.

stages:
  raw_materials:
    title: Glass bottle raw material acquisition
    help: The batch, cullet and indirect materials count in this stage too. Enter them with the plant that uses them.
    clause: 7-1 (1)
    before_gate: true
    processes:
      accessories:
        kind: primary_data
        title: Accessories
        help: Caps, stoppers, lids and labels, for one bottle. Leave out giveaways and promotional stickers.
        ask: Their suppliers, or the product's specification
        clause: 7-2 (1) c
        questions:
          listed:
            title: The accessories in words, for the disclosure sheet
            help: Leave this blank to list the names that you give below.
            type: text
            default: =join(items.name) if count(items.name) == count(items) else None
            clause: Annex E
            applies_when: count(items) > 0
        values:
          mass: {title: Accessories in one sales unit, formula: per_unit(items.mass), unit: g}
          fossil_carbon: {title: Fossil carbon in the accessories, formula: per_unit(items.fossil_carbon_mass), unit: g}
          biogenic_carbon: {title: Biogenic carbon in the accessories, formula: per_unit(items.biogenic_carbon_mass), unit: g}
          # Less the accessories whose supplier declares their disposal.
          discarded: {title: Mass thrown away, formula: per_unit(items.discarded), unit: g}
          fossil_discarded: {title: Fossil carbon in the accessories, formula: per_unit(items.fossil_discarded), unit: g}
          biogenic_discarded: {title: Biogenic carbon in the accessories, formula: per_unit(items.biogenic_discarded), unit: g}
        scale: product.bottles
        rows:
          items:
            kind: [packaging, supplier_disposal, bought]
            title: Accessories of one bottle
            noun: Accessory
            help: Give each material its own row, such as a cap's steel and its liner.
            questions:
              name: {title: Name, help: Such as “crown cap” or “label”; it is printed on the disclosure sheet., detail: false}
              amount: {title: Mass, help: "For one bottle, from the supplier's specification or by weighing it.", usual: 2 g}
              made_of:
                title: Made of
                help: This decides whether it counts as burnt or as landfilled in the end.
                table: accessory_materials
                clause: 11-5
                after: amount
              fossil_carbon: {default: =0 if made_of == 'paper' else None, applies_when: made_of.burns}
              biogenic_carbon: {applies_when: made_of.burns}
            values:
              fossil_carbon_mass: {applies_when: made_of.burns}
              burnable_mass: {title: Mass that burns, formula: discarded, unit: g, applies_when: made_of.burns}
              inert_mass: {title: Mass that does not burn, formula: discarded, unit: g, applies_when: not made_of.burns}
              fossil_discarded: {title: Fossil carbon, formula: fossil_carbon_mass, unit: g, applies_when: own_disposal}
              biogenic_discarded: {title: Biogenic carbon, formula: biogenic_carbon_mass, unit: g, applies_when: own_disposal}
              biogenic_unknown:
                title: Its biogenic carbon is unknown
                formula: made_of in ('paper', 'other_burnable') and not known(biogenic_carbon)
            lines: {disposed: {tags: accessory_waste}}

      packing:
        kind: primary_data
        title: Packing for delivery
        tags: packaging
        help: Pallets, film, separator sheets, cartons and crates in which the bottles reach the filling site.
        ask: Your shipping department
        clause: 7-2 (1) d
        reading: The packing is made, brought to the plant and delivered with the bottles. Its disposal is outside 11-1.
        values:
          mass: {title: Packing carried with one sales unit, formula: sum(items.carried_mass), unit: g}
        rows:
          items:
            kind: [formed_material, bought]
            title: Packing materials
            questions:
              amount:
                title: Mass
                help: Of one pallet, sheet or carton, from its specification or by weighing it.
                unit: [g, kg]
                usual: =0.02 * product.bottle_mass * bottles_packed
              bottles_packed:
                title: Bottles that this amount packs
                help: For a carton of 24 bottles, enter the carton's mass and 24.
                type: number
                positive: true
                after: amount
              trips:
                title: Deliveries that it lasts for
                help: More than 1 only for a pallet or crate that comes back.
                type: number
                at_least: "1"
                default: "1"
                detail: true
                reading: >-
                  The making of a pallet or crate that comes back is spread over its deliveries, and its whole mass is
                  carried each time. F.7 leaves crates and pallets out of the reuse of bottles only.
            values:
              portion: {title: Part for one sales unit, formula: product.bottles / bottles_packed}
              carried_mass: {title: Carried with one sales unit, formula: mass * portion, unit: g}
            scale: portion / trips

  production:
    title: Glass bottle production
    clause: 7-1 (2)
    before_gate: true
    processes:
      plants:
        kind: [suppliers, primary_data]
        title: Glass plants and their inputs
        help: >-
          Enter each plant's totals for one year, from mixing the batch to inspection and packing. They are divided by
          the mass of good bottles. Leave out offices and research, where they can be told apart.
        ask: The plant, from its bills, purchasing and production records
        clause: "7-1 (2), 7-2"
        reading: The PCR sets no coverage for the maker's own plants, so they follow its rule for suppliers.
        questions:
          all_listed: {title: "Are all the plants that make this bottle listed below?"}
          unlisted: {title: This bottle made at other plants}
        values:
          needed: {formula: product.glass_mass + per_unit(finishing.sites.rejects), unit: kg}
        rows:
          sites:
            kind: [site, powered, melting, bottle_works]
            title: Plants
            noun: Plant
            questions:
              volume: {title: This bottle made here}
              output:
                title: Good bottles made
                help: All the bottles that the figures below cover, whether of the plant, a furnace or a line.
                usual: 50000 t
            scale: weight / output
            rows:
              energy:
                at_least: 1
                questions:
                  amount:
                    usual:
                      - =output * unit('L/kg') * (100 if is_gas else 0.05)
                      - =output * 0.3 * unit('kWh/kg')

      finishing:
        kind: primary_data
        title: Work at other sites
        help: >-
          Printing, frosting, coating or other work at another site, your own or a contractor's. If a contractor gives
          no data, enter your own figures for the same work as secondary data.
        ask: The site or the contractor
        clause: "7-1 (2), 7-6"
        questions:
          data_class: {default: primary, detail: true}
        scale: product.glass_mass
        rows:
          sites:
            kind: [site, bottle_works]
            title: Other sites
            at_least: 0
            questions:
              output: {title: Good bottles finished, help: All the bottles that the figures below cover.}
              share:
                title: Share of this product that passes through the site
                help: Leave this blank if every bottle of this type goes there.
                unit: "%"
                positive: true
                default: 100 %
                after: name
              rejects:
                title: Bottles broken or rejected here
                help: The period's total, from the site's inspection records. Enter 0 if there were none.
                unit: [t, kg]
                usual: =0.02 * output
                reading: The plant makes the bottles that are lost at another site too, so they add to its part for one sales unit.
                after: output
            scale: share / output
            checks:
              no_transfer:
                require: count(transfers) > 0
                severity: needs_reason
                at: transfers
                message: Enter the haul that brings the bottles to this site, or say why there is none.

  transport:
    title: Glass bottle transport
    role: delivery
    clause: 7-1 (3)
    processes:
      delivery:
        kind: [routes, primary_data]
        title: Delivery to the filling site
        tags: outbound
        ask: The carrier, or your shipping records
        clause: 7-2 (3)
        reading: The delivery carries the bottles and their packing. The accessories have a haul of their own, as raw materials.
        values: {carried: product.glass_mass + packing.mass}
        rows:
          sites: {scenarios: {transport: [domestic, export]}}

  disposal:
    title: Disposal and recycling
    role: disposal
    clause: "11"
    processes:
      bottle_waste:
        kind: scenario_or_measured
        title: Used bottles
        help: Give the two shares. Each step then follows Annex D, unless you have data of your own for it.
        ask: The publications that Annex D names, or the municipalities
        clause: "11-2, Annex D"
        reading: >-
          Annex D's chart is missing from the text, so the applicant gives the shares and their source. Collected bottles
          take transport A and the municipal centre, and its residue takes transport E and landfill. Bottles thrown away
          take transport C, intermediate processing, transport D and landfill. Recycling earns no credit.
        questions:
          collected_share:
            title: Share collected for recycling
            help: Of all used bottles, by mass, from the source that you name below.
            unit: "%"
            clause: D.1.1
          residue_share:
            title: Share of the collected glass that is sorted out and landfilled
            help: What the recycling centre cannot use, from the same source.
            unit: "%"
            clause: D.1.1
          shares_from:
            title: Where these shares come from
            help: >-
              Annex D names the Glass Bottle Recycling Promoter Association's pamphlet on new recycling indices, and the
              Institute for Policy Sciences' 2004 report on the life cycle of containers and packaging.
            options:
              annex_d: The publications that Annex D names
              measured: Your own data
              other: Another source
            clause: D.1.1
          source: {title: "Source, with its year and page", type: text, clause: D.1.1}
        values:
          collected: {title: Glass collected, formula: product.glass_mass * collected_share, unit: kg}
          residue: {title: Sorting residue, formula: collected * residue_share, unit: kg}
          thrown_away: {title: Glass thrown away, formula: product.glass_mass * (1 - collected_share), unit: kg}
        checks:
          shares_source:
            clause: D.1.1
            require: shares_from != 'other'
            severity: needs_reason
            at: shares_from
            message: These shares are neither your own data nor Annex D's. Say why they are used.
        parts:
          collection:
            kind: dated_haul
            title: Collection for recycling
            questions: {transport: {default: transport_a}}
            scenarios: {transport: transport_a}
            values: {cargo: collected}
          sorting:
            kind: treatment_step
            title: Sorting at the municipal recycling centre
            help: &landfilled_apart Leave the glass that goes to landfill out of the facility's waste, since the shares above count it.
            questions: {method: {default: municipal_centre}}
            scenarios: {method: municipal_centre}
            values: {cargo: collected}
          residue_haul:
            kind: dated_haul
            title: Sorting residue to the landfill
            questions: {transport: {default: transport_e}}
            scenarios: {transport: transport_e}
            values: {cargo: residue}
          refuse_collection:
            kind: dated_haul
            title: Collection as refuse
            questions: {transport: {default: transport_c}}
            scenarios: {transport: transport_c}
            values: {cargo: thrown_away}
          processing:
            kind: treatment_step
            title: Intermediate processing of refuse
            help: *landfilled_apart
            questions: {method: {default: intermediate_processing}}
            scenarios: {method: intermediate_processing}
            values: {cargo: thrown_away}
          refuse_haul:
            kind: dated_haul
            title: Refuse to the landfill
            questions: {transport: {default: transport_d}}
            scenarios: {transport: transport_d}
            values: {cargo: thrown_away}
          landfill:
            title: Landfill of glass
            clause: "11-2, D.1.5"
            given:
              data_class: ='scenario' if shares_from == 'annex_d' else 'primary' if shares_from == 'measured' else 'secondary'
            lines:
              residue: {title: Landfill of the sorting residue, amount: residue, factor: "'waste.landfill'"}
              thrown_away: {title: Landfill of the glass thrown away, amount: thrown_away, factor: "'waste.landfill'"}

      accessory_waste:
        kind: [scenario_or_measured, dated_haul]
        title: Used accessories
        ask: The municipality, if you do not use the scenarios
        clause: "11-2, 11-5"
        applies_when: count(accessories.items) > 0
        questions:
          treatment: {title: Treatment of the accessories, help: Choose the scenario unless you have the municipality's own figures., options: {measured: Your own data on the shares}}
        scenarios: {transport: accessory_haul, treatment: accessory_treatment}
        values: {cargo: accessories.discarded}
        parts:
          period: {applies_when: transport == 'measured' or treatment == 'measured'}
        checks:
          accessories_untreated:
            applies_when: treatment == 'measured'
            require: sum(shares.amount) >= accessories.discarded
            severity: blocks_calculation
            at: shares
            message: Some of the accessories have no treatment. Give shares that add up to 100 % for each material.
        rows:
          shares:
            kind: waste_figures
            title: Treatment of each material
            noun: Share
            applies_when: treatment == 'measured'
            at_least: 1
            given: {amount: =material_mass * share * product.bottles}
            questions:
              made_of: {title: Made of, table: accessory_materials, after: name}
              # The usual landfill factor is for inert waste.
              factor: {default: "=None if treatment == 'landfill' and made_of in ('paper', 'other_burnable') else treatment.factor"}
              share:
                title: Share treated in this way
                help: From the municipality's waste statistics; each material's shares make 100 %.
                unit: "%"
                after: name
            values:
              material_mass:
                title: This material in one bottle's accessories
                formula: sum_if(accessories.items.discarded, accessories.items.made_of, made_of)
                unit: g
              fossil_carbon:
                title: Its fossil carbon content
                formula: >-
                  sum_if(accessories.items.fossil_discarded, accessories.items.made_of, made_of) / material_mass
                  if material_mass > 0 else 0
                unit: "%"
              biogenic_carbon:
                title: Its biogenic carbon content
                formula: sum_if(accessories.items.biogenic_discarded, accessories.items.made_of, made_of) / material_mass
                unit: "%"
                applies_when: treatment == 'incineration' and material_mass > 0 and accessories.biogenic_discarded > 0
            checks:
              shares_above_whole:
                require: sum_if(shares.share, shares.made_of, made_of) <= 1
                severity: blocks_calculation
                at: share
                message: The shares of this material add up to more than 100 %.

      reuse:
        kind: scenario_or_measured
        title: Recovery and washing for reuse
        help: This counts in the figure per use, and not in the footprint. Leave out the making and transport of crates and pallets.
        ask: The bottle washer or the filler, if you do not use the scenarios
        clause: "F.3, F.4, F.7"
        reading: >-
          One reuse is measured, or else is Table F.1 and both hauls of F.7, all on the mass of the bottle. The table's
          water is tap water, its wastewater goes to the sewer, and its oil is converted by the factor's density.
        applies_when: product.returnable
        aside: true
        values:
          cargo: {title: Bottles recovered, formula: product.glass_mass, unit: kg}
        parts:
          recovery:
            kind: dated_haul
            title: Recovery of used bottles
            questions: {transport: {default: reuse_haul}}
            scenarios: {transport: reuse_haul}
            values: {cargo: cargo}
          washing:
            kind: treatment_step
            title: Washing of bottles and crates
            help: Leave the bottles themselves, their caps and their labels out of the washer's waste.
            questions: {method: {default: standard_washing}}
            scenarios: {method: standard_washing}
            values: {cargo: cargo}
          redelivery:
            kind: dated_haul
            title: Washed bottles to the filling site
            questions: {transport: {default: reuse_haul}}
            scenarios: {transport: reuse_haul}
            values: {cargo: cargo}

figures:
  buyer_raw_materials:
    title: Raw material acquisition, as the buyer sees it
    formula: emissions('raw_materials') + emissions('production') + emissions('transport')
    unit: kg
    of: CO2e
    clause: "5-2, Annex E"
  buyer_disposal:
    title: Disposal and recycling, as the buyer sees it
    formula: emissions('disposal')
    unit: kg
    of: CO2e
    clause: "5-2, Annex E"
  footprint_per_reuse:
    title: Recovery and washing, for one reuse
    formula: emissions('reuse')
    unit: kg
    of: CO2e
    clause: F.3
    applies_when: product.returnable
  footprint_per_use:
    title: Footprint per use
    formula: >-
      (buyer_raw_materials + emissions('bottle_waste') + footprint_per_reuse * (product.uses - 1)) / product.uses
      + emissions('accessory_waste')
    unit: kg
    of: CO2e
    clause: F.2
    reading: >-
      The formula stands as printed. It counts the accessories' disposal at every use, but spreads the making of one cap
      and label over all the uses.
    applies_when: product.returnable
  cut_off_share:
    title: Left out, as a share of the life cycle's emissions
    formula: >-
      (per_unit(plants.sites.cut_offs.estimate) + sum(product.cut_offs.estimate))
      / (emissions() + per_unit(plants.sites.cut_offs.estimate) + sum(product.cut_offs.estimate))
    unit: "%"
    clause: 6-5
    reading: The share is the estimate over the counted emissions of all four stages and the estimate together.
    applies_when: sum(plants.sites.cut_offs.estimate) + sum(product.cut_offs.estimate) > 0

documents:
  label:
    title: Carbon footprint label
    help: >-
      The label may stand on shipping cartons, invoices and delivery notes, in catalogues and online.
      It must not be put on the bottle itself.
    clause: "13-1, 13-2"
    statements:
      intermediate_goods: &intermediate_goods {text: Intermediate goods, clause: 13-2}
      reduction: &reduction
        text: >-
          {product.label.reduction} less than the {product.label.earlier_footprint} declared under
          {product.label.earlier_declaration}.
        additional: true
        clause: 13-3 a
        applies_when: product.label.shows_reduction
      by_process: &by_process
        {text: Footprint by process, table: processes, additional: true, clause: 13-3 b, applies_when: product.label.by_process}
      per_use: &per_use
        text: >-
          {footprint_per_use} per use, if the bottle is used {product.uses} times. This spreads the making of one cap
          and label over all the uses.
        additional: true
        clause: 13-3 c
        applies_when: product.returnable and product.label.per_use
      other_display: &other_display
        text: "{product.label.other_display}"
        additional: true
        clause: 13-1
        applies_when: known(product.label.other_display)

  # Each statement's clause holds its field number in Annex E. The dates, the verification ID (1.1), the product's name
  # (1.2), the unit (3.1), the total (3.3), the PCR and the factor set (4) are what every document has.
  disclosure_sheet:
    title: Information Disclosure Sheet
    help: The sheet is always issued, with or without a label, for the companies that fill the bottles.
    clause: "13-1, Annex E"
    statements:
      intermediate_goods: *intermediate_goods
      specifications: {text: "{product.sheet.specifications}", clause: E 1.3}
      company: {text: "{product.sheet.company}", clause: E 2.1, applies_when: known(product.sheet.company)}
      department: {text: "{product.sheet.department}", clause: E 2.1, applies_when: known(product.sheet.department)}
      address: {text: "{product.sheet.address}", clause: E 2.2, applies_when: known(product.sheet.address)}
      phone: {text: "{product.sheet.phone}", clause: E 2.2, applies_when: known(product.sheet.phone)}
      raw_material_subtotal:
        text: "Raw material acquisition stage (raw materials, production and transport of the bottles): {buyer_raw_materials}"
        clause: E 3.2
      disposal_subtotal: {text: "Disposal and recycling stage: {buyer_disposal}", clause: E 3.2}
      accessories: {text: "{accessories.listed}", clause: E 3.4, applies_when: count(accessories.items) > 0}
      no_accessories: {text: No accessories are included., clause: E 3.4, applies_when: count(accessories.items) == 0}
      stages_included:
        text: Glass bottle raw material acquisition, production and transport, and disposal and recycling, are all included.
        clause: E 3.5
      reduction: *reduction
      by_process: *by_process
      per_use: *per_use
      other_display: *other_display
      cut_off:
        text: What is left out (cut off) is estimated at {cut_off_share} of the life cycle's emissions.
        clause: "6-5, E 3.7"
        applies_when: known(cut_off_share)
      design_values:
        text: Design values are used for a new plant or process. The figure will be updated once a year of data exists.
        clause: "6-3, E 3.7"
        applies_when: any(plants.sites.design_values) or any(finishing.sites.design_values)
      remarks: {text: "{product.sheet.remarks}", clause: E 3.7, applies_when: known(product.sheet.remarks)}
