requirements:
  - clause: 4.1.1
    text: {zh: 三年内未发生重大的安全、环境污染或质量事故。, en: "There has been no major safety, pollution or quality accident in three years."}
  - clause: 4.1.2
    text: {zh: 排放浓度和总量符合国家和地方要求。, en: Emissions meet national and local standards and quotas.}
  - clause: 4.1.3
    text:
      zh: 安全管理符合 GB/T 33000；质量、环境、职业健康安全和能源管理体系（GB/T 19001、24001、45001、23331）已建立并持续运行。
      en: Safety management meets GB/T 33000. Quality, environmental, occupational safety and energy systems are in place and kept up (GB/T 19001, 24001, 45001 and 23331).
  - clause: 4.1.4
    text: {zh: 单位产品能耗不超过 GB 29447 的限额。, en: Energy per unit is within the limit of GB 29447.}
  - clause: 4.1.5
    text: {zh: 已向主要供应商、协作方和服务方提出质量、环境、安全和能源要求。, en: "Main suppliers, partners and service providers are held to quality, environmental, safety and energy requirements."}
    advice: {zh: 实行绿色供应链管理并评价其绩效。, en: "Green supply chain management, with a review of its performance."}
  - clause: 4.1.6
    text:
      zh: 采用国家鼓励的技术和装备，不使用已淘汰或禁用的技术、装备和物质，设计和生产注重节材。
      en: The plant uses technology that the state encourages, uses nothing that is phased out or banned, and designs and produces to save material.
  - clause: 4.1.7
    text: {zh: 废渣分类存放，一般固废按 GB 18599、危险废物按 GB 18597 处置。, en: "Residues are kept apart by kind, with general waste disposed of to GB 18599 and hazardous waste to GB 18597."}
  - clause: 4.1.8
    text: {zh: 包装材料可再生利用或可降解。, en: Packaging is recyclable or degradable.}
