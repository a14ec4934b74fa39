format: 1
id: rice
code: PA-AA-01
title: Non-glutinous rice (Japonica)
summary: Milled rice, wash-free rice included, from the paddy to cooking and the disposal of its package.
issuer: Japan's Carbon Footprint of Products pilot programme
released: 2009-09-04
notice: This PCR expired in March 2012. It is encoded here from a provisional English translation.
standard: TS Q 0010
country: JP
gwp: SAR

declared_unit:
  text: "{product.net_mass} of milled rice"
  clause: 1.1.2
  amount: product.net_mass
  mass: product.net_mass
  fossil_carbon: "0"
  biogenic_carbon: product.net_mass * product.carbon_content if known(product.carbon_content) else None

kinds:
  leg:
    clause: Annex B
    reading: >-
      Fuel is the distance divided by the fuel economy; the text's “multiplying” is a slip. A truck takes the next lower
      load in the table, and a load under the lowest has no factor. Hauls count one way.
    given: {rule: lower_row}
    questions:
      load: {default: 62 %, help: "If you do not know it, the PCR takes 62 %.", clause: "B.3, D.5"}
    checks:
      # Japanese tonne-kilometre factors for trucks and rail hold abroad too (D.5).
      factor_abroad: {applies_when: abroad and not (vehicle.truck or vehicle == 'rail')}
      load_below_table: {clause: D.5}
      fuel_is_primary: {clause: "4.1.1.2, 4.3.1.2"}
  haul:
    kind: explained_legs
    checks: {own_scenario: {clause: "4.1.3.2.1, 4.3.3.2.1"}}
  sharing: {clause: 4.1.2.4}
  located: {checks: {factor_abroad: {clause: Annex D}}}
  formed_material: {checks: {moulding_missing: {clause: D.3}, moulding_twice: {clause: D.3}}}
  substance: {checks: {recycled_input: {clause: "4.1.5, 4.2.5"}}}
  period:
    reading: The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.
  declaration: {questions: {declared_on: {clause: 4.1.2.2}}}
  own_factor:
    clause: "4.1.3.1, Annex D"
    questions:
      sampled:
        title: It is for seed or organic fertiliser, from a sample of its producers
        help: Answer yes if the figure averages only some of the producers.
        type: yes_no
        default: "no"
        clause: 4.1.2.3
        applies_when: factor_class == 'primary'
        after: factor_class
    values:
      enough_coverage: sampled or coverage >= 0.5
    checks:
      own_factor_coverage: {clause: 4.1.2.3}
      sampled_producers:
        clause: "4.1.2.3, 4.1.2.5"
        applies_when: sampled
        require: "False"
        severity: needs_reason
        at: sampled
        message: >-
          Attach the table of the producers' groups, and say why the sample is not biased.
          For organic fertiliser, say too that each area has its own data.

  farm_input:
    kind: material
    scenarios: {transport: farm_inputs}
  site_waste:
    kind: waste
    reading: The PCR has no scenario for carrying a site's waste, so that haul counts where the applicant gives one.
    values: {haul_expected: "False"}
  raw_material_waste:
    kind: site_waste
    help: Only what an outside operator takes away. Straw and husks that are ploughed in, used or sold are not waste.
  raw_material_cut_off:
    kind: cut_off
    clause: 4.1.4
    questions:
      is_fertiliser: {title: It is a fertiliser, type: yes_no}
    checks:
      fertiliser_cut_off:
        require: not is_fertiliser
        at: is_fertiliser
        message: Fertiliser may never be left out. Enter it among the fertilisers.
      raw_material_cut_off:
        applies_when: known(raw_material_cut_off_share)
        require: raw_material_cut_off_share <= cut_off_limit
        at: mass
        message: >-
          The raw materials left out are {raw_material_cut_off_share} of the input mass, fertiliser aside.
          The limit is {cut_off_limit}, so enter some of them.
  outside_sale:
    values:
      allowed: measured_in(ours, 'kg') or measured_in(ours, 'yen')

