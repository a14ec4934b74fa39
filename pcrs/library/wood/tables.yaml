# The figures that the PCR prints.
format: 1

constants:
  cut_off_limit: {title: Limit on inputs left out, value: 5 %, clause: 6-5}
  supplier_threshold: {title: Least share of a raw material with transport data, value: 50 %, clause: 7-4}
  site_threshold: {title: Least share of production with data of its own, value: 95 %, clause: 8-6}
  incinerated_share: {title: Share of crushed wood that is incinerated, value: 3.57 %, clause: Annex E}
  carbon_in_wood: {title: Carbon in oven-dry wood, value: 50 %, clause: Annex F}

scenarios:
  within_city:
    title: "Scenario: within a city or to the next, 50 km"
    help: &by_truck By 10 t truck, 62 % loaded.
    clause: C.1 (1)
    legs: [{distance: 50 km, vehicle: truck_10t, load: 62 %}]
  within_prefecture:
    title: "Scenario: within a prefecture, 100 km"
    help: *by_truck
    clause: C.1 (2)
    legs: [{distance: 100 km, vehicle: truck_10t, load: 62 %}]
  between_prefectures:
    title: "Scenario: between prefectures, 500 km"
    help: *by_truck
    clause: C.1 (3)
    legs: [{distance: 500 km, vehicle: truck_10t, load: 62 %}]
  nationwide:
    title: "Scenario: to customers anywhere in Japan, 1,000 km"
    help: *by_truck
    clause: C.1 (4)
    legs: [{distance: 1000 km, vehicle: truck_10t, load: 62 %}]
  imported_logs:
    kind: [forest_haul, voyage]
    title: "Scenario: imported unsawn, 500 km to the port and then by sea"
    clause: C.2 (1)
    parts: {from_forest: {preset: {distance: 500 km}}}
  imported_lumber:
    kind: [forest_haul, rail_haul, voyage]
    title: "Scenario: sawn abroad, 100 km to the mill, 400 km by rail and then by sea"
    clause: C.2 (2)
    reading: >-
      The haul from the forest to a mill abroad carries logs. Where their mass is not known, the lumber's own mass is used.
    questions:
      log_mass:
        title: Mass of the logs sawn for this lumber
        help: Leave this blank to use the lumber's own mass.
        unit: [t, kg]
        positive: true
        optional: true
        detail: true
    parts: {from_forest: {values: {cargo: {title: Mass carried, formula: "either(log_mass, cargo)", unit: kg}}}}
  # The two halves of C.2 (2), for an applicant who enters the mill abroad as a site.
  to_mill_abroad:
    kind: forest_haul
    title: "Scenario: from the forest to a mill abroad, 100 km"
    clause: C.2 (2) (i)
  from_mill_abroad:
    kind: [rail_haul, voyage]
    title: "Scenario: from a mill abroad, 400 km by rail and then by sea"
    clause: C.2 (2) (ii)
    # In the delivery the cargo is one declared unit, so a year's fuel must be split by the mass that it moved.
    parts: {onward: {rows: {legs: {given: {fuel_covers: load}}}}}
  imported_material:
    kind: voyage
    title: "Scenario: imported, 100 km to the port and then by sea"
    clause: C.2 (4)
    legs: [{distance: 100 km, vehicle: truck_10t, load: 62 %}]
  waste_haul:
    title: "Scenario: waste and wood residues, 50 km"
    help: *by_truck
    clause: C.3
    legs: [{distance: 50 km, vehicle: truck_10t, load: 62 %}]

