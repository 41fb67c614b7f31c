clause: A.2.5
text:
  zh: 蒸汽和硫酸采用系统扩展法；海绵铜、海绵镉和硫酸铅按经济价值分配；其他副产品由申报资料选定方法。
  en: Steam and sulfuric acid are substituted. Sponge copper, sponge cadmium and lead sulfate are allocated by value. For any other co-product the dossier chooses.
permitted: [mass, volume, energy, count, economic, substitution, share]
fixed: # table A.1
  - {flows: [steam, sulfuric-acid], method: substitution}
  - {flows: [sponge-copper, sponge-cadmium, lead-sulfate], method: economic}
