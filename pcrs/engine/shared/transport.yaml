# Hauls: by a PCR's scenario, or leg by leg with one of the three methods.
format: 1

tables:
  vehicles:
    title: Means of transport
    columns: {truck: yes_no, capacity: t, factor: factor, load_25: factor, load_50: factor, load_75: factor, load_100: factor}
    headings:
      {truck: Truck, capacity: Greatest load, factor: Emission factor,
       load_25: "At 25 % load", load_50: "At 50 % load", load_75: "At 75 % load", load_100: At full load}
    rows:
      truck_2t:
        {title: 2 t truck, truck: "yes", capacity: 2, load_25: freight.truck_2t.load_25, load_50: freight.truck_2t.load_50,
         load_75: freight.truck_2t.load_75, load_100: freight.truck_2t.load_100}
      truck_4t:
        {title: 4 t truck, truck: "yes", capacity: 4, load_25: freight.truck_4t.load_25, load_50: freight.truck_4t.load_50,
         load_75: freight.truck_4t.load_75, load_100: freight.truck_4t.load_100}
      truck_10t:
        {title: 10 t truck, truck: "yes", capacity: 10, load_25: freight.truck_10t.load_25, load_50: freight.truck_10t.load_50,
         load_75: freight.truck_10t.load_75, load_100: freight.truck_10t.load_100}
      truck_20t:
        {title: 20 t truck, truck: "yes", capacity: 20, load_25: freight.truck_20t.load_25, load_50: freight.truck_20t.load_50,
         load_75: freight.truck_20t.load_75, load_100: freight.truck_20t.load_100}
      rail: {title: Rail, factor: freight.rail}
      bulk_carrier: {title: Bulk carrier, factor: freight.bulk_carrier}
      container_ship: {title: Container ship, factor: freight.container_ship}
      barge: {title: Pusher barge, factor: freight.barge}
      other: {title: "Another, by its factor"}

