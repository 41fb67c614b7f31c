# An illustrative plant. The company and every figure are made up; the masses follow from
# stoichiometry, and each process's balance closes.
format: 1
standard: ferric-phosphate
edition: draft
notice:
  zh: 示例资料。企业和全部数据均为虚构，物料量按化学计量和物料平衡编制。
  en: An illustration. The company and all its figures are made up, from stoichiometry and a closed mass balance.
product:
  name: {zh: 电池用磷酸铁, en: Battery-grade ferric phosphate}
  model: FePO4
applicant:
  name: {zh: 示例新材料有限公司（虚构）, en: Example Materials Co. (made up)}
  address: {zh: 示例省示例市工业园 1 号, en: "1 Industrial Park, Example City"}
  contact: {zh: 示例联系人, en: Sample Contact}
  phone: 000-0000-0000
report:
  number: GD-2026-003
  date: 2026-03-01
  prepared_by: {zh: 示例编制人, en: Sample Author}
  reviewed_by: {zh: 示例审核人, en: Sample Reviewer}
requirements:
  4.1.1: {met: true, evidence: {zh: 清洁生产审核报告, en: Cleaner production audit}}
  4.1.2: {met: true, evidence: {zh: 排污许可证执行报告, en: Permit compliance report}}
  4.1.3: {met: true, evidence: {zh: 厂界噪声监测报告, en: Noise survey}}
  4.1.4: {met: true, evidence: {zh: 安全生产标准化证书, en: Work safety certificate}}
  4.1.5: {met: true, evidence: {zh: 计量器具台账, en: Register of meters}}
  4.1.6: {met: true, evidence: {zh: 管理体系认证证书, en: Management system certificates}}
  4.1.7: {met: true, evidence: {zh: 供应商管理程序, en: Supplier management procedure}}
  4.1.8: {met: true, evidence: {zh: 固体废物台账和转移联单, en: Waste ledger and transfer notes}}
  4.1.9: {met: true, evidence: {zh: 固体废物台账和转移联单, en: Waste ledger and transfer notes}}
  4.1.10: {met: true, evidence: {zh: 安全技术说明书, en: Safety data sheet}}
  4.1.11: {met: true, evidence: {zh: 环境信息公开页面, en: Disclosure page}}
  4.1.12: {met: true, evidence: {zh: 型式检验报告, en: Type test report}}
periods:
  2025:
    inventory: inventory-2025.csv
    data:
      output: [3900 t, 3500 t, 4200 t, 4300 t, 4300 t, 4200 t, 4100 t, 4200 t, 4300 t, 4400 t, 4300 t, 4300 t]
      reused_water: 9200000 m3
      wastewater: 550000 m3
      iron_in_feed: 18785 t
      iron_in_product: 18510 t
      phosphorus_in_feed: 10430 t
      phosphorus_in_product: 10270 t
      effluent_phosphorus: [0.38 mg/L, 0.46 mg/L]
      effluent_ammonia: 6.4 mg/L
      effluent_cod: 42 mg/L
      effluent_nickel: <0.05 mg/L
      effluent_chromium: ND
      stack_particulates: 11 mg/m3
      stack_so2: 6 mg/m3
      stack_acid_mist: 2.1 mg/m3
      stack_nox: 58 mg/m3
      reach: true
      rohs: true
      magnetic_particles: 140 ppb
  2024:
    inventory: inventory-2024.csv
    data:
      reused_water: 7400000 m3
      wastewater: 462000 m3
      iron_utilisation: 98.3 %
      phosphorus_utilisation: 98.2 %
      effluent_phosphorus: 0.61 mg/L
      effluent_ammonia: 8.0 mg/L
      magnetic_particles: 175 ppb
improvements:
  - name: {zh: 逆流洗涤, en: Counter-current washing}
    owner: production
    stage: production
    ratings: ["++", "+", "+", "+/-", "+"]
    effects: [{process: 合成洗涤, flow: 电力, change: -8 %}]
  - name: {zh: 使用电池回收料, en: Use recycled battery material}
    owner: design
    stage: production
    ratings: ["+/-", "++", "+", "++", "+/-"]
  - name: {zh: 包装追溯, en: Trace the packaging}
    owner: management
    stage: packaging
    ratings: ["++", "-", "-", "+", "+"]
attachments:
  - {file: process-sheet.txt, title: {zh: 产品工艺表, en: Process sheet}, section: process, public: true}
  - {file: assay.txt, title: {zh: 产品检测报告, en: Test report}, section: assay}
names:
  - {zh: 合成洗涤, en: Synthesis and washing}
  - {zh: 干燥焙烧, en: Drying and calcining}
  - {zh: 包装, en: Packing}
  - {zh: 七水硫酸亚铁, en: ferrous sulfate heptahydrate}
  - {zh: 磷酸铁滤饼, en: filter cake}
  - {zh: 滤渣, en: filter residue}
  - {zh: 年报（虚构）, en: Annual report (made up)}
  - {zh: 监测（虚构）, en: Monitoring (made up)}
