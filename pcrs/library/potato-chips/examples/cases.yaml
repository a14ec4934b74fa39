# Scope, label and the raw-material stage. In the worked example a bag is 0.06 / 250000 of the plant's year,
# needs 0.24 kg of potatoes delivered and 0.24 / 0.94 kg harvested, and 500 km by the scenario add 0.5 * 0.18 for each kg.
format: 1
cases:
  worked example:
    total: 0.349006422
    emissions: {raw_materials: 0.127717865, production: 0.08488848, distribution: 0.1269678, use: 0, disposal: 0.00943227733}
    figures: {cut_off_share: 0.009323488, promotion_footprint: 0.436258028}
    lines:
      cultivation.sites.1.nitrous_oxide: 11000 * 0.08 * 3.02 / 350000 * 0.24 / 0.94
      mulch: 0.3 * 0.24 / 0.94 * 36.42 / 3000 * (1.4 + 0.5 * 0.18)
      cultivation.seed_potatoes: >-
        0.1 * 0.24 / 0.94 * ((11000 * (0.08 * 3.02 + 1.29) + 150 * 7.09 + 2400 * 2.76) / 350000 + 0.3 * 36.42 / 3000 * 1.49)
      storage: 30000 * 0.48 / 940000 * 0.24
      potato_supply: 0.24 * (0.7 * 21000 * 2.76 / 700000 + 0.3 * 2 * 0.113)
      raw_materials_made_up: 0.127507196 * 0.00048 / (0.24 + 0.0216 + 0.00072 + 0.0032 + 0.025)
    product: {mass: 0.06, fossil_carbon: 0, biogenic_carbon: None}
    statements: {label: promotion}
    problems: cut_off at plants.sites.1.cut_offs.1

  plain:
    set: {plants.sites.1.cut_offs: [], product.promotion: {planned: no}, product.carbon_content: 50 %}
    total: 0.349006422 - 0.000210668643
    figures: {cut_off_share: None, promotion_footprint: None}
    product: {biogenic_carbon: 0.03}
    statements: {label: []}

  # Scope and label.
  formed chips: {base: plain, set: {product.sliced: no}, problems: formed_chips at product.sliced}
  potatoes from the market: {base: plain, set: {product.contracted: no}, problems: other_potatoes at product.contracted}
  a promotion with half as much again:
    base: plain
    set: {product.promotion: {planned: yes, larger_mass: 90 g}}
    total: 0.348795754
    figures: {promotion_footprint: 0.348795754 * 150 / 100}
  a promotion just larger: {base: plain, set: {product.promotion: {planned: yes, larger_mass: 60.1 g}}}
  a promotion no larger:
    base: plain
    set: {product.promotion: {planned: yes, larger_mass: 60 g}}
    problems: not_larger at product.promotion.larger_mass
  all additional information:
    base: plain
    set:
      product.label:
        {by_process: yes, by_component: yes, per_weight: yes, per_inner_pack: yes, inner_packs: 4,
         shows_reduction: yes, earlier_declaration: A-1, earlier_footprint: 400 g}
    figures:
      footprint_per_100_g: 0.348795754 / 0.6
      footprint_per_inner_pack: 0.348795754 / 4
      film_footprint: 0.0032 * (1.5 + 0.6 + 0.09) + 0.00943227733
      cardboard_footprint: 0.025 * (0.8 + 0.09)
      contents_footprint: 0.348795754 - 0.0032 * 2.19 - 0.00943227733 - 0.025 * 0.89
    statements: {label: [by_process, by_component, per_weight, per_inner_pack, reduction]}
    problems: comparable
  # Each yen adds 0.000556 + 0.000043 * 0.48 kg, so 15 kg per kg is passed between 1075 and 1076 yen.
  a total just inside the band: {base: plain, set: {product.list_price: 1075 yen}}
  a total just outside the band: {base: plain, set: {product.list_price: 1076 yen}, problems: unusual_total}

  # Potatoes.
  one factor stands for cultivation, mulch, seed and storage:
    base: plain
    set: {potatoes.method: factor}
    lines: {potatoes: 0.24 * 0.17, cultivation: None, storage: None, mulch: None}
    emissions: {raw_materials: 0.24 * 0.17 + 0.0301824 + 0.0431784 + 0.007008 + 0.02225}
  no storage:
    base: plain
    set: {potatoes.stored: no}
    lines: {storage: None, cultivation.sites.1.energy: 2400 * 2.76 / 350000 * 0.24}
  measured nitrous oxide:
    base: plain
    set: {cultivation.sites.1.measured_nitrous_oxide: 9 kg, potatoes.stored: no}
    lines: {cultivation.sites.1.nitrous_oxide_measured: 9 * 310 / 350000 * 0.24, cultivation.sites.1.nitrous_oxide: None}
    flows: {N2O: 1.1 * 9 / 350000 * 0.24}
  a measured zero cannot stand in for the printed factor:
    base: plain
    set: {cultivation.sites.1.measured_nitrous_oxide: 0 kg}
    total: None
    problems: invalid at cultivation.sites.1.measured_nitrous_oxide
  the printed factor stays on another basis: {base: plain, set: {product.gwp: AR6}, total: 0.348795754}
  seed potatoes by their amount:
    base: plain
    set:
      cultivation.seed_method: own
      cultivation.sites.1.seed: [{factor: material.potato, amount: 25 t, transport: farm_inputs}]
    lines: {cultivation.seed_potatoes: None, cultivation.sites.1.seed: 25000 * (0.17 + 0.09) / 350000 * 0.24 / 0.94}
  materials, water and waste of a farm count towards the seed:
    base: plain
    set:
      cultivation.sites.1.materials: [{factor: material.steel, amount: 100 kg, transport: farm_inputs}]
      cultivation.sites.1.water: [{source: tap, amount: 50 m3}, {source: well, amount: 900 m3}]
      cultivation.sites.1.waste: [{amount: 200 kg, treatment: incineration, fossil_carbon: 60 %, transport: none}]
    total: 0.348795754 + 1.1 * (100 * 1.89 + 50 * 0.21 + 200 * (0.046 + 0.6 * 44 / 12)) / 350000 * 0.24 / 0.94
  Hokkaido's farms harvest just under half:
    base: plain
    set: {cultivation.sites.1.harvest: 349999 kg}
    problems: hokkaido_coverage at cultivation.from_hokkaido
  an area's published averages:
    base: Hokkaido's farms harvest just under half
    set: {cultivation.data_class: secondary}
  two farms that cover half:
    base: plain
    set:
      cultivation.from_hokkaido: no
      cultivation.all_listed: no
      cultivation.unlisted: 500 t
      cultivation.sites.1.volume: 350 t
      cultivation.sites.2:
        {name: Farm 2, harvest: 200 t, volume: 150 t, fertilisers: [], pesticides: [], materials: [], water: [], waste: [],
         energy: [{source: light_oil, amount: 1000 L}]}
    emissions: {cultivation energy: 0.24 / 0.94 * 2.76 * (0.7 * 2400 / 350000 + 0.3 * 1000 / 200000)}
  two farms that cover just under half:
    base: two farms that cover half
    set: {cultivation.unlisted: 501 t}
    problems: coverage at cultivation.unlisted
  a farm supplies more than it harvests:
    base: two farms that cover half
    set: {cultivation.all_listed: yes, cultivation.sites.1.volume: 351 t}
    problems: supplied_above_harvest at cultivation.sites.1.volume
  the season before last: {base: plain, set: {cultivation.period: {start: 2024-01-01, end: 2024-05-31}}}
  an older season:
    base: plain
    set: {cultivation.period: {start: 2024-01-01, end: 2024-05-30}}
    problems: period_age at cultivation.period.end
  an average of several seasons:
    base: plain
    set: {cultivation.period: {start: 2021-04-01, end: 2023-10-31}}
    problems: period_length at cultivation.period.start
  a farm's fuel shared by area:
    base: plain
    set: {cultivation.sites.1.energy.1: {source: light_oil, amount: 9600 L, shared: yes, sharing: {ours: 10 ha, whole: 40 ha}}}
    total: 0.348795754
  a farm's fuel shared by sales:
    base: a farm's fuel shared by area
    set: {cultivation.sites.1.energy.1.sharing: {ours: 100 yen, whole: 400 yen}}
    total: 0.348795754
    problems: allocation at cultivation.sites.1.energy.1.sharing.ours

  # Storage.
  potatoes for other uses take their share:
    base: plain
    set: {storage.sites.1.shipped: 700 t, storage.sites.1.co_products: [{name: Table potatoes, quantity: 240 t}]}
    total: 0.348795754
    problems: large_co_products at storage.sites.1.co_products
  storage allocated by value:
    base: potatoes for other uses take their share
    set: {storage.sites.1.own_quantity: 3000 yen, storage.sites.1.co_products.1.quantity: 1000 yen}
    lines: {storage: 30000 * 0.48 * 0.75 / 700000 * 0.24}
    problems: [allocation at storage.sites.1.co_products, large_co_products at storage.sites.1.co_products]
  storage with no loss: {base: plain, set: {storage.sites.1.shipped: 1000 t}}
  storage ships more than it takes in:
    base: plain
    set: {storage.sites.1.shipped: 1001 t}
    problems: output_above_input at storage.sites.1.shipped
  all uses together take all that is stored:
    base: potatoes for other uses take their share
    set: {storage.sites.1.co_products.1.quantity: 300 t}
    lines: {cultivation.sites.1.energy: 2400 * 2.76 / 350000 * 0.24}
    problems: large_co_products at storage.sites.1.co_products
  all uses together take more than is stored:
    base: potatoes for other uses take their share
    set: {storage.sites.1.co_products.1.quantity: 301 t}
    problems: [output_above_input at storage.sites.1.shipped, large_co_products at storage.sites.1.co_products]
  storage data cover half: {base: plain, set: {storage.all_listed: no, storage.unlisted: 500 t, storage.sites.1.volume: 500 t}}
  storage data cover just under half:
    base: storage data cover half
    set: {storage.unlisted: 501 t}
    problems: coverage at storage.unlisted

  # Mulch.
  a known yield:
    base: plain
    set: {potato_supply.sites.2.crop_yield: 25 t/ha, mulch.moulding: material.film_moulding}
    lines: {mulch: 0.3 * 0.24 / 0.94 * 36.42 / 2500 * (1.4 + 0.6 + 0.09)}
  three seasons' yields added up:
    base: an average of several seasons
    set: {potato_supply.sites.2.crop_yield: 90 t/ha}
    problems: [period_length, season_yield at potato_supply.sites.2.crop_yield]
  the bag's own resin is not the farmers' mulch:
    base: plain
    set:
      own_factors: [{name: Resin, replaces: material.lldpe, co2e: 0.5 kg, per: kg, factor_class: secondary, source: A, evidence: [a]}]
    total: 0.348795754
    problems: [own_factor, nothing_replaced]
  a recorded amount of mulch:
    base: plain
    set: {potato_supply.sites.2.film_laid: 200 kg/ha}
    lines: {mulch: 0.3 * 0.24 / 0.94 * 20 / 3000 * 1.49}
    problems: own_mulch at potato_supply.sites.2.film_laid
  the haul of mulch by its fuel is split by the load:
    base: plain
    set: {mulch.transport: measured, mulch.legs: [{method: fuel, fuel_used: 50 L, carried: 4 t, data_class: primary}]}
    lines: {mulch.legs: 0.3 * 0.24 / 0.94 * 36.42 / 3000 * 50 / 4000 * 2.76}
  no mulch, and no record of that:
    base: plain
    set: {potato_supply.sites.2.mulch_use: not_used}
    problems: no_mulch at potato_supply.sites.2.mulch_use
  shown to use no mulch:
    base: no mulch, and no record of that
    set: {potato_supply.sites.2.evidence: [diary.pdf]}
    lines: {mulch: None}
    total: 0.348795754 - 1.1 * 0.00138550979

  # Flavourings, on 10 t in the year.
  salty flavour:
    base: plain
    set:
      plants.sites.1.flavourings:
        - {recipe: salty, amount: 10 t, transport: plant_inputs, blending: material.test_blending,
           salt: {share: 70 %}, dextrin: {share: 30 %, factor: material.test_dextrin}}
    emissions: {raw_materials: 0.127507196 + 0.0024 * (0.7 * 0.18 + 0.3 * 1.3 + 0.2 + 0.09), production: 0.08488848}
  powder flavour:
    base: plain
    set:
      plants.sites.1.flavourings:
        - {recipe: powdery, amount: 10 t, transport: plant_inputs, salt: {share: 30 %}, glutamate: {share: 10 %},
           dextrin: {share: 25 %, factor: material.test_dextrin}, sugar: {share: 20 %}, starch: {share: 15 %}}
    lines: {plants.sites.1.flavourings: 0.0024 * (0.3 * 0.18 + 0.1 * 5 + 0.25 * 1.3 + 0.2 * 0.7 + 0.15 * 1.1 + 0.09)}
    problems: no_blending at plants.sites.1.flavourings.1.blending
  an imported flavouring with a Japanese factor:
    base: salty flavour
    set:
      plants.sites.1.flavourings.1.transport: imported
      plants.sites.1.flavourings.1.imported: {origin: china, from_field: no}
      plants.sites.1.flavourings.1.dextrin.factor: material.test_abroad
    problems: factor_abroad at plants.sites.1.flavourings.1.salt.factor
  shares short of the whole:
    base: salty flavour
    set: {plants.sites.1.flavourings.1.salt.share: 69.9 %}
    total: None
    problems: recipe_shares at plants.sites.1.flavourings.1.recipe
  shares beyond the whole:
    base: salty flavour
    set: {plants.sites.1.flavourings.1.salt.share: 70.1 %}
    problems: recipe_shares at plants.sites.1.flavourings.1.recipe

  # Packaging.
  a case for twelve bags, and film lost in packing:
    base: plain
    set: {packaging.cardboard.1.amount: 300 g, packaging.cardboard.1.units_packed: 12, packaging.film.1.loss: 5 %}
    emissions: {raw_materials: 0.127507196 + 0.05 * 0.0032 * 2.19, distribution: 0.1269678, disposal: 0.00943227733}
  a film that weighs nothing:
    base: plain
    set: {packaging.film.1.amount: 0 g}
    total: None
    problems: invalid at packaging.film.1.amount
  moulding left out:
    base: plain
    set: {packaging.film.1.factor: material.test_resin, packaging.film.1.moulding: ""}
    problems: moulding_missing at packaging.film.1.moulding
  moulding twice:
    base: plain
    set: {packaging.film.1.factor: material.test_film}
    problems: moulding_twice at packaging.film.1.moulding
  recycled cardboard: {base: plain, set: {packaging.cardboard.1.recycled: yes}, problems: recycled_input}

  # Cut-off. The counted raw materials come to 0.127507196 * 250000 / 0.06 kg a year; a nineteenth is 27962.1 kg.
  raw materials left out, just within the limit:
    set: {plants.sites.1.cut_offs.1.estimate: 27962 kg}
    total: 0.349006422
    figures: {cut_off_share: 27962 / (0.127507196 * 250000 / 0.06 + 27962)}
    problems: cut_off
  raw materials left out, just over the limit:
    set: {plants.sites.1.cut_offs.1.estimate: 27963 kg}
    problems: [cut_off, raw_material_cut_off at plants]
  an estimate of zero cannot pass the limit:
    set: {plants.sites.1.cut_offs.1.estimate: 0 kg}
    problems: [cut_off, invalid at plants.sites.1.cut_offs.1.estimate]
  an input left out on a farm:
    base: plain
    set: {cultivation.sites.1.cut_offs: [{name: Twine, mass: 35 kg, estimate: 70 kg}]}
    figures: {cut_off_share: 0.0002 * 0.24 / 0.94 / (0.127507196 + 0.0002 * 0.24 / 0.94)}
    emissions: {raw_materials: 0.127507196 * (1 + 0.0001 * 0.24 / 0.94 / 0.29052)}
    problems: cut_off
  flavourings are among the counted mass:
    base: salty flavour
    set: {plants.sites.1.cut_offs: [{name: Spice, group: raw_material, mass: 2 t, estimate: 5 t}]}
    emissions: {raw_materials: (0.127507196 + 0.0024 * 0.806) * (1 + 0.00048 / (0.29052 + 0.0024))}
    problems: cut_off