tables:
  product_kinds:
    title: Kinds of product
    clause: "2-1, 8-1"
    reading: >-
      Annex D's air-dried density serves lumber, lamina and glued laminated timber, and also lumber that is treated with
      heat or preservative. Preservative adds no mass. Boards are weighed.
    columns: {solid: yes_no, glued: yes_no, chart: text}
    headings: {solid: Solid wood, glued: Glued, chart: Flow chart}
    rows:
      lumber: {title: Lumber, solid: "yes", glued: "no", chart: lumber}
      heat_treated: {title: Heat-treated wood, solid: "yes", glued: "no", chart: heat_treated}
      preserved: {title: Pressure-treated wood, solid: "yes", glued: "no", chart: preserved}
      glulam: {title: Glued laminated timber, solid: "yes", glued: "yes", chart: glulam}
      plywood: {title: Plywood, solid: "no", glued: "yes", chart: veneers}
      lvl: {title: Laminated veneer lumber, solid: "no", glued: "yes", chart: veneers}
      particleboard: {title: Particleboard, solid: "no", glued: "yes", chart: boards}
      fibreboard: {title: Fibreboard, solid: "no", glued: "yes", chart: boards}

  flow_charts:
    title: Flow charts of Annex A
    clause: Annex A
    rows:
      lumber: {title: "Chart 1: lumber"}
      heat_treated: {title: "Chart 2: heat-treated wood"}
      preserved: {title: "Chart 3: pressure-treated wood"}
      glulam: {title: "Chart 4: glued laminated timber"}
      veneers: {title: "Chart 5: plywood and laminated veneer lumber"}
      boards: {title: "Chart 6: particleboard and fibreboard"}

  truck_classes:
    title: Loads to use where the true one is unknown
    clause: Annex C, Table 1
    reading: >-
      The 49 % and 62 % printed for 4,000 kg hold for the larger classes too, whose cells are empty.
      A 20 t truck takes the largest class.
    columns: {median: kg, private: "%", commercial: "%"}
    headings: {median: Median capacity, private: "Load, private use", commercial: "Load, business use"}
    rows:
      gasoline_light: {title: "Gasoline, light truck", median: 350, private: 10, commercial: 41}
      gasoline_small: {title: "Gasoline, up to 1,999 kg", median: 1000, private: 10, commercial: 32}
      gasoline_2t: {title: "Gasoline, 2,000 kg or more", median: 2000, private: 24, commercial: 52}
      diesel_small: {title: "Light oil, up to 999 kg", median: 500, private: 10, commercial: 36}
      diesel_1t: {title: "Light oil, 1,000 to 1,999 kg", median: 1500, private: 17, commercial: 42}
      diesel_2t: {title: "Light oil, 2,000 to 3,999 kg", median: 3000, private: 39, commercial: 58}
      diesel_4t: {title: "Light oil, 4,000 to 5,999 kg", median: 5000, private: 49, commercial: 62}
      diesel_6t: {title: "Light oil, 6,000 to 7,999 kg", median: 7000, private: 49, commercial: 62}
      diesel_8t: {title: "Light oil, 8,000 to 9,999 kg", median: 9000, private: 49, commercial: 62}
      diesel_10t: {title: "Light oil, 10,000 to 11,999 kg", median: 11000, private: 49, commercial: 62}
      diesel_12t: {title: "Light oil, 12,000 to 16,999 kg", median: 14500, private: 49, commercial: 62}

  species:
    title: Densities by species and forest
    help: The annex also describes the sample trees. Those columns play no part in a footprint and are left out.
    clause: Annex D
    reading: >-
      Logs take the green density and sawn wood the air-dried one, from the row for the species and forest. Where that is
      unknown, or the species is absent, the wood is weighed. Some air-dried values look shifted by a row: they differ
      from the same species' other rows and equal a neighbouring species'. They are kept as printed, and marked as doubtful.
    columns: {bulk: kg/m3, green: kg/m3, air_dried: kg/m3, doubtful: yes_no}
    headings: {bulk: Bulk density, green: Green density, air_dried: Air-dried density, doubtful: Doubtful as printed}
    rows:
      yew_nagano: {title: "Japanese yew, Nagano", bulk: 454, air_dried: 540}
      fir_hokkaido: {title: "Sakhalin fir, Hokkaido", bulk: 329, air_dried: 420}
      larch_nagano: {title: "Larch, Nagano", bulk: 444, green: 669, air_dried: 530}
      white_wood_hokkaido: {title: "White wood, Hokkaido", bulk: 314, green: 669, air_dried: 430}
      red_pine_iwate: {title: "Japanese red pine, Iwate", bulk: 369, green: 806, air_dried: 530}
      red_pine_ibaraki: {title: "Japanese red pine, Ibaraki", bulk: 441, green: 953, air_dried: 530}
      red_pine_hiroshima: {title: "Japanese red pine, Hiroshima", bulk: 424, air_dried: 570, doubtful: "yes"}
      black_pine_miyazaki: {title: "Japanese black pine, Miyazaki", bulk: 452, air_dried: 570}
      cedar_akita: {title: "Japanese cedar, Akita", bulk: 299, air_dried: 380}
      cedar_shizuoka: {title: "Japanese cedar, Shizuoka", bulk: 321, green: 642, air_dried: 380}
      cedar_miyazaki: {title: "Japanese cedar, Miyazaki", bulk: 333, green: 814, air_dried: 380}
      cypress_nagano: {title: "Japanese cypress, Nagano", bulk: 339, green: 647, air_dried: 410}
      evergreen_oak_miyazaki: {title: "Japanese evergreen oak, Miyazaki", bulk: 725, green: 1232, air_dried: 920}
      oak_shintoku: {title: "Japanese oak, Hokkaido (Shintoku)", bulk: 537, green: 972, air_dried: 920, doubtful: "yes"}
      oak_chitose: {title: "Japanese oak, Hokkaido (Chitose)", bulk: 520, green: 989, air_dried: 670}
      oak_aomori: {title: "Japanese oak, Aomori", bulk: 547, air_dried: 670}
      oak_gifu: {title: "Japanese oak, Gifu", bulk: 544, green: 933, air_dried: 620, doubtful: "yes"}
      zelkova_gunma: {title: "Zelkova, Gunma", bulk: 492, green: 893, air_dried: 620}
      ash_hokkaido: {title: "Japanese ash, Hokkaido", bulk: 492, green: 818, air_dried: 650}
      beech_hokkaido: {title: "Beech, Hokkaido", bulk: 520, air_dried: 650, doubtful: "yes"}
      beech_aomori: {title: "Beech, Aomori", bulk: 484, air_dried: 650, doubtful: "yes"}
      beech_gifu: {title: "Beech, Gifu", bulk: 570, air_dried: 630}
      beech_tottori: {title: "Beech, Tottori", bulk: 507, air_dried: 630}
      judas_tree_gunma: {title: "Japanese Judas tree, Gunma", bulk: 456, air_dried: 630, doubtful: "yes"}
      judas_tree_hokkaido: {title: "Japanese Judas tree, Hokkaido", bulk: 414, air_dried: 490}
      magnolia_hokkaido: {title: "Magnolia, Hokkaido", bulk: 386, air_dried: 480}
      maple_hokkaido: {title: "Painted maple, Hokkaido", bulk: 519, air_dried: 670}
      linden_hokkaido: {title: "Japanese linden, Hokkaido", bulk: 369, air_dried: 480}
      other: {title: "Another species, or a board"}

  treatments:
    rows:
      # The usual factor is for inert waste, and a mill's waste is mostly wood, so the applicant must choose.
      landfill: {factor: null}
      recycling: {title: "Recycled or sold, counted up to its preparation"}
      wood_scenario: {title: "Scenario for wood: all crushed, then 3.57 % incinerated", factor: waste.crushing}

  service_lives:
    title: Service life of pressure-treated wood
    clause: Annex G
    columns: {life: year}
    headings: {life: Service life}
    rows:
      exterior: {title: "Exteriors and civil engineering: 10 years", life: 10}
      structural: {title: "Structural members: 30 years", life: 30}
      other: {title: "Another life, from your own evidence"}
