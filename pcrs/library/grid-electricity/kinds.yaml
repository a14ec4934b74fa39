# The product data sheet lists the lines tagged `consumption` or `emission`, each item once. Their second tag is the
# class: energy, material or water; to_air, to_water or waste. A line's title names its item, unless it is tagged
# `chosen_item`: then its factor or its flow does. Lines with neither of the first two tags only carry burdens.
format: 1

kinds:
  declaration: {questions: {declared_on: {clause: "12.2"}}}
  own_factor:
    clause: "14, 15"
    reading: >-
      The PCR adds no factor to its programme's list, which is not part of the text. The operator's factor set takes
      that list's place, and an own factor needs evidence and the verifier's acceptance.
    rows:
      flows:
        applies_when: "True"
        help: Without these, the factor adds nothing to acidification or to energy consumption.

  # A process whose figures are the producer's totals for the year.
  yearly_totals:
    scale: declared_power / product.sold

  # One figure, which is scaled up where it covers only a part of the generation.
  item:
    data: {}
    questions:
      covered:
        title: Generation that this item's data cover
        help: >-
          Change this if the item is known for more or fewer plants than the rest. Where an item takes several rows,
          give in each the generation that they cover together.
        unit: &power [GWh, MWh, kWh]
        positive: true
        default: =product.covered
        usual: =product.generated
        detail: true
        after: amount
        clause: "11.3"
    values:
      completion:
        title: Scaling for missing data
        formula: product.generated / covered
        clause: "11.3"
        reading: >-
          Each item is multiplied by the total generation over the generation that its data cover. This applies to fuel
          procurement, construction, generation and operation, and not to distribution.
    scale: completion
    checks:
      covered_above_total:
        clause: "11.3"
        require: covered <= product.generated
        severity: blocks_calculation
        at: covered
        message: The data cannot cover more than the total generation, which is {product.generated}.

  yearly_mass:
    questions:
      amount: {title: Amount in the year, help: Enter 0 if there is none., unit: [t, kg, kt]}

  measured_item:
    kind: [yearly_mass, item]

  energy_used:
    kind: [energy_figures, located]
    help: Only what is bought from others. The producer's own power is counted where it is generated.
    questions:
      source:
        only: [electricity, light_oil, gasoline, kerosene, heavy_oil_a, heavy_oil_b, heavy_oil_c, crude_oil, lpg, lng, city_gas, coal, steam, other]
      biogenic_carbon: {applies_when: "False"}
    values:
      main_factor: either(source.supply, factor)
    lines:
      supply: {title: "Fuel or power, supply", tags: [consumption, chosen_item]}
      combustion: {title: "Fuel, combustion"}
      supply_and_use: {title: "Fuel or power, supply and use", tags: [consumption, chosen_item]}

  other_material:
    kind: substance
    title: Other materials
    optional: true
    questions:
      amount: {unit: [t, kg, kt, L, kL, m3]}
    lines:
      made: {title: Other material, tags: [consumption, material, chosen_item]}

  discharge:
    kind: emission
    title: Other discharges to air
    optional: true
    questions:
      gas:
        options: {SOx: "Sulphur oxides, as SO2", NOx: "Nitrogen oxides, as NO2"}
      amount: {unit: [t, kg, kt]}
    lines:
      emitted: {title: Discharge to air, tags: [emission, to_air, chosen_item]}

  landfilled:
    kind: yearly_mass
    title: Waste to landfill
    reading: Landfilled and radioactive wastes are listed by their mass, and take no factor.
    lines:
      landfilled: {title: Waste to landfill, amount: amount, flow: "'landfilled_waste'", tags: [emission, waste]}

  recyclable:
    title: Waste that is sold or recycled
    noun: Waste
    help: List these if you think them important, such as coal ash or gypsum. They earn no credit.
    optional: true
    questions:
      name: {title: Description, type: text}
      amount: {title: Amount in the year, help: From the waste manifests or sales records., unit: [t, kg, kt]}
    lines:
      recycled: {title: Waste that is sold or recycled, amount: amount, flow: "'recycled_waste'", tags: [emission, waste]}

  # For the two things whose figures row 9 prints.
  printed_energy:
    kind: item
    reading: >-
      Row 9 gives no energy for power used abroad or for associated gas. The sheet says so, and takes the energy of an
      own factor where the applicant has one.
    questions:
      energy_factor:
        title: Own factor for its energy
        help: The PCR gives no energy figure for this. Only the energy of the factor that you choose here is counted.
        type: factor
        category: own
        after: amount
        optional: true
        detail: true
    values:
      lacks_energy: {title: Its energy is not counted, formula: not known(energy_factor)}
    lines:
      energy: {title: "Energy, by an own factor", amount: amount, factor: energy_factor, only: energy, applies_when: known(energy_factor)}

  # What a facility is made of.
  structure:
    questions:
      steel: {title: Steel, help: "All that went into it, from construction records or a published model.", unit: &mass [t, kg, kt]}
      concrete: {title: Concrete, help: "All that went into it, from construction records or a published model.", unit: *mass}
      copper: {title: Copper, help: "All that went into it, from construction records or a published model.", unit: *mass}
      aluminium: {title: Aluminium, help: "All that went into it, from construction records or a published model.", unit: *mass}
      insulant: {title: Insulating material, help: "All that went into it, from construction records or a published model.", unit: *mass}
    lines:
      steel: {title: Steel, amount: steel, factor: "'material.steel'", applies_when: steel > 0, clause: "14.2", tags: &material [consumption, material]}
      concrete: {title: Concrete, amount: concrete, flow: "'concrete'", applies_when: concrete > 0, tags: *material}
      cement:
        title: Concrete, as a fifth of its mass in cement
        amount: concrete * cement_per_concrete
        factor: "'material.cement'"
        applies_when: concrete > 0
        clause: "14.2"
      copper:
        title: Copper
        amount: copper
        factor: "'material.copper'"
        applies_when: known(copper) and copper > 0
        clause: "14.2"
        tags: *material
      aluminium:
        title: Aluminium
        amount: aluminium
        factor: "'material.aluminium'"
        applies_when: known(aluminium) and aluminium > 0
        clause: "14.2"
        tags: *material
      insulant:
        title: Insulating material
        amount: insulant
        factor: "'material.ldpe'"
        applies_when: known(insulant) and insulant > 0
        clause: "14.2"
        tags: *material

  # What is built once and serves for years. Scale by `one_year / life`.
  long_lived:
    questions:
      life:
        title: Service life
        help: The years from completion to decommissioning, over which its construction is spread.
        unit: year
        positive: true
        usual: 40 year
        reading: >-
          Materials and energy for construction and decommissioning are spread evenly over a service life that the
          applicant states and justifies.
    checks:
      service_life:
        require: "False"
        severity: needs_reason
        at: life
        message: Say what the service life of {life} rests on.

  built:
    kind: long_lived
    rows:
      materials: {kind: other_material}
      construction_energy: {kind: energy_used, title: Fuel and power for construction, help: The total for the whole works.}
      decommissioning_energy: {kind: energy_used, title: Fuel and power for decommissioning, help: The total for the whole works.}
    checks:
      works_energy:
        require: count(construction_energy) > 0 and count(decommissioning_energy) > 0
        severity: needs_reason
        at: construction_energy
        message: >-
          The PCR counts the energy for both construction and decommissioning. Enter it, or say why it is missing and
          list it among the inputs left out.

  # A row of the network, which may outlast the rest or wear out sooner.
  network_part:
    kind: structure
    questions:
      own_life:
        title: "Service life, if it differs from the network's"
        help: The years from completion to decommissioning, over which its construction is spread.
        unit: year
        positive: true
        optional: true
        detail: true
    values:
      life_adjustment: {title: The network's service life over this row's, formula: life / own_life, applies_when: known(own_life)}
    scale: life_adjustment
    checks:
      own_service_life:
        require: not known(own_life)
        severity: needs_reason
        at: own_life
        message: Say what the service life of {own_life} rests on.

  # Its materials are a row of Exhibit 4, `type`, times its `size`.
  equipment:
    kind: [equipment_type, network_part]
    noun: Equipment
    given:
      data_class: secondary
      steel: =type.steel * size
      concrete: =type.concrete * size
      copper: =type.copper * size
      aluminium: =type.aluminium * size
      insulant: =type.insulant * size

  equipment_in_service:
    rows:
      transmission:
        kind: equipment
        title: Transmission lines
        clause: Exhibit 4 (1)
        questions:
          type: {table: transmission_lines}
          length:
            title: Length of the circuits, in line-km
            help: From the asset register at the end of the year. A route of 10 km that carries two circuits is 20 line-km.
            reading: A line-km is a kilometre of one three-phase circuit, which is what the Exhibit's aluminium weighs.
            unit: km
            after: type
          towers:
            title: Number of towers
            help: What is in service at the end of the year, from the asset register.
            type: number
            after: type
            usual: "=length * 3 / unit('km')"
        given:
          steel: =type.steel * length + type.tower_steel * towers
          concrete: =type.tower_concrete * towers
          copper: 0 t
          aluminium: =type.aluminium * length
          insulant: =type.insulant * length + type.tower_insulant * towers
      substations:
        kind: equipment
        title: Transformers and phase adjusters
        help: One row for each size of unit.
        clause: Exhibit 4 (2)
        questions:
          type: {table: substation_equipment}
          units:
            title: Number of units
            help: What is in service at the end of the year, from the asset register.
            type: number
            after: type
          voltage:
            title: Voltage
            help: The rating on its nameplate or in the asset register.
            unit: kV
            positive: true
            usual: 154 kV
            applies_when: type == 'transformer'
            after: type
          capacity:
            title: Capacity of one unit
            help: The rating on its nameplate or in the asset register.
            unit: [MVA, kVA]
            positive: true
            usual: 50 MVA
            after: type
        values:
          size:
            title: Size that the factor k multiplies
            formula: >-
              units * ((voltage / unit('kV')) ** 0.7 * (capacity / unit('MVA')) ** 0.75
              if type == 'transformer' else capacity / unit('MVA'))
      buildings:
        kind: equipment
        title: Substation buildings
        clause: Exhibit 4 (2)
        questions:
          type: {table: buildings}
          size: {title: Floor area, help: "What is in service at the end of the year, from the asset register.", unit: m2, after: type}
        given: {type: building}
      main_lines:
        kind: equipment
        title: Main distribution lines
        clause: Exhibit 4 (3)
        questions:
          type: {table: main_lines}
          size:
            title: Length in line-km
            help: What is in service at the end of the year, from the asset register.
            unit: km
            after: type
      down_leads:
        kind: equipment
        title: Down leads
        help: The service drops from the line to each customer.
        clause: Exhibit 4 (3)
        questions:
          type: {table: down_leads}
          size:
            title: Number of connections
            help: What is in service at the end of the year, from the asset register.
            type: number
            after: type
      poles:
        kind: equipment
        title: Poles and pole transformers
        clause: Exhibit 4 (3)
        questions:
          type: {table: poles}
          size:
            title: Number of units
            help: What is in service at the end of the year, from the asset register.
            type: number
            after: type
      other_equipment:
        kind: [named_equipment, network_part]
        title: Equipment by your own figures
        noun: Equipment
        help: For what the tables lack, such as underground cables, or where you know the materials better.
        optional: true
        data: {}
    checks:
      no_network:
        require: >-
          count(transmission) + count(substations) + count(buildings) + count(main_lines) + count(down_leads)
          + count(poles) + count(other_equipment) > 0
        severity: needs_reason
        message: No equipment is entered, though the power reaches consumers over the grid. Enter it, or say why not.

  # These come first in a list of kinds, so that their questions open the form.
  equipment_type:
    questions:
      type: {title: Type, help: Choose the one that is nearest to your equipment.}

  power_plant:
    questions:
      power_source: {title: Kind of power source, table: power_sources}
      name: {title: Name, type: text, optional: true}

  named_equipment:
    questions:
      name: {title: Name, type: text}
      method: {title: Where the figures come from, help: Name the records or the published model., type: text}
