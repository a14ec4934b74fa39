# Processes, their sites, and the ways that a site's totals are shared out.
format: 1

kinds:
  period:
    title: Data period
    questions:
      start:
        title: First day
        help: The start of the period that your bills and records cover, usually the latest year or season.
        type: date
      end: {title: Last day, help: Use the same period for the output and for all that went into it., type: date}
    values:
      length: {title: Length of the period, formula: "end - start + unit('day')", unit: day}
      oldest: {title: Greatest age of the data, formula: "366 * unit('day')", unit: day}
      # 52 and 53 weeks both pass for a year.
      right_length: {title: The length is right, formula: "364 * unit('day') <= length <= 371 * unit('day')"}
    checks:
      period_order:
        require: end >= start
        at: end
        message: The period ends before it starts.
      period_over:
        require: end <= declared_on
        at: end
        message: The period has not ended yet. Use data that are already recorded.
      period_age:
        require: declared_on - end <= oldest
        severity: needs_reason
        at: end
        message: These are not the latest data. Say why they are used, and why they still hold.
      period_length:
        applies_when: end >= start
        require: right_length
        severity: needs_reason
        at: start
        message: The period is {length} long, not one year. Say why, and why it is typical.

  site:
    noun: Site
    at_least: 1
    own_page: true
    data: {}
    questions:
      name: {title: Name, type: text}
      abroad:
        title: Outside Japan
        help: Answer yes if the site is abroad, where Japanese factors may not hold.
        type: yes_no
        default: =abroad
        detail: true
      collection:
        title: How the figures were collected
        help: Choose adding up if you multiplied each machine's use per hour or lot by its hours or lots.
        options:
          site_totals: Totals from bills, meters and records
          added_up: Added up by machine hour or by lot
        default: site_totals
        detail: true
      added_up_total:
        title: Energy of all the site's products, added up the same way
        help: Repeat your calculation for everything that the site makes, to test it against the meter.
        unit: [kWh, MWh, MJ, GJ, L, kL, m3]
        applies_when: collection == 'added_up'
      metered_total:
        title: The site's metered or billed total
        help: From the bills for the same period and the same kind of energy.
        unit: [kWh, MWh, MJ, GJ, L, kL, m3]
        positive: true
        applies_when: collection == 'added_up'
    values:
      added_up_share:
        title: Added-up total against the metered one
        formula: ratio(added_up_total, metered_total)
        unit: "%"
        applies_when: collection == 'added_up'
    checks:
      added_up:
        applies_when: collection == 'added_up'
        require: "False"
        severity: needs_reason
        at: added_up_total
        message: The added-up figures come to {added_up_share} of the site's total. Say why that is near enough.

  # Beside `site`, for works that cannot run without a row in their table `energy`.
  powered:
    checks:
      no_energy:
        require: count(energy) > 0
        severity: needs_reason
        at: energy
        message: Enter the power and fuel that this site uses, or say why there is none.

  # A process that repeats for several sites or suppliers. Give `needed`, and each site's `output`.
  many_sites:
    data: {}
    questions:
      all_listed:
        title: "Do the entries below cover the whole amount?"
        help: Answer no if you have figures for only some, which may then stand for the rest.
        type: yes_no
    values:
      needed: {title: Needed for one declared unit}
      weighed: {title: Several sites are weighed, formula: count(sites) > 1 or not all_listed}
    scale: needed
    rows:
      sites:
        at_least: 1
        data: {}
        questions:
          name: {title: Name, type: text}
          volume:
            title: Amount supplied
            help: Its part of your product in the period, from delivery or production records, which sets its weight in the average.
            unit: [kg, t]
            positive: true
            usual: =sum(sites.volume) / count(sites)
            applies_when: weighed
        values:
          weight: {title: Weight among the sites, formula: volume / sum(sites.volume) if weighed else 1, unit: "%"}

  # The rest take the measured sites' average, if those cover enough.
  suppliers:
    kind: many_sites
    questions:
      unlisted:
        title: Amount with no data of its own
        help: It takes the average of the entries below.
        unit: [kg, t]
        usual: =sum(sites.volume)
        applies_when: not all_listed
    values:
      coverage:
        title: Share with data of its own
        formula: 1 if all_listed else sum(sites.volume) / (sum(sites.volume) + unlisted)
        unit: "%"
      threshold: {title: Least share with data of its own, formula: "0.5", unit: "%"}
      enough_coverage: {title: Coverage is enough, formula: coverage >= threshold}
    checks:
      coverage:
        require: enough_coverage
        at: unlisted
        message: The entries cover {coverage} of the amount, and the PCR's threshold is {threshold}. Add data for more.

  # The rest take the average of a sample that is shown to be unbiased, district by district if `by_district`.
  sample:
    kind: many_sites
    questions:
      sampling:
        title: How the sample was drawn
        help: The sample is the suppliers whose figures you enter, and it should mirror them all.
        options:
          stratified: In proportion to groups, such as size classes
          other: In another way
        applies_when: not all_listed
    values:
      by_district: {title: Data stand in only within a district, formula: "False"}
      coverage:
        title: Share with data of its own
        formula: 1 if all_listed else sum(sites.volume) / (sum(sites.volume) + sum(unlisted.volume))
        unit: "%"
    rows:
      sites:
        questions:
          district:
            title: District
            help: The growing area, such as a municipality or a cooperative's district, spelt the same way each time.
            type: text
            applies_when: by_district and not all_listed
          stratum:
            title: Group in the sample
            help: The name of one of the groups in the table of groups.
            type: text
            applies_when: sampling == 'stratified'
        values:
          represented:
            title: Amount that it stands for
            formula: >-
              volume if all_listed else
              volume * (1 + sum_if(unlisted.volume, unlisted.district, district)
              / sum_if(sites.volume, sites.district, district))
            applies_when: weighed
          weight: represented / sum(sites.represented) if weighed else 1
        checks:
          unknown_stratum:
            applies_when: sampling == 'stratified'
            require: count_if(strata.name, stratum) == 1
            at: stratum
            message: The table of groups must list “{stratum}” once.
      unlisted:
        title: Suppliers outside the sample
        noun: Entry
        applies_when: not all_listed
        at_least: 1
        questions:
          district:
            title: District
            help: The growing area, such as a municipality or a cooperative's district, spelt the same way each time.
            type: text
            applies_when: by_district
          volume:
            title: Amount supplied
            help: What they delivered for this product in the period, from your purchase records.
            unit: [kg, t]
            positive: true
        checks:
          no_sample_in_district:
            applies_when: by_district
            require: count_if(sites.district, district) > 0
            severity: blocks_calculation
            at: district
            message: No supplier in “{district}” has data, and another district's may not stand in. Add one from there.
      strata:
        title: Groups of suppliers
        help: Sort all suppliers into groups, by area, harvest or the like. The sample should mirror them.
        noun: Group
        applies_when: sampling == 'stratified'
        at_least: 1
        questions:
          name: {title: Name, type: text}
          suppliers: {title: Number of suppliers in all, help: Count those outside the sample too., type: number, positive: true}
        values:
          sampled: {title: Number in the sample, formula: "count_if(sites.stratum, name)"}
          proportional: {title: Number in a proportional sample, formula: count(sites) * suppliers / sum(strata.suppliers)}
        checks:
          oversampled:
            require: sampled <= suppliers
            at: suppliers
            message: The sample has {sampled} suppliers from this group, which is more than the group holds.
          biased_sample:
            require: abs(sampled - proportional) < 1
            severity: needs_reason
            at: suppliers
            message: >-
              The sample has {sampled} from this group, where a proportional one has {proportional}.
              Change the sample, or say why it is not biased.
    checks:
      sampling:
        applies_when: sampling == 'other'
        require: "False"
        severity: needs_reason
        at: sampling
        message: Say why the sample represents all the suppliers.

  # One figure, such as an electricity bill, that covers other products too.
  shareable:
    questions:
      shared:
        title: This figure covers other products too
        help: Answer yes if the bill or meter also serves products that are not in the output entered here.
        type: yes_no
        default: "no"
        detail: true
    parts:
      sharing: {kind: sharing, applies_when: shared}
    scale: sharing.share

  sharing:
    title: This product's part
    help: Give both in the same kind of unit. The unit is the basis of the allocation.
    questions:
      ours:
        title: This product
        help: Its mass, or another measure such as volume, hours or sales, from your records for the same period.
        unit: &bases [kg, t, m3, m2, ha, h, yen, 1000yen]
        positive: true
      whole:
        title: All products together
        help: The same measure for all that the figure covers, this product included.
        unit: *bases
        positive: true
    values:
      share: {title: This product's share of the figure, formula: "ratio(ours, whole)", unit: "%"}
      allowed: {title: The PCR allows this basis, formula: "measured_in(ours, 'kg')"}
    checks:
      share_above_whole:
        require: share <= 1
        severity: blocks_calculation
        at: ours
        message: This product's part is more than all products together.
      allocation:
        require: allowed
        severity: needs_reason
        at: ours
        message: This is not the basis of allocation that the PCR sets. Say why it suits better.

  # Products made together, which share the site's burdens and all that lies upstream. Scale by `allocation`.
  joint_production:
    questions:
      own_quantity:
        title: This product, for the allocation
        help: Its mass, volume, production time or sales value. Give the co-products in the same kind of unit.
        unit: *bases
        positive: true
        applies_when: count(co_products) > 0
    values:
      allocation: {title: Share after co-products, formula: 1 / (1 + sum(co_products.relative)), unit: "%"}
      allowed: {title: The PCR allows this basis, formula: "measured_in(own_quantity, 'kg')"}
    rows:
      co_products:
        title: Co-products
        noun: Co-product
        questions:
          name: {title: Name, type: text}
          quantity: {title: Amount, help: "What was made or sold of it in the same period, from production or sales records.", unit: *bases}
        values:
          relative: {title: Size against this product, formula: "ratio(quantity, own_quantity)"}
          share: {title: Co-product's share, formula: relative * allocation, unit: "%"}
    checks:
      allocation:
        applies_when: count(co_products) > 0
        require: allowed
        severity: needs_reason
        at: co_products
        message: This is not the basis of allocation that the PCR sets. Say why it suits better.

  # Beside a site that has an `allocation`.
  co_product_limit:
    values:
      co_product_share: {title: Share that the co-products take, formula: 1 - allocation, unit: "%"}
    checks:
      large_co_products:
        reading: >-
          A residue is a co-product only where it is sold, and never shares what is added after it leaves.
          Where co-products take more than a tenth of the burden, that needs a reason.
        require: allocation >= 0.9
        severity: needs_reason
        message: >-
          Co-products take {co_product_share} of this site's emissions, which is more than a tenth.
          Check their amounts and units, or say why that is a fair share.

  # For the rows of co-products. Let their size against the product be 0 unless `sold`.
  sold_co_product:
    questions:
      sold:
        title: It is sold
        help: What is given away, used on the site or thrown away takes no share of the emissions.
        type: yes_no
        default: "yes"
    checks:
      unsold_residue:
        require: sold
        severity: note
        at: sold
        message: It is not sold, so it takes no share. If it is treated as waste, enter it there.

  sold_joint_production:
    kind: [joint_production, co_product_limit]
    checks: {large_co_products: {at: co_products}}
    rows:
      co_products:
        kind: sold_co_product
        questions: {sold: {after: quantity}}
        values: {relative: "ratio(quantity, own_quantity) if sold else 0"}

  # For an input of a site that has an `allocation`. Keep `unshared` in a scale of your own.
  late_input:
    questions:
      added_later:
        title: Used only after the co-products have left
        help: Answer yes if none of it serves the co-products. This product then carries all of it.
        type: yes_no
        default: "no"
        applies_when: meanwhile(allocation < 1, False)
    values:
      unshared: {title: Not shared with the co-products, formula: 1 / allocation, applies_when: "meanwhile(added_later, False)"}
    scale: unshared

  late_energy:
    kind: [energy, late_input]
    scale: sharing.share * unshared

  cut_off:
    title: Inputs left out (cut-off)
    noun: Input left out
    help: Name each input that you cannot get data for, and estimate what it would have added.
    optional: true
    questions:
      name: {title: Name, type: text}
      mass: {title: Mass, help: "From your purchase records, on the same basis as the other amounts here.", unit: [kg, g, t]}
      estimate:
        title: Estimated emissions
        help: A rough figure will do, such as its mass times the factor of a similar material.
        unit: [kg, g, t]
        of: CO2e
        positive: true
    checks:
      cut_off:
        require: "False"
        severity: needs_reason
        message: Say why this input is left out, and how you estimated it.
