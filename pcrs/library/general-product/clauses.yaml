# The template has no outside text. These are its rules.
format: 1

clauses:
  - clause: "1.1"
    text: The footprint is for one declared unit, which is a mass, a volume, an area, an amount of energy or a number of pieces.
    how: calculated
    by: declared_unit
  - clause: "1.1"
    text: Confirm that the declared unit in words, its amount and its mass all describe the product as it is sold.
    how: judged
  - clause: "1.2"
    text: The product's fossil and biogenic carbon may be stated. Stored carbon and offsets earn no credit.
    how: checked
    by: product.carbon_above_whole
  - clause: "1.3"
    text: Gases are weighed over 100 years, by the sixth IPCC report unless another is stated. Biogenic CO2 is reported apart.
    how: calculated
    by: product.gwp
  - clause: "2.1"
    text: Materials count with their manufacture and their transport to the site, losses included.
    how: calculated
    by: factories.sites.materials
  - clause: "2.2"
    text: Packaging that leaves with the product counts in the same way, and wholly to this product.
    how: calculated
    by: packaging.components
  - clause: "2.3"
    text: Production counts the site's electricity, heat, fuel, water and direct emissions. Fuel counts supply and combustion.
    how: calculated
    by: [factories.sites.energy, factories.sites.water, factories.sites.gases]
  - clause: "2.4"
    text: Waste counts with its transport, its treatment and its fossil carbon if burnt. Recycled waste counts nothing and earns no credit.
    how: calculated
    by: factories.sites.waste
  - clause: "2.5"
    text: Confirm that nothing up to the factory gate is missing, other than buildings, machines, offices and staff travel.
    how: judged
  - clause: "3.1"
    text: Amounts are primary data. Any other class needs a reason.
    how: checked
    by: [packaging.data_class, factories.data_class]
  - clause: "3.1"
    text: Confirm the largest amounts and each site's output against bills and records.
    how: judged
  - clause: "3.2"
    text: Site data cover one year that ended within the last twelve months. Any other period needs a reason.
    how: checked
    by: [factories.period.period_length, factories.period.period_age]
  - clause: "3.3"
    text: Electricity takes a factor for the site's country. One for another country needs a reason.
    how: checked
    by: factories.sites.energy.foreign_grid
  - clause: "3.3"
    text: Confirm that the factors of the largest lines fit the material, the country and the year.
    how: judged
  - clause: "3.4"
    text: An own factor needs evidence and a reason.
    how: checked
    by: [own_factors.own_factor_evidence, own_factors.own_factor]
  - clause: "4.1"
    text: Several sites are averaged by their output of the product.
    how: calculated
    by: factories.sites.weight
  - clause: "4.1"
    text: Confirm that every site that makes the product is listed.
    how: judged
  - clause: "4.2"
    text: A figure that covers other products too is split by mass. Any other basis needs a reason.
    how: checked
    by: [factories.sites.energy.sharing.allocation, factories.sites.water.sharing.allocation, factories.sites.waste.sharing.allocation]
  - clause: "4.3"
    text: Co-products that are sold share a site's burdens by mass, except what is added after they leave. Any other basis, or a share above a tenth, needs a reason.
    how: calculated
    by: factories.sites.allocation
  - clause: "5.1"
    text: An input that is left out is named, with its mass, an estimate of its emissions and a reason.
    how: checked
    by: factories.sites.cut_offs.cut_off
  - clause: "5.2"
    text: What is left out may be at most 5 % of the footprint and the estimates together. The estimates are not added to the footprint.
    how: checked
    by: factories.cut_off_limit
  - clause: "6.1"
    text: Transport counts one way, by fuel used, fuel economy or tonne-kilometres. An unknown load is 50 %.
    how: calculated
    by: factories.sites.materials.legs
  - clause: "6.2"
    text: Without data, purchases travel 500 km in a 10 t truck and waste 50 km in a 4 t truck, both half loaded.
    how: calculated
    by: [scenarios.supply_haul, scenarios.waste_haul]
  - clause: "6.2"
    text: Confirm that the 500 km scenario is not used for purchases known to come from much farther away.
    how: judged
  - clause: "7.1"
    text: The label and the disclosure sheet say that this is a template and not an approved PCR, and that the figure ends at the gate.
    how: stated
    by: [documents.label.template, documents.label.boundary, documents.disclosure_sheet.template, documents.disclosure_sheet.boundary]
  - clause: "7.2"
    text: With the panel's approval, the label may add a reduction against an earlier declaration, or the footprint by process.
    how: stated
    by: [documents.label.reduction, documents.label.by_process]
