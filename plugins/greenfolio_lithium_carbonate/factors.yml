# The table of B.4.3, exactly as printed, faults and all.
categories:
  - id: climate_change
    unit: kg CO2 eq
    clause: B.4.3
    reference: ipcc-ar6
    printed:
      source: &table {zh: B.4.3 附表, en: The table of B.4.3}
      groups: [{kinds: to-air, factors: {CO2: 1, CO: 2, CH4: 25, NOx: 0.7}}]

  - id: acidification
    unit: kg SO2 eq
    clause: B.4.3
    reference: cml-acidification
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {SO2: 1.3, NOx: 0.7, HCl: 0.88, NH3: 1.88}}]

  - id: eutrophication
    unit: kg PO4 eq
    clause: B.4.3
    reference: cml-eutrophication
    printed:
      source: *table
      groups:
        - {kinds: [to-water, to-air], factors: {P: 3.06, NOx: 0.13}}
        - {kinds: to-water, factors: {N: 0.042, COD: 0.022}}

  - id: photochemical_ozone
    unit: kg C2H4 eq
    clause: B.4.3
    reference: cml-photochemical-ozone
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {CO: 0.03, NOx: 0.028}}]

  - id: particulate_matter
    unit: kg PM2.5 eq
    clause: B.4.3
    reference: recipe-particulate-matter
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {PM2.5: 1.0, SO2: 0.29, NOx: 0.11}}]

  - id: resource_depletion
    name: {zh: 金属资源耗竭, en: Metal depletion}
    unit: kg Cu eq
    clause: B.4.3
    reference: recipe-mineral-resources
    printed:
      source: *table
      groups: [{kinds: resource, factors: {Li: 4.86}}]

  - {id: solid_waste, unit: kg, clause: B.4.2, reference: solid-waste}
