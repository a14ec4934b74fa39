format: 1
id: grid-electricity
code: EcoLeaf PSC
title: Grid electricity
summary: >-
  One kilowatt-hour sold over the grid, from the supply of fuel to the consumer's meter, with acidification and energy
  consumption beside global warming.
issuer: Japan's EcoLeaf environmental label programme
notice: >-
  These criteria were written for EcoLeaf labels alone, and any other use needs the consent of that programme's office.
  A declaration made here is not registered with it.
standard: EcoLeaf Guideline
country: JP
gwp: SAR

declared_unit:
  text: 1 kWh of electricity sold
  clause: F-02-01
  amount: declared_power
  mass: "0"
  fossil_carbon: "0"
  biogenic_carbon: "0"

product:
  clause: "1, 2, 17"
  ask: Your planning department, from the year's supply and demand report
  questions:
    authorised:
      title: "Are you an electric power producer authorised under Article 2 of the Electric Utility Law?"
      type: yes_no
      clause: "1"
    fiscal_year: {title: Fiscal year, help: "As the documents will show it, such as 2025.", type: text, clause: "17"}
    frequency:
      title: Frequency
      help: That of your supply area, which the declaration states.
      options: {hz50: 50 Hz, hz60: 60 Hz, both: 50 Hz and 60 Hz}
      clause: "17"
    sold:
      title: Power sold
      help: All that you sold in the year. Count what went to other utilities too, unless you leave it out below.
      unit: &power [GWh, MWh, kWh]
      positive: true
      usual: =generated
    own: {title: Power from your own plants, help: "The year's generation, from your supply and demand report.", unit: *power, clause: "11"}
    bought_with_data:
      title: Power bought from producers who gave you their data
      help: Add their fuel, discharges and plants to your own on the following pages.
      unit: *power
      clause: "11.2"
    bought_without_data:
      title: Power bought with no data
      help: The figures that you enter are scaled up to stand for it.
      unit: *power
      clause: "11.3"
    resold:
      title: Power sold to other utilities that you leave out
      help: >-
        Only if you can tell its fuel and discharges apart. Take those out of the following pages, and this power out of
        the power sold. Leave it in the power generated and bought, from which it is taken off for you.
      unit: *power
      optional: true
      detail: true
      clause: "11.1"
      reading: >-
        Power that is left out comes off the total generation and the generation with data. The applicant enters the
        power sold and the burdens without it.
    has_nuclear:
      title: "Do the plants with data include nuclear ones?"
      help: If they do, you are asked for nuclear fuel and radioactive waste.
      type: yes_no
      clause: "5.2, 5.3"
  values:
    covered: {title: Generation with data, formula: "own + bought_with_data - either(resold, 0)", unit: GWh, clause: "11.3"}
    generated: {title: Total generation, formula: covered + bought_without_data, unit: GWh, clause: "11.2"}
    coverage: {title: Share of the generation with data, formula: covered / generated, unit: "%", clause: "11.3"}
  parts:
    period:
      kind: period
      title: The fiscal year's dates
      clause: "12.2"
      reading: The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.
      checks:
        period_length:
          message: >-
            The period is {length} long, but the facilities count for one year of their life. Bring every figure to one
            year, and say how.
    capacity:
      title: Generating capacity
      help: Leave blank the kinds that you do not have.
      clause: "17"
      questions:
        hydro: {title: Hydro, unit: &capacity [MW, kW], optional: true}
        coal: {title: Coal-fired, unit: *capacity, optional: true}
        oil: {title: Oil-fired, unit: *capacity, optional: true}
        lng: {title: LNG-fired, unit: *capacity, optional: true}
        nuclear: {title: Nuclear, unit: *capacity, optional: true}
        other: {title: Other sources, unit: *capacity, optional: true}
        other_kinds: {title: What the other sources are, type: text, applies_when: known(other)}
      values:
        total:
          title: Total capacity
          formula: either(hydro, 0) + either(coal, 0) + either(oil, 0) + either(lng, 0) + either(nuclear, 0) + either(other, 0)
          unit: MW
      checks:
        no_capacity:
          require: total > 0 or own == 0
          message: The declaration states the capacity of each kind of source. Enter those of your own plants.
        above_capacity:
          applies_when: total > 0
          require: own <= total * one_year
          severity: note
          message: Plants of {total} cannot make {own} in a year. Check the figures and their units.
    notes:
      title: Notes on the documents
      help: These are published as you write them.
      questions:
        cut_offs:
          title: What is left out, and why
          help: Leave this blank to publish the name and the reason of each input that you leave out below.
          type: text
          default: =join(product.cut_offs.name, product.cut_offs.why)
          applies_when: count(product.cut_offs) > 0
          clause: "13"
        other_items:
          title: Further items for the product data sheet
          help: Anything consumed or discharged that has no field on these pages, with its amount for one kWh.
          type: text
          optional: true
          clause: "5.2, 5.3"
        other_impacts:
          title: Further impact categories
          help: Name each, with its result for one kWh. It appears only with the panel's approval.
          type: text
          optional: true
          clause: "10, 18.1"
          reading: The guideline's seven optional items are not in the text, so the applicant works out and states any that it adds.
        characterisation:
          title: Their characterisation factors, with the source
          help: The numbers by which you weighed each discharge into those results.
          type: text
          applies_when: known(other_impacts)
          clause: "16"
        other_information:
          title: Other environmental information
          help: It appears only with the panel's approval.
          type: text
          optional: true
          clause: "19"
  rows:
    cut_offs:
      kind: cut_off
      clause: "13"
      help: Name each thing that the PCR counts and you leave out.
      reading: A cut-off needs only its reason. There is no limit, and its mass and an estimate are optional.
      questions:
        mass: {optional: true, detail: true}
        estimate: {optional: true, detail: true}
      values:
        why: {title: Why it is left out, formula: reason('cut_off')}
      checks:
        cut_off: {message: "Say why this is left out. The reason is published, unless you word the note on the documents yourself."}
  checks:
    not_authorised:
      clause: "1"
      require: authorised
      at: authorised
      message: This PCR is only for authorised producers that supply consumers over the grid.
    no_generation:
      clause: "11.3"
      require: covered > 0
      severity: blocks_calculation
      at: own
      message: No generation with data remains, so there is nothing to scale from. Check the amounts of power.
    sold_above_generated:
      require: sold <= generated
      at: sold
      message: More is sold than the {generated} that is generated and bought. Check the figures.
    nuclear_left_out:
      clause: "5.2, 5.3"
      applies_when: known(capacity.nuclear)
      require: has_nuclear or capacity.nuclear == 0
      severity: needs_reason
      at: has_nuclear
      message: You have nuclear capacity. Answer yes, to list its fuel and radioactive waste, or say why there is none.
    resale:
      clause: "11.1"
      applies_when: known(resold)
      require: resold == 0
      severity: needs_reason
      at: resold
      message: Say how you determined the burdens of the power sold to other utilities, and took them out.
    unusual_total:
      require: 0.005 * unit('kg') <= emissions() <= 1.5 * unit('kg')
      severity: note
      message: The footprint is outside the usual band for electricity, 5 g to 1.5 kg CO2e per kWh. Check the units of the largest lines.

