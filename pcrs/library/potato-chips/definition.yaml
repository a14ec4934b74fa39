format: 1
id: potato-chips
code: PA-AG-01
title: Potato chips (from domestic potatoes of contracted farmers)
summary: Chips cut from whole Japanese potatoes, from the field to the store and the disposal of the bag.
issuer: Japan's Carbon Footprint of Products pilot programme
released: 2009-11-30
notice: This PCR expired in March 2012. It is encoded here from a provisional English translation.
standard: TS Q 0010
country: JP
gwp: SAR

declared_unit:
  text: 1 sales unit with {product.net_mass} of chips
  clause: "1.1"
  amount: product.net_mass
  mass: product.net_mass
  fossil_carbon: "0"
  biogenic_carbon: product.net_mass * product.carbon_content if known(product.carbon_content) else None

product:
  clause: "1.1, 3.1"
  ask: Your own product specification
  questions:
    gwp:
      reading: The PCR names no basis. Its 3.02 kg CO2e per kg of nitrogen fits the IPCC's second report, and stays as printed.
    net_mass:
      title: Chips in one sales unit
      help: The net content printed on the bag.
      unit: [g, kg]
      positive: true
      clause: "1.1"
      usual: 70 g
    list_price:
      title: List price of one sales unit
      help: The maker's suggested retail price. The scenarios for the warehouse and the store rest on it.
      unit: yen
      positive: true
      clause: 4.3.2.2
      usual: "=net_mass * 2000 * unit('yen/kg')"
    sliced: {title: "Are the chips cut from whole potatoes?", help: Answer no if they are formed from flakes or powder., type: yes_no, clause: "3.1"}
    contracted: {title: "Do all the potatoes come from contracted farmers in Japan?", type: yes_no, clause: "1.1"}
    carbon_content:
      title: Carbon content of the chips
      help: Only for passing the footprint on to buyers. It does not change the result.
      unit: "%"
      optional: true
      detail: true
  parts:
    promotion:
      title: Promotion with more content
      help: A larger pack that is sold for a short time under the same name. It is verified together with this declaration.
      clause: "5.2"
      questions:
        planned: {title: "Is such a promotion planned?", type: yes_no, default: "no"}
        larger_mass:
          title: Chips in the larger pack
          help: The net content printed on the bag.
          unit: [g, kg]
          positive: true
          applies_when: planned
          usual: =net_mass
      checks:
        not_larger:
          applies_when: planned
          require: larger_mass > net_mass
          at: larger_mass
          message: The larger pack must hold more than the usual {net_mass}.
    label:
      kind: additional_information
      clause: "5.3"
      questions:
        by_component: {title: "Show the footprint of contents, film and cardboard", type: yes_no, default: "no", after: by_process}
        per_weight: {title: Show the footprint per 100 g, type: yes_no, default: "no", after: by_process}
        per_inner_pack: {title: Show the footprint per inner pack, type: yes_no, default: "no", after: by_process}
        inner_packs: {title: Inner packs in one sales unit, type: number, at_least: "1", applies_when: per_inner_pack, after: per_inner_pack}
  checks:
    formed_chips:
      clause: "3.1"
      require: sliced
      at: sliced
      message: This PCR does not cover chips formed from ground potatoes.
    other_potatoes:
      require: contracted
      at: contracted
      message: This PCR covers only chips made from the potatoes of contracted farmers in Japan.
    unusual_total:
      require: 2 * net_mass <= emissions() <= 15 * net_mass
      severity: note
      message: The footprint is outside the usual band for chips, 2 to 15 kg CO2e per kg. Check the units of the largest lines.

