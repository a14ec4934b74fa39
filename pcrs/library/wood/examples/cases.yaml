# The product, its label, and the stages after the gate.
# For one m3, sawmill.yaml has 2 * 14 for logs, 2 * 0.642 * 50 * 0.18 for their haul and 50 * 0.48 for power: 63.556.
format: 1
cases:
  worked example:
    total: 173.208032
    emissions:
      raw_materials: >-
        450 / 471 * (20000 * 14 + (12000 * 0.642 * 80 * 0.128 + 5200 * 2.76) * 20000 / 16000) / 10000
        + 4.5 * 2.8 + 0.0045 * 500 * 0.18
      production: 450 / 471 * (70 * 0.48 + 3 * 2.76) + 12 * 0.48 + 0.4 * 1.5 + 0.0004 * 100 * 0.18
      distribution: 0.3804 * 1000 * 0.18
      use: 0
      disposal: 0.38 * 50 * 0.18 + 380 * 0.009 + 380 * 0.0357 * 0.046
    figures: {lumber_share: 450 / 471, stored_carbon: 330 * 0.5, stored_co2: 165 * 44 / 12, footprint_per_year: 173.208032 / 30}
    flows: {CO2_biogenic: 165 * 0.0357 * 44 / 12}
    product: {mass: 380, fossil_carbon: 0, biogenic_carbon: 165}
    statements: {label: [per_sales_unit, stored_carbon, per_year]}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported]

  intermediate goods have two stages:
    base: sawmill
    total: 2 * 14 + 2 * 0.642 * 50 * 0.18 + 50 * 0.48
    emissions: {distribution: None, use: None, disposal: None}
    figures: {lumber_share: 1, footprint_per_sales_unit: 63.556 * 0.5, stored_carbon: None}
    statements:
      label: [intermediate_goods, per_sales_unit]
      disclosure_sheet: [intermediate_goods, subtotals, no_accessories, stages_included, per_sales_unit]
    problems: site_totals

  final:
    base: sawmill
    set:
      product.goods: final
      delivery: {all_listed: yes, data_class: primary, sites: [{transport: within_city}]}
      precut: {method: none}
    total: 63.556 + 0.38 * 50 * 0.18 + 0.38 * 50 * 0.18 + 380 * 0.009 + 380 * 0.0357 * 0.046
    statements: {label: per_sales_unit}
    problems: site_totals

  declared per sales unit, with a label on the bundle:
    set: {product.declared_per: sales_unit, product.sales_volume: 250 L, product.pieces: 10}
    total: 173.208032 / 4
    figures: {footprint_per_sales_unit: 173.208032 / 4, footprint_per_piece: 173.208032 / 40, stored_carbon: 165 / 4}
    statements: {label: [per_sales_unit, per_piece, stored_carbon, per_year]}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported]

  a full disclosure sheet:
    base: sawmill
    set:
      product.oven_dry: 330 kg/m3
      product.sheet: {specifications: Posts, company: A mill, department: Sales, address: A town, phone: 000-0000, remarks: Dried}
      product.label:
        {shows_stored_carbon: yes, by_process: yes, shows_reduction: yes, earlier_declaration: An earlier one, earlier_footprint: 80 kg}
      packing.materials: [{factor: material.pp, amount: 1 kg, packed: 1 m3, transport: within_city}]
      packing.cut_offs: [{name: Staples, mass: 10 g, estimate: 20 g, packed: 1 m3}]
    statements:
      label: [intermediate_goods, per_sales_unit, stored_carbon, reduction, by_process]
      disclosure_sheet:
        [intermediate_goods, specifications, company, department, address, phone, subtotals, accessories, stages_included,
         per_sales_unit, stored_carbon, reduction, by_process, cut_off, remarks]
    problems: [site_totals, comparable, cut_off]

  use and disposal on the label:
    base: final
    set: {product.label.shows_disposal: yes}
    figures: {disposal_footprint: 0.38 * 50 * 0.18 + 380 * 0.009 + 380 * 0.0357 * 0.046}
    statements: {label: [per_sales_unit, use_and_disposal]}
    problems: site_totals

  no flow chart:
    base: sawmill
    set: {product.flow_chart.chart_complete: no}
    problems: [site_totals, flow_chart at product.flow_chart]
  a flow chart of the applicant's own:
    base: no flow chart
    set: {product.flow_chart.evidence: [flow-chart.pdf]}
    problems: site_totals

  stored carbon needs the oven-dry mass:
    base: sawmill
    set: {product.label.shows_stored_carbon: yes}
    problems: [site_totals, oven_dry_missing]
  oven-dry as heavy as the product:
    base: sawmill
    set: {product.oven_dry: 380 kg/m3}
    total: 63.556
    figures: {stored_carbon: 190}
    problems: site_totals
  oven-dry heavier than the product:
    base: sawmill
    set: {product.oven_dry: 381 kg/m3}
    problems: [site_totals, oven_dry_above_density at product.oven_dry]

  exterior use:
    set: {product.label.service: exterior}
    figures: {footprint_per_year: 173.208032 / 10}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported]
  below class K3:
    set: {product.label.class_k3: no}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported, below_k3]
  an own service life:
    set: {product.label.service: other, product.label.own_life: 40 year}
    figures: {footprint_per_year: 173.208032 / 40}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported]
  a service life of zero:
    base: an own service life
    set: {product.label.own_life: 0 year}
    problems: [site_totals, service_life, biomass_gases_left_out, biomass_unreported, invalid at product.label.own_life]
  no figure per year:
    set: {product.label.shows_per_year: no}
    figures: {footprint_per_year: None}
    problems: [site_totals, biomass_gases_left_out, biomass_unreported]

  a product density against the table:
    base: final
    set: {product.density: 400 kg/m3}
    emissions: {distribution: 0.4 * 50 * 0.18}
    problems: [site_totals, own_density at product.density]
  a species outside the table is weighed:
    base: final
    set: {product.species: other}
    total: None
    problems: [site_totals, missing at product.density, missing at making.steps.1.sites.1.logs.1.density]
  a doubtful density stands as printed:
    base: final
    set: {product.species: oak_shintoku}
    emissions: {distribution: 0.92 * 50 * 0.18, logs haul: 2 * 0.972 * 50 * 0.18}
    problems: [site_totals, doubtful_density at product.species]

  routes are weighed by volume:
    base: final
    set:
      delivery.period: &year {start: 2025-04-01, end: 2026-03-31}
      delivery.sites:
        - {volume: 300 m3, transport: between_prefectures}
        - {volume: 100 m3, transport: measured, legs: [{method: fuel_economy, distance: 120 km, economy: 4 km/L, carried: 8 t}]}
    emissions: {distribution: 0.75 * 0.38 * 500 * 0.18 + 0.25 * 120 / 4 * 0.38 / 8 * 2.76}
    problems: site_totals
  measured routes carry half, and they alone stand for the rest:
    base: routes are weighed by volume
    set: {delivery.all_listed: no, delivery.unlisted: 100 m3, delivery.sites.2.volume: 400 m3}
    emissions: {distribution: 300 / 800 * 0.38 * 500 * 0.18 + 500 / 800 * 120 / 4 * 0.38 / 8 * 2.76}
    problems: site_totals
  measured routes carry less than half:
    base: measured routes carry half, and they alone stand for the rest
    set: {delivery.unlisted: 101 m3}
    problems: [site_totals, coverage at delivery.unlisted]
  a route on a scenario stands for no other:
    base: measured routes carry half, and they alone stand for the rest
    set: {delivery.sites.2: }
    problems: [site_totals, coverage, nothing_to_average at delivery.unlisted]
  delivery from a mill abroad, with own data from the port:
    base: final
    set:
      delivery.sites.1:
        transport: from_mill_abroad
        from_mill_abroad: {sea_distance: 8000 km, onward: {transport: measured, legs: [{method: fuel, fuel_used: 40 L, carried: 10 t}]}}
    emissions: {distribution: 0.38 * (400 * 0.022 + 8000 * 0.007) + 40 * 0.38 / 10 * 2.76}
    problems: site_totals

  precut by a factor:
    base: final
    set: {precut: {method: factor, factor: test.precut}}
    emissions: {precut: 12, distribution: 12 + 0.38 * 50 * 0.18}
    problems: site_totals
  precut by the plant's data:
    base: final
    set:
      precut.method: measured
      precut.plants:
        all_listed: yes
        data_class: secondary
        period: *year
        sites:
          - name: Precut plant
            output: 5000 m3
            energy: [{source: electricity, amount: 100 MWh}]
            water: []
            waste: []
            cut_offs: [{name: Marking ink, mass: 100 kg, estimate: 500 kg}]
    emissions: {precut: 20 * 0.48}
    figures: {cut_off_share: 0.1 / (63.556 + 3.42 + 9.6 + 7.464036 + 0.1)}
    problems: [site_totals, cut_off]

  separation counts where there is a factor:
    base: final
    set: {used_wood.separation: test.separation}
    emissions: {disposal: 0.38 * 50 * 0.18 + 380 * (0.002 + 0.009 + 0.0357 * 0.046)}
    problems: site_totals
  fossil carbon counts for the part incinerated:
    base: final
    set: {product.fossil_carbon: 2 %}
    lines: {used_wood.fossil_carbon_burnt: 380 * 0.02 * 0.0357 * 44 / 12}
    product: {fossil_carbon: 380 * 0.02}
    problems: site_totals
  a share above one:
    base: final
    set: {product.fossil_carbon: 101 %}
    total: None
    problems: [site_totals, invalid at product.fossil_carbon]

  # The whole life cycle of "final" is 74.440036, and 5 / 95 of that is 3.9179.
  cut-off just inside:
    base: final
    set: {making.steps.1.sites.1.cut_offs: [{name: End sealer, mass: 1 t, estimate: 3917 kg}]}
    total: 74.440036
    figures: {cut_off_share: 3.917 / (74.440036 + 3.917)}
    problems: [site_totals, cut_off]
  cut-off just outside:
    base: cut-off just inside
    set: {making.steps.1.sites.1.cut_offs.1.estimate: 3919 kg}
    problems: [site_totals, cut_off, cut_off_limit]

  total just under the top of the band:
    base: sawmill
    set: {making.steps.1.sites.1.energy.1.amount: 4084 MWh}
    total: 39.556 + 4084 * 0.48
    problems: site_totals
  total just over the band:
    base: sawmill
    set: {making.steps.1.sites.1.energy.1.amount: 4085 MWh}
    problems: [site_totals, unusual_total]