kinds:
  # Give `cargo`, and list the PCR's scenarios for `transport`.
  haul:
    questions:
      transport:
        title: Transport
        help: A scenario is the PCR's standard assumption and needs no records; your own data come from the carrier.
        options:
          measured: Your own data, leg by leg
          none: No transport
    values:
      cargo: {title: Mass carried, unit: kg}
      haul_expected: {title: A haul is expected, formula: "True"}
    rows:
      legs: {kind: leg, applies_when: transport == 'measured'}
    checks:
      no_transport:
        applies_when: haul_expected
        require: transport != 'none'
        severity: needs_reason
        at: transport
        message: Say why there is no transport, for example because both ends are on one site.

  # Beside `haul`, where a leg may be secondary data or the applicant's own assumption.
  explained_legs:
    checks:
      own_scenario:
        require: not any(legs.assumed)
        severity: needs_reason
        at: legs
        message: A leg is not from primary data. Say what its distance, vehicle and load are based on.

  # A process that is nothing but a haul, on one route or several. Give `carried`, per declared unit.
  # A route on a scenario has no primary data, so it neither counts towards the coverage nor stands for other routes.
  routes:
    kind: suppliers
    questions:
      all_listed: {title: "Do the routes below cover the whole amount?"}
      unlisted: {help: It takes the average of the measured routes below.}
    values:
      carried: {title: Mass carried for one declared unit, unit: kg}
      needed: {formula: "1", applies_when: "False"}
      measured_volume: {title: Amount on measured routes, formula: sum(sites.measured_amount), applies_when: not all_listed}
      whole_volume: {title: Amount on all routes, formula: sum(sites.volume) + unlisted, applies_when: not all_listed}
      coverage:
        formula: 1 if all_listed else measured_volume / whole_volume
        reading: >-
          A haul on a scenario is no primary data. It counts for its own load, but neither towards the coverage nor in
          the average that stands in for the others.
    checks:
      coverage:
        applies_when: not all_listed
        message: >-
          Measured routes carry {coverage} of the amount, and the PCR's threshold is {threshold}.
          Measure more, or add the rest as a route that takes the scenario.
    parts:
      period: {kind: period, applies_when: any(sites.is_measured)}
    rows:
      sites:
        kind: haul
        title: Routes
        noun: Route
        questions:
          name: {optional: true}
          volume:
            title: Amount carried on this route
            help: The mass or volume of your goods that went this way in the period, from shipping records.
        values:
          cargo: carried
          measured_amount:
            title: Amount with primary data
            formula: volume if is_measured and not any(legs.assumed) else 0
            applies_when: not all_listed
          # With no measured route, the coverage check objects, and until it is met the listed routes stand for all.
          weight:
            title: Weight among the routes
            formula: >-
              1 if not weighed else
              volume / sum(sites.volume) if all_listed or measured_volume == 0 else
              (volume + unlisted * measured_amount / measured_volume) / whole_volume
          is_measured: {title: The route is measured, formula: transport == 'measured'}
        scale: weight
        rows:
          legs: {given: {fuel_covers: load}}

  # Each PCR gives `rule`, its way from a truck's load to the emissions of a tonne-kilometre.
  leg:
    kind: [leg_figures, shareable, located]
    questions:
      shared:
        title: Split the fuel by something other than mass
        help: Answer yes only to split a mixed load's fuel by volume, sales value or the like.
        applies_when: method != 'ton_km'
      # The share splits the fuel among the goods, so their mass must not split it again.
      carried: {applies_when: fuel_covers == 'load' and not shared}
      carried_alone: {applies_when: fuel_covers == 'load' and shared}
    values:
      fuel_share: sharing.share if shared else 1
      main_factor: fuel.combustion if by_fuel else either(load_row, vehicle.factor, factor)
    checks:
      factor_abroad: {applies_when: abroad and data_class != 'scenario' and known(main_factor)}

  leg_figures:
    title: Leg
    noun: Leg
    at_least: 1
    at_most: 20
    tags: haul
    data: {amount: [primary, secondary, scenario]}
    questions:
      rule:
        title: Rule for a truck's load
        options:
          lower_row: The next lower load in the table
          nearest_row: The nearest load in the table
          regression: The regression on load and capacity
      method:
        title: Method
        help: Choose tonne-kilometres if you know only the distance and the vehicle.
        options:
          fuel: Fuel used
          fuel_economy: Distance and fuel economy
          ton_km: Tonne-kilometres
      vehicle:
        title: Vehicle
        help: Trucks go by their greatest load, which the carrier can tell you.
        table: vehicles
        applies_when: method == 'ton_km'
      factor:
        title: Emission factor
        help: Choose the factor per tonne-kilometre that is nearest to this vehicle.
        type: factor
        category: freight
        applies_when: vehicle == 'other'
      distance:
        title: Distance, one way
        help: From the driver's log or a route planner, without the way back.
        unit: km
        applies_when: method != 'fuel'
        usual: 200 km
      load:
        title: Load, as a share of capacity
        help: The mass on board over the truck's greatest load, which the carrier can tell you.
        unit: "%"
        positive: true
        applies_when: vehicle.truck
      capacity:
        title: Capacity of the truck
        help: The greatest load in its inspection certificate.
        unit: [t, kg]
        positive: true
        default: =vehicle.capacity
        applies_when: by_regression
      fuel:
        title: Fuel
        table: energy_sources
        only: [light_oil, gasoline, heavy_oil_a, heavy_oil_c]
        default: light_oil
        applies_when: by_fuel
      fuel_used:
        title: Fuel used
        help: From fuel receipts or the carrier's report, for one trip or for all of them.
        unit: [L, kL]
        usual: "=cargo * 0.02 * unit('L/kg') / fuel_share if fuel_covers == 'cargo' else None"
        applies_when: method == 'fuel'
      economy:
        title: Fuel economy
        help: The vehicle's average, from the carrier's or your own driving records.
        unit: km/L
        positive: true
        applies_when: method == 'fuel_economy'
        usual: 4 km/L
      fuel_covers:
        title: What that fuel moved
        help: Choose a load if the fuel is for one trip of several, or if other goods were on board.
        options:
          load: A load whose mass I know
          cargo: The whole amount entered above, and nothing else
        applies_when: method != 'ton_km'
      carried:
        title: Mass moved with that fuel
        help: All goods on board together. The fuel is split among them by mass.
        unit: [kg, t]
        positive: true
        usual: &usual_load "=fuel_used * fuel_share * 100 * unit('kg/L') if method == 'fuel' else fuel_share * 5 * unit('t')"
        applies_when: fuel_covers == 'load'
      carried_alone:
        title: Mass of this product alone moved with that fuel
        help: Leave out the other goods on board, since the share below splits the fuel among them.
        unit: [kg, t]
        positive: true
        usual: *usual_load
        applies_when: "False"
    values:
      assumed: {title: The leg is not from primary data, formula: data_class != 'primary'}
      fuel_share: {title: This product's share of the fuel, formula: "1", unit: "%"}
      by_regression: {title: The regression applies, formula: rule == 'regression' and vehicle.truck}
      by_fuel: {title: The fuel is worked out, formula: method != 'ton_km' or by_regression}
      freight: {title: Freight, formula: cargo * distance, unit: t-km, applies_when: method == 'ton_km'}
      # Annex B.3 of the glass container PCR: the Japanese improved tonne-kilometre method.
      fuel_rate:
        title: Fuel per tonne-kilometre
        formula: >-
          unit('L/t-km') * (
          exp(2.67 - 0.927 * ln(load) - 0.648 * ln(capacity / unit('kg'))) if fuel == 'gasoline' else
          exp(2.71 - 0.812 * ln(load) - 0.654 * ln(capacity / unit('kg'))))
        unit: L/t-km
        applies_when: by_regression
      trip_fuel:
        title: Fuel for the trips
        formula: fuel_used if method == 'fuel' else distance / economy
        unit: L
        applies_when: method != 'ton_km'
      litres:
        title: Fuel for this cargo
        formula: >-
          freight * fuel_rate if by_regression else
          trip_fuel if fuel_covers == 'cargo' else trip_fuel * cargo / either(carried, carried_alone)
        unit: L
        applies_when: by_fuel
      implied_rate:
        title: Fuel per tonne-kilometre
        formula: litres * fuel_share / (cargo * distance)
        unit: L/t-km
        applies_when: method == 'fuel_economy' and cargo > 0 and distance > 0
      load_row:
        title: Factor for this load
        formula: >-
          (vehicle.load_100 if load >= 1 else vehicle.load_75 if load >= 0.75 else
          vehicle.load_50 if load >= 0.5 else vehicle.load_25)
          if rule == 'lower_row' else
          (vehicle.load_100 if load > 0.875 else vehicle.load_75 if load > 0.625 else
          vehicle.load_50 if load > 0.375 else vehicle.load_25)
        applies_when: vehicle.truck and rule != 'regression'
      below_table: {title: The load is below the table, formula: rule == 'lower_row' and vehicle.truck and load < 0.25}
    lines:
      freight:
        title: Transport
        amount: freight
        factor: either(load_row, vehicle.factor, factor)
        applies_when: not by_fuel and not below_table
      fuel_supply:
        title: Transport fuel, supply
        amount: litres
        factor: fuel.supply
        density: fuel.density
        factor_classes: secondary
        applies_when: by_fuel
      fuel_combustion:
        title: Transport fuel, combustion
        amount: litres
        factor: fuel.combustion
        density: fuel.density
        factor_classes: secondary
        applies_when: by_fuel
    checks:
      load_below_table:
        require: not below_table
        severity: blocks_calculation
        at: load
        message: The table has no factor for a load under 25 %. Use another method, or an own factor.
      regression_fuel:
        applies_when: by_regression
        require: fuel in ('light_oil', 'gasoline')
        severity: blocks_calculation
        at: fuel
        message: The regression holds for light oil and gasoline only.
      fuel_is_primary:
        applies_when: method != 'ton_km'
        require: data_class == 'primary'
        at: data_class
        message: Fuel and fuel economy must be primary data. Without records, use tonne-kilometres or a scenario.
      much_fuel:
        applies_when: method != 'ton_km'
        require: litres <= cargo * unit('L/kg')
        severity: note
        at: fuel_covers
        message: This is more than a litre of fuel for each kilogram carried. Check the figures and their units.
      # Wide enough for a laden trailer and a nearly empty van. Ships, which burn heavy oil, need far less.
      unusual_fuel_rate:
        applies_when: known(implied_rate)
        require: (0.005 if fuel in ('light_oil', 'gasoline') else 0.0005) <= implied_rate / unit('L/t-km') <= 10
        severity: needs_reason
        at: economy
        message: These figures come to {implied_rate}, which is far from any usual haul. Check the mass moved and its unit, or say why.
