requirements:
  - clause: 4.1.1
    text: {zh: 企业符合产业政策，达到工业和信息化部《铅锌行业规范条件》。, en: The company conforms to industrial policy and meets MIIT's conditions for the lead and zinc industry.}
  - clause: 4.1.2
    text: {zh: 三年内未发生较大的安全、环境污染或质量事故。, en: "There has been no significant safety, pollution or quality accident in three years."}
  - clause: 4.1.3
    text: {zh: 排放符合国家和地方的法规及标准，总量不超过排污许可证。, en: "Emissions comply with national and local law and standards, and their totals are within the discharge permit."}
  - clause: 4.1.4
    text:
      zh: 安全管理符合 GB/T 33000；质量、能源、环境和职业健康安全管理体系（GB/T 19001、23331、24001、28001）已建立并持续运行。
      en: Safety management meets GB/T 33000. Quality, energy, environmental and occupational safety systems are in place and kept up (GB/T 19001, 23331, 24001 and 28001).
  - clause: 4.1.5
    text:
      zh: 冶炼固废得到无害化或资源化处理，一般固废按 GB 18599、危险废物按 GB 18597 管理；包装可再生或可降解。
      en: Smelting waste is made harmless or put to use, with general waste managed to GB 18599 and hazardous waste to GB 18597. Packaging is recyclable or degradable.
  - clause: 4.1.6
    text: {zh: 包装材料可再生利用或可降解。, en: Packaging is recyclable or degradable.}
