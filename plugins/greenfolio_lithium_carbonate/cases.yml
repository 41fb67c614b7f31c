# Each limit at, just past and missing; then whole dossiers with results worked out from the text.
limits:
  - {indicator: lithium_yield, options: {feedstock: spodumene}, at: 87.0 %, past: 86.9999 %}
  - {indicator: lithium_yield, options: {feedstock: lepidolite}, at: 84.0 %, past: 83.9999 %}
  - {indicator: energy_per_unit, options: {feedstock: spodumene}, at: 3000 kgce/t, past: 3000.0001 kgce/t}
  - {indicator: energy_per_unit, options: {feedstock: lepidolite}, at: 2100 kgce/t, past: 2100.0001 kgce/t}
  - {indicator: water_per_unit, at: 28.0 m3/t, past: 28.0001 m3/t}
  - {indicator: product_quality, at: yes, past: no}
  - {indicator: pass_rate, at: 100 %, past: 99.9999 %}
  - {indicator: discharge_compliance, at: 100 %, past: 99.9999 %}
  - {indicator: wastewater_per_unit, at: 15.0 m3/t, past: 15.0001 m3/t}
  - {indicator: boiler_particulates, options: {boiler: coal}, at: 50 mg/Nm3, past: 50.0001 mg/Nm3}
  - {indicator: boiler_particulates, options: {boiler: gas}, at: 20 mg/Nm3, past: 20.0001 mg/Nm3}
  - {indicator: boiler_so2, options: {boiler: coal}, at: 300 mg/Nm3, past: 300.0001 mg/Nm3}
  - {indicator: boiler_so2, options: {boiler: gas}, at: 50 mg/Nm3, past: 50.0001 mg/Nm3}
  - {indicator: boiler_nox, options: {boiler: coal}, at: 300 mg/Nm3, past: 300.0001 mg/Nm3}
  - {indicator: boiler_nox, options: {boiler: gas}, at: 200 mg/Nm3, past: 200.0001 mg/Nm3}
  - {indicator: stack_particulates, options: {special_limits: false}, at: 30 mg/Nm3, past: 30.0001 mg/Nm3}
  - {indicator: stack_nox, options: {special_limits: false}, at: 200 mg/Nm3, past: 200.0001 mg/Nm3}
  - {indicator: stack_acid_mist, options: {special_limits: false}, at: 20 mg/Nm3, past: 20.0001 mg/Nm3}
  - {indicator: stack_so2, options: {special_limits: false}, at: 100 mg/Nm3, past: 100.0001 mg/Nm3}
  - {indicator: stack_so2, options: {special_limits: true}, at: 100 mg/Nm3, past: 100.0001 mg/Nm3}
  - {indicator: effluent_ph, options: {special_limits: false}, at: 6, past: 5.9999}
  - {indicator: effluent_ph, options: {special_limits: true}, at: 6, past: 5.9999}
  - {indicator: effluent_ph, options: {special_limits: false}, at: 9, past: 9.0001}
  - {indicator: effluent_ph, options: {special_limits: true}, at: 9, past: 9.0001}
  - {indicator: effluent_cod, options: {discharge: direct, special_limits: false}, at: 50 mg/L, past: 50.0001 mg/L}
  - {indicator: effluent_cod, options: {discharge: indirect, special_limits: false}, at: 200 mg/L, past: 200.0001 mg/L}
  - {indicator: hazardous_waste_disposal, at: 100 %, past: 99.9999 %}
  - {indicator: effluent_cod, options: {discharge: direct, special_limits: true}, at: 40 mg/L, past: 40.0001 mg/L}
  - {indicator: effluent_cod, options: {discharge: indirect, special_limits: true}, at: 50 mg/L, past: 50.0001 mg/L}
  - {indicator: stack_particulates, options: {special_limits: true}, at: 10 mg/Nm3, past: 10.0001 mg/Nm3}
  - {indicator: stack_nox, options: {special_limits: true}, at: 100 mg/Nm3, past: 100.0001 mg/Nm3}
  - {indicator: stack_acid_mist, options: {special_limits: true}, at: 10 mg/Nm3, past: 10.0001 mg/Nm3}

base:
  options: {feedstock: spodumene, grade: battery, boiler: none, discharge: direct}
  data:
    {output: 1000 t, total_output: 1000 t, concentrate: 7300 t, li2o_grade: 6 %, energy_use: 2500 tce,
     fresh_water: 21000 t, wastewater: 9000 m3, product_quality: yes, discharge_compliance: 100 %,
     stack_particulates: 25 mg/m3, stack_nox: 90 mg/m3, stack_acid_mist: 9 mg/m3, stack_so2: 90 mg/m3,
     effluent_ph: 7, effluent_cod: 30 mg/L, hazardous_waste_disposal: 100 %}

