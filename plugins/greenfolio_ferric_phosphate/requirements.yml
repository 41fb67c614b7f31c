requirements:
  - clause: 4.1.1
    text: {zh: 采用国家鼓励的技术和工艺，不使用已淘汰或禁用的技术、装备和物质。, en: "The plant uses technology that the state encourages, and no technology, equipment or substance that is phased out or banned."}
  - clause: 4.1.2
    text:
      zh: 排放浓度和总量符合国家和地方要求；执行并列出适用的节能环保国家标准；三年内未发生重大质量、安全或环境事故。
      en: Emissions meet national and local standards and quotas; the national energy and environmental standards are followed and listed; there has been no major quality, safety or environmental accident in three years.
  - clause: 4.1.3
    text: {zh: 厂界噪声达到 GB 12348。, en: Noise at the fence meets GB 12348.}
  - clause: 4.1.4
    text: {zh: 安全生产标准化达到 GB/T 33000。, en: Work safety meets GB/T 33000.}
  - clause: 4.1.5
    text: {zh: 能源计量器具符合 GB 17167。, en: Energy meters follow GB 17167.}
  - clause: 4.1.6
    text:
      zh: 质量、环境和职业健康安全管理体系（GB/T 19001、24001、45001）持续运行；另有能耗物耗考核制度或 GB/T 23331 能源管理体系。
      en: Quality, environmental and occupational safety systems are kept up (GB/T 19001, 24001 and 45001), with either a review of energy and material use or an energy system to GB/T 23331.
  - clause: 4.1.7
    text: {zh: 已向主要供应商、协作方和服务方提出质量、环境、能源和安全要求。, en: "Main suppliers, partners and service providers are held to quality, environmental, energy and safety requirements."}
    advice: {zh: 实行绿色供应链管理并评价其绩效。, en: "Green supply chain management, with a review of its performance."}
  - clause: 4.1.8
    text:
      zh: 废料得到无害化或资源化处理；危险废物按 GB 18597 贮存并委托有资质的单位处置；包装可再生或可降解。
      en: Waste is made harmless or put to use; hazardous waste is stored to GB 18597 and goes to a licensed firm; packaging is recyclable or degradable.
  - clause: 4.1.9
    text: {zh: 剩余的产品和包装物得到回收或处置。, en: Leftover product and packaging are recovered or disposed of.}
  - clause: 4.1.10
    text: {zh: 依法实行危险化学品安全管理，并向用户提供符合 GB/T 16483 的安全技术说明书。, en: "Hazardous chemicals are managed as the law requires, and users receive a safety data sheet to GB/T 16483."}
  - clause: 4.1.11
    text: {zh: 依《环境信息公开办法（试行）》第十九条披露环境信息。, en: Environmental information is disclosed under article 19 of the trial Measures on Environmental Information Disclosure.}
  - clause: 4.1.12
    text: {zh: 产品达到 HG/T 4701；企业标准不低于国家和行业标准。, en: "The product meets HG/T 4701, and any company standard is at least as strict as the national and industry ones."}
