clause: B.3.4
text:
  zh: 首先通过细分过程或扩展系统来避免分配，其次按物理关系，再次按其他关系。申报资料未作选择时按质量分配。
  en: Avoid allocation by dividing processes or expanding the system; failing that use a physical relation, and then any other. Where the dossier makes no choice, mass is used.
permitted: [mass, volume, energy, count, economic, substitution, share]
default: mass
