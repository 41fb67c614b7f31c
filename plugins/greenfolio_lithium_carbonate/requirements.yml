requirements:
  - clause: 4.1.1
    text:
      zh: 生产废水、生活污水、工艺废气、锅炉烟气和厂界污染物分别达到 GB 31573、GB 8978、GB 13271、GB 16297 的相应要求，或符合排污许可证。
      en: Process and domestic wastewater, process and boiler exhaust, and emissions at the fence meet GB 31573, GB 8978, GB 13271 and GB 16297 as each applies, or the discharge permit.
  - clause: 4.1.2
    text:
      zh: 排放总量不超过国家和地方指标；执行并列出适用的节能环保国家标准；三年内未发生重大质量、安全或环境事故。
      en: Total emissions are within national and local quotas; the national energy and environmental standards are followed and listed; there has been no major quality, safety or environmental accident in three years.
  - clause: 4.1.3
    text:
      zh: 质量、环境和职业健康安全管理体系（GB/T 19001、24001、45001 或对应 ISO 标准）已建立并持续运行。
      en: Quality, environmental and occupational safety management systems are in place and kept up (GB/T 19001, 24001 and 45001, or their ISO counterparts).
  - clause: 4.1.4
    text:
      zh: 已向主要供应商、协作方和服务方提出质量、环境、能源和安全要求。
      en: Main suppliers, partners and service providers are held to quality, environmental, energy and safety requirements.
    advice: {zh: 实行绿色供应链管理并评价其绩效。, en: "Green supply chain management, with a review of its performance."}
  - clause: 4.1.5
    text:
      zh: 每个参评牌号的基本性能都符合国家或行业标准，满足设计和使用需要。
      en: Every grade under assessment performs to its national or industry standard, and is fit for its design and use.
  - clause: 4.1.6
    text:
      zh: 采用国家鼓励的清洁生产技术，没有列入淘汰目录的工艺、装备或产品，设计和生产注重节材。
      en: The plant uses clean technology that the state encourages, has no process, equipment or product listed for phase-out, and designs and produces to save material.
  - clause: 4.1.7
    text:
      zh: 能源计量器具符合 GB 17167，污染防治和在线监测设施依法配齐。
      en: Energy meters follow GB 17167, and pollution control and online monitoring are fitted as the law requires.
  - clause: 4.1.8
    text: {zh: 一般固废按 GB 18599、危险废物按 GB 18597 管理。, en: "General solid waste is managed to GB 18599, and hazardous waste to GB 18597."}
  - clause: 4.1.9
    text: {zh: 生产中产生的渣得到无害化处理或资源化利用。, en: Process residues are made harmless or put to use.}
  - clause: 4.1.10
    text: {zh: 产品质量达到 YS/T 582 或 GB/T 11075。, en: The product meets YS/T 582 or GB/T 11075.}
  - clause: 4.1.11
    text: {zh: 安全管理符合 GB/T 33000。, en: Safety management meets GB/T 33000.}