stages:
  raw_materials:
    title: Raw material acquisition
    help: Vegetable oil and flavourings count in this stage too. Enter them with the plant that uses them.
    clause: "4.1"
    before_gate: true
    processes:
      potatoes:
        title: Potatoes
        help: Use data on cultivation and storage, or one factor that covers both.
        ask: Your potato buyers
        clause: 4.1.3.1
        questions:
          method:
            title: Data on the potatoes
            help: Choose the one factor if the farms cannot give you their records.
            options:
              cultivation: Figures on cultivation and storage
              factor: One secondary factor for potatoes
          stored:
            title: "Are any of them stored before they go to the plant?"
            help: Answer yes if they wait in a storage facility, whose energy and losses then count.
            type: yes_no
            applies_when: method == 'cultivation'
          factor:
            title: Emission factor
            help: Leave this blank to use the programme's factor for potatoes.
            type: factor
            category: material
            default: material.potato
            applies_when: method == 'factor'
        values:
          delivered: {title: Potatoes delivered for one sales unit, formula: per_unit(plants.sites.potatoes_used), unit: g}
        lines:
          produced:
            title: Potatoes, grown and stored
            reading: The one factor stands for all of cultivation and storage, mulch and seed potatoes included. The haul still counts.
            amount: delivered
            factor: factor
            data_class: primary
            factor_classes: secondary
            applies_when: method == 'factor'

      cultivation:
        kind: suppliers
        title: Potato cultivation
        help: Enter the totals of each farm, or group of farms, for one season. They are divided by its harvest.
        ask: The farms or their cooperative, from farming diaries and purchase records
        clause: 4.1.1.1.1
        applies_when: potatoes.method == 'cultivation'
        data: {amount: [primary, secondary], clause: 4.1.1.3.1}
        questions:
          from_hokkaido:
            title: "Do figures from Hokkaido stand for all your suppliers?"
            help: The PCR allows this, since Hokkaido grows about nine tenths of Japan's potatoes for processing.
            type: yes_no
            clause: "4.1.2.4, B.1"
          all_listed:
            title: "Are all the farms that supply this product listed below?"
            clause: 4.1.2.3
            applies_when: not from_hokkaido
            after: from_hokkaido
          unlisted: {applies_when: has_rest, after: all_listed}
          seed_method:
            title: Seed potatoes
            help: Keep the PCR's assumption unless every farm has recorded its seed potatoes.
            options:
              tenth: A tenth of the emissions of cultivation, as the PCR assumes
              own: Each farm's amount, with a factor
            default: tenth
            clause: 4.1.3.1
            detail: true
        values:
          needed:
            title: Harvested potatoes for one sales unit
            formula: per_unit(storage.sites.input) if potatoes.stored else potatoes.delivered
            unit: g
          has_rest: {title: Some farms have no data, formula: not from_hokkaido and not all_listed}
          weighed: count(sites) > 1 or has_rest
          coverage: sum(sites.volume) / (sum(sites.volume) + unlisted) if has_rest else 1
          bought_in_hokkaido:
            title: Potatoes bought in Hokkaido
            formula: sum(plants.sites.potatoes_used) * sum(potato_supply.sites.hokkaido_share)
            unit: t
        lines:
          seed_potatoes:
            title: Seed potatoes
            clause: "4.1.3.1, B.3"
            reading: >-
              Seed potatoes add a tenth of all the other cultivation lines, once: inputs and their transport, mulch, energy,
              field emissions and waste. Storage and the haul to the plant are outside it.
            amount: seed_share
            share_of: growing
            data_class: scenario
            applies_when: seed_method == 'tenth'
        checks:
          coverage: {clause: 4.1.2.3}
          hokkaido_coverage:
            clause: "4.1.2.3, 4.1.2.4"
            reading: >-
              Figures from Hokkaido may stand for all suppliers. Where they are primary data and their harvest is under half
              of what is bought in Hokkaido, the applicant says why they are typical.
            applies_when: from_hokkaido and data_class == 'primary'
            require: sum(sites.harvest) >= threshold * bought_in_hokkaido
            severity: needs_reason
            at: from_hokkaido
            message: These farms harvest less than half of the {bought_in_hokkaido} bought in Hokkaido. Say why they are typical.
        parts:
          period:
            kind: period
            title: Growing season of the data
            clause: 4.1.2.2
            reading: >-
              The latest season, or the one before it, ended within the two years before the declaration.
              A period longer than 53 weeks is an average of several seasons.
            values:
              oldest: 731 * unit('day')
              right_length: length <= 371 * unit('day')
            checks:
              period_age: {applies_when: right_length}
              period_length:
                message: Several seasons may be averaged only after a very poor harvest. Say what happened, and which seasons these are.
        rows:
          sites:
            kind: site
            title: Farms
            noun: Farm
            tags: growing
            given: {abroad: "no"}
            questions:
              volume: {title: Supplied for this product}
              harvest: {title: Harvest, help: "The whole harvest, whoever buys it.", unit: [kg, t], positive: true, after: name, usual: 100 t}
              measured_nitrous_oxide:
                title: Nitrous oxide measured over the season
                help: Leave this blank to use the PCR's factor on the nitrogen applied.
                unit: [kg, g]
                of: N2O
                positive: true
                optional: true
                detail: true
            values:
              weight: {title: Farm's weight by supply, clause: 4.1.2.3}
              nitrogen: {title: Nitrogen applied, formula: sum(fertilisers.nitrogen_mass), unit: kg}
            scale: weight / harvest
            lines:
              nitrous_oxide:
                title: Nitrous oxide from fertiliser
                clause: 4.1.3.1
                reading: The factor is printed for synthetic fertiliser. It applies to all nitrogen, since the PCR gives no other.
                amount: nitrogen
                factor: "'pcr.fertiliser_nitrous_oxide'"
                tags: emission
                applies_when: not known(measured_nitrous_oxide)
              nitrous_oxide_measured:
                title: Nitrous oxide from fertiliser
                amount: measured_nitrous_oxide
                flow: "'N2O'"
                tags: emission
                applies_when: known(measured_nitrous_oxide)
            checks:
              added_up: {clause: 4.1.2.1}
              supplied_above_harvest:
                applies_when: weighed
                require: volume <= harvest
                at: volume
                message: The farm supplies more than it harvests. Check both figures.
            rows:
              seed:
                kind: farm_input
                title: Seed potatoes
                noun: Seed potatoes
                applies_when: seed_method == 'own'
                at_least: 1
                questions: {amount: {unit: [kg, t], usual: =0.07 * harvest}}
              fertilisers:
                kind: farm_input
                title: Fertilisers
                noun: Fertiliser
                questions:
                  factor: {category: material/fertiliser}
                  amount: {unit: [kg, t], usual: =0.03 * harvest}
                  nitrogen: {title: Nitrogen content, help: The first of the three numbers on the bag., unit: "%", after: amount, usual: 10 %}
                values:
                  nitrogen_mass: {title: Nitrogen in the fertiliser, formula: mass * nitrogen, unit: kg}
              pesticides:
                kind: farm_input
                title: Agricultural chemicals
                noun: Chemical
                questions:
                  factor: {category: material/pesticide}
                  amount: {usual: =0.0004 * harvest}
              materials:
                kind: farm_material
                title: Cultivation materials
                help: Wood, plastic, metal, soil and stone. Mulch film outside Hokkaido is added with the suppliers, so leave it out here.
              energy:
                kind: energy
                help: Include work away from the field that serves the crop, such as making compost. For power made on the farm, enter its fuel.
                questions:
                  amount: {usual: ["=None if is_gas else harvest * 0.007 * unit('L/kg')", "=harvest * 0.005 * unit('kWh/kg')"]}
              water: {kind: water, title: Tap water, help: Irrigation and well water need no row., questions: {source: {only: [tap, well]}}}
              waste: {kind: waste}
              cut_offs: {kind: cut_off, clause: 4.1.4}

      storage:
        kind: suppliers
        title: Potato storage
        help: >-
          Enter each facility's totals for one year. Potatoes that go straight to the plant make an entry that ships
          all that it takes in, with no energy.
        ask: The storage facility, from its bills and intake records
        clause: 4.1.1.1.1
        applies_when: potatoes.stored
        data: {amount: [primary, secondary], clause: 4.1.1.3.1}
        questions:
          all_listed: {title: "Are all the storage facilities listed below?", clause: 4.1.2.3}
        values:
          needed: potatoes.delivered
        checks: {coverage: {clause: 4.1.2.3}}
        parts: {period: {kind: period, clause: 4.1.2.2}}
        rows:
          sites:
            kind: [site, sold_joint_production]
            title: Storage facilities
            noun: Facility
            given: {abroad: "no"}
            questions:
              volume: {title: Supplied for this product}
              input:
                title: Potatoes taken in
                help: All that the facility took in during the period, from its intake records.
                unit: [kg, t]
                positive: true
                after: name
              shipped:
                title: Potatoes shipped for chips
                help: From its shipping records, without those that spoiled or went to other uses.
                unit: [kg, t]
                positive: true
                after: name
                usual: =input
              own_quantity: {default: =shipped}
            values:
              allowed: not (measured_in(own_quantity, 'yen') or measured_in(own_quantity, 'h'))
              all_shipped:
                title: Potatoes shipped for all uses
                formula: >-
                  shipped + (convert(own_quantity, 'kg') * sum(co_products.relative)
                  if count(co_products) > 0 and measured_in(own_quantity, 'kg') else 0)
                unit: t
            scale: allocation * weight / shipped
            checks:
              added_up: {clause: 4.1.2.1}
              allocation: {clause: 4.1.2.6}
              large_co_products: {clause: 4.1.2.6}
              output_above_input:
                require: all_shipped <= input
                at: shipped
                message: The facility ships {all_shipped} for all uses, which is more than it takes in. Check the figures.
            rows:
              co_products:
                title: Potatoes shipped for other uses
                help: They take their share of storage and cultivation. Potatoes that are thrown away take none.
                clause: "4.1.1.3.1, 4.1.2.6"
              energy:
                kind: energy
                questions: {amount: {usual: "=shipped * 0.03 * unit('kWh/kg')"}}
              water: {kind: water}
              waste: {kind: waste}

      potato_supply:
        kind: routes
        title: Suppliers and transport of potatoes
        help: List all your suppliers. Those of one region whose hauls were not measured may share one entry, which takes the scenario.
        ask: Your potato buyers, and the carriers
        clause: "4.1.1.1.1, 4.1.2.3"
        reading: A supplier whose haul was not measured takes the scenario, never the average of the others.
        data: {amount: primary, clause: 4.1.1.2.1}
        given: {all_listed: "yes"}
        values:
          carried: potatoes.delivered
          listed: {title: Potatoes from the suppliers listed, formula: sum(sites.volume), unit: t}
          taken_in: {title: Potatoes taken in, formula: sum(plants.sites.potatoes_used), unit: t}
        checks:
          suppliers_missing:
            applies_when: weighed
            require: listed >= 0.9 * taken_in
            severity: needs_reason
            at: sites
            message: >-
              These suppliers deliver {listed}, and the plants take in {taken_in}. Add the rest as a supplier that takes
              the scenario, or say why the two differ.
        parts: {period: {clause: 4.1.2.2}}
        rows:
          sites:
            title: Suppliers
            noun: Supplier
            scenarios: {transport: grower_to_plant}
            questions:
              volume: {title: Potatoes delivered, help: "What this supplier delivered in the period, from your purchase records."}
              hokkaido:
                title: "Are they grown in Hokkaido?"
                help: Potatoes from elsewhere are taken to be grown under mulch film.
                type: yes_no
                clause: 4.1.2.4
                applies_when: potatoes.method == 'cultivation'
              mulch_use:
                title: Mulch film
                help: The plastic sheet that covers the ridges, which the farming diary shows.
                options:
                  used: Used, or not known
                  not_used: Shown not to be used
                default: used
                clause: 4.1.2.4
                applies_when: known(hokkaido) and not hokkaido
              crop_yield:
                title: Yield
                help: For one season. If it is not known, the PCR takes 3,000 kg per 10 a.
                reading: >-
                  Where seasons are added up, whatever is counted per area and season counts once for each season.
                  So the film and the yield are both those of one season.
                unit: [kg/10a, t/ha]
                positive: true
                default: =usual_yield
                usual: =usual_yield
                clause: B.2
                applies_when: mulched
              film_laid:
                title: Mulch film laid by this supplier
                help: Change this only if the supplier has recorded its own amount.
                unit: [kg/10a, kg/ha]
                positive: true
                default: =mulch_sheet
                usual: =mulch_sheet
                clause: B.2
                detail: true
                applies_when: mulched
            values:
              weight: {title: Supplier's weight by delivery}
              hokkaido_share: {title: Share bought in Hokkaido, formula: weight, unit: "%", applies_when: hokkaido}
              mulched: {title: Mulch film is counted, formula: mulch_use == 'used'}
              mulch_mass:
                title: Mulch film for one sales unit
                formula: cultivation.needed * film_laid / crop_yield
                unit: g
                clause: "4.1.3.2, B.2"
                reading: Mulch counts for each kilogram harvested, before the loss in storage.
                applies_when: mulched
            checks:
              no_mulch:
                clause: 4.1.2.4
                require: mulch_use != 'not_used' or has_evidence()
                at: mulch_use
                message: Attach the record that shows that no mulch film is used. Without one, the film counts.
              season_yield:
                clause: "4.1.2.2, B.2"
                applies_when: mulched and not cultivation.period.right_length
                require: crop_yield <= 1.6 * usual_yield
                severity: needs_reason
                at: crop_yield
                message: This looks like the yield of several seasons together. Give that of one season, or say why it is so high.
              own_mulch:
                clause: B.2
                applies_when: mulched
                require: film_laid == mulch_sheet
                severity: needs_reason
                at: film_laid
                message: This is not the PCR's {mulch_sheet}. Say where the figure comes from.

      mulch:
        kind: farm_material
        title: Mulch film outside Hokkaido
        replaceable: false
        help: The amount follows from your suppliers. The PCR describes the film as linear low-density polyethylene.
        ask: The farms or their cooperative, from farming diaries and purchase records
        clause: "4.1.2.4, B.2"
        applies_when: any(potato_supply.sites.mulched)
        tags: growing
        data: {amount: [primary, secondary, scenario], clause: 4.1.3.2}
        given: {amount: =per_unit(potato_supply.sites.mulch_mass), name: =None, density: =None}
        questions:
          factor: {default: material.lldpe}
          data_class: {default: scenario}
        rows: {legs: {given: {fuel_covers: load}}}

      packaging:
        title: Film and cardboard
        help: The packaging of one sales unit. Its delivery and disposal follow from this.
        ask: Your packaging supplier, or the package's specification
        clause: "1.1, 4.1.1.1.2"
        data: {amount: primary, clause: "4.1.1.2.2, 4.5.1.2"}
        values:
          film_mass: {title: Film in one sales unit, formula: sum(film.shipped), unit: g}
          cardboard_mass: {title: Cardboard for one sales unit, formula: sum(cardboard.shipped), unit: g}
        rows:
          film:
            kind: [pack, supplier_disposal]
            title: Film, and all else that goes home with the chips
            noun: Layer or part
            help: Give a laminated film one row for each material.
            tags: film
            at_least: 1
            questions: {amount: {usual: =0.03 * product.net_mass * units_packed}}
            # What is lost in packing never goes home with the chips.
            values: {discarded: shipped}
            lines: {disposed: {amount: mass / with_loss}}
          cardboard:
            kind: pack
            title: Cardboard, and all else that stays at the store
            noun: Case or part
            tags: cardboard
            questions: {amount: {usual: =0.4 * product.net_mass * units_packed}}

      raw_materials_made_up:
        title: Raw materials left out, made up by mass
        clause: 4.1.4
        applies_when: left_out_mass > 0
        values:
          counted_mass:
            title: Mass of the inputs counted
            formula: >-
              potatoes.delivered + per_unit(plants.sites.ingredients.mass) + per_unit(plants.sites.flavourings.amount)
              + per_unit(packaging.film.mass) + per_unit(packaging.cardboard.mass)
            unit: g
        lines:
          by_mass:
            title: Making up by mass
            reading: >-
              All raw-material lines, hauls included, are multiplied by the total input mass over the counted one, and the
              increase is a line of its own. The counted mass is what reaches the plant, film and cardboard included.
              The total adds all that is left out, on farms too.
            amount: left_out_mass / counted_mass
            share_of: raw_materials
            data_class: scenario

  production:
    title: Production
    clause: "4.2"
    before_gate: true
    processes:
      plants:
        kind: suppliers
        title: Plants and their ingredients
        help: >-
          Enter each plant's totals for this product for one year. Plants that share the steps of making it are one entry,
          with the hauls between them.
        ask: The plant, from its bills and production records
        clause: 4.2.1.1
        data: {amount: primary, clause: 4.2.1.2}
        questions:
          all_listed: {title: "Are all the plants that make this product listed below?", clause: 4.2.2.2}
          unlisted: {title: This product made at other plants}
        values:
          needed: {title: Chips in one sales unit, formula: product.net_mass, unit: g}
          threshold: {formula: "0.95", clause: 4.2.2.2}
        parts: {period: {kind: period, clause: 4.2.2.1}}
        checks:
          coverage: {clause: 4.2.2.2}
          raw_material_cut_off:
            clause: 4.1.4
            applies_when: known(cut_off_share)
            require: cut_off_share <= cut_off_limit
            message: >-
              The raw materials left out are {cut_off_share} of that stage's emissions.
              The limit is {cut_off_limit}, so enter some of them.
          production_cut_off:
            clause: 4.2.4
            applies_when: known(production_cut_off_share)
            require: production_cut_off_share <= cut_off_limit
            message: >-
              The auxiliary materials left out are {production_cut_off_share} of the production stage's emissions.
              The limit is {cut_off_limit}, so enter some of them.
        rows:
          sites:
            kind: [site, sold_joint_production]
            title: Plants
            noun: Plant
            questions:
              volume: {title: This product made here}
              chips: {title: Chips made, help: The mass of the chips alone., unit: [kg, t], positive: true, after: name}
              potatoes_used:
                title: Potatoes taken in
                help: Before washing and peeling, from the plant's intake records.
                unit: [kg, t]
                positive: true
                after: name
                usual: =4 * chips
              own_quantity: {default: =chips}
            values:
              allocation: {clause: 4.2.2.3}
            scale: allocation * weight / chips
            checks:
              allocation: {clause: 4.2.2.3}
              large_co_products: {clause: 4.2.2.3}
              output_above_input:
                require: chips <= potatoes_used + sum(ingredients.mass) + sum(flavourings.amount)
                at: chips
                message: More comes out than goes in. Check both figures.
              volume_above_output:
                clause: 4.2.2.2
                applies_when: weighed
                require: volume <= chips
                at: volume
                message: This is more than the {chips} of chips that the plant made. Check both figures.
            rows:
              co_products:
                help: What the plant makes on the side and sells, such as starch. Peel that is recycled or sold may be entered as waste instead.
                reading: >-
                  Peel and starch leave before frying. They share the potatoes and the plant's common burdens, but never the
                  oil, seasoning and packaging. Mark any fuel or material that is used only after they leave.
                clause: 4.2.2.3
              ingredients:
                kind: [material, plant_input, importable, seasoning]
                title: Vegetable oil and other ingredients
                noun: Ingredient
                help: Enter a flavouring here if you know its ingredients, or have a factor for the whole of it.
                clause: 4.1.1.1.1
                stage: raw_materials
                tags: ingredients
                questions: {amount: {usual: =0.05 * chips}}
              flavourings:
                kind: [haul, plant_input, seasoning]
                title: Flavourings by the PCR's recipes
                noun: Flavouring
                help: For a flavouring whose own recipe cannot be traced. Give the shares of the main ingredients.
                clause: Annex C
                reading: The annex lists the ingredients without their shares. The applicant gives those, and they add up to 100 %.
                optional: true
                stage: raw_materials
                tags: ingredients
                data: {}
                questions:
                  recipe: {title: Recipe, help: Choose the one that is nearest to your flavouring., options: {salty: Salty flavour, powdery: Powder flavour}}
                  amount:
                    title: Amount
                    help: What the plant used in the period, from its purchase records.
                    unit: [kg, t]
                    usual: =0.03 * chips
                  blending:
                    title: Making the powder
                    help: A factor for the powder maker's own process, per kilogram of flavouring.
                    type: factor
                    category: material
                    optional: true
                  transport: {after: blending}
                values:
                  cargo: amount
                  all_shares:
                    title: Sum of the shares
                    formula: salt.share + dextrin.share + (glutamate.share + sugar.share + starch.share if recipe == 'powdery' else 0)
                    unit: "%"
                parts:
                  salt: {kind: flavour_ingredient, title: Salt, questions: {factor: {default: material.salt}}}
                  dextrin: {kind: flavour_ingredient, title: "Flavoured or chicken powder (mainly dextrin)"}
                  glutamate:
                    kind: flavour_ingredient
                    title: Monosodium glutamate
                    applies_when: recipe == 'powdery'
                    questions: {factor: {default: material.msg}}
                  sugar:
                    kind: flavour_ingredient
                    title: Sugar
                    applies_when: recipe == 'powdery'
                    questions: {factor: {default: material.sugar}}
                  starch:
                    kind: flavour_ingredient
                    title: Corn starch
                    applies_when: recipe == 'powdery'
                    questions: {factor: {default: material.corn_starch}}
                lines:
                  blended: {title: Making the powder, amount: amount, factor: blending, applies_when: known(blending)}
                checks:
                  recipe_shares:
                    require: all_shares == 1
                    severity: blocks_calculation
                    at: recipe
                    message: The shares add up to {all_shares}. They must make 100 %.
                  no_blending:
                    require: known(blending)
                    severity: needs_reason
                    at: blending
                    message: Give a factor for making the powder, or say where that is counted.
              energy:
                kind: [late_energy, in_plant]
                at_least: 1
                questions:
                  amount: {usual: ["=chips * 0.8 * unit('kWh/kg')", "=chips * (300 if is_gas else 0.3) * unit('L/kg')"]}
              water: {kind: [water, in_plant], questions: {amount: {usual: "=chips * 20 * unit('L/kg')"}}}
              auxiliaries:
                kind: [formed_material, plant_input, importable, late_input]
                title: Auxiliary materials
                help: What the plant uses up other than ingredients and packaging, such as nitrogen gas and detergent.
                tags: auxiliary
                questions: {amount: {usual: =0.01 * chips}}
              waste:
                kind: [waste, in_plant]
                help: Include waste packaging. What is sold or recycled counts nothing.
                questions: {amount: {usual: =0.1 * chips}}
              waste_power:
                kind: carbon_content
                title: Own waste burnt for power and heat
                noun: Waste burnt
                help: Do not enter it as waste too. Any fuel that helps it burn belongs with the fuels.
                clause: 4.2.2.5
                reading: The burning counts in the proportion of the power and heat made, less the power sold, to all that is made.
                optional: true
                data: {}
                questions:
                  name: {title: Description, type: text, optional: true}
                  amount: {title: Amount, help: From the boiler's or generator's log for the period., unit: [kg, t]}
                  fossil_carbon: {after: amount}
                  generated:
                    title: Power and heat made
                    help: From the boiler's or generator's log for the period.
                    unit: [kWh, MWh, MJ, GJ]
                    positive: true
                  sold: {title: Power sold, help: From the buyer's statements; enter 0 if there is none., unit: [kWh, MWh, MJ, GJ]}
                  factor:
                    title: Other emissions of the burning
                    help: A factor for its methane and nitrous oxide, if you have one.
                    type: factor
                    category: waste
                    optional: true
                    detail: true
                values:
                  kept: {title: Share used in the plant, formula: "max(0, 1 - sold / generated)", unit: "%"}
                scale: kept
                lines:
                  fossil_carbon_burnt: {title: Fossil carbon burnt, amount: amount * fossil_carbon * co2_per_carbon, flow: "'CO2'"}
                  biogenic_carbon_burnt:
                    title: Biogenic carbon burnt
                    amount: amount * biogenic_carbon * co2_per_carbon
                    flow: "'CO2_biogenic'"
                    applies_when: known(biogenic_carbon)
                  burning: {title: Other emissions of the burning, amount: amount, factor: factor, applies_when: known(factor)}
                checks:
                  sold_above_generated:
                    require: sold <= generated
                    severity: blocks_calculation
                    at: sold
                    message: More is sold than is made. Check both figures.
              transfers:
                kind: [haul, late_input]
                title: Hauls between plants
                noun: Haul
                help: Half-finished chips or materials that move between your plants.
                clause: 4.2.1.1
                data: {}
                scenarios: {transport: domestic}
                questions:
                  name: {title: Description, type: text, optional: true}
                  amount:
                    title: Mass carried in the year
                    help: From the shipping records between your plants.
                    unit: [kg, t]
                    usual: =chips
                  transport: {after: amount}
                values: {cargo: amount}
                rows: {legs: {kind: in_plant}}
              cut_offs:
                kind: [cut_off, late_input]
                clause: "4.1.4, 4.2.4"
                given: {added_later: =group == 'raw_material'}
                questions:
                  group:
                    title: Kind of input
                    help: An auxiliary material is used up in the plant and is no part of the product, such as detergent.
                    options:
                      raw_material: An ingredient or packaging
                      auxiliary: An auxiliary material
                    after: name
                values:
                  raw_mass: {title: Mass of a raw material left out, formula: mass, applies_when: group == 'raw_material'}
                  raw_estimate: {title: Estimate for a raw material left out, formula: estimate, applies_when: group == 'raw_material'}
                  auxiliary_mass: {title: Mass of an auxiliary material left out, formula: mass, applies_when: group == 'auxiliary'}
                  auxiliary_estimate: {title: Estimate for an auxiliary material left out, formula: estimate, applies_when: group == 'auxiliary'}

      auxiliaries_made_up:
        title: Auxiliary materials left out, made up by mass
        clause: 4.2.4
        reading: >-
          In production only auxiliary materials are cut off, and only their lines are made up by mass.
          Where none is counted there is nothing to scale, so the estimate itself counts.
        applies_when: per_unit(plants.sites.cut_offs.auxiliary_mass) > 0
        values:
          counted_mass: {title: Mass of the inputs counted, formula: per_unit(plants.sites.auxiliaries.mass), unit: g}
        lines:
          by_mass:
            title: Making up by mass
            amount: per_unit(plants.sites.cut_offs.auxiliary_mass) / counted_mass
            share_of: auxiliary
            data_class: scenario
            applies_when: counted_mass > 0
          by_estimate:
            title: Making up by the estimate
            amount: per_unit(plants.sites.cut_offs.auxiliary_estimate)
            flow: "'CO2e'"
            data_class: scenario
            applies_when: counted_mass == 0

  distribution:
    title: Distribution and sales
    clause: "4.3"
    processes:
      plant_to_depot:
        kind: delivery
        title: Transport from plant to distribution depot
        tags: outbound
        rows: {sites: {scenarios: {transport: [non_regular, regular]}}}

      depot_to_wholesaler:
        kind: delivery
        title: Transport from depot to wholesaler
        tags: outbound
        rows: {sites: {scenarios: {transport: to_wholesaler}}}

      warehouse:
        title: Wholesale warehouse
        replaceable: false
        tags: outbound
        ask: Your sales department, or the wholesalers
        clause: 4.3.2.1
        questions:
          method: {title: Electricity of the warehouse, help: Choose the scenario unless every warehouse has given you its energy bills., options: {measured: The data of all the warehouses}}
        scenarios: {method: warehouse_average}
        parts:
          warehouses:
            kind: outlets
            title: Warehouses' own data
            help: Every warehouse must be listed. If that cannot be done, use the scenario.
            clause: 4.3.4.2
            given: {all_listed: "yes"}
            rows: {sites: {title: Warehouses, noun: Warehouse}}

      wholesaler_to_store:
        kind: delivery
        title: Transport from wholesaler to store
        tags: outbound
        reading: >-
          This haul is always 500 km by 2 t truck at 58 %, on regular routes too. Since 4.3.3.3.1 asks for data on all routes,
          the verifier may accept those in its place.
        rows:
          sites:
            scenarios: {transport: to_store}
            checks:
              set_haul:
                clause: 4.3.4.2
                require: not is_measured
                severity: needs_reason
                at: transport
                message: The PCR sets the values for this haul. Say why your own data should replace them.

      sale:
        title: Sale in stores
        replaceable: false
        ask: Your sales department, or the stores
        clause: 4.3.2.1
        questions:
          method: {title: Emissions of the store, help: Choose the scenario unless the stores have given you their energy bills., options: {measured: The stores' own data}}
        scenarios: {method: store_average}
        parts:
          stores:
            kind: outlets
            title: Stores' own data
            questions:
              all_listed: {title: "Are all the stores listed below?", clause: 4.3.3.3.2}
              unlisted: {title: This product sold in other stores}
            checks: {coverage: {clause: 4.3.3.3.2}}
            rows: {sites: {title: Stores, noun: Store}}

      store_waste:
        title: Disposal of the cardboard at the store
        replaceable: false
        help: Cardboard that the stores sell or recycle counts nothing.
        ask: Your sales department, or the stores
        clause: 4.3.2.1
        applies_when: packaging.cardboard_mass > 0
        tags: cardboard
        data: {amount: [primary, secondary]}
        values:
          all_shares: {title: Sum of the shares, formula: sum(treatments.portion), unit: "%"}
        checks:
          treatment_shares:
            require: all_shares == 1
            severity: blocks_calculation
            at: treatments
            message: The shares add up to {all_shares}. They must make 100 %.
        rows:
          treatments:
            kind: waste
            title: What becomes of it
            noun: Treatment
            reading: The PCR names no scenario for the haul of a store's waste. It may take the one for household waste.
            at_least: 1
            scenarios: {transport: waste_collection}
            given:
              name: =None
              shared: "no"
              amount: =portion * packaging.cardboard_mass
              fossil_carbon: =sum(packaging.cardboard.fossil_carbon_mass) / packaging.cardboard_mass
              biogenic_carbon: =sum(packaging.cardboard.biogenic_carbon_mass) / packaging.cardboard_mass
            questions:
              portion:
                title: Share of the cardboard
                help: The part that is treated in this way, as the stores report; all rows together make 100 %.
                unit: "%"
                default: 100 %
                after: treatment
            checks:
              inert_landfill:
                clause: F.4.1
                applies_when: treatment == 'landfill'
                require: factor != 'waste.landfill'
                severity: note
                at: factor
                message: Cardboard rots in a landfill and gives off methane. Choose the factor for paper, if the set has one.
            rows: {legs: {given: {fuel_covers: load}}}

  use:
    title: Use and maintenance
    help: Chips are kept at room temperature and eaten as they are, so this stage is zero.
    clause: "4.4"

  disposal:
    title: Disposal and recycling
    role: disposal
    clause: "4.5"
    processes:
      package_waste:
        kind: haul
        title: Disposal of the film
        replaceable: false
        help: The whole package is thrown away at home. Recycling adds nothing and earns no credit.
        ask: The municipality, if you do not use the scenarios
        clause: 4.5.1.1
        tags: film
        data: {amount: primary, clause: 4.5.1.2}
        questions:
          treatment: {title: Treatment, help: Choose the scenario unless you have the municipality's own figures., options: {measured: The facilities' own totals}}
        scenarios: {transport: waste_collection, treatment: municipal_treatment}
        values:
          discarded: {title: Package thrown away, formula: sum(packaging.film.discarded), unit: g, clause: 4.5.2.1}
          cargo: discarded
          fossil_carbon: {title: Fossil carbon in the package, formula: sum(packaging.film.fossil_carbon_mass), unit: g}
          biogenic_carbon: {title: Biogenic carbon in the package, formula: sum(packaging.film.biogenic_carbon_mass), unit: g}
        parts:
          shares:
            kind: waste_shares
            clause: 4.5.2.4
            applies_when: treatment == 'measured'
            data: {amount: [primary, secondary], clause: 4.5.1.3}
            given:
              incinerated: =sum(facilities.burnt) / sum(facilities.received)
              landfilled: =sum(facilities.buried) / sum(facilities.received)
            rows:
              facilities:
                title: Disposal facilities
                noun: Facility
                help: Enter the totals of all kinds of waste. The package takes the same shares.
                at_least: 1
                questions:
                  name: {title: Name, type: text}
                  received:
                    title: Waste received
                    help: The year's total, from the facility's or the municipality's report.
                    unit: [t, kg]
                    positive: true
                  burnt: {title: Incinerated, help: "The year's total, from the facility's or the municipality's report.", unit: [t, kg]}
                  buried:
                    title: "Landfilled, ash included"
                    help: The year's total, from the facility's or the municipality's report.
                    unit: [t, kg]
                checks:
                  treated_above_received:
                    require: max(burnt, buried) <= received
                    severity: blocks_calculation
                    at: received
                    message: More is incinerated or landfilled than is received. Check the figures.
        rows:
          legs: {given: {fuel_covers: load, shared: "no"}, clause: 4.5.2.4}

figures:
  cut_off_share:
    title: Raw materials left out, by emissions
    formula: left_out_estimate / (emissions('raw_materials') - emissions('raw_materials_made_up') + left_out_estimate)
    unit: "%"
    clause: 4.1.4
    reading: The share is the estimate over the stage's counted emissions and the estimate together, before any making up by mass.
    applies_when: left_out_estimate > 0
  production_cut_off_share:
    title: Auxiliary materials left out, by emissions
    formula: >-
      per_unit(plants.sites.cut_offs.auxiliary_estimate)
      / (emissions('production') - emissions('auxiliaries_made_up') + per_unit(plants.sites.cut_offs.auxiliary_estimate))
    unit: "%"
    clause: 4.2.4
    applies_when: sum(plants.sites.cut_offs.auxiliary_estimate) > 0
  promotion_footprint:
    title: Footprint of the larger pack
    formula: emissions() * product.promotion.larger_mass / product.net_mass
    unit: g
    of: CO2e
    clause: "5.2"
    applies_when: product.promotion.planned
  footprint_per_100_g:
    title: Footprint per 100 g of chips
    formula: emissions() * 100 * unit('g') / product.net_mass
    unit: g
    of: CO2e
    clause: "5.3"
    applies_when: product.label.per_weight
  footprint_per_inner_pack:
    title: Footprint per inner pack
    formula: emissions() / product.label.inner_packs
    unit: g
    of: CO2e
    clause: "5.3"
    applies_when: product.label.per_inner_pack
  contents_footprint:
    title: Footprint of the contents
    formula: emissions() - film_footprint - cardboard_footprint
    unit: g
    of: CO2e
    clause: "5.3"
    reading: >-
      The components are the contents, the film and the cardboard. Film and cardboard carry their making, their haul to the
      plant and their disposal. The contents carry all the rest.
    applies_when: product.label.by_component
  film_footprint:
    title: Footprint of the film
    formula: emissions('film')
    unit: g
    of: CO2e
    clause: "5.3"
    applies_when: product.label.by_component
  cardboard_footprint:
    title: Footprint of the cardboard
    formula: emissions('cardboard')
    unit: g
    of: CO2e
    clause: "5.3"
    applies_when: product.label.by_component

documents:
  label:
    title: Carbon footprint label
    help: The label stands on the package. It may also stand at the point of sale, in brochures and online.
    clause: "5.1"
    statements:
      promotion:
        text: "Larger pack of {product.promotion.larger_mass}, for a limited time: {promotion_footprint}, scaled by net mass."
        additional: true
        clause: "5.2"
        applies_when: product.promotion.planned
      by_process: {text: Footprint by process, table: processes, additional: true, clause: "5.3", applies_when: product.label.by_process}
      by_component:
        text: Contents {contents_footprint}, film {film_footprint}, cardboard {cardboard_footprint}.
        additional: true
        clause: "5.3"
        applies_when: product.label.by_component
      per_weight: {text: "{footprint_per_100_g} per 100 g of chips.", additional: true, clause: "5.3", applies_when: product.label.per_weight}
      per_inner_pack:
        text: "{footprint_per_inner_pack} for each of the {product.label.inner_packs} inner packs."
        additional: true
        clause: "5.3"
        applies_when: product.label.per_inner_pack
      reduction:
        text: >-
          {product.label.reduction} less than the {product.label.earlier_footprint} declared under
          {product.label.earlier_declaration}.
        additional: true
        clause: "5.3"
        applies_when: product.label.shows_reduction