product:
  clause: "1.1, 3.1"
  ask: Your own product specification
  data: {amount: primary, clause: 4.4.1.2}
  questions:
    gwp:
      clause: 4.1.3.1
      reading: >-
        The PCR names no global warming potentials. The default is the IPCC's second report (CH4 21, N2O 310),
        and a declaration may state a later one. Figures that the PCR gives in CO2e stay as given.
    net_mass:
      title: Rice in one sales unit
      help: For rice sold by weight, enter the weight that the label will speak of, such as 1 kg.
      unit: [kg, g]
      positive: true
      clause: 1.1.2
      usual: 5 kg
    wash_free:
      title: "Is it wash-free rice?"
      help: Wash-free rice needs no rinsing, so less water counts in cooking.
      type: yes_no
      clause: 4.4.3.2.1
    sold_in_stores: {title: "Is it sold in stores?", help: Answer no if it goes straight to consumers., type: yes_no, clause: 1.2.2}
    carbon_content:
      title: Carbon content of the rice
      help: Only for passing the footprint on to buyers. It does not change the result.
      unit: "%"
      optional: true
      detail: true
  parts:
    label:
      kind: additional_information
      clause: "5.2"
      questions:
        by_part: {title: Show the package's part of the footprint, type: yes_no, default: "no", after: by_process}
        shows_farming_reduction: {title: Show the reduction from environment-friendly farming, type: yes_no, default: "no"}
        farming_practice:
          title: The farming practice
          help: One that the agriculture ministry promotes as environment-friendly.
          type: text
          applies_when: shows_farming_reduction
        conventional_footprint:
          title: The footprint without it, for the same declared unit
          help: Work it out with a copy of this declaration that has the usual practice.
          unit: [kg, g, t]
          of: CO2e
          positive: true
          applies_when: shows_farming_reduction
        shows_coverage: {title: Show the share of the rice whose farms gave primary data, type: yes_no, default: "no"}
      values:
        package_footprint:
          title: The package's part of the footprint
          formula: emissions('package') + emissions('package_waste')
          unit: kg
          of: CO2e
          applies_when: by_part
        farming_reduction:
          title: Reduction from the farming practice
          formula: 1 - emissions() / conventional_footprint
          unit: "%"
          applies_when: shows_farming_reduction
      checks:
        no_farming_reduction:
          applies_when: shows_farming_reduction
          require: farming_reduction > 0
          at: conventional_footprint
          message: The footprint is not below the one without this practice, so the label cannot show a reduction.
        farming_baseline:
          applies_when: shows_farming_reduction
          require: "False"
          severity: needs_reason
          at: conventional_footprint
          message: Say how you worked out the footprint without this practice.
  checks:
    unusual_total:
      require: 0.5 * net_mass <= emissions() <= 5 * net_mass
      severity: note
      message: The footprint is outside the usual band for rice, 0.5 to 5 kg CO2e per kg. Check the units of the largest lines.

stages:
  raw_materials:
    title: Raw material acquisition
    clause: "4.1"
    before_gate: true
    processes:
      farms:
        kind: sample
        title: Rice cultivation
        help: Enter each farm's totals for one season. They are divided by its harvest, and weighed by what it supplies.
        ask: The farms or their cooperative, from farming diaries and purchase records
        clause: 4.1.1.1
        data: {amount: primary, clause: 4.1.1.2}
        questions:
          all_listed: {title: "Are all the farms that supply this product listed below?", clause: 4.1.2.3}
          model_case:
            title: "Are any figures from a local model case?"
            help: A standard case of cultivation that a cooperative or a local government publishes counts as primary data.
            type: yes_no
            clause: 4.1.2.1
          model_case_name:
            title: Name and publisher of the model case
            help: As on its cover; the label prints it.
            type: text
            clause: "5.1"
            applies_when: model_case
        values:
          needed: {title: Harvested rice for one declared unit, formula: per_unit(dryers.sites.input), unit: kg}
          by_district: {formula: "True", clause: 4.1.2.5}
          usual_yield: {title: Usual yield of one season, formula: "530 * unit('kg/10a')", unit: kg/10a}
          seasons:
            title: Seasons counted
            formula: meanwhile(either(period.seasons, 1), meanwhile(period.likely_seasons, 1))
            clause: 4.1.2.2
        checks:
          sampling: {clause: 4.1.2.3}
        parts:
          period:
            kind: period
            title: Growing season of the data
            clause: 4.1.2.2
            reading: >-
              The latest season, or the one before it, ended within the two years before the declaration.
              A period longer than 53 weeks is an average of the seasons before those, and ended within three years.
            questions:
              crop_index:
                title: Crop index of the two latest seasons, the higher
                help: The agriculture ministry's index, where a normal year is 100.
                type: number
                positive: true
                applies_when: not right_length
              seasons:
                title: Seasons added up in the farms' figures
                help: Enter 3 if each figure is the sum of three seasons, and 1 if it is their average.
                reading: >-
                  Where seasons are added up, whatever is counted per area and season counts once for each season.
                  Until this is answered, the number is estimated from the dates and the yield.
                type: number
                at_least: "1"
                at_most: "20"
                applies_when: not right_length
            values:
              # A season takes over three months, so the second fits in after a year and a quarter.
              years: {title: Length in years, formula: length / unit('year')}
              seasons_spanned:
                title: Seasons within the period
                formula: >-
                  1 if years < 1.25 else 2 if years < 2.25 else 3 if years < 3.25 else 4 if years < 4.25 else
                  5 if years < 5.25 else 6 if years < 6.25 else 7 if years < 7.25 else 8 if years < 8.25 else
                  9 if years < 9.25 else 10
              likely_seasons:
                title: Seasons that the dates and the yield suggest
                formula: >-
                  seasons_spanned if sum(sites.harvest) / sum(sites.area) > usual_yield * seasons_spanned ** 0.5 else 1
              oldest: (731 if right_length else 1096) * unit('day')
              right_length: length <= 371 * unit('day')
            checks:
              period_length: {applies_when: "False"}
              poor_harvest:
                applies_when: not right_length
                require: crop_index <= 95
                at: crop_index
                message: Several seasons may be averaged only where the crop index is 95 or lower. Use one season.
        rows:
          sites:
            kind: site
            title: Farms
            noun: Farm
            questions:
              volume: {title: Supplied for this product, help: The part of the harvest that went into this product.}
              district: {clause: 4.1.2.5}
              area:
                title: Area planted
                help: All the paddies that gave the harvest, from the farming diary or the field register. Give one season's area.
                unit: [ha, 10a, a, m2]
                positive: true
                after: name
              harvest:
                title: Harvest
                help: The whole harvest before drying, with what the household keeps.
                unit: [kg, t]
                positive: true
                usual: =cropped * usual_yield
                after: name
              straw_sold:
                title: Straw and husks sold
                help: They take no share of the emissions.
                unit: [kg, t]
                optional: true
                detail: true
            values:
              weight: {title: Farm's weight by supply, clause: 4.1.2.3}
              nitrogen: {title: Nitrogen applied, formula: sum(fertilisers.nitrogen_mass), unit: kg}
              cropped: {title: Area over all the seasons, formula: area * seasons, unit: ha, clause: "4.1.2.2, 4.1.3.1"}
              season_yield: {title: Yield of one season, formula: harvest / cropped, unit: kg/10a}
            scale: weight / harvest
            checks:
              added_up: {clause: 4.1.2.1}
              supplied_above_harvest:
                applies_when: weighed
                require: volume <= harvest
                at: volume
                message: The farm supplies more than it harvests. Check both figures.
              season_yield:
                clause: 4.1.2.2
                applies_when: known(period.seasons)
                require: 0.6 <= season_yield / usual_yield <= 1.6
                severity: needs_reason
                at: harvest
                message: >-
                  This is {season_yield} in each season, and {usual_yield} is usual. Check the number of seasons added up,
                  and that the area is one season's, or say why.
              second_crop:
                clause: 4.1.2.2
                applies_when: period.right_length
                require: season_yield <= 1.6 * usual_yield
                severity: needs_reason
                at: area
                message: >-
                  This is {season_yield}, and {usual_yield} is usual for one crop. If a paddy gave two crops in the period,
                  count its area twice. Otherwise check both figures, or say why.
            parts:
              methane:
                title: Methane from the paddy
                help: Carbon that the soil stores is left out, and so is the CO2 from rotting straw.
                clause: 4.1.3.1
                data: {amount: [primary, secondary, scenario], clause: 4.1.1.3}
                questions:
                  method:
                    title: Method
                    help: Flooded paddies give off methane; choose the national factor if you have no field data.
                    options:
                      average: The national factor per area
                      regional: The inventory's formula by region and water management
                      measured: Measured in the field
                  paddy:
                    title: Region and water management
                    help: The farming diary shows whether the paddy was drained in mid-season.
                    table: paddies
                    applies_when: method == 'regional'
                  organic_input:
                    title: Carbon in straw and compost worked in
                    help: The mass worked into the soil in one season times its carbon content, which an extension office can tell you.
                    unit: [kg/ha, kg/10a]
                    of: C
                    applies_when: method == 'regional'
                    usual: 2000 kg/ha
                  measured:
                    title: Methane over the season
                    help: The total for the whole area planted, from the measurement report. If you add up several seasons, add up this too.
                    unit: [kg, t]
                    of: CH4
                    applies_when: method == 'measured'
                lines:
                  average: {title: Paddy methane, amount: cropped, factor: "'paddy.methane'", biogenic: true, applies_when: method == 'average'}
                  soil: {title: "Paddy methane, from the soil", amount: cropped, factor: paddy.base, biogenic: true, applies_when: method == 'regional'}
                  organic:
                    title: Paddy methane, from organic matter
                    amount: cropped * organic_input
                    factor: paddy.organic
                    biogenic: true
                    applies_when: method == 'regional'
                  measured: {title: Paddy methane, amount: measured, flow: "'CH4_biogenic'", applies_when: method == 'measured'}
              nitrous_oxide:
                title: Nitrous oxide from fertiliser
                clause: 4.1.3.1
                data: {amount: [primary, secondary, scenario], clause: 4.1.1.3}
                questions:
                  method:
                    title: Method
                    help: Fertiliser nitrogen gives off this gas; choose the inventory's factor unless it was measured.
                    options:
                      inventory: The national inventory's factor, on the nitrogen applied
                      measured: Measured in the field
                  measured:
                    title: Nitrous oxide over the season
                    help: The total for the whole area planted, from the measurement report. If you add up several seasons, add up this too.
                    unit: [kg, g]
                    of: N2O
                    applies_when: method == 'measured'
                lines:
                  inventory: {title: Fertiliser nitrous oxide, amount: nitrogen, factor: "'paddy.nitrous_oxide'", applies_when: method == 'inventory'}
                  measured: {title: Fertiliser nitrous oxide, amount: measured, flow: "'N2O'", applies_when: method == 'measured'}
            rows:
              seed:
                kind: farm_input
                title: Seed
                noun: Seed
                help: Seed that the farm grows itself needs no row, if its fuel and power are entered below.
                questions:
                  factor: {default: pcr.rice_seed, category: printed}
                  amount: {unit: [kg, g, t], usual: =0.007 * harvest}
              fertilisers:
                kind: farm_input
                title: Fertilisers
                noun: Fertiliser
                help: Straight, compound and organic fertilisers, compost and manure among them.
                clause: "3.3, 4.1.1.1"
                questions:
                  factor: {category: material/fertiliser, applies_when: not by_nutrient}
                  amount: {unit: [kg, t], usual: =0.08 * harvest}
                  nitrogen: {title: Nitrogen content, help: The first of the three numbers on the bag., unit: "%", after: amount, usual: 10 %}
                  by_nutrient:
                    title: Work out its manufacture from the nutrients
                    help: Answer yes if no factor fits this fertiliser and you know the three numbers on its bag.
                    type: yes_no
                    default: "no"
                    detail: true
                  phosphate:
                    title: Phosphate content
                    help: The second of the three numbers on the bag.
                    unit: "%"
                    of: P2O5
                    applies_when: by_nutrient
                    after: amount
                  potash:
                    title: Potash content
                    help: The third of the three numbers on the bag.
                    unit: "%"
                    of: K2O
                    applies_when: by_nutrient
                    after: amount
                values:
                  nitrogen_mass: {title: Nitrogen in the fertiliser, formula: mass * nitrogen, unit: kg}
                  compound:
                    title: It holds two nutrients or more
                    formula: nitrogen + phosphate + potash > max(nitrogen, phosphate, potash)
                    clause: 3.3.2
                    applies_when: by_nutrient
                lines:
                  made: {applies_when: not by_nutrient}
                  nitrogen:
                    title: Manufacture, nitrogen
                    amount: nitrogen_mass
                    factor: "'nutrient.compound.n' if compound else 'nutrient.n'"
                    applies_when: by_nutrient and nitrogen > 0
                  phosphate:
                    title: Manufacture, phosphate
                    amount: mass * phosphate
                    factor: "'nutrient.compound.p2o5' if compound else 'nutrient.p2o5'"
                    applies_when: by_nutrient and phosphate > 0
                  potash:
                    title: Manufacture, potash
                    amount: mass * potash
                    factor: "'nutrient.compound.k2o' if compound else 'nutrient.k2o'"
                    applies_when: by_nutrient and potash > 0
                checks:
                  no_nutrient:
                    applies_when: by_nutrient
                    require: nitrogen + phosphate + potash > 0
                    severity: blocks_calculation
                    at: by_nutrient
                    message: With none of the three nutrients, its manufacture would count nothing. Choose a factor for it.
                  nutrients_above_whole:
                    applies_when: by_nutrient
                    require: nitrogen + phosphate + potash <= 1
                    severity: blocks_calculation
                    at: potash
                    message: The three nutrients together are more than 100 %.
              pesticides:
                kind: farm_input
                title: Agricultural chemicals
                noun: Chemical
                questions:
                  factor: {category: material/pesticide}
                  amount: {usual: =0.003 * harvest}
              materials:
                kind: formed_material
                title: Cultivation and packing materials
                help: Seedling trays, sheets, bags and the like. Leave out what lasts for years, and the packing of what you buy.
                questions: {amount: {usual: =0.003 * harvest}}
                scenarios: {transport: farm_inputs}
              energy:
                kind: energy
                questions:
                  amount: {usual: ["=None if is_gas else harvest * 0.01 * unit('L/kg')", "=harvest * 0.03 * unit('kWh/kg')"]}
                checks: {own_power: {clause: 4.1.2.6}}
              water: {kind: water, title: Tap water, help: Irrigation and well water need no row., questions: {source: {only: [tap, well]}}}
              waste: {kind: raw_material_waste}
              cut_offs: {kind: raw_material_cut_off}
          unlisted: {title: Farms outside the sample, clause: 4.1.2.5}
          strata: {clause: 4.1.2.3}

      farm_to_dryer:
        kind: routes
        title: Transport from farm to dryer
        ask: The farms or the drying facility
        clause: 4.1.1.1
        reading: This haul carries the dryer's input, the rice before drying.
        data: {amount: primary, clause: 4.1.1.2}
        values: {carried: per_unit(dryers.sites.input)}
        checks: {coverage: {clause: 4.1.2.3}}
        parts: {period: {clause: 4.1.2.2}}
        rows: {sites: {scenarios: {transport: farm_to_dryer}}}

      dryers:
        kind: sample
        title: Drying and preparation for shipping
        help: Enter each facility's totals for one year.
        ask: The drying facility, from its bills and intake records
        clause: 4.1.1.1
        data: {amount: primary, clause: 4.1.1.2}
        questions:
          all_listed: {title: "Are all the drying facilities listed below?", clause: 4.1.2.3}
        values:
          needed: {title: Dried rice for one declared unit, formula: per_unit(mills.sites.husked), unit: kg}
        checks: {sampling: {clause: 4.1.2.3}}
        parts: {period: {kind: period, clause: 4.1.2.2}}
        rows:
          sites:
            kind: site
            title: Drying facilities
            noun: Facility
            questions:
              volume: {title: Supplied for this product}
              input: {title: "Rice taken in, before drying", help: On the same basis as the farms' harvest., unit: [kg, t], positive: true, after: name}
              output:
                title: Husked rice shipped
                help: All that the facility shipped in the period, from its shipping records.
                unit: [kg, t]
                positive: true
                after: name
                usual: =input
              husks_sold: {title: Husks sold, help: They take no share of the emissions., unit: [kg, t], optional: true, detail: true}
            scale: weight / output
            checks:
              added_up: {clause: 4.1.2.1}
              output_above_input:
                require: output <= input
                at: output
                message: More comes out than goes in. Check both figures.
              supplied_above_output:
                applies_when: weighed
                require: volume <= output
                at: volume
                message: This is more than the site's whole output. Check both figures.
            rows:
              energy:
                kind: energy
                questions:
                  amount: {usual: ["=None if is_gas else output * 0.02 * unit('L/kg')", "=output * 0.04 * unit('kWh/kg')"]}
                checks: {own_power: {clause: 4.1.2.6}}
              sacks:
                kind: formed_material
                title: Sacks and other packing
                reading: The PCR names no scenario for the dryer's sacks. They may use the 500 km one for other inputs.
                scenarios: {transport: mill_inputs}
                questions: {amount: {usual: =0.007 * output}}
              waste: {kind: raw_material_waste}
              cut_offs: {kind: raw_material_cut_off}
          unlisted: {title: Facilities outside the sample, clause: 4.1.2.3}
          strata: {clause: 4.1.2.3}

      dryer_to_mill:
        kind: routes
        title: Transport from dryer to mill
        ask: The carrier, or your purchasing records
        clause: 4.1.1.1
        reading: This haul carries the mill's input of husked rice, without its sacks.
        data: {amount: primary, clause: 4.1.1.2}
        values: {carried: per_unit(mills.sites.husked)}
        checks: {coverage: {clause: 4.1.2.3}}
        parts: {period: {clause: 4.1.2.2}}
        rows: {sites: {scenarios: {transport: dryer_to_mill}}}

      package:
        title: The retail package
        tags: packaging
        help: The bag and all that is enclosed with it, for one sales unit. Its delivery and disposal follow from this.
        ask: Your packaging supplier, or the package's specification
        clause: "1.1.1, 4.1.1.1"
        reading: The bag belongs to raw material acquisition, and the allocation to bran does not apply to it.
        data: {amount: primary, clause: "4.2.1.2, 4.5.1.2"}
        values:
          mass: {title: Mass of the package, formula: sum(components.mass), unit: g}
        rows:
          components:
            kind: [packaging, supplier_disposal]
            title: Parts of the package
            noun: Part
            scenarios: {transport: mill_inputs}
            questions: {amount: {title: Mass, help: "For one sales unit, from the package's specification or by weighing it.", usual: =0.004 * product.net_mass}}
            # The mass above is one sales unit's, so no truck's fuel moved that alone.
            rows: {legs: {given: {fuel_covers: load}}}

  production:
    title: Production
    clause: "4.2"
    before_gate: true
    processes:
      mills:
        kind: suppliers
        title: Milling
        help: Enter each mill's totals for one year.
        ask: The mill, from its bills and production records
        clause: 4.2.1.1
        data: {amount: primary, clause: 4.2.1.2}
        questions:
          all_listed: {title: "Are all the mills that make this product listed below?", clause: 4.2.2.3}
          unlisted: {title: This product made at other mills}
        values:
          needed: {title: Milled rice in one declared unit, formula: product.net_mass, unit: kg}
        parts: {period: {kind: period, clause: 4.2.2.2}}
        checks:
          coverage: {clause: 4.2.2.3}
          production_cut_off:
            clause: 4.2.4
            applies_when: known(production_cut_off_share)
            require: production_cut_off_share <= cut_off_limit
            message: >-
              The inputs left out are {production_cut_off_share} of the production stage's emissions.
              The limit is {cut_off_limit}, so enter some of them.
        rows:
          sites:
            kind: [site, powered, co_product_limit]
            title: Mills
            noun: Mill
            questions:
              volume: {title: This product made here}
              husked:
                title: Husked rice taken in
                help: All that the mill took in during the period, from its intake records.
                unit: [kg, t]
                positive: true
                after: name
              milled:
                title: Milled rice made
                help: All that the mill made from that husked rice, from its production records.
                unit: [kg, t]
                positive: true
                after: name
                usual: =husked
              bran:
                title: Bran made
                help: Only what is sold, from the mill's sales records; enter 0 if there is none.
                unit: [kg, t]
                after: name
                usual: =0.1 * husked
              other_products:
                title: Cracked rice and other co-products
                help: Only what is sold, from the mill's sales records; enter 0 if there is none.
                unit: [kg, t]
                after: name
              own_share:
                title: Milled rice's share, on another basis
                help: Leave this blank to use the PCR's allocation.
                unit: "%"
                positive: true
                optional: true
                detail: true
                clause: 4.2.2.4
            values:
              allocation:
                title: Milled rice's share of the mill's products
                formula: either(own_share, milled / (milled + other_products + bran_value * bran))
                unit: "%"
                clause: 4.2.2.4
                reading: >-
                  Co-products count by mass, and bran at 0.052 of its mass. The share applies to the husked rice with all
                  that lies upstream, and to the mill's own burdens.
              weighted_allocation: {title: Share × weight, formula: allocation * weight}
            scale: allocation * weight / milled
            checks:
              added_up: {clause: 4.2.2.1}
              large_co_products: {clause: 4.2.2.4, at: other_products}
              output_above_input:
                require: milled + bran + other_products <= husked
                at: milled
                message: More comes out than goes in. Check the figures.
              supplied_above_output:
                applies_when: weighed
                require: volume <= milled
                at: volume
                message: This is more than the site's whole output. Check both figures.
              allocation:
                clause: 4.2.2.4
                require: not known(own_share)
                severity: needs_reason
                at: own_share
                message: This is not the basis of allocation that the PCR sets. Say why it suits better.
            rows:
              energy:
                kind: energy
                questions:
                  amount: {usual: "=milled * 0.06 * unit('kWh/kg')"}
                checks: {own_power: {clause: 4.2.2.6}}
                parts: {sharing: {clause: 4.2.2.4}}
              water: {kind: water, questions: {amount: {usual: "=milled * unit('L/kg')"}}, parts: {sharing: {clause: 4.2.2.4}}}
              materials:
                kind: formed_material
                title: Other materials
                help: What the mill uses up, other than rice and the retail package.
                reading: Their manufacture and transport count in the production stage, where 4.2.4 weighs them.
                scenarios: {transport: mill_inputs}
              waste:
                kind: site_waste
                help: Only what an outside operator takes away, the husked rice's sacks included. What is sold is not waste.
                questions: {amount: {usual: =0.005 * milled}}
                parts: {sharing: {clause: 4.2.2.4}}
              cut_offs:
                kind: cut_off
                clause: 4.2.4
                questions:
                  is_essential: {title: It is husked rice or packaging, type: yes_no}
                checks:
                  essential_cut_off:
                    require: not is_essential
                    at: is_essential
                    message: Husked rice and packaging may never be left out.

  distribution:
    title: Distribution and sales
    clause: "4.3"
    processes:
      transport_materials:
        title: Materials for transport
        help: Cartons, outer bags and film that are thrown away on arrival.
        ask: Your shipping department
        clause: 4.3.1.1
        data: {amount: primary, clause: 4.3.1.2}
        rows:
          materials:
            kind: formed_material
            reading: These may reach the mill by the 500 km scenario for its inputs.
            scenarios: {transport: mill_inputs}
            questions:
              amount: {usual: =0.01 * product.net_mass * units_packed}
              units_packed:
                title: Sales units that this amount serves
                help: For a carton of four bags, enter the carton's mass and 4.
                type: number
                positive: true
                after: amount
            values:
              portion: {title: Part for one sales unit, formula: 1 / units_packed}
            scale: portion
            parts:
              disposal:
                kind: waste
                title: Its disposal at the store
                replaceable: false
                clause: "1.2.2, 4.3.1.1"
                reading: This disposal belongs to the sale in stores, so it is left out where there is no such sale.
                applies_when: product.sold_in_stores
                given: {amount: =mass, name: =None, shared: "no"}
                scenarios: {transport: store_waste}

      delivery:
        kind: routes
        title: Transport from mill to store or consumer
        tags: outbound
        help: The load is the rice, its package and the materials for transport. Warehousing on the way is left out.
        ask: The carrier, or your shipping records
        clause: 4.3.1.1
        data: {amount: primary, clause: 4.3.1.2}
        values: {carried: product.net_mass + package.mass + per_unit(transport_materials.materials.mass)}
        checks: {coverage: {clause: 4.3.2.3.1}}
        parts: {period: {clause: 4.3.2.2}}
        rows:
          sites:
            scenarios: {transport: mill_to_store}
            rows: {legs: {parts: {sharing: {kind: outside_sale, clause: 4.3.2.4.1}}}}

      sale:
        title: Sale in stores
        replaceable: false
        ask: Your sales department, or the stores
        clause: 4.3.1.1
        applies_when: product.sold_in_stores
        questions:
          method: {title: Emissions of the store, help: Choose the scenario unless the stores have given you their energy bills., options: {measured: The stores' own data}}
        scenarios: {method: store_average}
        parts:
          stores:
            kind: suppliers
            title: Stores' own data
            applies_when: method == 'measured'
            data: {amount: [primary, secondary], clause: 4.3.1.3}
            questions:
              all_listed: {title: "Are all the stores listed below?", clause: 4.3.2.3.2}
              unlisted: {title: This product sold in other stores}
            values:
              needed: {title: Milled rice in one declared unit, formula: product.net_mass, unit: kg}
            checks: {coverage: {clause: 4.3.2.3.2}}
            parts: {period: {kind: period, clause: 4.3.2.2}}
            rows:
              sites:
                kind: site
                title: Stores
                noun: Store
                questions:
                  volume: {title: This product sold here, applies_when: "True"}
                scale: weight / volume
                rows:
                  energy:
                    kind: energy
                    at_least: 1
                    questions: {shared: {default: "yes", detail: false}}
                    checks: {own_power: {clause: 4.3.2.6}}
                    parts: {sharing: {kind: outside_sale, clause: 4.3.2.4.2}}

  use:
    title: Use and maintenance
    help: Cooking follows the PCR's scenario, so there is nothing to enter. Keeping rice at home adds nothing.
    clause: "4.4"
    processes:
      cooking:
        title: Cooking
        clause: 4.4.3.2.1
        data: {amount: scenario, factor: secondary, clause: 4.4.1.4}
        given: {data_class: scenario}
        lines:
          electricity: {title: Rice cooker, amount: product.net_mass * cooking_power, factor: "'electricity.grid'"}
          cooking_water: {title: Water for cooking, amount: product.net_mass * cooking_water, factor: "'water.tap'"}
          washing_water:
            title: Water for washing
            amount: product.net_mass * washing_water
            factor: "'water.tap'"
            applies_when: not product.wash_free
          sewage:
            title: Wastewater from washing
            amount: product.net_mass * washing_water
            factor: "'water.sewage'"
            applies_when: not product.wash_free

  disposal:
    title: Disposal and recycling
    role: disposal
    clause: "4.5"
    processes:
      package_waste:
        kind: haul
        title: Disposal of the package
        replaceable: false
        help: The whole package is thrown away at home. Recycling adds nothing and earns no credit.
        ask: The municipality, if you do not use the scenarios
        clause: 4.5.1.1
        applies_when: count(package.components) > 0
        data: {amount: primary, clause: 4.5.1.2}
        questions:
          treatment: {title: Treatment, help: Choose the scenario unless you have the municipality's own figures., options: {measured: Your own data on the shares}}
        scenarios: {transport: household_waste, treatment: municipal_treatment}
        values:
          discarded: {title: Package thrown away, formula: sum(package.components.discarded), unit: g, clause: 4.5.2.1}
          cargo: discarded
          fossil_carbon: {title: Fossil carbon in the package, formula: sum(package.components.fossil_carbon_mass), unit: g}
          biogenic_carbon: {title: Biogenic carbon in the package, formula: sum(package.components.biogenic_carbon_mass), unit: g}
        parts:
          shares:
            kind: waste_shares
            clause: 4.5.2.4
            applies_when: treatment == 'measured'
            data: {amount: [primary, secondary], clause: 4.5.1.3}
          period: {kind: period, clause: 4.5.2.2, applies_when: treatment == 'measured' or transport == 'measured'}
        rows:
          legs: {given: {fuel_covers: load, shared: "no"}, clause: 4.5.2.4}

figures:
  milled_rice_share:
    title: Milled rice's share of the mill's burdens
    formula: sum(mills.sites.weighted_allocation)
    unit: "%"
    clause: 4.2.2.4
  footprint_per_kg: {title: Footprint per kg of rice, formula: emissions() / product.net_mass, unit: kg/kg, of: CO2e, clause: 1.1.2}
  raw_material_cut_off_share:
    title: Raw materials left out, by mass
    formula: >-
      (per_unit(farms.sites.cut_offs.mass) + per_unit(dryers.sites.cut_offs.mass))
      / (per_unit(farms.sites.cut_offs.mass) + per_unit(dryers.sites.cut_offs.mass)
      + per_unit(farms.sites.seed.mass) + per_unit(farms.sites.pesticides.mass) + per_unit(farms.sites.materials.mass)
      + per_unit(dryers.sites.sacks.mass) + package.mass)
    unit: "%"
    clause: 4.1.4
    reading: >-
      The input mass is that of seed, chemicals, materials, sacks and the package, with what is left out.
      Fertiliser, fuel, water and the rice itself are outside it.
    applies_when: sum(farms.sites.cut_offs.mass) + sum(dryers.sites.cut_offs.mass) > 0
  production_cut_off_share:
    title: Production inputs left out, by emissions
    formula: per_unit(mills.sites.cut_offs.estimate) / (emissions('production') + per_unit(mills.sites.cut_offs.estimate))
    unit: "%"
    clause: 4.2.4
    reading: The share is the estimate over the stage's counted emissions and the estimate together.
    applies_when: sum(mills.sites.cut_offs.estimate) > 0

documents:
  label:
    title: Carbon footprint label
    help: >-
      Packaged rice carries the label on its package. It may also stand at the point of sale, in brochures and online,
      which is where it goes for rice sold by weight.
    clause: "5.1"
    statements:
      period:
        text: Primary data on rice cultivation were collected from {farms.period.start} to {farms.period.end}.
        clause: "5.1"
      cooking: {text: The figure includes the emissions from cooking., clause: "5.1"}
      model_case:
        text: "A local model case of cultivation is used as primary data: {farms.model_case_name}."
        clause: "5.1"
        applies_when: farms.model_case
      reduction:
        text: >-
          {product.label.reduction} less than the {product.label.earlier_footprint} declared under
          {product.label.earlier_declaration}.
        additional: true
        clause: "5.2"
        applies_when: product.label.shows_reduction
      farming_reduction:
        text: >-
          {product.label.farming_reduction} less than the {product.label.conventional_footprint} without this
          environment-friendly practice: {product.label.farming_practice}.
        additional: true
        clause: "5.2"
        applies_when: product.label.shows_farming_reduction
      by_process: {text: Footprint by process, table: processes, additional: true, clause: "5.2", applies_when: product.label.by_process}
      by_part:
        text: The package accounts for {product.label.package_footprint} of the figure.
        additional: true
        clause: "5.2"
        reading: The product's parts are the rice and its package. The package's part is its making, delivery to the mill and disposal.
        applies_when: product.label.by_part
      coverage:
        text: Farms that gave primary data supply {farms.coverage} of the rice.
        additional: true
        clause: "5.2"
        reading: The ratio of primary data from production sites is the share of the rice that the measured farms supply.
        applies_when: product.label.shows_coverage