stages:
  fuel_procurement:
    title: Fuel procurement
    clause: "3, 4"
    before_gate: true
    processes:
      fuel_supply:
        kind: yearly_totals
        title: Mining, processing and transport of fuel
        help: >-
          Enter the year's totals for the fuel that the plants with data used. Building and dismantling mines, works and
          ships is outside the scope.
        ask: Your fuel purchasing department and the fuel suppliers
        clause: "4"
        reading: Exhibits 1 to 3 are lost, so the applicant enters those quantities for each kind of source, as row 4 allows.
        data: {amount: [primary, secondary, scenario], clause: "4"}
        questions:
          method: {title: Where the figures come from, help: Name the records or the published model., type: text}
        rows:
          overseas_power:
            kind: printed_energy
            title: Power used abroad for nuclear fuel and coal
            noun: Power used abroad
            help: For any other fuel, enter the power below with a factor of the country.
            clause: "9.2"
            questions:
              fuel: {title: Used for, options: {nuclear: Nuclear fuel, coal: Coal}}
              amount:
                title: Amount in the year
                help: From the fuel suppliers' reports or a published model, for the fuel that you used.
                unit: *power
                usual: =0.002 * product.covered
            lines:
              nuclear:
                title: Power used abroad for nuclear fuel
                amount: amount
                factor: "'pcr.overseas_power.nuclear'"
                applies_when: fuel == 'nuclear'
                tags: [consumption, energy]
              coal:
                title: Power used abroad for coal
                amount: amount
                factor: "'pcr.overseas_power.coal'"
                applies_when: fuel == 'coal'
                tags: [consumption, energy]
          associated_gas:
            kind: printed_energy
            title: Associated gas
            noun: Associated gas
            help: Gas that comes up with oil or natural gas, and is burnt at the field or in liquefaction.
            clause: "9.1"
            questions:
              amount:
                title: Amount in the year
                help: From the fuel suppliers' reports or a published model, for the fuel that you used.
                unit: [1000m3, m3]
              power_source: &power_source
                title: Kind of power source
                help: The kind of plant that the fuel was for.
                table: power_sources
                optional: true
            lines:
              burnt: {title: Associated gas, amount: amount, factor: "'pcr.associated_gas'", tags: [consumption, energy]}
          energy:
            kind: [energy_used, item]
            title: Other fuel and power
            help: What mines, refineries, ships and trucks use. The fuel for the power plants belongs under generation.
            questions: {power_source: *power_source}
          discharges:
            kind: [discharge, item]
            title: Methane and CO2 released
            help: From coal seams, wells and processing. Leave out the CO2 of the gas and fuel entered above.
            optional: false
            questions: {power_source: *power_source}
        checks:
          no_fuel_supply:
            applies_when: any(generation.fuels.is_itemised) or product.has_nuclear
            require: count(overseas_power) + count(associated_gas) + count(energy) + count(discharges) > 0
            severity: needs_reason
            message: The plants use fuel, but nothing is entered for its supply. Enter it, or say why there is none.

  construction:
    title: Facility construction
    clause: "3, 5.1"
    before_gate: true
    processes:
      plants:
        kind: yearly_totals
        title: Building and decommissioning the power plants
        help: Enter what all the plants with data took to build, whenever that was. One year of their life is counted.
        ask: Your engineering department, from construction records or a published model
        clause: "5.1"
        data: {amount: [primary, secondary, scenario], clause: "5.1"}
        questions:
          method: {title: Where the figures come from, help: Name the records or the published model., type: text}
        rows:
          facilities:
            kind: [power_plant, structure, built, item]
            title: Power plants
            noun: Plant or group of plants
            at_least: 1
            own_page: true
            questions:
              concrete: {usual: =5 * steel}
              copper: {optional: true, detail: true}
              aluminium: {optional: true, detail: true}
              insulant: {optional: true, detail: true}
              covered: {after: life}
            scale: completion * one_year / life

  generation:
    title: Power generation
    clause: "3, 5.2"
    before_gate: true
    processes:
      generation:
        kind: yearly_totals
        title: Fuel burnt and discharges
        help: Enter the year's totals for your own plants and for the bought power with data.
        ask: The plants' fuel accounts and environmental reports
        clause: "5.2"
        reading: The measured discharges count. The fossil fuels that are burnt then add no discharge, so nothing counts twice.
        data: &measured {amount: primary, otherwise: needs_reason, clause: "12.1"}
        parts:
          co2:
            kind: measured_item
            title: Fossil CO2
            questions: {amount: {usual: "=covered * 0.4 * unit('kg/kWh')"}}
            lines:
              emitted: {title: Fossil CO2, amount: amount, flow: "'CO2'", tags: &to_air [emission, to_air]}
            checks:
              no_co2:
                require: amount > 0 or count(fuels) == 0
                severity: needs_reason
                at: amount
                message: Fossil fuel is burnt, but no CO2 is entered. The fuel rows add none, so enter it here or say why not.
          sox:
            kind: measured_item
            title: Sulphur oxides, as SO2
            clause: "5.2, F-03-01"
            questions: {amount: {usual: "=covered * 0.2 * unit('g/kWh')"}}
            lines:
              emitted: {title: "Sulphur oxides, as SO2", amount: amount, flow: "'SOx'", tags: *to_air}
          nox:
            kind: measured_item
            title: Nitrogen oxides, as NO2
            clause: "5.2, F-03-01"
            questions: {amount: {usual: "=covered * 0.2 * unit('g/kWh')"}}
            lines:
              emitted: {title: "Nitrogen oxides, as NO2", amount: amount, flow: "'NOx'", tags: *to_air}
          cod:
            kind: measured_item
            title: Chemical oxygen demand (COD) of wastewater
            lines:
              emitted: {title: Chemical oxygen demand (COD) of wastewater, amount: amount, flow: "'COD'", tags: [emission, to_water]}
          nuclear_fuel:
            kind: measured_item
            title: Nuclear fuel
            reading: Nuclear fuel is listed under “Others”, and adds nothing to the energy consumed in generation.
            applies_when: product.has_nuclear
            questions:
              basis:
                title: Basis of the amount
                help: Say whether the amount is from fuel records or worked out.
                options: {core_input: New fuel loaded into the core, calculated: Calculated from design values}
                after: amount
            values:
              per_kwh: {title: Nuclear fuel for one kWh, formula: amount * completion * declared_power / product.sold, unit: mg}
          by_time:
            title: CO2 by day and night, and over several years
            help: These are optional, and appear only with the panel's approval.
            clause: "5.2, 18.1"
            questions:
              shows_day_night: {title: Show daytime and night-time values, type: yes_no, default: "no"}
              day_hours: {title: Daytime hours, help: "Such as 8:00 to 22:00.", type: text, applies_when: shows_day_night}
              night_hours: {title: Night-time hours, type: text, applies_when: shows_day_night}
              day_co2:
                title: The daytime part of the CO2 above
                help: From the hourly records of generation and demand.
                unit: [t, kg, kt]
                applies_when: shows_day_night
                reading: Night-time takes the rest of the year's CO2 and power sold. Both are scaled for missing data as the year is.
              day_sold:
                title: Power sold in the daytime
                help: From the hourly records of generation and demand.
                unit: *power
                positive: true
                applies_when: shows_day_night
              shows_average: {title: Show an average over several fiscal years, type: yes_no, default: "no"}
              years: {title: "Fiscal years of the average, this one included", type: text, applies_when: shows_average}
            values:
              day_fits:
                title: The daytime figures are a part of the year's
                formula: day_co2 <= co2.amount and day_sold < product.sold
                applies_when: shows_day_night
            rows:
              earlier_years:
                title: Earlier fiscal years
                noun: Fiscal year
                reading: The average is the CO2 of all the years, this one included, over the power sold in them.
                applies_when: shows_average
                at_least: 1
                at_most: 30
                questions:
                  name: {title: Fiscal year, type: text}
                  emitted:
                    title: "CO2 from generation, after scaling for missing data"
                    help: As in that year's declaration or environmental report.
                    unit: [t, kg, kt]
                    usual: =co2.amount
                  sold:
                    title: Power sold
                    help: As in that year's declaration or environmental report.
                    unit: *power
                    positive: true
                    usual: =product.sold
            checks:
              day_above_year:
                applies_when: shows_day_night
                require: day_fits
                at: day_co2
                message: The daytime CO2 or power leaves nothing for the night. Check both against the year's figures.
        rows:
          fuels:
            kind: [item, liquefied_gas]
            title: Fossil fuels burnt
            noun: Fuel
            help: The amounts actually used in the year.
            clause: "4, 5.2, 9.3"
            data: {amount: primary, otherwise: blocks_submission, clause: "4"}
            questions:
              source:
                title: Fuel
                table: energy_sources
                only: [coal, crude_oil, heavy_oil_a, heavy_oil_b, heavy_oil_c, lng, lpg, light_oil, kerosene, city_gas, other]
              factor:
                title: Factor for its energy
                help: Only its energy and the resources that it lists are counted.
                type: factor
                category: [fuel, own]
                applies_when: source == 'other'
              amount:
                title: Amount in the year
                help: From the plants' fuel accounts.
                unit: [t, kt, kg, kL, L, 1000m3, m3, GJ]
                usual: ["=covered * 0.05 * unit('kg/kWh')", "=covered * (50 if is_gas else 0.05) * unit('L/kWh')"]
              upstream:
                title: Its mining, processing and transport
                help: Choose the factor set's figure if your suppliers give you no data.
                options:
                  itemised: Entered under fuel procurement
                  by_factor: By the factor set's figure for this fuel's supply
                default: itemised
                applies_when: source != 'other'
                clause: "4"
            values:
              is_itemised: {title: Its supply is entered item by item, formula: upstream != 'by_factor'}
            lines:
              burnt:
                title: Fuel for generation
                amount: amount
                factor: either(source.combustion, factor)
                density: gas_density
                only: [energy, coal, crude_oil, natural_gas]
                tags: [consumption, energy, chosen_item]
              supply:
                title: Supply of the fuel for generation
                amount: amount
                factor: source.supply
                density: gas_density
                applies_when: upstream == 'by_factor'
                stage: fuel_procurement
                clause: "4"
          discharges:
            kind: [discharge, item]
            questions:
              gas: {only: [CH4, N2O, SF6, CO2_biogenic, CH4_biogenic, CO2e]}
        checks:
          no_fuels:
            clause: "5.2, 9.3"
            require: count(fuels) > 0 or co2.amount == 0
            severity: needs_reason
            at: fuels
            message: >-
              Fossil CO2 is entered, but no fuel, so the fuel's energy and supply are missing from the results.
              List the fuels, or say why there are none.

  operation:
    title: Facility operation
    clause: "3, 5.3"
    before_gate: true
    processes:
      operation:
        kind: yearly_totals
        title: Running the power plants
        help: Enter the year's totals of what the plants use and discard, beyond their fuel and stack gases.
        ask: The plants' purchase records and waste manifests
        clause: "5.3"
        data: *measured
        parts:
          water:
            kind: measured_item
            title: Industrial water
            questions: {amount: {unit: [m3, 1000m3, kL], usual: "=covered * 0.1 * unit('L/kWh')"}}
            lines:
              used: {title: Industrial water, amount: amount, factor: "'water.industrial'", applies_when: amount > 0, tags: [consumption, water]}
          ammonia:
            kind: measured_item
            title: Ammonia
            lines:
              used: {title: Ammonia, amount: amount, factor: "'material.ammonia'", applies_when: amount > 0, tags: [consumption, material]}
          limestone:
            kind: measured_item
            title: Limestone
            lines:
              used: {title: Limestone, amount: amount, flow: "'limestone'", applies_when: amount > 0, tags: [consumption, material]}
              quicklime:
                title: Limestone, as half its mass in quicklime
                amount: amount * quicklime_per_limestone
                factor: "'material.quicklime'"
                applies_when: amount > 0
                clause: "14.1"
          landfilled: {kind: [landfilled, item]}
          low_level:
            kind: measured_item
            title: Low-level radioactive waste
            applies_when: product.has_nuclear
            lines:
              waste: {title: Low-level radioactive waste, amount: amount, flow: "'low_level_radioactive_waste'", tags: [emission, waste]}
          high_level:
            kind: measured_item
            title: High-level radioactive waste
            applies_when: product.has_nuclear
            lines:
              waste: {title: High-level radioactive waste, amount: amount, flow: "'high_level_radioactive_waste'", tags: [emission, waste]}
        rows:
          materials: {kind: [other_material, item]}
          energy: {kind: [energy_used, item], optional: true}
          discharges: {kind: [discharge, item]}
          recyclables: {kind: [recyclable, item]}

  distribution:
    title: Power distribution
    clause: "3, 6"
    reading: The producer hands its product over at the consumer's meter, so distribution too lies before the gate.
    before_gate: true
    processes:
      network:
        kind: [yearly_totals, equipment_in_service, built]
        title: Building and decommissioning the network
        help: Enter the equipment that is in service. The PCR's tables give its materials, and one year of its life is counted.
        ask: Your network department, from its asset register
        clause: "6.1"
        data: {amount: [primary, secondary, scenario], clause: "6.1"}
        scale: declared_power / product.sold * one_year / life

      network_operation:
        kind: yearly_totals
        title: Running the network
        help: Enter the year's totals. Losses in the lines need no entry, since everything is divided by the power sold.
        ask: Your network department, from its gas and waste records
        clause: "6.2"
        data: *measured
        parts:
          sf6:
            kind: yearly_mass
            title: SF6 released
            data: {}
            questions: {amount: {unit: [kg, t], usual: "=product.sold * 0.04 * unit('kg/GWh')"}}
            lines:
              emitted: {title: Sulphur hexafluoride, amount: amount, flow: "'SF6'", tags: *to_air}
          landfilled: {kind: landfilled, data: {}}
        rows:
          recyclables: {kind: recyclable, data: {}}

