# Totals that a release gave wrongly, by their name in its totals.json. Each has the right total, and why.
uploaded: &own_factors
  "rice: own factors in other units": &at_the_sites
    total: 2.2307394  # the plain 2.3327394, less 1.344 - 1.2 for the paddy, plus 0.09 - 0.048 for the mill
    why: Own factors lowered the scenarios for the haul, the store and the cooking.
  "rice: purchased power takes no primary factor": *at_the_sites
  "rice: incineration takes no primary factor":
    total: 2.3327394  # as with no own factor
    why: An own factor lowered the scenario for the household's waste.
shipped:
  <<: *own_factors
  "potato-chips: a co-product by mass takes its share of all but the packaging": &a_fifth
    total: 0.3208038984  # 0.3121682184 + 0.2 * (0.0216 * 1.99 + 0.00072 * 0.27)
    why: Starch took a share of the oil and salt, which are added after it leaves.
  "potato-chips: power shared by value, with a co-product": *a_fifth
  "potato-chips: a co-product by value":
    total: 0.33479982603  # 0.33048198603 + 0.1 * (0.0216 * 1.99 + 0.00072 * 0.27)
    why: Starch took a share of the oil and salt, which are added after it leaves.
