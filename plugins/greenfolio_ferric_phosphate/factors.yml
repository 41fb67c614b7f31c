# Table B.3 prints units and no factors, so every category takes a reference method.
categories:
  - {id: climate_change, unit: kg CO2 eq, clause: B.4.4, reference: ipcc-ar6}
  - {id: acidification, unit: kg SO2 eq, clause: B.4.4, reference: cml-acidification}
  - {id: eutrophication, unit: kg PO4 eq, clause: B.4.4, reference: cml-eutrophication}
  - {id: photochemical_ozone, unit: kg C2H4 eq, clause: B.4.4, reference: cml-photochemical-ozone}
  - {id: resource_depletion, unit: kg Cu eq, clause: B.4.4, reference: recipe-mineral-resources}
  - {id: primary_energy, unit: MJ, clause: B.4.4, reference: primary-energy}
  - {id: particulate_matter, unit: kg PM2.5 eq, clause: B.4.2, reference: recipe-particulate-matter}
  - {id: solid_waste, unit: kg, clause: B.4.2, reference: solid-waste}
