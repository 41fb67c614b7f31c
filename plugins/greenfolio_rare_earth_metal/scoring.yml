# Tables 4 to 6, in per cent.
clause: 4.2.2
formula: Y = Σ wᵢ Σ wᵢⱼ εⱼ / 100
levels: [1, 0.9, 0.8]
pass_mark: 90
tables:
  - when: {route: electrolysis}
    source: {zh: 表 4, en: Table 4}
    groups:
      product:
        weight: 10
        indicators: {rare_earth_content: 40, carbon_content: 20, pass_rate: 40}
      resource:
        weight: 30
        indicators:
          green_material_share: 10
          rare_earth_recovery: 30
          water_per_unit: 10
          water_reuse: 10
          anode_per_unit: 15
          fluoride_salt_per_unit: 15
          lif_per_unit: 10
      energy:
        weight: 30
        indicators: {electricity_per_unit: 100}
      environment:
        weight: 30
        indicators:
          solid_waste_per_unit: 10
          wastewater_per_unit: 15
          effluent_ph: 5
          effluent_fluoride: 10
          effluent_solids: 5
          exhaust_per_unit: 5
          stack_particulates: 15
          fugitive_particulates: 5
          stack_fluoride: 20
          fugitive_fluoride: 10

  - when: {route: reduction}
    source: {zh: 表 5, en: Table 5}
    groups:
      product:
        weight: 15
        indicators: {rare_earth_content: 60, pass_rate: 40}
      resource:
        weight: 40
        indicators:
          green_material_share: 10
          rare_earth_recovery: 40
          water_per_unit: 15
          water_reuse: 15
          reductant_per_unit: 20
      energy:
        weight: 25
        indicators: {electricity_per_unit: 100}
      environment:
        weight: 20
        indicators:
          solid_waste_per_unit: 15
          wastewater_per_unit: 15
          effluent_ph: 5
          effluent_fluoride: 20
          effluent_solids: 10
          exhaust_per_unit: 5
          stack_particulates: 10
          stack_fluoride: 20

  - when: {route: distillation}
    source: {zh: 表 6, en: Table 6}
    groups:
      product:
        weight: 15
        indicators: {purity: 60, pass_rate: 40}
      resource:
        weight: 35
        indicators:
          green_material_share: 10
          rare_earth_recovery: 60
          water_per_unit: 15
          water_reuse: 15
      energy:
        weight: 30
        indicators: {electricity_per_unit: 100}
      environment:
        weight: 20
        indicators:
          solid_waste_per_unit: 15
          wastewater_per_unit: 15
          effluent_ph: 5
          effluent_fluoride: 20
          effluent_solids: 10
          exhaust_per_unit: 5
          stack_particulates: 10
          stack_fluoride: 20