indicators:
  acidification:
    title: Acidification
    unit: kg
    of: SO2e
    weights: {SOx: 1, NOx: 0.7}
    clause: "18.1"
    reading: The text prints no characterisation factors. Sulphur oxides weigh 1 and nitrogen oxides 0.7, as SO2.
  energy: {title: Energy consumption, unit: MJ, weights: {energy: 1}, clause: "9.3, 18.1"}
  carbon_dioxide:
    title: CO2
    unit: kg
    of: CO2
    weights: {CO2: 1, CO2e: 1}
    clause: "18.2"
    reading: The bar chart shows fossil CO2 alone. A figure that is given only in CO2e cannot be split, so it stands under the chart and is added here.

figures:
  daytime_co2:
    title: CO2 from generation, daytime
    formula: generation.by_time.day_co2 * generation.co2.completion * declared_power / generation.by_time.day_sold
    unit: kg
    of: CO2
    clause: "5.2, 18.1"
    applies_when: generation.by_time.day_fits
  night_time_co2:
    title: CO2 from generation, night-time
    formula: >-
      (generation.co2.amount - generation.by_time.day_co2) * generation.co2.completion * declared_power
      / (product.sold - generation.by_time.day_sold)
    unit: kg
    of: CO2
    clause: "5.2, 18.1"
    applies_when: generation.by_time.day_fits
  average_co2:
    title: CO2 from generation, average of several years
    formula: >-
      (generation.co2.amount * generation.co2.completion + sum(generation.by_time.earlier_years.emitted)) * declared_power
      / (product.sold + sum(generation.by_time.earlier_years.sold))
    unit: kg
    of: CO2
    clause: "5.2, 18.1"
    applies_when: generation.by_time.shows_average
