# Table A.3 prints references and no factors, so every category takes a reference method.
categories:
  - {id: climate_change, unit: kg CO2 eq, clause: A.4.4, reference: ipcc-ar6}
  - {id: acidification, unit: kg SO2 eq, clause: A.4.4, reference: cml-acidification}
  - {id: eutrophication, unit: kg PO4 eq, clause: A.4.4, reference: cml-eutrophication}
  - {id: photochemical_ozone, unit: kg C2H4 eq, clause: A.4.4, reference: cml-photochemical-ozone}
  - {id: resource_depletion, unit: kg Sb eq, clause: A.4.2, reference: cml-abiotic-depletion}
  - {id: particulate_matter, unit: kg PM2.5 eq, clause: A.4.2, reference: recipe-particulate-matter}
  - {id: solid_waste, unit: kg, clause: A.4.2, reference: solid-waste}
