# What every declaration has, whatever its PCR. The engine reads gwp, comma and own_factors by name.
format: 1

kinds:
  declaration:
    replaceable: true
    questions:
      declared_on:
        title: Date of the declaration
        help: The day that you submit, against which the age of your data is judged.
        type: date
    values:
      co2_per_carbon: {title: "CO2 per unit of carbon (44/12)", formula: 44 / 12}
      abroad: {title: Outside Japan, formula: "False"}
    rows:
      own_factors: {kind: own_factor}

  product:
    title: The product
    questions:
      gwp:
        title: Global warming potentials
        help: The IPCC report whose 100-year values weigh the gases. Figures already given in CO2e stay as they are.
        options:
          SAR: Second assessment report (1995)
          TAR: Third assessment report (2001)
          AR4: Fourth assessment report (2007)
          AR5: Fifth assessment report (2013)
          AR6: Sixth assessment report (2021)
      comma:
        title: In your numbers, what does 1,500 mean?
        help: Until you say, a number like this is not accepted, since it is read both ways around the world.
        options:
          thousands: One thousand five hundred
          decimal: One and a half
        optional: true

  own_factor:
    title: Own emission factors
    noun: Own factor
    help: >-
      Add a factor where the programme's set has none, or where a supplier has given you its own figure.
      It needs evidence, and the verifier must accept it.
    ask: The supplier, or the publisher of the figure
    optional: true
    at_most: 500
    questions:
      name: {title: Name, type: text}
      replaces:
        title: Use it everywhere in place of
        help: The PCR's scenarios, stores and homes keep the programme's factor. Leave this blank to choose the factor yourself, row by row.
        reading: >-
          An own factor serves the sites that make or supply your product, and the rows that choose it. It replaces nothing
          in the PCR's scenarios, nor in stores, homes and their waste, unless the programme's set has no figure.
        type: factor
        optional: true
      co2e:
        title: Emissions
        help: The figure in the supplier's sheet or the database, for one of the unit that you choose next.
        unit: [kg, g, t]
        of: CO2e
      per:
        title: For each
        help: The unit that the figure is given for, such as kg in “kg CO2e per kg”.
        options: {kg: kg, t: t, L: L, m3: m³, m2: m², kWh: kWh, MJ: MJ, t-km: t-km, yen: yen, piece: piece}
      density:
        title: Density
        help: Needed only where you enter a volume and the factor is per mass, or the other way round.
        unit: [kg/L, kg/m3]
        positive: true
        optional: true
        detail: true
      factor_class:
        title: Class of the factor
        help: It is primary only if your own supplier worked it out from its own records.
        options:
          primary: Primary, measured by the supplier
          secondary: Secondary, from a database or publication
      coverage:
        title: Share of your purchases that the measured suppliers deliver
        help: "From your purchase records: their deliveries over all that you bought of this material."
        unit: "%"
        applies_when: factor_class == 'primary'
      source: {title: Source, help: "Who made the figure, in which document, for which year and place.", type: text}
    values:
      enough_coverage: {title: Coverage is enough, formula: coverage >= 0.5}
    rows:
      flows:
        title: Flows other than greenhouse gases
        noun: Flow
        optional: true
        applies_when: "False"
        questions:
          flow:
            title: Flow
            options: {SOx: Sulphur oxides, NOx: Nitrogen oxides, COD: Chemical oxygen demand, energy: Energy}
          mass: {title: Amount, help: "For one of the factor's unit, from the same source.", unit: [kg, g], applies_when: flow != 'energy'}
          energy:
            title: Amount
            help: For one of the factor's unit, from the same source.
            unit: [MJ, kWh]
            applies_when: flow == 'energy'
    checks:
      own_factor_evidence:
        require: has_evidence()
        message: Attach the document that this factor comes from.
      own_factor:
        require: "False"
        severity: needs_reason
        message: Say why this factor fits your material or process.
      own_factor_coverage:
        applies_when: factor_class == 'primary'
        require: enough_coverage
        at: coverage
        message: The measured suppliers deliver {coverage} of the amount. That is too little to stand for the rest.
      replaced_twice:
        applies_when: known(replaces)
        require: count_if(own_factors.replaces, replaces) == 1
        severity: blocks_calculation
        at: replaces
        message: Two own factors replace {replaces}. Keep one.

  additional_information:
    title: Additional information on the label
    help: All of this is optional, and appears on the label only with the panel's approval.
    questions:
      by_process: {title: Show the footprint by process, type: yes_no, default: "no"}
      shows_reduction:
        title: Show the reduction against an earlier declaration
        help: Only for a product that has had a verified footprint before.
        type: yes_no
        default: "no"
      earlier_declaration:
        title: Verification ID of the earlier declaration
        help: It is printed on the earlier label.
        type: text
        applies_when: shows_reduction
      earlier_footprint:
        title: Its footprint, for the same declared unit
        help: It is printed on the earlier label.
        unit: [kg, g, t]
        of: CO2e
        positive: true
        applies_when: shows_reduction
    values:
      reduction:
        title: Reduction
        formula: 1 - emissions() / earlier_footprint
        unit: "%"
        applies_when: shows_reduction
    checks:
      no_reduction:
        applies_when: shows_reduction
        require: reduction > 0
        at: earlier_footprint
        message: The footprint is not below the earlier one, so the label cannot show a reduction.
      comparable:
        applies_when: shows_reduction
        require: "False"
        severity: needs_reason
        at: earlier_declaration
        message: Say why the two declarations can be compared, and what brought the reduction about.
