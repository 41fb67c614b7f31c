# Table A.5, exactly as printed, and the further categories of A.2.6 and A.4.2.
categories:
  - id: climate_change
    unit: kg CO2 eq
    clause: A.4.4
    reference: ipcc-ar6
    printed:
      source: &table {zh: 表 A.5, en: Table A.5}
      groups: [{kinds: to-air, factors: {CO2: 1, CO: 3, CH4: 23, NOx: 5}}]

  - id: acidification
    unit: kg SO2 eq
    clause: A.4.4
    reference: cml-acidification
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {SO2: 1, NOx: 0.7, H3PO4: 0.98, NH3: 1.88}}]

  - id: eutrophication
    unit: kg PO4 eq
    clause: A.4.4
    reference: cml-eutrophication
    printed:
      source: *table
      groups:
        - {kinds: [to-water, to-air], factors: {PO4: 1, NOx: 0.13}}
        - {kinds: to-water, factors: {N: 0.042, COD: 0.022}}

  - id: photochemical_ozone
    unit: kg C2H4 eq
    clause: A.4.4
    reference: cml-photochemical-ozone
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {CO: 0.027, NOx: 0.028}}]

  - id: resource_depletion
    unit: kg Sb eq
    clause: A.4.4
    reference: cml-abiotic-depletion
    printed:
      source: *table
      groups: [{kinds: resource, factors: {Zn: 0.000992}}]

  - {id: particulate_matter, unit: kg PM2.5 eq, clause: A.4.2, reference: recipe-particulate-matter}
  - {id: solid_waste, unit: kg, clause: A.4.2, reference: solid-waste}
  - {id: primary_energy, unit: MJ, clause: A.2.6, reference: primary-energy}
  - {id: ozone_depletion, unit: kg CFC-11 eq, clause: A.2.6, reference: cml-ozone-depletion}
