# Farms, dryers and the package (4.1).
format: 1
cases:
  # Field emissions (4.1.3.1).
  methane by region:
    base: plain
    set: {farms.sites.1.methane: {method: regional, paddy: tohoku_intermittent, organic_input: 150 kg/10a}}
    lines:
      farms.sites.1.methane.soil: 10000 * 0.01 * 21 * 2 / 5000
      farms.sites.1.methane.organic: 1500 * 0.2 * 21 * 2 / 5000
    emissions: {farms: (100 + 300) * 21 * 2 / 5000}
  methane measured:
    base: plain
    set: {farms.sites.1.methane: {method: measured, measured: 120 kg}}
    emissions: {farms: 120 * 21 * 2 / 5000}
  field emissions may be secondary:
    base: methane measured
    set: {farms.sites.1.methane.data_class: secondary, farms.sites.1.nitrous_oxide.data_class: scenario}
    emissions: {farms: 120 * 21 * 2 / 5000}
  a harvest may not be secondary:
    base: plain
    set: {farms.sites.1.data_class: secondary}
    problems: data_class at farms.sites.1.data_class

  # Inputs. The 500 km scenario adds 0.09 kg for each kg.
  seed, fertiliser and chemicals:
    base: plain
    set:
      farms.sites.1.seed: [{amount: 40 kg, transport: farm_inputs}]
      farms.sites.1.fertilisers: [{factor: material.fertiliser, amount: 400 kg, nitrogen: 14 %, transport: farm_inputs}]
      farms.sites.1.pesticides: [{factor: material.pesticide, amount: 20 kg, transport: farm_inputs}]
    lines:
      farms.sites.1.seed: 40 * (0.403 + 0.09) * 2 / 5000
      farms.sites.1.fertilisers: 400 * (1.2 + 0.09) * 2 / 5000
      farms.sites.1.pesticides: 20 * (7 + 0.09) * 2 / 5000
      farms.sites.1.nitrous_oxide: 400 * 0.14 * 0.00487 * 310 * 2 / 5000
  compound fertiliser by its nutrients:
    base: plain
    set:
      farms.sites.1.fertilisers:
        - {by_nutrient: yes, amount: 400 kg, nitrogen: 14 %, phosphate: 10 %, potash: 8 %, transport: farm_inputs}
    lines: {farms.sites.1.fertilisers: 400 * (0.14 * 5 + 0.1 * 0.4 + 0.08 * 0.3 + 0.09) * 2 / 5000}
  straight fertilisers by their nutrients:
    base: plain
    set:
      farms.sites.1.fertilisers:
        - {by_nutrient: yes, amount: 100 kg, nitrogen: 46 %, phosphate: 0 %, potash: 0 %, transport: farm_inputs}
        - {by_nutrient: yes, amount: 200 kg, nitrogen: 0 %, phosphate: 17 %, potash: 0 %, transport: farm_inputs}
        - {by_nutrient: yes, amount: 50 kg, nitrogen: 0 %, phosphate: 0 %, potash: 60 %, transport: farm_inputs}
    lines:
      farms.sites.1.fertilisers: (46 * 4 + 34 * 1.5 + 30 * 0.7 + 350 * 0.09) * 2 / 5000
      farms.sites.1.nitrous_oxide: 46 * 0.00487 * 310 * 2 / 5000
  nutrients that make up the whole:
    base: compound fertiliser by its nutrients
    set: {farms.sites.1.fertilisers.1.potash: 76 %}
  nutrients above the whole:
    base: compound fertiliser by its nutrients
    set: {farms.sites.1.fertilisers.1.potash: 76.1 %}
    total: None
    problems: nutrients_above_whole at farms.sites.1.fertilisers.1.potash
  silica has none of the three nutrients:
    base: straight fertilisers by their nutrients
    set: {farms.sites.1.fertilisers.1.nitrogen: 0 %}
    total: None
    problems: no_nutrient at farms.sites.1.fertilisers.1.by_nutrient
  litres with no density:
    base: plain
    set: {farms.sites.1.pesticides: [{factor: material.pesticide, amount: 20 L, transport: farm_inputs}]}
    total: None
    problems: unit at farms.sites.1.pesticides.1.amount
  litres with a density:
    base: litres with no density
    set: {farms.sites.1.pesticides.1.density: 1.1 kg/L}
    lines: {farms.sites.1.pesticides: 20 * 1.1 * (7 + 0.09) * 2 / 5000}
  a negative amount:
    set: {farms.sites.1.seed.1.amount: -70 kg}
    total: None
    problems: invalid at farms.sites.1.seed.1.amount
  tonnes for kilograms:
    set: {farms.sites.1.pesticides.1.amount: 40 t}
    problems: [unusual at farms.sites.1.pesticides.1.amount, unusual_total]
  more nitrogen than fertiliser:
    set: {farms.sites.1.fertilisers.1.nitrogen: 101 %}
    total: None
    problems: invalid at farms.sites.1.fertilisers.1.nitrogen
  no harvest:
    base: plain
    set: {farms.sites.1.harvest: 0 kg}
    total: None
    problems: invalid at farms.sites.1.harvest
  an unanswered table is not none:
    base: plain
    set: {farms.sites.1.fertilisers: }
    total: None
    problems: missing at farms.sites.1.fertilisers
  straw and husks that are sold take no share:
    base: plain
    set: {farms.sites.1.straw_sold: 4000 kg, dryers.sites.1.husks_sold: 300 kg}
    total: 2.3327394
  materials, water and waste on the farm:
    base: plain
    set:
      farms.sites.1.materials: [{factor: test.resin, moulding: material.film_moulding, amount: 10 kg, transport: farm_inputs}]
      farms.sites.1.water: [{source: tap, amount: 5 m3}, {source: well, amount: 900 m3}]
      farms.sites.1.waste: [{amount: 10 kg, treatment: incineration, fossil_carbon: 85 %, transport: none}]
    lines:
      farms.sites.1.materials: 10 * (2 + 0.6 + 0.09) * 2 / 5000
      farms.sites.1.water: 5 * 0.21 * 2 / 5000
      farms.sites.1.waste: 10 * (0.046 + 0.85 * 44 / 12) * 2 / 5000

  # Allocation (4.1.2.4) and adding up (4.1.2.1).
  fuel shared with other crops by mass:
    base: plain
    set: {farms.sites.1.energy: [{source: light_oil, amount: 300 L, shared: yes, sharing: {ours: 5 t, whole: 15000 kg}}]}
    lines: {farms.sites.1.energy: 300 / 3 * (0.16 + 2.6) * 2 / 5000}
  sharing by area needs a reason:
    base: fuel shared with other crops by mass
    set: {farms.sites.1.energy.1.sharing: {ours: 1 ha, whole: 4 ha}}
    lines: {farms.sites.1.energy: 300 / 4 * 2.76 * 2 / 5000}
    problems: allocation at farms.sites.1.energy.1.sharing.ours
  so does sharing by value on a farm:
    base: fuel shared with other crops by mass
    set: {farms.sites.1.energy.1.sharing: {ours: 100 yen, whole: 400 yen}}
    problems: allocation
  a share of one:
    base: fuel shared with other crops by mass
    set: {farms.sites.1.energy.1.sharing.ours: 15 t}
    lines: {farms.sites.1.energy: 300 * 2.76 * 2 / 5000}
  a share above one:
    base: fuel shared with other crops by mass
    set: {farms.sites.1.energy.1.sharing.ours: 15001 kg}
    total: None
    problems: share_above_whole at farms.sites.1.energy.1.sharing.ours
  a share in two kinds of unit:
    base: fuel shared with other crops by mass
    set: {farms.sites.1.energy.1.sharing.whole: 4 ha}
    total: None
    problems: unit at farms.sites.1.energy.1.sharing.ours
  figures added up by machine hour:
    base: plain
    set: {farms.sites.1.collection: added_up, farms.sites.1.added_up_total: 950 L, farms.sites.1.metered_total: 1 kL}
    total: 2.3327394
    problems: added_up at farms.sites.1.added_up_total

  # Seasons (4.1.2.2). The declaration is dated 2026-06-01.
  a season that ended two years ago:
    base: plain
    set: {farms.period: {start: 2024-01-01, end: 2024-05-31}}
  a season that ended a day earlier:
    base: plain
    set: {farms.period: {start: 2024-01-01, end: 2024-05-30}}
    problems: period_age at farms.period.end
  one season of 53 weeks:
    base: plain
    set: {farms.period: {start: 2024-10-26, end: 2025-10-31}}
  a longer period asks for the crop index:
    base: plain
    set: {farms.period: {start: 2024-10-25, end: 2025-10-31}}
    problems: [missing at farms.period.crop_index, missing at farms.period.seasons]
  seasons averaged after poor harvests:
    base: plain
    set: {farms.period: {start: 2020-04-01, end: 2023-06-01, crop_index: 95, seasons: 1}}
    emissions: {farms: 160 * 21 * 2 / 5000}
  seasons averaged after a fair harvest:
    base: seasons averaged after poor harvests
    set: {farms.period.crop_index: 96}
    problems: poor_harvest at farms.period.crop_index
  seasons averaged from too long ago:
    base: seasons averaged after poor harvests
    set: {farms.period.end: 2023-05-31}
    problems: period_age at farms.period.end
  three seasons added up give off methane three times:
    base: seasons averaged after poor harvests
    set: {farms.period.seasons: 3, farms.sites.1.harvest: 15000 kg}
    emissions: {farms: 3 * 160 * 21 * 2 / 15000}
  and so by the regional formula:
    base: three seasons added up give off methane three times
    set: {farms.sites.1.methane: {method: regional, paddy: tohoku_intermittent, organic_input: 150 kg/10a}}
    emissions: {farms: 3 * (100 + 300) * 21 * 2 / 15000}
  measured methane is the total of those seasons already:
    base: three seasons added up give off methane three times
    set: {farms.sites.1.methane: {method: measured, measured: 360 kg}}
    emissions: {farms: 360 * 21 * 2 / 15000}
  until the seasons are given, three harvests in three years are taken for three:
    base: three seasons added up give off methane three times
    set: {farms.period.seasons: }
    total: 2.3327394
    problems: missing at farms.period.seasons
  and two harvests in two years for two:
    base: until the seasons are given, three harvests in three years are taken for three
    set: {farms.period.start: 2022-04-01, farms.period.end: 2023-10-31, farms.sites.1.harvest: 9000 kg}
    emissions: {farms: 2 * 160 * 21 * 2 / 9000}
    problems: missing at farms.period.seasons
  and one harvest in three years for their average:
    base: seasons averaged after poor harvests
    set: {farms.period.seasons: }
    total: 2.3327394
    problems: missing at farms.period.seasons
  with no period there is still a total:
    base: plain
    set: {farms.period: }
    total: 2.3327394
    problems: [missing at farms.period.start, missing at farms.period.end]
  three harvests said to be one:
    base: three seasons added up give off methane three times
    set: {farms.period.seasons: 1}
    problems: season_yield at farms.sites.1.harvest
  two crops in one year on an area that is counted once:
    base: plain
    set: {farms.sites.1.harvest: 9000 kg}
    problems: second_crop at farms.sites.1.area
  two crops in one year on an area that is counted twice:
    base: plain
    set: {farms.sites.1.harvest: 9000 kg, farms.sites.1.area: 2 ha}
    emissions: {farms: 2 * 160 * 21 * 2 / 9000}
  one harvest said to be two:
    base: seasons averaged after poor harvests
    set: {farms.period.seasons: 2}
    problems: season_yield at farms.sites.1.harvest

  # Many farms (4.1.2.3, 4.1.2.5). The first gives off 160 kg of methane for 5000 kg, the second 100 kg for 4000 kg.
  two farms are weighed by what they supply:
    base: plain
    set:
      farms.sites.1.volume: 1000 kg
      farms.sites.2:
        {name: Second farm, area: 80 a, harvest: 4000 kg, volume: 3000 kg, methane: {method: measured, measured: 100 kg},
         nitrous_oxide: {method: inventory}, seed: [], fertilisers: [], pesticides: [], materials: [], energy: [], water: [], waste: []}
    emissions: {farms: 2 * 21 * (1 / 4 * 160 / 5000 + 3 / 4 * 100 / 4000)}
  a farm supplies all that it harvests:
    base: two farms are weighed by what they supply
    set: {farms.sites.2.volume: 4000 kg}
  a farm supplies more than it harvests:
    base: two farms are weighed by what they supply
    set: {farms.sites.2.volume: 4001 kg}
    problems: supplied_above_harvest at farms.sites.2.volume
  a sample stands for its own district:
    base: two farms are weighed by what they supply
    set:
      farms.all_listed: no
      farms.sampling: stratified
      farms.sites.1.district: North
      farms.sites.1.stratum: Large
      farms.sites.2.district: South
      farms.sites.2.stratum: Small
      farms.unlisted: [{district: North, volume: 15 t}, {district: South, volume: 1 t}]
      farms.strata: [{name: Large, suppliers: 10}, {name: Small, suppliers: 10}]
    emissions: {farms: 2 * 21 * (16 / 20 * 160 / 5000 + 4 / 20 * 100 / 4000)}
  a district with no sample:
    base: a sample stands for its own district
    set: {farms.unlisted.2.district: East}
    total: None
    problems: no_sample_in_district at farms.unlisted.2.district
  a sample within one farm of proportional:
    base: a sample stands for its own district
    set: {farms.sites.2.stratum: Large, farms.strata.1.suppliers: 11}
  a sample one farm off proportional:
    base: a sample stands for its own district
    set: {farms.sites.2.stratum: Large}
    problems: [biased_sample at farms.strata.1.suppliers, biased_sample at farms.strata.2.suppliers]
  a group sampled whole:
    base: a sample stands for its own district
    set: {farms.strata.1.suppliers: 1}
  a sample larger than its group:
    base: a sample stands for its own district
    set: {farms.sites.2.stratum: Large, farms.strata: [{name: Large, suppliers: 1}]}
    problems: oversampled at farms.strata.1.suppliers
  a group that the table lacks:
    base: a sample stands for its own district
    set: {farms.sites.2.stratum: Tiny}
    problems: [unknown_stratum at farms.sites.2.stratum, biased_sample at farms.strata.2.suppliers]
  a sample drawn in another way:
    base: a sample stands for its own district
    set: {farms.sampling: other}
    problems: sampling at farms.sampling

  # Dryers.
  a dryer's energy, sacks and waste:
    base: plain
    set:
      dryers.sites.1.energy: [{source: kerosene, amount: 20 L}]
      dryers.sites.1.sacks: [{factor: material.paper, amount: 8 kg, transport: mill_inputs}]
      dryers.sites.1.waste: [{amount: 30 kg, treatment: landfill, transport: none}]
    emissions: {dryers: (20 * (0.12 + 2.5) + 8 * (1.1 + 0.09) + 30 * 0.038) * 1.25 / 1000}
  a dryer that loses nothing:
    base: plain
    set: {dryers.sites.1.input: 1000 kg}
    emissions: {farms: 160 * 21 * 1.25 / 5000}
  a dryer that gains mass:
    base: plain
    set: {dryers.sites.1.input: 999 kg}
    problems: output_above_input at dryers.sites.1.output
  a sample of dryers, with no districts:
    base: plain
    set:
      dryers.all_listed: no
      dryers.sampling: other
      dryers.unlisted: [{volume: 50 t}]
      dryers.sites.1.volume: 1000 kg
      dryers.sites.2: {name: Second, input: 6 t, output: 5 t, volume: 3 t, energy: [{source: electricity, amount: 200 kWh}], sacks: [], waste: []}
    emissions:
      dryers: 1.25 * 3 / 4 * 200 * 0.48 / 5000
      farms: 1.25 * (1 / 4 * 1.6 + 3 / 4 * 1.2) * 160 * 21 / 5000
      farm_to_dryer: 1.25 * (1 / 4 * 1.6 + 3 / 4 * 1.2) / 1000 * 50 * 0.51
    problems: sampling at dryers.sampling
  a dryer supplies more than it ships:
    base: a sample of dryers, with no districts
    set: {dryers.sites.1.volume: 1001 kg}
    problems: [sampling, supplied_above_output at dryers.sites.1.volume]

  # The package (4.1.5, D.3).
  resin without moulding:
    base: plain
    set: {package.components.1.factor: test.resin, package.components.1.fossil_carbon: 85.7 %}
    problems: moulding_missing at package.components.1.moulding
  a plastic bag with no fossil carbon:
    base: resin without moulding
    set: {package.components.1.fossil_carbon: 0 %}
    problems: [moulding_missing, plastic_without_carbon at package.components.1.fossil_carbon]
  a bag that weighs nothing:
    base: plain
    set: {package.components.1.amount: 0 g}
    total: None
    problems: invalid at package.components.1.amount
  resin with moulding:
    base: resin without moulding
    set: {package.components.1.moulding: material.film_moulding}
    emissions: {package: 0.01 * (2 + 0.6 + 0.09)}
  moulding counted twice:
    base: resin with moulding
    set: {package.components.1.factor: test.moulded}
    problems: moulding_twice at package.components.1.moulding
  recycled paper:
    base: plain
    set: {package.components.1.recycled: yes}
    problems: recycled_input at package.components.1.recycled
  a bag made abroad:
    base: plain
    set: {package.components.1.abroad: yes}
    problems: factor_abroad at package.components.1.abroad
  a factor that the set lacks:
    base: plain
    set: {package.components.1.factor: material.straw_rope}
    total: None
    problems: factor:material.straw_rope at package.components.1.factor

  # Cut-off (4.1.4). For one unit the seed is 70 * 2 / 5000 = 28 g and the bag 10 g, so 2 g left out is 5 %.
  raw materials left out, at the limit:
    base: seed, fertiliser and chemicals
    set:
      farms.sites.1.seed.1.amount: 70 kg
      farms.sites.1.pesticides: []
      farms.sites.1.cut_offs: [{name: Twine, mass: 5 kg, estimate: 10 kg, is_fertiliser: no}]
    figures: {raw_material_cut_off_share: 2 / (28 + 10 + 2)}
    problems: cut_off at farms.sites.1.cut_offs.1
  raw materials left out, just over:
    base: raw materials left out, at the limit
    set: {farms.sites.1.cut_offs.1.mass: 5.01 kg}
    problems: [cut_off, raw_material_cut_off at farms.sites.1.cut_offs.1.mass]
  the dryer's cut-offs add to the farms':
    base: raw materials left out, at the limit
    set:
      farms.sites.1.pesticides: [{factor: material.pesticide, amount: 5 kg, transport: farm_inputs}]
      farms.sites.1.materials: [{factor: material.paper, amount: 10 kg, transport: farm_inputs}]
      dryers.sites.1.sacks: [{factor: material.paper, amount: 8 kg, transport: mill_inputs}]
      dryers.sites.1.cut_offs: [{name: Tags, mass: 0.8 kg, estimate: 1 kg, is_fertiliser: no}]
    figures: {raw_material_cut_off_share: (2 + 1) / (28 + 2 + 4 + 10 + 10 + 2 + 1)}
    problems: [cut_off, raw_material_cut_off at farms.sites.1.cut_offs.1.mass, raw_material_cut_off at dryers.sites.1.cut_offs.1.mass]
  fertiliser is never left out:
    base: raw materials left out, at the limit
    set: {farms.sites.1.cut_offs.1.is_fertiliser: yes}
    problems: [cut_off, fertiliser_cut_off at farms.sites.1.cut_offs.1.is_fertiliser]
