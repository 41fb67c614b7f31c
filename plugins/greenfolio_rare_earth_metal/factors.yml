# Table A.3 and A.4.5.2, exactly as printed, faults and all.
categories:
  - id: climate_change
    unit: kg CO2 eq
    clause: A.4.4
    reference: ipcc-ar4
    printed:
      source: &table {zh: 表 A.3, en: Table A.3}
      groups: [{kinds: to-air, factors: {CO2: 1, CF4: 0.5}}]

  - id: resource_depletion
    name: {zh: 矿物资源和化石能源消耗, en: Resource depletion}
    unit: kg Sb eq
    clause: A.4.5.2
    scarcity:
      source: {zh: A.4.5.2 所引美国地质调查局 2019 年数据, en: The US Geological Survey's figures for 2019 in A.4.5.2}
      reference: Sb
      reserves:
        Sb: {extraction: 1.60e8 kg, reserve: 1.50e9 kg}
        REO: {extraction: 2.10e8 kg, reserve: 1.20e11 kg}

  - id: acidification
    unit: mol H+ eq
    clause: A.4.4
    reference: ilcd-acidification
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {NOx: 0.7, NH3: 1.88, SO2: 1}}]

  - id: eutrophication_terrestrial
    unit: mol N eq
    clause: A.4.4
    reference: ilcd-terrestrial-eutrophication
    printed:
      source: *table
      groups: [{kinds: to-air, factors: {NOx: 0.7, NH3: 1.88}}]

  - {id: eutrophication_freshwater, unit: kg P eq, clause: A.4.2, reference: ilcd-freshwater-eutrophication}
  - {id: eutrophication_marine, unit: kg N eq, clause: A.4.2, reference: ilcd-marine-eutrophication}
  - {id: particulate_matter, unit: kg PM2.5 eq, clause: A.4.2, reference: ilcd-particulate-matter}
  - {id: ecotoxicity, unit: CTUe, clause: A.4.2, reference: ilcd-ecotoxicity}
  - {id: water_use, unit: m3 water eq, clause: A.4.2, reference: ilcd-water}
  - {id: land_use, unit: kg C deficit, clause: A.4.2, reference: ilcd-land-use}
  - {id: solid_waste, unit: kg, clause: A.4.4, reference: solid-waste}
