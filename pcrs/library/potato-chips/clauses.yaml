# Every normative clause, in our own words, and how it is met.
format: 1

clauses:
  - clause: "1.1"
    text: The footprint is per sales unit, and covers the contents, the film and the cardboard.
    how: calculated
    by: [declared_unit, packaging]
  - clause: "1.1, 3.1"
    text: Only chips cut from whole domestic potatoes of contracted farmers are covered.
    how: checked
    by: [product.formed_chips, product.other_potatoes]
  - clause: "1.1, 3.1"
    text: Confirm from contracts and the specification that the potatoes are domestic, contracted and not ground.
    how: judged
    by: [product.sliced, product.contracted]
  - clause: "1.2, Annex A"
    text: Five stages count, from raw materials to disposal.
    how: calculated
    by: [stages.raw_materials, stages.production, stages.distribution, stages.use, stages.disposal]
  - clause: "1.2, Annex A"
    text: Confirm that no process, supplier, plant or input of this product is missing.
    how: judged
  - clause: "4.1.1.1.1"
    text: Cultivation counts seed, fertiliser, chemicals, water, materials, fuel, nitrous oxide and waste, over the harvest.
    how: calculated
    by: [cultivation.sites]
  - clause: "4.1.1.1.1"
    text: Storage counts energy, water and waste, over the potatoes shipped.
    how: calculated
    by: [storage.sites]
  - clause: "4.1.1.1.1"
    text: The haul of potatoes counts, by one of three methods.
    how: calculated
    by: [potato_supply]
  - clause: "4.1.1.1.1"
    text: Farm inputs count their making and their transport, and farm waste its treatment.
    how: calculated
    by: [cultivation.sites.fertilisers, cultivation.sites.pesticides, cultivation.sites.materials, cultivation.sites.waste]
  - clause: "4.1.1.1.1"
    text: Oil and flavourings count their making and their transport.
    how: calculated
    by: [plants.sites.ingredients, plants.sites.flavourings]
  - clause: "4.1.1.1.2"
    text: Film and cardboard count their making and their transport.
    how: calculated
    by: [packaging.film, packaging.cardboard]
  - clause: "4.1.1.2"
    text: The amounts of potatoes carried, fuel used, oil, flavourings and packaging are primary data.
    how: checked
    by: [potato_supply.data_class, potato_supply.sites.legs.fuel_is_primary, plants.sites.ingredients.data_class, packaging.data_class]
  - clause: "4.1.1.3"
    text: Cultivation, storage and the making of inputs may be primary or secondary; tonne-kilometres may be a scenario.
    how: checked
    by: [cultivation.data_class, storage.data_class, potato_supply.sites.legs.data_class]
  - clause: "4.1.1.4, 4.2.1.4, 4.3.2.4"
    text: Purchased fuel and power, and tonne-kilometres, take secondary factors.
    how: calculated
    by: [plants.sites.energy.supply, plants.sites.energy.combustion, potato_supply.sites.legs.freight]
  - clause: "4.1.2.1"
    text: Confirm that farm figures match the farming records, and include work away from the field such as composting.
    how: judged
    by: [cultivation.sites.energy]
  - clause: "4.1.2.1, 4.3.3.1"
    text: Confirm that transport fuel and distances were measured as the energy conservation law's methods require.
    how: judged
  - clause: "4.1.2.1, 4.3.3.1"
    text: A distance from navigation software names that software.
    how: checked
    by: [potato_supply.sites.legs.software, plant_to_depot.sites.legs.software]
  - clause: "4.1.2.2, 4.2.2.1, 4.3.3.2"
    text: Data are for the latest year, or come with a reason.
    how: checked
    by: [storage.period.period_age, plants.period.period_age, plants.period.period_length, plant_to_depot.period.period_age]
  - clause: "4.1.2.2"
    text: Crops may use the year before, or several years after a very poor harvest.
    how: checked
    by: [cultivation.period.period_age, cultivation.period.period_length]
  - clause: "4.1.2.2, 4.2.2.1, 4.3.3.2"
    text: Confirm that data from another period are still accurate, and that any poor harvest is documented.
    how: judged
  - clause: "4.1.2.3"
    text: Suppliers with data for half of the volume or more stand for the rest.
    how: checked
    by: [cultivation.coverage, storage.coverage, own_factors.own_factor_coverage]
  - clause: "4.1.2.3"
    text: A haul of potatoes that was not measured takes the scenario.
    how: calculated
    by: [potato_supply.sites, scenarios.grower_to_plant]
  - clause: "4.1.2.3, 4.2.2.2"
    text: Confirm that suppliers or plants go without data only because there are very many.
    how: judged
  - clause: "4.1.2.4, B.1"
    text: Figures from Hokkaido may stand for all cultivation.
    how: checked
    by: [cultivation.from_hokkaido, cultivation.hokkaido_coverage]
  - clause: "4.1.2.4"
    text: Confirm each supplier's region, and that figures said to be from Hokkaido are from there.
    how: judged
    by: [cultivation.from_hokkaido, potato_supply.sites.hokkaido]
  - clause: "4.1.2.4, 4.1.3.2, B.2"
    text: Outside Hokkaido, mulch film adds 36.42 kg per 10 a, over the yield or 3,000 kg.
    how: calculated
    by: [mulch, potato_supply.sites.mulch_mass, mulch_sheet, usual_yield]
  - clause: "4.1.2.4"
    text: Mulch is left out only where it is shown not to be used.
    how: checked
    by: [potato_supply.sites.no_mulch]
  - clause: "4.1.2.5, 4.2.2.5, 4.3.3.6"
    text: Power made on a site counts by its fuel.
    how: checked
    by: [cultivation.sites.energy.own_power, plants.sites.energy.own_power, sale.stores.sites.energy.own_power]
  - clause: "4.1.2.6"
    text: Raw materials are allocated by a physical quantity; another basis needs a reason.
    how: checked
    by: [cultivation.sites.energy.sharing.allocation, storage.sites.allocation]
  - clause: "4.1.3.1"
    text: One secondary factor for potatoes replaces all data on cultivation and storage.
    how: calculated
    by: [potatoes.method, potatoes.produced]
  - clause: "4.1.3.1"
    text: Fertiliser adds 3.02 kg CO2e of nitrous oxide for each kg of nitrogen.
    how: calculated
    by: [factors.pcr.fertiliser_nitrous_oxide, cultivation.sites.nitrous_oxide]
  - clause: "4.1.3.1, B.3"
    text: Seed potatoes add a tenth of cultivation.
    how: calculated
    by: [cultivation.seed_potatoes]
  - clause: "4.1.3.1"
    text: Confirm that published averages for cultivation are those of the growing area, and that a potato factor covers storage.
    how: judged
  - clause: "4.1.3.1, 4.2.3.1, 4.3.4.1, 4.5.3.1"
    text: A factor that the applicant brings needs evidence and the verifier's acceptance.
    how: checked
    by: [own_factors.own_factor_evidence, own_factors.own_factor]
  - clause: "4.1.3.1, Annex F"
    text: Confirm that each factor fits its material or process, biofuels and sewage included.
    how: judged
  - clause: "4.1.3.2"
    text: Inputs may go 500 km by 10 t truck, and potatoes 2,000 km by 20 t truck, at 62 %.
    how: calculated
    by: [scenarios.farm_inputs, scenarios.plant_inputs, scenarios.grower_to_plant]
  - clause: "4.1.3.2, 4.3.4.2"
    text: Confirm that a transport scenario is used only where primary data could not be had.
    how: judged
  - clause: "4.1.4"
    text: Raw materials left out come to 5 % of the stage's emissions at most.
    how: checked
    by: [plants.raw_material_cut_off]
  - clause: "4.1.4"
    text: The rest of the raw materials are made up to the whole input mass.
    how: calculated
    by: [raw_materials_made_up.by_mass]
  - clause: "4.1.4, 4.2.4"
    text: Confirm that the estimates for inputs left out are sound, and that each is in the right stage.
    how: judged
    by: [plants.sites.cut_offs]
  - clause: "4.1.5"
    text: Recycled and reused inputs carry their collection and processing.
    how: checked
    by: [packaging.cardboard.recycled_input]
  - clause: "4.2.1.1"
    text: Production counts the plant's fuel, power, tap and industrial water, and waste; well water only by its pumping.
    how: calculated
    by: [plants.sites.energy, plants.sites.water, plants.sites.waste]
  - clause: "4.2.1.1, 4.3.2.1"
    text: Waste that is sold or recycled counts nothing.
    how: calculated
    by: [plants.sites.waste.counted, store_waste.treatments.counted]
  - clause: "4.2.1.1, 4.3.2.1"
    text: Confirm that waste entered as sold or recycled really is.
    how: judged
  - clause: "4.2.1.1"
    text: Hauls between plants count, by one of three methods.
    how: calculated
    by: [plants.sites.transfers]
  - clause: "4.2.1.2"
    text: The plant's inputs, output and waste, and the mass carried between plants, are primary data.
    how: checked
    by: [plants.sites.data_class, plants.sites.transfers.data_class]
  - clause: "4.2.1.3"
    text: Water and waste treatment may take a primary or a secondary factor.
    how: calculated
    by: [plants.sites.water.factor, plants.sites.waste.factor]
  - clause: "4.2.1.3"
    text: A scenario between plants comes with its basis.
    how: checked
    by: [plants.sites.transfers.own_scenario, plants.sites.transfers.domestic.scenario_basis]
  - clause: "4.2.2.2"
    text: Plants with data for 95 % of production or more stand for the rest.
    how: checked
    by: [plants.coverage, plants.sites.volume_above_output]
  - clause: "4.2.2.3"
    text: A plant allocates by physical quantity or time. Value needs co-products and a reason.
    how: checked
    by: [plants.sites.allocation, plants.sites.energy.sharing.allocation, plants.sites.energy.sharing.value_without_co_products]
  - clause: "4.2.2.4"
    text: Plants are weighed by output alone, whatever their region.
    how: calculated
    by: [plants.sites.weight]
  - clause: "4.2.2.5"
    text: Waste burnt for power and heat counts net of power sold, without its biogenic CO2.
    how: calculated
    by: [plants.sites.waste_power]
  - clause: "4.2.4"
    text: Auxiliary materials left out come to 5 % of the stage's emissions at most.
    how: checked
    by: [plants.production_cut_off]
  - clause: "4.2.4"
    text: The rest of the auxiliary materials are made up to their whole mass.
    how: calculated
    by: [auxiliaries_made_up]
  - clause: "4.3.1, 4.3.2.1, Annex G"
    text: Distribution counts three hauls, one way, and the wholesale warehouse; not the plant's own holding area.
    how: calculated
    by: [plant_to_depot, depot_to_wholesaler, wholesaler_to_store, warehouse]
  - clause: "4.3.2.1"
    text: Sale counts the store's energy and its packaging waste.
    how: calculated
    by: [sale, store_waste]
  - clause: "4.3.2.2"
    text: The mass carried, the fuel used and the list price are primary data.
    how: checked
    by: [plant_to_depot.data_class, plant_to_depot.sites.legs.fuel_is_primary, product.list_price]
  - clause: "4.3.2.2"
    text: Confirm the list price against the maker's price list.
    how: judged
    by: [product.list_price]
  - clause: "4.3.2.3"
    text: Tonne-kilometres, warehouses and stores may be primary or secondary.
    how: checked
    by: [plant_to_depot.sites.legs.data_class, warehouse.warehouses.data_class, sale.stores.data_class]
  - clause: "4.3.3.3.1, 4.3.3.5"
    text: Routes are weighed by volume. Those measured stand for the rest if they carry half or more.
    how: checked
    by: [plant_to_depot.coverage, depot_to_wholesaler.coverage, wholesaler_to_store.coverage]
  - clause: "4.3.3.3.2, 4.3.3.5"
    text: Stores are weighed by sales. Those measured stand for the rest if they sell half or more.
    how: checked
    by: [sale.stores.coverage]
  - clause: "4.3.3.4"
    text: Hauls and stores allocate by a physical quantity, or else by sales value.
    how: checked
    by: [plant_to_depot.sites.legs.sharing.allocation, sale.stores.sites.energy.sharing.allocation]
  - clause: "4.3.3.4"
    text: Confirm that sales value is used only where the product's part cannot be measured.
    how: judged
  - clause: "4.3.4.1"
    text: A store may count 0.556 g CO2e for each yen of the list price.
    how: calculated
    by: [scenarios.store_average, factors.pcr.store_sales]
  - clause: "4.3.4.2, E.3"
    text: Each of the three hauls has a scenario; the first differs on regular routes.
    how: calculated
    by: [scenarios.non_regular, scenarios.regular, scenarios.to_wholesaler, scenarios.to_store]
  - clause: "4.3.4.2"
    text: Confirm that the scenario for regular routes is used only for goods that travel on them.
    how: judged
    by: [scenarios.regular]
  - clause: "4.3.4.2"
    text: The haul to the store takes the set values.
    how: checked
    by: [wholesaler_to_store.sites.set_haul]
  - clause: "4.3.4.2, E.4"
    text: Unless all warehouses are measured, each yen of the list price takes 0.0000430 kWh.
    how: calculated
    by: [scenarios.warehouse_average, warehouse.warehouses]
  - clause: "4.4"
    text: Use adds nothing.
    how: calculated
    by: [stages.use]
  - clause: "4.5.1.1"
    text: Disposal counts the package's haul, incineration, fossil carbon and landfill.
    how: calculated
    by: [package_waste]
  - clause: "4.5.1.2, 4.5.2.1, 4.5.2.2"
    text: The whole package is thrown away, at the mass in its specification, with no data period.
    how: calculated
    by: [package_waste.discarded]
  - clause: "4.5.1.3"
    text: The haul and the shares by treatment may be measured or taken from scenarios.
    how: checked
    by: [package_waste.transport, package_waste.treatment]
  - clause: "4.5.1.4, 4.5.2.3"
    text: Incineration and landfill take secondary factors, at any number of facilities.
    how: calculated
    by: [package_waste.shares.incineration, package_waste.shares.landfill]
  - clause: "4.5.2.1, F.4"
    text: All fossil carbon that is burnt adds its CO2; biogenic carbon does not count.
    how: calculated
    by: [package_waste.municipal_treatment.fossil_carbon_burnt, plants.sites.waste.fossil_carbon_burnt]
  - clause: "4.5.2.1"
    text: Confirm the package's mass and carbon content against its specification.
    how: judged
    by: [packaging.film]
  - clause: "4.5.2.4"
    text: Measured collection and treatment are allocated by mass among all waste.
    how: calculated
    by: [package_waste.legs, package_waste.shares.facilities]
  - clause: "4.5.3.2.1"
    text: Waste may go 50 km by 10 t truck at 62 %.
    how: calculated
    by: [scenarios.waste_collection]
  - clause: "4.5.3.2.2"
    text: By the scenario, 92 % is incinerated and 14 % landfilled with the ash; recycling adds nothing.
    how: calculated
    by: [scenarios.municipal_treatment]
  - clause: "5.1"
    text: The label gives the footprint of one sales unit.
    how: stated
    by: [documents.label]
  - clause: "5.1"
    text: Confirm that the label goes on the package, and that its form and size follow TS Q 0010.
    how: judged
    by: [documents.label]
  - clause: "5.2"
    text: A short promotion with more content scales the footprint by net mass.
    how: calculated
    by: [promotion_footprint]
  - clause: "5.2"
    text: The promotion's figure is verified with the product that it is scaled from.
    how: stated
    by: [documents.label.promotion]
  - clause: "5.2"
    text: Confirm that a promotion is short, keeps the product's name, and that scaling by mass suits its package.
    how: judged
    by: [product.promotion]
  - clause: "5.3"
    text: With approval, the label may add figures by process, component, inner pack or weight, and a reduction.
    how: stated
    by: [documents.label.by_process, documents.label.by_component, documents.label.per_inner_pack, documents.label.per_weight, documents.label.reduction]
  - clause: "Annex C"
    text: Flavourings may follow two lists of ingredients, with the making of the powder.
    how: calculated
    by: [plants.sites.flavourings]
  - clause: "Annex C"
    text: Confirm that the recipe and its shares resemble the real flavouring.
    how: judged
    by: [plants.sites.flavourings.recipe]
  - clause: "D.1, D.2"
    text: Fuel that is measured, or worked out from fuel economy, counts its supply and combustion.
    how: calculated
    by: [potato_supply.sites.legs.trip_fuel, potato_supply.sites.legs.fuel_supply, potato_supply.sites.legs.fuel_combustion]
  - clause: "D.3, E.3, F.5"
    text: Tonne-kilometres take the next lower load's factor, in Japan and abroad. An unknown load is 62 %.
    how: calculated
    by: [potato_supply.sites.legs.load, potato_supply.sites.legs.load_row, tables.average_loads]
  - clause: "E.1, E.2"
    text: Scenarios within Japan go 50, 100, 500 or 1,000 km by 10 t truck.
    how: calculated
    by: [scenarios.domestic, tables.domestic_distances]
  - clause: "E.1, E.2"
    text: Imports go by 20 t truck, by rail from 2,000 km, and by bulk carrier over the listed distances.
    how: calculated
    by: [scenarios.imported, tables.sea_routes]
  - clause: "E.1, E.2"
    text: Confirm an import's origin and distances, and that only a main raw material goes by ship within Japan.
    how: judged
    by: [scenarios.imported]
  - clause: "Annex F"
    text: A Japanese factor used abroad needs a reason.
    how: checked
    by: [plants.sites.ingredients.factor_abroad, plants.sites.flavourings.salt.factor_abroad, plants.sites.water.factor_abroad, plants.sites.waste.factor_abroad]
  - clause: "F.1"
    text: Fuels count supply and combustion; steam and electricity supply alone.
    how: calculated
    by: [tables.energy_sources]
  - clause: "F.1.1, F.1.2.1"
    text: Electricity bought abroad never takes Japan's factor.
    how: checked
    by: [plants.sites.energy.grid_abroad]
  - clause: "F.2, F.4"
    text: Water supply, crushing, incineration and landfill take the programme's factors.
    how: calculated
    by: [tables.water_flows, tables.treatments]
  - clause: "F.3"
    text: Moulding counts once, and a material's transport counts apart from its factor.
    how: checked
    by: [packaging.film.moulding_missing, packaging.film.moulding_twice, packaging.film.no_transport]
  - clause: "F.3"
    text: Confirm that the factors for film and cardboard cover their forming, once.
    how: judged
    by: [packaging]
