# Every normative clause of PA-AA-01, in our own words, and how it is met. The judged ones are the verifier's checklist.
format: 1

clauses:
  # Scope and terms
  - clause: "1.1.1"
    text: The product takes in the rice, its package, anything enclosed and the packing used in distribution.
    how: calculated
    by: [farms, package, transport_materials]
  - clause: "1.1.1"
    text: Confirm that every part of the package, anything enclosed and all packing for distribution are entered.
    how: judged
    by: [package.components, transport_materials.materials]
  - clause: "1.1.2"
    text: The footprint is for one sales unit, or for a unit of weight where the rice is sold by weight.
    how: calculated
    by: [declared_unit, product.net_mass]
  - clause: "1.2.1, 1.2.2, Annex A"
    text: Five stages count, from raw materials to the disposal of the package.
    how: calculated
    by: [stages.raw_materials, stages.production, stages.distribution, stages.use, stages.disposal]
  - clause: "1.2.2"
    text: Confirm that the farms' figures cover all work from preparing the land to threshing, and claim nothing for carbon stored in the soil.
    how: judged
    by: [farms.sites]
  - clause: "1.2.2"
    text: Confirm that each input, waste or process entered as none does not exist.
    how: judged
    by: [farms.sites, dryers.sites, mills.sites]
  - clause: "1.2.2"
    text: Without a sale in stores, distribution is transport alone. Warehousing never counts.
    how: calculated
    by: [product.sold_in_stores, sale, transport_materials.materials.disposal]
  - clause: "1.2.2, 4.3.1.1"
    text: Waste that is sold or recycled adds nothing and earns no credit.
    how: calculated
    by: [farms.sites.waste.counted, mills.sites.waste.counted, transport_materials.materials.disposal.counted]
  - clause: "3.1, 3.2"
    text: Confirm that the product is milled non-glutinous Japonica rice, ordinary or wash-free, and not cooked.
    how: judged
    by: [product]
  - clause: "3.3"
    text: Confirm that the fertilisers include silica, compost and manure where used, each with its true nitrogen content.
    how: judged
    by: [farms.sites.fertilisers]

  # Raw material acquisition
  - clause: "4.1.1.1"
    text: A farm's seed, fertiliser, chemicals, materials, tap water and energy count, with their making and delivery.
    how: calculated
    by:
      - farms.sites.seed
      - farms.sites.fertilisers
      - farms.sites.pesticides
      - farms.sites.materials
      - farms.sites.water
      - farms.sites.energy
  - clause: "4.1.1.1"
    text: A farm's totals are divided by its whole harvest. Straw and husks that are sold take no share.
    how: calculated
    by: [farms.sites.harvest, farms.sites.straw_sold, dryers.sites.husks_sold]
  - clause: "4.1.1.1, 4.2.1.1"
    text: Irrigation water, well water and wastewater cleaned on the site count only through their energy.
    how: calculated
    by: [tables.water_flows]
  - clause: "4.1.1.1"
    text: Confirm that assets used for several years, and the packing of purchased inputs, are left out.
    how: judged
    by: [farms.sites.materials, dryers.sites.sacks]
  - clause: "4.1.1.1, 4.1.1.2, 4.1.2.1"
    text: Confirm that the energy figures include pumping, and making the farm's own seed, compost and biomass fuel.
    how: judged
    by: [farms.sites.energy]
  - clause: "4.1.1.1"
    text: Drying and preparation count their loss of mass, their energy and their sacks.
    how: calculated
    by: [dryers.sites, dryers.sites.energy, dryers.sites.sacks]
  - clause: "1.2.2, 4.1.1.1"
    text: "The rice is carried twice: to the dryer, and on to the mill."
    how: calculated
    by: [farm_to_dryer, dryer_to_mill]
  - clause: "4.1.1.1"
    text: Waste handed to an outside operator counts its treatment. Residues ploughed in do not.
    how: calculated
    by: [farms.sites.waste, dryers.sites.waste]
  - clause: "4.1.1.1"
    text: Making and delivering the retail package belong to raw material acquisition.
    how: calculated
    by: [package.components]
  - clause: "4.1.1.2"
    text: Inputs, outputs, waste, area and the amounts carried are primary data.
    how: checked
    by:
      - farms.data_class
      - farms.sites.area
      - dryers.data_class
      - farm_to_dryer.data_class
      - dryer_to_mill.data_class
  - clause: "4.1.1.2, 4.3.1.2"
    text: A haul's fuel use and fuel economy are primary data.
    how: checked
    by: [dryer_to_mill.sites.legs.fuel_is_primary, delivery.sites.legs.fuel_is_primary]
  - clause: "4.1.1.2"
    text: CO2 from burning biomass stays outside the footprint.
    how: calculated
    by: [farms.sites.energy.biomass_burnt, farms.sites.energy.biomass_gases]
  - clause: "4.1.1.2, D.1.2"
    text: Confirm that a fuel which the factor set lacks, such as a biofuel, has a sound factor for its supply and use.
    how: judged
    by: [farms.sites.energy.factor, own_factors]
  - clause: "4.1.1.3"
    text: Field emissions, distances, loads and the factors for inputs and waste may be primary or secondary.
    how: checked
    by:
      - farms.sites.methane.data_class
      - farms.sites.nitrous_oxide.data_class
      - dryer_to_mill.sites.legs.data_class
  - clause: "4.1.1.4, 4.2.1.4, 4.3.1.4"
    text: Purchased fuel and power take secondary factors.
    how: calculated
    by: [farms.sites.energy.supply, mills.sites.energy.supply, sale.stores.sites.energy.supply]
  - clause: "4.1.2.1, 4.2.2.1"
    text: Figures are site totals, or are added up by operation and then compared with the site's total.
    how: checked
    by: [farms.sites.added_up, dryers.sites.added_up, mills.sites.added_up]
  - clause: "4.1.2.1, 4.2.2.1"
    text: Confirm the figures against diaries, bills and meters. Offices may be included where they cannot be measured apart.
    how: judged
    by: [farms.sites, dryers.sites, mills.sites]
  - clause: "4.1.2.1"
    text: Confirm that any model case is declared, and is published for that area by a cooperative or a local government.
    how: judged
    by: [farms.model_case]
  - clause: "4.1.2.2"
    text: Cultivation data are from the latest season or the one before. Earlier seasons are averaged only after harvests with an index of 95 or lower.
    how: checked
    by: [farms.period.period_age, farms.period.poor_harvest]
  - clause: "4.1.2.2"
    text: Where seasons are added up, the paddy's methane counts once for each.
    how: calculated
    by: [farms.seasons, farms.sites.cropped]
  - clause: "4.1.2.2"
    text: Confirm that cultivation data, and any for seed or organic fertiliser, cover a whole season, the latest that could be had in time. Confirm any crop index given.
    how: judged
    by: [farms.period, own_factors]
  - clause: "4.1.2.2"
    text: Other data cover the latest year, or come with a reason.
    how: checked
    by: [dryers.period.period_age, dryers.period.period_length, dryer_to_mill.period.period_age]
  - clause: "4.1.2.3"
    text: A sample of farms or dryers stands for the rest if it mirrors their groups, or is shown in another way to represent them.
    how: checked
    by: [farms.strata.biased_sample, farms.sampling, dryers.strata.biased_sample, dryers.sampling]
  - clause: "4.1.2.3"
    text: Confirm that any table of groups holds all suppliers, and that they are too many to measure every one.
    how: judged
    by: [farms.strata, dryers.strata]
  - clause: "4.1.2.3"
    text: Several suppliers are averaged by the amount that each supplies.
    how: calculated
    by: [farms.sites.weight, dryers.sites.weight]
  - clause: "4.1.2.3"
    text: Suppliers' own factors cover half of the purchases or more. For seed and organic fertiliser an unbiased sample serves.
    how: checked
    by: [own_factors.own_factor_coverage, own_factors.sampled_producers]
  - clause: "4.1.2.4"
    text: Allocation is by mass. Any other basis needs a reason.
    how: checked
    by: [farms.sites.energy.sharing.allocation, dryers.sites.energy.sharing.allocation]
  - clause: "4.1.2.5"
    text: Data on farms and organic fertiliser stand in only for suppliers in the same area.
    how: checked
    by: [farms.unlisted.no_sample_in_district, own_factors.sampled_producers]
  - clause: "4.1.2.6, 4.2.2.6, 4.3.2.6"
    text: Power generated on a site counts through the fuel that made it.
    how: checked
    by: [farms.sites.energy.own_power, mills.sites.energy.own_power, sale.stores.sites.energy.own_power]
  - clause: "4.1.3.1"
    text: Paddy methane and fertiliser nitrous oxide are measured, or follow the national inventory's method.
    how: calculated
    by: [farms.sites.methane, farms.sites.nitrous_oxide, tables.paddies]
  - clause: "4.1.3.1"
    text: Confirm that the method for field emissions fits the paddies, and that any measurement covers the whole area and season.
    how: judged
    by: [farms.sites.methane, farms.sites.nitrous_oxide]
  - clause: "4.1.3.1"
    text: Seed may take 0.403 kg CO2e per kg.
    how: calculated
    by: [factors.pcr.rice_seed]
  - clause: "4.1.3.1, 4.2.3.1, 4.3.3.1, 4.4.3.1, 4.5.3.1, Annex D"
    text: A factor that the applicant brings needs evidence and a reason.
    how: checked
    by: [own_factors.own_factor_evidence, own_factors.own_factor]
  - clause: "4.1.3.1, Annex D"
    text: Confirm that each factor fits what it is used for, and that the evidence bears out the applicant's own factors.
    how: judged
    by: [own_factors]
  - clause: "4.1.3.2.1, Annex C"
    text: Without own data, inputs and husked rice go 500 km by 10 t truck, and the harvest 50 km by 2 t truck.
    how: calculated
    by: [scenarios.farm_inputs, scenarios.farm_to_dryer, scenarios.dryer_to_mill, scenarios.mill_inputs]
  - clause: "4.1.4"
    text: Raw materials up to 5 % of the input mass may be left out, but never fertiliser.
    how: checked
    by:
      - farms.sites.cut_offs.raw_material_cut_off
      - dryers.sites.cut_offs.raw_material_cut_off
      - farms.sites.cut_offs.fertiliser_cut_off
  - clause: "4.1.4, 4.2.4"
    text: Confirm that everything left out is listed, with a fair mass and estimate.
    how: judged
    by: [farms.sites.cut_offs, dryers.sites.cut_offs, mills.sites.cut_offs]
  - clause: "4.1.5, 4.2.5"
    text: A recycled or reused input carries its collection and processing.
    how: checked
    by:
      - farms.sites.materials.recycled_input
      - package.components.recycled_input
      - mills.sites.materials.recycled_input

  # Production
  - clause: "4.2.1.1"
    text: Milling counts its yield, energy, water, other materials, wastewater and waste.
    how: calculated
    by: [mills.sites, mills.sites.energy, mills.sites.water, mills.sites.materials, mills.sites.waste]
  - clause: "1.2.2, 4.2.1.1"
    text: Confirm that the mill's figures run from intake to packing, with any wash-free processing.
    how: judged
    by: [mills.sites]
  - clause: "4.2.1.2"
    text: The mill's inputs, outputs, waste and wastewater are primary data.
    how: checked
    by: [mills.data_class, package.data_class]
  - clause: "4.2.1.3"
    text: Factors for water, sewage and waste may be primary or secondary.
    how: calculated
    by: [mills.sites.water.factor, mills.sites.waste.factor]
  - clause: "4.2.2.2"
    text: The mill's data cover the latest year, or come with a reason.
    how: checked
    by: [mills.period.period_age, mills.period.period_length]
  - clause: "4.2.2.3"
    text: All mills give data, or named main mills that make half of the output or more.
    how: checked
    by: [mills.coverage, mills.sites.name]
  - clause: "4.2.2.4"
    text: Co-products share by mass, and bran by value, at 0.052 of milled rice.
    how: calculated
    by: [mills.sites.allocation, bran_value]
  - clause: "4.2.2.4"
    text: Any other allocation in the mill needs a reason.
    how: checked
    by: [mills.sites.own_share, mills.sites.energy.sharing.allocation]
  - clause: "4.2.2.5, 4.5.2.5"
    text: Mills and waste treatment need no correction for region or season.
    how: calculated
    by: [mills.sites.weight, package_waste]
  - clause: "4.2.4"
    text: Inputs up to 5 % of the production stage's emissions may be left out, but never husked rice or packaging.
    how: checked
    by: [mills.production_cut_off, mills.sites.cut_offs.essential_cut_off]

  # Distribution and sales
  - clause: "4.3.1.1"
    text: Distribution counts the haul, the materials for transport and their disposal, and the store's energy.
    how: calculated
    by: [delivery, transport_materials.materials, sale]
  - clause: "4.3.1.2"
    text: The amount carried, and the materials for transport used and thrown away, are primary data.
    how: checked
    by: [delivery.data_class, transport_materials.data_class]
  - clause: "4.3.1.3"
    text: Distances, loads and the stores' emissions may be primary or secondary.
    how: checked
    by: [delivery.sites.legs.data_class, sale.stores.data_class]
  - clause: "4.3.2.1"
    text: Confirm that distances are measured or come from navigation software.
    how: judged
    by: [delivery.sites.legs]
  - clause: "4.3.2.2"
    text: Data on routes and stores cover the latest year, or come with a reason.
    how: checked
    by:
      - delivery.period.period_age
      - delivery.period.period_length
      - sale.stores.period.period_age
      - sale.stores.period.period_length
  - clause: "4.3.2.3, 4.3.2.5"
    text: Routes are averaged by the amount carried, and stores by the amount sold.
    how: calculated
    by: [delivery.sites.weight, sale.stores.sites.weight]
  - clause: "4.3.2.3, 4.3.2.5"
    text: Measured routes or stores stand for the rest only if they cover half of the amount or more.
    how: checked
    by: [delivery.coverage, sale.stores.coverage]
  - clause: "4.3.2.4"
    text: Hauls and stores are allocated by mass or by sales value. Any other basis needs a reason.
    how: checked
    by: [delivery.sites.legs.sharing.allocation, sale.stores.sites.energy.sharing.allocation]
  - clause: "4.3.2.4"
    text: Confirm that sales value is used only where this product's part cannot be measured apart.
    how: judged
    by: [delivery.sites.legs.sharing, sale.stores.sites.energy.sharing]
  - clause: "4.3.3.1"
    text: Without own data, the store adds 0.556 g CO2e for each yen of the price.
    how: calculated
    by: [scenarios.store_average, factors.pcr.store_sales]
  - clause: "4.3.3.1"
    text: Confirm the retail price, or the answer that the rice is not sold in stores.
    how: judged
    by: [sale]
  - clause: "4.3.3.2.1, Annex C"
    text: Without own data, the product goes 1,000 km by 10 t truck.
    how: calculated
    by: [scenarios.mill_to_store]
  - clause: "4.3.3.2.2"
    text: Without own data, a store's packing waste goes 50 km by 10 t truck.
    how: calculated
    by: [scenarios.store_waste]
  - clause: "4.1.3.2.1, 4.3.3.2"
    text: Confirm that transport scenarios stand only where primary data could not be had.
    how: judged
    by: [farm_to_dryer, dryer_to_mill, delivery]

  # Use
  - clause: "4.4.1.2"
    text: The rice in one sales unit is primary data.
    how: checked
    by: [product.net_mass, product.data_class]
  - clause: "4.4.1, 4.4.3.2.1"
    text: "Cooking always follows the scenario: 0.62 kWh and 1.3 L of water for each kg."
    how: calculated
    by: [cooking.electricity, cooking.cooking_water]
  - clause: "4.4.3.2.1"
    text: Washing takes 10 L for each kg, which goes to the sewer. Wash-free rice takes none.
    how: calculated
    by: [cooking.washing_water, cooking.sewage, product.wash_free]
  - clause: "4.4.3.2.2, 4.4.4"
    text: Keeping rice at home adds nothing, and nothing in this stage is cut off.
    how: calculated
    by: [stages.use]

  # Disposal
  - clause: "4.5.1.1, 4.5.2.3"
    text: The package's haul, incineration and landfill count, the last two by secondary factors.
    how: calculated
    by: [package_waste]
  - clause: "4.5.1.2, 4.5.2.1"
    text: The whole package, at its specified mass, is thrown away at home.
    how: calculated
    by: [package_waste.discarded]
  - clause: "4.5.1.1, 4.5.2.1, D.4.1"
    text: All fossil carbon that is burnt is added as CO2. Biogenic CO2 is not.
    how: calculated
    by:
      - package_waste.municipal_treatment.fossil_carbon_burnt
      - mills.sites.waste.fossil_carbon_burnt
      - transport_materials.materials.disposal.fossil_carbon_burnt
  - clause: "4.5.2.1"
    text: Confirm the package's mass and carbon content against its specification and chemical composition.
    how: judged
    by: [package.components]
  - clause: "4.5.1.3, 4.5.2.2"
    text: Own data on the waste's haul and treatment cover the latest year, or come with a reason.
    how: checked
    by: [package_waste.shares.data_class, package_waste.period.period_age, package_waste.period.period_length]
  - clause: "4.5.2.4"
    text: Own data on mixed waste are allocated by mass.
    how: calculated
    by: [package_waste.legs, package_waste.shares]
  - clause: "4.5.2.4, 4.5.2.6"
    text: Confirm that own disposal data are totals over all routes and facilities, and that fuel for a facility's own power is not missed.
    how: judged
    by: [package_waste.legs, package_waste.shares]
  - clause: "4.5.3.2.1, Annex C"
    text: Without own data, household waste goes 50 km by 10 t truck.
    how: calculated
    by: [scenarios.household_waste]
  - clause: "4.5.3.2.2"
    text: Without own data, 92 % is incinerated and 14 % landfilled, ash included. The recycled 5 % adds nothing.
    how: calculated
    by: [scenarios.municipal_treatment]

  # The label
  - clause: "5.1"
    text: Confirm that the label's form and size follow the programme's rules, and that packaged rice carries it on the package.
    how: judged
    by: [documents.label]
  - clause: "5.1"
    text: The label gives the period of the cultivation data.
    how: stated
    by: [documents.label.period]
  - clause: "5.1"
    text: The label says so where a model case served as primary data.
    how: stated
    by: [documents.label.model_case]
  - clause: "5.1"
    text: The label says that cooking is included.
    how: stated
    by: [documents.label.cooking]
  - clause: "5.2"
    text: With the panel's approval, the label may show a reduction over time, or one from environment-friendly farming.
    how: stated
    by: [documents.label.reduction, documents.label.farming_reduction]
  - clause: "5.2"
    text: With the panel's approval, the label may show figures by process or part, and the share of primary data.
    how: stated
    by: [documents.label.by_process, documents.label.by_part, documents.label.coverage]
  - clause: "5.2"
    text: Confirm that any reduction compares the same or a similar product of the same operator, area or group, or rests on farming that the ministry promotes.
    how: judged
    by: [product.label]

  # Annexes
  - clause: "B.1, B.2"
    text: A haul's fuel is recorded, or follows from distance and fuel economy. Its supply and combustion count.
    how: calculated
    by: [delivery.sites.legs.litres, delivery.sites.legs.fuel_supply, delivery.sites.legs.fuel_combustion]
  - clause: "B.3, C.3, D.5"
    text: Tonne-kilometres take the vehicle's factor, for a truck at the next lower load. An unknown load is 62 %.
    how: calculated
    by: [delivery.sites.legs.load, delivery.sites.legs.load_row, tables.vehicles]
  - clause: "Annex D, D.2, D.3, D.4.1, D.5"
    text: A Japanese factor used abroad needs a reason, except for tonne-kilometres by truck or rail.
    how: checked
    by:
      - farms.sites.energy.factor_abroad
      - farms.sites.water.factor_abroad
      - farms.sites.materials.factor_abroad
      - farms.sites.waste.factor_abroad
      - dryer_to_mill.sites.legs.factor_abroad
  - clause: "D.1.1"
    text: A fuel counts its supply and combustion. Electricity and steam count their supply alone.
    how: calculated
    by: [tables.energy_sources]
  - clause: "D.2, D.4"
    text: Water, sewage, crushing, incineration and landfill each take their own factor.
    how: calculated
    by: [tables.water_flows, tables.treatments]
  - clause: "D.3"
    text: A plastic's moulding counts once.
    how: checked
    by: [package.components.moulding_missing, package.components.moulding_twice]
  - clause: "D.3"
    text: Confirm that forming, of paper as well as plastic, is neither missing nor counted twice.
    how: judged
    by: [package.components, dryers.sites.sacks, transport_materials.materials]
  - clause: "D.3"
    text: A material's factor holds no transport, so its haul is entered apart.
    how: checked
    by: [package.components.transport, package.components.no_transport]
