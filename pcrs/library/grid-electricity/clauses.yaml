format: 1
clauses:
  - {clause: Note, how: judged, text: "Confirm that the programme may use these criteria, and that no document claims an EcoLeaf registration."}
  - {clause: "1", how: checked, by: product.not_authorised, text: Only for authorised producers that supply consumers over the grid.}
  - {clause: "1, 2", how: judged, by: product.sold, text: "Confirm the producer's authorisation, and that the power sold matches its reported supply."}
  - {clause: "2", how: calculated, by: [declared_unit, product.sold], text: Results are for one kWh that is sold.}
  - clause: "3"
    how: calculated
    by: [stages.fuel_procurement, stages.construction, stages.generation, stages.operation, stages.distribution]
    text: The life cycle runs from fuel supply through the plants to the network, with their construction and decommissioning.
  - {clause: "3", how: judged, by: fuel_supply, text: Confirm that building and dismantling the fuel suppliers' facilities is not counted.}
  - clause: "4"
    how: calculated
    by: [fuel_supply.energy, fuel_supply.discharges, generation.fuels.supply]
    text: Mining, processing and carrying the fuel count with their energy, methane and CO2.
  - {clause: "4", how: checked, by: [fuel_supply.no_fuel_supply, fuel_supply.method], text: "Fuel that is used has a supply, by a method that is named."}
  - clause: "4, Exhibits 1-3"
    how: judged
    by: [fuel_supply.method, generation.fuels.upstream]
    text: Confirm that the method for fuel supply is sound, and covers each fuel once, nuclear fuel included.
  - {clause: "4", how: checked, by: generation.fuels.data_class, text: "The amounts of fuel burnt are actual figures, never design values."}
  - clause: "4, Exhibit 1"
    how: judged
    by: [generation.fuels, generation.nuclear_fuel]
    text: Confirm that the amounts of fuel, and the weight of fuel rods, are the producer's actual figures.
  - {clause: "5.1", how: calculated, by: plants.facilities, text: "The plants' materials, and the energy to build and dismantle them, count."}
  - clause: "5.1"
    how: checked
    by: [plants.facilities.steel, plants.facilities.concrete, plants.facilities.works_energy, plants.facilities.service_life]
    text: Each plant gives its steel, concrete, energy for the works and service life.
  - clause: "5.1, Exhibits 1-3"
    how: judged
    by: [plants.method, plants.facilities.life]
    text: Confirm that the construction figures cover all the plants with data, and that their service lives are credible.
  - {clause: "5.2", how: calculated, by: generation.fuels.burnt, text: The fuels for generation are listed.}
  - {clause: "5.2", how: checked, by: generation.no_fuels, text: Fossil CO2 comes with the fuels that gave it.}
  - clause: "5.2"
    how: stated
    by: documents.product_data_sheet.nuclear_fuel
    text: Nuclear fuel stands under “Others”, as new fuel loaded or as a design figure.
  - clause: "5.2"
    how: checked
    by: [generation.co2.amount, generation.nox.amount, generation.sox.amount, generation.cod.amount, generation.co2.no_co2]
    text: Every declaration gives CO2, NOx, SOx and COD.
  - clause: "5.2, 5.3"
    how: calculated
    by: [generation.discharges, operation.materials, operation.energy, operation.discharges]
    text: A producer may add further inputs and discharges.
  - clause: "5.2"
    how: stated
    by: [documents.product_data_sheet.day_night_hours, documents.product_data_sheet.average_years]
    text: The hours of day and night, and the years of an average, stand under “Others”.
  - {clause: "5.3", how: calculated, by: [operation.water, operation.ammonia, operation.limestone], text: "Industrial water, ammonia and limestone count."}
  - clause: "5.3"
    how: calculated
    by: [operation.landfilled, operation.low_level, operation.high_level, operation.recyclables]
    text: Landfilled and radioactive wastes are listed, and recyclables if the producer wishes.
  - clause: "6.1"
    how: calculated
    by: [network, network.other_equipment, network.materials]
    text: The network's steel, concrete, copper, aluminium and insulant count, by Exhibit 4 or by the producer's own figures.
  - clause: "6.1"
    how: checked
    by: [network.no_network, network.works_energy, network.service_life]
    text: The network gives its equipment, energy for the works and service life.
  - {clause: "6.1", how: judged, by: network, text: "Confirm that the equipment matches the asset register, and that its service lives are credible."}
  - clause: "6.2"
    how: calculated
    by: [network_operation.sf6, network_operation.landfilled, network_operation.recyclables]
    text: The network's SF6 and landfilled waste are listed, and recyclables if the producer wishes.
  - {clause: "7, 8", how: stated, by: documents.declaration.scope, text: There is no stage for use or for disposal.}
  - {clause: "9.1", how: calculated, by: factors.pcr.associated_gas, text: Associated gas gives 2.74 kg of CO2 per m³.}
  - clause: "9.2"
    how: calculated
    by: [factors.pcr.overseas_power.nuclear, factors.pcr.overseas_power.coal]
    text: Power used abroad for nuclear fuel and coal takes the printed CO2, SOx and NOx.
  - {clause: "9.3", how: calculated, by: [generation.fuels.burnt, indicators.energy], text: Only fossil fuel counts as energy consumed in generation.}
  - {clause: "9.3", how: judged, by: generation.fuels.factor, text: Confirm that any fuel entered by its own factor is a fossil fuel.}
  - {clause: "10, 16", how: stated, by: documents.peids.other_impacts, text: A producer may add impact categories and characterisation factors.}
  - {clause: "10, 16", how: judged, by: product.notes.other_impacts, text: Confirm any added impact result by recalculating it from the inventory.}
  - {clause: "11.1", how: checked, by: product.resale, text: Power sold to other utilities may be left out where its burdens are known.}
  - {clause: "11.1", how: judged, by: product.resold, text: Confirm that power left out is missing from the power sold and from the burdens alike.}
  - {clause: "11.2", how: calculated, by: product.generated, text: Bought power counts.}
  - {clause: "11.2", how: judged, by: product.bought_with_data, text: "Confirm that all bought power is entered, and that the sellers' data are in the totals."}
  - clause: "11.3"
    how: calculated
    by: [generation.cod.completion, plants.facilities.completion]
    text: An item with missing data is scaled by total generation over the generation that it covers.
  - {clause: "11.3", how: judged, by: generation.cod.covered, text: "Confirm that the missing data could not be had, and that each item's coverage is right."}
  - clause: "12.1"
    how: checked
    by: [generation.data_class, operation.data_class, network_operation.data_class]
    text: Discharges and the running of facilities are measured. Anything else needs a reason.
  - {clause: "12.1", how: judged, text: Confirm that each design or calculated value used in place of a measurement has a clear basis.}
  - {clause: "12.2", how: checked, by: [product.period.period_length, product.period.period_age], text: Data are for one year.}
  - {clause: "13", how: checked, by: [product.cut_offs.cut_off, product.notes.cut_offs], text: Each cut-off has a reason.}
  - {clause: "13", how: stated, by: [documents.declaration.cut_offs, documents.product_data_sheet.cut_offs], text: Cut-offs and their reasons are disclosed.}
  - {clause: "13", how: judged, by: product.notes.cut_offs, text: Confirm that the published note names everything that is left out.}
  - {clause: "14.1", how: calculated, by: [tables.energy_sources, operation.limestone.quicklime], text: "Each fuel takes its own factor, and limestone half that of quicklime."}
  - clause: "14.2"
    how: calculated
    by: [plants.facilities.steel, plants.facilities.cement, plants.facilities.copper, plants.facilities.aluminium, plants.facilities.insulant]
    text: Metals take their own factors, insulant that of low-density polyethylene, and concrete a fifth of cement's.
  - clause: "14.2"
    how: judged
    text: Confirm that the factors used can stand for cold-rolled steel plate, copper plate and aluminium plate.
  - {clause: "15", how: checked, by: [own_factors.own_factor, own_factors.own_factor_evidence], text: The PCR adds no factor. An own one needs evidence and a reason.}
  - clause: "17"
    how: stated
    by: [documents.declaration.frequency, documents.declaration.capacity_total, documents.declaration.fiscal_year]
    text: The declaration gives the frequency, the capacity by source and the fiscal year.
  - {clause: "17", how: checked, by: product.capacity.no_capacity, text: A producer with plants of its own gives their capacity.}
  - clause: "18.1"
    how: calculated
    by: [indicators.acidification, indicators.energy]
    text: Acidification and energy consumption are required beside global warming.
  - clause: "18.1"
    how: judged
    by: [indicators.acidification, indicators.energy]
    text: Confirm that factors with no SOx, NOx or energy leave no material gap in those results.
  - clause: "18.1"
    how: stated
    by: [documents.declaration.day_night, documents.declaration.average, documents.declaration.other_impacts]
    text: Optional items, and generation's CO2 by day, by night and over several years, may be shown.
  - {clause: "18.2", how: calculated, by: indicators.carbon_dioxide, text: CO2 is worked out for each stage and in total.}
  - clause: "18.2, 18.3, 18.4"
    how: stated
    by: documents.declaration
    text: Totals are shown with a bar chart of CO2 by stage, in text, tables or graphs. No conditions of use are set.
  - {clause: "19", how: stated, by: documents.declaration.other_information, text: The producer chooses any other environmental information.}
  - {clause: "19", how: judged, by: product.notes.other_information, text: Confirm that any other environmental information is true and does not mislead.}
  - {clause: Cautions, how: stated, by: [documents.peids, documents.product_data_sheet], text: The two data sheets take this PCR's own layout.}
  - {clause: F-03-01, how: stated, by: documents.product_data_sheet.oxides, text: SOx is given as SO2 and NOx as NO2.}
  - {clause: Exhibit 4 (1), how: calculated, by: [tables.transmission_lines, network.transmission], text: Cables count per line-km and towers per unit.}
  - clause: Exhibit 4 (2)
    how: calculated
    by: [tables.substation_equipment, tables.buildings, network.substations.size]
    text: Transformers weigh k × V^0.7 × C^0.75 and phase adjusters k × C. Buildings count by area.
  - clause: Exhibit 4 (3)
    how: calculated
    by: [tables.main_lines, tables.down_leads, tables.poles]
    text: Main lines count per line-km, down leads per connection, and poles and their transformers per unit.