cases:
  - name: formulas A.1 to A.6 # 1000 × 0.4024 / (7300 × 0.06) = 91.872 %
    expect:
      verdict: green
      valid_until: null
      indicators:
        lithium_yield: {value: 91.872}
        energy_per_unit: {value: 2500}
        water_per_unit: {value: 21}
        wastewater_per_unit: {value: 9}
        pass_rate: {value: 100}
        boiler_nox: {status: not-applicable}
  - name: T of grade 0 # 401.2 / 438
    given: {options: {grade: industrial-0}}
    expect: {indicators: {lithium_yield: {value: 91.598}}}
  - name: T of grade 1 # 400.4 / 438
    given: {options: {grade: industrial-1}}
    expect: {indicators: {lithium_yield: {value: 91.416}}}
  - name: T of grade 2
    given: {options: {grade: industrial-2}}
    expect: {indicators: {lithium_yield: {value: 91.416}}}
  - name: the real grade is used, and its departure noted # 402.4 / (7300 × 0.058)
    given: {data: {li2o_grade: 5.8 %}}
    expect: {indicators: {lithium_yield: {value: 95.040}}, findings: [off-benchmark]}
  - name: one tonne off grade in a thousand fails
    given: {data: {total_output: 1001 t}}
    expect: {verdict: not-green, indicators: {pass_rate: {status: fail}}}
  - name: special limits fail what the ordinary ones pass
    given: {options: {special_limits: true}}
    expect: {verdict: not-green, indicators: {stack_particulates: {status: fail}}}
  - name: a boiler must be monitored
    given: {options: {boiler: gas}}
    expect: {verdict: incomplete}
  - name: the printed factors, and the reference beside them
    given:
      inventory:
        - {process: a, kind: product, flow: Li2CO3, amount: 1, unit: t}
        - {process: a, kind: to-air, flow: CO2, amount: 100, unit: kg}
        - {process: a, kind: to-air, flow: CO, amount: 10, unit: kg}
        - {process: a, kind: to-air, flow: CH4, amount: 1, unit: kg}
        - {process: a, kind: to-air, flow: NOx, amount: 10, unit: kg}
        - {process: a, kind: to-air, flow: SO2, amount: 10, unit: kg}
        - {process: a, kind: to-water, flow: N, amount: 10, unit: kg}
        - {process: a, kind: resource, flow: Li, amount: 200, unit: kg}
        - {process: a, kind: waste, flow: slag, amount: 9, unit: t}
    expect:
      findings: [factors-differ]
      impacts:
        climate_change: {value: 152, reference: 127.9} # 100 + 20 + 25 + 7; 100 + 27.9
        acidification: {value: 20, reference: 17} # 13 + 7; 10 + 7
        eutrophication: {value: 1.72, reference: 5.5} # 1.3 + 0.42; 1.3 + 4.2
        photochemical_ozone: {value: 0.58, reference: 1.036} # 0.3 + 0.28; 0.27 + 0.28 + 0.006 + 0.48
        particulate_matter: {value: 4, reference: 4} # 2.9 + 1.1
        resource_depletion: {value: 972}
        solid_waste: {value: 9000}
  - name: mass is the default allocation
    given:
      inventory:
        - {process: a, kind: product, flow: Li2CO3, amount: 1, unit: t}
        - {process: a, kind: coproduct, flow: Na2SO4, amount: 3, unit: t}
        - {process: a, kind: to-air, flow: CO2, amount: 100, unit: kg}
    expect: {impacts: {climate_change: {value: 25}}}

  - name: the worked ranking of table D.2
    given:
      improvements:
        - {name: row 1, owner: production, ratings: ["++", "++", "+", "+", "+/-"]}
        - {name: row 2, owner: production, ratings: ["++", "++", "+", "+/-", "+/-"]}
        - {name: row 3, owner: production, ratings: ["++", "+", "+", "-", "+/-"]}
        - {name: row 4, owner: design, ratings: ["++", "++", "++", "++", "+/-"]}
        - {name: row 5, owner: design, ratings: []}
        - {name: row 6, owner: management, ratings: ["++", "+/-", "-", "+", "++"]}
    expect:
      improvements:
        - {name: row 4, total: 18, normalised: 8}
        - {name: row 1, total: 16, normalised: 6}
        - {name: row 2, total: 15, normalised: 5}
        - {name: row 6, total: 14, normalised: 4}
        - {name: row 3, total: 13, normalised: 3}
        - {name: row 5, total: null, normalised: null}
