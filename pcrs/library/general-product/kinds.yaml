# One kind of our own, then what this template changes in the shared kinds.
format: 1

kinds:
  purchase:
    kind: formed_material
    scenarios: {transport: supply_haul}

  haul: {kind: explained_legs, checks: {own_scenario: {clause: "6.1"}}}
  leg:
    clause: "6.1"
    reading: A load between two rows of the factor table takes the lower row, which gives the higher emissions.
    given: {rule: lower_row}
    questions:
      load: {default: 50 %}

  sharing:
    clause: "4.2"
    questions:
      ours: {unit: &bases [kg, t, L, m3, m2, kWh, MJ, piece, h, yen]}
      whole: {unit: *bases}
  joint_production:
    questions:
      own_quantity: {unit: *bases}
    values:
      allocation: {clause: "4.3"}
    rows:
      co_products:
        help: Only the ratio counts, so sales values in any one currency may be entered as yen.
        clause: "4.3"
        questions:
          quantity: {unit: *bases}
    checks:
      allocation: {clause: "4.3"}
  co_product_limit: {checks: {large_co_products: {clause: "4.3"}}}

  declaration: {questions: {declared_on: {clause: "3.2"}}}
  own_factor: {clause: "3.4"}
  water: {questions: {amount: {usual: "=mass_made * 5 * unit('L/kg')"}}}

  # The shared kinds assume Japan. Here each site names its country, and chooses the factor of its grid.
  site:
    questions:
      abroad: {applies_when: "False"}
  located:
    questions:
      abroad: {applies_when: "False"}
  energy:
    questions:
      factor: {applies_when: "source in ('electricity', 'other')"}
      amount: {usual: ["=mass_made * 0.5 * unit('kWh/kg')", "=None if is_gas else mass_made * 0.05 * unit('L/kg')", =mass_made * 0.05]}
    values:
      grid: {title: Country of the grid factor, formula: region_of(factor), applies_when: source == 'electricity'}
    lines:
      supply_and_use: {applies_when: "source in ('electricity', 'other')"}
    checks:
      foreign_grid:
        clause: "3.3"
        applies_when: known(grid) and grid != ''
        require: grid == country
        severity: needs_reason
        at: factor
        message: This factor is for {grid}, but the site is in {country}. Use a local one, or say why it holds there.
