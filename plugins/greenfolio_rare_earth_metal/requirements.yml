# The text numbers these as items of 4.1 and 4.2.2.
requirements:
  - clause: 4.1.1
    text:
      zh: 排放达到 GB 26451-2011；执行并列出适用的节能环保国家标准；三年内未发生重大质量、安全或环境事故。
      en: Emissions meet GB 26451-2011; the national energy and environmental standards are followed and listed; there has been no major quality, safety or environmental accident in three years.
  - clause: 4.1.2
    text:
      zh: 质量、能源、环境和职业健康安全管理体系（GB/T 19001、23331、24001、28001）已建立并持续运行。
      en: Quality, energy, environmental and occupational safety systems are in place and kept up (GB/T 19001, 23331, 24001 and 28001).
  - clause: 4.1.3
    text: {zh: 已向主要供应商、协作方和服务方提出质量、环境、能源和职业健康安全要求。, en: "Main suppliers, partners and service providers are held to quality, environmental, energy and occupational safety requirements."}
    advice: {zh: 实行绿色供应链管理并评价其绩效。, en: "Green supply chain management, with a review of its performance."}
  - clause: 4.1.4
    text: {zh: 产品及其包装达到相应的国家或行业标准。, en: The product and its packaging meet their national or industry standards.}
  - clause: 4.1.5
    text: {zh: 一般固废按 GB 18599、危险废物按 GB 18597 管理。, en: "General solid waste is managed to GB 18599, and hazardous waste to GB 18597."}
  - clause: 4.2.2.1
    text: {zh: 三年内（成立不足三年的自成立起）没有环保事故。, en: "There has been no environmental accident in three years, or since the company was founded."}
  - clause: 4.2.2.2
    text:
      zh: 同一期间未受到停建、查封、按日计罚、限产停产或关闭、行政拘留，或因严重污染而罚款等环保处罚。
      en: In that time there has been no environmental penalty of a building stop, seizure, daily fine, production limit or closure, detention, or fine for serious pollution.
